import * as R from 'ramda';
import { ScriptError } from '../../core/errors.ts';
import { concatenate } from '../../core/expression.ts';
import { type Definition, pure, ramda, type Table, using } from '../module.ts';
import type { Runtime } from '../runtime.ts';
import { describe, type Fn, isList, type List, property } from '../values.ts';

/** A small list costs about as much memory as this many elements. */
const LIST_WEIGHT = 10;
/** About half a gigabyte. */
const MOST_WEIGHT = 2 ** 26;

export const lists: Table = {
  range: sized(ramda('Bound → Bound → [Number]', R.range), (runtime, from: number, to: number) =>
    runtime.reserve(Math.ceil(to - from)),
  ),
  pair: ramda('a → b → [*]', R.pair),
  repeat: sized(ramda('a → Number → [a]', R.repeat), (runtime, _: unknown, count: number) => runtime.reserve(count)),
  times: sized(ramda('(Number → a) → Number → [a]', R.times), (runtime, _: Fn, count: number) =>
    runtime.reserve(count),
  ),
  unfold: using('(a → [*]|false) → a → [b]', unfold),

  length: pure('a → Number', (value: unknown) => {
    const length = property('length', value);
    return typeof length === 'number' ? length : Number.NaN;
  }),
  head: ramda('String|[a] → a', R.head),
  last: ramda('String|[a] → a', R.last),
  nth: ramda('Number → String|[a] → a', R.nth),

  tail: ramda('String|[a] → String|[a]', R.tail),
  init: ramda('String|[a] → String|[a]', R.init),
  take: ramda('Number → String|[a] → String|[a]', R.take),
  'take-last': ramda('Number → String|[a] → String|[a]', R.takeLast),
  drop: ramda('Number → String|[a] → String|[a]', R.drop),
  'drop-last': ramda('Number → String|[a] → String|[a]', R.dropLast),
  slice: ramda('Number → Number → String|[a] → String|[a]', R.slice),
  'take-while': ramda('(a → Boolean) → String|[a] → String|[a]', R.takeWhile),
  'drop-while': ramda('(a → Boolean) → String|[a] → String|[a]', R.dropWhile),
  'take-last-while': ramda('(a → Boolean) → String|[a] → String|[a]', R.takeLastWhile),
  'drop-last-while': ramda('(a → Boolean) → String|[a] → String|[a]', R.dropLastWhile),
  'split-at': ramda('Number → String|[a] → [String|[a]]', R.splitAt),
  'split-when': ramda('(a → Boolean) → [a] → [[a]]', R.splitWhen),
  'split-every': sized(ramda('Number → String|[a] → [String|[a]]', R.splitEvery), (runtime, size: number, xs: List) => {
    if (size > 0) reserveLists(runtime, Math.ceil(xs.length / size), Math.min(size, xs.length));
  }),
  aperture: sized(ramda('Number → [a] → [[a]]', R.aperture), (runtime, size: number, xs: List) => {
    if (size < 0) throw new ScriptError('range', `aperture needs a size from 0 up, not ${size}`);
    if (size <= xs.length) reserveLists(runtime, xs.length - size + 1, size);
  }),

  append: ramda('a → [a] → [a]', R.append),
  prepend: ramda('a → [a] → [a]', R.prepend),
  insert: ramda('Number → a → [a] → [a]', R.insert),
  'insert-all': ramda('Number → [a] → [a] → [a]', R.insertAll),
  intersperse: ramda('a → [a] → [a]', R.intersperse),
  update: ramda('Number → a → [a] → [a]', R.update),
  remove: ramda('Number → Number → [a] → [a]', R.remove),
  concat: using('String|[a] → String|[a] → String|[a]', concat),

  reverse: sized(ramda('String|[a] → String|[a]', R.reverse), (runtime, xs: string | List) => {
    runtime.reserve(xs.length);
    if (!isList(xs)) runtime.work(xs.length);
  }),
  flatten: using('[a] → [b]', flatten),
  unnest: using('[a] → [b]', unnest),
  transpose: ramda('[[a]] → [[a]]', R.transpose),
  zip: sized(ramda('[a] → [b] → [[*]]', R.zip), (runtime, xs: List, ys: List) =>
    reserveLists(runtime, Math.min(xs.length, ys.length), 2),
  ),
  'zip-with': ramda('(a, b → c) → [a] → [b] → [c]', R.zipWith),
  xprod: sized(ramda('[a] → [b] → [[*]]', R.xprod), (runtime, xs: List, ys: List) =>
    reserveLists(runtime, xs.length * ys.length, 2),
  ),
};

/** A keyword that may make much out of little: `check` refuses that before it starts. */
function sized(definition: Definition, check: (runtime: Runtime, ...parameters: never[]) => void): Definition {
  return {
    ...definition,
    run(context, ...parameters) {
      Reflect.apply(check, undefined, [context.runtime, ...parameters]);
      return definition.run(context, ...parameters);
    },
  };
}

/** spec: rps/limits#array-length */
function reserveLists(runtime: Runtime, count: number, length: number): void {
  const weight = count * (LIST_WEIGHT + length);
  runtime.reserve(count);
  if (weight > MOST_WEIGHT) {
    throw new ScriptError('limit', `${count.toLocaleString('en-US')} lists of this size would take too much memory`);
  }
  runtime.work(weight);
}

/** Its length cannot be known beforehand, and reaching `arrayLength` call by call would take many seconds. */
const MOST_UNFOLDED = 2 ** 21;

/** spec: rps/lists#generating-lists rps/limits#array-length */
function unfold({ limits }: Runtime, next: Fn, seed: unknown): List {
  const most = Math.min(limits.arrayLength, MOST_UNFOLDED);
  const items: unknown[] = [];
  for (let pair = next(seed); isList(pair) && pair.length > 0; pair = next(pair[1])) {
    if (items.push(pair[0]) > most) {
      const message = `unfold would give more than ${most.toLocaleString('en-US')} elements`;
      throw new ScriptError('limit', message, 'its function must give false to stop');
    }
  }
  return items;
}

/** spec: rps/lists#concatenation */
function concat(runtime: Runtime, a: string | List, b: string | List): string | List {
  if (typeof a === 'string' && typeof b === 'string') return concatenate(a, b, runtime.limits);
  if (isList(a) && isList(b)) {
    runtime.reserve(a.length + b.length);
    return a.concat(b);
  }
  const message = `concat cannot join ${describe(a)} and ${describe(b)}`;
  throw new ScriptError('type', message, 'give it two strings or two lists; append adds one element to a list');
}

/** spec: rps/lists#reshaping */
export function unnest(runtime: Runtime, xs: List): List {
  runtime.work(xs.length);
  runtime.reserve(xs.reduce<number>((length, x) => length + (isList(x) ? x.length : 1), 0));
  return xs.flat();
}

function flatten(runtime: Runtime, xs: List, flat: unknown[] = []): List {
  runtime.meter.step();
  for (const x of xs) {
    if (isList(x)) flatten(runtime, x, flat);
    else runtime.reserve(flat.push(x));
  }
  return flat;
}
