import { expect, test } from 'vitest';
import { inspect } from './inspect.ts';
import { defaultLimits } from './limits.ts';

const long = 'x'.repeat(1000);

test('a container that is shared is shown each time', () => {
  const shared = [long];
  expect(inspect([shared, shared], defaultLimits)).toBe(`[ [ '${long}' ], [ '${long}' ] ]`);
});

test('a cycle is cut where it closes, from wherever it is entered', () => {
  const a = [long];
  const b = [a];
  a.push(b);
  const text = inspect([[b], a], defaultLimits).replaceAll(long, 'x');
  expect(text).toBe("[ [ [ [ 'x', [Circular] ] ] ], [ 'x', [ [Circular] ] ] ]");
});

test('a shared container counts at its deepest place', () => {
  const shared = [long];
  expect(() => inspect([shared, [shared]], { ...defaultLimits, valueDepth: 2 })).toThrow('nested more than 2 deep');
});

test('a value that doubles 60 times is refused', () => {
  const value = Array.from({ length: 60 }).reduce((inner) => [inner, inner], []);
  expect(() => inspect(value, defaultLimits)).toThrow('a string would be longer');
});
