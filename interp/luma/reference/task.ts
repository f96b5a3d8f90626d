import type { Pending } from '../runtime/realm.ts';
import type { Value } from '../runtime/values.ts';
import type { Scope } from './scope.ts';

/** What running code asks of the scheduler. */
export type Request = Activation | { sleep: number } | Pending;

/** Code that can pause. A call is a request too, so a script's recursion takes none of JavaScript's stack. */
export interface Task<Result = Value> extends Iterator<Request, Result, Value> {
  [Symbol.iterator](): Task<Result>;
}

/** How a statement ends: undefined if the next one follows. */
export type Completion = undefined | 'break' | 'continue' | { returned: Value };

export interface Activation {
  scope: Scope;
  task: Task<Completion>;
  /** False for top-level code, which is neither a step nor a level of depth. */
  isCall: boolean;
}

export function* ask(request: Request): Task {
  return yield request;
}

/** A task that has nothing to wait for. It does what `function* () { return value; }` does, at a fraction of the cost. */
export function ready<Result>(value: Result): Task<Result> {
  return new Ready(value);
}

class Ready<Result> {
  readonly done = true;
  readonly value: Result;

  constructor(value: Result) {
    this.value = value;
  }

  next(): this {
    return this;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
