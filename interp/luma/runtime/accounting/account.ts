import { ScriptError } from '../../../core/errors.ts';
import { type Limits, limitError } from '../../../core/limits.ts';
import { WORK } from './costs.ts';

/** What a count of a machine's memory found. */
export interface Census {
  bytes: number;
  /** The values that it looked at. */
  values: number;
}

/** Is thrown at an operation that was only being tried, and has changed nothing yet. */
export const DECLINED = Symbol('declined');

/**
 * One operation may do this much work for each byte of the memory limit. Sorting all that fits needs less. It takes
 * values that share their parts many times over, or a host function that calls back as often, to need more, and those
 * could keep one operation busy for hours.
 */
const MOST_WORK_PER_BYTE = 2;
const WORK_ALWAYS_ALLOWED = 1_000_000;

/**
 * The work and the memory of one run. An operation reports here before it changes anything. Allocations are only added
 * up, until they could have passed the limit: then the machine counts what it still holds.
 */
export class Account {
  readonly boundsMemory: boolean;
  /** At least the bytes that the machine holds, if the memory is bounded. */
  counted = 0;
  /** The work that later ticks have to pay for. */
  debt = 0;
  /** The machine, which can count all that it holds. */
  holder: { recount(): Census } | undefined = undefined;
  private readonly limits: Limits;
  private readonly mostWork: number;
  /** Both of the operation in progress. No count can reach what it is building. */
  private work = 0;
  private building = 0;
  /** While an operation is only tried: the work that it may do. Otherwise -1. */
  private allowance = -1;
  /** During a call from the host: the work of its first count of the memory, or 0. */
  private firstCount: number | undefined = undefined;

  constructor(limits: Limits) {
    this.limits = limits;
    this.boundsMemory = limits.memory < Infinity;
    this.mostWork = WORK_ALWAYS_ALLOWED + limits.memory * MOST_WORK_PER_BYTE;
  }

  charge(work: number): void {
    if (work < 1) return;
    this.work += Math.floor(work);
    if (this.allowance >= 0 && this.work > this.allowance) throw DECLINED;
    if (this.work > this.mostWork) {
      throw new ScriptError('limit', 'one operation would take too long', 'split its work into smaller parts');
    }
  }

  /** Call it before allocating. */
  allocate(bytes: number): void {
    if (!this.boundsMemory) return;
    if (!this.take(bytes)) {
      if (this.allowance >= 0) throw DECLINED;
      if (!this.makeRoom(bytes)) throw limitError(this.limits, 'memory');
    }
    this.building += bytes;
  }

  /** Allocates if the bytes surely fit, and says whether it did. */
  take(bytes: number): boolean {
    if (!this.boundsMemory) return true;
    if (this.counted + bytes > this.limits.memory) return false;
    this.counted += bytes;
    return true;
  }

  /** For what may have become the script's without being allocated. The next allocation or `check` finds out. */
  suspect(bytes: number): void {
    if (this.boundsMemory) this.counted += bytes;
  }

  check(): void {
    this.allocate(0);
  }

  /** Like `take`, after forgetting the garbage. */
  makeRoom(wanted: number): boolean {
    if (wanted > this.limits.memory || !this.holder) return false;
    const { bytes, values } = this.holder.recount();
    if (this.firstCount === 0) this.firstCount = values * WORK.valueCounted;
    else this.debt += values * WORK.valueCounted;
    this.counted = Math.min(bytes, 2 * this.limits.memory) + this.building;
    return this.take(wanted);
  }

  /** Ends an operation: its work joins the debt. Gives how much of the debt `budget` pays. */
  pay(budget: number): number {
    const owed = this.debt + this.work;
    if (owed === 0 && this.building === 0) return 0;
    this.work = this.building = 0;
    const paid = Math.min(owed, Math.floor(budget));
    this.debt = owed - paid;
    return paid;
  }

  /** From now on an operation is declined if it needs more than this work, or a count of the memory. */
  startTrial(allowance: number): void {
    this.allowance = allowance;
  }

  /** Gives the work of the operation that was tried. */
  endTrial(): number {
    const { work } = this;
    this.work = this.building = 0;
    this.allowance = -1;
    return work;
  }

  /** An operation that was declined leaves no trace. One that failed owes its work like any other. */
  abandonTrial(isDeclined: boolean): void {
    if (isDeclined) this.counted -= this.building;
    const work = this.endTrial();
    if (!isDeclined) this.debt += work;
  }

  /**
   * Runs a call from the host, whose budget pays for no work but its own. One count of the memory can fall in any call,
   * so that is not its work either: it is owed by the tick around the call, if there is one.
   */
  aside<Result>(call: () => Result, isInTick: boolean): Result {
    const { debt, work, building, allowance } = this;
    const isOutermost = this.firstCount === undefined;
    this.firstCount ??= 0;
    this.debt = 0;
    this.endTrial();
    try {
      return call();
    } finally {
      Object.assign(this, { debt: debt + this.debt, work, building, allowance });
      if (isOutermost && isInTick) this.debt += this.firstCount;
      if (isOutermost) this.firstCount = undefined;
    }
  }
}
