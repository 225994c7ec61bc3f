machine: tvc
title: Memory and machine code
section: Language
intro: |2
      PEEK(address)    POKE address, byte    VARPTR(variable)    FREE    LOMEM address
      IN(port)         OUT port, byte
      USR(address [, hl])    EXT n [, hl [, de [, bc]]]

  From low to high, memory holds the system's variables, the program (from 6639), the variables,
  free space, and the BASIC stack, which grows down from HI_MEM.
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

  - id: version
    says: >-
      VERNUM gives the version, and from 2.0 the byte VERSION holds it as two hexadecimal digits.
    claims: [version]
    roms: [1.2, 2.2]
    undumped: 2.0
    steps:
      - enter: PRINT VERNUM;PEEK(3767)
        stated:
          1.2: {output: [' 12  0 ']}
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
      - enter: F=FREE:GOSUB 100
        output: [' 6 ']
        recorded:
          1.2: {variables: {A: '1', AB$: '', F: '42134', I: '2'}}
          2.2: {variables: {A: '1', AB$: '', F: '42034', I: '2'}}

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
