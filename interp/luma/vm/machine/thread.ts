import type { TraceEntry } from '../../../core/errors.ts';
import { FRAME_REGISTERS } from '../../runtime/accounting/costs.ts';
import type { Value } from '../../runtime/values.ts';
import type { Body, Instruction } from '../bytecode/decode.ts';
import { heldAfter, heldRegisters } from '../bytecode/liveness.ts';
import { Op } from '../bytecode/opcodes.ts';
import { itemAt, positionAt } from '../bytecode/program.ts';
import type { Closure } from './link.ts';
import { renew } from './renew.ts';

/** Undefined is a local that does not exist yet. */
export type Register = Value | undefined;

/** One call in progress. */
export interface Frame {
  readonly callee: Closure;
  readonly body: Body;
  /** Where its window starts in the thread's registers. */
  readonly base: number;
  /** spec: luma/limits#call-depth */
  readonly depth: number;
  readonly caller: Frame | undefined;
  /** The caller's instruction that waits for the result. */
  readonly call: Instruction;
}

/** The main script, or a handler. */
export class Thread {
  readonly registers: Register[];
  frame: Frame;
  next: Instruction;
  sleep: number | undefined = undefined;
  hasEnded = false;
  /** Until it runs again: the instruction that it paused after, and that one's successor. `next` may lie past jumps. */
  lastStep: readonly [from: number, to: number] | undefined;
  /** `frame` and `next` are up to date. They lag while the dispatch loop is on a fast path. */
  isAtRest = true;
  /** How far its frames may reach, as `topOf` measures, before more memory has to be allocated. */
  reserved = 0;
  /** What its outermost call returned. */
  result: Value = null;

  constructor(callee: Closure, args: readonly Value[], depth: number, body = bodyOf(callee)) {
    const registers: Register[] = [null];
    for (let nth = 0; nth < body.parameters; nth++) registers.push(args[nth] ?? null);
    growTo(registers, body.registers);
    // A copy has no spare room.
    this.registers = registers.slice();
    this.frame = { callee, body, base: 0, depth, caller: undefined, call: body.entry };
    this.next = body.entry;
    this.lastStep = [0, itemAt(body.routine.code, 1)];
  }

  read(register: number): Value {
    return this.registers[this.frame.base + register] ?? null;
  }

  readAll(first: number, count: number): Value[] {
    const values: Value[] = new Array(count);
    for (let nth = 0; nth < count; nth++) values[nth] = this.read(first + nth);
    return values;
  }

  /** Ends the instruction in progress with its result. */
  give(result: Value): boolean {
    this.registers[this.frame.base + this.next.a] = result;
    return this.goOn();
  }

  /** Ends the instruction in progress, which may be a test. Gives false if the host has stopped the thread meanwhile. */
  goOn(holds = true): boolean {
    this.next = holds ? this.next.next : this.next.otherwise;
    return !this.hasEnded;
  }

  /** Ends the innermost call with its result. Gives false if that ends the thread. */
  finishCall(result: Value): boolean {
    const { caller, call } = this.frame;
    if (caller === undefined) {
      this.result = result;
      this.hasEnded = true;
      return false;
    }
    this.frame = caller;
    this.next = call;
    return this.give(result);
  }

  /** The instruction in progress is about to end, and the thread to stay paused. */
  notePause(): void {
    this.lastStep = stepAfter(this.next);
  }

  /** Each frame with the instruction that it has reached, the innermost first. */
  *calls(): Generator<[Frame, Instruction]> {
    let reached = this.next;
    for (let frame: Frame | undefined = this.frame; frame; frame = frame.caller) {
      yield [frame, reached];
      reached = frame.call;
    }
  }

  /** The registers that hold the state of a frame that `calls` gave. A paused statement has not quite left its loops. */
  heldBy(frame: Frame, at: Instruction): readonly number[] {
    const trapped = at.op === Op.Trap && at.a >= 0 ? ([at.a, at.index] as const) : undefined;
    const step = frame === this.frame ? (this.lastStep ?? trapped) : undefined;
    if (step) return heldAfter(frame.body.routine, ...step);
    return frame === this.frame
      ? heldRegisters(frame.body, at)
      : heldRegisters(frame.body, at).filter((held) => held < at.b);
  }

  trace(): TraceEntry[] {
    return Array.from(this.calls(), ([{ callee, body }, { index }]) => ({
      name: callee.name,
      position: positionAt(callee.unit.program, body.routine, index),
    }));
  }
}

export function stepAfter(at: Instruction): Instruction['step'] {
  at.step ??= [at.index, at.index + 1];
  return at.step;
}

/** The first call after a patch or a load may give the closure another `unit` and `index`. */
export function bodyOf(closure: Closure): Body {
  return closure.choice.body ?? chooseBody(closure);
}

function chooseBody(closure: Closure): Body {
  renew(closure);
  return closure.unit.choose(closure);
}

/** The room that a frame and its callers take, in registers. */
export function topOf({ base, body, depth }: Pick<Frame, 'base' | 'body' | 'depth'>): number {
  return base + body.registers + depth * FRAME_REGISTERS;
}

export function growTo(registers: Register[], length: number): void {
  while (registers.length < length) registers.push(null);
}

/** The frame for the instruction `call`, whose window already holds `this` and the arguments. */
export function openFrame(
  registers: Register[],
  caller: Frame,
  call: Instruction,
  callee: Closure,
  depth: number,
): Frame {
  const body = bodyOf(callee);
  const base = caller.base + call.b;
  if (base + body.registers > registers.length) growTo(registers, base + body.registers);
  for (let nth = call.c; nth < body.parameters; nth++) registers[base + nth + 1] = null;
  return { callee, body, base, depth, caller, call };
}
