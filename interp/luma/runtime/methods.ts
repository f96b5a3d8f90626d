/** spec: luma/values#built-in-methods */
import { ScriptError } from '../../core/errors.ts';
import { checkLimit, type Limits } from '../../core/limits.ts';
import { join, toNumber, toText } from './convert.ts';
import { admit, type NativeCall } from './realm.ts';
import type { Value } from './values.ts';

type Method<Self> = (self: Self, args: Value[], limits: Limits) => Value;

function table<Self>(methods: Record<string, Method<Self>>): ReadonlyMap<string, Method<Self>> {
  return new Map(Object.entries(methods));
}

export const arrayMethods = table<Value[]>({
  push(array, args, limits) {
    checkLimit(limits, 'arrayLength', array.length + args.length);
    for (const element of args) array[array.length] = element;
    return array.length;
  },
  pop: (array) => array.pop() ?? null,
  shift: (array) => array.shift() ?? null,
  unshift(array, args, limits) {
    checkLimit(limits, 'arrayLength', array.length + args.length);
    return array.unshift(...args);
  },
  slice: (array, [start, end], limits) => array.slice(whole(start, limits), whole(end, limits)),
  splice(array, [start, count, ...added], limits) {
    if (start === undefined) return [];
    const from = whole(start, limits) ?? 0;
    const available = from < 0 ? Math.min(-from, array.length) : Math.max(0, array.length - from);
    const removed = Math.min(available, Math.max(0, whole(count, limits) ?? Infinity));
    checkLimit(limits, 'arrayLength', array.length - removed + added.length);
    return array.splice(from, removed, ...added);
  },
  indexOf(array, [item, from], limits) {
    // A host's array may hold undefined, which a script sees as null.
    const elements = item === null ? Array.from(array, admit) : array;
    return item === undefined ? -1 : elements.indexOf(item, whole(from, limits));
  },
  join: (array, [separator = ','], limits) => join(array, toText(separator, limits), limits),
  reverse: (array) => array.toReversed(),
  sort,
});

export const stringMethods = table<string>({
  substring: (text, [start, end], limits) => text.substring(whole(start, limits) ?? 0, whole(end, limits)),
  toLowerCase: (text, _, limits) => bounded(text.toLowerCase(), limits),
  toUpperCase: (text, _, limits) => bounded(text.toUpperCase(), limits),
  trim: (text) => text.trim(),
});

export const numberMethods = table<number>({
  toFixed: (number, [digits]: Value[], limits: Limits) =>
    bounded(number.toFixed(within(0, 100, 'the count of digits', whole(digits, limits) ?? 0)), limits),
  toString: (number: number, [radix]: Value[], limits: Limits) =>
    bounded(number.toString(within(2, 36, 'the base', whole(radix, limits) ?? 10)), limits),
});

export function builtInMethod(self: Value, name: string, limits: Limits): NativeCall | undefined {
  if (Array.isArray(self)) return bind(arrayMethods.get(name), self, limits);
  if (typeof self === 'string') return bind(stringMethods.get(name), self, limits);
  return typeof self === 'number' ? bind(numberMethods.get(name), self, limits) : undefined;
}

function bind<Self>(method: Method<Self> | undefined, self: Self, limits: Limits): NativeCall | undefined {
  return method && ((args) => method(self, args, limits));
}

/** A position or a count; undefined if it was left out. */
function whole(value: Value | undefined, limits: Limits): number | undefined {
  return value === undefined ? undefined : Math.trunc(toNumber(value, limits)) || 0;
}

function within(least: number, most: number, what: string, number: number): number {
  if (number >= least && number <= most) return number;
  throw new ScriptError('range', `${what} must be from ${least} to ${most}, not ${number}`);
}

function bounded(text: string, limits: Limits): string {
  checkLimit(limits, 'stringLength', text.length);
  return text;
}

/** spec: luma/arrays#sort */
function sort(array: Value[], args: Value[], limits: Limits): Value[] {
  if (args.length > 0) {
    throw new ScriptError('type', 'sort takes no arguments', 'for a descending order, write sort().reverse()');
  }
  if (array.every((element) => typeof element === 'number')) {
    return array.sort((left, right) => left - right || Number(Number.isNaN(left)) - Number(Number.isNaN(right)));
  }
  const keyed = Array.from(array, (element) => ({ element, text: toText(element ?? null, limits) }));
  keyed.sort((left, right) => Number(left.text > right.text) - Number(left.text < right.text));
  for (const [index, { element }] of keyed.entries()) array[index] = element;
  return array;
}
