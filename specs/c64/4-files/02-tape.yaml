machine: c64
title: Programs and the tape
section: Files
intro: |
  LOAD, SAVE and VERIFY, and files on tape. The lab serves the blocks of a tape with PLAY down, and plays no signal.
scenarios:
  - id: c64-load-tape
    says: LOAD takes the next program on the tape, or the one named.
    note: PLAY is down already, so the first two messages do not come.
    claims: [c64-load-defaults, c64-load-messages-tape]
    tape: [{name: ONE, program: 1 REM}, {name: TWO, program: 2 REM}, {name: THREE, program: 3 REM}]
    steps:
      - enter: LOAD
        output: "\nSEARCHING \nFOUND ONE             \nLOADING"
      - enter: LIST
        output: "\n1 REM"
      - enter: 'LOAD "THREE"'
        output: "\nSEARCHING FOR THREE\nFOUND TWO             \nFOUND THREE           \nLOADING"
      - enter: LIST
        output: "\n3 REM"

  - id: c64-run-key
    says: STOP with SHIFT enters LOAD and then RUN, and the machine asks for PLAY.
    claims: [c64-run-key]
    tape: [{name: ONE, program: 1 PRINT "RAN"}]
    steps:
      - press: '<clear>{131}'
        screen: {1: 'LOAD', 3: 'SEARCHING', 7: 'RUN', 8: 'RAN'}
        recorded:
          rev3: {output: ['', 'SEARCHING ', 'FOUND ONE             ', LOADING, READY., RAN]}

  - id: c64-press-play
    says: Without PLAY the machine asks for it, until STOP is pressed.
    note: The lab holds PLAY down for the ROM, so the machine runs a copy of its ROMs in RAM here.
    claims: [c64-run-key, c64-load-messages-tape, c64-run-key-stop]
    steps:
      - code: |
          LDY #0
          STY 251
          LDX #$A0
          page: STX 252
          byte: LDA (251),Y
          STA (251),Y
          INY
          BNE byte
          INX
          CPX #$C0
          BNE more
          LDX #$E0
          more: TXA
          BNE page
          RTS
        enter: '{clr}SYS 49152:POKE 1,53'
        seconds: 0.5
        status: running
      - tap: [shift+home, shift+stop]
        seconds: 0.6
        status: running
        screen: {1: 'LOAD', 3: 'PRESS PLAY ON TAPE', 4: ''}
      - tap: [stop]
        seconds: 0.6
        status: running
        screen: {4: '?BREAK   ERROR', 5: 'READY.'}

  - id: c64-load-in-program
    says: LOAD in a program runs the new one with the old variables.
    claims: [c64-load-in-program, c64-load-overlay]
    tape: [{name: B, program: '1 PRINT A;B$;A$="OLD":PRINT FN F(1):REM ......'}]
    program: |
      10 DEF FN F(X)=X+1:A$="OLD":B$=A$+"":A=5:LOAD "B":REM THE LONGER OF THE TWO
    steps:
      - enter: RUN
        output: " 5 OLD 0 \n\n?SYNTAX  ERROR IN 1"
        recorded:
          rev3: {error: {name: SYNTAX, line: 1}, variables: {A: '5', A$: ' ▏ ', B$: OLD, X: '1'}}

  - id: c64-save-tape
    says: A bare SAVE writes to tape without a name, and with 2 as its third parameter it adds a mark for the tape's end.
    note: The lab keeps the files of a tape, and not its marks.
    claims: [c64-save-tape]
    program: |
      10 REM
    steps:
      - enter: SAVE
        saved: [{name: '', program: 10 REM}]
        recorded:
          rev3: {output: "\nSAVING "}
      - enter: 'SAVE "LAST",1,2'
        saved: [{name: LAST, program: 10 REM}]
        recorded:
          rev3: {output: "\nSAVING LAST"}

  - id: c64-verify
    says: VERIFY compares a file with the program.
    claims: [c64-verify, c64-verify-in-program]
    program: |
      10 VERIFY "P":A=1
    steps:
      - enter: ['SAVE "P"', 'VERIFY "P"']
        output: "\nSAVING P\nREADY.\n\nSEARCHING FOR P\nFOUND P               \nVERIFYING\nOK\n"
        recorded:
          rev3: {saved: [{name: P, bytes: '01 08 0f 08 0a 00 95 20 22 50 22 3a 41 b2 31 00 00 00'}]}
      - enter: RUN
        variables: {A: 1}
        recorded:
          rev3: {output: ['', OK]}
      - enter: ['10 VERIFY "P":A=2', 'VERIFY "P"']
        error: VERIFY
        recorded:
          rev3: {output: "\nSEARCHING FOR P\nFOUND P               \nVERIFYING\n?VERIFY  ERROR"}
      - enter: RUN
        error: {name: VERIFY, line: 10}
        variables: {A: null}
        recorded:
          rev3: {output: "\n?VERIFY  ERROR IN 10"}

  - id: c64-tape-data
    says: A data file on tape is written with the secondary address 1 or 2, and read with 0.
    claims: [c64-open-defaults, c64-open-tape-modes, c64-open-tape-header]
    steps:
      - enter: 'OPEN 1,1,1,"ONE":PRINT#1,"A":CLOSE 1'
        saved: [{name: ONE, text: [A]}]
      - enter: 'OPEN 1,1,2,"TWO":PRINT#1,"B":CLOSE 1'
        saved: [{name: TWO, text: [B]}]
      - enter: OPEN 10
        memory: {601: 0a, 611: 01, 621: 60, 828: '04 3c 03 fc 03 "ONE "'}
        recorded:
          rev3: {output: "\nSEARCHING \nFOUND ONE             "}
      - enter: ['1 OPEN 1,1,0,"TWO":INPUT#1,A$:PRINT#1', RUN]
        variables: {A$: 'B'}
        error: {name: NOT OUTPUT FILE, line: 1}
        recorded:
          rev3: {output: "\n?NOT OUTPUT FILE  ERROR IN 1"}

  - id: c64-tape-end
    says: A zero byte ends a file on tape, and makes ST 64. For the tape, ST is 4 after a short block, 8 after a long one, 16 after a fault in reading, 32 after a wrong checksum and 64 at the end.
    note: Only the end, and a difference in VERIFY, can come about without a signal.
    claims: [c64-get-tape-end, c64-st-tape]
    tape: [{name: F, bytes: '"AB" 00 "CD"', buffered: true}, {name: P, program: 1 END}]
    program: |
      10 OPEN 1:GET#1,A$:A=ST:GET#1,B$:B=ST
    steps:
      - enter: RUN
        variables: {A$: 'A', A: 0, B$: 'B', B: 64}
      - enter: 'VERIFY "P"'
        error: VERIFY
        recorded:
          rev3: {output: "\nSEARCHING FOR P\nFOUND P               \nVERIFYING\n?VERIFY  ERROR"}
      - enter: PRINT ST
        output: [' 16 ']
        recorded:
          rev3: {variables: {A: '0', A$: A, B: '64', B$: B}}
