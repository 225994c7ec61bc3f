machine: c64
title: Sweeps of numbers
section: Numbers
intro: |
  Many operands for each operation. Line 1 places the array R, which takes the results, at 3000h, where they are compared byte by byte. The values are the ROM's.
scenarios:
  - id: c64-sweep-add-subtract
    says: Sums and differences of numbers of all signs, whose exponents differ by up to 44.
    sweep: true
    program: |
      1 POKE 45,193:POKE 46,47:CLR:DIM A$,B,D,I,L,S,X,Y,R(45):X=RND(-96.3)
      20 FOR I=0 TO 44 STEP 2:X=RND(1)-.5:Y=(RND(1)-.4)*2↑I:R(I)=X+Y/3:R(I+1)=Y-X/7:NEXT
    steps:
      - enter: RUN
        error: none
        recorded:
          rev3:
            variables:
              A$: ''
              B: '0'
              D: '0'
              I: '46'
              L: '0'
              'R(0)': '-.0824187848'
              'R(1)': '.0182520191'
              'R(2)': '-.199845756'
              'R(3)': '.610193402'
              S: '0'
              X: '.336993748'
              Y: '5.8313096E+12'
            memory:
              3000h: '7d a8 cb 2e 09 7b 15 85 42 26 7e cc a4 5d ae 80 1c 35 a2 80 80 61 2d 02 b8 82 52 d7 c7 cb'
              301Eh: '83 30 f5 6a a3 84 7c d4 05 24 85 de f7 a1 8a 87 a9 b0 27 75 87 bb 4d 41 0b 89 8b cf 6c e7'
              303Ch: '89 ed dc f2 9b 8b b2 67 bc ea 8b ca a6 3d ce 8d 98 05 95 2c 8d 59 6f 00 f9 8f 23 10 4e 49'
              305Ah: '8f ec 48 35 72 91 b1 35 be a8 91 56 cf c2 31 93 21 1c 02 9e 8d 16 36 30 ba 8e 61 4f 6e b0'
              3078h: '95 9d 57 4a ba 96 ec 02 f3 8f 96 e4 fe 63 bd 98 ab be ca cb 99 12 60 d1 a2 9a 5b 91 3a 4d'
              3096h: '9b e8 33 99 c3 9d ae 26 b3 53 9e 32 85 78 52 a0 05 e4 1a 3c 9f d2 e9 c3 c7 a1 9e 2f 52 d5'
              30B4h: a1 40 f8 98 aa a3 10 ba 72 80 a3 51 33 36 2a a5 1c e6 68 a0 a5 c6 49 72 54 a7 94 b7 15 bf
              30D2h: a5 e1 3d ef 5d a7 a8 ee 73 86 a9 62 48 db 30 ab 29 b6 a4 64

  - id: c64-sweep-near-differences
    says: Differences of numbers that are nearly equal show the rounding byte, and every shift of normalising.
    sweep: true
    program: |
      1 POKE 45,193:POKE 46,47:CLR:DIM A$,B,D,I,L,S,X,Y,R(35):X=RND(-119.3)
      20 D=1:FOR I=0 TO 34 STEP 2:X=RND(1)*9:Y=RND(1)-.7:D=D/3.7:R(I)=X*Y*(1+D)-X*Y:R(I+1)=X/Y*(1-D)-X/Y:NEXT
    steps:
      - enter: RUN
        error: none
        recorded:
          rev3:
            variables:
              A$: ''
              B: '0'
              D: '5.92064425E-11'
              I: '36'
              L: '0'
              'R(0)': '-.632809344'
              'R(1)': '4.23904399'
              'R(2)': '-.303301182'
              'R(3)': '1.03801162'
              S: '0'
              X: '.126603756'
              Y: '-.1506196'
            memory:
              3000h: '80 a1 ff cb 0c 83 07 a6 3f 94 7f 9b 4a 4a e1 81 04 dd 90 9a 7c 9a 7b 2a 93 7e 2e 87 65 e0'
              301Eh: '72 7c 10 51 9a 7e b8 11 44 00 79 9a dd 0e 68 7a 44 d2 81 00 70 83 0f d7 f0 7b 41 f6 5c 00'
              303Ch: '73 aa d4 59 a0 75 73 0c b0 00 71 5d ce 96 00 75 b1 f8 a0 00 6e 70 89 f0 00 76 ae 42 00 00'
              305Ah: '6c c0 70 b0 00 6f 24 66 00 00 6b 99 c3 e0 00 70 21 f8 00 00 6b b5 9a 80 00 6c 50 80 00 00'
              3078h: '69 82 f4 00 00 6d 0d 00 00 00 63 db f0 00 00 67 72 00 00 00 63 97 c0 00 00 69 10 00 00 00'
              3096h: '00 52 00 00 00 66 10 00 00 00 00 74 00 00 00 00 40 00 00 00 00 28 00 00 00 00 00 00 00 00'

  - id: c64-sweep-multiply-divide
    says: Products and quotients of random numbers, and of those with zero bytes.
    sweep: true
    program: |
      1 POKE 45,193:POKE 46,47:CLR:DIM A$,B,D,I,L,S,X,Y,R(39):X=RND(-89.3)
      20 FOR I=0 TO 18 STEP 2:X=(RND(1)-.5)*1E9:Y=(RND(1)-.5)/999:R(I)=X*Y:R(I+1)=X/Y:NEXT
      30 FOR I=20 TO 34 STEP 2:READ Y:R(I)=X*Y:R(I+1)=Y/X:NEXT:R(36)=X/X:R(37)=X*0:R(38)=0/X:R(39)=0*X
      40 DATA 1,16777217,-2147483649,65537,257,4294967295,2164260864,-16842752
    steps:
      - enter: RUN
        error: none
        recorded:
          rev3:
            variables:
              A$: ''
              B: '0'
              D: '0'
              I: '36'
              L: '0'
              'R(0)': '-14666.1772'
              'R(1)': '-1.71723503E+12'
              'R(2)': '2376.32368'
              'R(3)': '1.09936427E+11'
              S: '0'
              X: '411348457'
              Y: '-16842752'
            memory:
              3000h: '8e e5 28 b5 76 a9 c7 e9 97 8c 8c 14 85 2d c6 a5 4c c5 c5 fe 90 82 5e 9f e6 a7 86 e6 12 d8'
              301Eh: '8e 41 d9 b4 f9 a4 41 ba dd 43 8e f0 8f 57 56 a7 a4 c5 c3 5a 91 ca c2 82 98 a7 e5 8d 81 d1'
              303Ch: '91 46 bd 33 e7 a9 77 5e ee ea 92 40 74 4b ed a8 3a c5 76 48 90 3e 4d b1 ce aa 0f c7 d2 54'
              305Ah: '92 25 f0 fd 55 a8 67 d9 59 77 9d 44 25 6f 46 64 27 0f 1c ff b5 44 25 6f a8 7c 27 0f 1d a7'
              3078h: bc c4 25 6f 47 83 a7 0f 1d 01 ad 44 26 33 6b 74 27 0f c4 0f a5 44 e9 94 b5 6c 27 b6 2c 1c
              3096h: bd 44 25 6f 45 84 27 0f 1c ff bc 45 ad ba 25 83 28 5d 3b 39 b5 c4 e9 94 b5 7c a7 b6 2c 1c
              30B4h: '81 00 00 00 00 00 00 00 00 00 00 44 25 6f 46 00 44 25 6f 46'

  - id: c64-sweep-carries
    says: Sums, roundings and negations whose carry runs through one byte after another.
    sweep: true
    program: |
      1 POKE 45,193:POKE 46,47:CLR:DIM A$,B,D,I,L,S,X,Y,R(35):X=RND(-88.3)
      20 B=1:FOR I=0 TO 35 STEP 9:B=B*256:X=2147483648+B/2-1:R(I)=X+B/2+.5:R(I+1)=X+.25:R(I+2)=B-X:R(I+3)=B/2-X-1
      30 R(I+4)=INT(-B-.5):R(I+5)=INT(.5-B):R(I+6)=B-1+(1-1E-10):R(I+7)=X-(X+B/2):R(I+8)=2147483648-(2147483648+B/4):NEXT
    steps:
      - enter: RUN
        error: none
        recorded:
          rev3:
            variables:
              A$: ''
              B: '4.2949673E+09'
              D: '0'
              I: '36'
              L: '0'
              'R(0)': '2.1474839E+09'
              'R(1)': '2.14748378E+09'
              'R(2)': '-2.14748352E+09'
              'R(3)': '-2.14748365E+09'
              S: '0'
              X: '4.2949673E+09'
              Y: '0'
            memory:
              3000h: a0 00 00 01 00 a0 00 00 00 7f 9f ff ff fe fe a0 80 00 00 00 89 80 80 00 00 89 80 00 00 00
              301Eh: '89 00 00 00 00 88 80 00 00 00 87 80 00 00 00 a0 00 01 00 00 a0 00 00 7f ff 9f ff fe ff fe'
              303Ch: a0 80 00 00 00 91 80 00 80 00 91 80 00 00 00 91 00 00 00 00 90 80 00 00 00 8f 80 00 00 00
              305Ah: a0 01 00 00 00 a0 00 7f ff ff 9f fe ff ff fe a0 80 00 00 00 99 80 00 00 80 99 80 00 00 00
              3078h: '99 00 00 00 00 98 80 00 00 00 97 80 00 00 00 a1 40 00 00 00 a0 7f ff ff ff 00 00 00 00 00'
              3096h: a0 80 00 00 00 a1 80 00 00 00 a1 80 00 00 00 a1 00 00 00 00 a0 80 00 00 00 9f 80 00 00 00

  - id: c64-sweep-extremes
    says: Results at both ends of the range.
    sweep: true
    program: |
      1 POKE 45,193:POKE 46,47:CLR:DIM A$,B,D,I,L,S,X,Y,R(31):X=RND(-45.3)
      20 S=2.93873588E-39:L=1.70141183E38:R(0)=S/2:R(1)=S*.99:R(2)=S*1:R(3)=S*2-S*1.5:R(4)=S*L:R(5)=1/L:R(6)=.4/L
      30 R(7)=L/2+L/2:R(8)=L-L/3:R(9)=L*.49:R(10)=L/2/.99:R(11)=-S*S:R(12)=S+S:R(13)=S*3-S*2:R(14)=S/-L:R(15)=L+S
      40 R(16)=EXP(88):R(17)=EXP(-88):R(18)=EXP(-88.5):R(19)=EXP(-999):R(20)=LOG(S):R(21)=LOG(L):R(22)=SQR(L):R(23)=-S*.5
      50 R(24)=S*4/-2:R(25)=INT(S):R(26)=INT(-S):R(27)=INT(L):R(28)=ATN(S):R(29)=EXP(S):R(30)=-S*1.5:R(31)=EXP(-89.4)
    steps:
      - enter: RUN
        error: none
        recorded:
          rev3:
            memory:
              3000h: '00 00 00 00 00 00 7d 70 a3 d6 01 00 00 00 00 00 00 00 00 00 7f 7f ff ff f8 02 00 00 00 04'
              301Eh: '00 4c cc cc d3 ff 7f ff ff f8 ff 2a aa aa a5 fe 7a e1 47 a6 ff 01 4a fd 67 00 00 00 00 00'
              303Ch: '02 00 00 00 00 01 00 00 00 00 00 7f ff ff f8 ff 7f ff ff f8 ff 78 82 b6 d5 02 03 db 88 9e'
              305Ah: '00 1f f3 88 3e 00 34 28 13 37 87 b1 72 17 f8 87 30 0f 33 c8 c0 35 04 f3 34 00 00 00 00 00'
              3078h: '02 80 00 00 00 00 00 00 00 00 81 80 00 00 00 ff 7f ff ff f8 01 00 00 00 00 81 00 00 00 00'
              3096h: '01 c0 00 00 00 00 00 fa 18 85'
      - enter:
          - 'PRINT L+L'
          - 'PRINT -L-L/9'
          - 'PRINT L*2'
          - 'PRINT L/.5'
          - 'PRINT 1/S'
          - 'PRINT L/S'
          - 'PRINT L*L'
          - 'PRINT 0/0'
          - 'PRINT EXP(88.03)'
          - 'PRINT EXP(88.8)'
          - 'PRINT EXP(1E38)'
          - 'PRINT 2↑127'
          - 'A=L+3E28:PRINT A'
          - 'A=L+1.9E28:PRINT A'
          - 'PRINT 2E37*4;L/1.9'
        recorded:
          rev3:
            error: {name: OVERFLOW, line: 65535}
            output:
              - ''
              - '?OVERFLOW  ERROR'
              - READY.
              - ''
              - '?OVERFLOW  ERROR'
              - READY.
              - ''
              - '?OVERFLOW  ERROR'
              - READY.
              - ''
              - '?OVERFLOW  ERROR'
              - READY.
              - ''
              - '?OVERFLOW  ERROR'
              - READY.
              - ''
              - '?OVERFLOW  ERROR'
              - READY.
              - ''
              - '?OVERFLOW  ERROR'
              - READY.
              - ''
              - '?DIVISION BY ZERO  ERROR'
              - READY.
              - ''
              - '?OVERFLOW  ERROR'
              - READY.
              - ''
              - '?OVERFLOW  ERROR'
              - READY.
              - ''
              - '?OVERFLOW  ERROR'
              - READY.
              - ''
              - '?OVERFLOW  ERROR'
              - READY.
              - ' 1.70141183E+38 '
              - ''
              - READY.
              - ' 1.70141183E+38 '
              - ''
              - READY.
              - ' 8E+37  8.95479912E+37 '
            variables:
              A: '1.70141183E+38'
              A$: ''
              B: '0'
              D: '0'
              I: '0'
              L: '1.70141183E+38'
              'R(2)': '2.93873588E-39'
              'R(4)': '.499999999'
              'R(5)': '5.87747177E-39'
              S: '2.93873588E-39'
              X: '.20000003'
              Y: '0'

  - id: c64-sweep-powers
    says: LOG, EXP, SQR and powers.
    sweep: true
    program: |
      1 POKE 45,193:POKE 46,47:CLR:DIM A$,B,D,I,L,S,X,Y,R(45):X=RND(-34.3)
      20 FOR I=0 TO 28 STEP 4:X=RND(1)*2↑(I-14):R(I)=LOG(X):R(I+1)=EXP((RND(1)-.5)*I*6):R(I+2)=SQR(X/3):R(I+3)=X↑(RND(1)*7-3):NEXT
      30 R(32)=(-2)↑3:R(33)=(-2)↑-2:R(34)=(-1.5)↑-5:R(35)=0↑0:R(36)=0↑2:R(37)=5↑0:R(38)=LOG(1):R(39)=EXP(0):R(40)=SQR(0)
      40 R(41)=(-1)↑257:R(42)=(-1)↑256:R(43)=EXP(LOG(2)):R(44)=EXP(LOG(.25)):R(45)=(-3)↑(1/3*3)
    steps:
      - enter: RUN
        error: none
        recorded:
          rev3:
            memory:
              3000h: '84 9f bc 90 98 81 00 00 00 00 79 00 86 ba 49 69 1d e0 26 78 83 f5 7c d7 74 7b 3a ae 9f a5'
              301Eh: '7a 4c 2e 7b 7f 96 18 92 77 d1 83 8f e8 cb f7 71 40 f1 14 ec 7c 79 9a a9 27 90 56 10 1b f8'
              303Ch: '81 d3 42 d7 d9 6f 35 dd a3 5b 7f 01 83 47 6f 7a 18 a9 37 f5 7e 0b 7e 30 f6 b9 07 29 7d 4c'
              305Ah: '80 1e 38 2e d3 81 19 88 d6 2a 82 40 63 39 13 65 47 21 fb 7a 82 26 1a 3c 85 8e 47 ed 66 bd'
              3078h: '83 57 b8 41 89 91 05 e7 64 4a 85 06 64 33 42 86 33 51 5c 7f 84 00 ae 1a 78 1c 7e af 85 1a'
              3096h: '86 00 cc 26 2a 9e 2c 41 68 87 84 80 00 00 00 7f 00 00 00 00 7e 86 d9 05 43 81 00 00 00 00'
              30B4h: '00 00 00 00 00 81 00 00 00 00 00 00 00 00 00 81 00 00 00 00 00 00 00 00 00 81 80 00 00 00'
              30D2h: '81 00 00 00 00 82 00 00 00 00 7f 00 00 00 00 82 c0 00 00 01'
      - enter: ['PRINT (-2)↑.5', 'PRINT (-2)↑-2.5']
        recorded:
          rev3:
            error: {name: ILLEGAL QUANTITY, line: 65535}
            output: "\n?ILLEGAL QUANTITY  ERROR\nREADY.\n\n?ILLEGAL QUANTITY  ERROR"
            variables:
              A$: ''
              B: '0'
              D: '0'
              I: '32'
              L: '0'
              'R(0)': '-9.98353634'
              'R(1)': '1'
              'R(2)': '3.92231079E-03'
              'R(3)': '7.35165491E-08'
              S: '0'
              X: '3110.39719'
              Y: '0'

  - id: c64-sweep-angles
    says: SIN, COS, TAN and ATN, in every quadrant and on both sides of 1.
    sweep: true
    program: |
      1 POKE 45,193:POKE 46,47:CLR:DIM A$,B,D,I,L,S,X,Y,R(55):X=RND(-73.3)
      20 FOR I=0 TO 44 STEP 4:X=(I-22)/3.3+RND(1)/9:R(I)=SIN(X):R(I+1)=COS(X):R(I+2)=TAN(X):R(I+3)=ATN(X/3):NEXT
      30 R(48)=SIN(0):R(49)=COS(0):R(50)=TAN(0):R(51)=ATN(1):R(52)=ATN(-1):R(53)=SIN(1234567):R(54)=TAN(π):R(55)=SIN(π/2)
    steps:
      - enter: RUN
        error: none
        recorded:
          rev3:
            variables:
              A$: ''
              B: '0'
              D: '0'
              I: '48'
              L: '0'
              'R(0)': '-.357438981'
              'R(1)': '.933936494'
              'R(2)': '-.382723004'
              'R(3)': '-1.14693215'
              S: '0'
              X: '6.71288839'
              Y: '0'
            memory:
              3000h: '7f b7 02 3d f9 80 6f 16 76 4b 7f c3 f4 45 04 81 92 ce ac 39 80 4b 6d 68 07 80 1b 69 d0 8a'
              301Eh: '81 27 8b 7a c0 81 87 cc 0c d5 80 56 f1 80 0c 80 8b 0d 36 b5 81 c5 dc 27 b1 80 f1 8a 50 e2'
              303Ch: '7e dc d3 3b 4a 80 f9 f9 fe 00 7e 62 25 6a 6d 80 c5 c9 c4 9a 80 f8 6c 21 97 7e f7 4c b0 a9'
              305Ah: '83 00 94 c6 e2 80 8b 44 b9 54 80 80 39 1e cd 80 5d 92 d2 f8 80 94 25 3f 19 7e b1 45 dc e0'
              3078h: '80 16 88 40 2f 80 4f 10 b8 ff 80 3a 1b 52 d8 7e 53 80 f4 4d 80 73 b5 df 98 7f 9c bb 5b fe'
              3096h: '82 c7 08 a5 ad 80 0f 6c c4 5e 7c 62 43 25 20 80 ff 9b ef 21 7c e2 9b b8 e3 80 4c b1 50 71'
              30B4h: '80 e8 ba c2 74 7f d5 49 c8 b2 82 0b aa d1 27 80 75 b1 94 e6 80 b9 b2 22 2a 80 30 38 01 c6'
              30D2h: '81 86 e2 43 df 81 08 dd dd 85 7f 55 4c b6 5b 80 68 ba 16 b0 7f 6a a1 47 0b 81 13 44 4e ca'
              30F0h: '00 49 0f da a2 80 7f ff ff ff 00 7f ff ff ff 80 49 0f da a2 80 c9 0f da a2 7f 3a a5 3d 23'
              310Eh: '62 c9 0f da a4 80 7f ff ff ff'

  - id: c64-sweep-random
    says: RND from seeds of every size.
    sweep: true
    program: |
      1 POKE 45,193:POKE 46,47:CLR:DIM A$,B,D,I,L,S,X,Y,R(27):X=RND(-38.3)
      20 FOR I=0 TO 21 STEP 3:R(I)=RND(-(7↑(I-9))/3):R(I+1)=RND(1):R(I+2)=RND(1):NEXT:FOR I=24 TO 27:R(I)=RND(0):NEXT
    steps:
      - enter: RUN
        error: none
        recorded:
          rev3:
            variables:
              A$: ''
              B: '0'
              D: '0'
              I: '28'
              L: '0'
              'R(0)': '.0673204393'
              'R(1)': '.0957679608'
              'R(2)': '.16601375'
              'R(3)': '.146455988'
              S: '0'
              X: '.200000024'
              Y: '0'
            memory:
              3000h: '7d 09 df 4c 6b 7d 44 21 fe 1d 7e 29 ff 82 2a 7e 15 f8 8e fa 7e 2a d5 87 52 80 1d 55 ed f2'
              301Eh: '7c 18 ec 1f e7 7f 1d 69 1f b1 80 31 dc ea df 80 2a aa aa aa 80 29 a2 b0 f2 7f 27 9c 75 e1'
              303Ch: '80 30 aa aa e5 80 35 d8 2f fb 7a 1f b0 a0 26 7f 36 aa 61 33 7c 05 35 78 19 7e 4b 7e 92 f2'
              305Ah: '7f 41 84 7f 9b 80 23 71 06 8a 7d 12 1b af 3d 80 3b 36 80 8a 80 13 9c 8f 85 80 4f 5a 0a d2'
              3078h: '7f 76 3b 9b 5e 80 21 b9 65 f4 80 00 09 45 4f 7f 64 99 03 d8'

  - id: c64-sweep-whole-parts
    says: INT of numbers with every count of whole bits.
    sweep: true
    program: |
      1 POKE 45,193:POKE 46,47:CLR:DIM A$,B,D,I,L,S,X,Y,R(39):X=RND(-60.3)
      20 X=.3:FOR I=0 TO 38 STEP 2:R(I)=INT(X):R(I+1)=INT(-X):X=X*3.6:NEXT
    steps:
      - enter: RUN
        error: none
        recorded:
          rev3:
            variables:
              A$: ''
              B: '0'
              D: '0'
              I: '40'
              L: '0'
              'R(1)': '-1'
              'R(2)': '1'
              'R(3)': '-2'
              'R(4)': '3'
              S: '0'
              X: '4.01024836E+10'
              Y: '0'
            memory:
              3000h: '00 00 00 00 00 81 80 00 00 00 81 00 00 00 00 82 80 00 00 00 82 40 00 00 00 83 80 00 00 00'
              301Eh: '84 50 00 00 00 84 e0 00 00 00 86 48 00 00 00 86 cc 00 00 00 88 35 00 00 00 88 b6 00 00 00'
              303Ch: '8a 23 40 00 00 8a a3 80 00 00 8c 12 e0 00 00 8c 92 f0 00 00 8e 04 3c 00 00 8e 84 40 00 00'
              305Ah: '8f 6e 06 00 00 8f ee 08 00 00 91 56 3a 00 00 91 d6 3a 80 00 93 40 ce 20 00 93 c0 ce 40 00'
              3078h: '95 2d 86 50 00 95 ad 86 58 00 97 1c 2c 16 00 97 9c 2c 18 00 99 0c 8e 15 00 99 8c 8e 15 80'
              3096h: '9a 7c ff bf c0 9a fc ff c0 00 9c 63 b2 f9 90 9c e3 b2 f9 90 9e 4c ed e0 98 9e cc ed e0 9c'
              30B4h: a0 38 6f b0 8b a0 b8 6f b0 8b a2 25 fe 1e e3 a2 a5 fe 1e e3

  - id: c64-sweep-reading
    says: Constants and VAL in every form.
    sweep: true
    program: |
      1 POKE 45,193:POKE 46,47:CLR:DIM A$,B,D,I,L,S,X,Y,R(35):X=RND(-42.3)
      20 FOR I=0 TO 29:READ A$:R(I)=VAL(A$):NEXT:R(30)=1E+2:R(31)=1E-2:R(32)=1 2 . 5 E - 1:R(33)=.:R(34)=.E5:R(35)=π
      30 DATA +5,-5,--5,+-5,.5,-.5E1,5.,1E,1E+,1E-,1E-+2,1E+12,1E-12,1E2E2,1E2.5,12345678901234567890,.000000001234567891
      40 DATA 1E38,1E-38,1E-100,1E-999,1E010,9/,"9:",00009,-0,99999.99999E-9,123456789.987654321,4294967295,1X1
    steps:
      - enter: RUN
        error: none
        recorded:
          rev3:
            memory:
              3000h: '83 20 00 00 00 83 a0 00 00 00 00 00 00 00 00 00 00 00 00 00 80 00 00 00 00 83 a0 00 00 00'
              301Eh: '83 20 00 00 00 81 00 00 00 00 81 00 00 00 00 81 00 00 00 00 81 00 00 00 00 a8 68 d4 a5 10'
              303Ch: '59 0c bc cc 0a 87 48 00 00 00 87 48 00 00 00 c0 2b 54 a9 8e 63 29 ad 7e fc ff 16 76 99 53'
              305Ah: '02 59 c7 dc ee 00 20 00 00 00 00 20 00 00 00 a2 15 02 f9 00 84 10 00 00 00 84 10 00 00 00'
              3078h: '84 10 00 00 00 00 00 00 00 00 73 51 b7 17 5a 9b 6b 79 a2 c0 a0 7f ff ff ff 81 00 00 00 00'
              3096h: '87 48 00 00 00 7a 23 d7 0a 3e 81 20 00 00 00 00 00 00 00 00 00 00 00 00 00 82 49 0f da a1'
      - enter:
          - PRINT 1E39
          - PRINT 1E100
          - PRINT 1000000000000000000000000000000000000000
          - PRINT 170141184E30
          - 'PRINT 9E37;1E-99;0E99'
        recorded:
          rev3:
            error: {name: OVERFLOW, line: 65535}
            output:
              - ''
              - '?OVERFLOW  ERROR'
              - READY.
              - ''
              - '?OVERFLOW  ERROR'
              - READY.
              - ''
              - '?OVERFLOW  ERROR'
              - READY.
              - ''
              - '?OVERFLOW  ERROR'
              - READY.
              - ' 9.00000001E+37  0  0 '
            variables:
              A$: '1X1'
              B: '0'
              D: '0'
              I: '30'
              L: '0'
              'R(0)': '5'
              'R(1)': '-5'
              'R(4)': '.5'
              'R(5)': '-5'
              S: '0'
              X: '.200000028'
              Y: '0'

  - id: c64-sweep-printing
    says: Numbers of every size as PRINT shows them.
    sweep: true
    program: |
      10 X=1.23456789E-13:FOR I=1 TO 26:PRINT X;:X=X*-10:NEXT:PRINT
      20 FOR I=1 TO 21:READ X:PRINT X;:NEXT:PRINT
      30 DATA 999999999.2,999999999.4,999999999.6,99999999.9,99999999.96,100000000,.1,.09,.5,.999999999,.9999999999
      40 DATA 1E-38,1E20,-1.5E-20,102030405,987654321,1000,1.05,900000009,1E10,3E-9
    steps:
      - enter: RUN
        recorded:
          rev3:
            output:
              - ' 1.23456789E-13 -1.23456789E-12  1.23456789E-11 -1.23456789E-10  1.23456789E-09 -1.23456789E-08  1.23456789E-07 -1.23456789E-06  1.23456789E-05 -1.23456789E-04  1.23456789E-03 -.0123456789  .123456789 -1.23456789  12.3456789 -123.456789  1234.56789 -12345.6789  123456.789 -1234567.89  12345678.9 -123456789  1.23456789E+09 -1.23456789E+10  1.23456789E+11 -1.23456789E+12 '
              - ' 1E+09  1E+09  1E+09  99999999.9  100000000  100000000  .1  .09  .5  .999999999  1  1E-38  1E+20 -1.5E-20  102030405  987654321  1000  1.05  900000009  1E+10  3E-09 '
            variables: {I: '22', X: '3E-09'}

  - id: c64-sweep-comparisons
    says: Comparisons of numbers that differ in one byte, in the sign, or only in the rounding.
    sweep: true
    program: |
      10 X=2155905152:D=1/4:FOR I=1 TO 6:Y=X+D:GOSUB 40:X=-X:Y=-Y:GOSUB 40:X=-X:PRINT X<X+D;X>X-D;X=X+D*2:D=D*99:NEXT
      20 FOR X=-1 TO 1:FOR Y=-2 TO 2 STEP 2:GOSUB 40:NEXT:PRINT:NEXT
      30 PRINT 1><2;1=>1;1=<0;1<=>2;1< =2;1/3=1/3;2/3=2/3;.1=1/10:END
      40 PRINT (X<Y)+2*(X=Y)+4*(X>Y);:RETURN
    steps:
      - enter: [RUN, 'PRINT 1<<2', 'PRINT 1==2', 'PRINT 1>=>2']
        recorded:
          rev3:
            error: {name: SYNTAX, line: 65535}
            output: "-2 -2  0  0  0 \n-1 -4 -1 -1  0 \n-1 -4 -1 -1  0 \n-1 -4 -1 -1  0 \n-1 -4 -1 -1  0 \n-1 -4 -1 -1  0 \n-4 -1 -1 \n-4 -2 -1 \n-4 -4 -1 \n-1 -1  0 -1 -1 -1 -1 -1 \n\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR\nREADY.\n\n?SYNTAX  ERROR"
            variables: {D: '2.35370037E+11', I: '7', X: '2', Y: '4'}

  - id: c64-sweep-integers
    says: Conversions to integers, bytes and addresses, at their limits.
    sweep: true
    program: |
      10 FOR I=1 TO 12:READ X:A%=X:PRINT A%;X AND 4660;X OR 4660;NOT X:NEXT
      20 DATA 0,.9,-.1,255,256,-255,-256,-257,32767.9,-32767.5,-32768,-21846
    steps:
      - enter: RUN
        recorded:
          rev3:
            output:
              - ' 0  0  4660 -1 '
              - ' 0  0  4660 -1 '
              - '-1  4660 -1  0 '
              - ' 255  52  4863 -256 '
              - ' 256  0  4916 -257 '
              - '-255  4608 -203  254 '
              - '-256  4608 -204  255 '
              - '-257  4660 -257  256 '
              - ' 32767  4660  32767 -32768 '
              - '-32768  0 -28108  32767 '
              - '-32768  0 -28108  32767 '
              - '-21846  544 -17730  21845 '
      - enter:
          - 'A%=-32768.01'
          - 'A%=65536'
          - 'A%=1E10'
          - 'POKE 65535.9,ASC(CHR$(3.9))'
          - 'PRINT CHR$(-.1)'
          - 'PRINT A(-1)'
          - 'PRINT CHR$(512)'
          - 'POKE 49152.9,7.9:PRINT PEEK(49152)'
          - 'POKE 49153,PEEK(49152)+1:PRINT PEEK(49153)'
          - 'POKE 131072,0'
          - 'PRINT NOT NOT 5;--5;+-+5;-0;1+NOT 2+3'
        recorded:
          rev3:
            error: {name: ILLEGAL QUANTITY, line: 65535}
            output:
              - ''
              - '?ILLEGAL QUANTITY  ERROR'
              - READY.
              - ''
              - '?ILLEGAL QUANTITY  ERROR'
              - READY.
              - ''
              - '?ILLEGAL QUANTITY  ERROR'
              - READY.
              - ''
              - READY.
              - ''
              - '?ILLEGAL QUANTITY  ERROR'
              - READY.
              - ''
              - '?ILLEGAL QUANTITY  ERROR'
              - READY.
              - ''
              - '?ILLEGAL QUANTITY  ERROR'
              - READY.
              - ' 7 '
              - ''
              - READY.
              - ' 8 '
              - ''
              - READY.
              - ''
              - '?ILLEGAL QUANTITY  ERROR'
              - READY.
              - ' 5  5 -5  0 -5 '
            variables: {'A%': '-21846', I: '13', X: '-21846'}
            memory: {65535: '03'}
