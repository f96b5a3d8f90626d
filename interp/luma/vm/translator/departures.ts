/** The way back from translated code to ordinary frames. */
import { SIZE } from '../../runtime/accounting/costs.ts';
import { Op } from '../bytecode/opcodes.ts';
import { itemAt } from '../bytecode/program.ts';
import type { Closure } from '../machine/link.ts';
import type { State } from '../machine/state.ts';
import { growTo, type Register, type Thread } from '../machine/thread.ts';
import type { Exit } from './generator/exits.ts';
import type { Translation } from './translation.ts';

/** A call that has left translated code. The registers are the translation's `outputs`. */
type Departure = [from: Translation, exit: number, fuel: number, t: Register, callee: Closure, ...Register[]];
const FIRST_OUTPUT = 5;

/** The innermost first. No other code runs between the first to leave and `rebuildFrames`. */
const departures: Departure[] = [];
/** What made the innermost leave, if it failed. */
let fault: { thrown: unknown } | undefined;

/** Each caller then finds that it is out of fuel, and leaves in its turn. */
export function leave(machine: State, ...departure: Departure): void {
  machine.fuel = -1;
  departures.push(departure);
}

export function fail(machine: State, from: Translation, exit: number, fuel: number, thrown: unknown, callee: Closure) {
  forgetDepartures();
  // Before its first risk it can only have run out of JavaScript's stack, and has changed nothing.
  const hasStarted = itemAt(from.exits, exit).kind !== 'unstarted';
  if (hasStarted) fault = { thrown };
  leave(machine, from, exit, hasStarted ? fuel : machine.fuel, undefined, callee);
}

export function forgetDepartures(): void {
  departures.length = 0;
  fault = undefined;
}

/**
 * Makes a frame of each call that has left; the outermost has one already. Gives their number, or throws the fault that
 * made them leave.
 */
export function rebuildFrames(machine: State, thread: Thread): number {
  const count = departures.length;
  for (let left = departures.pop(), isOutermost = true; left; left = departures.pop(), isOutermost = false) {
    const from = left[0];
    const exit = itemAt(from.exits, left[1]);
    machine.fuel = left[2] - exit.owed;
    if (exit.learn) from.lose(exit.learn);
    if (exit.kind !== 'unstarted') putBack(left, thread, isOutermost);
    else if (!isOutermost) cancelCall(machine, thread);
    thread.next = exit.kind === 'unstarted' ? thread.next : exit.at;
    if (departures.length === 0) finish(exit, left[3], machine, thread);
  }
  return count;
}

function putBack(left: Departure, thread: Thread, hasFrame: boolean): void {
  const { registers, frame: caller, next: call } = thread;
  const { body, outputs } = left[0];
  if (!hasFrame) {
    thread.frame = { callee: left[4], body, base: caller.base + call.b, depth: caller.depth + 1, caller, call };
    growTo(registers, thread.frame.base + body.registers);
  }
  const { base } = thread.frame;
  for (let nth = FIRST_OUTPUT; nth < left.length; nth++) {
    registers[base + (outputs[nth - FIRST_OUTPUT] ?? 0)] = left[nth];
  }
}

/** The dispatch loop makes the call again, and counts all of it again. */
function cancelCall(machine: State, { next: call }: Thread): void {
  const { account, isMetered } = machine.realm;
  machine.fuel++;
  if (isMetered) machine.steps--;
  if (call.op === Op.New && account.boundsMemory) account.counted -= SIZE.object;
}

/** Does what is left of the instruction at which the innermost call left. One that fails has had its fuel. */
function finish({ kind, at }: Exit, t: Register, machine: State, thread: Thread): void {
  const failed = fault;
  fault = undefined;
  const hasResult = (kind === 'call' || kind === 'read') && t !== undefined && typeof t !== 'bigint';
  if (failed || (hasResult && kind === 'read')) machine.fuel--;
  if (failed) throw failed.thrown;
  if (!hasResult) return;
  if (at.op === Op.Walk) thread.registers[thread.frame.base + at.b] = Number(thread.read(at.b)) + 1;
  thread.give(t);
}
