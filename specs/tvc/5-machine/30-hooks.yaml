machine: tvc
title: Hooks
section: Machine code
intro: |
  BASIC 2 calls four places in RAM, each of three bytes. A jump put there changes what is printed, how
  strings compare, or which statements there are.
alike: {2.1: 2.2}
scenarios:
  - id: hooks-start-as-returns
    says: Each hook starts as a RET.
    claims: [hook-default]
    steps:
      - memory: {PRNDEF: C9, SERDEF: C9, STRCMP: C9, BASEXT: C9}

  - id: hooks-chain
    says: A routine that ends in the old bytes of its hook passes on to the one before it, so the latest comes first.
    claims: [hook-default, hook-prndef]
    steps:
      - code: |
          attach: LD HL,PRNDEF  ; DE: room for the old bytes, followed by the routine
          LD BC,3
          LDIR
          LD (PRNDEF+1),DE
          LD A,0C3h
          LD (PRNDEF),A
          RET
          old1: DS 3
          INC C                 ; the next code
          JR old1
          old2: DS 3
          SLA C                 ; twice the code
          JR old2
        call: |
          LD DE,old1
          CALL attach
      - enter: LPRINT "0";
        printer: '1'
      - call: |
          LD DE,old2
          CALL attach
      - enter: LPRINT "0";
        printer: a

  - id: prndef-translates
    says: PRNDEF gets the character in C and FFh in B. Then C is printed, and B too unless it is FFh.
    claims: [hook-prndef]
    steps:
      - code: &translate |
          translate: LD A,C
          CP 'á'
          JR Z,accent
          CP ' '
          RET NZ
          LD C,'_'            ; one for one
          RET
          accent: LD C,'a'    ; two for one
          LD B,27h
          RET
        poke: {PRNDEF: C3 00 30}
        enter: LPRINT "tábla x"
        printer: [ta'bla_x]
      - enter: PRINT "tábla x"
        output: [tábla x]

  - id: serdef-translates
    says: SERDEF does the same for the serial line, and the printer does not use it.
    claims: [hook-serdef]
    cards: [serial]
    steps:
      - poke: {SERDEF: C3 00 30}
        code: *translate
        enter: 'PRINT #6:"tábla x":LPRINT "tábla x"'
        serial: [ta'bla_x]
        printer: [tábla x]

  - id: strcmp-changes-the-order
    says: STRCMP gets one character in A and the other at HL, and its flags decide. This one ignores the case of letters.
    claims: [hook-strcmp]
    steps:
      - enter: &compare PRINT "a"<"B";"Tvc"="tVC";"b"<"A";"ab">"A"
        output: [' 0  0  0 -1 ']
      - code: |
          fold: PUSH BC
          OR 20h
          LD B,A
          LD A,(HL)
          OR 20h
          LD C,A
          LD A,B
          CP C
          POP BC
          RET
          ORG STRCMP
          JP fold
        enter: *compare
        output: ['-1 -1  0 -1 ']

  - id: basext-adds-baud
    says: A routine on BASEXT can add a statement. This BAUD sets the speed of the serial line.
    claims: [hook-basext, hook-basext-end, registers]
    note: HL' points at the statement. A routine that knows it reads on to its end, drops one return address and returns.
    cards: [serial]
    steps:
      - code: |
          statement: EXX
          PUSH HL
          EXX
          POP HL
          LD DE,word
          letter: LD A,(DE)
          OR A
          JR Z,mine
          CP (HL)
          RET NZ              ; not ours
          INC DE
          INC HL
          JR letter
          mine: PUSH HL
          EXX
          POP HL              ; past the word
          EXX
          CALC GET,FEXPR,POP
          LD DE,150           ; speed 1; each next one doubles
          LD B,1
          try: OR A
          SBC HL,DE
          ADD HL,DE
          JR Z,found
          SLA E
          RL D
          INC B
          LD A,B
          CP 9
          JR NZ,try
          RST 8
          DB 4                ; Bad argument
          found: LD A,B
          LD (BAUD),A
          LD (SER_OK),A       ; the clock must be set again
          POP HL
          RET
          word: DB "BAUD",0
          ORG BASEXT
          JP statement
        enter: baud 9600
        error: none
        memory: {BAUD: '07'}
      - enter: ['10 R=150:BAUD 2*R:PRINT #6:"sent":BAUD R ! slow', RUN]
        error: none
        serial: [sent]
        memory: {BAUD: '01'}
      - enter: BAUD 1000
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', BAUD 1000]}
      - enter: BAUD 300,1
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', 'BAUD 300,1']}
      - enter: BAND 300
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', BAND 300], variables: {BAND: '0', R: '150'}}

  - id: basext-sees-assignments
    says: BASEXT is asked about an assignment without LET, but not about a statement that begins with a keyword.
    claims: [hook-basext-let]
    steps:
      - code: |
          note: EXX
          LD A,(HL)           ; the first letter of the statement
          EXX
          LD HL,(next)
          LD (HL),A
          INC HL
          LD (next),HL
          RET
          next: DW letters
          letters: DS 3,'.'
          ORG BASEXT
          JP note
        enter: A=1:LET B=2:CLS:C$="x"
        memory: {letters: '"AC."'}
        variables: {A: 1, B: 2, C$: x}
