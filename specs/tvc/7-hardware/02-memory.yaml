machine: tvc
title: Port 2 and the video banks
section: The bare hardware
intro: |
  Port 2 chooses what lies in each of the four pages of 16 KiB, and port 0Fh the banks of video RAM. BASIC runs
  with 70h: U0, U1, U2 and the system ROM. Code that takes U0 away lies in U1 and uses no stack. The last 1,024
  bytes of a video bank are not displayed.
alike: {2.1: 2.2, 1.2ru: 1.2}
scenarios:
  - id: hw-page-2-video
    says: Bit 5 of port 2 chooses between video RAM and U2 at 8000h.
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD HL,0BC00h
          LD (HL),22h
          LD A,50h
          OUT (2),A
          LD (HL),55h
          LD B,(HL)
          LD A,70h
          OUT (2),A
          LD C,(HL)
          EI
        registers: {B: 55h, C: 22h}

  - id: hw-page-3-ram
    says: With 10 in bits 7-6 of port 2, U3 is at C000h.
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD A,0B0h
          OUT (2),A
          LD HL,0FB80h
          LD (HL),33h
          LD B,(HL)
          INC (HL)
          LD C,(HL)
          LD A,70h
          OUT (2),A
          EI
        registers: {B: 33h, C: 34h}

  - id: hw-rom-ignores-writes
    says: A write to the system ROM changes nothing.
    roms: [1.2, 2.2]
    steps:
      - call: |
          LD HL,0FB80h
          LD A,(HL)
          CPL
          LD (HL),A
          XOR (HL)
        registers: {A: 0FFh}

  - id: hw-rom-hides-ram
    says: A write to the system ROM does not reach U3 behind it.
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD HL,0FB80h
          LD A,0B0h
          OUT (2),A
          LD (HL),33h
          LD A,70h
          OUT (2),A
          LD (HL),44h
          LD A,0B0h
          OUT (2),A
          LD B,(HL)
          LD A,70h
          OUT (2),A
          EI
        registers: {B: 33h}

  - id: hw-page-3-extension
    says: With 11 in bits 7-6 of port 2, another ROM is at E000h.
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD B,0
          LD DE,(0F000h)
          LD A,0F0h
          OUT (2),A
          LD HL,(0F000h)
          XOR A
          SBC HL,DE
          JR Z,same
          INC B               ; it is not the system ROM
          same: LD HL,0F000h
          LD A,(HL)
          INC (HL)
          SUB (HL)
          LD C,A              ; and it is not RAM
          LD DE,0
          LD A,70h
          OUT (2),A
          EI
        registers: {B: 1, C: 0}

  - id: hw-empty-slot
    says: The memory of an empty slot reads FFh.
    explains: [cards, paging]
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD A,0F0h
          OUT (2),A
          LD HL,0C000h
          LD (HL),0
          LD B,(HL)
          LD A,70h
          OUT (2),A
          EI
        registers: {B: 0FFh}

  - id: hw-empty-cartridge
    says: With 00 in bits 7-6 of port 2 and no cartridge, C000h reads FFh.
    explains: [cartridge, paging]
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD A,30h
          OUT (2),A
          LD HL,0C000h
          LD (HL),0
          LD B,(HL)
          LD A,70h
          OUT (2),A
          EI
        registers: {B: 0FFh}

  - id: hw-page-0-rom
    says: With 00 in bits 4-3 of port 2, the system ROM is at 0000h.
    explains: [paging]
    roms: [1.2, 2.2]
    steps:
      - call: |
          ORG 5000h
          DI
          LD A,60h
          OUT (2),A
          LD HL,(3100h)
          LD DE,(0F100h)
          XOR A
          SBC HL,DE
          LD DE,0
          LD A,70h
          OUT (2),A
          EI
        registers: {HL: 0}

  - id: hw-page-0-cartridge
    says: With 01 in bits 4-3 of port 2 and no cartridge, 0000h reads FFh.
    explains: [paging]
    roms: [1.2, 2.2]
    steps:
      - call: |
          ORG 5000h
          DI
          LD A,68h
          OUT (2),A
          LD HL,(3100h)
          LD A,70h
          OUT (2),A
          EI
        registers: {HL: 0FFFFh}

  - id: hw-page-0-u3
    says: With 11 in bits 4-3 of port 2, U3 is at 0000h.
    note: Only the 64k+ does this.
    explains: [paging]
    roms: [1.2, 2.2]
    steps:
      - poke: {3B80h: '11', 0FB80h: '33'}
        call: |
          ORG 5000h
          DI
          LD A,78h
          OUT (2),A
          LD HL,3B80h
          LD B,(HL)
          LD A,70h
          OUT (2),A
          EI
        registers: {B: 33h}

  - id: hw-page-0-on-64k
    says: On the 64k board, 11 in bits 4-3 of port 2 leaves U0 at 0000h.
    explains: [64k]
    roms: [1.2, 2.2]
    board: 64k
    steps:
      - poke: {3B80h: '11', 0FB80h: '33'}
        call: |
          ORG 5000h
          DI
          LD A,78h
          OUT (2),A
          LD HL,3B80h
          LD B,(HL)
          LD A,70h
          OUT (2),A
          EI
        registers: {B: 11h}

  - id: hw-page-0-on-32k
    says: On the 32k board, 11 in bits 4-3 of port 2 chooses U3, which is absent.
    note: This follows ep128emu and FreeTVC.
    explains: [32k]
    roms: [1.2, 2.2]
    board: 32k
    steps:
      - poke: {3B80h: '11'}
        call: |
          ORG 5000h
          DI
          LD A,78h
          OUT (2),A
          LD HL,3B80h
          LD B,(HL)
          LD A,70h
          OUT (2),A
          EI
        registers: {B: 0FFh}

  - id: hw-absent-ram
    says: On the 32k board, U2 and U3 read FFh.
    explains: [32k]
    roms: [1.2, 2.2]
    board: 32k
    steps:
      - call: |
          DI
          LD A,0B0h
          OUT (2),A
          LD HL,8000h
          LD (HL),0
          LD B,(HL)
          LD H,0C0h
          LD (HL),0
          LD C,(HL)
          LD A,70h
          OUT (2),A
          EI
        registers: {B: 0FFh, C: 0FFh}

  - id: hw-page-1-video
    says: Bit 2 of port 2 puts video RAM at 4000h.
    note: Only the 64k+ does this.
    explains: [hw-video-bank-at-4000, paging-of-middle, video-page-at]
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD A,50h
          OUT (2),A
          LD A,55h
          LD (0BFF0h),A
          LD A,74h
          OUT (2),A
          LD HL,7FF0h
          LD B,(HL)
          LD A,70h
          OUT (2),A
          EI
        registers: {B: 55h}

  - id: hw-page-1-on-64k
    says: The 64k board ignores bit 2 of port 2.
    explains: [64k]
    roms: [1.2, 2.2]
    board: 64k
    steps:
      - poke: {7FF0h: '11'}
        call: |
          DI
          LD A,50h
          OUT (2),A
          LD A,55h
          LD (0BFF0h),A
          LD A,74h
          OUT (2),A
          LD HL,7FF0h
          LD B,(HL)
          LD A,70h
          OUT (2),A
          EI
        registers: {B: 11h}

  - id: hw-paging-at-once
    says: A new mapping holds from the next opcode fetch.
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD A,50h
          OUT (2),A
          LD HL,5506h         ; LD B,55h
          LD (0BC02h),HL
          LD A,0C9h           ; RET
          LD (0BC04h),A
          LD A,70h
          OUT (2),A
          LD A,50h
          CALL 0BC00h
          LD A,70h
          OUT (2),A
          EI
          RET
          ORG 0BC00h
          OUT (2),A
          LD B,22h
          RET
        registers: {B: 55h}

  - id: hw-video-banks
    says: Bits 3-2 of port 0Fh choose one of four video banks for 8000h.
    note: Only the 64k+ does this.
    explains: [video-bank, video-page]
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD A,50h
          OUT (2),A
          LD HL,0BC00h
          XOR A
          fill: OUT (0Fh),A
          LD (HL),A
          ADD A,4
          CP 16
          JR NZ,fill
          LD A,12
          OUT (0Fh),A
          LD E,(HL)
          LD A,8
          OUT (0Fh),A
          LD D,(HL)
          LD A,4
          OUT (0Fh),A
          LD C,(HL)
          LD A,0
          OUT (0Fh),A
          LD B,(HL)
          LD A,70h
          OUT (2),A
          EI
        registers: {B: 0, C: 4, D: 8, E: 12}

  - id: hw-video-bank-at-4000
    says: Bits 1-0 of port 0Fh choose the video bank for 4000h.
    note: Only the 64k+ does this.
    explains: [video-page]
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD A,54h
          OUT (2),A
          LD A,1010b          ; bank 2 in both places
          OUT (0Fh),A
          LD HL,0BC00h
          LD (HL),22h
          LD A,0010b
          OUT (0Fh),A
          LD (HL),0
          LD H,7Ch
          LD B,(HL)
          XOR A
          OUT (0Fh),A
          LD A,70h
          OUT (2),A
          EI
        registers: {B: 22h}

  - id: hw-video-bank-ports
    says: Ports 0Ch to 0Fh are one register.
    note: Only the 64k+ does this.
    explains: [video-page]
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD A,50h
          OUT (2),A
          LD HL,0BC00h
          LD (HL),11h
          LD A,4
          OUT (0Ch),A
          LD (HL),22h
          XOR A
          OUT (0Dh),A
          LD B,(HL)
          LD A,4
          OUT (0Eh),A
          LD C,(HL)
          XOR A
          OUT (0Fh),A
          LD A,70h
          OUT (2),A
          EI
        registers: {B: 11h, C: 22h}

  - id: hw-video-bank-shown
    says: Bits 5-4 of port 0Fh choose the video bank that is displayed.
    note: Only the 64k+ does this.
    explains: [video-page]
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD A,50h
          OUT (2),A
          LD A,4
          OUT (0Fh),A
          LD A,0F0h
          LD (0BBC0h),A
          LD A,10h
          OUT (0Fh),A
          LD A,70h
          OUT (2),A
          EI
        pixels: {'0,0': '1111.'}
