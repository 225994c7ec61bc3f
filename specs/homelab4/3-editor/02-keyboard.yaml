machine: homelab4
title: The keyboard
section: The editor
intro: |
  These go through the keyboard matrix, which the editor reads once a frame.
scenarios:
  - id: hl4-key-repeat
    says: A key that stays down comes again and again.
    claims: [hl4-key-repeat]
    steps:
      - do: [{hold: [a]}, {wait: 0.5}, {hold: []}, {wait: 0.1}]
        screen: {8: A}
      - do: [{hold: [b]}, {wait: 1}, {hold: []}]
        screen: {8: ABBBBB}

  - id: hl4-key-click
    says: Every key makes a click.
    claims: [hl4-key-click]
    note: A spec hears nothing, so this times the click, during which a further key goes unseen.
    steps:
      - do: [{hold: [a]}, {wait: 0.021}, {hold: [b]}, {wait: 0.015}, {hold: []}, {wait: 0.3}]
        screen: {8: A}

  - id: hl4-alt
    says: ALT exchanges capitals and small letters, and hollows the cursor.
    claims: [hl4-alt]
    steps:
      - tap: [a, shift+a, alt, a, shift+a]
        screen: {8: AaaA}

  - id: hl4-function-keys
    says: With F1 or F2, the keys give graphics.
    claims: [hl4-function-keys]
    steps:
      - tap: [f1+v, f2+v, f1+down]
        screen: {8: ♥🬔↓}
        recorded:
          4.1: {picture: e3203d4263c8e051}

  - id: hl4-key
    says: KEY turns the graphics of F1 and F2 into keywords, and back. The appendix says which letter gives which.
    claims: [hl4-key, hl4-key-layout]
    steps:
      - enter: KEY
      - tap: [f2+shift+u, f1+shift+v, f1+up, f1+q, f2+q, f1+t, f2+m]
        screen: {11: 'ú♥↑ List sin( Until asc('}
      - press: '<clear>KEY<return>'
      - tap: [f1+v]
        screen: {4: ♥}

  - id: hl4-break
    says: F1 and F2 together stop a program, and neither does alone.
    claims: [hl4-break]
    program: |
      10 GOTO 10
    steps:
      - enter: RUN
        hold: [f1]
        seconds: 1
        status: running
      - hold: [f2]
        seconds: 0.1
        status: running
      - hold: [f1, f2]
        output: ['', Break, ' 10  Goto 10', Ok]

  - id: hl4-break-in-a-command
    says: A command that is broken cannot be continued.
    steps:
      - enter: REPEAT:UNTIL 0
        seconds: 2
        status: running
      - hold: [f1, f2]
        output: "\nBreak"
      - hold: []
        enter: CONT
        error: CN
        recorded:
          4.1: {output: ['', 'Nem folytatható!']}

  - id: hl4-inkey-modifiers
    says: INKEY does not notice F1, F2 or shift by themselves.
    claims: [hl4-inkey-modifiers]
    steps:
      - hold: [shift, f1]
        enter: '?INKEY'
        output: [' 0']
      - hold: [f2]
        enter: '?INKEY'
        output: [' 0']
      - hold: [shift, b]
        enter: '?INKEY'
        output: [' 98']

  - id: hl4-scroll-slow
    says: While space is down, each scroll takes its time.
    claims: [hl4-scroll-slow]
    program: |
      10 ?CUR 0,31:FOR I=1 TO 20:?I:NEXT
    steps:
      - enter: RUN
        seconds: 4
        recorded:
          4.1:
            output:
              - ' 1'
              - ' 2'
              - ' 3'
              - ' 4'
              - ' 5'
              - ' 6'
              - ' 7'
              - ' 8'
              - ' 9'
              - ' 10'
              - ' 11'
              - ' 12'
              - ' 13'
              - ' 14'
              - ' 15'
              - ' 16'
              - ' 17'
              - ' 18'
              - ' 19'
              - ' 20'
      - hold: [space]
        enter: RUN
        seconds: 4
        status: running

  - id: hl4-scroll-stop
    says: >-
      Shift and space holds the scrolling, or lets it go; in between, space lets one row through. Shift and RETURN
      then lets a screenful through. Scrolling is held while 4009h is 0.
    claims: [hl4-scroll-stop, hl4-scroll-page, hl4-scroll-flag]
    program: |
      10 ?CHR$(12);CUR 0,31;:POKE $4009,0:FOR I=1 TO 50:?I:NEXT
    steps:
      - enter: RUN
        seconds: 3
        status: running
        screen: {32: ' 1'}
      - tap: [space]
        seconds: 1
        status: running
        screen: {32: ' 2'}
      - tap: [shift+return]
        seconds: 3
        status: running
        screen: {1: ' 3', 32: ' 34'}
      - tap: [shift+space]
        status: prompt
        recorded:
          4.1:
            output:
              - ' 36'
              - ' 37'
              - ' 38'
              - ' 39'
              - ' 40'
              - ' 41'
              - ' 42'
              - ' 43'
              - ' 44'
              - ' 45'
              - ' 46'
              - ' 47'
              - ' 48'
              - ' 49'
              - ' 50'
            variables: {I: '51'}
