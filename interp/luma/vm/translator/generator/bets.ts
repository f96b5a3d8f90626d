/**
 * Bets on the types of values. When an instruction needs a number, an array or an object, the test moves up to where the
 * value comes from: the start of the call, the head of a loop, or the instruction that fetched it. It then runs once, and
 * an engine can keep a fraction in a processor's register, where it would otherwise allocate one in each round.
 */
import type { Instruction } from '../../bytecode/decode.ts';
import { type Code, unless } from './code.ts';
import type { Exit, Exits } from './exits.ts';
import { earlyTestFor, type Fact, Path, type Type } from './facts.ts';

/** By the place of a test: the registers on which a bet has been lost there. */
const doubted = new WeakMap<Instruction, Set<number>>();

/** A path, and the room that has been kept in its code for tests. */
export interface Way {
  path: Path;
  tests: Code[];
}

export class Bets {
  private readonly exits: Exits;
  private readonly areAllowed: boolean;

  constructor(exits: Exits, areAllowed: boolean) {
    this.exits = exits;
    this.areAllowed = areAllowed;
  }

  mayBet(at: Instruction, register: number): boolean {
    return this.areAllowed && !doubted.get(at)?.has(register);
  }

  /** Tests a register, or the value `name` that is on its way there. */
  test(type: Type, register: number, exit: Exit, name = `r${register}`): Code {
    const learn = () => doubted.set(exit.at, (doubted.get(exit.at) ?? new Set<number>()).add(register));
    return unless(earlyTestFor(type, name), this.exits.rare({ ...exit, learn }));
  }

  /** For a register that a translation is given. */
  onInput(register: number, at: Instruction, tests: Code[]): Fact {
    const exit: Exit = { kind: 'unstarted', at, owed: 0 };
    return { testAtSource: (type) => this.mayBet(at, register) && tests.push(this.test(type, register, exit)) > 0 };
  }

  /** For what an instruction has fetched into `t`. The bet takes the place of `tests`, unless a branch comes first. */
  onRead({ at, owed }: Exit, path: Path, tests: Code[]): Fact {
    const testAtSource = (type: Type, user: Path) => {
      if (user !== path || !this.mayBet(at, READ)) return false;
      tests.splice(0, tests.length, this.test(type, READ, { kind: 'read', at, owed }, 't'));
      return true;
    };
    return { testAtSource };
  }
}

/** Stands for the result of an instruction, which may also be the head of a loop. */
const READ = -1;

/** The bets at the head of one loop. Each is tested on the way in, and on each way back that may have changed it. */
export class LoopBets {
  /** At the start of a round. */
  readonly path: Path;
  readonly waysBack: Way[] = [];
  private readonly bets: Bets;
  private readonly exit: Exit;
  private readonly wayIn: Way;
  private readonly atHead = new Map<number, Fact>();
  private readonly made: [register: number, type: Type][] = [];

  constructor(bets: Bets, head: Instruction, wayIn: Way) {
    this.bets = bets;
    this.exit = { kind: 'before', at: head, owed: 0 };
    this.wayIn = wayIn;
    for (const register of wayIn.path.facts.keys()) {
      this.atHead.set(register, { testAtSource: (type) => this.bet(register, type) });
    }
    this.path = new Path(new Map(this.atHead), 0);
  }

  private bet(register: number, type: Type): boolean {
    const { type: known = type } = this.wayIn.path.factOf(register);
    if (known !== type || !this.bets.mayBet(this.exit.at, register)) return false;
    this.made.push([register, type]);
    this.testOn(this.wayIn, register, type);
    return true;
  }

  private testOn({ path, tests }: Way, register: number, type: Type): void {
    if (!path.ensures(register, type)) tests.push(this.bets.test(type, register, this.exit));
  }

  /** Call it when the whole loop has been written. Gives the registers that it changes. */
  close(): number[] {
    // A test on a way back may lead to one more bet.
    for (const [register, type] of this.made) for (const way of this.waysBack) this.testOn(way, register, type);
    const changed: number[] = [];
    for (const [register, fact] of this.atHead) {
      const outer = this.wayIn.path.factOf(register);
      const isChanged = this.waysBack.some(({ path }) => path.factOf(register) !== fact);
      if (isChanged) changed.push(register);
      // `+` changes nothing, but an engine learns from it what it does not learn from `typeof`.
      if (isChanged && fact.type === 'number') this.wayIn.tests.push(`r${register} = +r${register};`);
      if (!isChanged) fact.type ??= outer.type;
      // Code after the loop can still bet on what the loop has left alone.
      const isTestable = !isChanged && fact.testAtSource;
      fact.testAtSource = isTestable ? (type) => this.wayIn.path.fork().ensures(register, type) : undefined;
    }
    return changed;
  }
}
