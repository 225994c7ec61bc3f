machine: c64
title: Strings
section: The language
intro: |
  Joining, cutting and comparing strings, and the memory that they use.
scenarios:
  - id: c64-concatenation
    says: A plus joins strings, and brackets may group them.
    claims: [c64-example-concatenation, c64-string-brackets]
    steps:
      - enter: 'PRINT "KUTYA"+"FUL"+"E":PRINT ("ABRAKA"+("DA"+"BRA"))'
        output: ['KUTYAFULE', 'ABRAKADABRA']

  - id: c64-string-limit
    says: 255 characters are the most that a string can hold.
    claims: [c64-string-limit]
    steps:
      - enter: 'A$="X":FOR I=1 TO 7:A$=A$+A$+"X":NEXT:PRINT LEN(A$)'
        output: [' 255 ']
      - enter: 'A$=A$+"X"'
        error: STRING TOO LONG
        recorded:
          rev3:
            output: "\n?STRING TOO LONG  ERROR"
            variables:
              A$: XXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXX
              I: '8'

  - id: c64-string-order
    says: Strings are ordered by their codes.
    claims: [c64-string-order, c64-example-relations-strings, c64-example-relations-chr0]
    steps:
      - enter: 'PRINT "ABC"<"AX";"A"<"D";"XYZ">"XY";"A"<"9";"XYZU"<="XY9"'
        output: ['-1 -1 -1  0  0 ']
      - enter: 'PRINT ""<=CHR$(0);CHR$(0)<="@";CHR$(200)>"Z";"AB"="AB";"AB"<"AB"'
        output: ['-1 -1 -1 -1  0 ']

  - id: c64-code-zero
    says: The code 0 is a character like any other, though nothing shows it.
    claims: [c64-empty-not-chr0, c64-example-chr0]
    steps:
      - enter: 'A$="A":PRINT A$+""=A$;A$+CHR$(0)=A$'
        output: ['-1  0 ']
      - enter: '{clr}Y$="123"+CHR$(0)+"321":PRINT Y$;LEN(Y$);VAL(Y$)'
        screen: {3: '123321 7  123'}
        recorded:
          rev3: {output: ['123{$00}321 7  123 '], variables: {A$: A, Y$: '123{$00}321'}}

  - id: c64-asc-chr
    says: ASC and CHR$ go between a character and its code.
    claims: [c64-example-asc, c64-asc-empty, c64-asc-number, c64-chr, c64-quote-by-chr, c64-example-hex-digit]
    steps:
      - enter: 'PRINT ASC("A");ASC("ZEBRA");ASC(J$+CHR$(0));ASC(CHR$(255.9));LEN(CHR$(0))'
        output: [' 65  90  0  255  1 ']
      - enter: 'PRINT CHR$(65.9);CHR$(34)+"B"+CHR$(34)'
        output: ['A"B"']
      - enter: 'L$="B89A":PRINT ASC(L$)-48+(ASC(L$)>64)*7'
        output: [' 11 ']
      - enter: 'PRINT ASC("")'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'PRINT ASC(1)'
        error: TYPE MISMATCH
        recorded:
          rev3: {output: "\n?TYPE MISMATCH  ERROR"}
      - enter: 'PRINT CHR$(256)'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR", variables: {L$: B89A}}

  - id: c64-cutting
    says: LEFT$, RIGHT$ and MID$ take as much as there is.
    claims: [c64-example-left, c64-example-left-long, c64-example-right, c64-example-mid, c64-example-len]
    steps:
      - enter: 'A$=LEFT$("KOVACS JANOS",6):B$=LEFT$("HOGY VAGY",4):C$=LEFT$("HOGY VAGY",123)'
        variables: {A$: 'KOVACS', B$: 'HOGY', C$: 'HOGY VAGY'}
      - enter: 'X$="KOVACS PETER":A$=RIGHT$(X$,5):B$=RIGHT$(X$,25):C$=RIGHT$("ABRAKDABRA",3)'
        variables: {A$: 'PETER', B$: 'KOVACS PETER', C$: 'BRA'}
      - enter: 'A$=MID$(X$,3,6):B$=MID$(X$,8,10):C$=MID$(X$,8):L=LEN("HAHO OCSI!")'
        variables: {A$: 'VACS P', B$: 'PETER', C$: 'PETER', L: 10}
        recorded:
          rev3: {variables: {X$: KOVACS PETER}}

  - id: c64-cutting-rules
    says: MID$ can stand for the other two, and all take numbers up to 255.
    claims: [c64-left-right-as-mid, c64-mid-right-255]
    program: |
      10 X$="ABCD":FOR N=1 TO 4
      20 PRINT LEFT$(X$,N)=MID$(X$,1,N);RIGHT$(X$,N)=MID$(X$,LEN(X$)-N+1);:NEXT:PRINT
    steps:
      - enter: RUN
        output: ['-1 -1 -1 -1 -1 -1 -1 -1 ']
      - enter: 'PRINT RIGHT$(X$,255);MID$(X$,255,255)'
        output: ['ABCD']
      - enter: 'PRINT RIGHT$(X$,256)'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'PRINT MID$(X$,256)'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'PRINT MID$(X$,1,256)'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR", variables: {N: '5', X$: ABCD}}

  - id: c64-strings-fill-memory
    says: OUT OF MEMORY ends an operation on strings that finds no room.
    claims: [c64-string-out-of-memory]
    steps:
      - enter: 'POKE 56,9:CLR:A$="X":FOR I=1 TO 7:A$=A$+A$:NEXT:PRINT LEN(A$)'
        output: [' 128 ']
      - enter: 'B$=A$'
        error: OUT OF MEMORY
        recorded:
          rev3:
            output: "\n?OUT OF MEMORY  ERROR"
            variables:
              A$: XXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXX
              B$: ''
              I: '8'

  - id: c64-garbage
    says: Twenty keys, added to a string one by one with GET, use up 230 bytes, and FRE frees all but those still in use.
    claims: [c64-example-fre-garbage]
    program: |
      10 FOR I=1 TO 20:GET X$:I$=I$+X$:NEXT:PRINT 40960-PEEK(51)-256*PEEK(52)
      20 X=FRE(0):PRINT 40960-PEEK(51)-256*PEEK(52)
    steps:
      - enter: RUN
        play: ABCDEFGHIJKLMNOPQRST
        output: [' 230 ', ' 21 ']
        recorded:
          rev3: {variables: {I: '21', I$: ABCDEFGHIJKLMNOPQRST, X: '-26766', X$: T}}

  - id: c64-fre-argument
    says: The argument of FRE may be a number or a string.
    claims: [c64-fre-any-argument]
    steps:
      - enter: 'POKE 56,48:CLR:PRINT FRE(0);FRE(X%);FRE(A$);FRE("A")'
        output: [' 10237  10237  10237  10237 ']

  - id: c64-garbage-is-slow
    says: Collecting the garbage may last ten minutes.
    note: Twice as many strings take four times as long. The program times 50 and 100, and works out the minutes for the 9,000 that fit.
    claims: [c64-fre-slow]
    program: |
      10 DIM A$(49):N=49:GOSUB 30:POKE 2,T:CLR:DIM A$(99):N=99:GOSUB 30
      20 PRINT T/PEEK(2)>3;T*90*90/3600>10:CLR:END
      30 FOR I=0 TO N:A$(I)=CHR$(65):NEXT:T=TI:X=FRE(0):T=TI-T:RETURN
    steps:
      - enter: RUN
        wait: 2
        output: ['-1 -1 ']
