machine: homelab4
title: Numbers
section: Numbers
intro: |
  A number has 24 bits of mantissa. The sweeps fold every byte of many results into a sum, so that the last bit
  counts.
scenarios:
  - id: hl4-number-range
    says: >-
      A number takes four bytes, reaches from 1E-38 to 1E38, and is good to about one part in ten million. Six
      rounded digits are shown, with an exponent below .1 and above 999999. A literal needs no plus signs, and no
      zero before its point.
    claims: [hl4-number-range, hl4-number-print, hl4-number-omissions]
    steps:
      - enter: '?1E38;1E-38;1+1E-6>1;1+1E-8>1'
        output: [' 1E+38 1E-38 1 0']
      - enter: '?.1;.09;999999;1000000;2/3;-123456789;100;12.5;1E10;1.5E-10'
        output: [' .1 9E-2 999999 1E+6 .666667-1.23457E+8 100 12.5 1E+10 1.5E-10']
      - enter: '?+0.5E+1;.5E1;5E;1.2.3;.;1E++2;25E-1;1E09'
        output: [' 5 5 5 1.23 0 100 2.5 1E+9']

  - id: hl4-abs
    says: >-
      ABS drops the sign. SGN is -1, 0 or 1. INT goes down to a whole number, so -3.2 gives -4. FRA is what INT
      takes off.
    claims: [hl4-abs, hl4-sgn, hl4-int, hl4-fra]
    steps:
      - enter: '?ABS(-2.5);ABS(3);SGN(-7);SGN(0);SGN(.01);INT(-3.2);INT(3.9);INT(.5);INT(1E9);FRA(PI);FRA(.25);FRA(-.25);FRA(1E9)'
        output: [' 2.5 3-1 0 1-4 3 0 1E+9 .141593 .25 .75 0']

  - id: hl4-sin
    says: SIN takes radians. So does COS. So does TAN. ATN gives radians.
    claims: [hl4-sin, hl4-cos, hl4-tan, hl4-atn]
    steps:
      - enter: '?SIN(1);SIN(-4);SIN(0);COS(1);COS(-3);TAN(1);ATN(1);ATN(-5);ATN(0)'
        output: [' .841471 .756803 0 .540302-.989992 1.55741 .785398-1.3734 0']

  - id: hl4-exp
    says: EXP is the power of e. LOG is its inverse. SQR is the root of a number that is not negative.
    claims: [hl4-exp, hl4-log, hl4-sqr]
    steps:
      - enter: '?EXP(1);EXP(-2);EXP(-100);LOG(10);LOG(.5);SQR(2);SQR(0)'
        output: [' 2.71828 .135335 0 2.30259-.693147 1.41421 0']
      - enter: '?SQR(-1)'
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!']}

  - id: hl4-error-ov
    says: OV is the error of a result that no number can hold.
    claims: [hl4-error-ov]
    steps:
      - enter: '?1E20*1E20'
        error: OV
        recorded:
          4.1: {output: ['', 'Tul nagy szám!']}
      - enter: '?1E30/1E-30'
        error: OV
        recorded:
          4.1: {output: ['', 'Tul nagy szám!']}
      - enter: '?EXP(100)'
        error: OV
        recorded:
          4.1: {output: ['', 'Tul nagy szám!']}
      - enter: '?10^50'
        error: OV
        recorded:
          4.1: {output: ['', 'Tul nagy szám!']}

  - id: hl4-fsw-three
    says: >-
      With three arguments, FSW gives the second if the first is 0, and else the third. A fourth argument is the
      result for a negative first one.
    claims: [hl4-fsw-three, hl4-fsw-four]
    steps:
      - enter: 'FOR X=-1 TO 1:?FSW(X,5,6.1);FSW(X,5.1,6.2,7.3):NEXT'
        output: [' 6.1 7.3', ' 5 5.1', ' 6.1 6.2']
        recorded:
          4.1: {variables: {X: '2'}}

  - id: hl4-min-max
    says: >-
      MIN and MAX pick from any number of arguments. MOD is the remainder after rounding the quotient down, and
      ignores the divisor's sign. ROUND keeps so many decimals, or clears places before the point if that is
      negative.
    claims: [hl4-min-max, hl4-mod, hl4-round]
    steps:
      - enter: '?MIN(3,-1.1,2);MAX(3,7.7,2);MIN(4);MAX(-4,-4);MIN(2,2,1);MAX(1,2,3);MOD(26,3);MOD(-7,-3);MOD(7.5,2)'
        output: ['-1.1 7.7 4-4 1 3 2 2 1.5']
      - enter: '?ROUND(PI,4);ROUND(1532,-2);ROUND(2.5);ROUND(-2.6)'
        output: [' 3.1416 1500 3-3']

  - id: hl4-rnd
    says: >-
      RND of a positive number stays between 0 and that number. A negative argument is a seed, which always leads to
      the same numbers.
    claims: [hl4-rnd, hl4-rnd-seed]
    steps:
      - enter: 'A=RND(-1.234):H=0:L=9:FOR I=1 TO 99:R=RND(5):H=MAX(H,R):L=MIN(L,R):NEXT:?A;L>=0;H<5;H-L>4'
        output: ['-1.234 1 1 1']
      - enter: 'A=RND(-77):B=RND(1):C=RND(1):A=RND(-77):?B=RND(1);C=RND(1);B=C'
        output: [' 1 1 0']
      - enter: '?RND(0);RND(1E9);RND(0)'
        recorded:
          4.1:
            output: [' 3.32972E-24 8.12507E+8 5.37671E-24']
            variables:
              A: '-77'
              B: '1.23978E-5'
              C: '3.17383E-3'
              H: '4.87351'
              I: '100'
              L: '.216004'
              R: '1.33573'

  - id: hl4-rnd-zero
    says: RND(0) draws nothing, and a seed is given back whole.
    steps:
      - enter: 'A=RND(-1.2345):?A=-1.2345;RND(0)=RND(0);RND(3);RND(0);PEEK($403B);PEEK($403C);PEEK($403D);PEEK($403E)'
        error: none
        recorded:
          4.1: {output: [' 1 1 4.80627E-2 1.03204 4 129 242 25'], variables: {A: '-1.2345'}}

  - id: hl4-power-on-noise
    says: Where RAM starts as noise, so do RND, CR and the style of FORM$.
    seed: 7
    steps:
      - enter: '?RND(1)>0'
        output: [' 1']
      - enter: '?RND(1);CR;FORM$(3,2,.5)'
        recorded:
          4.1: {output: [' .557806 29    ,5 ']}

  - id: hl4-sweep-arithmetic
    says: The four operations round in their own ways.
    sweep: true
    program: |
      10 X=RND(-1.7):FOR I=1 TO 40:X=(RND(2)-1)*2^(RND(30)-15):Y=(RND(2)-1)*2^(RND(30)-15)
      20 R=X+Y:GOSUB 90:R=X-Y:GOSUB 90:R=X*Y:GOSUB 90:R=X/Y:GOSUB 90:R=X-X*1.001:GOSUB 90:R=X+X:GOSUB 90:R=INT(X):GOSUB 90:R=FRA(X*999):GOSUB 90
      30 NEXT:?H:END
      90 V=VAR(R):H=(H*3+PEEK(V)+PEEK(V+1)*2+PEEK(V+2)*5+PEEK(V+3)*7) AND 4095:RETURN
    steps:
      - enter: RUN
        error: none
        recorded:
          4.1:
            output: [' 3511']
            variables:
              H: '3511'
              I: '41'
              R: '.102173'
              V: '16786'
              X: '.116218'
              Y: '-1.65751E-5'

  - id: hl4-sweep-trigonometry
    says: SIN, COS, TAN and ATN are right to the bit.
    sweep: true
    program: |
      10 X=RND(-1.7):FOR I=1 TO 25:X=(RND(2)-1)*2^(RND(8)-3)
      20 R=SIN(X):GOSUB 90:R=COS(X):GOSUB 90:R=TAN(X):GOSUB 90:R=ATN(X):GOSUB 90
      30 NEXT:?H:END
      90 V=VAR(R):H=(H*3+PEEK(V)+PEEK(V+1)*2+PEEK(V+2)*5+PEEK(V+3)*7) AND 4095:RETURN
    steps:
      - enter: RUN
        error: none
        recorded:
          4.1:
            output: [' 3907']
            variables: {H: '3907', I: '26', R: '-1.27268', V: '16706', X: '-3.25445'}

  - id: hl4-sweep-powers
    says: EXP, LOG, SQR and powers are right to the bit.
    sweep: true
    program: |
      10 X=RND(-1.7):FOR I=1 TO 20:X=RND(160)-80:Y=2^(RND(40)-20)
      20 R=EXP(X):GOSUB 90:R=LOG(Y):GOSUB 90:R=SQR(Y):GOSUB 90:R=Y^(X/30):GOSUB 90:R=MOD(X,Y):GOSUB 90:R=ROUND(X,2):GOSUB 90
      30 NEXT:?H:END
      90 V=VAR(R):H=(H*3+PEEK(V)+PEEK(V+1)*2+PEEK(V+2)*5+PEEK(V+3)*7) AND 4095:RETURN
    steps:
      - enter: RUN
        error: none
        recorded:
          4.1:
            output: [' 6']
            variables: {H: '6', I: '21', R: '12.95', V: '16746', X: '12.9507', Y: '460.491'}

  - id: hl4-sweep-text
    says: Numbers go to text and back.
    sweep: true
    program: |
      10 X=RND(-1.7):FOR I=1 TO 25:X=(RND(2)-1)*10^(RND(60)-30)
      20 R=VAL(STR$(X)):GOSUB 90:R=LEN(STR$(X)):GOSUB 90
      30 NEXT:?H:END
      90 V=VAR(R):H=(H*3+PEEK(V)+PEEK(V+1)*2+PEEK(V+2)*5+PEEK(V+3)*7) AND 4095:RETURN
    steps:
      - enter: RUN
        error: none
        recorded:
          4.1:
            output: [' 1019']
            variables: {H: '1019', I: '26', R: '11', V: '16693', X: '-2.11607E+8'}

  - id: hl4-sweep-edges
    says: At the ends of the range and of the mantissa, results are rounded, cleared or refused.
    sweep: true
    steps:
      - enter: '?1E-20*1E-20;1E-30/1E30;0*5;5*0;0/5;0+5;5+0;5-5;1E-38/4;3E-39;1.1E-38-1E-38;1E19*1E19;1E-19*1E-19;SGN(1E-38)'
        recorded:
          4.1:
            error: {name: OV, line: 32767}
            output: [' 0 0 0 0 0 5 5 0 0 3E-39 0', 'Tul nagy szám!']
      - enter: '?16777215+1-16777215;16777215+.5-16777215;8388608+.5-8388608;1+2^-24-1;1-2^-24-1;16777215*3;256-.001;65536-1'
        recorded:
          4.1: {output: [' 0 0 0 0 0 5.03316E+7 255.999 65535']}
      - enter: '?99999.94;99999.96;999999.4;999999.6;.09999999;9.999999;1E-9;1E-10;1E19;1E20;1E29;1.7E38;100000;120000'
        recorded:
          4.1:
            error: {name: OV, line: 32767}
            output:
              - ' 99999.9 100000 999999 1E+6 .1 10 1E-9 1E-10 1E+19 1E+20 1E+29'
              - 'Tul nagy szám!'
      - enter: '?FRA(8388607.5);FRA(4194303.75);FRA(-256);FRA(-1.5);FRA(-65536.5);INT(-1);INT(8388607.5);FRA(1);FRA(16777215)'
        recorded:
          4.1: {output: [' 0 0 0 .5 .5-1 8.38861E+6 0 0']}
      - enter: '?.9 OR 0;1 OR 0;-1.9 OR 0;32767 OR 0;32768 OR 0;-32768 OR 0;-65535 OR 0;256 OR 0;-256 OR 0'
        recorded:
          4.1: {output: [' 0 1-1 32767-32768-32768 1 256-256']}
      - enter: '?EXP(88);EXP(-88);EXP(0);EXP(87.3);LOG(1);LOG(1E38);LOG(1E-38);0^2;2^0;SIN(1E9);COS(0);COS(1E9);SIN(PI);ATN(1E30);ATN(.999)'
        recorded:
          4.1:
            output:
              - ' 1.65163E+38 6.05461E-39 1 8.20176E+37 1.65259E-7 87.4982-87.4982 0 1 0 1 1-3.74507E-7 1.5708 .784898'
      - enter: '?EXP(89)'
        recorded:
          4.1: {error: {name: OV, line: 32767}, output: ['', 'Tul nagy szám!']}
      - enter: '?1E39'
        recorded:
          4.1: {error: {name: OV, line: 32767}, output: ['', 'Tul nagy szám!']}
      - enter: '?1E-39'
        recorded:
          4.1: {output: [' 0']}
      - enter: '?2E19*1E19'
        recorded:
          4.1: {error: {name: OV, line: 32767}, output: ['', 'Tul nagy szám!']}
