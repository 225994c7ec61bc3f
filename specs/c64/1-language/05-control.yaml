machine: c64
title: Loops and jumps
section: The language
intro: |
  FOR, IF, ON, subroutines, and how a program starts and stops.
scenarios:
  - id: c64-for
    says: FOR counts by 1 or by its STEP, up to and including the limit, and at least once.
    claims: [c64-example-for-1001, c64-for-negative-step, c64-for-runs-once]
    steps:
      - enter: 'FOR J=1 TO 1000:NEXT'
        variables: {J: 1001}
      - enter: 'FOR I=3 TO -1 STEP -2:PRINT I;:NEXT:PRINT'
        output: [' 3  1 -1 ']
      - enter: 'FOR I=5 TO 1:PRINT I:NEXT'
        output: [' 5 ']
        recorded:
          rev3: {variables: {I: '6', J: '1001'}}

  - id: c64-for-variable
    says: SYNTAX ERROR refuses an integer or an element of an array as the variable of FOR.
    claims: [c64-for-integer-array]
    steps:
      - enter: 'FOR X%=1 TO 9'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: 'FOR X(0)=0 TO 2'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR", variables: {X: '0'}}

  - id: c64-for-until-while
    says: A loop from -1 to 0 whose variable is set to a test serves as UNTIL or WHILE.
    claims: [c64-example-do-until, c64-example-do-while]
    steps:
      - enter: 'FOR J=-1 TO 0:A=A+1:J=NOT A=4:NEXT J'
        variables: {A: 4}
      - enter: 'FOR J=-1 TO 0:B=B+1:J=B<6:NEXT J'
        variables: {B: 6}
        recorded:
          rev3: {variables: {A: '4', J: '1'}}

  - id: c64-next
    says: NEXT goes back to the loop that it names, or to the newest.
    claims: [c64-next-list, c64-next-discards-inner, c64-next-unknown, c64-for-same-variable, c64-next-inside-gosub]
    program: |
      10 NEXT I
    steps:
      - enter: 'FOR J=1 TO 2:FOR I=1 TO 2:PRINT 10*J+I;:NEXT I,J:PRINT'
        output: [' 11  12  21  22 ']
      - enter: 'FOR J=1 TO 2:FOR I=1 TO 2:NEXT:PRINT J;I'
        output: [' 1  3 ']
      - enter: 'CLR:FOR J=1 TO 2:FOR I=1 TO 9:NEXT J:NEXT I'
        error: NEXT WITHOUT FOR
        variables: {I: 1, J: 3}
        recorded:
          rev3: {output: "\n?NEXT WITHOUT FOR  ERROR"}
      - enter: 'FOR I=1 TO 2:NEXT K'
        error: NEXT WITHOUT FOR
        recorded:
          rev3: {output: "\n?NEXT WITHOUT FOR  ERROR"}
      - enter: 'FOR I=1 TO 9:FOR J=1 TO 9:FOR I=1 TO 1:NEXT:NEXT'
        error: NEXT WITHOUT FOR
        variables: {I: 2, J: 1}
        recorded:
          rev3: {output: "\n?NEXT WITHOUT FOR  ERROR"}
      - enter: 'FOR I=1 TO 2:GOSUB 10'
        error: {name: NEXT WITHOUT FOR, line: 10}
        recorded:
          rev3: {output: "\n?NEXT WITHOUT FOR  ERROR IN 10", variables: {I: '1', J: '1', K: '0'}}

  - id: c64-gosub
    says: RETURN goes on after the statement that called.
    claims: [c64-gosub, c64-example-gosub-twice, c64-return-after-on, c64-return-without-gosub]
    program: |
      10 GOSUB 20
      20 PRINT "B";:RETURN
    steps:
      - enter: 'GOSUB 20:PRINT "C"'
        output: ['BC']
      - enter: 'GOSUB 10:PRINT "C"'
        output: ['BBC']
      - enter: 'ON 1 GOSUB 20,10,10:PRINT "C"'
        output: ['BC']
      - enter: GOTO 20
        error: {name: RETURN WITHOUT GOSUB, line: 20}
        recorded:
          rev3: {output: "B\n?RETURN WITHOUT GOSUB  ERROR IN 20"}

  - id: c64-return-drops-loops
    says: A loop that a subroutine leaves open is gone after RETURN, so its NEXT is a NEXT WITHOUT FOR.
    claims: [c64-example-return-drops-for]
    program: |
      10 GOSUB 20:NEXT J
      20 FOR J=0 TO 10:RETURN
    steps:
      - enter: RUN
        error: {name: NEXT WITHOUT FOR, line: 10}
        recorded:
          rev3: {output: "\n?NEXT WITHOUT FOR  ERROR IN 10", variables: {J: '0'}}

  - id: c64-jump-to-itself
    says: A line that calls itself ends in OUT OF MEMORY, and one that jumps to itself never ends.
    claims: [c64-example-gosub-itself]
    steps:
      - enter: ['100 GOSUB 100', RUN]
        error: {name: OUT OF MEMORY, line: 100}
        recorded:
          rev3: {output: "\n?OUT OF MEMORY  ERROR IN 100"}
      - enter: ['100 GOTO 100', RUN]
        statements: 300
        status: running
        error: none

  - id: c64-goto
    says: A jump takes the digits of a line that exists.
    claims: [c64-go-to, c64-goto-no-expression, c64-line-number-ends, c64-line-missing]
    program: |
      1 PRINT "ONE":END
      2 PRINT "TWO":END
    steps:
      - enter: GO TO 2
        output: ['TWO']
      - enter: 'GOTO 1+1'
        output: ['ONE']
      - enter: 'A=2:GOTO A'
        error: UNDEF'D STATEMENT
        recorded:
          rev3: {output: "\n?UNDEF'D STATEMENT  ERROR"}
      - enter: GOTO 1X
        output: ['ONE']
      - enter: GOSUB 2X
        output: ['TWO']
      - enter: GOTO 3
        error: UNDEF'D STATEMENT
        recorded:
          rev3: {output: "\n?UNDEF'D STATEMENT  ERROR"}
      - enter: GOSUB 3
        error: UNDEF'D STATEMENT
        recorded:
          rev3: {output: "\n?UNDEF'D STATEMENT  ERROR"}
      - enter: IF 1 THEN 3
        error: UNDEF'D STATEMENT
        recorded:
          rev3: {output: "\n?UNDEF'D STATEMENT  ERROR"}
      - enter: ON 1 GOTO 3
        error: UNDEF'D STATEMENT
        recorded:
          rev3: {output: "\n?UNDEF'D STATEMENT  ERROR"}
      - enter: RUN 3
        error: UNDEF'D STATEMENT
        recorded:
          rev3: {output: "\n?UNDEF'D STATEMENT  ERROR"}

  - id: c64-if
    says: IF runs the rest of its line unless the value is 0.
    claims: [c64-if, c64-if-forms, c64-if-go-to]
    program: |
      10 IF 0 THEN ))) NONSENSE:PRINT "NO"
      20 IF .001 THEN IF -5 THEN PRINT "A";:IF 0 THEN PRINT "NO"
      30 IF 1 THEN 50
      40 PRINT "NO"
      50 IF 1 GOTO 70
      60 PRINT "NO"
      70 PRINT "B"
    steps:
      - enter: RUN
        output: ['AB']
      - enter: 'IF X<>1 GO TO 10'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}

  - id: c64-on
    says: ON picks a line from a list.
    claims: [c64-on, c64-on-falls-through, c64-on-range, c64-on-go-to]
    program: |
      1 PRINT "ONE":END
      2 PRINT "TWO":END
    steps:
      - enter: 'ON 1.9 GOTO 1,2'
        output: ['ONE']
      - enter: 'ON 2 GOTO 1,2'
        output: ['TWO']
      - enter: 'ON 0 GOTO 1,2:ON 3 GOSUB 1,2:ON 255 GOTO 1:PRINT "ON"'
        output: ['ON']
      - enter: ON 256 GOTO 1
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'ON -1 GOTO 1'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: ON 1 GO TO 1
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: ON 1 THEN 1
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}

  - id: c64-run
    says: RUN clears the variables, and GOTO does not.
    claims: [c64-run, c64-goto-keeps-variables, c64-run-variable]
    program: |
      0 PRINT "ZERO";A:END
      10 PRINT "TEN";A:END
      20 A=5:RUN 10
    steps:
      - enter: 'A=1:GOTO 10'
        output: ['TEN 1 ']
      - enter: GOSUB 10
        output: ['TEN 1 ']
      - enter: RUN
        output: ['ZERO 0 ']
      - enter: RUN 20
        output: ['TEN 0 ']
      - enter: 'X=10:RUN X'
        output: ['ZERO 0 ']
      - enter: 'RUN "PRG"'
        output: ['ZERO 0 ']
      - enter: ['0', RUN X]
        error: UNDEF'D STATEMENT
        recorded:
          rev3: {output: "\n?UNDEF'D STATEMENT  ERROR"}

  - id: c64-stop-cont
    says: STOP and END leave the program where CONT can take it up.
    claims: [c64-stop, c64-end, c64-cont]
    program: |
      10 A=1:STOP:PRINT A
      20 END:PRINT A
    steps:
      - enter: RUN
        output: "\nBREAK IN 10\nREADY.\n"
      - enter: 'PRINT A:A=2'
        output: [' 1 ']
      - enter: CONT
        output: " 2 \n\nREADY.\n"
      - enter: 'A=3:CONT'
        output: [' 3 ']
        recorded:
          rev3: {variables: {A: '3'}}

  - id: c64-stop-key
    says: The STOP key interrupts a program, which CONT then takes up.
    claims: [c64-stop-key]
    program: |
      10 A=1
      20 A=2
    steps:
      - enter: RUN
        press: '<break>'
        output: "\nBREAK IN 10\nREADY.\n"
        variables: {A: 1}
      - enter: CONT
        variables: {A: 2}

  - id: c64-cont-refused
    says: CAN'T CONTINUE refuses a CONT after CLR, a syntax error or a change of the program.
    claims: [c64-cont-refused]
    program: |
      10 STOP
      20 PRNT
    steps:
      - enter: [RUN, CLR, CONT]
        error: CAN'T CONTINUE
        recorded:
          rev3: {output: "\nBREAK IN 10\nREADY.\n\nREADY.\n\n?CAN'T CONTINUE  ERROR"}
      - enter: [RUN, CONT]
        error: {name: SYNTAX, line: 20}
        recorded:
          rev3: {output: "\nBREAK IN 10\nREADY.\n\n?SYNTAX  ERROR IN 20"}
      - enter: CONT
        error: CAN'T CONTINUE
        recorded:
          rev3: {output: "\n?CAN'T CONTINUE  ERROR"}
      - enter: [RUN, '30 REM', CONT]
        error: CAN'T CONTINUE
        recorded:
          rev3: {output: "\nBREAK IN 10\nREADY.\n\n?CAN'T CONTINUE  ERROR"}

  - id: c64-cont-in-program
    says: CONT is of use only as a command.
    claims: [c64-cont-direct-only]
    program: |
      10 CONT
      20 A=1
    steps:
      - enter: RUN
        statements: 50
        status: running
        variables: {A: null}

  - id: c64-cont-pointers
    says: The running line is at 57, the one where the run stopped at 59, and the place for CONT at 61.
    claims: [c64-cont-pointers]
    program: |
      300 PRINT PEEK(57)+256*PEEK(58):STOP:END
    steps:
      - enter: RUN
        output: " 300 \n\nBREAK IN 300"
        memory: {59: 2c 01 18 08, 2071: '90 ":" 80'}
