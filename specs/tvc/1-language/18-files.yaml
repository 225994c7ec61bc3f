machine: tvc
title: Programs and data on tape
section: Language
intro: |2
      SAVE [#device:] [name$]     LOAD [#device:] [name$]     VERIFY [#device:] [name$]
      OPEN [#device:] [INPUT | OUTPUT] [name$]                CLOSE [#device:] [INPUT | OUTPUT]

  The device is 5, the tape or disk, unless it is 6. An open file is used through `PRINT #5:`,
  `INPUT #5:` and `GET #5:`.
alike: {2.1: 2.2}
scenarios:
  - id: save
    says: >-
      SAVE writes a header of 16 bytes, with the program's length in it, and then the stored
      program.
    note: >-
      The other half of the claim, that a `.cas` file has 128 more bytes before these, takes a
      floppy card, so no dialogue shows it. A test compares real `.cas` files with what SAVE writes.
    claims: [cas-headers]
    roms: [1.2, 2.2]
    program: |
      10 END
    steps:
      - enter: SAVE "tiny":PRINT "ON"
        output: [ON]
        saved:
          - {name: TINY, bytes: 00 01 06 00 00 00 00 00 00 00 00 00 00 00 00 00 05 0a00 f3 ff 00, buffered: false}

  - id: save-autostart
    says: The byte at 5895 makes the next saved program run itself when loaded.
    roms: [1.2, 2.2]
    program: |
      10 PRINT "RUNS"
    steps:
      - enter: POKE 5895,255:SAVE "A":SAVE "B"
        recorded:
          1.2:
            saved:
              - {name: A, bytes: '00 01 0d 00 ff 00 00 00 00 00 00 00 00 00 00 00 0c 0a 00 dd 20 22 52 55 4e 53 22 ff 00'}
              - {name: B, bytes: '00 01 0d 00 00 00 00 00 00 00 00 00 00 00 00 00 0c 0a 00 dd 20 22 52 55 4e 53 22 ff 00'}
          2.2:
            saved:
              - {name: A, bytes: '00 01 0d 00 ff 00 00 00 00 00 00 00 00 00 00 00 0c 0a 00 dd 20 22 52 55 4e 53 22 ff 00'}
              - {name: B, bytes: '00 01 0d 00 00 00 00 00 00 00 00 00 00 00 00 00 0c 0a 00 dd 20 22 52 55 4e 53 22 ff 00'}
      - enter: LOAD "A"
        output: [RUNS]
      - enter: LOAD "B"
        output: [ok]

  - id: load
    says: >-
      LOAD replaces the program, clears the variables and returns to the prompt; without a name it
      takes the next file.
    roms: [1.2, 2.2]
    tape: [{name: ONE, program: 1 REM ONE}, {name: TWO, program: 2 REM TWO}]
    program: |
      10 REM OLD
    steps:
      - enter: A=1:LOMEM 8000:LOAD:PRINT "NEVER"
        output: [ok]
      - enter: LIST:PRINT PEEK(5922)+256*PEEK(5923)
        output: ['   1 REM ONE', ' 6639 ']
      - enter: ['A=1:LOAD #5:"TWO"', 'PRINT A:LIST']
        output: [ok, ' 0 ', '   2 REM TWO']
        recorded:
          1.2: {variables: {A: '0'}}
          2.2: {variables: {A: '0'}}

  - id: load-long-program
    says: A program longer than 255 bytes comes back as it was saved.
    roms: [1.2, 2.2]
    program: |
      10 REM xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
      20 REM yyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyy
      30 PRINT "WHOLE"
    steps:
      - enter: ['SAVE "LONG":VERIFY "LONG":NEW', LOAD "LONG", RUN]
        output: [ok, ok, WHOLE]
        recorded:
          1.2:
            saved:
              - {name: LONG, bytes: '00 01 aa 01 00 00 00 00 00 00 00 00 00 00 00 00 ce 0a 00 fc 20 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 ff ce 14 00 fc 20 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 ff 0d 1e 00 dd 20 22 57 48 4f 4c 45 22 ff 00'}
          2.2:
            saved:
              - {name: LONG, bytes: '00 01 aa 01 00 00 00 00 00 00 00 00 00 00 00 00 ce 0a 00 fc 20 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 78 ff ce 14 00 fc 20 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 79 ff 0d 1e 00 dd 20 22 57 48 4f 4c 45 22 ff 00'}

  - id: load-refuses
    says: >-
      A header that does not begin 00 01 is a Bad file; a program too large for the memory leaves it
      empty.
    roms: [1.2, 2.2]
    tape:
      - {name: A, bytes: 01 01 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00, buffered: false}
      - {name: B, bytes: 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00, buffered: false}
      - {name: HUGE, bytes: 00 01 00 b0 00 00 00 00 00 00 00 00 00 00 00 00 00, buffered: false}
      - {name: CUT, bytes: 00 01 09 00 00 00 00 00 00 00 00 00 00 00 00 00 05 0a00 f3 ff 00, buffered: false}
    program: |
      10 END
    steps:
      - enter: LOAD "A"
        error: 16
        recorded:
          1.2: {output: ['', '*** Bad file.', 'LOAD "A"']}
          2.2: {output: ['', '*** Bad file.', 'LOAD "A"']}
      - enter: LOAD "B"
        error: 16
        stored: 05 0a00 f3 ff 00
        recorded:
          1.2: {output: ['', '*** Bad file.', 'LOAD "B"']}
          2.2: {output: ['', '*** Bad file.', 'LOAD "B"']}
      - enter: LOAD "HUGE"
        error: 6
        stored: '00'
        recorded:
          1.2: {output: ['', '*** No memory.', 'LOAD "HUGE"']}
          2.2: {output: ['', '*** No memory.', 'LOAD "HUGE"']}
      - enter: [10 END, LOAD "CUT"]
        error: 231
        stored: '00'
        recorded:
          1.2: {output: ['', '*** System error 231.', 'LOAD "CUT"']}
          2.2: {output: ['', '*** System error 231.', 'LOAD "CUT"']}

  - id: verify
    says: >-
      VERIFY compares a file with the program: another length is a Bad file, another byte System
      error 232.
    roms: [1.2, 2.2]
    program: |
      10 PRINT 1
    steps:
      - enter: SAVE "P":VERIFY "P":PRINT "SAME"
        output: [SAME]
        recorded:
          1.2:
            saved:
              - {name: P, bytes: '00 01 08 00 00 00 00 00 00 00 00 00 00 00 00 00 07 0a 00 dd 20 31 ff 00'}
          2.2:
            saved:
              - {name: P, bytes: '00 01 08 00 00 00 00 00 00 00 00 00 00 00 00 00 07 0a 00 dd 20 31 ff 00'}
      - enter: [10 PRINT 2, VERIFY "P"]
        error: 232
        recorded:
          1.2: {output: ['', '*** System error 232.', 'VERIFY "P"']}
          2.2: {output: ['', '*** System error 232.', 'VERIFY "P"']}
      - enter: [10 PRINT 11, VERIFY "P"]
        error: 16
        recorded:
          1.2: {output: ['', '*** Bad file.', 'VERIFY "P"']}
          2.2: {output: ['', '*** Bad file.', 'VERIFY "P"']}
      - enter:
          - 10 PRINT 1
          - 20 REMxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
          - 30 REMxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
          - VERIFY "P"
        error: 16
        recorded:
          1.2: {output: ['', '*** Bad file.', 'VERIFY "P"']}
          2.2: {output: ['', '*** Bad file.', 'VERIFY "P"']}

  - id: data-file
    says: >-
      What PRINT writes to a file, INPUT and GET read back. At the end GET gives the empty string
      and INPUT error 236.
    roms: [1.2, 2.2]
    steps:
      - enter: 'OPEN OUTPUT "D":PRINT #5:12;",pear":PRINT #5:"xy";:CLOSE OUTPUT'
        saved: [{name: D, bytes: '" 12 ,pear" 0d 0a "xy"', buffered: true}]
      - enter: 'OPEN "D":INPUT #5:A,B$:GET #5:C$:GET #5:D$:GET #5:E$:GET #5:F$:PRINT A;B$;ORD(C$);D$;E$;LEN(F$)'
        output: [' 12 pear 10 xy 0 ']
      - enter: 'INPUT #5:A'
        error: 236
        recorded:
          1.2: {output: ['', '*** System error 236.', 'INPUT #5:A']}
          2.2: {output: ['', '*** System error 236.', 'INPUT #5:A']}
      - enter: 'CLOSE:OPEN #5:INPUT "D":INPUT #5:A:INPUT #5:A$'
        error: 236
        recorded:
          1.2:
            output: ['', '*** System error 236.', 'CLOSE:OPEN #5:INPUT "D":INPUT #5:A:INPUT #5:A$']
          2.2:
            output: ['', '*** System error 236.', 'CLOSE:OPEN #5:INPUT "D":INPUT #5:A:INPUT #5:A$']
      - enter: 'CLOSE #5:INPUT:GET #5:A$'
        error: 233
        recorded:
          1.2:
            output: ['', '*** System error 233.', 'CLOSE #5:INPUT:GET #5:A$']
            variables: {A: '12', A$: '', B$: pear, C$: "\n", D$: x, E$: 'y', F$: ''}
          2.2:
            output: ['', '*** System error 233.', 'CLOSE #5:INPUT:GET #5:A$']
            variables: {A: '12', A$: '', B$: pear, C$: "\n", D$: x, E$: 'y', F$: ''}

  - id: open-twice
    says: >-
      A file that is already open in that direction is error 235; one may be read while another is
      written.
    roms: [1.2, 2.2]
    tape: [{name: IN, text: [copy]}]
    steps:
      - enter: 'OPEN INPUT "IN":OPEN OUTPUT "OUT":INPUT #5:A$:PRINT #5:A$:OPEN OUTPUT "X"'
        error: 235
        recorded:
          1.2:
            output:
              - ''
              - '*** System error 235.'
              - 'OPEN INPUT "IN":OPEN OUTPUT "OUT":INPUT #5:A$:PRINT #5:A$:OPEN OUTPUT "X"'
          2.2:
            output:
              - ''
              - '*** System error 235.'
              - 'OPEN INPUT "IN":OPEN OUTPUT "OUT":INPUT #5:A$:PRINT #5:A$:OPEN OUTPUT "X"'
      - enter: OPEN "IN"
        error: 235
        recorded:
          1.2: {output: ['', '*** System error 235.', 'OPEN "IN"']}
          2.2: {output: ['', '*** System error 235.', 'OPEN "IN"']}
      - enter: CLOSE OUTPUT:CLOSE INPUT:PRINT "ON"
        output: [ON]
        saved: [{name: OUT, text: [copy]}]
        recorded:
          1.2: {variables: {A$: copy}}
          2.2: {variables: {A$: copy}}

  - id: get-after-end-of-file
    says: The end of a file does not affect GET from the keyboard, and GET reads any byte.
    roms: [1.2, 2.2]
    tape: [{name: RAW, bytes: 00 ec ff, buffered: true}]
    steps:
      - enter: 'OPEN "RAW":FOR I=1 TO 3:GET #5:A$:PRINT ORD(A$);:NEXT:GET #5::GET #5:A$:GET B$:PRINT LEN(A$);B$'
        press: k
        output: [' 0  236  255  0 k']
        recorded:
          1.2: {variables: {A$: '', B$: k, I: '4'}}
          2.2: {variables: {A$: '', B$: k, I: '4'}}

  - id: listing-to-file
    says: LIST can write the program to a file as text.
    roms: [1.2, 2.2]
    program: |
      10 END
    steps:
      - enter: 'OPEN OUTPUT "L":LIST #5:10:CLOSE OUTPUT'
        saved: [{name: L, text: ['  10 END']}]

  - id: files-must-be-open
    says: A file that is not open is error 233; RUN closes files, but END and NEW do not.
    roms: [1.2, 2.2]
    steps:
      - enter: 'CLOSE:CLOSE OUTPUT:PRINT #5:"A"'
        error: 233
        recorded:
          1.2: {output: ['', '*** System error 233.', 'CLOSE:CLOSE OUTPUT:PRINT #5:"A"']}
          2.2: {output: ['', '*** System error 233.', 'CLOSE:CLOSE OUTPUT:PRINT #5:"A"']}
      - enter: ['OPEN OUTPUT "F":END', NEW, 'PRINT #5:"A"']
        error: none
      - enter: [RUN, 'PRINT #5:"B"']
        error: 233
        recorded:
          1.2:
            output: [ok, '', '*** System error 233.', 'PRINT #5:"B"']
            saved: [{name: F, text: [A]}]
          2.2:
            output: [ok, '', '*** System error 233.', 'PRINT #5:"B"']
            saved: [{name: F, text: [A]}]
      - enter: ['OPEN "F":RUN', 'GET #5:A$']
        error: 233
        recorded:
          1.2: {output: [ok, '', '*** System error 233.', 'GET #5:A$'], variables: {A$: ''}}
          2.2: {output: [ok, '', '*** System error 233.', 'GET #5:A$'], variables: {A$: ''}}

  - id: file-devices
    says: Only devices 5 and 6 hold files.
    roms: [1.2, 2.2]
    steps:
      - enter: 'OPEN #4:OUTPUT "A"'
        error: 255
        recorded:
          1.2: {output: ['', '*** System error 255.', 'OPEN #4:OUTPUT "A"']}
          2.2: {output: ['', '*** System error 255.', 'OPEN #4:OUTPUT "A"']}
      - enter: 'SAVE #2:"A"'
        error: 255
        recorded:
          1.2: {output: ['', '*** System error 255.', 'SAVE #2:"A"']}
          2.2: {output: ['', '*** System error 255.', 'SAVE #2:"A"']}
      - enter: 'LOAD #7:"A"'
        error: 255
        recorded:
          1.2: {output: ['', '*** System error 255.', 'LOAD #7:"A"']}
          2.2: {output: ['', '*** System error 255.', 'LOAD #7:"A"']}
      - enter: 'CLOSE #0'
        error: 255
        recorded:
          1.2: {output: ['', '*** System error 255.', 'CLOSE #0']}
          2.2: {output: ['', '*** System error 255.', 'CLOSE #0']}
      - enter: 'SAVE #6:"A"'
        error: 254
        recorded:
          1.2: {output: ['', '*** System error 254.', 'SAVE #6:"A"']}
          2.2: {output: ['', '*** System error 254.', 'SAVE #6:"A"']}
      - enter: 'OPEN #6:"A"'
        error: 254
        recorded:
          1.2: {output: ['', '*** System error 254.', 'OPEN #6:"A"']}
          2.2: {output: ['', '*** System error 254.', 'OPEN #6:"A"']}
      - enter: 'OPEN #14:OUTPUT'
        error: 254
        recorded:
          1.2: {output: ['', '*** System error 254.', 'OPEN #14:OUTPUT']}
          2.2: {output: ['', '*** System error 254.', 'OPEN #14:OUTPUT']}
      - enter: 'OPEN #13:OUTPUT:CLOSE #13:OUTPUT:PRINT "ON"'
        output: [ON]
        recorded:
          1.2: {saved: [{name: '', text: ''}]}
          2.2: {saved: [{name: '', text: ''}]}
      - enter: SAVE 5
        error: 1
        recorded:
          1.2:
            output: ['', '*** Not understood.', SAVE 5]
            saved: [{name: '', bytes: '00 01 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00'}]
          2.2:
            output: ['', '*** Not understood.', SAVE 5]
            saved: [{name: '', bytes: '00 01 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00'}]
