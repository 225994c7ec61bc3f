machine: tvc
title: User functions
section: Language
intro: |2
      DEF name[(parameter)] = expression

  A function has any name, numeric or string, and at most one parameter. It exists once its DEF has
  run in a program.
alike: {2.1: 2.2}
scenarios:
  - id: def
    says: A function may take a number, a string or nothing, and give a number or a string.
    roms: [1.2, 2.2]
    program: |
      10 DEF CUBE(X)=X*X*X:DEF TWICE$(S$)=S$&S$
      20 DEF WIDTH(S$)=8*LEN(S$):DEF STARS$(N)=STRING$(N,"*")
      30 DEF AREA=W*H:DEF NAME$=F$(1:1)&".":W=3:H=4:F$="Béla"
      40 PRINT CUBE(3)+1:PRINT TWICE$("ab"):PRINT WIDTH("abc")
      50 PRINT STARS$(4):PRINT AREA:PRINT NAME$
    steps:
      - enter: RUN
        output: [' 28 ', abab, ' 24 ', '****', ' 12 ', B.]
      - enter: PRINT CUBE(CUBE(2)):PRINT TWICE$("xyz")(3:4)
        output: [' 512 ', zx]
        recorded:
          1.2: {variables: {F$: Béla, H: '4', W: '3'}}
          2.2: {variables: {F$: Béla, H: '4', W: '3'}}

  - id: def-parameter-is-local
    says: >-
      The parameter hides the variable of its name during the call, also from functions called in
      turn.
    roms: [1.2, 2.2]
    program: |
      10 DEF G=X+1:DEF F(X)=G*10
      20 X=5:A=F(1):B=G
    steps:
      - enter: RUN
        variables: {X: '5', A: '20', B: '6'}

  - id: def-call-leaves-nothing
    says: Variables first mentioned during a call vanish after it.
    roms: [1.2, 2.2]
    program: |
      10 DEF F(X)=X+Y
      20 A=0:B=FREE:A=F(1):B=-FREE+B
    steps:
      - enter: RUN
        variables: {X: null, Y: null, A: '1', B: '0'}

  - id: def-parameter-is-a-variable
    says: >-
      The argument is stored like any variable, rounded to ten digits or limited to 18 characters;
      the result is not rounded.
    roms: [1.2, 2.2]
    program: |
      10 DEF F(X)=X*3:DEF G(X)=X/3:DEF L(S$)=LEN(S$)
    steps:
      - enter: [RUN, 'PRINT F(1/3):PRINT G(1)=1/3:PRINT L(STRING$(18,65))']
        output: [ok, ' .9999999999 ', '-1 ', ' 18 ']
      - enter: PRINT L(STRING$(19,65))
        error: {number: 13, line: 10}
        recorded:
          1.2:
            output: ['', '*** Overflow.', '10 DEF F(X)=X*3:DEF G(X)=X/3:DEF L(S$)=LEN(S$)']
            variables: {S$: ''}
          2.2:
            output: ['', '*** Overflow.', '10 DEF F(X)=X*3:DEF G(X)=X/3:DEF L(S$)=LEN(S$)']
            variables: {S$: ''}

  - id: def-arguments-are-checked
    says: A missing or unexpected argument is error 1, and one of the wrong type error 14.
    roms: [1.2, 2.2]
    program: |
      10 DEF F(X)=X:DEF G=1:DEF H$(S$)=S$:DEF K=A$:DEF M(1)=1:DEF N(X=1:REM
    steps:
      - enter: [RUN, PRINT F]
        error: 1
        recorded:
          1.2:
            output:
              - ok
              - ''
              - '*** Not understood.'
              - '10 DEF F(X)=X:DEF G=1:DEF H$(S$)=S$:DEF K=A$:DEF M(1)=1:DEF N(X=1:REM'
          2.2:
            output:
              - ok
              - ''
              - '*** Not understood.'
              - '10 DEF F(X)=X:DEF G=1:DEF H$(S$)=S$:DEF K=A$:DEF M(1)=1:DEF N(X=1:REM'
      - enter: PRINT G(1)
        error: 1
        recorded:
          1.2:
            output:
              - ''
              - '*** Not understood.'
              - '10 DEF F(X)=X:DEF G=1:DEF H$(S$)=S$:DEF K=A$:DEF M(1)=1:DEF N(X=1:REM'
          2.2:
            output:
              - ''
              - '*** Not understood.'
              - '10 DEF F(X)=X:DEF G=1:DEF H$(S$)=S$:DEF K=A$:DEF M(1)=1:DEF N(X=1:REM'
      - enter: PRINT F("A")
        error: 14
        recorded:
          1.2:
            output:
              - ''
              - '*** Type mismatch.'
              - '10 DEF F(X)=X:DEF G=1:DEF H$(S$)=S$:DEF K=A$:DEF M(1)=1:DEF N(X=1:REM'
          2.2:
            output:
              - ''
              - '*** Type mismatch.'
              - '10 DEF F(X)=X:DEF G=1:DEF H$(S$)=S$:DEF K=A$:DEF M(1)=1:DEF N(X=1:REM'
      - enter: PRINT H$(1)
        error: 14
        recorded:
          1.2:
            output:
              - ''
              - '*** Type mismatch.'
              - '10 DEF F(X)=X:DEF G=1:DEF H$(S$)=S$:DEF K=A$:DEF M(1)=1:DEF N(X=1:REM'
          2.2:
            output:
              - ''
              - '*** Type mismatch.'
              - '10 DEF F(X)=X:DEF G=1:DEF H$(S$)=S$:DEF K=A$:DEF M(1)=1:DEF N(X=1:REM'
      - enter: PRINT F(1,2)
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'PRINT F(1,2)']}
          2.2: {output: ['', '*** Not understood.', 'PRINT F(1,2)']}
      - enter: PRINT K
        error: 14
        recorded:
          1.2:
            output:
              - ''
              - '*** Type mismatch.'
              - '10 DEF F(X)=X:DEF G=1:DEF H$(S$)=S$:DEF K=A$:DEF M(1)=1:DEF N(X=1:REM'
          2.2:
            output:
              - ''
              - '*** Type mismatch.'
              - '10 DEF F(X)=X:DEF G=1:DEF H$(S$)=S$:DEF K=A$:DEF M(1)=1:DEF N(X=1:REM'
      - enter: PRINT M(1)
        error: 1
        recorded:
          1.2:
            output:
              - ''
              - '*** Not understood.'
              - '10 DEF F(X)=X:DEF G=1:DEF H$(S$)=S$:DEF K=A$:DEF M(1)=1:DEF N(X=1:REM'
          2.2:
            output:
              - ''
              - '*** Not understood.'
              - '10 DEF F(X)=X:DEF G=1:DEF H$(S$)=S$:DEF K=A$:DEF M(1)=1:DEF N(X=1:REM'
      - enter: PRINT N(1)
        error: 1
        recorded:
          1.2:
            output:
              - ''
              - '*** Not understood.'
              - '10 DEF F(X)=X:DEF G=1:DEF H$(S$)=S$:DEF K=A$:DEF M(1)=1:DEF N(X=1:REM'
          2.2:
            output:
              - ''
              - '*** Not understood.'
              - '10 DEF F(X)=X:DEF G=1:DEF H$(S$)=S$:DEF K=A$:DEF M(1)=1:DEF N(X=1:REM'
      - enter: F=1
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'F=1'], variables: {A$: '', S$: '', X: '1'}}
          2.2: {output: ['', '*** Not understood.', 'F=1'], variables: {A$: '', S$: '', X: '1'}}

  - id: def-errors-name-the-def
    says: >-
      The text of a DEF is checked only when it is called, and an error is then reported in the
      DEF's line.
    roms: [1.2, 2.2]
    program: |
      10 DEF F(X)=X+
      20 PRINT "DEFINED":PRINT F(1)
    steps:
      - enter: RUN
        output: [DEFINED, '', '*** Argument missing.', 10 DEF F(X)=X+]
        error: {number: 3, line: 10}
        recorded:
          1.2: {variables: {X: '1'}}
          2.2: {variables: {X: '1'}}

  - id: def-needs-new-name
    says: DEF refuses a name already in use, so it cannot run twice or replace a built-in function.
    roms: [1.2, 2.2]
    program: |
      10 DEF F(X)=1
      20 GOTO 10
      30 DEF SIN(X)=1
      40 DEF 5=1
    steps:
      - enter: RUN
        error: {number: 15, line: 10}
        recorded:
          1.2: {output: ['', '*** Variable declared twice.', '10 DEF F(X)=1']}
          2.2: {output: ['', '*** Variable declared twice.', '10 DEF F(X)=1']}
      - enter: RUN 30
        error: {number: 15, line: 30}
        recorded:
          1.2: {output: ['', '*** Variable declared twice.', '30 DEF SIN(X)=1']}
          2.2: {output: ['', '*** Variable declared twice.', '30 DEF SIN(X)=1']}
      - enter: RUN 40
        error: {number: 1, line: 40}
        recorded:
          1.2: {output: ['', '*** Not understood.', '40 DEF 5=1']}
          2.2: {output: ['', '*** Not understood.', '40 DEF 5=1']}

  - id: def-in-direct-line
    says: In a direct line DEF defines nothing.
    roms: [1.2, 2.2]
    steps:
      - enter: DEF F=5:PRINT F
        output: [' 0 ']
        recorded:
          1.2: {variables: {F: '0'}}
          2.2: {variables: {F: '0'}}

  - id: def-recursion
    says: A function that calls itself ends in No memory.
    roms: [1.2, 2.2]
    program: |
      10 DEF F(X)=F(X)
      20 PRINT F(1)
    steps:
      - enter: RUN
        error: 6
        recorded:
          1.2: {output: ['', '*** No memory.', '10 DEF F(X)=F(X)']}
          2.2: {output: ['', '*** No memory.', '10 DEF F(X)=F(X)']}
