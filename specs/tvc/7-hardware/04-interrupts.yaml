machine: tvc
title: Interrupts and HALT
section: The bare hardware
intro: |
  One flip-flop holds the request for an interrupt. The cursor of the 6845 sets it once a frame, and so can the
  sound divider. Only a write to port 7 clears it.

  `alone` runs the code that follows its call, with interrupts off and `INC C`, `RET` at 0038h: C counts the
  interrupts, and each leaves them off. `frame` clears the request and lets a frame and a half pass.
alike: {2.1: 2.2, 1.2ru: 1.2}
scenarios:
  - id: hw-frame-interrupt
    says: An interrupt comes within a frame, and in mode 1 it calls 0038h.
    roms: [1.2, 2.2]
    steps:
      - code: &tools |
          alone: DI
          LD HL,(38h)
          LD (kept+1),HL
          LD HL,0C90Ch        ; INC C, RET
          LD (38h),HL
          LD C,0
          POP HL
          CALL jump
          DI
          IM 1
          kept: LD HL,0
          LD (38h),HL
          LD A,(PORT05)
          OUT (5),A
          XOR A
          LD H,A
          LD L,A
          EI
          RET
          jump: JP (HL)
          frame: OUT (7),A
          LD DE,471
          ; Lets DE lines of 200 T pass.
          pause: LD B,13
          DJNZ $
          DEC DE
          LD A,D
          OR E
          RET Z
          JP pause
        call: |
          CALL alone
          OUT (7),A
          EI
          CALL frame
        registers: {C: 1}

  - id: hw-di
    says: No interrupt is taken after DI.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          CALL frame
        registers: {C: 0}

  - id: hw-interrupt-latched
    says: A request that comes while interrupts are off is kept, and taken after EI.
    explains: ['hw-interrupt-*', 'hw-ei-*', 'hw-prefix-*', hw-reti, 'hw-block-*', 'hw-halt-*', keyboard, sound, stop]
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          CALL frame
          EI
          NOP
          NOP
        registers: {C: 1}

  - id: hw-interrupt-pending
    says: Bit 4 of port 59h is 0 while a request waits, however often it is read.
    explains: [interrupts, clock, timers, keyboard, sound, stop]
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          CALL frame
          IN A,(59h)
          IN A,(59h)
          AND 10h
          LD B,A
        registers: {B: 0}

  - id: hw-interrupt-cleared
    says: A write to port 7 clears the request, whatever its value.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          OUT (7),A
          sync: IN A,(59h)
          AND 10h
          JR NZ,sync
          LD A,0FFh
          OUT (7),A
          IN A,(59h)
          AND 10h
          LD B,A
          EI
          NOP
          NOP
        seconds: 2
        registers: {B: 10h, C: 0}

  - id: hw-interrupt-stays
    says: Taking an interrupt does not clear the request.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          CALL frame
          EI
          NOP
          NOP
          EI
          NOP
          NOP
        registers: {C: 2}

  - id: hw-interrupt-disables
    says: Taking an interrupt switches interrupts off.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          CALL frame
          EI
          NOP
          NOP
          LD A,I              ; P/V is IFF2
          LD B,0
          RET PO
          INC B
        registers: {B: 0, C: 1}

  - id: hw-iff2
    says: LD A,I shows in P/V whether interrupts are on.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          OUT (7),A
          sync: IN A,(59h)
          AND 10h
          JR NZ,sync
          OUT (7),A
          LD B,0
          EI
          NOP
          LD A,I
          RET PO
          INC B
          DI
          LD A,I
          RET PE
          INC B
        seconds: 2
        registers: {B: 2}

  - id: hw-ei-delay
    says: After EI, exactly one more instruction runs before an interrupt.
    explains: ['hw-ei-*', 'hw-prefix-*', hw-reti, 'hw-block-*']
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          CALL frame
          EI
          LD D,C              ; before it
          LD E,C              ; after it
        registers: {D: 0, E: 1}

  - id: hw-ei-ei
    says: No interrupt is taken within a run of EI, or between EI and DI.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          CALL frame
          EI
          EI
          EI
          DI
        registers: {C: 0}

  - id: hw-prefix-delay
    says: No interrupt is taken between a prefix and its opcode.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          CALL frame
          EI
          DB 0DDh,0FDh,0DDh
          LD D,C
          LD E,C
        registers: {D: 0, E: 1}

  - id: hw-reti
    says: RETI returns, and neither switches interrupts on nor clears the request.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          CALL frame
          CALL routine
          NOP
          LD D,C
          EI
          NOP
          LD E,C
          RET
          routine: RETI
        registers: {D: 0, E: 1}

  - id: hw-block-interrupted
    says: An interrupt is taken between two turns of LDIR, which then goes on.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD HL,0C979h        ; LD A,C and RET
          LD (38h),HL
          CALL frame
          LD HL,3200h
          LD DE,3300h
          LD BC,9
          EI
          LDIR
          LD B,A
        registers: {B: 8, C: 0}

  - id: hw-im-2
    says: In mode 2 an interrupt calls the address in the table that I points to.
    explains: [blink]
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD A,32h
          LD I,A
          IM 2
          LD L,0
          OUT (7),A
          EI
          CALL frame
          LD B,L
          RET
          ORG 3200h
          DS 257,33h          ; whatever the bus holds
          ORG 3333h
          INC L
          RET
        registers: {B: 1, C: 0}

  - id: hw-im-1
    says: IM 1 ends mode 2.
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD A,32h
          LD I,A
          IM 2
          IM 1
          OUT (7),A
          EI
          JP frame
          ORG 3200h
          DS 257,33h
          ORG 3333h
          RET
        registers: {C: 1}

  - id: hw-im-0
    says: In mode 0 an interrupt calls 0038h too, since the idle bus reads as RST 38h.
    note: MAME, ep128emu and FreeTVC agree that the idle bus reads FFh; no manual says so.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          IM 0
          OUT (7),A
          EI
          CALL frame
        registers: {C: 1}

  - id: hw-halt-wakes
    says: An interrupt ends HALT, and returns to the instruction after it.
    explains: ['hw-halt-*', keyboard, sound, stop]
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          OUT (7),A
          EI
          HALT
          LD B,1
        seconds: 2
        registers: {B: 1}

  - id: hw-halt-waits
    says: HALT does not end before the interrupt.
    explains: ['hw-halt-*', keyboard, sound, stop]
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          OUT (7),A
          sync: IN A,(59h)
          AND 10h
          JR NZ,sync
          OUT (7),A
          EI
          HALT
          LD B,C
        seconds: 2
        registers: {B: 1}

  - id: hw-halt-with-request
    says: A request that already waits ends HALT at once.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          OUT (7),A
          sync: IN A,(59h)
          AND 10h
          JR NZ,sync
          XOR A
          LD R,A
          EI
          HALT
          LD A,R
          AND 70h
          LD B,A              ; fewer than 16 fetches
        seconds: 2
        registers: {B: 0, C: 1}

  - id: hw-halt-with-di
    says: With interrupts off, HALT never ends.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          HALT
          LD A,1
          LD (woke),A
          EI
          RET
          woke: DB 0
        seconds: 0.5
        status: running
        memory: {woke: '00'}

  - id: hw-sound-interrupt
    says: With bit 5 of port 5 set, the sound divider interrupts.
    explains: ['hw-sound-*']
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          OUT (7),A
          sync: IN A,(59h)
          AND 10h
          JR NZ,sync
          LD A,0AFh
          OUT (4),A
          LD A,3Fh
          OUT (5),A
          OUT (7),A
          EI
          LD DE,50            ; far less than a frame
          CALL pause
        seconds: 2
        registers: {C: 1}

  - id: hw-sound-interrupt-off
    says: With bit 5 of port 5 clear, the sound divider does not interrupt.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          OUT (7),A
          sync: IN A,(59h)
          AND 10h
          JR NZ,sync
          LD A,0AFh
          OUT (4),A
          LD A,1Fh
          OUT (5),A
          OUT (7),A
          EI
          LD DE,50            ; far less than a frame
          CALL pause
        seconds: 2
        registers: {C: 0}

  - id: hw-sound-interrupt-silent
    says: The sound divider interrupts even while bit 4 of port 5 keeps the tone off.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          OUT (7),A
          sync: IN A,(59h)
          AND 10h
          JR NZ,sync
          LD A,0AFh
          OUT (4),A
          LD A,2Fh
          OUT (5),A
          OUT (7),A
          EI
          LD DE,50            ; far less than a frame
          CALL pause
        seconds: 2
        registers: {C: 1}
