machine: tvc
title: ELLIPSE
section: Graphics
intro: |2
      PLOT … ELLIPSE(h [, v [, from [, to [, angle [, aspect]]]]])

  An ellipse with the semi-axes h and v is drawn round the beam. Write a comma after it, or its
  centre gets a dot. New in 2.0.
alike: {2.1: 2.2}
scenarios:
  - id: ellipse-circle
    says: With one argument ELLIPSE draws a circle of that radius.
    claims: [ellipse-circle]
    steps:
      - enter: CLS:PLOT 500,500,ELLIPSE(200),:OK
        extent: {1: 300 264 700 736}
        pixels: {'500,500': '.'}
        record: [picture]
        recorded:
          2.2: {picture: '624743ae253e4ad2'}
      - enter: PLOT ELLIPSE()
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', 'PLOT ELLIPSE()']}
      - enter: PLOT ELLIPSE(9,9,0,0,0,1,1)
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', 'PLOT ELLIPSE(9,9,0,0,0,1,1)']}
      - enter: PLOT ELLIPSE(50000)
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', 'PLOT ELLIPSE(50000)'], picture: b73ed78659a1e770}

  - id: ellipse-axes
    says: Two arguments are the horizontal and the vertical semi-axis.
    claims: [ellipse-axes]
    steps:
      - enter: CLS:PLOT 500,500,ELLIPSE(400,100),:OK
        extent: {1: 100 380 900 620}
        record: [picture]
        recorded:
          2.2: {picture: '6ac6015658221e98'}
      - enter: CLS:PLOT 500,500,ELLIPSE(100,320),:OK
        extent: {1: 400 120 600 880}
        recorded:
          2.2: {picture: '13d597b0b66d3abc'}

  - id: ellipse-arc
    says: The arc runs anticlockwise from the third argument to the fourth, which is 0 if left out.
    claims: [ellipse-arc]
    steps:
      - enter: CLS:PLOT 500,500,ELLIPSE(200,200,PI/4,3*PI/4,0,1),:OK
        pixels: {'500,700': '1', '500,300': '.', '300,500': '.', '700,500': '.'}
      - enter: CLS:PLOT 500,500,ELLIPSE(200,200,3*PI/4,PI/4,0,1),:OK
        pixels: {'500,700': '.', '500,300': '1', '300,500': '1', '700,500': '1'}
      - enter: CLS:PLOT 500,500,ELLIPSE(320,320,4),:OK
        pixels: {'500,880': '.', '500,120': '1', '180,500': '.'}
      - enter: CLS:PLOT 500,500,ELLIPSE(200,200,2,2,0,1),:OK
        extent: {1: 300 300 700 700}
        recorded:
          2.2: {picture: '0b3a1b61454f630c'}

  - id: ellipse-angle
    says: The fifth argument turns the ellipse.
    claims: [ellipse-angle]
    steps:
      - enter: CLS:PLOT 500,500,ELLIPSE(400,100,0,0,PI/2,1),:OK
        extent: {1: 400 100 600 900}
        record: [picture]
        recorded:
          2.2: {picture: '273336fc7b8bd521'}
      - enter: CLS:FOR I=0 TO 5:SET INK 1+I-3*INT(I/3):PLOT 512,480,ELLIPSE(380,110,0,0,I*PI/6),:NEXT:OK
        recorded:
          2.2: {variables: {I: '6'}, picture: '55fcf225a41d573f'}

  - id: ellipse-aspect
    says: >-
      The sixth argument is the aspect, from 0 to below 2; without it a radius of 100 rises about
      120.
    claims: [ellipse-aspect]
    steps:
      - enter: CLS:PLOT 500,500,ELLIPSE(100),:OK
        extent: {1: 400 380 600 620}
        record: [picture]
        recorded:
          2.2: {picture: '051753621253c666'}
      - enter: CLS:PLOT 500,500,ELLIPSE(200,200,0,0,0,.5),:OK
        extent: {1: 300 400 700 600}
        record: [picture]
        recorded:
          2.2: {picture: '4144726605a636cc'}
      - enter: CLS:PLOT 500,500,ELLIPSE(200,200,0,0,0,1.99),:OK
        extent: {1: 300 104 700 896}
      - enter: CLS:PLOT 500,500,ELLIPSE(200,200,0,0,0,0),:OK
        error: none
        recorded:
          2.2: {inked: {1: 0}}
      - enter: CLS:PLOT 500,500,ELLIPSE(200,200,0,0,0,1.5),:OK
        extent: {1: 300 200 700 800}
        record: [picture]
        recorded:
          2.2: {picture: '17be7317451eac32'}
      - enter: PLOT ELLIPSE(9,9,0,0,0,2)
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', 'PLOT ELLIPSE(9,9,0,0,0,2)']}
      - enter: PLOT ELLIPSE(9,9,0,0,0,-1)
        error: 4
        recorded:
          2.2:
            output: ['', '*** Bad argument.', 'PLOT ELLIPSE(9,9,0,0,0,-1)']
            picture: '52f069d1c1aa13e5'

  - id: ellipse-mode
    says: An ellipse is drawn in the current MODE, so XOR can take it away again, and always solid.
    claims: [ellipse-mode]
    steps:
      - enter: CLS:SET MODE 3;STYLE 5:PLOT 500,500,ELLIPSE(100),:OK
        inked: {1: 156}
      - enter: CLS:PLOT 500,500,ELLIPSE(100),ELLIPSE(100),:OK
        inked: {1: 0}

  - id: ellipse-clipped
    says: What lies off the screen is left out, without an error.
    claims: [ellipse-clipped]
    steps:
      - enter: CLS:PLOT 0,0,ELLIPSE(200,200,0,0,0,1),:OK
        error: none
        extent: {1: 0 0 200 200}
      - enter: CLS:PLOT 1020,956,ELLIPSE(200,200,0,0,0,1),:OK
        extent: {1: 820 756 1020 956}
        recorded:
          2.2: {picture: '9b40c24b5d5f7e28'}

  - id: ellipse-beam
    says: An ellipse is drawn whether the beam is on or off, and leaves it as it was.
    claims: [ellipse-beam]
    steps:
      - enter: CLS:PLOT 500,500,ELLIPSE(100):PLOT +8,+0:OK
        pixels: {'500,500': '1.1', '600,500': '1'}
      - enter: CLS:PLOT 500,500;ELLIPSE(100);+8,+0:OK
        pixels: {'500,500': '111.', '600,500': '1'}
        recorded:
          2.2: {picture: f07fddc28c3ccc72}

  - id: ellipse-thin
    says: A long thin ellipse near a multiple of 45 degrees can come out too short, or lopsided.
    note: >-
      Each has a half length of 400 about 500,500. The first two keep their size. The third, turned
      a little less than the second, is a sixth too short, and the fourth reaches further left than
      right.
    claims: [ellipse-thin]
    steps:
      - enter: CLS:PLOT 500,500,ELLIPSE(400,6,0,0,.05,1),:OK
        recorded:
          2.2: {picture: '5d82380d227fe010', extent: {1: '100 476 900 524'}}
      - enter: CLS:PLOT 500,500,ELLIPSE(400,4,0,0,PI/2,1),:OK
        extent: {1: 496 100 504 900}
      - enter: CLS:PLOT 500,500,ELLIPSE(400,4,0,0,1.56,1),:OK
        recorded:
          2.2: {extent: {1: '496 168 504 832'}}
      - enter: CLS:PLOT 500,500,ELLIPSE(400,2,0,0,.1,1),:OK
        recorded:
          2.2: {picture: dc903e2b59fe6902, extent: {1: '24 452 900 544'}}

  - id: sweep-extreme-ellipses
    says: Arcs of a few pixels, and ellipses far larger than the screen.
    sweep: true
    steps:
      - enter: GRAPHICS 2:PLOT 237,85,ELLIPSE(30,21,-6.59,3.15,-3.57,.47),252,862,ELLIPSE(2796,768),:OK
        record: [picture]
        recorded:
          2.2: {picture: c8f49c2513dd2741, colours: {border: 0, mode: 2, palette: 0 80 68 65}}
      - enter: GRAPHICS 4:PLOT 150,149,ELLIPSE(14,18,-2.28,4.87,.15,.29),586,79,ELLIPSE(838,22706,0,0,-2.83,.95),:OK
        record: [picture]
        recorded:
          2.2: {picture: '04f1803356ac8cab', colours: {border: 0, mode: 4, palette: 0 80 68 65}}
      - enter: CLS:FOR I=0 TO 11:PLOT 60+80*I,500,ELLIPSE(14+I*2,35-I*2,I*1.3,I*2.9+2,I*.6,.3+I*.13),:NEXT:OK
        recorded:
          2.2: {variables: {I: '12'}, picture: '63c4f91985592f98'}

  - id: sweep-ellipses
    says: Turned and clipped ellipses and arcs of many shapes, in the three graphics modes.
    sweep: true
    program: |
      10 GRAPHICS G:SET MODE 3
      20 FOR I=0 TO 9:SET INK 2*I+1
      30 PLOT 40+I*107,900-I*93,ELLIPSE(30+I*I*5,250-I*23,I*.9,I*2.3,I*.37,.5+I*.16),:NEXT
      40 PLOT 500,500,ELLIPSE(6),ELLIPSE(13,9),ELLIPSE(60,8,0,0,2),ELLIPSE(90,40,0,0,-.6,1.99),3,7,ELLIPSE(1100,700,0,0,.2),:OK
    steps:
      - enter: G=2:GOTO 10
        record: [picture]
        recorded:
          2.2: {picture: b0c467c863369f55, colours: {border: 0, mode: 2, palette: 0 80 68 65}}
      - enter: G=4:GOTO 10
        record: [picture]
        recorded:
          2.2: {picture: '97b859c0063140d8', colours: {border: 0, mode: 4, palette: 0 80 68 65}}
      - enter: G=16:GOTO 10
        recorded:
          2.2:
            variables: {G: '16', I: '10'}
            picture: '11e514b9c5798db7'
            colours: {border: 0, mode: 16, palette: 0 80 68 65}
