machine: c64
title: 'Errata: the manual on the drive'
section: Errata
intro: |
  Here the manual and the 1541 disagree. Line 70 prints N bytes of file 2, line 75 reads the drive's memory, line 80 prints the file N$, and line 90 the status.
scenarios:
  - id: c64-disk-erratum-manual-file-zero
    says: The file number 0 should be a SYNTAX ERROR, but the message is NOT INPUT FILE.
    claims: [c64-disk-file-zero]
    erratum: manual-disk-file-zero
    steps:
      - enter: 'OPEN 0,8,2'
        error: SYNTAX
        recorded:
          rev3: {error: {name: NOT INPUT FILE, line: 65535}, output: "\n?NOT INPUT FILE  ERROR"}

  - id: c64-disk-erratum-manual-load-messages
    says: The name should follow LOADING too, but follows only SEARCHING FOR.
    claims: [c64-load-messages-disk]
    erratum: manual-disk-load-messages
    disk: {files: [{name: P, program: 1 REM}]}
    steps:
      - enter: 'LOAD "P",8'
        output: "\nSEARCHING FOR P\nLOADING P"
        recorded:
          rev3: {output: "\nSEARCHING FOR P\nLOADING"}

  - id: c64-disk-erratum-manual-star-last
    says: A * within a name should be refused, but just ends the comparison.
    claims: [c64-disk-star-last]
    erratum: manual-disk-star-last
    disk: {files: [{name: AB, text: XY}]}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"A*Z":INPUT#15,E:PRINT E>=20
    steps:
      - enter: RUN
        output: ['-1 ']
        recorded:
          rev3: {output: [' 0 '], variables: {E: '0'}}

  - id: c64-disk-erratum-manual-init-closes
    says: I should close the files, but drops them, and one that was being written stays unclosed.
    claims: [c64-disk-init-closes]
    erratum: manual-disk-init-closes
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"A,W":PRINT#2,"XY":PRINT#15,"I":OPEN 3,8,3,"A,R":GOSUB 90
      69 END
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        output: [' 0 OK']
        recorded:
          rev3:
            output: [' 60 WRITE FILE OPEN']
            variables: {E: '60', E$: WRITE FILE OPEN, S: '0', T: '0'}

  - id: c64-disk-erratum-manual-validate-reorders
    says: V should gather the blocks of a file into the gap before it, but moves none.
    claims: [c64-disk-validate-reorders]
    erratum: manual-disk-validate-reorders
    disk: {files: [{name: A, text: '{255 x}'}, {name: B, text: '{255 x}'}]}
    program: |
      10 OPEN 15,8,15,"S:A":GOSUB 50:A$=P$:PRINT#15,"V":GOSUB 50:PRINT A$<>P$:END
      50 OPEN 2,8,2,"#":PRINT#15,"U1";2;0;18;1:PRINT#15,"B-P";2;35:GET#2,T$,S$:P$=T$+S$
      60 PRINT#15,"U1";2;0;ASC(T$);ASC(S$+CHR$(0)):GET#2,T$,S$:P$=P$+T$+S$:CLOSE 2:RETURN
    steps:
      - enter: RUN
        output: ['-1 ']
        recorded:
          rev3:
            output: [' 0 ']
            variables:
              A$: '{down}{$01}{down}{$0b}'
              P$: '{down}{$01}{down}{$0b}'
              S$: '{$0b}'
              T$: '{down}'

  - id: c64-disk-erratum-manual-copy-seq-only
    says: C should join only sequential files, but joins programs too.
    claims: [c64-disk-copy-seq-only]
    erratum: manual-disk-copy-seq-only
    disk: {files: [{name: A, program: 1 REM}, {name: B, program: 2 REM}]}
    program: |
      10 OPEN 15,8,15,"C:C=A,B":INPUT#15,E:PRINT E>=20
    steps:
      - enter: RUN
        output: ['-1 ']
        recorded:
          rev3: {output: [' 0 '], variables: {E: '0'}}

  - id: c64-disk-erratum-manual-status-five
    says: The status should end with the drive's number, but has four fields.
    claims: [c64-disk-status-five]
    erratum: manual-disk-status-five
    disk: {}
    program: |
      10 OPEN 15,8,15,"I"
      20 GET#15,A$:PRINT A$;:IF ST=0 THEN 20
    steps:
      - enter: RUN
        output: ['00, OK,00,00,0']
        recorded:
          rev3: {output: ['00, OK,00,00'], variables: {A$: "\r"}}

  - id: c64-disk-erratum-manual-input-separators
    says: A semicolon or a colon should part two items, but the one is data and the other drops the rest of the line.
    claims: [c64-disk-input-separators]
    erratum: manual-disk-input-separators
    disk: {files: [{name: F, text: ['A,B', 'C;D', 'E:F', G, H, I]}]}
    program: |
      10 OPEN 2,8,2,"F":INPUT#2,A$,B$,C$,D$,E$,F$:PRINT A$" "B$" "C$" "D$" "E$" "F$
    steps:
      - enter: RUN
        output: ['A B C D E F']
        recorded:
          rev3:
            output: ['A B C;D E G H']
            variables: {A$: A, B$: B, C$: 'C;D', D$: E, E$: G, F$: H}

  - id: c64-disk-erratum-manual-seq-bytes
    says: The numbers should be stored with one space between them, but each has one on both sides.
    claims: [c64-disk-seq-bytes]
    erratum: manual-disk-seq-bytes
    disk: {}
    program: |
      10 OPEN 2,8,2,"F,W":PRINT#2,"ILDIKO";",";2500;",";3:CLOSE 2:N$="F":GOSUB 80
      69 END
      80 OPEN 2,8,2,N$:R$=""
      81 GET#2,A$:R$=R$+A$:IF ST=0 THEN 81
      82 CLOSE 2:PRINT R$:RETURN
    steps:
      - enter: RUN
        output: ['ILDIKO, 2500,3', '']
        recorded:
          rev3:
            output: ['ILDIKO, 2500 , 3 ', '']
            variables: {A$: "\r", N$: F, R$: "ILDIKO, 2500 , 3 \r"}

  - id: c64-disk-erratum-manual-rel-grow-by-p
    says: P beyond the end should make the file longer, but only a write there does.
    claims: [c64-disk-rel-grow-by-p]
    erratum: manual-disk-rel-grow-by-p
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"R,L,"+CHR$(100):PRINT#15,"P"CHR$(2)CHR$(9)CHR$(0)CHR$(1):GOSUB 90
      20 PRINT#15,"P"CHR$(2)CHR$(8)CHR$(0)CHR$(1):GOSUB 90
      69 END
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        output: [' 50 RECORD NOT PRESENT', ' 0 OK']
        recorded:
          rev3:
            output: [' 50 RECORD NOT PRESENT', ' 50 RECORD NOT PRESENT']
            variables: {E: '50', E$: RECORD NOT PRESENT, S: '0', T: '0'}

  - id: c64-disk-erratum-manual-rel-input-crosses
    says: INPUT# should read on into the next record, but stops at the end of this one.
    claims: [c64-disk-rel-input-crosses]
    erratum: manual-disk-rel-input-crosses
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"R,L,"+CHR$(3):PRINT#2,"ABC";:PRINT#2,"DE"
      20 PRINT#15,"P"CHR$(2)CHR$(1)CHR$(0)CHR$(1):INPUT#2,A$:PRINT A$
    steps:
      - enter: RUN
        output: ['ABCDE']
        recorded:
          rev3: {output: [ABC], variables: {A$: ABC}}

  - id: c64-disk-erratum-manual-block-string-form
    says: A block command should take codes for its numbers, but wants digits.
    claims: [c64-disk-block-string-form]
    erratum: manual-disk-block-string-form
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"#":PRINT#15,"B-R:"CHR$(2)CHR$(0)CHR$(18)CHR$(0):GOSUB 90
      69 END
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        output: [' 0 OK']
        recorded:
          rev3: {output: [' 70 NO CHANNEL'], variables: {E: '70', E$: NO CHANNEL, S: '0', T: '0'}}

  - id: c64-disk-erratum-manual-u2-partial
    says: U2 should write only as far as the pointer in the block, but writes all of it.
    claims: [c64-disk-u2-partial]
    erratum: manual-disk-u2-partial
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"#":PRINT#2,"AB";:PRINT#15,"B-W";2;0;17;0:PRINT#15,"B-P";2;100:PRINT#2,"Z";
      20 PRINT#15,"B-P";2;2:PRINT#15,"U2";2;0;17;0:PRINT#15,"U1";2;0;17;0:PRINT#15,"B-P";2;100:GET#2,A$:PRINT A$="Z"
    steps:
      - enter: RUN
        output: [' 0 ']
        recorded:
          rev3: {output: ['-1 '], variables: {A$: Z}}

  - id: c64-disk-erratum-manual-mr-colon
    says: A colon should follow M-R, but is taken for the low byte of the address.
    claims: [c64-disk-mr-colon]
    erratum: manual-disk-mr-colon
    disk: {}
    program: |
      10 OPEN 15,8,15,"M-W"+CHR$(5)+CHR$(5)+CHR$(1)+"A":PRINT#15,"M-W"CHR$(58)CHR$(5)CHR$(1)"B"
      20 PRINT#15,"M-R:"CHR$(5)CHR$(5):GET#15,A$:PRINT A$
    steps:
      - enter: RUN
        output: ['A']
        recorded:
          rev3: {output: [B], variables: {A$: B}}

  - id: c64-disk-erratum-manual-mr-single
    says: M-R should give only one byte, but takes a count.
    claims: [c64-disk-mr-single]
    erratum: manual-disk-mr-single
    disk: {}
    program: |
      10 OPEN 15,8,15,"M-W"+CHR$(0)+CHR$(5)+CHR$(2)+"AB"
      20 PRINT#15,"M-R"CHR$(0)CHR$(5)CHR$(2):GET#15,A$,B$:PRINT A$;B$="B"
    steps:
      - enter: RUN
        output: ['A 0 ']
        recorded:
          rev3: {output: ['A-1 '], variables: {A$: A, B$: B}}

  - id: c64-disk-erratum-manual-mw-example
    says: The example should store 96 at 0500h, but its colon and its printed 1 spoil the address and the count.
    claims: [c64-disk-mw-example]
    erratum: manual-disk-mw-example
    disk: {}
    program: |
      10 OPEN 15,8,15:PRINT#15,"M-W:";CHR$(0);CHR$(5);1;CHR$(96):L=0:H=5:GOSUB 75:PRINT B
      69 END
      75 PRINT#15,"M-R"CHR$(L)CHR$(H):GET#15,A$:B=ASC(A$+CHR$(0)):RETURN
    steps:
      - enter: RUN
        output: [' 96 ']
        recorded:
          rev3: {output: [' 0 '], variables: {A$: '', B: '0', H: '5', L: '0'}}

  - id: c64-disk-erratum-manual-mw-limit
    says: M-W should take 34 bytes at most, but takes 35.
    claims: [c64-disk-mw-limit]
    erratum: manual-disk-mw-limit
    disk: {}
    program: |
      10 OPEN 15,8,15:H=5:X$="{36 x}":FOR N=34 TO 36:PRINT#15,"M-W"CHR$(0)CHR$(5)CHR$(N)LEFT$(X$,N);
      20 L=N-1:GOSUB 75:PRINT B=88;:NEXT:PRINT
      69 END
      75 PRINT#15,"M-R"CHR$(L)CHR$(H):GET#15,A$:B=ASC(A$+CHR$(0)):RETURN
    steps:
      - enter: RUN
        output: ['-1  0  0 ']
        recorded:
          rev3:
            output: ['-1 -1  0 ']
            variables:
              A$: ''
              B: '0'
              H: '5'
              L: '35'
              N: '37'
              X$: XXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXX

  - id: c64-disk-erratum-manual-sector-header
    says: A header should have the ID first and the checksum last, but has them the other way round, and the sector before the track.
    note: The drive keeps the header that it has looked for at 24h, in the code of the disk, with five bits for four. The program decodes that of sector 1 of track 18, on a disk with the ID 64.
    claims: [c64-disk-sector-header]
    erratum: manual-disk-sector-header
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"#":PRINT#15,"U1";2;0;18;1:DIM D(31):FOR I=0 TO 15:READ G:D(G)=I:NEXT
      20 L=36:FOR I=1 TO 12:IF N<5 THEN GOSUB 75:L=L+1:X=X*256+B:N=N+8
      30 N=N-5:P=INT(2↑N+.5):G=INT(X/P):X=X-G*P:V=(V AND 15)*16+D(G):IF (I AND 1)=0 THEN PRINT V;
      40 NEXT:PRINT:CLR:DATA 10,11,18,19,14,15,22,23,9,25,26,27,13,29,30,21
      69 END
      75 PRINT#15,"M-R"CHR$(L)CHR$(H):GET#15,A$:B=ASC(A$+CHR$(0)):RETURN
    steps:
      - enter: RUN
        output: [' 8  54  52  18  1  17 ']
        recorded:
          rev3: {output: [' 8  17  1  18  52  54 ']}
