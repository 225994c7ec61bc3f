machine: tvc
title: 'Errata: RENUMBER'
section: Errata
intro: |
  The faults of RENUMBER. The worst are silent: the program is renumbered, but a jump still names
  the old line.
alike: {2.1: 2.2}
scenarios:
  - id: erratum-renumber-misses-goto
    erratum: renumber-misses-goto
    says: >-
      Every reference should be rewritten, but a statement straight after THEN or ELSE keeps its old
      number.
    note: Write `THEN 20`, not `THEN GOTO 20`. GOSUB, RESTORE and ON in that place are missed too.
    claims: [renumber-references]
    program: |
      10 IF A THEN GOTO 20:ELSE GOSUB 20
      20 END
    steps:
      - enter: [RENUMBER AT 100, LIST 100]
        output: [ok, ' 100 IF A THEN GOTO 110:ELSE GOSUB 110']
        recorded:
          2.2: {output: [ok, ' 100 IF A THEN GOTO 20:ELSE GOSUB 20']}

  - id: erratum-renumber-misses-after-slice
    erratum: renumber-misses-after-slice
    says: >-
      The number after THEN should be rewritten, but the colon of a slice ends the search for it.
    program: |
      10 IF A$(1:1)="x" THEN 10
    steps:
      - enter: [RENUMBER AT 100, LIST]
        output: [ok, ' 100 IF A$(1:1)="x" THEN 100']
        recorded:
          2.2: {output: [ok, ' 100 IF A$(1:1)="x" THEN 10']}

  - id: erratum-renumber-misses-after-colon
    erratum: renumber-misses-after-colon
    says: A statement after a leading or doubled colon should be renumbered, but is passed over.
    note: The manual's own example of error handling indents its lines with colons.
    program: |
      10 :GOTO 10
    steps:
      - enter: [RENUMBER AT 100, LIST]
        output: [ok, ' 100 :GOTO 100']
        recorded:
          2.2: {output: [ok, ' 100 :GOTO 10']}

  - id: erratum-renumber-misses-exception
    erratum: renumber-misses-exception
    says: The line number of EXCEPTION should be rewritten, but is not.
    program: |
      10 EXCEPTION 1,10
    steps:
      - enter: [RENUMBER AT 100, LIST]
        output: [ok, ' 100 EXCEPTION 1,100']
        recorded:
          2.2: {output: [ok, ' 100 EXCEPTION 1,10']}

  - id: erratum-renumber-below-range
    erratum: renumber-below-range
    says: A reference to the line just below the range should stay as it is, but turns into junk.
    roms: [2.1, 2.2]
    program: |
      9 REM
      10 GOTO 9
    steps:
      - enter: ['RENUMBER 10-,AT 100', LIST]
        output: [ok, '   9 REM', ' 100 GOTO 9']
        recorded:
          2.1: {output: [ok, '   9 REM', ' 100 GOTO 6653']}
          2.2: {output: [ok, '   9 REM', ' 100 GOTO ;017']}

  - id: erratum-renumber-hangs
    erratum: renumber-below-range
    says: With such a reference and no line in the range, RENUMBER should finish, but hangs.
    program: |
      100 REM
      200 GOTO 100
    steps:
      - enter: RENUMBER 101-
        seconds: 2
        status: prompt
        recorded:
          2.2: {status: running}

  - id: erratum-renumber-refuses-goto-0
    erratum: renumber-refuses-goto-0
    says: ON EXCEPTION GOTO 0 should be left alone, but counts as a reference to a missing line.
    program: |
      10 ON EXCEPTION GOTO 0
    steps:
      - enter: RENUMBER
        error: none
        recorded:
          2.2:
            error: {number: 17, line: 10}
            output: ['', '*** Cannot RENUMBER.', '10 ON EXCEPTION GOTO 0']

  - id: erratum-renumber-empty-program
    erratum: renumber-empty-program
    says: >-
      RENUMBER of an empty program should do nothing, but after a cold start it is refused: it reads
      a line number beyond the program's end.
    steps:
      - enter: RENUMBER
        error: none
        recorded:
          2.2: {error: {number: 17, line: 0}, output: ['', '*** Cannot RENUMBER.', RENUMBER]}
      - enter: [10 REM, NEW, RENUMBER]
        output: [ok, ok]

  - id: erratum-renumber-counts-old-growth
    erratum: renumber-counts-old-growth
    says: >-
      With 102 bytes free, a RENUMBER that needs 16 should work, but the growth of all earlier
      attempts is still counted.
    program: |
      1 GOTO 2
      2 GOTO 1
      3 GOTO 4
    steps:
      - enter:
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
          - RENUMBER AT 1000
        error: {number: 17, line: 3}
        recorded:
          2.2:
            output:
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
              - ''
              - '*** Cannot RENUMBER.'
              - '3 GOTO 4'
      - enter: ['3', LOMEM -16858, PRINT FREE]
        output: [ok, ' 102 ']
      - enter: RENUMBER AT 1000
        error: none
        recorded:
          2.2: {error: {number: 6, line: 0}, output: ['', '*** No memory.', RENUMBER AT 1000]}

  - id: erratum-renumber-spoils-continue
    erratum: renumber-spoils-continue
    says: >-
      After a refused RENUMBER, CONTINUE should be refused as a command, but runs itself and blames
      a program line.
    program: |
      10 GOTO 5
    steps:
      - enter: RENUMBER
        error: {number: 17, line: 10}
        recorded:
          2.2: {output: ['', '*** Cannot RENUMBER.', '10 GOTO 5']}
      - enter: CONTINUE
        error: {number: 10, line: 0}
        recorded:
          2.2: {error: {number: 10, line: 10}, output: ['', '*** Cannot CONTINUE.', '10 GOTO 5']}

  - id: erratum-renumber-default-start
    erratum: renumber-default-start
    says: >-
      By the manuals the first line of the range keeps its number, but it gets the range's lower
      bound as typed.
    claims: [renumber-defaults, renumber-range]
    program: |
      10 REM A
      20 REM B
    steps:
      - enter: [RENUMBER 15-, LIST]
        output: [ok, '  10 REM A', '  20 REM B']
        recorded:
          2.2: {output: [ok, '  10 REM A', '  15 REM B']}

  - id: erratum-renumber-commas
    erratum: renumber-commas
    says: >-
      One manual writes a comma before STEP even with no range, the other none after a range; the
      ROM understands neither.
    claims: [renumber-step-at]
    program: |
      10 REM
    steps:
      - enter: RENUMBER ,STEP 5
        error: none
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'RENUMBER ,STEP 5']
      - enter: RENUMBER 10- STEP 5
        error: none
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', RENUMBER 10- STEP 5]

  - id: erratum-renumber-line-limit
    erratum: renumber-line-limit
    says: >-
      By the manuals a line may grow to 251 characters, but the four bytes of its length, number and
      end count too.
    claims: [renumber-long-line]
    program: |
      1 GOTO 1!xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
    steps:
      - enter: RENUMBER AT 10
        error: none
        recorded:
          2.2:
            error: {number: 17, line: 1}
            output:
              - ''
              - '*** Cannot RENUMBER.'
              - '1 GOTO 1!xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx'
