import { expect, test } from 'vitest';
import { displayError } from './display.ts';
import { ScriptError } from './errors.ts';
import { Source } from './source.ts';

function errorAt(text, culprit, hint) {
  const source = new Source('a.luma', text);
  return new ScriptError('name', 'no such thing', hint).at(source, source.text.indexOf(culprit));
}

test('the place, the line with a caret, and the hint', () => {
  expect(displayError(errorAt('one\r\n\t漢 = culprit\r\n', 'culprit', 'try another')).split('\n')).toEqual([
    'a.luma:2:6: name error: no such thing',
    '  2 | \t漢 = culprit',
    '    | \t     ^',
    'hint: try another',
    '',
  ]);
});

test('a long line is shown only around the caret', () => {
  const [, shown, caret] = displayError(errorAt(`${'a'.repeat(5000)}!${'b'.repeat(5000)}`, '!')).split('\n');
  expect(shown.length).toBeLessThan(140);
  expect(shown.indexOf('!')).toBe(caret.indexOf('^'));
});

test("a script's text cannot drive the terminal", () => {
  expect(displayError(errorAt('x \x1b[2J', 'x', '\x1b[2J'))).not.toContain('\x1b');
});

test('a long call stack keeps its two ends', () => {
  const error = errorAt('x', 'x');
  error.trace = Array.from({ length: 1016 }, (_, index) => ({ name: `f${index}`, position: error.position }));
  expect(displayError(error)).toMatch(/at f0 \(a.luma:1:1\)\n(.*\n){7} {2}… 1,000 more calls\n(.*\n){7} {2}at f1015 /);
});
