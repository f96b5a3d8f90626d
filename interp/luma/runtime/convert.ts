import { checkLimit, type Limits } from '../../core/limits.ts';
import { isPrimitive, Named, type Value } from './values.ts';

/** spec: luma/values#text-of-a-value */
export function toText(value: Value, limits: Limits): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return join(value, ',', limits);
  if (value instanceof Named) return value.toString();
  if (typeof value === 'function') return '[fn host]';
  return typeof value === 'object' && value !== null ? '[object Object]' : String(value);
}

export function toPrimitive(value: Value, limits: Limits): null | boolean | number | string {
  return isPrimitive(value) ? value : toText(value, limits);
}

/** spec: luma/values#number-of-a-value */
export function toNumber(value: Value, limits: Limits): number {
  return Number(toPrimitive(value, limits));
}

/** spec: luma/limits#string-size */
export function concatenate(left: string, right: string, limits: Limits): string {
  checkLimit(limits, 'stringLength', left.length + right.length);
  return left + right;
}

/** spec: luma/arrays#join */
export function join(outermost: Value[], separator: string, limits: Limits): string {
  const open = new Set<Value[]>();
  // An array that occurs many times is joined once, or doubling `a = [a, a]` would take for ever to reach the limit.
  const known = new Map<Value[], { text: string; depth: number }>();
  let cycles = 0;

  function joinArray(array: Value[], between: string): string {
    open.add(array);
    checkLimit(limits, 'valueDepth', open.size);
    const texts: string[] = [];
    let length = -between.length;
    for (const element of array) {
      const text = Array.isArray(element) ? innerText(element) : toText(element ?? '', limits);
      length += between.length + text.length;
      checkLimit(limits, 'stringLength', length);
      texts.push(text);
    }
    open.delete(array);
    return texts.join(between);
  }

  function innerText(array: Value[]): string {
    const earlier = known.get(array);
    if (earlier && earlier.depth >= open.size) return earlier.text;
    if (open.has(array)) {
      cycles++;
      return '';
    }
    const cyclesBefore = cycles;
    const text = joinArray(array, ',');
    if (cycles === cyclesBefore) known.set(array, { text, depth: open.size });
    return text;
  }

  return joinArray(outermost, separator);
}
