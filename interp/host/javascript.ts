import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { format } from 'node:util';
import type { JavaScriptSupport } from '../core/host.ts';
import { codeOf } from './file-errors.ts';

/** A package is looked for beside the module that wants it, then in the folder that `packageFolder` names. */
export function javascriptSupport(packageFolder?: () => string): JavaScriptSupport {
  return {
    format: (values) => format(...values),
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
