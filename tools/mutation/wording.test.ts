import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findWording } from './wording.ts';

const CODE = `
const USAGE = 'a hint';
const SHARED = 'printed too';
function shown(value) { return value.inner ? shown(value.inner) : 'only in messages'; }
function size(value) { return value.inner ? size(value.inner) : 'a result'; }
function refuse(kind, complaint) { throw new ScriptError(kind, complaint, USAGE); }
export function check(value) {
  if (value === 'a condition') refuse('a kind', 'passed on' + shown(value));
  if (!value) throw new ScriptError('another kind', 'a message', SHARED);
  return SHARED + size(value);
}`;

test('wording is what serves messages and hints alone', () => {
  const folder = mkdtempSync(join(tmpdir(), 'wording-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'code.ts'), CODE);
  const lines = CODE.split('\n');
  const spans = findWording(folder, ['code.ts'])['code.ts'];
  const wording = spans.map(({ start, end }) => lines[start.line].slice(start.column, end.column)).join();
  expect(wording.match(/'.*?'/g)).toEqual(["'a hint'", "'only in messages'", "'passed on'", "'a message'"]);
});
