machine: tvc
title: 'RST 18h: digits'
section: Machine code
intro: |
  A number on the stack is nine bytes: 09h, twelve digits from the last pair to the first, a pair for
  overflow, and the sign with the exponent. The overflow digits are 2 and 3, and the number's own 4 to 15.
alike: {2.1: 2.2}
scenarios:
  - id: routine-getdig
    says: GETDIG, routine 33, reads digit B of the top number into A.
    claims: [routine-getdig]
    steps:
      - push: [1234.56789087]
        call: |
          LD B,4
          CALC GETDIG
        stack: [1234.56789087]
        registers: {A: 1, B: 4}
        keeps: [C, DE, HL, IX, HL', DE', B']
      - push: [1234.56789087]
        call: |
          LD B,5
          CALC GETDIG
        registers: {A: 2, B: 5}
      - push: [1234.56789087]
        call: |
          LD B,15
          CALC GETDIG
        registers: {A: 7, B: 15}
      - push: [1234.56789087]
        call: |
          LD B,3
          CALC GETDIG
        registers: {A: 0, B: 3}

  - id: routine-putdig
    says: PUTDIG, routine 34, writes A into digit B of the top number.
    claims: [routine-putdig]
    steps:
      - push: [1234]
        call: |
          LD A,9
          LD B,4
          CALC PUTDIG
        stack: [9234]
        registers: {B: 4}
        keeps: [C, DE, HL, IX, HL', DE', B']
      - push: [1234]
        call: |
          LD A,0
          LD B,5
          CALC PUTDIG
          LD A,7
          LD B,15
          CALC PUTDIG
        stack: [1034.00000007]

  - id: routine-fnorm
    says: FNORM, routine 35, shifts the digits until the first is digit 4, and mends the exponent.
    claims: [routine-fnorm]
    steps:
      - push: [bytes 09 00 00 00 50 12 00 00 42]
        call: CALC FNORM
        stack: [1.25]
        keeps: [IX, HL', DE', B']
      - push: [bytes 09 00 00 00 00 00 25 01 C0]
        call: CALC FNORM
        stack: [-12.5]
      - push: [1.25]
        call: CALC FNORM
        stack: [1.25]

  - id: routine-fzero
    says: FZERO, routine 36, clears the exponent of a number whose digits are all zero. A is then 0.
    claims: [routine-fzero]
    steps:
      - push: [bytes 09 00 00 00 00 00 00 00 C5]
        call: |
          CALC FZERO
          OR A
        stack: [0]
        registers: {ZF: 1}
        keeps: [IX, HL', DE', B']
      - push: [1E-64]
        call: |
          CALC FZERO
          OR A
        stack: [1E-64]
        registers: {ZF: 0}

  - id: routine-fcpl
    says: FCPL, routine 32, takes the ten's complement of the digits, the overflow digits included.
    claims: [routine-fcpl]
    steps:
      - push: [1.23456789012]
        call: CALC FCPL
        stack: [bytes 09 88 09 21 43 65 87 99 40]
        keeps: [IX, HL', DE', B']
      - push: [bytes 09 88 09 21 43 65 87 99 40]
        call: CALC FCPL
        stack: [1.23456789012]

  - id: routine-fout
    says: FOUT, routine 37, spells the top number, which stays. HL then points at a length byte and the text.
    claims: [routine-fout]
    steps:
      - push: [9, 12.5]
        call: |
          CALC FOUT
          LD DE,3000h
          LD BC,16
          LDIR
        stack: [9, 12.5]
        memory: {3000h: 04 "12.5"}
        keeps: [IX, HL', DE', B']
      - push: [1.5E-20]
        call: |
          CALC FOUT
          LD DE,3000h
          LD BC,16
          LDIR
        memory: {3000h: 07 "1.5E-20"}
