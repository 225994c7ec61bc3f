machine: tvc
title: 'Sweeps: random drawings'
section: Sweeps
alike: {2.1: 2.2}
scenarios:
  - id: sweep-random-ellipses-1
    says: Small ellipses and arcs of every shape and angle, in the mode that inverts.
    sweep: true
    program: |
      10 FOR I=0 TO 0:X=RND:NEXT:SET MODE 3:FOR I=1 TO 20
      20 PLOT ,RND(1024),RND(960):X=RND(3):ON EXCEPTION GOTO 70
      30 IF X=0 THEN PLOT +0,+0,ELLIPSE(20+RND(200),20+RND(200),RND*14-7,RND*14-7,RND*14-7)
      40 IF X=1 THEN PLOT +0,+0,ELLIPSE(8+RND(60),8+RND(60),0,0,RND(16)*PI/8,.5+RND*2)
      50 IF X=2 THEN PLOT +0,+0;+0,+0,ELLIPSE(20+RND(90),20+RND(90),RND(9)*PI/4,RND(9)*PI/4,RND(8)*PI/4);+9,+9
      60 NEXT:END
      70 LPRINT I;ERRNUM:CONTINUE 60
    steps:
      - enter: ['GRAPHICS 2:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            error: {number: 4, line: 40}
            screen: {1: ok, 2: ''}
            variables: {I: '21', X: '1'}
            picture: b85149ed0d746ee6
            colours: {border: 0, mode: 2, palette: 0 80 68 65}
            printer: [' 3  4 ', ' 13  4 ']
            memory: {0B73h: '00 00', 0B7Ch: '09 00 71 00'}

  - id: sweep-random-ellipses-2
    says: Small ellipses and arcs of every shape and angle, in the mode that inverts.
    sweep: true
    program: |
      10 FOR I=0 TO 11:X=RND:NEXT:SET MODE 3:FOR I=1 TO 20
      20 PLOT ,RND(1024),RND(960):X=RND(3):ON EXCEPTION GOTO 70
      30 IF X=0 THEN PLOT +0,+0,ELLIPSE(20+RND(200),20+RND(200),RND*14-7,RND*14-7,RND*14-7)
      40 IF X=1 THEN PLOT +0,+0,ELLIPSE(8+RND(60),8+RND(60),0,0,RND(16)*PI/8,.5+RND*2)
      50 IF X=2 THEN PLOT +0,+0;+0,+0,ELLIPSE(20+RND(90),20+RND(90),RND(9)*PI/4,RND(9)*PI/4,RND(8)*PI/4);+9,+9
      60 NEXT:END
      70 LPRINT I;ERRNUM:CONTINUE 60
    steps:
      - enter: ['GRAPHICS 4:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            error: {number: 4, line: 40}
            screen: {1: ok, 2: ''}
            variables: {I: '21', X: '2'}
            picture: edaad7a86e65b280
            printer: [' 12  4 ']
            memory: {0B73h: '01 00', 0B7Ch: bc 01 48 00}

  - id: sweep-random-ellipses-3
    says: Small ellipses and arcs of every shape and angle, in the mode that inverts.
    sweep: true
    program: |
      10 FOR I=0 TO 22:X=RND:NEXT:SET MODE 3:FOR I=1 TO 20
      20 PLOT ,RND(1024),RND(960):X=RND(3):ON EXCEPTION GOTO 70
      30 IF X=0 THEN PLOT +0,+0,ELLIPSE(20+RND(200),20+RND(200),RND*14-7,RND*14-7,RND*14-7)
      40 IF X=1 THEN PLOT +0,+0,ELLIPSE(8+RND(60),8+RND(60),0,0,RND(16)*PI/8,.5+RND*2)
      50 IF X=2 THEN PLOT +0,+0;+0,+0,ELLIPSE(20+RND(90),20+RND(90),RND(9)*PI/4,RND(9)*PI/4,RND(8)*PI/4);+9,+9
      60 NEXT:END
      70 LPRINT I;ERRNUM:CONTINUE 60
    steps:
      - enter: ['GRAPHICS 16:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            error: {number: 4, line: 40}
            screen: {1: ok, 2: ''}
            variables: {I: '21', X: '1'}
            picture: '4da83885041d2c1c'
            colours: {border: 0, mode: 16, palette: 0 80 68 65}
            printer: [' 11  4 ']
            memory: {0B73h: '02 00', 0B7Ch: e4 03 f7 02}

  - id: sweep-random-ellipses-4
    says: Small ellipses and arcs of every shape and angle, in the mode that inverts.
    sweep: true
    program: |
      10 FOR I=0 TO 33:X=RND:NEXT:SET MODE 3:FOR I=1 TO 20
      20 PLOT ,RND(1024),RND(960):X=RND(3):ON EXCEPTION GOTO 70
      30 IF X=0 THEN PLOT +0,+0,ELLIPSE(20+RND(200),20+RND(200),RND*14-7,RND*14-7,RND*14-7)
      40 IF X=1 THEN PLOT +0,+0,ELLIPSE(8+RND(60),8+RND(60),0,0,RND(16)*PI/8,.5+RND*2)
      50 IF X=2 THEN PLOT +0,+0;+0,+0,ELLIPSE(20+RND(90),20+RND(90),RND(9)*PI/4,RND(9)*PI/4,RND(8)*PI/4);+9,+9
      60 NEXT:END
      70 LPRINT I;ERRNUM:CONTINUE 60
    steps:
      - enter: ['GRAPHICS 2:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            error: {number: 249, line: 50}
            screen: {1: ok, 2: ''}
            variables: {I: '21', X: '2'}
            picture: '3eef804a0a9cb946'
            colours: {border: 0, mode: 2, palette: 0 80 68 65}
            printer: [' 10  4 ', ' 20  249 ']
            memory: {0B73h: '00 ff', 0B7Ch: e1 01 bd 03}

  - id: sweep-random-ellipses-5
    says: Small ellipses and arcs of every shape and angle, in the mode that inverts.
    sweep: true
    program: |
      10 FOR I=0 TO 44:X=RND:NEXT:SET MODE 3:FOR I=1 TO 20
      20 PLOT ,RND(1024),RND(960):X=RND(3):ON EXCEPTION GOTO 70
      30 IF X=0 THEN PLOT +0,+0,ELLIPSE(20+RND(200),20+RND(200),RND*14-7,RND*14-7,RND*14-7)
      40 IF X=1 THEN PLOT +0,+0,ELLIPSE(8+RND(60),8+RND(60),0,0,RND(16)*PI/8,.5+RND*2)
      50 IF X=2 THEN PLOT +0,+0;+0,+0,ELLIPSE(20+RND(90),20+RND(90),RND(9)*PI/4,RND(9)*PI/4,RND(8)*PI/4);+9,+9
      60 NEXT:END
      70 LPRINT I;ERRNUM:CONTINUE 60
    steps:
      - enter: ['GRAPHICS 4:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            error: {number: 249, line: 50}
            screen: {1: ok, 2: ''}
            variables: {I: '21', X: '0'}
            picture: cd62a89ac709f0c7
            printer: [' 9  4 ', ' 19  249 ']
            memory: {0B73h: '01 00', 0B7Ch: '24 01 fd 01'}

  - id: sweep-random-ellipses-6
    says: Small ellipses and arcs of every shape and angle, in the mode that inverts.
    sweep: true
    program: |
      10 FOR I=0 TO 55:X=RND:NEXT:SET MODE 3:FOR I=1 TO 20
      20 PLOT ,RND(1024),RND(960):X=RND(3):ON EXCEPTION GOTO 70
      30 IF X=0 THEN PLOT +0,+0,ELLIPSE(20+RND(200),20+RND(200),RND*14-7,RND*14-7,RND*14-7)
      40 IF X=1 THEN PLOT +0,+0,ELLIPSE(8+RND(60),8+RND(60),0,0,RND(16)*PI/8,.5+RND*2)
      50 IF X=2 THEN PLOT +0,+0;+0,+0,ELLIPSE(20+RND(90),20+RND(90),RND(9)*PI/4,RND(9)*PI/4,RND(8)*PI/4);+9,+9
      60 NEXT:END
      70 LPRINT I;ERRNUM:CONTINUE 60
    steps:
      - enter: ['GRAPHICS 16:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            error: {number: 249, line: 50}
            screen: {1: ok, 2: ''}
            variables: {I: '21', X: '0'}
            picture: '8eeaa9d1a3efca03'
            colours: {border: 0, mode: 16, palette: 0 80 68 65}
            printer: [' 8  4 ', ' 18  249 ']
            memory: {0B73h: '02 00', 0B7Ch: '84 00 70 01'}

  - id: sweep-random-ellipses-7
    says: Small ellipses and arcs of every shape and angle, in the mode that inverts.
    sweep: true
    program: |
      10 FOR I=0 TO 66:X=RND:NEXT:SET MODE 3:FOR I=1 TO 20
      20 PLOT ,RND(1024),RND(960):X=RND(3):ON EXCEPTION GOTO 70
      30 IF X=0 THEN PLOT +0,+0,ELLIPSE(20+RND(200),20+RND(200),RND*14-7,RND*14-7,RND*14-7)
      40 IF X=1 THEN PLOT +0,+0,ELLIPSE(8+RND(60),8+RND(60),0,0,RND(16)*PI/8,.5+RND*2)
      50 IF X=2 THEN PLOT +0,+0;+0,+0,ELLIPSE(20+RND(90),20+RND(90),RND(9)*PI/4,RND(9)*PI/4,RND(8)*PI/4);+9,+9
      60 NEXT:END
      70 LPRINT I;ERRNUM:CONTINUE 60
    steps:
      - enter: ['GRAPHICS 2:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            error: {number: 4, line: 40}
            screen: {1: ok, 2: ''}
            variables: {I: '21', X: '1'}
            picture: e40d10b7c4175492
            colours: {border: 0, mode: 2, palette: 0 80 68 65}
            printer: [' 7  4 ', ' 17  249 ', ' 20  4 ']
            memory: {0B73h: '00 00', 0B7Ch: '24 02 c2 02'}

  - id: sweep-random-ellipses-8
    says: Small ellipses and arcs of every shape and angle, in the mode that inverts.
    sweep: true
    program: |
      10 FOR I=0 TO 77:X=RND:NEXT:SET MODE 3:FOR I=1 TO 20
      20 PLOT ,RND(1024),RND(960):X=RND(3):ON EXCEPTION GOTO 70
      30 IF X=0 THEN PLOT +0,+0,ELLIPSE(20+RND(200),20+RND(200),RND*14-7,RND*14-7,RND*14-7)
      40 IF X=1 THEN PLOT +0,+0,ELLIPSE(8+RND(60),8+RND(60),0,0,RND(16)*PI/8,.5+RND*2)
      50 IF X=2 THEN PLOT +0,+0;+0,+0,ELLIPSE(20+RND(90),20+RND(90),RND(9)*PI/4,RND(9)*PI/4,RND(8)*PI/4);+9,+9
      60 NEXT:END
      70 LPRINT I;ERRNUM:CONTINUE 60
    steps:
      - enter: ['GRAPHICS 4:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            error: {number: 4, line: 40}
            screen: {1: ok, 2: ''}
            variables: {I: '21', X: '1'}
            picture: '6a063cda9ff018f0'
            printer: [' 6  4 ', ' 16  249 ', ' 19  4 ']
            memory: {0B73h: '01 00', 0B7Ch: '5a 00 0b 02'}

  - id: sweep-random-ellipses-9
    says: Small ellipses and arcs of every shape and angle, in the mode that inverts.
    sweep: true
    program: |
      10 FOR I=0 TO 88:X=RND:NEXT:SET MODE 3:FOR I=1 TO 20
      20 PLOT ,RND(1024),RND(960):X=RND(3):ON EXCEPTION GOTO 70
      30 IF X=0 THEN PLOT +0,+0,ELLIPSE(20+RND(200),20+RND(200),RND*14-7,RND*14-7,RND*14-7)
      40 IF X=1 THEN PLOT +0,+0,ELLIPSE(8+RND(60),8+RND(60),0,0,RND(16)*PI/8,.5+RND*2)
      50 IF X=2 THEN PLOT +0,+0;+0,+0,ELLIPSE(20+RND(90),20+RND(90),RND(9)*PI/4,RND(9)*PI/4,RND(8)*PI/4);+9,+9
      60 NEXT:END
      70 LPRINT I;ERRNUM:CONTINUE 60
    steps:
      - enter: ['GRAPHICS 16:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            error: {number: 4, line: 40}
            screen: {1: ok, 2: ''}
            variables: {I: '21', X: '0'}
            picture: e74703f727995fcd
            colours: {border: 0, mode: 16, palette: 0 80 68 65}
            printer: [' 5  4 ', ' 15  249 ', ' 18  4 ']
            memory: {0B73h: '02 00', 0B7Ch: ab 00 ad 01}

  - id: sweep-random-polygons
    says: Polygons with any number of corners and sides, in every style.
    sweep: true
    program: |
      10 SET MODE 3:FOR I=1 TO 60:SET STYLE RND(16):ON EXCEPTION GOTO 40
      20 N=2+RND(19):PLOT ,200+RND(600),200+RND(500),POLYGON(5+RND(60),N,RND(N+3),RND*14-7);+9,+9
      30 NEXT:END
      40 LPRINT I;ERRNUM:CONTINUE 30
    steps:
      - enter: ['GRAPHICS 2:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            error: {number: 249, line: 20}
            screen: {1: ok, 2: ''}
            picture: '4e4bd2cf61281027'
            colours: {border: 0, mode: 2, palette: 0 80 68 65}
            printer: [' 2  249 ', ' 23  249 ', ' 56  249 ']
            memory: {0B73h: '00 00', 0B7Ch: e6 02 95 01}
      - enter: ['GRAPHICS 16:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            error: {number: 249, line: 20}
            screen: {1: ok, 2: ''}
            variables: {I: '61', N: '16'}
            picture: '914b7d4547347aff'
            colours: {border: 0, mode: 16, palette: 0 80 68 65}
            printer: [' 2  249 ', ' 23  249 ', ' 56  249 ']
            memory: {0B73h: '02 00', 0B7Ch: e6 02 95 01}

  - id: sweep-paint-every-colour
    says: PAINT tells every colour from every other, at each place in a byte.
    sweep: true
    program: |
      10 SET INK 1:PLOT 0,150;1023,150:FOR I=0 TO 15:X=64*I:FOR J=0 TO 15:SET INK J:PLOT ,X+8*(J AND 3)+8,8*J+8;X+8*(J AND 3)+16,8*J+8:NEXT:NEXT
      20 FOR I=0 TO 15:SET INK 1:PLOT ,64*I,0;64*I,140;64*I+56,140;64*I+56,0;64*I,0:NEXT:PLOT 0,140;1023,140
      30 FOR I=0 TO 15:FOR J=I AND 7 TO 15 STEP 8:SET INK 2+4*RND(4)+RND(2):PLOT ,64*I+8*(J AND 3)+8,8*J+8,PAINT:NEXT:NEXT
    steps:
      - enter: ['GRAPHICS 4:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            screen: {1: ok, 2: ''}
            picture: '1828c93f6ab94f1d'
            memory: {0B73h: '01 00', 0B7Ch: e0 03 80 00}
      - enter: ['GRAPHICS 16:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            screen: {1: ok, 2: ''}
            variables: {I: '16', J: '23', X: '960'}
            picture: '1cd609c4ea2d435e'
            colours: {border: 0, mode: 16, palette: 0 80 68 65}
            memory: {0B73h: '02 00', 0B7Ch: e0 03 80 00}

  - id: sweep-paint-scribbles
    says: PAINT fills the gaps of a scribble.
    sweep: true
    program: |
      10 PLOT 0,0;0,300;400,300;400,0;0,0:FOR I=1 TO 25:PLOT RND(400),RND(300);:NEXT:PLOT 0,0
      20 FOR I=1 TO 150:PLOT RND(400),RND(300):NEXT
      30 FOR I=1 TO 25:SET INK RND(16):PLOT ,RND(400),RND(300),PAINT:NEXT
    steps:
      - enter: ['GRAPHICS 4:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            screen: {1: ok, 2: ''}
            picture: '6e23897a7713ac6d'
            memory: {0B73h: '01 00', 0B7Ch: '73 00 4c 00'}
      - enter: ['GRAPHICS 16:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            screen: {1: ok, 2: ''}
            variables: {I: '26'}
            picture: c8c3880c40e24300
            colours: {border: 0, mode: 16, palette: 0 80 68 65}
            memory: {0B73h: '02 00', 0B7Ch: '73 00 4c 00'}

  - id: sweep-clearing
    says: CLS brings the beam home whatever the paper, and leaves the bytes below the picture alone.
    sweep: true
    program: |
      10 POKE 65535,7:POKE 64512,9:FOR P=1 TO 3:SET PAPER P;INK 0:PLOT 500,500;:CLS:LPRINT PEEK(2940);PEEK(2941);PEEK(2942);PEEK(2943);PEEK(65535);PEEK(64512):NEXT
      20 PLOT +99,+99;+99,+0;
    steps:
      - enter: ['GRAPHICS 2:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            screen: {1: ok, 2: ''}
            picture: e6a348647a523189
            colours: {border: 0, mode: 2, palette: 0 80 68 65}
            printer: [' 0  0  0  0  7  9 ', ' 0  0  0  0  7  9 ', ' 0  0  0  0  7  9 ']
            memory: {0B73h: '00 ff', 0B7Ch: c6 00 63 00}
      - enter: ['GRAPHICS 4:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            screen: {1: ok, 2: ''}
            picture: '83c5be162fc2b1d3'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer: [' 0  0  0  0  7  9 ', ' 0  0  0  0  7  9 ', ' 0  0  0  0  7  9 ']
            memory: {0B73h: '01 ff', 0B7Ch: c6 00 63 00}
      - enter: ['GRAPHICS 16:RUN']
        seconds: 40
        record: [picture, screen]
        recorded:
          2.2:
            screen: {1: ok, 2: ''}
            variables: {P: '4'}
            picture: '859750d38264e7fc'
            colours: {border: 0, mode: 16, palette: 0 80 68 65}
            printer: [' 0  0  0  0  7  9 ', ' 0  0  0  0  7  9 ', ' 0  0  0  0  7  9 ']
            memory: {0B73h: '02 ff', 0B7Ch: c6 00 63 00}

  - id: sweep-driver-ignores-registers
    says: The calls of the video driver give the same whatever the registers that they do not use.
    sweep: true
    # The sign-on is in the pictures.
    roms: [2.1, 2.2]
    steps:
      - call: |
          LD HL,0FFFFh
          LD DE,data
          LD BC,0A5A1h
          SCF
          OS 0Bh
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: b7e67eaba0c7ef8c}
          2.2:
            picture: '94d30736aaba54f4'
            memory: {0B73h: '01 00', 0B7Ch: '00 00 00 00'}
            registers: {A: 00h, HL: 0FFFFh, ZF: 1}
      - call: |
          LD HL,5AA5h
          LD DE,data
          LD BC,0FFDFh
          SCF
          OS 0Bh
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: ab7f977d16c6c54c}
          2.2:
            picture: f3d848478c300356
            memory: {0B73h: '01 00', 0B7Ch: '00 00 00 00'}
            registers: {A: 00h, HL: 5AA5h, ZF: 1}
      - call: |
          LD HL,0FFFFh
          LD DE,data
          LD BC,77E0h
          SCF
          OS 0Bh
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: '807767467e42b3eb'}
          2.2:
            picture: '48f7dd15fbc1c54d'
            memory: {0B73h: '01 00', 0B7Ch: '00 00 00 00'}
            registers: {A: 0F8h, HL: 0FFFFh, ZF: 0}
      - call: |
          LD HL,5AA5h
          LD DE,data
          LD BC,777Fh
          SCF
          OS 0Bh
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: '08c611e72b9e66b1'}
          2.2:
            picture: '3f97a664a760b1d6'
            memory: {0B73h: '01 00', 0B7Ch: '00 00 00 00'}
            registers: {A: 0F8h, HL: 5AA5h, ZF: 0}
      - call: |
          LD HL,0FFFFh
          LD DE,0FFFFh
          LD BC,0101h
          SCF
          OS 03h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: '3d3cd978ac6f9e86'}
          2.2:
            picture: '6301eca5e66563cc'
            memory: {0B73h: '01 00', 0B7Ch: '00 00 bf 03'}
            registers: {A: 00h, HL: 0FFFFh, ZF: 1}
      - call: |
          LD HL,5AA5h
          LD DE,0FFFFh
          LD BC,0FFA1h
          SCF
          OS 01h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: a8a8f07893217cc0}
          2.2:
            picture: '4063e1bcb9dfdd4d'
            memory: {0B73h: '01 00', 0B7Ch: '20 00 bf 03'}
            registers: {A: 00h, HL: 5AA5h, ZF: 1}
      - call: |
          LD HL,0FFFFh
          LD DE,0FFFFh
          LD BC,0218h
          SCF
          OS 03h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: c665f62caea76853}
          2.2:
            picture: '7c483c89631bb929'
            memory: {0B73h: '01 00', 0B7Ch: '20 00 27 00'}
            registers: {A: 00h, HL: 0FFFFh, ZF: 1}
      - call: |
          LD HL,5AA5h
          LD DE,1
          LD BC,55DFh
          SCF
          OS 01h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: '1453e14599b0e3cb'}
          2.2:
            picture: '2a09bf73a0b2f72f'
            memory: {0B73h: '01 00', 0B7Ch: '40 00 27 00'}
            registers: {A: 00h, HL: 5AA5h, ZF: 1}
      - call: |
          LD HL,0FFFFh
          LD DE,7
          LD BC,0300h
          SCF
          OS 03h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: a633b2529834a706}
          2.2:
            picture: e734dd6d0306ba11
            memory: {0B73h: '01 00', 0B7Ch: '40 00 27 00'}
            registers: {A: 00h, HL: 0FFFFh, ZF: 1}
      - call: |
          LD HL,5AA5h
          LD DE,7
          LD BC,0001h
          SCF
          OS 03h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: '01f3d24ff9bb21ad'}
          2.2:
            picture: '01f3d24ff9bb21ad'
            memory: {0B73h: '01 00', 0B7Ch: '40 00 bf 03'}
            registers: {A: 00h, HL: 5AA5h, ZF: 1}
      - call: |
          LD HL,0FFFFh
          LD DE,7
          LD BC,2101h
          SCF
          OS 03h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: '1c265bc7d4800bec'}
          2.2:
            picture: '1c265bc7d4800bec'
            memory: {0B73h: '01 00', 0B7Ch: '40 00 bf 03'}
            registers: {A: 0F9h, HL: 0FFFFh, ZF: 0}
      - call: |
          LD HL,5AA5h
          LD DE,7
          LD BC,0119h
          SCF
          OS 03h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: '1c265bc7d4800bec'}
          2.2:
            picture: '1c265bc7d4800bec'
            memory: {0B73h: '01 00', 0B7Ch: '40 00 bf 03'}
            registers: {A: 0F9h, HL: 5AA5h, ZF: 0}
      - call: |
          LD HL,0FFFFh
          LD DE,400
          LD BC,300
          SCF
          OS 06h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: '1c265bc7d4800bec'}
          2.2:
            picture: '1c265bc7d4800bec'
            memory: {0B73h: '01 00', 0B7Ch: '2c 01 90 01'}
            registers: {A: 00h, HL: 0FFFFh, ZF: 1}
      - call: |
          LD HL,5AA5h
          LD DE,0FFFFh
          LD BC,0FFFFh
          SCF
          OS 08h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: b419a80d5316ec82}
          2.2:
            picture: b419a80d5316ec82
            memory: {0B73h: '01 ff', 0B7Ch: '2c 01 90 01'}
            registers: {A: 00h, HL: 5AA5h, ZF: 1}
      - call: |
          LD HL,0FFFFh
          LD DE,50
          LD BC,-100
          SCF
          OS 07h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: e1f453dec430548d}
          2.2:
            picture: e1f453dec430548d
            memory: {0B73h: '01 ff', 0B7Ch: c8 00 c2 01}
            registers: {A: 00h, HL: 0FFFFh, ZF: 1}
      - call: |
          LD HL,5AA5h
          LD DE,0
          LD BC,90
          SCF
          OS 07h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: '8e8e6395c9d33d97'}
          2.2:
            picture: '8e8e6395c9d33d97'
            memory: {0B73h: '01 ff', 0B7Ch: '22 01 c2 01'}
            registers: {A: 00h, HL: 5AA5h, ZF: 1}
      - call: |
          LD HL,0FFFFh
          LD DE,-70
          LD BC,0
          SCF
          OS 07h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: '1a98339064a834bc'}
          2.2:
            picture: '1a98339064a834bc'
            memory: {0B73h: '01 ff', 0B7Ch: '22 01 7c 01'}
            registers: {A: 00h, HL: 0FFFFh, ZF: 1}
      - call: |
          LD HL,5AA5h
          LD DE,0
          LD BC,0
          SCF
          OS 07h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: '6077bef7c316fedc'}
          2.2:
            picture: '6077bef7c316fedc'
            memory: {0B73h: '01 ff', 0B7Ch: '22 01 7c 01'}
            registers: {A: 00h, HL: 5AA5h, ZF: 1}
      - call: |
          LD HL,0FFFFh
          LD DE,0
          LD BC,1024
          SCF
          OS 06h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: '1be12f451bf3d90c'}
          2.2:
            picture: '1be12f451bf3d90c'
            memory: {0B73h: '01 ff', 0B7Ch: '22 01 7c 01'}
            registers: {A: 0F9h, HL: 0FFFFh, ZF: 0}
      - call: |
          LD HL,5AA5h
          LD DE,960
          LD BC,0
          SCF
          OS 06h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: acafe2166e4330bb}
          2.2:
            picture: acafe2166e4330bb
            memory: {0B73h: '01 ff', 0B7Ch: '22 01 7c 01'}
            registers: {A: 0F9h, HL: 5AA5h, ZF: 0}
      - call: |
          LD HL,0FFFFh
          LD DE,0FFFFh
          LD BC,0FFFFh
          SCF
          OS 09h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: '2655c334d8e8924d'}
          2.2:
            picture: '2655c334d8e8924d'
            memory: {0B73h: '01 00', 0B7Ch: '22 01 7c 01'}
            registers: {A: 00h, HL: 0FFFFh, ZF: 1}
      - call: |
          LD HL,5AA5h
          LD DE,data
          LD BC,0FFFFh
          SCF
          OS 0Ch
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: f49d0b78dee48266, colours: {border: 0, mode: 4, palette: 1 0 4 0}}
          2.2:
            picture: f49d0b78dee48266
            colours: {border: 0, mode: 4, palette: 1 0 4 0}
            memory: {0B73h: '01 00', 0B7Ch: '22 01 7c 01'}
            registers: {A: 00h, HL: 5AA5h, ZF: 1}
      - call: |
          LD HL,0FFFFh
          LD DE,1
          LD BC,0FF03h
          SCF
          OS 04h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: '1a1bb828069b4b00'}
          2.2:
            picture: '1a1bb828069b4b00'
            memory: {0B73h: '01 00', 0B7Ch: '22 01 7c 01'}
            registers: {A: 0F7h, HL: 0FFFFh, ZF: 0}
      - call: |
          LD HL,5AA5h
          LD DE,1
          LD BC,0FF02h
          SCF
          OS 04h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: '51b9e68d0ee37740', colours: {border: 0, mode: 16, palette: 0 80 68 65}}
          2.2:
            picture: '51b9e68d0ee37740'
            colours: {border: 0, mode: 16, palette: 0 80 68 65}
            memory: {0B73h: '02 00', 0B7Ch: '00 00 00 00'}
            registers: {A: 00h, HL: 5AA5h, ZF: 1}
      - call: |
          LD HL,0FFFFh
          LD DE,0FFFFh
          LD BC,0FFFFh
          SCF
          OS 05h
          RET
          data: DB 1,2,4,8,16,32,64,128,255,85
        record: [picture]
        recorded:
          2.1: {picture: '51b9e68d0ee37740'}
          2.2:
            picture: '51b9e68d0ee37740'
            memory: {0B73h: '02 00', 0B7Ch: '00 00 00 00'}
            registers: {A: 00h, HL: 0FFFFh, ZF: 1}
