machine: tvc
title: DATA and READ
section: Language
intro: |2
      DATA item, …
      READ variable, …
      RESTORE [line]

  A string item needs quotes only if it holds `,`, `:` or `!`, or begins with a space.
alike: {2.1: 2.2}
scenarios:
  - id: read
    says: READ takes the items of all DATA statements in turn; running a DATA does nothing.
    roms: [1.2, 2.2]
    program: |
      10 DATA 1,-2.5e1:PRINT "RUNS":DATA +.5
      20 DIM C(1):READ A,B,C(1),D$
      30 DATA  last
    steps:
      - enter: RUN
        output: [RUNS]
        variables: {A: '1', B: '-25', C(1): '.5', D$: last}
      - enter: READ E
        error: 7
        recorded:
          1.2:
            output: ['', '*** No DATA.', READ E]
            variables: {A: '1', B: '-25', 'C(1)': '.5', D$: last, E: '0'}
          2.2:
            output: ['', '*** No DATA.', READ E]
            variables: {A: '1', B: '-25', 'C(1)': '.5', D$: last, E: '0'}

  - id: read-strings
    says: >-
      An unquoted item keeps its case and trailing spaces and may be empty; a quoted one is read
      like a literal.
    roms: [1.2, 2.2]
    program: |
      10 DATA  two words ,,"a,b:c!" ," ""q""",tűz,"open
      20 FOR I=1 TO 6:READ A$:PRINT "[";A$;"]":NEXT
    steps:
      - enter: RUN
        output: ['[two words ]', '[]', '[a,b:c!]', '[ "q"]', '[tűz]', '[open]']
        recorded:
          1.2: {variables: {A$: open, I: '7'}}
          2.2: {variables: {A$: open, I: '7'}}

  - id: data-ends
    says: >-
      `!` ends the DATA of a line; an empty DATA and a trailing comma give no item, and DATA in a
      remark or after THEN is not seen.
    roms: [1.2, 2.2]
    program: |
      10 DATA 1 ! 2
      20 DATA
      30 DATA 3,:DATA A!B
      40 REM :DATA 8
      50 IF 1 THEN DATA 9
      60 ! DATA 7
      70
      80 A=0:  DATA 4
    steps:
      - enter: READ A,B,C$,D:PRINT A;B;C$;D
        output: [' 1  3 A 4 ']
        recorded:
          1.2: {variables: {A: '1', B: '3', C$: A, D: '4'}}
          2.2: {variables: {A: '1', B: '3', C$: A, D: '4'}}

  - id: read-bad-number
    says: >-
      A numeric item must be a signed literal and nothing else; an item that fails is not used up.
    roms: [1.2, 2.2]
    program: |
      10 DATA "1",,2X,- 3,1E99
    steps:
      - enter: READ A
        error: 12
        recorded:
          1.2: {output: ['', '*** Cannot READ.', READ A]}
          2.2: {output: ['', '*** Cannot READ.', READ A]}
      - enter: READ A$,A
        error: 12
        recorded:
          1.2: {output: ['', '*** Cannot READ.', 'READ A$,A']}
          2.2: {output: ['', '*** Cannot READ.', 'READ A$,A']}
      - enter: READ B$,A
        error: 12
        variables: {A$: '1', B$: '', A: '2'}
        recorded:
          1.2: {output: ['', '*** Cannot READ.', 'READ B$,A']}
          2.2: {output: ['', '*** Cannot READ.', 'READ B$,A']}
      - enter: READ C$,A
        error: 12
        recorded:
          1.2: {output: ['', '*** Cannot READ.', 'READ C$,A']}
          2.2: {output: ['', '*** Cannot READ.', 'READ C$,A']}
      - enter: READ D$,A
        error: 13
        variables: {C$: 2X, D$: '- 3'}
        recorded:
          1.2: {output: ['', '*** Overflow.', 'READ D$,A'], variables: {A: '2', A$: '1', B$: ''}}
          2.2: {output: ['', '*** Overflow.', 'READ D$,A'], variables: {A: '2', A$: '1', B$: ''}}

  - id: read-after-bad-item
    says: What follows a number in its item is not read as a further item.
    program: |
      10 DATA 23ee
      20 DATA .
    steps:
      - enter: READ C,A$,A$
        error: 12
        recorded:
          2.2: {output: ['', '*** Cannot READ.', 'READ C,A$,A$']}
      - enter: READ Z$
        variables: {C: '23', Z$: '23ee'}

  - id: read-bad-string
    says: Text after a closing quote is error 12, and an item too long for its variable an Overflow.
    roms: [1.2, 2.2]
    program: |
      10 DATA "A"B
      20 DATA 1234567890123456789
    steps:
      - enter: READ A$
        error: 12
        recorded:
          1.2: {output: ['', '*** Cannot READ.', READ A$]}
          2.2: {output: ['', '*** Cannot READ.', READ A$]}
      - enter: RESTORE 20:READ A$
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', 'RESTORE 20:READ A$'], variables: {A$: A}}
          2.2: {output: ['', '*** Overflow.', 'RESTORE 20:READ A$'], variables: {A$: A}}

  - id: read-before-user-character
    says: A character from 160 up is accepted as the end of a number.
    roms: [1.2, 2.2]
    program: |
      10 DATA 1
    steps:
      - enter: READ A
        error: none
        variables: {A: '1'}

  - id: read-list
    says: The list of READ may be empty or end in a comma, and holds only variables.
    roms: [1.2, 2.2]
    program: |
      10 DATA 1,2
    steps:
      - enter: READ:READ A,:PRINT A
        output: [' 1 ']
      - enter: READ 5
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', READ 5], variables: {A: '1'}}
          2.2: {output: ['', '*** Not understood.', READ 5], variables: {A: '1'}}

  - id: restore
    says: RESTORE goes back to the first item, or to the first one in or after a line.
    roms: [1.2, 2.2]
    program: |
      10 DATA 1,2
      20 REM
      30 DATA 3
    steps:
      - enter: READ A,B:RESTORE:READ C:RESTORE 20:READ D:RESTORE 10:READ E:PRINT A;B;C;D;E
        output: [' 1  2  1  3  1 ']
      - enter: [RUN, 'READ A:PRINT A']
        output: [ok, ' 1 ']
      - enter: RESTORE 25
        error: 2
        recorded:
          1.2: {output: ['', '*** Line missing.', RESTORE 25]}
          2.2: {output: ['', '*** Line missing.', RESTORE 25]}
      - enter: RESTORE A
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', RESTORE A], variables: {A: '1'}}
          2.2: {output: ['', '*** Not understood.', RESTORE A], variables: {A: '1'}}
