machine: c64
title: Variables and arrays
section: The language
intro: |
  Names, types, and how their values lie in memory.
scenarios:
  - id: c64-names
    says: A name is a letter and further letters or digits, of which two count.
    claims: [c64-names-two-characters, c64-name-first-letter, c64-name-no-keyword, c64-name-may-hold-ti]
    steps:
      - enter: 'KATA=5:A1B2C3D4E5F6G7H8=6:PRINT KALAP;A1;A2'
        output: [' 5  6  0 ']
      - enter: 'LET 1A=1'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: 'A.=1'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: 'VALI=1'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: 'WORD=1'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: 'FANTI=3:MOST=4:PRINT FA;MO'
        output: [' 3  4 ']
        recorded:
          rev3: {variables: {A: '0', A1: '6', FA: '3', KA: '5', MO: '4', W: '0'}}

  - id: c64-types
    says: The last character of a name gives its type, and an assignment must fit it.
    claims: [c64-type-suffixes, c64-example-let, c64-integer-range, c64-let-errors]
    steps:
      - enter: 'LET X=12.45:X%=12.45:X$="12.45"'
        variables: {X: '12.45', 'X%': 12, X$: '12.45'}
      - enter: 'A%=-32768:B%=32767'
        variables: {'A%': -32768, 'B%': 32767}
      - enter: 'A%=32768'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'A%=-32769'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'A="1"'
        error: TYPE MISMATCH
        recorded:
          rev3: {output: "\n?TYPE MISMATCH  ERROR"}
      - enter: 'A$=1'
        error: TYPE MISMATCH
        recorded:
          rev3:
            output: "\n?TYPE MISMATCH  ERROR"
            variables:
              A: '0'
              A$: ''
              'A%': '-32768'
              'B%': '32767'
              X: '12.45'
              X$: '12.45'
              'X%': '12'

  - id: c64-variable-layout
    says: Simple variables follow the program, seven bytes each.
    claims: [c64-variable-seven-bytes, c64-variable-layout]
    steps:
      - enter: 'AB=10:C%=258:D$="XYZ"'
        memory: {45: 03 08 18 08, 2051: '"AB" 84 20 00 00 00 c3 80 01 02 00 00 00 "D" 80 03 fd 9f 00 00'}
        recorded:
          rev3: {variables: {AB: '10', 'C%': '258', D$: XYZ}}

  - id: c64-pointers
    says: The program (2049), the variables, the arrays, their end and the strings are found through the words at 43, 45, 47, 49 and 51. The arrays make way, by 7 bytes, for each new simple variable.
    claims: [c64-pointers, c64-variable-moves-arrays]
    steps:
      - enter: ['1 END', 'A$="XY":DIM B%(0):B%(0)=7']
        memory: {43: 01 08 09 08 10 08 19 08 fe 9f, 2064: c2 80 09 00 01 00 01 00 07}
      - enter: 'C=1'
        memory: {43: 01 08 09 08 17 08 20 08 fe 9f, 2071: c2 80 09 00 01 00 01 00 07}
        recorded:
          rev3: {variables: {A$: XY, 'B%(0)': '7', C: '1'}}

  - id: c64-string-places
    says: A string that is a constant of the program stays there, and a computed one goes to the top of memory.
    claims: [c64-string-constant-in-program]
    program: |
      10 A$="HI":B$="HI"+""
    steps:
      - enter: RUN
        memory: {2074: '"A" 80 02 09 08 00 00 "B" 80 02 fe 9f', 2057: '"HI"', 40958: '"HI"'}
        recorded:
          rev3: {variables: {A$: HI, B$: HI}}

  - id: c64-array-layout
    says: An array is a header and its elements, with the first subscript changing fastest.
    claims: [c64-array-header, c64-array-order]
    steps:
      - enter: 'DIM A%(1,2):A%(1,0)=1:A%(0,1)=2:A%(1,2)=3'
        memory: {2051: c1 80 15 00 02 00 03 00 02 00 00 00 01 00 02 00 00 00 00 00 03}
        recorded:
          rev3: {variables: {'A%(0,1)': '2', 'A%(1,0)': '1', 'A%(1,2)': '3'}}

  - id: c64-array-size
    says: FRE shows what an array costs.
    claims: [c64-array-size, c64-example-dim-size]
    steps:
      - enter: 'F=FRE(0):DIM SI(14,20):PRINT F-FRE(0)'
        output: [' 1584 ']
      - enter: 'F=FRE(0):DIM S$(9):PRINT F-FRE(0)'
        output: [' 37 ']
      - enter: 'F=FRE(0):DIM S%(1,2,3):PRINT F-FRE(0)'
        output: [' 59 ']
        recorded:
          rev3: {variables: {F: '-28255'}}

  - id: c64-dim
    says: DIM makes arrays whose subscripts go from 0 to the bound.
    claims: [c64-dim, c64-bad-subscript, c64-dim-implicit, c64-dim-twice]
    steps:
      - enter: 'N=2:DIM A(N*N+1),B$(1,N):A(0)=1:A(5)=2:B$(1,2)="X"'
        variables: {'A(0)': 1, 'A(5)': 2, 'B$(1,2)': 'X'}
      - enter: 'A(6)=1'
        error: BAD SUBSCRIPT
        recorded:
          rev3: {output: "\n?BAD SUBSCRIPT  ERROR"}
      - enter: 'PRINT B$(2,0)'
        error: BAD SUBSCRIPT
        recorded:
          rev3: {output: "\n?BAD SUBSCRIPT  ERROR"}
      - enter: 'C(10)=3'
        variables: {'C(10)': 3}
      - enter: 'C(11)=3'
        error: BAD SUBSCRIPT
        recorded:
          rev3: {output: "\n?BAD SUBSCRIPT  ERROR"}
      - enter: 'DIM A(5)'
        error: REDIM'D ARRAY
        recorded:
          rev3: {output: "\n?REDIM'D ARRAY  ERROR"}
      - enter: 'DIM C(20)'
        error: REDIM'D ARRAY
        recorded:
          rev3:
            output: "\n?REDIM'D ARRAY  ERROR"
            variables: {'A(0)': '1', 'A(5)': '2', 'B$(1,2)': X, 'C(10)': '3', N: '2'}

  - id: c64-dim-limits
    says: A bound of 32767 is allowed but does not fit, and a higher one is not allowed.
    claims: [c64-dim-limit, c64-dim-out-of-memory]
    steps:
      - enter: 'DIM A%(32767)'
        error: OUT OF MEMORY
        recorded:
          rev3: {output: "\n?OUT OF MEMORY  ERROR"}
      - enter: 'DIM A%(32768)'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'DIM A(8000)'
        error: OUT OF MEMORY
        recorded:
          rev3: {output: "\n?OUT OF MEMORY  ERROR"}

  - id: c64-delete-arrays
    says: Copying the word at 47 to 49 removes the arrays and nothing else.
    claims: [c64-example-delete-arrays]
    steps:
      - enter: 'A=1:B(1)=2:POKE 49,PEEK(47):POKE 50,PEEK(48):DIM B(20):PRINT A;B(1)'
        output: [' 1  0 ']
        recorded:
          rev3: {variables: {A: '1'}}

  - id: c64-top-of-memory
    says: A new end of memory counts from the next CLR; with 0 and 48 at 55 and 56 it is 3000h.
    claims: [c64-pointers-need-clr]
    steps:
      - enter: 'POKE 55,0:POKE 56,48:A$="X"'
        memory: {51: ff 9f}
      - enter: 'CLR:A$="Y"'
        memory: {51: ff 2f, 2FFFh: '"Y"'}
        recorded:
          rev3: {variables: {A$: 'Y'}}

  - id: c64-variables-on-screen
    says: With the pointers at 45 and 55 set to the screen's memory, variables and strings can be watched there.
    claims: [c64-example-variables-on-screen]
    program: |
      10 PRINT "{clr}":POKE 45,144:POKE 46,5:POKE 55,232:POKE 56,7:CLR
      20 A=1234:B$="12"+"34"
    steps:
      - enter: RUN
        memory: {1424: '"A" 00 8b 1a 40 00 00 "B" 80 04 e4 07'}
        screen: {25: '                                    1234'}
        recorded:
          rev3: {output: ['{clr}'], variables: {A: '1234', B$: '1234'}, picture: ba2df3f5467364dc}

  - id: c64-clr
    says: CLR forgets all but the program.
    claims: [c64-clr, c64-clr-stack]
    program: |
      10 DEF FN F(X)=1:A=1:B(1)=2:READ C:CLR:READ D:PRINT A;B(1);D:PRINT FN F(0)
      20 FOR I=1 TO 2:CLR:NEXT
      30 GOSUB 40
      40 CLR:RETURN:DATA 7,8
    steps:
      - enter: RUN
        error: {name: UNDEF'D FUNCTION, line: 10}
        variables: {A: null, 'B(1)': 0, D: 7}
        recorded:
          rev3: {output: " 0  0  7 \n\n?UNDEF'D FUNCTION  ERROR IN 10"}
      - enter: RUN 20
        error: {name: NEXT WITHOUT FOR, line: 20}
        recorded:
          rev3: {output: "\n?NEXT WITHOUT FOR  ERROR IN 20"}
      - enter: RUN 30
        error: {name: RETURN WITHOUT GOSUB, line: 40}
        recorded:
          rev3: {output: "\n?RETURN WITHOUT GOSUB  ERROR IN 40"}
