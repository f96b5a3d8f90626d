/**
 * RPScript's actions, by the sort of their result. What a keyword does with values that its rule does not describe is
 * not specified, so the sorts are strict: a number is whole and never -0, a list holds numbers, an object holds numbers
 * under some of `x y z`, and a function has no effects, since how often one is called is seldom specified.
 */

/** One action a line, or several with ` · ` between them. */
function table(text: string): string[] {
  return text.trim().split(/\s*[\n·]\s*/);
}

export const numberActions = table(`
  add <number> <number> · subtract <number> <number> · inc <number> · dec <number-action> · abs <number>
  add <number> multiply <digit> <number> · add <number> negate <number> · add <number> modulo <number> 3
  math-mod <number> 5 · add 0 <rounding> divide <number> 4 · pow <digit> <count> · add "<digit>" <number>
  max <number> <number> · min <number> <number> · math-max <number> <number> <number> · math-min <number> <number>
  max-by <mapper> <number> <number> · min-by <mapper> <number> <number> · clamp -2 5 <number>
  sum <list> · sum <list-action> · length <list> · length <string> · add 0 product take 2 <list>
  default-to <number> head <list> · default-to <number> last <list> · default-to <number> nth <integer> <list>
  default-to <number> find <test> <list> · default-to <number> find-last <test> <list>
  find-index <test> <list> · find-last-index <test> <list> · index-of <number> <list> · last-index-of <number> <list>
  reduce <combiner> <number> <list> · reduce-right <combiner> <number> <list>
  reduce-while <relation> <combiner> <number> <list>
  prop-or <number> <key> <object> · path-or <number> [<key>] <object> · default-to <number> prop <key> <object>
  call <mapper> <number> · call <combiner> <number> <number> · apply <combiner> [<number>, <number>]
  apply-to <number> <mapper> · identity <number> · tap <mapper> <number> · call (nth-arg 1) <number> <number>
  call (unapply (sum)) <number> <number> · call (...$rest)=>(sum $rest) <number> <number>
  when <test> <mapper> <number> · unless <test> <mapper> <number> · until (lt 20) (add 7) math-mod <number> 9
  and <number> <number> · or <number> <number> · ascend <mapper> <number> <number> · descend <mapper> <number> <number>
  call Number "<digit>" · date-get "day" <date> · date-diff "days" (date-of [2000]) <date>
`);

export const listActions = table(`
  range <integer> <digit> · of <number> · pair <number> <number> · repeat <number> <count> · times <mapper> <count>
  unfold (if-else (lt 3) (always false) ($x)=> pair $x inc $x) <count>
  tail <list> · init <list> · take <count> <list> · take-last <count> <list> · drop <count> <list>
  drop-last <count> <list> · slice <integer> <integer> <list> · take-while <test> <list> · drop-while <test> <list>
  take-last-while <test> <list> · drop-last-while <test> <list>
  append <number> <list> · prepend <number> <list-action> · insert <count> <number> <list>
  insert-all <count> <list> <list> · intersperse <number> <list> · update <count> <number> <list>
  adjust <mapper> <count> <list> · remove <count> <count> <list> · concat <list> <list> · reverse <list-action>
  flatten <table> · unnest <table> · zip-with <combiner> <list> <list>
  uniq <list> · uniq-by <mapper> <list> · uniq-with <sameness> <list> · drop-repeats <list>
  drop-repeats-with <relation> <list> · union <list> <list> · intersection <list> <list> · difference <list> <list>
  symmetric-difference <list> <list> · union-with <sameness> <list> <list> · difference-with <sameness> <list> <list>
  symmetric-difference-with <sameness> <list> <list> · without <list> <list> · inner-join <relation> <list> <list>
  map <mapper> <list> · map <mapper> <list-action> · chain ($x)=>(pair $x <number>) <list> · for-each <mapper> <list>
  filter <test> <list> · reject <test> <list> · scan <combiner> <number> <list>
  sort (subtract) <list> · sort (comparator (gt)) <list> · sort-by <mapper> <list>
  sort-with [ascend <mapper>, descend (identity)] <list> · values <object> · pluck "x" [{x: <number>}, {x: <number>}]
  ap [<mapper>, <mapper>] <list> · call (juxt [<mapper>, <mapper>]) <number>
  call (add-index (map)) ($x, $y)=>(subtract $x $y) <list> · clone <list> · empty <list>
`);

