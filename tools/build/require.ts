/** Injected into the bundle: a CommonJS library in it still calls `require` for Node's own modules. */
import { createRequire } from 'node:module';

export const require = createRequire(import.meta.url);
