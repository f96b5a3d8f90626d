- id: parsed-as-a-browser-does
  rules: [documents]
  source: |
    log selector (cheerio "<table><tr><td>a &amp; b<td>c</table>") "tbody td" First Text
  stdout: |
    a & b

- id: xml-keeps-case-and-empty-tags
  rules: [documents]
  source: |
    as 'text' "<feed><link>x</link></feed>"
    log selector (cheerio --xml $text) "link" Text
    log selector (cheerio --xml-mode $text) "link" Text
    log stringify selector (cheerio $text) "link" Text
  stdout: |
    x
    x
    ""

- id: xml-is-a-flag
  rules: [documents, options-of-a-module]
  source: |
    log map ($parse)=>(call (try-catch $parse (prop "kind")) "<a/>") [
      cheerio --xml={decodeEntities: false},
      cheerio --xml-mode="false"
    ]
  stdout: |
    type,type

- id: chain-of-methods
  rules: [selecting]
  source: |
    cheerio "<a href='/1'>one</a><a href='/2'>two</a>" | as 'page'
    log selector $page "a" Eq 1 Attr "href"
  stdout: |
    /2

- id: selection-shows-only-its-length
  rules: [selecting]
  source: |
    cheerio "<a href='/1'>one</a><a href='/2'>two</a>" | as 'page'
    log stringify selector $page "a"
  stdout: |
    {"length":2}

- id: selection-in-place-of-a-document
  rules: [selecting]
  source: |
    selector (cheerio "<p><b>in</b></p><b>out</b>") "p" | as 'p'
    log selector $p "b" Text
  stdout: |
    in

- id: nothing-matches
  rules: [selecting]
  source: |
    cheerio "<a href='/1'>one</a><a href='/2'>two</a>" | as 'page'
    log to-string [selector $page "p" Text, selector $page "p" Attr "id", selector $page "p" Html]
  stdout: |
    ["", undefined, null]

- id: text-is-no-document
  rules: [selecting]
  source: |
    selector "<a></a>" "a"
  stdout: ""
  error: {kind: type, line: 1}

- id: malformed-selector
  rules: [selecting]
  source: |
    selector (cheerio "<a></a>") "a["
  stdout: ""
  error: {kind: range, line: 1}

- id: value-before-any-method
  rules: [selecting]
  source: |
    selector (cheerio "") "a" "href"
  stdout: ""
  error: {kind: type, line: 1}

- id: method-after-text
  rules: [selecting]
  source: |
    selector (cheerio "") "a" Text First
  stdout: ""
  error: {kind: type, line: 1}

- id: text-of-all-markup-of-the-first
  rules: [reading-methods]
  source: |
    cheerio "<p><b>a</b></p><p>b</p>" | as 'page'
    log (selector $page "p" Text) (selector $page "p" Html)
  stdout: |
    ab
    <b>a</b>

- id: attributes-data-and-styles
  rules: [reading-methods]
  source: |
    cheerio "<p id=x data-n=5 style='color: red'>" | as 'page'
    log stringify [selector $page "p" Data "n", selector $page "p" Css "color", selector $page "p" Data]
    log equals {id: "x", "data-n": "5", style: "color: red"} selector $page "p" Attr
  stdout: |
    [5,"red",{"n":5}]
    true

- id: properties-that-are-plain
  rules: [reading-methods]
  source: |
    cheerio "<input checked>" | as 'page'
    log to-string map ($name)=>(selector $page "input" Prop $name) ["tagName", "checked", "parent", "constructor"]
  stdout: |
    ["INPUT", true, undefined, undefined]

- id: attribute-is-never-inherited
  rules: [reading-methods]
  source: |
    log type selector (cheerio --xml "<p/>") "p" Attr "constructor"
    log type selector (cheerio "<p>") "p" Data "constructor"
  stdout: |
    Undefined
    Undefined

- id: forms
  rules: [reading-methods]
  source: |
    cheerio "<form><input name=q value='a b'></form>" | as 'page'
    log (selector $page "input" Val) (selector $page "form" Serialize)
    log stringify selector $page "form" SerializeArray
  stdout: |
    a b
    q=a+b
    [{"name":"q","value":"a b"}]

- id: counting-and-testing
  rules: [reading-methods]
  source: |
    cheerio "<ul><li>a<li class=x>b<li><i>c</i></ul>" | as 'page'
    log selector $page "li" Length
    log selector $page "li" Size
    log selector $page "li" Last Index
    log selector $page "li" Is ".x"
    log selector $page "li" HasClass "y"
  stdout: |
    3
    3
    2
    true
    false

