import { createCommand, main } from './cli/command.ts';
import { defineRun } from './cli/run.ts';

await main(defineRun(createCommand('tsx interp/run.ts', 'Run a script')));
