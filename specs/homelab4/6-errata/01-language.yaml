machine: homelab4
title: 'Errata: the language'
section: Errata
intro: |
  Faults of the interpreter. Each scenario states what should happen, beside what the ROM does.
scenarios:
  - id: hl4-erratum-list-range-from-screen
    says: A bare LIST should list all, but takes its range from the screen or from the ROM beyond it, and here hangs.
    erratum: list-range-from-screen
    steps:
      - enter: ['1 REMxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx', '?CUR 0,31']
      - enter: LIST
        seconds: 3
        status: prompt
        recorded:
          4.1: {status: running}

  - id: hl4-erratum-line-end-cell-hangs
    says: RETURN in a row with the cell 96 should enter a line, but hangs.
    erratum: line-end-cell-hangs
    steps:
      - enter: '?CHR$(96)'
        recorded:
          4.1: {output: ["\uE060"]}
      - press: '<up><up><up><return>'
        seconds: 2
        status: prompt
        recorded:
          4.1: {status: running}

  - id: hl4-erratum-array-size-wraps
    says: An array of 49152 bytes should be OM, but the check wraps and the machine crashes.
    erratum: array-size-wraps
    steps:
      - enter: 'DIM A(255,47)'
        error: OM
        seconds: 3
        recorded:
          4.1: {status: running}

  - id: hl4-erratum-hm-passes-for-frame
    says: NEXT without FOR should be PP, but HM= leaves its low byte on the stack, and 9Ah marks a loop.
    erratum: hm-passes-for-frame
    steps:
      - enter: 'HM=$759A:NEXT'
        error: PP
        recorded:
          4.1: {error: none}

  - id: hl4-erratum-input-device-crashes
    says: INPUT#1 should be US, as the manual has its vector start, but the vector is never set.
    claims: [hl4-input-vector]
    erratum: input-device-crashes
    steps:
      - enter: 'INPUT#1'
        error: US
        seconds: 3
        recorded:
          4.1: {status: running}

  - id: hl4-erratum-tape-device-restarts
    says: Device 1 should be the tape, but that is 0, and any other restarts the machine.
    claims: [hl4-merge-device]
    erratum: tape-device-restarts
    tape: [{name: A, program: 10 END}]
    steps:
      - enter: 'MERGE 1,"A"'
        output: "\n"
        recorded:
          4.1: {output: ["\x0C         HomeLab 4", '']}

  - id: hl4-erratum-assembler-bell-never-ends
    says: A bad instruction should ring the bell once, but with 64k it never stops.
    erratum: assembler-bell-never-ends
    steps:
      - enter: [EXT, ';7000 FOO']
        seconds: 9
        status: waiting
        recorded:
          4.1: {status: running}

  - id: hl4-erratum-negative-fre-hangs
    says: The argument of FRE should not matter, but a negative one shows the author's name and hangs.
    claims: [hl4-fre]
    erratum: negative-fre-hangs
    steps:
      - enter: '?FRE(0)=FRE(7)+6'
        output: [' 1']
      - enter: '?FRE(-1)'
        seconds: 2
        status: prompt
        recorded:
          4.1: {status: running}

  - id: hl4-erratum-delete-takes-next-line
    says: DELETE of a line that is not there should do nothing, but removes the next.
    erratum: delete-takes-next-line
    program: |
      10 A=1
      30 A=3
    steps:
      - enter: [DELETE 20, LIST 1-99]
        output: ['', Ok, '', ' 10 A=1', ' 30 A=3']
        recorded:
          4.1: {output: ['', Ok, '', ' 10 A=1']}

  - id: hl4-erratum-delete-line-96
    says: DELETE 96 should remove one line, but 96 is the code of a line's end, and the next goes too.
    erratum: delete-line-96
    program: |
      10 A=1
      96 A=3
      100 A=4
    steps:
      - enter: [DELETE 96, LIST 1-999]
        output: ['', Ok, '', ' 10 A=1', ' 100 A=4']
        recorded:
          4.1: {output: ['', Ok, '', ' 10 A=1']}

  - id: hl4-erratum-val-overwrites-output
    says: VAL should leave waiting output alone, but copies its argument over it.
    erratum: val-overwrites-output
    steps:
      - enter: '?"abcdef";VAL("12")'
        screen: {9: abcdef 12}
        recorded:
          4.1: {output: [abcdef 12], screen: {9: '12 def 12'}}

  - id: hl4-erratum-val-overwrites-strings
    says: VAL should leave the strings of its expression alone, but later ones overwrite them.
    erratum: val-overwrites-strings
    steps:
      - enter: ['A$="1"', '?(A$+"x")+STR$(VAL("5"))']
        output: ['', Ok, '1x 5']
        recorded:
          4.1: {output: ['', Ok, ' 5 5'], variables: {A$: '1'}}

  - id: hl4-erratum-val-error-refuses-strings
    says: A bad answer should only be asked for again, but after an error within VAL every string is TM.
    erratum: val-error-refuses-strings
    program: |
      10 INPUT A
      20 B$="OK"
    steps:
      - enter: RUN
        status: waiting
        recorded:
          4.1: {output: "?\x01"}
      - enter: ['VAL("1/0")', '0000000005']
        variables: {A: '5', B$: OK}
        recorded:
          4.1:
            error: {name: TM, line: 20}
            output: "\x05\x01\nRossz adattipus!\n\n 20 B$=\"OK\""
            variables: {B$: ''}

  - id: hl4-erratum-chr-overwritten
    says: CHR$ should keep its first codes, but a string in a later argument overwrites them.
    erratum: chr-overwritten
    steps:
      - enter: '?CHR$(65,LEN(STR$(77))+60)'
        output: ['A?']
        recorded:
          4.1: {output: [' ?']}

  - id: hl4-erratum-compaction-spoils-substrings
    says: Compacting should keep every string, but spoils parts that overlap.
    erratum: compaction-spoils-substrings
    program: |
      10 DIM A$(2):B$="0123456789"+"abcdefghij":A$(0)=LFT$(B$,3):A$(1)=MID$(B$,6,10):A$(2)=MID$(B$,3,5)
      20 C$="x"+"y":B$="":?A$(1)
    steps:
      - enter: RUN
        output: ['56789abcde']
        recorded:
          4.1:
            output: ['56xy9abcde']
            variables: {'A$(0)': '012', 'A$(1)': '56xy9abcde', 'A$(2)': '23456', B$: '', C$: xy}

  - id: hl4-erratum-page-moves-under-string
    says: A string that points into a later page should follow it when a command moves that page, but stays behind.
    erratum: page-moves-under-string
    steps:
      - enter: [EDIT 1, '10 A$="hello"', RUN, EDIT]
        recorded:
          4.1: {output: ['', 'Változók törölve!', Ok, '', Ok, '', Ok]}
      - enter: '?A$;"     "'
        output: ['hello     ']
        recorded:
          4.1: {output: ["\"\uE060\uE080\u240A     "], variables: {A$: "\"\uE060\uE080\x00\n"}}

  - id: hl4-erratum-dollar-at-refill
    says: With 32 columns a line should mean the same, but after a $ in the 55th place the rest is not tokenized.
    erratum: dollar-at-refill
    board: 64k-32col
    steps:
      - enter: ['10 ?"xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx";A$+"y"', RUN]
        error: none
        recorded:
          4.1:
            error: {name: SN, line: 10}
            output: "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\nÉrtelmetlen!\n\n 10  Print \"xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\";A$+\"Y\""
            colours: {columns: 32}

  - id: hl4-erratum-odd-quote-in-listing
    says: A quote in a remark should not matter to LIST, but turns the line ends after it into signs.
    erratum: odd-quote-in-listing
    steps:
      - enter: ['10 REM "', '20 A=1', LIST 1-99]
        output: ['', ' 10 Rem "', ' 20 A=1']
        recorded:
          4.1: {output: "\n 10 Rem \"\u2199 20 A=\uE0101\u2199\u2199Ok\uE010\u2199"}

  - id: hl4-erratum-character-after-function-dropped
    says: >-
      A space before a function's bracket should not matter, but whatever follows the name is taken for the bracket.
    erratum: character-after-function-dropped
    steps:
      - enter: '?SIN (1)'
        output: [' .841471']
        recorded:
          4.1: {error: {name: SN, line: 32767}, output: ['', 'Értelmetlen!']}
      - enter: '?SINX1)'
        error: SN
        recorded:
          4.1: {error: none, output: [' .841471']}

  - id: hl4-erratum-hex-leaves-printer
    says: HEX$ should not change where output goes, but turns it back to the screen.
    erratum: hex-leaves-printer
    steps:
      - enter: '?#1 HEX$(255);"x"'
        printer: [00FFx]
        recorded:
          4.1: {output: ['00FFx'], printer: ''}

  - id: hl4-erratum-restore-first-line
    says: RESTORE to the first line should always work, but fails once output has filled a row.
    erratum: restore-first-line
    program: |
      10 DATA 1
      20 ?STRING$(64,65):RESTORE 10:READ A
    steps:
      - enter: RUN
        error: none
        recorded:
          4.1:
            error: {name: SN, line: 20}
            output: "AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA\n\nÉrtelmetlen!\n\n 20  Print string$(64,65): Restore 10: Read A"
            variables: {A: '0'}

  - id: hl4-erratum-data-takes-whole-line
    says: A colon should end DATA, but the rest of the line is skipped, and READ stumbles over it.
    erratum: data-takes-whole-line
    program: |
      10 DATA 1:?5
      20 READ A,B
    steps:
      - enter: RUN
        error: {name: OD, line: 20}
        recorded:
          4.1:
            error: {name: SN, line: 20}
            output: "\nÉrtelmetlen!\n\n 20  Read A,B"
            variables: {A: '1', B: '0'}

  - id: hl4-erratum-poke-loses-page
    says: All values of a POKE should go to the same page, but those after the first may go to page 0.
    erratum: poke-loses-page
    steps:
      - enter: 'POKE 129664,65,66'
        screen: {11: AB}
        recorded:
          4.1: {screen: {11: A}}

  - id: hl4-erratum-first-bound-zero
    says: The elements of an array whose first bound is 0 should differ, but are all one.
    erratum: first-bound-zero
    steps:
      - enter: 'DIM A(0,5):A(0,1)=7:?A(0,4)'
        output: [' 0']
        recorded:
          4.1: {output: [' 7'], variables: {'A(0,0)': '7'}}

  - id: hl4-erratum-subscript-wraps
    says: A bound of 256 should be refused, but counts as 0.
    erratum: subscript-wraps
    steps:
      - enter: 'DIM A(256):A(1)=2'
        error: IQ
        recorded:
          4.1: {error: {name: BS, line: 32767}, output: ['', 'Rossz tömbindex!']}

  - id: hl4-erratum-if-takes-integer
    says: Any number but 0 should be true, but IF takes the integer part, of 16 bits.
    erratum: if-takes-integer
    steps:
      - enter: 'IF .5 THEN ?1''?2'
        output: [' 1']
        recorded:
          4.1: {output: [' 2']}
      - enter: 'IF 70000 THEN ?1'
        output: [' 1']
        recorded:
          4.1: {error: {name: IQ, line: 32767}, output: ['', 'Nem értelmezhetö szám!']}

  - id: hl4-erratum-loop-variable-moves
    says: NEXT should find its variable after a command of another length, but works on the old address.
    erratum: loop-variable-moves
    program: |
      10 FOR I=1 TO 3:A=0:?I:END
    steps:
      - enter: RUN 000010
        output: [' 1']
      - enter: NEXT
        output: [' 2']
        recorded:
          4.1: {output: [' 1'], variables: {A: '0', I: '1'}}
