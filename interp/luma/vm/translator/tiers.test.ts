/** The corpus and the fuzzer compare the tiers with all code translated at once. Here it becomes hot as in a game. */
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyRuns, start } from '../../../testing/luma.ts';
import { Compiler, LumaFormatError, Reader, Writer } from '../../index.ts';
import { checksum } from '../bytecode/format.ts';

/** All that a host can see of each tick. */
function ticksOf(program, options, mostTicks = 400) {
  const { vm, printed } = start(program, { throwOnError: false, ...options });
  const ticks = [];
  for (let isOver = false; !isOver && ticks.length < mostTicks; ) {
    const { error, ...result } = vm.run();
    const state = ticks.length % 7 === 0 && vm.canSave && [vm.save(), vm.memoryUsed];
    ticks.push([result, error && [error.kind, error.message, error.position, error.trace], printed.length, state]);
    isOver = result.isCompleted || error !== undefined;
  }
  return { ticks, printed: printed.map(String), error: ticks.at(-1)[1]?.[0] };
}

/** Each is hot well before the round in which something unusual happens. */
const scripts = {
  'a number becomes text': ['n = 0\nfor i in 0..1500:\n    if i == 1400: n = "n"\n    n = n + 1'],
  'a whole number becomes a fraction': ['n = 0\nfor i in 0..1500: n = n + (i > 1200 and i / 7 or i) % 3'],
  'an index leaves its array': ['a = 0..1300\nfor i in 0..1500: last = a[i] + 1', 'range'],
  'an array becomes an object': ['a = [1]\nfor i in 0..1500:\n    if i == 1400: a = {length: 3}\n    n = a.length'],
  'a fault deep in direct calls': [
    'fn down(n, o): return n == 0 and o.x + 1 or down(n - 1, o)\nfor i in 0..400: down(5, i < 390 and {x: 1} or null)',
    'type',
  ],
  'recursion deeper than direct calls go': ['fn down(n): return n > 0 and down(n - 1) + 1 or 0\nprint(down(1000))'],
  'a wait inside a hot function': ['fn f(i):\n    if i % 500 == 499: wait(20)\n    return i\nfor i in 0..2000: f(i)'],
  'a method is replaced': [
    'class A:\n    fn m(): return 1\nfn two(): return 2\na = new A()\nn = 0\n' +
      'for i in 0..1500:\n    if i == 1400: a.m = two\n    n = n + a.m()\nprint(n)',
  ],
  'a local turns out to be a global': [
    'fn f(i):\n    x = i\n    return x\nfor i in 0..1500:\n    if i == 1400: x = 0\n    f(i)\nprint(x)',
  ],
  'a tick ends in the loops of a function that is called often': [
    'fn f(n):\n    x = 0.5\n    for i in 0..n:\n        for j in 0..3: x = x * 1.01\n' +
      '    while n > 0:\n        n = n - 1\n        last = x + n\n    return x\nfor i in 0..600: y = f(i % 9)\nprint(y)',
  ],
  'the loop around a hot one skips it, or leaves it early': [
    'n = 0\nfor i in 0..90:\n    if i % 7 == 6: continue\n    row = []\n    for j in 0..60:\n' +
      '        if i > 50 and j == i - 40: break\n        row.push(j)\n    n = n + row.length\nprint(n)',
  ],
  'an argument is left out': ['fn f(a, b): return a + b\nfor i in 0..1500: x = i < 1400 and f(i, 1) or f(i)\nprint(x)'],
  'an argument has the type that its branch needs': [
    'fn f(isList, x): return isList and x.length or x * 2\nn = 0\n' +
      'for i in 0..1500: n = n + (i > 1000 and f(true, [1]) or f(false, i))\nprint(n)',
  ],
  'an item of a walk changes its type': [
    'items = 0..1500\nitems[1400] = "7"\nitems[1450] = null\nn = 0\nfor item in items: n = n + item * 2\nprint(n)',
  ],
  'numbered keys share a slot, and one is a fraction': [
    'o = {}\nfor i in 0..1500:\n    key = (i % 2 == 0 and "ab" or "ac") + (i < 1400 and i % 5 * 4096 or i / 8)\n' +
      '    o["{key}{i % 3}"] = i\n    if "k{i % 2 * 4096}" in o: n = 1\n    o["k{i % 3 * 4096}"] = i\nprint("{o.k0} {o.k4096} {o.k8192}")',
  ],
  'a computed key becomes a forbidden one': [
    'o = {}\nfor i in 0..1500: o[i < 1400 and "k" or "__proto__"] = i',
    'security',
  ],
  'memory runs out': ['class P(this.i)\nall = []\nwhile true: all.push(new P([{a: "t{all.length}"}]))', 'limit'],
  'calls run out': ['fn f(n): return f(n + 1)\nf(0)', 'limit', { callDepth: 2000 }],
  'steps run out': ['fn f(): return 1\nwhile true: f()', 'limit', { steps: 3001 }],
};

