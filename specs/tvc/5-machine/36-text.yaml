machine: tvc
title: 'RST 18h: strings and program text'
section: Machine code
intro: |
  A string on the stack is 01h, its length and its characters. The routines that read program text begin
  with the item in B', which GET fetches, and leave the next one there.
alike: {2.1: 2.2}
scenarios:
  - id: routine-str-push
    says: $PUSH, routine 40, pushes the string whose length is at HL+1. The byte at HL does not count.
    claims: [routine-str-push, string-layout]
    steps:
      - push: [9]
        call: |
          LD HL,full
          CALC $PUSH
          LD HL,empty
          CALC $PUSH
          RET
          full: DB 0,3,"abcd"
          empty: DB 18,0,"x"
        stack: [9, '"abc"', '""']
        keeps: [IX, HL', DE', B']

  - id: routine-str-pop
    says: $POP, routine 41, moves the top string into the variable at HL, whose first byte is its capacity.
    claims: [routine-str-pop, string-layout]
    steps:
      - push: [9, '"abc"']
        call: |
          LD HL,variable
          CALC $POP
          RET
          variable: DB 5,0,"......"
        stack: [9]
        memory: {variable: 05 03 "abc..."}
        keeps: [IX, HL', DE', B']
      - push: ['"abcdef"']
        call: |
          LD HL,variable
          CALC $POP
          RET
          variable: DB 5,0,"......"
        memory: {variable+7: '"."'}
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', EXT 0]}

  - id: routine-str-cmp
    says: $CMP, routine 42, takes two strings off the stack and sets A as FCMP does. It calls STRCMP for each pair of characters.
    claims: [routine-str-cmp]
    steps:
      - push: [9, '"ABC"', '"BC"']
        call: |
          CALC $CMP
          OR A
        stack: [9]
        registers: {SF: 1, ZF: 0}
        keeps: [IX, HL', DE', B']
      - push: ['"AB"', '"AB"']
        call: |
          CALC $CMP
          OR A
        stack: []
        registers: {SF: 0, ZF: 1}
      - push: ['"ABC"', '"AB"']
        call: |
          CALC $CMP
          OR A
        stack: []
        registers: {SF: 0, ZF: 0}
      - code: |
          same: PUSH HL
          LD HL,calls
          INC (HL)
          POP HL
          CP A
          RET
          calls: DB 0
          ORG STRCMP
          JP same
        push: ['"abc"', '"xyz"']
        call: CALC $CMP
        registers: {A: 0}
        memory: {calls: '03'}

  - id: routine-pnum
    says: PNUM, routine 14, reads a numeric expression in brackets and pushes its value.
    claims: [routine-pnum]
    steps:
      - push: [9]
        call: |
          EXX
          LD HL,text
          EXX
          CALC GET,PNUM
          RET
          text: TOKENS "(2+3)*4"
        stack: [9, 5]
        registers: {B': 0A8h, HL': text+6}
        keeps: [IX]
      - call: |
          EXX
          LD HL,text
          EXX
          CALC GET,PNUM
          RET
          text: TOKENS "2+3"
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', EXT 0]}
      - call: |
          EXX
          LD HL,text
          EXX
          CALC GET,PNUM
          RET
          text: TOKENS "(2+3"
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', EXT 0]}

  - id: routine-fexpr
    says: FEXPR, routine 43, reads a numeric expression and pushes its value.
    claims: [routine-fexpr]
    steps:
      - enter: A=10
      - push: [9]
        call: |
          EXX
          LD HL,text
          EXX
          CALC GET,FEXPR
          RET
          text: TOKENS "(2+3)*A,7"
        stack: [9, 50]
        registers: {B': 0A4h, HL': text+8}
        keeps: [IX]
      - call: |
          EXX
          LD HL,text
          EXX
          CALC GET,FEXPR
          RET
          text: TOKENS """x"""
        error: 14
        recorded:
          2.2: {output: ['', '*** Type mismatch.', EXT 0], variables: {A: '10'}}

  - id: routine-str-expr
    says: $EXPR, routine 44, reads a string expression and pushes its value.
    claims: [routine-str-expr]
    steps:
      - push: [9]
        call: |
          EXX
          LD HL,text
          EXX
          CALC GET,$EXPR
          RET
          text: TOKENS """x""&CHR$(65):CLS"
        stack: [9, '"xA"']
        registers: {B': 0FDh, HL': text+13}
        keeps: [IX]
      - call: |
          EXX
          LD HL,text
          EXX
          CALC GET,$EXPR
          RET
          text: TOKENS "1"
        error: 14
        recorded:
          2.2: {output: ['', '*** Type mismatch.', EXT 0]}

  - id: routine-get-token
    says: GET, routine 45, reads the item at HL'. A token comes back in A and B'.
    claims: [routine-get]
    steps:
      - call: |
          EXX
          LD HL,text
          EXX
          CALC GET
          RET
          text: TOKENS "  PRINT 1"
        stack: []
        registers: {A: 0DDh, B': 0DDh, HL': text+3}
        keeps: [IX]
      - call: |
          EXX
          LD HL,text
          EXX
          CALC GET
          RET
          text: TOKENS ""
        registers: {A: 0FFh, B': 0FFh}

  - id: routine-get-literal
    says: For a literal, GET pushes it and gives 2 for a number and 0 for a string.
    claims: [routine-get]
    steps:
      - call: |
          EXX
          LD HL,text
          EXX
          CALC GET
          RET
          text: TOKENS "1.5+1"
        stack: [1.5]
        registers: {A: 2, B': 2, HL': text+3}
      - call: |
          EXX
          LD HL,text
          EXX
          CALC GET
          RET
          text: TOKENS """ab"""
        stack: ['"ab"']
        registers: {A: 0, B': 0, HL': text+4}

  - id: routine-get-name
    says: For a name, GET gives 3 for a number and 1 for a string, with DE' at the data and the symbol's type in C'.
    claims: [routine-get]
    steps:
      - enter: N=-123:S$="ab"
      - call: |
          EXX
          LD HL,text
          EXX
          CALC GET
          EXX
          PUSH DE
          EXX
          POP HL
          LD DE,3000h
          LD BC,6
          LDIR
          RET
          text: TOKENS "N"
        stack: []
        registers: {A: 3, B': 3, C': 2}
        memory: {3000h: 00 00 00 30 12 C2}
      - call: |
          EXX
          LD HL,text
          EXX
          CALC GET
          EXX
          PUSH DE
          EXX
          POP HL
          LD DE,3000h
          LD BC,6
          LDIR
          RET
          text: TOKENS "S$"
        stack: []
        registers: {A: 1, B': 1, C': 0}
        memory: {3000h: 12 02 "ab"}
        recorded:
          2.2: {variables: {N: '-123', S$: ab}}

  - id: routine-list
    says: LIST, routine 46, prints the tokenized text at HL, and leaves HL after its FFh.
    claims: [routine-list]
    steps:
      - call: |
          LD HL,text
          CALC LIST
          RET
          text: TOKENS "for i=1 to 3:rem To"
          after: NOP
        output: FOR I=1 TO 3:REM To
        registers: {HL: after}
        keeps: [IX, HL', DE', B']
