/**
 * The JavaScript for one spot. Registers are its variables. It has one way to pause or to meet something rare: it hands
 * them to `leave` with the number of an exit, and the dispatch loop takes over there.
 */
import type { Body, Instruction } from '../bytecode/decode.ts';
import { effectAt, heldRegisters } from '../bytecode/liveness.ts';
import { Op, THIS } from '../bytecode/opcodes.ts';
import { itemAt } from '../bytecode/program.ts';
import type { Spot } from '../bytecode/spots.ts';
import { MANY_PARAMETERS } from '../machine/fast-paths.ts';
import { type Code, linesOf } from './code.ts';
import type { Exit } from './exits.ts';
import { type Block, findFlow } from './flow.ts';
import { isTranslatable } from './instructions.ts';
import { Operands } from './operands.ts';
import { StatementWriter } from './statements.ts';

/** These bound the time that one translation takes, and the share of JavaScript's stack that one call takes. */
const MOST_INSTRUCTIONS = 400;
const MOST_REGISTERS = 128;
/** Finding what is held at the head of a loop takes a pass over its routine. */
const RESUMING = { mostLoops: 4, longestRoutine: 1000 };
/** After this many have been lost, a spot's code makes no more bets of a kind. With none left it is not written again. */
const MOST_BETS_LOST = { values: 8, cases: 12 };

export interface Entrance {
  spot: Spot;
  /** With less fuel it does nothing. */
  leastFuel: number;
  /** For a loop of a routine: the function's `this` is then an array of the label, and the values of these registers. */
  resume?: { label: string; registers: Int32Array };
}

export interface Generated {
  /** One function, a statement to a line. */
  code: string;
  instructions: number;
  /** The registers that it takes as arguments, and those that it hands over when it leaves, in order. */
  inputs: number[];
  outputs: number[];
  exits: Exit[];
  /** The spots at which it can be entered, its own first. */
  entrances: Entrance[];
}

/** `fewest` is the least number of instructions that is worth translating, if they neither form a loop nor return. */
export function generate(
  body: Body,
  head: Instruction,
  spot: Spot,
  isMetered: boolean,
  fewest = 0,
): Generated | undefined {
  const isRoutine = spot.kind === 'routine';
  const blocks = isRoutine && body.parameters >= MANY_PARAMETERS ? undefined : flowOf(head, spot);
  if (!blocks) return undefined;
  const instructions = blocks.flatMap((block) => block.instructions);
  const isShort = instructions.length < fewest && blocks.every(({ loops }) => loops.length === 0);
  if (isShort && !instructions.some(({ op }) => op === Op.Return)) return undefined;
  const given = isRoutine ? Array.from({ length: body.parameters + 1 }, (_, register) => register) : [];
  const used = registersOf(body, instructions, given);
  if (used.length > MOST_REGISTERS) return undefined;
  const inputs = isRoutine ? given : used;

  const { values, cases } = MOST_BETS_LOST;
  const o = new Operands({ isMetered, betsOnValues: spot.betsLost < values, betsOnCases: spot.betsLost < cases }, head);
  const writer = new StatementWriter(body, blocks, o);
  const start = checkStart(isRoutine ? body.registers : 0, writer.fuel.before(blocks[0]), o);
  const tests: Code[] = [];
  for (const register of used) {
    o.path.facts.set(register, inputs.includes(register) ? o.bets.onInput(register, head, tests) : {});
  }
  const missing = given.filter((register) => register !== THIS).map((each) => [each, o.path.factOf(each)] as const);
  const resumption = isRoutine ? resumeLoops(body, blocks, used, writer) : { code: [], entrances: [] };
  const nulls: Code[] = [];
  const statements = writer.sequence([], [resumption.code, start, tests, nulls]);
  for (const [register, { type }] of missing) if (!type) nulls.push(`r${register} ??= null;`);

  const outputs = isRoutine ? used : [...o.written];
  const locals = [...used.slice(inputs.length).map(o.read), ...[...o.globals].map((global) => `g${global}`)];
  const code = [
    `function ${spot.kind}(${['m', 'callee', 'room', ...inputs.map(o.read)].join(', ')}) {`,
    `var ${['fuel = m.fuel', 'exit = 0', 'pc = 0', 'owed', 't', 'f', ...locals].join(', ')};`,
    guarded(isRoutine ? ['done: {', statements, '}', RETURN] : statements, o),
    `leave(m, ${['translation', 'exit', 'fuel', 't', 'callee', ...outputs.map(o.read)].join(', ')});`,
    LEFT,
    '}',
  ];
  const leastFuel = writer.fuel.from(itemAt(blocks, blocks[0]?.instructions.length ? 0 : 1));
  const [exits, entrances] = [o.exits.all, [{ spot, leastFuel }, ...resumption.entrances]];
  return { code: linesOf(code).join('\n'), instructions: instructions.length, inputs, outputs, exits, entrances };
}

