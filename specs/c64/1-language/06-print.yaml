machine: c64
title: PRINT
section: The language
intro: |
  What PRINT sends, and where on the screen it lands.
scenarios:
  - id: c64-print-items
    says: PRINT sends its items, and a new line unless a separator comes last.
    claims:
      - c64-print-ends-line
      - c64-print-empty
      - c64-print-no-separator
      - c64-example-print-brackets
      - c64-example-print-points
      - c64-example-print-name-point
      - c64-example-print-separators
    steps:
      - enter: 'PRINT "A";:PRINT "B",:PRINT "C":PRINT:PRINT'
        output: ['AB        C', '', '']
      - enter: 'A$="A":B%=1:C(0)=2:PRINT A$B%C(0)A$'
        output: ['A 1  2 A']
      - enter: 'PRINT (2)(7)'
        output: [' 2  7 ']
      - enter: 'PRINT 1.2..3'
        output: [' 1.2  0  .3 ']
      - enter: 'PRINT KESZ.'
        output: [' 0  0 ']
      - enter: 'PRINT ;,L*K;4'
        output: ['           0  4 ']
        recorded:
          rev3: {variables: {A$: A, 'B%': '1', 'C(0)': '2'}}

  - id: c64-print-number
    says: PRINT shows a number as STR$ gives it, with a space for its plus, and then moves the cursor right.
    claims: [c64-print-number]
    steps:
      - enter: 'PRINT "{clr}XXXXXXXX{home}";5;-6:PRINT STR$(5);STR$(-6)'
        screen: {1: ' 5X-6XXX', 2: ' 5-6'}
        recorded:
          rev3: {output: ['{clr}XXXXXXXX{home} 5 -6 ', ' 5-6']}

  - id: c64-print-comma
    says: A comma goes on to column 1, 11, 21 or 31, which makes four numbers to a row.
    claims: [c64-print-comma]
    steps:
      - enter: 'PRINT "{clr}";:FOR J=1 TO 6:PRINT J,:NEXT'
        screen: {1: ' 1         2         3         4', 2: ' 5         6'}
        recorded:
          rev3:
            output: '{clr} 1         2         3         4         5         6        '
            variables: {J: '7'}

  - id: c64-print-reserved
    says: TI, TI$, ST and pi can be printed.
    claims: [c64-print-reserved]
    board: counted
    steps:
      - enter: 'TI$="000100":PRINT TI;TI$;ST;π'
        output: [' 3600 000100 0  3.14159265 ']
        recorded:
          rev3: {picture: '383d8fc08ec9746c'}

  - id: c64-print-format
    says: By INT, STR$ and RIGHT$, a program can print a number with exactly four decimals.
    claims: [c64-example-print-format]
    program: |
      10 READ X:X=INT(X*1E4+.5):W%=X/1E4:F%=X-W%*1E4
      20 PRINT RIGHT$("   "+STR$(W%),4)"."RIGHT$("000"+MID$(STR$(F%),2),4)
      30 IF W% THEN 10:DATA 3.14159,120,.05
    steps:
      - enter: RUN
        output: ['   3.1416', ' 120.0000', '   0.0500']
        recorded:
          rev3: {variables: {'F%': '500', 'W%': '0', X: '500'}}

  - id: c64-tab-spc
    says: TAB goes to a position, and SPC by a distance.
    claims: [c64-tab, c64-example-tab-255, c64-spc-tab-range, c64-spc-tab-print-only]
    steps:
      - enter: 'PRINT "AB";TAB(4.9);"C";TAB(2);"D";SPC(2.9);"E";SPC(0);"F"'
        output: ['AB  CD  EF']
      - enter: 'PRINT "{clr}*";TAB(255.9);"*"'
        screen: {1: '*', 7: '               *'}
        recorded:
          rev3:
            output:
              - '{clr}*                                                                                                                                                                                                                                                              *'
      - enter: 'PRINT TAB(256)'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'PRINT SPC(256)'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'PRINT SPC(-.5)'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'A$=TAB(3)'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: 'A$=SPC(3)'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: 'PRINT TAB (3);SPC (3)'
        output: [' 0  0 ']
        recorded:
          rev3: {variables: {A$: ''}}

  - id: c64-tab-erases
    says: With 0 at address 19, TAB and SPC pass over the screen; with anything else they write spaces.
    claims: [c64-example-spc-19]
    program: |
      10 PRINT "{clr}":FOR A=0 TO 1:PRINT "XXXXXXXXXX":POKE 19,A
      20 PRINT "{up}*"TAB(3)"*"SPC(2)"*":POKE 19,0:NEXT
    steps:
      - enter: RUN
        screen: {2: '*XX*XX*XXX', 3: '*  *  *XXX'}
        recorded:
          rev3:
            output: ['{clr}', XXXXXXXXXX, '{up}*  *  *', XXXXXXXXXX, '{up}*  *  *']
            variables: {A: '2'}

  - id: c64-pos
    says: POS, with an argument of either type, is the cursor's place in the logical line, which may exceed 39.
    claims: [c64-pos]
    steps:
      - enter: 'PRINT "ABC";:A=POS(0):B=POS(A$):FOR I=1 TO 45:PRINT "X";:NEXT:C=POS(9)'
        variables: {A: 3, B: 3, C: 48}
        recorded:
          rev3: {output: ABCXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXX, variables: {I: '46'}}
