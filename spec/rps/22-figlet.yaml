- id: standard-font
  rules: [banners]
  source: |
    log figlet "Standard" "Hi"
  stdout: "  _   _ _ \n | | | (_)\n | |_| | |\n |  _  | |\n |_| |_|_|\n          \n"

- id: banner-is-a-string
  rules: [banners]
  source: |
    log stringify figlet "Term" 42
  stdout: |
    "42"

- id: lines-of-text-stack
  rules: [banners]
  source: |
    log figlet "Term" "a\nb"
  stdout: |
    a
    b

- id: unknown-font
  rules: [banners]
  source: |
    figlet "Gost" "boo"
  stdout: ""
  error: {kind: range, line: 1}

- id: font-is-no-path
  rules: [banners]
  source: |
    figlet "../fonts/Term" "a"
  stdout: ""
  error: {kind: range, line: 1}

- id: full-width-letters
  rules: [the-layout-of-a-banner]
  source: |
    log nth 1 split "\n" figlet --horizontal-layout="full" "Standard" "Hi"
  stdout: " | | | | (_)\n"

- id: full-height-lines
  rules: [the-layout-of-a-banner]
  source: |
    log length split "\n" figlet --vertical-layout="full" "Standard" "a\nb"
  stdout: |
    12

- id: wrapping-between-words
  rules: [the-layout-of-a-banner]
  source: |
    log map (trim) split "\n" figlet --width=6 --whitespace-break "Term" "abc def"
  stdout: |
    abc,def

- id: unknown-layout
  rules: [the-layout-of-a-banner]
  source: |
    figlet --horizontal-layout="wide" "Term" "a"
  stdout: ""
  error: {kind: range, line: 1}

- id: layout-options-have-types
  rules: [the-layout-of-a-banner, options-of-a-module]
  source: |
    log uniq map ($draw)=>(call (try-catch $draw (prop "kind")) "Standard" "a") [
      figlet --horizontal-layout,
      figlet --vertical-layout=2,
      figlet --width="wide",
      figlet --whitespace-break="false"
    ]
  stdout: |
    type