export const tableActions = table(`
  split-at <count> <list> · split-when <test> <list> · split-every <size> <list> · aperture <size> <list>
  transpose <table> · zip <list> <list> · xprod (take 3 <list>) (take 3 <list>) · partition <test> <list>
  group-with <relation> <list>
`);

export const stringActions = table(`
  to-upper <string> · to-lower <string-action> · trim <string> · concat <string> <string> · reverse <string>
  take <count> <string> · drop <count> <string> · slice <integer> <integer> <string> · tail <string>
  join <string> <list> · join "+" split "a" <string> · join "" keys <object> · replace <pattern> "[$&]" <string>
  replace "a" "o" <string> · stringify <list> · stringify <object> · to-string <list> · to-string <object>
  type <value> · call String <number> · data-to-csv --delimiter=";" [[<number>, <string>], [<number>, "x"]]
  hogan "{{s}}{{#xs}}({{.}}){{/xs}}" {s: <string>, xs: <list>} · date-format "ddd D MMM YYYY" <date>
`);

export const booleanActions = table(`
  t · f · not <value> · and <boolean> <boolean> · or <boolean> <boolean> · is-nil <value> · is-empty <list>
  equals <number> <number> · equals <list> <list> · identical <number> <number> · eq-by <mapper> <number> <number>
  <ordering> <number> <number> · <ordering> <string> <string> · call <test> <number>
  contains <number> <list> · contains <string> <string> · starts-with <list> <list> · ends-with <string> <string>
  all <test> <list> · any <test> <list> · none <test> <list> · has <key> <object> · test <pattern> <string>
  prop-eq <key> <number> <object> · path-eq [<key>] <number> <object> · eq-props <key> <object> <object>
  prop-satisfies <test> "x" {x: <number>} · path-satisfies <test> ["x", 0] {x: [<number>]}
  where {x: <test>} {x: <number>} · where-eq <object> <object> · is <type-name> <value>
  prop-is <type-name> <key> <object> · equals <symbol> <symbol>
`);

export const objectActions = table(`
  obj-of <key> <number> · from-pairs [[<key>, <number>], [<key>, <number>]] · zip-obj <keys> <list>
  assoc <key> <number> <object> · dissoc <key> <object> · omit <keys> <object> · dissoc-path [<key>] <object>
  pick <keys> <object> · pick-by ($x)=>(call <test> $x) <object> · evolve {x: <mapper>} <object>
  map <mapper> <object> · filter <test> <object> · map-obj-indexed ($x, $k)=>(add $x length $k) <object>
  merge <object> <object> · merge-all [<object>, <object>] · merge-with <combiner> <object> <object>
  merge-with-key ($k, $x, $y)=>(subtract $x $y) <object> <object>
  call (apply-spec {x: <mapper>, y: <mapper>}) <number>
`);

/** Those whose results are only shown. */
export const otherActions = table(`
  divide <number> <number> · mean <list> · median <list> · head <list> · match <pattern> <string>
  map-accum ($x, $y)=>(pair (add $x $y) $x) <number> <list> · map-accum-right ($x, $y)=>(pair (add $x $y) $x) <number> <list>
  group-by <mapper> <list> · count-by <test> <list> · index-by <mapper> <list>
  reduce-by <combiner> <number> <mapper> <list> · props <keys> <object> · path ["x", <count>] {x: <list>}
  to-pairs <object> · assoc-path ["w", <key>] <number> <object> · pick-all <keys> <object>
  project <keys> [<object>, <object>] · invert <object> · invert-obj <object>
  merge-deep-left {w: <object>} {w: <object>} · merge-deep-right {w: <object>} {w: <object>}
  csv-to-data --columns "x,y\\n1,<digit>" · merge-deep-with <combiner> {w: <object>} {w: <object>}
`);

/** From a number to a number. */
export const mapperActions = table(`
  add <number> · subtract <number> · subtract (__) <number> · max <number> · always <number>
  pipe <mapper> <mapper> · compose <mapper> <mapper> · if-else <test> <mapper> <mapper> · when <test> <mapper>
  cond [[<test>, <mapper>], [always true, <mapper>]] · converge <combiner> [<mapper>, <mapper>]
`);

export const testActions = table(`
  <ordering> <number> · equals <number> · both <test> <test> · either <test> <test> · complement <test>
  all-pass [<test>, <test>] · any-pass [<test>, <test>] · pipe <mapper> <test>
`);

/** From two numbers to a number. */
export const combinerActions = table(`
  use-with <combiner> [<mapper>, <mapper>] · pipe <combiner> <mapper> · call (r "flip") (subtract)
`);
