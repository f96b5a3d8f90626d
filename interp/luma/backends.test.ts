import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defaultLimits } from '../core/limits.ts';
import { Source } from '../core/source.ts';
import { MemoryHost } from '../host/memory.ts';
import { run } from '../oracle.ts';
import { dialect } from './dialect.ts';

/** Few names, used in every way, because scope and the order of evaluation are what a compiler gets wrong. */
const name = fc.constantFrom('a', 'b', 'c', 'g', 'hostConfig');
const operator = fc.constantFrom(...'+ - * % < >= == != and or'.split(' '));
const indent = (lines) => lines.replace(/^/gm, '  ');
const form = (...parts) => fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)));
const text = (...parts) => form(...parts).map((pieces) => pieces.join(''));

const { block } = fc.letrec((tie) => {
  const [value, body] = [tie('value'), tie('block').map(indent)];
  const loopBody = text(body, fc.constantFrom('', '\n  if b: break\n  c = 1', '\n  if a: continue\n  b = 2'));
  return {
    value: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      fc.oneof(name, fc.constantFrom('0', '1', '2', '-1', '"s"', 'null', '[]')),
      text('(', value, ' ', operator, ' ', value, ')'),
      text('(', name, ' = ', value, ')'),
      text(fc.constantFrom('(not ', '(-', 'slow(', 'hostLater(', 'new K('), value, ')'),
      text('[', value, ', ', value, ']'),
      text('{k: ', value, '}', fc.constantFrom('', '.k')),
      text('"{', value, '}:{', value, '}"'),
      text('[', value, ' for ', name, ' in 0..2]'),
      text('new K(', value, ').m(', value, ')'),
    ),
    statement: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(text(name, ' = ', value), text('print(', value, ')'), text('local ', name, ' = ', value)),
      text('if ', value, ':\n', body, '\nelse:\n', body),
      text('for ', name, ' in ', fc.constantFrom('0..2', '0..0', '"xy"', '[[1], {}]'), ':\n', loopBody),
      text('while ', value, ':\n', loopBody, '\n  break'),
      text('do:\n', loopBody, '\nwhile ', value, ' and false'),
    ),
    block: fc.array(tie('statement'), { minLength: 1, maxLength: 3 }).map((lines) => lines.join('\n')),
  };
});

const program = text(
  'fn slow(x):\n  wait(1)\n  return x\nclass K(this.x):\n  fn m(y): return [this.x, y]\n',
  fc.constantFrom('g = 0\n', 'g = 0\nc = 3\nb = 4\n', 'g = c = b = a = 1\n'),
  'fn f(a):\n',
  fc.constantFrom('', '  b = 5\n', '  b = c = 6\n'),
  block.map(indent),
  '\n  print(a, b, c, g)\nf(7)\n',
  fc.oneof(fc.constant(''), block),
  '\nf(0)\nprint(g, hostConfig)',
);

test('the machine agrees with the reference on generated programs', async () => {
  let completed = 0;
  await fc.assert(
    fc.asyncProperty(program, async (source) => {
      const outcomes = [];
      for (const backend of dialect.backends) {
        const { stdout, effects, error } = await run({
          dialect: 'luma',
          source,
          backend,
          fixtures: true,
          limits: { steps: 150 },
        });
        outcomes.push({ stdout, effects, error: error && { ...error, message: error.message.split(';')[0] } });
      }
      expect(outcomes[0].error?.kind).not.toBe('syntax');
      expect(outcomes).toEqual(outcomes.map(() => outcomes[0]));
      if (!outcomes[0].error) completed++;
    }),
    { numRuns: 100 },
  );
  expect(completed).toBeGreaterThan(10);
});

describe.each(['reference', 'vm'])('on %s', (backend) => {
  test('recursion 100,000 deep works', async () => {
    const source = 'fn down(n):\n  if n == 0: return 0\n  return 1 + down(n - 1)\nprint(down(100000))';
    expect((await run({ dialect: 'luma', source, backend })).stdout).toBe('100000\n');
  });

  test('an array at the limit of depth has a text, and one that doubles is refused', async () => {
    const deep = 'a = [7]\nfor i in 1..2000: a = [a]\nprint("{a}")';
    expect((await run({ dialect: 'luma', source: deep, backend })).stdout).toBe('7\n');
    const doubling = 'a = [1]\nfor i in 0..60: a = [a, a]\ns = "{a}"';
    const { error } = await run({ dialect: 'luma', source: doubling, backend, limits: { stringLength: 2 ** 24 } });
    expect(error.kind).toBe('limit');
  });

  function shell(files = {}) {
    const host = new MemoryHost({ files }, defaultLimits);
    const session = dialect.start({ host, limits: defaultLimits, args: [], events: [], fixtures: false, backend });
    return { host, session, enter: (entry) => session.run(new Source('<shell>', entry)) };
  }

  test("a shell's entries share their globals and functions", async () => {
    const { host, session, enter } = shell();
    await enter('fn set(): score = helper()\nfn helper(): return 1\nset()');
    await enter('score = 0\nfn helper(): return 2');
    await expect(enter('missing')).rejects.toMatchObject({ kind: 'name' });
    await enter('set()\nprint(score)');
    expect(host.stdout).toBe('2\n');
    expect([...session.words()]).toEqual(expect.arrayContaining(['score', 'helper', 'while', 'print']));
    expect([...session.words()]).not.toContain('missing');
  });

  test('a shell can import again a module that failed', async () => {
    const { host, enter } = shell({ 'm.luma': 'public x = needed' });
    await expect(enter('import "m"')).rejects.toMatchObject({ kind: 'name', file: 'm.luma' });
    await enter('needed = 1\nimport "m"\nprint(m.x)');
    expect(host.stdout).toBe('1\n');
  });

  test('an error has the call stack', async () => {
    const { enter } = shell({ 'm.luma': 'public class A:\n  fn init():\n    null.x' });
    const { trace } = await enter('import "m"\nfn make():\n  return new m.A\nmake()').catch((error) => error);
    expect(trace.map(({ name, position }) => `${name} ${position.file}:${position.line}`)).toEqual([
      'init m.luma:3',
      'A m.luma:2',
      'make <shell>:3',
      'the top level <shell>:4',
    ]);
  });
});
