machine: c64
title: The drive and its status
section: The disk drive
intro: |
  The real 1541, running its own ROM. In these programs, line 70 prints N bytes of file 2, line 75 reads the drive's memory at L and H, line 80 prints the file N$, and line 90 prints the status.
scenarios:
  - id: c64-disk-status
    says: Channel 15 takes commands, and gives a number, a text, a track and a sector.
    claims:
      - c64-disk-device
      - c64-disk-command-channel
      - c64-disk-status-fields
      - c64-disk-status-numeric
      - c64-disk-status-below-20
      - c64-disk-status-program-only
    disk: {files: [{name: A, text: [X]}]}
    program: |
      10 OPEN 15,8,15:PRINT#15,"S:A":INPUT#15,E,E$,T,S:PRINT E;E$;T;S
      20 INPUT#15,E,E$,T,S:PRINT E;E$;T;S
    steps:
      - enter: RUN
        output: [' 1 FILES SCRATCHED 1  0 ', ' 0 OK 0  0 ']
      - enter: 'INPUT#15,E'
        error: ILLEGAL DIRECT
        recorded:
          rev3: {output: "\n?ILLEGAL DIRECT  ERROR"}
      - enter: ['LOAD "$",8', '{clr}LIST']
        screen: {4: '664 BLOCKS FREE.'}
        recorded:
          rev3:
            output: "\nSEARCHING FOR $\nLOADING\nREADY.\n\n0 {rvon}\"TVCLAB          \" 64 2A\n664 BLOCKS FREE.             "
            picture: e854ea8ba43aefbc

  - id: c64-disk-error-stays
    says: BASIC does not notice the drive's error, which waits to be read or replaced.
    claims: [c64-disk-error-persists, c64-disk-error-silent, c64-disk-seq-read-missing]
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"NONE,S,R":FOR I=1 TO 300:NEXT:GOSUB 90:GOSUB 90
      20 PRINT#15,"X":PRINT#15,"I":GOSUB 90
      69 END
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        output: [' 62 FILE NOT FOUND', ' 0 OK', ' 0 OK']
        error: none
        recorded:
          rev3: {variables: {E: '0', E$: OK, I: '301', S: '0', T: '0'}}

  - id: c64-disk-channels
    says: A file has any number up to 255, and its channel says what it is for.
    claims: [c64-disk-file-numbers, c64-disk-channels]
    disk: {}
    program: |
      10 OPEN 1,8,1,"P":PRINT#1,"AB";:CLOSE 1:OPEN 255,8,0,"P":GET#255,A$:CLOSE 255
      20 OPEN 2,8,14,"S,W":PRINT#2,"CD":CLOSE 2:OPEN 2,8,2,"S":INPUT#2,B$:CLOSE 2
      30 OPEN 15,8,15:GOSUB 90:PRINT A$;B$
      69 END
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        output: [' 0 OK', 'ACD']
      - enter: ['LOAD "$",8', '{clr}LIST']
        screen: {4: '1    "P"                PRG', 5: '1    "S"                SEQ', 6: '662 BLOCKS FREE.'}
        recorded:
          rev3:
            output: "\nSEARCHING FOR $\nLOADING\nREADY.\n\n0 {rvon}\"TVCLAB          \" 64 2A\n1    \"P\"                PRG  \n1    \"S\"                SEQ  \n662 BLOCKS FREE.             "
            picture: '4febf5181f61d404'

  - id: c64-disk-st
    says: On the serial bus, ST is 1 or 2 after a time-out, 64 at a file's end, and -128 without the device.
    note: The time-out in writing, 1, needs a listener that stops in the middle of a byte. The picture is off, since a bad line can hide the short answer of a drive that has nothing to send.
    claims: [c64-st-serial]
    disk: {files: [{name: A, text: XY}]}
    program: |
      10 POKE 53265,11:OPEN 2,8,2,"A":FOR I=1 TO 3:GET#2,A$:PRINT ST;:NEXT:PRINT
      20 OPEN 9,9,2,"A"
    steps:
      - enter: RUN
        output: " 0  64  66 \n\n?DEVICE NOT PRESENT  ERROR IN 20"
        recorded:
          rev3:
            error: {name: DEVICE NOT PRESENT, line: 20}
            colours:
              background: 6
              border: 14
              display: 11 8 20 0
              multicolours: 1 2 3 4 0
              sprite_colours: 1 2 3 4 5 6 7 12
              sprite_places: 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
              sprites: 0 0 0 0 0
      - enter: PRINT ST
        output: ['-128 ']
        recorded:
          rev3: {variables: {A$: "\U0001FB71", I: '4'}, picture: '49d944f4b2486592'}

  - id: c64-disk-renumber
    says: A command gives the drive another number, to which it then answers.
    claims: [c64-disk-renumber, c64-open-devices]
    disk: {}
    program: |
      10 D=8:FOR N=9 TO 11:OPEN 1,D,15,"M-W"+CHR$(119)+CHR$(0)+CHR$(2)+CHR$(32+N)+CHR$(64+N)
      20 D=N:OPEN 15,D,15:GOSUB 90:POKE 152,0:NEXT:OPEN 1,8,15,"I"
      69 END
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        output: " 0 OK\n 0 OK\n 0 OK\n\n?DEVICE NOT PRESENT  ERROR IN 20"
        recorded:
          rev3:
            error: {name: DEVICE NOT PRESENT, line: 20}
            variables: {D: '11', E: '0', E$: OK, N: '12', S: '0', T: '0'}

  - id: c64-disk-protected
    says: Nothing is written to a disk with a covered notch.
    claims: [c64-disk-write-protect]
    disk: {files: [], protected: true}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"A,W":GOSUB 90
      69 END
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        output: [' 26 WRITE PROTECT ON']
      - enter: ['LOAD "$",8', '{clr}LIST']
        screen: {4: '664 BLOCKS FREE.'}
        recorded:
          rev3:
            output: "\nSEARCHING FOR $\nLOADING\nREADY.\n\n0 {rvon}\"TVCLAB          \" 64 2A\n664 BLOCKS FREE.             "
            picture: e854ea8ba43aefbc

  - id: c64-disk-geometry
    says: The tracks 1 to 35 have 21, 19, 18 or 17 sectors.
    claims: [c64-disk-geometry, c64-disk-zones]
    disk: {}
    program: |
      10 OPEN 15,8,15:OPEN 2,8,2,"#":FOR I=1 TO 8:READ T,S:GOSUB 50:S=S+1:GOSUB 50:NEXT:PRINT
      20 S=0:T=0:GOSUB 50:T=36:GOSUB 50:PRINT
      30 PRINT#15,"U1";2;0;18;0:PRINT#15,"B-P";2;254:GET#2,A$:A=ST:GET#2,A$:PRINT A;ST:END
      50 PRINT#15,"U1";2;0;T;S:INPUT#15,E:PRINT E;:RETURN
      60 DATA 1,20,17,20,18,18,24,18,25,17,30,17,31,16,35,16
    steps:
      - enter: RUN
        output: [' 0  66  0  66  0  66  0  66  0  66  0  66  0  66  0  66 ', ' 66  66 ', ' 0  64 ']
        recorded:
          rev3: {variables: {A: '0', A$: '', E: '66', I: '9', S: '0', T: '36'}}

  - id: c64-disk-format
    says: N with an ID formats the disk, and writes that ID into every header.
    note: The drive keeps the ID of the last header that it has read at 16h, and the one that it expects at 12h. With another there, a write is error 29. A real change of disk is noticed sooner, and ends the channel.
    claims: [c64-disk-new, c64-disk-free-664, c64-disk-new-id, c64-disk-id-mismatch]
    disk: {files: [{name: A, text: OLD}]}
    program: |
      10 OPEN 15,8,15,"NEW:FRESH,XY":OPEN 2,8,2,"#":PRINT#15,"U1";2;0;17;0
      20 PRINT#15,"B-P";2;2:GET#2,A$:PRINT A$="O";:L=22:GOSUB 75:PRINT CHR$(B);
      30 L=23:GOSUB 75:PRINT CHR$(B):OPEN 1,8,0,"$":FOR I=1 TO 8:GET#1,A$:NEXT
      40 FOR I=1 TO 20:GET#1,A$:PRINT A$;:NEXT:FOR I=1 TO 7:GET#1,A$:NEXT:GET#1,B$:CLOSE 1
      50 PRINT ASC(A$)+256*ASC(B$):PRINT#15,"U2";2;0;17;0:GOSUB 90
      55 PRINT#15,"M-W"CHR$(18)CHR$(0)CHR$(1)"Z":GOSUB 60:PRINT#15,"M-W"CHR$(18)CHR$(0)CHR$(1)"X":GOSUB 60:END:GOSUB 60:END
      60 PRINT#15,"U2";2;0;17;0:GOSUB 90:RETURN
      69 END
      75 PRINT#15,"M-R"CHR$(L)CHR$(H):GET#15,A$:B=ASC(A$+CHR$(0)):RETURN
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        seconds: 100
        output: [' 0 XY', 'FRESH           " XY 664 ', ' 0 OK', ' 29 DISK ID MISMATCH', ' 0 OK']
      - enter: CONT
        disk: {}
        output: [' 70 NO CHANNEL']
        recorded:
          rev3:
            variables:
              A$: '{gry2}'
              B: '89'
              B$: '{$02}'
              E: '70'
              E$: NO CHANNEL
              I: '8'
              L: '23'
              S: '0'
              T: '0'
            picture: '59a66fe2aebbb70d'

  - id: c64-disk-format-quick
    says: Without an ID, N gives the disk an empty directory and a new name, and formats nothing.
    claims: [c64-disk-new-quick]
    disk: {files: [{name: A, text: OLD}]}
    program: |
      10 OPEN 15,8,15,"N0:QUICK":OPEN 2,8,2,"#":PRINT#15,"U1";2;0;17;0
      20 PRINT#15,"B-P";2;2:GET#2,A$,B$,C$:PRINT A$B$C$:CLOSE 2
    steps:
      - enter: RUN
        output: ['OLD']
      - enter: ['LOAD "$",8', '{clr}LIST']
        screen: {3: '0 "QUICK           " 64 2A', 4: '664 BLOCKS FREE.'}
        recorded:
          rev3:
            output: "\nSEARCHING FOR $\nLOADING\nREADY.\n\n0 {rvon}\"QUICK           \" 64 2A\n664 BLOCKS FREE.             "
            picture: '16e9921e418e23c9'

  - id: c64-disk-initialize
    says: I, or INITIALIZE, makes the drive read the BAM anew.
    note: The program marks track 1 as full, on the disk only, and the count of free blocks follows once the drive has read that.
    claims: [c64-disk-init]
    disk: {}
    program: |
      10 OPEN 15,8,15,"I":OPEN 2,8,2,"#":PRINT#15,"U1";2;0;18;0:PRINT#15,"B-P";2;4
      20 FOR I=1 TO 4:PRINT#2,CHR$(0);:NEXT:PRINT#15,"U2";2;0;18;0:CLOSE 2
      30 GOSUB 50:PRINT#15,"INITIALIZE":GOSUB 50:END
      50 OPEN 2,8,0,"$":FOR I=1 TO 34:GET#2,A$:NEXT:GET#2,A$,B$:CLOSE 2
      60 PRINT ASC(A$)+256*ASC(B$):RETURN
    steps:
      - enter: RUN
        output: [' 664 ', ' 643 ']
        recorded:
          rev3: {variables: {A$: '{$83}', B$: '{$02}', I: '35'}}

  - id: c64-disk-duplicate
    says: D, or DUPLICATE, copies a disk, which takes a unit with two drives.
    note: A 1541 has one, and does not know the command.
    claims: [c64-disk-duplicate]
    disk: {}
    program: |
      10 OPEN 15,8,15,"D1=0":GOSUB 90:PRINT#15,"DUPLICATE1=0":GOSUB 90
      69 END
      90 INPUT#15,E,E$,T,S:PRINT E;E$:RETURN
    steps:
      - enter: RUN
        output: [' 31 SYNTAX ERROR', ' 31 SYNTAX ERROR']
        recorded:
          rev3: {variables: {E: '31', E$: SYNTAX ERROR, S: '0', T: '0'}}

  - id: c64-disk-basic-4
    says: Without an extension there is no DLOAD, DSAVE, DOPEN, CATALOG, HEADER, SCRATCH or other disk word of BASIC 4.0, and DS and DS$ mean nothing.
    claims: [c64-disk-basic4]
    steps:
      - enter: 'DLOAD "A"'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: 'DSAVE "A"'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: 'DOPEN#1,"A"'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: CATALOG
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: 'HEADER "A"'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: 'SCRATCH "A"'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: 'DS=1:DS$="A":PRINT DS;DS$'
        output: [' 1 A']
        recorded:
          rev3: {variables: {CA: '0', D: '0', DS: '1', DS$: A, HE: '0', SC: '0'}}
