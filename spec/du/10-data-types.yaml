- id: list-is-an-object-and-variables
  rules: [list]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "List", "from": "#List"}]}
    main.du: |
      mother List true;
      approve pair = List [4, 5];
      call variable @;
  stdout: |
    { pair0: 4, pair1: 5, pair: { pair0: 4, pair1: 5 } }

- id: empty-list
  rules: [list]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "List", "from": "#List"}]}
    main.du: |
      mother List true;
      approve a = List [];
      call variable @;
  stdout: |
    { a: {} }

- id: list-elements-are-read-before-any-is-set
  rules: [list]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "List", "from": "#List"}]}
    main.du: |
      mother List true;
      approve a = List [1, 2];
      approve a = List [@a1, @a0];
      call variable v a;
  stdout: |
    { a0: 2, a1: 1 }

- id: list-variables-outlive-the-block
  rules: [list, block-variables]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "List", "from": "#List"}]}
    main.du: |
      mother List true;
      if (true) { approve a = List [1]^ };
      call variable @;
  stdout: |
    { a0: 1 }

- id: list-needs-brackets
  rules: [list]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "List", "from": "#List"}]}
    main.du: |
      mother List true;
      approve a = List 1, 2;
  stdout: ""
  error: { kind: module, line: 2, file: main.du }

- id: list-keeps-a-variables-value
  rules: [list-elements]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "List", "from": "#List"}]}
    main.du: |
      mother List true;
      approve n = Int 1;
      approve inner = Array [x];
      approve a = List [@n,@inner, [@n]];
      call variable v a;
  stdout: |
    { a0: 1, a1: [ 'x' ], a2: [ 1 ] }

- id: list-replaces-references-in-bare-words
  rules: [list-elements]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "List", "from": "#List"}]}
    main.du: |
      // note;
      mother List true;
      approve n = Int 1;
      approve a = List [@n apple, no @n, ! 0, "@n, quoted", true];
      call variable v a;
  stdout: |
    { a0: '1 apple', a1: 'no 1', a2: 'note', a3: '@n, quoted', a4: true }

- id: bare-word-needs-its-at-sign
  rules: [list-elements]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "List", "from": "#List"}]}
    main.du: |
      mother List true;
      approve at = Int 1;
      approve a = List [cat];
      printl (@a0);
  stdout: |
    cat

- id: regex-matches-anywhere
  rules: [regex-test]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "regex", "from": "#regex-test"}]}
    main.du: |
      mother regex true;
      approve a = regex /1/ gm 2121;
      approve b = regex /3/ gm 2121;
      call variable @;
  stdout: |
    { a: true, b: false }

- id: regex-flags
  rules: [regex-test]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "regex", "from": "#regex-test"}]}
    main.du: |
      mother regex true;
      approve a = regex /abc/ i ABC;
      approve b = regex /abc/ g ABC;
      call variable @;
  stdout: |
    { a: true, b: false }

- id: regex-text-has-references
  rules: [regex-test]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "regex", "from": "#regex-test"}]}
    main.du: |
      mother regex true;
      approve n = Int 42;
      approve a = regex /^\d+\sapples$/ g @n apples;
      printl (@a);
  stdout: |
    true

- id: regex-needs-flags
  rules: [regex-test]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "regex", "from": "#regex-test"}]}
    main.du: |
      mother regex true;
      approve a = regex /1/ 1212;
  stdout: ""
  error: { kind: module, line: 2, file: main.du }

- id: regex-with-only-a-pattern
  rules: [regex-test]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "regex", "from": "#regex-test"}]}
    main.du: |
      mother regex true;
      approve a = regex /1/;
  stdout: ""
  error: { kind: module, line: 2, file: main.du }

- id: pattern-between-slashes
  rules: [patterns]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "regex", "from": "#regex-test"}]}
    main.du: |
      mother regex true;
      approve a = regex /^a b\/ @c$/ g a b/ c;
      approve b = regex /^a b\/ @?c$/ g a b/ c;
      approve c = regex /x/ g y/ g z;
      call variable @;
  stdout: |
    { a: false, b: true, c: false }

- id: pattern-without-slashes
  rules: [patterns]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "regex", "from": "#regex-test"}]}
    main.du: |
      mother regex true;
      approve digits = String ^\d+$;
      approve a = regex a/b/ g xa/b/;
      approve b = regex @digits g 12;
      printl (@a + " " + @b);
  stdout: |
    true true

