machine: tvc
title: Variables and arrays
section: Language
intro: |2
      [LET] variable = value
      DIM a(bound, …), a$(bound, …)*capacity, a$*capacity

  A name that ends in `$` holds a string, any other a number. Scalars, arrays, user functions and
  built-in functions share one set of names. Subscripts run from 0, and every array needs a DIM.
alike: {2.1: 2.2}
scenarios:
  - id: let
    says: LET may be left out, and `A` and `A$` are different variables.
    roms: [1.2, 2.2]
    steps:
      - enter: LET A=1:B=A+1:A$="ONE":LET B$=A$:C=A=B
        variables: {A: '1', B: '2', A$: ONE, B$: ONE, C: '0'}
      - enter: LET 1=2
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'LET 1=2']}
          2.2: {output: ['', '*** Not understood.', 'LET 1=2']}
      - enter: LET A
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', LET A]}
          2.2: {output: ['', '*** Not understood.', LET A]}
      - enter: LET
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', LET]}
          2.2: {output: ['', '*** Not understood.', LET]}
      - enter: A+1
        error: 1
        recorded:
          1.2:
            output: ['', '*** Not understood.', 'A+1']
            variables: {A: '1', A$: ONE, B: '2', B$: ONE, C: '0'}
          2.2:
            output: ['', '*** Not understood.', 'A+1']
            variables: {A: '1', A$: ONE, B: '2', B$: ONE, C: '0'}

  - id: variables-start-empty
    says: A variable comes into being, as 0 or the empty string, when its name is first read.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT N;"[";S$;"]"
        output: [' 0 []']
      - enter: [IF 0 THEN A=1, IF 0 THEN PRINT B]
        variables: {A: '0', B: null}
        recorded:
          1.2: {variables: {N: '0', S$: ''}}
          2.2: {variables: {N: '0', S$: ''}}

  - id: string-capacity
    says: >-
      A string variable holds 18 characters unless DIM says otherwise; a longer value is an Overflow
      and changes nothing.
    roms: [1.2, 2.2]
    steps:
      - enter: A$="123456789012345678":A$=A$&"9"
        error: 13
        variables: {A$: '123456789012345678'}
        recorded:
          1.2: {output: ['', '*** Overflow.', 'A$="123456789012345678":A$=A$&"9"']}
          2.2: {output: ['', '*** Overflow.', 'A$="123456789012345678":A$=A$&"9"']}
      - enter: DIM B$*3,C$*254,D$*0:B$="ABC":C$=STRING$(254,"x"):D$="":PRINT B$;LEN(C$)
        output: ['ABC 254 ']
      - enter: B$="ABCD"
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', 'B$="ABCD"']}
          2.2: {output: ['', '*** Overflow.', 'B$="ABCD"']}
      - enter: D$="A"
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', 'D$="A"']}
          2.2: {output: ['', '*** Overflow.', 'D$="A"']}
      - enter: DIM E$*255
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'DIM E$*255']}
          2.2: {output: ['', '*** Bad argument.', 'DIM E$*255']}
      - enter: DIM F$*256
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'DIM F$*256']}
          2.2: {output: ['', '*** Bad argument.', 'DIM F$*256']}
      - enter: DIM G*5
        error: 1
        recorded:
          1.2:
            output: ['', '*** Not understood.', 'DIM G*5']
            variables:
              A$: '123456789012345678'
              B$: ABC
              C$: xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
              D$: ''
          2.2:
            output: ['', '*** Not understood.', 'DIM G*5']
            variables:
              A$: '123456789012345678'
              B$: ABC
              C$: xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
              D$: ''

  - id: arrays
    says: An array has the elements 0 to its bound in each dimension, all 0 at first.
    roms: [1.2, 2.2]
    program: |
      10 DIM A(3),M(2,3),C(1,2,1)
      20 FOR I=0 TO 2:FOR J=0 TO 3:M(I,J)=10*I+J:NEXT:NEXT
      30 A(3)=7:A(1.9)=2:C(1,2,1)=5:C(0,1,0)=6
      40 PRINT A(0);A(1);A(3);M(2,1);M(1,3);M(A(1),A(1));C(1,2,1)
    steps:
      - enter: RUN
        output: [' 0  2  7  21  13  22  5 ']
        recorded:
          1.2:
            variables:
              'A(1)': '2'
              'A(3)': '7'
              'C(0,1,0)': '6'
              'C(1,2,1)': '5'
              I: '3'
              J: '4'
              'M(0,1)': '1'
              'M(0,2)': '2'
              'M(0,3)': '3'
              'M(1,0)': '10'
              'M(1,1)': '11'
              'M(1,2)': '12'
          2.2:
            variables:
              'A(1)': '2'
              'A(3)': '7'
              'C(0,1,0)': '6'
              'C(1,2,1)': '5'
              I: '3'
              J: '4'
              'M(0,1)': '1'
              'M(0,2)': '2'
              'M(0,3)': '3'
              'M(1,0)': '10'
              'M(1,1)': '11'
              'M(1,2)': '12'

  - id: large-arrays
    says: An array may fill the memory.
    roms: [1.2, 2.2]
    steps:
      - enter:
          - DIM A(300,9),B$(299)*2:A(300,9)=1:A(256,0)=2:B$(299)="Z"
          - PRINT A(300,9);A(256,0);A(0,0);B$(299);VARPTR(A(300,9))-VARPTR(A(0,0));VARPTR(B$(299))-VARPTR(B$(0))
        output: [ok, ' 1  2  0 Z 18054  1196 ']
      - enter: A(301,0)=1
        error: 5
        recorded:
          1.2: {output: ['', '*** Bad subscript.', 'A(301,0)=1']}
          2.2: {output: ['', '*** Bad subscript.', 'A(301,0)=1']}
      - enter: A(512,0)=1
        error: 5
        recorded:
          1.2: {output: ['', '*** Bad subscript.', 'A(512,0)=1']}
          2.2: {output: ['', '*** Bad subscript.', 'A(512,0)=1']}
      - enter: NEW
        output: [ok]

  - id: string-arrays
    says: All elements of a string array have the same capacity, 18 by default.
    roms: [1.2, 2.2]
    steps:
      - enter: DIM A$(2),B$(1,1)*2:A$(2)="123456789012345678":B$(1,0)="AB":B$(1,1)="CD":PRINT A$(2);B$(0,1);B$(1,0);B$(1,1)
        output: [123456789012345678ABCD]
      - enter: A$(0)=A$(2)&"9"
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', 'A$(0)=A$(2)&"9"']}
          2.2: {output: ['', '*** Overflow.', 'A$(0)=A$(2)&"9"']}
      - enter: B$(0,0)="ABC"
        error: 13
        recorded:
          1.2:
            output: ['', '*** Overflow.', 'B$(0,0)="ABC"']
            variables: {'A$(2)': '123456789012345678', 'B$(1,0)': AB, 'B$(1,1)': CD}
          2.2:
            output: ['', '*** Overflow.', 'B$(0,0)="ABC"']
            variables: {'A$(2)': '123456789012345678', 'B$(1,0)': AB, 'B$(1,1)': CD}

  - id: subscripts
    says: A subscript outside its bounds is error 5, and a wrong number of subscripts error 1.
    roms: [1.2, 2.2]
    steps:
      - enter: DIM M(2,3):M(2,3)=1:M(3,0)=1
        error: 5
        recorded:
          1.2: {output: ['', '*** Bad subscript.', 'DIM M(2,3):M(2,3)=1:M(3,0)=1']}
          2.2: {output: ['', '*** Bad subscript.', 'DIM M(2,3):M(2,3)=1:M(3,0)=1']}
      - enter: M(0,4)=1
        error: 5
        recorded:
          1.2: {output: ['', '*** Bad subscript.', 'M(0,4)=1']}
          2.2: {output: ['', '*** Bad subscript.', 'M(0,4)=1']}
      - enter: M(-1,0)=1
        error: 5
        recorded:
          1.2: {output: ['', '*** Bad subscript.', 'M(-1,0)=1']}
          2.2: {output: ['', '*** Bad subscript.', 'M(-1,0)=1']}
      - enter: M(40000,0)=1
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'M(40000,0)=1']}
          2.2: {output: ['', '*** Bad argument.', 'M(40000,0)=1']}
      - enter: M(1)=1
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'M(1)=1']}
          2.2: {output: ['', '*** Not understood.', 'M(1)=1']}
      - enter: M(1,1,1)=1
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'M(1,1,1)=1']}
          2.2: {output: ['', '*** Not understood.', 'M(1,1,1)=1']}
      - enter: M("A",1)=1
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'M("A",1)=1'], variables: {'M(2,3)': '1'}}
          2.2: {output: ['', '*** Type mismatch.', 'M("A",1)=1'], variables: {'M(2,3)': '1'}}

  - id: array-needs-subscripts
    says: An array's name without subscripts is error 1; in 1.2 it is error 3.
    roms: [1.2, 2.2]
    steps:
      - enter: DIM M(2):PRINT M
        stated:
          1.2: {error: 3}
          2.2: {error: 1}
        recorded:
          1.2: {output: ['', '*** Argument missing.', 'DIM M(2):PRINT M']}
          2.2: {output: ['', '*** Not understood.', 'DIM M(2):PRINT M']}

  - id: no-automatic-arrays
    says: 'Without DIM there is no array: PRINT takes `A(1)` for two items.'
    roms: [1.2, 2.2]
    steps:
      - enter: A(1)=5
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'A(1)=5']}
          2.2: {output: ['', '*** Not understood.', 'A(1)=5']}
      - enter: PRINT A(1)
        output: [' 0  1 ']
        recorded:
          1.2: {variables: {A: '0'}}
          2.2: {variables: {A: '0'}}

  - id: dim-limits
    says: A bound may not be negative, and 32768 or more elements are No memory.
    roms: [1.2, 2.2]
    steps:
      - enter: DIM A(0):A(0)=1:PRINT A(0)
        output: [' 1 ']
      - enter: DIM B(-1)
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'DIM B(-1)']}
          2.2: {output: ['', '*** Bad argument.', 'DIM B(-1)']}
      - enter: DIM C(32767)
        error: 6
        recorded:
          1.2: {output: ['', '*** No memory.', 'DIM C(32767)']}
          2.2: {output: ['', '*** No memory.', 'DIM C(32767)']}
      - enter: DIM D(255,255)
        error: 6
        recorded:
          1.2: {output: ['', '*** No memory.', 'DIM D(255,255)']}
          2.2: {output: ['', '*** No memory.', 'DIM D(255,255)']}
      - enter: DIM E(300,300)
        error: 6
        recorded:
          1.2: {output: ['', '*** No memory.', 'DIM E(300,300)']}
          2.2: {output: ['', '*** No memory.', 'DIM E(300,300)']}
      - enter: DIM F(1
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'DIM F(1']}
          2.2: {output: ['', '*** Not understood.', 'DIM F(1']}
      - enter: NEW
        output: [ok]
      - enter: DIM G
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', DIM G]}
          2.2: {output: ['', '*** Not understood.', DIM G]}
      - enter: DIM 5
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', DIM 5]}
          2.2: {output: ['', '*** Not understood.', DIM 5]}
      - enter: DIM
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', DIM]}
          2.2: {output: ['', '*** Not understood.', DIM]}

  - id: dim-needs-new-name
    says: DIM refuses a name that has been read before, even as a scalar.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT A:DIM A(1)
        error: 15
        recorded:
          1.2: {output: [' 0 ', '', '*** Variable declared twice.', 'PRINT A:DIM A(1)']}
          2.2: {output: [' 0 ', '', '*** Variable declared twice.', 'PRINT A:DIM A(1)']}
      - enter: B$="":DIM B$*5
        error: 15
        recorded:
          1.2:
            output: ['', '*** Variable declared twice.', 'B$="":DIM B$*5']
            variables: {A: '0', B$: ''}
          2.2:
            output: ['', '*** Variable declared twice.', 'B$="":DIM B$*5']
            variables: {A: '0', B$: ''}

  - id: dim-bound-creates-nothing
    says: From 2.x a bound may not mention a variable that does not exist yet.
    roms: [1.2, 2.2]
    steps:
      - enter: N=2:DIM A(N):A(2)=1
        error: none
      - enter: DIM B(M)
        stated:
          1.2: {error: none}
          2.2: {error: 4}
        recorded:
          1.2: {variables: {'A(2)': '1', M: '0', N: '2'}}
          2.2: {output: ['', '*** Bad argument.', 'DIM B(M)'], variables: {'A(2)': '1', N: '2'}}

  - id: variable-hides-function
    says: >-
      Assigning to the name of a built-in function, or DIM of it, hides the function until the
      variables are cleared.
    roms: [1.2, 2.2]
    steps:
      - enter: LEN=5:DIM SIN(2):SIN(1)=7:PRINT LEN;SIN(1)
        output: [' 5  7 ']
      - enter: CHR$="A":PRINT CHR$
        output: [A]
      - enter: [RUN, PRINT LEN("AB")]
        output: [ok, ' 2 ']

  - id: hiding-starts-after-assignment
    says: >-
      The right side of such an assignment still sees the function; in 1.2 it sees the new variable.
    roms: [1.2, 2.2]
    steps:
      - enter: PI=PI+1:PRINT PI
        stated:
          1.2: {output: [' 1 ']}
          2.2: {output: [' 4.141592654 ']}
        recorded:
          1.2: {variables: {PI: '1'}}
          2.2: {variables: {PI: '4.141592654'}}

  - id: editing-clears-variables
    says: >-
      Storing or deleting a line clears all variables; deleting a line that is not there does not.
    roms: [1.2, 2.2]
    steps:
      - enter: [A=1, '20', PRINT A]
        output: [ok, ' 1 ']
      - enter: [10 REM, PRINT A]
        output: [' 0 ']
      - enter: [A=1, '10', PRINT A]
        output: [ok, ' 0 ']
        recorded:
          1.2: {variables: {A: '0'}}
          2.2: {variables: {A: '0'}}
