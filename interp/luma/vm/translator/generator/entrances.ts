/** The ways into one translation: its start, and for a routine the heads of its loops, where a tick often ends. */
import type { Body } from '../../bytecode/decode.ts';
import { heldRegisters } from '../../bytecode/liveness.ts';
import { THIS } from '../../bytecode/opcodes.ts';
import type { Spot } from '../../bytecode/spots.ts';
import type { Code } from './code.ts';
import type { Fact } from './facts.ts';
import type { Block } from './flow.ts';
import type { Operands } from './operands.ts';
import type { StatementWriter } from './statements.ts';

/** Finding what is held at the head of a loop takes a pass over its routine. */
const RESUMING = { mostLoops: 4, longestRoutine: 1000 };

export interface Entrance {
  spot: Spot;
  /** With less fuel it does nothing. */
  leastFuel: number;
  /** For a loop of a routine: the function's `this` is then an array of the label, and the values of these registers. */
  resume?: { label: string; registers: Int32Array };
}

/** Its exit is the first, which `exit` and `pc` name from the start. spec: luma/limits#call-depth */
export function checkStart(room: number, fuel: number, o: Operands): Code {
  const exit = o.exits.usual(o.here('unstarted'));
  const tests = [...(room > 0 ? [`room < ${room}`] : []), ...(fuel > 0 ? [`fuel < ${fuel}`] : [])];
  return tests.length > 0 ? `if (${tests.join(' || ')}) ${exit}` : [];
}

/** An argument that was left out is null. One with a type has been tested, so call this when all has been written. */
export function fillParameters(parameters: ReadonlyMap<number, Fact>): Code {
  return [...parameters].map(([register, { type }]) => (type || register === THIS ? [] : `r${register} ??= null;`));
}

/** For the loops of a routine that are in no other. */
export function resumeLoops(body: Body, blocks: readonly Block[], used: readonly number[], writer: StatementWriter) {
  const most = body.instructions.length > RESUMING.longestRoutine ? 0 : RESUMING.mostLoops;
  const heads = blocks.filter((block, nth) => nth > 0 && block.loops[0] === block).slice(0, most);
  const held = heads.flatMap(({ head }) => heldRegisters(body, head));
  const registers = new Int32Array(used.filter((register) => register > body.parameters && held.includes(register)));
  const entrances: Entrance[] = [];
  const jumps: Code[] = [];
  for (const block of heads) {
    const [{ spot }, label] = [block.head, `loop${block.label}`];
    if (spot?.kind !== 'loop') continue;
    entrances.push({ spot, leastFuel: writer.fuel.from(block), resume: { label, registers } });
    jumps.push([`if (this[0] === '${label}') {`, writer.jumpIn(block, used), '}']);
  }
  const loads = Array.from(registers, (register, nth) => `r${register} = this[${nth + 1}];`);
  return { code: jumps.length > 0 ? ['if (this !== undefined) {', loads, jumps, '}'] : [], entrances };
}
