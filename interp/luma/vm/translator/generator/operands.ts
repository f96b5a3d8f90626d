/** What the function that writes an instruction works with: its operands, what is known of them, and its ways out. */
import type { Instruction } from '../../bytecode/decode.ts';
import { signatureOf } from '../../bytecode/opcodes.ts';
import { Bets } from './bets.ts';
import { type Code, unless } from './code.ts';
import { type Exit, Exits } from './exits.ts';
import { type Fact, Path, type Type, testFor, typeOf } from './facts.ts';
import { quote } from './quote.ts';

/** Whether `t` can go into a register as it is. A host may have put anything into an array or an object. */
export const IS_VALUE = "t !== undefined && typeof t !== 'bigint'";

export interface Operand {
  code: string;
  /** If it is sure. */
  type?: Type;
  register?: number;
}

export interface Setting {
  /** The machine has a limit on steps or on memory. */
  isMetered: boolean;
  /** Whether to write only the usual case of an instruction. */
  betsOnCases: boolean;
  /** Whether to test a value where it comes from. */
  betsOnValues: boolean;
  /** The least room that one of its calls takes, for the sake of JavaScript's stack. */
  ownRoom: number;
}

export class Operands {
  readonly setting: Setting;
  readonly exits = new Exits();
  readonly bets: Bets;
  readonly written = new Set<number>();
  readonly globals = new Set<number>();
  path = new Path(new Map(), 0);
  /** The instruction in progress. */
  at: Instruction;
  /** The fuel that is kept for it and for those after it, and what the latter need if it is a call. */
  reserved = 0;
  neededAfter = 0;
  /** The globals whose cells the code around it has to look up. */
  cells = new Set<number>();

  constructor(setting: Setting, head: Instruction) {
    this.setting = setting;
    this.bets = new Bets(this.exits, setting.betsOnValues);
    this.at = head;
  }

  /** Whether to write only the usual case of an instruction, as no other has been met yet. */
  betsOn({ isVaried }: Instruction): boolean {
    return this.setting.betsOnCases && !isVaried;
  }

  read(register: number): string {
    return `r${register}`;
  }

  readAll(first: number, count: number): string[] {
    return Array.from({ length: count }, (_, nth) => this.read(first + nth));
  }

  /** Call it after the instruction's operands have been read. */
  write(register: number, type?: Type, fact: Fact = { type }): string {
    this.written.add(register);
    this.path.facts.set(register, fact);
    return this.read(register);
  }

  copy(target: number, source: number): string {
    return `${this.write(target, undefined, this.path.factOf(source))} = ${this.read(source)};`;
  }

  /** Puts `t` into the instruction's register once it has passed `test`, or a bet on its type. */
  writeRead(test: string): Code {
    const tests = [test];
    return [tests, `${this.write(this.at.a, undefined, this.bets.onRead(this.here(), this.path, tests))} = t;`];
  }

  cell(global: number): string {
    this.globals.add(global);
    this.cells.add(global);
    return `g${global}`;
  }

  register(register: number): Operand {
    const { type } = this.path.factOf(register);
    return { code: this.read(register), type: type === 'key' ? 'string' : type, register };
  }

  /** The second operand of an operator: the instruction's constant if it has one, or else this register. */
  right({ op, constant }: Instruction, register: number): Operand {
    if (!signatureOf(op).includes('k')) return this.register(register);
    return { code: quote(constant), type: typeOf(constant) };
  }

  /** The script asks what the value is, so it may well be of more than one type. */
  noteQuestioned(register: number): void {
    this.path.factOf(register).testAtSource = undefined;
  }

  /** The test that the operands are of a type: `true` or `false` if that is known already. */
  are(type: Type, ...operands: Operand[]): string {
    if (operands.some((operand) => operand.type !== undefined && operand.type !== type)) return 'false';
    const tests = operands.filter((operand) => !operand.type).map(({ code }) => testFor(type, code));
    return tests.join(' && ') || 'true';
  }

  /** Leaves unless the operands are of a type. That is a bet on `on`, if that has met no other. */
  need(on: Instruction, type: Type, ...operands: Operand[]): Code {
    const isBet = this.betsOn(on);
    const tests: string[] = [];
    for (const { code, register, type: known } of operands) {
      const { path } = this;
      if (register === undefined) tests.push(...(known === type ? [] : ['false']));
      else if (isBet ? !path.ensures(register, type) : known !== type) {
        tests.push(testFor(type, code));
        path.refine(register, type);
      }
    }
    return tests.length > 0 ? unless(tests.join(' && '), isBet ? this.lose(on) : this.leave()) : [];
  }

  /** Whether to bet that an instruction works on a property. If so, `needProperty` makes the bet. */
  betsOnProperty(at: Instruction, object: Operand, key: Operand): boolean {
    return this.betsOn(at) && this.are('object', object) !== 'false' && this.are('string', key) !== 'false';
  }

  needProperty(at: Instruction, object: Operand, key: Operand): Code {
    return [this.need(at, 'object', object), this.need(at, 'key', key)];
  }

  /** An operand that may be a key. */
  key(register: number): Operand {
    this.path.factOf(register).onUseAsKey?.();
    return this.register(register);
  }

  here(kind: Exit['kind'] = 'before'): Exit {
    return { kind, at: this.at, owed: this.path.owed };
  }

  /** Leaves the instruction to the dispatch loop. */
  leave(): string {
    return this.exits.rare(this.here());
  }

  /** The same, and has the spot translated again without the bet on `on`. */
  lose(on = this.at): string {
    const learn = () => {
      on.isVaried = true;
    };
    return this.exits.rare({ ...this.here(), learn });
  }

  /** Calls one of the helpers that try an operation on the fuel that can be spared, and puts its result in `target`. */
  attempt(target: string, helper: string, ...args: string[]): Code {
    const kept = this.path.owed + this.reserved;
    return [
      this.exits.risk(this.here()),
      `t = ${helper}(m, fuel - ${kept}, ${args.join(', ')});`,
      `if (t === undefined) ${this.exits.usual(this.here())}`,
      `fuel = m.fuel + ${kept};`,
      target === 't' ? [] : `${target} = t;`,
    ];
  }
}
