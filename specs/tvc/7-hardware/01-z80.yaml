machine: tvc
title: The Z80's instructions
section: The bare hardware
intro: |
  Each scenario runs a group of instructions 1,024 times on pseudo-random registers, and sums up what they leave.
  `exercise` runs the code that follows its call. Before each turn it changes the bits B of the opcode at HL, and
  afterwards it adds all registers, the flags C and the word `cell` to the sum. `next` does so within a turn,
  and `repeat` changes no opcode.

  The sums come from our Z80, which passes ZEXALL and SingleStepTests. Unless a scenario says otherwise, only the
  flags that Zilog documents count. The sum is stored low byte first.
alike: {2.1: 2.2, 1.2ru: 1.2}
scenarios:
  - id: hw-z80-load-8
    says: LD copies a byte between registers and (HL), and changes no flag.
    roms: [1.2, 2.2]
    steps:
      - code: &tools |
          repeat: LD HL,bits
          LD B,0
          exercise: DI
          LD (opcode+1),HL
          LD (flags),BC
          POP HL
          LD (case+1),HL
          turn: CALL random
          LD HL,bits
          AND (HL)
          opcode: LD HL,0
          XOR (HL)
          CP 76h              ; HALT
          JR Z,turn
          LD (HL),A
          CALL fresh
          case: CALL 0
          CALL note
          LD HL,(turns)
          DEC HL
          LD (turns),HL
          LD A,H
          OR L
          JR NZ,turn
          EI
          RET
          next: CALL note
          fresh: LD B,7
          word: CALL random
          LD D,A
          CALL random
          LD E,A
          PUSH DE
          DJNZ word
          POP HL
          LD (cell),HL
          POP AF
          POP BC
          POP DE
          POP HL
          POP IX
          POP IY
          RET
          note: PUSH IY
          PUSH IX
          PUSH HL
          PUSH DE
          PUSH BC
          PUSH AF
          POP HL
          LD A,(flags)
          AND L
          LD L,A
          PUSH HL
          LD HL,(cell)
          PUSH HL
          LD HL,(sum)
          LD B,7
          fold: POP DE
          ADD HL,HL
          JR NC,plain
          LD A,L
          XOR 2Dh
          LD L,A
          plain: ADD HL,DE
          DJNZ fold
          LD (sum),HL
          RET
          ; A byte from a shift register; every other one is an edge case.
          random: LD HL,(seed)
          LD A,H
          RRA
          LD A,L
          RRA
          XOR H
          LD H,A
          LD A,L
          RRA
          LD A,H
          RRA
          XOR L
          LD L,A
          XOR H
          LD H,A
          LD (seed),HL
          BIT 3,L
          RET Z
          LD A,L
          AND 7
          LD HL,edges
          OR L
          LD L,A
          LD A,(HL)
          RET
          ORG 3100h
          edges: DB 0,1,0Fh,10h,7Fh,80h,99h,0FFh
          seed: DW 1
          turns: DW 1024
          flags: DB 0
          bits: DB 0
          sum: DW 0
          cell: DW 0
        call: |
          LD HL,op
          LD BC,3FD7h
          CALL exercise
          LD HL,cell
          op: LD B,B
        memory: {sum: 87 03}

  - id: hw-z80-load-memory
    says: LD moves a constant, or a byte at (BC), (DE) or an address.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op
          LD BC,38D7h
          CALL exercise
          LD HL,cell
          op: LD B,5Ah
          CALL next
          LD BC,cell
          LD DE,cell+1
          LD (BC),A
          LD A,(DE)
          CALL next
          LD BC,cell
          LD DE,cell+1
          LD (DE),A
          LD A,(BC)
          CALL next
          LD (cell),A
          LD A,(cell+1)
        memory: {sum: 32 BE}

  - id: hw-z80-load-16
    says: LD moves a register pair to and from memory, low byte first.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op+1
          LD BC,18D7h
          CALL exercise
          op: LD (cell),BC
          CALL next
          LD (cell),HL
          CALL next
          LD HL,(cell)
          CALL next
          LD (cell),IX
          CALL next
          LD IX,(cell)
          CALL next
          LD IY,(cell)
        memory: {sum: 37 0C}

  - id: hw-z80-stack
    says: PUSH, POP and EX (SP) move pairs through the stack.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op
          LD BC,30D7h
          CALL exercise
          op: PUSH BC
          EX (SP),HL
          EX (SP),IX
          EX (SP),IY
          POP DE
          CALL next
          PUSH IX
          PUSH DE
          POP AF
          POP BC
        memory: {sum: 55 51}

  - id: hw-z80-exchange
    says: EX and EXX swap registers.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD C,0D7h
          CALL repeat
          PUSH AF
          EXX
          POP BC
          LD D,C
          LD E,B
          LD H,A
          LD L,A
          EX AF,AF'
          CALL next
          EX DE,HL
          CALL next
          EXX
          EX AF,AF'
        memory: {sum: AE 04}

  - id: hw-z80-add
    says: ADD and ADC on bytes give the right sum and flags.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op
          LD BC,0FD7h
          CALL exercise
          LD HL,cell
          op: ADD A,B
        memory: {sum: 47 71}

  - id: hw-z80-subtract
    says: SUB and SBC on bytes give the right difference and flags.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op
          LD BC,0FD7h
          CALL exercise
          LD HL,cell
          op: SUB B
        memory: {sum: BD FE}

  - id: hw-z80-logic
    says: AND, XOR, OR and CP give the right result and flags.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op
          LD BC,1FD7h
          CALL exercise
          LD HL,cell
          op: AND B
        memory: {sum: 1C 35}

  - id: hw-z80-constant
    says: The eight operations on A also take a constant.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op
          LD BC,38D7h
          CALL exercise
          LD (op+1),A
          LD A,B
          op: ADD A,0
        memory: {sum: 42 FF}

  - id: hw-z80-count-8
    says: INC and DEC of a byte set every flag but the carry.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op
          LD BC,39D7h
          CALL exercise
          LD HL,cell
          op: INC B
        memory: {sum: F1 94}

  - id: hw-z80-count-16
    says: INC and DEC of a pair change no flag.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op
          LD BC,18D7h
          CALL exercise
          op: INC BC
          INC HL
          DEC IX
          INC IY
          CALL next
          DEC HL
          INC IX
          DEC IY
        memory: {sum: 66 E5}

  - id: hw-z80-add-16
    says: ADD of pairs sets only H, N and the carry.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op
          LD BC,10D7h
          CALL exercise
          op: ADD HL,BC
          CALL next
          ADD HL,HL
          CALL next
          ADD IX,DE
          CALL next
          ADD IY,IY
        memory: {sum: 8E DF}

  - id: hw-z80-carry-16
    says: ADC and SBC of pairs set every flag.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op+1
          LD BC,18D7h
          CALL exercise
          op: SBC HL,BC
          CALL next
          SBC HL,HL
          CALL next
          ADC HL,HL
        memory: {sum: 20 F1}

  - id: hw-z80-daa
    says: DAA corrects A after an addition or a subtraction, whatever A and the flags are.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD C,0D7h
          CALL repeat
          DAA
          CALL next
          ADD A,B
          DAA
          CALL next
          SUB B
          DAA
        memory: {sum: 2E 30}

  - id: hw-z80-accumulator
    says: CPL, NEG, SCF and CCF act on A and the carry.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op
          LD BC,08D7h
          CALL exercise
          op: SCF
          CALL next
          CPL
          CALL next
          NEG
        memory: {sum: 4B 16}

  - id: hw-z80-rotate-a
    says: RLCA, RRCA, RLA and RRA leave S, Z and P/V alone.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op
          LD BC,18D7h
          CALL exercise
          op: RLCA
        memory: {sum: AD 72}

  - id: hw-z80-rotate
    says: RLC, RRC, RL and RR rotate any register or (HL).
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op+1
          LD BC,1FD7h
          CALL exercise
          LD HL,cell
          op: RLC B
        memory: {sum: A2 FC}

  - id: hw-z80-shift
    says: SLA, SRA and SRL shift any register or (HL).
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op+1
          LD BC,0FD7h
          CALL exercise
          LD HL,cell
          op: SLA B
          CALL next
          SRL A
          CALL next
          SRL D
          CALL next
          LD HL,cell
          SRL (HL)
        memory: {sum: 99 ED}

  - id: hw-z80-digits
    says: RLD and RRD rotate three digits through A and (HL).
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op+1
          LD BC,08D7h
          CALL exercise
          LD HL,cell
          op: RRD
        memory: {sum: 41 28}

  - id: hw-z80-bit
    says: BIT sets Z if a bit is 0, and keeps the carry.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op+1
          LD BC,3F53h
          CALL exercise
          LD HL,cell
          op: BIT 0,B
        memory: {sum: 0F ED}

  - id: hw-z80-set
    says: SET and RES change one bit and no flag.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op+1
          LD BC,7FD7h
          CALL exercise
          LD HL,cell
          op: RES 0,B
        memory: {sum: 08 AA}

  - id: hw-z80-index-load
    says: LD reaches memory through IX and IY, with a signed displacement.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op+1
          LD BC,38D7h
          CALL exercise
          LD IX,cell+128
          op: LD B,(IX-128)
          CALL next
          LD IY,cell-127
          LD (IY+127),H
          LD L,(IY+127)
          LD IX,cell
          LD (IX+1),0A5h
        memory: {sum: B5 1C}

  - id: hw-z80-index-arithmetic
    says: The operations on A, INC and DEC reach memory through IX and IY.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op+1
          LD BC,38D7h
          CALL exercise
          LD IY,cell+3
          op: ADD A,(IY-3)
          CALL next
          LD IX,cell-5
          INC (IX+5)
          CALL next
          LD IY,cell
          DEC (IY+1)
        memory: {sum: C2 48}

  - id: hw-z80-index-bits
    says: Rotations, BIT, SET and RES reach memory through IX and IY.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op+3
          LD BC,0D853h
          CALL exercise
          LD IX,cell+2
          op: RLC (IX-2)
          CALL next
          LD IY,cell-1
          SRA (IY+1)
          SET 7,(IY+2)
        memory: {sum: 4E 0A}

  - id: hw-z80-block-copy
    says: LDI, LDD, LDIR and LDDR copy bytes, and P/V tells whether BC is left above 0.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op+1
          LD BC,18D7h
          CALL exercise
          PUSH AF
          LD A,C
          AND 1
          INC A
          LD C,A
          LD B,0
          POP AF
          LD (from),DE
          LD (from+2),HL
          LD HL,from+1
          LD DE,to+1
          op: LDI
          LD IX,(to)
          LD IY,(to+2)
          RET
          from: DS 4
          to: DS 4
        memory: {sum: 4E 6E}

  - id: hw-z80-block-search
    says: CPI, CPD, CPIR and CPDR look for A, and keep the carry.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op+1
          LD BC,18D7h
          CALL exercise
          LD (bytes),DE
          LD (bytes+2),HL
          LD HL,bytes+1
          LD BC,2
          op: CPI
          RET
          bytes: DS 4
        memory: {sum: 49 46}

  - id: hw-z80-jump
    says: JP obeys each of the eight conditions.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op
          LD BC,38D7h
          CALL exercise
          op: JP NZ,over
          INC DE
          over: LD IX,end
          JP (IX)
          INC BC
          end: NOP
        memory: {sum: 32 FF}

  - id: hw-z80-jump-relative
    says: JR obeys its four conditions, and DJNZ counts B down.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op
          LD BC,18D7h
          CALL exercise
          op: JR NZ,over
          INC DE
          over: DJNZ end
          INC HL
          end: NOP
        memory: {sum: 25 C1}

  - id: hw-z80-call
    says: CALL obeys each of the eight conditions, and pushes the address after it.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op
          LD BC,38D7h
          CALL exercise
          op: CALL NZ,routine
          RET
          routine: POP HL
          JP (HL)
        memory: {sum: 08 93}

  - id: hw-z80-return
    says: RET obeys each of the eight conditions.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op
          LD BC,38D7h
          CALL exercise
          op: RET NZ
          INC DE
        memory: {sum: 5E FD}

  - id: hw-z80-index-halves
    says: The halves of IX and IY serve as registers.
    note: Zilog does not document this, but programs use it.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op+1
          LD BC,39D7h
          CALL exercise
          op: ADD A,IXH
          CALL next
          LD IYL,B
          LD C,IYH
          INC IXL
          CALL next
          LD IXH,IXL
          DEC IYH
        memory: {sum: 58 CD}

  - id: hw-z80-sll
    says: The opcodes CB 30h to 37h shift left and set bit 0.
    note: Zilog does not document this, but programs use it.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op+1
          LD BC,07D7h
          CALL exercise
          LD HL,cell
          op: DB 0CBh,30h
        memory: {sum: 72 7C}

  - id: hw-z80-flags-3-and-5
    says: Arithmetic copies bits 3 and 5 of its result into F; CP takes them from its operand.
    note: Zilog does not document this. Only these two flags are summed.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,op
          LD BC,3F28h
          CALL exercise
          LD HL,cell
          op: ADD A,B
          CALL next
          INC C
          CALL next
          RLA
          CALL next
          ADC HL,DE
        memory: {sum: 6D 59}

  - id: hw-z80-refresh
    says: R counts opcode fetches, prefixes too, in its low seven bits, and keeps bit 7.
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD A,0FEh
          LD R,A
          NOP                 ; one fetch
          INC IX              ; two
          DEC IX              ; two
          LD A,R              ; two
          EI
        registers: {A: 85h}

  - id: hw-z80-vector-register
    says: I keeps what is written to it.
    roms: [1.2, 2.2]
    steps:
      - call: |
          LD A,0A5h
          LD I,A
          XOR A
          DI
          LD A,I
          EI
        registers: {A: 0A5h, SF: 1, ZF: 0}
