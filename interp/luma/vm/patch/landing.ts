/** Works out where a call on old code would go on in the present code, and with which registers. It changes nothing. */
import { effectAt, heldRegisters, liveRegisters } from '../bytecode/liveness.ts';
import { fallsThrough, LOOP_REGISTERS, Op, THIS } from '../bytecode/opcodes.ts';
import { itemAt, lengthOf, opAt, operandsAt, type Program, prologueOf, type Routine } from '../bytecode/program.ts';
import { forLoopsAt, hasBlocks } from '../bytecode/statements.ts';
import { type Succession, successionOf } from '../bytecode/succession.ts';
import { Closure, MachineClass } from '../machine/link.ts';
import type { Frame, Register } from '../machine/thread.ts';
import { counterparts } from './counterparts.ts';
import { indexOf, type Place, presentStatements, type Stop } from './stops.ts';

export interface Landing {
  callee: Closure;
  routine: Routine;
  place: Place;
  /** The whole new window. */
  registers: Register[];
  /** The parameters and locals that the new code counts on, and that the old code did not give a value. */
  missing: string[];
}

/** The present version of what a frame runs, unless that has been removed. */
export function successorOf({ callee }: Frame): Closure | undefined {
  const { unit, index, owner } = callee;
  const present = unit.module.unit;
  if (owner instanceof MachineClass && owner.construction.unit !== present) return undefined;
  const successor = successionOf(unit.program, present.program).routines.get(index);
  return successor === undefined ? undefined : new Closure(present, successor, owner);
}

/** A call that has done nothing starts afresh, with the same arguments. */
export function landAtEntry({ body }: Frame, window: readonly Register[], callee: Closure): Landing {
  const { routine } = callee.unit.bodyFor(callee.index);
  const registers = window.slice(0, Math.min(body.parameters, routine.parameters) + 1);
  for (let nth = body.parameters + 1; nth <= routine.parameters; nth++) registers[nth] = null;
  return {
    callee,
    routine,
    place: { from: 0, to: itemAt(effectAt(routine, 0).successors, 0) },
    registers,
    missing: [],
  };
}

/** The version of `callee` that has the very instructions of the frame, in which it can go on at any of them. */
export function sameCode(frame: Frame, place: Place, callee: Closure): Routine | undefined {
  const { routine: old } = frame.body;
  const [earlier, later] = [frame.callee.unit.program, callee.unit.program];
  const main = itemAt(later.routines, callee.index);
  const routine = old === earlier.routines[frame.callee.index] ? main : itemAt(later.routines, main.fallback);
  const isUnlisted = old.digest === 0 || routine.digest === 0;
  if (!isUnlisted && (old.digest !== routine.digest || lengthOf(old) !== lengthOf(routine))) return undefined;
  if (old.registers !== routine.registers || old.parameters !== routine.parameters) return undefined;

  const succession = successionOf(earlier, later);
  // A snapshot leaves out the top-level code that is over, and version 1 had less of a prologue.
  const first = presentStatements(old, place).at(-1)?.start ?? 1;
  const end = Math.max(...[old, routine].map(prologueOf));
  if (end > Math.min(lengthOf(old), lengthOf(routine)) || place.to >= lengthOf(routine)) return undefined;
  for (let index = first; index < end; index++) {
    if (opAt(old, index) !== opAt(routine, index)) return undefined;
    const operands = operandsAt(routine, index);
    const isSame = operandsAt(old, index).every(([kind, value], nth) => {
      // Without its statements, a routine in which only literals have changed can still be followed.
      if (kind === 'k' && isUnlisted) return true;
      return isSameOperand(kind, [earlier, value], [later, itemAt(operands, nth)[1]], succession);
    });
    if (!isSame) return undefined;
  }
  return routine;
}

type Operand = [Program, number];

function isSameOperand(kind: string, [earlier, old]: Operand, [later, value]: Operand, next: Succession): boolean {
  if ('ksm'.includes(kind)) return Object.is(earlier.constants[old], later.constants[value]);
  if (kind === 'g') return earlier.globals[old] === later.globals[value];
  return value === (kind === 'f' ? next.routines.get(old) : kind === 'c' ? next.classes.get(old) : old);
}

