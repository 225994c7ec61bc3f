machine: c64
title: 'Errata: the manual'
section: Errata
intro: |
  Here the manual and the ROM disagree. Each scenario states what the manual says, beside what the ROM does.
scenarios:
  - id: c64-erratum-manual-example-hello-help
    says: These keys should make a program that prints HELP, but have one quote too many.
    claims: [c64-example-hello-help]
    erratum: manual-example-hello-help
    steps:
      - press: '10 PRINT "HELLO"<del><ins><ins><del><del>"P"<return><clear>RUN<return>'
        screen: {2: 'HELP'}
        recorded:
          rev3: {output: ['HELLO{del}{del} 0 '], screen: {2: HEL 0}}

  - id: c64-erratum-manual-reversed-m-as-return
    says: A reversed M between quotes should be stored as the code 13, but ends the line.
    claims: [c64-reversed-m-as-return]
    erratum: manual-reversed-m-as-return
    steps:
      - press: '<clear>1 ?"A B"{3 left}{rvon}M<return>'
        stored: 0d 08 01 00 99 22 "A" 0d "B" 22 00 00 00
        recorded:
          rev3: {stored: '09 08 01 00 99 22 41 00 00 00', picture: '09ad51ebde87672b'}

  - id: c64-erratum-manual-arrays-255-subscripts
    says: An array should take 255 subscripts, but the stack ends after 86.
    claims: [c64-arrays-255-subscripts]
    erratum: manual-arrays-255-subscripts
    program: |
      10 DIM A(0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0)
      20 DIM B(0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0)
    steps:
      - enter: RUN 10
        error: none
        recorded:
          rev3: {error: {name: OUT OF MEMORY, line: 20}, output: "\n?OUT OF MEMORY  ERROR IN 20"}

  - id: c64-erratum-manual-nesting-unlimited
    says: Loops and subroutines should nest to any depth, but the stack holds 10 of the one or 26 of the other.
    claims: [c64-nesting-unlimited]
    erratum: manual-nesting-unlimited
    program: |
      10 FOR A=1 TO 1:FOR B=1 TO 1:FOR C=1 TO 1:FOR D=1 TO 1:FOR E=1 TO 1:FOR F=1 TO 1
      20 FOR G=1 TO 1:FOR H=1 TO 1:FOR I=1 TO 1:FOR J=1 TO 1
      30 FOR K=1 TO 1:END
      40 N=N+1:IF N<30 THEN GOSUB 40
    steps:
      - enter: RUN
        error: none
        recorded:
          rev3: {error: {name: OUT OF MEMORY, line: 30}, output: "\n?OUT OF MEMORY  ERROR IN 30"}
      - enter: RUN 40
        error: none
        recorded:
          rev3:
            error: {name: OUT OF MEMORY, line: 40}
            output: "\n?OUT OF MEMORY  ERROR IN 40"
            variables: {N: '24'}

  - id: c64-erratum-manual-input-quotes-needed
    says: A semicolon should end an item of INPUT as a comma does, but is part of it.
    claims: [c64-input-quotes-needed]
    erratum: manual-input-quotes-needed
    program: |
      10 INPUT A$
    steps:
      - enter: [RUN, 'A,B']
        variables: {A$: 'A'}
        recorded:
          rev3: {output: ['? ?EXTRA IGNORED']}
      - enter: [RUN, 'A:B']
        variables: {A$: 'A'}
        recorded:
          rev3: {output: ['? ?EXTRA IGNORED']}
      - enter: [RUN, 'A;B']
        variables: {A$: 'A'}
        recorded:
          rev3: {output: '? ', variables: {A$: 'A;B'}}

  - id: c64-erratum-manual-input-no-quote-inside
    says: INPUT should be unable to read a quote, but keeps any that does not open the item.
    claims: [c64-input-no-quote-inside]
    erratum: manual-input-no-quote-inside
    program: |
      10 INPUT A$:Q=MID$(A$,2,1)=CHR$(34)
    steps:
      - enter: [RUN, 'A"B']
        variables: {Q: 0}
        recorded:
          rev3: {output: '? ', variables: {A$: 'A"B', Q: '-1'}}

  - id: c64-erratum-manual-abbreviations-table-3
    says: The table of tokens has four short forms that mean other words, or none.
    claims: [c64-abbreviations-table-3]
    erratum: manual-abbreviations-table-3
    steps:
      - enter: ['1 D{sh i}:D{sh a}:N{sh e}:CO{sh s}', LIST]
        output: "\n1 DATA:DIM:NEW:COS"
        recorded:
          rev3: {output: "\n1 DIM:DATA:NEXT:CO"}

  - id: c64-erratum-manual-abbreviations-none-rnd-then
    says: RND and THEN should have no short form, but have one.
    claims: [c64-abbreviations-none-rnd-then]
    erratum: manual-abbreviations-none-rnd-then
    steps:
      - enter: ['1 R{sh n}:T{sh h}', LIST]
        output: "\n1 R:T"
        recorded:
          rev3: {output: "\n1 RND:THEN"}

  - id: c64-erratum-manual-entry-point-new
    says: SYS 42562 should do NEW, but does so only if the zero flag is set first.
    claims: [c64-entry-point-new]
    erratum: manual-entry-point-new
    program: |
      10 REM
    steps:
      - enter: 'SYS 42561+1'
        stored: 00 00
        recorded:
          rev3: {stored: '07 08 0a 00 8f 00 00 00'}
      - enter: 'POKE 783,2:SYS 42561+1'
        stored: 00 00

  - id: c64-erratum-manual-print-mantissa-below-1
    says: Before an exponent the digits should follow the point, but one precedes it.
    claims: [c64-print-mantissa-below-1]
    erratum: manual-print-mantissa-below-1
    steps:
      - enter: PRINT 2E10
        output: [' .2E+11 ']
        recorded:
          rev3: {output: [' 2E+10 ']}

  - id: c64-erratum-manual-example-str-005
    says: STR$(.005) should be .5E-03, which is another number.
    claims: [c64-example-str-005]
    erratum: manual-example-str-005
    steps:
      - enter: 'PRINT STR$(.005)'
        output: ['.5E-03']
        recorded:
          rev3: {output: [' 5E-03']}

  - id: c64-erratum-manual-integer-assignment-rounds
    says: An integer variable should get the nearest whole number, but gets the one below.
    claims: [c64-integer-assignment-rounds]
    erratum: manual-integer-assignment-rounds
    program: |
      10 A%=7.9:INPUT B%
    steps:
      - enter: [RUN, '7.9']
        variables: {'A%': 8, 'B%': 8}
        recorded:
          rev3: {output: '? ', variables: {'A%': '7', 'B%': '7'}}

  - id: c64-erratum-manual-pointer-top
    says: The end of memory should be 9FFFh, but the pointer is one past it.
    claims: [c64-pointer-top]
    erratum: manual-pointer-top
    steps:
      - enter: 'PRINT PEEK(55)+256*PEEK(56)'
        output: [' 40959 ']
        recorded:
          rev3: {output: [' 40960 ']}

  - id: c64-erratum-manual-function-layout
    says: The last byte of a function's entry should be 0, but is the first of its body.
    claims: [c64-function-layout]
    erratum: manual-function-layout
    program: |
      10 DEF FNA(X)=7
    steps:
      - enter: RUN
        memory: {2065: c1 00 0d 08 1a 08 00}
        recorded:
          rev3: {variables: {X: '0'}, memory: {2065: c1 00 0d 08 1a 08 37}}

  - id: c64-erratum-manual-chrget-flags
    says: The routine at 73h should clear Z at the end of a statement, but sets it.
    claims: [c64-chrget-flags]
    erratum: manual-chrget-flags
    steps:
      - code: |
          JSR $73
          PHP
          PLA
          AND #1
          STA 251
          JSR $73
          PHP
          PLA
          AND #2
          STA 252
          RTS
        enter: 'SYS 49152,5:'
        memory: {251: 00, 252: 00}
        recorded:
          rev3: {memory: {252: '02'}}

  - id: c64-erratum-manual-line-number-limit
    says: 64000 should be the last line, but 63999 is.
    claims: [c64-line-number-limit]
    erratum: manual-line-number-limit
    steps:
      - enter: '63999 REM'
        error: none
      - enter: '64000 REM'
        error: none
        recorded:
          rev3: {error: {name: SYNTAX, line: 65535}, output: "\n?SYNTAX  ERROR"}

  - id: c64-erratum-manual-interrupt-rate
    says: The interrupt should come 50 times a second, but comes 60 times.
    note: The code counts the ticks of the clock during 50 frames of the picture.
    claims: [c64-interrupt-rate]
    erratum: manual-interrupt-rate
    steps:
      - code: |
          LDX #50
          LDY 162
          low: BIT $D011
          BPL low
          high: BIT $D011
          BMI high
          DEX
          BNE low
          STY 251
          LDA 162
          STA 252
          RTS
        enter: 'SYS 49152:PRINT INT((PEEK(252)-PEEK(251) AND 255)/10+.5)*10'
        output: [' 50 ']
        recorded:
          rev3: {output: [' 60 ']}

  - id: c64-erratum-manual-vectors-loop
    says: The vector at 0306h should be used for every statement, but only LIST uses it.
    claims: [c64-vectors-loop]
    erratum: manual-vectors-loop
    program: |
      10 REM
    steps:
      - code: |
          LDX #3
          copy: LDA $0306,X
          STA old,X
          LDA new,X
          STA $0306,X
          DEX
          BPL copy
          RTS
          new: DW first,second
          first: PHP
          INC 251
          PLP
          JMP (old)
          second: INC 252
          JMP (old+2)
          old: DS 4
        enter: [SYS 49152, 'PRINT PEEK(251)>0;PEEK(252)>0']
        output: ['-1 -1 ']
        recorded:
          rev3: {output: ['', READY., ' 0 -1 ']}
      - enter: LIST
        memory: {251: 01}
        recorded:
          rev3: {output: "\n10 REM"}

  - id: c64-erratum-manual-example-chr-quoted-reverse
    says: The example should print a reversed word in quotes, but its DEL takes the first quote away and the codes after it only show.
    claims: [c64-example-chr-quoted-reverse]
    erratum: manual-example-chr-quoted-reverse
    program: |
      10 A$=CHR$(34)+CHR$(20)+CHR$(30)+CHR$(18)+"NEV"+CHR$(146)+CHR$(34)
      20 PRINT "{clr}"A$
    steps:
      - enter: RUN
        memory: {1024: 22 8e 85 96 22 20 20}
        recorded:
          rev3:
            output: ['{clr}"{del}{grn}{rvon}NEV{rvof}"']
            variables: {A$: '"{del}{grn}{rvon}NEV{rvof}"'}
            picture: '1932f320f87a05fa'
            memory: {1024: '9e 92 0e 05 16 d2 22'}

  - id: c64-erratum-manual-cont-after-new
    says: CONT after NEW should be refused, but just gives the prompt.
    claims: [c64-cont-after-new]
    erratum: manual-cont-after-new
    program: |
      10 STOP
    steps:
      - enter: [RUN, NEW]
        recorded:
          rev3: {output: ['', BREAK IN 10, READY., '', READY.]}
      - enter: CONT
        error: CAN'T CONTINUE
        recorded:
          rev3: {error: none}

  - id: c64-erratum-manual-list-no-cont
    says: CONT after a program's LIST should be refused, but lists again.
    claims: [c64-list-no-cont]
    erratum: manual-list-no-cont
    program: |
      10 LIST
    steps:
      - enter: RUN
        output: "\n10 LIST"
      - enter: CONT
        error: CAN'T CONTINUE
        recorded:
          rev3: {error: none, output: "\n10 LIST"}

  - id: c64-erratum-manual-example-cos
    says: The cosine of 90 degrees should be 0, but is only near it.
    claims: [c64-example-cos, c64-example-def-direct]
    erratum: manual-example-cos
    program: |
      10 DEF FN CS(X)=COS(X*π/180)
    steps:
      - enter: 'PRINT COS(90*π/180)'
        output: [' 0 ']
        recorded:
          rev3: {output: [' 7.3145904E-10 ']}
      - enter: RUN
      - enter: 'PRINT FN CS(90)'
        output: [' 0 ']
        recorded:
          rev3: {output: [' 7.3145904E-10 '], variables: {X: '0'}, picture: '2f579db4b8434cac'}

  - id: c64-erratum-manual-example-sin-360
    says: The sine of 360 degrees should be 0, but is only near it.
    claims: [c64-example-sin-360]
    erratum: manual-example-sin-360
    steps:
      - enter: 'PRINT SIN(360*π/180)'
        output: [' 0 ']
        recorded:
          rev3: {output: ['-1.46291808E-09 '], picture: efd4400a9caa1c6e}

  - id: c64-erratum-manual-sin-large
    says: SIN should be as good for a large angle, but has no digit right for 1E9.
    claims: [c64-sin-large]
    erratum: manual-sin-large
    steps:
      - enter: 'PRINT SIN(1E9)'
        output: [' .545843449 ']
        recorded:
          rev3: {output: [' .707106781 ']}

  - id: c64-erratum-manual-example-sqr-9
    says: The square of the root of 9 should be 9, but is a little more.
    claims: [c64-example-sqr-9]
    erratum: manual-example-sqr-9
    steps:
      - enter: 'PRINT SQR(9)↑2'
        output: [' 9 ']
        recorded:
          rev3: {output: [' 9.00000001 ']}

  - id: c64-erratum-manual-example-tan-half-pi
    says: The tangent of a right angle should be an OVERFLOW, but is a DIVISION BY ZERO.
    claims: [c64-example-tan-half-pi]
    erratum: manual-example-tan-half-pi
    steps:
      - enter: 'PRINT TAN(π/2)'
        error: OVERFLOW
        recorded:
          rev3:
            error: {name: DIVISION BY ZERO, line: 65535}
            output: "\n?DIVISION BY ZERO  ERROR"
            picture: '2ab3454c31e0c262'

  - id: c64-erratum-manual-example-dim-tomb
    says: TOMB should be an array's name, but holds TO.
    claims: [c64-example-dim-tomb]
    erratum: manual-example-dim-tomb
    steps:
      - enter: 'DIM TOMB(N*N+1)'
        error: none
        recorded:
          rev3: {error: {name: SYNTAX, line: 65535}, output: "\n?SYNTAX  ERROR"}

  - id: c64-erratum-manual-for-string
    says: A string as the variable of FOR should be a SYNTAX ERROR, but is a TYPE MISMATCH.
    claims: [c64-for-string]
    erratum: manual-for-string
    steps:
      - enter: 'FOR A$="A" TO "B"'
        error: SYNTAX
        recorded:
          rev3:
            error: {name: TYPE MISMATCH, line: 65535}
            output: "\n?TYPE MISMATCH  ERROR"
            variables: {A$: A}

  - id: c64-erratum-manual-next-not-real
    says: NEXT with an integer or a string should be a SYNTAX ERROR, but is a NEXT WITHOUT FOR.
    claims: [c64-next-not-real]
    erratum: manual-next-not-real
    steps:
      - enter: 'FOR I=1 TO 2:NEXT I%'
        error: SYNTAX
        recorded:
          rev3: {error: {name: NEXT WITHOUT FOR, line: 65535}, output: "\n?NEXT WITHOUT FOR  ERROR"}
      - enter: 'FOR I=1 TO 2:NEXT I$'
        error: SYNTAX
        recorded:
          rev3:
            error: {name: NEXT WITHOUT FOR, line: 65535}
            output: "\n?NEXT WITHOUT FOR  ERROR"
            variables: {I: '1', I$: '', 'I%': '0'}

  - id: c64-erratum-manual-example-for-800
    says: The loop should run 800 times, but 9 holds only 720 such steps.
    claims: [c64-example-for-800]
    erratum: manual-example-for-800
    steps:
      - enter: 'FOR X=1 TO 10 STEP .0125:N=N+1:NEXT'
        variables: {N: 800}
        recorded:
          rev3: {variables: {N: '721', X: '10.0124997'}}

  - id: c64-erratum-manual-decimal-fractions-exact
    says: Decimal fractions should be exact, but only those over a power of two are.
    claims: [c64-decimal-fractions-exact]
    erratum: manual-decimal-fractions-exact
    steps:
      - enter: 'FOR I=1 TO 10:A=A+.1:NEXT:PRINT A-1;8.13'
        output: [' 0  8.13 ']
        recorded:
          rev3: {output: [' 4.65661287E-10  8.13000001 '], variables: {A: '1', I: '11'}}

  - id: c64-erratum-manual-fre-argument-unevaluated
    says: FRE should not look at its argument, but computes it.
    claims: [c64-fre-argument-unevaluated]
    erratum: manual-fre-argument-unevaluated
    steps:
      - enter: 'A=FRE(1/0)'
        error: none
        recorded:
          rev3:
            error: {name: DIVISION BY ZERO, line: 65535}
            output: "\n?DIVISION BY ZERO  ERROR"
            variables: {A: '0'}

  - id: c64-erratum-manual-get-hash-space
    says: 'A space in GET# should be an error, but the # is no part of the token.'
    claims: [c64-get-hash-space]
    erratum: manual-get-hash-space
    program: |
      10 OPEN 1,3:GET #1,A$
    steps:
      - enter: RUN
        error: SYNTAX
        recorded:
          rev3: {error: none, variables: {A$: ' '}}

  - id: c64-erratum-manual-get-number-semicolon
    says: A semicolon should be ignored by GET of a number, but is an error.
    claims: [c64-get-number-semicolon]
    erratum: manual-get-number-semicolon
    program: |
      10 GET A
    steps:
      - enter: RUN
        play: ;
        output: ['?EXTRA IGNORED']
        recorded:
          rev3:
            error: {name: SYNTAX, line: 65535}
            output: "\n?SYNTAX  ERROR"
            variables: {A: '0'}

  - id: c64-erratum-manual-input-file-79
    says: INPUT# should refuse a line of 80 bytes, but takes 88.
    claims: [c64-input-file-79]
    erratum: manual-input-file-79
    tape: [{name: F, text: ['{88 x}', '{89 x}']}]
    program: |
      10 OPEN 1:INPUT#1,A$:L=LEN(A$):A$=""
      20 INPUT#1,A$
    steps:
      - enter: RUN
        error: {name: STRING TOO LONG, line: 10}
        recorded:
          rev3:
            error: {name: STRING TOO LONG, line: 20}
            output: "\n?STRING TOO LONG  ERROR IN 20"
            variables: {A$: '', L: '88'}

  - id: c64-erratum-manual-input-file-bad-data
    says: The message for a wrong item should be BAD DATA, but is FILE DATA.
    claims: [c64-input-file-bad-data]
    erratum: manual-input-file-bad-data
    tape: [{name: F, text: [X]}]
    program: |
      10 OPEN 1:INPUT#1,A
    steps:
      - enter: RUN
        output: "\n?BAD DATA  ERROR IN 10"
        recorded:
          rev3:
            error: {name: FILE DATA, line: 10}
            output: "\n?FILE DATA  ERROR IN 10"
            variables: {A: '0'}

  - id: c64-erratum-manual-left-zero
    says: LEFT$ of no characters should be an error, but is the empty string.
    claims: [c64-left-zero]
    erratum: manual-left-zero
    steps:
      - enter: 'A$=LEFT$("A",0)'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {error: none, variables: {A$: ''}}

  - id: c64-erratum-manual-mid-empty
    says: MID$ should refuse to give the empty string, but refuses only the position 0.
    claims: [c64-mid-empty]
    erratum: manual-mid-empty
    steps:
      - enter: 'A$=MID$("",1,1)'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {error: none}
      - enter: 'A$=MID$("AB",3)'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {error: none}
      - enter: 'A$=MID$("AB",0)'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR", variables: {A$: ''}}

  - id: c64-erratum-manual-example-list-hidden
    says: Eight DELs should hide the whole string from LIST, but its closing quote remains.
    claims: [c64-example-list-hidden]
    erratum: manual-example-list-hidden
    steps:
      - press: '<clear>10 ?"GO AWAY"<left>{8 inst}{8 del}<return><clear>LIST<return>'
        screen: {3: '10 PRINT'}
        recorded:
          rev3:
            output: "\n10 PRINT\"GO AWAY{del}{del}{del}{del}{del}{del}{del}{del}\""
            screen: {3: '10 PRINT"'}

  - id: c64-erratum-manual-open-device-range
    says: A device or secondary address above 15 should be refused, but any byte is taken.
    claims: [c64-open-device-range]
    erratum: manual-open-device-range
    steps:
      - enter: 'OPEN 1,200'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {error: none}
      - enter: 'OPEN 2,3,200'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {error: none}

  - id: c64-erratum-manual-example-poke-code
    says: The code should show all characters, but writes them to 1E00h, where the VIC-20 has its screen.
    claims: [c64-example-poke-code]
    erratum: manual-example-poke-code
    steps:
      - code: |
          ORG 828
          LDX #0
          next: TXA
          STA $1E00,X
          INX
          BNE next
          RTS
        enter: '{clr}SYS 828'
        memory: {1024: 00 01 02 03, 1E00h: 00 01 02 03}
        recorded:
          rev3: {memory: {1024: '13 19 13 20'}}

  - id: c64-erratum-manual-example-poke-memory-test
    says: The test should reach the end of memory, but overwrites itself.
    claims: [c64-example-poke-memory-test]
    erratum: manual-example-poke-memory-test
    program: |
      600 FOR J=2048 TO 9E9:POKE J,170
      610 IF PEEK(J)=170 THEN NEXT
    steps:
      - enter: RUN
        error: none
        variables: {J: 40960}
        recorded:
          rev3:
            error: {name: SYNTAX, line: 600}
            output: "\n?SYNTAX  ERROR IN 600"
            variables: {J: '2068'}

  - id: c64-erratum-manual-example-pos
    says: The two positions should be 5 and 13, but are 10 and 24.
    claims: [c64-example-pos]
    erratum: manual-example-pos
    steps:
      - enter: 'PRINT TAB(10)POS(0);:PRINT SPC(10)POS(0)'
        output: ['           5            13 ']
        recorded:
          rev3: {output: ['           10            24 ']}

  - id: c64-erratum-manual-rnd-only-sign
    says: All negative arguments should give the same number, but each is a seed.
    claims: [c64-rnd-only-sign]
    erratum: manual-rnd-only-sign
    steps:
      - enter: 'A=RND(-1):B=RND(-2):PRINT A=B'
        output: ['-1 ']
        recorded:
          rev3: {output: [' 0 '], variables: {A: '2.99196472E-08', B: '2.99205567E-08'}}

  - id: c64-erratum-manual-st-cleared-by-plain
    says: PRINT, GET and INPUT should clear ST, but only their forms with a file do.
    claims: [c64-st-cleared-by-plain]
    erratum: manual-st-cleared-by-plain
    program: |
      10 POKE 144,4:PRINT:A=ST:GET A$:B=ST:INPUT A$:C=ST
    steps:
      - enter: RUN
        play: <idle>X<return>
        variables: {A: 0, B: 0, C: 0}
        recorded:
          rev3: {output: "\n? ", variables: {A: '4', A$: X, B: '4', C: '4'}}

  - id: c64-erratum-manual-val-never-fails
    says: VAL should never fail, but can overflow.
    claims: [c64-val-never-fails]
    erratum: manual-val-never-fails
    steps:
      - enter: 'A=VAL("1E99")'
        error: none
        recorded:
          rev3:
            error: {name: OVERFLOW, line: 65535}
            output: "\n?OVERFLOW  ERROR"
            variables: {A: '0'}

  - id: c64-erratum-manual-example-peek-volume
    says: The POKE should keep the upper bits of the volume's register, but that cannot be read.
    note: PEEK gives what is left of the last byte that was written to any register of the SID.
    claims: [c64-example-peek-volume]
    erratum: manual-example-peek-volume
    steps:
      - enter: 'POKE 54296,16:POKE 54272,160:PRINT (PEEK(54296) OR 15)=31'
        output: ['-1 ']
        recorded:
          rev3: {output: [' 0 ']}

  - id: c64-erratum-manual-load-secondary-tape
    says: The third parameter should mean nothing on tape, but 1 loads to the file's own address.
    claims: [c64-load-secondary-tape]
    erratum: manual-load-secondary-tape
    tape: [{name: P, bytes: 01 30 07 30 01 00 80 00 00 00, buffered: false}]
    steps:
      - enter: 'LOAD "P",1,0'
        memory: {45: 09 08}
        recorded:
          rev3: {output: "\nSEARCHING FOR P\nFOUND P               \nLOADING"}
      - enter: 'LOAD "P",1,1'
        memory: {45: 09 08}
        recorded:
          rev3:
            output: "\nSEARCHING FOR P\nFOUND P               \nLOADING"
            memory: {45: '09 30'}
