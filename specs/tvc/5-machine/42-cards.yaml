machine: tvc
title: Cards and the start of BASIC
section: System
intro: |
  A card whose ROM begins with the word MOPS has its name at C004h and the address of its set-up routine
  at C00Bh. Every reset calls that routine, which may tell BASIC through BASFLG how to start.
alike: {2.1: 2.2}
scenarios:
  - id: basflg-no-logo
    says: Bit 0 of BASFLG leaves out the logo, which would wait for a key.
    claims: [basflg-no-logo]
    note: This card takes BASFLG from 5000h, and notes WARM_FLAG and RESTART after it.
    roms: [2.1, 2.2]
    cards: &card
      - code: |
          DB "MOPS",4,"FLAG",0,0
          DW setup
          DB 0
          setup: LD A,(5000h)
          LD (BASFLG),A
          LD A,(WARM_FLAG)
          LD (5001h),A
          LD A,(RESTART)
          LD (5002h),A
          RET
    steps:
      - poke: {5000h: '01'}
        enter: &restart POKE 3763,0:X=USR(1835)
        status: prompt
        stated:
          2.1: {screen: {1: TV COMPUTER BASIC 2.1}}
          2.2: {screen: {1: TV COMPUTER BASIC 2.2}}
        recorded:
          2.1:
            output: [TV COMPUTER BASIC 2.1, Copyright 1987 VIDEOTON, '', '42155  bytes free', '']
          2.2:
            output: [TV COMPUTER BASIC 2.2, Copyright 1988 VIDEOTON, '', '42155  bytes free', '']

  - id: basflg-no-banner
    says: Bit 1 leaves out the sign-on.
    claims: [basflg-no-banner]
    cards: *card
    steps:
      - poke: {5000h: '02'}
        enter: *restart
        status: waiting
        recorded:
          2.2: {colours: {border: 1, mode: 4, palette: 1 68 84 81}}
      - press: ' '
        screen: {1: ok, 2: '', 3: ''}
        recorded:
          2.2: {colours: {border: 0, mode: 4, palette: 0 80 68 65}}

  - id: basflg-no-new
    says: Bit 2 keeps the program that lies at 19EFh. Without it the program is gone.
    claims: [basflg-no-new]
    cards: *card
    program: 10 PRINT "kept"
    steps:
      - poke: {5000h: '07'}
        enter: *restart
        output: ''
      - enter: RUN
        output: [kept]
      - poke: {5000h: '03'}
        enter: *restart
        stored: '00'

  - id: basflg-run
    says: Bit 3 runs that program, which takes bit 2 as well.
    claims: [basflg-run]
    cards: *card
    program: 10 PRINT "running"
    steps:
      - poke: {5000h: 0F}
        enter: *restart
        output: [running]
      - poke: {5000h: 0B}
        enter: *restart
        output: ''

  - id: card-knows-the-kind-of-reset
    says: While a card is set up, WARM_FLAG tells the system's kind of reset, and RESTART the application's.
    claims: [reset-cards]
    cards: *card
    steps:
      - enter: &kinds PRINT PEEK(20481)<>0;PEEK(20482)<>0
        output: [' 0  0 ']
      - reset: true
      - enter: *kinds
        output: ['-1 -1 ']
      - poke: {5000h: '03'}
        enter: *restart
      - enter: *kinds
        output: ['-1  0 ']

  - id: program-in-card
    says: A card can hand BASIC a program as a cartridge can, and 1.2 ignores that too.
    claims: [program-in-card]
    roms: [1.2, 2.2]
    cards:
      - code: |
          DB "MOPS",4,"AUTO",0,0
          DW setup
          DB 0
          setup: LD HL,program
          LD DE,PROGRAM_AREA
          LD BC,program_end-program
          LDIR
          LD A,1111b
          LD (BASFLG),A
          RET
        program: 10 PRINT "from the card"
    steps:
      - stated:
          1.2: {stored: '00', screen: {1: TV COMPUTER BASIC 1.2}}
          2.2: {screen: {1: from the card, 2: ok}}
