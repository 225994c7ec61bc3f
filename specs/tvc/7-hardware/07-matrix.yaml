machine: tvc
title: The keyboard matrix
section: The bare hardware
intro: |
  Bits 3-0 of port 3 choose one of ten rows, and port 58h reads it, with 0 for a key that is down. The code here
  keeps the ROM away, and copies the rows into memory for ever.
alike: {2.1: 2.2, 1.2ru: 1.2}
scenarios:
  - id: hw-matrix-idle
    says: With no key down, every row reads FFh.
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          LD BC,0A03h
          LD DE,00FFh
          row: OUT (C),D
          IN A,(58h)
          AND E
          LD E,A
          INC D
          DJNZ row
          EI
        registers: {E: 0FFh}

  - id: hw-matrix-rows
    says: Each row has its own keys.
    explains: [matrix, keyboard, function-keys, stop, reset, editor]
    roms: [1.2, 2.2]
    steps:
      - call: &scan |
          DI
          again: LD HL,rows
          LD BC,0A03h
          LD D,0
          row: OUT (C),D
          IN A,(58h)
          LD (HL),A
          INC HL
          INC D
          DJNZ row
          JR again
          rows: DS 10
        seconds: 0.5
        status: running
      - hold: ['3']
        seconds: 0.1
        status: running
        memory: {rows: FD FF FF FF FF FF FF FF FF FF}
      - hold: ['8']
        seconds: 0.1
        status: running
        memory: {rows: FF FD FF FF FF FF FF FF FF FF}
      - hold: [e]
        seconds: 0.1
        status: running
        memory: {rows: FF FF FD FF FF FF FF FF FF FF}
      - hold: [i]
        seconds: 0.1
        status: running
        memory: {rows: FF FF FF FD FF FF FF FF FF FF}
      - hold: [d]
        seconds: 0.1
        status: running
        memory: {rows: FF FF FF FF FD FF FF FF FF FF}
      - hold: [k]
        seconds: 0.1
        status: running
        memory: {rows: FF FF FF FF FF FD FF FF FF FF}
      - hold: [c]
        seconds: 0.1
        status: running
        memory: {rows: FF FF FF FF FF FF FD FF FF FF}
      - hold: [',']
        seconds: 0.1
        status: running
        memory: {rows: FF FF FF FF FF FF FF FD FF FF}
      - hold: [up]
        seconds: 0.1
        status: running
        memory: {rows: FF FF FF FF FF FF FF FF FD FF}

  - id: hw-matrix-columns
    says: Each key of a row has its own bit.
    explains: [matrix, keyboard, function-keys, stop, reset, editor]
    roms: [1.2, 2.2]
    steps:
      - call: *scan
        seconds: 0.5
        status: running
      - hold: [b]
        seconds: 0.1
        status: running
        memory: {rows: FF FF FF FF FF FF FE FF FF FF}
      - hold: [c]
        seconds: 0.1
        status: running
        memory: {rows: FF FF FF FF FF FF FD FF FF FF}
      - hold: [x]
        seconds: 0.1
        status: running
        memory: {rows: FF FF FF FF FF FF FB FF FF FF}
      - hold: [shift]
        seconds: 0.1
        status: running
        memory: {rows: FF FF FF FF FF FF F7 FF FF FF}
      - hold: [n]
        seconds: 0.1
        status: running
        memory: {rows: FF FF FF FF FF FF EF FF FF FF}
      - hold: [lock]
        seconds: 0.1
        status: running
        memory: {rows: FF FF FF FF FF FF DF FF FF FF}
      - hold: [y]
        seconds: 0.1
        status: running
        memory: {rows: FF FF FF FF FF FF BF FF FF FF}
      - hold: [v]
        seconds: 0.1
        status: running
        memory: {rows: FF FF FF FF FF FF 7F FF FF FF}

  - id: hw-matrix-several
    says: Keys that are down together all show, until they are released.
    explains: [matrix, keyboard, function-keys, stop, reset, editor]
    roms: [1.2, 2.2]
    steps:
      - call: *scan
        seconds: 0.5
        status: running
      - hold: [a, s, space]
        seconds: 0.1
        status: running
        memory: {rows: FF FF FF FF BB FF FF DF FF FF}
      - hold: []
        seconds: 0.1
        status: running
        memory: {rows: FF FF FF FF FF FF FF FF FF FF}

  - id: hw-matrix-ghost
    says: 'The keys have no diodes, so three corners of a rectangle show the fourth: A, D and E add Q.'
    explains: []
    roms: [1.2, 2.2]
    steps:
      - call: *scan
        seconds: 0.5
        status: running
      - hold: [a, d, e]
        seconds: 0.1
        status: running
        memory: {rows: FF FF BD FF BD FF FF FF FF FF}

  - id: hw-matrix-joystick
    says: Row 9 is the second joystick.
    explains: [keyboard]
    roms: [1.2, 2.2]
    steps:
      - call: *scan
        seconds: 0.5
        status: running
      - hold: [fire2, left2]
        seconds: 0.1
        status: running
        memory: {rows: FF FF FF FF FF FF FF FF FF B7}

  - id: hw-matrix-slot-bits
    says: Bits 7-6 of port 3 have no part in choosing the row.
    explains: []
    roms: [1.2, 2.2]
    steps:
      - call: |
          DI
          again: LD A,0C4h
          OUT (3),A
          IN A,(58h)
          LD (row),A
          JR again
          row: DB 0
        seconds: 0.5
        status: running
      - hold: [a]
        seconds: 0.1
        status: running
        memory: {row: BF}
