machine: homelab4
title: Machine code
section: The machine
intro: |
  The manual publishes vectors and entry points for machine code.
scenarios:
  - id: hl4-call
    says: >-
      CALL runs the code at each address of a list, which may be computed. That code must keep only IY, and ends
      with RET.
    claims: [hl4-call, hl4-call-registers]
    steps:
      - code: |
          LD HL,7100h
          INC (HL)
          LD BC,0
          LD DE,0
          LD IX,0
          EXX
          LD DE,0
          RET
        enter: 'A=$7000:CALL A,A+0:?PEEK($7100)'
        output: [' 2']
        recorded:
          4.1: {variables: {A: '28672'}}

  - id: hl4-usr
    says: >-
      USR passes its argument in HL to the address at 4000h, and HL is its result. Before that address is set, USR
      is an error.
    claims: [hl4-usr, hl4-usr-unset]
    steps:
      - enter: '?USR(1)'
        error: US
        recorded:
          4.1: {output: ['', 'Hivatkozás nemlétezö sorra!']}
      - code: |
          ADD HL,HL
          RET
        enter: 'POKE 16384,0,$70:?USR(21);USR(-300)'
        output: [' 42-600']

  - id: hl4-call-stack
    says: >-
      Below the return address of a CALL lies the place in the BASIC text. 10CDh computes an expression there, 1FC9h
      an integer, and 1570h raises SN.
    claims: [hl4-call-stack, hl4-expression-entries]
    steps:
      - code: |
          POP BC
          POP DE
          PUSH BC
          INC DE
          CALL 1FC9h
          LD (7100h),HL
          INC DE
          CALL 10CDh
          LD A,B
          LD (7102h),A
          JP 1570h
        enter: 'CALL $7000;6*7;"a"'
        error: SN
        memory: {7100h: 2a 00 ff}
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}

  - id: hl4-print-vector
    says: For a device above 1, PRINT# goes to the address at 4010h, with the device in A and the text at DE.
    claims: [hl4-print-vector]
    steps:
      - code: |
          LD (7100h),A
          LD A,(DE)
          LD (7101h),A
          INC DE
          RET
        enter: 'POKE $4010,0,$70:?#5;:?1'
        output: [' 1']
        memory: {7100h: 05 ";"}

  - id: hl4-input-and-tape-vectors
    says: INPUT# goes through 400Eh, and the tape commands through 4050h with their number in C.
    steps:
      - code: |
          LD (7100h),A
          LD A,C
          LD (7101h),A
          JP 1570h
        enter: 'POKE $400E,0,$70:POKE $4050,0,$70:INPUT#3'
        memory: {7100h: '03'}
        recorded:
          4.1: {error: {name: SN, line: 32767}, output: ['', 'Értelmetlen!']}
      - enter: 'ESAVE 4,"A"'
        memory: {7100h: 04 01}
        recorded:
          4.1: {error: {name: SN, line: 32767}, output: ['', 'Értelmetlen!']}
      - enter: 'ELOAD 4,"A"'
        memory: {7100h: 04 02}
        recorded:
          4.1: {error: {name: SN, line: 32767}, output: ['', 'Értelmetlen!']}
      - enter: 'MERGE 4,"A"'
        memory: {7100h: 04 03}
        recorded:
          4.1: {error: {name: SN, line: 32767}, output: ['', 'Értelmetlen!']}
      - enter: 'VERIFY 4,"A"'
        memory: {7100h: 04 04}
        recorded:
          4.1: {error: {name: SN, line: 32767}, output: ['', 'Értelmetlen!']}

  - id: hl4-arithmetic-entries
    says: >-
      Published addresses compute with two accumulators: S in DE and HL, and P at 401Eh.
    claims: [hl4-arithmetic-entries]
    steps:
      - code: |
          LD HL,6
          CALL 63Ah
          LD DE,8240h
          LD HL,0
          CALL 7CBh
          LD DE,8100h
          LD HL,0
          CALL 713h
          CALL 726h
          CALL 994h
          CALL 9E6h
          LD (7100h),HL
          RET
        enter: CALL $7000
        memory: {7100h: 11 00}

  - id: hl4-output-buffer
    says: >-
      0284h collects characters, and shows them when 64 are there or at a code below 10h. 0277h puts the cursor,
      which is kept at 4014h, on the address in HL.
    claims: [hl4-output-buffer, hl4-output-cursor]
    steps:
      - code: |
          LD HL,0FD00h
          CALL 277h
          LD A,'x'
          CALL 284h
          CALL look
          LD (7100h),A
          XOR A
          CALL 284h
          CALL look
          LD (7101h),A
          LD HL,(CURSOR)
          LD (7102h),HL
          RET
          look: OUT (0FFh),A
          LD A,(0FD00h)
          OUT (7Fh),A
          RET
        enter: CALL $7000
        memory: {7100h: 00 "x" 01 fd}
        recorded:
          4.1: {output: x}

  - id: hl4-keyboard-routine
    says: >-
      035Bh gives the key that is down, or 0; with F1 or F2 it goes through the address at 4006h.
    claims: [hl4-keyboard-routine]
    steps:
      - code: |
          CALL 35Bh
          LD (7100h),A
          RET
          ORG 7010h
          LD A,99
          RET
        enter: CALL $7000
        memory: {7100h: '00'}
      - hold: [b]
        enter: CALL $7000
        memory: {7100h: '"B"'}
      - hold: [b, f1]
        enter: 'POKE $4006,$10,$70:CALL $7000'
        memory: {7100h: '63'}

  - id: hl4-line-routine
    says: >-
      0546h reads a line with the editor, whose characters RST 10h then gives, and 0 after them. In such a line
      03E9h passes spaces, 03F0h and 01DCh read hex, and 0E6Eh reads decimal.
    claims: [hl4-line-routine, hl4-parse-routines]
    steps:
      - code: |
          CALL 546h
          CALL 3F0h
          LD (7100h),A
          LD B,8
          CALL 1DCh
          LD (7101h),HL
          CALL 0E6Eh
          LD (7103h),HL
          CALL 3E9h
          RST 10h
          LD (7105h),A
          RST 10h
          LD (7106h),A
          RET
        enter: [CALL $7000, '1F ABCD 300  z']
        memory: {7100h: 1f cd ab 2c 01 "z" 00}
        recorded:
          4.1: {output: [Ok]}

  - id: hl4-print-routines
    says: >-
      01A0h and 01A5h print DE and A in hex, 1538h prints E characters at HL, and 0188h message number B.
    claims: [hl4-print-routines]
    steps:
      - code: |
          LD DE,12ABh
          CALL 1A0h
          LD A,0CDh
          CALL 1A5h
          LD HL,text+1
          LD E,1
          CALL 1538h
          LD HL,text
          LD BC,200h
          JP 188h
          text: DB 0FFh,"a",0E2h,"c",0E4h
        enter: CALL $7000
        output: '12ABCDacd'

  - id: hl4-rst-vectors
    says: >-
      RST 08h, 18h, 28h, 30h and 38h save HL and go to the addresses at 400Ch, 4002h, 4004h, 4043h and 403Fh. RST
      20h takes the byte at DE and moves on. IY stays 4000h.
    claims: [hl4-rst-vectors, hl4-rst-fetch]
    steps:
      - code: |
          LD HL,count
          LD (400Ch),HL
          LD (4002h),HL
          LD (4004h),HL
          LD (4043h),HL
          LD (403Fh),HL
          LD HL,0
          RST 8
          RST 18h
          RST 28h
          RST 30h
          RST 38h
          LD (7100h),HL
          LD DE,7100h
          RST 20h
          LD (7102h),A
          LD (7103h),DE
          LD (7105h),IY
          JP 423h
          count: POP HL
          INC HL
          RET
        enter: CALL $7000
        memory: {7100h: 05 00 05 01 71 00 40}

  - id: hl4-tape-record
    says: >-
      A record is 256 zeros, A5h, a name closed by 0, address, length, data, their sum and a last byte. The highest
      bit of a byte comes first.
    claims: [hl4-tape-record, hl4-tape-bit-order]
    steps:
      - code: |
          LD BC,data
          LD HL,data+2
          LD DE,name
          CALL 7A3h
          RET
          ORG 7020h
          LD DE,name
          CALL 751h
          RET
          ORG 7030h
          LD DE,name
          CALL 61Fh
          LD (7100h),A
          XOR A
          CALL 67Ch
          CALL 67Ch
          LD (7101h),A
          RET
          ORG 7060h
          name: DB "N",0
          ORG 7080h
          data: DB 1,2
        enter: CALL $7000
        saved: [{name: N, bytes: 8070 0200 0102 03 00 00, buffered: false}]
      - enter: 'POKE $7080,0,0:CALL $7020'
        memory: {7080h: 01 02}
        recorded:
          4.1: {output: ['']}
      - enter: CALL $7030
        memory: {7100h: 00 02}
        recorded:
          4.1: {output: ['']}

  - id: hl4-tape-input
    says: >-
      The tape is heard in bit 0 of E883h, inverted, while the output bit is 1. Bit 7 of any address in the keyboard
      area sets that bit, which drives the speaker and the tape.
    claims: [hl4-tape-input, hl4-sound-bit]
    note: A spec has no signal and hears nothing, so this shows only the level of silence. The tests of the board play a signal and record one.
    steps:
      - enter: '?PEEK(125059) AND 1'
        output: [' 1']

  - id: hl4-pio-ports
    says: >-
      The PIO answers at 3Ch to 3Fh, and at every other port with bit 6 clear. Port A has the printer's data; port B
      has STROBE in bit 6 and BUSY in bit 7.
    claims: [hl4-pio-ports, hl4-printer-wiring]
    steps:
      - enter: 'POKE $3E,15:POKE $3F,$CF:POKE 3,$80:POKE $3D,$40:POKE $3C,65:POKE $11,0:POKE $7C,66:?PEEK($3C);PEEK($3D)'
        output: [' 65 0']
        printer: A

  - id: hl4-printer-routines
    says: >-
      0404h readies the PIO and turns output to the printer; 0429h prints one code, and converts tabs and accents.
    claims: [hl4-printer-routines]
    steps:
      - code: |
          CALL 404h
          LD A,'a'
          RST 28h
          LD A,14
          CALL 429h
          LD A,5Fh
          CALL 429h
          JP 423h
        enter: CALL $7000
        printer: a               O
