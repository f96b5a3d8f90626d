/** The JavaScript-like expression that two dialects share. Each supplies `atom`, and `container` for what has keys. */
import { type Grammar, words } from '../writer.ts';

export function javascript(sort: string): Grammar {
  return {
    digit: words('0 1 2 3 4 5 6 7 8 9'),
    expression: {
      sort,
      simplest: '1',
      leaves: [[5, '<digit>'], [6, '<atom>'], [2, '<quoted>'], '<js-constant>'],
      branches: [
        [6, '<operand> <js-arithmetic> <operand>'],
        [3, '<operand> <js-arithmetic> <operand> <js-arithmetic> <operand>'],
        [3, '<operand> <js-comparison> <operand>'],
        [2, '<operand> <js-operator> <operand> <js-operator> <operand>'],
        '<operand> <js-logic> <operand>',
        '<operand> ?? <operand>',
        [2, '<digit> <js-comparison> "<=digit>"'],
        '<atom> <js-comparison> <=atom>',
        [0.5, '<digit> ** <exponent> ** <exponent>'],
        [2, '<js-prefix><operand>'],
        [2, '<operand> ? <expression> : <expression>'],
        '<container>.<js-key>',
        '<container>[<expression>]',
        '<compound-atom>',
      ],
    },
    operand: [[2, '<digit>'], [2, '<atom>'], '<quoted>', [3, '(<expression>)']],
    quoted: ['"<js-text>"', "'<js-text>'"],
    'js-text': ['', 'a', 'b c', '7', '10', ' 2 ', ';', 'é', String.raw`\t\x41\u00e9\u{3A9}`, String.raw`\"\'\\`],
    'js-constant': words('true false null 1.5 .25 2. 1e3 0x1F 0b11 0o17 1e21'),
    'js-arithmetic': words('+ + + - - * * / %'),
    'js-comparison': words('< <= > >= == != === !=='),
    'js-logic': words('&& ||'),
    'js-operator': ['<js-arithmetic>', '<js-comparison>', '<js-logic>'],
    'js-prefix': words('- + !'),
    'js-key': words('length x y missing'),
    /** ECMAScript leaves the last digit of an inexact power open. */
    exponent: words('0 1 2'),
  };
}
