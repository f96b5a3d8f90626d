- id: endless-empty-loop
  rules: [steps]
  source: |
    while (true) { };
  limits: { steps: 1000 }
  stdout: ""
  error: { kind: limit, line: 1 }

# No expression is evaluated, and no more than four calls are ever in progress.
- id: statements-are-steps
  rules: [steps]
  source: |
    declare function a { }; declare function b { call function a*^ call function a*^ call function a }; declare function c { call function b*^ call function b*^ call function b }; call function c;
  limits: { steps: 8 }
  stdout: ""
  error: { kind: limit, line: 1 }

- id: array-values-are-steps
  rules: [steps]
  source: |
    approve a = Array [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
  limits: { steps: 6 }
  stdout: ""
  error: { kind: limit, line: 1 }

- id: endless-recursion
  rules: [call-depth]
  source: |
    declare function again {
      call function again*^
    };
    call function again;
  limits: { callDepth: 20 }
  stdout: ""
  error: { kind: limit, line: 2 }

- id: finished-calls-do-not-count
  rules: [call-depth]
  source: |
    declare function inner { printl (1) };
    declare function outer { call function inner*^ call function inner };
    call function outer;
  limits: { callDepth: 2 }
  stdout: |
    1
    1

- id: one-call-too-deep
  rules: [call-depth]
  source: |
    declare function inner { printl (1) };
    declare function outer { call function inner };
    call function outer;
  limits: { callDepth: 1 }
  stdout: ""
  error: { kind: limit, line: 2 }

- id: five-hundred-calls
  rules: [call-depth]
  source: |
    declare function down {
      approve n = Int @n + 1*^
      if (@n < 500) { call function down^ }*^
    };
    approve n = Int 0;
    call function down;
    printl (@n);
  stdout: |
    500

- id: nested-parentheses
  rules: [nesting]
  source: |
    printl (1);
    approve a = Int ((((((1))))));
  limits: { nesting: 4 }
  stdout: ""
  error: { kind: limit, line: 2 }

- id: nested-blocks
  rules: [nesting]
  source: |
    if (1) { if (1) { if (1) { } } };
  limits: { nesting: 2 }
  stdout: ""
  error: { kind: limit, line: 1 }

- id: nested-arrays
  rules: [nesting]
  source: |
    approve a = Array [[{"k": [1]}]];
  limits: { nesting: 3 }
  stdout: ""
  error: { kind: limit, line: 1 }

- id: neighbours-do-not-nest
  rules: [nesting]
  source: |
    if (1) { }; if (1) { approve a = Array [1]^ printl ((1) + (2)) };
  limits: { nesting: 2 }
  stdout: |
    3

- id: long-row
  rules: [nesting]
  source: |
    printl (1 + 1 + 1 + 1 + 1);
  limits: { chainLength: 3 }
  stdout: ""
  error: { kind: limit, line: 1 }

- id: doubling-string
  rules: [sizes]
  source: |
    approve s = String x;
    while (true) { approve s = Av @s + @s&^ };
  limits: { stringLength: 100 }
  stdout: ""
  error: { kind: limit, line: 2 }

- id: string-at-the-limit
  rules: [sizes]
  source: |
    approve a = String abcd;
    printl (@a);
    approve a = String abcde;
  limits: { stringLength: 4 }
  stdout: |
    abcd
  error: { kind: limit, line: 3 }

- id: long-words
  rules: [sizes]
  source: |
    approve a = String abcd;
    printl (@a @a @a);
  limits: { stringLength: 10 }
  stdout: ""
  error: { kind: limit, line: 2 }

- id: long-printed-array
  rules: [sizes]
  source: |
    approve a = Array [abcd, abcd, abcd];
    printl (@a);
  limits: { stringLength: 10 }
  stdout: ""
  error: { kind: limit, line: 2 }

- id: long-array
  rules: [sizes]
  source: |
    approve a = Array [1, 2];
    approve a = Array [[1, 2, 3]];
  limits: { arrayLength: 2 }
  stdout: ""
  error: { kind: limit, line: 2 }

- id: long-comment-list
  rules: [sizes]
  source: |
    // one
    // two
    // three
  limits: { arrayLength: 2 }
  stdout: ""
  error: { kind: limit, line: 3 }

- id: deep-value
  rules: [sizes]
  source: |
    approve a = Array [[[[1]]]];
    call variable v a;
  limits: { valueDepth: 2 }
  stdout: ""
  error: { kind: limit, line: 2 }

- id: endless-output
  rules: [sizes]
  source: |
    while (1==1) { printl (1)&^ };
  limits: { outputBytes: 6 }
  stdout: |
    1
    1
    1
  error: { kind: limit, line: 1 }

- id: module-statement-is-twenty-steps
  rules: [steps]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "module": [{"name": "Number", "from": "#Number"}]}
    main.du: |
      father Number true;
      Number transform n 1;
      call variable v n;
      call variable v n;
  limits: { steps: 24 }
  stdout: |
    1
  error: { kind: limit, line: 4, file: main.du }

