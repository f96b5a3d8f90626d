/** The state of one running program. */
import { ScriptError } from '../../../core/errors.ts';
import { limitError } from '../../../core/limits.ts';
import type { Census } from '../../runtime/accounting/account.ts';
import { WORK } from '../../runtime/accounting/costs.ts';
import { noteHandedOver } from '../../runtime/host/sightings.ts';
import { admit, admitOrKeep, hostFailure, type Pending, type Realm } from '../../runtime/realm.ts';
import type { Value } from '../../runtime/values.ts';
import { itemAt, type Program } from '../bytecode/program.ts';
import { censusOfEvent, takeCensus } from '../memory/census.ts';
import { Closure, MachineModule, type Unit } from './link.ts';
import { Thread, topOf } from './thread.ts';

/** Gives a module's Program, or the host's object that stands for it. Throws a ScriptError if there is none. */
export type Resolver = (name: string) => object;

const LEAST_HEAT = { nothing: 2 ** 30 - 1, 'hot code': 0, everything: -(2 ** 30) };
/** Machines share these while they have none, which keeps a small script's machine small and its tick quick. */
const NO_CALLS: readonly Thread[] = [];
const NO_HANDLERS: ReadonlyMap<string, Closure> = new Map();

export class State {
  readonly realm: Realm;
  readonly resolver: Resolver;
  /** The modules that the host has put in by a reload, which count before what it gives for an `import`. */
  reloaded: ReadonlyMap<string, Program> | undefined = undefined;
  readonly main: MachineModule;
  handlers: ReadonlyMap<string, Closure> = NO_HANDLERS;
  script: Thread | undefined = undefined;
  handler: Thread | undefined = undefined;
  /** The calls that the host has made and that have not ended, the innermost last. */
  calls = NO_CALLS;
  /** An event has a `handler` of its own if a patch has removed that of its name. */
  queue: { name: string; args: Value[]; handler?: Closure }[] = [];
  /** The events at the front of the queue that this tick has started. They leave it together, when the tick ends. */
  protected taken = 0;
  /** A count of the memory has found no room for an event, and no instruction has run since. */
  protected isFull = false;
  /** The script or the handler, while one of its instructions is in progress. */
  running: Thread | undefined = undefined;
  /** The host or a debugger holds the script and the handler where they are. */
  isHeld = false;
  /** A spot that is this hot is left to translated code. */
  readonly leastHeat: number;
  /** How much code has been translated in this tick. */
  translatedInTick = 0;
  steps = 0;
  /** The instructions that the dispatch loop may still run. */
  fuel = 0;
  /** What the last tick left of its budget. */
  budget = 0;
  /** The call of the host that the whole script waits for. `failure` is raised by the next tick. */
  pending:
    | { name: string; isRepeatable: boolean; thread: Thread; settled: Promise<void>; failure?: unknown }
    | undefined = undefined;
  private modulesSoFar: Map<string, object> | undefined = undefined;

  constructor(realm: Realm, resolve: Resolver, mainName: string) {
    this.realm = realm;
    this.leastHeat = LEAST_HEAT[realm.translates];
    this.resolver = resolve;
    this.main = new MachineModule(mainName);
    for (const [name, value] of realm.globals()) {
      if (Array.isArray(value)) realm.loans.lend(value);
      this.main.write(name, value);
    }
  }

  /** Made on first use, to keep a small script's machine small. */
  get modules(): Map<string, object> {
    this.modulesSoFar ??= new Map([[this.main.name, this.main]]);
    return this.modulesSoFar;
  }

  /** Makes `program` the main script. */
  begin(program: Program, kept?: ReadonlyMap<string, Closure>): this {
    // In a shell, an earlier entry may have been broken off.
    if (this.script) this.drop(this.script);
    const unit = this.main.link(program, this.realm.limits.steps < Infinity, kept);
    this.addHandlers(unit);
    this.script = new Thread(new Closure(unit, program.topLevel), [], 0);
    return this;
  }

  addHandlers(unit: Unit): void {
    const added = unit.program.handlers.map((index) => new Closure(unit, index));
    if (added.length > 0)
      this.handlers = new Map([...this.handlers.values(), ...added].map((each) => [each.name, each]));
  }

  resolve(name: string): object {
    return this.reloaded?.get(name) ?? this.resolver(name);
  }

  addModule(name: string, program: Program, kept?: ReadonlyMap<string, Closure>): Unit {
    const module = new MachineModule(name, this.main);
    this.modules.set(name, module);
    return module.link(program, this.realm.limits.steps < Infinity, kept);
  }

