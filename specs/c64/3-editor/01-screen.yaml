machine: c64
title: The screen editor
section: The editor
intro: |
  The cursor, logical lines, and the control codes. Rows count from 1, and the screen's memory starts at 1024.
scenarios:
  - id: c64-boot
    says: The machine signs on in light blue on blue.
    claims: [c64-boot-banner, c64-boot-colours]
    steps:
      - press: '<home>'
        screen: {2: '    **** COMMODORE 64 BASIC V2 ****', 4: ' 64K RAM SYSTEM  38911 BASIC BYTES FREE', 6: 'READY.'}
        colours: {border: 14, background: 6}
      - enter: '{6 down}PRINT PEEK(646);PEEK(55296+44) AND 15'
        output: [' 14  14 ']

  - id: c64-typing-wraps
    says: Typing goes on in the next row, which is joined to the first.
    claims: [c64-typing-wraps, c64-logical-line, c64-link-table]
    steps:
      - press: '{clr}{down}BELOW{home}{39 a}'
        screen: {2: 'BELOW'}
        memory: {211: 27, 214: 00, 217: 84 84 84}
      - press: 'BC'
        screen: {1: 'AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB', 2: 'C', 3: 'BELOW'}
        memory: {211: 29, 214: 01, 217: 84 04 84}
      - press: '{39 d}E'
        screen: {3: 'EELOW'}
        memory: {211: 01, 214: 02, 217: 84 04 84}

  - id: c64-return-anywhere
    says: RETURN enters the line under the cursor, whenever that was written.
    claims: [c64-return-takes-cursor-line, c64-example-edit-in-place, c64-edit-listed-line]
    steps:
      - enter: '{clr}PRINT 123{6 left}'
        output: [' 123 ']
      - enter: ['{clr}? 2/0', '{home}{4 right}5']
        screen: {1: '? 2/5', 2: ' .4', 3: '?DIVISION BY ZERO  ERROR'}
        recorded:
          rev3:
            error: {name: DIVISION BY ZERO, line: 65535}
            output: ['', '?DIVISION BY ZERO  ERROR', READY., ' .4 ']
      - enter: ['{clr}10 A=1', '{clr}LIST', '{2 up}{5 right}7', '{clr}LIST']
        stored: 09 08 0a 00 "A" b2 "7" 00 00 00
        recorded:
          rev3: {output: "\n10 A=1\nREADY.\n\n10 A=7"}

  - id: c64-shift-return
    says: With SHIFT, RETURN goes to the next line and enters nothing.
    claims: [c64-shift-return]
    steps:
      - press: '{clr}A=1{sret}B=2<return>'
        variables: {A: null, B: 2}
        screen: {1: 'A=1', 2: 'B=2'}

  - id: c64-home-clear
    says: HOME and CLR both go to the top left corner.
    claims: [c64-home-key, c64-clr-key]
    steps:
      - press: '<home>X'
        screen: {1: 'X', 6: 'READY.'}
      - press: '<down><clear>Y'
        screen: {1: 'Y', 2: '', 4: '', 6: ''}

  - id: c64-cursor-edges
    says: The cursor wraps at the sides, stops at the top, and scrolls at the bottom.
    claims: [c64-cursor-up-top, c64-cursor-side-wraps, c64-cursor-down-scrolls]
    steps:
      - press: '<clear>A<up>B'
        screen: {1: 'AB'}
      - press: '<home><down><left>'
        memory: {211: 27, 214: 00}
      - press: '<right>C'
        screen: {2: 'C'}
      - press: '{23 down}'
        screen: {1: 'AB'}
        memory: {214: 18}
      - press: '<down>'
        screen: {1: 'C'}
        memory: {214: 18}

  - id: c64-reverse
    says: Between RVS ON and RVS OFF, characters have bit 7 set.
    claims: [c64-reverse-keys, c64-codes-reverse, c64-example-print-haho, c64-example-kutyafule]
    program: |
      10 PRINT "{clr}{rvon}KUTYAFULE{rvof}";
      20 PRINT "KUTYAFULE"
    steps:
      - press: '<clear>A{rvon}B{rvof}C'
        memory: {1024: 01 82 03}
      - enter: '{clr}PRINT CHR$(147)CHR$(18)"HAHO"CHR$(146)"HAHO"'
        memory: {1024: 88 81 88 8f 08 01 08 0f}
        recorded:
          rev3: {output: ['{clr}{rvon}HAHO{rvof}HAHO']}
      - enter: RUN
        memory: {1024: 8b 95 94 99 81 86 95 8c 85 0b 15 14 19 01 06 15 0c 05}
        recorded:
          rev3: {output: ['{clr}{rvon}KUTYAFULE{rvof}KUTYAFULE'], picture: '968a508d376d7371'}

  - id: c64-quote-mode
    says: After a quote, control keys are written into the text, to act when it is printed.
    claims: [c64-quote-mode, c64-example-clr-down-reverse, c64-quote-rvs-on, c64-quote-inactive-codes]
    steps:
      - press: '<clear>?"<clear><down><down>{rvon}A{ctrl a}"'
        memory: {1024: 3f 22 d3 91 91 92 01 81 22}
      - press: '<return>'
        screen: {1: '', 2: '', 3: 'A'}
        memory: {1104: 81 20}
        recorded:
          rev3: {output: ['{clr}{down}{down}{rvon}A{$01}'], picture: '75cafa4812d27e5c'}

  - id: c64-quote-mode-limits
    says: Only typing a quote starts the mode, and only another or RETURN ends it.
    claims: [c64-quote-del, c64-quote-deleted, c64-quote-passed-over, c64-quote-ends]
    steps:
      - press: '<clear>"AB<del>'
        memory: {1024: 22 01 20}
      - press: '<del><del><down>'
        memory: {1024: 91 20}
      - press: '{sret}<clear>"{sret}<home><right><right><down>A'
        screen: {1: '"', 2: '  A'}
      - press: '<clear>REM"<return><home>X'
        screen: {1: 'XEM"'}

  - id: c64-insert
    says: INST opens a gap, in which control keys show as signs.
    claims: [c64-inst-key, c64-insert-mode, c64-insert-mode-del, c64-insert-mode-ends]
    steps:
      - press: '<clear>ABC<left><left><ins>'
        screen: {1: 'A BC'}
      - press: '<ins><ins><down>{red}<del><down>X'
        memory: {1024: 01 91 9c 94 02 03}
        screen: {2: '    X'}
      - press: '<clear>"<ins>'
        memory: {1024: 22 d4}
      - press: '{sret}<clear><ins><ins>{sret}<home>Y'
        screen: {1: 'Y'}
      - press: '<clear>REM<ins><ins><return><home>Z'
        screen: {1: 'ZEM'}

  - id: c64-del-in-string
    says: LIST obeys a DEL that is stored in a string.
    claims: [c64-del-in-list]
    steps:
      - press: '10 PRINT "HELLO"<del><ins><ins><del><del>P"<return><clear>LIST<return>'
        screen: {3: '10 PRINT "HELP"'}
        recorded:
          rev3: {output: "\n10 PRINT \"HELLO{del}{del}P\""}
      - enter: '{clr}RUN'
        screen: {2: 'HELP'}
        recorded:
          rev3: {output: ['HELLO{del}{del}P']}

  - id: c64-reversed-letters
    says: A reversed letter between quotes is stored as the control code that it is the sign of.
    claims: [c64-reversed-letters-as-codes, c64-example-rem-new-row]
    steps:
      - press: '<clear>1 ?"   "{4 left}{rvon}{sh m}N{sh n}<return>'
        memory: {2053: 99 22 8d 0e 8e 22 00}
      - press: '1<return><clear>10 REM " MAIN{sret}<up>{8 right}{rvon}{sh m}<return><clear>LIST<return>'
        screen: {3: '10 REM "', 4: 'MAIN'}
        recorded:
          rev3: {output: "\n10 REM \"{sret}MAIN"}

  - id: c64-codes-cursor
    says: Printed codes move the cursor and edit the screen.
    claims: [c64-codes-return, c64-codes-cursor, c64-codes-del-inst]
    program: |
      10 FOR I=1 TO 22:READ C:PRINT CHR$(C);:NEXT:PRINT:PRINT:PRINT
      20 DATA 147,65,13,66,141,67,19,29,29,68,17,69,145,70,71,20,157,148,72,17,157,73
    steps:
      - enter: RUN
        screen: {1: 'A D HF', 2: 'B  EI', 3: 'C', 4: ''}
        recorded:
          rev3:
            output:
              - '{clr}A'
              - 'B{sret}C{home}  D{down}E{up}FG{del}{left}{inst}H{down}{left}I'
              - ''
              - ''
            variables: {C: '73', I: '23'}

  - id: c64-codes-font
    says: The code 14 brings the font with small letters, and 142 the one with graphics.
    claims: [c64-codes-font]
    steps:
      - enter: '{clr}PRINT CHR$(14)"A{sh a}";PEEK(53272)'
        screen: {2: 'aA 23'}
        recorded:
          rev3:
            output: ["{swlc}A\u2660 23 "]
            colours:
              background: 6
              border: 14
              display: 27 8 22 0
              multicolours: 1 2 3 4 0
              sprite_colours: 1 2 3 4 5 6 7 12
              sprite_places: 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
              sprites: 0 0 0 0 0
      - enter: 'PRINT CHR$(142);PEEK(53272)'
        screen: {2: 'A♠ 23', 6: ' 21'}
        recorded:
          rev3:
            output: ['{swuc} 21 ']
            colours:
              background: 6
              border: 14
              display: 27 8 20 0
              multicolours: 1 2 3 4 0
              sprite_colours: 1 2 3 4 5 6 7 12
              sprite_places: 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
              sprites: 0 0 0 0 0

  - id: c64-codes-colours
    says: In the order of the colours' numbers, their codes are 144, 5, 28, 159, 156, 30, 31, 158, 129, 149, 150, 151, 152, 153, 154 and 155.
    claims: [c64-codes-colours]
    program: |
      10 PRINT "{clr}";:FOR I=0 TO 15:READ C:PRINT CHR$(C);"X";:NEXT
      20 FOR I=0 TO 15:A$=A$+STR$(PEEK(55296+I) AND 15):NEXT
      30 DATA 144,5,28,159,156,30,31,158,129,149,150,151,152,153,154,155
    steps:
      - enter: RUN
        variables: {A$: ' 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15'}
        recorded:
          rev3:
            output: '{clr}{blk}X{wht}X{red}X{cyn}X{pur}X{grn}X{blu}X{yel}X{orng}X{brn}X{lred}X{gry1}X{gry2}X{lgrn}X{lblu}X{gry3}X'
            variables: {C: '155', I: '16'}

  - id: c64-poke-screen
    says: A loop that pokes each number up to 255 into the screen from 1024, and 14 into the colours from 55296, shows all the characters.
    claims: [c64-example-poke-screen]
    steps:
      - enter: '{clr}{10 down}FOR I=0 TO 255:POKE 1024+I,I:POKE 55296+I,14:NEXT'
        screen: {1: '@ABCDEFGHIJKLMNOPQRSTUVWXYZ[£]↑← !"#$%&'''}
        memory: {1276: fc fd fe ff 20}
        record: [picture]
        recorded:
          rev3: {variables: {I: '256'}, picture: '6388454dbb67d1a5'}
