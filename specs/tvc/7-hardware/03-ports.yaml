machine: tvc
title: Ports
section: The bare hardware
intro: |
  Only the low byte of an address chooses a port. The scenarios on video modes end in a loop with interrupts off,
  since the ROM would write its own values back.
alike: {2.1: 2.2, 1.2ru: 1.2}
scenarios:
  - id: hw-port-high-byte
    says: The high byte of a port address is ignored.
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD HL,0BC00h
          LD (HL),22h
          LD BC,0A502h
          LD A,50h
          OUT (C),A
          LD (HL),55h
          LD A,70h
          OUT (2),A
          LD B,(HL)
          EI
        registers: {B: 22h}

  - id: hw-port-no-mirror
    says: Ports 80h to FFh are no mirror of those below.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD HL,0BC00h
          LD (HL),22h
          LD A,50h
          OUT (82h),A
          LD (HL),55h
          LD A,70h
          OUT (2),A
          LD B,(HL)
          EI
        registers: {B: 55h}

  - id: hw-card-ids
    says: Port 5Ah reads FFh when all slots are empty.
    explains: [hw-port-read-mirrors, card, serial, device, system-call]
    roms: [1.2, 2.2]
    steps:
      - call: |
          IN A,(5Ah)
        registers: {A: 0FFh}

  - id: hw-card-id-serial
    says: A serial card gives 00 in its two bits of port 5Ah, slot 0 lowest.
    explains: [serial, serdef]
    roms: [1.2, 2.2]
    cards: [serial]
    steps:
      - call: |
          IN A,(5Ah)
        registers: {A: 0FCh}

  - id: hw-card-interrupts
    says: Bits 3-0 of port 59h are 1 while no card asks for an interrupt.
    explains: [hw-port-read-mirrors, card]
    roms: [1.2, 2.2]
    steps:
      - call: |
          IN A,(59h)
          AND 0Fh
        registers: {A: 0Fh}

  - id: hw-port-read-mirrors
    says: Ports 5Ch to 5Eh read as 58h to 5Ah do.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          XOR A
          OUT (3),A
          IN A,(5Ch)
          LD B,A
          IN A,(5Dh)
          AND 0Fh
          LD C,A
          IN A,(5Eh)
          EI
        registers: {B: 0FFh, C: 0Fh, A: 0FFh}

  - id: hw-port-block-output
    says: OTIR writes a run of bytes to the port in C, and counts B down.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - call: |
          LD HL,values
          LD BC,0361h
          OTIR
          RET
          values: DB 1,4,15h
        registers: {B: 0, ZF: 1}
        colours: {palette: 0 21 68 65}

  - id: hw-port-input-flags
    says: IN r,(C) sets S, Z and P/V by the byte, and keeps the carry.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          XOR A
          OUT (3),A
          LD C,58h
          SCF
          IN D,(C)
          EI
        registers: {D: 0FFh, SF: 1, ZF: 0, PF: 1, CF: 1}

  - id: hw-palette
    says: Ports 60h to 63h are the four palette registers.
    explains: ['hw-palette-*', modes, colour, palette]
    roms: [1.2, 2.2]
    steps:
      - call: |
          LD A,1
          OUT (60h),A
          LD A,4
          OUT (61h),A
          LD A,10h
          OUT (62h),A
          LD A,55h
          OUT (63h),A
        colours: {palette: 1 4 16 85}

  - id: hw-palette-mirrors
    says: The palette repeats up to port 6Fh.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - call: |
          LD A,1
          OUT (64h),A
          LD A,4
          OUT (69h),A
          LD A,10h
          OUT (6Eh),A
          LD A,55h
          OUT (6Fh),A
        colours: {palette: 1 4 16 85}

  - id: hw-mode-2
    says: 00 in bits 1-0 of port 6 gives two colours.
    explains: [modes, colour, graphics]
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD A,80h
          OUT (6),A
          JR $
        seconds: 0.5
        status: running
        colours: {mode: 2}

  - id: hw-mode-16
    says: 10 in bits 1-0 of port 6 gives sixteen colours.
    explains: [modes, colour, graphics]
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD A,82h
          OUT (6),A
          JR $
        seconds: 0.5
        status: running
        colours: {mode: 16}

  - id: hw-mode-16-too
    says: 11 in bits 1-0 of port 6 gives sixteen colours too.
    explains: [modes, colour, graphics]
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD A,83h
          OUT (6),A
          JR $
        seconds: 0.5
        status: running
        colours: {mode: 16}

  - id: hw-printer-strobe
    says: The printer takes the byte in port 1 when bit 7 of port 6 falls, and no other.
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD A,'X'
          OUT (1),A
          LD A,'A'
          OUT (1),A
          LD A,(PORT06)
          AND 7Fh
          OUT (6),A
          OR 80h
          OUT (6),A
          EI
        printer: A
