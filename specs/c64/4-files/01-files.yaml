machine: c64
title: Files
section: Files
intro: |
  OPEN, CLOSE and CMD, with the screen, the keyboard and the printer.
scenarios:
  - id: c64-open-tables
    says: The KERNAL keeps a table of up to ten files.
    claims: [c64-open-tables, c64-close, c64-close-extra-parameters, c64-open-twice, c64-open-eleven]
    steps:
      - enter: 'OPEN 1,3,5:OPEN 2,4,7'
        memory: {152: 02, 601: 01 02, 611: 03 04, 621: 65 67}
      - enter: 'CLOSE 1,2,3,"$"'
        memory: {152: 01, 601: 02, 611: 04, 621: 67}
      - enter: 'OPEN 2,3'
        error: FILE OPEN
        memory: {152: 01}
        recorded:
          rev3: {output: "\n?FILE OPEN  ERROR"}
      - enter: 'FOR I=3 TO 12:OPEN I,3:NEXT'
        error: TOO MANY FILES
        variables: {I: 12}
        memory: {152: 0a}
        recorded:
          rev3: {output: "\n?TOO MANY FILES  ERROR"}

  - id: c64-open-locations
    says: OPEN leaves its parameters on the zero page.
    claims: [c64-open-locations, c64-disk-kernal-variables]
    program: |
      10 OPEN 5,3,7,"NAME"
    steps:
      - enter: RUN
        memory: {183: 04 05 67 03 0e 08, 2062: '"NAME"'}

  - id: c64-open-file-number
    says: Files are numbered from 1 to 255. GET# fails on a file that is not open.
    claims: [c64-open-file-number, c64-file-must-be-open]
    steps:
      - enter: 'OPEN 1,3:OPEN 255,3'
        error: none
      - enter: 'OPEN 0,3'
        error: NOT INPUT FILE
        recorded:
          rev3: {output: "\n?NOT INPUT FILE  ERROR"}
      - enter: 'OPEN 256,3'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: ['10 GET#2,A$', RUN]
        error: {name: FILE NOT OPEN, line: 10}
        recorded:
          rev3: {output: "\n?FILE NOT OPEN  ERROR IN 10"}

  - id: c64-close-after-edit
    says: A change to the program zeroes the count at 152; POKE 152,10 brings a file back, so that it can be closed.
    claims: [c64-close-after-edit]
    steps:
      - enter: ['OPEN 1,1,1,"LOG":PRINT#1,"A"', '10 REM']
        memory: {152: 00}
      - enter: CLOSE 1
        saved: []
      - enter: 'POKE 152,10:CLOSE 1'
        saved: [{name: LOG, text: [A]}]

  - id: c64-devices
    says: The number of a device says what it is.
    note: The lab has one printer. The second is asked for on the same bus, and is not there.
    claims: [c64-open-devices, c64-input-file-keyboard]
    tape: [{name: F, text: [FILE]}]
    program: |
      10 OPEN 1,0:INPUT#1,A$:OPEN 3,3:PRINT#3,"{clr}SEEN{home}";:INPUT#3,B$
      20 OPEN 2,1:INPUT#2,C$:OPEN 4,4:PRINT#4,"INK"
    steps:
      - enter: [RUN, TYPED]
        variables: {A$: 'TYPED', C$: 'FILE'}
        screen: {1: 'SEEN'}
        printer: [INK]
        recorded:
          rev3: {output: '{clr}SEEN{home}'}
      - enter: 'PRINT LEFT$(B$,4)'
        output: ['SEEN']
      - enter: 'OPEN 5,5,0:PRINT#5'
        error: DEVICE NOT PRESENT
        recorded:
          rev3:
            output: "\n?DEVICE NOT PRESENT  ERROR"
            variables: {A$: TYPED, B$: 'SEEN                                   ', C$: FILE}

  - id: c64-device-rs232
    says: Opening device 2 takes two buffers for RS-232 from the top of memory, and clears the variables.
    claims: [c64-open-devices]
    steps:
      - enter: 'A=1:OPEN 2,2,0,CHR$(6):PRINT A;PEEK(56)'
        output: [' 0  158 ']
      - enter: 'CLOSE 2:PRINT PEEK(56)'
        output: [' 160 ']

  - id: c64-print-to-file
    says: PRINT# sends what PRINT would show.
    note: The font is the printer's own affair. The computer sends the same codes on both addresses.
    claims: [c64-print-file, c64-open-printer-modes]
    steps:
      - enter: 'OPEN 1,4,0:OPEN 2,4,7:PRINT#1,"A";1;-2.5:PRINT#2,"A";:PRINT#2,"B"'
        printer: ['A 1 -2.5 ', AB]
        memory: {621: 60 67}

  - id: c64-cmd
    says: CMD sends all output to a file.
    claims: [c64-cmd, c64-cmd-items]
    program: |
      10 INPUT "N";A
    steps:
      - enter: 'OPEN 4,4:CMD 4,"A";1'
        printer: "A 1 \r\r\nREADY.\r\n"
        output: ""
      - enter: LIST
        printer: "\r10 INPUT \"N\";A\r\nREADY.\r\n"
      - enter: [GOTO 10, '5']
        printer: "N\r\nREADY.\r\n"
      - enter: 'PRINT#4:PRINT "B"'
        printer: "\r"
        output: ['B']
        recorded:
          rev3: {variables: {A: '5'}}

  - id: c64-cmd-ends
    says: An error or a GET takes the output back to the screen.
    claims: [c64-error-resets-output, c64-cmd-get]
    program: |
      10 OPEN 4,4:CMD 4,"A";:GET A$:PRINT "B"
    steps:
      - enter: RUN
        play: <idle>
        printer: A
        output: ['B']
      - enter: 'CMD 4,"C";:PRINT 1/0'
        printer: C
        error: DIVISION BY ZERO
        recorded:
          rev3: {output: "\n?DIVISION BY ZERO  ERROR"}
      - enter: 'PRINT "D"'
        output: ['D']
        recorded:
          rev3: {variables: {A$: ''}}

  - id: c64-input-file
    says: INPUT# reads a line into the buffer at 512, and takes its items from there.
    claims: [c64-input-file-separators, c64-input-file-buffer]
    tape: [{name: F, text: ['A,B,C', 'D:E', 'KUTYA,18']}]
    program: |
      10 OPEN 1:INPUT#1,A$,B$:INPUT#1,C$:INPUT#1,D$
    steps:
      - enter: RUN
        variables: {A$: 'A', B$: 'B', C$: 'D', D$: 'KUTYA'}
        output: "\nREADY.\n"
        memory: {511: '",KUTYA,18" 00'}

  - id: c64-status
    says: ST is the byte at 144, which each statement on a file clears.
    claims: [c64-st-location, c64-st-cleared-by-files]
    tape: [{name: F, text: [A, B, C]}]
    program: |
      10 OPEN 1:OPEN 3,3:POKE 144,200:A=ST
      20 POKE 144,4:CMD 3,;:B=ST:POKE 144,4:PRINT#3,;:C=ST
      30 POKE 144,4:INPUT#1,A$:D=ST:POKE 144,4:GET#1,A$:E=ST
    steps:
      - enter: RUN
        variables: {A: -56, B: 0, C: 0, D: 0, E: 0}
        recorded:
          rev3: {variables: {A$: B}}
