machine: c64
title: Programs on disk
section: The disk drive
intro: |
  SAVE, LOAD and VERIFY, and a program read as data.
scenarios:
  - id: c64-disk-save-load
    says: SAVE makes a file of the program, which VERIFY compares and LOAD brings back.
    claims: [c64-disk-save, c64-disk-load-drive, c64-verify, c64-disk-verify]
    disk: {}
    program: |
      10 REM ONE
    steps:
      - enter: ['SAVE "0:P",8', 'VERIFY "0:P",8']
        output: "\nSAVING 0:P\nREADY.\n\nSEARCHING FOR 0:P\nVERIFYING\nOK\n"
      - enter: ['10 REM TWO', 'VERIFY "P",8']
        error: VERIFY
        recorded:
          rev3: {output: "\nSEARCHING FOR P\nVERIFYING\n?VERIFY  ERROR"}
      - enter: 'LOAD "0:P",8'
        output: "\nSEARCHING FOR 0:P\nLOADING\nREADY.\n"
      - enter: LIST
        output: "\n10 REM ONE"

  - id: c64-disk-load-errors
    says: LOAD and SAVE fail without the file, the name or the device.
    note: The picture is off, since a bad line can hide the short answer of a drive that has nothing to send.
    claims: [c64-load-not-found, c64-device-not-present, c64-save-no-name]
    disk: {}
    steps:
      - enter: 'POKE 53265,11:FOR I=1 TO 30:NEXT:LOAD "X",8'
        error: FILE NOT FOUND
        recorded:
          rev3:
            output: "\nSEARCHING FOR X\n?FILE NOT FOUND  ERROR"
            colours:
              background: 6
              border: 14
              display: 11 8 20 0
              multicolours: 1 2 3 4 0
              sprite_colours: 1 2 3 4 5 6 7 12
              sprite_places: 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
              sprites: 0 0 0 0 0
      - enter: 'VERIFY "X",8'
        error: FILE NOT FOUND
        recorded:
          rev3: {output: "\nSEARCHING FOR X\n?FILE NOT FOUND  ERROR"}
      - enter: 'LOAD "X",9'
        error: DEVICE NOT PRESENT
        recorded:
          rev3: {output: "\nSEARCHING FOR X\n?DEVICE NOT PRESENT  ERROR"}
      - enter: 'SAVE "X",9'
        error: DEVICE NOT PRESENT
        recorded:
          rev3: {output: "\n?DEVICE NOT PRESENT  ERROR"}
      - enter: 'SAVE "",8'
        error: MISSING FILE NAME
        recorded:
          rev3:
            output: "\n?MISSING FILE NAME  ERROR"
            variables: {I: '31'}
            picture: d79136bd1641a958

  - id: c64-disk-save-replace
    says: SAVE replaces a file only with @0:, and then writes to new blocks.
    claims: [c64-disk-save-exists, c64-save-existing, c64-disk-save-replace]
    disk: {files: [{name: P, program: 1 REM OLD}]}
    program: |
      10 OPEN 15,8,15:SAVE "P",8:GOSUB 90:SAVE "@0:P",8:GOSUB 90:VERIFY "P",8
      20 OPEN 2,8,2,"#":PRINT#15,"U1";2;0;18;1:N=5:GOSUB 70:PRINT#15,"B-A";0;17;0:GOSUB 90
      69 END
      70 FOR K=1 TO N:GET#2,A$:PRINT ASC(A$+CHR$(0));:NEXT:PRINT:RETURN
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        output: [' 63 FILE EXISTS', ' 0 OK', '', 'OK', ' 0  255  130  17  1 ', ' 0 OK']
        recorded:
          rev3: {variables: {A$: '{$01}', E: '0', E$: OK, K: '6', N: '5', S: '0', T: '0'}}

  - id: c64-disk-load-address
    says: A program goes to the start of BASIC, or with 1 to its own address.
    claims: [c64-disk-load, c64-disk-load-absolute, c64-load-secondary-disk]
    disk: {files: [{name: P, bytes: 01 30 07 30 01 00 80 00 00 00, buffered: false}]}
    steps:
      - enter: 'LOAD "P",8'
        memory: {2049: 07 08 01 00 80, 45: 09 08}
        recorded:
          rev3: {output: "\nSEARCHING FOR P\nLOADING"}
      - enter: [NEW, 'LOAD "P",8,0']
        memory: {2049: 07 08 01 00 80, 45: 09 08}
        recorded:
          rev3: {output: "\nREADY.\n\nSEARCHING FOR P\nLOADING"}
      - enter: [NEW, 'LOAD "P",8,1']
        memory: {2049: 00 00, 3001h: 07 30 01 00 80, 45: 09 30}
        recorded:
          rev3: {output: "\nREADY.\n\nSEARCHING FOR P\nLOADING"}

  - id: c64-disk-load-pattern
    says: LOAD takes the first file that fits a pattern.
    claims: [c64-disk-star-first, c64-load-wildcards]
    disk: {files: [{name: X, program: 1 REM}, {name: HELLO, program: 2 REM}, {name: HELP, program: 3 REM}]}
    steps:
      - enter: 'LOAD "HE*",8'
        memory: {2051: 02}
        recorded:
          rev3: {output: "\nSEARCHING FOR HE*\nLOADING"}
      - enter: 'LOAD "HE??",8'
        memory: {2051: 03}
        recorded:
          rev3: {output: "\nSEARCHING FOR HE??\nLOADING"}

  - id: c64-disk-program-as-data
    says: A program's file is its address and its bytes, and can be read and written as data.
    claims: [c64-disk-prg-address, c64-disk-prg-as-data, c64-disk-get-zero, c64-disk-prg-made-by-hand]
    disk: {files: [{name: A, program: '1 PRINT "A";'}, {name: B, program: '2 PRINT "B"'}]}
    program: |
      10 OPEN 2,8,2,"A,PRG,READ":OPEN 3,8,3,"0:AB,P,W":N=13:GOSUB 50
      20 OPEN 2,8,2,"B,P,R":GET#2,A$,A$:N=12:GOSUB 50:CLOSE 3:END
      50 FOR I=1 TO N:GET#2,A$:IF A$="" THEN A$=CHR$(0):Z=Z+1
      60 PRINT ASC(A$);:PRINT#3,A$;:NEXT:PRINT:CLOSE 2:RETURN
    steps:
      - enter: RUN
        output: [' 1  8  12  8  1  0  153  32  34  65  34  59  0 ', ' 11  8  2  0  153  32  34  66  34  0  0  0 ']
        variables: {Z: 6}
      - enter: 'LOAD "AB",8'
        recorded:
          rev3: {output: "\nSEARCHING FOR AB\nLOADING"}
      - enter: RUN
        output: ['AB']
