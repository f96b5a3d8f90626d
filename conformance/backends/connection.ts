import { Readable } from 'node:stream';
import { abandon, type Child, describeEnd } from './processes.ts';

/** Room for 16 MiB of output and a folder, escaped as JSON. */
const LONGEST_LINE = 2 ** 26;

export type Answer = { line: string } | { failure: 'crash'; detail: string } | { failure: 'timeout' };

/** One line out, one line back, with a long-lived process. */
export class Connection {
  private readonly child: Child;
  private unread = '';
  private waiting: ((answer: Answer) => void) | undefined;
  private ending: Answer | undefined;

  /** Lines go to the child's stdin, and come back on its file descriptor `replies`. */
  constructor(child: Child, replies: number) {
    this.child = child;
    const stream = child.process.stdio[replies];
    if (stream instanceof Readable) stream.setEncoding('utf8').on('data', (text: string) => this.receive(text));
    child.process.on('error', ({ message }) => this.fail(message));
    child.process.on('close', (status, signal) => this.fail(describeEnd(child, status, signal)));
  }

  get isOpen(): boolean {
    return this.ending === undefined;
  }

  ask(message: object, timeoutMs: number): Promise<Answer> {
    if (this.ending) return Promise.resolve(this.ending);
    return new Promise((settle) => {
      const timer = setTimeout(() => this.end({ failure: 'timeout' }), timeoutMs);
      this.waiting = (answer) => {
        clearTimeout(timer);
        this.waiting = undefined;
        settle(answer);
      };
      this.child.process.stdin?.write(`${JSON.stringify(message)}\n`);
    });
  }

  close(): void {
    this.fail('it was closed');
  }

  private receive(text: string): void {
    const pieces = text.split('\n');
    const rest = pieces.pop() ?? '';
    for (const piece of pieces) {
      const line = this.unread + piece;
      this.unread = '';
      if (line.trim() === '') continue;
      if (this.waiting) this.waiting({ line });
      else this.fail('it wrote a line that nothing had asked for');
    }
    this.unread += rest;
    if (this.unread.length > LONGEST_LINE) this.fail('it wrote more than 64 MiB on one line');
  }

  private fail(detail: string): void {
    this.end({ failure: 'crash', detail });
  }

  private end(answer: Answer): void {
    this.ending ??= answer;
    this.unread = '';
    abandon(this.child);
    this.waiting?.(this.ending);
  }
}
