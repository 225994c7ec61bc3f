machine: tvc
title: Memory and machine code
section: Language
intro: |2
      PEEK(address)    POKE address, byte    VARPTR(variable)    FREE    LOMEM address
      IN(port)         OUT port, byte
      USR(address [, hl])    EXT n [, hl [, de [, bc]]]

  From low to high, memory holds the system's variables, the program (from 6639), the variables,
  free space, and the BASIC stack, which grows down from HI_MEM.
alike: {2.1: 2.2}
scenarios:
  - id: peek-poke
    says: POKE stores a byte and PEEK reads it, at addresses from 0 to 65535.
    roms: [1.2, 2.2]
    steps:
      - enter: POKE 20000,255:POKE 40000,7.9:POKE 32768,1:PRINT PEEK(20000);PEEK(40000);PEEK(32768);PEEK(32767)
        output: [' 255  7  1  0 ']
        memory: {20000: ff, 40000: '07'}
      - enter: POKE 20000,256
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'POKE 20000,256']}
          2.2: {output: ['', '*** Bad argument.', 'POKE 20000,256']}
      - enter: POKE 20000,-1
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'POKE 20000,-1']}
          2.2: {output: ['', '*** Bad argument.', 'POKE 20000,-1']}
      - enter: POKE 65536,0
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'POKE 65536,0']}
          2.2: {output: ['', '*** Bad argument.', 'POKE 65536,0']}
      - enter: POKE 20000
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', POKE 20000]}
          2.2: {output: ['', '*** Not understood.', POKE 20000]}
      - enter: PRINT PEEK(-1)
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT PEEK(-1)']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT PEEK(-1)']}

  - id: peek-poke-video
    says: From 49152 up, PEEK and POKE reach the video RAM.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:POKE 49152+239*64,240:POKE 65535,9:PRINT PEEK(64448);PEEK(64449);PEEK(65535)
        output: [' 240  0  9 ']
        pixels: {'0,0': '1111.'}
        recorded:
          1.2: {picture: '4cc8c2ec4d1d66e3'}
          2.2: {picture: '4cc8c2ec4d1d66e3'}

  - id: video-boundary
    says: Below 49152 they reach user RAM, although the video RAM is paged in there to be drawn on.
    roms: [1.2, 2.2]
    steps:
      - enter: POKE 49151,1:POKE 49152,2:POKE 32768,3:POKE 32767,4:POKE 16384,5:PRINT PEEK(49151);PEEK(32768);PEEK(32767);PEEK(16384)
        output: [' 1  3  4  5 ']

  - id: version
    says: >-
      VERNUM gives the version, and from 2.0 the byte VERSION holds it as two hexadecimal digits.
    claims: [version]
    roms: [1.2, 2.1, 2.2]
    undumped: 2.0
    steps:
      - enter: PRINT VERNUM;PEEK(3767)
        stated:
          1.2: {output: [' 12  0 ']}
          2.1: {output: [' 21  33 ']}
          2.2: {output: [' 22  34 ']}

  - id: free
    says: >-
      FREE counts the bytes between the variables and the stack, less 256; pending operands count
      too.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT FREE;0+FREE
        stated:
          1.2: {output: [' 42255  42246 ']}
          2.2: {output: [' 42155  42146 ']}

  - id: memory-costs
    says: >-
      A number costs 10 bytes and its name, a string 6, its name and its capacity, a loop 43 and a
      subroutine call 6.
    roms: [1.2, 2.2]
    program: |
      100 PRINT -FREE+F:RETURN
    steps:
      - enter: F=0:I=0:F=FREE:A=1:PRINT -FREE+F
        output: [' 11 ']
      - enter: F=FREE:AB$="":PRINT -FREE+F
        output: [' 27 ']
      - enter: F=FREE:DIM M(1,2):PRINT -FREE+F
        output: [' 46 ']
      - enter: F=FREE:FOR I=1 TO 1:PRINT -FREE+F:NEXT
        output: [' 43 ']
      - enter: F=FREE:GOSUB 100:F=0
        output: [' 6 ']
        recorded:
          1.2: {variables: {A: '1', AB$: '', F: '0', I: '2'}}
          2.2: {variables: {A: '1', AB$: '', F: '0', I: '2'}}

  - id: memory-limit
    says: >-
      No memory is raised once FREE is already negative, so the last array can take a little more
      than is free.
    steps:
      - enter: DIM A(7024)
        error: none
      - enter: PRINT 1
        error: 6
        recorded:
          2.2: {output: ['', '*** No memory.', PRINT 1]}
      - enter: DIM A(7025)
        error: 6
        recorded:
          2.2: {output: ['', '*** No memory.', 'DIM A(7025)']}

  - id: stack-runs-out
    says: Endless GOSUBs or FORs end in No memory.
    roms: [1.2, 2.2]
    program: |
      10 GOSUB 10
      20 FOR I=1 TO 2:GOTO 20
    steps:
      - enter: [LOMEM -18000, RUN]
        error: 6
        recorded:
          1.2: {output: [ok, '', '*** No memory.', '10 GOSUB 10']}
          2.2: {output: [ok, '', '*** No memory.', '10 GOSUB 10']}
      - enter: RUN 20
        error: 6
        recorded:
          1.2: {output: ['', '*** No memory.', '20 FOR I=1 TO 2:GOTO 20']}
          2.2: {output: ['', '*** No memory.', '20 FOR I=1 TO 2:GOTO 20']}

  - id: sweep-nothing-leaks
    says: No statement or function leaves anything on the BASIC stack.
    sweep: true
    roms: [2.1, 2.2]
    program: |
      10 DEF F(X)=X:DEF G$(X$)=X$:DEF H=1:DIM M(1),M$(1):A=0:A$="abc":I=0:Z=0:Z=FREE
      20 A=ABS(1)+SGN(1)+INT(1.5)+SQR(2)+EXP(1)+EXP(-999)+LOG(2)+SIN(9)+COS(1)+TAN(1)+ATN(3)+PI+RND+RND(3)+SIN(0)+SQR(0)
      30 A=2^2+2^.5+2^(-1)+0^1+2^0+(1<2)+("a"<A$)+(NOT 1 AND 2 OR 3 XOR 4)+F(1)+H+M(1)+0*1+0/1+1E-60*1E-60+1E-60/1E60
      40 A=LEN(A$)+ORD(A$)+VAL("1")+VAL("")+VAL("1E99")+DEC("F")+PEEK(6639)+VARPTR(M(1))+IO(0)+VERNUM+ERRNUM+ERRLIN
      50 A$=CHR$(65)&STR$(1)&HEX$(1)&STRING$(2,65)&STRING$(2,"")&STRING$(1,"ab")&INKEY$&G$("x")&M$(0)&A$(2)&A$(:)&A$(9:):A$(1:2)="x"
      60 IF 0 THEN 10:ELSE IF 1 THEN ON 2 GOSUB 10,200,10:ELSE 10
      70 ON 3 GOTO 10,10:ELSE FOR I=1 TO 2:NEXT I:RESTORE 200:READ A,A$:INPUT PROMPT "?":A,A$
      80 LPRINT 1;"a",TAB(1):LPRINT USING "## ##":1;"a":PRINT AT 0,0:;:LLIST 200:POKE 30000,1:EXT 0,1,2,3:EXCEPTION 0
      90 SET INK 1;PALETTE 0,80,68,65;CHARACTER 160,1,2:SOUND PITCH 1,DURATION 1:FKEY 0,"a":TRACE OFF
      100 PLOT 500,500;+1,+1,RECTANGLE(9,9),RECTANGLE(9,9,2,1,1),POLYGON(9,3),POLYGON(9,3,2,1,1),ELLIPSE(9),ELLIPSE(9,8,1,2,3,1)
      110 OPEN OUTPUT "F":CLOSE OUTPUT:SAVE "P":VERIFY "P":ON EXCEPTION GOTO 210:A=1+(2+1/0)
      120 PRINT -FREE+Z:END
      200 RETURN:DATA 1,a
      210 CONTINUE 120
    steps:
      - enter: [RUN, '1,a']
        output: ['? 0 ']
        recorded:
          2.1:
            error: {number: 11, line: 110}
            variables: {A: '0', A$: a, I: '3', Z: '41091'}
            picture: '4c2c78b2a38be05f'
            printer: [" 1 a\x09", ' 1 a ', ' 200 RETURN:DATA 1,a']
            tones: [{pitch: 1, volume: 7, duration: 1}]
            saved:
              - {name: F, text: ''}
              - {name: P, bytes: '00 01 8d 03 00 00 00 00 00 00 00 00 00 00 00 00 47 0a 00 f7 20 46 96 58 95 9a 58 fd f7 20 47 24 96 58 24 95 9a 58 24 fd f7 20 48 9a 31 fd f5 20 4d 96 31 95 a4 4d 24 96 31 95 fd 41 9a 30 fd 41 24 9a 22 61 62 63 22 fd 49 9a 30 fd 5a 9a 30 fd 5a 9a 46 52 45 45 ff 71 14 00 41 9a 41 42 53 96 31 95 98 53 47 4e 96 31 95 98 49 4e 54 96 31 2e 35 95 98 53 51 52 96 32 95 98 45 58 50 96 31 95 98 45 58 50 96 a2 39 39 39 95 98 4c 4f 47 96 32 95 98 53 49 4e 96 39 95 98 43 4f 53 96 31 95 98 54 41 4e 96 31 95 98 b1 96 33 95 98 50 49 98 52 4e 44 98 52 4e 44 96 33 95 98 53 49 4e 96 30 95 98 53 51 52 96 30 95 ff 69 1e 00 41 9a 32 9f 32 98 32 9f 2e 35 98 32 9f 96 a2 31 95 98 30 9f 31 98 32 9f 30 98 96 31 99 32 95 98 96 22 61 22 99 41 24 95 98 96 c2 20 31 20 c9 20 32 20 bf 20 33 20 b2 20 34 95 98 46 96 31 95 98 48 98 4d 96 31 95 98 30 a8 31 98 30 a1 31 98 31 45 a2 36 30 a8 31 45 a2 36 30 98 31 45 a2 36 30 a1 31 45 36 30 ff 6c 28 00 41 9a 4c 45 4e 96 41 24 95 98 c0 96 41 24 95 98 56 41 4c 96 22 31 22 95 98 56 41 4c 96 22 22 95 98 56 41 4c 96 22 31 45 39 39 22 95 98 44 45 43 96 22 46 22 95 98 50 45 45 4b 96 36 36 33 39 95 98 56 41 52 50 54 52 96 4d 96 31 95 95 98 49 4f 96 30 95 98 56 45 52 4e 55 4d 98 45 52 52 4e 55 4d 98 45 52 52 4c 49 4e ff 7a 32 00 41 24 9a 43 48 52 24 96 36 35 95 97 53 54 52 24 96 31 95 97 48 45 58 24 96 31 95 97 53 54 52 49 4e 47 24 96 32 a4 36 35 95 97 53 54 52 49 4e 47 24 96 32 a4 22 22 95 97 53 54 52 49 4e 47 24 96 31 a4 22 61 62 22 95 97 c5 97 47 24 96 22 78 22 95 97 4d 24 96 30 95 97 41 24 96 32 95 97 41 24 96 fd 95 97 41 24 96 39 fd 95 fd 41 24 96 31 fd 32 95 9a 22 78 22 ff 29 3c 00 ed 20 30 20 b5 20 31 30 fd f4 20 ed 20 31 20 b5 20 e3 20 32 20 f0 20 31 30 a4 32 30 30 a4 31 30 fd f4 20 31 30 ff 39 46 00 e3 20 33 20 ef 20 31 30 a4 31 30 fd f4 20 f2 20 49 9a 31 20 b4 20 32 fd e5 20 49 fd da 20 32 30 30 fd db 20 41 a4 41 24 fd ec 20 ba 20 22 3f 22 fd 41 a4 41 24 ff 4a 50 00 d0 20 31 a0 22 61 22 a4 b6 96 31 95 fd d0 20 af 20 22 23 23 20 23 23 22 fd 31 a0 22 61 22 fd dd 20 b0 20 30 a4 30 fd a0 fd e9 20 32 30 30 fd de 20 33 30 30 30 30 a4 31 fd d1 20 30 a4 31 a4 32 a4 33 fd cc 20 30 ff 36 5a 00 d6 20 c4 20 31 a0 bd 20 30 a4 38 30 a4 36 38 a4 36 35 a0 c8 20 31 36 30 a4 31 a4 32 fd d5 20 bb 20 31 a4 c6 20 31 fd ce 20 30 a4 22 61 22 fd d3 20 c1 ff 4f 64 00 df 20 35 30 30 a4 35 30 30 a0 98 31 a4 98 31 a4 ac 96 39 a4 39 95 a4 ac 96 39 a4 39 a4 32 a4 31 a4 31 95 a4 ab 96 39 a4 33 95 a4 ab 96 39 a4 33 a4 32 a4 31 a4 31 95 a4 ad 96 39 95 a4 ad 96 39 a4 38 a4 31 a4 32 a4 33 a4 31 95 ff 31 6e 00 e2 20 e1 20 22 46 22 fd fa 20 e1 fd d7 20 22 50 22 fd d2 20 22 50 22 fd e3 20 cc 20 ef 20 32 31 30 fd 41 9a 31 98 96 32 98 31 a1 30 95 ff 0f 78 00 dd 20 a2 46 52 45 45 98 5a fd f3 ff 0b c8 00 d9 fd fb 20 31 2c 61 ff 09 d2 00 f8 20 31 32 30 ff 00'}
          2.2:
            error: {number: 11, line: 110}
            variables: {A: '0', A$: a, I: '3', Z: '41091'}
            picture: e91e155f6775fd6b
            printer: [" 1 a\x09", ' 1 a ', ' 200 RETURN:DATA 1,a']
            tones: [{pitch: 1, volume: 7, duration: 1}]
            saved:
              - {name: F, text: ''}
              - {name: P, bytes: '00 01 8d 03 00 00 00 00 00 00 00 00 00 00 00 00 47 0a 00 f7 20 46 96 58 95 9a 58 fd f7 20 47 24 96 58 24 95 9a 58 24 fd f7 20 48 9a 31 fd f5 20 4d 96 31 95 a4 4d 24 96 31 95 fd 41 9a 30 fd 41 24 9a 22 61 62 63 22 fd 49 9a 30 fd 5a 9a 30 fd 5a 9a 46 52 45 45 ff 71 14 00 41 9a 41 42 53 96 31 95 98 53 47 4e 96 31 95 98 49 4e 54 96 31 2e 35 95 98 53 51 52 96 32 95 98 45 58 50 96 31 95 98 45 58 50 96 a2 39 39 39 95 98 4c 4f 47 96 32 95 98 53 49 4e 96 39 95 98 43 4f 53 96 31 95 98 54 41 4e 96 31 95 98 b1 96 33 95 98 50 49 98 52 4e 44 98 52 4e 44 96 33 95 98 53 49 4e 96 30 95 98 53 51 52 96 30 95 ff 69 1e 00 41 9a 32 9f 32 98 32 9f 2e 35 98 32 9f 96 a2 31 95 98 30 9f 31 98 32 9f 30 98 96 31 99 32 95 98 96 22 61 22 99 41 24 95 98 96 c2 20 31 20 c9 20 32 20 bf 20 33 20 b2 20 34 95 98 46 96 31 95 98 48 98 4d 96 31 95 98 30 a8 31 98 30 a1 31 98 31 45 a2 36 30 a8 31 45 a2 36 30 98 31 45 a2 36 30 a1 31 45 36 30 ff 6c 28 00 41 9a 4c 45 4e 96 41 24 95 98 c0 96 41 24 95 98 56 41 4c 96 22 31 22 95 98 56 41 4c 96 22 22 95 98 56 41 4c 96 22 31 45 39 39 22 95 98 44 45 43 96 22 46 22 95 98 50 45 45 4b 96 36 36 33 39 95 98 56 41 52 50 54 52 96 4d 96 31 95 95 98 49 4f 96 30 95 98 56 45 52 4e 55 4d 98 45 52 52 4e 55 4d 98 45 52 52 4c 49 4e ff 7a 32 00 41 24 9a 43 48 52 24 96 36 35 95 97 53 54 52 24 96 31 95 97 48 45 58 24 96 31 95 97 53 54 52 49 4e 47 24 96 32 a4 36 35 95 97 53 54 52 49 4e 47 24 96 32 a4 22 22 95 97 53 54 52 49 4e 47 24 96 31 a4 22 61 62 22 95 97 c5 97 47 24 96 22 78 22 95 97 4d 24 96 30 95 97 41 24 96 32 95 97 41 24 96 fd 95 97 41 24 96 39 fd 95 fd 41 24 96 31 fd 32 95 9a 22 78 22 ff 29 3c 00 ed 20 30 20 b5 20 31 30 fd f4 20 ed 20 31 20 b5 20 e3 20 32 20 f0 20 31 30 a4 32 30 30 a4 31 30 fd f4 20 31 30 ff 39 46 00 e3 20 33 20 ef 20 31 30 a4 31 30 fd f4 20 f2 20 49 9a 31 20 b4 20 32 fd e5 20 49 fd da 20 32 30 30 fd db 20 41 a4 41 24 fd ec 20 ba 20 22 3f 22 fd 41 a4 41 24 ff 4a 50 00 d0 20 31 a0 22 61 22 a4 b6 96 31 95 fd d0 20 af 20 22 23 23 20 23 23 22 fd 31 a0 22 61 22 fd dd 20 b0 20 30 a4 30 fd a0 fd e9 20 32 30 30 fd de 20 33 30 30 30 30 a4 31 fd d1 20 30 a4 31 a4 32 a4 33 fd cc 20 30 ff 36 5a 00 d6 20 c4 20 31 a0 bd 20 30 a4 38 30 a4 36 38 a4 36 35 a0 c8 20 31 36 30 a4 31 a4 32 fd d5 20 bb 20 31 a4 c6 20 31 fd ce 20 30 a4 22 61 22 fd d3 20 c1 ff 4f 64 00 df 20 35 30 30 a4 35 30 30 a0 98 31 a4 98 31 a4 ac 96 39 a4 39 95 a4 ac 96 39 a4 39 a4 32 a4 31 a4 31 95 a4 ab 96 39 a4 33 95 a4 ab 96 39 a4 33 a4 32 a4 31 a4 31 95 a4 ad 96 39 95 a4 ad 96 39 a4 38 a4 31 a4 32 a4 33 a4 31 95 ff 31 6e 00 e2 20 e1 20 22 46 22 fd fa 20 e1 fd d7 20 22 50 22 fd d2 20 22 50 22 fd e3 20 cc 20 ef 20 32 31 30 fd 41 9a 31 98 96 32 98 31 a1 30 95 ff 0f 78 00 dd 20 a2 46 52 45 45 98 5a fd f3 ff 0b c8 00 d9 fd fb 20 31 2c 61 ff 09 d2 00 f8 20 31 32 30 ff 00'}

  - id: sweep-memory-after-statements
    says: What is free after statements that move the program, leave frames open or fail half-way.
    sweep: true
    program: |
      10 LOMEM 7000:LOMEM 6700:END
      20 FOR I=1 TO 2:FOR J=1 TO 1:NEXT J,,
      30 FOR A=1 TO 3
      999 IF A=9 THEN 999:ON A GOSUB 999
    steps:
      - enter: [RUN, PRINT FREE]
        recorded:
          2.2: {output: [ok, ' 42008 ']}
      - enter: [RUN 20, PRINT FREE]
        recorded:
          2.2:
            error: {number: 1, line: 20}
            output: ['', '*** Not understood.', '20 FOR I=1 TO 2:FOR J=1 TO 1:NEXT J,,', ' 41900 ']
      - enter: [999 IF A=9 THEN 999, RUN 30, PRINT FREE]
        recorded:
          2.2: {output: [ok, ' 41964 ']}
      - enter: ['999 ON A GOSUB999:IF A THEN 999', RENUMBER 999-, PRINT FREE]
        recorded:
          2.2: {output: [ok, ' 42011 ']}
      - enter: A$="ABCDE":B$="ABD":B$(0:3)=A$(6:254):PRINT B$;FREE
        recorded:
          2.2: {output: [' 41959 ']}
      - enter: ['A$=INKEY$:B$=INKEY$:PRINT A$;LEN()', PRINT FREE]
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output:
              - P
              - '*** Not understood.'
              - 'A$=INKEY$:B$=INKEY$:PRINT A$;LEN()'
              - ''
              - '*** Not understood.'
              - INT FREE
      - enter: ['CLOSE #5:,', PRINT FREE]
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'CLOSE #5:,', ' 41946 ']
      - enter: PRINT EXP(-255);FREE
        recorded:
          2.2: {output: [' 0  41946 '], variables: {A$: P, B$: R}}

  - id: number-layout
    says: >-
      A stored number is ten BCD digits, the lowest pair first, then a byte of the sign and the
      exponent plus 40h.
    claims: [number-layout]
    roms: [1.2, 2.2]
    program: |
      10 FOR I=0 TO 5:PRINT PEEK(VARPTR(A)+I);:NEXT:PRINT
    steps:
      - enter: A=-123:GOTO 10
        output: [' 0  0  0  48  18  194 ']
      - enter: A=.001234567891:GOTO 10
        output: [' 145  120  86  52  18  61 ']
      - enter: A=0:GOTO 10
        output: [' 0  0  0  0  0  0 ']
        recorded:
          1.2: {variables: {A: '0', I: '6'}}
          2.2: {variables: {A: '0', I: '6'}}

  - id: register-layout
    says: The arithmetic registers keep two more digits, in a byte before the other six.
    claims: [number-layout]
    roms: [1.2, 2.2]
    steps:
      - push: ['-666.666666789']
        call: CALC XPOP
        memory: {19C0h: 89 67 66 66 66 66 c2}

  - id: string-layout
    says: A stored string is its capacity, its length and its characters.
    claims: [string-layout]
    roms: [1.2, 2.2]
    steps:
      - enter: DIM A$*5:A$="TVC":FOR I=0 TO 4:PRINT PEEK(VARPTR(A$)+I);:NEXT:PRINT
        output: [' 5  3  84  86  67 ']
      - enter: POKE VARPTR(A$)+1,2:PRINT A$;PEEK(VARPTR(B$))
        output: ['TV 18 ']
        recorded:
          1.2: {variables: {A$: TV, B$: '', I: '5'}}
          2.2: {variables: {A$: TV, B$: '', I: '5'}}

  - id: symbol-layout
    says: >-
      A symbol is a link to the one before, its name, a type byte and its data; an array begins with
      its dimensions.
    roms: [1.2, 2.2]
    steps:
      - enter: A=1:DIM BC(1,2):BC(0,1)=5:PRINT VARPTR(A);VARPTR(BC(0,0));VARPTR(BC(1,0))
        output: [' 6645  6662  6680 ']
        memory: {6642: 01 "A" 02, 6651: f0 19 02 "BC" 03 02, 6668: 00 00 00 00 50 40}
        recorded:
          1.2: {variables: {A: '1', 'BC(0,1)': '5'}}
          2.2: {variables: {A: '1', 'BC(0,1)': '5'}}

  - id: varptr-type
    says: 'VARPTR leaves the type of its variable at 5896: bit 0 marks an array and bit 1 a number.'
    roms: [1.2, 2.2]
    steps:
      - enter: DIM C(1),D$(1):P=VARPTR(A):PRINT PEEK(5896);:P=VARPTR(B$):PRINT PEEK(5896);:P=VARPTR(C(1)):PRINT PEEK(5896);:P=VARPTR(D$(1)):PRINT PEEK(5896)
        output: [' 2  0  3  1 ']
      - enter: PRINT VARPTR(1)
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT VARPTR(1)']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT VARPTR(1)']}
      - enter: PRINT VARPTR(PI)
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT VARPTR(PI)']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT VARPTR(PI)']}
      - enter: PRINT VARPTR(A
        error: 1
        recorded:
          1.2:
            output: ['', '*** Not understood.', 'PRINT VARPTR(A']
            variables: {A: '0', B$: '', P: '6689'}
          2.2:
            output: ['', '*** Not understood.', 'PRINT VARPTR(A']
            variables: {A: '0', B$: '', P: '6689'}

  - id: lomem
    says: >-
      LOMEM moves the program, to make room for machine code, and clears the variables; NEW moves it
      back.
    roms: [1.2, 2.2]
    program: |
      10 A=1:LOMEM 7000:PRINT A;PEEK(5922)+256*PEEK(5923)
      20 A=1:LOMEM 7000:PRINT A
      30 LOMEM 6700:PRINT PEEK(5922)+256*PEEK(5923)
    steps:
      - enter: RUN
        output: [' 0  7000 ', ' 1 ', ' 6700 ']
      - enter: LOMEM -25536:PRINT PEEK(5922)+256*PEEK(5923):LIST 20
        output: [' 40000 ', '  20 A=1:LOMEM 7000:PRINT A']
      - enter: LOMEM 6638
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', LOMEM 6638]}
          2.2: {output: ['', '*** Bad argument.', LOMEM 6638]}
      - enter: LOMEM 40000
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', LOMEM 40000]}
          2.2: {output: ['', '*** Bad argument.', LOMEM 40000]}
      - enter: LOMEM -16000
        error: 6
        recorded:
          1.2: {output: ['', '*** No memory.', LOMEM -16000]}
          2.2: {output: ['', '*** No memory.', LOMEM -16000]}
      - enter: [NEW, PRINT PEEK(5922)+256*PEEK(5923)]
        output: [ok, ' 6639 ']

  - id: lomem-overlaps
    says: The program may move by as little as a byte, and back to its first place, while it runs.
    program: |
      10 LOMEM 6640:LOMEM 6642:LOMEM 6641:LOMEM 6897:LOMEM 6639:PRINT "HERE"
      20 REM xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
      30 READ A:PRINT A:DATA 7:REM yyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyy
    steps:
      - enter: RUN
        output: [HERE, ' 7 ']
      - enter: ['LOMEM 6640:PRINT PEEK(6640);FREE', GOTO 30]
        recorded:
          2.2: {output: [' 47  41783 ', ok, ' 7 '], variables: {A: '7'}}

  - id: io
    says: IO reads signed words from the work area in which SET leaves its numbers.
    roms: [1.2, 2.2]
    steps:
      - enter: SET CHARACTER 160,1,2,255,255:PRINT IO(0);IO(1);IO(2)
        output: [' 513 -1  0 ']
      - enter: PRINT IO(256)
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT IO(256)']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT IO(256)']}

  - id: out
    says: 'OUT writes a byte to a port: here, to the palette.'
    roms: [1.2, 2.2]
    steps:
      - enter: OUT 97,21
        colours: {palette: 0 21 68 65}
        recorded:
          1.2: {colours: {border: 0, mode: 4}}
          2.2: {colours: {border: 0, mode: 4}}
      - enter: OUT 256,0
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'OUT 256,0']}
          2.2: {output: ['', '*** Bad argument.', 'OUT 256,0']}
      - enter: OUT 97,256
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'OUT 97,256']}
          2.2: {output: ['', '*** Bad argument.', 'OUT 97,256']}
      - enter: OUT 97
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', OUT 97]}
          2.2: {output: ['', '*** Not understood.', OUT 97]}

  - id: in
    says: >-
      IN reads a port: here the keyboard, with no key down, and the video chip's cursor address.
    roms: [1.2, 2.2]
    steps:
      - enter: OUT 112,14:PRINT IN(88);IN(113)
        output: [' 255  14 ']
      - enter: PRINT IN(256)
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT IN(256)']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT IN(256)']}

  - id: usr
    says: >-
      USR calls machine code with its second argument in HL, and gives back HL as a signed number.
    roms: [1.2, 2.2]
    steps:
      - code: |
          ADD HL,HL
          RET
          LD HL,1234
          RET
        enter: PRINT USR(12288,21);USR(12288,-3);USR(12288,20000);1+USR(12290)*2
        output: [' 42 -6 -25536  2469 ']
      - enter: PRINT USR(12288,40000)
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT USR(12288,40000)']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT USR(12288,40000)']}
      - enter: PRINT USR(-1)
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT USR(-1)']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT USR(-1)']}

  - id: ext
    says: EXT calls one of the seven addresses in USRTAB with values in HL, DE and BC.
    roms: [1.2, 2.2]
    steps:
      - poke: {USRTAB+2: 00 30, USRTAB+12: 00 30}
        code: |
          LD (4000h),HL
          LD (4002h),DE
          LD (4004h),BC
          RET
        enter: EXT 1,258,772,-1:PRINT "BACK"
        output: [BACK]
        memory: {4000h: 02 01 04 03 ff ff}
      - enter: EXT 6,5,6
        memory: {4000h: 05 00 06 00}
      - enter: EXT 6,7
        memory: {4000h: 07 00}

  - id: ext-limits
    says: An entry of USRTAB that is 0 does nothing, and there is no EXT 7.
    roms: [1.2, 2.2]
    steps:
      - enter: EXT 0:EXT 3,1,2,3:PRINT "NOTHING"
        output: [NOTHING]
      - enter: EXT 7
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', EXT 7]}
          2.2: {output: ['', '*** Bad argument.', EXT 7]}
      - enter: EXT 0,1,2,3,4
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'EXT 0,1,2,3,4']}
          2.2: {output: ['', '*** Not understood.', 'EXT 0,1,2,3,4']}
