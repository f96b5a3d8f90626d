/** interp/host/javascript.ts, for the worker. */
import { format } from 'node-inspect-extracted';
import path from 'pathe';
import { ScriptError } from '../../../interp/core/errors.ts';
import type { JavaScriptSupport } from '../../../interp/core/host.ts';

/** Of the run in progress. A worker has one at a time. */
export const modules = { areAllowed: false, haveRun: false };

export function javascriptSupport(): JavaScriptSupport {
  return {
    format: (values) => format(...values),
    permit(file) {
      modules.haveRun ||= modules.areAllowed;
      if (modules.areAllowed) return;
      const hint = 'if you trust it, paste it into a program of your own';
      throw new ScriptError('security', `${file} is not run: a program from a link never runs JavaScript`, hint);
    },
    requirePackage(name) {
      if (name === 'path' || name === 'node:path') return path;
      const hint = 'run this program on the command line';
      throw new ScriptError('module', `require("${name}") cannot work in a page, which has no packages`, hint);
    },
  };
}
