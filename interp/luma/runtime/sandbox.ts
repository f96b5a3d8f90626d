import { ScriptError } from '../../core/errors.ts';

const forbiddenKeys = new Set(['constructor', '__proto__', 'prototype', 'call', 'apply', 'bind']);

/** A bit for the first letter of each, which clears most keys without a look-up. */
const initials = [...forbiddenKeys].reduce((bits, key) => bits | (1 << key.charCodeAt(0)), 0);

export function isForbidden(key: string): boolean {
  return (initials & (1 << key.charCodeAt(0))) !== 0 && forbiddenKeys.has(key);
}

/** spec: luma/sandbox#forbidden-keys */
export function checkKey(key: string): string {
  if (!isForbidden(key)) return key;
  throw new ScriptError('security', `the sandbox forbids the key "${key}"`, 'choose another name');
}
