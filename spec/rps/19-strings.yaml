- id: upper-and-lower
  rules: [case-and-trimming]
  source: |
    log (to-upper "Café 1") (to-lower "CAFÉ 1")
  stdout: |
    CAFÉ 1
    café 1

- id: trim-both-ends-only
  rules: [case-and-trimming]
  source: |
    log stringify trim " \t a  b\n"
  stdout: |
    "a  b"

- id: to-lower-of-a-number
  rules: [case-and-trimming]
  source: |
    to-lower 5
  stdout: ""
  error: {kind: type, line: 1}

- id: trim-of-null
  rules: [case-and-trimming]
  source: |
    trim null
  stdout: ""
  error: {kind: type, line: 1}

- id: split-keeps-empty-pieces
  rules: [splitting-and-joining]
  source: |
    log stringify [split "." "a..b.", split "" "ab", split "," ""]
  stdout: |
    [["a","","b",""],["a","b"],[""]]

- id: split-by-pattern
  rules: [splitting-and-joining]
  source: |
    log stringify split (regexp "\\s+") "a  b\tc"
  stdout: |
    ["a","b","c"]

- id: split-a-number
  rules: [splitting-and-joining]
  source: |
    split "," 5
  stdout: ""
  error: {kind: type, line: 1}

- id: join-uses-the-text-of-elements
  rules: [splitting-and-joining]
  source: |
    log stringify [join "-" [1, null, [2, 3], "a"], join "-" []]
  stdout: |
    ["1--2,3-a",""]

- id: join-a-string
  rules: [splitting-and-joining]
  source: |
    join "-" "abc"
  stdout: ""
  error: {kind: type, line: 1}

- id: regexp-shows-its-pattern
  rules: [regular-expressions]
  source: |
    log regexp "\\d+"
  stdout: |
    /\d+/

- id: regexp-has-no-flags
  rules: [regular-expressions]
  source: |
    log map (test (regexp "^b")) ["b", "B", "a\nb"]
  stdout: |
    true,false,false

- id: malformed-pattern
  rules: [regular-expressions]
  source: |
    regexp "("
  stdout: ""
  error: {kind: range, line: 1}

- id: regexp-of-a-number
  rules: [regular-expressions]
  source: |
    regexp 5
  stdout: ""
  error: {kind: type, line: 1}

- id: test-matches-anywhere
  rules: [matching]
  source: |
    log map (test (regexp "\\d")) ["a1b", "1", "ab"]
  stdout: |
    true,true,false

- id: test-needs-a-regexp
  rules: [matching]
  source: |
    test "a" "a"
  stdout: ""
  error: {kind: type, line: 1}

- id: test-of-a-number
  rules: [matching]
  source: |
    test (regexp "5") 5
  stdout: ""
  error: {kind: type, line: 1}

- id: match-gives-first-match-and-groups
  rules: [matching]
  source: |
    log stringify match (regexp "(\\d)(\\d)") "a12 b34"
  stdout: |
    ["12","1","2"]

- id: no-match-is-an-empty-list
  rules: [matching]
  source: |
    log stringify match (regexp "\\d") "ab"
  stdout: |
    []

- id: replace-only-the-first
  rules: [replacing]
  source: |
    log (replace "." "!" "a.b.c") (replace (regexp "\\d") "#" "a1b2") (replace "x" "y" "abc")
  stdout: |
    a!b.c
    a#b2
    abc

- id: replacement-refers-to-groups
  rules: [replacing]
  source: |
    log replace (regexp "(\\w)-(\\w)") "$2$1 [$&]" "a-b"
  stdout: |
    ba [a-b]

- id: replacement-function
  rules: [replacing]
  source: |
    log replace (regexp "-(\\w)") ($all, $letter)=>(to-upper $letter) "first-name"
  stdout: |
    firstName

- id: replacement-function-gets-no-object-of-groups
  rules: [replacing]
  source: |
    log replace (regexp "(?<digit>\\d)") (...$given)=>(stringify $given) "a1"
  stdout: |
    a["1","1",1,"a1"]

- id: replace-in-a-list
  rules: [replacing]
  source: |
    replace "a" "b" ["a"]
  stdout: ""
  error: {kind: type, line: 1}

- id: stringify-is-compact
  rules: [json]
  source: |
    log stringify {b: [1.50, "x\ny", true], a: null}
  stdout: |
    {"b":[1.5,"x\ny",true],"a":null}

- id: stringify-ignores-surplus
  rules: [json]
  source: |
    log stringify {a: 1} null 2
  stdout: |
    {"a":1}

- id: stringify-what-json-lacks
  rules: [json]
  source: |
    log stringify [divide 0 0, divide 1 0, head [], (inc), Red]
    log stringify {a: head [], b: (inc), c: Red, d: 1}
  stdout: |
    [null,null,null,null,null]
    {"d":1}

- id: stringify-nothing-gives-undefined
  rules: [json]
  source: |
    log [type stringify (head []), type stringify (inc)]
  stdout: |
    Undefined,Undefined

- id: to-string-sorts-keys
  rules: [readable-form]
  source: |
    log to-string {b: [1, "x"], a: null, c: {}}
  stdout: |
    {"a": null, "b": [1, "x"], "c": {}}

- id: to-string-quotes-strings
  rules: [readable-form]
  source: |
    log to-string 'say "hi"\n'
  stdout: |
    "say \"hi\"\n"

- id: to-string-of-other-values
  rules: [readable-form]
  source: |
    log to-string [head [], -0, true, regexp "a", Red]
  stdout: |
    [undefined, -0, true, /a/, Symbol(red)]

- id: match-knows-its-place-and-named-groups
  rules: [matching]
  source: |
    log stringify props ["index", "groups"] match (regexp "(?<n>[0-9]+)") "ab12"
  stdout: |
    [2,{"n":"12"}]

- id: named-groups-are-an-ordinary-object
  rules: [matching]
  source: |
    log equals {digit: "1"} prop "groups" match (regexp "(?<digit>\\d)") "a1"
  stdout: |
    true

- id: groups-are-undefined-without-names
  rules: [matching]
  source: |
    log type prop "groups" match (regexp "(\\d)") "a1"
  stdout: |
    Undefined
