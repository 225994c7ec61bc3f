machine: c64
title: Expressions
section: The language
intro: |
  Operators, their ranks, and the functions that a program defines.
scenarios:
  - id: c64-precedence
    says: Operators have eight ranks, and equal ones go from the left.
    claims: [c64-precedence, c64-left-to-right, c64-not-before-and]
    steps:
      - enter: 'PRINT -2↑2;2↑-1*4;2+3*4;8-6/2;1+1=2;NOT 1=2;NOT 1 AND 3;1 OR 2 AND 4'
        output: ['-4  2  14  5 -1 -1  2  1 ']
      - enter: 'PRINT 24/4/2;24/(4*2);10-3-2;2↑3↑2;8/4*2'
        output: [' 3  3  5  64  4 ']

  - id: c64-relations
    says: A relation is -1 if it holds, and 0 if not.
    claims: [c64-relations, c64-example-relations-numbers]
    steps:
      - enter: 'PRINT 1=4;14>=62;14<62;5*5<>16'
        output: [' 0  0 -1 -1 ']
      - enter: 'FOR I=1 TO 3:PRINT I<2;I<=2;I=2;I>=2;I>2;I<>2:NEXT'
        output: ['-1 -1  0  0  0 -1 ', ' 0 -1 -1 -1  0  0 ', ' 0  0  0 -1 -1 -1 ']
        recorded:
          rev3: {variables: {I: '4'}}

  - id: c64-logic
    says: AND, OR and NOT work on the bits of 16-bit integers.
    claims: [c64-and, c64-example-and, c64-example-or, c64-example-not, c64-logic-range]
    steps:
      - enter: 'PRINT 750 AND -237;-32768 AND -1;21845 AND 13107'
        output: [' 514 -32768  4369 ']
      - enter: 'PRINT -1 OR 1234;380 OR 75;NOT 23456;NOT 32767'
        output: ['-1  383 -23457 -32768 ']
      - enter: PRINT 32768 AND 1
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'PRINT 1 OR -32769'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: PRINT NOT 32768
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}

  - id: c64-argument-errors
    says: An argument of the wrong type is a TYPE MISMATCH, and one too large an OVERFLOW.
    claims: [c64-argument-errors]
    steps:
      - enter: 'PRINT ABS("A")'
        error: TYPE MISMATCH
        recorded:
          rev3: {output: "\n?TYPE MISMATCH  ERROR"}
      - enter: 'PRINT LEN(1)'
        error: TYPE MISMATCH
        recorded:
          rev3: {output: "\n?TYPE MISMATCH  ERROR"}
      - enter: 'PRINT ABS(1E38*10)'
        error: OVERFLOW
        recorded:
          rev3: {output: "\n?OVERFLOW  ERROR"}

  - id: c64-def-fn
    says: DEF FN names an expression of one real parameter.
    claims: [c64-def-nested, c64-def-again, c64-example-def-parameter]
    program: |
      10 X=77:DEF FN A(X)=FN B(X)+1:DEF FN B(X)=X*X-5*X+6
      20 PRINT FN A(4);X
      30 DEF FN B(X)=-X:PRINT FN A(4)
    steps:
      - enter: RUN
        output: [' 3  77 ', '-3 ']
        recorded:
          rev3: {variables: {X: '77'}}

  - id: c64-def-examples
    says: A function may read memory, and ignore its argument.
    claims: [c64-example-def-deek, c64-example-def-min]
    program: |
      10 DEF FN DEEK(X)=PEEK(X)+256*PEEK(X+1):PRINT FN DEEK(43)
      20 DEF FN M(X)=(A+B)/2-ABS(A-B)/2:DEF FN N(X)=-(A>B)*B-(B>=A)*A
      30 A=12:B=24:PRINT FN M(0);FN N(99):B=5:PRINT FN M(-7);FN N(0)
    steps:
      - enter: RUN
        output: [' 2049 ', ' 12  12 ', ' 5  5 ']
        recorded:
          rev3: {variables: {A: '12', B: '5', X: '0'}}

  - id: c64-def-errors
    says: A function must be real, and defined by a program before it is used.
    claims: [c64-def-program-only, c64-def-real-only, c64-no-string-functions, c64-def-errors, c64-fn-undefined]
    program: |
      10 DEF FN A%(X)=1
      20 DEF FN A(X%)=1
      30 DEF FN A$(X)="A"
      40 DEF FN A(X$)=1
      50 DEF FN A X=1
      60 DEF FN A(X)=1+*2
      70 PRINT FN A(1)
      80 DEF FN A(X)="A":PRINT FN A(1)
    steps:
      - enter: 'DEF FN A(X)=1'
        error: ILLEGAL DIRECT
        recorded:
          rev3: {output: "\n?ILLEGAL DIRECT  ERROR"}
      - enter: RUN 10
        error: {name: SYNTAX, line: 10}
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR IN 10"}
      - enter: RUN 20
        error: {name: SYNTAX, line: 20}
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR IN 20"}
      - enter: RUN 30
        error: {name: TYPE MISMATCH, line: 30}
        recorded:
          rev3: {output: "\n?TYPE MISMATCH  ERROR IN 30"}
      - enter: RUN 40
        error: {name: TYPE MISMATCH, line: 40}
        recorded:
          rev3: {output: "\n?TYPE MISMATCH  ERROR IN 40"}
      - enter: RUN 50
        error: {name: SYNTAX, line: 50}
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR IN 50"}
      - enter: RUN 60
        error: {name: SYNTAX, line: 70}
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR IN 70"}
      - enter: RUN 70
        error: {name: UNDEF'D FUNCTION, line: 70}
        recorded:
          rev3: {output: "\n?UNDEF'D FUNCTION  ERROR IN 70"}
      - enter: RUN 80
        error: {name: TYPE MISMATCH, line: 80}
        recorded:
          rev3: {output: "\n?TYPE MISMATCH  ERROR IN 80", variables: {X: '1'}}
