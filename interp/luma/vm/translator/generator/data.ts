/** Variables, arrays and objects, as JavaScript. Each access is a place of its own, which the engine tunes to its shapes. */
import { SIZE, sizeOfArray } from '../../../runtime/accounting/costs.ts';
import type { Instruction } from '../../bytecode/decode.ts';
import { type Code, firstOf, unless } from './code.ts';
import { typeOf } from './facts.ts';
import { IS_VALUE, type Operand, type Operands } from './operands.ts';
import { quote } from './quote.ts';

export function move(at: Instruction, o: Operands): Code {
  return o.copy(at.a, at.b);
}

export function constant(at: Instruction, o: Operands): Code {
  return `${o.write(at.a, typeOf(at.constant))} = ${quote(at.constant)};`;
}

export function unset(at: Instruction, o: Operands): Code {
  return `${o.write(at.a)} = undefined;`;
}

export function getGlobal(at: Instruction, o: Operands): Code {
  const cell = o.cell(at.b);
  if (o.betsOn(at)) return [`t = ${cell}.value;`, o.writeRead(`if (t === undefined) ${o.lose()}`)];
  return readName(`${cell}.value`, at, o);
}

export function getVariable(at: Instruction, o: Operands): Code {
  const { code, type } = o.register(at.c);
  if (type) return o.copy(at.a, at.c);
  if (o.betsOn(at)) return [`if (${code} === undefined) ${o.lose()}`, o.copy(at.a, at.c)];
  return readName(`${code} !== undefined ? ${code} : ${o.cell(at.b)}.value`, at, o);
}

function readName(nearest: string, at: Instruction, o: Operands): Code {
  return [
    `t = ${nearest};`,
    `if (t === undefined) t = outerOrDeclared(${o.cell(at.b)});`,
    o.writeRead(`if (t === undefined) ${o.leave()}`),
  ];
}

export function setGlobal(at: Instruction, o: Operands): Code {
  return `${o.cell(at.b)}.value = ${o.read(at.a)};`;
}

export function setVariable(at: Instruction, o: Operands): Code {
  return setEither(at, o, () => `${o.read(at.c)} === undefined && ${o.cell(at.b)}.value !== undefined`);
}

export function setTopVariable(at: Instruction, o: Operands): Code {
  return setEither(at, o, () => `${o.read(at.c)} === undefined`);
}

function setEither(at: Instruction, o: Operands, isGlobal: () => string): Code {
  if (o.register(at.c).type) return o.copy(at.c, at.a);
  if (o.betsOn(at)) return [`if (${isGlobal()}) ${o.lose()}`, o.copy(at.c, at.a)];
  const value = o.read(at.a);
  return [`if (${isGlobal()}) ${o.cell(at.b)}.value = ${value};`, `else ${o.write(at.c)} = ${value};`];
}

export function needRoom(bytes: number, o: Operands): Code {
  return o.setting.isMetered ? unless(`m.realm.account.take(${bytes})`, o.leave()) : [];
}

export function array(at: Instruction, o: Operands): Code {
  return [
    at.c > 0 ? `if (${at.c} > m.realm.limits.arrayLength) ${o.leave()}` : [],
    needRoom(sizeOfArray(at.c), o),
    `${o.write(at.a, 'array')} = arrayOf(${o.readAll(at.b, at.c).join(', ')});`,
  ];
}

export function append(at: Instruction, o: Operands): Code {
  return addElement(at, o.register(at.a), o.read(at.b), o);
}

export function addElement(at: Instruction, list: Operand, item: string, o: Operands): Code {
  const { code } = list;
  const hasRoom = o.setting.isMetered
    ? `takesElement(${code}, m.realm)`
    : `${code}.length < m.realm.limits.arrayLength`;
  return [o.need(at, 'array', list), unless(hasRoom, o.leave()), `${code}[${code}.length] = ${item};`];
}

export function object(at: Instruction, o: Operands): Code {
  return [needRoom(SIZE.object, o), `${o.write(at.a, 'object')} = new LumaObject();`];
}

export function getField(at: Instruction, o: Operands): Code {
  const [holder, key] = [o.register(at.b), quote(at.key)];
  const found = `${holder.code}[${key}]`;
  if (o.betsOn(at)) return [o.need(at, at.key === 'length' ? 'array' : 'object', holder), betOnValue(found, o)];
  const target = o.write(at.a);
  const hasLength = at.key === 'length' ? `isArray(${holder.code}) || typeof ${holder.code} === 'string'` : 'false';
  return firstOf(
    [
      [hasLength, `${target} = ${found};`],
      [`${o.are('object', holder)} && (t = ${found}, ${IS_VALUE})`, `${target} = t;`],
    ],
    o.attempt(target, 'tryOperation', 'readMember', holder.code, key),
  );
}

function betOnValue(found: string, o: Operands): Code {
  return [`t = ${found};`, o.writeRead(unless(IS_VALUE, o.lose()))];
}

export function setField(at: Instruction, o: Operands): Code {
  const [holder, value, key] = [o.read(at.a), o.read(at.b), quote(at.key)];
  // Unlike `hasOwn`, these tests take no time once the engine knows the object's shape.
  const isOwn = `${key} in ${holder} && !(${key} in Object.getPrototypeOf(${holder}))`;
  const hasRoom = `!m.realm.account.boundsMemory || (${isOwn}) || takesField(${holder}, ${key}, m.realm.account)`;
  return [
    o.need(at, 'object', o.register(at.a)),
    o.setting.isMetered ? unless(hasRoom, o.leave()) : [],
    `${holder}[${key}] = ${value};`,
  ];
}

export function getIndex(at: Instruction, o: Operands): Code {
  const [holder, key] = [o.register(at.b), o.key(at.c)];
  const found = `${holder.code}[${key.code}]`;
  const bet = betOnMember(at, holder, key, o);
  if (bet) return [bet, betOnValue(found, o)];
  const target = o.write(at.a);
  return firstOf(
    [[`${testForElement(holder, key, o)} && (t = ${found}, ${IS_VALUE})`, `${target} = t;`]],
    o.attempt(target, 'tryReading', holder.code, key.code),
  );
}

export function setIndex(at: Instruction, o: Operands): Code {
  const [holder, value, key] = [o.register(at.a), o.read(at.b), o.key(at.c)];
  const write = `${holder.code}[${key.code}] = ${value};`;
  // A new property takes memory.
  const bet = o.setting.isMetered && isProperty(at, key) ? undefined : betOnMember(at, holder, key, o);
  if (bet) return [bet, write];
  return firstOf([[testForElement(holder, key, o), write]], o.attempt('t', 'tryWriting', holder.code, key.code, value));
}

function isProperty({ isKeyed }: Instruction, key: Operand): boolean {
  return isKeyed || key.type === 'string';
}

/** That it is an element of an array, or a property whose key costs nothing. Gives undefined if neither is likely. */
function betOnMember(at: Instruction, holder: Operand, key: Operand, o: Operands): Code | undefined {
  if (isProperty(at, key)) return o.betsOnProperty(at, holder, key) ? o.needProperty(at, holder, key) : undefined;
  if (!o.betsOn(at) || testForElement(holder, key, o).includes('false')) return undefined;
  return [o.need(at, 'number', key), o.need(at, 'array', holder), unless(isInside(holder, key), o.lose())];
}

function testForElement(list: Operand, key: Operand, o: Operands): string {
  return `${o.are('number', key)} && ${o.are('array', list)} && ${isInside(list, key)}`;
}

function isInside({ code: list }: Operand, { code: key }: Operand): string {
  return `${key} >>> 0 === ${key} && ${key} < ${list}.length`;
}
