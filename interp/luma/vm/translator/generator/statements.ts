/**
 * A flow of blocks as statements. A loop is a real loop. A jump forward breaks out of a labelled statement that ends
 * where its target starts.
 */
import type { Body } from '../../bytecode/decode.ts';
import { heldRegisters } from '../../bytecode/liveness.ts';
import { Op, opNames } from '../../bytecode/opcodes.ts';
import { itemAt } from '../../bytecode/program.ts';
import { LoopBets, type Way } from './bets.ts';
import { mayCall } from './calls.ts';
import type { Code } from './code.ts';
import { meet, Path } from './facts.ts';
import type { Block } from './flow.ts';
import { FuelPlan } from './fuel.ts';
import { actions, tests, touchesOnlyRegisters } from './instructions.ts';
import type { Operands } from './operands.ts';
import type { Test } from './operators.ts';

/** Finding what is held at a block takes a pass over the routine. This many instructions are passed over in all. */
const MOST_ANALYSED = 10_000;

export class StatementWriter {
  readonly fuel: FuelPlan;
  private readonly body: Body;
  private readonly blocks: readonly Block[];
  private readonly operands: Operands;
  /** The ways forward to each block. */
  private readonly waysTo = new Map<Block, Way[]>();
  private readonly loops = new Map<Block, LoopBets>();
  private readonly jumpedTo = new Set<Block>();
  private analysed = 0;

  constructor(body: Body, blocks: readonly Block[], operands: Operands) {
    this.body = body;
    this.blocks = blocks;
    this.operands = operands;
    this.fuel = new FuelPlan(blocks, (at) => mayCall(at, operands));
  }

  /** A jump from the very start to the head of a loop, with nothing known. */
  jumpIn(head: Block, registers: readonly number[]): Code {
    return this.jumpForward(new Path(new Map(registers.map((register) => [register, {}])), 0), head);
  }

  /** The blocks and loops that stand directly in the innermost of `loops`, or in none, after the code `opening`. */
  sequence(loops: readonly Block[], opening: Code = []): Code {
    const { operands } = this;
    const depth = loops.length;
    const isInside = (block: Block) => block.loops[depth - 1] === loops.at(-1);
    const parts = this.blocks.filter((block) => isInside(block) && (block.loops[depth] ?? block) === block);
    let code = [opening];
    for (const [nth, part] of parts.entries()) {
      if (nth > 0 && this.jumpedTo.has(part)) code = [`to${part.label}: {`, code, '}'];
      if (nth > 0) code.push(this.arrive(part));
      if (depth === 0) operands.cells = new Set();
      const own = part.loops.length > depth ? this.loop(part) : this.block(part, parts[nth + 1] ?? loops.at(-1));
      if (depth === 0) for (const global of operands.cells) code.push(`g${global} = callee.unit.cells[${global}];`);
      code.push(own);
    }
    return code;
  }

  /** Ways that meet must owe the same. Each only says what it owes more, as an engine distrusts sums that have never run. */
  private arrive(block: Block): Code {
    const ways = this.waysTo.get(block) ?? [];
    const { path: first } = itemAt(ways, 0);
    const others = ways.slice(1).map(({ path }) => path);
    const met = others.length > 0 ? meet(first, others) : first;
    this.operands.path = met;
    if (met === first) return [];
    const isUneven = ways.some(({ path }) => path.owed > met.owed);
    for (const { path, tests } of isUneven ? ways : []) tests.push(`owed = ${path.owed - met.owed};`);
    const differing = [...met.facts.keys()].filter((register) => met.factOf(register) !== first.factOf(register));
    return [isUneven ? 'fuel -= owed;' : [], this.forgetLeftovers(block, differing)];
  }

  private loop(head: Block): Code {
    const { operands } = this;
    const wayIn = { path: operands.path, tests: [settle(operands.path)] };
    const loop = new LoopBets(operands.bets, head.head, wayIn);
    this.loops.set(head, loop);
    operands.path = loop.path;
    const round = this.sequence(head.loops);
    return [wayIn.tests, `loop${head.label}: for (;;) {`, this.forgetLeftovers(head, loop.close()), round, '}'];
  }

  /** Where ways meet, a leftover would be kept for the sake of leaving, and a fraction in it would have to be boxed. */
  private forgetLeftovers({ head }: Block, differing: readonly number[]): string {
    this.analysed += this.body.instructions.length;
    const held = differing.length === 0 || this.analysed > MOST_ANALYSED ? differing : heldRegisters(this.body, head);
    const leftovers = differing.filter((register) => !held.includes(register) && this.operands.written.has(register));
    return `${leftovers.map((register) => `r${register} = `).join('')}t = undefined;`;
  }

  private block(block: Block, following: Block | undefined): Code {
    const { operands, fuel } = this;
    const code: Code[] = [this.lookAtFuel(block)];
    operands.reserved = fuel.from(block);
    operands.neededAfter = fuel.after(block);
    for (const at of block.instructions) {
      operands.at = at;
      code.push(`// ${at.index} ${opNames[at.op]}`);
      if (!touchesOnlyRegisters(at.op)) code.push(operands.exits.risk(operands.here()));
      const test = tests[at.op]?.(at, operands);
      if (test) return [code, test.before, this.branch(test, block, following)];
      code.push(actions[at.op]?.(at, operands) ?? []);
      if (at.op === Op.Return) return code;
      operands.path.owed++;
      operands.reserved--;
    }
    return [code, this.jump(block, 0, following)];
  }

  private lookAtFuel(block: Block): Code {
    const { exits, path } = this.operands;
    const needed = this.fuel.from(block);
    if (needed === 0 || !this.fuel.looksAt(block)) return [];
    return `if (fuel < ${path.owed + needed}) ${exits.usual({ kind: 'before', at: block.head, owed: path.owed })}`;
  }

  private branch({ condition, onHolding }: Test, from: Block, following: Block | undefined): Code {
    const { operands } = this;
    const { path } = operands;
    const holdingFollows = following !== undefined && itemAt(from.ways, 0)[1] === following;
    const [holding, otherwise] = [onHolding, undefined].map((action, way) => {
      operands.path = path.fork();
      const first = action?.() ?? [];
      operands.path.owed++;
      return [first, this.jump(from, way, holdingFollows === (way === 0) ? following : undefined)];
    });
    return holdingFollows
      ? [`if (!(${condition})) {`, otherwise ?? [], '}', holding ?? []]
      : [`if (${condition}) {`, holding ?? [], '}', otherwise ?? []];
  }

  private jump(from: Block, nth: number, following: Block | undefined): Code {
    const { exits, path } = this.operands;
    const [to, target] = itemAt(from.ways, nth);
    if (!target) return exits.usual({ kind: 'before', at: to, owed: path.owed });
    if (!from.loops.includes(target)) return this.jumpForward(path, target, following);
    const way: Way = { path, tests: [] };
    this.loops.get(target)?.waysBack.push(way);
    return [settle(path), way.tests, target === following ? [] : `continue loop${target.label};`];
  }

  private jumpForward(path: Path, target: Block, following?: Block): Code {
    const way: Way = { path, tests: [] };
    this.waysTo.set(target, [...(this.waysTo.get(target) ?? []), way]);
    if (target === following) return way.tests;
    this.jumpedTo.add(target);
    return [way.tests, `break to${target.label};`];
  }
}

function settle({ owed }: Path): Code {
  return owed > 0 ? `fuel -= ${owed};` : [];
}
