machine: tvc
title: STOP and CONTINUE
section: Language
intro: |2
      STOP
      CONTINUE [line]

  STOP, CTRL+ESC and, from 2.0, any error leave a point from which CONTINUE goes on.
alike: {2.1: 2.2}
scenarios:
  - id: continue-after-stop
    says: >-
      STOP names its line, and CONTINUE resumes after it with loops, calls and variables as they
      then are.
    claims: [continue-after-stop]
    program: |
      10 FOR I=1 TO 2:GOSUB 100:NEXT:END
      100 IF I=1 THEN STOP:PRINT "ON":ELSE PRINT A
      110 RETURN
    steps:
      - enter: RUN
        output: ['', 'STOP at line 100 ', ok]
        recorded:
          2.2: {error: {number: 245, line: 100}}
      - enter: A=7:CONTINUE
        output: [ON, ' 7 ']
      - enter: CONTINUE
        error: 10
        recorded:
          2.2: {output: ['', '*** Cannot CONTINUE.', CONTINUE], variables: {A: '7', I: '3'}}

  - id: stop-in-direct-line
    says: In a direct line STOP names no line and leaves nothing to continue.
    roms: [1.2, 2.2]
    steps:
      - enter: STOP:PRINT "NEVER"
        output: ['', STOP, ok]
        recorded:
          1.2: {error: {number: 245, line: 0}}
          2.2: {error: {number: 245, line: 0}}
      - enter: CONTINUE
        error: 10
        recorded:
          1.2: {output: ['', '*** Cannot CONTINUE.', CONTINUE]}
          2.2: {output: ['', '*** Cannot CONTINUE.', CONTINUE]}

  - id: stop-ends-its-statement
    says: Text after STOP is an error; 1.2 lets it pass.
    roms: [1.2, 2.2]
    steps:
      - enter: STOP HERE
        stated:
          1.2: {output: ['', STOP, ok]}
          2.2: {error: 1}
        recorded:
          1.2: {error: {number: 245, line: 0}, variables: {HERE: '0'}}
          2.2: {output: ['', '*** Not understood.', STOP HERE], variables: {HERE: '0'}}

  - id: break-key
    says: CTRL+ESC stops a running program between statements, and CONTINUE goes on.
    roms: [1.2, 2.2]
    program: |
      10 IF A=0 THEN 10
      20 PRINT "OUT"
    steps:
      - enter: RUN
        seconds: 0.1
        status: running
      - tap: [ctrl+esc]
        output: ['', 'STOP at line 10 ', ok]
        recorded:
          1.2: {error: {number: 245, line: 10}}
          2.2: {error: {number: 245, line: 10}}
      - enter: A=1:CONTINUE
        output: [OUT]
        recorded:
          1.2: {variables: {A: '1'}}
          2.2: {variables: {A: '1'}}

  - id: break-in-input
    says: After CTRL+ESC in INPUT or GET, CONTINUE asks again.
    program: |
      10 INPUT A:GET B$:PRINT A;B$
    steps:
      - enter: RUN
        recorded:
          2.2: {status: waiting, output: '? '}
      - press: 1<break>
        output: ['', 'STOP at line 10 ', ok]
        recorded:
          2.2: {error: {number: 245, line: 10}}
      - enter: [CONTINUE, '2']
        output: '? '
        recorded:
          2.2: {status: waiting}
      - press: '<break>'
        output: ['', 'STOP at line 10 ', ok]
        recorded:
          2.2: {error: {number: 245, line: 10}}
      - enter: CONTINUE
        recorded:
          2.2: {status: waiting}
      - press: x
        output: [' 2 x']
        recorded:
          2.2: {variables: {A: '2', B$: x}}

  - id: break-at-prompt
    says: At the prompt CTRL+ESC abandons the line.
    roms: [1.2, 2.2]
    steps:
      - press: A=1<break>
        output: ['', STOP, ok]
        variables: {A: null}
        recorded:
          1.2: {error: {number: 245, line: 0}}
          2.2: {error: {number: 245, line: 0}}

  - id: continue-after-error
    says: From 2.0, CONTINUE after an error runs the failed statement again.
    claims: [continue-after-error]
    roms: [1.2, 2.2]
    program: |
      10 PRINT "ONCE":PRINT 6/D
    steps:
      - enter: RUN
        error: {number: 11, line: 10}
        recorded:
          1.2: {output: [ONCE, '', '*** Cannot divide by 0.', '10 PRINT "ONCE":PRINT 6/D']}
          2.2: {output: [ONCE, '', '*** Cannot divide by 0.', '10 PRINT "ONCE":PRINT 6/D']}
      - enter: D=2:CONTINUE
        stated:
          1.2: {error: 10}
          2.2: {output: [' 3 ']}
        recorded:
          1.2: {output: ['', '*** Cannot CONTINUE.', 'D=2:CONTINUE'], variables: {D: '2'}}
          2.2: {variables: {D: '2'}}

  - id: continue-survives-direct-error
    says: From 2.0, an error in a direct line does not spoil CONTINUE.
    roms: [1.2, 2.2]
    program: |
      10 STOP:PRINT "ON"
    steps:
      - enter: [RUN, OOPS]
        error: 1
        recorded:
          1.2: {output: ['', 'STOP at line 10 ', ok, '', '*** Not understood.', OOPS]}
          2.2: {output: ['', 'STOP at line 10 ', ok, '', '*** Not understood.', OOPS]}
      - enter: CONTINUE
        stated:
          1.2: {error: 10}
          2.2: {output: [ON]}
        recorded:
          1.2: {output: ['', '*** Cannot CONTINUE.', CONTINUE], variables: {OOPS: '0'}}
          2.2: {variables: {OOPS: '0'}}

  - id: continue-at-line
    says: From 2.0, CONTINUE can name the line to go on at; 1.2 ignores the number.
    roms: [1.2, 2.2]
    program: |
      10 STOP
      20 PRINT "TWENTY"
      30 PRINT "THIRTY"
    steps:
      - enter: RUN
        recorded:
          1.2: {error: {number: 245, line: 10}, output: ['', 'STOP at line 10 ']}
          2.2: {error: {number: 245, line: 10}, output: ['', 'STOP at line 10 ']}
      - enter: CONTINUE 30
        stated:
          1.2: {output: [TWENTY, THIRTY]}
          2.2: {output: [THIRTY]}

  - id: continue-after-edit
    says: After any change to the program, CONTINUE is error 10.
    claims: [continue-after-edit]
    roms: [1.2, 2.2]
    program: |
      10 STOP
      20 PRINT "NEVER"
    steps:
      - enter: [RUN, 30 REM, CONTINUE]
        error: 10
        recorded:
          1.2: {output: ['', 'STOP at line 10 ', ok, '', '*** Cannot CONTINUE.', CONTINUE]}
          2.2: {output: ['', 'STOP at line 10 ', ok, '', '*** Cannot CONTINUE.', CONTINUE]}
      - enter: [RUN, '30', CONTINUE]
        error: 10
        recorded:
          1.2: {output: ['', 'STOP at line 10 ', ok, '', '*** Cannot CONTINUE.', CONTINUE]}
          2.2: {output: ['', 'STOP at line 10 ', ok, '', '*** Cannot CONTINUE.', CONTINUE]}
      - enter: [RUN, 20 PRINT "OTHER", CONTINUE]
        error: 10
        recorded:
          1.2: {output: ['', 'STOP at line 10 ', ok, '', '*** Cannot CONTINUE.', CONTINUE]}
          2.2: {output: ['', 'STOP at line 10 ', ok, '', '*** Cannot CONTINUE.', CONTINUE]}
      - enter: [RUN, DELETE 20, CONTINUE]
        error: 10
        recorded:
          1.2: {output: ['', 'STOP at line 10 ', ok, ok, '', '*** Cannot CONTINUE.', CONTINUE]}
          2.2: {output: ['', 'STOP at line 10 ', ok, ok, '', '*** Cannot CONTINUE.', CONTINUE]}

  - id: continue-after-renumber
    says: RENUMBER counts as a change, even if every number stays.
    claims: [continue-after-edit]
    program: |
      10 STOP
      20 PRINT "NEVER"
    steps:
      - enter: [RUN, RENUMBER, CONTINUE]
        error: 10
        recorded:
          2.2: {output: ['', 'STOP at line 10 ', ok, ok, '', '*** Cannot CONTINUE.', CONTINUE]}

  - id: continue-in-1x
    says: >-
      Before 2.0, CONTINUE in a program does nothing; now, with nothing to continue, it is an error.
    claims: [continue-in-1x]
    roms: [1.2, 2.2]
    program: |
      10 CONTINUE:PRINT "NEXT"
    steps:
      - enter: RUN
        stated:
          1.2: {output: [NEXT]}
          2.2: {error: {number: 10, line: 10}}
        recorded:
          2.2: {output: ['', '*** Cannot CONTINUE.', '10 CONTINUE:PRINT "NEXT"']}
