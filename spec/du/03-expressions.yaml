- id: number-forms
  rules: [numbers]
  source: |
    printl (1.50);
    printl (.5 + 2.);
    printl (1e3 + 0x10 + 0o10 + 0b10);
    printl (010);
  stdout: |
    1.5
    2.5
    1026
    10

- id: numbers-are-floats
  rules: [numbers]
  source: |
    printl (0.1 + 0.2);
    printl (1e21);
    printl (-0);
  stdout: |
    0.30000000000000004
    1e+21
    0

- id: both-quotes
  rules: [strings]
  source: |
    printl ("it's " + 'a "word"');
  stdout: |
    it's a "word"

- id: escapes
  rules: [strings]
  source: |
    printl ("\x41\u0042\u{43}\n\"\\\q");
  stdout: |
    ABC
    "\q

- id: separators-in-a-string
  rules: [strings]
  source: |
    if (true) { printl ("; ^ &^ *^ } )")^ };
  stdout: |
    ; ^ &^ *^ } )

- id: malformed-escape
  rules: [strings]
  source: |
    printl ("C:\users");
  stdout: ""
  error: { kind: syntax, line: 1 }

- id: unclosed-string
  rules: [strings]
  source: |
    printl ("one);
    printl ("two");
  stdout: ""
  error: { kind: syntax, line: 1 }

- id: constants
  rules: [constants]
  source: |
    printl (true);
    printl (false);
    printl (null);
  stdout: |
    true
    false
    null

- id: unset-variable-is-undefined
  rules: [variables]
  source: |
    printl ("" + @unset);
    printl (@unset + 1);
  stdout: |
    undefined
    NaN

- id: variables-inherit-nothing
  rules: [variables]
  source: |
    printl ("" + @toString);
  stdout: |
    undefined

- id: keys-and-indexes
  rules: [property-access]
  source: |
    approve user = Object {"tags": ["a", "bc"], "first name": "Ada"};
    printl (@user.tags[@user.tags.length - 1][1]);
    printl (@user["first name"].length);
  stdout: |
    c
    3

- id: missing-property-is-undefined
  rules: [property-access]
  source: |
    approve a = Array [1];
    printl ("" + @a[1] + @a[-1] + @a.size + (5).length);
  stdout: |
    undefinedundefinedundefinedundefined

- id: inherited-properties-are-hidden
  rules: [property-access]
  source: |
    approve a = Array [];
    printl ("" + @a.constructor + @a["__proto__"] + "x".charAt);
  stdout: |
    undefinedundefinedundefined

- id: property-of-undefined
  rules: [property-access]
  source: |
    approve a = Av 1 +
      @unset.key;
  stdout: ""
  error: { kind: type, line: 2 }

- id: property-of-null
  rules: [property-access]
  source: |
    printl (null[0]);
  stdout: ""
  error: { kind: type, line: 1 }

- id: math-rounding
  rules: [math]
  source: |
    printl (Math.ceil(1.2) + " " + Math.ceil(-1.7));
    printl (Math.floor(1.7) + " " + Math.floor(-1.2));
    printl (Math.trunc(1.7) + " " + Math.trunc(-1.7));
    printl (Math.round(1.2) + " " + Math.round(2.5) + " " + Math.round(-2.5));
  stdout: |
    2 -1
    1 -2
    1 -1
    1 3 -2

- id: math-abs-pow-sqrt
  rules: [math]
  source: |
    printl (Math.abs(-3) + " " + Math.pow(2, 5) + " " + Math.sqrt(81));
  stdout: |
    3 32 9

- id: math-min-and-max
  rules: [math]
  source: |
    printl (Math.min(4, 2, 3) + " " + Math.max(-4, -2, -3));
    printl (Math.min() + " " + Math.max());
  stdout: |
    2 -2
    Infinity -Infinity

- id: math-converts
  rules: [math]
  source: |
    printl (Math.max("10", 9) + " " + Math.abs("x") + " " + Math.abs() + " " + Math.pow(2));
  stdout: |
    10 NaN NaN NaN

- id: no-other-math
  rules: [math, no-other-javascript]
  source: |
    approve a = Av Math.random();
  stdout: ""
  error: { kind: syntax, line: 1 }

- id: arithmetic
  rules: [arithmetic]
  source: |
    printl (7 + 2 - 1);
    printl (7 * 2 / 4);
    printl (-7 % 4);
    printl (2 ** -1);
  stdout: |
    8
    3.5
    -3
    0.5

- id: division-by-zero
  rules: [arithmetic]
  source: |
    printl (-1 / 0);
    printl (0 / 0);
  stdout: |
    -Infinity
    NaN

- id: arithmetic-converts
  rules: [arithmetic]
  source: |
    printl ("6" * "7");
    printl (true + true + null);
    printl (+"3" + -"1");
  stdout: |
    42
    2
    2

- id: containers-join-as-text
  rules: [arithmetic]
  source: |
    approve a = Array [1, [2, null], b];
    approve o = Object {};
    printl (@a + @o);
  stdout: |
    1,2,,b[object Object]

- id: sum-after-text
  rules: [numbers-after-text]
  source: |
    approve a = Int 2;
    approve b = Int 2;
    approve c = Av "a+b: "+@a+@b;
    printl (@c);
  stdout: |
    a+b: 4

- id: each-run-is-its-own
  rules: [numbers-after-text]
  source: |
    printl (1 + 2 + "a" + 3 + 4 + "b" + 5);
  stdout: |
    3a7b5

- id: run-may-subtract
  rules: [numbers-after-text]
  source: |
    printl ("left: " + 10 - 2 * 3 - 5 + "!");
  stdout: |
    left: -1!

- id: digits-in-a-string-are-text
  rules: [numbers-after-text]
  source: |
    printl ("1" + 2 + "3" + "4");
  stdout: |
    1234

- id: only-numbers-make-a-run
  rules: [numbers-after-text]
  source: |
    printl ("a" + 1 + true + 2 + null);
  stdout: |
    a1true2null

- id: array-is-text-before-a-run
  rules: [numbers-after-text]
  source: |
    approve a = Array [x];
    printl (@a + 1 + 2);
  stdout: |
    x3

# No number is added to text here, so no run starts.
- id: subtracting-from-text-converts
  rules: [numbers-after-text]
  source: |
    printl ("10" - 2 + 3);
    printl (10 - "2" - 3);
  stdout: |
    11
    5

# From left to right; adding 0.2 and 0.3 first would give 0.6.
- id: no-run-without-text
  rules: [numbers-after-text]
  source: |
    printl (0.1 + 0.2 + 0.3);
  stdout: |
    0.6000000000000001

- id: parentheses-end-a-run
  rules: [numbers-after-text]
  source: |
    printl (("a" + 1) + 2);
  stdout: |
    a12

- id: run-in-a-row-that-starts-by-subtracting
  rules: [numbers-after-text]
  source: |
    printl (5 - 2 + " and " + 1 + 1);
  stdout: |
    3 and 2

- id: null-is-not-a-container
  rules: [numbers-after-text]
  source: |
    printl (null + 1 + 2);
  stdout: |
    3

- id: comparing-numbers
  rules: [comparison]
  source: |
    printl ((1 < 2) + " " + (2 < 2) + " " + (2 <= 2) + " " + (3 <= 2));
    printl ((2 > 1) + " " + (2 > 2) + " " + (2 >= 2) + " " + (2 >= 3));
  stdout: |
    true false true false
    true false true false

- id: comparing-text
  rules: [comparison]
  source: |
    printl ("10" < "9");
    printl ("10" < 9);
    printl ("Z" < "a");
  stdout: |
    true
    false
    true

- id: nan-has-no-order
  rules: [comparison]
  source: |
    printl (@unset <= 0 || @unset >= 0);
  stdout: |
    false

- id: text-beside-a-number-compares-as-a-number
  rules: [comparison]
  source: |
    printl ("10" > 9);
    printl (9 < "10");
    printl ("" >= false);
    printl (null >= "0");
  stdout: |
    true
    true
    true
    true

- id: at-least-is-not-equality
  rules: [comparison]
  source: |
    printl (3 >= 2);
    printl (2 >= 3);
    printl (null >= 0);
  stdout: |
    true
    false
    true

- id: loose-equality-converts
  rules: [equality]
  source: |
    printl (1 == "1");
    printl (0 != false);
    printl ("1" == "01");
  stdout: |
    true
    false
    false

- id: null-equals-only-undefined
  rules: [equality]
  source: |
    printl (@unset == null);
    printl (null == 0);
    printl ("" == null);
  stdout: |
    true
    false
    false

- id: strict-equality
  rules: [equality]
  source: |
    printl (1 === "1");
    printl (1 === 1);
    printl (@unset !== null);
  stdout: |
    false
    true
    true

- id: containers-are-equal-by-identity
  rules: [equality]
  source: |
    approve a = Array [1];
    approve b = Array [1];
    approve c = Av @a;
    printl ((@a == @b) + " " + (@a == @c) + " " + (@a == 1));
  stdout: |
    false true true

- id: inequality-converts-unless-strict
  rules: [equality]
  source: |
    printl (1 != "1");
    printl (1 != 2);
    printl (1 !== "1");
    printl (1 !== 1);
  stdout: |
    false
    true
    true
    false

- id: false-values
  rules: [truth]
  source: |
    printl (!false && !0 && !(0 / 0) && !"" && !null && !@unset);
  stdout: |
    true

- id: true-values
  rules: [truth]
  source: |
    approve empty = Array [];
    printl (!"0" || !"false" || !-1 || !@empty);
  stdout: |
    false

- id: logic-gives-an-operand
  rules: [logical-operators]
  source: |
    printl (0 && 1);
    printl (2 && 3);
    printl (0 || 4);
    printl (5 || 6);
    printl (0 ?? 7);
    printl (null ?? 8);
  stdout: |
    0
    3
    4
    5
    0
    8

- id: logic-stops-early
  rules: [logical-operators]
  source: |
    printl (false && @unset.key);
    printl (true || @unset.key);
  stdout: |
    false
    true

- id: only-one-branch-is-evaluated
  rules: [conditional-operator]
  source: |
    printl (1 ? "yes" : @unset.key);
    printl (0 ? @unset.key : "no");
  stdout: |
    yes
    no

- id: arithmetic-precedence
  rules: [precedence]
  source: |
    printl (1 + 2 * 3 ** 2);
    printl ((1 + 2) * 3);
  stdout: |
    19
    9

- id: logical-precedence
  rules: [precedence]
  source: |
    printl (true || false && false);
    printl (1 + 1 < 3 == true);
    printl (!0 + 1);
  stdout: |
    true
    true
    2

- id: grouping
  rules: [precedence]
  source: |
    printl (8 / 4 / 2);
    printl (2 ** 3 ** 2);
    printl (true ? 1 : false ? 2 : 3);
  stdout: |
    1
    512
    1

- id: prefix-before-power
  rules: [precedence]
  source: |
    approve a = Av -2 ** 2;
  stdout: ""
  error: { kind: syntax, line: 1 }

- id: coalescing-beside-or
  rules: [precedence]
  source: |
    approve a = Av null ?? 0 || 1;
  stdout: ""
  error: { kind: syntax, line: 1 }

- id: host-is-out-of-reach
  rules: [no-other-javascript]
  source: |
    approve a = Av process.exit(3);
  stdout: ""
  error: { kind: syntax, line: 1 }

- id: no-method-calls
  rules: [no-other-javascript]
  source: |
    approve a = Av "x".toUpperCase();
  stdout: ""
  error: { kind: syntax, line: 1 }

- id: no-assignment
  rules: [no-other-javascript]
  source: |
    if (@a = 1) { };
  stdout: ""
  error: { kind: syntax, line: 1 }

- id: no-array-literal
  rules: [no-other-javascript]
  source: |
    approve a = Av [1];
  stdout: ""
  error: { kind: syntax, line: 1 }

- id: no-increment
  rules: [no-other-javascript]
  source: |
    approve a = Int @a++;
  stdout: ""
  error: { kind: syntax, line: 1 }

- id: no-template-string
  rules: [no-other-javascript]
  source: |
    approve a = Av `n`;
  stdout: ""
  error: { kind: syntax, line: 1 }

- id: no-word-operators
  rules: [no-other-javascript]
  source: |
    if (true and true) { };
  stdout: ""
  error: { kind: syntax, line: 1 }