- id: malformed-pattern
  rules: [patterns]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "regex", "from": "#regex-test"}]}
    main.du: |
      mother regex true;
      approve a = regex /(/ g text;
  stdout: ""
  error: { kind: module, line: 2, file: main.du }

- id: new-calls-the-handler
  rules: [new]
  entry: Door.json
  files:
    Door.json: |
      {
        "call": ["main.du"],
        "module": [{"name": "m", "from": "./m.js"}],
        "dataType": [{"name": "new", "from": "#new"}]
      }
    main.du: |
      father m true;
      mother new true;
      m;
      approve n = Int 1;
      approve a = new Tag  two  @n;
      printl (@a);
    m.js: |
      module.exports = (body, mainpath, door, variable, comment, declare, modul, global) => {
        global.Tag = { open: '<', new(text) { return `${this.open}${text}>`; } };
      };
  stdout: |
    <two  1>

- id: new-before-registering
  rules: [new]
  entry: Door.json
  files:
    Door.json: |
      {
        "call": ["main.du"],
        "module": [{"name": "Sample", "from": "#Sample"}],
        "dataType": [{"name": "new", "from": "#new"}]
      }
    main.du: |
      father Sample true;
      mother new true;
      approve a = new Sample point;
  stdout: ""
  error: { kind: name, line: 3, file: main.du }

- id: new-of-something-that-is-no-handler
  rules: [new]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "new", "from": "#new"}]}
    main.du: |
      mother new true;
      approve a = new variable;
  stdout: ""
  error: { kind: name, line: 2, file: main.du }

- id: new-needs-a-name
  rules: [new]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "dataType": [{"name": "new", "from": "#new"}]}
    main.du: |
      mother new true;
      approve a = new;
  stdout: ""
  error: { kind: module, line: 2, file: main.du }

- id: handler-throws
  rules: [new]
  entry: Door.json
  files:
    Door.json: |
      {
        "call": ["main.du"],
        "module": [{"name": "m", "from": "./m.js"}],
        "dataType": [{"name": "new", "from": "#new"}]
      }
    main.du: |
      father m true;
      mother new true;
      m;
      approve a = new T;
    m.js: |
      module.exports = (...all) => { all[7].T = { new() { throw new Error('no'); } }; };
  stdout: ""
  error: { kind: module, line: 4, file: main.du }

- id: new-must-be-a-function
  rules: [new]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "module": [{"name": "m", "from": "./m.js"}], "dataType": [{"name": "new", "from": "#new"}]}
    main.du: |
      father m true;
      mother new true;
      m;
      approve a = new Upper text;
    m.js: |
      module.exports = (body, mainpath, door, variable, comment, declare, modul, global) => {
        global.Upper = { new: 'text' };
      };
  stdout: ""
  error: { kind: name, line: 4, file: main.du }

- id: handler-by-module-name
  rules: [handler-of-a-module]
  entry: Door.json
  files:
    Door.json: |
      {
        "call": ["main.du"],
        "module": [{"name": "newF", "from": "./m.js"}, {"name": "Sample", "from": "#Sample"}],
        "dataType": [{"name": "new", "from": "#new"}]
      }
    main.du: |
      mother new true;
      father newF true;
      father Sample true;
      newF;
      Sample;
      newF;
      approve a = new newF 1;
      printl (@a);
    m.js: |
      module.exports = (body, mainpath, door, variable, comment, declare, modul, global) => {
        global.newFunction ??= { new: (text) => text === '1' };
      };
  stdout: |
    true

- id: global-name-comes-first
  rules: [handler-of-a-module]
  entry: Door.json
  files:
    Door.json: |
      {
        "call": ["main.du"],
        "module": [{"name": "m", "from": "./m.js"}],
        "dataType": [{"name": "new", "from": "#new"}]
      }
    main.du: |
      mother new true;
      father m true;
      m;
      approve a = new m;
      printl (@a);
    m.js: |
      module.exports = (body, mainpath, door, variable, comment, declare, modul, global) => {
        global.m = { new: () => 'by name' };
        global.other = { new: () => 'by module' };
      };
  stdout: |
    by name

- id: sample-under-another-name
  rules: [handler-of-a-module, sample]
  entry: Door.json
  files:
    Door.json: |
      {
        "call": ["main.du"],
        "module": [{"name": "shape", "from": "#Sample"}],
        "dataType": [{"name": "new", "from": "#new"}]
      }
    main.du: |
      mother new true;
      father shape true;
      shape box (w);
      approve a = new shape box 1;
      approve b = new Sample box 2;
      call variable @;
  stdout: |
    { a: { w: '1' }, b: { w: '2' } }

- id: other-globals-do-not-hide-the-handler
  rules: [handler-of-a-module]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "module": [{"name": "m", "from": "./m.js"}], "dataType": [{"name": "new", "from": "#new"}]}
    main.du: |
      father m true;
      mother new true;
      m;
      approve a = new m text;
      printl (@a);
    m.js: |
      module.exports = (body, mainpath, door, variable, comment, declare, modul, global) => {
        global.Upper = { new: (text) => text.toUpperCase() };
        global.settings = {};
      };
  stdout: |
    TEXT

