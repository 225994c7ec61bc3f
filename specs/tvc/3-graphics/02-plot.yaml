machine: tvc
title: Points and lines
section: Graphics
intro: |2
      PLOT item ; item , item …        an item is x, y or PAINT or a figure

  PLOT moves a *beam* over a plane of 1024 × 960 units, with 0,0 at the bottom left in every mode. A
  semicolon turns the beam on and a comma turns it off; it draws while it is on. An item that no
  separator follows gets a dot.
alike: {2.1: 2.2}
scenarios:
  - id: plot-point
    says: A pair alone sets one pixel; followed by a comma it only moves the beam.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PLOT 0,0:PLOT 1023,959:PLOT 500,500,:OK
        inked: {1: 2}
        extent: {1: 0 0 1020 956}
        record: [picture]
        recorded:
          1.2: {picture: f81296e70bb23a96}
          2.2: {picture: f81296e70bb23a96}
      - enter: CLS:PLOT 400,200,:PLOT:OK
        extent: {1: 400 200 400 200}
        recorded:
          1.2: {picture: '2f5ad8ae53287db5'}
          2.2: {picture: '2f5ad8ae53287db5'}

  - id: plot-lines
    says: Semicolons join points with lines and commas leave gaps.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PLOT 300,200;700,200;700,500;500,700;300,500;300,200,300,500;700,500,460,200;460,360;540,360;540,200:OK
        extent: {1: 300 200 700 700}
        pixels: {'296,500': '.111', '296,400': '.1..'}
        recorded:
          1.2: {picture: '35d4d849b3eda110'}
          2.2: {picture: '35d4d849b3eda110'}

  - id: beam-stays-on
    says: A final semicolon leaves the beam on for the next PLOT.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PLOT 0,0;:PLOT 8,0:PLOT 16,0,,;;20,0:OK
        pixels: {'0,0': '111.11.'}
        recorded:
          1.2: {picture: '98d41866b5b08e30'}
          2.2: {picture: '98d41866b5b08e30'}

  - id: plot-relative
    says: From 2.0 a pair that begins with a sign is a move from the beam; small moves add up.
    claims: [plot-relative]
    steps:
      - enter: CLS:PLOT 400,400,+80,+0;+0,+80;-80,+0;+0,-80;+80,+0:OK
        extent: {1: 400 400 480 480}
        inked: {1: 80}
      - enter: CLS:FOR I=1 TO 8:PLOT +1,+0,:NEXT:PLOT -4+8,4:PLOT (+20),4:OK
        pixels: {'0,4': '...1.1.'}
        recorded:
          2.2: {variables: {I: '9'}, picture: b28b578a21e2c13b}

  - id: plot-relative-by-first-sign
    says: The second coordinate of a move from the beam needs no sign.
    steps:
      - enter: CLS:PLOT 400,400,+80,+0;+0,+80;-80,+0;+0,-80;+80,0:OK
        extent: {1: 400 400 480 480}
        inked: {1: 80}
        record: [picture]
        recorded:
          2.2: {picture: '7856e014559c31a8'}

  - id: plot-absolute-in-1x
    says: In 1.2 a sign is only a sign.
    claims: [plot-relative]
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PLOT 100,100,+40,+40:OK
        stated:
          1.2: {extent: {1: 40 40 40 40}}
          2.2: {extent: {1: 140 140 140 140}}
        recorded:
          1.2: {picture: '83c25ae7309d104b'}
          2.2: {picture: eec6fa595047a744}

  - id: plot-off-screen
    says: 'A point off the screen is System error 249: nothing is drawn and the beam stays.'
    steps:
      - enter: CLS:PLOT 400,400;1024,400
        error: 249
        pixels: {'400,400': '1..'}
        recorded:
          2.2: {output: ['', '*** System error 249.', 'CLS:PLOT 400,400;1024,400']}
      - enter: PLOT +8,+0
        pixels: {'400,400': '111.'}
      - enter: PLOT 0,960
        error: 249
        recorded:
          2.2: {output: ['', '*** System error 249.', 'PLOT 0,960']}
      - enter: PLOT (-1),0
        error: 249
        recorded:
          2.2: {output: ['', '*** System error 249.', 'PLOT (-1),0']}
      - enter: PLOT -409,+0
        error: 249
        recorded:
          2.2: {output: ['', '*** System error 249.', 'PLOT -409,+0']}
      - enter: PLOT +0,-401
        error: 249
        recorded:
          2.2: {output: ['', '*** System error 249.', 'PLOT +0,-401']}
      - enter: PLOT 40000,0
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', 'PLOT 40000,0']}
      - enter: PLOT 5
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', PLOT 5]}
      - enter: PLOT 5;5
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', 'PLOT 5;5']}
      - enter: PLOT 5,5 PAINT
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', 'PLOT 5,5 PAINT'], picture: '8e2659518ff6bf22'}

  - id: coordinates-round
    says: From 1.3 coordinates are rounded to the nearest pixel; 1.2 rounds down.
    claims: [coordinates-round]
    roms: [1.2, 2.2]
    undumped: 1.3
    steps:
      - enter: CLS:PLOT 1,12:PLOT 2,8:PLOT 5,4:PLOT 6,0:PLOT 16,2:OK
        stated:
          1.2: {pixels: {'0,12': ['1....', '1....', '.1...', '.1..1']}}
          2.2: {pixels: {'0,12': ['1....', '.1...', '.1..1', '..1..']}}
        recorded:
          1.2: {picture: '6f4430cc9d06f603'}
          2.2: {picture: '749febb14c748b84'}

  - id: pixel-widths
    says: A pixel is 2, 4 or 8 units wide, according to the mode, and always 4 high.
    roms: [1.2, 2.2]
    steps:
      - enter: GRAPHICS 2:PLOT 0,0;80,0:PLOT 1023,959:OK
        inked: {1: 42}
        recorded:
          1.2: {colours: {border: 0, mode: 2, palette: 0 80 68 65}}
          2.2: {colours: {border: 0, mode: 2, palette: 0 80 68 65}}
      - enter: GRAPHICS 16:PLOT 0,0;80,0:PLOT 1023,959:OK
        inked: {12: 12}
        recorded:
          1.2: {picture: a9028a3da2dead32, colours: {border: 0, mode: 16, palette: 0 80 68 65}}
          2.2: {picture: a9028a3da2dead32, colours: {border: 0, mode: 16, palette: 0 80 68 65}}

  - id: line-pixels
    says: A line has one pixel for each step along its longer axis; its reverse may differ.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PLOT 0,0;16,8:PLOT 40,8;24,0:OK
        pixels:
          0,8:
            - '...11.....1'
            - '.11.....11.'
            - '1.....11...'
        recorded:
          1.2: {picture: '6b09545e87b4056f'}
          2.2: {picture: '6b09545e87b4056f'}

  - id: line-styles
    says: >-
      STYLE chooses one of 14 patterns of eight pixels; 15, 16 and 0 are solid like 1, and higher
      numbers wrap round.
    steps:
      - enter: CLS:FOR S=0 TO 18:SET STYLE S:PLOT 0,72-4*S;64,72-4*S:NEXT:OK
        pixels:
          4,72:
            - '1111111111111111'
            - '1111111111111111'
            - '1.1.1.1.1.1.1.1.'
            - '11..11..11..11..'
            - '111.111.111.111.'
            - '1...1...1...1...'
            - '11.11.1.11.11.1.'
            - '111..1..111..1..'
            - '1111.11.1111.11.'
            - '11111.1.11111.1.'
            - '1111111.1111111.'
            - '111111..111111..'
            - '11111...11111...'
            - '1111....1111....'
            - '111.1.1.111.1.1.'
            - '1111111111111111'
            - '1111111111111111'
            - '1111111111111111'
            - '1.1.1.1.1.1.1.1.'
      - enter: 'CLS:FOR S=1 TO 14:SET STYLE S:PLOT 200,900-60*S;1000,900-60*S,0,916-60*S,:PRINT #0:S;:NEXT:PRINT;:OK'
        recorded:
          2.2: {variables: {S: '15'}, picture: ef362f05887d054f}

  - id: plot-modes
    says: 'MODE combines the ink with the pixel: 0 replaces it, 1 is OR, 2 is AND and 3 is XOR.'
    roms: [1.2, 2.2]
    program: |
      10 CLS:FOR M=0 TO 3:FOR C=0 TO 3
      20 SET MODE 0;INK C:PLOT 4*C,12-4*M
      30 SET MODE M+4;INK 1:PLOT 4*C,12-4*M
      40 NEXT C,M:OK
    steps:
      - enter: RUN
        pixels:
          0,12:
            - '1111'
            - '1133'
            - '.1.1'
            - '1.32'
        recorded:
          1.2: {variables: {C: '4', M: '4'}, picture: '3bd9668cedbc4b9b'}
          2.2: {variables: {C: '4', M: '4'}, picture: '3bd9668cedbc4b9b'}

  - id: line-skips-first-pixel
    says: >-
      From 2.0 a line leaves out its first pixel, so joined lines keep their corners in XOR mode.
    claims: [line-skips-first-pixel]
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:SET MODE 3:PLOT 0,0;12,0;12,8,:OK
        record: [picture]
        stated:
          2.2: {pixels: {'0,8': ['...1', '...1', '1111']}}
        recorded:
          1.2: {picture: '13e925a7a1931aaa'}
          2.2: {picture: '5afb3c9c040906b6'}

  - id: beam-on-twice
    says: From 2.0, turning on a beam that is on plots nothing.
    claims: [beam-on-twice]
    steps:
      - enter: CLS:SET MODE 3:PLOT 0,0;;:PLOT 0,0,,8,0;;:OK
        pixels: {'0,0': '..1'}
      - enter: CLS:PLOT 4,0;;:OK
        pixels: {'0,0': '.1.'}
        recorded:
          2.2: {picture: '58a3c2670bbe6baa'}

  - id: driver-beam-on-twice
    says: >-
      Call 08h switches the beam on. From 2.0 a second call plots nothing, where in 1.2 it takes
      the dot away again in XOR mode.
    claims: [beam-on-twice]
    roms: [1.2, 2.1, 2.2]
    steps:
      - enter: SET MODE 3
      - call: OS 08h
        pixels: {'0,0': '1.'}
      - call: OS 08h
        stated:
          1.2: {pixels: {'0,0': '..'}}
          2.2: {pixels: {'0,0': '1.'}}
        recorded:
          2.1: {picture: '85f20f3b5d8b7a4a'}
          2.2: {picture: e9ba4696b71a69e7}

  - id: sweep-lines
    says: >-
      Fans of lines in all directions, with every style and plot mode, in the three graphics modes.
    sweep: true
    program: |
      10 GRAPHICS G:SET PAPER 6
      20 FOR I=0 TO 15:SET MODE I;STYLE I*3;INK I*7+1
      30 PLOT I*61,0;1023-I*59,959;1023,I*57;0,950-I*63;+I,+3;+0,+0;+21,+0;+0,-4:NEXT:OK
    steps:
      - enter: G=2:GOTO 10
        record: [picture]
        recorded:
          2.2: {picture: f7cab42a7f9eabf7, colours: {border: 0, mode: 2, palette: 0 80 68 65}}
      - enter: G=4:GOTO 10
        record: [picture]
        recorded:
          2.2: {picture: d52e155235714d18, colours: {border: 0, mode: 4, palette: 0 80 68 65}}
      - enter: G=16:GOTO 10
        recorded:
          2.2:
            variables: {G: '16', I: '16'}
            picture: d61ccdec9460a5a4
            colours: {border: 0, mode: 16, palette: 0 80 68 65}
