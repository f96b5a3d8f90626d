import { createCommand, main } from './cli/command.ts';
import { maxStepsOption, type RunOptions, realEnvironment, runFile } from './cli/program.ts';
import { dialects, loadDialect } from './registry.ts';

const command = createCommand('tsx interp/run.ts', 'Run a script');
for (const name of dialects) {
  command
    .command(name)
    .argument('[file]')
    .argument('[args...]')
    .addOption(maxStepsOption())
    .option('--backend <name>')
    .passThroughOptions()
    .action(async (file: string | undefined, args: string[], options: RunOptions) => {
      const dialect = await loadDialect(name);
      const environment = realEnvironment(dialect, args, options);
      if (file !== undefined) return runFile(dialect, file, environment);
      const { runShell } = await import('./cli/shell.ts');
      return runShell(name, dialect, environment);
    });
}
await main(command);