- id: templates-are-kept-and-replaced
  rules: [sample]
  entry: Door.json
  files:
    Door.json: |
      {
        "call": ["main.du"],
        "module": [{"name": "Sample", "from": "#Sample"}],
        "dataType": [{"name": "new", "from": "#new"}]
      }
    main.du: |
      mother new true;
      father Sample true;
      Sample none ();
      Sample p (x);
      Sample p( y,z );
      Sample;
      approve a = new Sample none;
      approve b = new Sample p 1 2;
      call variable @;
  stdout: |
    { a: {}, b: { y: '1', z: '2' } }

- id: template-needs-parentheses
  rules: [sample]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "module": [{"name": "Sample", "from": "#Sample"}]}
    main.du: |
      father Sample true;
      Sample point x, y;
  stdout: ""
  error: { kind: module, line: 2, file: main.du }

- id: template-keys-need-commas
  rules: [sample]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "module": [{"name": "Sample", "from": "#Sample"}]}
    main.du: |
      father Sample true;
      Sample point (x y);
  stdout: ""
  error: { kind: module, line: 2, file: main.du }

- id: javascript-calls-the-sample-handler
  rules: [sample]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "module": [{"name": "Sample", "from": "#Sample"}, {"name": "m", "from": "./m.js"}]}
    main.du: |
      father Sample true;
      father m true;
      Sample p (x, y);
      m;
    m.js: |
      module.exports = (...all) => console.log(JSON.stringify(all[7].Sample.new('p 1 2')));
  stdout: |
    {"x":"1","y":"2"}

- id: template-name-is-one-word
  rules: [sample]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "module": [{"name": "Sample", "from": "#Sample"}]}
    main.du: |
      father Sample true;
      Sample my point (x, y);
  stdout: ""
  error: { kind: module, line: 2, file: main.du }

- id: nothing-follows-a-template
  rules: [sample]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "module": [{"name": "Sample", "from": "#Sample"}]}
    main.du: |
      father Sample true;
      Sample point (x, y) z;
  stdout: ""
  error: { kind: module, line: 2, file: main.du }

- id: template-without-keys
  rules: [sample]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "module": [{"name": "Sample", "from": "#Sample"}], "dataType": [{"name": "new", "from": "#new"}]}
    main.du: |
      father Sample true;
      mother new true;
      Sample unit ( );
      approve a = new Sample unit;
      printl (@a);
  stdout: |
    {}

- id: values-are-strings
  rules: [filling-a-template]
  entry: Door.json
  files:
    Door.json: |
      {
        "call": ["main.du"],
        "module": [{"name": "Sample", "from": "#Sample"}],
        "dataType": [{"name": "new", "from": "#new"}]
      }
    main.du: |
      mother new true;
      father Sample true;
      Sample;
      Sample test (a, b, c);
      approve msg = new Sample test 1 2 3;
      call variable v msg;
  stdout: |
    { a: '1', b: '2', c: '3' }

- id: reference-fills-one-key
  rules: [filling-a-template]
  entry: Door.json
  files:
    Door.json: |
      {
        "call": ["main.du"],
        "module": [{"name": "Sample", "from": "#Sample"}],
        "dataType": [{"name": "new", "from": "#new"}]
      }
    main.du: |
      mother new true;
      father Sample true;
      Sample user (name, age);
      approve who = String Ada Lovelace;
      approve a = new Sample user @who 36;
      call variable v a;
  stdout: |
    { name: 'Ada Lovelace', age: '36' }

- id: missing-and-spare-values
  rules: [filling-a-template]
  entry: Door.json
  files:
    Door.json: |
      {
        "call": ["main.du"],
        "module": [{"name": "Sample", "from": "#Sample"}],
        "dataType": [{"name": "new", "from": "#new"}]
      }
    main.du: |
      mother new true;
      father Sample true;
      Sample p (x, y);
      approve a = new Sample p 1;
      approve b = new Sample p 1 2 3;
      call variable @;
  stdout: |
    { a: { x: '1', y: undefined }, b: { x: '1', y: '2' } }

- id: unknown-template
  rules: [filling-a-template]
  entry: Door.json
  files:
    Door.json: |
      {
        "call": ["main.du"],
        "module": [{"name": "Sample", "from": "#Sample"}],
        "dataType": [{"name": "new", "from": "#new"}]
      }
    main.du: |
      mother new true;
      father Sample true;
      Sample;
      approve a = new Sample point 1;
  stdout: ""
  error: { kind: name, line: 4, file: main.du }

- id: filling-needs-a-template-name
  rules: [filling-a-template]
  entry: Door.json
  files:
    Door.json: |
      {"call": ["main.du"], "module": [{"name": "Sample", "from": "#Sample"}], "dataType": [{"name": "new", "from": "#new"}]}
    main.du: |
      father Sample true;
      mother new true;
      Sample point (x, y);
      approve a = new Sample;
  stdout: ""
  error: { kind: name, line: 4, file: main.du }
