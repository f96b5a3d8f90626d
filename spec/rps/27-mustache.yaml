- id: five-characters-are-escaped
  rules: [tags]
  source: |
    log hogan "{{x}}" {x: "&<>\"'/=`"}
  stdout: |
    &amp;&lt;&gt;&quot;&#39;/=`

- id: unescaped-tags
  rules: [tags]
  source: |
    log hogan "{{{x}}} {{&x}}" {x: "<b>"}
  stdout: |
    <b> <b>

- id: values-become-their-text
  rules: [tags]
  source: |
    log hogan "{{a}}|{{b}}|{{c}}|{{d}}|{{e}}" {a: 0, b: false, c: null, d: [1, 2], e: {toString: 1}}
  stdout: |
    0|false||1,2|[object Object]

- id: comments-and-partials-give-nothing
  rules: [tags]
  source: |
    log hogan "a{{! note }}{{> part}}b" {part: 1}
  stdout: |
    ab

- id: marks-changed-in-the-template
  rules: [tags]
  source: |
    log hogan "{{=<% %>=}}<%x%> {{x}}" {x: 1}
  stdout: |
    1 {{x}}

- id: marks-changed-by-option
  rules: [tags]
  source: |
    log hogan --delimiters="[ ]" "[x] {{x}}" {x: 1}
  stdout: |
    1 {{x}}

- id: spaces-around-the-marks
  rules: [tags]
  source: |
    log hogan --delimiters=" <%   %> " "<%a%>" {a: 1}
  stdout: |
    1

- id: marks-are-one-string
  rules: [tags, options-of-a-module]
  source: |
    hogan --delimiters=["<%", "%>"] "<%a%>" {a: 1}
  stdout: ""
  error: {kind: type, line: 1}

- id: section-over-a-list
  rules: [sections]
  source: |
    log hogan "{{#xs}}<{{.}}>{{/xs}}" {xs: [1, 0]}
  stdout: |
    <1><0>

- id: section-over-one-value
  rules: [sections]
  source: |
    log hogan "{{#user}}{{name}}{{/user}}" {user: {name: "Ada"}}
  stdout: |
    Ada

- id: section-and-its-inverse
  rules: [sections]
  source: |
    log map ($x)=>(hogan "{{#x}}yes{{/x}}{{^x}}no{{/x}}" {x: $x}) [true, [0], false, [], "", 0, null]
  stdout: |
    yes,yes,no,no,no,no,no

- id: standalone-tags-leave-no-line
  rules: [sections]
  source: |
    stdout hogan "{{#xs}}\n{{.}}\n  {{/xs}}\n" {xs: [1, 2]}
  stdout: |
    1
    2

- id: sections-past-the-string-limit
  rules: [sections]
  source: |
    hogan "{{#xs}}0123456789{{/xs}}" {xs: [1, 2, 3, 4]}
  limits: {stringLength: 30}
  stdout: ""
  error: {kind: limit, line: 1}

- id: inner-name-hides-the-outer
  rules: [names-in-tags]
  source: |
    log hogan "{{#xs}}{{n}}{{unit}} {{/xs}}." {n: 0, unit: "m", xs: [{n: 1}, {}]}
  stdout: |
    1m 0m .

- id: dot-is-the-innermost-value
  rules: [names-in-tags]
  source: |
    log hogan "{{.}}" "data"
    log hogan "{{#rows}}{{#.}}<{{.}}>{{/.}}{{/rows}}" {rows: [[1, 2], [3]]}
  stdout: |
    data
    <1><2><3>

- id: dotted-names
  rules: [names-in-tags]
  source: |
    log hogan "{{a.b}} {{a.xs.1}} {{a.xs.length}} [{{a.no.more}}]" {a: {b: 1, xs: [5, 6]}}
  stdout: |
    1 6 2 []

- id: tags-see-nothing-inherited
  rules: [names-in-tags]
  source: |
    log hogan "[{{constructor}}{{s.toUpperCase}}{{#__proto__}}x{{/__proto__}}]" {s: "a"}
  stdout: |
    []

- id: function-gets-the-innermost-value
  rules: [names-in-tags]
  source: |
    log hogan "{{#xs}}{{twice}};{{/xs}}" {xs: [1, 2], twice: (multiply 2)}
  stdout: |
    2;4;

- id: tag-never-closed
  rules: [malformed-templates]
  source: |
    hogan "{{x" {}
  stdout: ""
  error: {kind: range, line: 1}

- id: section-closed-under-another-name
  rules: [malformed-templates]
  source: |
    hogan "{{#a}}{{/b}}" {}
  stdout: ""
  error: {kind: range, line: 1}

- id: one-mark-is-not-enough
  rules: [malformed-templates]
  source: |
    hogan --delimiters="%" "x" {}
  stdout: ""
  error: {kind: range, line: 1}
