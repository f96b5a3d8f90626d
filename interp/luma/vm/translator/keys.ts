/**
 * Keys that a script makes of a text and a whole number, such as "cell{n}". An engine has to hash a new string and search
 * for its twin before it can use it as a key, and then notes the answer in the string. Handing out the same string
 * again saves that work. No script can tell, as strings have no identity.
 */
import type { Value } from '../../runtime/values.ts';

const SLOTS = 4096;
/** An engine may keep a whole string alive for the sake of a longer part of it. */
const LONGEST_START = 12;
/** Storing a key costs more than making it, so with too many keys for the slots, only one in this many displaces another. */
const DISPLACING = 16;

let misses = 0;
/** For all machines. */
let recent: ({ start: string; number: number; key: string } | undefined)[] | undefined;

export function numberedKey(start: Value, number: Value): string | undefined {
  if (typeof start !== 'string' || start.length > LONGEST_START) return undefined;
  if (typeof number !== 'number' || (number | 0) !== number) return undefined;
  recent ??= new Array(SLOTS).fill(undefined);
  const slot = (number + 61 * (start === '' ? 0 : start.charCodeAt(0))) & (SLOTS - 1);
  const known = recent[slot];
  if (known?.number === number && known.start === start) return known.key;
  const key = start + number;
  misses = (misses + 1) % DISPLACING;
  if (known === undefined || misses === 0) recent[slot] = { start, number, key };
  return key;
}
