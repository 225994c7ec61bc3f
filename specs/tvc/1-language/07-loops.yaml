machine: tvc
title: Loops
section: Language
intro: |2
      FOR variable = first TO limit [STEP step]
      NEXT [variable, …]

  The test is made by NEXT, so a loop always runs once. Each open loop takes 43 bytes of the BASIC
  stack.
alike: {2.1: 2.2}
scenarios:
  - id: for-counts
    says: >-
      FOR counts by its step, 1 by default, and the variable keeps the first value past the limit.
    roms: [1.2, 2.2]
    steps:
      - enter: FOR I=1 TO 3:PRINT I;:NEXT:PRINT I
        output: [' 1  2  3  4 ']
      - enter: FOR I=3 TO 1 STEP -1:PRINT I;:NEXT I:PRINT I
        output: [' 3  2  1  0 ']
      - enter: FOR I=-.2 TO .25 STEP .1:PRINT I;:NEXT:PRINT I
        output: ['-.2 -.1  0  .1  .2  .3 ']
      - enter: FOR I=-1 TO -25 STEP -10:PRINT I;:NEXT:PRINT I
        output: ['-1 -11 -21 -31 ']
        recorded:
          1.2: {variables: {I: '-31'}}
          2.2: {variables: {I: '-31'}}

  - id: for-runs-once
    says: The body runs once even when the start is past the limit.
    roms: [1.2, 2.2]
    steps:
      - enter: FOR I=5 TO 1:N=N+1:NEXT
        variables: {I: '6', N: '1'}

  - id: for-evaluates-once
    says: >-
      The limit and step are evaluated once, after the variable is set; the body may change the
      variable.
    roms: [1.2, 2.2]
    steps:
      - enter: N=3:FOR I=1 TO N:N=9:PRINT I;:NEXT:PRINT
        output: [' 1  2  3 ']
      - enter: FOR I=2 TO I*3 STEP I:PRINT I;:NEXT:PRINT
        output: [' 2  4  6 ']
      - enter: FOR I=1 TO 9 STEP 0:PRINT I;:I=I*3:NEXT:PRINT
        output: [' 1  3  9 ']
        recorded:
          1.2: {variables: {I: '27', N: '9'}}
          2.2: {variables: {I: '27', N: '9'}}

  - id: for-rounds-the-variable
    says: The variable is rounded to ten digits and the limit is not, which can cost a pass.
    roms: [1.2, 2.2]
    steps:
      - enter: FOR I=0 TO 2/3 STEP 2/3:PRINT I;:NEXT:PRINT
        output: [' 0 ']
        recorded:
          1.2: {variables: {I: '.6666666667'}}
          2.2: {variables: {I: '.6666666667'}}

  - id: for-array-element
    says: An array element can count; a string cannot.
    roms: [1.2, 2.2]
    steps:
      - enter: DIM A(2):FOR A(1)=1 TO 2:PRINT A(1);:NEXT A(1):PRINT
        output: [' 1  2 ']
      - enter: FOR A$=1 TO 2
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'FOR A$=1 TO 2']}
          2.2: {output: ['', '*** Type mismatch.', 'FOR A$=1 TO 2']}
      - enter: FOR I=1 TO "A"
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'FOR I=1 TO "A"']}
          2.2: {output: ['', '*** Type mismatch.', 'FOR I=1 TO "A"']}
      - enter: FOR I=1
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'FOR I=1']}
          2.2: {output: ['', '*** Not understood.', 'FOR I=1']}
      - enter: FOR I TO 2
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', FOR I TO 2]}
          2.2: {output: ['', '*** Not understood.', FOR I TO 2]}
      - enter: FOR 1=1 TO 2
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'FOR 1=1 TO 2']}
          2.2: {output: ['', '*** Not understood.', 'FOR 1=1 TO 2']}
      - enter: FOR I=1 TO 2 STEP
        error: 3
        recorded:
          1.2:
            output: ['', '*** Argument missing.', 'FOR I=1 TO 2 STEP']
            variables: {A$: '', 'A(1)': '3', I: '1'}
          2.2:
            output: ['', '*** Argument missing.', 'FOR I=1 TO 2 STEP']
            variables: {A$: '', 'A(1)': '3', I: '1'}

  - id: next-list
    says: One NEXT can close several loops, and an empty entry stands for the innermost.
    roms: [1.2, 2.2]
    program: |
      10 FOR I=1 TO 2
      20 FOR J=1 TO 2
      30 PRINT 10*I+J;
      40 NEXT J,I
      50 FOR I=1 TO 2:FOR J=3 TO 4:PRINT 10*I+J;:NEXT J,:PRINT
    steps:
      - enter: RUN
        output: [' 11  12  21  22  13  14  23  24 ']
        recorded:
          1.2: {variables: {I: '3', J: '5'}}
          2.2: {variables: {I: '3', J: '5'}}

  - id: next-discards-inner-frames
    says: NEXT with a name discards the loops and subroutine calls opened inside that loop.
    roms: [1.2, 2.2]
    program: |
      10 FOR I=1 TO 2:FOR J=7 TO 9:GOSUB 20
      20 PRINT I;J:NEXT I
      30 RETURN
    steps:
      - enter: RUN
        output: [' 1  7 ', ' 2  7 ', '', '*** No GOSUB.', 30 RETURN]
        error: {number: 9, line: 30}
      - enter: FOR I=1 TO 2:NEXT K
        error: 8
        recorded:
          1.2: {output: ['', '*** No FOR.', 'FOR I=1 TO 2:NEXT K']}
          2.2: {output: ['', '*** No FOR.', 'FOR I=1 TO 2:NEXT K']}
      - enter: FOR I=1 TO 2:NEXT A$
        error: 14
        recorded:
          1.2:
            output: ['', '*** Type mismatch.', 'FOR I=1 TO 2:NEXT A$']
            variables: {A$: '', I: '1', J: '7', K: '0'}
          2.2:
            output: ['', '*** Type mismatch.', 'FOR I=1 TO 2:NEXT A$']
            variables: {A$: '', I: '1', J: '7', K: '0'}

  - id: for-always-opens-a-loop
    says: FOR opens a new loop even if its variable has one, so jumping out of loops uses up memory.
    roms: [1.2, 2.2]
    program: |
      10 F=0:I=0:F=FREE
      20 FOR I=1 TO 5:FOR I=1 TO 5
      30 F=-FREE+F:PRINT F/43
    steps:
      - enter: RUN
        output: [' 2 ']
        recorded:
          1.2: {variables: {F: '86', I: '1'}}
          2.2: {variables: {F: '86', I: '1'}}

  - id: loops-outlive-the-run
    says: A program's loops stay open at the prompt, while those of a direct line end with it.
    roms: [1.2, 2.2]
    program: |
      10 FOR I=1 TO 2:PRINT I:END
    steps:
      - enter: RUN
        output: [' 1 ']
      - enter: NEXT
        output: [' 2 ']
      - enter: NEXT
        output: [ok]
      - enter: [FOR J=1 TO 2, NEXT]
        error: 8
        recorded:
          1.2: {output: [ok, '', '*** No FOR.', NEXT], variables: {I: '3', J: '1'}}
          2.2: {output: [ok, '', '*** No FOR.', NEXT], variables: {I: '3', J: '1'}}

  - id: direct-frames-are-dropped
    says: >-
      When a run ends by itself, the loops and calls of direct lines are taken off the top of the
      stack, and those of the program stay.
    roms: [1.2, 2.2]
    program: |
      10 FOR K=1 TO 2:GOSUB 256
      256 REM
    steps:
      - enter: ['F=0:I=0:J=0:K=0:F=FREE:FOR I=1 TO 2:FOR J=1 TO 2', PRINT -FREE+F]
        output: [ok, ' 0 ']
      - enter: ['FOR I=1 TO 2:GOSUB 256', PRINT -FREE+F]
        output: [ok, ' 0 ']
      - enter: [GOTO 10, PRINT -FREE+F]
        output: [ok, ' 49 ']
      - enter: ['FOR I=1 TO 2:GOSUB 256', PRINT -FREE+F]
        output: [ok, ' 49 ']
      - enter: [GOSUB 10, 'F=-FREE+F:PRINT F']
        output: [ok, ' 104 ']
        recorded:
          1.2: {variables: {F: '104', I: '1', J: '1', K: '1'}}
          2.2: {variables: {F: '104', I: '1', J: '1', K: '1'}}

  - id: next-tells-variables-apart
    says: NEXT finds a loop by the address of its variable, so each element of an array has its own.
    roms: [1.2, 2.2]
    steps:
      - enter: DIM A(128):FOR A(0)=1 TO 2:FOR A(128)=5 TO 9:FOR A(1)=7 TO 9:PRINT A(0);:NEXT A(0):PRINT
        output: [' 1  2 ']
        recorded:
          1.2: {variables: {'A(0)': '3', 'A(1)': '7', 'A(128)': '5'}}
          2.2: {variables: {'A(0)': '3', 'A(1)': '7', 'A(128)': '5'}}

  - id: sweep-stray-stack-items
    says: NEXT and RETURN with a leaked number or string above their frames.
    sweep: true
    program: |
      10 FOR I=1 TO 2:PRINT I:END 5
      20 GOSUB 30:PRINT "BACK":END
      30 END "abc"
      40 FOR I=1 TO 2:GOSUB 30
    steps:
      - enter: [RUN, NEXT, PRINT FREE]
        recorded:
          2.2: {output: [' 1 ', ok, ' 2 ', ok, ' 42023 ']}
      - enter: [RUN 20, RETURN, PRINT FREE]
        recorded:
          2.2: {output: [ok, BACK, ok, ' 42086 ']}
      - enter: [RUN 40, NEXT I, PRINT FREE]
        recorded:
          2.2: {output: [ok, ok, ' 42021 ']}
      - enter: [RUN 40, NEXT, RETURN, PRINT FREE]
        recorded:
          2.2: {output: [ok, ok, ok, ' 42032 '], variables: {I: '2'}}
