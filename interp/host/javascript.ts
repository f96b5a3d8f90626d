import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { format } from 'node:util';
import { compileFunction } from 'node:vm';
import type { JavaScriptSupport } from '../core/host.ts';
import { codeOf } from './file-errors.ts';

/** A package is looked for beside the module that wants it, then in the folder that `packageFolder` names. */
export function javascriptSupport(packageFolder?: () => string): JavaScriptSupport {
  return {
    format: (values) => format(...values),
    syntaxErrorLine,
    requirePackage(name, from) {
      const nearby = createRequire(resolve(from));
      try {
        nearby.resolve(name);
      } catch (thrown) {
        if (codeOf(thrown) !== 'MODULE_NOT_FOUND' || !packageFolder) throw thrown;
        return createRequire(join(packageFolder(), 'package.json'))(name);
      }
      return nearby(name);
    },
  };
}

function syntaxErrorLine(text: string): number | undefined {
  try {
    compileFunction(text, [], { filename: 'module' });
    return undefined;
  } catch (thrown) {
    const [, line] = /^module:(\d+)/.exec((thrown instanceof Error && thrown.stack) || '') ?? [];
    return line === undefined ? undefined : Number(line);
  }
}
