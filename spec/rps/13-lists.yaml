- id: range-excludes-its-end
  rules: [ranges]
  source: |
    log (range 1 4) (range -2 1)
  stdout: |
    1,2,3
    -2,-1,0

- id: range-never-counts-down
  rules: [ranges]
  source: |
    log stringify [range 3 3, range 3 1]
  stdout: |
    [[],[]]

- id: range-does-not-convert-text
  rules: [ranges]
  source: |
    range 1 "4"
  stdout: ""
  error: {kind: type, line: 1}

- id: of-and-pair-wrap
  rules: [generating-lists]
  source: |
    log stringify [of 1, of [1], pair 1 [2]]
  stdout: |
    [[1],[[1]],[1,[2]]]

- id: repeat-takes-value-then-count
  rules: [generating-lists]
  source: |
    log stringify [repeat 2 3, repeat "a" 0]
  stdout: |
    [[2,2,2],[]]

- id: times-counts-from-zero
  rules: [generating-lists]
  source: |
    log times (multiply 10) 3
  stdout: |
    0,10,20

- id: unfold-stops-at-false
  rules: [generating-lists]
  source: |
    log unfold (if-else (gt 4) ($n)=>(pair (negate $n) (inc $n)) (always false)) 1
  stdout: |
    -1,-2,-3

- id: unfold-stops-at-an-empty-list
  rules: [generating-lists]
  source: |
    log stringify unfold (if-else (gt 3) ($n)=>(pair $n inc $n) (always [])) 1
  stdout: |
    [1,2]

- id: repeat-negative-count
  rules: [generating-lists]
  source: |
    repeat "a" -1
  stdout: ""
  error: {kind: range, line: 1}

- id: times-negative-count
  rules: [generating-lists]
  source: |
    times (inc) -1
  stdout: ""
  error: {kind: range, line: 1}

- id: length-of-lists-and-strings
  rules: [length]
  source: |
    log map (length) [[1, [2, 3]], [], "abc", "😀"]
  stdout: |
    2,0,3,2

- id: head-and-last
  rules: [single-elements]
  source: |
    log (head [1, 2, 3]) (last [1, 2, 3]) (head "abc") (last "abc")
  stdout: |
    1
    3
    a
    c

- id: nth-from-either-end
  rules: [single-elements]
  source: |
    log [nth 0 [5, 6, 7], nth 2 [5, 6, 7], nth -1 [5, 6, 7], nth -3 [5, 6, 7], nth 1 "abc"]
  stdout: |
    5,7,7,5,b

- id: missing-element-is-undefined
  rules: [single-elements]
  source: |
    log map (type) [head [], last [], nth 1 [5], nth -2 [5]]
  stdout: |
    Undefined,Undefined,Undefined,Undefined

- id: contains-compares-by-content
  rules: [searching-for-a-value]
  source: |
    log [contains [2] [1, [2]], contains 2 [1, [2]], contains "1" [1]]
  stdout: |
    true,false,false

- id: first-and-last-index
  rules: [searching-for-a-value]
  source: |
    log [index-of "a" ["b", "a", "a"], last-index-of "a" ["b", "a", "a"], index-of 9 [1], last-index-of 9 [1]]
  stdout: |
    1,2,-1,-1

- id: indexes-are-found-by-content
  rules: [searching-for-a-value]
  source: |
    as 'xs' [[1], "1", [1], 1]
    log (index-of [1] $xs) (last-index-of [1] $xs)
  stdout: |
    0
    2

- id: starts-and-ends-with-lists
  rules: [searching-for-a-value]
  source: |
    log map (starts-with [1, 2]) [[1, 2, 3], [0, 1, 2], [1]]
    log map (ends-with [1, 2]) [[1, 2, 3], [0, 1, 2], [2]]
  stdout: |
    true,false,false
    false,true,false

- id: searching-for-substrings
  rules: [searching-for-a-value]
  source: |
    log [contains "an" "banana", index-of "an" "banana", last-index-of "an" "banana"]
    log [starts-with "ba" "banana", ends-with "ba" "banana"]
  stdout: |
    true,1,3
    true,false

- id: tail-and-init
  rules: [slices]
  source: |
    log stringify [tail [1, 2, 3], init [1, 2, 3], tail [], init "abc"]
  stdout: |
    [[2,3],[1,2],[],"ab"]

- id: take-from-either-end
  rules: [slices]
  source: |
    log stringify [take 2 [1, 2, 3], take-last 2 [1, 2, 3], take 0 [1], take 2 "abc"]
  stdout: |
    [[1,2],[2,3],[],"ab"]

- id: drop-from-either-end
  rules: [slices]
  source: |
    log stringify [drop 2 [1, 2, 3], drop-last 2 [1, 2, 3], drop 0 [1], drop 2 "abc"]
  stdout: |
    [[3],[1],[1],"c"]

- id: count-beyond-the-length
  rules: [slices]
  source: |
    log stringify [take 5 [1], take-last 5 [1], drop 5 [1], drop-last 5 [1]]
  stdout: |
    [[1],[1],[],[]]

