machine: c64
title: Sweeps of the language
section: The language
intro: |
  Many cases of one rule each: slips, limits, and data that crosses a page of memory. The values are the ROM's.
scenarios:
  - id: c64-sweep-slips-in-statements
    says: Statements with a part missing, a part too many, or a part of the wrong type.
    sweep: true
    program: |
      10 END
    steps:
      - enter:
          - FOR
          - FOR I
          - 'FOR I=1'
          - 'FOR I=1 TO'
          - 'FOR I=1 STEP 2'
          - 'FOR I=1 TO "A"'
          - 'FOR I=1 TO 2 STEP "A"'
          - 'FOR I=1 TO 2 X'
          - 'FOR I=1 TO 1:NEXT I,'
          - 'FOR I=1 TO 1:NEXT I;J'
          - NEXT
          - NEXT 1
        recorded:
          rev3:
            error: {name: SYNTAX, line: 65535}
            output: "\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?NEXT WITHOUT FOR  ERROR\nREADY.\n\n?SYNTAX  ERROR"
      - enter:
          - GO
          - GO 10
          - GOTO
          - GOTO 64000
          - GOTO 63999
          - GOSUB
          - RETURN 1
          - IF
          - IF 1
          - IF 1 THEN
          - IF 1 PRINT
          - IF 1 GOTO PRINT
          - ON
          - 'ON "A" GOTO 10'
          - 'ON 2 GOTO 10;10'
          - 'ON 2 GOTO 10,'
        recorded:
          rev3:
            error: {name: 'UNDEF''D STATEMENT', line: 65535}
            output: "\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?UNDEF'D STATEMENT  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?UNDEF'D STATEMENT  ERROR\nREADY.\n\n?UNDEF'D STATEMENT  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?UNDEF'D STATEMENT  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?UNDEF'D STATEMENT  ERROR"
      - enter:
          - END 1
          - STOP 1
          - STOP
          - CONT 1
          - NEW 1
          - CLR 1
          - LIST X
          - LIST 10X
          - 'LIST 10-X'
          - 'LIST 1-20X'
          - 'LIST -'
          - 'LIST 10,20'
          - 'LIST:PRINT 1'
          - LET
          - LET A
          - 'A'
          - 'A='
          - 'A=1)'
          - 'A+1'
          - '::PRINT 1::'
        recorded:
          rev3:
            error: {name: SYNTAX, line: 65535}
            output:
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - BREAK
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '10 END'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '10 END'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '10 END'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ' 1 '
      - enter:
          - POKE
          - POKE 2
          - 'POKE 2;1'
          - 'POKE 2,"A"'
          - 'POKE "A",2'
          - 'POKE 2,1,1'
          - WAIT 2
          - 'WAIT 0,1;2'
          - SYS
          - 'SYS "A"'
          - 'SYS -1'
          - DIM
          - DIM 1
          - 'DIM A(1'
          - 'DIM B(1);C'
          - 'DIM D(1),'
          - 'DIM E,F$,G(1):PRINT PEEK(47)-PEEK(45)'
          - READ
          - 'TAB(1)'
          - 'π'
          - 'ST=1'
          - TO
          - GO TO
        recorded:
          rev3:
            error: {name: 'UNDEF''D STATEMENT', line: 65535}
            output: "\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?ILLEGAL QUANTITY  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n 28 \n\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?UNDEF'D STATEMENT  ERROR"
            variables: {A: '1', E: '0', F$: '', I: '2'}
            picture: '10c795d4380d59b4'

  - id: c64-sweep-slips-in-expressions
    says: Expressions with a part missing or of the wrong type.
    sweep: true
    steps:
      - enter:
          - 'PRINT ('
          - 'PRINT (1'
          - 'PRINT 1)'
          - 'PRINT 1+'
          - 'PRINT *1'
          - 'PRINT -"A"'
          - 'PRINT NOT "A"'
          - 'PRINT "A"-"B"'
          - 'PRINT "A"*2'
          - 'PRINT 2*"A"'
          - 'PRINT "A"+1'
          - 'PRINT 1+"A"'
          - 'PRINT "A"=1'
          - 'PRINT 1="A"'
          - 'PRINT "A" AND 1'
          - 'PRINT 1 OR "A"'
          - 'PRINT +"A"+ +"B'
          - 'PRINT @'
          - 'PRINT ['
          - PRINT TO
          - PRINT 1 NOT 1
          - 'PRINT 2 SGN(3)'
          - PRINT 2 STEP
        recorded:
          rev3:
            error: {name: SYNTAX, line: 65535}
            output: "\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n 1 \n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\nAB\n\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n 1 -2 \n\nREADY.\n 2  1 \n\nREADY.\n 2 \n?SYNTAX  ERROR"
      - enter:
          - PRINT SGN
          - PRINT SGN 1
          - 'PRINT SGN(1,2)'
          - 'PRINT SGN("A")'
          - 'PRINT CHR$("A")'
          - 'PRINT STR$("A")'
          - 'PRINT VAL(1)'
          - 'PRINT USR(1)'
          - 'PRINT LEFT$("A")'
          - 'PRINT LEFT$(1,1)'
          - 'PRINT LEFT$("A","B")'
          - 'PRINT LEFT$("A",1,1)'
          - 'PRINT RIGHT$("A",1'
          - 'PRINT MID$("A")'
          - 'PRINT MID$("A",1;1)'
          - 'PRINT MID$("A",1,1,1)'
          - 'PRINT LEFT$"A"'
          - PRINT FN
          - PRINT FN 1
          - PRINT FN A
          - 'PRINT FN A$(1)'
          - 'PRINT FN A%(1)'
          - 'PRINT TAB(1'
          - 'PRINT SPC(1,2)'
          - 'PRINT A("B")'
        recorded:
          rev3:
            error: {name: TYPE MISMATCH, line: 65535}
            output: "\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?ILLEGAL QUANTITY  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?TYPE MISMATCH  ERROR"
            variables: {'A%': '0'}

  - id: c64-sweep-slips-in-files
    says: Statements on files with wrong parameters.
    sweep: true
    steps:
      - enter:
          - OPEN
          - 'OPEN 1,'
          - 'OPEN 1;3'
          - 'OPEN 1,3,'
          - 'OPEN 1,3,0,'
          - 'OPEN 1,3,0,5'
          - 'OPEN "A"'
          - 'OPEN 1,256'
          - 'OPEN 1,3,256'
          - 'OPEN 1,3,0,"A",1'
          - CLOSE
          - CLOSE 99
          - CMD
          - CMD 9
          - 'PRINT#9'
          - 'CMD 1;1'
          - 'PRINT#1;1'
          - 'OPEN 2,0:PRINT#2'
          - 'PRINT#1,1,2;TAB(25)3;SPC(2)4'
          - 'OPEN 200,3:PRINT#200,"A":PRINT#1,"B"'
        recorded:
          rev3:
            error: {name: NOT OUTPUT FILE, line: 65535}
            output:
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?TYPE MISMATCH  ERROR'
              - READY.
              - ''
              - '?TYPE MISMATCH  ERROR'
              - READY.
              - ''
              - '?ILLEGAL QUANTITY  ERROR'
              - READY.
              - ''
              - '?ILLEGAL QUANTITY  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?FILE NOT OPEN  ERROR'
              - READY.
              - ''
              - '?FILE NOT OPEN  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?NOT OUTPUT FILE  ERROR'
              - READY.
              - ' 1         2              3    4 '
              - ''
              - READY.
              - A
              - B
      - enter:
          - LOAD 1
          - 'LOAD "A",'
          - 'LOAD "A";8'
          - 'LOAD "A",0'
          - 'LOAD "A",3'
          - 'LOAD "A",9,'
          - 'LOAD "",9'
          - 'SAVE "A",0'
          - 'SAVE "A",3,1'
          - 'VERIFY "A",256'
          - 'SAVE "A",9,256'
        recorded:
          rev3:
            error: {name: ILLEGAL QUANTITY, line: 65535}
            output: "\n?TYPE MISMATCH  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?ILLEGAL DEVICE NUMBER  ERROR\nREADY.\n\n?ILLEGAL DEVICE NUMBER  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?MISSING FILE NAME  ERROR\nREADY.\n\n?ILLEGAL DEVICE NUMBER  ERROR\nREADY.\n\n?ILLEGAL DEVICE NUMBER  ERROR\nREADY.\n\n?ILLEGAL QUANTITY  ERROR\nREADY.\n\n?ILLEGAL QUANTITY  ERROR"
      - enter: 'CLR:OPEN 1,0:OPEN 2,2+1:OPEN 3,4:OPEN 4,0,9:OPEN 5,4,128+7'
        recorded:
          rev3: {memory: {601: '01 02 03 04 05'}}
      - enter: 'PRINT PEEK(611);PEEK(612);PEEK(613);PEEK(621);PEEK(622);PEEK(623);PEEK(624)'
        recorded:
          rev3: {output: [' 0  3  4  96  255  255  105 ']}
      - enter:
          - '10 INPUT#9,A'
          - '20 OPEN 1,3:INPUT#1;A'
          - '30 OPEN 1,3:GET#1;A'
          - '40 INPUT "A",B'
          - '50 INPUT "A"+"B";C'
          - '60 GET 1'
          - RUN
          - RUN 20
          - RUN 30
          - RUN 40
          - RUN 50
          - RUN 60
        recorded:
          rev3:
            error: {name: SYNTAX, line: 60}
            output: "\n?FILE NOT OPEN  ERROR IN 10\nREADY.\n\n?SYNTAX  ERROR IN 20\nREADY.\n\n?SYNTAX  ERROR IN 30\nREADY.\n\n?SYNTAX  ERROR IN 40\nREADY.\n\n?SYNTAX  ERROR IN 50\nREADY.\n\n?SYNTAX  ERROR IN 60"

  - id: c64-sweep-line-ends
    says: A line feed follows the 13 in files from 128, and gaps are spaces in any file.
    sweep: true
    steps:
      - enter: 'OPEN 127,4:OPEN 128,4:PRINT#127,1,2:PRINT#128,"A"TAB(3)"B"SPC(2)"C",:PRINT#128'
        recorded:
          rev3: {printer: " 1            2 \rA   B  C          \r\n"}

  - id: c64-sweep-names
    says: Names at the edges of the letters and digits, and those near the reserved ones.
    sweep: true
    board: counted
    steps:
      - enter:
          - 'A=1:Z=2:A0=3:A9=4:AA=5:AZ=6:ZZ$="7":Z%=8:A$="9":TI%=10:ST$="11":T=12:S=13'
          - 'TJ=14:SU=15:UI=16:RT=17:TI(1)=18:ST(1)=19:TI$(1)="20":TJ$="21":UI$="22":ST%=23'
      - enter:
          - 'PRINT A;Z;A0;A9;AA;AZ;ZZ$;Z%;A$;TI%;ST$;T;S;TJ;SU;UI;RT;TI(1);ST(1);TI$(1)'
          - 'PRINT TJ$;UI$;ST%;SI;TT;SI$;TH$;QT;STATUS;Q%;Q$;LEN(TIME$)'
        recorded:
          rev3:
            output:
              - ' 1  2  3  4  5  6 7 8 9 10 11 12  13  14  15  16  17  18  19 20'
              - ''
              - READY.
              - '2122 23  0  0  0  0  0  6 '
            memory:
              2051: '41 00 81 00 00 00 00 5a 00 82 00 00 00 00 41 30 82 40 00 00 00 41 39 83 00 00 00 00 41 41'
              2081: '83 20 00 00 00 41 5a 83 40 00 00 00 5a da 01 ff 9f 00 00 da 80 00 08 00 00 00 41 80 01 fe'
              2111: '9f 00 00 d4 c9 00 0a 00 00 00 53 d4 02 fc 9f 00 00 54 00 84 40 00 00 00 53 00 84 50 00 00'
              2141: '00 54 4a 84 60 00 00 00 53 55 84 70 00 00 00 55 49 85 00 00 00 00 52 54 85 08 00 00 00 54'
              2171: ca 02 f8 9f 00 00 55 c9 02 f6 9f 00 00 d3 d4 00 17 00 00 00 54 49 3e 00 01 00 0b 00 00 00
              2201: '00 00 85 10 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
      - enter: ['CLR:PRINT ST$;TI%;ST%;TI(1)', 'A@=1', 'A[=1', '@=1', '[=1', 'A%$=1', 'A$%=1', 'A B C $="X":PRINT AB$']
        recorded:
          rev3:
            error: {name: SYNTAX, line: 65535}
            output:
              - ' 0  0  0 '
              - ''
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - ''
              - '?SYNTAX  ERROR'
              - READY.
              - X
            variables: {A: '0', A$: '', 'A%': '0', AB$: X}

  - id: c64-sweep-clock
    says: Times of day to TI$, and back.
    sweep: true
    board: counted
    program: |
      10 FOR I=1 TO 8:READ T$:TI$=T$:PRINT TI$;TI:NEXT
      20 DATA 000000,000001,000059,005900,091827,123456,200000,235958
    steps:
      - enter: RUN
        recorded:
          rev3:
            output:
              - '000000 0 '
              - '000001 60 '
              - '000059 3540 '
              - '005900 212400 '
              - '091827 2010420 '
              - '123456 2717760 '
              - '200000 4320000 '
              - '235958 5183880 '
      - enter: ['TI$="00/000"', 'TI$=""', 'TI$=1', 'TI$="12"+"3456":PRINT TI$+"A";PEEK(51)']
        recorded:
          rev3:
            error: {name: TYPE MISMATCH, line: 65535}
            output:
              - ''
              - '?ILLEGAL QUANTITY  ERROR'
              - READY.
              - ''
              - '?ILLEGAL QUANTITY  ERROR'
              - READY.
              - ''
              - '?TYPE MISMATCH  ERROR'
              - READY.
              - '123456A 243 '
            variables: {I: '9', T$: '235958'}

  - id: c64-sweep-tokenizer
    says: Quotes, DATA, REM, digits and shifted characters, as they are stored and listed.
    sweep: true
    steps:
      - enter:
          - '1 DATA PRINT,?,"A:END":END:DATA TO:?'
          - '2 REM PRINT ?:END"'
          - '3 ?"END"END"TO'
          - '4 A0/9:;<=>@[]£←!#$%&''(),.'
          - '5 ♠A♥B"♠"π'
          - '6 GO TO GOTO G OTO INPUT #PRINT#'
          - '7 SCORE TOTAL FORT RESTOR'
          - '8 :'
          - '9 "πA":REM π'
          - '1 0  1 0'
          - '255 A'
          - '256 B'
          - '6399 C'
          - '6400 D'
          - '63999 E'
          - '00011 F'
      - enter: LIST
        record: [stored]
        recorded:
          rev3:
            output: "\n1 DATA PRINT,?,\"A:END\":END:DATA TO:PRINT\n2 REM PRINT ?:END\"\n3 PRINT\"END\"END\"TO\n4 A0/9:;<=>@[]£\u2190!#$%&'(),.\n5 ASCB\"\u2660\"π\n6 GO TO GOTO G OTO INPUT #PRINT#\n7 SCORE TOTAL FORT RESTOR\n8 :\n9 \"πA\":REM π\n11 F\n255 A\n256 B\n6399 C\n6400 D\n63999 E"
            stored: '20 08 01 00 83 20 50 52 49 4e 54 2c 3f 2c 22 41 3a 45 4e 44 22 3a 80 3a 83 20 54 4f 3a 99 00 33 08 02 00 8f 20 50 52 49 4e 54 20 3f 3a 45 4e 44 22 00 42 08 03 00 99 22 45 4e 44 22 80 22 54 4f 00 5f 08 04 00 41 30 ad 39 3a 3b b3 b2 b1 40 5b 5d 5c 5f 21 23 24 25 26 27 28 29 2c 2e 00 6a 08 05 00 c6 42 22 c1 22 ff 00 7e 08 06 00 cb 20 a4 20 89 20 47 20 4f a4 20 85 20 23 98 00 95 08 07 00 53 43 b0 45 20 a4 54 41 4c 20 81 54 20 52 45 53 a4 52 00 9b 08 08 00 3a 00 a8 08 09 00 22 ff 41 22 3a 8f 20 ff 00 ae 08 0b 00 46 00 b4 08 ff 00 41 00 ba 08 00 01 42 00 c0 08 ff 18 43 00 c6 08 00 19 44 00 cc 08 ff f9 45 00 00 00'
      - enter: ['LIST 255-256', 'LIST 256-6399', 'LIST 6400-', 'LIST 257-6398', '65536 A', '99999 A', '640000 A']
        recorded:
          rev3:
            error: {name: SYNTAX, line: 65535}
            output: "\n255 A\n256 B\n\nREADY.\n\n256 B\n6399 C\n\nREADY.\n\n6400 D\n63999 E\nREADY.\n\n\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR"

  - id: c64-sweep-editing
    says: Lines are inserted, replaced and removed in a program of several pages.
    sweep: true
    program: |
      10 REM {70 a}
      20 REM {71 b}
      300 REM {72 c}
      310 REM {73 d}
      600 REM {60 e}
      610 REM {50 f}
      900 REM {70 g}
      910 REM {70 h}
      920 GOTO 5
    steps:
      - enter:
          - '5 PRINT 5:END'
          - '305 GOTO 920'
          - '20'
          - '15 REM {66 i}'
          - '600 GOTO 305'
          - '1000 GOTO 600'
          - '310'
          - '7'
          - '2000 REM {40 j}'
          - '2000'
          - '1 REM {69 k}'
          - '1'
          - RUN 1000
          - LIST
        recorded:
          rev3:
            output: " 5 \n\nREADY.\n\n5 PRINT 5:END\n10 REM AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA\n15 REM IIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIII\n300 REM CCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCC\n305 GOTO 920\n600 GOTO 305\n610 REM FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF\n900 REM GGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGG\n910 REM HHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHH\n920 GOTO 5\n1000 GOTO 600"
            memory: {43: '01 08 eb 09 eb 09 eb 09 00 a0'}

  - id: c64-sweep-moving-arrays
    says: New variables move arrays of many sizes across the pages.
    sweep: true
    program: |
      10 DIM A%(N):FOR I=0 TO N:A%(I)=I*127+1:NEXT
      20 B=0:C=0:D=0:E=0:F=0:G=0:H=0:J=0:K=0:L=0:M=0:O=0:P=0:Q=0:R=0:S=0:T=0:U=0:V=0:W=0:X=0:Y=0:Z=0
      30 B$="":C$="":D$="":E$="":F$="":G$="":H$="":J$="":K$="":L$="":M$="":O$="":P$="":Q$="":Z%=5
      40 FOR I=0 TO N:S=S-(A%(I)=I*127+1):NEXT:PRINT S;Z%;PEEK(47);PEEK(48);PEEK(49);PEEK(50)
    steps:
      - enter: ['CLR:N=0:GOTO 10', 'CLR:N=60:GOTO 10', 'CLR:N=124:GOTO 10', 'CLR:N=150:GOTO 10']
        recorded:
          rev3:
            output:
              - ' 1  5  65  10  74  10 '
              - ''
              - READY.
              - ' 61  5  65  10  194  10 '
              - ''
              - READY.
              - ' 125  5  65  10  66  11 '
              - ''
              - READY.
              - ' 151  5  65  10  118  11 '
            variables:
              B: '0'
              B$: ''
              C: '0'
              C$: ''
              D: '0'
              D$: ''
              E: '0'
              E$: ''
              F: '0'
              F$: ''
              G: '0'
              G$: ''

  - id: c64-sweep-arrays
    says: Arrays of each type, with large bounds and several dimensions.
    sweep: true
    program: |
      10 DIM A(300),B%(2,300),C$(3,4,5),D%(256,1),E(1,1,1,1),AA(1),A%(1),A$(1)
      20 A(300)=1:A(255)=2:A(256)=3:B%(2,299)=4:B%(1,300)=-5:C$(3,4,5)="6":C$(1,2,3)="7":D%(256,1)=8:E(1,0,1,1)=9
      30 AA(1)=10:A%(1)=11:A$(1)="12":F(A(256),A(255))=13:G$(10)="14":H%(10,10)=15:E(0,1,0,0)=A(A(255)+254)
    steps:
      - enter: RUN
        record: [variables]
        recorded:
          rev3:
            variables:
              'A$(1)': '12'
              'A%(1)': '11'
              'A(255)': '2'
              'A(256)': '3'
              'A(300)': '1'
              'AA(1)': '10'
              'B%(1,300)': '-5'
              'B%(2,299)': '4'
              'C$(1,2,3)': '7'
              'C$(3,4,5)': '6'
              'D%(256,1)': '8'
              'E(0,1,0,0)': '3'
              'E(1,0,1,1)': '9'
              'F(3,2)': '13'
              'G$(10)': '14'
              'H%(10,10)': '15'
            memory: {45: '1f 09 1f 09 ad 1f'}
      - enter:
          - 'A(301)=0'
          - 'A(512)=0'
          - 'B%(3,0)=0'
          - 'B%(0,301)=0'
          - 'B%(0)=0'
          - 'A(0,0)=0'
          - 'D%(257,0)=0'
          - 'H%(11,0)=0'
          - 'PRINT D%(255,1);B%(1,300);C$(1,2,3);G$(10);K(3);FRE(0)'
        recorded:
          rev3:
            error: {name: BAD SUBSCRIPT, line: 65535}
            output:
              - ''
              - '?BAD SUBSCRIPT  ERROR'
              - READY.
              - ''
              - '?BAD SUBSCRIPT  ERROR'
              - READY.
              - ''
              - '?BAD SUBSCRIPT  ERROR'
              - READY.
              - ''
              - '?BAD SUBSCRIPT  ERROR'
              - READY.
              - ''
              - '?BAD SUBSCRIPT  ERROR'
              - READY.
              - ''
              - '?BAD SUBSCRIPT  ERROR'
              - READY.
              - ''
              - '?BAD SUBSCRIPT  ERROR'
              - READY.
              - ''
              - '?BAD SUBSCRIPT  ERROR'
              - READY.
              - ' 0 -5 714 0 -32747 '
      - enter:
          - CLR
          - 'DIM A(255,255)'
          - 'DIM B%(255,127)'
          - 'DIM C(13107)'
          - 'DIM D$(21000)'
          - 'DIM E%(32000)'
          - 'DIM F(200,200,200)'
          - 'PRINT G(1,1,1,1)'
          - 'DIM H(12800)'
          - 'DIM I%(127,255)'
          - 'DIM J(52,255)'
          - 'PRINT FRE(0)'
        recorded:
          rev3:
            error: {name: OUT OF MEMORY, line: 65535}
            output:
              - ''
              - READY.
              - ''
              - '?OUT OF MEMORY  ERROR'
              - READY.
              - ''
              - '?OUT OF MEMORY  ERROR'
              - READY.
              - ''
              - '?OUT OF MEMORY  ERROR'
              - READY.
              - ''
              - '?OUT OF MEMORY  ERROR'
              - READY.
              - ''
              - '?OUT OF MEMORY  ERROR'
              - READY.
              - ''
              - '?OUT OF MEMORY  ERROR'
              - READY.
              - ''
              - '?OUT OF MEMORY  ERROR'
              - READY.
              - ''
              - '?OUT OF MEMORY  ERROR'
              - READY.
              - ''
              - '?OUT OF MEMORY  ERROR'
              - READY.
              - ''
              - '?OUT OF MEMORY  ERROR'
              - READY.
              - '-26911 '

  - id: c64-sweep-memory-limit
    says: Arrays, variables, strings and lines that just fit, and that just do not.
    sweep: true
    steps:
      - enter:
          - 'POKE 55,40:POKE 56,9:CLR:DIM A%(141):PRINT FRE(0)'
          - 'CLR:DIM A%(142):PRINT FRE(0)'
          - 'CLR:DIM A%(138):B=1:PRINT FRE(0)'
          - 'CLR:DIM A%(139):B=1:PRINT FRE(0)'
        recorded:
          rev3:
            error: {name: OUT OF MEMORY, line: 65535}
            output: " 2 \n\nREADY.\n\n?OUT OF MEMORY  ERROR\nREADY.\n 1 \n\nREADY.\n\n?OUT OF MEMORY  ERROR"
      - enter:
          - 'POKE 55,41:CLR:DIM A%(139):B=1:PRINT FRE(0)'
          - 'POKE 55,42:CLR:DIM A%(139):B=1:PRINT FRE(0)'
          - 'B$=""'
          - 'CLR:DIM A%(137):B$="ABCDE":PRINT FRE(0)'
          - 'CLR:DIM A%(137):B$="ABCDEF":PRINT FRE(0)'
        recorded:
          rev3:
            error: {name: OUT OF MEMORY, line: 65535}
            output: "\n?OUT OF MEMORY  ERROR\nREADY.\n 1 \n\nREADY.\n\n?OUT OF MEMORY  ERROR\nREADY.\n 0 \n\nREADY.\n\n?OUT OF MEMORY  ERROR"
      - enter:
          - 'CLR:FOR I=1 TO 27:A$="0123456789":NEXT:DIM B%(99):C=1:PRINT A$;FRE(0);PEEK(51)'
          - 'CLR:A$="A":FOR I=1 TO 54:B$=A$+"BCD":NEXT:C=1:D=2:PRINT B$;C;D;PEEK(51)'
        recorded:
          rev3:
            output: ['0123456789 57  32 ', '', READY., 'ABCD 1  2  188 ']
            variables: {A$: A, B$: ABCD, C: '1', D: '2', I: '55'}

  - id: c64-sweep-garbage
    says: Strings in variables, arrays and temporaries live through many collections in a small memory.
    sweep: true
    program: |
      10 POKE 55,128:POKE 56,14:CLR:X=RND(-3):DIM N(2),A$(90),M%(3),B$(1,2),O(40),C$(1):DEF FN F(X)=X
      20 K$="KEPT":Z%=-1:Y=1E38:FOR I=1 TO 50:J=INT(RND(1)*10)*10:E$=""
      30 A$(J)=LEFT$(STR$(I)+A$(90-J)+"ABCDEFG",J/5+I/9):B$(I AND 1,J/40)=MID$(A$(J),2)+(CHR$(65+J/10)+RIGHT$(S$,3))
      40 S$=B$(1,0):C$(1)=K$+STR$(J):NEXT:PRINT PEEK(51);PEEK(52);FRE(0);PEEK(51);PEEK(52)
    steps:
      - enter: RUN
        record: [variables]
        recorded:
          rev3:
            output: [' 93  13  538  189  13 ']
            variables:
              'A$(0)': ' 1'
              'A$(10)': ' 50 33 '
              'A$(30)': ' 48 22 10 9'
              'A$(40)': ' 47 37 36 35 '
              'A$(50)': ' 37 36 35 31 2'
              'A$(60)': ' 22 10 9ABABCD'
              'A$(70)': ' 42ABCDEFG'
              'A$(80)': ' 33 21AABCDEFG'
              'A$(90)': ' 38 1ABCDEFG'
              'B$(0,0)': '50 33 BA5B'
              'B$(0,1)': '42ABCDEFGHA5B'
              'B$(0,2)': '38 1ABCDEFGJA5B'
              'B$(1,0)': '49 33 BA5B'
              'B$(1,1)': '47 37 36 35 EA5B'
              'B$(1,2)': '33 21AABCDEFGIA5B'
              'C$(1)': KEPT 10
              E$: ''
              I: '51'
              J: '10'
              K$: KEPT
              S$: '49 33 BA5B'
              X: '4.48217179E-08'
              Y: '1E+38'
              'Z%': '-1'
            memory:
              0DC0h: '54 20 31 30 34 39 20 33 33 20 42 41 35 42 35 30 20 33 33 20 42 41 35 42 20 35 30 20 33 33'
              0DDEh: '20 34 39 20 33 33 20 42 41 35 42 20 34 38 20 32 32 20 31 30 20 39 34 37 20 33 37 20 33 36'
              0DFCh: '20 33 35 20 45 41 35 42 20 34 37 20 33 37 20 33 36 20 33 35 20 34 32 41 42 43 44 45 46 47'
              0E1Ah: '48 41 35 42 20 34 32 41 42 43 44 45 46 47 33 38 20 31 41 42 43 44 45 46 47 4a 41 35 42 20'
              0E38h: '33 38 20 31 41 42 43 44 45 46 47 20 33 37 20 33 36 20 33 35 20 33 31 20 32 33 33 20 32 31'
              0E56h: '41 41 42 43 44 45 46 47 49 41 35 42 20 33 33 20 32 31 41 41 42 43 44 45 46 47 20 32 32 20'
              0E74h: '31 30 20 39 41 42 41 42 43 44 20 31'
      - enter: 'PRINT "AB"+("CD"+STR$(FRE(0)));FRE("X"+S$);LEFT$(S$+"Q",FRE(0)AND 3)'
        recorded:
          rev3:
            output: ['ABCD 534 538 49 ']
            variables:
              'A$(0)': ' 1'
              'A$(10)': ' 50 33 '
              'A$(30)': ' 48 22 10 9'
              'A$(40)': ' 47 37 36 35 '
              E$: ''
              I: '51'
              J: '10'
              K$: KEPT
              S$: '49 33 BA5B'
              X: '4.48217179E-08'
              Y: '1E+38'
              'Z%': '-1'

  - id: c64-sweep-garbage-variables
    says: Strings in many simple variables live through a collection.
    sweep: true
    program: |
      10 A$="A"+"1":B=1:C$="C"+"2":D%=2:E$=A$:F$="F":G$="G"+"3":A=0:C=0:D=0:E=0:F=0:G=0:H=0:I=0:J=0:K=0:L=0:M=0:N=0
      20 O=0:P=0:Q=0:R=0:S=0:T=0:U=0:V=0:W=0:X=0:Y=0:Z=0:A%=0:B%=0:C%=0:E%=0:F%=0:G%=0:H$=C$+G$:I$=H$+"":J$=LEFT$(H$,0)
      30 FOR I=1 TO 5:H$=H$+H$:NEXT
    steps:
      - enter: [RUN, 'C$="":K$=H$+"K":A$=A$+"!":PRINT FRE(0);A$;E$;F$;G$;I$;LEN(K$);RIGHT$(K$,9)']
        recorded:
          rev3: {output: ['', READY., '-27436 A1!A1FG3C2G3 129 C2G3C2G3K'], memory: {51: f4 9e}}
      - enter: 'A$=A$:E$=F$:H$="":PRINT FRE(0);PEEK(51);E$;G$;I$;LEFT$(K$,5)'
        recorded:
          rev3:
            output: ['-27306  118 FG3C2G3C2G3C']
            variables:
              A: '0'
              A$: 'A1!'
              'A%': '0'
              B: '1'
              'B%': '0'
              C: '0'
              C$: ''
              'C%': '0'
              D: '0'
              'D%': '2'
              E: '0'
              E$: F

  - id: c64-sweep-strings
    says: Every cut of a short string, cuts of a long one, and comparisons.
    sweep: true
    program: |
      10 A$="ABC":FOR I=0 TO 4:PRINT LEFT$(A$,I)"/"RIGHT$(A$,I)"/"MID$(A$,I+1);:FOR J=0 TO 3:PRINT "/"MID$(A$,I+1,J);:NEXT:PRINT:NEXT
      20 FOR I=1 TO 51:L$=L$+STR$(1000+I):NEXT:PRINT MID$(L$,130,9)MID$(L$,250)RIGHT$(L$,4)LEN(RIGHT$(L$,200))LEN(MID$(L$,1))
      30 PRINT VAL(LEFT$(L$,10));VAL(MID$(L$,247));ASC(MID$(L$,255));L$>LEFT$(L$,254);L$=L$+"";PEEK(51);PEEK(52)
      40 FOR I=0 TO 4:READ S$(I):NEXT:FOR I=0 TO 4:FOR J=0 TO 4:PRINT (S$(I)<S$(J))+2*(S$(I)=S$(J))+4*(S$(I)>S$(J));:NEXT:PRINT:NEXT
      50 FOR I=1 TO 9:X=LEN(A$+"D")+ASC(A$+"D")+VAL(A$+"D")+("A"+A$<A$+"B"):PRINT A$+"";:NEXT:PRINT PEEK(51)
      60 DATA ,A,AB,B,"♠"
    steps:
      - enter: RUN
        recorded:
          rev3:
            output:
              - '//ABC//A/AB/ABC'
              - 'A/C/BC//B/BC/BC'
              - 'AB/BC/C//C/C/C'
              - 'ABC/ABC/////'
              - 'ABC/ABC/////'
              - '6 1027 100 10511051 200  255 '
              - ' 10011002  10501051  49 -1 -1  27  133 '
              - '-2 -1 -1 -1 -1 '
              - '-4 -2 -1 -1 -1 '
              - '-4 -4 -2 -1 -1 '
              - '-4 -4 -4 -2 -1 '
              - '-4 -4 -4 -4 -2 '
              - 'ABCABCABCABCABCABCABCABCABC 27 '
      - enter:
          - 'PRINT "A"+("B"+("C"+"D"))'
          - 'PRINT "A"+("B"+"C")'
          - 'A$="1":B$="2":C$=A$+B$:PRINT VAL(B$);VAL(C$);A$;B$;PEEK(51)'
        recorded:
          rev3:
            error: {name: FORMULA TOO COMPLEX, line: 65535}
            output: ['', '?FORMULA TOO COMPLEX  ERROR', READY., ABC, '', READY., ' 2  12 12 14 ']
            variables:
              A$: '1'
              B$: '2'
              C$: '12'
              I: '10'
              J: '5'
              L$: ' 1001 1002 1003 1004 1005 1006 1007 1008 1009 1010 1011 1012 1013 1014 1015 1016 1017 1018 1019 1020 1021 1022 1023 1024 1025 1026 1027 1028 1029 1030 1031 1032 1033 1034 1035 1036 1037 1038 1039 1040 1041 1042 1043 1044 1045 1046 1047 1048 1049 1050 1051'
              'S$(1)': A
              'S$(2)': AB
              'S$(3)': B
              'S$(4)': "\u2660"
              X: '68'

  - id: c64-sweep-stack
    says: The depth at which subroutines, loops, brackets and functions run out of stack.
    sweep: true
    program: |
      10 N=N+1:GOSUB 10
      20 N=N+1:GOSUB 21
      21 FOR I=1 TO 2:GOTO 20
      30 N=N+1:X=(((1+2*3)))+A(1,1):GOSUB 30
      40 DEF FN A(X)=FN A(X+1):PRINT FN A(0)
      50 N=N+1:IF N<M THEN GOSUB 50
      51 GOSUB 52
      52 GOSUB 53
      53 GOSUB 54
      54 FOR I=1 TO 1:END
      60 N=N+1:IF N<M THEN GOSUB 60
      61 GOSUB 62
      62 GOSUB 63
      63 GOSUB 64
      64 GOSUB 65
      65 GOSUB 66
      66 END
    steps:
      - enter: [RUN, PRINT N, RUN 20, PRINT N, RUN 30, PRINT N, RUN 40, PRINT X]
        recorded:
          rev3:
            error: {name: OUT OF MEMORY, line: 40}
            output:
              - ''
              - '?OUT OF MEMORY  ERROR IN 10'
              - READY.
              - ' 24 '
              - ''
              - READY.
              - ''
              - '?OUT OF MEMORY  ERROR IN 20'
              - READY.
              - ' 7 '
              - ''
              - READY.
              - ''
              - '?OUT OF MEMORY  ERROR IN 30'
              - READY.
              - ' 21 '
              - ''
              - READY.
              - ''
              - '?OUT OF MEMORY  ERROR IN 40'
              - READY.
              - ' 9 '
      - enter: ['CLR:M=22:GOTO 50', 'CLR:M=23:GOTO 50', 'CLR:M=22:GOTO 60', 'CLR:M=23:GOTO 60']
        recorded:
          rev3:
            error: {name: OUT OF MEMORY, line: 65}
            output: "\nREADY.\n\n?OUT OF MEMORY  ERROR IN 54\nREADY.\n\nREADY.\n\n?OUT OF MEMORY  ERROR IN 65"
      - enter:
          - '70 PRINT {36 (}1'
          - '71 PRINT {35 (}1'
          - '72 A={35 (}1'
          - '73 A={36 (}1'
          - '74 POKE {35 (}1'
          - '75 POKE {36 (}1'
          - RUN 70
          - RUN 71
          - RUN 72
          - RUN 73
          - RUN 74
          - RUN 75
        recorded:
          rev3:
            error: {name: OUT OF MEMORY, line: 75}
            output: "\n?OUT OF MEMORY  ERROR IN 70\nREADY.\n\n?SYNTAX  ERROR IN 71\nREADY.\n\n?SYNTAX  ERROR IN 72\nREADY.\n\n?OUT OF MEMORY  ERROR IN 73\nREADY.\n\n?SYNTAX  ERROR IN 74\nREADY.\n\n?OUT OF MEMORY  ERROR IN 75"

  - id: c64-sweep-loops
    says: Loops with steps of each sign, and variables and lines beyond the first page.
    sweep: true
    program: |
      10 FOR I=1 TO 6:READ A,B,C:FOR X=A TO B STEP C:PRINT X;:N=N+1:IF C=0 THEN X=X+1
      20 NEXT X:PRINT X:NEXT I:DATA 1,2,.3,-1,-2,-.4,1,3,0,-1,1,1,1E9,1000000002,1,2,-2.5,-2
      30 REM {200 x}
      300 A$="":B$="":C$="":D$="":E$="":F$="":G$="":H$="":I$="":J$="":K$="":L$="":M$="":N$="":O$="":P$="":Q$=""
      310 R$="":S$="":T$="":U$="":V$="":W$="":X$="":Y$="":Z$="":A%=0:B%=0:C%=0:D%=0:E%=0:F%=0:G%=0:H%=0:I%=0
      320 FOR I=1 TO 2:FOR J=1 TO 2:FOR K=1 TO 2:GOSUB 1000:PRINT "A:B";:NEXT K,J
      330 FOR J=1 TO 2
      340 PRINT PEEK(57);PEEK(58);:NEXT J,I:PRINT:PRINT 1/0
      1000 FOR L=1 TO 9:FOR M=1 TO 9:PRINT I*100+J*10+K;:RETURN
    steps:
      - enter: RUN
        recorded:
          rev3:
            error: {name: DIVISION BY ZERO, line: 340}
            output: " 1  1.3  1.6  1.9  2.2 \n-1 -1.4 -1.8 -2.2 \n 1  2  3 \n-1  0  1  2 \n 1E+09  1E+09  1E+09  1E+09 \n 2  0 -2 -4 \n 111 A:B 112 A:B 121 A:B 122 A:B 84  1  84  1  211 A:B 212 A:B 221 A:B 222 A:B 84  1  84  1 \n\n?DIVISION BY ZERO  ERROR IN 340"
            variables:
              A: '2'
              A$: ''
              'A%': '0'
              B: '-2.5'
              B$: ''
              'B%': '0'
              C: '-2'
              C$: ''
              'C%': '0'
              D$: ''
              'D%': '0'
              E$: ''

  - id: c64-sweep-jumps
    says: Jumps forwards and backwards between lines whose numbers differ in one byte or both.
    sweep: true
    program: |
      1 PRINT 1;:GOTO 257
      2 PRINT 2;:GOTO 513
      255 PRINT 255;:GOTO 2
      256 PRINT 256;:GO TO 255
      257 PRINT 257;:GOSUB 63999 "A:B":GOTO 511:"
      511 PRINT 511;:IF 1 THEN 512:REM
      512 PRINT 512;:ON 3 GOTO 1,2,256,257
      513 PRINT 513;:N=N+1:ON N GOTO 513,600
      600 PRINT:STOP:GOTO 514
      63999 PRINT 63999;:RETURN
    steps:
      - enter: [RUN, CONT, GOTO 0, GOTO 258, GOTO 63999, RUN 63998]
        recorded:
          rev3:
            error: {name: 'UNDEF''D STATEMENT', line: 65535}
            output: " 1  257  63999  511  512  256  255  2  513  513 \n\nBREAK IN 600\nREADY.\n\n?UNDEF'D STATEMENT  ERROR IN 600\nREADY.\n\n?UNDEF'D STATEMENT  ERROR\nREADY.\n\n?UNDEF'D STATEMENT  ERROR\nREADY.\n 63999 \n?RETURN WITHOUT GOSUB  ERROR IN 63999\nREADY.\n\n?UNDEF'D STATEMENT  ERROR"

  - id: c64-sweep-data
    says: Items in every form, in DATA statements that are scattered over the program.
    sweep: true
    program: |
      10 FOR I=0 TO 12:READ A$:PRINT "<"A$">";:NEXT:PRINT:FOR I=0 TO 6:READ A:PRINT A;:NEXT:READ A%,B%(1):PRINT A%;B%(1)
      20 DATA A , B C ,"D" , "E,:",,F"G:PRINT "H:DATA I";:DATA "J:":REM :DATA K
      30 IF 0 THEN DATA L
      40 REM {200 x}
      300 ::DATA:DATA M,"",N:DATA "O
      310 DATA "P" :DATA Q, 1 2 ,-3,+4,,.5E1,1E-2,.,-7.5,300
      320 PRINT PEEK(63);PEEK(64):READ A$
      600 DATA "R"S
    steps:
      - enter: [RUN, 'RESTORE:READ A$;B$', 'RESTORE:READ A$,']
        recorded:
          rev3:
            error: {name: SYNTAX, line: 65535}
            output: "<A ><B C ><D><E,:><><F\"G><><M><><N><O><P><Q>\n 12 -3  4  0  5  .01  0 -8  300 \n\n?SYNTAX  ERROR IN 20\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR"
            variables: {A: '0', A$: 'A ', 'A%': '-8', 'B%(1)': '300', I: '7'}

  - id: c64-sweep-answers
    says: Answers in every form, to INPUT and to GET.
    sweep: true
    program: |
      10 INPUT A,B$,C%:PRINT A;"<"B$">";C%:GOTO 10
      300 FOR I=1 TO 9:GET A$:PRINT ASC(A$+"?");:NEXT:FOR I=1 TO 8:GET A:PRINT A;:NEXT:PRINT
    steps:
      - enter:
          - RUN
          - ' 1 2 , A B ,3'
          - '-1E2," A,",-4.5'
          - ',,'
          - '1'
          - ''
          - '2'
          - '1,A"B,2:3'
          - '1,"A"B,2'
          - '1+1'
          - ''
          - '5,"OPEN'
          - '6'
          - '1,A,2,'
          - '1,A,99999'
        recorded:
          rev3:
            error: {name: ILLEGAL QUANTITY, line: 10}
            output: "?  12 <A B > 3 \n? -100 < A,>-5 \n?  0 <> 0 \n? ?? ??  1 <> 2 \n? ?EXTRA IGNORED\n 1 <A\"B> 2 \n? ?REDO FROM START\n? ?REDO FROM START\n?  1 <A> 2 \n? ??  5 <OPEN> 6 \n? ?EXTRA IGNORED\n 1 <A> 2 \n? \n?ILLEGAL QUANTITY  ERROR IN 10"
      - enter: RUN 300
        play: ' ",:A0{sh a}<return><idle>09 +-.E<idle>'
        record: [output]
        recorded:
          rev3:
            output: [' 32  34  44  58  65  48  193  13  63  0  9  0  0  0  0  0  0 ']
            variables: {A: '0', A$: '', I: '9'}
            picture: fc056ae5c2f9cabd

  - id: c64-sweep-functions
    says: Functions within functions, arrays and strings, with a parameter that has every byte set.
    sweep: true
    program: |
      10 REM {220 x}
      20 X=-π:Y=1/3:DEF FN A(X)=X*X+Y:DEF FN AB(Y)=FN A(Y+1)-X:DEF FN B(Z)=LEN(STR$(Z))+A(Z):A=5:AB$="S"
      30 A(2)=FN A(2):PRINT FN AB(1/7);FN A(FN A(1));FN B(2);A(FN A(1));X;Y;Z;A;AB$:DEF FN C(X)=1 2)
      40 PRINT X=-π;Y=1/3:PRINT FN C(1)
      50 DEF FN D(X(1))=1
      60 DEF FN D(X)
      70 DEF D(X)=1
      80 DEF FN D(X)=X:PRINT FN D("A")
    steps:
      - enter: [RUN, RUN 50, RUN 60, RUN 70, RUN 80]
        recorded:
          rev3:
            error: {name: TYPE MISMATCH, line: 80}
            output: " 4.59057224  2.11111111  6.33333334  0 -3.14159265  .333333333  0  5 S\n-1 -1 \n\n?SYNTAX  ERROR IN 40\nREADY.\n\n?SYNTAX  ERROR IN 50\nREADY.\n\n?SYNTAX  ERROR IN 60\nREADY.\n\n?SYNTAX  ERROR IN 70\nREADY.\n\n?TYPE MISMATCH  ERROR IN 80"
            variables: {X: '0'}

  - id: c64-sweep-columns
    says: Commas, TAB and POS from every kind of column.
    sweep: true
    program: |
      10 FOR I=0 TO 8:READ N:PRINT SPC(N),POS(0):NEXT:DATA 0,1,9,10,11,39,40,45,69
      20 FOR I=2 TO 5:PRINT "ABC"TAB(I)"D";:PRINT:NEXT:PRINT "A"TAB(5):PRINT "B"SPC(1):PRINT "C",:PRINT ;:PRINT ""
    steps:
      - enter: RUN
        record: [screen]
        recorded:
          rev3:
            output:
              - '           10 '
              - '           10 '
              - '           10 '
              - '                     20 '
              - '                     20 '
              - '                                         0 '
              - '                                                   10 '
              - '                                                   10 '
              - '                                                                       30 '
              - ABCD
              - ABCD
              - ABC D
              - ABC  D
              - 'A    B C  '
            screen:
              1: ' 64K RAM SYSTEM  38911 BASIC BYTES FREE'
              3: READY.
              4: RUN
              5: '           10'
              6: '           10'
              7: '           10'
              8: '                     20'
              9: '                     20'
              11: ' 0'
              13: '           10'
              15: '           10'
              17: '                               30'
              18: ABCD
              19: ABCD
              20: ABC D
              21: ABC  D
              22: A    B C
              24: READY.
              25: ''
            variables: {I: '6', N: '69'}

  - id: c64-sweep-continuing
    says: CONT after each way to stop, in lines beyond the first page.
    sweep: true
    program: |
      10 REM {240 x}
      300 FOR I=1 TO 2:GOSUB 1000:NEXT
      310 END:PRINT "A":STOP
      320 PRINT "B":END
      1000 STOP:PRINT I:RETURN
    steps:
      - enter: [CONT, RUN, STOP, END, CONT, RETURN, CONT, CONT, CONT, 'PRINT 1/0', CONT, RUN 1000, CONT]
        recorded:
          rev3:
            error: {name: RETURN WITHOUT GOSUB, line: 1000}
            output: "\n?CAN'T CONTINUE  ERROR\nREADY.\n\nBREAK IN 1000\nREADY.\n\nBREAK\nREADY.\n\nREADY.\n 1 \n\nBREAK IN 1000\nREADY.\n\nREADY.\nA\n\nBREAK IN 310\nREADY.\nB\n\nREADY.\n\nBREAK IN 1000\nREADY.\n\n?DIVISION BY ZERO  ERROR\nREADY.\n\n?CAN'T CONTINUE  ERROR\nREADY.\n\nBREAK IN 1000\nREADY.\n 0 \n\n?RETURN WITHOUT GOSUB  ERROR IN 1000"
      - enter: '::LIST'
        press: '<break>'
        record: [output]
        recorded:
          rev3: {output: "\nBREAK"}
