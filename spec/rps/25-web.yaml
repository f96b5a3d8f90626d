- id: reply-is-text
  rules: [requests]
  source: |
    log type log request "http://a.test/"
  http: {"http://a.test/": {body: "[1]"}}
  stdout: |
    [1]
    String
  effects: [{kind: request, method: "GET", url: "http://a.test/"}]

- id: reply-as-json
  rules: [requests]
  source: |
    log sum request --json "http://a.test/"
  http: {"http://a.test/": {body: "[1, 2]"}}
  stdout: |
    3
  effects: [{kind: request, method: "GET", url: "http://a.test/"}]

- id: reply-that-is-no-json
  rules: [requests]
  source: |
    log request --json "http://a.test/"
  http: {"http://a.test/": {body: "ok"}}
  stdout: |
    ok

- id: method-in-any-case
  rules: [requests]
  source: |
    request --method="delete" "http://a.test/"
  http: {"http://a.test/": {body: "ok"}}
  stdout: ""
  effects: [{kind: request, method: "DELETE", url: "http://a.test/"}]

- id: query-is-encoded
  rules: [requests]
  source: |
    log request --qs={q: "a&b", n: 1} "http://a.test/"
  http: {"http://a.test/?q=a%26b&n=1": {body: "ok"}}
  stdout: |
    ok

- id: query-joins-an-existing-one
  rules: [requests]
  source: |
    log request --qs={b: 2} "http://a.test/?a=1#top"
  http: {"http://a.test/?a=1&b=2#top": {body: "ok"}}
  stdout: |
    ok

- id: headers-are-an-object
  rules: [requests]
  source: |
    request --headers="Accept: x" "http://a.test/"
  stdout: ""
  error: {kind: type, line: 1}
  effects: []

- id: fields-are-an-object-not-encoded-text
  rules: [requests, the-body-of-a-request]
  source: |
    log map ($send)=>(call (try-catch $send (prop "kind")) "https://example.com/") [
      request --qs="page=2",
      request --form="name=Ada"
    ]
  stdout: |
    type,type
  effects: []

- id: method-needs-its-name
  rules: [requests, options-of-a-module]
  source: |
    request --method "https://example.com/"
  stdout: ""
  error: {kind: type, line: 1}
  effects: []

- id: error-status
  rules: [requests]
  source: |
    request "http://a.test/"
  http: {"http://a.test/": {status: 404, body: "gone"}}
  stdout: ""
  error: {kind: io, line: 1}

- id: failed-request-can-be-caught
  rules: [requests]
  source: |
    log call (try-catch (request) (prop "kind")) "http://a.test/"
  stdout: |
    io

- id: string-body-is-sent-as-it-is
  rules: [the-body-of-a-request]
  source: |
    request --method="POST" --body="a b" "http://a.test/"
  http: {"http://a.test/": {body: "ok"}}
  stdout: ""
  effects: [{kind: request, method: "POST", url: "http://a.test/", body: "a b"}]

- id: object-body-is-json
  rules: [the-body-of-a-request]
  source: |
    request --method="POST" --body={a: 1} "http://a.test/"
  http: {"http://a.test/": {body: "ok"}}
  stdout: ""
  effects: [{kind: request, method: "POST", url: "http://a.test/", body: "{\"a\":1}"}]

- id: json-makes-a-string-body-json
  rules: [the-body-of-a-request]
  source: |
    request --method="POST" --json --body="a" "http://a.test/"
  http: {"http://a.test/": {body: "ok"}}
  stdout: ""
  effects: [{kind: request, method: "POST", url: "http://a.test/", body: "\"a\""}]

- id: json-may-be-the-body
  rules: [the-body-of-a-request]
  source: |
    request --method="POST" --json=[1] "http://a.test/"
  http: {"http://a.test/": {body: "ok"}}
  stdout: ""
  effects: [{kind: request, method: "POST", url: "http://a.test/", body: "[1]"}]

- id: form-body
  rules: [the-body-of-a-request]
  source: |
    request --method="POST" --form={name: "A B", n: 1} "http://a.test/"
  http: {"http://a.test/": {body: "ok"}}
  stdout: ""
  effects: [{kind: request, method: "POST", url: "http://a.test/", body: "name=A+B&n=1"}]

- id: download-keeps-bytes
  rules: [downloads]
  source: |
    log download "http://a.test/x/a.bin"
  http: {"http://a.test/x/a.bin": {body: {base64: "AP8NCg=="}}}
  stdout: |
    a.bin
  filesAfter: {a.bin: {base64: "AP8NCg=="}}
  effects: [{kind: request, method: "GET", url: "http://a.test/x/a.bin"}]

- id: download-several-into-a-folder
  rules: [downloads]
  source: |
    log stringify download --dest="d/e" ["http://a.test/a", "http://a.test/b"]
  http: {"http://a.test/a": {body: "1"}, "http://a.test/b": {body: "2"}}
  stdout: |
    ["d/e/a","d/e/b"]
  filesAfter: {d/e/a: "1", d/e/b: "2"}

- id: failed-download-leaves-the-old-file
  rules: [downloads]
  source: |
    download "http://a.test/a"
  files: {a: "old"}
  http: {"http://a.test/a": {status: 500, body: "oops"}}
  stdout: ""
  error: {kind: io, line: 1}
  filesAfter: {a: "old"}

- id: download-of-no-url
  rules: [downloads]
  source: |
    download "sales.zip"
  stdout: ""
  error: {kind: io, line: 1}
  filesAfter: {}

- id: name-is-decoded-without-the-query
  rules: [the-name-of-a-download]
  source: |
    download "http://a.test/a%20b.txt?v=1"
  http: {"http://a.test/a%20b.txt?v=1": {body: "1"}}
  stdout: ""
  filesAfter: {"a b.txt": "1"}

- id: name-of-a-folder-url
  rules: [the-name-of-a-download]
  source: |
    download "http://a.test/docs/"
  http: {"http://a.test/docs/": {body: "1"}}
  stdout: ""
  filesAfter: {index.html: "1"}

- id: name-cannot-leave-the-folder
  rules: [the-name-of-a-download]
  source: |
    download "http://a.test/..%2F..%5Ca"
  http: {"http://a.test/..%2F..%5Ca": {body: "1"}}
  stdout: ""
  filesAfter: {".._.._a": "1"}

- id: name-that-cannot-be-decoded
  rules: [the-name-of-a-download]
  source: |
    download "http://a.test/100%"
  http: {"http://a.test/100%": {body: "1"}}
  stdout: ""
  filesAfter: {"100%": "1"}

- id: name-is-chosen
  rules: [the-name-of-a-download]
  source: |
    download --dest="d" --filename="b" "http://a.test/a"
  http: {"http://a.test/a": {body: "1"}}
  stdout: ""
  filesAfter: {d/b: "1"}

- id: folder-and-name-are-strings
  rules: [downloads, options-of-a-module]
  source: |
    log map ($save)=>(call (try-catch $save (prop "kind")) "https://example.com/a") [
      download --dest,
      download --filename=["a", "b"]
    ]
  stdout: |
    type,type
  effects: []

- id: two-downloads-with-one-name
  rules: [the-name-of-a-download]
  source: |
    download ["http://a.test/x/a", "http://a.test/y/a"]
  stdout: ""
  error: {kind: range, line: 1}
  effects: []

- id: request-with-headers
  rules: [requests]
  source: |
    log request --headers={Accept: "text/plain", "X-Count": 1} "http://a.test/"
  http: {"http://a.test/": {body: "ok"}}
  stdout: |
    ok
