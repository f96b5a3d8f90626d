/** The scheduler: which thread runs, and on how much of the budget. */
import { ScriptError } from '../../../core/errors.ts';
import type { TickEnd } from '../../runtime/backend.ts';
import { sleepAfter } from '../../runtime/clock.ts';
import { admit, faultOf } from '../../runtime/realm.ts';
import { withTrace } from '../../runtime/trace.ts';
import { positionAt } from '../bytecode/program.ts';
import { releaseStack, reserveStack } from '../memory/stack.ts';
import { runInTiers } from '../translator/tiering.ts';
import { execute } from './execute.ts';
import { State } from './state.ts';
import { Thread } from './thread.ts';

export type { Resolver } from './state.ts';

/** The dispatch loop counts in small integers, so a larger budget is handed to it in parts. */
const MOST_FUEL = 100_000;

export class Machine extends State {
  /** The ticks in a row in which the main script was awake, and handlers took all of the budget. */
  starvedTicks = 0;

  /** Spends at most `budget`. An event that is dispatched meanwhile waits. spec: luma/events#a-tick */
  tick(elapsed: number, budget: number): TickEnd {
    this.budget = budget - this.realm.account.pay(budget);
    this.translatedInTick = 0;
    if (this.script) this.script.sleep = sleepAfter(this.script.sleep, elapsed);
    if (this.handler) this.handler.sleep = sleepAfter(this.handler.sleep, elapsed);
    if (this.pending?.failure) throw this.fail(this.pending.failure, this.pending.thread);
    const isAwake = this.script !== undefined && this.script.sleep === undefined;
    this.starvedTicks = isAwake && (this.handler || this.queue.length > 0) ? this.starvedTicks + 1 : 0;
    try {
      return this.runThreads();
    } finally {
      if (this.taken > 0) this.queue.splice(0, this.taken);
      this.taken = 0;
    }
  }

  private runThreads(): TickEnd {
    let due = this.queue.length;
    while (!this.pending && !this.isHeld && this.budget >= 1) {
      if (!this.handler && due-- > 0) this.startHandler();
      const thread = this.handler ?? this.script;
      if (!thread || thread.sleep !== undefined) break;
      if (thread === this.script) this.starvedTicks = 0;
      this.run(thread);
      if (thread.sleep !== undefined) return { waited: thread.sleep };
      if (thread.hasEnded) this.drop(thread);
    }
    return { settled: this.pending?.settled };
  }

  private startHandler(): void {
    const event = this.queuedEvents > 0 ? this.queue[this.taken++] : undefined;
    const handler = event && (event.handler ?? this.handlers.get(event.name));
    if (!handler) return;
    const thread = new Thread(handler, event.args, 1);
    try {
      this.countCall(0);
      thread.registers.forEach(admit);
    } catch (thrown) {
      if (thrown instanceof ScriptError)
        thrown.position = positionAt(handler.unit.program, thread.frame.body.routine, 0);
      throw this.fail(thrown, thread);
    }
    this.handler = thread;
  }

  /** Runs a thread on a part of the budget. */
  run(thread: Thread): void {
    const { running } = this;
    const { account } = this.realm;
    if (this.calls.length === 0) this.running = thread;
    const fuel = Math.min(this.budget, MOST_FUEL) | 0;
    this.fuel = fuel;
    thread.lastStep = undefined;
    // A tick or a call with a very large budget is expected to take its time.
    if (fuel === MOST_FUEL || (this.calls.length === 1 && !running)) this.translatedInTick = 0;
    if (account.boundsMemory) {
      this.isFull = false;
      account.holder = this;
      this.realm.loans.settle();
    }
    reserveStack(thread, account);
    try {
      if (execute(this, thread, false)) runInTiers(this, thread);
    } catch (thrown) {
      throw this.fail(thrown, thread);
    } finally {
      releaseStack(thread, account);
      this.budget -= fuel - this.fuel;
      this.budget -= account.pay(this.budget);
      this.running = running;
    }
  }

  /** A debugger's, which sees the thread as the fault left it. */
  onFault: ((thread: Thread, error: ScriptError) => void) | undefined = undefined;

  /** Drops a thread, and gives a script's fault its place and its call stack. spec: luma/events#the-end-of-a-run */
  fail(thrown: unknown, thread: Thread): unknown {
    const error = faultOf(thrown, this.realm);
    const callers = [...this.calls.toReversed(), this.running].filter((caller) => caller !== thread);
    const trace = [thread, ...callers].flatMap((each) => each?.trace() ?? []);
    if (error instanceof ScriptError) {
      withTrace(error, trace);
      this.onFault?.(thread, error);
    }
    this.drop(thread);
    return error;
  }
}
