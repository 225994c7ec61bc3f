machine: c64
title: Sequential files
section: The disk drive
intro: |
  Files that are written and read from start to end.
scenarios:
  - id: c64-disk-append
    says: A file is written, added to, and read to its end.
    claims: [c64-disk-seq-open, c64-disk-seq-append, c64-disk-seq-example, c64-disk-seq-close]
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"F,S,A":GOSUB 90:CLOSE 2
      20 OPEN 2,8,2,"F,SEQ,WRITE":FOR I=1 TO 3:PRINT#2,I:NEXT:OPEN 3,8,3,"0:F,S,R":GOSUB 90:CLOSE 3:CLOSE 2
      30 OPEN 2,8,2,"F,SEQ,APPEND":FOR I=4 TO 6:PRINT#2,I:NEXT:CLOSE 2:OPEN 2,8,2,"F,SEQ,READ"
      40 INPUT#2,A:PRINT A;:IF ST=0 THEN 40
      50 PRINT
      69 END
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        output: [' 62 FILE NOT FOUND', ' 60 WRITE FILE OPEN', ' 1  2  3  4  5  6 ']
        recorded:
          rev3: {variables: {A: '6', E: '60', E$: WRITE FILE OPEN, I: '7', S: '0', T: '0'}}

  - id: c64-disk-get
    says: GET# takes the bytes in order, and ST marks the last.
    note: The picture is off, since a bad line can hide the short answer of a drive that has nothing to send.
    claims: [c64-disk-get, c64-disk-st-64, c64-disk-seq-order, c64-disk-usr]
    disk: {}
    program: |
      10 POKE 53265,11:OPEN 2,8,2,"F,U,W":PRINT#2,"ABC";:CLOSE 2:OPEN 2,8,2,"F,U,R"
      20 GET#2,A$,B$:PRINT A$B$ST:GET#2,A$:PRINT A$ST:GET#2,A$:PRINT A$="A"
      30 CLOSE 2:OPEN 2,8,2,"F,U,R":GET#2,A$:PRINT A$
    steps:
      - enter: RUN
        output: ['AB 0 ', 'C 64 ', ' 0 ', 'A']
        recorded:
          rev3:
            variables: {A$: A, B$: B}
            picture: e6a043f6e3f70283
            colours:
              background: 6
              border: 14
              display: 11 8 20 0
              multicolours: 1 2 3 4 0
              sprite_colours: 1 2 3 4 5 6 7 12
              sprite_places: 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
              sprites: 0 0 0 0 0

  - id: c64-disk-one-way
    says: A sequential file is open for reading or for writing, and not for both.
    note: The picture is off, since a bad line can hide the short answer of a drive that has nothing to send.
    claims: [c64-disk-seq-one-way]
    disk: {files: [{name: A, text: OLD}]}
    program: |
      10 POKE 53265,11:OPEN 2,8,2,"A,S,R":PRINT#2,"XY";:PRINT ST<>0:CLOSE 2:N$="A":GOSUB 80
      20 OPEN 2,8,2,"B,S,W":PRINT#2,"XY";:GET#2,A$:PRINT ST
      69 END
      80 OPEN 2,8,2,N$:R$=""
      81 GET#2,A$:R$=R$+A$:IF ST=0 THEN 81
      82 CLOSE 2:PRINT R$:RETURN
    steps:
      - enter: RUN
        output: ['-1 ', 'OLD', ' 66 ']
        recorded:
          rev3:
            variables: {A$: "\U0001FB71", N$: A, R$: OLD}
            picture: b3990eb2517fc031
            colours:
              background: 6
              border: 14
              display: 11 8 20 0
              multicolours: 1 2 3 4 0
              sprite_colours: 1 2 3 4 5 6 7 12
              sprite_places: 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
              sprites: 0 0 0 0 0

  - id: c64-disk-print-input
    says: PRINT# writes lines, and INPUT# reads their items.
    claims: [c64-disk-print, c64-disk-input, c64-disk-input-both-ways]
    disk: {}
    program: |
      10 OPEN 2,8,2,"F,S,W":PRINT#2,"A";-1:PRINT#2,"X,"1","2:PRINT#2,"Y":PRINT#2,3:PRINT#2,4:CLOSE 2
      20 OPEN 2,8,2,"F":N=5:GOSUB 70:FOR I=1 TO 2:INPUT#2,A$,B,C:PRINT A$;B;C:NEXT
      69 END
      70 FOR K=1 TO N:GET#2,A$:PRINT ASC(A$+CHR$(0));:NEXT:PRINT:RETURN
    steps:
      - enter: RUN
        output: [' 65  45  49  32  13 ', 'X 1  2 ', 'Y 3  4 ']
        recorded:
          rev3: {variables: {A$: 'Y', B: '3', C: '4', I: '3', K: '6', N: '5'}}

  - id: c64-disk-chain
    says: Each block holds 254 bytes, after the place of the next or the index of its last byte.
    note: That is 254 bytes in each of the 664 blocks. To write them all would take seven minutes.
    claims: [c64-disk-chain, c64-disk-last-block, c64-disk-block-chain, c64-disk-largest-seq]
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"F,W":FOR I=1 TO 26:PRINT#2,"123456789":NEXT:CLOSE 2
      20 OPEN 2,8,2,"#":N=2:FOR S=0 TO 10 STEP 10:PRINT#15,"B-R";2;0;17;S:PRINT#15,"B-P";2;0:GOSUB 70:NEXT
      30 CLOSE 2
      69 END
      70 FOR K=1 TO N:GET#2,A$:PRINT ASC(A$+CHR$(0));:NEXT:PRINT:RETURN
    steps:
      - enter: RUN
        output: [' 17  10 ', ' 0  7 ']
      - enter: ['LOAD "$",8', '{clr}LIST']
        screen: {4: '2    "F"                SEQ', 5: '662 BLOCKS FREE.'}
        recorded:
          rev3:
            output: "\nSEARCHING FOR $\nLOADING\nREADY.\n\n0 {rvon}\"TVCLAB          \" 64 2A\n2    \"F\"                SEQ  \n662 BLOCKS FREE.             "
            picture: '3d9c0c685403d034'
