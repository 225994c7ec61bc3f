machine: homelab4
title: Tape
section: The language
intro: |
  SAVE writes one block, from the system variables to the end of the program. The lab's tape keeps what is
  saved.
scenarios:
  - id: hl4-save
    says: SAVE records all from 4016h to the end of the program. All pages go to the tape and come back.
    claims: [hl4-save, hl4-edit-saved]
    program: |
      10 ?"zero"
      PAGE
      10 ?"one"
    steps:
      - enter: ['CR=5:SAVE"A":?"never"', 'CR=0:NEW', 'LOAD"A"']
        recorded:
          4.1:
            output:
              - ''
              - Ok
              - "\x0C         HomeLab 4"
              - ''
              - "\x05 48867 bájt szabad memória"
              - '   HomeLab BASIC rev.4.1'
              - ''
              - ''
              - Ok
              - ''
            saved:
              - {name: A, bytes: '16 40 b4 00 ff ff ca 40 cb 40 cc 40 20 83 00 00 0b 02 75 02 01 00 b4 02 ad 02 cc 40 ff 7f a0 40 45 ef ff 00 00 a0 40 00 00 00 33 00 00 00 00 00 00 00 00 00 00 c0 f9 6b 20 18 05 00 00 05 00 00 2d 20 04 20 6b 20 3c 1c 00 00 00 00 00 00 43 52 3d 35 3a 53 41 56 45 22 41 22 3a 3f 22 6e 65 76 65 72 22 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 60 00 0a a8 22 7a 65 72 6f 22 60 7f ff 91 3a 8a 87 35 3a 9f 22 41 22 3a a8 22 6e 65 76 65 72 22 60 80 00 0a a8 22 6f 6e 65 22 60 09 00 00'}
      - enter: '?CR:GOTO#1,10'
        output: [' 5', one]

  - id: hl4-load-name
    says: LOAD shows each name that it comes to, and reads the record that matches. Given no name, it reads the next.
    claims: [hl4-load-name, hl4-load-first]
    tape: [{name: ONE, program: 10 ?1}, {name: TWO, program: 10 ?2}, {name: THREE, program: 10 ?3}]
    steps:
      - enter: 'LOAD"TWO"'
        screen: {10: ONE, 11: TWO}
        recorded:
          4.1: {output: ['', '']}
      - enter: RUN
        output: [' 2']
      - enter: 'A=1:LOAD'
        variables: {A: null}
        recorded:
          4.1: {output: ['']}
      - enter: RUN
        output: [' 3']
      - enter: ['ELOAD 0,"O"', RUN]
        output: ['', '', Ok, ' 1']
      - enter: ['ESAVE 0,"X"', NEW, LOAD X, RUN]
        recorded:
          4.1:
            output:
              - ''
              - Ok
              - "\x0C         HomeLab 4"
              - ''
              - "\x05 48867 bájt szabad memória"
              - '   HomeLab BASIC rev.4.1'
              - ''
              - ''
              - Ok
              - ''
              - ''
              - ''
              - ''
              - Ok
              - ' 1'
            saved:
              - {name: X, bytes: '16 40 9a 00 ff ff b0 40 b1 40 b2 40 00 00 00 00 0b 02 75 02 01 00 b4 02 ad 02 b2 40 ff 7f a0 40 48 ef ff 00 00 a0 40 00 00 00 33 00 00 00 00 00 00 00 00 00 00 c0 ff 6b 20 18 05 00 00 00 00 00 2d 20 04 20 6b 20 3c 1c 00 00 00 00 00 00 45 53 41 56 45 20 30 2c 22 58 22 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 60 00 0a a8 31 60 7f ff 91 3a cc 30 2c 22 58 22 60 ab 00 00'}
      - enter: 'ESAVE 0;"X"'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}

  - id: hl4-load-last-row
    says: A name that is due in the bottom row is not shown properly.
    claims: [hl4-load-last-row]
    tape: [{name: ONE, program: 10 ?1}]
    steps:
      - press: '<clear>?CUR 0,29;<return>LOAD<return>'
        screen: {30: '', 31: Ok}
        recorded:
          4.1: {output: ['', Ok, '']}

  - id: hl4-load-error
    says: A wrong checksum is reported, and if the pointers are spoilt too, BASIC starts anew.
    claims: [hl4-load-error]
    tape: [{name: A, bytes: 0070 0100 07 08 00, buffered: false}, {name: B, bytes: 1840 0200 0070 00 00, buffered: false}]
    program: |
      10 ?1
    steps:
      - enter: 'LOAD"A"'
        output: ['', ' error!']
      - enter: RUN
        output: [' 1']
      - enter: 'LOAD"B"'
        stored: '80'
        recorded:
          4.1:
            output:
              - ''
              - ' error!'
              - "\x0C         HomeLab 4"
              - ''
              - "\x05 48869 bájt szabad memória"
              - '   HomeLab BASIC rev.4.1'
              - ''

  - id: hl4-merge
    says: MERGE adds a program from tape as a further page.
    claims: [hl4-merge]
    tape: [{name: OTHER, program: 10 ?"merged";PRG}]
    program: |
      10 ?"own"
    steps:
      - enter: 'A=1:MERGE"OTHER"'
        variables: {A: null}
        recorded:
          4.1: {output: ['']}
      - enter: RUN
        output: [own]
      - enter: 'GOTO#1,10'
        output: [merged 1]

  - id: hl4-merge-needs-basic
    says: MERGE refuses a record that does not begin at 4016h.
    tape: [{name: A, bytes: 0040 0100 07 07 00, buffered: false}, {name: B, bytes: 1670 0100 07 07 00, buffered: false}]
    steps:
      - enter: 'MERGE"A"'
        error: SN
        recorded:
          4.1: {output: ['', '', 'Értelmetlen!']}
      - enter: 'MERGE 0,"B"'
        error: SN
        recorded:
          4.1: {output: ['', '', 'Értelmetlen!']}

  - id: hl4-verify
    says: VERIFY says Ok if a record equals memory, be it BASIC or machine code, and SN if not.
    claims: [hl4-verify]
    tape: [{name: CODE, bytes: 0070 0200 0708 0f 00, buffered: false}]
    program: |
      10 ?1
    steps:
      - enter: ['SAVE"A"', 'VERIFY"A"']
        error: none
        recorded:
          4.1:
            output: ['', Ok, '', '']
            saved:
              - {name: A, bytes: '16 40 98 00 ff ff ae 40 af 40 b0 40 35 40 42 67 0b 02 75 02 01 00 b4 02 ad 02 b0 40 ff 7f a0 40 45 ef ff 00 00 a0 40 00 00 00 33 00 00 00 00 00 00 00 00 00 00 c0 f9 6b 20 18 05 00 00 00 00 00 2d 20 04 20 6b 20 3c 1c 00 00 00 00 00 00 53 41 56 45 22 41 22 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 60 00 0a a8 31 60 7f ff 91 3a 9f 22 41 22 60 40 00 00'}
      - enter: ['10 ?2', 'VERIFY"A"']
        error: SN
        recorded:
          4.1: {output: ['', '', '', 'Értelmetlen!']}
      - enter: 'POKE $7000,7,8:VERIFY"CODE"'
        error: none
        recorded:
          4.1: {output: ['']}
      - enter: 'POKE $7001,9:VERIFY 0,"CODE"'
        error: SN
        recorded:
          4.1: {output: ['', '', '', 'Értelmetlen!']}

  - id: hl4-autorun
    says: A program that was saved with 0 at 404Ch starts when it is loaded, and again when it ends.
    tape: [{name: A, program: '10 ?"up";', autostart: true}]
    steps:
      - enter: LOAD
        statements: 4
        status: running
        recorded:
          4.1: {output: "\n\nOkup\nOkup\nOkup\nOk"}

  - id: hl4-older-tokens
    says: Tapes of the Homelab 2 have other tokens for RETURN and NEW, which still work.
    program_bytes: 000a 94 "20:" a8 "2:" a5 60 0014 a8 "1:" 9e 60 80
    steps:
      - enter: RUN
        stored: '80'
        recorded:
          4.1:
            output:
              - ' 1'
              - ' 2'
              - "\x0C         HomeLab 4"
              - ''
              - "\x05 48869 bájt szabad memória"
              - '   HomeLab BASIC rev.4.1'
              - ''
