/**
 * Where translated code looks at its fuel: at its start, at the head of a loop and after a call. It goes on only if there
 * is enough for the longest way to the next look, and then takes what the way that it went has cost. The last few
 * instructions of a tick are the dispatch loop's, so the tick ends where it would have ended there.
 */
import type { Instruction } from '../../bytecode/decode.ts';
import type { Block } from './flow.ts';

/** A longer way has a look of its own, so that a small budget is not all left to the dispatch loop. */
const LONGEST_WAY = 40;

export class FuelPlan {
  private readonly needs = new Map<Block, number>();

  constructor(blocks: readonly Block[], mayCall: (at: Instruction) => boolean) {
    for (const block of blocks.toReversed()) {
      const last = block.instructions.at(-1);
      this.needs.set(block, block.instructions.length + (last && mayCall(last) ? 0 : this.after(block)));
    }
  }

  /** From the start of a block to the next look. */
  from(block: Block): number {
    return this.needs.get(block) ?? 0;
  }

  looksAt(block: Block): boolean {
    return block.loops.includes(block) || this.from(block) > LONGEST_WAY;
  }

  /** What has to be there on the way into a block. */
  before(block: Block | undefined): number {
    return block && !this.looksAt(block) ? this.from(block) : 0;
  }

  after({ ways }: Block): number {
    return Math.max(this.before(ways[0]?.[1]), this.before(ways[1]?.[1]));
  }
}
