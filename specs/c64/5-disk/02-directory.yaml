machine: c64
title: The directory
section: The disk drive
intro: |
  Names and patterns, and the commands that remove, rename and copy files.
scenarios:
  - id: c64-disk-directory
    says: The directory loads as a program, whole or by a pattern.
    claims: [c64-disk-dir-load, c64-disk-dir-pattern, c64-disk-question, c64-disk-star]
    disk: {files: [{name: DEMO, program: 1 REM}, {name: KOM.LST, text: X}, {name: DEMO2, text: X}, {name: KOMP.LST, text: X}]}
    steps:
      - enter: ['LOAD "$",8', '{clr}LIST']
        screen:
          4: '1    "DEMO"             PRG'
          5: '1    "KOM.LST"          SEQ'
          6: '1    "DEMO2"            SEQ'
          7: '1    "KOMP.LST"         SEQ'
          8: '660 BLOCKS FREE.'
        recorded:
          rev3:
            output: "\nSEARCHING FOR $\nLOADING\nREADY.\n\n0 {rvon}\"TVCLAB          \" 64 2A\n1    \"DEMO\"             PRG  \n1    \"KOM.LST\"          SEQ  \n1    \"DEMO2\"            SEQ  \n1    \"KOMP.LST\"         SEQ  \n660 BLOCKS FREE.             "
      - enter: ['LOAD "$:DEMO*",8', '{clr}LIST']
        screen: {4: '1    "DEMO"             PRG', 5: '1    "DEMO2"            SEQ', 6: '660 BLOCKS FREE.'}
        recorded:
          rev3:
            output: "\nSEARCHING FOR $:DEMO*\nLOADING\nREADY.\n\n0 {rvon}\"TVCLAB          \" 64 2A\n1    \"DEMO\"             PRG  \n1    \"DEMO2\"            SEQ  \n660 BLOCKS FREE.             "
      - enter: ['LOAD "$:????.LST",8', '{clr}LIST']
        screen: {4: '1    "KOMP.LST"         SEQ', 5: '660 BLOCKS FREE.'}
        recorded:
          rev3:
            output: "\nSEARCHING FOR $:????.LST\nLOADING\nREADY.\n\n0 {rvon}\"TVCLAB          \" 64 2A\n1    \"KOMP.LST\"         SEQ  \n660 BLOCKS FREE.             "
            picture: f973be0ae62decc9

  - id: c64-disk-directory-blocks
    says: Track 18 has the map of blocks and the disk's name in sector 0, and the files from sector 1.
    note: The file is written by the drive. The program then sets the bit that locks it.
    claims: [c64-disk-dir-contents, c64-disk-bam]
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"AB,U,W":PRINT#2,"X":CLOSE 2:OPEN 2,8,2,"#"
      20 PRINT#15,"U1";2;0;18;0:PRINT#15,"B-P";2;4*17:N=4:GOSUB 70
      30 PRINT#15,"B-P";2;144:N=2:GOSUB 70:PRINT#15,"B-P";2;162:N=5:GOSUB 70
      40 PRINT#15,"U1";2;0;18;1:N=8:GOSUB 70:PRINT#15,"B-P";2;30:N=2:GOSUB 70
      50 PRINT#15,"B-P";2;2:PRINT#2,CHR$(131+64);:PRINT#15,"U2";2;0;18;1:CLOSE 2
      69 END
      70 FOR K=1 TO N:GET#2,A$:PRINT ASC(A$+CHR$(0));:NEXT:PRINT:RETURN
    steps:
      - enter: RUN
        output:
          - ' 20  254  255  31 '
          - ' 84  86 '
          - ' 54  52  160  50  65 '
          - ' 0  255  131  17  0  65  66  160 '
          - ' 1  0 '
      - enter: ['LOAD "$",8', '{clr}LIST']
        screen: {3: '0 "TVCLAB          " 64 2A', 4: '1    "AB"               USR<'}
        recorded:
          rev3:
            output: "\nSEARCHING FOR $\nLOADING\nREADY.\n\n0 {rvon}\"TVCLAB          \" 64 2A\n1    \"AB\"               USR< \n663 BLOCKS FREE.             "
            picture: e6128d0a9583ef99

  - id: c64-disk-unique-names
    says: A name that is taken cannot be written again, as any type, without an @.
    claims: [c64-disk-unique-names, c64-disk-seq-write-new, c64-disk-seq-replace]
    disk: {files: [{name: A, text: OLD}]}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"A,S,W":GOSUB 90:CLOSE 2:OPEN 2,8,2,"A,P,W":GOSUB 90:CLOSE 2
      20 OPEN 2,8,2,"@:A,SEQ,WRITE":PRINT#2,"NEW";:CLOSE 2:N$="A":GOSUB 80
      69 END
      80 OPEN 2,8,2,N$:R$=""
      81 GET#2,A$:R$=R$+A$:IF ST=0 THEN 81
      82 CLOSE 2:PRINT R$:RETURN
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        output: [' 63 FILE EXISTS', ' 63 FILE EXISTS', 'NEW']
        recorded:
          rev3: {variables: {A$: W, E: '63', E$: FILE EXISTS, N$: A, R$: NEW, S: '0', T: '0'}}

  - id: c64-disk-scratch
    says: S removes the files that fit a pattern.
    claims: [c64-disk-scratch, c64-disk-scratch-star, c64-disk-scratch-question, c64-disk-drive-optional]
    disk:
      files:
        - {name: GRID, text: X}
        - {name: GRIDBOOT, text: X}
        - {name: GRIDRUNNER, text: X}
        - {name: PEK, text: X}
        - {name: POK, text: X}
        - {name: PIK, text: X}
        - {name: PEEK, text: X}
        - {name: GRI, text: X}
        - {name: A, text: X}
    program: |
      10 OPEN 15,8,15:FOR I=1 TO 3:READ C$:PRINT#15,C$:INPUT#15,E,E$,T:PRINT T;:NEXT:PRINT
      20 DATA "SCRATCH0:A","S:GRID*","S:P?K"
    steps:
      - enter: RUN
        output: [' 1  3  3 ']
      - enter: ['LOAD "$",8', '{clr}LIST']
        screen: {4: '1    "PEEK"             SEQ', 5: '1    "GRI"              SEQ', 6: '662 BLOCKS FREE.'}
        recorded:
          rev3:
            output: "\nSEARCHING FOR $\nLOADING\nREADY.\n\n0 {rvon}\"TVCLAB          \" 64 2A\n1    \"PEEK\"             SEQ  \n1    \"GRI\"              SEQ  \n662 BLOCKS FREE.             "
            picture: c550672f60a716ef

  - id: c64-disk-scratch-marks
    says: A file that is scratched is only marked in the directory, and its data lasts until the blocks are used again.
    claims: [c64-disk-scratch-marks]
    disk: {files: [{name: A, text: OLD}]}
    program: |
      10 OPEN 15,8,15,"S:A":OPEN 2,8,2,"#":PRINT#15,"U1";2;0;18;1:N=6:GOSUB 70
      20 N=5:PRINT#15,"U1";2;0;17;0:GOSUB 70:OPEN 3,8,3,"0:B,W":PRINT#3,"NEW";:CLOSE 3
      30 PRINT#15,"U1";2;0;17;0:GOSUB 70
      69 END
      70 FOR K=1 TO N:GET#2,A$:PRINT ASC(A$+CHR$(0));:NEXT:PRINT:RETURN
    steps:
      - enter: RUN
        output: [' 0  255  0  17  0  65 ', ' 0  4  79  76  68 ', ' 0  4  78  69  87 ']
        recorded:
          rev3: {variables: {A$: W, K: '6', N: '5'}}

  - id: c64-disk-validate
    says: V removes what no closed file owns.
    claims: [c64-disk-validate, c64-disk-validate-frees, c64-disk-seq-modify]
    disk: {files: [{name: A, text: KEPT}]}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"B,W":FOR I=1 TO 60:PRINT#2,"0123456789";:NEXT:PRINT#15,"I":CLOSE 2
      20 OPEN 2,8,2,"B,S,R":GOSUB 90:CLOSE 2:OPEN 2,8,2,"B,S,M":N=2:GOSUB 70:CLOSE 2
      30 OPEN 2,8,2,"#":PRINT#15,"B-A";0;1;0:CLOSE 2:PRINT#15,"VALIDATE":N$="A":GOSUB 80
      69 END
      70 FOR K=1 TO N:GET#2,A$:PRINT ASC(A$+CHR$(0));:NEXT:PRINT:RETURN
      80 OPEN 2,8,2,N$:R$=""
      81 GET#2,A$:R$=R$+A$:IF ST=0 THEN 81
      82 CLOSE 2:PRINT R$:RETURN
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        output: [' 60 WRITE FILE OPEN', ' 48  49 ', 'KEPT']
      - enter: ['LOAD "$",8', '{clr}LIST']
        screen: {4: '1    "A"                SEQ', 5: '663 BLOCKS FREE.'}
        recorded:
          rev3:
            output: "\nSEARCHING FOR $\nLOADING\nREADY.\n\n0 {rvon}\"TVCLAB          \" 64 2A\n1    \"A\"                SEQ  \n663 BLOCKS FREE.             "
            picture: '3e85001d9bfaafe0'

  - id: c64-disk-rename-copy
    says: R renames a file, and C copies one or joins several.
    claims: [c64-disk-rename, c64-disk-copy, c64-disk-copy-join]
    disk: {files: [{name: A, text: 'AA'}, {name: B, text: 'BB'}]}
    program: |
      10 OPEN 15,8,15,"RENAME:C=A":PRINT#15,"R:D=B":PRINT#15,"COPY:E=C":N$="E":GOSUB 80
      20 PRINT#15,"C:F=C,D,E,D":N$="F":GOSUB 80
      69 END
      80 OPEN 2,8,2,N$:R$=""
      81 GET#2,A$:R$=R$+A$:IF ST=0 THEN 81
      82 CLOSE 2:PRINT R$:RETURN
    steps:
      - enter: RUN
        output: ['AA', 'AABBAABB']
      - enter: ['LOAD "$",8', '{clr}LIST']
        screen:
          4: '1    "C"                SEQ'
          5: '1    "D"                SEQ'
          6: '1    "E"                SEQ'
          7: '1    "F"                SEQ'
          8: '660 BLOCKS FREE.'
        recorded:
          rev3:
            output: "\nSEARCHING FOR $\nLOADING\nREADY.\n\n0 {rvon}\"TVCLAB          \" 64 2A\n1    \"C\"                SEQ  \n1    \"D\"                SEQ  \n1    \"E\"                SEQ  \n1    \"F\"                SEQ  \n660 BLOCKS FREE.             "
            picture: '07c0d56518b72647'
