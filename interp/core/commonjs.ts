import { dirname, join } from 'pathe';
import { Exit, exhaustion, messageOf, ScriptError } from './errors.ts';
import { type Host, readText } from './host.ts';
import { Source } from './source.ts';

interface Module {
  exports: unknown;
}

/** Marks a user's module in JavaScript's stack, where `Function` has put two lines before its text. */
const SCHEME = 'user-module:';
const USER_FRAME = new RegExp(`${SCHEME}([^:\\s]+):(\\d+)`);
const LINES_BEFORE = 2;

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
    if (file === undefined) throw new ScriptError('module', `cannot find the JavaScript module ${path}`);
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

  /** The file that `loadFile` would load, if there is one. */
  findFile(path: string): string | undefined {
    const candidates = [path, `${path}.js`, `${path}.cjs`, `${path}.json`, `${path}/index.js`];
    const file = candidates.find((candidate) => this.host.files.stat(candidate)?.isFolder === false);
    return file && join(file);
  }

  private evaluate({ file, text }: Source, module: Module): void {
    if (file.endsWith('.json')) {
      module.exports = JSON.parse(text);
      return;
    }
    this.declareImplicitGlobals(text);
    const filename = this.host.files.resolve(file);
    const require = (name: string) => this.require(name, file);
    const body = this.compile(file, text)(this.implicitGlobals, consoleOf(this.host));
    body.call(module.exports, module.exports, require, module, filename, dirname(filename));
  }

  private compile(file: string, text: string) {
    this.host.javascript.permit?.(file);
    const code = `with (globals) return function (exports, require, module, __filename, __dirname) {${text}\n}`;
    const label = `//# sourceURL=${SCHEME}${encodeURIComponent(file.toWellFormed())}`;
    try {
      return new Function('globals', 'console', `${code}\n${label}`);
    } catch (thrown) {
      const line = this.host.javascript.syntaxErrorLine?.(text);
      throw foreignFault(file, thrown, line === undefined ? '' : ` (at ${file}:${line})`);
    }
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
    throw foreignFault(name, thrown, placeInModule(thrown));
  }
}

function foreignFault(name: string, thrown: unknown, place: string): ScriptError {
  const [cause = ''] = messageOf(thrown).split('\n');
  return exhaustion(thrown) ?? new ScriptError('module', `${name} failed: ${cause}${place}`, adviceOn(thrown, cause));
}

function placeInModule(thrown: unknown): string {
  const [, file, line] = USER_FRAME.exec((thrown instanceof Error && thrown.stack) || '') ?? [];
  return file ? ` (at ${decodeURIComponent(file)}:${Number(line) - LINES_BEFORE})` : '';
}

function adviceOn(thrown: unknown, cause: string): string | undefined {
  if (cause.startsWith('Cannot find module')) return 'install that package, or start a path with ./';
  const isEsModule = thrown instanceof SyntaxError && /\b(import|export)\b/.test(cause);
  return isEsModule ? 'write it as CommonJS, with require() and module.exports' : undefined;
}

/** A console whose lines go to the program's output, in order with the script's own. */
function consoleOf(host: Host): Console {
  const log = (...values: unknown[]) => host.write(`${host.javascript.format(values)}\n`);
  const warn = (...values: unknown[]) => host.warn(`${host.javascript.format(values)}\n`);
  return { ...console, log, info: log, debug: log, warn, error: warn };
}
