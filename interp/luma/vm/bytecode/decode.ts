/**
 * Turns a routine into the form that the machine runs: objects that point at their successors and hold their constants.
 * Fetching an instruction is then one load with no bounds check, and a jump costs nothing at all.
 */
import { Op } from './opcodes.ts';
import { type Constant, itemAt, lengthOf, opAt, operandsAt, type Program, type Routine } from './program.ts';
import { markSpots, type Spot } from './spots.ts';

export class Instruction {
  // A field that starts as a small integer is stored as one; without a value it would start as undefined.
  readonly op: Op = Op.Mark;
  /** The first four operands, as far as they are numbers. */
  a = 0;
  b = 0;
  c = 0;
  d = 0;
  constant: Constant = null;
  key = '';
  /** What follows; after a test, if it holds. */
  next: Instruction = this;
  otherwise: Instruction = this;
  readonly index: number = 0;
  spot: Spot | undefined = undefined;
  /** Its index and the next one, for all the threads that pause after it. */
  step: readonly [from: number, to: number] | undefined = undefined;
  /** It has met other operands than the usual ones, so translated code had better provide for those. */
  isVaried = false;
  /** Its usual operands are an object and a key, not an array and an index. */
  isKeyed = false;

  constructor(op: Op, index: number) {
    this.op = op;
    this.index = index;
  }
}

export interface Body {
  readonly routine: Routine;
  readonly parameters: number;
  readonly registers: number;
  readonly entry: Instruction;
  readonly instructions: readonly Instruction[];
  /** It may hold traps, and is never translated. */
  readonly isPrivate: boolean;
  readonly direct: Direct;
}

/** A routine's translations, once it has them, for translated code to call. A machine with limits to count has its own. */
export class Direct {
  plain: unknown = undefined;
  metered: unknown = undefined;
}

const metered = new WeakMap<Routine, Body>();
const unmetered = new WeakMap<Routine, Body>();

/** Machines share the result. Without a limit on steps, the instructions that count them are left out. */
export function decode(program: Program, routine: Routine, countsSteps: boolean): Body {
  const cache = countsSteps ? metered : unmetered;
  const body = cache.get(routine) ?? build(program, routine, countsSteps);
  cache.set(routine, body);
  return body;
}

/** Says whether `trap` goes on the way between two instructions. */
type Trapper = (from: number, to: number, trap: Instruction) => boolean;

export function decodePrivately(program: Program, routine: Routine, countsSteps: boolean, isTrapped: Trapper): Body {
  return build(program, routine, countsSteps, isTrapped);
}

/** Jumps can form a ring, so a chain of them is followed only this far. */
const LONGEST_SHORTCUT = 8;

function build(program: Program, routine: Routine, countsSteps: boolean, isTrapped?: Trapper): Body {
  const instructions = Array.from({ length: lengthOf(routine) }, (_, nth) => new Instruction(opAt(routine, nth), nth));
  for (const instruction of instructions) {
    const operands = operandsAt(routine, instruction.index);
    [instruction.a = 0, instruction.b = 0, instruction.c = 0, instruction.d = 0] = operands.map(([, value]) => value);
    const targets: Instruction[] = [];
    for (const [kind, value] of operands) {
      if (kind === 'j') targets.push(itemAt(instructions, value));
      if (kind === 'k') instruction.constant = itemAt(program.constants, value);
      if (kind === 's' || kind === 'm') instruction.key = intern(String(itemAt(program.constants, value)));
    }
    instruction.next = targets[0] ?? instructions[instruction.index + 1] ?? instruction;
    instruction.otherwise = targets[1] ?? instruction;
  }

  const traps = isTrapped ? setTraps(instructions, isTrapped) : [];

  function shortcut(first: Instruction): Instruction {
    let target = first;
    const isIdle = ({ op }: Instruction) => op === Op.Jump || op === Op.Mark || (op === Op.Step && !countsSteps);
    for (let hops = 0; hops < LONGEST_SHORTCUT && isIdle(target); hops++) target = target.next;
    return target;
  }
  for (const instruction of instructions.concat(traps)) {
    instruction.next = shortcut(instruction.next);
    instruction.otherwise = shortcut(instruction.otherwise);
  }
  const { parameters, registers } = routine;
  const entry = shortcut(itemAt(instructions, 0));
  if (!isTrapped) markSpots(routine, instructions, entry);
  const isPrivate = isTrapped !== undefined;
  return { routine, parameters, registers, entry, instructions, isPrivate, direct: new Direct() };
}

function setTraps(instructions: readonly Instruction[], isTrapped: Trapper): Instruction[] {
  const traps: Instruction[] = [];
  for (const instruction of instructions.filter(({ op }) => op !== Op.Return)) {
    for (const way of ['next', 'otherwise'] as const) {
      const target = instruction[way];
      const trap = new Instruction(Op.Trap, target.index);
      if (target === instruction || !isTrapped(instruction.index, target.index, trap)) continue;
      [trap.a, trap.next] = [instruction.index, target];
      instruction[way] = trap;
      traps.push(trap);
    }
  }
  return traps;
}

/** The engine's one copy of a key, which it can look up by address. */
function intern(key: string): string {
  return itemAt(Object.keys({ [key]: null }), 0);
}
