machine: tvc
title: The clock and its stretch
section: The bare hardware
intro: |
  The Z80 runs at 3.125 MHz, and a frame has 314 lines of 200 T. Video RAM serves the processor and the display in
  turns of 1 T, so the clock stops for ½ to 2 T whenever the processor uses it.

  `cost` gives the T-states of the routine at HL, without its RET: it calls that 200 times from the start of a frame,
  and sees how many lines are left. Video RAM is at 8000h meanwhile. `in_video` first copies the routine there.
alike: {2.1: 2.2, 1.2ru: 1.2}
scenarios:
  - id: hw-frame-length
    says: A frame lasts 314 lines of 200 T.
    explains: [clock, timers, keyboard, sound]
    roms: [1.2, 2.2]
    steps:
      - code: &tools |
          in_video: DI
          LD A,50h
          OUT (2),A
          LD DE,0BC00h
          LD BC,64
          LDIR
          LD HL,0BC00h
          cost: DI
          LD A,50h
          OUT (2),A
          LD (timed+1),HL
          CALL await
          LD A,200
          again: PUSH AF
          timed: CALL 0
          POP AF
          DEC A
          JR NZ,again
          CALL time
          EX DE,HL
          LD HL,314-64        ; the loop itself takes 64 T
          SBC HL,DE
          LD A,70h
          OUT (2),A
          EI
          RET
          ; The lines of 200 T until the next request, rounded, in HL; 0 if none comes.
          time: CALL await
          round: INC HL
          INC HL
          SRL H
          RR L
          SRL H
          RR L
          XOR A
          RET
          ; Clears the request and waits for the next, a second at most. HL counts turns of 50 T.
          await: OUT (7),A
          LD HL,0
          poll: INC HL
          LD A,H
          OR L
          RET Z
          IN A,(59h)
          BIT 4,A
          JR NZ,poll
          RET
          ; Lets DE lines of 200 T pass.
          pause: LD B,13
          DJNZ $
          DEC DE
          LD A,D
          OR E
          RET Z
          JP pause
        call: |
          DI
          CALL await
          CALL time
          EI
        registers: {HL: 314}

  - id: hw-frame-length-exact
    says: A hundred frames last 6,280,000 T, to within a line.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          DI
          CALL await
          LD DE,100*314-100
          CALL pause
          CALL time
          EI
        registers: {HL: 100}

  - id: hw-time-loads
    says: Loads take the T-states that Zilog gives, with no wait in RAM.
    explains: [clock, timers]
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,routine
          JP cost
          routine: LD HL,3200h ; 10
          LD B,C              ; 4
          LD B,1              ; 7
          LD (HL),B           ; 7
          LD (HL),1           ; 10
          LD A,(3200h)        ; 13
          LD (3200h),HL       ; 16
          LD DE,(3200h)       ; 20
          PUSH HL             ; 11
          EX (SP),HL          ; 19
          POP HL              ; 10
        registers: {HL: 127}

  - id: hw-time-arithmetic
    says: Arithmetic takes the T-states that Zilog gives.
    explains: [clock, timers]
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,routine
          JP cost
          routine: LD HL,3200h ; 10
          ADD A,(HL)          ; 7
          INC (HL)            ; 11
          RLC (HL)            ; 15
          BIT 0,(HL)          ; 12
          RLD                 ; 18
          NEG                 ; 8
          INC HL              ; 6
          ADD HL,HL           ; 11
          SBC HL,HL           ; 15
          XOR A               ; 4
        registers: {HL: 117}

  - id: hw-time-jumps
    says: A conditional jump, call or return takes longer when it is taken, except for JP.
    explains: [clock, timers]
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,routine
          JP cost
          routine: XOR A      ; 4
          JR NZ,$+2           ; 7
          JR Z,$+2            ; 12
          JP NZ,$+3           ; 10
          JP Z,$+3            ; 10
          CALL NZ,back        ; 10
          CALL Z,back         ; 17
          RET
          back: RET NZ        ; 5
          RET Z               ; 11
        registers: {HL: 86}

  - id: hw-time-index
    says: Instructions with IX and IY take the T-states that Zilog gives.
    explains: [clock, timers]
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,routine
          JP cost
          routine: PUSH IX    ; 15
          LD IX,3200h         ; 14
          LD A,(IX+1)         ; 19
          LD (IX+1),1         ; 19
          INC (IX+1)          ; 23
          BIT 0,(IX+1)        ; 20
          SET 0,(IX+1)        ; 23
          ADD IX,IX           ; 15
          POP IX              ; 14
        registers: {HL: 162}

  - id: hw-time-blocks
    says: A block instruction takes 21 T for each turn but the last, which takes 16.
    explains: [clock, timers]
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,routine
          JP cost
          routine: LD HL,3200h ; 10
          LD DE,3300h         ; 10
          LD BC,4             ; 10
          LDIR                ; 79: three turns and the last
          CPI                 ; 16
        registers: {HL: 125}

  - id: hw-time-ports
    says: Ports add no wait, not even those of the 6845 and the palette.
    explains: [clock, timers]
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,routine
          JP cost
          routine: XOR A      ; 4
          OUT (60h),A         ; 11
          OUT (70h),A         ; 11
          IN A,(5Ah)          ; 11
          LD C,5Ah            ; 7
          IN A,(C)            ; 12
          XOR A               ; 4
        registers: {HL: 60}

  - id: hw-time-rom
    says: A read of ROM adds no wait.
    explains: [clock, timers]
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,routine
          JP cost
          routine: LD A,(0C000h) ; 13
          LD A,(0C000h)       ; 13
          XOR A               ; 4
        registers: {HL: 30}

  - id: hw-stretch-read
    says: The clock stretch adds 1 T to a read of video RAM that begins in the processor's turn.
    explains: ['hw-stretch-*']
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,routine
          JP cost
          routine: LD A,(0BC00h) ; 13 and 1
        registers: {HL: 14}

  - id: hw-stretch-read-late
    says: The clock stretch adds 2 T to a read that begins in the display's turn.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,routine
          JP cost
          routine: LD B,0     ; 7
          LD A,(0BC00h)       ; 13 and 2
        registers: {HL: 22}

  - id: hw-stretch-write
    says: The clock is stretched for a write to video RAM as for a read.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,routine
          JP cost
          routine: LD (0BC00h),A ; 13 and 1
        registers: {HL: 14}

  - id: hw-stretch-word
    says: The clock is stretched for each byte of a word.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,routine
          JP cost
          routine: LD HL,(0BC00h) ; 16, 1 and 1
        registers: {HL: 18}

  - id: hw-stretch-fetch
    says: A NOP in video RAM takes 6 T.
    explains: ['hw-stretch-*']
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,routine
          JP in_video
          routine: DS 20      ; 20 times 6, and 2 more for the RET
        registers: {HL: 122}

  - id: hw-stretch-operand
    says: In video RAM an instruction of 7 T with an operand takes 10.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,routine
          JP in_video
          routine: LD A,0     ; 10
          LD A,0              ; 10
          LD A,0              ; 10, and 2 more for the RET
        registers: {HL: 32}

  - id: hw-stretch-prefix
    says: A prefix in video RAM is stretched like any opcode.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,routine
          JP in_video
          routine: NEG        ; 12
          NEG                 ; 12
          NEG                 ; 12, and 2 more for the RET
        registers: {HL: 38}

  - id: hw-stretch-only-video
    says: U2 is not stretched, though it has the addresses of video RAM.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          LD HL,routine
          JP cost
          routine: LD A,70h   ; 7
          OUT (2),A           ; 11
          LD A,(0BC00h)       ; 13
          LD A,(0BC00h)       ; 13
        registers: {HL: 44}
