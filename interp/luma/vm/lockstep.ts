import type { Environment } from '../../core/dialect.ts';
import { encodeText } from '../../core/encoding.ts';
import { ScriptError } from '../../core/errors.ts';
import { checkLimit } from '../../core/limits.ts';
import type { Source } from '../../core/source.ts';
import type { Surroundings, TickEnd } from '../runtime/backend.ts';
import { Machine } from './machine/machine.ts';
import { takeCensus } from './memory/census.ts';
import { restore } from './snapshot/load/restore.ts';
import { save } from './snapshot/save/save.ts';
import { StressedBackend } from './stress.ts';

/** Long enough for loops and calls in translated code, and a prime, so that the pauses fall everywhere in them. */
const STRETCH = 13;

/** No program comes near it. */
const VAST_MEMORY = 2 ** 40;

export function lockstep(surroundingsOf: (file: string, environment: Environment) => Surroundings) {
  return (file: string, environment: Environment): StressedBackend => {
    const limits = { ...environment.limits, memory: VAST_MEMORY };
    let printed = 0;
    // The twin's output goes nowhere, but it meets the same limit.
    function write(text: string): void {
      printed += encodeText(text).length;
      checkLimit(limits, 'outputBytes', printed);
    }
    const host = Object.create(environment.host, { write: { value: write } });
    return new LockstepBackend(
      surroundingsOf(file, { ...environment, limits }),
      surroundingsOf(file, { ...environment, limits, host }),
    );
  };
}

/**
 * Translated code under stress, beside a twin on the dispatch loop. After every tick the two must have the same budget,
 * counts of memory and error, and at every move the same snapshot. A difference is our bug, and is thrown as one.
 */
class LockstepBackend extends StressedBackend {
  private twin: Machine;
  private ticks = 0;

  constructor(surroundings: Surroundings, twins: Surroundings) {
    surroundings.realm.translates = 'everything';
    twins.realm.translates = 'nothing';
    super(surroundings);
    this.twin = new Machine(twins.realm, (name) => this.compile(twins.readModule(name)), twins.mainName);
  }

  override begin(source: Source): void {
    super.begin(source);
    this.twin.begin(this.compile(source));
  }

  override dispatch(name: string, args: readonly unknown[]): void {
    this.twin.dispatch(name, structuredClone(args));
    super.dispatch(name, args);
  }

  protected override budget(pauses: number): number {
    return super.budget(pauses) * STRETCH - ((pauses * pauses) % STRETCH);
  }

  protected override step(elapsed: number, budget: number): TickEnd {
    const nearlyFull = this.ticks++ % 3 === 0 ? (this.ticks * 37) % 400 : undefined;
    const expected = observe(this.twin, elapsed, budget, nearlyFull);
    const { end, thrown, seen } = observe(this.machine, elapsed, budget, nearlyFull);
    agree('tick', seen, expected.seen);
    if (!end) throw thrown;
    return end.settled ? { settled: Promise.all([end.settled, expected.end?.settled]).then(() => {}) } : end;
  }

  protected override load(snapshot: string): void {
    agree('snapshot', snapshot, save(this.twin));
    agree('memory', `${takeCensus(this.machine).bytes}`, `${takeCensus(this.twin).bytes}`);
    super.load(snapshot);
    this.twin = restore(snapshot, this.twin).machine;
  }
}

/** `nearlyFull` leaves that many bytes before the next count of the memory, so that counts fall inside short programs. */
function observe(machine: Machine, elapsed: number, budget: number, nearlyFull: number | undefined) {
  const { account, limits } = machine.realm;
  if (account.boundsMemory && nearlyFull !== undefined && account.debt === 0) {
    account.counted = Math.max(account.counted, limits.memory - nearlyFull);
  }
  let end: TickEnd | undefined;
  let thrown: unknown;
  try {
    end = machine.tick(elapsed, budget);
  } catch (caught) {
    if (!(caught instanceof ScriptError)) throw caught;
    thrown = caught;
  }
  const error = thrown instanceof ScriptError && [thrown.kind, thrown.message, thrown.position, thrown.trace];
  const places = machine.threads().map(({ next, frame }) => [next.index, frame.depth]);
  const counts = [machine.budget, machine.steps, account.debt, account.counted];
  return { end, thrown, seen: JSON.stringify([end?.waited, error, places, counts]) };
}

function agree(what: string, translated: string, dispatched: string): void {
  if (translated === dispatched) return;
  throw new Error(`the tiers differ in a ${what}.\ntranslated: ${translated}\ndispatch loop: ${dispatched}`);
}