- id: slice-excludes-its-end
  rules: [slices]
  source: |
    log stringify [slice 1 3 [5, 6, 7, 8], slice -3 -1 "abcd"]
  stdout: |
    [[6,7],"bc"]

- id: leading-elements
  rules: [slices-by-a-test]
  source: |
    log (take-while (gt 5) [1, 2, 9, 3]) (drop-while (gt 5) [1, 2, 9, 3])
  stdout: |
    1,2
    9,3

- id: trailing-elements
  rules: [slices-by-a-test]
  source: |
    log (take-last-while (gt 5) [1, 9, 2, 3]) (drop-last-while (gt 5) [1, 9, 2, 3])
  stdout: |
    2,3
    1,9

- id: split-at-an-index
  rules: [splitting-lists]
  source: |
    log stringify [split-at 1 [1, 2, 3], split-at -1 "abc"]
  stdout: |
    [[[1],[2,3]],["ab","c"]]

- id: split-when-cuts-once
  rules: [splitting-lists]
  source: |
    log stringify split-when (equals 2) [1, 2, 3, 2]
  stdout: |
    [[1],[2,3,2]]

- id: split-every-leaves-a-short-piece
  rules: [splitting-lists]
  source: |
    log stringify [split-every 2 [1, 2, 3], split-every 1 "ab"]
  stdout: |
    [[[1,2],[3]],["a","b"]]

- id: split-every-beyond-the-length
  rules: [splitting-lists]
  source: |
    log stringify split-every 1e9 [1, 2]
  stdout: |
    [[1,2]]

- id: split-every-zero
  rules: [splitting-lists]
  source: |
    split-every 0 [1]
  stdout: ""
  error: {kind: range, line: 1}

- id: aperture-overlaps
  rules: [splitting-lists]
  source: |
    log stringify [aperture 2 [1, 2, 3], aperture 2 [1]]
  stdout: |
    [[[1,2],[2,3]],[]]

- id: aperture-of-no-neighbours
  rules: [splitting-lists]
  source: |
    log stringify aperture 0 ["a"]
  stdout: |
    [[],[]]

- id: append-and-prepend-add-one-element
  rules: [adding-elements]
  source: |
    log stringify [append [3] [1, 2], prepend [3] [1, 2]]
  stdout: |
    [[1,2,[3]],[[3],1,2]]

- id: insert-before-an-index
  rules: [adding-elements]
  source: |
    log stringify [insert 1 [9] [5, 6], insert-all 1 [8, 9] [5, 6], insert 7 9 [5, 6]]
  stdout: |
    [[5,[9],6],[5,8,9,6],[5,6,9]]

- id: intersperse-only-between
  rules: [adding-elements]
  source: |
    log stringify [intersperse 0 [1, 2, 3], intersperse 0 [1]]
  stdout: |
    [[1,0,2,0,3],[1]]

- id: update-by-index
  rules: [replacing-and-removing-elements]
  source: |
    log (update 1 0 [5, 6, 7]) (update -1 0 [5, 6, 7])
  stdout: |
    5,0,7
    5,6,0

- id: adjust-takes-function-first
  rules: [replacing-and-removing-elements]
  source: |
    log (adjust (negate) 1 [5, 6, 7]) (adjust (negate) -1 [5, 6, 7])
  stdout: |
    5,-6,7
    5,6,-7

- id: remove-takes-index-then-count
  rules: [replacing-and-removing-elements]
  source: |
    log remove 1 2 [5, 6, 7, 8]
  stdout: |
    5,8

- id: index-beyond-the-end-changes-nothing
  rules: [replacing-and-removing-elements]
  source: |
    log stringify [update 1 0 [5], adjust (negate) 1 [5], remove 1 1 [5]]
  stdout: |
    [[5],[5],[5]]

- id: concat-lists-or-strings
  rules: [concatenation]
  source: |
    log stringify [concat [1] [2, [3]], concat "ab" "cd"]
  stdout: |
    [[1,2,[3]],"abcd"]

- id: concat-string-and-number
  rules: [concatenation]
  source: |
    concat "a" 1
  stdout: ""
  error: {kind: type, line: 1}

- id: concat-list-and-string
  rules: [concatenation]
  source: |
    concat [1] "a"
  stdout: ""
  error: {kind: type, line: 1}

- id: concat-string-and-list
  rules: [concatenation]
  source: |
    concat "a" ["b"]
  stdout: ""
  error: {kind: type, line: 1}

- id: reverse-list-or-string
  rules: [reshaping]
  source: |
    log stringify [reverse [1, [2, 3]], reverse "abc"]
  stdout: |
    [[[2,3],1],"cba"]

- id: flatten-goes-deeper-than-unnest
  rules: [reshaping]
  source: |
    log stringify [flatten [1, [2, [3]]], unnest [1, [2, [3]]]]
  stdout: |
    [[1,2,3],[1,2,[3]]]

- id: transpose-skips-short-rows
  rules: [reshaping]
  source: |
    log stringify transpose [[1, 2], [3], [4, 5]]
  stdout: |
    [[1,3,4],[2,5]]

