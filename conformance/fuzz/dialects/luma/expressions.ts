/**
 * Luma's expressions. A name always holds one sort of value, whichever variable it means at the time:
 * `a b c` numbers, `s t` strings, `xs ys` arrays of at least two numbers, `o p` objects with the numbers `x` and `y`,
 * `g` a function that calls no other, and `z` anything. A "number" may be null, as a missing argument is.
 */
import { textOf } from '../../draft.ts';
import { type Grammar, listOf, type Production, type Writer, words } from '../../writer.ts';

/** Half of the variables of loops hide a variable that is in use. */
export function withLoopVariable(writer: Writer): Writer {
  const name = textOf(writer.write('<loop-name>'));
  return writer.with({ variable: [name], outer: [() => writer.write('<items>')] }).plus({ 'number-name': [[3, name]] });
}

/** Errors name lines, so a list is now and then spread over several. */
function spread(name: string, least: number, most: number): Production[] {
  return [(writer) => writer.list(name, [least, most], { separator: writer.dice.chance(0.15) ? ',\n  ' : ', ' })];
}

export const expressions: Grammar = {
  digit: words('0 1 2 3 4 5 6 7 8 9'),
  small: words('0 1 2 3'),
  'odd-number': words('1.5 .25 5. 1e3 2.5E-2 1_000 2147483647 4294967296 9007199254740991 1e21 0.1 -0'),
  'number-name': words('a b c'),
  /** These start as nobody's, so whether they are global or local depends on what has run. */
  'loose-name': words('u v'),
  'loop-name': words('a b i j u'),
  'string-name': words('s t'),
  'array-name': words('xs ys'),
  'object-name': words('o p'),
  'leaf-function': words('note twice'),
  /** Where a line may break, inside brackets. */
  gap: [[8, ' '], '\n  '],
  arguments: spread('number', 1, 3),
  values: spread('value', 0, 3),

  // What a scope supplies.
  'read-only': [],
  'string-variable': [],
  property: [],
  self: [],
  call: [],
  'function-name': [],
  instance: [],
  'instance-name': [],
  'class-name': [],
  'host-call': [],
  fault: [],

  number: {
    sort: 'value/number',
    simplest: '1',
    leaves: [
      [6, '<digit>'],
      [10, '<number-name>'],
      [3, '<read-only>'],
      [3, '<property>'],
      '<element>',
      [0.3, '<odd-number>'],
    ],
    branches: [
      [6, '<number> <arithmetic> <number>'],
      [3, '(<number><gap><arithmetic> <number>)'],
      [2, '<number> <by-constant>'],
      '-<number>',
      [0.3, '<small> ^ <small> ^ <small>'],
      [0.3, '-(<number> and 2 or 4) ^ -<small>'],
      [0.2, '<number> <division> <number>'],
      [4, '(<number-target> =<gap><number>)'],
      [2, '(<number-name> <arithmetic> (<=number-name> = <number>) <arithmetic> <=number-name>)'],
      [2, '(<number> <logic> <number>)'],
      [0.5, '((<condition>) and (<loose-name> = <number>) or (<=loose-name> = <number>)) + <=loose-name>'],
      '(<condition> and <number> or <number>)',
      [2, 'note(<number>)'],
      [6, '<call>'],
      [2, '<host-call>'],
      [0.5, 'use(<function-name>, <number>)'],
      [0.5, '[<function-name>][0](<arguments>)'],
      [0.3, '{op: <function-name>}.op(<arguments>)'],
      [0.5, '<callee>(<arguments>)'],
      [2, '<array>[<index>]'],
      '(<object><gap>.<key>)',
      '<instance>.<method>(<arguments>)',
      [0.5, '<instance>[<string-name> = "<method>"](<arguments>)'],
      [0.5, '<object>[<computed-key>]'],
      [0.5, '<instance>.x'],
      '<list>.<size>',
      [0.5, '<list>.indexOf(<arguments>)'],
      [0.5, '<string>.length'],
      '(<array-name>.length < 7 and <=array-name>.<grow>(<number>) or 0)',
      '(<array-name>.length > 2 and <=array-name>.<take>() or 0)',
      [0.5, '<fault>'],
    ],
  },
  arithmetic: [[3, '+'], [2, '-'], '*'],
  'by-constant': ['% 7', '% 3', '/ 2', '* 2', '+ 1', '- 1', '% -4'],
  division: words('/ %'),
  logic: words('and or && ||'),
  callee: ['g', '(g = <leaf-function>)', '(<condition> and twice or g)'],
  key: words('x y'),
  'computed-key': ['(<condition>) and "x" or "y"', '<string-name> = "<key>"', '["<key>"]'],
  method: words('get put'),
  size: words('length size'),
  grow: words('push unshift'),
  take: words('pop shift'),
  index: [[3, '0'], [3, '1'], '"1"', [2, '<number> and 1 or 0'], '<number-name> = 1'],
  element: [
    '<array-name>[0]',
    '<array-name>[<=array-name>.length - 1]',
    '<object-name>.<key>',
    '<object-name>["<key>"]',
  ],
  'number-target': [
    [8, '<number-name>'],
    [2, '<property>'],
    '<element>',
    '<array>[<index>]',
    '<object>.<key>',
    [0.5, '<object>[<computed-key>]'],
    '<loose-name>',
  ],

  condition: {
    sort: 'value/condition',
    simplest: 'true',
    leaves: [[6, '<number-name> <comparison> <digit>'], '<number-name> % 2 == 0', '<number-name>', 'true', 'false'],
    branches: [
      [6, '<number> <comparison> <number>'],
      [2, '(<value>) <comparison> (<value>)'],
      '<string> <comparison> <string>',
      '<number-name> <comparison> "{<=number-name>}"',
      '<number-name> <comparison> (<=number-name> = <number>)',
      [4, '<condition> <logic> <condition>'],
      [2, '(<condition><gap><logic> <condition>)'],
      [2, '<not>(<condition>)'],
      '<not><number>',
      '(<value>)',
      '<number> <in> <list>',
      [0.5, '<number> <in> 0..<digit>'],
      [0.5, '<string> <in> <string>'],
      [0.5, '"<member>" <in> <object>'],
      [0.5, '"<member>" <in> <instance>'],
      '<instance> is <class-name>',
      [0.3, '(<value>) is <class-name>'],
    ],
  },
  comparison: words('< <= > >= == !='),
  not: ['not ', '!'],
  in: ['in', 'not in'],
  member: words('x y w get put toString'),

  string: {
    sort: 'value/string',
    simplest: '"a"',
    leaves: [[2, '"<text>"'], "'<text>'", [3, '<string-name>'], [2, '<string-variable>']],
    branches: [
      [3, '"<text>{<value>}<text>"'],
      "'{<value>}{<value>}'",
      [0.5, '"\n  <text>{<number>}\n    <text>\n  "'],
      [2, '(<string> + (<value>))'],
      '(<number> + <string>)',
      '(<string-name> = <string>.substring(0, 9))',
      '<string>.<string-method>()',
      '<string>.substring(<arguments>)',
      [0.5, '(<string> + "!")[0]'],
      '<list>.join(<separator>)',
      [0.5, '(<number> + 0).toFixed(<small>)'],
      [0.5, '<digit>7 .toString(<radix>)'],
    ],
  },
  text: ['', 'a', 'ab', 'B c', ' x ', '7', '10', 'É', '%d', '// no', '}', String.raw`\n`, String.raw`\t\"\'\\\{\}\d`],
  'string-method': words('toUpperCase toLowerCase trim'),
  separator: ['', '"-"', '<string>'],
  radix: ['', '2', '16'],

  array: {
    sort: 'value/list/array',
    simplest: '[1, 2]',
    leaves: [[5, '<array-name>'], '[<digit>, <number-name>]', '(<small>..5)'],
    branches: [
      [3, '[<number>,<gap><number>]'],
      '[<number>, <number>,<gap><number>,]',
      [3, (writer) => comprehension(writer.with({ items: ['<array>'] }), '[<number><gap>for <variable> in <outer>]')],
      '(<array-name> = <array>)',
      '<array>.reverse()',
      '<array>.sort()',
      '<array>.slice(-2)',
    ],
  },

  /** An array of numbers that may be empty. */
  list: {
    sort: 'value/list',
    simplest: '[]',
    leaves: [[4, '<array-name>'], '[]', '(<range>)'],
    branches: [
      [4, '<array>'],
      '[<arguments>]',
      [2, (writer) => comprehension(writer, '[<number> for <variable> in <outer>]')],
      '<list>.slice(<arguments>)',
      '<list>.slice().splice(<arguments>)',
      '<array-name>.splice(<index>, 1, <number>)',
    ],
  },
  range: [
    [4, '0..<small>'],
    '-1..2',
    '0.5..3',
    '<small>..3',
    '0..(<number>) % 4',
    '(<number>) % 2..(<number>) % 2 + 2',
  ],
  items: [
    [3, '<range>'],
    [2, '<list>'],
  ],

  object: {
    sort: 'value/object',
    simplest: '{x: 1, y: 2}',
    leaves: [[5, '<object-name>'], '{x: <digit>, y: <number-name>}'],
    branches: [
      [2, '{x: <number>,<gap>y: <number>}'],
      '{"y": <number><gap>x: <number>, x: <number>,}',
      '{"k{<number>}": <number>, x: <number>, "2": 0, y: <number>}',
      '{key: <number> for key in ["y", "x"]}',
      '(<object-name> = <object>)',
    ],
  },

  value: {
    sort: 'value',
    simplest: '1',
    leaves: [[4, '<number>'], '<string>', '<list>', '<object>', 'z', [0.5, 'null'], '<instance-name>', [0.2, 'g']],
    branches: [
      [8, '<number>'],
      [2, '<condition>'],
      [2, '<string>'],
      [2, '<list>'],
      '<object>',
      [2, '<instance>'],
      [0.2, '<class-name>'],
      [0.2, '<instance>.<method>'],
      '<self>',
      '[<values>]',
      [0.5, '[<values>].sort()'],
      [0.5, '{<entries>}'],
      '(<value>) <any-operator> (<value>)',
      [0.3, '-(<value>)'],
      [0.5, '(z = <value>)'],
      (writer) => comprehension(writer, '[<value> for <variable> in <outer>]'),
      (writer) => comprehension(writer, '{<variable>: <value><gap>for <variable> in <outer>}'),
      [
        0.5,
        (writer) =>
          writer.plus({ 'string-variable': ['ch'] }).write('[<value> for ch in <string-name>.substring(0, 3)]'),
      ],
    ],
  },
  entries: listOf('entry', 0, 3),
  entry: ['<member>: <value>', '"<text>": <value>'],
  'any-operator': words('+ + - * / % and or'),
};

