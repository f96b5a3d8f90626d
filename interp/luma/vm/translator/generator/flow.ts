/** Cuts the instructions of a spot into blocks, and nests those into loops that JavaScript can express. */
import type { Instruction } from '../../bytecode/decode.ts';
import { isTest, Op, startsFrame } from '../../bytecode/opcodes.ts';

/** Instructions that run one after another. A call ends one, as its callee needs fuel too. */
export interface Block {
  readonly label: number;
  readonly head: Instruction;
  readonly instructions: Instruction[];
  /** Where it goes on, and where else after a test. An instruction with no block is left to the dispatch loop. */
  readonly ways: [to: Instruction, block: Block | undefined][];
  readonly predecessors: Block[];
  /** The heads of the loops that it is in, the outermost first. A head is in its own loop. */
  readonly loops: Block[];
}

export interface Region {
  head: Instruction;
  belongs(at: Instruction): boolean;
  /** If the region reaches out into the loops around its head's own: whether an instruction is in that innermost one. */
  isInnermost?(at: Instruction): boolean;
}

function successorsOf(at: Instruction): Instruction[] {
  if (at.op === Op.Return) return [];
  return isTest(at.op) ? [at.next, at.otherwise] : [at.next];
}

/**
 * Takes at most `most` instructions. Each block comes before those that it leads to, but for a loop's head. Gives
 * undefined if a loop can be entered in two places.
 */
export function findFlow(region: Region, most: number): Block[] | undefined {
  const { head, isInnermost } = region;
  const counts = countWays(region, most);
  const blockAt = new Map<Instruction, Block>();
  const blocks: Block[] = [];
  const open = new Set<Block>();
  const backEdges: [from: Block, to: Block][] = [];
  let labels = 0;

  function visit(first: Instruction, instructions: Instruction[]): Block {
    const block: Block = { label: labels++, head: first, instructions, ways: [], predecessors: [], loops: [] };
    const last = instructions.at(-1);
    if (last) blockAt.set(first, block);
    open.add(block);
    for (const to of (last ? successorsOf(last) : [first]).reverse()) {
      const isFromOutside = to === head && last && isInnermost && !isInnermost(last);
      const [outermost] = open;
      const target = isFromOutside ? outermost : (blockAt.get(to) ?? (counts.has(to) ? start(to) : undefined));
      block.ways.unshift([to, target]);
      target?.predecessors.push(block);
      if (target && open.has(target)) backEdges.push([block, target]);
    }
    open.delete(block);
    blocks.push(block);
    return block;
  }

  function start(first: Instruction): Block {
    const instructions = [first];
    let last = first;
    while (successorsOf(last).length === 1 && !startsFrame(last.op) && counts.get(last.next) === 1) {
      last = last.next;
      instructions.push(last);
    }
    return visit(first, instructions);
  }

  // The loops around the innermost one come back to its head too. An empty block keeps the two kinds of round apart.
  const entry = isInnermost ? visit(head, []) : start(head);
  blocks.reverse();
  for (const loop of blocks.filter((block) => backEdges.some(([, to]) => to === block))) {
    const members = membersOf(loop, backEdges);
    if (loop !== entry && members.has(entry)) return undefined;
    for (const member of members) member.loops.push(loop);
  }
  return blocks;
}

/** The instructions nearest to the head, each with the number of ways that lead to it. */
function countWays({ head, belongs }: Region, most: number): Map<Instruction, number> {
  const counts = new Map([[head, 1]]);
  for (const at of counts.keys()) {
    for (const successor of successorsOf(at)) {
      const known = counts.get(successor);
      if (known !== undefined || (counts.size < most && belongs(successor))) counts.set(successor, (known ?? 0) + 1);
    }
  }
  return counts;
}

/** The blocks from which the head is reached again. */
function membersOf(head: Block, backEdges: readonly [Block, Block][]): Set<Block> {
  const members = new Set(backEdges.filter(([, to]) => to === head).flat());
  for (const member of members) if (member !== head) for (const before of member.predecessors) members.add(before);
  return members;
}
