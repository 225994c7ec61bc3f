machine: tvc
title: Restarts and registers
section: Machine code
intro: |
  Machine code reaches BASIC through three restarts. RST 8 raises an error, RST 10h checks the result of
  a system call, and RST 18h runs routines of the interpreter. `CALC A,B` stands for RST 18h and the
  numbers of the routines A and B, the last with bit 7 set; `OS n` stands for RST 30h and the byte n.
alike: {2.1: 2.2}
scenarios:
  - id: registers-of-basic
    says: IX points at BASIC's variables and IY at the top of its stack. B' holds the current item of the text, and HL' points at the next.
    claims: [registers]
    roms: [1.2, 2.2]
    steps:
      - code: |
          look: EXX
          LD A,B
          LD (item),A
          LD A,(HL)
          EXX
          LD (item+1),A
          RET
          item: DS 2
          ORG USRTAB+2
          DW look
        enter: EXT 1:CLS
        memory: {item: FD F9}
      - push: [1]
        call: LD A,(IY)
        registers: {IX: 1700h, A: 9, B': 0FFh}

  - id: rst-8-raises
    says: RST 8 raises the error in the next byte and does not return.
    claims: [rst-08]
    roms: [1.2, 2.2]
    steps:
      - call: |
          RST 8
          DB 11
          LD HL,after
          INC (HL)
          RET
          after: DB 0
        output: ['', '*** Cannot divide by 0.', EXT 0]
        memory: {after: '00'}
        recorded:
          1.2: {error: {number: 11, line: 0}}
          2.2: {error: {number: 11, line: 0}}

  - id: rst-8-is-trapped
    says: ON EXCEPTION traps that error like any other.
    claims: [rst-08]
    program: |
      10 ON EXCEPTION GOTO 30
      20 X=USR(12288):END
      30 PRINT ERRNUM;ERRLIN
    steps:
      - code: |
          RST 8
          DB 99
        enter: RUN
        output: [' 99  20 ']
        recorded:
          2.2: {error: {number: 99, line: 20}, variables: {X: '0'}}

  - id: rst-10-checks
    says: RST 10h returns if Z is set, and otherwise raises the error in A.
    claims: [rst-10]
    roms: [1.2, 2.2]
    steps:
      - call: |
          LD A,5
          CP A
          RST 10h
        error: none
        registers: {A: 5}
      - call: |
          LD A,5
          OR A
          RST 10h
        error: 5
        recorded:
          1.2: {output: ['', '*** Bad subscript.', EXT 0]}
          2.2: {output: ['', '*** Bad subscript.', EXT 0]}
      - call: |
          LD C,3              ; there is no such video mode
          OS 04h
          RST 10h
        error: 247
        recorded:
          1.2: {output: ['', '*** System error 247.', EXT 0]}
          2.2: {output: ['', '*** System error 247.', EXT 0]}

  - id: rst-18-runs-a-list
    says: RST 18h runs the routines in the following bytes in order, and the code goes on after the one with bit 7 set.
    claims: [rst-18, rst-18-in-1x]
    roms: [1.2, 2.2]
    steps:
      - push: [100, 7]
        call: |
          RST 18h
          DB 0Ch,02h,03h+80h  ; FDUP, FMULT, FSUB
          LD A,42
        stack: [51]
        registers: {A: 42}

  - id: rst-18-has-fifteen-routines-in-1x
    says: 1.2 has the routines 0 to 14 too, but never returns from routine 15.
    claims: [rst-18-in-1x]
    roms: [1.2, 2.2]
    steps:
      - push: [1, 2, 3]
        call: |
          CALC XPOP,YASSIGN,XPUSH,FMULT,YPUSH,FDIV,FNEG,FADD,XASSIGN,YPOP,YPUSH,XPUSH,FDUP
          LD HL,3000h
          CALC FPOP
          EXX
          LD HL,text+1
          LD B,96h            ; the token of the bracket
          EXX
          CALC PNUM,CPUSH,1
          RET
          text: TOKENS "(4+5)"
        stack: [-2, -2, 9, 1]
      - push: [1, 2]
        call: CALC 15
        seconds: 1
        stated:
          2.2: {stack: [1]}
        recorded:
          1.2: {status: running}

  - id: routines-do-not-check-types
    says: A routine takes whatever is on the stack for the type that it needs. Here FDROP takes a string of seven characters for a number.
    claims: [routine-unchecked-types]
    steps:
      - push: [1, '"seven.."']
        call: CALC FDROP
        error: none
        stack: [1]