test.each(Object.entries(scripts))('the tiers agree on every tick when %s', (_, [source, error, limits]) => {
  const metered = { memory: 300_000, ...limits };
  // A machine with no limit to count runs code of its own.
  const settings = [[331, metered], [10_000, metered], ...(error === 'limit' ? [] : [[997, undefined]])];
  for (const [budget, bounds] of settings) {
    const options = { budget, limits: bounds };
    const translated = ticksOf(source, options);
    expect(translated).toEqual(ticksOf(source, { ...options, translate: false }));
    expect(translated.error).toBe(error);
  }
});

test('a machine with a limit on memory runs no code that was translated for one without', () => {
  const program = Compiler.compile('fn pair(i): return [i, i]\nall = []\nfor i in 0..9000: all.push(pair(i))');
  const options = { budget: 5000, limits: { memory: 500_000 } };
  expect(ticksOf(program, { budget: 5000 }).error).toBeUndefined();
  const limited = ticksOf(program, options);
  expect(limited).toEqual(ticksOf(program, { ...options, translate: false }));
  expect(limited.error).toBe('limit');
});

function revocable() {
  const { proxy, revoke } = Proxy.revocable([1], {});
  return { variables: { list: proxy }, functions: { revoke } };
}

/** Each gives the options for one run, and notes in `seen` what the host's code is asked. */
const hosts = {
  'a getter changes its type': [
    'class Sub extends Gauge():\n    fn twice(): return this.level * 2\ng = new Sub()\nfor i in 0..1500: n = g.twice()',
    (seen) => {
      class Gauge {
        get level() {
          return seen.push('level') < 1400 ? 1 : '2';
        }
      }
      return { classes: { Gauge: { constructor: Gauge, properties: ['level'] } } };
    },
  ],
  '"in" asks for a getter': [
    'class Sub extends Gauge()\ng = new Sub()\nfor i in 0..1500: n = "level" in (i < 1400 and {} or g)',
    (seen) => {
      class Gauge {
        get level() {
          return seen.push('level');
        }
      }
      return { classes: { Gauge: { constructor: Gauge, properties: ['level'] } } };
    },
  ],
  'an object is frozen': [
    'fn put(o, i): o.x = i * 0.5\no = {x: 0}\nfor i in 0..1500:\n    if i == 1400: freeze(o)\n    put(o, i)',
    () => ({ functions: { freeze: Object.freeze } }),
    'security',
  ],
  'an argument that is not used is a revoked proxy': [
    'fn size(a, isWanted): return isWanted and a.length or 0\nfor i in 0..1500:\n' +
      '    if i == 1400: revoke()\n    n = size(list, i < 1400)',
    revocable,
  ],
  'a loop keeps a revoked proxy that it does not use': [
    'fn sum(o, most):\n    a = o.a\n    if a == null: return 0\n    for i in 0..most: n = a[0]\n' +
      'o = {a: list}\nfor i in 0..1500:\n    if i == 1400: revoke()\n    sum(o, i < 1400 and 2 or 0)',
    revocable,
  ],
  'a revoked proxy is used a line after it was fetched': [
    'fn size(all):\n    for a in all:\n        n = a.length\nall = [[i] for i in 0..1500]\nall[1400] = list\nrevoke()\nsize(all)',
    revocable,
    'io',
  ],
  'an element is a BigInt or a hole': [
    'n = 0\nfor item in items: n = n + item\nfor i in 0..items.length: n = n + items[i]\nprint(n)',
    () => ({
      variables: {
        items: Array.from({ length: 1500 }, (_, nth) => nth)
          .with(1300, 5n)
          .with(1400, undefined),
      },
    }),
  ],
};

test.each(Object.entries(hosts))(
  'the tiers agree, also in what they ask of the host, when %s',
  (_, [source, host, error]) => {
    const [translated, dispatched] = [true, false].map((translate) => {
      const seen = [];
      return { ...ticksOf(source, { ...host(seen), budget: 997, translate }), seen };
    });
    expect(translated).toEqual(dispatched);
    expect(translated.error).toBe(error);
  },
);

test("the tiers agree on a stranger's altered binary", () => {
  const source = readFileSync(new URL('fixtures/hot.luma', import.meta.url), 'utf8');
  const binary = Writer.write(Compiler.compile(source));
  const edit = fc.tuple(fc.integer({ min: 10, max: binary.length - 1 }), fc.oneof(fc.nat(12), fc.nat(255)));
  const options = { budget: 3000, limits: { memory: 1_000_000 } };
  let accepted = 0;
  fc.assert(
    fc.property(edit, ([at, byte]) => {
      const bytes = Buffer.from(binary.with(at, byte));
      bytes.writeUInt32LE(checksum(bytes.subarray(10)), 6);
      try {
        Reader.read(bytes);
      } catch (thrown) {
        if (thrown instanceof LumaFormatError) return;
        throw thrown;
      }
      accepted++;
      const [translated, dispatched] = [true, false].map((translate) =>
        ticksOf(Reader.read(bytes), { ...options, translate }, 22),
      );
      expect(translated).toEqual(dispatched);
    }),
    propertyRuns(80),
  );
  expect(accepted).toBeGreaterThan(8);
});