- id: nested-list
  rules: [nesting]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "List", "from": "#List"}]}
    main.du: |
      mother List true;
      approve a = List [[[[1]]]];
  limits: { nesting: 3 }
  stdout: ""
  error: { kind: limit, line: 2, file: main.du }

- id: nested-manifest
  rules: [nesting]
  entry: Door.json
  files:
    Door.json: |
      {"call": [], "notes": [[[1]]]}
  limits: { nesting: 3 }
  stdout: ""
  error: { kind: limit, line: 1 }

- id: blocks-are-not-calls
  rules: [call-depth]
  source: |
    declare function down {
      approve n = Int @n + 1*^
      while (@n < 500) { if (1) { if (1) { if (1) { if (1) { if (1) { call function down } } } } } }*^
    };
    approve n = Int 0;
    call function down;
    printl (@n);
  stdout: |
    500

- id: value-that-doubles
  rules: [sizes]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "List", "from": "#List"}]}
    main.du: |
      mother List true;
      approve a = Int 0;
      approve n = Int 60;
      while (@n) { approve a = List [@a, @a]&^ approve n = Int @n - 1 };
      call variable v a;
  limits: { stringLength: 100000 }
  stdout: ""
  error: { kind: limit, line: 5, file: main.du }

- id: long-string-literal
  rules: [sizes]
  source: |
    approve a = Av "abc";
    approve b = Av "abcd";
  limits: { stringLength: 3 }
  stdout: ""
  error: { kind: limit, line: 2 }

- id: joining-fails-at-its-row
  rules: [sizes]
  source: |
    approve a = Av "ab";
    approve b = Av @a + @a;
  limits: { stringLength: 3 }
  stdout: ""
  error: { kind: limit, line: 2 }

- id: deep-array-in-an-operator
  rules: [sizes]
  source: |
    approve a = Array [[1]];
    printl (@a == "1");
    approve b = Array [[[1]]];
    printl (@b == "1");
  limits: { valueDepth: 2 }
  stdout: |
    true
  error: { kind: limit, line: 4 }

- id: called-file-too-large
  rules: [sizes]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"]}
    main.du: |
      printl ("a line that is longer than the limit allows");
  limits: { sourceBytes: 30 }
  stdout: ""
  error: { kind: limit, line: 1, file: main.du }

# The statement, its operand, and two steps for nine characters.
- id: printed-text-is-steps
  rules: [steps]
  source: |
    printl ("12345678");
    printl ("12345678");
  limits: { steps: 7 }
  stdout: |
    12345678
  error: { kind: limit, line: 2 }

- id: file-that-doubles
  rules: [steps]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "module": [{"name": "fs", "from": "#fs"}]}
    main.du: |
      father fs true;
      approve s = String 0123456789;
      while (@s.length < 10000) { fs writeFile s.txt @s @s&^ fs readFile s.txt s };
  limits: { steps: 1000 }
  stdout: ""
  error: { kind: limit, line: 3, file: main.du }
