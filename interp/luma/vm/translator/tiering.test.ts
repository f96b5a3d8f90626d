import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { start } from '../../../testing/luma.ts';
import { Compiler } from '../../index.ts';

/** The text of each function that has been generated. */
let generated = [];

beforeEach(() => {
  generated = [];
  function construct(real, args) {
    if (args.length > 1) generated.push(args.at(-1));
    return new real(...args);
  }
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
});

afterEach(() => vi.unstubAllGlobals());

const counting = (rounds, step = 1) => `n = 0\nfor i in 0..${rounds}:\n    n = n + ${step}\nprint(n)`;

function outputOf(source, options) {
  const { vm, printed } = start(source, options);
  while (!vm.run().isCompleted);
  return printed;
}

test('cold code is not translated, and hot code is', () => {
  expect([outputOf(counting(100)), generated.length]).toEqual([[100], 0]);
  expect([outputOf(counting(5000)), generated.length]).toEqual([[5000], 1]);
});

test('translate: false generates nothing', () => {
  expect([outputOf(counting(5000), { translate: false }), generated]).toEqual([[5000], []]);
});

test('machines that share a Program share its translation, and warm it together', () => {
  const program = Compiler.compile(counting(100));
  const outputs = Array.from({ length: 50 }, () => outputOf(program));
  expect([new Set(outputs.flat()), generated.length]).toEqual([new Set([100]), 1]);
});

test.each([
  ['five short functions', 1, 5],
  ['one long function', 50, 1],
])('a tick translates %s at most', (_, additions, most) => {
  const names = Array.from({ length: 20 }, (_, nth) => `f${nth}`);
  const functions = names.map((name) => `fn ${name}(n): return n${' + n * 2'.repeat(additions - 1)}\n`).join('');
  const { vm } = start(`${functions}while true: ${names.join('(1) + ')}(1)`, { budget: 20_000 });
  const inEachTick = Array.from({ length: 80 }, () => vm.run() && generated.splice(0).length);
  expect(Math.max(...inEachTick)).toBe(most);
  expect(inEachTick.reduce((sum, count) => sum + count)).toBeGreaterThanOrEqual(names.length);
});

test('a translation of a huge loop is of bounded size', () => {
  const sizeFor = (lines) => {
    generated = [];
    expect(outputOf(`n = 0\nfor i in 0..600:\n${'    n = n + 1\n'.repeat(lines)}print(n)`)).toEqual([600 * lines]);
    return generated[0].length;
  };
  expect(sizeFor(2000)).toBeLessThan(sizeFor(200) * 1.1);
});

test('a loop that is entered often is translated with the loop around it', () => {
  const output = outputOf('n = 0\nfor i in 0..2000:\n    for j in 0..100: n = n + 1\nprint(n)', { budget: 10_000 });
  expect([output, generated.length]).toEqual([[200_000], 1]);
});

test("ticks that end in a function's loop go on in the function's translation", () => {
  const sum = 'fn sum(most):\n    n = 0\n    for i in 0..most: n = n + 1\n    return n';
  const output = outputOf(`${sum}\nfor i in 0..350: sum(1)\nprint(sum(500000))`, { budget: 10_000 });
  expect([output, generated.length]).toEqual([[500_000], 1]);
});

test('a few instructions between two waits are not translated', () => {
  expect([outputOf('for i in 0..20000: wait(1)\nprint(1)'), generated]).toEqual([[1], []]);
});

test('a short loop is translated as part of the routine around it', () => {
  const sum = 'fn sum():\n    n = 0\n    for i in 0..5: n = n + i\n    return n';
  outputOf(`${sum}\nfor round in 0..400: sum()`);
  expect(generated.map((code) => /function (\w+)/.exec(code)[1])).toEqual(['routine']);
});

test('after a reload, hot code runs the new version', () => {
  const script = (step) => `fn step(): return ${step}\nwhile true:\n    n = 0\n    for i in 0..5000: n = n + step()
    print(n)\n    wait(1)`;
  const { vm, printed } = start(script(1));
  for (let tick = 0; tick < 5; tick++) vm.run();
  expect(generated.length).toBeGreaterThan(1);
  vm.reload(Compiler.compile(script(2), 'game'));
  for (let tick = 0; tick < 5; tick++) vm.run();
  expect(printed).toEqual([...Array(5).fill(5000), ...Array(5).fill(10_000)]);
});

test('code whose types keep changing is translated a bounded number of times', () => {
  const names = Array.from({ length: 30 }, (_, nth) => `v${nth}`);
  const source = [
    ...names.map((name) => `${name} = 1`),
    'for i in 0..40000:',
    ...names.map((name, nth) => `    if i == ${1000 * (nth + 1)}: ${name} = "s"\n    last = ${name} + 1`),
    'print(last)',
  ].join('\n');
  expect(outputOf(source, { budget: 10_000 })).toEqual(['s1']);
  expect(generated.length).toBe(13);
});