- id: zip-stops-at-the-shorter
  rules: [pairing-lists]
  source: |
    log stringify [zip [1, 2, 3] ["a", "b"], zip-with (subtract) [10, 20] [1, 2, 3]]
  stdout: |
    [[[1,"a"],[2,"b"]],[9,18]]

- id: xprod-gives-every-pair
  rules: [pairing-lists]
  source: |
    log stringify xprod [1, 2] ["a", "b"]
  stdout: |
    [[1,"a"],[1,"b"],[2,"a"],[2,"b"]]

- id: uniq-compares-by-content
  rules: [removing-duplicates]
  source: |
    log stringify uniq [2, [1], "2", 2, [1]]
  stdout: |
    [2,[1],"2"]

- id: uniq-by-and-with-keep-the-first
  rules: [removing-duplicates]
  source: |
    log (uniq-by (abs) [-1, 2, 1, -2]) (uniq-with (eq-by (length)) ["a", "bb", "c"])
  stdout: |
    -1,2
    a,bb

- id: drop-repeats-only-neighbours
  rules: [removing-duplicates]
  source: |
    log (drop-repeats [1, 1, 2, 1]) (drop-repeats-with (gte) [3, 1, 2, 5])
  stdout: |
    1,2,1
    3,5

- id: union-has-no-duplicates
  rules: [set-operations]
  source: |
    log union [3, 1, 3] [2, 1]
  stdout: |
    3,1,2

- id: intersection-tie-follows-the-first
  rules: [set-operations]
  source: |
    log intersection [1, 2, 3] [3, 2, 1]
  stdout: |
    1,2,3

- id: intersection-follows-the-shorter
  rules: [set-operations]
  source: |
    log (intersection [1, 2, 3] [3, 1]) (intersection [3, 1] [1, 2, 3])
  stdout: |
    3,1
    3,1

- id: intersection-has-no-duplicates
  rules: [set-operations]
  source: |
    log stringify intersection [[1], [1], 2] [[1], 3, 4, 5]
  stdout: |
    [[1]]

- id: differences
  rules: [set-operations]
  source: |
    log (difference [1, 1, 2, 3] [3, 4]) (symmetric-difference [1, 2, 3] [4, 3])
  stdout: |
    1,2
    1,2,4

- id: set-operations-with-a-test
  rules: [set-operations]
  source: |
    as 'same' eq-by (abs)
    log union-with $same [1, 2] [-2, -3]
    log difference-with $same [1, 2] [-2, -3]
    log symmetric-difference-with $same [1, 2] [-2, -3]
  stdout: |
    1,2,-3
    1
    1,-3

- id: without-keeps-duplicates
  rules: [selecting-by-another-list]
  source: |
    log without [1, 4] [1, 2, 2, 3, 1]
  stdout: |
    2,2,3

- id: inner-join-keeps-the-first-list
  rules: [selecting-by-another-list]
  source: |
    log inner-join ($word, $n)=>(equals $n length $word) ["a", "bb", "ccc", "a"] [3, 1]
  stdout: |
    a,ccc,a

- id: null-is-not-in-every-string
  rules: [searching-for-a-value]
  source: |
    log (contains null "abc") (last-index-of null "abc")
  stdout: |
    false
    -1

- id: length-of-what-has-none
  rules: [length]
  source: |
    log (length 5) (length {length: "x"})
  stdout: |
    NaN
    NaN

- id: aperture-negative
  rules: [splitting-lists]
  source: |
    aperture -1 [1]
  stdout: ""
  error: {kind: range, line: 1}

- id: string-as-a-list
  rules: [removing-duplicates]
  source: |
    log stringify uniq "abca"
  stdout: |
    ["a","b","c"]

- id: uniq-looks-all-the-way-down
  rules: [removing-duplicates]
  source: |
    log stringify uniq [[[[["a"]]]], [[[["b"]]]], [[[["a"]]]], {x: "a", y: 1}, {y: 1, x: "a"}]
  stdout: |
    [[[[["a"]]]],[[[["b"]]]],{"x":"a","y":1}]

- id: adding-to-a-missing-list
  rules: [null-as-the-empty-list]
  source: |
    log stringify [append 1 null, prepend [2] prop "tags" {}]
    log stringify [union null [1, 1], union-with (equals) [2] null]
  stdout: |
    [[1],[[2]]]
    [[1],[2]]

- id: folding-a-missing-list
  rules: [null-as-the-empty-list]
  source: |
    log (reduce (add) 7 null) (reduce-while (lt) (add) 8 null) (sum null) (product null)
    log stringify [count-by (inc) null, index-by (inc) null, reduce-by (add) 0 (inc) null, merge-all null]
  stdout: |
    7
    8
    0
    1
    [{},{},{},{}]

- id: flatten-repeats-a-shared-part
  rules: [reshaping]
  source: |
    as 'part' [1, [2, []]]
    as 'hollow' [[], [[]]]
    log stringify flatten [$part, $hollow, 3, [$part], $hollow]
  stdout: |
    [1,2,3,1,2]
