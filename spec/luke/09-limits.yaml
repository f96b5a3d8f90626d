- id: nesting-at-the-limit
  rules: [nesting]
  source: print {(a) (b)}
  limits: { nesting: 2 }
  stdout: |
    {(a) (b)}

- id: nesting-past-the-limit
  rules: [nesting]
  source: |
    print one;
    print {({a})};
  limits: { nesting: 2 }
  stdout: ""
  error: { kind: limit, line: 2 }

- id: limits-hold-inside-a-body
  rules: [nesting]
  source: |
    func f () {
      print {{a}};
    };
  limits: { nesting: 2 }
  stdout: ""
  error: { kind: limit, line: 2 }

- id: chain-past-the-limit
  rules: [chain-length]
  source: |
    use m.js;
    go go go;
    go go go go;
  files: &go
    m.js: |
      exports.$ = { m: { go: { follow: ['$go'], method: () => console.log('go') } } };
  limits: { chainLength: 2 }
  stdout: |
    go
    go
    go
  error: { kind: limit, line: 3 }

- id: endless-recursion
  rules: [call-depth]
  source: |
    func f () {
      f()
    };
    f();
  stdout: ""
  error: { kind: limit, line: 2 }

- id: includes-count-as-calls
  rules: [call-depth]
  source: |
    func f () {include a.luke};
    f();
  files:
    a.luke: print a; include b.luke
    b.luke: print b
  limits: { callDepth: 2 }
  stdout: |
    a
  error: { kind: limit, line: 1, file: a.luke }

- id: finished-calls-do-not-count
  rules: [call-depth]
  source: |
    func f () {print a};
    f(); f();
  limits: { callDepth: 1 }
  stdout: |
    a
    a

- id: each-statement-is-a-step
  rules: [steps]
  source: |
    func twice () {print a; print b};
    twice();
    print c;
  limits: { steps: 4 }
  stdout: |
    a
    b
  error: { kind: limit, line: 3 }

- id: too-many-steps
  rules: [steps]
  source: |
    func a () {b(); b(); b(); b()}; func b () {c(); c(); c(); c()}; func c () {var x 1; var x 2}; a();
  limits: { steps: 10 }
  stdout: ""
  error: { kind: limit, line: 1 }

- id: remote-file-too-large
  rules: [sizes]
  source: include https://example.com/a
  http:
    https://example.com/a: { body: print "a line that is longer than the limit allows" }
  limits: { sourceBytes: 40 }
  stdout: ""
  error: { kind: limit, line: 1, file: https://example.com/a }

- id: local-file-too-large
  rules: [sizes]
  source: include a
  files:
    a: print "a line that is longer than the limit allows"
  limits: { sourceBytes: 10 }
  stdout: ""
  error: { kind: limit, line: 1, file: a }

- id: module-prints-too-much
  rules: [sizes]
  source: |
    use m.js;
    go go;
  files: *go
  limits: { outputBytes: 4 }
  stdout: |
    go
  error: { kind: limit, line: 2 }

- id: include-is-fifty-steps
  rules: [steps]
  source: |
    include a.luke;
    print b;
  files:
    a.luke: print a
  limits: { steps: 51 }
  stdout: |
    a
  error: { kind: limit, line: 2 }
