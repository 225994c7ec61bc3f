machine: tvc
title: 'Errata: graphics'
section: Errata
intro: |
  Faults of the video driver and of PLOT and SET, from those that can destroy a program to mere
  surprises.
alike: {2.1: 2.2}
scenarios:
  - id: erratum-line-of-256-pixels
    erratum: line-of-256-pixels
    says: >-
      A line 256 pixels wide should end at its target, but is drawn 512 long; so is the side of a
      figure.
    steps:
      - enter: GRAPHICS 2:PLOT 0,500;512,500:OK
        inked: {1: 257}
        recorded:
          2.2: {inked: {1: 513}, colours: {border: 0, mode: 2, palette: 0 80 68 65}}
      - enter: CLS:PLOT 256,240;RECTANGLE(512,300,4,0,1):OK
        extent: {1: 256 240 768 540}
        recorded:
          2.2: {picture: d1e42f06d77e083d, extent: {1: '0 236 1022 544'}}

  - id: erratum-line-overwrites-ram
    erratum: line-overwrites-ram
    says: >-
      A line should change only the picture, but such a line that runs off the top goes on through
      the memory below 32768.
    roms: [1.2, 2.2]
    faulty: [2.2]
    steps:
      - enter: GRAPHICS 2:PLOT 0,0;512,959:OK
        memory: {32736: 00 00}
        inked: {1: 257}
        recorded:
          1.2: {picture: '0019c2f84d12f428', colours: {border: 0, mode: 2, palette: 0 80 68 65}}
          2.2:
            picture: '0019c2f84d12f428'
            colours: {border: 0, mode: 2, palette: 0 80 68 65}
            memory: {32736: '40 00'}

  - id: erratum-runaway-ellipse
    erratum: runaway-ellipse
    says: >-
      Every ellipse should be finished, but some very thin turned ones drift off along a line for
      ever, and CTRL+ESC does not stop them.
    claims: [ellipse-thin]
    steps:
      - enter: PLOT 500,500,ELLIPSE(100,0,0,0,2)
        seconds: 2
        status: prompt
        recorded:
          2.2: {status: running}

  - id: erratum-figure-scratch
    erratum: figure-scratch
    says: >-
      The first argument of RECTANGLE and POLYGON should keep its value, but SQR, TAN, EXP or `^` in
      a later one replaces it.
    note: Compute such arguments into variables first.
    steps:
      - enter: CLS:PLOT 300,300;RECTANGLE(300,SQR(100),1):OK
        extent: {1: 300 300 600 300}
        recorded:
          2.2: {extent: {1: '300 300 308 300'}}
      - enter: CLS:PLOT 300,300;POLYGON(100,4,1,0,SQR(1)):OK
        extent: {1: 300 300 400 300}
        recorded:
          2.2: {extent: {1: '300 300 300 300'}}
      - enter: PLOT 0,300;RECTANGLE(300,EXP(1))
        error: none
        recorded:
          2.2:
            error: {number: 249, line: 0}
            output: ['', '*** System error 249.', 'PLOT 0,300;RECTANGLE(300,EXP(1))']
            picture: '0a0c05e35e86ff60'

  - id: erratum-polygon-aspect-overflow
    erratum: polygon-aspect-overflow
    says: With a large aspect a polygon should only be taller, but a side can turn upside down.
    steps:
      - enter: CLS:PLOT 500,300;POLYGON(90,8,2,PI/4,1.9):OK
        extent: {1: 500 300 564 592}
        recorded:
          2.2: {picture: b19efdd0d82f3ff7, extent: {1: '500 300 564 420'}}

  - id: erratum-huge-polygon
    erratum: huge-polygon
    says: A polygon that does not fit should be error 249, but with sides above 8191 it is a dot.
    claims: [polygon-on-screen]
    steps:
      - enter: PLOT 500,500,POLYGON(8000,4),
        error: 249
        recorded:
          2.2: {output: ['', '*** System error 249.', 'PLOT 500,500,POLYGON(8000,4),']}
      - enter: PLOT 500,500;POLYGON(9000,4)
        error: 249
        recorded:
          2.2: {error: none}

  - id: erratum-paint-gives-up
    erratum: paint-gives-up
    says: >-
      PAINT should fill the whole area, but leaves parts out without a word when 312 runs of pixels
      are waiting.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:SET STYLE 4:FOR X=0 TO 1023 STEP 16:PLOT X,0;X,959:NEXT:PLOT 502,484,PAINT:OK
        inked: {0: 0}
        recorded:
          1.2: {variables: {X: '1024'}, picture: e3a0535ad96592de, inked: {0: 22400}}
          2.2: {variables: {X: '1024'}, picture: dc5dbf68971b1037, inked: {0: 22208}}

  - id: erratum-short-arc
    erratum: short-arc
    says: A very short arc should be a pixel or so, but runs on round most of the ellipse.
    claims: [ellipse-arc]
    steps:
      - enter: CLS:PLOT 500,500,ELLIPSE(100,100,1,1.005),:OK
        inked: {1: 1}
        recorded:
          2.2: {picture: '54fb5f57f08d0659', inked: {1: 132}}

  - id: erratum-flat-ellipse
    erratum: flat-ellipse
    says: An ellipse with no height or width should be a line, but is not drawn or divides by 0.
    steps:
      - enter: CLS:PLOT 500,500,ELLIPSE(100,0),:OK
        extent: {1: 400 500 600 500}
        recorded:
          2.2: {extent: {1: none}}
      - enter: PLOT 500,500,ELLIPSE(0,50),
        error: none
        recorded:
          2.2:
            error: {number: 11, line: 0}
            output: ['', '*** Cannot divide by 0.', 'PLOT 500,500,ELLIPSE(0,50),']

  - id: erratum-inexact-aspect
    erratum: inexact-aspect
    says: An aspect of 1 should leave a height alone, but makes an odd one a unit more.
    claims: [rectangle-aspect]
    steps:
      - enter: CLS:PLOT 300,300;RECTANGLE(0,101,2,0,1):OK
        extent: {1: 300 300 300 400}
        recorded:
          2.2: {picture: bae297ec679988ed, extent: {1: '300 300 300 404'}}

  - id: erratum-default-aspect
    erratum: default-aspect
    says: The default aspect should be 6/5, but is 76/64, so a side of 500 rises 595.
    claims: [rectangle-aspect, polygon-aspect, ellipse-aspect]
    steps:
      - enter: CLS:PLOT 300,300;RECTANGLE(0,500,2):OK
        extent: {1: 300 300 300 900}
        recorded:
          2.2: {picture: aa559e4ca2fd166a, extent: {1: '300 300 300 896'}}
      - enter: CLS:PLOT 300,300;POLYGON(500,4,2):OK
        extent: {1: 300 300 800 900}
        recorded:
          2.2: {extent: {1: '300 300 800 896'}}
      - enter: CLS:PLOT 500,480,ELLIPSE(380),:OK
        extent: {1: 120 24 880 936}
        recorded:
          2.2: {picture: '0323f10223cdd918', extent: {1: '120 28 880 932'}}

  - id: erratum-rectangle-lowers-beam
    erratum: rectangle-lowers-beam
    says: With the beam off nothing should be drawn, but a rectangle of four sides plots its corner.
    claims: [rectangle-beam-off]
    steps:
      - enter: CLS:PLOT 500,500,RECTANGLE(100,100),:OK
        inked: {1: 0}
        recorded:
          2.2: {picture: '3997211c03b09254', inked: {1: 1}}

  - id: erratum-xor-plots-twice
    erratum: xor-plots-twice
    says: >-
      In MODE 3 each pixel of a drawing should be inverted once, but a line of no length, the start
      of a closed path and the start of a PAINT are inverted twice.
    steps:
      - enter: CLS:SET MODE 3:PLOT 4,4;4,4:OK
        inked: {1: 1}
        recorded:
          2.2: {inked: {1: 0}}
      - enter: CLS:PLOT 0,0;40,0;0,40;0,0:OK
        pixels: {'0,0': '11'}
        recorded:
          2.2: {pixels: {'0,0': ['.1']}}
      - enter: CLS:PLOT 4,4,PAINT:OK
        inked: {0: 0}
        recorded:
          2.2: {picture: '39240a5caf0f48dc', inked: {0: 1}}

  - id: erratum-beam-text-wraps
    erratum: beam-text-wraps
    says: >-
      A character at the beam should stay in one piece, but at the right edge its last column can
      land at the left one.
    roms: [1.2, 2.2]
    faulty: [2.2]
    steps:
      - enter: 'GRAPHICS 2:SET PAPER 1:PLOT 1009,500,:PRINT #0:" ";:PRINT;:OK'
        pixels: {'0,496': '.', '1022,496': '1'}
        recorded:
          1.2: {picture: '149a5db21af050fa', colours: {border: 0, mode: 2, palette: 0 80 68 65}}
          2.2:
            picture: '6839e9aaa14e3f92'
            pixels: {'0,496': ['1']}
            colours: {border: 0, mode: 2, palette: 0 80 68 65}

  - id: erratum-beam-at-wraps
    erratum: beam-at-wraps
    says: >-
      AT off the screen should be error 249 with device 0, but a coordinate above 128 counts as 1.
    roms: [1.2, 2.2]
    steps:
      - enter: 'PRINT #0,AT 200,200:"A"'
        error: 249
        recorded:
          1.2: {error: none}
          2.2: {error: none}

  - id: erratum-second-sign-ignored
    erratum: second-sign-ignored
    says: >-
      By the manuals a sign makes a coordinate relative, but only the first one's sign counts, and
      it counts for both.
    claims: [plot-relative]
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PLOT 100,100,40,+40:OK
        extent: {1: 40 140 40 140}
        recorded:
          1.2: {extent: {1: '40 40 40 40'}}
          2.2: {extent: {1: '40 40 40 40'}}
      - enter: PLOT 100,100,5,-5
        error: none
        recorded:
          1.2:
            error: {number: 249, line: 0}
            output: ['', '*** System error 249.', 'PLOT 100,100,5,-5']
            picture: '1f5c6f0bce1294b4'
          2.2:
            error: {number: 249, line: 0}
            output: ['', '*** System error 249.', 'PLOT 100,100,5,-5']
            picture: '1f5c6f0bce1294b4'

  - id: erratum-ellipse-plots-centre
    erratum: ellipse-plots-centre
    says: ELLIPSE should draw only its curve, but gets a dot in the centre unless a comma follows.
    claims: [ellipse-beam]
    steps:
      - enter: CLS:PLOT 500,500,ELLIPSE(50):OK
        pixels: {'500,500': '.'}
        recorded:
          2.2: {picture: '0d3cfdefa02837cb', pixels: {'500,500': ['1']}}

  - id: erratum-opaque-gaps
    erratum: opaque-gaps
    says: The gaps of a dashed line should leave the picture alone, but are plotted in PAPER.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:SET STYLE 2;PAPER 2:PLOT 4,4;100,4:OK
        inked: {2: 0}
        recorded:
          1.2: {picture: dc86e8f0e9d31968, inked: {2: 12}}
          2.2: {picture: fd93691924fe7f91, inked: {2: 12}}

  - id: erratum-palette-zeroes-rest
    erratum: palette-zeroes-rest
    says: SET PALETTE should leave the entries that it is not given, but makes them black.
    roms: [1.2, 2.2]
    steps:
      - enter: SET PALETTE 1
        colours: {palette: 1 80 68 65}
        recorded:
          1.2: {colours: {border: 0, mode: 4, palette: 1 0 0 0}}
          2.2: {colours: {border: 0, mode: 4, palette: 1 0 0 0}}

  - id: erratum-set-takes-anything
    erratum: set-takes-anything
    says: >-
      SET should refuse a bare number and a string of colours, but calls that system function and
      takes the string's codes.
    roms: [1.2, 2.2]
    steps:
      - enter: SET PALETTE 1,"ABCD"
        error: 14
        recorded:
          1.2: {error: none, colours: {border: 0, mode: 4, palette: 65 64 65 68}}
          2.2: {error: none, colours: {border: 0, mode: 4, palette: 65 64 65 68}}
      - enter: SET 5
        error: 1
        recorded:
          1.2: {error: none}
          2.2: {error: none}
