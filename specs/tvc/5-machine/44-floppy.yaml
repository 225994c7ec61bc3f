machine: tvc
title: The floppy card and VT-DOS
section: System
intro: |
  With the floppy card in a slot, SAVE, LOAD, VERIFY and the files of #5 go to a disk in place of the tape.
  A name is `[drive:][path\]name[.ext]`, in either case. EXT 2 starts the command interpreter of VT-DOS,
  whose prompt ends in code DFh, redefined as `>`. Unless a scenario names a version, it holds for VT-DOS
  1.1 and 1.2.
scenarios:
  - id: floppy-card-takes-over
    says: At the start the card is named DISK, and takes over device class 5 and EXT 2.
    roms: [1.2, 2.2]
    disk: none
    steps:
      - enter: PRINT IN(90);PEEK(2821);PEEK(2829)
        output: [' 254  128  128 ']
        memory: {0040h: 04 "DISK", 0048h: '"VT-DOS"', 0025h: 4E 00}

  - id: floppy-save-and-load
    says: SAVE and LOAD work on the disk, and print nothing.
    roms: [1.2, 2.2]
    disk: {}
    steps:
      - enter: [10 PRINT "HELLO", SAVE "HELLO", NEW, LOAD "hello"]
        output: [ok, ok, ok]
      - enter: RUN
        output: [HELLO]

  - id: floppy-dir
    says: DIR lists the files, to which SAVE has given the extension CAS and a header of 128 bytes.
    roms: [1.2, 2.2]
    disk: {dos: vt-dos-1.2}
    steps:
      - enter: [10 PRINT "HELLO", SAVE "HELLO", SAVE "A.BAS", CLS]
      - enter: [EXT 2, DIR]
        status: waiting
        screen:
          4: VT-DOS CLI 1.2
          6: 'Volume in A: has no name'
          7: Directory of A:\
          9: HELLO    CAS        158
          10: A        BAS         30
      - press: <esc>
        status: prompt

  - id: floppy-vt-dos-1.1
    says: VT-DOS 1.1 tells its own version. DOS needs the cartridge.
    roms: [1.2, 2.2]
    disk: {dos: vt-dos-1.1}
    steps:
      - enter: [10 PRINT "HELLO", SAVE "HELLO", NEW, LOAD "HELLO", RUN]
        output: [ok, ok, ok, HELLO]
      - enter: [CLS, EXT 2, DOS]
        status: waiting
        screen: {4: VT-DOS CLI 1.1, 7: '*** No VT-DOS cartridge'}

  - id: floppy-load-by-pattern
    says: LOAD takes the first file that fits a pattern, and START.CAS if it is given no name.
    disk:
      files:
        - {name: FIRST, program: 10 PRINT "first"}
        - {name: LONGNAME, program: 10 PRINT "cut to eight", autostart: true}
        - {name: START, program: 10 PRINT "start"}
    steps:
      - enter: [LOAD "*", RUN]
        output: [ok, first]
      - enter: [LOAD, RUN]
        output: [ok, start]
      - enter: LOAD "longnames"
        output: [cut to eight]

  - id: floppy-name-errors
    says: A missing file, directory or drive and a bad name each have an error of their own.
    roms: [1.2, 2.2]
    disk: {}
    steps:
      - {enter: LOAD "NONE", error: 161}
      - {enter: 'LOAD "X\\P"', error: 160}
      - {enter: LOAD "E:P", error: 171}
      - {enter: [10 REM, SAVE "a b"], error: 169}
      - {enter: SAVE "A*", error: 169}

  - id: floppy-verify
    says: VERIFY compares with the file, and SAVE replaces a file without asking.
    disk: {files: [{name: P, program: 10 PRINT 1}]}
    steps:
      - {enter: [10 PRINT 2, VERIFY "P"], error: 232}
      - {enter: [SAVE "P", VERIFY "P"], error: none}

  - id: floppy-data-file
    says: A data file is read back as it was written, and reading past its end is error 236.
    roms: [1.2, 2.2]
    disk: {}
    steps:
      - enter: 'OPEN OUTPUT "D.TXT":PRINT #5:"ab":CLOSE OUTPUT'
        error: none
      - enter: 'OPEN "D.TXT":INPUT #5:A$:PRINT A$'
        output: [ab]
      - enter: 'INPUT #5:A$'
        error: 236

  - id: floppy-get-at-the-end
    says: At the end of a file GET gives the empty string.
    disk: {files: [{name: D, text: x}]}
    steps:
      - enter: 'OPEN "D":GET #5:A$:GET #5:B$'
        error: none
        variables: {A$: x, B$: ''}

  - id: floppy-one-command
    says: EXT 2 with the address of a string runs that one command, and a failure is a system error.
    disk: {sides: 2}
    steps:
      - enter: ['A$="MD GAMES":EXT 2,VARPTR(A$)', 10 PRINT 7, 'SAVE "GAMES\\P"', NEW]
        error: none
      - {enter: LOAD "P", error: 161}
      - enter: ['A$="CD GAMES":EXT 2,VARPTR(A$)', LOAD "P", RUN]
        output: [ok, ok, ' 7 ']
      - {enter: 'A$="FROB":EXT 2,VARPTR(A$)', error: 145}

  - id: floppy-not-ready
    says: An empty drive brings a question. R tries again, and A is error 173.
    note: The question polls the keyboard, so the machine counts as running while it waits.
    disk: {}
    steps:
      - enter: [CLS, LOAD "B:P"]
        seconds: 4
        status: running
        screen: {4: 'Not ready -- drive B:'}
      - {press: A, error: 173}
      - enter: LOAD "B:P"
        seconds: 4
        status: running
      - disk: {drive: 1, files: [{name: P, program: 10 PRINT "from B"}]}
        press: R
        error: none
      - enter: RUN
        output: [from B]

  - id: floppy-protected
    says: A protected disk is read, and SAVE brings the same question.
    disk: {protected: true, files: [{name: P, program: 10 REM}]}
    steps:
      - {enter: [LOAD "P", CLS], error: none}
      - enter: SAVE "Q"
        press: A
        error: 173
        screen: {4: 'Write protected disk -- drive A:'}
      - {enter: LOAD "Q", error: 161}

  - id: floppy-exchanged-disk
    says: A disk can be exchanged between statements without a word to VT-DOS.
    disk: {files: [{name: P, program: 10 PRINT "one"}]}
    steps:
      - enter: [LOAD "P", RUN]
        output: [ok, one]
      - wait: 3
      - disk: {sides: 2, files: [{name: Q, program: 10 REM}, {name: P, program: 10 PRINT "two"}]}
        enter: [LOAD "P", RUN]
        output: [ok, two]

  - id: floppy-format
    says: FORMAT asks first, and with /1 leaves an empty disk of one side.
    disk: {sides: 2, files: [{name: P, program: 10 REM}]}
    steps:
      - enter: [EXT 2, 'FORMAT A: /1']
        press: Y
        status: waiting
      - press: <esc>
      - {enter: LOAD "P", error: 161}
      - enter: [10 REM, SAVE "Q", EXT 2, CLS, DIR]
        status: waiting
        screen: {5: Q        CAS        150, 6: ' 150 bytes in 1 file  353K free'}

  - id: floppy-back-to-tape
    says: Two POKEs give class 5 back to the tape.
    disk: {}
    tape: [{name: P, program: 10 PRINT "tape"}]
    steps:
      - {enter: LOAD "P", error: 161}
      - enter: ['POKE 2821,5:POKE 2829,5', LOAD "P", RUN]
        output: [ok, ok, tape]
