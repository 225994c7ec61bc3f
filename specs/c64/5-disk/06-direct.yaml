machine: c64
title: Blocks and the drive's memory
section: The disk drive
intro: |
  Buffers, the commands for single blocks, and code that runs in the drive or talks to it.
scenarios:
  - id: c64-disk-buffer
    says: 'A channel to # is a buffer of the drive, with a pointer.'
    note: The first GET# gives the buffer's number.
    claims: [c64-disk-buffer-open, c64-disk-buffer-number, c64-disk-buffer-io, c64-disk-buffer-pointer]
    disk: {}
    program: |
      10 OPEN 15,8,15:N=1:OPEN 2,8,14,"#":GOSUB 70:CLOSE 2:OPEN 2,8,2,"#1":GOSUB 70
      20 PRINT#15,"BUFFER-POINTER:";2;200:PRINT#2,"ABC":PRINT#15,"B-P:";2;201:INPUT#2,A$:PRINT A$
      30 PRINT#15,"B-P";2;200:GOSUB 70
      69 END
      70 FOR K=1 TO N:GET#2,A$:PRINT ASC(A$+CHR$(0));:NEXT:PRINT:RETURN
    steps:
      - enter: RUN
        output: [' 3 ', ' 1 ', 'BC', ' 65 ']
        recorded:
          rev3: {variables: {A$: A, K: '2', N: '1'}}

  - id: c64-disk-block-write-read
    says: B-W keeps the pointer in a block's first byte, and B-R reads as far as that; U1 reads all.
    claims:
      - c64-disk-block-write
      - c64-disk-block-write-pointer
      - c64-disk-block-read
      - c64-disk-block-read-length
      - c64-disk-u1
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"#":PRINT#15,"B-P";2;255:PRINT#2,"Z";:PRINT#15,"B-P";2;1:PRINT#2,"ABC";
      20 PRINT#15,"BLOCK-WRITE:";2;0;17;5:PRINT#15,"B-R:";2;0;18;0:PRINT#15,"BLOCK-READ:";2;0;17;5
      30 GET#2,A$:PRINT A$;:IF ST=0 THEN 30
      40 PRINT ST:PRINT#15,"U1:";2;0;17;5:N=4:GOSUB 70:PRINT ST
      50 PRINT#15,"UA:";2;0;17;5:PRINT#15,"B-P";2;255:N=1:GOSUB 70
      69 END
      70 FOR K=1 TO N:GET#2,A$:PRINT ASC(A$+CHR$(0));:NEXT:PRINT:RETURN
    steps:
      - enter: RUN
        output: ['ABC 64 ', ' 3  65  66  67 ', ' 0 ', ' 90 ']
        recorded:
          rev3: {variables: {A$: Z, K: '2', N: '1'}}

  - id: c64-disk-block-patch
    says: A block is changed by reading it, writing into the buffer, and writing it back.
    claims: [c64-disk-block-patch, c64-disk-u2]
    disk: {files: [{name: A, text: ABCDEF}]}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"#":PRINT#15,"U1";2;0;17;0:PRINT#15,"B-P";2;3:PRINT#2,"X";
      20 PRINT#15,"U2:";2;0;17;0:CLOSE 2:N$="A":GOSUB 80:OPEN 2,8,2,"#":PRINT#15,"U1";2;0;17;0
      30 PRINT#15,"B-P";2;6:PRINT#2,"Y";:PRINT#15,"UB:";2;0;17;0:CLOSE 2:GOSUB 80
      69 END
      80 OPEN 2,8,2,N$:R$=""
      81 GET#2,A$:R$=R$+A$:IF ST=0 THEN 81
      82 CLOSE 2:PRINT R$:RETURN
    steps:
      - enter: RUN
        output: ['AXCDEF', 'AXCDYF']
        recorded:
          rev3: {variables: {A$: F, N$: A, R$: AXCDYF}}

  - id: c64-disk-allocate
    says: B-A takes a block from the DOS, and B-F gives it back.
    claims: [c64-disk-block-allocate, c64-disk-block-free, c64-disk-block-allocate-65, c64-disk-block-allocate-18]
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"#":PRINT#15,"BLOCK-ALLOCATE:";0;17;0:GOSUB 50:PRINT#15,"B-A:";0;17;0:GOSUB 50
      20 OPEN 3,8,3,"0:A,W":CLOSE 3:PRINT#15,"BLOCK-FREE:";0;17;0:OPEN 3,8,3,"0:B,W":CLOSE 3
      30 PRINT#15,"U1";2;0;18;1:N=2:PRINT#15,"B-P";2;3:GOSUB 70:PRINT#15,"B-P";2;35:GOSUB 70
      40 PRINT#15,"B-A";0;17;20:PRINT#15,"B-A";0;17;20:GOSUB 50:END
      50 INPUT#15,E,E$,T,S:PRINT E;E$;T;S:RETURN
      69 END
      70 FOR K=1 TO N:GET#2,A$:PRINT ASC(A$+CHR$(0));:NEXT:PRINT:RETURN
    steps:
      - enter: RUN
        output: [' 0 OK 0  0 ', ' 65 NO BLOCK 17  1 ', ' 17  1 ', ' 17  0 ', ' 65 NO BLOCK 18  2 ']
        recorded:
          rev3: {variables: {A$: '', E: '65', E$: NO BLOCK, K: '3', N: '2', S: '2', T: '18'}}

  - id: c64-disk-memory
    says: M-W writes the drive's RAM, and M-R reads that and its ROM.
    note: 0 and 255 are written to the last byte of RAM, the one after it and the two ends of the ROM. The ROM repeats every 16K.
    claims: [c64-disk-mr, c64-disk-mw, c64-disk-memory]
    disk: {}
    program: |
      10 OPEN 15,8,15:FOR I=1 TO 4:READ L,H:V=0:GOSUB 50:A=B:V=255:GOSUB 50:PRINT B-A;:NEXT:PRINT
      20 L=253:H=255:GOSUB 75:PRINT B;:H=191:GOSUB 75:PRINT B;:H=223:GOSUB 75:PRINT B=234
      30 PRINT#15,"M-W"CHR$(0)CHR$(5)CHR$(2)"AB":L=1:H=5:GOSUB 75:PRINT B:END
      50 PRINT#15,"M-W"CHR$(L)CHR$(H)CHR$(1)CHR$(V):GOSUB 75:RETURN
      60 DATA 255,7,0,8,0,192,255,255
      69 END
      75 PRINT#15,"M-R"CHR$(L)CHR$(H):GET#15,A$:B=ASC(A$+CHR$(0)):RETURN
    steps:
      - enter: RUN
        output: [' 255  0  0  0 ', ' 234  234  0 ', ' 66 ']
        recorded:
          rev3: {variables: {A: '254', A$: B, B: '66', H: '5', I: '5', L: '1', V: '255'}}

  - id: c64-disk-execute
    says: M-E, B-E and U3 to U8 run code in the drive.
    note: The code is six times INC 0580h, and RTS, so the count shows where it was entered.
    claims: [c64-disk-me, c64-disk-u3-u8, c64-disk-block-execute]
    disk: {}
    program: |
      10 OPEN 15,8,15:FOR I=1 TO 6:C$=C$+CHR$(238)+CHR$(128)+CHR$(5):NEXT:C$=C$+CHR$(96)
      20 PRINT#15,"M-W"CHR$(0)CHR$(5)CHR$(19)C$:L=128:H=5:GOSUB 75:X$="M-E"+CHR$(6)+CHR$(5):GOSUB 60:PRINT
      30 FOR I=0 TO 5:X$="U"+CHR$(51+I):GOSUB 60:X$="U"+CHR$(67+I):GOSUB 60:NEXT:PRINT
      40 OPEN 2,8,2,"#0":PRINT#15,"B-P";2;0:PRINT#2,MID$(C$,4);:PRINT#15,"U2";2;0;17;0:PRINT#15,"U1";2;0;18;0
      50 X$="B-E:2 0 17 0":GOSUB 60:X$="BLOCK-EXECUTE:2 0 17 0":GOSUB 60:PRINT:END
      60 A=B:PRINT#15,X$:GOSUB 75:PRINT B-A;:RETURN
      69 END
      75 PRINT#15,"M-R"CHR$(L)CHR$(H):GET#15,A$:B=ASC(A$+CHR$(0)):RETURN
    steps:
      - enter: RUN
        output: [' 4 ', ' 6  6  5  5  4  4  3  3  2  2  1  1 ', ' 5  5 ']
        recorded:
          rev3:
            variables:
              A: '51'
              A$: '8'
              B: '56'
              C$: '{$ee}{$80}{wht}{$ee}{$80}{wht}{$ee}{$80}{wht}{$ee}{$80}{wht}{$ee}{$80}{wht}{$ee}{$80}{wht}{$60}'
              H: '5'
              I: '6'
              L: '128'
              X$: 'BLOCK-EXECUTE:2 0 17 0'

  - id: c64-disk-reset
    says: UJ, or U:, starts the drive afresh.
    claims: [c64-disk-uj]
    disk: {}
    program: |
      10 OPEN 15,8,15,"I":GOSUB 90:PRINT#15,"UJ":GOSUB 50:PRINT#15,"U:":GOSUB 50:END
      50 FOR I=1 TO 1500:NEXT:GOSUB 90:RETURN
      69 END
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        output: [' 0 OK', ' 73 CBM DOS V2.6 1541', ' 73 CBM DOS V2.6 1541']
        recorded:
          rev3: {variables: {E: '73', E$: CBM DOS V2.6 1541, I: '1501', S: '0', T: '0'}}

  - id: c64-disk-nmi
    says: UI goes where the NMI does, and with a sign sets the speed of the bus.
    note: The NMI goes on through 65h, which the program points at code that counts. The drive keeps the speed at 23h, and the code copies that.
    claims: [c64-disk-u9, c64-disk-ui-speed]
    disk: {}
    program: |
      10 OPEN 15,8,15:FOR I=1 TO 9:READ B:C$=C$+CHR$(B):NEXT:DATA 238,128,5,165,35,141,129,5,96
      20 PRINT#15,"M-W"CHR$(0)CHR$(5)CHR$(9)C$:PRINT#15,"M-W"CHR$(101)CHR$(0)CHR$(2)CHR$(0)CHR$(5)
      30 PRINT#15,"U9":PRINT#15,"UI":L=250:H=255:GOSUB 75:A=B:L=251:GOSUB 75:PRINT#15,"M-E"CHR$(A)CHR$(B)
      40 H=5:L=128:GOSUB 75:PRINT B:L=129:PRINT#15,"UI-":PRINT#15,"U3":PRINT#15,"UI+":GOSUB 75:PRINT B>0
      50 PRINT#15,"U3":GOSUB 75:PRINT B
      69 END
      75 PRINT#15,"M-R"CHR$(L)CHR$(H):GET#15,A$:B=ASC(A$+CHR$(0)):RETURN
    steps:
      - enter: RUN
        output: [' 3 ', '-1 ', ' 0 ']
        recorded:
          rev3:
            variables:
              A: '1'
              A$: ''
              B: '0'
              C$: '{$ee}{$80}{wht}▏#{sret}{orng}{wht}{$60}'
              H: '5'
              I: '10'
              L: '129'

  - id: c64-disk-lamp
    says: The red lamp shines while data moves, and blinks after an error.
    note: The lamp is bit 3 of 1C00h. A job that the drive runs at every interrupt counts its changes.
    claims: [c64-disk-led]
    disk: {files: [{name: A, text: XY}]}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"A":L=0:H=28:GOSUB 75:PRINT B AND 8:CLOSE 2:GOSUB 75:PRINT B AND 8
      20 FOR I=1 TO 19:READ B:C$=C$+CHR$(B):NEXT:PRINT#15,"M-W"CHR$(0)CHR$(3)CHR$(19)C$
      30 PRINT#15,"M-W"CHR$(128)CHR$(3)CHR$(2)CHR$(0)CHR$(0):PRINT#15,"M-W"CHR$(0)CHR$(0)CHR$(1)CHR$(208)
      40 L=129:H=3:GOSUB 50:PRINT B>3:PRINT#15,"X":GOSUB 50:PRINT B>3:CLR:END
      50 FOR I=1 TO 1500:NEXT:GOSUB 75:RETURN
      60 DATA 173,0,28,41,8,205,128,3,240,6,141,128,3,238,129,3,76,156,249
      69 END
      75 PRINT#15,"M-R"CHR$(L)CHR$(H):GET#15,A$:B=ASC(A$+CHR$(0)):RETURN
    steps:
      - enter: RUN
        output: [' 8 ', ' 0 ', ' 0 ', '-1 ']

  - id: c64-disk-sector-data
    says: After its sync, the data of a sector is 07, the 256 bytes and a checksum.
    note: The drive leaves the first byte that it has read at 38h, and the last at 3Ah.
    claims: [c64-disk-sector-data]
    disk: {files: [{name: A, text: AB}]}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"#":PRINT#15,"U1";2;0;17;0:PRINT#15,"B-P";2;255:PRINT#2,"Z";
      20 PRINT#15,"U2";2;0;17;0:PRINT#15,"U1";2;0;17;0:L=56:GOSUB 75:PRINT B;:L=58:GOSUB 75:PRINT B
      69 END
      75 PRINT#15,"M-R"CHR$(L)CHR$(H):GET#15,A$:B=ASC(A$+CHR$(0)):RETURN
    steps:
      - enter: RUN
        output: [' 7  90 ']
        recorded:
          rev3: {variables: {A$: Z, B: '90', L: '58'}}

  - id: c64-disk-kernal-read
    says: 'A file that BASIC has opened can be read by code: FFC6h chooses it, FFCFh gives bytes until 90h is set, and FFCCh ends.'
    claims: [c64-disk-kernal-read]
    disk: {files: [{name: A, text: [HELLO]}]}
    steps:
      - code: |
          LDX #2
          JSR $FFC6
          next: JSR $FFCF
          JSR $FFD2
          LDA $90
          BEQ next
          JMP $FFCC
        enter: 'OPEN 2,8,2,"A":SYS 49152'
        output: ['HELLO']

  - id: c64-disk-kernal-command
    says: Code can use channel 15 with no file open.
    claims: [c64-disk-kernal-command, c64-disk-kernal-status]
    disk: {files: [{name: A, text: X}]}
    steps:
      - code: |
          LDA #8
          JSR $FFB1
          LDA #$6F
          JSR $FF93
          LDY #0
          send: LDA command,Y
          JSR $FFA8
          INY
          CPY #3
          BNE send
          JSR $FFAE
          LDA #8
          JSR $FFB4
          LDA #$6F
          JSR $FF96
          next: JSR $FFA5
          JSR $FFD2
          CMP #13
          BNE next
          JMP $FFAB
          command: DB "S:A"
        enter: SYS 49152
        output: ['01, FILES SCRATCHED,01,00']
