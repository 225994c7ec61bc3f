machine: tvc
title: Jumps and decisions
section: Language
intro: |2
      GOTO line                GOSUB line                RETURN
      IF condition THEN statements [: ELSE statements]
      ON selector GOTO line, … [: ELSE statements]       (or GOSUB)
      END                      TRACE [#device:] ON       TRACE OFF

  A line number is always a literal, and may stand alone after THEN and ELSE. ELSE is a statement of
  its own and needs a colon before it.
alike: {2.1: 2.2}
scenarios:
  - id: goto
    says: GOTO, and THEN with a line number, go to that line.
    roms: [1.2, 2.2]
    program: |
      10 GOTO 300
      20 PRINT "SKIPPED"
      300 N=N+1:IF N<3 THEN 300
    steps:
      - enter: RUN
        output: [ok]
        variables: {N: '3'}

  - id: goto-keeps-variables
    says: >-
      A direct GOTO starts the program without clearing the variables, and ignores what follows its
      number.
    roms: [1.2, 2.2]
    program: |
      10 PRINT A
    steps:
      - enter: A=5:GOTO 10:PRINT "NEVER"
        output: [' 5 ']
      - enter: GOTO 1E1 TO
        output: [' 5 ']
        recorded:
          1.2: {variables: {A: '5'}}
          2.2: {variables: {A: '5'}}

  - id: goto-needs-a-literal
    says: The target must be a literal and the number of an existing line.
    roms: [1.2, 2.2]
    program: |
      10 END
      30 END
    steps:
      - enter: L=10:GOTO L
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'L=10:GOTO L']}
          2.2: {output: ['', '*** Not understood.', 'L=10:GOTO L']}
      - enter: GOTO "10"
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'GOTO "10"']}
          2.2: {output: ['', '*** Not understood.', 'GOTO "10"']}
      - enter: GOTO
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', GOTO]}
          2.2: {output: ['', '*** Not understood.', GOTO]}
      - enter: GOTO 20
        error: 2
        recorded:
          1.2: {output: ['', '*** Line missing.', GOTO 20]}
          2.2: {output: ['', '*** Line missing.', GOTO 20]}
      - enter: GOTO 266
        error: 2
        recorded:
          1.2: {output: ['', '*** Line missing.', GOTO 266]}
          2.2: {output: ['', '*** Line missing.', GOTO 266]}
      - enter: GOTO 40000
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', GOTO 40000], variables: {L: '10'}}
          2.2: {output: ['', '*** Bad argument.', GOTO 40000], variables: {L: '10'}}

  - id: endless-loop
    says: A line that goes to itself never ends.
    roms: [1.2, 2.2]
    program: |
      10 GOTO 10
    steps:
      - enter: RUN
        seconds: 0.2
        status: running

  - id: gosub
    says: RETURN resumes after the newest GOSUB, in a program line or a direct one.
    roms: [1.2, 2.2]
    program: |
      10 GOSUB 100:PRINT "C":GOSUB 200
      20 END
      100 PRINT "A":GOSUB 200:RETURN
      200 PRINT "B":RETURN:PRINT "NEVER"
    steps:
      - enter: RUN
        output: [A, B, C, B]
      - enter: GOSUB 200:PRINT "D"
        output: [B, D]
      - enter: GOSUB 200,100
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'GOSUB 200,100']}
          2.2: {output: ['', '*** Not understood.', 'GOSUB 200,100']}
      - enter: GOSUB 150
        error: 2
        recorded:
          1.2: {output: ['', '*** Line missing.', GOSUB 150]}
          2.2: {output: ['', '*** Line missing.', GOSUB 150]}

  - id: return-closes-loops
    says: RETURN discards the loops that the subroutine left open.
    roms: [1.2, 2.2]
    program: |
      10 FOR I=1 TO 2:GOSUB 100:NEXT:END
      100 FOR J=5 TO 9:FOR K=1 TO 9:PRINT I;J:RETURN
    steps:
      - enter: RUN
        output: [' 1  5 ', ' 2  5 ']
      - enter: FOR I=1 TO 2:RETURN
        error: 9
        recorded:
          1.2:
            output: ['', '*** No GOSUB.', 'FOR I=1 TO 2:RETURN']
            variables: {I: '1', J: '5', K: '1'}
          2.2:
            output: ['', '*** No GOSUB.', 'FOR I=1 TO 2:RETURN']
            variables: {I: '1', J: '5', K: '1'}

  - id: if-else
    says: >-
      Any number but 0 is true. A false IF goes on after the first ELSE of its line, or with the
      next line.
    roms: [1.2, 2.1, 2.2]
    steps:
      - enter: IF 1>2 THEN PRINT "YES":PRINT "!":ELSE PRINT "NO":PRINT "?"
        output: [NO, '?']
      - enter: IF -1E-60 THEN PRINT "YES":PRINT "!":ELSE PRINT "NO":PRINT "?"
        output: [YES, '!']
      - enter: IF 0 THEN PRINT "A:ELSE":PRINT "B" ! :ELSE PRINT "C"
        stated:
          1.2: {output: [ok]}
          2.2: {output: [ok]}
        recorded:
          2.1:
            error: {number: 1, line: 0}
            output:
              - ''
              - '*** Not understood.'
              - 'IF 0 THEN PRINT "A:ELSE":PRINT "B" ! :ELSE PRINT "C"'
      - enter: IF 0 THEN PRINT 1:REM :ELSE PRINT 2
        output: [ok]
      - enter: 'IF 0 THEN PRINT 1:   ELSE PRINT 2'
        output: [' 2 ']
      - enter: IF 1 PRINT 1
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', IF 1 PRINT 1]}
          2.1: {output: ['', '*** Not understood.', IF 1 PRINT 1]}
          2.2: {output: ['', '*** Not understood.', IF 1 PRINT 1]}
      - enter: IF 1 GOTO 10
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', IF 1 GOTO 10]}
          2.1: {output: ['', '*** Not understood.', IF 1 GOTO 10]}
          2.2: {output: ['', '*** Not understood.', IF 1 GOTO 10]}
      - enter: IF "A" THEN PRINT 1
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'IF "A" THEN PRINT 1']}
          2.1: {output: ['', '*** Type mismatch.', 'IF "A" THEN PRINT 1']}
          2.2: {output: ['', '*** Type mismatch.', 'IF "A" THEN PRINT 1']}

  - id: if-with-line-numbers
    says: THEN and ELSE may be followed by a line number.
    roms: [1.2, 2.2]
    program: |
      10 IF A THEN 30:ELSE 40
      20 PRINT "NEVER"
      30 PRINT "THEN":END
      40 PRINT "ELSE"
    steps:
      - enter: A=1:GOTO 10
        output: [THEN]
      - enter: A=0:GOTO 10
        output: [ELSE]
      - enter: IF 0 THEN 30:ELSE 50
        error: 2
        recorded:
          1.2: {output: ['', '*** Line missing.', 'IF 0 THEN 30:ELSE 50'], variables: {A: '0'}}
          2.2: {output: ['', '*** Line missing.', 'IF 0 THEN 30:ELSE 50'], variables: {A: '0'}}

  - id: else-needs-a-colon
    says: >-
      Without a colon before it, ELSE is not found by a false IF and is an error after a true one.
    roms: [1.2, 2.2]
    steps:
      - enter: IF 0 THEN PRINT 1 ELSE PRINT 2
        output: [ok]
      - enter: IF 1 THEN PRINT 1 ELSE PRINT 2
        error: 1
        recorded:
          1.2: {output: [' 1 ', '*** Not understood.', IF 1 THEN PRINT 1 ELSE PRINT 2]}
          2.2: {output: [' 1 ', '*** Not understood.', IF 1 THEN PRINT 1 ELSE PRINT 2]}

  - id: else-does-not-nest
    says: Every false IF of a line takes the first ELSE after it, so a chain is written `ELSE IF`.
    roms: [1.2, 2.2]
    program: |
      10 FOR A=1 TO 3
      20 IF A=1 THEN PRINT "ONE":ELSE IF A=2 THEN PRINT "TWO":ELSE PRINT "MANY"
      30 NEXT
    steps:
      - enter: RUN
        output: [ONE, TWO, MANY]
      - enter: IF 0 THEN IF 1 THEN PRINT "X":ELSE PRINT "Y":ELSE PRINT "Z"
        output: [Y]
        recorded:
          1.2: {variables: {A: '4'}}
          2.2: {variables: {A: '4'}}

  - id: else-needs-if
    says: >-
      ELSE is an error unless an IF or ON has run in its line; a subroutine call in between does no
      harm.
    roms: [1.2, 2.2]
    program: |
      10 IF 1 THEN GOSUB 100:ELSE PRINT "NEVER"
      20 ELSE PRINT "NEVER"
      100 PRINT "SUB":RETURN
    steps:
      - enter: RUN
        output: [SUB, '', '*** Not understood.', 20 ELSE PRINT "NEVER"]
        error: {number: 1, line: 20}

  - id: on-goto
    says: ON goes to the line that its selector counts, from 1, and does not check the others.
    roms: [1.2, 2.2]
    program: |
      10 ON N GOTO 20,30,999,40
      20 PRINT "A":END
      30 PRINT "B":END
      40 PRINT "D"
    steps:
      - enter: N=1:GOTO 10
        output: [A]
      - enter: N=2.9:GOTO 10
        output: [B]
      - enter: N=4:GOTO 10
        output: [D]
      - enter: N=3:GOTO 10
        error: {number: 2, line: 10}
        recorded:
          1.2: {output: ['', '*** Line missing.', '10 ON N GOTO 20,30,999,40']}
          2.2: {output: ['', '*** Line missing.', '10 ON N GOTO 20,30,999,40']}
      - enter: ON 1 PRINT
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', ON 1 PRINT]}
          2.2: {output: ['', '*** Not understood.', ON 1 PRINT]}
      - enter: ON 1 GOTO A
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', ON 1 GOTO A], variables: {A: '0', N: '3'}}
          2.2: {output: ['', '*** Not understood.', ON 1 GOTO A], variables: {A: '0', N: '3'}}

  - id: on-gosub
    says: After ON … GOSUB, RETURN resumes behind the whole list.
    roms: [1.2, 2.2]
    program: |
      10 FOR N=1 TO 3:ON N GOSUB 100,200,100:PRINT N:NEXT
      20 ON 1 GOSUB 200,100
      30 PRINT:END
      100 PRINT "A";:RETURN
      200 PRINT "B";:RETURN
    steps:
      - enter: RUN
        output: ['A 1 ', 'B 2 ', 'A 3 ', B]
        recorded:
          1.2: {variables: {N: '4'}}
          2.2: {variables: {N: '4'}}

  - id: on-else
    says: >-
      A selector of 0 or beyond the list goes to the line's ELSE, and without one is a Bad argument.
    roms: [1.2, 2.1, 2.2]
    program: |
      10 RETURN
    steps:
      - enter: ON 0 GOTO 10:ELSE PRINT "NONE"
        output: [NONE]
      - enter: ON 3 GOSUB 10,10:PRINT "NEVER":ELSE PRINT "NONE"
        output: [NONE]
      - enter: ON 1 GOSUB 10:PRINT "BACK":ELSE PRINT "NONE"
        output: [BACK]
      - enter: ON 0 GOTO 10
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', ON 0 GOTO 10]}
          2.1: {output: ['', '*** Bad argument.', ON 0 GOTO 10]}
          2.2: {output: ['', '*** Bad argument.', ON 0 GOTO 10]}
      - enter: ON 2 GOTO 10:PRINT "NEVER"
        stated:
          1.2: {error: 4}
          2.1: {error: none}
          2.2: {error: 4}
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'ON 2 GOTO 10:PRINT "NEVER"']}
          2.2: {output: ['', '*** Bad argument.', 'ON 2 GOTO 10:PRINT "NEVER"']}
      - enter: ON 256 GOTO 10:ELSE PRINT "NONE"
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'ON 256 GOTO 10:ELSE PRINT "NONE"']}
          2.1: {output: ['', '*** Bad argument.', 'ON 256 GOTO 10:ELSE PRINT "NONE"']}
          2.2: {output: ['', '*** Bad argument.', 'ON 256 GOTO 10:ELSE PRINT "NONE"']}

  - id: end
    says: END returns to the prompt and keeps the variables.
    roms: [1.2, 2.2]
    program: |
      10 A=1:END:A=2
      20 A=3
    steps:
      - enter: RUN
        output: [ok]
        variables: {A: '1'}

  - id: trace
    says: >-
      TRACE prints the number of each line entered at its start; RUN leaves it on and NEW turns it
      off.
    roms: [1.2, 2.2]
    program: |
      5 FOR I=1 TO 2:GOSUB 1000
      20 NEXT:PRINT:END
      1000 RETURN
    steps:
      - enter: [TRACE ON, RUN]
        output: [ok, '<5><1000><20><1000><20>']
      - enter: [TRACE OFF, RUN]
        output: [ok, '']
      - enter: [TRACE ON, NEW, 10 END, RUN]
        output: [ok, ok, ok]
      - enter: TRACE
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', TRACE]}
          2.2: {output: ['', '*** Not understood.', TRACE]}
      - enter: TRACE ON:TRACE OFF:PRINT "ON"
        output: [ON]
      - enter: TRACE GOTO
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', TRACE GOTO]}
          2.2: {output: ['', '*** Not understood.', TRACE GOTO]}

  - id: trace-to-device
    says: TRACE can write to another device.
    roms: [1.2, 2.2]
    program: |
      10 PRINT "A"
      20 PRINT "B"
    steps:
      - enter: ['TRACE #4:ON', RUN]
        output: [ok, A, B]
        printer: '<10><20>'