/** `window` holds the frame's registers at `place`. There is no landing if the call could not go on as it should. */
export function landAt(stop: Stop, frame: Frame, place: Place, window: readonly Register[]): Landing | undefined {
  const callee = successorOf(frame);
  if (!callee) return undefined;
  const [old, { routine }] = [frame.body.routine, callee.unit.bodyFor(callee.index)];
  const counterpart = counterparts(old, routine).get(stop.statement);
  if (!counterpart) return undefined;
  const to = indexOf(stop, counterpart, routine);

  const held = new Set(heldRegisters(frame.body, { index: place.to }));
  const locals = new Map(old.locals.map((name, nth) => [name, held.has(nth + 1) ? window[nth + 1] : undefined]));
  const registers = [window[THIS], ...routine.locals.map((name) => locals.get(name))];
  for (const loop of forLoopsAt(routine.statements, to)) {
    const former = forLoopsAt(old.statements, place.to).find((each) => counterparts(old, routine).get(each) === loop);
    if (!former) return undefined;
    for (let nth = 0; nth <= LOOP_REGISTERS; nth++) registers[loop.register + nth] = window[former.register + nth];
  }

  const lacking = neededAt({ ...stop, statement: counterpart }, routine, callee).filter(
    (register) => registers[register] === undefined,
  );
  // One value lost and another lacking may be a local with a new name, and only the old code is sure to be right.
  const isLost = (name = '') => locals.get(name) !== undefined && !routine.locals.includes(name);
  if (lacking.length > 0 && liveRegisters(old, place.to).some((live) => isLost(old.locals[live - 1]))) return undefined;
  for (let register = 1; register <= routine.parameters; register++) registers[register] ??= null;

  // A second patch must still know that the statement has only just ended.
  const hasJustEnded = stop.side === 'after' && !hasBlocks(counterpart) && fallsThrough(opAt(routine, to - 1));
  const missing = lacking.map((register) => itemAt(routine.locals, register - 1));
  return { callee, routine, place: { from: hasJustEnded ? to - 1 : undefined, to }, registers, missing };
}

/** A fallback asks whether each local exists. Its routine tells which it counts on, unless a global has the name. */
function neededAt(stop: Stop, routine: Routine, { unit, index }: Closure): number[] {
  const main = itemAt(unit.program.routines, index);
  const statement = main === routine ? undefined : main.statements[routine.statements.indexOf(stop.statement)];
  if (!statement) return neededLocals(routine, indexOf(stop, stop.statement, routine));
  return neededLocals(main, indexOf(stop, statement, main))
    .map((register) => itemAt(main.locals, register - 1))
    .filter((name) => routine.locals.includes(name) && unit.module.read(name) === undefined)
    .map((name) => routine.locals.indexOf(name) + 1);
}

const asking = new Set([Op.GetVariable, Op.SetVariable, Op.SetTopVariable, Op.VariableCallee]);

/** The named locals that an instruction reads without asking whether they exist. */
export function localsReadAt(routine: Routine, index: number): number[] {
  const { reads } = effectAt(routine, index);
  // The local that these ask about is the last that they read.
  const unasked = asking.has(opAt(routine, index)) ? reads.slice(0, -1) : reads;
  return unasked.filter((register) => register !== THIS && register <= routine.locals.length);
}

/** The registers that an instruction writes, and the local that it assigns unless there is a global of that name. */
export function assignedBy(routine: Routine, index: number): number[] {
  const { reads, writes } = effectAt(routine, index);
  return opAt(routine, index) === Op.SetVariable ? reads.slice(-1) : writes;
}

const needed = new WeakMap<Routine, Map<number, number[]>>();

/** The named locals that the code from an instruction on counts on having been assigned. */
export function neededLocals(routine: Routine, start: number): number[] {
  const known = needed.get(routine) ?? new Map<number, number[]>();
  const answer = known.get(start) ?? liveRegisters(routine, start, (index) => localsReadAt(routine, index));
  needed.set(routine, known.set(start, answer));
  return answer;
}
