machine: tvc
title: POLYGON
section: Graphics
intro: |2
      PLOT … POLYGON(length, n [, sides [, angle [, aspect]]])

  A regular polygon of n sides, each of the given length, starts at the beam and goes anticlockwise.
  The angle and the aspect are as for RECTANGLE. New in 2.0.
alike: {2.1: 2.2}
scenarios:
  - id: polygon
    says: POLYGON draws a regular polygon of up to 20 sides and comes back to its start.
    claims: [polygon]
    steps:
      - enter: CLS:PLOT 200,200;POLYGON(400,4,4,0,1):SET INK 2:PLOT +0,+0:OK
        extent: {1: 200 200 600 600, 2: 200 200 200 200}
        inked: {1: 399}
        record: [picture]
        recorded:
          2.2: {picture: '8442c2ba3f3de9af'}
      - enter: CLS:FOR N=3 TO 20:SET INK 1+N-3*INT(N/3):PLOT 452,20;POLYGON(120,N):NEXT:OK
        record: [picture]
        recorded:
          2.2: {picture: '781133dbbd9e3df0'}
      - enter: PLOT POLYGON(100)
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', 'PLOT POLYGON(100)']}
      - enter: PLOT POLYGON(1,3,3,0,1,1)
        error: 1
        recorded:
          2.2:
            output: ['', '*** Not understood.', 'PLOT POLYGON(1,3,3,0,1,1)']
            variables: {N: '21'}
            picture: '2e5464247fc57a0e'

  - id: polygon-degenerate
    says: With 0 or 1 sides a polygon is a dot, and with 2 a line.
    claims: [polygon]
    steps:
      - enter: CLS:PLOT 0,8;POLYGON(12,0),0,4;POLYGON(12,1),0,0;POLYGON(12,2),24,0;POLYGON(0,5):OK
        pixels:
          0,8:
            - '1......'
            - '1......'
            - '1111..1'
        recorded:
          2.2: {picture: bb2cb5021dea7b6f}

  - id: polygon-too-many
    says: From 21 to 255 sides is System error 227.
    claims: [polygon-too-many]
    roms: [2.1, 2.2]
    steps:
      - enter: PLOT 500,100;POLYGON(10,20)
        error: none
      - enter: PLOT POLYGON(10,21)
        error: 227
        recorded:
          2.1: {output: ['', '*** System error 227.', 'PLOT POLYGON(10,21)']}
          2.2: {output: ['', '*** System error 227.', 'PLOT POLYGON(10,21)']}
      - enter: PLOT POLYGON(10,255,1)
        error: 227
        recorded:
          2.1:
            output: ['', '*** System error 227.', 'PLOT POLYGON(10,255,1)']
            picture: ecef8320898d2ba8
          2.2:
            output: ['', '*** System error 227.', 'PLOT POLYGON(10,255,1)']
            picture: a360247e5dc6d6e6

  - id: polygon-count-is-a-byte
    says: A number of sides above 255 is a Bad argument.
    roms: [2.1, 2.2]
    steps:
      - enter: PLOT POLYGON(10,256)
        error: 4
        recorded:
          2.1: {output: ['', '*** Bad argument.', 'PLOT POLYGON(10,256)']}
          2.2:
            output: ['', '*** Bad argument.', 'PLOT POLYGON(10,256)']
            picture: '3a086dd0775aed34'

  - id: polygon-sides
    says: The third argument limits the sides drawn, and the beam stays at the end of the last.
    claims: [polygon-sides]
    steps:
      - enter: CLS:PLOT 400,200;POLYGON(200,6,3,0,1):SET INK 2:PLOT +0,+0:OK
        extent: {2: 600 548 600 548}
        record: [picture]
        recorded:
          2.2: {picture: '71e577d4db3b4601'}
      - enter: CLS:PLOT 400,200;POLYGON(200,6,0):OK
        inked: {2: 1}
      - enter: CLS:PLOT 400,200;POLYGON(200,4,200,0,1):OK
        inked: {2: 200}
        recorded:
          2.2: {picture: a1da1a4c7e831820}

  - id: polygon-angle
    says: The fourth argument is the direction of the first side.
    claims: [polygon-angle]
    steps:
      - enter: CLS:PLOT 500,200;POLYGON(400,5,1,PI/2,1):OK
        extent: {1: 500 200 500 600}
        record: [picture]
        recorded:
          2.2: {picture: '4d9effd52bd8d858'}
      - enter: CLS:FOR I=0 TO 9:SET INK 1+(I AND 1):PLOT 512,480;POLYGON(220,5,5,I*PI/5):NEXT:OK
        recorded:
          2.2: {variables: {I: '10'}, picture: e45bdc97fe153325}

  - id: polygon-aspect
    says: >-
      The fifth argument is the aspect, from 0 to below 2; without it a side of 100 rises about 120.
    claims: [polygon-aspect]
    steps:
      - enter: CLS:PLOT 100,100;POLYGON(100,4):OK
        extent: {1: 100 100 200 220}
        record: [picture]
        recorded:
          2.2: {picture: '6b27157b1e28e78d'}
      - enter: CLS:PLOT 100,100;POLYGON(200,4,4,0,.5):OK
        extent: {1: 100 100 300 200}
        record: [picture]
        recorded:
          2.2: {picture: '0f8898bc62bfbb66'}
      - enter: CLS:PLOT 100,100;POLYGON(200,4,4,0,1.99):OK
        extent: {1: 100 100 300 500}
      - enter: CLS:PLOT 100,100;POLYGON(200,4,4,0,0):OK
        extent: {1: 100 100 300 100}
        record: [picture]
        recorded:
          2.2: {picture: '2e489fd11a81b55d'}
      - enter: PLOT POLYGON(1,4,4,0,2)
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', 'PLOT POLYGON(1,4,4,0,2)']}
      - enter: PLOT POLYGON(1,4,4,0,-1)
        error: 4
        recorded:
          2.2:
            output: ['', '*** Bad argument.', 'PLOT POLYGON(1,4,4,0,-1)']
            picture: '85fa96683b05d753'

  - id: polygon-mode-style
    says: A polygon is drawn in the current MODE and STYLE.
    claims: [polygon-mode-style]
    steps:
      - enter: SET PAPER 2:CLS:SET PAPER 0;MODE 3;STYLE 3:PLOT 0,0;POLYGON(24,4,2,0,.5),:OK
        pixels:
          0,12:
            - '2222222'
            - '2222223'
            - '2222223'
            - '3332233'
        recorded:
          2.2: {picture: '461036baea6a1115'}

  - id: polygon-on-screen
    says: Each side must fit the screen, whether the beam is on or off; the sides before it stay.
    claims: [polygon-on-screen]
    steps:
      - enter: CLS:PLOT 400,400;POLYGON(500,4)
        error: 249
        pixels: {'896,400': '11.', '900,404': '.'}
        recorded:
          2.2: {output: ['', '*** System error 249.', 'CLS:PLOT 400,400;POLYGON(500,4)']}
      - enter: PLOT ,400,400,POLYGON(500,4),
        error: 249
        recorded:
          2.2: {output: ['', '*** System error 249.', 'PLOT ,400,400,POLYGON(500,4),']}
      - enter: PLOT 400,400,POLYGON(500,4,1),
        error: none
        recorded:
          2.2: {picture: aab917bdd87b3c6a}

  - id: polygon-beam-off
    says: With the beam off, POLYGON only moves it.
    claims: [polygon-beam-off]
    steps:
      - enter: CLS:PLOT 500,100,POLYGON(100,7),100,100,POLYGON(200,4,2,0,1),:SET INK 2:PLOT +0,+0:OK
        inked: {1: 0}
        extent: {2: 300 300 300 300}
        recorded:
          2.2: {picture: bd45491152b65ea0}

  - id: sweep-polygon-turns
    says: >-
      For each number of sides, paths whose end would move if the sine or the cosine of the turn
      were off by 1/32768.
    sweep: true
    program: |
      10 DEF W(A)=PEEK(A)+256*PEEK(A+1)
      20 READ N:IF N=0 THEN END
      30 READ X,Y,U,V:PLOT X,Y,
      40 SET 13,64,N,N-1,U AND 255,INT(U/256) AND 255,V AND 255,INT(V/256) AND 255
      50 LPRINT N;W(2940);W(2942):GOTO 20
      100 DATA 2,5,272,729,-267, 3,277,733,-272,-728, 3,572,762,-567,-531, 4,133,5,648,128
      110 DATA 5,31,128,461,-123, 5,284,748,-279,-365, 6,682,200,0,391, 6,839,281,-60,447
      120 DATA 7,155,738,-150,-335, 7,66,639,-61,-361, 8,631,816,-336,31, 8,5,306,188,-254
      130 DATA 9,860,408,-82,287, 9,5,497,11,-263, 10,235,51,269,-46, 10,218,807,-181,-194
      140 DATA 11,622,907,-262,18, 11,502,5,214,106, 12,8,542,-3,-224, 12,288,760,-176,-98
      150 DATA 13,395,842,-192,-63, 13,210,761,-142,-135, 14,5,412,30,-172, 14,692,63,154,139
      160 DATA 15,164,817,-116,-154, 15,5,424,22,-161, 16,453,5,161,41, 16,799,591,-94,132
      170 DATA 17,759,760,-135,92, 18,133,777,-89,-131, 18,62,683,-55,-146, 19,192,90,133,-66
      180 DATA 19,379,5,124,19, 20,353,905,-132,-55, 20,844,712,-96,106
      900 DATA 0
    steps:
      - enter: RUN
        printer:
          - ' 2  734  5 '
          - ' 3  771  134 '
          - ' 3  748  5 '
          - ' 4  5  653 '
          - ' 5  5  604 '
          - ' 5  717  595 '
          - ' 6  343  5 '
          - ' 6  482  5 '
          - ' 7  511  829 '
          - ' 7  386  817 '
          - ' 8  847  557 '
          - ' 8  52  619 '
          - ' 9  739  136 '
          - ' 9  166  706 '
          - ' 10  45  247 '
          - ' 10  478  858 '
          - ' 11  832  750 '
          - ' 11  265  31 '
          - ' 12  122  735 '
          - ' 12  489  757 '
          - ' 13  594  808 '
          - ' 13  399  815 '
          - ' 14  52  580 '
          - ' 14  493  5 '
          - ' 15  333  911 '
          - ' 15  50  580 '
          - ' 16  288  29 '
          - ' 16  836  433 '
          - ' 17  851  626 '
          - ' 18  261  870 '
          - ' 18  164  801 '
          - ' 19  87  196 '
          - ' 19  256  27 '
          - ' 20  496  916 '
          - ' 20  902  582 '
        recorded:
          2.2: {variables: {N: '0', U: '-96', V: '106', X: '844', Y: '712'}}

  - id: sweep-polygon-sizes
    says: Where the beam ends, for sides from 1 to 900 in many directions and aspects.
    sweep: true
    program: |
      10 DEF W(A)=PEEK(A)+256*PEEK(A+1)
      20 ON EXCEPTION GOTO 60:L=1
      30 FOR I=0 TO 17:PLOT 512,480,POLYGON(L,3+I,2,I*1.1,1.99-I*.11),
      40 LPRINT W(2940);W(2942);:L=L*1.5:NEXT
      50 FOR I=0 TO 3:PLOT 512,480,POLYGON(256,4,3,I*PI/2,1),:LPRINT W(2940);W(2942);:NEXT:END
      60 LPRINT "?";:CONTINUE 40
    steps:
      - enter: RUN
        recorded:
          2.2:
            error: {number: 249, line: 30}
            variables: {I: '4', L: '1477.891881'}
            printer: ' 513  482  511  482  510  481  508  476  514  469  524  473  528  496  506  517  468  497  457  431  538  386  675  450  680  603  379  676 ? 234  519  23  248 ? 719  344 ? 512  480  512  736  256  480  512  224  768  480 '