const RETURN = ['m.fuel = fuel - owed;', 'return t;'];
/** The caller goes by the fuel, and drops this. A number lets an engine keep the fractions that are returned unboxed. */
const LEFT = 'return 0;';

/** A loop's translation takes in the loops around it if it can, and is still entered at its own head. */
function flowOf(head: Instruction, spot: Spot): Block[] | undefined {
  const isIn = ({ first, last }: Spot, { index }: Instruction) => index >= first && index <= last;
  function flowIn(reach: Spot): Block[] | undefined {
    const belongs = (at: Instruction) =>
      isIn(reach, at) && isTranslatable(at) && (spot.kind === 'routine' || at.op !== Op.Return);
    const isInnermost = reach === spot ? undefined : (at: Instruction) => isIn(spot, at);
    return belongs(head) ? findFlow({ head, belongs, isInnermost }, MOST_INSTRUCTIONS) : undefined;
  }
  return (spot.reach && flowIn(spot.reach)) ?? flowIn(spot);
}

/** A tick often ends in a routine's loop. The next one can go on at the head of any that is in no other. */
function resumeLoops(body: Body, blocks: readonly Block[], used: readonly number[], writer: StatementWriter) {
  const heads = blocks
    .slice(1)
    .filter((block) => block.loops[0] === block)
    .slice(0, body.instructions.length > RESUMING.longestRoutine ? 0 : RESUMING.mostLoops);
  const held = heads.flatMap(({ head }) => heldRegisters(body, head));
  const registers = used.filter((register) => register > body.parameters && held.includes(register));
  const entrances: Entrance[] = [];
  const jumps: Code[] = [];
  for (const block of heads) {
    const [{ head }, label] = [block, `loop${block.label}`];
    if (head.spot?.kind !== 'loop') continue;
    entrances.push({
      spot: head.spot,
      leastFuel: writer.fuel.from(block),
      resume: { label, registers: new Int32Array(registers) },
    });
    jumps.push([`if (this[0] === '${label}') {`, writer.jumpIn(block, used), '}']);
  }
  const loads = registers.map((register, nth) => `r${register} = this[${nth + 1}];`);
  return { code: jumps.length > 0 ? ['if (this !== undefined) {', loads, jumps, '}'] : [], entrances };
}

function registersOf({ routine }: Body, instructions: readonly Instruction[], given: readonly number[]): number[] {
  const used = new Set(given);
  for (const { index } of instructions) {
    const { reads, writes } = effectAt(routine, index);
    for (const register of reads.concat(writes)) used.add(register);
  }
  return [...used];
}

/** Its exit is the first, which `exit` and `pc` name from the start. spec: luma/limits#call-depth */
function checkStart(room: number, fuel: number, o: Operands): Code {
  const exit = o.exits.usual(o.here('unstarted'));
  const tests = [...(room > 0 ? [`room < ${room}`] : []), ...(fuel > 0 ? [`fuel < ${fuel}`] : [])];
  return tests.length > 0 ? `if (${tests.join(' || ')}) ${exit}` : [];
}

function guarded(statements: Code, { exits }: Operands): Code {
  if (!exits.hasRisks) return ['leave: {', statements, '}'];
  return [
    'leave: try {',
    statements,
    '} catch (thrown) {',
    'fail(m, translation, pc, fuel, thrown, callee);',
    LEFT,
    '}',
  ];
}
