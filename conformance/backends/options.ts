/** The command-line options that choose what is checked, shared by `conformance` and `fuzz`. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type DialectName, dialects, isDialectName } from '../../interp/registry.ts';
import { SetupError } from '../errors.ts';
import { adapterBackend, moduleBackend } from './adapter.ts';
import type { Backend } from './backend.ts';
import { builtinBackends } from './builtin.ts';
import { execBackend } from './exec.ts';

export interface BackendOptions {
  dialect?: DialectName[];
  backend?: string;
  exec?: string;
  adapter?: string;
  module?: string;
  /** In milliseconds. */
  timeout: number;
}

const WAYS_IN = ['backend', 'exec', 'adapter', 'module'];
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function addBackendOptions(command: Command): Command {
  const wayIn = (flags: string, description: string) => {
    const option = new Option(flags, description);
    return option.conflicts(WAYS_IN.filter((name) => name !== option.name()));
  };
  return command
    .option('--dialect <names>', `only these, of ${dialects.join(', ')}`, addDialects)
    .addOption(wayIn('--backend <name>', "check only this one of Plumbline's own backends"))
    .addOption(wayIn('--exec <command>', "check a command, run once for each case: 'mylang {file}'"))
    .addOption(wayIn('--adapter <command>', 'check a long-lived process that speaks JSON lines'))
    .addOption(wayIn('--module <path>', 'check a JavaScript module that exports run()'))
    .addOption(
      new Option('--timeout <seconds>', 'for one case; also as 500ms').argParser(milliseconds).default(10_000, '10'),
    );
}

function addDialects(text: string, earlier: DialectName[] = []): DialectName[] {
  const names = text.split(',');
  if (!names.every(isDialectName)) throw new InvalidArgumentError(`The dialects are ${dialects.join(', ')}.`);
  return [...new Set([...earlier, ...names])];
}

function milliseconds(text: string): number {
  const [, amount, unit] = /^(\d*\.?\d+)(ms|s)?$/.exec(text) ?? [];
  if (!(Number(amount) > 0)) throw new InvalidArgumentError('Give seconds, as in 2.5, or milliseconds, as in 500ms.');
  return Math.min(Number(amount) * (unit === 'ms' ? 1 : 1000), LONGEST_TIMER_MS);
}

/** The backends that the options name: by default, all of our own. Close them after use. */
export async function openBackends(options: BackendOptions): Promise<Backend[]> {
  if (options.exec !== undefined) return [execBackend(options.exec, options.timeout)];
  if (options.adapter !== undefined) return [await adapterBackend(options.adapter, options.timeout)];
  if (options.module !== undefined) return [await moduleBackend(options.module, options.timeout)];
  const all = await builtinBackends(options.dialect ?? dialects);
  const chosen = all.filter(({ name }) => name === (options.backend ?? name));
  if (chosen.length === 0) {
    throw new SetupError(
      `there is no backend "${options.backend}"; choose from ${all.map(({ name }) => name).join(', ')}`,
    );
  }
  return chosen;
}
