/**
 * The JavaScript for one spot. Registers are its variables. It has one way to pause or to meet something rare: it hands
 * them to `leave` with the number of an exit, and the dispatch loop takes over there.
 */
import { FRAME_REGISTERS } from '../../../runtime/accounting/costs.ts';
import type { Body, Instruction } from '../../bytecode/decode.ts';
import { effectAt } from '../../bytecode/liveness.ts';
import { Op, signatureOf } from '../../bytecode/opcodes.ts';
import { itemAt } from '../../bytecode/program.ts';
import type { Spot } from '../../bytecode/spots.ts';
import { MANY_PARAMETERS } from '../../machine/fast-paths.ts';
import { type Code, linesOf } from './code.ts';
import { checkStart, type Entrance, fillParameters, resumeLoops } from './entrances.ts';
import type { Exit } from './exits.ts';
import { type Block, findFlow } from './flow.ts';
import { isTranslatable } from './instructions.ts';
import { Operands, type Setting } from './operands.ts';
import { StatementWriter } from './statements.ts';

/** These bound the time that one translation takes, and the share of JavaScript's stack that one call takes. */
const MOST_INSTRUCTIONS = 400;
const MOST_REGISTERS = 128;
/** After this many have been lost, a spot's code makes no more bets of a kind. With none left it is not written again. */
const MOST_BETS_LOST = { values: 8, cases: 12 };

/** The caller goes by the fuel, and drops this. A number lets an engine keep the fractions that are returned unboxed. */
const LEFT = 'return 0;';

export interface Request {
  body: Body;
  head: Instruction;
  spot: Spot;
  isMetered: boolean;
  /** The least number of instructions that is worth translating, if they neither form a loop nor return. */
  fewest: number;
}

/** What there is to translate. */
interface Extent {
  blocks: Block[];
  instructions: Instruction[];
  /** The registers that it touches, and those of them that it takes as arguments, which come first. */
  used: number[];
  inputs: number[];
}

export interface Generated {
  /** One function, a statement to a line. */
  code: string;
  instructions: number;
  inputs: number[];
  /** The registers that it hands over when it leaves, in order. */
  outputs: number[];
  exits: Exit[];
  /** The spots at which it can be entered, its own first. */
  entrances: Entrance[];
}

export function generate(request: Request): Generated | undefined {
  const extent = extentOf(request);
  if (!extent) return undefined;
  const { body, head, spot } = request;
  const { blocks, instructions, used, inputs } = extent;
  const isRoutine = spot.kind === 'routine';
  const o = new Operands(settingOf(request, extent), head);
  const writer = new StatementWriter(body, blocks, o);

  const opening = [checkStart(isRoutine ? body.registers : 0, writer.fuel.before(blocks[0]), o)];
  const given = new Map(inputs.map((register) => [register, o.bets.onInput(register, head, opening)]));
  for (const register of used) o.path.facts.set(register, given.get(register) ?? {});
  const resumption = resumeLoops(body, isRoutine ? blocks : [], used, writer);
  const statements = writer.sequence([], [resumption.code, opening]);
  if (isRoutine) opening.push(fillParameters(given));

  const outputs = isRoutine ? used : [...o.written];
  const code = linesOf(asFunction(spot, statements, extent, outputs, o)).join('\n');
  const leastFuel = writer.fuel.from(itemAt(blocks, blocks[0]?.instructions.length ? 0 : 1));
  const entrances = [{ spot, leastFuel }, ...resumption.entrances];
  return { code, instructions: instructions.length, inputs, outputs, exits: o.exits.all, entrances };
}

function extentOf({ body, head, spot, fewest }: Request): Extent | undefined {
  const isRoutine = spot.kind === 'routine';
  const blocks = isRoutine && body.parameters >= MANY_PARAMETERS ? undefined : flowOf(head, spot);
  if (!blocks) return undefined;
  const instructions = blocks.flatMap((block) => block.instructions);
  const isShort = instructions.length < fewest && blocks.every(({ loops }) => loops.length === 0);
  if (isShort && !instructions.some(({ op }) => op === Op.Return)) return undefined;
  const parameters = isRoutine ? Array.from({ length: body.parameters + 1 }, (_, register) => register) : [];
  const effects = instructions.map(({ index }) => effectAt(body.routine, index));
  const used = [...new Set(parameters.concat(effects.flatMap(({ reads, writes }) => reads.concat(writes))))];
  if (used.length > MOST_REGISTERS) return undefined;
  return { blocks, instructions, used, inputs: isRoutine ? parameters : used };
}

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

function settingOf({ spot: { betsLost }, isMetered }: Request, { instructions, used }: Extent): Setting {
  const globals = new Set(instructions.filter(({ op }) => signatureOf(op).includes('g')).map(({ b }) => b));
  return {
    isMetered,
    betsOnValues: betsLost < MOST_BETS_LOST.values,
    betsOnCases: betsLost < MOST_BETS_LOST.cases,
    // In units of three words: a register is a variable, and may be copied twice on its way into a call.
    ownRoom: used.length + Math.ceil(globals.size / 3) + FRAME_REGISTERS,
  };
}

function asFunction({ kind }: Spot, statements: Code, { used, inputs }: Extent, outputs: number[], o: Operands): Code {
  const locals = [...used.slice(inputs.length).map(o.read), ...[...o.globals].map((global) => `g${global}`)];
  const work = kind === 'routine' ? ['done: {', statements, '}', 'm.fuel = fuel - owed;', 'return t;'] : statements;
  const onFault = ['} catch (thrown) {', 'fail(m, translation, pc, fuel, thrown, callee);', LEFT];
  return [
    `function ${kind}(${['m', 'callee', 'room', ...inputs.map(o.read)].join(', ')}) {`,
    `var ${['fuel = m.fuel', 'exit = 0', 'pc = 0', 'owed', 't', 'f', ...locals].join(', ')};`,
    o.exits.hasRisks ? ['leave: try {', work, onFault, '}'] : ['leave: {', work, '}'],
    `leave(m, ${['translation', 'exit', 'fuel', 't', 'callee', ...outputs.map(o.read)].join(', ')});`,
    LEFT,
    '}',
  ];
}
