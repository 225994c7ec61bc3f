machine: tvc
title: 'Edges: functions and numbers'
section: Edges
alike: {2.1: 2.2}
scenarios:
  - id: exp-at-its-limits
    says: EXP overflows just above 145, and gives 0 below about -145.
    sweep: true
    steps:
      - enter: 'PRINT EXP(144)'
        recorded:
          2.2: {output: [' 3.454660657E+62 ']}
      - enter: 'PRINT EXP(145)'
        recorded:
          2.2: {output: [' 9.390741288E+62 ']}
      - enter: 'PRINT EXP(145.06)'
        recorded:
          2.2: {output: [' 9.9714323E+62 ']}
      - enter: 'PRINT EXP(145.07)'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT EXP(145.07)']}
      - enter: 'PRINT EXP(146)'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT EXP(146)']}
      - enter: 'PRINT EXP(147)'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT EXP(147)']}
      - enter: 'PRINT EXP(230)'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT EXP(230)']}
      - enter: 'PRINT EXP(434)'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT EXP(434)']}
      - enter: 'PRINT EXP(2302)'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT EXP(2302)']}
      - enter: 'PRINT EXP(2303)'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT EXP(2303)']}
      - enter: 'PRINT EXP(1E4)'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT EXP(1E4)']}
      - enter: 'PRINT EXP(1E5)'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT EXP(1E5)']}
      - enter: 'PRINT EXP(1E62)'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT EXP(1E62)']}
      - enter: 'PRINT EXP(-144);EXP(-145);EXP(-145.1);EXP(-146);EXP(-146.3);EXP(-147);EXP(-148)'
        recorded:
          2.2: {output: [' 2.894640312E-63  1.06487866E-63  0  0  0  0  0 ']}
      - enter: 'PRINT EXP(-300);EXP(-2302);EXP(-2303);EXP(-1E4);EXP(-1E5);EXP(-1E62);EXP(1E-62);FREE'
        recorded:
          2.2: {output: [' 0  0  0  0  0  0  1  42155 ']}

  - id: dec-next-to-its-digits
    says: DEC takes the digits and the letters A to F of either case, and none of their neighbours.
    sweep: true
    steps:
      - enter: 'PRINT DEC("09afAF"(3:));DEC("09");DEC("0000FFFF");DEC("7FFF");DEC("8000");DEC("FFF0");FREE'
        recorded:
          2.2: {output: [' 44975  9  65535  32767  32768  65520  42155 ']}
      - enter: 'PRINT DEC("/")'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT DEC("/")']}
      - enter: 'PRINT DEC(":")'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT DEC(":")']}
      - enter: 'PRINT DEC("@")'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT DEC("@")']}
      - enter: 'PRINT DEC("G")'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT DEC("G")']}
      - enter: 'PRINT DEC("`")'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT DEC("`")']}
      - enter: 'PRINT DEC("g")'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT DEC("g")']}
      - enter: 'PRINT DEC("1 ")'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT DEC("1 ")']}
      - enter: 'PRINT DEC(" ")'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT DEC(" ")']}
      - enter: 'PRINT DEC("é")'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT DEC("é")']}
      - enter: 'PRINT DEC("10000")'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PRINT DEC("10000")']
      - enter: 'PRINT DEC("F0000")'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PRINT DEC("F0000")']
      - enter: 'PRINT DEC("1000F")'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PRINT DEC("1000F")']
      - enter: 'PRINT DEC("")'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT DEC("")']}

  - id: functions-want-their-type
    says: Each function wants its own type of argument, in brackets.
    sweep: true
    steps:
      - enter: 'PRINT ABS("a")'
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'PRINT ABS("a")']}
      - enter: 'PRINT ATN("a")'
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'PRINT ATN("a")']}
      - enter: 'PRINT ATN 1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', PRINT ATN 1]}
      - enter: 'PRINT COS 1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', PRINT COS 1]}
      - enter: 'PRINT LEN(1)'
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'PRINT LEN(1)']}
      - enter: 'PRINT LEN "a"'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT LEN "a"']}
      - enter: 'PRINT ORD(1)'
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'PRINT ORD(1)']}
      - enter: 'PRINT ORD("")'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT ORD("")']}
      - enter: 'PRINT ORD "a"'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT ORD "a"']}
      - enter: 'PRINT VAL(1)'
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'PRINT VAL(1)']}
      - enter: 'PRINT STRING$ 1,2)'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'PRINT STRING$ 1,2)']
      - enter: 'PRINT STRING$(1;2)'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'PRINT STRING$(1;2)']
      - enter: 'PRINT USR 1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', PRINT USR 1]}
      - enter: 'PRINT USR(1;2)'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT USR(1;2)']}
      - enter: 'PRINT VARPTR 1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', PRINT VARPTR 1]}
      - enter: 'PRINT VARPTR(PI)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT VARPTR(PI)']}
      - enter: 'PRINT VARPTR(1)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT VARPTR(1)']}
      - enter: 'PRINT VARPTR("a")'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT VARPTR("a")']}
      - enter: 'PRINT VARPTR(+)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT VARPTR(+)']}
      - enter: 'PRINT VARPTR(A;'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT VARPTR(A;']}
      - enter: 'PRINT IN(256)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT IN(256)']}
      - enter: 'PRINT IO(256)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT IO(256)']}
      - enter: 'PRINT RND(0)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT RND(0)']}
      - enter: 'PRINT RND(-1)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT RND(-1)']}
      - enter: 'PRINT RND(32768)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT RND(32768)']}
      - enter: 'PRINT RND("a")'
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'PRINT RND("a")']}
      - enter: 'PRINT SQR(-1E-62)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT SQR(-1E-62)']}
      - enter: 'PRINT LOG(0)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT LOG(0)']}
      - enter: 'PRINT LOG(-1)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PRINT LOG(-1)']
            variables: {A: '0'}

  - id: brackets-are-required
    says: No other sign does for an opening bracket, a comma or a closing one.
    sweep: true
    steps:
      - enter: 'PRINT STRING$;1,65)'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'PRINT STRING$;1,65)']
      - enter: 'PRINT USR;0)'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT USR;0)']}
      - enter: 'PRINT VARPTR;A)'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT VARPTR;A)']}
      - enter: 'PRINT ABS;1)'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT ABS;1)']}
      - enter: 'PRINT LEN;"a")'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT LEN;"a")']}
      - enter: 'PRINT TAB;1)'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT TAB;1)']}
      - enter: 'PRINT ABS(1;'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT ABS(1;']}
      - enter: 'PRINT (1;'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT (1;']}
      - enter: 'PRINT STRING$(1,65;'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'PRINT STRING$(1,65;']
      - enter: 'PRINT RND(1;'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT RND(1;']}
      - enter: 'DIM A;1)'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'DIM A;1)']}
      - enter: 'DIM B(1):PRINT B;1)'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'DIM B(1):PRINT B;1)']
      - enter: 'PLOT POLYGON;9,3)'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'PLOT POLYGON;9,3)']
      - enter: 'PLOT ELLIPSE;9)'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PLOT ELLIPSE;9)']}
      - enter: 'PLOT RECTANGLE;9,9)'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'PLOT RECTANGLE;9,9)']
      - enter: 'PLOT RECTANGLE(9;9)'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'PLOT RECTANGLE(9;9)']
      - enter: 'PLOT 1;1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PLOT 1;1']}
      - enter: 'POKE 20000;1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'POKE 20000;1']}
      - enter: 'OUT 0;0'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'OUT 0;0']}
      - enter: 'FKEY 0;"a"'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'FKEY 0;"a"']}
      - enter: 'FOR I;1 TO 2'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'FOR I;1 TO 2']}
      - enter: 'FOR I=1;2'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'FOR I=1;2']}
      - enter: 'IF 1;PRINT'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'IF 1;PRINT']}
      - enter: 'A;1'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'A;1']
            variables: {A: '0', I: '1'}

  - id: putdig-leaves-the-other-digits
    says: PUTDIG changes one digit, and leaves the other of its byte.
    steps:
      - push: [7777.77777777]
        call: |
          LD B,4
          next: LD A,8
          CALC PUTDIG
          INC B
          INC B
          BIT 4,B
          JR Z,next
        stack: [8787.87878787]
      - push: [1919.19191919]
        call: |
          LD A,2
          LD B,6
          CALC PUTDIG
          LD A,6
          LD B,9
          CALC PUTDIG
        stack: [1929.16191919]

  - id: functions-return-their-type
    says: A function's result can be stored in a variable of its type, and not in one of the other.
    sweep: true
    steps:
      - enter: ['A=CHR$(65)', 'A$=CHR$(65)']
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'A=CHR$(65)']}
      - enter: ['A=STR$(1)', 'A$=STR$(1)']
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'A=STR$(1)']}
      - enter: ['A=HEX$(1)', 'A$=HEX$(1)']
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'A=HEX$(1)']}
      - enter: ['A=STRING$(1,65)', 'A$=STRING$(1,65)']
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'A=STRING$(1,65)']}
      - enter: ['A=ERRNUM', 'A$=ERRNUM']
        recorded:
          2.2: {error: {number: 14, line: 0}, output: [ok, '', '*** Type mismatch.', 'A$=ERRNUM']}
      - enter: ['A=VERNUM', 'A$=VERNUM']
        recorded:
          2.2: {error: {number: 14, line: 0}, output: [ok, '', '*** Type mismatch.', 'A$=VERNUM']}
      - enter: ['A=LEN("")', 'A$=LEN("")']
        recorded:
          2.2: {error: {number: 14, line: 0}, output: [ok, '', '*** Type mismatch.', 'A$=LEN("")']}
      - enter: ['A=PI', 'A$=PI']
        recorded:
          2.2:
            error: {number: 14, line: 0}
            output: [ok, '', '*** Type mismatch.', 'A$=PI']
            variables: {A: '3.141592654', A$: A}

  - id: rnd-ranges
    says: RND(n) draws from 0 to n-1, for n on either side of each power of two.
    program: |
      10 READ N:IF N=0 THEN END
      20 FOR I=1 TO 6:PRINT RND(N);:NEXT:PRINT:GOTO 10
      30 DATA 1,1.9,2,3,255,256,257,512,16383,16384,16385,32767,0
    steps:
      - enter: 'RUN'
        recorded:
          2.2:
            output:
              - ' 0  0  0  0  0  0 '
              - ' 0  0  0  0  0  0 '
              - ' 1  1  0  1  1  1 '
              - ' 2  0  0  1  1  2 '
              - ' 116  207  100  109  153  135 '
              - ' 229  76  199  220  98  19 '
              - ' 68  74  226  138  39  152 '
              - ' 356  483  334  395  265  56 '
              - ' 8166  14918  9189  5182  3879  7895 '
              - ' 740  444  4744  3342  11980  12170 '
              - ' 2370  6466  610  1180  10689  14949 '
              - ' 26605  4916  16363  18053  1836  19397 '
            variables: {I: '7', N: '0'}

  - id: sine-at-the-quarters
    says: SIN, COS and TAN at and beside every quarter of the circle, in both directions.
    program: |
      10 FOR I=-9 TO 9:LPRINT I;SIN(I*PI/2);COS(I*PI/2);SIN(I*PI/2+1E-9);SIN(I*PI/2-.1);TAN(I*PI/4+.001):NEXT
    steps:
      - enter: 'RUN'
        recorded:
          2.2:
            printer:
              - '-9 -1  .0000000001 -1 -.9950041653 -.9980019972 '
              - '-8  0  1  .000000001 -9.983341663E-02  1.000000413E-03 '
              - '-7  1  9E-11  1  .9950041653  1.002002003 '
              - '-6 -1E-11 -1 -1.01E-09  9.983341664E-02 -999.9995867 '
              - '-5 -1  7E-11 -1 -.9950041653 -.9980019972 '
              - '-4  8E-11  1  1.08E-09 -9.983341663E-02  1.000000423E-03 '
              - '-3  1  0  1  .9950041653  1.002002003 '
              - '-2  0 -1 -.000000001  9.983341665E-02 -999.9996667 '
              - '-1 -1  0 -1 -.9950041653 -.9980019973 '
              - ' 0  0  1  .000000001 -9.983341665E-02  1.000000333E-03 '
              - ' 1  1  1E-11  1  .9950041653  1.002002003 '
              - ' 2  0 -1 -.000000001  9.983341665E-02 -999.9996767 '
              - ' 3 -1 -1E-11 -1 -.9950041653 -.9980019973 '
              - ' 4 -8E-11  1  9.2E-10 -9.983341673E-02  1.000000243E-03 '
              - ' 5  1  8E-11  1  .9950041653  1.002002002 '
              - ' 6  7E-11 -1 -9.3E-10  9.983341672E-02 -999.9997567 '
              - ' 7 -1 -8E-11 -1 -.9950041653 -.9980019975 '
              - ' 8  0  1  .000000001 -9.983341663E-02  1.000000253E-03 '
              - ' 9  1  9E-11  1  .9950041653  1.002002003 '
      - enter: 'PRINT SIN(PI/2);SIN(-PI/2);SIN(PI);SIN(-PI);SIN(PI+PI/2);SIN(PI+PI);SIN(1E9);SIN(1E11);SIN(-1E20);COS(1E-30)'
        recorded:
          2.2:
            output: [' 1 -1  0  0 -1  0  .5480239368  .9092974269  0  1 ']
            variables: {I: '10'}

  - id: atn-at-its-joints
    says: ATN on either side of 1 and of the tangent of 15 degrees, and of their reciprocals.
    program: |
      10 READ X:IF X THEN LPRINT ATN(X);ATN(-X);ATN(1/X):GOTO 10
      20 DATA 1,.9999999999,1.000000001,.2679491924,.2679491925,3.732050807,3.732050808,1E-31,1E31,0
    steps:
      - enter: 'RUN'
        recorded:
          2.2:
            printer:
              - ' .7853981634 -.7853981634  .7853981634 '
              - ' .7853981634 -.7853981634  .7853981635 '
              - ' .7853981639 -.7853981639  .7853981629 '
              - ' .2617993878 -.2617993878  1.308996939 '
              - ' .2617993879 -.2617993879  1.308996939 '
              - ' 1.308996939 -1.308996939  .2617993878 '
              - ' 1.308996939 -1.308996939  .2617993878 '
              - ' 1E-31 -1E-31  1.570796327 '
              - ' 1.570796327 -1.570796327  1E-31 '
      - enter: 'PRINT ATN(2-SQR(3));ATN(.2679491924+3.1E-11);ATN(.2679491924+3.2E-11);ATN(0)'
        recorded:
          2.2: {output: [' .2617993878  .2617993878  .2617993878  0 '], variables: {X: '0'}}

  - id: log-and-sqr-by-exponent
    says: LOG and SQR for odd and even exponents of ten, from the smallest to the largest.
    program: |
      10 READ X:IF X THEN LPRINT LOG(X);SQR(X):GOTO 10
      20 DATA 1E-63,1E-62,9E-2,.1,.3162277660,.3162277661,.9999999999,1,3.16227766,3.162277661,10,1E61,9.999999999E62,0
    steps:
      - enter: 'RUN'
        recorded:
          2.2:
            variables: {X: '0'}
            printer:
              - '-145.0628609  3.16227766E-32 '
              - '-142.7602758  1E-31 '
              - '-2.407945609  .3 '
              - '-2.302585093  .316227766 '
              - '-1.151292547  .5623413252 '
              - '-1.151292546  .5623413253 '
              - '-.0000000001  1 '
              - ' 0  1 '
              - ' 1.151292546  1.77827941 '
              - ' 1.151292547  1.77827941 '
              - ' 2.302585093  3.16227766 '
              - ' 140.4576907  3.16227766E+30 '
              - ' 145.0628609  3.16227766E+31 '

  - id: whole-powers-at-their-limits
    says: A whole exponent below 1000 is worked by multiplying, and so takes a negative base.
    sweep: true
    steps:
      - enter: 'PRINT (-1)^999;(-1)^998;(-2)^(-3);(-1)^(-999);1.01^255;1.01^256;1.01^257;1.01^512;1.01^(-256)'
        recorded:
          2.2:
            output:
              - '-1  1 -.125 -1  12.64591663  12.7723758  12.90009956  163.1335835  7.829396941E-02 '
      - enter: 'PRINT 0^0;0^1;0^.5;0^(-1);5^0;(-5)^0;2^1;2^(-1);1.001^1000;4^.5;2^2^2^.5;FREE'
        recorded:
          2.2: {output: [' 1  0  0  0  1  1  2  .5  2.716923932  2  4  42155 ']}
      - enter: 'PRINT (-1)^1000'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT (-1)^1000']}
      - enter: 'PRINT (-1)^(-1000)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PRINT (-1)^(-1000)']
      - enter: 'PRINT (-8)^(1/3)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT (-8)^(1/3)']}
      - enter: 'PRINT (-2)^(2+1E-10)'
        recorded:
          2.2: {output: [' 4 ']}
      - enter: 'PRINT (-2)^(2+1E-11)'
        recorded:
          2.2: {output: [' 4 ']}
      - enter: 'PRINT 10^63'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT 10^63']}
      - enter: 'PRINT 2^"a"'
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'PRINT 2^"a"']}
      - enter: 'PRINT 2^'
        recorded:
          2.2: {error: {number: 3, line: 0}, output: ['', '*** Argument missing.', 'PRINT 2^']}

  - id: int-at-its-limits
    says: INT rounds down at every length, also where that lengthens the number.
    program: |
      10 READ X:IF X THEN LPRINT INT(X);INT(-X);INT(X+X/1E11)-X;INT(-X-X/1E11)+X:GOTO 10
      20 DATA 1E-63,.1,.9999999999,1,9.5,99.01,999999999.9,9999999999,1E10,1E11,1E12,1E13,1E62,0
    steps:
      - enter: 'RUN'
        recorded:
          2.2:
            variables: {X: '0'}
            printer:
              - ' 0 -1 -1E-63 -1 '
              - ' 0 -1 -.1 -.9 '
              - ' 0 -1 -.9999999999 -.0000000001 '
              - ' 1 -1  0 -1 '
              - ' 9 -10 -.5 -.5 '
              - ' 99 -100 -.01 -.99 '
              - ' 999999999 -1000000000 -.9 -.1 '
              - ' 9999999999 -9999999999  0 -1 '
              - ' 1E+10 -1E+10  0 -1 '
              - ' 1E+11 -1E+11  1 -1 '
              - ' 1E+12 -1E+12  10 -10 '
              - ' 1E+13 -1E+13  100 -100 '
              - ' 1E+62 -1E+62  1E+51 -1E+51 '

  - id: integer-arguments
    says: An integer is cut towards zero, and runs from -32768 to 32767.
    sweep: true
    steps:
      - enter: 'PRINT 32767.9 OR 0;-32768.9 OR 0;-.9 OR 0;1E-40 OR 0;1E-20 OR 0;8191 OR 8192;-256 AND -255;NOT 255;NOT NOT -256'
        recorded:
          2.2: {output: [' 32767 -32768  0  0  0  16383 -256 -256 -256 ']}
      - enter: 'PRINT 32768 OR 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', PRINT 32768 OR 0]}
      - enter: 'PRINT -32769 OR 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', PRINT -32769 OR 0]}
      - enter: 'PRINT 65535 OR 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', PRINT 65535 OR 0]}
      - enter: 'PRINT 65536 OR 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', PRINT 65536 OR 0]}
      - enter: 'PRINT 65539 OR 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', PRINT 65539 OR 0]}
      - enter: 'PRINT 65540 OR 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', PRINT 65540 OR 0]}
      - enter: 'PRINT -65536 OR 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', PRINT -65536 OR 0]}
      - enter: 'PRINT 70000 OR 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', PRINT 70000 OR 0]}
      - enter: 'PRINT 81919 OR 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', PRINT 81919 OR 0]}
      - enter: 'PRINT 81920 OR 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', PRINT 81920 OR 0]}
      - enter: 'PRINT 90000 OR 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', PRINT 90000 OR 0]}
      - enter: 'PRINT 99999 OR 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', PRINT 99999 OR 0]}
      - enter: 'PRINT 100000 OR 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', PRINT 100000 OR 0]}
      - enter: 'PRINT 1E31 OR 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', PRINT 1E31 OR 0]}
      - enter: 'PRINT 1E32 OR 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', PRINT 1E32 OR 0]}
      - enter: 'PRINT 1E36 OR 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', PRINT 1E36 OR 0]}
      - enter: 'PRINT 1E62 OR 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', PRINT 1E62 OR 0]}
      - enter: 'PRINT "a" OR 1'
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'PRINT "a" OR 1']}
      - enter: 'PRINT 1 OR "a"'
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'PRINT 1 OR "a"']}
      - enter: 'PRINT "a" AND 1'
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'PRINT "a" AND 1']}
      - enter: 'PRINT 1 AND "a"'
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'PRINT 1 AND "a"']}
      - enter: 'PRINT NOT "a"'
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'PRINT NOT "a"']}
      - enter: 'PRINT 1 AND'
        recorded:
          2.2: {error: {number: 3, line: 0}, output: ['', '*** Argument missing.', PRINT 1 AND]}

  - id: address-arguments
    says: An address runs from 0 to 65535.
    steps:
      - enter: 'PRINT HEX$(0);HEX$(9);HEX$(10);HEX$(32767);HEX$(32768);HEX$(43981);HEX$(65535.9);HEX$(-.9)'
        recorded:
          2.2: {output: ['00000009000A7FFF8000ABCDFFFF0000']}
      - enter: 'PRINT HEX$(-1)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT HEX$(-1)']}
      - enter: 'PRINT HEX$(65536)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT HEX$(65536)']}
      - enter: 'PRINT HEX$(1E5)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT HEX$(1E5)']}

  - id: all-six-relations
    says: Each relation between numbers and between strings, for less, equal and greater.
    program: |
      10 READ A,B:IF A<>999 THEN LPRINT A<B;A=B;A>B;A<=B;A>=B;A<>B:GOTO 10
      20 DATA 0,0,0,1E-63,-1E-63,0,-1,1,1,-1,-2,-1,-1,-10,9,10,1.8,1.1,81,11,1.000000001,1.000000002,-1.000000009,-1,1E62,1E-63,999,0
      30 READ A$,B$:IF A$<>"end" THEN LPRINT A$<B$;A$=B$;A$>B$;A$<=B$;A$>=B$;A$<>B$:GOTO 30
      40 DATA "","","",a,a,"",a,a,ab,b,b,ab,ab,abc,abd,abc,a,é,é,A,end,end
    steps:
      - enter: 'RUN'
        recorded:
          2.2:
            printer:
              - ' 0 -1  0 -1 -1  0 '
              - '-1  0  0 -1  0 -1 '
              - '-1  0  0 -1  0 -1 '
              - '-1  0  0 -1  0 -1 '
              - ' 0  0 -1  0 -1 -1 '
              - '-1  0  0 -1  0 -1 '
              - ' 0  0 -1  0 -1 -1 '
              - '-1  0  0 -1  0 -1 '
              - ' 0  0 -1  0 -1 -1 '
              - ' 0  0 -1  0 -1 -1 '
              - '-1  0  0 -1  0 -1 '
              - '-1  0  0 -1  0 -1 '
              - ' 0  0 -1  0 -1 -1 '
              - ' 0 -1  0 -1 -1  0 '
              - '-1  0  0 -1  0 -1 '
              - ' 0  0 -1  0 -1 -1 '
              - ' 0 -1  0 -1 -1  0 '
              - '-1  0  0 -1  0 -1 '
              - ' 0  0 -1  0 -1 -1 '
              - '-1  0  0 -1  0 -1 '
              - ' 0  0 -1  0 -1 -1 '
              - '-1  0  0 -1  0 -1 '
              - ' 0  0 -1  0 -1 -1 '
      - enter: 'PRINT STRING$(200,65)>"A";"A"<STRING$(200,65);STRING$(254,65)=STRING$(254,65);1+1E-11>1;FREE'
        recorded:
          2.2: {output: ['-1 -1 -1 -1  41773 '], variables: {A: '999', A$: end, B: '0', B$: end}}

  - id: sums-by-distance
    says: A sum keeps twelve digits, however far apart the exponents and whichever comes first.
    program: |
      10 X=1.234567891:Y=9.876543219:FOR I=0 TO 15:LPRINT X+Y-X;Y+X-X;X-Y-X;Y-X+X;-X-Y+X:Y=Y/10:NEXT
    steps:
      - enter: 'RUN'
        recorded:
          2.2:
            printer:
              - ' 9.876543219  9.876543219 -9.876543219  9.876543219 -9.876543219 '
              - ' .9876543219  .9876543219 -.9876543219  .9876543219 -.9876543219 '
              - ' 9.876543219E-02  9.876543219E-02 -9.876543219E-02  9.876543219E-02 -9.876543219E-02 '
              - ' 9.87654321E-03  9.87654321E-03 -9.87654321E-03  9.87654321E-03 -9.87654321E-03 '
              - ' 9.8765432E-04  9.8765432E-04 -9.8765432E-04  9.8765432E-04 -9.8765432E-04 '
              - ' 9.876543E-05  9.876543E-05 -9.876543E-05  9.876543E-05 -9.876543E-05 '
              - ' 9.87654E-06  9.87654E-06 -9.87654E-06  9.87654E-06 -9.87654E-06 '
              - ' 9.8765E-07  9.8765E-07 -9.8765E-07  9.8765E-07 -9.8765E-07 '
              - ' 9.876E-08  9.876E-08 -9.876E-08  9.876E-08 -9.876E-08 '
              - ' 9.87E-09  9.87E-09 -9.87E-09  9.87E-09 -9.87E-09 '
              - ' 9.8E-10  9.8E-10 -9.8E-10  9.8E-10 -9.8E-10 '
              - ' 9E-11  9E-11 -9E-11  9E-11 -9E-11 '
              - ' 0  0  0  0  0 '
              - ' 0  0  0  0  0 '
              - ' 0  0  0  0  0 '
              - ' 0  0  0  0  0 '
      - enter: 'PRINT 1E62+1E-63;1E-63-1E62;0+1E-63;1E-63+0;0-0;1.1E-63-1E-63;1.01E-63-1E-63'
        recorded:
          2.2: {output: [' 1E+62 -1E+62  1E-63  1E-63  0  1E-64  0 ']}
      - enter: 'PRINT 5E62+4.999999999E62'
        recorded:
          2.2: {output: [' 9.999999999E+62 ']}
      - enter: 'PRINT 5E62+5E62'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT 5E62+5E62']}
      - enter: 'PRINT -5E62-5E62'
        recorded:
          2.2:
            error: {number: 13, line: 0}
            output: ['', '*** Overflow.', PRINT -5E62-5E62]
            variables: {I: '16', X: '1.234567891', Y: '9.876543219E-16'}

  - id: products-at-the-limits
    says: A product overflows at 1E63, and one below 1E-64 is 0.
    steps:
      - enter: 'PRINT 1E31*1E31;3E31*3E31;1E-32*1E-32;1E-32*1E-31;9E-33*9E-32;-1E-40*1E-40;0*1E62;1E62*0;1E62*1E-63'
        recorded:
          2.2: {output: [' 1E+62  9E+62  1E-64  1E-63  0  0  0  0  .1 ']}
      - enter: 'PRINT 4E31*4E31'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT 4E31*4E31']}
      - enter: 'PRINT 1E32*1E31'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT 1E32*1E31']}
      - enter: 'PRINT 1E32*1E32'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT 1E32*1E32']}
      - enter: 'PRINT 1E62*1E62'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT 1E62*1E62']}
      - enter: 'PRINT 1E-32/1E31;1E-32/1E32;1E-32/2E32;1E-63/1E62;-1E-63/1E62;0/1E-63;1E31/1E-31;FREE'
        recorded:
          2.2: {output: [' 1E-63  1E-64  0  0  0  0  1E+62  42155 ']}
      - enter: 'PRINT 0/0'
        recorded:
          2.2: {error: {number: 11, line: 0}, output: ['', '*** Cannot divide by 0.', 'PRINT 0/0']}

  - id: rounding-into-variables
    says: Storing rounds to ten digits, with a carry through all of them.
    steps:
      - enter: 'A=9.999999999+4.9E-10:B=9.999999999+5E-10:C=-.9999999999-5E-11:D=1.000000099+5E-10:E=1.099999999+5E-10:PRINT A;B;C;D;E'
        recorded:
          2.2: {output: [' 9.999999999  10 -1  1.0000001  1.1 ']}
      - enter: 'A=9.999999999E62+4E52:PRINT A'
        recorded:
          2.2: {output: [' 9.999999999E+62 ']}
      - enter: 'A=9.999999999E62+5E52'
        recorded:
          2.2:
            error: {number: 13, line: 0}
            output: ['', '*** Overflow.', 'A=9.999999999E62+5E52']
            variables: {A: '9.999999999E+62', B: '10', C: '-1', D: '1.0000001', E: '1.1'}

  - id: forms-of-printed-numbers
    says: A number is printed with an exponent only if it would need more than ten digits.
    program: |
      10 READ X:IF X=0 THEN END
      20 Y=X:FOR I=1 TO 13:LPRINT Y;:Y=Y*10:NEXT:Y=X:FOR I=1 TO 13:Y=Y/10:LPRINT -Y;:NEXT:LPRINT:GOTO 10
      30 DATA 1,1.2,1.00003,1.23456789,1.234567891,0
    steps:
      - enter: 'RUN'
        recorded:
          2.2:
            variables: {I: '14', X: '0', Y: '1.234567891E-13'}
            printer:
              - ' 1  10  100  1000  10000  100000  1000000  10000000  100000000  1000000000  1E+10  1E+11  1E+12 -.1 -.01 -.001 -.0001 -.00001 -.000001 -.0000001 -.00000001 -.000000001 -.0000000001 -1E-11 -1E-12 -1E-13 '
              - ' 1.2  12  120  1200  12000  120000  1200000  12000000  120000000  1200000000  1.2E+10  1.2E+11  1.2E+12 -.12 -.012 -.0012 -.00012 -.000012 -.0000012 -.00000012 -.000000012 -.0000000012 -1.2E-10 -1.2E-11 -1.2E-12 -1.2E-13 '
              - ' 1.00003  10.0003  100.003  1000.03  10000.3  100003  1000030  10000300  100003000  1000030000  1.00003E+10  1.00003E+11  1.00003E+12 -.100003 -.0100003 -.00100003 -.000100003 -.0000100003 -1.00003E-06 -1.00003E-07 -1.00003E-08 -1.00003E-09 -1.00003E-10 -1.00003E-11 -1.00003E-12 -1.00003E-13 '
              - ' 1.23456789  12.3456789  123.456789  1234.56789  12345.6789  123456.789  1234567.89  12345678.9  123456789  1234567890  1.23456789E+10  1.23456789E+11  1.23456789E+12 -.123456789 -.0123456789 -1.23456789E-03 -1.23456789E-04 -1.23456789E-05 -1.23456789E-06 -1.23456789E-07 -1.23456789E-08 -1.23456789E-09 -1.23456789E-10 -1.23456789E-11 -1.23456789E-12 -1.23456789E-13 '
              - ' 1.234567891  12.34567891  123.4567891  1234.567891  12345.67891  123456.7891  1234567.891  12345678.91  123456789.1  1234567891  1.234567891E+10  1.234567891E+11  1.234567891E+12 -.1234567891 -1.234567891E-02 -1.234567891E-03 -1.234567891E-04 -1.234567891E-05 -1.234567891E-06 -1.234567891E-07 -1.234567891E-08 -1.234567891E-09 -1.234567891E-10 -1.234567891E-11 -1.234567891E-12 -1.234567891E-13 '

  - id: forms-of-read-numbers
    says: VAL reads a sign, digits, one point and an exponent, and stops at anything else.
    program: |
      5 DIM A$*30
      10 READ A$:IF A$<>"end" THEN LPRINT A$;"=";VAL(A$):GOTO 10
      15 DATA "  12",1/5,1-5,"1,5",1E#5,"1E;5",1Ek5,1E+/,1E+0,1E-0,1E+9,1E1/5
      20 DATA /1,1/,"1:","1;2",0/,+,-,.,-.,+-1,- 1,1.2.3,..1,00.00100,1 2,E,E1,1E,1e+,1E-,1E/,"1E:",1E1/,"1E1:",1E+-1,1E1.5
      30 DATA 1E09,1E10,1E19,1E62,10E61,.1E63,1E63,1E64,1E127,1E128,1E129,1E130,1E-63,1E-64,1E-65,10E-65,1E-99,1E-127,-0,-0E5
      40 DATA 12345678901234,.00000000012345678919,99999999999E52,-1E-99,0E62,1D1,1F1,1%1,end
    steps:
      - enter: 'RUN'
        recorded:
          2.2:
            printer:
              - '  12= 12 '
              - '1/5= 1 '
              - '1-5= 1 '
              - '1,5= 1 '
              - '1E#5= 1 '
              - '1E;5= 1 '
              - '1Ek5= 1 '
              - '1E+/= 1 '
              - '1E+0= 1 '
              - '1E-0= 1 '
              - '1E+9= 1000000000 '
              - '1E1/5= 10 '
              - '/1= 0 '
              - '1/= 1 '
              - '1:= 1 '
              - '1;2= 1 '
              - '0/= 0 '
              - '+= 0 '
              - '-= 0 '
              - '.= 0 '
              - '-.= 0 '
              - '+-1= 0 '
              - '- 1= 0 '
              - '1.2.3= 1.2 '
              - '..1= 0 '
              - '00.00100= .001 '
              - '1 2= 1 '
              - 'E= 0 '
              - 'E1= 0 '
              - '1E= 1 '
              - '1e+= 1 '
              - '1E-= 1 '
              - '1E/= 1 '
              - '1E:= 1 '
              - '1E1/= 10 '
              - '1E1:= 10 '
              - '1E+-1= 1 '
              - '1E1.5= 10 '
              - '1E09= 1000000000 '
              - '1E10= 1E+10 '
              - '1E19= 1E+19 '
              - '1E62= 1E+62 '
              - '10E61= 1E+62 '
              - '.1E63= 1E+62 '
              - '1E63= 9.999999999E+62 '
              - '1E64= 9.999999999E+62 '
              - '1E127= 9.999999999E+62 '
              - '1E128= 9.999999999E+62 '
              - '1E129= 9.999999999E+62 '
              - '1E130= 9.999999999E+62 '
              - '1E-63= 1E-63 '
              - '1E-64= 1E-64 '
              - '1E-65= 0 '
              - '10E-65= 1E-64 '
              - '1E-99= 0 '
              - '1E-127= 0 '
              - '-0= 0 '
              - '-0E5= 0 '
              - '12345678901234= 1.23456789E+13 '
              - '.00000000012345678919= 1.234567891E-10 '
              - '99999999999E52= 9.999999999E+62 '
              - '-1E-99= 0 '
              - '0E62= 0 '
              - '1D1= 1 '
              - '1F1= 1 '
              - '1%1= 1 '
      - enter: 'PRINT 1E+2;1E-2;1.E1;.E1;1e2;1E+;1E-'
        recorded:
          2.2: {output: [' 100  .01  10  0  100  1  1 ']}
      - enter: 'A$="12":B$="34":PRINT VAL(A$);VAL(A$&B$);VAL("");1+VAL("2")*3;FREE'
        recorded:
          2.2: {output: [' 12  1234  0  7  41651 '], variables: {A$: '12', B$: '34'}}

  - id: string-function-limits
    says: STRING$ makes up to 254 copies, of a code or of a first character.
    steps:
      - enter: 'PRINT LEN(STRING$(254,0));LEN(STRING$(0,65));STRING$(1,"xy");STRING$(3,"");STRING$(2,"é");LEN(STRING$(255,""));FREE'
        recorded:
          2.2: {output: [' 254  0 xéé 0  42155 ']}
      - enter: 'PRINT STRING$(255,65)'
        recorded:
          2.2:
            error: {number: 13, line: 0}
            output: ['', '*** Overflow.', 'PRINT STRING$(255,65)']
      - enter: 'PRINT STRING$(255,"a")'
        recorded:
          2.2:
            error: {number: 13, line: 0}
            output: ['', '*** Overflow.', 'PRINT STRING$(255,"a")']
      - enter: 'PRINT "<"&STRING$(2,66)&">";ORD(STRING$(1,255));ORD(CHR$(0));LEN(CHR$(0))'
        recorded:
          2.2: {output: ['<BB> 255  0  1 ']}

  - id: usr-passes-and-returns
    says: USR hands over an integer in HL and returns HL, signed, from any address.
    steps:
      - code: |
          INC HL
          RET
          ORG 9000h
          DEC HL
          RET
        enter: PRINT USR(12288,255);USR(12288,32767);USR(36864,0);1+USR(36864,-32768);FREE
        recorded:
          2.2: {output: [' 256 -32768 -1  32768  42155 ']}
      - enter: 'PRINT USR(12288,32768)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PRINT USR(12288,32768)']
      - enter: 'PRINT USR(12288,)'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'PRINT USR(12288,)']
      - enter: 'PRINT USR(12288,1,2)'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'PRINT USR(12288,1,2)']
      - enter: 'PRINT USR(-1)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT USR(-1)']}

  - id: inkey-takes-one-key
    says: INKEY$ takes one waiting key, and is empty without one.
    program: |
      10 A$=INKEY$&"."&INKEY$&"."&INKEY$:PRINT A$;LEN(A$);FREE
    steps:
      - enter: 'RUN'
        play: a<idle>b
        recorded:
          2.2: {output: ['a..b 4  42091 '], variables: {A$: a..b}}

  - id: io-reads-parameters
    says: IO(n) reads the nth word of the buffer that SET has filled.
    steps:
      - enter: 'SET PALETTE 1,2,3,4,255,255,0,128:PRINT IO(0);IO(1);IO(2);IO(3);IO(4)'
        recorded:
          2.2:
            output: [' 513  1027 -1 -32768  0 ']
            colours: {border: 0, mode: 4, palette: 1 0 1 4}
      - enter: 'SET PALETTE 0,STRING$(127,65):PRINT IO(61);IO(62);IO(63):SET PALETTE 1:PRINT IO(0);IO(1);IO(61);IO(62);IO(63)'
        recorded:
          2.2:
            output: [' 16705  16705  65 ', ' 1  0  0  0  0 ']
            colours: {border: 0, mode: 4, palette: 1 0 0 0}
