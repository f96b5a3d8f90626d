import { resolve } from 'node:path';
import type { Environment } from '../core/dialect.ts';
import { ScriptError } from '../core/errors.ts';
import { dialect } from '../luma/dialect.ts';
import { runToEnd } from '../luma/runtime/clock.ts';
import { writeProgram } from '../luma/vm/bytecode/binary.ts';
import { disassemble } from '../luma/vm/bytecode/disassemble.ts';
import { listTranslations } from '../luma/vm/translator/listing.ts';
import { createCommand, main } from './commands/command.ts';
import { backendFor, COMPILED, loadModule, loadProgram } from './commands/luma-files.ts';
import { finish, maxMemoryOption, maxStepsOption, type RunOptions, realEnvironment } from './commands/program.ts';

function environmentFor(options: RunOptions = {}): Environment {
  return realEnvironment(dialect, [], { ...options, backend: 'vm' });
}

async function run(file: string, environment: Environment): Promise<void> {
  const backend = backendFor(file, environment, (name) => loadModule(name, file, environment));
  backend.machine.begin(loadProgram(file, environment));
  await runToEnd(backend, environment);
}

/** Patching is loaded only here, so that a plain run starts sooner. */
async function watch(file: string, environment: Environment): Promise<void> {
  (await import('./commands/luma-watch.ts')).watch(file, environment);
}

function compileFile(file: string, output: string, withDebugInfo: boolean): void {
  if (resolve(output) === resolve(file)) {
    throw new ScriptError('io', `the output would replace ${file}`, 'name another file with --output');
  }
  const environment = environmentFor();
  environment.host.files.write(output, writeProgram(loadProgram(file, environment), withDebugInfo));
}

const command = createCommand('luma', 'Run Luma programs on the bytecode machine. "luma FILE" is "luma run FILE".');

const runCommand = command
  .command('run', { isDefault: true })
  .description('run a program; with no file, start the shell')
  .argument('[file]', 'source or a compiled program, or - for stdin')
  .addOption(maxStepsOption())
  .addOption(maxMemoryOption())
  .option('-w, --watch', 'patch the running program whenever its file or a module changes')
  .action(async (file: string | undefined, options: RunOptions & { watch?: boolean }): Promise<void> => {
    if (options.watch && (file ?? '-') === '-') runCommand.error('error: --watch needs a file');
    if (file !== undefined) return finish(file, () => (options.watch ? watch : run)(file, environmentFor(options)));
    const { runShell } = await import('./shell/shell.ts');
    return runShell('luma', dialect, environmentFor(options));
  });

const compile = command
  .command('compile')
  .description('write a program as a binary, which loads without parsing')
  .argument('<file>', 'the source, or - for stdin')
  .option('-o, --output <file>', `where to write it (default: beside the source, ending in ${COMPILED})`)
  .option('-g, --debug', 'keep the source text in it, for errors to show', false)
  .action((file: string, { output, debug }: { output?: string; debug: boolean }): Promise<void> => {
    if (file === '-' && output === undefined) compile.error('error: a program from stdin needs --output');
    return finish(file, () => compileFile(file, output ?? file.replace(/\.lumac?$/, '') + COMPILED, debug));
  });

command
  .command('disassemble')
  .description("show a program's instructions")
  .argument('<file>', 'source or a compiled program, or - for stdin')
  .option('-j, --javascript', 'show the JavaScript that hot routines and loops are translated to', false)
  .action((file: string, { javascript }: { javascript: boolean }) => {
    const environment = environmentFor();
    const list = javascript ? listTranslations : disassemble;
    return finish(file, () => environment.host.write(list(loadProgram(file, environment))));
  });

void main(command);
