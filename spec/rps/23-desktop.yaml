- id: beep-a-count
  rules: [beeping]
  source: |
    log type beep 2
  stdout: |
    Undefined
  effects: [{kind: beep}, {kind: beep}]

- id: beep-a-melody
  rules: [beeping]
  source: |
    beep "*-*"
  stdout: ""
  effects: [{kind: beep}, {kind: sleep, ms: 500}, {kind: beep}]

- id: beep-a-count-from-an-argument
  rules: [beeping]
  source: |
    beep $$0
  args: ["1"]
  stdout: ""
  effects: [{kind: beep}]

- id: beep-no-times
  rules: [beeping]
  source: |
    beep 0
  stdout: ""
  effects: []

- id: beep-a-negative-count
  rules: [beeping]
  source: |
    beep -1
  stdout: ""
  error: {kind: range, line: 1}

- id: beep-a-fraction
  rules: [beeping]
  source: |
    beep 1.5
  stdout: ""
  error: {kind: range, line: 1}

- id: beep-an-unknown-note
  rules: [beeping]
  source: |
    beep "*x"
  stdout: ""
  error: {kind: range, line: 1}
  effects: []

- id: beep-without-end
  rules: [beeping]
  source: |
    beep 1e12
  stdout: ""
  error: {kind: limit, line: 1}
  effects: []

- id: notification
  rules: [notifications]
  source: |
    notify --sound=true --wait "Backup" "$(done) & more"
  stdout: ""
  effects: [{kind: notify, title: "Backup", message: "$(done) & more"}]

- id: notification-of-values
  rules: [notifications]
  source: |
    notify 1 [2, 3]
  stdout: ""
  effects: [{kind: notify, title: "1", message: "2,3"}]

- id: sound-is-a-flag-or-a-name
  rules: [notifications, options-of-a-module]
  source: |
    notify --sound="Glass" "Backup" "Finished"
    notify --sound=3 "Backup" "Failed"
  stdout: ""
  error: {kind: type, line: 2}
  effects: [{kind: notify, title: Backup, message: Finished}]

- id: wait-takes-no-seconds
  rules: [notifications, options-of-a-module]
  source: |
    notify --wait=5 "Backup" "Finished"
  stdout: ""
  error: {kind: type, line: 1}
  effects: []

- id: notification-times-out
  rules: [events-of-a-notification, listening]
  source: |
    log stringify listen-once (notify "a" "b") "timeout"
  stdout: |
    []

- id: listener-runs-after-the-last-line
  rules: [events-of-a-notification, listening]
  source: |
    notify "a" "b" | listen-on "timeout" ($args)=> log stringify $args
    log "last"
  stdout: |
    last
    []

- id: listener-of-another-event-stays-silent
  rules: [events-of-a-notification, listening]
  source: |
    notify "a" "b" | listen-on "click" ()=> log "clicked"
  stdout: ""

- id: listener-hears-while-the-script-waits
  rules: [events-of-a-notification, listening]
  source: |
    listen-on "timeout" ()=>(log "heard") (notify "a" "b") | as 'note'
    listen-once $note "timeout"
    log "last"
  stdout: |
    heard
    last

- id: click-never-comes
  rules: [events-of-a-notification, listening]
  source: |
    listen-once (notify "a" "b") "click"
  stdout: ""
  error: {kind: io, line: 1}

- id: event-comes-only-once
  rules: [events-of-a-notification, listening]
  source: |
    notify "a" "b" | as 'note'
    listen-once $note "timeout"
    listen-once $note "timeout"
  stdout: ""
  error: {kind: io, line: 3}

- id: open-a-url
  rules: [opening]
  source: |
    log open "https://example.com/?a=1&b=2"
  stdout: |
    https://example.com/?a=1&b=2
  effects: [{kind: open, target: "https://example.com/?a=1&b=2"}]

- id: open-needs-a-string
  rules: [opening]
  source: |
    open 5
  stdout: ""
  error: {kind: type, line: 1}
  effects: []
