machine: tvc
title: RENUMBER
section: Language
intro: |2
      RENUMBER [range] [, STEP step] [, AT first]

  RENUMBER gives new numbers to the lines of a range, by default all, and rewrites the references to
  them. The arguments may come in any order. It either succeeds or changes nothing. New in 2.0.

  It misses some references without a word: see its errata before trusting it with a program.
alike: {2.1: 2.2}
scenarios:
  - id: renumber-defaults
    says: By default the first line keeps its number and the step is 10.
    claims: [renumber-defaults]
    program: |
      5 REM A
      23 REM B
      700 REM C
    steps:
      - enter: [RENUMBER, LIST]
        output: [ok, '   5 REM A', '  15 REM B', '  25 REM C']

  - id: renumber-step-at
    says: >-
      STEP and AT, in either order, set the increment and the first number; a repeated one
      overrides.
    claims: [renumber-step-at]
    program: |
      1 REM A
      2 REM B
    steps:
      - enter: ['RENUMBER STEP 300,AT 1000', LIST]
        output: [ok, 1000 REM A, 1300 REM B]
      - enter: ['RENUMBER AT 9,STEP 2,AT 1,', LIST]
        output: [ok, '   1 REM A', '   3 REM B']
      - enter: RENUMBER STEP 0
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', RENUMBER STEP 0]}
      - enter: RENUMBER AT 0
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', RENUMBER AT 0]}
      - enter: RENUMBER AT 10000
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', RENUMBER AT 10000]}
      - enter: RENUMBER AT N
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', RENUMBER AT N]}
      - enter: RENUMBER TO 5
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', RENUMBER TO 5], variables: {N: '0'}}

  - id: renumber-range
    says: >-
      A range limits the lines that get new numbers; references to them are rewritten everywhere.
    claims: [renumber-range]
    program: |
      10 GOTO 21
      20 GOTO 010
      21 GOTO 90
      90 GOTO 20
    steps:
      - enter: ['RENUMBER 20-21,AT 40', LIST]
        output: [ok, '  10 GOTO 50', '  40 GOTO 010', '  50 GOTO 90', '  90 GOTO 40']
      - enter: ['RENUMBER 50-,STEP 500', LIST]
        output: [ok, '  10 GOTO 50', '  40 GOTO 010', '  50 GOTO 550', ' 550 GOTO 40']
      - enter: ['RENUMBER -40,STEP 1', LIST]
        output: [ok, '  10 GOTO 50', '  11 GOTO 10', '  50 GOTO 550', ' 550 GOTO 11']
      - enter: ['RENUMBER 550,AT 51', LIST]
        output: [ok, '  10 GOTO 50', '  11 GOTO 10', '  50 GOTO 51', '  51 GOTO 11']
      - enter: [RENUMBER 20-30, LIST 50-]
        output: [ok, '  50 GOTO 51', '  51 GOTO 11']

  - id: renumber-references
    says: >-
      The line numbers after GOTO, GOSUB, THEN, ELSE, ON, RESTORE, RUN and CONTINUE are rewritten.
    claims: [renumber-references]
    program: |
      1 GOTO 2:GOSUB  3 :RESTORE 4:RUN 5!6
      2 IF A$="THEN 1" THEN 1:ELSE 6
      3 ON A GOTO 1, 2 ,3:ON LEN("GOTO 1") GOSUB 4,5
      4 ON EXCEPTION GOTO 6:CONTINUE 1
      5 RESTORE:RUN:CONTINUE:IF A THEN PRINT 1:ELSE PRINT 2
      6 PRINT "GOTO 1":DATA GOTO 1:REM :GOTO 1
    steps:
      - enter: ['RENUMBER AT 98,STEP 451', LIST]
        output:
          - ok
          - '  98 GOTO 549:GOSUB  1000 :RESTORE 1451:RUN 1902!6'
          - ' 549 IF A$="THEN 1" THEN 98:ELSE 2353'
          - 1000 ON A GOTO 98, 549 ,1000:ON LEN("GOTO 1") GOSUB 1451,1902
          - 1451 ON EXCEPTION GOTO 2353:CONTINUE 98
          - 1902 RESTORE:RUN:CONTINUE:IF A THEN PRINT 1:ELSE PRINT 2
          - 2353 PRINT "GOTO 1":DATA GOTO 1:REM :GOTO 1
      - enter: ['RENUMBER AT 1,STEP 1', LIST -4]
        output:
          - ok
          - '   1 GOTO 2:GOSUB  3 :RESTORE 4:RUN 5!6'
          - '   2 IF A$="THEN 1" THEN 1:ELSE 6'
          - '   3 ON A GOTO 1, 2 ,3:ON LEN("GOTO 1") GOSUB 4,5'
          - '   4 ON EXCEPTION GOTO 6:CONTINUE 1'

  - id: renumber-clears-variables
    says: RENUMBER clears the variables, and the program is ready to run.
    claims: [renumber-clears-variables]
    program: |
      1 GOTO 2
      2 PRINT A
    steps:
      - enter: ['A=5:B$="x":DIM C(1):C(1)=2', RENUMBER AT 1000]
        variables: {A: null, B$: null, 'C(1)': null}
      - enter: GOTO 1000
        output: [' 0 ']
        recorded:
          2.2: {variables: {A: '0'}}

  - id: renumber-last-on-line
    says: >-
      RENUMBER must be last on its line: what follows is not run.
    claims: [renumber-last-on-line]
    program: |
      1 RENUMBER STEP 5:PRINT "NEVER"
    steps:
      - enter: [1 REM, 'RENUMBER AT 7:PRINT "NEVER"']
        output: [ok]
        stored: 05 0700 fc ff 00

  - id: renumber-past-9999
    says: A new number above 9999 is error 17, shown against the command.
    claims: [renumber-past-9999, renumber-atomic]
    program: |
      1 REM
      2 REM
    steps:
      - enter: RENUMBER AT 9990
        output: ['', '*** Cannot RENUMBER.', RENUMBER AT 9990]
        stored: 05 0100 fc ff 05 0200 fc ff 00
        recorded:
          2.2: {error: {number: 17, line: 0}}
      - enter: [RENUMBER AT 9989, LIST]
        output: [ok, 9989 REM, 9999 REM]

  - id: renumber-overlap
    says: The range may not reach the line after it or the one before it.
    claims: [renumber-overlap]
    program: |
      10 REM A
      20 REM B
      30 REM C
      300 REM D
    steps:
      - enter: RENUMBER 20-30,AT 290
        output: ['', '*** Cannot RENUMBER.', 'RENUMBER 20-30,AT 290']
        recorded:
          2.2: {error: {number: 17, line: 0}}
      - enter: RENUMBER 20-30,AT 10
        error: {number: 17, line: 0}
        recorded:
          2.2: {output: ['', '*** Cannot RENUMBER.', 'RENUMBER 20-30,AT 10']}
      - enter: ['RENUMBER 20-30,AT 11,STEP 288', LIST]
        output: [ok, '  10 REM A', '  11 REM B', ' 299 REM C', ' 300 REM D']

  - id: renumber-missing-target
    says: >-
      A reference to a missing line, even outside the range, is error 17 in that line, and nothing
      is changed.
    claims: [renumber-missing-target, renumber-atomic]
    program: |
      1 GOTO 2
      2 GOTO 1
      500 GOSUB 3
    steps:
      - enter: RENUMBER -2,AT 100
        output: ['', '*** Cannot RENUMBER.', 500 GOSUB 3]
        recorded:
          2.2: {error: {number: 17, line: 500}}
      - enter: LIST
        output: ['   1 GOTO 2', '   2 GOTO 1', ' 500 GOSUB 3']
      - enter: [500 GOTO 600, RENUMBER]
        error: {number: 17, line: 500}
        recorded:
          2.2: {output: ['', '*** Cannot RENUMBER.', '500 GOTO 600']}

  - id: renumber-malformed-reference
    says: A reference must be plain digits up to the end of its statement.
    program: |
      100 REM
    steps:
      - enter: [1 GOTO 1E2, RENUMBER]
        error: {number: 17, line: 1}
        recorded:
          2.2: {output: ['', '*** Cannot RENUMBER.', '1 GOTO 1E2']}
      - enter: [1 IF A THEN 100 ELSE 100, RENUMBER]
        error: {number: 17, line: 1}
        recorded:
          2.2: {output: ['', '*** Cannot RENUMBER.', '1 IF A THEN 100 ELSE 100']}
      - enter: [1 GOTO, RENUMBER]
        error: {number: 17, line: 1}
        recorded:
          2.2: {output: ['', '*** Cannot RENUMBER.', '1 GOTO']}
      - enter: [1 GOSUB A, RENUMBER]
        error: {number: 17, line: 1}
        recorded:
          2.2: {output: ['', '*** Cannot RENUMBER.', '1 GOSUB A']}
      - enter: ['1 ON A GOTO 100,', RENUMBER]
        error: {number: 17, line: 1}
        recorded:
          2.2: {output: ['', '*** Cannot RENUMBER.', '1 ON A GOTO 100,']}
      - enter: ['1 IF A:ON A:IF "', RENUMBER]
        output: [ok]

  - id: renumber-long-line
    says: >-
      A line may grow to 251 stored bytes, four of which are not text; more is error 17 in that
      line.
    claims: [renumber-long-line]
    program: |
      1 GOTO 1!xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
    steps:
      - enter: RENUMBER AT 1000
        error: {number: 17, line: 1}
        recorded:
          2.2:
            output:
              - ''
              - '*** Cannot RENUMBER.'
              - '1 GOTO 1!xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx'
      - enter: [RENUMBER AT 100, PRINT PEEK(6639)]
        output: [ok, ' 251 ']

  - id: renumber-no-memory
    says: >-
      With ten free bytes two lines can be renumbered, unless their references grow. LOMEM refuses
      to leave fewer.
    claims: [renumber-no-memory]
    program: |
      1 GOTO 2
      2 GOTO 1
    steps:
      - enter: [LOMEM 48770-65536, PRINT FREE]
        output: [ok, ' 10 ']
      - enter: RENUMBER STEP 1
        error: none
      - enter: [LOMEM 48771-65536, RENUMBER STEP 1]
        error: 6
        recorded:
          2.2: {output: ['', '*** No memory.', LOMEM 48771-65536]}
      - enter: [LOMEM 48772-65536, RENUMBER STEP 1]
        error: 6
        recorded:
          2.2: {output: ['', '*** No memory.', LOMEM 48772-65536]}
      - enter: [LOMEM 48766-65536, 'RENUMBER STEP 1,AT 1000']
        error: 6
        recorded:
          2.2:
            output:
              - ''
              - '*** No memory.'
              - LOMEM 48766-65536
              - ''
              - '*** No memory.'
              - 'RENUMBER STEP 1,AT 1000'
      - enter: LIST
        output: ['   1 GOTO 2', '   2 GOTO 1']

  - id: renumber-needs-four-bytes-a-line
    says: Five lines take 22 free bytes to renumber, and more if their references grow.
    claims: [renumber-no-memory]
    program: |
      1 GOTO 2
      2 GOTO 1
      3 REM
      4 REM
      5 REM
    steps:
      - enter: [LOMEM 48743-65536, PRINT FREE]
        output: [ok, ' 22 ']
      - enter: RENUMBER STEP 1
        error: none
      - enter: RENUMBER STEP 1,AT 1000
        output: ['', '*** No memory.', 'RENUMBER STEP 1,AT 1000']
        recorded:
          2.2: {error: {number: 6, line: 0}}
      - enter: [LOMEM 48744-65536, PRINT FREE]
        output: [ok, ' 21 ']
      - enter: RENUMBER STEP 1
        output: ['', '*** No memory.', RENUMBER STEP 1]
        recorded:
          2.2: {error: {number: 6, line: 0}}

  - id: renumber-skips-commands
    says: >-
      AUTO, DELETE, LIST, LLIST and RENUMBER cannot be renumbered: a program that holds one is
      refused.
    claims: [renumber-skips-commands]
    steps:
      - enter: [1 AUTO AT 1, RENUMBER AT 5]
        error: {number: 17, line: 1}
        recorded:
          2.2: {output: ['', '*** Cannot RENUMBER.', '1 AUTO AT 1']}
      - enter: [1 DELETE 1, RENUMBER AT 5]
        error: {number: 17, line: 1}
        recorded:
          2.2: {output: ['', '*** Cannot RENUMBER.', '1 DELETE 1']}
      - enter: ['1 CLS:LIST', RENUMBER AT 5]
        error: {number: 17, line: 1}
        recorded:
          2.2: {output: ['', '*** Cannot RENUMBER.', '1 CLS:LIST']}
      - enter: [1 LLIST 1, RENUMBER AT 5]
        error: {number: 17, line: 1}
        recorded:
          2.2: {output: ['', '*** Cannot RENUMBER.', '1 LLIST 1']}
      - enter: [1 RENUMBER 1, RENUMBER AT 5]
        error: {number: 17, line: 1}
        recorded:
          2.2: {output: ['', '*** Cannot RENUMBER.', '1 RENUMBER 1']}
      - enter: LIST
        output: ['   1 RENUMBER 1']
