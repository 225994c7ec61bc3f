machine: tvc
title: PAINT
section: Graphics
intro: |2
      PLOT x, y, PAINT

  PAINT gives the INK to all pixels of the beam's colour that can be reached from the beam by steps
  left, right, up and down.
alike: {2.1: 2.2}
scenarios:
  - id: paint
    says: Any other colour is a boundary, even where its pixels touch only at the corners.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PLOT 400,300;500,400;400,500;300,400;400,300:SET INK 2:PLOT 400,400,PAINT:OK
        inked: {1: 100, 2: 1201}
        recorded:
          1.2: {picture: '0138a3f4774fea59'}
          2.2: {picture: '0138a3f4774fea59'}

  - id: paint-to-the-edges
    says: The edges of the screen are boundaries too, and islands are painted round.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PLOT 200,200;600,200;600,600;200,600;200,200:SET INK 3:PLOT 0,0,PAINT:OK
        inked: {0: 9801, 1: 400, 3: 51239}
        recorded:
          1.2: {picture: bd8d494fd8d9e706}
          2.2: {picture: bd8d494fd8d9e706}

  - id: paint-recolours
    says: PAINT can start on any colour, and does nothing on the ink's own.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PLOT 0,0;40,0;40,40,80,0:SET INK 2:PLOT 0,0,PAINT,0,0,PAINT:OK
        inked: {1: 1, 2: 21}
        recorded:
          1.2: {picture: df3292d7b6b2dfee}
          2.2: {picture: df3292d7b6b2dfee}

  - id: paint-ignores-settings
    says: MODE and STYLE do not affect PAINT, and the beam stays where it is.
    steps:
      - enter: CLS:PLOT 0,8;16,8;16,0:SET MODE 2;STYLE 2;INK 2:PLOT 4,4,PAINT,:SET MODE 0;INK 3:PLOT +0,+0:OK
        pixels:
          0,8:
            - '11111.'
            - '23221.'
            - '22221.'
        recorded:
          2.2: {picture: e7e58c370f010192}

  - id: sweep-paint-crowded
    says: >-
      So many runs of pixels wait that PAINT has to clear out its list, with a run as wide as the
      screen among them.
    sweep: true
    program: |
      10 GRAPHICS G:SET STYLE 2:PLOT 0,0;1023,0,0,120;1023,120
      20 SET STYLE 1:PLOT 0,124;1023,124:SET STYLE 2:FOR Y=40 TO 112 STEP 8:PLOT 0,Y;1023,Y:NEXT
      30 SET INK 3:PLOT 500,20,PAINT,:OK
    steps:
      - enter: G=4:GOTO 10
        record: [picture]
        recorded:
          2.2: {picture: a98e463a696ddb87}
      - enter: G=2:GOTO 10
        recorded:
          2.2:
            variables: {G: '2', Y: '120'}
            picture: '89333a5cd96b1ca0'
            colours: {border: 0, mode: 2, palette: 0 80 68 65}

  - id: sweep-paint
    says: A maze of lines and dots is painted from several places, in the three graphics modes.
    sweep: true
    program: |
      10 GRAPHICS G:SET INK 1
      20 FOR I=0 TO 11:SET STYLE I*I:PLOT RND(1024),RND(960);RND(1024),RND(960);RND(1024),RND(960):NEXT
      30 SET STYLE 1;INK 7:PLOT 0,959,PAINT,1023,0,PAINT,
      40 SET INK 2:PLOT 0,0,PAINT,:OK
    steps:
      - enter: G=2:GOTO 10
        record: [picture]
        recorded:
          2.2: {picture: '2b42054f15a60b98', colours: {border: 0, mode: 2, palette: 0 80 68 65}}
      - enter: G=4:GOTO 10
        record: [picture]
        recorded:
          2.2: {picture: '38d0bbf793316575', colours: {border: 0, mode: 4, palette: 0 80 68 65}}
      - enter: G=16:GOTO 10
        recorded:
          2.2:
            variables: {G: '16', I: '12'}
            picture: bf31c87da71a8910
            colours: {border: 0, mode: 16, palette: 0 80 68 65}
