machine: tvc
title: Modes and colours
section: Graphics
intro: |2
      GRAPHICS 2 | 4 | 16
      CLS
      SET clause [; clause …]      INK n   PAPER n   BORDER n   PALETTE p0, p1, p2, p3   MODE n   STYLE n

  | GRAPHICS | Pixels | Text | Colours |
  |---|---|---|---|
  | 2 | 512 × 240 | 64 × 24 | palette entries 0 and 1 |
  | 4 | 256 × 240 | 32 × 24 | palette entries 0 to 3 |
  | 16 | 128 × 240 | 16 × 24 | 8 bright + 4 green + 2 red + 1 blue |

  A palette entry is 64 bright + 16 green + 4 red + 1 blue. Many examples end with OK, which keeps
  the prompt out of the picture.
alike: {2.1: 2.2}
scenarios:
  - id: graphics-at-start
    says: >-
      The machine starts in GRAPHICS 4, with black, green, red and blue in the palette and a black
      border.
    roms: [1.2, 2.2]
    steps:
      - colours: {mode: 4, palette: 0 80 68 65, border: 0}
        memory: {0B4Bh: 00 01 01 00 00 00}

  - id: graphics-modes
    says: GRAPHICS chooses the number of colours, and with it the width of pixels and of the text.
    roms: [1.2, 2.2]
    steps:
      - enter: GRAPHICS 2:PRINT STRING$(65,"x")
        colours: {mode: 2}
        screen: {2: x}
        record: [picture]
        recorded:
          1.2:
            output: [xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx]
            picture: '8f178bfcadae37bb'
            colours: {border: 0, palette: 0 80 68 65}
          2.2:
            output: [xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx]
            picture: '8f178bfcadae37bb'
            colours: {border: 0, palette: 0 80 68 65}
      - enter: GRAPHICS 16:PRINT STRING$(18,"x")
        colours: {mode: 16}
        screen: {2: xx}
        record: [picture]
        recorded:
          1.2:
            output: [xxxxxxxxxxxxxxxxxx]
            picture: '8c18020bf56be2a4'
            colours: {border: 0, palette: 0 80 68 65}
          2.2:
            output: [xxxxxxxxxxxxxxxxxx]
            picture: '8c18020bf56be2a4'
            colours: {border: 0, palette: 0 80 68 65}
      - enter: GRAPHICS 4:PRINT STRING$(35,"x")
        colours: {mode: 4}
        screen: {2: xxx}
        record: [picture]
        recorded:
          1.2:
            output: [xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx]
            picture: e44c0510b628c0df
            colours: {border: 0, palette: 0 80 68 65}
          2.2:
            output: [xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx]
            picture: e44c0510b628c0df
            colours: {border: 0, palette: 0 80 68 65}
      - enter: GRAPHICS 8
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', GRAPHICS 8]}
          2.2: {output: ['', '*** Bad argument.', GRAPHICS 8]}
      - enter: GRAPHICS 0
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', GRAPHICS 0]}
          2.2: {output: ['', '*** Bad argument.', GRAPHICS 0]}
      - enter: GRAPHICS 258
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', GRAPHICS 258]}
          2.2: {output: ['', '*** Bad argument.', GRAPHICS 258]}
      - enter: GRAPHICS
        error: 3
        recorded:
          1.2: {output: ['', '*** Argument missing.', GRAPHICS]}
          2.2: {output: ['', '*** Argument missing.', GRAPHICS]}

  - id: graphics-resets
    says: >-
      GRAPHICS clears the screen and resets the palette and all settings but the border, even if the
      mode stays.
    roms: [1.2, 2.2]
    steps:
      - enter: SET MODE 3;STYLE 5;INK 2;PAPER 3;BORDER 5;PALETTE 1,2,3,4:POKE 2896,3:GRAPHICS 4:OK
        colours: {palette: 0 80 68 65}
        inked: {0: 61440}
        memory: {0B4Bh: 00 01 01 00 0a 00}
        recorded:
          1.2: {colours: {border: 5, mode: 4}}
          2.2: {colours: {border: 5, mode: 4}}
      - enter: GRAPHICS 16:OK
        memory: {0B4Bh: 00 01 0c 00 0a 00}
        recorded:
          1.2: {colours: {border: 5, mode: 16, palette: 0 80 68 65}}
          2.2: {colours: {border: 5, mode: 16, palette: 0 80 68 65}}

  - id: cls
    says: CLS fills the screen with PAPER, homes the cursor, and puts the beam at 0,0 and off.
    roms: [1.2, 2.2]
    steps:
      - enter: PLOT 500,500;:SET PAPER 2:CLS:PLOT +8,+0:OK
        inked: {2: 61439}
        pixels: {'0,0': '2212'}
      - enter: CLS 1
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', CLS 1], picture: a553f65f7ebc685d}
          2.2: {output: ['', '*** Not understood.', CLS 1], picture: a553f65f7ebc685d}

  - id: ink-and-paper
    says: Text is written in INK on PAPER, of which the low 1, 2 or 4 bits count.
    roms: [1.2, 2.2]
    program: |
      10 GRAPHICS 16
      20 FOR C=0 TO 15:SET INK 15-C;PAPER C+16:PRINT " COLOUR";C;"    ":NEXT:OK
    steps:
      - enter: RUN
        pixels: {'0,956': '....', '0,916': '1111', '0,556': aaaa, '0,356': ffff}
        record: [picture]
        recorded:
          1.2:
            output:
              - ' COLOUR 0     '
              - ' COLOUR 1     '
              - ' COLOUR 2     '
              - ' COLOUR 3     '
              - ' COLOUR 4     '
              - ' COLOUR 5     '
              - ' COLOUR 6     '
              - ' COLOUR 7     '
              - ' COLOUR 8     '
              - ' COLOUR 9     '
              - ' COLOUR 10     '
              - ' COLOUR 11     '
              - ' COLOUR 12     '
              - ' COLOUR 13     '
              - ' COLOUR 14     '
              - ' COLOUR 15     '
            picture: '66143c420e9b6996'
            colours: {border: 0, mode: 16, palette: 0 80 68 65}
          2.2:
            output:
              - ' COLOUR 0     '
              - ' COLOUR 1     '
              - ' COLOUR 2     '
              - ' COLOUR 3     '
              - ' COLOUR 4     '
              - ' COLOUR 5     '
              - ' COLOUR 6     '
              - ' COLOUR 7     '
              - ' COLOUR 8     '
              - ' COLOUR 9     '
              - ' COLOUR 10     '
              - ' COLOUR 11     '
              - ' COLOUR 12     '
              - ' COLOUR 13     '
              - ' COLOUR 14     '
              - ' COLOUR 15     '
            picture: '66143c420e9b6996'
            colours: {border: 0, mode: 16, palette: 0 80 68 65}
      - enter: GRAPHICS 4:FOR C=0 TO 7:SET INK C+1;PAPER C:PRINT " Four colours ":NEXT:OK
        pixels: {'0,836': '3333', '0,756': '1111'}
        record: [picture]
        recorded:
          1.2:
            output:
              - ' Four colours '
              - ' Four colours '
              - ' Four colours '
              - ' Four colours '
              - ' Four colours '
              - ' Four colours '
              - ' Four colours '
              - ' Four colours '
            picture: ef8068cf881b4100
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
          2.2:
            output:
              - ' Four colours '
              - ' Four colours '
              - ' Four colours '
              - ' Four colours '
              - ' Four colours '
              - ' Four colours '
              - ' Four colours '
              - ' Four colours '
            picture: ef8068cf881b4100
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
      - enter: GRAPHICS 2:FOR C=0 TO 3:SET INK C+1;PAPER C:PRINT " Two colours ":NEXT:OK
        pixels: {'0,876': '....', '0,836': '1111'}
        record: [picture]
        recorded:
          1.2:
            output: [' Two colours ', ' Two colours ', ' Two colours ', ' Two colours ']
            variables: {C: '4'}
            picture: b9eb0684afd6277d
            colours: {border: 0, mode: 2, palette: 0 80 68 65}
          2.2:
            output: [' Two colours ', ' Two colours ', ' Two colours ', ' Two colours ']
            variables: {C: '4'}
            picture: b9eb0684afd6277d
            colours: {border: 0, mode: 2, palette: 0 80 68 65}

  - id: sweep-sixteen-colours
    says: Every ink on every paper in 16 colours, as text, lines and text at the beam.
    sweep: true
    program: |
      10 GRAPHICS 16:FOR C=0 TO 15:SET INK C+16;PAPER 15-C;STYLE 3
      20 PRINT AT C+1,1:"Ab";:PLOT 200,959-C*40;500,930-C*40,:PRINT #0:"Cd";:NEXT
      30 FOR C=0 TO 15:SET INK C;STYLE 1:PLOT C*64,0;C*64+40,99:NEXT:PRINT;:OK
    steps:
      - enter: RUN
        recorded:
          2.2:
            output: AbAbAbAbAbAbAbAbAbAbAbAbAbAbAbAb
            variables: {C: '16'}
            picture: '06e794feaead4a05'
            colours: {border: 0, mode: 16, palette: 0 80 68 65}

  - id: palette
    says: SET PALETTE recolours what is on the screen at once; values after the fourth are ignored.
    roms: [1.2, 2.2]
    steps:
      - enter: SET PALETTE 1,85,20,69,4
        colours: {palette: 1 85 20 69}
        recorded:
          1.2: {colours: {border: 0, mode: 4}}
          2.2: {colours: {border: 0, mode: 4}}

  - id: border
    says: SET BORDER takes a colour in the form of a palette entry and stores it doubled.
    roms: [1.2, 2.2]
    steps:
      - enter: SET BORDER 69:PRINT PEEK(2895)
        output: [' 138 ']
        recorded:
          1.2: {colours: {border: 69, mode: 4, palette: 0 80 68 65}}
          2.2: {colours: {border: 69, mode: 4, palette: 0 80 68 65}}
      - enter: SET BORDER 129:PRINT PEEK(2895)
        output: [' 2 ']
        recorded:
          1.2: {colours: {border: 1, mode: 4, palette: 0 80 68 65}}
          2.2: {colours: {border: 1, mode: 4, palette: 0 80 68 65}}

  - id: set-arguments
    says: Every value of SET is a byte, and each clause acts as it is read.
    roms: [1.2, 2.2]
    steps:
      - enter: SET INK 2;PAPER 256
        error: 4
        memory: {0B4Dh: 02 00}
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'SET INK 2;PAPER 256']}
          2.2: {output: ['', '*** Bad argument.', 'SET INK 2;PAPER 256']}
      - enter: SET STYLE -1
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', SET STYLE -1]}
          2.2: {output: ['', '*** Bad argument.', SET STYLE -1]}
      - enter: SET INK 1,PAPER 0
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'SET INK 1,PAPER 0']}
          2.2: {output: ['', '*** Not understood.', 'SET INK 1,PAPER 0']}
      - enter: SET INK
        error: 3
        recorded:
          1.2: {output: ['', '*** Argument missing.', SET INK]}
          2.2: {output: ['', '*** Argument missing.', SET INK]}
      - enter: SET TO 1
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', SET TO 1]}
          2.2: {output: ['', '*** Not understood.', SET TO 1]}
      - enter: SET INK "A"
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'SET INK "A"']}
          2.2: {output: ['', '*** Type mismatch.', 'SET INK "A"']}

  - id: set-function
    says: >-
      SET with a number calls that function of the operating system, with the bytes after it as its
      parameters.
    roms: [1.2, 2.2]
    steps:
      - enter: SET 12,1,4,16,21;5:OK
        colours: {palette: 1 4 16 21}
        inked: {0: 61440}
        recorded:
          1.2: {colours: {border: 0, mode: 4}}
          2.2: {colours: {border: 0, mode: 4}}

  - id: set-unknown-function
    says: A function that the device does not have is System error 255.
    roms: [1.2, 2.2]
    steps:
      - enter: SET 15
        error: 255
        recorded:
          1.2: {output: ['', '*** System error 255.', SET 15]}
          2.2: {output: ['', '*** System error 255.', SET 15]}
