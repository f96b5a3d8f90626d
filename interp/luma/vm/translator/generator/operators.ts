/** Operators and tests, as JavaScript. */
import { LONG_TEXT } from '../../../runtime/accounting/costs.ts';
import type { Instruction } from '../../bytecode/decode.ts';
import { type Code, firstOf, unless } from './code.ts';
import type { Operand, Operands } from './operands.ts';

/** `before` runs first. If `condition` then holds, so does `onHolding`. */
export interface Test {
  before: Code;
  condition: string;
  onHolding?: () => Code;
}

function betsOnNumbers(at: Instruction, o: Operands, left: Operand, right: Operand): boolean {
  const areNumbers = o.are('number', left, right);
  return areNumbers === 'true' || (areNumbers !== 'false' && o.betsOn(at));
}

export function add(at: Instruction, o: Operands): Code {
  const [left, right] = [o.register(at.b), o.right(at, at.c)];
  if (betsOnNumbers(at, o, left, right)) return arithmetic('+')(at, o);
  const areNumbers = o.are('number', left, right);
  if (left.type === 'string') return concatenation('tryAdding', left, right, o);
  const target = o.write(at.a, right.type === 'string' ? 'string' : undefined);
  const sum = `${target} = ${left.code} + ${right.code};`;
  return firstOf([[areNumbers, sum]], o.attempt(target, 'tryAdding', left.code, right.code));
}

export function arithmetic(operator: '+' | '-' | '*' | '/' | '**') {
  return (at: Instruction, o: Operands): Code => {
    const [left, right] = [o.register(at.b), o.right(at, at.c)];
    return [o.need(at, 'number', left, right), `${o.write(at.a, 'number')} = ${left.code} ${operator} ${right.code};`];
  };
}

/** An engine's own `%` is quick only on small whole numbers. */
export function remainder(at: Instruction, o: Operands): Code {
  const operands = [o.register(at.b), o.right(at, at.c)] as const;
  const [{ code: left }, { code: right }] = operands;
  return [
    o.need(at, 'number', ...operands),
    `${o.write(at.a, 'number')} = (${left} | 0) === ${left} ? ${left} % ${right} : remainder(${left}, ${right});`,
  ];
}

export function negate(at: Instruction, o: Operands): Code {
  const operand = o.register(at.b);
  return [o.need(at, 'number', operand), `${o.write(at.a, 'number')} = -${operand.code};`];
}

export function interpolate(at: Instruction, o: Operands): Code {
  return concatenation('tryInterpolating', o.register(at.b), o.register(at.c), o);
}

function concatenation(helper: string, { code: left }: Operand, { code: right }: Operand, o: Operands): Code {
  const usual = o.attempt('t', helper, left, right);
  const code = [usual];
  function onUseAsKey(): void {
    code[0] = [`if ((t = takeNumberedKey(${left}, ${right}, m.realm)) === undefined) {`, usual, '}'];
  }
  return [code, `${o.write(o.at.a, undefined, { type: 'string', onUseAsKey })} = t;`];
}

export function shared(operator: '..' | 'is') {
  return (at: Instruction, o: Operands): Code => {
    const target = o.write(at.a, operator === 'is' ? 'boolean' : 'array');
    return o.attempt(target, 'tryOperation', `operators['${operator}']`, o.read(at.b), o.read(at.c));
  };
}

export function isIn(at: Instruction, o: Operands): Code {
  const [key, object] = [o.key(at.b), o.register(at.c)];
  if (!o.betsOnProperty(at, object, key)) {
    return o.attempt(o.write(at.a, 'boolean'), 'tryFinding', key.code, object.code);
  }
  return [
    o.needProperty(at, object, key),
    `if ((t = hasKey(${object.code}, ${key.code})) === undefined) ${o.lose()}`,
    `${o.write(at.a, 'boolean')} = t;`,
  ];
}

export function ifTrue(at: Instruction, o: Operands): Test {
  const { code, type } = o.register(at.a);
  o.noteQuestioned(at.a);
  const isTrue = `${code} === true`;
  return {
    before: [],
    condition: type === 'boolean' ? isTrue : `${isTrue} || (${code} !== false && isTruthy(${code}))`,
  };
}

export function ifEqual(at: Instruction, o: Operands): Test {
  const [left, right] = [o.register(at.a), o.right(at, at.b)];
  const condition = `${left.code} === ${right.code}`;
  if (betsOnNumbers(at, o, left, right)) return { before: o.need(at, 'number', left, right), condition };
  o.noteQuestioned(at.a);
  if (right.type === 'null') return { before: [], condition };
  return compared(left, right, condition, o, o.attempt('t', 'tryEquating', left.code, right.code));
}

export function ordering(operator: '<' | '>' | '<=' | '>=') {
  return (at: Instruction, o: Operands): Test => {
    const [left, right] = [o.register(at.a), o.right(at, at.b)];
    const condition = `${left.code} ${operator} ${right.code}`;
    if (betsOnNumbers(at, o, left, right)) return { before: o.need(at, 'number', left, right), condition };
    const otherwise = o.attempt('t', 'tryOperation', `operators['${operator}']`, left.code, right.code);
    return compared(left, right, condition, o, otherwise);
  };
}

/** JavaScript's own comparison is right, and costs nothing more, for two numbers and for short strings. */
function compared(left: Operand, right: Operand, comparison: string, o: Operands, otherwise: Code): Test {
  const areShort = `${o.are('string', left, right)} && ${right.code}.length < ${LONG_TEXT}`;
  const choices = [o.are('number', left, right), areShort].map((test): [string, Code] => [test, `t = ${comparison};`]);
  return { before: firstOf(choices, otherwise), condition: 't === true' };
}

/** The start of a loop shares the bets of the loop's test, which comes next. */
export function startCount(at: Instruction, o: Operands): Code {
  return [o.need(at.next, 'number', o.register(at.a + 1), o.register(at.a + 2)), `${o.write(at.a, 'number')} = 0;`];
}

export function count(at: Instruction, o: Operands): Test {
  const state = [o.register(at.b), o.register(at.b + 1), o.register(at.b + 2)] as const;
  const [{ code: position }, { code: first }, { code: end }] = state;
  return {
    before: o.need(at, 'number', ...state),
    condition: `(t = ${first} + ${position}) < ${end}`,
    onHolding: () => [`${o.write(at.b, 'number')} += 1;`, `${o.write(at.a, 'number')} = t;`],
  };
}

export function startWalk(at: Instruction, o: Operands): Code {
  return [needWalkable(at.next, o.register(at.a + 1), o), `${o.write(at.a, 'number')} = 0;`];
}

/** A surrogate may be half of an item, which takes memory. */
export function walk(at: Instruction, o: Operands): Test {
  const [position, items] = [o.register(at.b), o.register(at.b + 1)];
  const item = `${items.code}[${position.code}]`;
  const isWhole = `typeof ${items.code} !== 'string' || (t !== null && t.charCodeAt(0) >> 11 !== 27)`;
  return {
    before: [o.need(at, 'number', position), needWalkable(at, items, o)],
    condition: `${position.code} < ${items.code}.length`,
    onHolding: () => [
      `t = ${item} ?? null;`,
      o.betsOn(at) ? [] : unless(isWhole, o.leave()),
      o.writeRead(`if (typeof t === 'bigint') ${o.leave()}`),
      `${o.write(at.b, 'number')} += 1;`,
    ],
  };
}

function needWalkable(test: Instruction, items: Operand, o: Operands): Code {
  if (o.betsOn(test)) return o.need(test, 'array', items);
  return unless(`${o.are('array', items)} || ${o.are('string', items)}`, o.leave());
}
