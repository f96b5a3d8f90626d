/** What is known of the registers at one place in a translation. */
import type { Constant } from '../../bytecode/program.ts';

const TYPE_TESTS = {
  null: (code: string) => `${code} === null`,
  boolean: (code: string) => `typeof ${code} === 'boolean'`,
  number: (code: string) => `typeof ${code} === 'number'`,
  string: (code: string) => `typeof ${code} === 'string'`,
  /** A string that costs nothing as a key, and is not forbidden. */
  key: (code: string) => `typeof ${code} === 'string' && isPlainKey(${code})`,
  array: (code: string) => `isArray(${code})`,
  object: (code: string) => `${code} instanceof LumaObject`,
  closure: (code: string) => `${code} instanceof Closure`,
};

export type Type = keyof typeof TYPE_TESTS;

export function testFor(type: Type, code: string): string {
  return TYPE_TESTS[type](code);
}

const SURE_TESTS: Partial<Record<Type, string>> = {
  array: 'isSurelyArray',
  object: 'isSurelyObject',
  closure: 'isSurelyClosure',
};

/** For a place at which the script does not touch the value. A proxy that throws must not make it fail there. */
export function earlyTestFor(type: Type, code: string): string {
  return type in SURE_TESTS ? `${SURE_TESTS[type]}(${code})` : testFor(type, code);
}

export function typeOf(constant: Constant): Type {
  if (constant === null) return 'null';
  return typeof constant === 'number' ? 'number' : typeof constant === 'string' ? 'string' : 'boolean';
}

/** About one value, whichever registers it has been copied to. */
export interface Fact {
  /** If it is sure. */
  type?: Type;
  /** Has the type tested where the value comes from, if that is a good bet for code on `path`. Says whether it did. */
  testAtSource?: (type: Type, path: Path) => boolean;
  /** Tells the instruction that made it that it is used as a key. */
  onUseAsKey?: () => void;
}

/** One way through the code, as far as it has been written. */
export class Path {
  /** By register. */
  facts: Map<number, Fact>;
  /** The instructions that have run, and have not been taken from `fuel`. */
  owed: number;

  constructor(facts: Map<number, Fact>, owed: number) {
    this.facts = facts;
    this.owed = owed;
  }

  /** One of the two ways on from a test. */
  fork(): Path {
    return new Path(new Map(this.facts), this.owed);
  }

  factOf(register: number): Fact {
    return this.facts.get(register) ?? {};
  }

  /** Whether the register is sure to be of the type, or can be made so without a test here. */
  ensures(register: number, type: Type): boolean {
    const fact = this.factOf(register);
    if (!fact.type && fact.testAtSource?.(type, this)) fact.type = type;
    return fact.type === type;
  }

  /** The register has just been tested. What that shows holds on this path alone. */
  refine(register: number, type: Type): void {
    const [before, after] = [this.factOf(register), { type }];
    for (const [each, fact] of this.facts) if (fact === before) this.facts.set(each, after);
  }
}

/** What holds where several ways meet. */
export function meet(first: Path, others: readonly Path[]): Path {
  const met = first.fork();
  for (const other of others) {
    met.owed = Math.min(met.owed, other.owed);
    for (const [register, fact] of met.facts) {
      const rival = other.factOf(register);
      if (rival !== fact) met.facts.set(register, { type: rival.type === fact.type ? fact.type : undefined });
    }
  }
  return met;
}
