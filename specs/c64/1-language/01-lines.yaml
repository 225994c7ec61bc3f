machine: c64
title: Lines and keywords
section: The language
intro: |
  How lines are typed, stored, listed and removed.
scenarios:
  - id: c64-two-plus-two
    says: The command ? 2+2 is answered with 4 and the prompt. The command ? 2/0 is answered with DIVISION BY ZERO and the prompt.
    claims: [c64-example-2-plus-2, c64-example-2-over-0]
    steps:
      - enter: '? 2+2'
        output: " 4 \n\nREADY.\n"
      - enter: '? 2/0'
        output: "\n?DIVISION BY ZERO  ERROR\nREADY.\n"
        recorded:
          rev3: {error: {name: DIVISION BY ZERO, line: 65535}}

  - id: c64-lines-stored
    says: A line with a number is kept in the order of the numbers, and any other is obeyed.
    claims: [c64-digit-makes-program-line, c64-lines-any-order]
    steps:
      - enter: ['30 PRINT 3', '10 PRINT 1', '20 PRINT 2', PRINT 4]
        output: [' 4 ']
      - enter: LIST
        output: "\n10 PRINT 1\n20 PRINT 2\n30 PRINT 3"
      - enter: ['10 PRINT 11', '20', LIST]
        output: "\n10 PRINT 11\n30 PRINT 3"

  - id: c64-line-layout
    says: A stored line is a link, a number, its text and a zero.
    claims: [c64-line-number-bytes, c64-line-links]
    steps:
      - enter: '1000 END'
        memory: {2049: 07 08 e8 03 80 00 00 00}
      - enter: '258 A=1'
        memory: {2049: '09 08 02 01 "A" b2 "1" 00 0f 08 e8 03 80 00 00 00'}
      - enter: '258'
        memory: {2049: 07 08 e8 03 80 00 00 00}

  - id: c64-spaces
    says: Spaces count only within a keyword, and those around a line's number are dropped.
    claims: [c64-spaces-ignored, c64-leading-spaces-lost, c64-space-before-hash]
    steps:
      - enter: 'A B = 1 2 + 3:FORI=1TO2:PRINTAB;:NEXT:PRINT'
        output: [' 15  15 ']
      - enter: ['   10    PRINT  1', LIST]
        output: "\n10 PRINT  1"
      - enter: 'OPEN 1,3:PRINT#1,"A"'
        output: ['A']
      - enter: 'PRINT #1,"A"'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: ['10 INPUT #1,A', RUN, '5']
        error: {name: SYNTAX, line: 10}
        recorded:
          rev3: {output: "? \n?SYNTAX  ERROR IN 10"}

  - id: c64-no-editing-commands
    says: The words APPEND, DELETE, RENUMBER, LPRINT and ELSE do not exist.
    claims: [c64-no-edit-commands]
    steps:
      - enter: 'APPEND "A"'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: DELETE 10
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: RENUMBER
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: LPRINT 1
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: 'IF 1 THEN A=1 ELSE A=2'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR", variables: {A: '1', AP: '0', DE: '0', L: '0', RE: '0'}}

  - id: c64-tokens
    says: A keyword is stored as one byte, except between quotes.
    claims: [c64-tokens, c64-tokens-not-in-quotes, c64-question-mark]
    steps:
      - enter: '1 END FOR NEXT INPUT#INPUT DIM READ LET GOTO RUN IF RESTORE GOSUB RETURN DATA'
        memory: {2053: 80 20 81 20 82 20 84 85 20 86 20 87 20 88 20 89 20 8a 20 8b 20 8c 20 8d 20 8e 20 83 00}
      - enter: '1 STOPONWAITLOADSAVEVERIFYDEFPOKEPRINT#PRINTCONTLISTCLRCMDSYSOPENREM'
        memory: {2053: 90 91 92 93 94 95 96 97 98 99 9a 9b 9c 9d 9e 9f 8f 00}
      - enter: '1 CLOSEGETNEWTAB(TOFNSPC(THENNOTSTEP+-*/↑ANDOR>=<SGNINTABSUSR'
        memory: {2053: a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 aa ab ac ad ae af b0 b1 b2 b3 b4 b5 b6 b7 00}
      - enter: '1 FREPOSSQRRNDLOGEXPCOSSINTANATNPEEKLENSTR$VALASCCHR$LEFT$RIGHT$MID$GOπ'
        memory: {2053: b8 b9 ba bb bc bd be bf c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 ca cb ff 00}
      - enter: '1 ?"END?"'
        memory: {2053: '99 22 "END?" 22 00'}
      - enter: LIST
        output: |-

          1 PRINT"END?"
        recorded:
          rev3: {picture: ade567cdd436627e}

  - id: c64-abbreviations
    says: The first letters of a keyword, the last one with SHIFT, stand for all of it.
    claims: [c64-abbreviations]
    steps:
      - enter: '1 E{sh n}F{sh o}N{sh e}I{sh n}D{sh i}R{sh e}L{sh e}G{sh o}R{sh u}RE{sh s}GO{sh s}RE{sh t}S{sh t}W{sh a}L{sh o}S{sh a}V{sh e}D{sh e}P{sh o}P{sh r}C{sh o}D{sh a}'
        memory: {2053: 80 81 82 84 86 87 88 89 8a 8c 8d 8e 90 92 93 94 95 96 97 98 9a 83 00}
      - enter: '1 L{sh i}C{sh l}C{sh m}S{sh y}O{sh p}CL{sh o}G{sh e}T{sh a}S{sh p}N{sh o}ST{sh e}A{sh n}S{sh g}A{sh b}U{sh s}F{sh r}S{sh q}E{sh x}S{sh i}A{sh t}P{sh e}'
        memory: {2053: 9b 9c 9d 9e 9f a0 a1 a3 a6 a8 a9 af b4 b6 b7 b8 ba bd bf c1 c2 00}
      - enter: '1 ST{sh r}V{sh a}A{sh s}C{sh h}LE{sh f}R{sh i}M{sh i}'
        memory: {2053: c4 c5 c6 c7 c8 c9 ca 00}

  - id: c64-no-abbreviations
    says: No short form exists for COS, FN, GO, IF, INPUT, INT, LEN, LOG, NEW, ON, OR, POS, REM and TAN.
    note: Each beginning is an earlier keyword's, and a word of two letters has none but itself.
    claims: [c64-abbreviations-none]
    steps:
      - enter: ['1 C{sh o},I{sh n},IN{sh p},INP{sh u},L{sh e},L{sh o},N{sh e},P{sh o},R{sh e},T{sh a},G{sh o}', LIST]
        output: "\n1 CONT,INPUT#,INPUT#,INPUT#,LET,LOAD,NEXT,POKE,READ,TAB(,GOTO"
      - enter: ['1 F{sh n},I{sh f},O{sh n},O{sh r}', LIST]
        output: "\n1 F,I,O,O"

  - id: c64-statement-start
    says: Without a token at its start a statement is an assignment, and with one that begins no statement it is wrong.
    claims: [c64-statement-default-let]
    steps:
      - enter: 'A=3:LET B=4:PRINT A;B'
        output: [' 3  4 ']
      - enter: THEN
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: 'SIN(1)'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: 'MID$(A$,1)="A"'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR", variables: {A: '3', B: '4'}}

  - id: c64-line-does-not-fit
    says: OUT OF MEMORY refuses a line for which there is no room.
    claims: [c64-line-entry-out-of-memory]
    steps:
      - enter: ['POKE 55,20:POKE 56,8:CLR', '1 REM FITS']
        error: none
      - enter: '2 REM TOO LONG'
        error: OUT OF MEMORY
        recorded:
          rev3: {output: "\n?OUT OF MEMORY  ERROR"}
      - enter: LIST
        output: "\n1 REM FITS"

  - id: c64-edit-clears-variables
    says: Any change to the program removes the variables.
    claims: [c64-edit-clears-variables]
    steps:
      - enter: 'A=5'
        variables: {A: 5}
      - enter: '10 REM'
        variables: {A: null}

  - id: c64-list-ranges
    says: LIST shows all, one line, or a range that includes its ends; an end may be left open, and need not be a line.
    claims: [c64-list-ranges]
    program: |
      10 A
      20 B
      30 C
    steps:
      - enter: LIST
        output: "\n10 A\n20 B\n30 C"
      - enter: LIST 20
        output: "\n20 B\n"
      - enter: 'LIST 10-20'
        output: "\n10 A\n20 B\n"
      - enter: 'LIST -25'
        output: "\n10 A\n20 B\n"
      - enter: 'LIST 15-'
        output: "\n20 B\n30 C"
      - enter: LIST 15
        output: "\n"

  - id: c64-list-in-program
    says: A program that meets LIST is listed and goes no further.
    claims: [c64-list-in-program]
    program: |
      10 LIST
      20 A=1
    steps:
      - enter: RUN
        output: "\n10 LIST\n20 A=1"
        variables: {A: null}

  - id: c64-list-remarks
    says: LIST spells out the shifted characters of a remark as keywords, unless they are quoted.
    claims: [c64-list-rem-graphics, c64-rem-shift-l]
    steps:
      - enter: ['10 REM ♠"♠"', LIST]
        output: |-

          10 REM ATN"♠"
      - enter: ['10 REM {sh l}', LIST]
        error: SYNTAX
        recorded:
          rev3: {output: "\n10 REM {$00}\n?SYNTAX  ERROR"}

  - id: c64-list-longest
    says: LIST can show a line of 251 tokens at most.
    note: No such line can be typed. The first here has 251 bytes, and the second 253.
    claims: [c64-list-longest]
    program: |
      1 ::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::X
      2 ::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::X
      3 END
    steps:
      - enter: '{clr}LIST'
        screen: {9: '::::::::::::X', 16: '::::::::::::::', 17: 'READY.'}
        recorded:
          rev3:
            output: "\n1 ::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::X\n2 ::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::::"

  - id: c64-new
    says: NEW forgets the program and the variables, but wipes only the first link.
    claims: [c64-new, c64-new-keeps-bytes]
    program: |
      10 A=1:NEW
      20 PRINT "NO"
    steps:
      - enter: RUN
        output: "\nREADY.\n"
        variables: {A: null}
        memory: {45: 03 08, 2049: '00 00 0a 00 "A" b2 "1:" a2'}
      - enter: LIST
        output: "\nREADY.\n"

  - id: c64-rem
    says: Nothing after REM in its line is run, even beyond a colon or in a command.
    claims: [c64-rem]
    program: |
      10 A=1:REM :A=2
      20 B=1
    steps:
      - enter: RUN
        variables: {A: 1, B: 1}
      - enter: 'C=1:REM :C=2'
        variables: {C: 1}
        recorded:
          rev3: {variables: {A: '1', B: '1'}}
