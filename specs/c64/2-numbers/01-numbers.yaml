machine: c64
title: Numbers
section: Numbers
intro: |
  How numbers are written, printed and computed.
scenarios:
  - id: c64-constants
    says: 'A constant may have a sign, a point, and E with an exponent that may have a sign: 235.2E6, 235E16, -.2E-13, +3.1926.'
    claims: [c64-real-constants]
    steps:
      - enter: 'PRINT 235.2E6;235E16;-.2E-13;+3.1926'
        output: [' 235200000  2.35E+18 -2E-14  3.1926 ']

  - id: c64-range
    says: Too large a number is an error, and too small a one is 0.
    claims: [c64-real-max, c64-real-min]
    steps:
      - enter: 'PRINT 1.70141183E+38'
        output: [' 1.70141183E+38 ']
      - enter: 'PRINT 1.70141184E+38'
        error: OVERFLOW
        recorded:
          rev3: {output: "\n?OVERFLOW  ERROR"}
      - enter: 'PRINT 2.93873588E-39;2.93873587E-39'
        output: [' 2.93873588E-39  0 ']

  - id: c64-printing
    says: PRINT shows nine digits, with an exponent outside .01 to 999999999.
    claims: [c64-print-nine-digits, c64-print-plain-range]
    steps:
      - enter: 'PRINT 2/3;1.234567894;1234567896'
        output: [' .666666667  1.23456789  1.2345679E+09 ']
      - enter: 'PRINT .01;.0099;999999999;1000000000'
        output: [' .01  9.9E-03  999999999  1E+09 ']

  - id: c64-str
    says: STR$ is the text that PRINT would show.
    claims: [c64-str-no-cursor, c64-example-str, c64-example-str-zero, c64-example-mid-str]
    steps:
      - enter: 'A$=STR$(0.0024):B$=STR$(555)+".00":N=.05:C$="0"+MID$(STR$(N),2)'
        variables: {A$: ' 2.4E-03', B$: ' 555.00', C$: '0.05'}
      - enter: 'PRINT MID$(STR$(23),2);MID$(STR$(-23),2);LEN(STR$(1))'
        output: ['2323 2 ']
      - enter: 'PRINT "<"STR $(1)">"'
        output: ['<>']
        recorded:
          rev3: {variables: {A$: ' 2.4E-03', B$: ' 555.00', C$: '0.05', N: '.05'}}

  - id: c64-val
    says: VAL reads as much of a string as is a number.
    claims:
      - c64-example-val-plain
      - c64-example-val-space
      - c64-example-val-zero
      - c64-example-val-stops
      - c64-example-val-sum
    steps:
      - enter: 'PRINT VAL("123.321");VAL("-123");VAL("10000000000");VAL("1.2 E2")'
        output: [' 123.321 -123  1E+10  120 ']
      - enter: 'PRINT VAL("E");VAL("");VAL("123+321");VAL("1.2.3");VAL("1")+VAL("2")'
        output: [' 0  0  123  1.2  3 ']

  - id: c64-abs-sgn-int
    says: ABS drops the sign, SGN keeps only the sign, and INT goes down.
    claims: [c64-abs, c64-sgn, c64-example-int]
    steps:
      - enter: 'PRINT ABS(-2.5);ABS(2.5);ABS(0);SGN(.1);SGN(0);SGN(-7)'
        output: [' 2.5  2.5  0  1  0 -1 ']
      - enter: 'PRINT INT(123456.789);INT(-123456.789)'
        output: [' 123456 -123457 ']

  - id: c64-roots
    says: A root is a power.
    claims: [c64-root-by-power, c64-example-sqr, c64-sqr-as-power, c64-sqr-negative]
    steps:
      - enter: 'PRINT 8↑(1/3);16↑(1/4);SQR(2)'
        output: [' 2  2  1.41421356 ']
      - enter: 'FOR X=0 TO 20:A=SQR(X):B=X↑.5:N=N-(A=B):NEXT:PRINT N'
        output: [' 21 ']
      - enter: 'PRINT SQR(-1)'
        error: ILLEGAL QUANTITY
        recorded:
          rev3:
            output: "\n?ILLEGAL QUANTITY  ERROR"
            variables: {A: '4.47213595', B: '4.47213595', N: '21', X: '21'}

  - id: c64-exp-log
    says: EXP and LOG undo each other.
    claims: [c64-example-exp, c64-example-exp-log, c64-exp-range, c64-example-log, c64-log-not-positive]
    steps:
      - enter: 'PRINT EXP(10);EXP(1)'
        output: [' 22026.4658  2.71828183 ']
      - enter: 'PRINT ABS(EXP(LOG(7))-7)<1E-8;ABS(LOG(EXP(7))-7)<1E-8'
        output: ['-1 -1 ']
      - enter: 'PRINT EXP(88)>1E38;EXP(-88)>0;EXP(-89)'
        output: ['-1 -1  0 ']
      - enter: 'PRINT EXP(89)'
        error: OVERFLOW
        recorded:
          rev3: {output: "\n?OVERFLOW  ERROR"}
      - enter: 'PRINT LOG(10);INT(LOG(2.718281)*1E6);LOG(100)/LOG(10)'
        output: [' 2.30258509  999999  2 ']
      - enter: 'PRINT LOG(0)'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'PRINT LOG(-1)'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}

  - id: c64-log-series
    says: The series behind LOG has four terms.
    note: With a copy of BASIC in RAM, a change to any of the four coefficients at B9C2h changes LOG, and the byte before them is the degree.
    claims: [c64-log-four-terms]
    program: |
      10 FOR A=47555 TO 47570 STEP 5:B=PEEK(A):POKE A,0:POKE 1,54:M=LOG(2):POKE 1,55
      20 POKE A,B:PRINT M<>L;:NEXT:PRINT
    steps:
      - code: |
          LDY #0
          STY 251
          LDX #$A0
          page: STX 252
          byte: LDA (251),Y
          STA (251),Y
          INY
          BNE byte
          INX
          CPX #$C0
          BNE page
          RTS
        enter: 'SYS 49152:L=LOG(2):PRINT PEEK(47553)+1'
        output: [' 4 ']
      - enter: GOTO 10
        output: ['-1 -1 -1 -1 ']
        recorded:
          rev3: {variables: {A: '47575', B: '56', L: '.693147181', M: '.797206779'}}

  - id: c64-trigonometry
    says: Angles are in radians.
    claims: [c64-cos, c64-example-sin, c64-example-cos-sin-squares, c64-example-tan-45, c64-atn, c64-example-atn]
    steps:
      - enter: 'PRINT SIN(1);COS(1);COS(π);ABS(COS(1.7E38))<=1'
        output: [' .841470985  .540302306 -1 -1 ']
      - enter: 'FOR X=-4 TO 4 STEP 2:PRINT ABS(COS(X)↑2+SIN(X)↑2-1)<1E-8;:NEXT:PRINT'
        output: ['-1 -1 -1 -1 -1 ']
      - enter: 'PRINT ABS(TAN(45/57.29578)-1)<1E-7'
        output: ['-1 ']
      - enter: 'PRINT ATN(1.7E38);ATN(-1.7E38);ATN(0)'
        output: [' 1.57079633 -1.57079633  0 ']
      - enter: 'PRINT ATN(1);π/4;ABS(ATN(TAN(2*π+π/4))-π/4)<1E-8'
        output: [' .785398163  .785398163 -1 ']
        recorded:
          rev3: {variables: {X: '6'}, picture: '76278c68b4ae2a9a'}

  - id: c64-rnd
    says: RND goes on from its last number, which a negative argument sets.
    claims: [c64-rnd-range, c64-rnd-positive, c64-rnd-negative]
    steps:
      - enter: 'PRINT RND(-1);RND(1);RND(1)'
        output: [' 2.99196472E-08  .328780872  .978964086 ']
      - enter: 'PRINT RND(-1);RND(7);RND(.5)'
        output: [' 2.99196472E-08  .328780872  .978964086 ']
      - enter: 'FOR I=1 TO 100:X=RND(1):N=N-(X>=0 AND X<=1):H=H-(X>.5):NEXT:PRINT N;H>30;H<70'
        output: [' 100 -1 -1 ']
        recorded:
          rev3: {variables: {H: '49', I: '101', N: '100', X: '.783405398'}}

  - id: c64-rnd-zero
    says: RND(0) does not follow from the last number.
    note: The lab gives both subjects the same values for the timer, from the scenario's seed.
    claims: [c64-rnd-zero]
    steps:
      - enter: 'X=RND(-1):A=RND(0):X=RND(-1):B=RND(0):PRINT A<>B;A<1;B<1'
        output: ['-1 -1 -1 ']
        recorded:
          rev3: {variables: {A: '.480923515', B: '.631735203', X: '2.99196472E-08'}}

  - id: c64-rnd-zero-timer
    says: RND(0) stays the same while timer A of the first CIA stands, and changes once that runs.
    note: The machine runs a copy of its ROMs in RAM here, where the lab leaves those registers alone.
    claims: [c64-rnd-zero]
    program: |
      10 POKE 56334,0:POKE 1,53:A=RND(0):B=RND(0):POKE 56334,1:C=RND(0):POKE 1,55
      20 PRINT A=B;B=C:CLR
    steps:
      - code: |
          LDY #0
          STY 251
          LDX #$A0
          page: STX 252
          byte: LDA (251),Y
          STA (251),Y
          INY
          BNE byte
          INX
          CPX #$C0
          BNE more
          LDX #$E0
          more: TXA
          BNE page
          RTS
        enter: 'SYS 49152:RUN'
        output: ['-1  0 ']

  - id: c64-rnd-delay
    says: An empty loop from 0 to 3000*RND(1) lasts up to about three seconds.
    claims: [c64-example-rnd-delay]
    steps:
      - enter: 'T=TI:FOR J=0 TO 3000*1:NEXT:PRINT INT((TI-T)/60+.5):CLR'
        wait: 4
        output: [' 3 ']
