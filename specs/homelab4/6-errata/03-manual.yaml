machine: homelab4
title: 'Errata: the manual'
section: Errata
intro: |
  Here the manual and the ROM disagree. Each scenario states what the manual says, beside what the ROM does.
scenarios:
  - id: hl4-erratum-manual-array-needs-dim
    says: An array without DIM should be an error, but reads as 0, and an assignment makes it.
    claims: [hl4-array-needs-dim]
    erratum: manual-array-needs-dim
    steps:
      - enter: '?Q(3)'
        error: BS
        recorded:
          4.1: {error: none, output: [' 0']}
      - enter: Q(3)=1
        error: BS
        recorded:
          4.1: {error: none, variables: {'Q(3)': '1'}}

  - id: hl4-erratum-manual-no-let
    says: LET should be an error, but is taken for the name LE.
    claims: [hl4-no-let]
    erratum: manual-no-let
    steps:
      - enter: LET A=1
        error: SN
        recorded:
          4.1: {error: none, variables: {LE: '1'}}

  - id: hl4-erratum-manual-name-letters
    says: Accented letters should work in every name, but do only in those of simple numbers.
    claims: [hl4-name-letters]
    erratum: manual-name-letters
    steps:
      - enter: 'É=1:Ö=2:Ü=3:Ó=4:?É+Ö+Ü+Ó'
        output: [' 10']
      - enter: 'É$="A"'
        error: none
        recorded:
          4.1: {error: {name: SN, line: 32767}, output: ['', 'Értelmetlen!']}
      - enter: 'É(1)=1'
        error: none
        recorded:
          4.1:
            error: {name: SN, line: 32767}
            output: ['', 'Értelmetlen!']
            variables: {É: '1', Ó: '4', Ö: '2', Ü: '3'}

  - id: hl4-erratum-manual-next-no-name
    says: NEXT I should be refused at once, but is only when the loop is over.
    claims: [hl4-next-no-name]
    erratum: manual-next-no-name
    steps:
      - enter: 'FOR I=1 TO 3:NEXT I'
        error: SN
        variables: {I: '1'}
        recorded:
          4.1: {output: ['', 'Értelmetlen!'], variables: {I: '4'}}

  - id: hl4-erratum-manual-hex-last-four
    says: The last four hex digits should count, but letters after the fourth are dropped as those of a name.
    claims: [hl4-hex-last-four]
    erratum: manual-hex-last-four
    steps:
      - enter: '?HEX$($12345)'
        output: ['2345']
      - enter: '?HEX$($ABCDEF)'
        output: [CDEF]
        recorded:
          4.1: {output: [ABCD]}

  - id: hl4-erratum-manual-port-limit
    says: Ports should reach to 8191, but end at 4095.
    claims: [hl4-poke-port, hl4-peek-port]
    erratum: manual-port-limit
    steps:
      - enter: 'POKE 2,15:POKE 0,7:POKE 4096,9:?PEEK(0)'
        output: [' 9']
        recorded:
          4.1: {output: [' 7']}
      - enter: 'POKE 0,PEEK(4096)+1 AND 255:?PEEK(4096)=PEEK(0)'
        output: [' 1']
        recorded:
          4.1: {output: [' 0']}

  - id: hl4-erratum-manual-poke-page
    says: >-
      131072 should be an address of page 1, but the last is 131071.
    claims: [hl4-poke-page]
    erratum: manual-poke-page
    steps:
      - enter: 'POKE 131071,65'
        screen: {32: '                                                               A'}
      - enter: 'POKE 131072,65'
        error: none
        recorded:
          4.1: {error: {name: IQ, line: 32767}, output: ['', 'Nem értelmezhetö szám!']}

  - id: hl4-erratum-manual-beep
    says: A note's period should be its code, and a length 4 times its code less 32, but they are 32 and 4 less.
    claims: [hl4-beep-pitch, hl4-beep-rhythm]
    erratum: manual-beep
    steps:
      - enter: 'BEEP CHR$(35,100,32)'
        tones: [{pitch: 100, volume: 1, duration: 12}]
        recorded:
          4.1: {tones: [{pitch: 68, volume: 1, duration: 8}]}

  - id: hl4-erratum-manual-fra-negative
    says: FRA(-PI) should be negative, but is positive, as the definition demands.
    claims: [hl4-fra-negative]
    erratum: manual-fra-negative
    steps:
      - enter: '?FRA(-PI)'
        output: ['-.858407']
        recorded:
          4.1: {output: [' .858407']}

  - id: hl4-erratum-manual-val-blank
    says: VAL of spaces should be 0, but only that of the empty string is.
    claims: [hl4-val-blank]
    erratum: manual-val-blank
    steps:
      - enter: '?VAL(" ")'
        output: [' 0']
        recorded:
          4.1: {error: {name: SN, line: 32767}, output: ['', 'Értelmetlen!']}

  - id: hl4-erratum-manual-error-hungarian
    says: The messages should be spelt as in the manual, but four differ.
    claims: [hl4-error-hungarian]
    erratum: manual-error-hungarian
    steps:
      - enter: NEXT
        output: ['', 'Stack hiba!', '', Ok]
        recorded:
          4.1: {error: {name: PP, line: 32767}, output: ['', 'Stack-hiba!']}
      - enter: GOTO 1
        output: ['', 'Hivatkozás nem létező sorra!', '', Ok]
        recorded:
          4.1: {error: {name: US, line: 32767}, output: ['', 'Hivatkozás nemlétezö sorra!']}
      - enter: '?1E30*1E30'
        output: ['', 'Túl nagy szám!', '', Ok]
        recorded:
          4.1: {error: {name: OV, line: 32767}, output: ['', 'Tul nagy szám!']}
      - enter: A$=1
        output: ['', 'Rossz adattípus!', '', Ok]
        recorded:
          4.1:
            error: {name: TM, line: 32767}
            output: ['', 'Rossz adattipus!']
            variables: {A$: ''}

  - id: hl4-erratum-manual-restore-line
    says: RESTORE should go on to the next DATA from any number, but that line must exist.
    claims: [hl4-restore-line]
    erratum: manual-restore-line
    program: |
      10 DATA 1
      30 DATA 3
    steps:
      - enter: 'RESTORE 20:READ A:?A'
        output: [' 3']
        recorded:
          4.1: {error: {name: US, line: 32767}, output: ['', 'Hivatkozás nemlétezö sorra!']}

  - id: hl4-erratum-manual-verify-no-name
    says: A bare VERIFY should check the next record, but needs an empty name.
    claims: [hl4-verify-no-name]
    erratum: manual-verify-no-name
    program: |
      10 END
    steps:
      - enter: ['SAVE"A"', 'VERIFY""']
        error: none
        recorded:
          4.1:
            output: ['', Ok, '']
            saved:
              - {name: A, bytes: '16 40 97 00 ff ff ad 40 ae 40 af 40 35 40 42 67 0b 02 75 02 01 00 b4 02 ad 02 af 40 ff 7f a0 40 45 ef ff 00 00 a0 40 00 00 00 33 00 00 00 00 00 00 00 00 00 00 c0 f9 6b 20 18 05 00 00 00 00 00 2d 20 04 20 6b 20 3c 1c 00 00 00 00 00 00 53 41 56 45 22 41 22 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 60 00 0a 91 60 7f ff 91 3a 9f 22 41 22 60 f4 00 00'}
      - enter: VERIFY
        error: none
        recorded:
          4.1: {error: {name: SN, line: 32767}, output: ['', 'Értelmetlen!']}

  - id: hl4-erratum-manual-new
    says: NEW should undo everything, but CR, HM, the state of RND and double precision stay.
    claims: [hl4-new]
    erratum: manual-new
    steps:
      - enter: 'CR=2:HM=$7000:NEW'
        recorded:
          4.1:
            output:
              - "\x0C         HomeLab 4"
              - ''
              - "\x05 12006 bájt szabad memória"
              - '   HomeLab BASIC rev.4.1'
              - ''
      - enter: '?CR;HM'
        output: [' 0 65535']
        recorded:
          4.1: {output: [' 2 28672']}

  - id: hl4-erratum-manual-old-programs
    says: A program of the Homelab 2 should run, but that machine's screen at C001h is plain RAM here.
    claims: [hl4-old-programs]
    erratum: manual-old-programs
    steps:
      - enter: '?CHR$(12);:POKE 49153,65'
        screen: {1: A}
        recorded:
          4.1: {output: "\x0C", screen: {1: ''}}

  - id: hl4-erratum-manual-monitor-exit
    says: G0 should go back to BASIC, but 0 stands for the monitor's next address.
    claims: [hl4-monitor-exit]
    erratum: manual-monitor-exit
    steps:
      - code: |
          RET
        enter: ['A$=HEX$($7000):CALL 892', G0]
        status: prompt
        recorded:
          4.1: {status: waiting, output: ['']}
      - reset: true
        status: prompt
        recorded:
          4.1: {output: ["\x0C         HomeLab 4", ''], variables: {A$: '7000'}}

  - id: hl4-erratum-manual-monitor-save
    says: S should save its last address too, but stops before it.
    claims: [hl4-monitor-save]
    erratum: manual-monitor-save
    steps:
      - enter: 'POKE $7000,1,2:MON "S7000 7001 A":POKE $7000,0,0:LOAD"A"'
        memory: {7000h: 01 02}
        recorded:
          4.1:
            output: ['']
            saved: [{name: A, bytes: '00 70 01 00 01 01 00 00'}]
            memory: {7000h: '01 00'}

  - id: hl4-erratum-manual-monitor-compare
    says: C should compare its last address too, but stops before it.
    claims: [hl4-monitor-compare]
    erratum: manual-monitor-compare
    steps:
      - enter: 'POKE $7000,1,2:MON "C7000 7001 7100 "'
        output: "\t7000 01-00\t7001 02-00"
        recorded:
          4.1: {output: "\x097000 01-00"}

  - id: hl4-erratum-manual-assemble-spaces
    says: Spaces should not matter to the assembler, but one before a comma is refused.
    claims: [hl4-assemble-spaces]
    erratum: manual-assemble-spaces
    board: 16k
    steps:
      - enter: [EXT, ';7000    LD   A,B', 'LD A ,C']
        memory: {7000h: 78 79}
        recorded:
          4.1:
            status: waiting
            output: "\n\x09\x09\x09\n;7000   LD\x09A,B\n;7001  "
            memory: {7000h: '78 00'}

  - id: hl4-erratum-manual-double-available
    says: Double precision should just be there, but needs a CALL 12288 that the manual does not mention.
    claims: [hl4-double-available]
    erratum: manual-double-available
    steps:
      - enter: '!?1/4'
        output: [' .25']
        recorded:
          4.1: {error: {name: SN, line: 32767}, output: ['', 'Értelmetlen!']}

  - id: hl4-erratum-manual-double-format
    says: Doubles should end at 1E32, but have the range of ordinary numbers.
    claims: [hl4-double-format]
    erratum: manual-double-format
    steps:
      - enter: CALL 12288
      - enter: '!?1+1E-16-1>0'
        output: [' 1']
      - enter: '!?1E37'
        error: OV
        recorded:
          4.1: {error: none, output: [' 1E+37']}

  - id: hl4-erratum-manual-sound-routines
    says: A tone should be played by 1BE1h, but that routine is at 18E1h. The manual's scan may be at fault.
    claims: [hl4-sound-routines]
    erratum: manual-sound-routines
    steps:
      - code: |
          LD DE,tune
          JP 1BE7h
          tune: DB "#d "
          ORG 7020h
          LD A,50
          LD C,2
          JP 1BE1h
        enter: CALL $7000
        tones: [{pitch: 68, volume: 1, duration: 8}]
      - enter: CALL $7020
        seconds: 3
        tones: [{pitch: 50, volume: 1, duration: 2}]
        recorded:
          4.1: {error: {name: SN, line: 32767}, output: ["2\x01", 'Értelmetlen!'], tones: []}

  - id: hl4-erratum-manual-protect-flag
    says: Anything but 0 at 404Ch should make a program run for ever, but it is 0 that does.
    claims: [hl4-protect-flag]
    erratum: manual-protect-flag
    program: |
      10 ?1
    steps:
      - enter: 'POKE $404C,1'
        statements: 5
        status: running
        recorded:
          4.1: {status: prompt}

  - id: hl4-erratum-manual-system-variables
    says: The READ pointer should be at 4038h, but is at 4037h.
    claims: [hl4-system-variables]
    erratum: manual-system-variables
    program: |
      10 CR=7:?PEEK($402E);PEEK($404F);PEEK($4049)+256*PEEK($404A)=PEEK($4056)+256*PEEK($4057)
    steps:
      - enter: RUN
        output: [' 10 7 1']
      - enter: 'RESTORE:?HEX$(PEEK($4038)+256*PEEK($4039))'
        output: ['40A0']
        recorded:
          4.1: {output: ['0040']}

  - id: hl4-erratum-manual-tape-blocks
    says: A later block should need only a short leader and no name, but is missed without 128 zeros.
    claims: [hl4-tape-blocks]
    erratum: manual-tape-blocks
    tape: [{name: A, bytes: 0070 0100 07 07 01 0000000000000000 a5 0170 0100 08 08 00, buffered: false}]
    steps:
      - enter: LOAD
        seconds: 3
        status: prompt
        recorded:
          4.1: {status: running}

  - id: hl4-erratum-manual-tape-routines
    says: >-
      074Eh should load the next record whatever its name, but takes only one that has none.
    claims: [hl4-tape-routines]
    erratum: manual-tape-routines
    tape: [{name: N, bytes: 8070 0100 07 07 00, buffered: false}]
    steps:
      - code: |
          LD DE,name
          JP 751h
          name: DB "N",0
        enter: CALL $7000
        memory: {7080h: '07'}
        recorded:
          4.1: {output: ['']}
      - enter: CALL $74E
        seconds: 3
        status: prompt
        recorded:
          4.1: {status: running}

  - id: hl4-erratum-manual-keyboard-sync
    says: Keys should be readable only in the blank, but the ROM's own test for a break reads them at any time.
    claims: [hl4-keyboard-sync]
    erratum: manual-keyboard-sync
    note: The schematic shows no such gate, and the emulator follows it. No real machine was asked.
    steps:
      - code: |
          OUT (0FFh),A
          wait: LD A,(0E802h)
          RRA
          JR C,wait
          LD A,(0E808h)
          OUT (7Fh),A
          AND 15
          LD (7100h),A
          RET
        hold: [b]
        enter: 'CALL $7000:?PEEK($7100)=7'
        output: [' 0']
        recorded:
          4.1: {output: [' 1']}
