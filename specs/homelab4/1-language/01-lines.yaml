machine: homelab4
title: 'Starting, and lines'
section: The language
intro: |
  A line that begins with a number is stored. Any other is stored too, as line 32767, and run at once.
scenarios:
  - id: hl4-boot-banner
    says: >-
      After power-on the screen names the machine, its free memory and the BASIC, and then says Ok. With 64k, 48883
      bytes are free.
    claims: [hl4-boot-banner, hl4-boot-free-64k]
    steps:
      - press: ''
        screen: {1: '         HomeLab 4', 3: ' 48883 bájt szabad memória', 4: '   HomeLab BASIC rev.4.1', 7: Ok}

  - id: hl4-boot-free-16k
    says: With 16k, 16115 bytes are free.
    claims: [hl4-boot-free-16k]
    board: 16k
    steps:
      - press: ''
        screen: {3: ' 16115 bájt szabad memória'}

  - id: hl4-boot-beep
    says: The bell sounds with the banner.
    claims: [hl4-boot-beep]
    steps:
      - enter: NEW
        output: ["\f         HomeLab 4", '', "\x05 48869 bájt szabad memória", '   HomeLab BASIC rev.4.1', '']

  - id: hl4-homelab-3
    says: The Homelab 3 has the same BASIC under an English banner.
    roms: [3.1]
    steps:
      - enter: '?1/3;SIN(1);HEX$(255)'
        output: [' .333333 .84147100FF']
        screen: {1: '         HomeLab 3', 3: ' 48883 bytes free computer', 4: '   HomeLab BASIC rev.3.1'}

  - id: hl4-stored-unchecked
    says: Nothing checks a line until it is run.
    claims: [hl4-stored-unchecked]
    steps:
      - enter: '10 ))('
        error: none
      - enter: RUN
        error: {name: SN, line: 10}
        recorded:
          4.1: {output: "\nÉrtelmetlen!\n\n 10 ))("}

  - id: hl4-direct-or-program
    says: Apart from CONT, whatever can be typed as a command can stand in a program, and the reverse.
    claims: [hl4-direct-or-program]
    program: |
      10 DATA 7
      20 LIST 10
    steps:
      - enter: 'READ A:FOR I=1 TO 2:?A*I:NEXT'
        output: [' 7', ' 14']
      - enter: RUN
        output: ['', ' 10  Data 7']

  - id: hl4-colon
    says: >-
      Statements share a line, with colons between them. ? is short for PRINT, and LIST spells it out. Punctuation
      inside quotes means nothing to BASIC.
    claims: [hl4-colon, hl4-question-mark, hl4-quotes]
    steps:
      - enter: ['10 A=1:?",;:?":?A', RUN]
        output: [',;:?', ' 1']
      - enter: LIST
        output: ['', ' 10 A=1: Print ",;:?": Print A']
        recorded:
          4.1: {variables: {A: '1'}}

  - id: hl4-apostrophe-skips
    says: Without IF or ON, an apostrophe ends what is run of a line. REM makes a remark of the rest of its line.
    claims: [hl4-apostrophe-skips, hl4-rem]
    program: |
      10 ?1'?2
      20 REM a:?3
      30 ?4
    steps:
      - enter: RUN
        output: [' 1', ' 4']

  - id: hl4-editing-lines
    says: >-
      Lines are kept in order. A new one replaces that of its number, a number alone removes it, and either clears
      the variables.
    steps:
      - enter: ['30 C=3', '10 A=1', '20 B=2', '10 A=11111', '30', '  15 REM', '25 ', LIST]
        output: ['', ' 10 A=11111', ' 15 Rem', ' 20 B=2', ' 25 ']
        record: [stored]
        recorded:
          4.1:
            stored: '00 0a 41 87 31 31 31 31 31 60 00 0f 89 60 00 14 42 87 32 60 00 19 60 7f ff 91 3a 98 60 80'
      - enter: [A=5, '40 END', '?A']
        output: ['', Ok, ' 0']
      - enter: ['32759 END', '0 END', '', LIST 32000-32759]
        output: ['', ' 32759  End ']
      - enter: '32760 END'
        error: IQ
        recorded:
          4.1: {output: ['Nem értelmezhetö szám!']}
      - enter: '99999 END'
        error: IQ
        recorded:
          4.1: {output: ['Nem értelmezhetö szám!']}

  - id: hl4-command-is-line-32767
    says: The latest command is kept as line 32767 behind an END, and variables and strings move with it.
    steps:
      - enter: '?1'
        stored: 7fff 91 3a a8 31 60 80
        recorded:
          4.1: {output: [' 1']}
      - enter:
          - 'A$="x"+"y":DIM B$(1,1),C(2):B$(1,1)=A$+"z":D=4:E$="lit"'
          - ''
          - '?A$;B$(1,1);D;E$;"                    "'
        variables: {A$: xy, 'B$(1,1)': xyz, D: '4', E$: lit}
        recorded:
          4.1: {output: ['', Ok, 'xyxyz 4lit                    ']}

  - id: hl4-list-range
    says: LIST shows all, one line, or a range that may be open at either end.
    claims: [hl4-list-range]
    program: |
      10 A=1
      20 A=2
      30 A=3
      300 A=4
    steps:
      - enter: LIST
        output: ['', ' 10 A=1', ' 20 A=2', ' 30 A=3', ' 300 A=4']
      - enter: LIST 20
        output: ['', ' 20 A=2']
      - enter: LIST 11-30
        output: ['', ' 20 A=2', ' 30 A=3']
      - enter: 'LIST 30-'
        output: ['', ' 30 A=3', ' 300 A=4']
      - enter: LIST -20
        output: ['', ' 10 A=1', ' 20 A=2']
      - enter: LIST 25
        output: "\n"

  - id: hl4-list-printer
    says: >-
      With # a listing goes to the printer.
    claims: [hl4-list-printer]
    program: |
      10 A=1
      20 A=2
    steps:
      - enter: 'LIST#20'
        printer: "\r 20 A=2\r\rOk\r"

  - id: hl4-delete-range
    says: DELETE takes a range as LIST does, and removes those lines. A bare DELETE leaves no line.
    claims: [hl4-delete-range, hl4-delete-all]
    program: |
      10 A=1
      20 A=2
      30 A=3
      40 A=4
      50 A=5
      60 A=6
      70 A=7
      300 A=8
      400 A=9
    steps:
      - enter: ['B=1:DELETE 20', DELETE 40-50, LIST 1-999]
        output: ['', Ok, '', Ok, '', ' 10 A=1', ' 30 A=3', ' 60 A=6', ' 70 A=7', ' 300 A=8', ' 400 A=9']
        variables: {B: null}
      - enter: [DELETE -10, 'DELETE 300-', LIST 1-999]
        output: ['', Ok, '', Ok, '', ' 30 A=3', ' 60 A=6', ' 70 A=7']
      - enter: [DELETE, LIST 1-999]
        output: ['', Ok, '']

  - id: hl4-run
    says: >-
      RUN begins with the lowest line, or with the one that it names. Variables are lost at RUN, and survive a GOTO.
      A program is over at END, or after its last line.
    claims: [hl4-run, hl4-run-clears, hl4-end]
    program: |
      10 ?A
      20 ?2:END
      30 ?3
    steps:
      - enter: 'A=7:GOTO 10'
        output: [' 7', ' 2']
      - enter: RUN
        output: [' 0', ' 2']
      - enter: RUN 30
        output: [' 3']

  - id: hl4-new-address
    says: After NEW with an address the program lies there, and SAVE keeps the room below it.
    claims: [hl4-new-address]
    steps:
      - enter: [NEW $4200, '10 ?PEEK($4100)', 'POKE $4100,77:SAVE"A"', NEW, 'POKE $4100,0:LOAD"A"']
        memory: {PROGRAM_START: 00 42, 4200h: 00 0a}
        recorded:
          4.1:
            output:
              - "\x0C         HomeLab 4"
              - ''
              - "\x05 48517 bájt szabad memória"
              - '   HomeLab BASIC rev.4.1'
              - ''
              - ''
              - Ok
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
              - {name: A, bytes: '16 40 08 02 ff ff 1e 42 1f 42 20 42 1a 87 00 00 0b 02 75 02 01 00 b4 02 ad 02 20 42 ff 7f 00 42 45 ef ff 00 00 00 42 00 00 00 33 00 00 00 00 00 00 00 00 00 00 00 fa 6b 20 18 05 00 00 00 00 00 2d 20 04 20 6b 20 3c 1c 00 00 00 00 00 00 50 4f 4b 45 20 24 34 31 30 30 2c 37 37 3a 53 41 56 45 22 41 22 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 60 7f ff 91 3a ca e2 34 32 30 30 60 80 60 7f ff 91 3a ca e2 34 32 30 30 60 61 64 20 6d 65 6d 7e 72 69 61 0d 20 20 20 48 6f 6d 65 4c 61 62 20 42 41 53 49 43 20 72 65 76 2e 34 2e 31 0d 0d 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 4d 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 0a a8 ba e2 34 31 30 30 29 60 7f ff 91 3a 9c e2 34 31 30 30 2c 37 37 3a 9f 22 41 22 60 1c 00 00'}
      - enter: RUN
        output: [' 77']

  - id: hl4-edit-pages
    says: >-
      Each page that EDIT goes to has a program of its own, for LIST and RUN. PRG tells the page, which is 0 at the
      start, and cannot be set. Asked for a page that is not there, EDIT opens the next free one, and the variables
      go. Going to a page that is there leaves the variables alone. Variables are common to all pages.
    claims: [hl4-edit-pages, hl4-prg, hl4-edit-opens, hl4-edit-keeps, hl4-edit-shared-variables]
    steps:
      - enter: ['10 ?"zero";PRG;A', 'A=1:EDIT 7']
        output: "\nVáltozók törölve!"
      - enter: ['10 ?"one";PRG;A', GOTO 10]
        output: [one 1 0]
      - enter: ['A=5:EDIT', GOTO 10]
        output: ['', Ok, zero 0 5]
      - enter: [EDIT 1, LIST 1-99]
        output: ['', Ok, '', ' 10  Print "one";Prg;A']
      - enter: PRG=2
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: [EDIT 2, '10 ?PRG', 'EDIT:', 'EDIT 2''', RUN]
        recorded:
          4.1: {output: ['', 'Változók törölve!', Ok, '', Ok, '', Ok, ' 2']}
      - enter: [NEW, '?PRG:EDIT 1']
        recorded:
          4.1:
            output: "\x0C         HomeLab 4\n\n\x05 48869 bájt szabad memória\n   HomeLab BASIC rev.4.1\n\n\nOk\n 0\n\nVáltozók törölve!"

  - id: hl4-edit-stops
    says: A program ends at EDIT, and that page stays current.
    claims: [hl4-edit-stops]
    program: |
      10 EDIT 1:?1
      20 ?2
      PAGE
      10 ?3
    steps:
      - enter: RUN
        output: ''
      - enter: '?PRG'
        output: [' 1']

  - id: hl4-gosub-page
    says: >-
      GOSUB# calls a line on another page, and RETURN restores the page. GOTO# jumps to a page and a line, either of
      which may be computed.
    claims: [hl4-gosub-page, hl4-goto-page]
    program: |
      10 GOSUB#1,20:?PRG:A=1:GOTO#A+1,A*30
      PAGE
      10 END
      20 ?PRG;:GOSUB#2,10:?PRG;:RETURN
      PAGE
      10 ?PRG;:RETURN
      30 ?"far";PRG
    steps:
      - enter: RUN
        output: [' 1 2 1 0', far 2]
      - enter: 'GOTO#3,10'
        error: US
        recorded:
          4.1: {output: ['', 'Hivatkozás nemlétezö sorra!']}
      - enter: 'GOSUB#1,15'
        error: US
        recorded:
          4.1: {output: ['', 'Hivatkozás nemlétezö sorra!']}
      - enter: 'GOTO#1;10'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!'], variables: {A: '1'}}

  - id: hl4-names-in-lines
    says: A name keeps two letters, and its type and bracket are folded into them.
    steps:
      - enter: '10 a=bc+defg:h$=ij$+klm$:n(1)=op(2)+qrs(3):t$(1)=uv$(2)+wxy$(3):É=Ö+Ü:z$=inkey$+"Aa":a=$1F+$ABc+$9+%10'
      - enter: LIST
        output:
          - ''
          - ' 10 A=BC+DE:H$=IJ$+KL$:N(1)=OP(2)+QR(3):T$(1)=UV$(2)+WX$(3):É=Ö+Ü:Z$=Inkey$+"Aa":A=$1F+$ABC+$9+%10'
        record: [stored]
        recorded:
          4.1:
            stored: '00 0a 41 87 42 43 81 44 45 3a 68 87 69 4a 81 6b 4c 3a 4e 1f 31 29 87 4f 10 32 29 81 51 12 33 29 3a 74 1f 31 29 87 75 16 32 29 81 77 18 33 29 3a 5b 87 5c 81 5d 3a 7a 87 8c 24 81 22 41 61 22 3a 41 87 e2 31 46 81 e2 41 42 43 81 e2 39 81 e1 31 30 60 7f ff 91 3a 98 60 80'

  - id: hl4-all-keywords
    says: Every keyword is found in either case, stored as one byte and listed.
    sweep: true
    steps:
      - enter:
          - '1 ^+-*/><=pi cr hm inkey and or cur dim end for goto gosub if cont data list read next on poke ext return'
          - '2 SAVE THEN LOAD RESTORE STEP POP NEW TO BEEP PRINT RUN MON NOT PLOT CALL INPUT STR$(LFT$(RGH$(CHR$(MID$('
          - '3 int(asc(len(abs(sgn(cos(peek(sqr(rnd(sin(tan(usr(val(atn(point(exp(log(fre(key esave eload merge verify'
          - '4 EDIT REPEAT UNTIL DELETE GOSUB#GOTO#FORM$(HEX$(DEC(MIN(MAX(FSW(MOD(PRG FRA(STRING$(%$VAR(ROUND(REM print "print'
          - '5 ?"open'
          - '6 A$B$$ $: Z$ $1f $abc ^$ Ó$ $/ $0: $9: $A: $Á 1$ é ó AÉB A1B ABC1 Á$ É$ É( Z( ZZ$Z( A$A ♥'
          - '7 A$1:A$Ó:A$Á:A$ A:AÓ(:Á('
        error: none
        record: [stored]
        recorded:
          4.1:
            stored: '00 01 80 81 82 83 84 85 86 87 88 8a 8b 8c 8d 8e 8f 90 91 92 93 94 95 96 97 98 99 9a 9b 9c cb d6 60 00 02 9f a0 a1 a2 a3 a4 ca a6 a7 a8 a9 aa ab ac ad ae af b0 b1 b2 b3 60 00 03 b4 b5 b6 b7 b8 b9 ba bb bc bd be bf c0 c1 c2 c3 c4 c8 c9 cc cd ce cf 60 00 04 d0 d1 d2 d3 d4 d5 d7 d8 d9 da db dc dd de df e0 e1 e2 56 41 52 1f e4 89 20 70 72 69 6e 74 20 22 a8 60 00 05 a8 22 6f 70 65 6e 60 00 06 61 e2 e2 e2 3a 7a e2 31 66 e2 61 62 80 e2 5f e2 e2 84 e2 30 3a e2 39 3a e2 41 3a e2 40 31 e2 5b 80 41 5b 42 41 31 42 41 31 40 e2 5b 24 5b 28 5a 1f 7a 1a 61 96 60 00 07 61 31 3a 61 5f 3a 61 40 3a 61 3a 41 5f 28 3a 40 28 60 80'
      - enter: ['6', LIST 1-9]
        recorded:
          4.1:
            output: "\n 1 ^+-*/><=PiCrHmInkey and  or  cur  Dim  End  For  Goto  Gosub  If  Cont  Data  List  Read  Next  On  Poke  Ext  Return \n 2  Save  then  Load  Restore  step  Pop  New  to  Beep  Print  Run  Mon  not  Plot  Call  Input str$(lft$(rgh$(chr$(mid$(\n 3 int(asc(len(abs(sgn(cos(peek(sqr(rnd(sin(tan(usr(val(atn(point(exp(log(fre( Key  Esave  Eload  Merge  Verify \n 4  Edit  Repeat  Until  Delete  Gosub#  Goto# form$(hex$(dec(min(max(fsw(mod(Prgfra(string$(%$VAR(round(Rem print \"┠\u2199 5  Print \"open\"\u2199 7 A$1:AÓ$:A$Á:A$:AÓ(:Á(\u2199\u2199Ok\uE010\u2199"
