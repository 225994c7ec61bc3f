machine: tvc
title: Lines and keywords
section: Language
intro: |
  A typed line that begins with a number from 1 to 9999 is stored in the program. Any other line is
  a *direct line* and runs at once. Every statement is allowed in both.

      [number] statement : statement …  [! remark]

  BASIC stores each keyword and operator as one byte, its *token*, and checks nothing until the line
  runs.
alike: {2.1: 2.2}
scenarios:
  - id: sign-on
    says: A cold start shows the version, the year and the free memory.
    claims: [boot-banner]
    roms: [1.2, 2.1, 2.2]
    steps:
      - stated:
          1.2:
            screen:
              1: TV COMPUTER BASIC 1.2
              2: Copyright 1985 VIDEOTON
              4: 42255  bytes free
              6: ok
          2.1:
            screen:
              1: TV COMPUTER BASIC 2.1
              2: Copyright 1987 VIDEOTON
              3: ''
              4: 42155  bytes free
              5: ''
              6: ok
          2.2:
            screen:
              1: TV COMPUTER BASIC 2.2
              2: Copyright 1988 VIDEOTON
              3: ''
              4: 42155  bytes free
              5: ''
              6: ok

  - id: logo
    says: Before the sign-on, a cold start shows the maker's logo until a key is pressed.
    roms: [2.1, 2.2]
    steps:
      - poke: {COLD_FLAG: FF}
      - reset: true
        status: waiting
        record: [picture, screen]
        recorded:
          2.1:
            screen: {1: ''}
            picture: '104a988df020ac0a'
            colours: {border: 1, mode: 4, palette: 1 68 84 81}
          2.2:
            screen: {1: ''}
            picture: '104a988df020ac0a'
            colours: {border: 1, mode: 4, palette: 1 68 84 81}
      - wait: 0.3
        record: [colours]
        recorded:
          2.1: {status: waiting, colours: {border: 1, mode: 4, palette: 1 68 84 81}}
          2.2: {status: waiting, colours: {border: 1, mode: 4, palette: 1 68 84 81}}
      - press: '<return>'
        status: prompt
        screen: {6: ok}
        record: [picture, colours]
        recorded:
          2.1:
            output: [TV COMPUTER BASIC 2.1, Copyright 1987 VIDEOTON, '', '42155  bytes free', '']
            picture: '99482622d4b6a2a1'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
          2.2:
            output: [TV COMPUTER BASIC 2.2, Copyright 1988 VIDEOTON, '', '42155  bytes free', '']
            picture: a4d70116d98b9e57
            colours: {border: 0, mode: 4, palette: 0 80 68 65}

  - id: line-is-stored-as-tokens
    says: >-
      A line is stored as its length, its number, its text with a token for each keyword, and FFh; a
      zero ends the program.
    roms: [1.2, 2.2]
    steps:
      - enter: 10 print a$;"x"
        output: ''
        stored: 0c 0a00 dd 20 4124 a0 227822 ff 00

  - id: lines-are-sorted
    says: Lines are kept in the order of their numbers, whatever the order of typing.
    roms: [1.2, 2.2]
    steps:
      - enter: [200 END, 5 CLS, 9999 STOP, 256 REM B, 255 REM A, LIST]
        output: ['   5 CLS', ' 200 END', ' 255 REM A', ' 256 REM B', 9999 STOP]

  - id: line-is-replaced-and-deleted
    says: >-
      A line replaces the one with its number, and a number alone deletes it, silently even if there
      is none.
    roms: [1.2, 2.2]
    steps:
      - enter: [10 CLS, 20 END, 30 REM LAST, 10 PRINT "LONGER", '20', '25', LIST]
        output: ['  10 PRINT "LONGER"', '  30 REM LAST']
      - enter: [10 OK, LIST]
        output: ['  10 OK', '  30 REM LAST']

  - id: empty-line
    says: A number followed only by spaces stores an empty line, which can be jumped to.
    roms: [1.2, 2.2]
    steps:
      - enter: ['10  ', 20   PRINT 1]
        stored: 04 0a00 ff 07 1400 dd 20 31 ff 00
      - enter: GOTO 10
        output: [' 1 ']

  - id: line-number-is-a-literal
    says: The line number is read like any number and its fraction is cut off.
    roms: [1.2, 2.2]
    steps:
      - enter: [10.7 END, 1E2PRINT, '   007CLS', 50E1=5, LIST]
        output: ['   7 CLS', '  10 END', ' 100 PRINT', ' 500 =5']

  - id: line-number-range
    says: A line whose number is below 1 or above 9999 is a direct line, and so an error.
    roms: [1.2, 2.2]
    steps:
      - enter: 0 PRINT
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', '0 PRINT']}
          2.2: {output: ['', '*** Not understood.', '0 PRINT']}
      - enter: '.5 PRINT'
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', '.5 PRINT']}
          2.2: {output: ['', '*** Not understood.', '.5 PRINT']}
      - enter: 10000 PRINT
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', '10000 PRINT']}
          2.2: {output: ['', '*** Not understood.', '10000 PRINT']}
      - enter: 70000 PRINT
        error: 1
        stored: '00'
        recorded:
          1.2: {output: ['', '*** Not understood.', '70000 PRINT']}
          2.2: {output: ['', '*** Not understood.', '70000 PRINT']}

  - id: ignored-lines
    says: >-
      An empty line, or one that begins with `*`, is ignored without a prompt, so RETURN on an error
      report does no harm.
    roms: [1.2, 2.2]
    steps:
      - enter: ['', '*** No FOR.']
        output: ''
        error: none

  - id: statements-and-remarks
    says: >-
      Colons separate statements, which may be empty; `!` and REM make the rest of the line a
      remark.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 1::PRINT 2 ! :PRINT 3
        output: [' 1 ', ' 2 ']
      - enter: ':PRINT 1:REM :PRINT 2'
        output: [' 1 ']
      - enter: '! nothing'
        output: [ok]

  - id: keyword-case
    says: >-
      Keywords and names may be typed in any case and are stored in capitals; strings, remarks and
      DATA keep theirs.
    claims: [keyword-case]
    roms: [1.2, 2.2]
    steps:
      - enter: pRiNt Sqr(16);abs(-2)
        output: [' 4  2 ']
      - enter: ['10 let név$="Béla":rem Hi', '20 data az,"b:c":print z!so', LIST]
        output: ['  10 LET NÉV$="Béla":REM Hi', '  20 DATA az,"b:c":PRINT Z!so']

  - id: reversed-relations
    says: The relations `=<`, `=>` and `><` are stored as `<=`, `>=` and `<>`.
    roms: [1.2, 2.2]
    steps:
      - enter: [10 A=(1=<2)+(1=>2)+(1><2), LIST]
        output: ['  10 A=(1<=2)+(1>=2)+(1<>2)']

  - id: spaces
    says: >-
      Spaces may be left out next to a keyword or symbol, but none may stand inside a keyword, name
      or number.
    roms: [1.2, 2.2]
    steps:
      - enter: FORI=1TO5STEP2:PRINTI;:NEXT:PRINT
        output: [' 1  3  5 ']
      - enter: '  PRINT  ABS  ( - 2 )  *  3  '
        output: [' 6 ']
      - enter: PR INT 1
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', PR INT 1]}
          2.2: {output: ['', '*** Not understood.', PR INT 1]}
      - enter: IF A=BTHEN PRINT 1
        error: 1
        recorded:
          1.2:
            output: ['', '*** Not understood.', 'IF A=BTHEN PRINT 1']
            variables: {A: '0', BTHEN: '0', I: '7', PR: '0'}
          2.2:
            output: ['', '*** Not understood.', 'IF A=BTHEN PRINT 1']
            variables: {A: '0', BTHEN: '0', I: '7', PR: '0'}

  - id: name-characters
    says: >-
      A name is a plain letter followed by letters, accented ones too, digits and `. ? @ [ \ ] _`;
      all of it counts.
    claims: [token-accents]
    roms: [1.2, 2.2]
    steps:
      - enter: Z.?@[\]_09=1:Z.?@[\]_08=2:TűZ=3:aáéíóöőúüű=4:K┌┴=5
        variables: {'Z.?@[\]_09': '1', 'Z.?@[\]_08': '2', TŰZ: '3', AÁÉÍÓÖŐÚÜŰ: '4', K┌┴: '5'}
      - enter: ÁR=1
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'ÁR=1']}
          2.2: {output: ['', '*** Not understood.', 'ÁR=1']}
      - enter: '@A=1'
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', '@A=1']}
          2.2: {output: ['', '*** Not understood.', '@A=1']}
      - enter: '[A=1'
        error: 1
        recorded:
          1.2:
            output: ['', '*** Not understood.', '[A=1']
            variables: {AÁÉÍÓÖŐÚÜŰ: '4', 'K┌┴': '5', TŰZ: '3', 'Z.?@[\]_08': '2', 'Z.?@[\]_09': '1'}
          2.2:
            output: ['', '*** Not understood.', '[A=1']
            variables: {AÁÉÍÓÖŐÚÜŰ: '4', 'K┌┴': '5', TŰZ: '3', 'Z.?@[\]_08': '2', 'Z.?@[\]_09': '1'}

  - id: accents-are-stored-low
    says: >-
      The characters 128 to 159 are stored as 0 to 31, to keep them apart from tokens, and come back
      when read or listed.
    claims: [token-accents]
    roms: [1.2, 2.2]
    steps:
      - enter: 10 AÁű$="Áű┴"
        stored: 0e 0a00 41 00 08 24 9a 22 00 18 1d 22 ff 00
      - enter: LIST
        output: ['  10 AÁŰ$="Áű┴"']
      - enter: [RUN, PRINT ORD(AÁŰ$);ORD(AÁŰ$(2));ORD(AÁŰ$(3))]
        output: [ok, ' 128  152  157 ']
        recorded:
          1.2: {variables: {AÁŰ$: 'Áű┴'}}
          2.2: {variables: {AÁŰ$: 'Áű┴'}}

  - id: sweep-accents-in-names
    says: >-
      Each of the characters 128 to 159 may stand in a name, and is stored with 128 taken off, a
      small letter as its capital.
    sweep: true
    claims: [token-accents]
    roms: [1.2, 2.2]
    steps:
      - press: '10 A<80h><81h><82h><83h><84h><85h><86h><87h><88h><89h><8Ah><8Bh><8Ch><8Dh><8Eh><8Fh>=1<return>20 B<90h><91h><92h><93h><94h><95h><96h><97h><98h><99h><9Ah><9Bh><9Ch><9Dh><9Eh><9Fh>=2<return>'
        stored: 17 0a00 41 00 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 0f 9a 31 ff 17 1400 42 00 01 02 03 04 05 06 07 08 19 1a 1b 1c 1d 1e 1f 9a 32 ff 00
      - enter: RUN
        error: none
        recorded:
          1.2:
            variables:
              "AÁÉÍÓÖŐÚÜŰ┌└│├┬┼\U0001F170": '1'
              "BÁÉÍÓÖŐÚÜŰ┐┘─┤┴\U0001F172\U0001F182": '2'
          2.2:
            variables:
              "AÁÉÍÓÖŐÚÜŰ┌└│├┬┼\U0001F170": '1'
              "BÁÉÍÓÖŐÚÜŰ┐┘─┤┴\U0001F172\U0001F182": '2'

  - id: name-starts-with-keyword
    says: 'A name may not begin with a keyword: TOTAL begins with TO, and LETTER=1 assigns to TER.'
    claims: [name-starts-with-keyword]
    roms: [1.2, 2.2]
    steps:
      - enter: TOTAL=1
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'TOTAL=1']}
          2.2: {output: ['', '*** Not understood.', 'TOTAL=1']}
      - enter: LETTER=1
        variables: {TER: '1', LETTER: null}

  - id: name-contains-keyword
    says: A name may contain a keyword, which is stored as its token.
    claims: [name-contains-keyword]
    roms: [1.2, 2.2]
    steps:
      - enter: SCORE=7:SAND=2:XPRINT=3:PRINT SCORE*SAND+XPRINT
        output: [' 17 ']
      - enter: 10 SCORE=1
        stored: 0a 0a00 53 43 bf 45 9a 31 ff 00

  - id: new-keywords-in-names
    says: Seven keywords are new in 2.0, so names that begin with them work only on 1.x.
    claims: [token-new, name-starts-with-keyword]
    roms: [1.2, 2.2]
    steps:
      - enter: AUTOS=1
        stated:
          1.2: {error: none, variables: {AUTOS: '1'}}
          2.2: {error: 1}
        recorded:
          2.2: {output: ['', '*** Not understood.', 'AUTOS=1']}
      - enter: 10 AUTO FKEY RENUMBER EXCEPTION ELLIPSE RECTANGLE POLYGON
        stated:
          1.2:
            stored: 37 0a00 4155b4 20 464b4559 20 52454e554d424552 20 45584345505449e3 20 454c4c49505345 20 52454354414e474c45 20 504f4c5947e3 ff 00
          2.2: {stored: 11 0a00 cf 20 ce 20 cd 20 cc 20 ad 20 ac 20 ab ff 00}

  - id: token-table
    says: Each keyword and operator has its own token, from 95h for `)` to FEh for `!`.
    claims: [token-table]
    roms: [1.2, 2.2]
    steps:
      - enter:
          - '1 ) ( & + < = <= > <> >= ^ ; / - , # *'
          - 2 BORDER USING AT ATN XOR VOLUME TO THEN TAB STYLE STEP RATE PROMPT PITCH PAPER PALETTE PAINT OR
          - 3 ORD OFF NOT MODE INK INKEY$ DURATION DELAY CHARACTER AND
          - 4 LPRINT EXT VERIFY TRACE STOP SOUND SET SAVE RUN RETURN RESTORE READ RANDOMIZE PRINT POKE PLOT
          - 5 OUT OUTPUT OPEN ON OK NEXT NEW LOMEM LOAD LLIST LIST LET INPUT IF GRAPHICS GOTO
          - 6 GOSUB GET FOR END ELSE DIM DELETE DEF CONTINUE CLS CLOSE DATA:REM
          - 7 !
        stored: 25 0100 95 20 96 20 97 20 98 20 99 20 9a 20 9b 20 9c 20 9d 20 9e 20 9f 20 a0 20 a1 20 a2 20 a4 20 a7 20 a8 ff 27 0200 ae 20 af 20 b0 20 b1 20 b2 20 b3 20 b4 20 b5 20 b6 20 b7 20 b8 20 b9 20 ba 20 bb 20 bc 20 bd 20 be 20 bf ff 17 0300 c0 20 c1 20 c2 20 c3 20 c4 20 c5 20 c6 20 c7 20 c8 20 c9 ff 23 0400 d0 20 d1 20 d2 20 d3 20 d4 20 d5 20 d6 20 d7 20 d8 20 d9 20 da 20 db 20 dc 20 dd 20 de 20 df ff 23 0500 e0 20 e1 20 e2 20 e3 20 e4 20 e5 20 e6 20 e7 20 e8 20 e9 20 ea 20 eb 20 ec 20 ed 20 ee 20 ef ff 1d 0600 f0 20 f1 20 f2 20 f3 20 f4 20 f5 20 f6 20 f7 20 f8 20 f9 20 fa 20 fb fd fc ff 05 0700 fe ff 00
      - enter: LIST
        output:
          - '   1 ) ( & + < = <= > <> >= ^ ; / - , # *'
          - '   2 BORDER USING AT ATN XOR VOLUME TO THEN TAB STYLE STEP RATE PROMPT PITCH PAPER PALETTE PAINT OR'
          - '   3 ORD OFF NOT MODE INK INKEY$ DURATION DELAY CHARACTER AND'
          - '   4 LPRINT EXT VERIFY TRACE STOP SOUND SET SAVE RUN RETURN RESTORE READ RANDOMIZE PRINT POKE PLOT'
          - '   5 OUT OUTPUT OPEN ON OK NEXT NEW LOMEM LOAD LLIST LIST LET INPUT IF GRAPHICS GOTO'
          - '   6 GOSUB GET FOR END ELSE DIM DELETE DEF CONTINUE CLS CLOSE DATA:REM'
          - '   7 !'

  - id: token-message-words
    says: >-
      The tokens 143 to 147 spell parts of error messages. Typing never makes them, but LIST spells
      one that is poked in.
    claims: [token-message-words]
    roms: [1.2, 2.2]
    steps:
      - enter: [10 XXXXX, 'FOR I=0 TO 4:POKE 6642+I,143+I:NEXT', LIST]
        output: [ok, '  10 Cannot No Bad rgument missing']
      - enter: 10 No
        stored: 06 0a00 4e 4f ff 00
      - enter: 10 Cannot No Bad rgument missing
        stored: 1f 0a00 "CAN" c2 20 "NO" 20 "BAD" 20 "RGUMENT" 20 "MISSING" ff 00

  - id: sweep-unused-tokens
    says: What LIST shows for the five unused tokens and the three reversed relations.
    sweep: true
    note: A reversed relation that is typed is stored as the usual one.
    claims: [token-table]
    steps:
      - enter:
          - 10 X X X X X X X X
          - POKE 6642,202:POKE 6644,203:POKE 6646,148:POKE 6648,169:POKE 6650,170:POKE 6652,163:POKE 6654,165:POKE 6656,166
          - LIST
        recorded:
          2.2: {output: [ok, '  10 ! ! ■ ! ! =< >< =>']}

  - id: user-characters-in-lines
    says: >-
      The characters from 160 up are kept in strings, remarks and DATA; elsewhere they lose their
      top bit.
    roms: [1.2, 2.2]
    steps:
      - enter: ["10 \uE0C1$=\"\uE0C1\uE0DF\":DATA \uE0C1,\"\uE0A0\":REM \uE0DD", "20 !\uE0DD", LIST]
        output: ["  10 A$=\"\uE0C1\uE0DF\":DATA \uE0C1,\"\uE0A0\":REM \uE0DD", "  20 !\uE0DD"]
      - enter: [RUN, 'READ B$,C$:PRINT ORD(A$);ORD(A$(2));ORD(B$);ORD(C$)']
        output: [ok, ' 193  223  193  160 ']
        recorded:
          1.2: {variables: {A$: "\uE0C1\uE0DF", B$: "\uE0C1", C$: "\uE0A0"}}
          2.2: {variables: {A$: "\uE0C1\uE0DF", B$: "\uE0C1", C$: "\uE0A0"}}

  - id: line-length
    says: Only the first 252 characters of a line count, its number included; 1.2 takes 251.
    roms: [1.2, 2.2]
    steps:
      - enter:
          - 1!XXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXX
          - PRINT PEEK(6639)
        stated:
          1.2: {output: [' 254 ']}
          2.2: {output: [' 255 ']}

  - id: ok-statement
    says: OK ends the run without a prompt, so RETURN on the prompt itself does nothing.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 1:ok:PRINT 2
        output: [' 1 ']
        screen: {8: ' 1', 9: ''}
