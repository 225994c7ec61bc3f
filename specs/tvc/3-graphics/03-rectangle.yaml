machine: tvc
title: RECTANGLE
section: Graphics
intro: |2
      PLOT … RECTANGLE(width, height [, sides [, angle [, aspect]]])

  A rectangle starts at the beam and goes anticlockwise. Vertical distances are multiplied by the
  *aspect*, about 6/5 by default, which makes a square look square on a television. New in 2.0.
alike: {2.1: 2.2}
scenarios:
  - id: rectangle
    says: RECTANGLE draws from the beam with the given sides and comes back to its start.
    claims: [rectangle]
    steps:
      - enter: CLS:PLOT 200,200;RECTANGLE(600,400,4,0,1):SET INK 2:PLOT +0,+0:OK
        extent: {1: 200 200 800 600, 2: 200 200 200 200}
        inked: {1: 499}
        record: [picture]
        recorded:
          2.2: {picture: e3c4cee0420815e2}
      - enter: CLS:PLOT 600,600;RECTANGLE(-200,-100,9,0,1):OK
        extent: {2: 400 500 600 600}
        record: [picture]
        recorded:
          2.2: {picture: '2e2a8a18a622e6bf'}
      - enter: PLOT RECTANGLE(100)
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', 'PLOT RECTANGLE(100)']}
      - enter: PLOT RECTANGLE(1,1,4,0,1,1)
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', 'PLOT RECTANGLE(1,1,4,0,1,1)']}
      - enter: PLOT RECTANGLE 1,1
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', 'PLOT RECTANGLE 1,1']}
      - enter: PLOT RECTANGLE(1,1,256)
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', 'PLOT RECTANGLE(1,1,256)']}
      - enter: PLOT RECTANGLE(40000,1)
        error: 4
        recorded:
          2.2:
            output: ['', '*** Bad argument.', 'PLOT RECTANGLE(40000,1)']
            picture: b0f33a69df311773

  - id: rectangle-sides
    says: The third argument limits the sides drawn, and the beam stays at the end of the last.
    claims: [rectangle-sides]
    program: |
      10 CLS:FOR D=0 TO 3
      20 SET INK 1:PLOT 100+200*D,400;RECTANGLE(120,160,D,0,1)
      30 SET INK 2:PLOT +0,+0:NEXT:OK
    steps:
      - enter: RUN
        inked: {1: 200, 2: 4}
        pixels: {'100,400': '2.', '416,400': '12.', '616,560': '.2.', '700,560': '21'}
        recorded:
          2.2: {variables: {D: '4'}, picture: '08a1131148184f43'}

  - id: rectangle-angle
    says: The fourth argument turns the rectangle about its start, in radians.
    claims: [rectangle-angle]
    steps:
      - enter: CLS:PLOT 500,200;RECTANGLE(400,200,4,PI/2,1):OK
        extent: {1: 300 200 500 600}
        record: [picture]
        recorded:
          2.2: {picture: '4a73e78441c3e113'}
      - enter: CLS:FOR I=0 TO 11:SET INK 1+I-3*INT(I/3):PLOT 512,480;RECTANGLE(300,160,4,I*PI/6):NEXT:OK
        recorded:
          2.2: {variables: {I: '12'}, picture: '35e0e58906a45fed'}

  - id: rectangle-aspect
    says: >-
      The fifth argument is the aspect, from 0 to below 2; without it a side of 100 rises about 120.
    claims: [rectangle-aspect]
    steps:
      - enter: CLS:PLOT 100,100;RECTANGLE(100,100):OK
        extent: {1: 100 100 200 220}
        record: [picture]
        recorded:
          2.2: {picture: '6b27157b1e28e78d'}
      - enter: CLS:PLOT 100,100;RECTANGLE(100,200,4,0,.5):OK
        extent: {1: 100 100 200 200}
        record: [picture]
        recorded:
          2.2: {picture: b63727d7ecb99d97}
      - enter: CLS:PLOT 100,100;RECTANGLE(100,200,4,0,0):OK
        extent: {1: 100 100 200 100}
        record: [picture]
        recorded:
          2.2: {picture: eb9770f8fe38e38a}
      - enter: CLS:PLOT 100,100;RECTANGLE(100,200,4,0,1.99):OK
        extent: {1: 100 100 200 500}
        record: [picture]
        recorded:
          2.2: {picture: '8da91b766670243c'}
      - enter: PLOT RECTANGLE(1,1,4,0,2)
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', 'PLOT RECTANGLE(1,1,4,0,2)']}
      - enter: PLOT RECTANGLE(1,1,4,0,-.1)
        error: 4
        recorded:
          2.2:
            output: ['', '*** Bad argument.', 'PLOT RECTANGLE(1,1,4,0,-.1)']
            picture: '0afb8f4f4b46efc0'

  - id: rectangle-mode-style
    says: >-
      A rectangle is drawn in the current MODE and STYLE; the pattern starts afresh on each side.
    claims: [rectangle-mode-style]
    steps:
      - enter: SET PAPER 2:CLS:SET PAPER 0;MODE 3;STYLE 3:PLOT 0,0;RECTANGLE(24,12,2,0,1),:OK
        pixels:
          0,12:
            - '2222222'
            - '2222223'
            - '2222223'
            - '3332233'
        recorded:
          2.2: {picture: '461036baea6a1115'}

  - id: rectangle-on-screen
    says: Each side must fit the screen, whether the beam is on or off; the sides before it stay.
    claims: [rectangle-on-screen]
    steps:
      - enter: CLS:PLOT 400,400;RECTANGLE(100,500)
        error: 249
        pixels: {'496,400': '11.', '500,404': '.'}
        recorded:
          2.2: {output: ['', '*** System error 249.', 'CLS:PLOT 400,400;RECTANGLE(100,500)']}
      - enter: PLOT ,400,400,RECTANGLE(100,500),
        error: 249
        recorded:
          2.2: {output: ['', '*** System error 249.', 'PLOT ,400,400,RECTANGLE(100,500),']}
      - enter: PLOT 400,400,RECTANGLE(100,500,1),
        error: none
        recorded:
          2.2: {picture: '8f5a7f4ae70de274'}

  - id: rectangle-beam-off
    says: With the beam off, RECTANGLE only moves it.
    note: With all four sides it plots its corner, which is an erratum.
    claims: [rectangle-beam-off]
    steps:
      - enter: CLS:PLOT 100,100,RECTANGLE(200,100,2,0,1),:SET INK 2:PLOT +0,+0:OK
        inked: {1: 0}
        extent: {2: 300 200 300 200}
        recorded:
          2.2: {picture: '77393e3b43649406'}

  - id: figure-separators
    says: Separators around a figure switch the beam as they do around a pair.
    claims: [plot-separators]
    program: |
      10 CLS:PLOT 0,16,RECTANGLE(8,0,1):PLOT +8,+0,
      20 PLOT 0,12;RECTANGLE(8,0,1):PLOT +8,+0,
      30 PLOT 0,8,RECTANGLE(8,0,1);:PLOT +8,+0,
      40 PLOT 0,4;RECTANGLE(8,0,1);:PLOT +8,+0,
      50 PLOT 0,0,RECTANGLE(8,0,1),:PLOT +8,+0,:OK
    steps:
      - enter: RUN
        pixels:
          0,16:
            - '..1..'
            - '111..'
            - '..111'
            - '11111'
            - '.....'
        recorded:
          2.2: {picture: '1608ff9cb29a372a'}

  - id: sweep-rectangles
    says: Where the beam ends after two sides, for many sizes, angles and aspects.
    sweep: true
    program: |
      10 DEF W(A)=PEEK(A)+256*PEEK(A+1)
      20 FOR I=0 TO 15:PLOT 512,480,RECTANGLE(131-I*17,I*23-190,2,I*.7,I*.1323),
      30 LPRINT W(2940);W(2942);:NEXT
      40 FOR V=-397 TO 400 STEP 61:PLOT 512,480,RECTANGLE(0,V,2),:LPRINT W(2942);:NEXT
    steps:
      - enter: RUN
        recorded:
          2.2:
            variables: {I: '16', V: '457'}
            printer: ' 643  480  706  475  669  499  576  532  485  539  443  518  453  482  486  467  506  480  491  500  457  489  442  415  476  313  563  254  659  330  706  552  8  80  155  226  299  370  445  517  588  661  733  806  879  950 '
