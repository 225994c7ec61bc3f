machine: homelab4
title: Memory and start-up
section: The machine
intro: |
  Every IN or OUT chooses one of two pages. Page 1 has the keyboard and the screen.
scenarios:
  - id: hl4-map-rom
    says: >-
      The ROM and the RAM below 8000h are on both pages. With 64k, page 0 has RAM to its end. Page 1 then has
      another 16k at 8000h. On page 1 the keyboard is at E000h and the screen at F000h.
    claims: [hl4-map-rom, hl4-map-64k-page0, hl4-map-64k-page1, hl4-map-io]
    steps:
      - enter: 'POKE $7000,1:POKE $8000,2:POKE 98304,3:POKE $E000,4:?PEEK(94208);PEEK($8000);PEEK(98304);PEEK($E000);PEEK(122880);PEEK(126985)'
        output: [' 1 2 3 4 255 72']
      - enter: 'A=PEEK($2000):POKE $2000,A+1:?PEEK($2000)=A;PEEK($2001)=PEEK(73729)'
        output: [' 1 1']
        recorded:
          4.1: {variables: {A: '0'}}

  - id: hl4-map-16k
    says: With 16k the pages are the same, and have nothing from 8000h to DFFFh.
    claims: [hl4-map-16k]
    board: 16k
    steps:
      - enter: 'POKE $8000,2:POKE $DFFF,2:?PEEK($8000);PEEK($DFFF);PEEK($F809);PEEK(129033)'
        output: [' 255 255 72 72']

  - id: hl4-paging
    says: >-
      Bit 7 of the port of any IN or OUT is the page. 0533h goes to page 1 on a small stack below 402Ch, and 05BEh
      comes back.
    claims: [hl4-paging, hl4-paging-routines]
    steps:
      - code: |
          LD HL,0F809h
          IN A,(0C0h)
          LD B,(HL)
          OUT (40h),A
          LD C,(HL)
          LD (7100h),BC
          CALL 533h
          LD A,(0F809h)
          LD (7102h),A
          LD (7103h),SP
          CALL 5BEh
          RET
        enter: CALL $7000
        memory: {7100h: 00 48 48 2c 40}

  - id: hl4-reset-nmi
    says: >-
      RESET is an NMI, whose routine jumps to 0. The program outlives it if its pointers make sense. The end of RAM
      is found without harm to it, and noted at 4016h. 4000h to 4015h are set anew, 400Ah to 1 for 64 columns or 2
      for 32.
    claims: [hl4-reset-nmi, hl4-reset-keeps, hl4-init-memory, hl4-init-variables]
    program: |
      10 ?A
    steps:
      - enter: 'A=5:HM=$6000:POKE $7000,9:POKE $4000,0,0'
      - reset: true
        memory: {4000h: 7c 15, 400Ah: '01', HM: ff ff, 7000h: '09'}
        screen: {1: '         HomeLab 4'}
        recorded:
          4.1: {output: ["\x0C         HomeLab 4", '']}
      - enter: GOTO 10
        output: [' 5']
      - poke: {PROGRAM_END: 00 70}
        wait: 0.1
      - reset: true
        stored: '80'
        recorded:
          4.1:
            output:
              - "\x0C         HomeLab 4"
              - ''
              - "\x0C         HomeLab 4"
              - ''
              - "\x05 48883 bájt szabad memória"
              - '   HomeLab BASIC rev.4.1'
              - ''

  - id: hl4-reset-checks-each-mark
    says: A warm start wants the marks after the last line, the program and the variables.
    steps:
      - enter: ['10 END', 'POKE PEEK(16410)+256*PEEK(16411),0:CALL $79']
        stored: '80'
        recorded:
          4.1:
            output:
              - "\x0C         HomeLab 4"
              - ''
              - "\x05 48865 bájt szabad memória"
              - '   HomeLab BASIC rev.4.1'
              - ''
      - enter: ['10 END', EDIT 1, 'POKE PEEK(16408)+256*PEEK(16409),0:CALL $79', '?PRG']
        stored: 7fff 91 3a a8 de 60 80
        recorded:
          4.1:
            output:
              - ''
              - 'Változók törölve!'
              - Ok
              - "\x0C         HomeLab 4"
              - ''
              - "\x05 48865 bájt szabad memória"
              - '   HomeLab BASIC rev.4.1'
              - ''
              - ''
              - Ok
              - ' 0'

  - id: hl4-init-extension
    says: >-
      Start-up goes on at 2000h because the byte there is 0. Without BASIC it would go to the monitor. Without that
      extension, its words are unknown and errors are in English.
    claims: [hl4-init-extension, hl4-basic-8k]
    note: The dump has the extension, so this enters the 8k BASIC by its own start at 1D4Dh.
    steps:
      - enter: '?PEEK($2000)'
        output: [' 0']
      - enter: [CALL $1D4D, '?1/0']
        output: "\nOk\n\n/0 error!"
      - enter: '10 REPEAT'
        stored: 000a 52 45 60 7fff 91 3a a8 31 84 30 60 80
      - enter: RUN
        recorded:
          4.1: {output: "\nSn error!\n 10 RE"}
      - enter: ['10 ?SIN(0);"a":?MIN', LIST 10, RUN]
        recorded:
          4.1: {output: ['', ' 10  Print sin(0);"a": Print MI', '', Ok, ' 0a', ' 0']}

  - id: hl4-layout
    says: >-
      Above the system variables and the buffer at 4060h come, from 40A0h, program, variables, strings, free room
      and the stack. The program begins at the address in 4030h; 4018h, 401Ah and 401Ch have the ends of it, of the
      variables and of the strings. The table has the variables as they were made, and 60h after them. A number is
      two bytes of name, the second 5Fh if there is no letter, and four of value. A string is its name with 32
      added, a length and an address. An array is its name with 64 off the second byte, a link, two bounds, and the
      elements with the first subscript fastest. The four bytes are the exponent, and the high, low and middle byte
      of the mantissa. The top bit is the sign, and zero is all zeros. PI has the exponent 82h and the mantissa
      490FDBh, and .1 has 7Dh and 4CCCCDh.
    claims:
      - hl4-layout
      - hl4-layout-pointers
      - hl4-table-order
      - hl4-table-real
      - hl4-table-string
      - hl4-table-array
      - hl4-float-format
      - hl4-float-examples
    steps:
      - enter: ['1 A=PI:BC$="H"+"I":DIM D(1,1):D(1,0)=-.1', RUN]
        memory:
          PROGRAM_START: a0 40
          PROGRAM_END: ca 40 ec 40 f0 40
          40CAh: 80 41 5f 82 49 db 0f 62 43 02 ed 40 44 1f 12 00 01 01 00000000 7d cc cd cc 00000000 00000000 60 "HI"
        recorded:
          4.1: {variables: {A: '3.14159', BC$: HI, 'D(1,0)': '-.1'}}

  - id: hl4-video-layout
    says: The screen is 64 addresses a row from F800h, and again from F000h.
    claims: [hl4-video-layout]
    steps:
      - enter: 'POKE 65536+63488+64*20+2,65:POKE 65536+61440+64*21,66'
        screen: {21: '  A', 22: B}

  - id: hl4-video-32
    says: With 32 columns, two addresses are one cell.
    claims: [hl4-video-32]
    board: 16k-32col
    steps:
      - enter: 'POKE $FD03,65:?PEEK($FD02);PEEK($400A)'
        output: [' 65 2']
        screen: {21: ' A'}
        recorded:
          4.1: {colours: {columns: 32}}

  - id: hl4-video-sync
    says: >-
      Bit 0 of E802h is set in the blank, which lasts 4 ms from the return of 00F6h. The processor never waits for
      screen RAM; it is the picture that suffers.
    claims: [hl4-video-sync, hl4-video-priority]
    note: A turn of the loop writes to the screen and takes 48 T-states, and 4.1 ms are 256 of them. The flicker is not emulated.
    steps:
      - code: |
          CALL 533h
          LD HL,0
          CALL 0F6h
          loop: LD (0FFFFh),A
          INC HL
          LD A,(0E802h)
          RRA
          JR C,loop
          LD (7100h),HL
          CALL 5BEh
          RET
        enter: 'CALL $7000:A=PEEK($7100)+256*PEEK($7101):?A>252 AND A<258'
        output: [' 1']
        recorded:
          4.1: {variables: {A: '256'}, picture: d8558def5d93c536}

  - id: hl4-keyboard-matrix
    says: A key that is down is a 0 in the low four bits of its row, from E800h on and again every 32 bytes.
    claims: [hl4-keyboard-matrix]
    steps:
      - hold: [b]
        enter: '?PEEK(124936) AND 15;PEEK(124968) AND 15;PEEK(124937) AND 15'
        output: [' 7 7 15']
