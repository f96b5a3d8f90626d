import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import peggy from 'peggy';
import { describe, expect, test } from 'vitest';
import { evaluateExpression } from './expression.ts';
import { defaultLimits, Meter } from './limits.ts';
import { runParser } from './parser.ts';
import { Source } from './source.ts';

const shared = (source) => ({
  source,
  text: readFileSync(new URL(`../../grammar/${source}`, import.meta.url), 'utf8'),
});
const { parse } = peggy.generate([
  { source: 'test', text: 'Start = JsExpression\nJsAtom = JsName\nJsSpace = " "*' },
  shared('common.peggy'),
  shared('expression.peggy'),
]);

function evaluate(text, variables = {}, overrides = {}) {
  const source = new Source('test', text);
  const limits = { ...defaultLimits, ...overrides };
  const atom = (name) => variables[name];
  return evaluateExpression(runParser(parse, source, limits), { source, limits, meter: new Meter(limits), atom });
}

const attempt = (work, isSyntaxError) => {
  try {
    return work();
  } catch (thrown) {
    if (isSyntaxError(thrown)) return 'refused';
    throw thrown;
  }
};

test('any expression means what it means in JavaScript', () => {
  const variables = { unset: undefined, empty: [], one: [1], nested: [1, [null, 'a']], object: { a: 2 } };
  const literals = ['0', '1', '2.5', '.5e1', '0x1F', '""', '"1"', "'a\\n\\x41\\u{1F600}'", 'true', 'false', 'null'];
  const operators = '+ - * / % ** < <= > >= == != === !== && || ??'.split(' ');
  const { expression } = fc.letrec((tie) => {
    const joined = (...parts) => fc.tuple(...parts).map((pieces) => pieces.join(' '));
    const inner = tie('expression');
    return {
      expression: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(...literals, ...Object.keys(variables), 'object.a', 'nested[1].length', '"ab"[1]'),
        joined(inner, fc.constantFrom(...operators), inner),
        joined(inner, fc.constantFrom(...operators), inner),
        joined(fc.constantFrom('-', '+', '!'), inner),
        joined(fc.constant('('), inner, fc.constant(')')),
        joined(inner, fc.constant('?'), inner, fc.constant(':'), inner),
      ),
    };
  });
  const inJavaScript = (text) => new Function(...Object.keys(variables), `return ${text}`)(...Object.values(variables));
  const agrees = (text) => {
    const ours = attempt(
      () => evaluate(text, variables),
      ({ kind }) => kind === 'syntax',
    );
    const theirs = attempt(
      () => inJavaScript(text),
      (thrown) => thrown instanceof SyntaxError,
    );
    expect(ours).toBe(theirs);
  };
  fc.assert(fc.property(expression, agrees), { numRuns: 3000 });
});

describe('a value from outside', () => {
  const refuse = () => expect.unreachable();

  test('never has its own code called', () => {
    const x = Object.defineProperty({ valueOf: refuse, toString: refuse }, 'got', { get: refuse });
    expect(evaluate('x + "" + x.got + x * 1', { x })).toBe('[object Object]undefinedNaN');
  });

  test('shows nothing inherited, and nothing of a function', () => {
    expect(evaluate('x.constructor ?? "".constructor ?? f.prototype', { x: [], f: class {} })).toBeUndefined();
  });

  test('converts although JavaScript would refuse', () => {
    const variables = { bare: Object.create(null), big: 2n, symbol: Symbol('s') };
    expect(evaluate('bare + symbol + big * 2', variables)).toBe('[object Object]Symbol(s)4');
  });

  test('may hold itself', () => {
    const x = [1];
    x.push(x, 2);
    expect(evaluate('x + ""', { x })).toBe('1,,2');
  });
});

describe('a limit error ends', () => {
  const nest = (times, wrap) => Array.from({ length: times }).reduce(wrap, []);
  test.each([
    ['nested parentheses', '('.repeat(100_000)],
    ['nested prefixes', `${'!'.repeat(100_000)}1`],
    ['nested conditionals', `${'1?1:'.repeat(100_000)}1`],
    ['a long row', `1${'**1'.repeat(2000)}`],
    ['a long row of keys', `x${'.a'.repeat(2000)}`],
    ['the text of a deep array', 'x + ""', { x: nest(3000, (inner) => [inner]) }],
    ['the text of an array that doubles', 'x + ""', { x: nest(60, (inner) => [inner, inner]) }],
    ['a long string', '"ab" + "cd"', {}, { stringLength: 3 }],
  ])('%s', (_, text, variables, limits) => {
    expect(() => evaluate(text, variables, limits)).toThrow(expect.objectContaining({ kind: 'limit' }));
  });
});

test('the longest rows nest to the full depth', () => {
  expect(evaluate(`${'('.repeat(200)}0${`${'+1'.repeat(1000)})`.repeat(200)}`)).toBe(200_000);
});
