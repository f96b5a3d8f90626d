/** The shell of every dialect: it gathers lines into entries, and runs each in one session. */
import { isatty } from 'node:tty';
import type { Dialect, Environment } from '../core/dialect.ts';
import { Exit, placed, ScriptError } from '../core/errors.ts';
import type { Host } from '../core/host.ts';
import { Source } from '../core/source.ts';
import { writeError } from '../host/stdio.ts';
import { onLateFault, openProgram } from './program.ts';
import { CANCELLED, CLEAR_LINE, type Input, pipedInput, TerminalInput } from './shell-input.ts';
import { Interrupt, interruptibly } from './shell-interrupt.ts';
import { printError } from './terminal.ts';

const FILE = '<shell>';
const EXIT = /^\s*exit\s*;?\s*$/;

/**
 * Runs `firstFile`, if there is one, then entries until `exit` or the end of the input. Piped input that ends without
 * `exit` leaves the status of its last entry.
 */
export async function runShell(
  name: string,
  dialect: Dialect,
  environment: Environment,
  firstFile?: string,
): Promise<void> {
  const isTerminal = isatty(0);
  const input: Input = isTerminal
    ? new TerminalInput(name, environment.host, () => [...session.words(), 'exit'])
    : pipedInput(environment.host);
  const host = isTerminal ? terminalHost(environment.host, input) : environment.host;
  const session = dialect.start({ ...environment, host });
  const report = (error: ScriptError) => input.interject(() => printError(error));
  onLateFault(report);

  /** Gives the status of one entry. */
  async function attempt(file: string, open: () => Source): Promise<number> {
    const run = () => session.run(open());
    try {
      await (isTerminal ? interruptibly(run) : run());
      return 0;
    } catch (thrown) {
      const error = placed(thrown, new Source(file, ''), 0);
      if (error instanceof ScriptError) report(error);
      else if (error instanceof Interrupt) input.interject(() => writeError(`${CLEAR_LINE}interrupted\n`));
      else throw error;
      return 1;
    }
  }

  try {
    let status = firstFile ? await attempt(firstFile, () => openProgram(dialect, firstFile, environment)) : 0;
    for await (const text of entries(input, (text) => isUnfinished(text, dialect, environment))) {
      if (EXIT.test(text)) throw new Exit(0);
      status = await attempt(FILE, () => new Source(FILE, text));
    }
    process.exitCode = isTerminal ? 0 : status;
  } catch (thrown) {
    if (!(thrown instanceof Exit)) throw thrown;
    process.exitCode = thrown.status;
  } finally {
    input.close();
  }
  // A module's timer must not keep the terminal from someone who has left.
  if (isTerminal) process.exit();
}

/** What is unfinished at the end of the input is an entry too, so that it is run or its fault is shown. */
async function* entries(input: Input, needsMore: (text: string) => boolean): AsyncGenerator<string> {
  let text: string | undefined;
  for (let line = await input.next(false); line !== undefined; line = await input.next(text !== undefined)) {
    if (line === CANCELLED) text = undefined;
    else if (text !== undefined || line.trim() !== '') {
      text = text === undefined ? line : `${text}\n${line}`;
      if (!EXIT.test(text) && needsMore(text)) continue;
      yield text;
      text = undefined;
    }
  }
  if (text !== undefined) yield text;
}

/** Only the entry's own text counts: a file that it includes cannot be mended by typing on. */
function isUnfinished(text: string, dialect: Dialect, { limits }: Environment): boolean {
  try {
    dialect.parse(new Source(FILE, text), limits);
  } catch (thrown) {
    if (!(thrown instanceof ScriptError)) throw thrown;
    return thrown.unfinished;
  }
  return dialect.needsMore?.(text) ?? false;
}

/** Ctrl-C in a wait unwinds the script in good order, also where a dialect runs it after an `await`. */
function terminalHost(host: Host, input: Input): Host {
  const overrides: Partial<Host> = {
    write: (text) => input.write(text),
    readLine: () => interruptibly(() => input.readForScript()),
    sleep: (ms) => interruptibly(() => host.sleep(ms)),
    beep: (step) => interruptibly(() => host.beep(step)),
    notify: (notification) => interruptibly(() => host.notify(notification)),
    request: (request) => interruptibly(() => host.request(request)),
    download: (url, path) => interruptibly(() => host.download(url, path)),
  };
  return Object.assign(Object.create(host), overrides);
}
