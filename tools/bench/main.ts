import { cpus } from 'node:os';
import { Option } from 'commander';
import { count, createCommand, main } from '../../interp/cli/command.ts';
import type { EngineName } from './engines.ts';
import { benchExecution, programs } from './execution.ts';

interface Options {
  programs: string[];
  engines: EngineName[];
  runs: number;
}

function listOption(flags: string, description: string, choices: string[]): Option {
  return new Option(flags, description).choices(choices).default(choices, 'all');
}

await main(
  createCommand('npm run bench --', 'Measure speed')
    .addOption(listOption('--programs <names...>', 'the programs to run', programs))
    .addOption(listOption('--engines <names...>', 'what to compare with fengari', ['reference', 'machine', 'wasmoon']))
    .option('--runs <count>', 'each figure is the best of this many', count, 3)
    .action(async ({ programs, engines, runs }: Options) => {
      console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
      await benchExecution(programs, engines, runs);
    }),
);
