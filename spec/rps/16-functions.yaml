- id: call-passes-every-argument
  rules: [calling]
  source: |
    log call (replace) "a" "o" "cat"
  stdout: |
    cot

- id: call-does-not-spread
  rules: [calling]
  source: |
    log call (length) [7, 8, 9]
  stdout: |
    3

- id: apply-spreads-a-list
  rules: [calling]
  source: |
    log apply (subtract) [5, 3]
  stdout: |
    2

- id: apply-to-takes-value-first
  rules: [calling]
  source: |
    log apply-to 5 (negate)
  stdout: |
    -5

- id: unapply-gathers-arguments
  rules: [calling]
  source: |
    log call (unapply (stringify)) 1 2 3
  stdout: |
    [1,2,3]

- id: call-a-number
  rules: [calling]
  source: |
    call 5 1
  stdout: ""
  error: {kind: type, line: 1}

- id: call-a-keyword-by-name
  rules: [calling]
  source: |
    apply "add" [1, 2]
  stdout: ""
  error: {kind: type, line: 1}

- id: identity-gives-the-same-value
  rules: [simple-functions]
  source: |
    as 'xs' [1]
    log identical $xs identity $xs
  stdout: |
    true

- id: always-ignores-arguments
  rules: [simple-functions]
  source: |
    log (call (always 7)) (call (always 7) 1 2)
  stdout: |
    7
    7

- id: tap-drops-the-result
  rules: [simple-functions]
  source: |
    log tap ($n)=>(log inc $n) 1
  stdout: |
    2
    1

- id: nth-arg-from-either-end
  rules: [simple-functions]
  source: |
    log (call (nth-arg 1) "a" "b" "c") (call (nth-arg -1) "a" "b" "c")
  stdout: |
    b
    c

- id: nth-arg-waits
  rules: [simple-functions]
  source: |
    log call (call (nth-arg 1) "a") "b"
  stdout: |
    b

- id: pipe-runs-first-to-last
  rules: [composition]
  source: |
    log call (pipe (subtract) (inc) (multiply 10)) 5 3
  stdout: |
    30

- id: compose-runs-last-to-first
  rules: [composition]
  source: |
    log call (compose (inc) (multiply 10) (subtract)) 5 3
  stdout: |
    21

- id: composition-of-one-function
  rules: [composition]
  source: |
    log (call (pipe (inc)) 1) (call (compose (inc)) 1)
  stdout: |
    2
    2

- id: composition-does-not-wait
  rules: [composition]
  source: |
    log call (pipe (add) (type)) 1
  stdout: |
    Function

- id: composition-of-a-number
  rules: [composition]
  source: |
    call (pipe (inc) 5) 1
  stdout: ""
  error: {kind: type, line: 1}

- id: juxt-lists-the-results
  rules: [applying-several-functions]
  source: |
    log call (juxt [add, subtract]) 5 3
  stdout: |
    8,2

- id: converge-combines-the-results
  rules: [applying-several-functions]
  source: |
    log call (converge (divide) [sum, length]) [1, 2, 6]
  stdout: |
    3

- id: converge-waits-for-the-greatest-arity
  rules: [applying-several-functions]
  source: |
    as 'g' converge (pair) [negate, ($a, $b)=> subtract $a $b]
    log call (call $g 5) 3
  stdout: |
    -5,2

- id: apply-spec-fills-a-shape
  rules: [applying-several-functions]
  source: |
    log stringify call (apply-spec {sum: add, more: {less: subtract}}) 5 3
  stdout: |
    {"sum":8,"more":{"less":2}}

- id: use-with-one-function-an-argument
  rules: [applying-several-functions]
  source: |
    log call (use-with (subtract) [inc, negate]) 10 3
  stdout: |
    14

- id: use-with-passes-further-arguments
  rules: [applying-several-functions]
  source: |
    log call (use-with (subtract) [inc]) 10 3
  stdout: |
    8

- id: ap-applies-each-to-each
  rules: [applying-several-functions]
  source: |
    log ap [negate, multiply 10] [1, 2]
  stdout: |
    -1,-2,10,20

- id: indexed-map
  rules: [adding-an-index]
  source: |
    log stringify call (add-index (map)) (...$all)=>(identity $all) ["a", "b"]
  stdout: |
    [["a",0,["a","b"]],["b",1,["a","b"]]]

- id: indexed-reduce
  rules: [adding-an-index]
  source: |
    log call (add-index (reduce)) ($acc, $x, $i)=>(identity `${$acc}${$i}${$x}`) ">" ["a", "b"]
  stdout: |
    >0a1b

- id: r-gives-a-function-that-is-no-keyword
  rules: [other-ramda-functions]
  source: |
    log call (call (r "flip") (subtract)) 1 10
  stdout: |
    9

- id: r-function-is-curried
  rules: [other-ramda-functions]
  source: |
    log stringify call (call (r "mergeDeepWithKey") (nth-arg 0)) {a: 1} {a: 2}
  stdout: |
    {"a":"a"}

- id: r-keeps-the-order-of-the-keyword
  rules: [other-ramda-functions]
  source: |
    log (call (r "propEq") "a" 1 {a: 1}) (call (r "contains") 1 [1])
  stdout: |
    true
    true

- id: r-does-not-take-hyphens
  rules: [other-ramda-functions]
  source: |
    r "to-upper"
  stdout: ""
  error: {kind: name, line: 1}

- id: r-has-only-ramda
  rules: [other-ramda-functions]
  source: |
    r "log"
  stdout: ""
  error: {kind: name, line: 1}

- id: r-finds-nothing-inherited
  rules: [other-ramda-functions]
  source: |
    r "constructor"
  stdout: ""
  error: {kind: name, line: 1}

- id: r-needs-a-string
  rules: [other-ramda-functions]
  source: |
    r 5
  stdout: ""
  error: {kind: type, line: 1}
