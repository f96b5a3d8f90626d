/** The default module. It has the shape of any other, but reaches into the interpreter for its state. */
import { ScriptError } from '../../core/errors.ts';
import { inspect } from '../../core/inspect.ts';
import type { Source } from '../../core/source.ts';
import { type Token, unquoted } from '../ast.ts';
import type { Interpreter } from '../evaluate.ts';
import { nameIn, readFunction } from '../functions.ts';
import { downloadName, locate, packageAt, readCode } from '../locations.ts';
import { DEFAULT, type Namespace } from '../namespaces.ts';
import type { Context, NamespaceDefinition, SyntaxModule } from '../syntax.ts';

const LANGUAGE_VERSION = '0.0.29';

export function defaultModule(luke: Interpreter): SyntaxModule {
  const { host, limits, namespaces } = luke;
  const print = (text: string) => host.write(`${text}\n`);
  const sourceOf = (ctx: Context): Source => luke.invocation(ctx).frame.source;

  /** A parameter as it was written, before any variable replaced it. */
  function tokenOf(ctx: Context, index: number): Token {
    const token = luke.invocation(ctx).taken[index];
    if (!token) throw new Error('a method asked for a token that its follow list does not take');
    return token;
  }

  /** spec: luke/locations#paths-and-urls */
  function targetOf(ctx: Context): string {
    return unquoted(luke.textOf(tokenOf(ctx, 0), luke.invocation(ctx).frame));
  }

  const commands: NamespaceDefinition = {
    /** spec: luke/parameters#print */
    print: {
      manual: 'prints a value',
      follow: ['{value}'],
      method: (_ctx, value) => print(inspect(value, limits)),
    },
    /** spec: luke/parameters#var */
    var: {
      manual: 'sets a variable',
      follow: ['{name,value}'],
      method(ctx, { value }: { value: string }) {
        luke.assign(nameIn(tokenOf(ctx, 0), sourceOf(ctx)), value, luke.invocation(ctx).frame);
      },
    },
    func: {
      manual: 'defines a function',
      follow: ['{name,parameters,body}'],
      method(ctx) {
        const name = nameIn(tokenOf(ctx, 0), sourceOf(ctx));
        luke.functions.set(name, readFunction(tokenOf(ctx, 1), tokenOf(ctx, 2), sourceOf(ctx), limits));
      },
    },
    use: {
      manual: 'loads a syntax module from a file or URL',
      follow: ['$permanent', '{module}'],
      method(ctx, module) {
        if (module !== undefined) luke.modules.use(targetOf(ctx), sourceOf(ctx));
      },
    },
    permanent: {
      manual: 'after use: keeps the module for later runs',
      follow: ['{module}'],
      method: (ctx) => luke.modules.usePermanently(targetOf(ctx), sourceOf(ctx)),
    },
    unuse: {
      manual: 'removes a syntax module',
      follow: ['{module}'],
      method: (ctx) => luke.modules.unuse(targetOf(ctx), sourceOf(ctx)),
    },
    ns: {
      manual: 'sets the current namespace',
      follow: ['{namespace}'],
      method: (ctx) => namespaces.select(targetOf(ctx)),
    },
    include: {
      manual: 'runs a luke file or URL here',
      follow: ['{file}'],
      method(ctx) {
        const name = targetOf(ctx);
        if (name.endsWith('.js')) {
          throw new ScriptError('module', `${name} is JavaScript, not a luke file`, `write: use ${name};`);
        }
        luke.include(readCode(locate(name, sourceOf(ctx)), host, limits), luke.invocation(ctx));
      },
    },
    download: {
      manual: 'saves a URL as a file',
      follow: ['{url}'],
      method(ctx) {
        const url = targetOf(ctx);
        const name = downloadName(url);
        host.download(url, name);
        print(`${name} downloaded`);
      },
    },
    install: {
      manual: 'installs an npm package for modules to require',
      follow: ['{package}'],
      method: (ctx) => host.installPackage(packageAt(targetOf(ctx), sourceOf(ctx), host)),
    },
    list: {
      manual: 'lists modules or commands',
      follow: ['{what}'],
      method: (ctx) => print(listing(targetOf(ctx), namespaces.all())),
    },
    /** spec: luke/namespaces#version */
    version: {
      manual: 'prints the version of the language',
      follow: [],
      method: () => print(`luke version: ${LANGUAGE_VERSION}`),
    },
  };
  return { $: { [DEFAULT]: commands } };
}

/** spec: luke/namespaces#list-modules */
function listing(what: string, namespaces: Namespace[]): string {
  if (what === 'modules') return namespaces.map(({ name }) => name).join(', ');
  if (what === 'commands') return namespaces.flatMap(describe).join('\n');
  throw new ScriptError('syntax', `cannot list "${what}"`, 'expected "modules" or "commands"');
}

/** spec: luke/namespaces#list-commands */
function describe({ name, commands }: Namespace): string[] {
  const lines = [...commands.values()].map(
    ({ word, definition: { follow, manual } }) => `  ${word} [${follow.join(', ')}]${manual ? ` - ${manual}` : ''}`,
  );
  return [`${name}:`, ...lines];
}
