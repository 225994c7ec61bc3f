machine: tvc
title: Errata of the machine-code interface
section: Errata
intro: |
  These are the places where ROM 2.2 does not do what the manuals of 2.0 promise to machine code.
alike: {2.1: 2.2}
scenarios:
  - id: erratum-fcmp-loses-flags
    erratum: fcmp-loses-flags
    says: FCMP and $CMP should return their result in the flags, but RST 18h changes those. Only A can be used.
    claims: [routine-fcmp, routine-str-cmp]
    steps:
      - push: [1, 1]
        call: CALC FCMP
        registers: {A: 0, ZF: 1}
        recorded:
          2.2: {registers: {ZF: 0}}
      - push: [0, 1]
        call: CALC FCMP
        registers: {SF: 1}
        recorded:
          2.2: {registers: {SF: 0}}
      - push: ['"a"', '"a"']
        call: CALC $CMP
        registers: {A: 0, ZF: 1}
        recorded:
          2.2: {registers: {ZF: 0}}

  - id: erratum-fzero-loses-flags
    erratum: fzero-loses-flags
    says: FZERO should set Z for a zero, but only A tells.
    claims: [routine-fzero]
    steps:
      - push: [0]
        call: CALC FZERO
        registers: {A: 0, ZF: 1}
        recorded:
          2.2: {registers: {ZF: 0}}

  - id: erratum-fnorm-shifts-right-once
    erratum: fnorm-shifts-right-once
    says: FNORM should bring a first digit in place 2 to place 4, but shifts it only to place 3.
    claims: [routine-fnorm]
    steps:
      - push: [bytes 09 00 00 00 00 00 50 12 40]
        call: CALC FNORM
        stack: [125]
        recorded:
          2.2: {stack: [bytes 09 00 00 00 00 00 25 01 41]}

  - id: erratum-get-loses-flags
    erratum: get-loses-flags
    says: GET should set Z and clear the carry for a colon, but only A tells.
    claims: [routine-get]
    steps:
      - call: |
          EXX
          LD HL,text
          EXX
          CALC GET
          RET
          text: TOKENS ":"
        registers: {A: 0FDh, ZF: 1, CF: 0}
        recorded:
          2.2: {registers: {CF: 1, ZF: 0}}

  - id: erratum-arithmetic-loses-flags
    erratum: arithmetic-loses-flags
    says: FADD, FSUB, FMULT and FDIV should keep the flags, but keep only A.
    claims: [routine-fadd, routine-fsub, routine-fmult, routine-fdiv]
    steps:
      - push: [6, 3]
        call: CALC FADD
        keeps: [AF]
        recorded:
          2.2: {registers: {AF: 0A145h}}
      - push: [6, 3]
        call: CALC FSUB
        keeps: [AF]
        recorded:
          2.2: {registers: {AF: 0A105h}}
      - push: [6, 3]
        call: CALC FMULT
        keeps: [AF]
        recorded:
          2.2: {registers: {AF: 0A105h}}
      - push: [6, 3]
        call: CALC FDIV
        keeps: [SF, ZF, PF]
        recorded:
          2.2: {registers: {SF: 0}}

  - id: erratum-fout-changes-number
    erratum: fout-changes-number
    says: FOUT should leave its number as it is, but rounds it and drops its sign.
    claims: [routine-fout]
    steps:
      - push: [-1.23456789067]
        call: CALC FOUT
        stack: [-1.23456789067]
        recorded:
          2.2: {stack: ['1.234567891']}

  - id: erratum-fcpl-is-one-more
    erratum: fcpl-is-one-more
    says: By the English manual FCPL takes each digit from 9. It gives one more, the ten's complement that its name promises.
    claims: [routine-fcpl]
    steps:
      - push: [1]
        call: CALC FCPL
        stack: [bytes 09 99 99 99 99 99 89 99 40]
        recorded:
          2.2: {stack: [bytes 09 00 00 00 00 00 90 99 40]}

  - id: erratum-prndef-cannot-drop
    erratum: prndef-cannot-drop
    says: By the English manual nothing is printed if PRNDEF or SERDEF returns FFh in C. The FFh is printed, as the Hungarian manual has it.
    claims: [hook-prndef, hook-serdef]
    cards: [serial]
    steps:
      - code: |
          ORG PRNDEF
          LD C,0FFh
          RET
          LD C,0FFh           ; SERDEF
          RET
        enter: 'LPRINT "x";:PRINT #6:"x";'
        printer: ''
        serial: ''
        recorded:
          2.2: {printer: "\uE0FF", serial: "\uE0FF"}

  - id: erratum-fkey-length-wraps
    erratum: fkey-length-wraps
    says: A length of 255, which the manuals suggest for reading a function key, should be error 228. It is taken and the key is lost; a length of 200 serves instead.
    claims: [fkey-driver]
    steps:
      - enter: FKEY 7,"abc"
      - call: |
          LD C,7
          LD DE,long
          OS 14h
          EX DE,HL
          LD B,(HL)           ; the length of the key's string
          RET
          long: DB 255
        registers: {A: 0E4h, B: 3}
        recorded:
          2.2: {registers: {A: 00h, B: 0FFh}}

  - id: erratum-reset-keeps-restart
    erratum: reset-keeps-restart
    says: A jump to RESET should clear RESTART, so that BASIC starts cold. It leaves RESTART alone, and BASIC keeps its program.
    claims: [reset-entry]
    undumped: 2.0
    program: 10 X=USR(1835)
    steps:
      - enter: RUN
        status: waiting
        stored: '00'
        recorded:
          2.2: {status: prompt, stored: '0f 0a 00 58 9a 55 53 52 96 31 38 33 35 95 ff 00'}

  - id: erratum-spare-bytes-used
    erratum: spare-bytes-used
    says: The seven bytes after VERSION should be free, but a command changes the first two.
    claims: [spare-bytes]
    undumped: 2.0
    steps:
      - poke: {VERSION+1: '"unused."'}
        enter: PRINT
        memory: {VERSION+1: '"unused."'}
        recorded:
          2.2: {output: [''], memory: {'VERSION+1': '00 00 75 73 65 64 2e'}}
