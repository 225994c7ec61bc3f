machine: tvc
title: What `doctor` tries
intro: Each holds on every version. A note tells a high-level adapter what to do; its addresses are those of 2.2.
scenarios:
  - id: typing
    says: Typed keys reach BASIC, which comes back to its prompt.
    note: >-
      Start at the first prompt, past the logo (give it a space at SYS CF87h). At SYS CAA3h, if 0BE5h is 0, put
      the next code at 0BE9h and FFh at 0BE5h, or end the step if there is none.
    steps:
      - {enter: A=1, status: prompt}

  - id: waiting
    says: A program that wants a key is waiting, and goes on in the next step.
    note: The status is `prompt` from SYS D03Bh on, and `waiting` from SYS D0E1h on.
    steps:
      - {enter: [10 INPUT A, RUN], status: waiting}
      - {enter: '5', status: prompt}

  - id: running
    says: An endless program is running when its time is up.
    note: End the step when the emulated `seconds` of its budget are used up.
    steps:
      - {enter: [10 GOTO 10, RUN], seconds: 2, status: running}

  - id: output
    says: Each printed code is reported once.
    note: Add register C to `output_codes` at EXT EC1Ah, after any interrupt that is due there.
    steps:
      - enter: FOR I=1 TO 8:PRINT "ABCDEFGHIJKLMNOPQRSTUVWX":NEXT
        output: [&row ABCDEFGHIJKLMNOPQRSTUVWX, *row, *row, *row, *row, *row, *row, *row]

  - id: error
    says: An error is reported with its line.
    note: At SYS F9D6h the number is in A, and the line in the word after the byte that 170Ch points to.
    steps:
      - {enter: [20 A=1/0, RUN], error: {number: 11, line: 20}}

  - id: ram
    says: The screen and the variables can be read.
    note: Report user RAM from address 0, whatever the paging, as `ram`.
    steps:
      - {enter: 'CLS:B=6*7:PRINT "HELLO"', variables: {B: '42'}, screen: {1: HELLO}}

  - id: video
    says: The displayed page is reported.
    note: Report the displayed 16 KiB of video RAM as `video`.
    steps:
      - {enter: 'CLS:PLOT 0,0', pixels: {'0,0': '1.'}}

  - id: colours
    says: Mode, palette and border are reported.
    note: Report `mode`, the four registers as `palette`, and half of the byte at 0B4Fh as `border`.
    steps:
      - {enter: 'GRAPHICS 2:SET PALETTE 1,85;BORDER 4', colours: {mode: 2, border: 4}}
      - {enter: 'GRAPHICS 4:SET PALETTE 1,4,16,85', colours: {mode: 4, palette: 1 4 16 85}}

  - id: tones
    says: A tone is reported as it begins.
    note: At EXT FF7Bh the pitch is in DE, the volume in C and the duration in B.
    steps:
      - enter: SOUND PITCH 3000,VOLUME 5,DURATION 2
        tones: [{pitch: 3000, volume: 5, duration: 2}]

  - id: statements
    says: A run is cut at a given statement.
    note: Count statements at SYS D0E1h, and honour `cut` there.
    steps:
      - {enter: ['10 PRINT "A";:GOTO 10', RUN], statements: 6, status: running, output: AAA}

  - id: program
    says: A stored program is put into memory, and variables do not overwrite it.
    note: Write it from the address in 1722h on, and set 1726h to the address after its closing zero.
    program: 10 A=6:B=7:C$="XXXXXXXXXXXXXXXX":PRINT A*B
    steps:
      - {enter: D=1:GOTO 10, output: [' 42 ']}

  - id: board
    says: The 32k board has less memory.
    board: 32k
    steps:
      - {enter: PRINT PEEK(2842), output: [' 127 ']}

  - id: cartridge
    says: A cartridge is started in place of BASIC.
    cartridge:
      code: |
        DB "MOPS"
        LD A,30h
        OUT (2),A
        LD (P_SAVE),A
        EI
        LD C,'C'
        OS 21h
        OS 91h
    steps:
      - {status: waiting, output: C}

  - id: cards
    says: A serial card sends what is printed to it.
    cards: [serial]
    steps:
      - {enter: 'PRINT #6:"out"', seconds: 2, serial: [out]}

  - id: receive
    says: The serial card receives.
    cards: [serial]
    steps:
      - {receive: x, enter: 'GET #6:A$:PRINT A$', seconds: 2, output: [x]}

  - id: tape
    says: A file on the tape is loaded, and a saved one joins it.
    note: Answer the cassette driver's five calls, as docs/tvc/adapters.md has them.
    tape: [{name: GAME, program: 10 PRINT 42}]
    steps:
      - {enter: LOAD "GAME", seconds: 2, status: prompt}
      - {enter: [SAVE "COPY", NEW, LOAD "COPY"], seconds: 2, status: prompt}
      - {enter: RUN, output: [' 42 ']}

  - id: seed
    says: RANDOMIZE takes its bits from the seed.
    note: At SYS E015h put bits 16-23 into A and 1709h, and bits 0-15 into HL and 170Ah.
    seed: 12345
    steps:
      - {enter: RANDOMIZE:A=RND(10000):RANDOMIZE:PRINT A;RND(10000), output: [' 7703  3978 ']}

  - id: break
    says: The break key stops a program.
    note: Hand over code 1Bh, and put FFh at 0B16h.
    steps:
      - {enter: ['10 A$=INKEY$:GOTO 10', RUN], press: <break>, seconds: 2, status: prompt}

  - id: idle
    says: A poll that meets an idle entry finds no key.
    note: A poll is at SYS CA84h, and takes one entry of the queue.
    steps:
      - enter: A$=INKEY$:B$=INKEY$:PRINT LEN(A$);B$
        press: <idle>x
        output: [' 0 x']

  - id: play
    says: The second queue serves a program, and never the prompt.
    steps:
      - {enter: GET A$:PRINT A$, play: xy, output: [x]}
      - {enter: PRINT 1, output: [' 1 ']}

  - id: hold
    says: A key of the matrix is down when it is held.
    steps:
      - {enter: ['10 A$=INKEY$:IF A$="" THEN 10', 20 PRINT A$, RUN], seconds: 2, status: running}
      - {hold: [q], seconds: 2, output: [q]}

  - id: wait
    says: Time passes while BASIC waits for a key.
    steps:
      - enter: A=PEEK(2846)
      - do: [{wait: 11}, {enter: PRINT PEEK(2846)-A>1}]
        output: ['-1 ']

  - id: cursor
    says: The cursor is left out of the displayed page.
    note: Report the page as it was at EXT EB2Ch, until the ROM comes to EXT EB48h.
    steps:
      - {enter: ['10 CLS:INPUT PROMPT "":A$', RUN], status: waiting}
      - &blink {wait: 0.3, inked: {1: 0}}
      - *blink
      - *blink

  - id: poke
    says: Bytes are written into RAM.
    steps:
      - {poke: {4000h: 2a 07}, enter: PRINT PEEK(16384);PEEK(16385), output: [' 42  7 ']}

  - id: reset
    says: The reset button ends a program, and keeps it.
    steps:
      - {enter: [10 GOTO 10, RUN], seconds: 2, status: running}
      - {reset: true, seconds: 10, status: prompt}
      - {enter: LIST, output: ['  10 GOTO 10']}

  - id: printer
    says: A printer is always ready, and what it gets is reported.
    note: It takes port 1 as bit 7 of port 6 falls, and bit 7 of port 59h reads 1.
    steps:
      - {enter: LPRINT "AB", seconds: 2, printer: [AB]}

  - id: insert
    says: The floppy card reads and writes the disk in its drive.
    note: The card goes into the first free slot, with VT-DOS as its ROM.
    disk: {files: [{name: P, program: 10 PRINT 42}]}
    steps:
      - {enter: [LOAD "P", SAVE "Q", NEW, LOAD "Q", RUN], output: [ok, ok, ok, ok, ' 42 ']}
