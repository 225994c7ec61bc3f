machine: tvc
title: The 6845 and the sound divider
section: The bare hardware
intro: |
  The ROM gives the 6845 lines of 100 characters, 78 rows of four lines and two lines more. It puts the cursor on
  the last line of the last character shown, 0EFFh, and that is the frame interrupt. The sound divider has a period of
  16 × (4096 − P) T, for the pitch P in ports 4 and 5.

  `set` writes E to register D of the 6845, `get` reads that into A, and `tone` makes the divider with pitch DE the only source
  of requests. `period` gives the lines of 200 T between two requests, and `moved` those from the last to the next,
  with a `set` in between. `alone` runs the code that follows its call with
  interrupts off, from just after a request, and then puts both chips back.
alike: {2.1: 2.2, 1.2ru: 1.2}
scenarios:
  - id: hw-crtc-read
    says: The cursor address of the 6845, R14 and R15, can be read back.
    explains: [hw-crtc-width, hw-crtc-write-only, hw-crtc-select, hw-crtc-mirrors]
    roms: [1.2, 2.2]
    steps:
      - code: &tools |
          alone: DI
          CALL await
          POP HL
          CALL jump
          PUSH HL
          LD HL,usual
          LD D,0
          restore: LD E,(HL)
          CALL set
          INC HL
          INC D
          BIT 4,D
          JR Z,restore
          POP HL
          LD A,(PORT05)
          OUT (5),A
          XOR A
          EI
          RET
          usual: DB 99,64,75,50,77,2,60,66,0,3,3,3,0,0,0Eh,0FFh
          jump: JP (HL)
          set: LD A,D
          OUT (70h),A
          LD A,E
          OUT (71h),A
          RET
          get: LD A,D
          OUT (70h),A
          IN A,(71h)
          RET
          tone: LD A,E
          OUT (4),A
          LD A,D
          OR 20h
          OUT (5),A
          LD DE,0A23h         ; no cursor
          JR set
          moved: CALL set
          CALL await
          LD DE,3             ; the turns that went by before
          ADD HL,DE
          JR round
          period: CALL await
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
          CALL alone
          LD DE,0E15h
          CALL set
          LD DE,0FA6h
          CALL set
          CALL get
          LD L,A
          DEC D
          CALL get
          LD H,A
        registers: {HL: 15A6h}

  - id: hw-crtc-width
    says: R14 has six bits.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,0EFFh
          CALL set
          CALL get
          LD B,A
          LD HL,0
        registers: {B: 3Fh}

  - id: hw-crtc-write-only
    says: R0 to R11 read as 0.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD HL,0
          LD D,11
          each: CALL get
          OR L
          LD L,A
          DEC D
          JP P,each
        registers: {L: 0}

  - id: hw-crtc-select
    says: The number of a register has five bits.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,6F5Ah
          CALL set
          LD D,15
          CALL get
          LD L,A
          LD H,0
        registers: {L: 5Ah}

  - id: hw-crtc-mirrors
    says: The two ports of the 6845 repeat up to 7Fh.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD A,15
          OUT (7Eh),A
          LD A,5Ah
          OUT (75h),A
          IN A,(7Bh)
          LD L,A
          LD H,0
        registers: {L: 5Ah}

  - id: hw-crtc-line
    says: A line has R0 + 1 characters of 2 T.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,0095h
          CALL set
          JP period
        registers: {HL: 471}

  - id: hw-crtc-rows
    says: A frame has R4 + 1 rows.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,0457h
          CALL set
          JP period
        registers: {HL: 354}

  - id: hw-crtc-extra-lines
    says: R5 adds lines to the frame.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,0509h
          CALL set
          JP period
        registers: {HL: 321}

  - id: hw-crtc-row-height
    says: A row has R9 + 1 lines.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,0904h
          CALL set
          JP period
        registers: {HL: 392}

  - id: hw-cursor-off
    says: With 01 in bits 6-5 of R10 there is no cursor, and no frame interrupt.
    explains: ['hw-sound-*']
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,0A23h
          CALL set
          JP time
        registers: {HL: 0}

  - id: hw-cursor-address
    says: The interrupt comes where R14 and R15 put the cursor.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,0E00h         ; row 3, not 59
          JP moved
        registers: {HL: 314-4*56}

  - id: hw-cursor-first-line
    says: R10 is the first line of the cursor in its row.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,0A01h
          JP moved
        registers: {HL: 312}

  - id: hw-cursor-lines
    says: The cursor interrupts on each of its lines, from R10 to R11.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,0A00h
          CALL set
          LD DE,0B02h
          CALL set
          LD DE,100
          CALL pause
          CALL await
          LD C,0
          more: INC C
          OUT (7),A
          LD B,25
          look: IN A,(59h)
          AND 10h
          JR Z,more
          DJNZ look
          LD HL,0
        registers: {C: 3}

  - id: hw-cursor-split
    says: With R11 below R10 the cursor covers the lines up to R11 and those from R10.
    note: This follows ep128emu and MAME. The next request is that of line 0 of the row, not line 3.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,0B00h
          JP moved
        registers: {HL: 311}

  - id: hw-cursor-below-row
    says: A cursor that begins below the last line of its row never shows.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,0A04h
          CALL set
          JP time
        registers: {HL: 0}

  - id: hw-cursor-needs-display
    says: The cursor does not interrupt in a row that R6 leaves undisplayed.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,063Bh
          CALL set
          JP time
        registers: {HL: 0}

  - id: hw-crtc-start
    says: R12 and R13 give the address at which the next frame starts.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,0C01h         ; four rows on
          JP moved
        registers: {HL: 314-4*4}

  - id: hw-crtc-row-length
    says: A row begins R1 addresses after the one before.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,0148h         ; 72: the cursor is in row 53
          JP moved
        registers: {HL: 314-4*6}

  - id: hw-cursor-blinks
    says: With 10 in bits 6-5 of R10 the cursor is away for 8 frames at a time.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,0A43h
          CALL set
          CALL await
          LD B,20
          gap: CALL await
          LD A,H
          CP 8                ; more than a frame?
          JR NC,found
          DJNZ gap
          found: LD B,0
          JP round
        registers: {HL: 9*314}

  - id: hw-cursor-blinks-slowly
    says: With 11 in bits 6-5 of R10 the cursor is away for 16 frames at a time.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,0A63h
          CALL set
          CALL await
          LD B,20
          gap: CALL await
          LD A,H
          CP 8                ; more than a frame?
          JR NC,found
          DJNZ gap
          found: LD B,0
          JP round
        registers: {HL: 17*314}

  - id: hw-sound-period
    says: The sound interrupt comes once in each period of the tone.
    note: The hardware manual says twice. Only once gives the frequencies that are documented for the ROM's tape signal.
    explains: ['hw-sound-*']
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,4096-250
          CALL tone
          JP period
        registers: {HL: 20}

  - id: hw-sound-pitch-high
    says: Bits 3-0 of port 5 are the high bits of the pitch.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,4096-2750
          CALL tone
          JP period
        registers: {HL: 220}

  - id: hw-sound-pitch-zero
    says: Pitch 0 gives the longest period, 65,536 T.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,4096-4096
          CALL tone
          JP period
        registers: {HL: 328}

  - id: hw-sound-restart
    says: A read of port 5Bh starts the period afresh.
    explains: ['hw-sound-restart-*', hw-sound-new-pitch]
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,4096-1000
          CALL tone
          CALL await
          LD DE,30
          CALL pause
          IN A,(5Bh)
          JP time
        registers: {HL: 80}

  - id: hw-sound-restart-mirror
    says: A read of port 5Fh starts the period afresh too.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,4096-1000
          CALL tone
          CALL await
          LD DE,30
          CALL pause
          IN A,(5Fh)
          JP time
        registers: {HL: 80}

  - id: hw-sound-new-pitch
    says: A new pitch acts when the sixteenth of a period that is under way has ended.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - code: *tools
        call: |
          CALL alone
          LD DE,4096-4000
          CALL tone
          IN A,(5Bh)
          LD A,2Fh            ; from 4,000 T a step to 160
          OUT (5),A
          JP time
        registers: {HL: (4000+15*160)/200}
