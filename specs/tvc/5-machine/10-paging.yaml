machine: tvc
title: Memory paging
section: Hardware
intro: |
  The Z80 sees four pages of 16 KiB, and port 2 says what lies in each. BASIC runs with 70h: the RAM
  pages U0, U1 and U2, and the system ROM. Interrupts and system calls put the port back to the value in
  P_SAVE, so code that pages by itself switches interrupts off.
alike: {2.1: 2.2}
scenarios:
  - id: paging-of-first-and-last-page
    says: Bits 4-3 of port 2 choose what is at 0000h, and bits 7-6 what is at C000h.
    claims: [paging-page0, paging-page3]
    note: Each kind of memory has its own letter at offset 3100h. The cartridge lacks the word MOPS, so it is not started.
    roms: [2.1, 2.2]
    cartridge:
      code: |
        ORG 0F100h
        DB "C"
    steps:
      - status: prompt
        recorded:
          2.1:
            output: [TV COMPUTER BASIC 2.1, Copyright 1987 VIDEOTON, '', '42155  bytes free', '']
          2.2:
            output: [TV COMPUTER BASIC 2.2, Copyright 1988 VIDEOTON, '', '42155  bytes free', '']
      - poke: {3100h: '"0"', 0F100h: '"3"'}
        call: |
          ORG 5000h           ; in U1, which stays
          DI
          LD A,68h
          OUT (2),A
          LD BC,(3100h)       ; C: the cartridge
          LD A,70h
          OUT (2),A
          LD DE,(3100h)       ; E: U0
          LD A,78h
          OUT (2),A
          LD HL,(3100h)       ; L: U3
          LD A,60h
          OUT (2),A
          LD A,(3100h)        ; the system ROM, as at C000h
          LD IX,0F100h
          CP (IX)
          LD A,70h
          OUT (2),A
          EI
        registers: {C: "'C'", E: "'0'", L: "'3'", ZF: 1}
      - call: |
          DI
          LD A,30h
          OUT (2),A
          LD BC,(0F100h)      ; C: the cartridge
          LD A,0B0h
          OUT (2),A
          LD DE,(0F100h)      ; E: U3
          LD A,70h
          OUT (2),A
          EI
        registers: {C: "'C'", E: "'3'"}

  - id: paging-of-middle-pages
    says: Bit 2 of port 2 puts video RAM at 4000h, and bit 5 takes it away from 8000h.
    claims: [paging-page1, paging-page2]
    roms: [2.1, 2.2]
    steps:
      - poke: {7BC0h: '11', 0BBC0h: '22'}
        call: |
          DI
          LD A,74h            ; video RAM at 4000h
          OUT (2),A
          LD HL,7BC0h         ; the first byte of the lowest row
          LD (HL),0F0h
          LD A,50h            ; video RAM at 8000h
          OUT (2),A
          LD B,(HL)
          LD HL,0BBC0h
          LD C,(HL)
          INC L
          LD (HL),0Fh
          DEC L
          LD A,70h
          OUT (2),A
          LD D,(HL)
          EI
        registers: {B: 11h, C: 0F0h, D: 22h}
        memory: {7BC0h: '11', 0BBC0h: 22 00}
        pixels: {'0,0': '11112222.'}
        recorded:
          2.1: {picture: e71916283a8238f1}
          2.2: {picture: '9e6427402854a1f7'}

  - id: paging-of-card-memory
    says: With 11 in bits 7-6 of port 2, C000h shows the card that bits 7-6 of port 3 choose, and E000h the extension ROM.
    claims: [paging-page3, paging-iomem]
    cards: [{code: DB "A"}, {code: DB "B"}, {code: DB "C"}, {code: DB "D"}]
    steps:
      - call: |
          DI
          LD A,0F0h
          OUT (2),A
          LD DE,seen
          LD BC,0403h
          LD H,0
          slot: OUT (C),H
          LD A,(0C000h)
          LD (DE),A
          INC DE
          LD A,H
          ADD A,40h
          LD H,A
          DJNZ slot
          CALL sum            ; of the extension ROM
          LD C,A
          LD A,70h
          OUT (2),A
          CALL sum            ; of the system ROM
          CP C
          EI
          RET
          sum: LD HL,0F000h
          XOR A
          next: ADD A,(HL)
          INC L
          JR NZ,next
          RET
          seen: DS 4
        memory: {seen: '"ABCD"'}
        registers: {ZF: 0}

  - id: paging-after-reset
    says: The reset button starts the system ROM even if no ROM was paged in.
    claims: [paging-reset]
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD A,0B0h           ; RAM everywhere
          OUT (2),A
          HALT
        seconds: 0.5
        status: running
      - reset: true
        enter: PRINT 6*7
        output: [ok, ' 42 ']

  - id: new-rom-on-64k-board
    says: BASIC 2 runs on the 64k board, which has one video page whatever port 15 says.
    claims: [rom-on-older-boards]
    roms: [2.1, 2.2]
    board: 64k
    steps:
      - enter: OUT 15,16:PRINT HEX$(PEEK(2841)+256*PEEK(2842)):PLOT 0,0
        output: [BF9B]
        pixels: {'0,0': '1.'}
        recorded:
          2.1: {picture: b2c766274a430b1b}
          2.2: {picture: fa8dd2794cc66f8a}

  - id: new-rom-on-32k-board
    says: On the 32k board its memory ends 16 KiB lower.
    claims: [rom-on-older-boards]
    board: 32k
    steps:
      - enter: PRINT HEX$(PEEK(2841)+256*PEEK(2842))
        output: [7F9B]