- id: narrowing
  rules: [reading-methods]
  source: |
    cheerio "<ul><li>a<li class=x>b<li><i>c</i></ul>" | as 'page'
    log selector $page "li" Eq -1 Text
    log selector $page "li" Slice 1 Text
    log selector $page "li" Slice 0 2 Text
    log selector $page "li" Filter ".x" Text
    log selector $page "li" Not ".x" Text
    log selector $page "li" Has "i" Text
    log selector $page "li" First End Text
  stdout: |
    c
    bc
    ab
    b
    ac
    c
    abc

- id: descendants
  rules: [reading-methods]
  source: |
    cheerio "<ul><li>a<li class=x>b<li><i>c</i></ul>" | as 'page'
    log selector $page "ul" Find "i" Text
    log selector $page "ul" Children Length
    log selector $page "ul" Children ".x" Text
    log selector $page "ul" Children First Contents Length
  stdout: |
    c
    3
    b
    1

- id: ancestors
  rules: [reading-methods]
  source: |
    cheerio "<ul><li>a<li class=x>b<li><i>c</i></ul>" | as 'page'
    log selector $page "i" Parent Prop "tagName"
    log selector $page "i" Parents Length
    log selector $page "i" ParentsUntil "body" Length
    log selector $page "i" Closest "ul" Text
  stdout: |
    LI
    4
    2
    abc

- id: siblings
  rules: [reading-methods]
  source: |
    cheerio "<ul><li>a<li class=x>b<li><i>c</i></ul>" | as 'page'
    log selector $page ".x" Next Text
    log selector $page ".x" Prev Text
    log selector $page ".x" Siblings Text
    log selector $page ".x" Prev NextAll Text
    log selector $page ".x" Next PrevAll Text
    log selector $page ".x" Prev NextUntil ":last-child" Text
    log selector $page ".x" Next PrevUntil ":first-child" Text
  stdout: |
    c
    a
    ac
    bc
    ba
    b
    b

- id: a-selection-for-each-element
  rules: [reading-methods]
  source: |
    cheerio "<ul><li>a<li class=x>b<li><i>c</i></ul>" | as 'page'
    log map ($li)=>(selector $li "i" Length) selector $page "li" ToArray
    log selector $page "li" Get 1 Text
  stdout: |
    0,0,1
    b

- id: map-over-elements
  rules: [reading-methods]
  source: |
    cheerio "<ul><li>a<li class=x>b<li><i>c</i></ul>" | as 'page'
    log selector $page "li" Map ($i, $li)=>(concat (to-string $i) (selector $li "i" Text)) Get
  stdout: |
    0,1,2c

- id: to-array-after-map-changes-nothing
  rules: [reading-methods]
  source: |
    log selector (cheerio "<p>a<p>b") "p" Map ($index)=>(inc $index) ToArray
  stdout: |
    1,2

- id: list-from-map-is-no-selection
  rules: [reading-methods]
  source: |
    selector (cheerio "<p>a") "p" Map (identity) First
  stdout: ""
  error: {kind: type, line: 1}

- id: writing-method-is-unknown
  rules: [reading-methods]
  source: |
    selector (cheerio "<p>") "p" Remove
  stdout: ""
  error: {kind: name, line: 1}

- id: second-value-would-write
  rules: [reading-methods]
  source: |
    selector (cheerio "<p>") "p" Attr "id" "x"
  stdout: ""
  error: {kind: type, line: 1}

- id: method-lacks-its-value
  rules: [reading-methods]
  source: |
    selector (cheerio "<p>") "p" Eq
  stdout: ""
  error: {kind: type, line: 1}

- id: method-value-of-the-wrong-type
  rules: [reading-methods]
  source: |
    selector (cheerio "<p>") "p" Attr {id: "x"}
  stdout: ""
  error: {kind: type, line: 1}

- id: scope-selects-the-element-itself
  rules: [selecting]
  source: |
    selector (cheerio "<a href=/1>one</a><a href=/2>two</a>") "a" ToArray | as 'links'
    log map ($link)=>(selector $link ":scope" Attr "href") $links
  stdout: |
    /1,/2

- id: each-goes-on-until-false
  rules: [reading-methods]
  source: |
    cheerio "<p>a<p>b<p>c" | as 'page'
    log selector $page "p" Each ($index)=>(log $index) Length
    selector $page "p" Each ($index, $p)=>(equals "a" log selector $p ":scope" Text)
  stdout: |
    0
    1
    2
    3
    a
    b
