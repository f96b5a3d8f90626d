/** The ways out of one translation. Its code names an exit by number, and departures.ts carries it out. */
import type { Instruction } from '../../bytecode/decode.ts';

export interface Exit {
  /**
   * - `unstarted`: the translation has done nothing, and if it was called, the call has to be made again.
   * - `before`: the instruction has not run.
   * - `read`: the instruction has fetched `t`, which may be no value, and has not put it into its register.
   * - `call`: the instruction has been paid for. Its callee has left, or else has returned `t`.
   */
  kind: 'unstarted' | 'before' | 'read' | 'call';
  at: Instruction;
  /** The instructions before it that have run, and have not been taken from `fuel`. */
  owed: number;
  /** If a bet is lost here: notes it, so that the next translation does without. */
  learn?: () => void;
}

export class Exits {
  readonly all: Exit[] = [];
  /** Some code may throw. */
  hasRisks = false;

  /** For an exit that is taken in the usual course of things. */
  usual(exit: Exit): string {
    return `{ exit = ${this.all.push(exit) - 1}; break leave; }`;
  }

  /** `exit` is 0 until then. An engine leaves out a branch with arithmetic that has never run, but not one without. */
  rare(exit: Exit): string {
    return `{ exit += ${this.all.push(exit) - 1}; break leave; }`;
  }

  /** Says where a fault is, for the code that follows. Any array, object or global may be guarded by the host's code. */
  risk(exit: Exit): string {
    this.hasRisks = true;
    return `pc = ${this.all.push(exit) - 1};`;
  }
}
