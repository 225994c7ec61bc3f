machine: homelab4
title: Double precision
section: Numbers
intro: |
  After CALL 12288, a statement that begins with ! computes with 56 bits of mantissa.
scenarios:
  - id: hl4-double-print
    says: >-
      A double shows 14 rounded digits after a space or a minus, with an exponent below .1. Doubles have + - * / ^,
      brackets and relations, but no AND, OR or NOT.
    claims: [hl4-double-print, hl4-double-operators]
    steps:
      - enter: CALL 12288
      - enter: '!?2/3;-1/8;1/80;1E14;99999999999999;(1+2)*3-4;2^10;0;+5;-2*3;1E-20'
        output: [' .66666666666667-.125 1.25E-2 1E+14 99999999999999 5 1024 0 5-6 1E-20']
      - enter: 'FOR A=-2 TO 2 STEP 2:!?A<0;A=0;A>0;A<=0;A>=0;A<>0;A<-3;A>-3;A<3:NEXT'
        output: [' 1 0 0 1 0 1 0 1 1', ' 0 1 0 1 1 0 0 1 1', ' 0 0 1 0 1 1 0 1 1']
      - enter: '!A!=1 AND 1'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!A!=1 OR 1'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!A!=NOT 1'
        error: SN
        recorded:
          4.1:
            output: ['', 'Értelmetlen!']
            variables:
              A: '4'
              'A!': '1'
              'B!': '0'
              'C!': '0'
              'D!': '0'
              'E!': '0'
              'F!': '0'
              'G!': '0'
              'H!': '0'
              'I!': '0'
              'J!': '0'
              'K!': '0'

  - id: hl4-double-names
    says: >-
      Doubles are named A! to Z!, and so are their arrays. All 26 come into being together, and take 214 bytes. !
      assigns to a double, or to an ordinary variable after converting. Ordinary numbers become doubles there, and
      so is every step.
    claims: [hl4-double-names, hl4-double-simple-space, hl4-double-assign, hl4-double-mixed]
    program: |
      10 G=0:F=FRE(0):!A!=1/3:!Z!=A!*2:G=FRE(0):F=F-G:!B=Z!:C=1/4:DIM D(2):!D(2)=C/3:!?A!;Z!;M!;C/3;D(2)*3:?B;F
    steps:
      - enter: CALL 12288
      - enter: RUN
        output: [' .33333333333333 .66666666666667 0 8.3333333333333E-2 .24999998509884', ' .666667 214']
      - enter: '!AB!=1'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: 'A!=1'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!É!=1'
        error: BS
        recorded:
          4.1:
            output: ['', 'Rossz tömbindex!']
            variables:
              A: '0'
              'A!': '.33333333333333'
              AB: '0'
              B: '.666667'
              'B!': '0'
              C: '.25'
              'C!': '0'
              'D!': '0'
              'E!': '0'
              F: '214'
              'F!': '0'
              G: '48547'

  - id: hl4-double-array-dim
    says: >-
      Only !DIM makes arrays of doubles, and it makes no others. Subscripts are ordinary numbers up to 255. Such an
      array takes 6 bytes, and 8 for each element.
    claims: [hl4-double-array-dim, hl4-double-array-space]
    program: |
      10 G=0:F=FRE(0):!DIM A!(2,3):G=FRE(0):?F-G:!DIM B!(255):FOR I=0 TO 2:FOR J=0 TO 3:!A!(I,J)=I+J/7:NEXT,
      20 !B!(255)=5:!?A!(2,3);A!(1,2);A!(1);B!(255);B!(254)
    steps:
      - enter: CALL 12288
      - enter: RUN
        output: [' 102', ' 2.4285714285714 1.2857142857143 1 5 0']
      - enter: '!C!(1)=1'
        error: BS
        recorded:
          4.1: {output: ['', 'Rossz tömbindex!']}
      - enter: '!?C!(1)'
        error: BS
        recorded:
          4.1: {output: ['', 'Rossz tömbindex!']}
      - enter: '!?A!(3,0)'
        error: BS
        recorded:
          4.1: {output: ['', 'Rossz tömbindex!']}
      - enter: '!?A!(0,4)'
        error: BS
        recorded:
          4.1: {output: ['', 'Rossz tömbindex!']}
      - enter: '!DIM C(1)'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!?A!(B!)'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!?A!(1;2)'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!?A!(1,1;'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!DIM A!(1)'
        error: DD
        recorded:
          4.1: {output: ['', 'Ujra méretezett tömb!']}
      - enter: '!DIM C!'
      - enter: '!DIM C!'
        recorded:
          4.1: {error: {name: DD, line: 32767}, output: ['', 'Ujra méretezett tömb!']}
      - enter: '!DIM C!(255,40)'
        error: OM
        recorded:
          4.1: {output: ['', 'Tul kicsi a tár!']}
      - enter: '!DIM C!(255,33)'
        error: OM
        recorded:
          4.1: {output: ['', 'Tul kicsi a tár!']}
      - enter: 'HM=$7000:!DIM C!(100,100)'
        error: OM
        recorded:
          4.1: {output: ['', 'Tul kicsi a tár!']}
      - enter: '!DIM C!(100,20)'
        error: OM
        recorded:
          4.1:
            output: ['', 'Tul kicsi a tár!']
            variables:
              'A!': '0'
              'B!': '0'
              'C!': '0'
              'D!': '0'
              'E!': '0'
              F: '48729'
              'F!': '0'
              G: '48627'
              'G!': '0'
              'H!': '0'
              I: '3'
              'I!': '0'

  - id: hl4-double-functions
    says: >-
      ABS, ATN, COS, EXP, INT, LOG, SGN, SIN, SQR, TAN and VAL work in double precision. RND, PEEK and FRE do not.
    claims: [hl4-double-functions, hl4-double-functions-refused]
    steps:
      - enter: CALL 12288
      - enter: '!?ABS(-2);ATN(.5);COS(1);EXP(1);INT(2.5);INT(-2.5);LOG(2)'
        output: [' 2 .46364760900081 .54030230586814 2.718281828459 2-3 .69314718055995']
      - enter: '!?SGN(-3);SGN(0);SGN(3);SIN(1);SQR(2);TAN(1);VAL("1/7")'
        output: ['-1 0 1 .8414709848079 1.4142135623731 1.5574077246549 .14285714285714']
      - enter: '!?RND(1)'
        error: UF
        recorded:
          4.1: {output: ['', ' !']}
      - enter: '!?PEEK(1)'
        error: UF
        recorded:
          4.1: {output: ['', ' !']}
      - enter: '!?ASC(1)'
        error: UF
        recorded:
          4.1: {output: ['', ' !']}
      - enter: '!?LEN(1)'
        error: UF
        recorded:
          4.1: {output: ['', ' !']}
      - enter: '!?USR(1)'
        error: UF
        recorded:
          4.1: {output: ['', ' !']}
      - enter: '!?POINT(1)'
        error: UF
        recorded:
          4.1: {output: ['', ' !']}
      - enter: '!?FRE(0)'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}

  - id: hl4-double-val
    says: VAL reads a double from a string. STR$ writes one, but cannot be part of a longer string expression.
    claims: [hl4-double-val, hl4-double-str]
    steps:
      - enter: CALL 12288
      - enter: 'A$="1.2345678901234":!A!=VAL(A$):!B$=STR$(A!*2):!C!=VAL(""):?B$;"."'
        output: [' 2.4691357802468.']
      - enter: '!B$=STR$(1)+"x"'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!B$="x"'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!B$=STR$(1'
        error: SN
        recorded:
          4.1:
            output: ['', 'Értelmetlen!']
            variables:
              'A!': '1.2345678901234'
              A$: '1.2345678901234'
              'B!': '0'
              B$: ' 1'
              'C!': '0'
              'D!': '0'
              'E!': '0'
              'F!': '0'
              'G!': '0'
              'H!': '0'
              'I!': '0'
              'J!': '0'

  - id: hl4-double-print-list
    says: >-
      !PRINT takes numbers of both kinds, laid out as by PRINT, but no strings.
    claims: [hl4-double-print-list]
    steps:
      - enter: CALL 12288
      - enter: 'A=2:!A!=3:!?A,A!;:!?4,:!?:!?5''?6'
        output: [" 2\t 3 4\t", ' 5']
      - enter: '!?#1;7:!?#0;8:?9'
        output: [' 8', ' 9']
        printer: [' 7']
      - enter: '!?"a"'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!?A$'
        error: TM
        recorded:
          4.1:
            output: ['', 'Rossz adattipus!']
            variables:
              A: '2'
              'A!': '3'
              'B!': '0'
              'C!': '0'
              'D!': '0'
              'E!': '0'
              'F!': '0'
              'G!': '0'
              'H!': '0'
              'I!': '0'
              'J!': '0'
              'K!': '0'

  - id: hl4-double-start
    says: CALL 12288 switches double precision on and ends as END does, so it cannot begin a program.
    steps:
      - enter: 'CALL 12288:?1'
        output: ''
      - enter: '!?1/4'
        output: [' .25']

  - id: hl4-double-errors
    says: Double precision has the errors of ordinary arithmetic, and is off after a tape command.
    steps:
      - enter: CALL 12288
      - enter: '!?1/0'
        error: '/0'
        recorded:
          4.1: {output: ['', '0-val való osztás!']}
      - enter: '!?LOG(0)'
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!']}
      - enter: '!?LOG(-1)'
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!']}
      - enter: '!?SQR(-1)'
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!']}
      - enter: '!?EXP(100)'
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!']}
      - enter: '!?(-2)^2'
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!']}
      - enter: '!?1E40'
        error: OV
        recorded:
          4.1: {output: ['', 'Tul nagy szám!']}
      - enter: '!'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!1'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!A!'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!A!+1'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!?(1'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!?1+'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!?SIN(1'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!?1<<2'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!END'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!A+1'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!A$+1'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!?STR$(1)'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!?CR'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!?#1 1'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!?VAL("1"'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!?MIN(1)'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!?Á'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: ')'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '='
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?!'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '!?VAL(1)'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '!?VAL(STRING$(50,49))'
        error: SL
        recorded:
          4.1: {output: ['', 'Tul hosszu szöveg!']}
      - enter: ['SAVE"A"', '!?1']
        error: SN
        recorded:
          4.1:
            output: ['', Ok, '', 'Értelmetlen!']
            variables:
              A: '0'
              'A!': '0'
              A$: ''
              'B!': '0'
              'C!': '0'
              'D!': '0'
              'E!': '0'
              'F!': '0'
              'G!': '0'
              'H!': '0'
              'I!': '0'
              'J!': '0'
            saved:
              - {name: A, bytes: '16 40 93 00 ff ff a9 40 8b 41 8c 41 02 03 42 67 0b 02 75 02 01 00 b4 02 ad 02 8c 41 ff 7f a0 40 00 ef ff 00 00 00 00 00 00 00 33 00 00 00 00 00 00 00 00 00 00 c0 ff 00 3e 18 05 00 00 00 00 00 2d 20 04 20 00 3e 3c 1c 00 00 00 00 00 00 53 41 56 45 22 41 22 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 60 7f ff 91 3a 9f 22 41 22 60 66 00 00'}

  - id: hl4-double-carries
    says: Rounding carries through every byte of a double.
    sweep: true
    program: |
      10 !X!=1:FOR I=1 TO 7:!X!=X!/256:!A!=(1-X!)/(1+X!):!B!=(3-X!*3)/3:!C!=(1+X!)*(1-X!):!D!=1/(1-X!)
      20 !?(A!-1)/X!;(B!-1)/X!;(C!-1)/X!;(D!-1)/X!;(LOG(1+X!*255))/X!:NEXT
      30 FOR I=1 TO 14:!X!=X!*1000:!?X!-X!/1E14;INT(X!)-X!;-X!<-X!*2:NEXT
    steps:
      - enter: CALL 12288
      - enter: RUN
        error: none
        recorded:
          4.1:
            output:
              - '-1.9922178988327-1-3.90625E-3 1.0039215686275 176.94518930538'
              - '-1.9999694828875-1-1.52587890625E-5 1.0000152590219 254.50518176088'
              - '-1.9999998807907-1-5.9604644775391E-8 1.0000000596046 254.99806212354'
              - '-2-1 0 1 254.99999243021'
              - '-2-1 0 1 254.99999237061'
              - '-2-1 0 1 255'
              - ' 0 0 0 0 255.5'
              - ' 1.3877787807814E-14-1.3877787807814E-14 0'
              - ' 1.3877787807814E-11-1.3877787807814E-11 0'
              - ' 1.3877787807814E-8-1.3877787807814E-8 0'
              - ' 1.3877787807814E-5-1.3877787807814E-5 0'
              - ' 1.3877787807814E-2-1.3877787807814E-2 0'
              - ' 13.877787807814-.87778780781446 0'
              - ' 13877.787807814-.78780781445676 0'
              - ' 13877787.807814-.8078144567553 0'
              - ' 13877787807.814-.81445670127869 0'
              - ' 13877787807814-.456787109375 0'
              - ' 1.3877787807814E+16-.75 0'
              - ' 1.3877787807814E+19 0 0'
              - ' 1.3877787807814E+22 0 0'
              - ' 1.3877787807814E+25 0 0'
      - enter: '!?EXP(-87);EXP(-89);EXP(87.9);SGN(1E-38);SGN(-1E-38);2<=1;-1<=-2;1<=-1;-1>=1;1E5=1E5'
        recorded:
          4.1: {output: [' 1.6458114310823E-38 0 1.4944622845034E+38 1-1 0 0 0 0 1']}
      - enter: '!Z!=1:!?Z!;:?'
        recorded:
          4.1: {output: [' 1']}
      - enter: '!Ó!=1'
        recorded:
          4.1: {error: {name: BS, line: 32767}, output: ['', 'Rossz tömbindex!']}
      - enter: '!A!=VAL("A+"+"1"):!?A!'
        recorded:
          4.1: {output: [' 1']}
      - enter: '!?1;:!?2,:?3'
        recorded:
          4.1:
            output: [" 1 2\x09 3"]
            variables:
              'A!': '1'
              'B!': '1'
              'C!': '1'
              'D!': '1'
              'E!': '0'
              'F!': '0'
              'G!': '0'
              'H!': '0'
              I: '15'
              'I!': '0'
              'J!': '0'
              'K!': '0'

  - id: hl4-double-edges
    says: At the ends of the range and of the mantissa, doubles are rounded or cleared.
    sweep: true
    steps:
      - enter: CALL 12288
      - enter: '!?1E-20*1E-20;1E-30/1E30;0*5;5*0;0/5;0+5;5+0;5-5;0-5;-0;1E19*1E19;1E-19*1E-19;1E-38/4;1E-38/100;1.1E-38-1E-38'
        recorded:
          4.1: {output: [' 0 0 0 0 0 5 5 0-5 0 4.6443828992823E+18 1E-38 0 0 0']}
      - enter: '!?1+1E-17-1;1+1E-16-1;1+1E-14-1;1-1E-17-1;1E16+1-1E16;72057594037927935+1;72057594037927935*3;1/3*3-1;4/2;3/2'
        recorded:
          4.1:
            output:
              - ' 0 1.1102230246252E-16 9.9920072216264E-15 0 1 7.2057594037928E+16 2.1617278211378E+17 0 2 1.5'
      - enter: '!?9999999999999.94;9999999999999.96;99999999999999.4;99999999999999.6;.1;.099999999999999999;1E-9;1E-10;1E20;1.7E38;1..5;1E++2;25E-1;1E;120'
        recorded:
          4.1:
            output:
              - ' 9999999999999.9 10000000000000 99999999999999 1E+14 .1 .1 1E-9 1E-10 1E+20 1.7E+38 1.5 100 2.5 1 120'
      - enter: '!?INT(.5);INT(-.5);INT(0);INT(1);INT(255.5);INT(256.5);INT(-255.5);INT(1E10+.5);INT(1E17);INT(-65535.5);INT(1E15+.5)-1E15;INT(-1E15-.5)+1E15'
        recorded:
          4.1: {output: [' 0-1 0 1 255 256-256 10000000000 1E+17-65536 0-1']}
      - enter: '!?EXP(0);EXP(88);EXP(-88);EXP(-100);LOG(1);LOG(.75);LOG(1E38);LOG(1E-38);SQR(0);SQR(1);0^2;2^0;SIN(0);COS(0);ATN(0);ATN(1E30)'
        recorded:
          4.1:
            output:
              - ' 1 1.651636254994E+38 6.0546018954012E-39 0 0-.28768207245178 87.498233533774-87.498233533774 0 1 0 1 0 1 0 1.570796326824'
      - enter: '!?2<3;3<2;2=2;2>=2;2<=2;2<>2;2><3;2=<1;2=>1;-2<-3;-3<-2;-2=-2;1.5<1.75;1.75<1.5;1.001=1;1<2+3;2*3^2;-2^2;8/2/2;8-2-1;1-2*-3'
        recorded:
          4.1: {output: [' 1 0 1 1 1 0 1 0 1 0 1 1 1 0 0 1 18-4 2 5 7']}

  - id: hl4-double-sweep-arithmetic
    says: The four operations and INT are right to the bit.
    sweep: true
    program: |
      10 !A!=0:X=RND(-1.7):FOR I=1 TO 30:X=(RND(2)-1)*2^(RND(60)-20):Y=(RND(2)-1)*2^(RND(60)-20):!X!=X/7:!Y!=Y/3
      20 !A!=X!+Y!:GOSUB 90:!A!=X!-Y!:GOSUB 90:!A!=X!*Y!:GOSUB 90:!A!=X!/Y!:GOSUB 90:!A!=X!-X/7.000001:GOSUB 90:!A!=X!+X!:GOSUB 90:!A!=INT(X!):GOSUB 90
      30 NEXT:?H:END
      90 V=PEEK(16408)+256*PEEK(16409)+7:FOR J=V TO V+7:H=(H*3+PEEK(J)) AND 4095:NEXT:RETURN
    steps:
      - enter: CALL 12288
      - enter: RUN
        error: none
        recorded:
          4.1:
            output: [' 3156']
            variables:
              'A!': '-1'
              'B!': '0'
              'C!': '0'
              'D!': '0'
              'E!': '0'
              'F!': '0'
              'G!': '0'
              H: '3156'
              'H!': '0'
              I: '31'
              'I!': '0'
              J: '16822'

  - id: hl4-double-sweep-trigonometry
    says: The trigonometric functions are right to the bit.
    sweep: true
    program: |
      10 !A!=0:X=RND(-1.7):FOR I=1 TO 10:X=(RND(2)-1)*2^(RND(6)-1):!X!=X/3
      20 !A!=SIN(X!):GOSUB 90:!A!=COS(X!):GOSUB 90:!A!=TAN(X!):GOSUB 90:!A!=ATN(X!):GOSUB 90
      30 NEXT:?H:END
      90 V=PEEK(16408)+256*PEEK(16409)+7:FOR J=V TO V+7:H=(H*3+PEEK(J)) AND 4095:NEXT:RETURN
    steps:
      - enter: CALL 12288
      - enter: RUN
        error: none
        recorded:
          4.1:
            output: [' 3997']
            variables:
              'A!': '1.955750459815'
              'B!': '0'
              'C!': '0'
              'D!': '0'
              'E!': '0'
              'F!': '0'
              'G!': '0'
              H: '3997'
              'H!': '0'
              I: '11'
              'I!': '0'
              J: '16737'

  - id: hl4-double-sweep-powers
    says: EXP, LOG, SQR and powers are right to the bit.
    sweep: true
    program: |
      10 !A!=0:X=RND(-1.7):FOR I=1 TO 8:X=RND(160)-80:Y=2^(RND(40)-20):!Y!=Y/3
      20 !A!=EXP(X):GOSUB 90:!A!=LOG(Y!):GOSUB 90:!A!=SQR(Y!):GOSUB 90:!A!=Y!^(X/31):GOSUB 90
      30 NEXT:?H:END
      90 V=PEEK(16408)+256*PEEK(16409)+7:FOR J=V TO V+7:H=(H*3+PEEK(J)) AND 4095:NEXT:RETURN
    steps:
      - enter: CALL 12288
      - enter: RUN
        error: none
        recorded:
          4.1:
            output: [' 1245']
            variables:
              'A!': '4.7716469044351E-11'
              'B!': '0'
              'C!': '0'
              'D!': '0'
              'E!': '0'
              'F!': '0'
              'G!': '0'
              H: '1245'
              'H!': '0'
              I: '9'
              'I!': '0'
              J: '16745'

  - id: hl4-double-sweep-text
    says: Doubles go to text and back.
    sweep: true
    program: |
      10 !A!=0:X=RND(-1.7):FOR I=1 TO 14:X=(RND(2)-1)*10^(RND(60)-30):!A$=STR$(X/7)
      20 !A!=VAL(A$):GOSUB 90
      30 NEXT:?H:END
      90 V=PEEK(16408)+256*PEEK(16409)+7:FOR J=V TO V+7:H=(H*3+PEEK(J)) AND 4095:NEXT:RETURN
    steps:
      - enter: CALL 12288
      - enter: RUN
        error: none
        recorded:
          4.1:
            output: [' 3401']
            variables:
              'A!': '-2.0096465611479E-20'
              A$: '-2.0096465611479E-20'
              'B!': '0'
              'C!': '0'
              'D!': '0'
              'E!': '0'
              'F!': '0'
              'G!': '0'
              H: '3401'
              'H!': '0'
              I: '15'
              'I!': '0'
