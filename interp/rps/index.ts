import type { Dialect, Environment, Session } from '../core/dialect.ts';
import { placed } from '../core/errors.ts';
import type { Source } from '../core/source.ts';
import { type Action, actionsIn, type Script } from './ast.ts';
import { Catalogue } from './catalogue.ts';
import { runScript } from './evaluate.ts';
import { installedModules } from './installed.ts';
import { parse } from './parse.ts';
import { Runtime, type Tracer } from './runtime.ts';

export const dialect: Dialect = {
  backends: ['reference'],
  parse,
  check(source, { host, limits }) {
    const catalogue = new Catalogue(installedModules(host));
    for (const action of actionsIn(parse(source, limits)))
      checkKeyword(action, source, catalogue, writtenModule(action));
  },
  start: (environment) => startSession(environment),
};

export function startSession(environment: Environment, tracer?: Tracer): Session {
  const runtime = new Runtime(environment, new Catalogue(installedModules(environment.host)), tracer);
  return {
    async run(source) {
      const script = parse(source, environment.limits);
      await loadModules(script, source, runtime.catalogue);
      runScript(script, source, runtime);
    },
    words: () => [...runtime.catalogue.words(), ...[...runtime.variables.keys(), 'RESULT'].map((name) => `$${name}`)],
  };
}

/** Looks up every keyword, and loads only the modules that the script uses. */
async function loadModules(script: Script, source: Source, catalogue: Catalogue): Promise<void> {
  const actions = actionsIn(script);
  for (const action of actions) checkKeyword(action, source, catalogue);
  for (const module of catalogue.modules) {
    const user = actions.find(({ keyword }) => module.keywords.has(keyword));
    if (user) await module.load().catch((thrown) => Promise.reject(placed(thrown, source, user.start)));
  }
}

/** spec: rps/errors#unknown-keywords */
function checkKeyword({ keyword, start }: Action, source: Source, catalogue: Catalogue, moduleName?: unknown): void {
  try {
    catalogue.choose(keyword, moduleName);
  } catch (thrown) {
    throw placed(thrown, source, start);
  }
}

/** The value of `--module`, if it can be known without running. */
function writtenModule({ options }: Action): unknown {
  const value = options.findLast(({ name }) => name === 'module')?.value;
  return value?.type === 'Constant' ? value.value : undefined;
}
