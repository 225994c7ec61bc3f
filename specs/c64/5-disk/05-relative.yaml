machine: c64
title: Relative files
section: The disk drive
intro: |
  Files of numbered records. In these programs, line 60 goes to the record R and the position P.
scenarios:
  - id: c64-disk-records
    says: Records have one length, and are padded with zeros.
    claims:
      - c64-disk-rel-create
      - c64-disk-rel-length-fixed
      - c64-disk-rel-empty-record
      - c64-disk-rel-padding
      - c64-disk-rel-side-sectors
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"R,L,"+CHR$(4):PRINT#2,"AB";:PRINT#2,"C";:CLOSE 2
      20 OPEN 2,8,2,"R,L,"+CHR$(5):GOSUB 90:CLOSE 2:OPEN 2,8,2,"#"
      30 PRINT#15,"U1";2;0;17;0:PRINT#15,"B-P";2;2:N=12:GOSUB 70
      40 PRINT#15,"U1";2;0;18;1:PRINT#15,"B-P";2;21:N=3:GOSUB 70
      50 PRINT#15,"U1";2;0;17;10:PRINT#15,"B-P";2;16:N=2:GOSUB 70
      69 END
      70 FOR K=1 TO N:GET#2,A$:PRINT ASC(A$+CHR$(0));:NEXT:PRINT:RETURN
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        output: [' 50 RECORD NOT PRESENT', ' 65  66  0  0  67  0  0  0  255  0  0  0 ', ' 17  10  4 ', ' 17  0 ']
        recorded:
          rev3:
            variables: {A$: '', E: '50', E$: RECORD NOT PRESENT, K: '3', N: '2', S: '0', T: '0'}

  - id: c64-disk-position
    says: P chooses a record and a position in it, for reading and writing alike.
    claims:
      - c64-disk-rel-position
      - c64-disk-rel-position-zero
      - c64-disk-rel-get
      - c64-disk-rel-print-cut
      - c64-disk-rel-50
      - c64-disk-rel-end
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"R,L,"+CHR$(3):R=258:P=1:GOSUB 60:GOSUB 90:PRINT#2,"ABC";:GOSUB 90
      20 P=3:GOSUB 60:PRINT#2,"XYZ";:GOSUB 90:N=1:FOR P=0 TO 3:GOSUB 60:GOSUB 70:NEXT
      30 P=1:R=259:GOSUB 60:GOSUB 70:R=2:GOSUB 60:GOSUB 70:R=999:GOSUB 60:GET#2,A$:PRINT ST:END
      60 PRINT#15,"P"CHR$(2)CHR$(R AND 255)CHR$(R/256)CHR$(P):RETURN
      69 END
      70 FOR K=1 TO N:GET#2,A$:PRINT ASC(A$+CHR$(0));:NEXT:PRINT:RETURN
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        output:
          - ' 50 RECORD NOT PRESENT'
          - ' 0 OK'
          - ' 51 OVERFLOW IN RECORD'
          - ' 65 '
          - ' 65 '
          - ' 66 '
          - ' 88 '
          - ' 255 '
          - ' 255 '
          - ' 64 '
        recorded:
          rev3:
            variables:
              A$: "\r"
              E: '51'
              E$: OVERFLOW IN RECORD
              K: '2'
              N: '1'
              P: '1'
              R: '999'
              S: '0'
              T: '0'

  - id: c64-disk-fields
    says: A field written at position 1 and then one at 40 can each be read from there.
    claims: [c64-disk-rel-fields]
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"R,L,"+CHR$(60):R=2:P=1:GOSUB 60:PRINT#2,"NAME":P=40:GOSUB 60:PRINT#2,"TOWN"
      20 GOSUB 60:INPUT#2,B$:P=1:GOSUB 60:INPUT#2,A$:PRINT A$;B$:END
      60 PRINT#15,"P"CHR$(2)CHR$(R)CHR$(0)CHR$(P):RETURN
    steps:
      - enter: RUN
        output: ['NAMETOWN']
        recorded:
          rev3: {variables: {A$: NAME, B$: TOWN, P: '1', R: '2'}}

  - id: c64-disk-reopen
    says: A relative file lasts until it is scratched, and its name alone opens it.
    claims: [c64-disk-rel-example, c64-disk-rel-reopen, c64-disk-rel-no-replace]
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"R,L,"+CHR$(14):FOR R=1 TO 30:GOSUB 60:PRINT#2,R;:NEXT:CLOSE 2
      20 OPEN 2,8,2,"R":R=19:GOSUB 60:PRINT#2,99;:FOR R=1 TO 30:GOSUB 60:INPUT#2,A:PRINT A-R;:NEXT:PRINT:CLOSE 2
      30 OPEN 2,8,2,"@:R,L,"+CHR$(14):R=30:GOSUB 60:INPUT#2,A:PRINT A:CLOSE 2
      40 PRINT#15,"S:R":OPEN 2,8,2,"R":GOSUB 90:END
      60 PRINT#15,"P"CHR$(2)CHR$(R)CHR$(0)CHR$(0):RETURN
      69 END
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        output:
          - ' 0  0  0  0  0  0  0  0  0  0  0  0  0  0  0  0  0  0  80  0  0  0  0  0  0  0  0  0  0  0 '
          - ' 30 '
          - ' 62 FILE NOT FOUND'
        recorded:
          rev3: {variables: {A: '30', E: '62', E$: FILE NOT FOUND, R: '30', S: '0', T: '0'}}

  - id: c64-disk-largest-relative
    says: The largest relative file has about 167,000 bytes.
    note: That is 658 records of 254 bytes, and six blocks for their places. The drive refuses one more at once; to write them all would take minutes.
    claims: [c64-disk-largest-rel]
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"R,L,"+CHR$(254):GOSUB 90:R=659
      20 PRINT#15,"P"CHR$(2)CHR$(R AND 255)CHR$(R/256)CHR$(1):PRINT#2,"X";:GOSUB 90
      69 END
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        output: [' 0 OK', ' 52 FILE TOO LARGE']
        recorded:
          rev3: {variables: {E: '52', E$: FILE TOO LARGE, R: '659', S: '0', T: '0'}}
