machine: tvc
title: RUN, LIST and DELETE
section: Language
intro: |2
      RUN [line]               NEW
      LIST [#device:] [range, …]       LLIST [#device:] [range, …]
      DELETE [range, …]

  A *range* is `a`, `a-`, `-b`, `a-b` or `-`. Its numbers are literals and need not be existing
  lines.
alike: {2.1: 2.2}
scenarios:
  - id: run
    says: >-
      RUN clears the variables and starts at the first line, or at the one given; other text is
      ignored.
    roms: [1.2, 2.2]
    program: |
      10 PRINT "TEN"
      20 PRINT A
    steps:
      - enter: A=5:RUN
        output: [TEN, ' 0 ']
      - enter: A=5:RUN 20
        output: [' 0 ']
      - enter: RUN "GAME"
        output: [TEN, ' 0 ']
      - enter: A=5:RUN 15
        error: 2
        variables: {A: '5'}
        recorded:
          1.2: {output: ['', '*** Line missing.', 'A=5:RUN 15']}
          2.2: {output: ['', '*** Line missing.', 'A=5:RUN 15']}

  - id: run-empties-the-stack
    says: RUN forgets open loops and subroutine calls.
    roms: [1.2, 2.2]
    program: |
      10 FOR I=1 TO 2:GOSUB 20
      20 END
      30 NEXT
      40 RETURN
    steps:
      - enter: [RUN, RUN 30]
        error: {number: 8, line: 30}
        recorded:
          1.2: {output: [ok, '', '*** No FOR.', '30 NEXT']}
          2.2: {output: [ok, '', '*** No FOR.', '30 NEXT']}
      - enter: [RUN, RUN 40]
        error: {number: 9, line: 40}
        recorded:
          1.2: {output: [ok, '', '*** No GOSUB.', '40 RETURN']}
          2.2: {output: [ok, '', '*** No GOSUB.', '40 RETURN']}

  - id: new
    says: NEW erases the program and the variables, and ignores the rest of its line.
    roms: [1.2, 2.2]
    program: |
      10 PRINT 1
    steps:
      - enter: A=1:NEW:PRINT 2
        output: [ok]
        stored: '00'
        variables: {A: null}
      - enter: [RUN, LIST]
        output: [ok, ok]

  - id: list-ranges
    says: LIST shows each range in the order given, and the line goes on after it.
    roms: [1.2, 2.2]
    program: |
      10 REM A
      20 REM B
      300 REM C
      4000 REM D
    steps:
      - enter: LIST 20
        output: ['  20 REM B']
      - enter: LIST 21-
        output: [' 300 REM C', 4000 REM D]
      - enter: LIST -20
        output: ['  10 REM A', '  20 REM B']
      - enter: LIST 15-300
        output: ['  20 REM B', ' 300 REM C']
      - enter: LIST 4000,10:PRINT "END"
        output: [4000 REM D, '  10 REM A', END]
      - enter: LIST -
        output: ['  10 REM A', '  20 REM B', ' 300 REM C', 4000 REM D]
      - enter: LIST 15,300-20,5000-
        output: [ok]
      - enter: LIST A
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', LIST A]}
          2.2: {output: ['', '*** Not understood.', LIST A]}
      - enter: LIST 10-A
        error: 1
        recorded:
          1.2:
            output:
              - '  10 REM A'
              - '  20 REM B'
              - ' 300 REM C'
              - '4000 REM D'
              - ''
              - '*** Not understood.'
              - LIST 10-A
          2.2:
            output:
              - '  10 REM A'
              - '  20 REM B'
              - ' 300 REM C'
              - '4000 REM D'
              - ''
              - '*** Not understood.'
              - LIST 10-A
      - enter: LIST 40000
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', LIST 40000], variables: {A: '0'}}
          2.2: {output: ['', '*** Bad argument.', LIST 40000], variables: {A: '0'}}

  - id: list-erases-old-text
    says: LIST clears the rest of each row that it writes on.
    roms: [1.2, 2.2]
    program: |
      10 END
    steps:
      - enter: CLS:PRINT STRING$(20,"x"):PRINT AT 1,1:;:LIST
        screen: {1: '  10 END'}
        recorded:
          1.2: {output: [xxxxxxxxxxxxxxxxxxxx, '  10 END']}
          2.2: {output: [xxxxxxxxxxxxxxxxxxxx, '  10 END']}

  - id: llist
    says: LLIST, or LIST to device 4, prints the listing.
    roms: [1.2, 2.2]
    program: |
      10 PRINT "é"
      9999 END
    steps:
      - enter: LLIST
        output: [ok]
        printer: ['  10 PRINT "é"', 9999 END]
      - enter: 'LIST #4:9999'
        printer: [9999 END]
      - enter: 'LLIST #2:10'
        output: ['  10 PRINT "é"']

  - id: delete
    says: DELETE removes the lines of each range, clears the variables and returns to the prompt.
    roms: [1.2, 2.2]
    program: |
      10 REM
      20 REM
      30 REM
      40 REM
      50 REM
      60 REM
      300 REM
    steps:
      - enter: A=1:DELETE 15-30,50:PRINT "NEVER"
        output: [ok]
        variables: {A: null}
      - enter: LIST
        output: ['  10 REM', '  40 REM', '  60 REM', ' 300 REM']
      - enter: ['DELETE -10,61-,45', LIST]
        output: [ok, '  40 REM', '  60 REM']

  - id: delete-everything
    says: DELETE with no range deletes the whole program.
    roms: [1.2, 2.2]
    program: |
      1 REM
      9999 REM
    steps:
      - enter: DELETE
        stored: '00'
