import { dirname, join } from 'pathe';
import { Exit, exhaustion, messageOf, ScriptError } from './errors.ts';
import { type Host, readText } from './host.ts';
import { Source } from './source.ts';

interface Module {
  exports: unknown;
}

/**
 * Loads users' JavaScript modules: the one place where source text is handed to `Function`. It is no sandbox.
 * Each loader has its own cache and its own implicit globals, so runs share no state.
 */
export class CommonJsLoader {
  private readonly host: Host;
  private readonly provided: Readonly<Record<string, unknown>>;
  private readonly cache = new Map<string, Module>();
  private readonly implicitGlobals: Record<string, unknown> = Object.create(null);

  /** `provided` holds what `require` gives for names of the dialect's own. */
  constructor(host: Host, provided: Readonly<Record<string, unknown>> = {}) {
    this.host = host;
    this.provided = provided;
  }

  /** The exports of the file at `path`, which runs once. As in Node, `.js` or `/index.js` may be left out. */
  loadFile(path: string): unknown {
    const file = this.findFile(path);
    const loaded = this.cache.get(file);
    return loaded ? loaded.exports : this.loadText(file, readText(this.host.files, file));
  }

  /** The exports of `text`, run as the module named `file`. */
  loadText(file: string, text: string): unknown {
    const module: Module = { exports: {} };
    this.cache.set(file, module);
    try {
      callForeign(file, () => this.evaluate(new Source(file, text), module));
    } catch (thrown) {
      this.cache.delete(file);
      throw thrown;
    }
    return module.exports;
  }

  private findFile(path: string): string {
    const candidates = [path, `${path}.js`, `${path}.cjs`, `${path}.json`, `${path}/index.js`];
    const file = candidates.find((candidate) => this.host.files.stat(candidate)?.isFolder === false);
    if (file === undefined) throw new ScriptError('module', `cannot find the JavaScript module ${path}`);
    return join(file);
  }

  private evaluate({ file, text }: Source, module: Module): void {
    if (file.endsWith('.json')) {
      module.exports = JSON.parse(text);
      return;
    }
    this.declareImplicitGlobals(text);
    const filename = this.host.files.resolve(file);
    const require = (name: string) => this.require(name, file);
    const parameters = 'exports, require, module, __filename, __dirname';
    const wrap = new Function('globals', 'console', `with (globals) return function (${parameters}) {${text}\n}`);
    const body = wrap(this.implicitGlobals, consoleOf(this.host));
    body.call(module.exports, module.exports, require, module, filename, dirname(filename));
  }

  /** Sloppy code may assign a name that it never declares (`lang = {…}`). Such names are kept off `globalThis`. */
  private declareImplicitGlobals(text: string): void {
    for (const [name] of text.matchAll(/(?<![.\w$])[A-Za-z_$][\w$]*(?=\s*=(?![=>])|\s+(?:in|of)\s)/g)) {
      if (!(name in globalThis)) this.implicitGlobals[name] ??= undefined;
    }
  }

  private require(name: string, from: string): unknown {
    if (Object.hasOwn(this.provided, name)) return this.provided[name];
    if (/^\.\.?(\/|$)/.test(name)) return this.loadFile(join(dirname(from), name));
    return this.host.javascript.requirePackage(name, this.host.files.resolve(from));
  }
}

/** Runs a user's JavaScript. What it throws becomes a `module` error that names it; our own errors pass through. */
export function callForeign<Result>(name: string, call: () => Result): Result {
  try {
    return call();
  } catch (thrown) {
    if (thrown instanceof ScriptError || thrown instanceof Exit) throw thrown;
    const [cause] = messageOf(thrown).split('\n');
    const isEsModule = thrown instanceof SyntaxError && /\b(import|export)\b/.test(thrown.message);
    const hint = isEsModule ? 'write it as CommonJS, with require() and module.exports' : undefined;
    throw exhaustion(thrown) ?? new ScriptError('module', `${name} failed: ${cause}`, hint);
  }
}

/** A console whose lines go to the program's output, in order with the script's own. */
function consoleOf(host: Host): Console {
  const log = (...values: unknown[]) => host.write(`${host.javascript.format(values)}\n`);
  const warn = (...values: unknown[]) => host.warn(`${host.javascript.format(values)}\n`);
  return { ...console, log, info: log, debug: log, warn, error: warn };
}
