machine: tvc
title: Cartridges
section: System
intro: |
  A cartridge that begins with the word MOPS is started in place of BASIC, at C004h. It is entered with
  interrupts off and with the system ROM, not RAM, at 0000h.
alike: {2.1: 2.2}
scenarios:
  - id: cartridge-and-basic-start-each-other
    says: CENBLE decides whether a warm reset starts the cartridge or BASIC, and a cold reset always starts the cartridge.
    claims: [reset-cold, cenble, cenble-cold, cartridge-from-basic, reset-entry]
    roms: [2.1, 2.2]
    cartridge:
      code: |
        DB "MOPS"
        LD A,30h              ; RAM at 0000h
        OUT (2),A
        LD (P_SAVE),A
        XOR A
        LD (WARM_FLAG),A      ; the reset is over
        EI
        LD C,'C'
        OS 21h                ; print a C
        OS 91h                ; wait for a key
        LD A,1
        LD (CENBLE),A
        XOR A
        LD (RESTART),A        ; BASIC is to start cold
        JP RESET
    steps:
      - status: waiting
        output: C
      - reset: true
        output: C
        recorded:
          2.1: {status: waiting}
          2.2: {status: waiting}
      - press: x
        status: prompt
        stated:
          2.1: {screen: {1: TV COMPUTER BASIC 2.1}}
          2.2: {screen: {1: TV COMPUTER BASIC 2.2}}
        recorded:
          2.1:
            output: [TV COMPUTER BASIC 2.1, Copyright 1987 VIDEOTON, '', '42155  bytes free', '']
          2.2:
            output: [TV COMPUTER BASIC 2.2, Copyright 1988 VIDEOTON, '', '42155  bytes free', '']
      - reset: true
        status: prompt
        memory: {CENBLE: '01'}
      - enter: POKE 3765,0:X=USR(1835)
        status: waiting
        output: C
      - press: x
        recorded:
          2.1: {status: waiting, colours: {border: 1, mode: 4, palette: 1 68 84 81}}
          2.2: {status: waiting, colours: {border: 1, mode: 4, palette: 1 68 84 81}}
      - enter: POKE 2850,255
        memory: {CENBLE: '01'}
        recorded:
          2.1:
            output:
              - TV COMPUTER BASIC 2.1
              - Copyright 1987 VIDEOTON
              - ''
              - '42155  bytes free'
              - ''
              - ok
              - ok
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
          2.2:
            output:
              - TV COMPUTER BASIC 2.2
              - Copyright 1988 VIDEOTON
              - ''
              - '42155  bytes free'
              - ''
              - ok
              - ok
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
      - reset: true
        output: C
        memory: {CENBLE: '00'}
        recorded:
          2.1: {status: waiting}
          2.2: {status: waiting}

  - id: cartridge-goes-on-to-basic
    says: A cartridge reaches BASIC through the address 22 below DE, and is entered again at every reset. A jump to C30Dh enters it at C311h.
    claims: [cartridge-return, cartridge-entry]
    roms: [1.2, 2.1, 2.2]
    cartridge:
      code: |
        DB "MOPS"
        LD HL,5000h
        INC (HL)              ; count the entries
        LD HL,-22
        ADD HL,DE
        JP (HL)
        ORG 0C311h
        LD B,42
        LD A,30h              ; RAM at 0000h
        OUT (2),A
        JP (HL)
    steps:
      - status: prompt
        memory: {5000h: '01'}
        recorded:
          1.2:
            output: [TV COMPUTER BASIC 1.2, Copyright 1985 VIDEOTON, '', '42255  bytes free', '']
          2.1:
            output: [TV COMPUTER BASIC 2.1, Copyright 1987 VIDEOTON, '', '42155  bytes free', '']
          2.2:
            output: [TV COMPUTER BASIC 2.2, Copyright 1988 VIDEOTON, '', '42155  bytes free', '']
      - reset: true
        status: prompt
        memory: {5000h: '02'}
      - call: |
          DI
          LD HL,back
          JP 0C30Dh
          back: LD A,70h
          OUT (2),A
          EI
        registers: {B: 42}

  - id: program-in-cartridge
    says: A cartridge can copy a program to 19EFh and have BASIC run it. 1.2 starts as if nothing had happened.
    claims: [program-in-cartridge]
    roms: [1.2, 2.2]
    cartridge:
      code: |
        DB "MOPS"
        LD A,30h              ; RAM at 0000h
        OUT (2),A
        PUSH DE
        LD HL,program
        LD DE,PROGRAM_AREA
        LD BC,program_end-program
        LDIR
        LD A,1111b            ; no logo, no sign-on, no NEW, RUN
        LD (BASFLG),A
        POP DE
        LD A,20h
        OUT (2),A
        LD HL,-22
        ADD HL,DE
        JP (HL)
      program: 10 PRINT "from the cartridge"
    steps:
      - stated:
          1.2: {stored: '00', screen: {1: TV COMPUTER BASIC 1.2}}
          2.2: {output: [from the cartridge]}
        recorded:
          1.2:
            output: [TV COMPUTER BASIC 1.2, Copyright 1985 VIDEOTON, '', '42255  bytes free', '']
