machine: tvc
title: Trapping errors
section: Language
intro: |2
      ON EXCEPTION GOTO line
      EXCEPTION number [, line]
      CONTINUE [line]
      ERRNUM    ERRLIN

  An error in a program line goes to the *handler* that ON EXCEPTION named, which ends with
  CONTINUE. New in 2.0.
alike: {2.1: 2.2}
scenarios:
  - id: trap-goto
    says: >-
      The handler learns the error from ERRNUM and ERRLIN, and CONTINUE runs the failed statement
      again.
    claims: [trap-goto, errnum, errlin, continue-retries]
    program: |
      10 ON EXCEPTION GOTO 1000
      300 PRINT "ONCE":PRINT 6/D
      310 END
      1000 PRINT "ERROR";ERRNUM;"IN";ERRLIN
      1010 D=2:CONTINUE
    steps:
      - enter: RUN
        output: [ONCE, 'ERROR 11 IN 300 ', ' 3 ']
        recorded:
          2.2: {error: {number: 11, line: 300}, variables: {D: '2'}}

  - id: trap-arguments
    says: The handler's line must exist, and only GOTO can name it.
    program: |
      10 END
    steps:
      - enter: ON EXCEPTION GOTO 20
        error: 2
        recorded:
          2.2: {output: ['', '*** Line missing.', ON EXCEPTION GOTO 20]}
      - enter: ON EXCEPTION GOSUB 10
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', ON EXCEPTION GOSUB 10]}
      - enter: ON EXCEPTION GOTO A
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', ON EXCEPTION GOTO A], variables: {A: '0'}}

  - id: errnum-errlin
    says: >-
      ERRNUM and ERRLIN start at 0, follow untrapped errors too and survive NEW; a direct line is
      line 0.
    claims: [errnum, errlin]
    program: |
      9999 RETURN
    steps:
      - enter: PRINT ERRNUM;ERRLIN
        output: [' 0  0 ']
      - enter: RUN
        error: {number: 9, line: 9999}
        recorded:
          2.2: {output: ['', '*** No GOSUB.', '9999 RETURN']}
      - enter: [NEW, PRINT ERRNUM;ERRLIN]
        output: [ok, ' 9  9999 ']
      - enter: PRINT AT 99,1
        error: 246
        recorded:
          2.2: {output: ['', '*** System error 246.', 'PRINT AT 99,1']}
      - enter: PRINT ERRNUM;ERRLIN
        output: [' 246  0 ']

  - id: continue-line
    says: >-
      CONTINUE with a line resumes there, with the trap set again and the handler's own loops and
      calls discarded.
    claims: [continue-line, trap-restored]
    program: |
      10 ON EXCEPTION GOTO 100
      20 FOR I=-1 TO 2
      30 PRINT SQR(I*4)/I
      40 NEXT:END
      100 PRINT "ERROR";ERRNUM:FOR J=1 TO 9:GOSUB 110
      110 CONTINUE 40
    steps:
      - enter: RUN
        output: ['ERROR 4 ', 'ERROR 11 ', ' 2 ', ' 1.414213562 ']
        recorded:
          2.2: {error: {number: 11, line: 30}}
      - enter: [110 CONTINUE 41, RUN]
        error: {number: 2, line: 110}
        recorded:
          2.2:
            output: ['ERROR 4 ', '', '*** Line missing.', '110 CONTINUE 41']
            variables: {I: '-1', J: '1'}

  - id: continue-after-then
    says: >-
      The statement after THEN or ELSE counts as one of its own, so the condition is not tested
      again.
    claims: [continue-retries]
    program: |
      10 ON EXCEPTION GOTO 100
      20 IF D=0 THEN PRINT 1/D:ELSE PRINT "ELSE"
      30 END
      100 D=4:CONTINUE
    steps:
      - enter: RUN
        output: [' .25 ']
        recorded:
          2.2: {error: {number: 11, line: 20}, variables: {D: '4'}}

  - id: trap-off
    says: ON EXCEPTION GOTO 0 ends trapping.
    claims: [trap-off]
    program: |
      10 ON EXCEPTION GOTO 100
      20 ON EXCEPTION GOTO 0
      30 RETURN
      100 PRINT "NEVER"
    steps:
      - enter: RUN
        output: ['', '*** No GOSUB.', 30 RETURN]
        recorded:
          2.2: {error: {number: 9, line: 30}}

  - id: trap-off-in-handler
    says: An error inside the handler is reported, and CONTINUE still returns to the first error.
    claims: [trap-off-in-handler]
    program: |
      10 ON EXCEPTION GOTO 100
      20 PRINT 6/D:END
      100 PRINT "HANDLER":NEXT
    steps:
      - enter: RUN
        output: [HANDLER, '', '*** No FOR.', '100 PRINT "HANDLER":NEXT']
        recorded:
          2.2: {error: {number: 8, line: 100}}
      - enter: D=3:CONTINUE
        output: [' 2 ']
        recorded:
          2.2: {variables: {D: '3'}}

  - id: trap-set-in-handler
    says: A handler may set a trap of its own, and CONTINUE puts the first one back.
    claims: [trap-set-in-handler, trap-restored]
    program: |
      10 ON EXCEPTION GOTO 100
      20 EXCEPTION 50
      30 EXCEPTION 51
      100 PRINT "FIRST";ERRNUM:IF ERRNUM=51 THEN END
      110 ON EXCEPTION GOTO 200:EXCEPTION 60
      200 PRINT "SECOND";ERRNUM;ERRLIN:CONTINUE 30
    steps:
      - enter: RUN
        output: ['FIRST 50 ', 'SECOND 60  110 ', 'FIRST 51 ']
        recorded:
          2.2: {error: {number: 51, line: 30}}

  - id: trap-left-by-goto
    says: After a handler is left by GOTO, errors are not trapped until a trap is set again.
    claims: [trap-off-in-handler]
    program: |
      10 ON EXCEPTION GOTO 100
      20 EXCEPTION 50
      30 EXCEPTION 51
      100 GOTO 30
    steps:
      - enter: RUN
        error: {number: 51, line: 30}
        recorded:
          2.2: {output: ['', '*** BASIC error 51.', '30 EXCEPTION 51']}

  - id: trap-lifetime
    says: >-
      A trap set in a direct line serves a later GOTO but no direct line; RUN, END and the program's
      end remove it.
    program: |
      10 EXCEPTION 50
      100 PRINT "TRAPPED"
    steps:
      - enter: ON EXCEPTION GOTO 100:EXCEPTION 51
        error: {number: 51, line: 0}
        recorded:
          2.2: {output: ['', '*** BASIC error 51.', 'ON EXCEPTION GOTO 100:EXCEPTION 51']}
      - enter: GOTO 10
        output: [TRAPPED]
        recorded:
          2.2: {error: {number: 50, line: 10}}
      - enter: ON EXCEPTION GOTO 100:RUN
        error: {number: 50, line: 10}
        recorded:
          2.2: {output: ['', '*** BASIC error 50.', '10 EXCEPTION 50']}
      - enter: [END, 'ON EXCEPTION GOTO 100:END', GOTO 10]
        error: {number: 50, line: 10}
        recorded:
          2.2: {output: [ok, ok, '', '*** BASIC error 50.', '10 EXCEPTION 50']}
      - enter: [END, 'ON EXCEPTION GOTO 100:GOTO 100', GOTO 10]
        error: {number: 50, line: 10}
        recorded:
          2.2: {output: [ok, TRAPPED, ok, '', '*** BASIC error 50.', '10 EXCEPTION 50']}

  - id: trap-catches-stop
    says: STOP and CTRL+ESC are trapped like any error, as number 245.
    program: |
      10 ON EXCEPTION GOTO 100
      20 STOP:GET A$:END
      100 PRINT ERRNUM;ERRLIN:CONTINUE
    steps:
      - enter: RUN
        output: [' 245  20 ']
        recorded:
          2.2: {status: waiting, error: {number: 245, line: 20}}
      - press: '<break>x'
        output: [' 245  20 ']
        recorded:
          2.2: {error: {number: 245, line: 20}, variables: {A$: x}}

  - id: exception-raises
    says: EXCEPTION raises the error with its number.
    claims: [exception-raises]
    steps:
      - enter: EXCEPTION 5
        output: ['', '*** Bad subscript.', EXCEPTION 5]
        error: 5
      - enter: EXCEPTION 100+100
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'EXCEPTION 100+100']}

  - id: exception-raises-every-number
    says: >-
      Each number from 1 to 255 is raised in the line of the EXCEPTION. All reach the handler but 6,
      No memory.
    claims: [exception-raises, errnum, errlin]
    program: |
      10 ON EXCEPTION GOTO 100
      20 FOR N=1 TO 255
      30 IF N<>6 THEN EXCEPTION N
      40 NEXT:PRINT T:END
      100 IF ERRNUM=N AND ERRLIN=30 THEN T=T+1:ELSE PRINT N
      110 CONTINUE 40
    steps:
      - enter: RUN
        output: [' 254 ']
        recorded:
          2.2: {error: {number: 255, line: 30}}
      - enter: EXCEPTION 6
        error: 6
        recorded:
          2.2: {output: ['', '*** No memory.', EXCEPTION 6]}

  - id: exception-arguments
    says: EXCEPTION 0 does nothing, and a number outside 0 to 255 is a Bad argument.
    steps:
      - enter: EXCEPTION 0:PRINT "ON"
        output: [ON]
      - enter: EXCEPTION 256
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', EXCEPTION 256]}
      - enter: EXCEPTION -1
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', EXCEPTION -1]}
      - enter: EXCEPTION
        error: 3
        recorded:
          2.2: {output: ['', '*** Argument missing.', EXCEPTION]}

  - id: exception-line
    says: With a line, which must exist, the error seems to come from there.
    claims: [exception-line]
    program: |
      10 EXCEPTION 7,300
      300 REM BLAMED
    steps:
      - enter: RUN
        output: ['', '*** No DATA.', 300 REM BLAMED]
        recorded:
          2.2: {error: {number: 7, line: 300}}
      - enter: PRINT ERRLIN
        output: [' 300 ']
      - enter: EXCEPTION 7,20
        error: 2
        recorded:
          2.2: {output: ['', '*** Line missing.', 'EXCEPTION 7,20']}

  - id: exception-line-is-an-expression
    says: Unlike other line numbers, that of EXCEPTION may be computed.
    program: |
      10 REM
    steps:
      - enter: L=5:EXCEPTION 7,L*2
        error: {number: 7, line: 10}
        recorded:
          2.2: {output: ['', '*** No DATA.', '10 REM']}
      - enter: EXCEPTION 7,
        error: 3
        recorded:
          2.2: {output: ['', '*** Argument missing.', 'EXCEPTION 7,'], variables: {L: '5'}}

  - id: exception-resume
    says: CONTINUE resumes at the line that EXCEPTION named; with none it repeats the EXCEPTION.
    claims: [exception-resume]
    program: |
      10 ON EXCEPTION GOTO 100
      20 EXCEPTION 50,40
      30 PRINT "NEVER"
      40 N=2:EXCEPTION N
      50 END
      100 PRINT ERRNUM;ERRLIN:N=N-1:CONTINUE
    steps:
      - enter: RUN
        output: [' 50  40 ', ' 2  40 ', ' 1  40 ']
        recorded:
          2.2: {error: {number: 1, line: 40}, variables: {N: '0'}}

  - id: exception-as-command
    says: As a command, EXCEPTION prints the report even when a trap is set.
    claims: [exception-as-command]
    program: |
      10 REM
      100 PRINT "TRAPPED"
    steps:
      - enter: [ON EXCEPTION GOTO 100, EXCEPTION 4]
        output: [ok, '', '*** Bad argument.', EXCEPTION 4]
        recorded:
          2.2: {error: {number: 4, line: 0}}
