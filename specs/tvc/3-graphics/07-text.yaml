machine: tvc
title: Characters
section: Graphics
intro: |2
      SET CHARACTER code, row1, …, row10
      PRINT #0 [, AT row, column]: items

  A character is 8 pixels wide and 10 high. The codes 32 to 127 are in ROM; 128 to 223 are in RAM,
  from 1856, and can be redefined. Device 0 draws text at the beam, in any place and plot mode.
alike: {2.1: 2.2}
scenarios:
  - id: character-set
    says: >-
      The character set is ASCII and a block, then the Hungarian letters, frame pieces and cursors;
      from 160 it is blank.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:FOR C=32 TO 223:PRINT CHR$(C);:NEXT:OK
        screen: {2: '@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_', 4: ÁÉÍÓÖŐÚÜŰ┌└│├┬┼🅰áéíóöőúüű┐┘─┤┴🅲🆂}
        record: [picture]
        recorded:
          1.2:
            output: " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~■ÁÉÍÓÖŐÚÜŰ┌└│├┬┼\U0001F170áéíóöőúüű┐┘─┤┴\U0001F172\U0001F182\uE0A0\uE0A1\uE0A2\uE0A3\uE0A4\uE0A5\uE0A6\uE0A7\uE0A8\uE0A9\uE0AA\uE0AB\uE0AC\uE0AD\uE0AE\uE0AF\uE0B0\uE0B1\uE0B2\uE0B3\uE0B4\uE0B5\uE0B6\uE0B7\uE0B8\uE0B9\uE0BA\uE0BB\uE0BC\uE0BD\uE0BE\uE0BF\uE0C0\uE0C1\uE0C2\uE0C3\uE0C4\uE0C5\uE0C6\uE0C7\uE0C8\uE0C9\uE0CA\uE0CB\uE0CC\uE0CD\uE0CE\uE0CF\uE0D0\uE0D1\uE0D2\uE0D3\uE0D4\uE0D5\uE0D6\uE0D7\uE0D8\uE0D9\uE0DA\uE0DB\uE0DC\uE0DD\uE0DE\uE0DF"
            variables: {C: '224'}
            picture: '82a7e8817c16eace'
          2.2:
            output: " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~■ÁÉÍÓÖŐÚÜŰ┌└│├┬┼\U0001F170áéíóöőúüű┐┘─┤┴\U0001F172\U0001F182\uE0A0\uE0A1\uE0A2\uE0A3\uE0A4\uE0A5\uE0A6\uE0A7\uE0A8\uE0A9\uE0AA\uE0AB\uE0AC\uE0AD\uE0AE\uE0AF\uE0B0\uE0B1\uE0B2\uE0B3\uE0B4\uE0B5\uE0B6\uE0B7\uE0B8\uE0B9\uE0BA\uE0BB\uE0BC\uE0BD\uE0BE\uE0BF\uE0C0\uE0C1\uE0C2\uE0C3\uE0C4\uE0C5\uE0C6\uE0C7\uE0C8\uE0C9\uE0CA\uE0CB\uE0CC\uE0CD\uE0CE\uE0CF\uE0D0\uE0D1\uE0D2\uE0D3\uE0D4\uE0D5\uE0D6\uE0D7\uE0D8\uE0D9\uE0DA\uE0DB\uE0DC\uE0DD\uE0DE\uE0DF"
            variables: {C: '224'}
            picture: '82a7e8817c16eace'

  - id: glyph-top-row
    says: The glyphs below 128 have an empty top row; those from 128 have all ten rows, in RAM.
    claims: [glyph-top-row]
    roms: [1.2, 2.2]
    undumped: 1.3
    program: |
      10 GRAPHICS 2:FOR C=32 TO 127:PRINT CHR$(C);:NEXT
      20 FOR I=0 TO 63:T=T+PEEK(49152+I)+PEEK(49792+I):NEXT
      30 POKE 1856,129:POKE 1865,255:CLS:PRINT "Á";:OK
    steps:
      - enter: RUN
        variables: {T: '0'}
        pixels: {'0,956': '1......1', '0,920': '11111111'}
        recorded:
          1.2:
            output: ' !"#$%&''()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_`abcdefghijklmnopqrstuvwxyz{|}~■Á'
            variables: {C: '128', I: '64'}
            colours: {border: 0, mode: 2, palette: 0 80 68 65}
          2.2:
            output: ' !"#$%&''()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_`abcdefghijklmnopqrstuvwxyz{|}~■Á'
            variables: {C: '128', I: '64'}
            colours: {border: 0, mode: 2, palette: 0 80 68 65}

  - id: set-character
    says: >-
      SET CHARACTER defines a glyph from the top down; missing rows are blank, and what is on the
      screen stays.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:SET CHARACTER 223,24,60,126,219,255,36,90,165,1,128,255:PRINT CHR$(223);:SET CHARACTER 223,255:PRINT CHR$(223):OK
        pixels:
          0,956:
            - '...11...11111111'
            - '..1111..........'
            - '.111111.........'
            - '11.11.11........'
            - '11111111........'
            - '..1..1..........'
            - '.1.11.1.........'
            - '1.1..1.1........'
            - '.......1........'
            - '1...............'
        recorded:
          1.2: {output: ["\uE0DF\uE0DF"]}
          2.2: {output: ["\uE0DF\uE0DF"]}
      - enter: SET CHARACTER 128,1,2
        memory: {1856: 01 02 00 00 00 00 00 00 00 00}
      - enter: SET CHARACTER 127,1
        error: 248
        recorded:
          1.2: {output: ['', '*** System error 248.', 'SET CHARACTER 127,1']}
          2.2: {output: ['', '*** System error 248.', 'SET CHARACTER 127,1']}
      - enter: SET CHARACTER 224,1
        error: 248
        recorded:
          1.2: {output: ['', '*** System error 248.', 'SET CHARACTER 224,1']}
          2.2: {output: ['', '*** System error 248.', 'SET CHARACTER 224,1']}
      - enter: SET CHARACTER 160,"A"
        error: 248
        recorded:
          1.2: {output: ['', '*** System error 248.', 'SET CHARACTER 160,"A"']}
          2.2: {output: ['', '*** System error 248.', 'SET CHARACTER 160,"A"']}
      - enter: SET CHARACTER 160,256
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'SET CHARACTER 160,256']}
          2.2: {output: ['', '*** Bad argument.', 'SET CHARACTER 160,256']}

  - id: beam-text
    says: >-
      PRINT #0 puts a glyph's top left corner at the beam and moves the beam on, without drawing a
      line.
    steps:
      - enter: 'CLS:SET CHARACTER 160,192,128:PLOT 100,200;:PRINT #0:CHR$(160);CHR$(160);:SET INK 2:PLOT +0,+0:PRINT;:OK'
        pixels: {'96,200': ['.11......11......2', '.1.......1........']}
        recorded:
          2.2: {picture: '74348b25407eb15a'}

  - id: beam-text-line-ends
    says: >-
      A line end, or the right edge, takes the beam to the left edge 40 units lower; at the bottom
      nothing scrolls.
    roms: [1.2, 2.2]
    steps:
      - enter: 'CLS:SET CHARACTER 160,128:A$=CHR$(160):PLOT 992,116,:PRINT #0:A$;A$:PRINT #0:" ";A$:PRINT #0:"  ";A$;:PRINT;:OK'
        pixels: {'992,116': '1', '0,76': '1', '32,36': '.', '64,36': '1'}
        inked: {1: 3}
      - enter: 'CLS:PLOT 996,500,:PRINT #0:A$;:PLOT 0,35,:PRINT #0:A$;:PRINT;:OK'
        pixels: {'0,460': '1'}
        inked: {1: 1}
        recorded:
          1.2: {variables: {A$: "\uE0A0"}, picture: '94ebf9fe006cc9ec'}
          2.2: {variables: {A$: "\uE0A0"}, picture: '94ebf9fe006cc9ec'}

  - id: beam-text-ignores-controls
    says: Other control codes, the comma's among them, and codes from 224 are ignored.
    roms: [1.2, 2.2]
    steps:
      - enter: 'CLS:SET CHARACTER 160,128:PLOT 0,500,:PRINT #0:CHR$(31),CHR$(224);CHR$(160);:PRINT;:OK'
        pixels: {'0,500': '1'}
        inked: {1: 1}
        recorded:
          1.2: {picture: eeaa8044cbce053c}
          2.2: {picture: eeaa8044cbce053c}

  - id: beam-text-at
    says: With device 0, AT and TAB move the beam to the corner of a text cell.
    steps:
      - enter: 'CLS:PRINT #0,AT 2,3:;:PLOT:PRINT #0:TAB(32);:PLOT:PRINT #0,AT 24,0:;:PLOT:PRINT;:OK'
        pixels: {'64,920': '1', '992,920': '1', '992,40': '1'}
        inked: {1: 3}
      - enter: 'PRINT #0,AT 25,1:"X"'
        error: 249
        recorded:
          2.2: {output: ['', '*** System error 249.', 'PRINT #0,AT 25,1:"X"']}
      - enter: 'PRINT #0,AT 1,33:"X"'
        error: 249
        recorded:
          2.2:
            output: ['', '*** System error 249.', 'PRINT #0,AT 1,33:"X"']
            picture: '5a0aa752f12b1e94'

  - id: beam-text-transparent
    says: >-
      Bit 1 of the byte at 2896 leaves out a glyph's background, and bit 0 its ink; both go through
      MODE.
    roms: [1.2, 2.2]
    program: |
      10 SET PAPER 3:CLS:SET PAPER 2;CHARACTER 160,240:PLOT 0,36,
      20 FOR F=0 TO 3:POKE 2896,F:PRINT #0:CHR$(160);:NEXT
      30 POKE 2896,0:SET MODE 3:PRINT #0:CHR$(160);:PRINT;:OK
    steps:
      - enter: RUN
        pixels: {'0,36': '1111222233332222111133333333333322221111'}
        recorded:
          1.2: {variables: {F: '4'}, picture: '280cbe651975e530'}
          2.2: {variables: {F: '4'}, picture: '280cbe651975e530'}

  - id: sweep-beam-codes
    says: >-
      Where the beam is after each code from 0 to 255, and at each place near the right and bottom
      edges.
    sweep: true
    program: |
      10 DEF W(A)=PEEK(A)+256*PEEK(A+1):READ G,U
      20 GRAPHICS G:PLOT 0,959,:IF G=2 THEN FOR C=0 TO 255:PRINT #0:CHR$(C);:NEXT:LPRINT W(2940);W(2942)
      40 FOR I=7 TO 8:FOR D=0 TO 1:PLOT 1023-I*U+D,75+D,:PRINT #0:"W";:LPRINT W(2940);W(2942);:NEXT D,I
      50 FOR Y=35 TO 36:PLOT 256,Y,:PRINT #0:"y";:LPRINT W(2940);:NEXT:LPRINT:PRINT;:OK
      60 DATA 2,2, 4,4, 16,8
    steps:
      - enter: RUN
        record: [picture]
        recorded:
          2.2:
            picture: '6184435fe98a0e45'
            colours: {border: 0, mode: 2, palette: 0 80 68 65}
            printer: [' 0  799 ', ' 0  75  16  36  1023  75  0  36  256  272 ']
      - enter: READ G,U:GOTO 20
        recorded:
          2.2:
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer: [' 0  75  32  36  1023  75  0  36  256  288 ']
      - enter: READ G,U:GOTO 20
        recorded:
          2.2:
            variables: {C: '256', D: '2', G: '16', I: '9', U: '8', Y: '37'}
            picture: '1481c481f33b76f3'
            colours: {border: 0, mode: 16, palette: 0 80 68 65}
            printer: [' 0  75  64  36  1023  75  0  36  256  320 ']

  - id: sweep-beam-text
    says: Text at the beam at every pixel offset, in every plot mode and the three graphics modes.
    sweep: true
    program: |
      10 GRAPHICS G:SET PAPER 5:CLS:FOR I=0 TO 15:SET MODE I;INK I*3;PAPER INT(I/3)
      20 POKE 2896,INT(I/4):PLOT I*66,950-I*57,:PRINT #0:"Tűz■";CHR$(32+I*8):NEXT
      30 POKE 2896,0:SET MODE 0;INK 1;PAPER 0:PRINT #0,AT 3,16:"!";TAB(2);"?";:PRINT;:OK
    steps:
      - enter: G=2:GOTO 10
        record: [picture]
        recorded:
          2.2: {picture: afa2fc9ade84baa3, colours: {border: 0, mode: 2, palette: 0 80 68 65}}
      - enter: G=4:GOTO 10
        record: [picture]
        recorded:
          2.2: {picture: daead5e2f27fb54e, colours: {border: 0, mode: 4, palette: 0 80 68 65}}
      - enter: G=16:GOTO 10
        recorded:
          2.2:
            variables: {G: '16', I: '16'}
            picture: '5b68828b1af5323e'
            colours: {border: 0, mode: 16, palette: 0 80 68 65}
