/** The conditions under which an instruction needs none of the shared operations, and costs nothing extra. */
import type { Account } from '../../runtime/accounting/account.ts';
import { LONG_TEXT, SIZE, sizeOfGrowth, sizeOfString, WORK } from '../../runtime/accounting/costs.ts';
import type { Realm } from '../../runtime/realm.ts';
import { isForbidden } from '../../runtime/sandbox.ts';
import { classOf, type LumaObject, type Value } from '../../runtime/values.ts';
import type { Register } from './thread.ts';

/** A call that leaves out this many arguments is charged for the nulls. */
export const MANY_PARAMETERS = 1 / WORK.elementMoved;
const LONG_CONCATENATION = 1 / WORK.characterJoined;

/** The most that an instruction passes on as the arguments of a function of JavaScript's. */
export const MOST_OPERANDS = 32;

/** Both tiers make their arrays here, so that an engine stores them all alike, and code that is tuned to one fits all. */
export function arrayOf(...elements: Value[]): Value[] {
  return elements;
}

export function isIndex(key: number, array: unknown[]): boolean {
  return key >>> 0 === key && key < array.length;
}

/** Every forbidden key starts with one of `_abcp` and has four characters or more, so most need no look-up. */
export function isPlainKey(key: string): boolean {
  if (key.length < 4) return true;
  const initial = key.charCodeAt(0);
  return key.length < LONG_TEXT && ((initial > 99 && initial !== 112) || !isForbidden(key));
}

/** Undefined if a host's class is behind the object. An engine finds a new string sooner by reading than by `in`. */
export function hasKey(object: LumaObject, key: string): boolean | undefined {
  return object[classOf]?.hostAncestor ? undefined : object[key] !== undefined || key in object;
}

/** A key that starts with a digit may be an index, whose size depends on its neighbours. */
export function isFieldName(key: string): boolean {
  return key.charCodeAt(0) > 57;
}

/** Undefined if the two have to be read or converted. */
export function areEqual(left: Register, right: Register): boolean | undefined {
  if (typeof left === 'string')
    return typeof right === 'string' && left.length < LONG_TEXT ? left === right : right === null ? false : undefined;
  return typeof left === typeof right || left === null || right === null ? left === right : undefined;
}

/** The two as one string, or undefined if that is long or there may be no room for it. */
export function joined(left: string, right: string, realm: Realm): string | undefined {
  return takesText(left.length + right.length, realm) ? left + right : undefined;
}

/** Takes the room for a concatenation, if it is too short to cost work and there surely is some. */
export function takesText(length: number, { limits, account }: Realm): boolean {
  if (length >= LONG_CONCATENATION || length > limits.stringLength) return false;
  return !account.boundsMemory || account.take(sizeOfString(length));
}

/** Takes the room for one more element, if there surely is some. */
export function takesElement({ length }: Value[], { limits, account }: Realm): boolean {
  return length < limits.arrayLength && (!account.boundsMemory || account.take(sizeOfGrowth(length, 1)));
}

/** Under a limit on memory: takes the room for a property whose key the program spells out, unless it exists. */
export function takesField(object: LumaObject, key: string, account: Account): boolean {
  return Object.hasOwn(object, key) || (isFieldName(key) && account.take(SIZE.property));
}

/** `%` on doubles is a slow call into the engine, and whole numbers that are exact do not need it. */
export function remainder(left: number, right: number): number {
  if (left > 0 && (right | 0) === right && right > 0) {
    if ((left | 0) === left) return ((left | 0) % (right | 0)) | 0;
    if (left < 2 ** 52 && Math.floor(left) === left) return (left - Math.floor(left / right) * right) | 0;
  }
  return left % right;
}
