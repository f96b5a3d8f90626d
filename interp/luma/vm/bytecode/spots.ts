/** The instructions at which the dispatch loop may hand over to translated code. */
import { isTest, Op, startsFrame } from './opcodes.ts';
import { operandsAt, type Routine } from './program.ts';

/** How often the dispatch loop passes a spot before it is worth translating. */
const PASSES = { routine: 300, loop: 500, rest: 10_000 };
/** An engine takes time to tune each translation, so a second one of the same code waits for this many instructions. */
const WORK_OF_SECOND = 200_000;
/** A loop that takes more rounds than this at a time is worth entering by itself. */
const FEW_ROUNDS = 32;
/** A loop takes no notice of spots that are further out. */
const MOST_AROUND = 8;

export class Spot {
  /** The start of a routine, the head of a loop, or what follows something that the routine may pause at. */
  readonly kind: keyof typeof PASSES;
  /** The indices of the instructions that belong to it. */
  first: number;
  last: number;
  /** Counts up, and the spot is hot from 0 on. */
  heat: number;
  /** The instructions that translated code has run from here lately, less what entering and leaving it are worth. */
  credit = 0;
  timesCooled = 0;
  /** The ways into translated code, for plain machines and for metered ones; null if there can be none. */
  readonly doors: (object | null | undefined)[] = [undefined, undefined];
  /** How often a translation has met a case that it was not written for. */
  betsLost = 0;
  /** For a loop that has not been hot yet: the loop or the routine around it. */
  outer: Spot | undefined = undefined;
  /** The outermost loop that its translation takes in, if there is one around it. */
  reach: Spot | undefined = undefined;

  constructor(kind: Spot['kind'], first: number, last: number) {
    this.kind = kind;
    this.first = first;
    this.last = last;
    this.heat = -PASSES[kind];
  }

  /** When it first is hot: a loop gives way to a hot one around it, or to its routine if that is passed nearly as often. */
  givesWay(): boolean {
    const around = this.around();
    const isBusy = (spot: Spot) => spot.kind === 'routine' && spot.passes * FEW_ROUNDS >= PASSES.loop;
    const winner = around.findLast((spot) => spot.heat >= 0 || isBusy(spot));
    // An engine knows nothing of a loop's code before that has gone all the way round.
    this.reach ??= around.findLast((spot) => spot.kind === 'loop' && spot.passes > 1);
    this.outer = undefined;
    const covered = [this, ...around].slice(winner ? 0 : 1, around.indexOf(winner ?? this.reach ?? this) + 2);
    for (const spot of covered) spot.waitForSecond();
    if (winner) winner.heat = 0;
    return winner !== undefined;
  }

  waitForSecond(): void {
    this.heat = -Math.ceil(WORK_OF_SECOND / (this.last - this.first + 1));
  }

  /** For a backend that tests the translator. */
  takeInOuterLoops(): void {
    this.reach = this.around().findLast(({ kind }) => kind === 'loop');
  }

  private around(): Spot[] {
    const around: Spot[] = [];
    for (let spot = this.outer; spot && around.length < MOST_AROUND; spot = spot.outer) around.push(spot);
    return around;
  }

  /** Until it first is hot. */
  private get passes(): number {
    return this.heat + PASSES[this.kind];
  }
}

interface Linked {
  readonly op: Op;
  readonly index: number;
  readonly next: Linked;
  readonly otherwise: Linked;
  spot: Spot | undefined;
}

export function markSpots(routine: Routine, instructions: readonly Linked[], entry: Linked): void {
  const end = instructions.length - 1;
  for (const instruction of instructions)
    if (isTest(instruction.op)) markLoop(routine, instruction, instructions, entry);
  const loops = instructions.flatMap(({ spot }) => spot ?? []);
  // A routine that starts with a loop's head spends its time in that loop.
  entry.spot ??= new Spot('routine', 0, end);
  nest(loops, entry.spot.kind === 'routine' ? entry.spot : undefined);
  markRests(instructions);
}

/** Each rest ends where the next one starts, so that none is translated as a part of another. */
function markRests(instructions: readonly Linked[]): void {
  const isPause = ({ op }: Linked) => startsFrame(op) || op === Op.Wait || op === Op.Class || op === Op.Method;
  const starts = instructions.filter(isPause).map(({ next }) => next);
  let last = instructions.length - 1;
  for (const start of starts.sort((one, other) => other.index - one.index)) {
    start.spot ??= new Spot('rest', start.index, last);
    last = start.index - 1;
  }
}

function nest(loops: Spot[], routine: Spot | undefined): void {
  const open: Spot[] = [];
  for (const loop of loops.sort((one, other) => other.last - one.last)) {
    while ((open.at(-1)?.first ?? 0) > loop.last) open.pop();
    loop.outer = open.at(-1) ?? routine;
    open.push(loop);
  }
}

/** A loop ends in a test that goes back. A jump at the place that it names may have been skipped. */
function markLoop(routine: Routine, test: Linked, instructions: readonly Linked[], entry: Linked): void {
  const named = operandsAt(routine, test.index).filter(([kind]) => kind === 'j');
  for (const [nth, block] of [test.next, test.otherwise].entries()) {
    const first = Math.min(named[nth]?.[1] ?? Infinity, block.index);
    if (block.index > test.index) continue;
    // Most loops are entered by a jump to their condition. That is then the head, unless the routine starts there.
    const { op, next } = instructions[first - 1] ?? test;
    const head = op === Op.Jump && next !== entry && next.index >= first && next.index <= test.index ? next : block;
    head.spot ??= new Spot('loop', first, test.index);
    head.spot.first = Math.min(head.spot.first, first);
    head.spot.last = Math.max(head.spot.last, test.index);
  }
}