  /** Gives false if there is no handler, or no room. spec: luma/events#dispatching */
  dispatch(name: string, args: readonly unknown[]): boolean {
    if (!this.handlers.has(name)) return false;
    const event = { name, args: Array.from(args, admitOrKeep) };
    this.queue.push(event);
    if (!this.realm.account.boundsMemory || this.hasRoomFor(event.args)) return true;
    this.queue.pop();
    return false;
  }

  /** The event is in the queue already, so a count takes what it shares with the script's values only once. */
  private hasRoomFor(args: Value[]): boolean {
    const { account } = this.realm;
    const { bytes, values } = censusOfEvent(args, this.realm);
    account.holder = this;
    if (this.isExecuting) account.debt += values * WORK.valueCounted;
    if (account.take(bytes)) return true;
    const { counted } = account;
    // Counting again for each event of a flood would stall the host.
    this.isFull ||= !account.makeRoom(0);
    if (this.isFull) account.counted = Math.min(counted, account.counted);
    return !this.isFull;
  }

  /** An instruction is in progress, so whatever the host does, it does for the script. */
  get isExecuting(): boolean {
    return this.running !== undefined || this.calls.length > 0;
  }

  get queuedEvents(): number {
    return this.queue.length - this.taken;
  }

  events(): State['queue'] {
    return this.queue.slice(this.taken);
  }

  /** Counts the memory for the Account, which then holds no more than the calls in progress need. */
  recount(): Census {
    for (const thread of this.threads()) thread.reserved = topOf(thread.frame);
    return takeCensus(this);
  }

  /** spec: luma/events#a-handler-that-waits */
  sleepLeft(): number | undefined {
    return (this.handler ?? this.script)?.sleep;
  }

  get isIdle(): boolean {
    return !this.script && !this.handler && this.queuedEvents === 0;
  }

  /** Every thread that runs or waits, the innermost first. */
  threads(): Thread[] {
    return [...this.calls.toReversed(), this.handler, this.script].filter((thread) => thread !== undefined);
  }

  /** Ends a thread where it is. A module that it was loading can be imported again. */
  drop(thread: Thread): void {
    for (const [{ callee }] of thread.calls()) {
      const { module, program } = callee.unit;
      if (callee.index !== program.topLevel || !module.isLoading) continue;
      if (module === this.main) module.isLoading = false;
      else this.modules.delete(module.name);
    }
    thread.hasEnded = true;
    if (thread === this.script) this.script = undefined;
    if (thread === this.handler) this.handler = undefined;
    if (thread === this.pending?.thread) this.pending = undefined;
  }

  stop(): void {
    for (const thread of this.threads()) this.drop(thread);
    this.queue = [];
    this.taken = 0;
  }

  /** A call that the host has made, or a statement that a patch carries out, must end before the host can go on. */
  checkMayPause(thread: Thread, what: string): void {
    if (thread !== this.calls.at(-1)) return;
    const [{ callee }] = itemAt([...thread.calls()].reverse(), 0);
    if (callee.index === callee.unit.program.topLevel) {
      const hint = 'move the import below the place that the script has reached';
      throw new ScriptError('module', `a module that a patch imports cannot ${what} in its top-level code`, hint);
    }
    const hint = 'put this in a handler, and dispatch an event';
    throw new ScriptError('type', `a function that the host calls cannot ${what}`, hint);
  }

  /** spec: luma/limits#steps, luma/limits#call-depth */
  countCall(callerDepth: number): void {
    const { limits, isMetered } = this.realm;
    if (isMetered && ++this.steps > limits.steps) throw limitError(limits, 'steps');
    if (callerDepth + 1 > limits.callDepth) throw limitError(limits, 'callDepth');
  }

  /** spec: luma/host#promises */
  await({ name, promise, isRepeatable }: Pending, thread: Thread): void {
    const settled: Promise<void> = Promise.resolve(promise)
      .then((value) => {
        if (this.pending?.settled !== settled) return;
        this.realm.loans.receive(admit(value), name);
        noteHandedOver(value);
        thread.notePause();
        thread.give(admit(value));
        this.pending = undefined;
      })
      .catch((thrown) => {
        if (this.pending?.settled === settled) this.pending.failure = hostFailure(name, thrown);
      });
    this.checkMayPause(thread, `wait for the promise of ${name}`);
    if (!thread.hasEnded) this.pending = { name, isRepeatable, thread, settled };
  }
}
