import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyRuns, start } from '../../../../testing/luma.ts';
import { Compiler } from '../../../index.ts';
import { LONG_TEXT } from '../../../runtime/accounting/costs.ts';
import { listTranslations } from '../listing.ts';
import { quote } from './quote.ts';

const SYNTAX = ['"', "'", '`', '\\', '\n', '\r', '\u2028', '\u2029', '*/', '//', '$', '{', '}', ';', '\0', '\ud800'];
/** The generator writes these itself, and looks for some of them in what it has written. */
const OWN_WORDS = ['break ', 'return', 'realm', 'account', 'false', 'true', 'true && '];
const anyUnit = fc.nat(0xffff).map((code) => String.fromCharCode(code));
const text = fc.string({ unit: fc.oneof(anyUnit, fc.constantFrom(...SYNTAX, ...OWN_WORDS)) });
const read = (code) => new Function(`return ${code}`)();

test('a quoted constant reads back as itself', () => {
  const constant = fc.oneof(text, fc.double(), fc.boolean(), fc.constant(null));
  fc.assert(
    fc.property(constant, (value) => Object.is(read(quote(value)), value)),
    propertyRuns(1000),
  );
});

test('a quoted string holds only words, spaces and escapes', () => {
  fc.assert(
    fc.property(text, (value) => /^"([\w ]|\\u[\da-f]{4})*"$/.test(quote(value))),
    propertyRuns(1000),
  );
});

test('a negative number stays whole beside an operator', () => {
  expect(read(`2 -${quote(-1)} ** 2`)).toBe(1);
});

const HOT = `
fn names(o):
    o.KEY = "VALUE"
    return o.KEY == "VALUE" and "{o.KEY}" + "VALUE"
o = {}
for i in 0..1000:
    last = names(o)
print(last, o)`;

/** What a stranger's binary can hold, and no source can spell: any text as a key, or as the name of anything. */
function withText(key, value) {
  const program = Compiler.compile(HOT);
  program.constants = program.constants.map((each) => ({ KEY: key, VALUE: value })[each] ?? each);
  program.routines = program.routines.map((routine) => ({ ...routine, name: routine.name.replace('names', key) }));
  program.globals = program.globals.map((name) => name.replace('names', () => key));
  return program;
}

test('any text in a hot key, name or constant stays text', () => {
  fc.assert(
    fc.property(text, text, (end, value) => {
      const key = `k${end.replaceAll('$', '')}`;
      const { vm, printed } = start(withText(key, value));
      vm.run();
      expect(printed).toEqual([value + value, { [key]: value }]);
    }),
    propertyRuns(60),
  );
});

test('outside its strings, generated code does not depend on the text', () => {
  const skeleton = (program) => listTranslations(program).replace(/"[\w \\]*"/g, '""');
  const [short, long] = ['k', 'k'.repeat(LONG_TEXT)].map((key) => skeleton(withText(key, 'v')));
  fc.assert(
    fc.property(text, text, (end, value) => {
      const key = `k${end.replaceAll('$', '')}`;
      // A long key costs budget, so its instruction is left to the dispatch loop.
      return skeleton(withText(key, value)) === (key.length < LONG_TEXT ? short : long);
    }),
    propertyRuns(100),
  );
});