function comprehension(writer: Writer, template: string) {
  return withLoopVariable(writer).write(template);
}

/** Each fails, or is likely to, when it is evaluated, after its operands have had their effects. */
export const faults: Production[] = [
  'missing',
  [4, '<loose-name>'],
  '(<value>)[<value>]',
  '([<values>][<value>] = <number>)',
  '((<value>) in (<value>))',
  '[i for i in <value>]',
  '[<instance>.<method>][0](<arguments>)',
  'missing(<arguments>)',
  '<number-name>(<arguments>)',
  '(<number>)(<arguments>)',
  '(<array><gap>[<bad-index>])',
  '(<array>[<bad-index>]<gap>= <number>)',
  '(<array-name>.length = <number>)',
  '(<object><gap>.missing)',
  '(<object>.missing<gap>(<arguments>))',
  '(<object>.x<gap>(<arguments>))',
  '(<object><gap>[<forbidden>])',
  '(<object>[<forbidden>] =<gap><number>)',
  '{x: <number>,<gap>apply: <number>}',
  '(null<gap>.x = <number>)',
  '(<value>).missing',
  '<string>[99]',
  '<array>.push',
  '<array>.sort(<number>)',
  '(<number> + 0).toFixed(<gap>101)',
  '(<number><gap>in <number>)',
  '(<object><gap>is <number>)',
  '(<number><gap>..<string>)',
  '[<number><gap>for i in <object>]',
  '[i for i in <string><gap>..<number>]',
  '(<gap>new <number-name>(<arguments>))',
  '<class-name>(<arguments>)',
  '<instance>.missing(<arguments>)',
];

export const faultParts: Grammar = {
  'bad-index': ['-1', '0.5', '"01"', '<number> - 99'],
  forbidden: ['"constructor"', '["__proto__"]', '"ca" + "ll"'],
};
