machine: c64
title: What `doctor` tries
intro: The addresses in the notes are those of BASIC V2 and the third KERNAL.
scenarios:
  - id: typing
    says: Typed keys reach BASIC, which comes back to its prompt.
    note: At E5CDh, if C6h holds 0, put the next code at 0277h and 1 at C6h; or end the step.
    steps:
      - {enter: B=2, status: prompt}

  - id: waiting
    says: INPUT waits, and takes its answer in the next step.
    note: The status is `prompt` from A480h on, and `waiting` from A7E4h on.
    steps:
      - {enter: [10 INPUT B, RUN], status: waiting}
      - {enter: '2', status: prompt}

  - id: running
    says: An endless loop is running when its time is up.
    note: End the step when the emulated `seconds` of its budget are used up.
    steps:
      - {enter: [10 GOTO 10, RUN], seconds: 2, status: running}

  - id: output
    says: Each printed code is reported once, and no typed one.
    note: Add A to `output_codes` at F1CAh if 9Ah holds 3, but not a 0Dh that comes first after E602h.
    steps:
      - {enter: '?"AB":?"C"', output: [AB, C]}

  - id: error
    says: An error is reported with its line.
    note: At A43Ah the number is in X, and the line in the word at 39h.
    steps:
      - {enter: [30 B=1/0, RUN], error: {name: DIVISION BY ZERO, line: 30}}

  - id: ram
    says: The variables can be read.
    note: Report all 65536 bytes as `ram`, whatever hides them.
    steps:
      - {enter: B=6*7, variables: {B: '42'}}

  - id: video
    says: The screen can be read, and the cursor is not on it.
    note: Report the editor's 1000 codes and then their colours as `video`. While CFh is not 0, the cursor hides the code at CEh.
    steps:
      - {enter: '?CHR$(147);"HELLO"', screen: {1: HELLO, 4: ''}}

  - id: tones
    says: A note of the SID is reported as it begins.
    note: A write that opens a voice's gate is a tone, with that voice's frequency, the volume at D418h and no duration.
    steps:
      - {enter: 'POKE54296,9:POKE54273,2:POKE54276,17', tones: [{pitch: 512, volume: 9, duration: 0}]}

  - id: statements
    says: A run is cut at a given statement.
    note: Count statements at A7E4h, and honour `cut` there.
    steps:
      - {enter: ['10 ?"B";:GOTO 10', RUN], statements: 6, status: running, output: BBB}

  - id: program
    says: A stored program is put into memory.
    note: Write it from 0801h on, and the address after it into the words at 2Dh, 2Fh and 31h.
    program: 10 B=6:C=7:?"A"B*C"Z"
    steps:
      - {enter: GOTO 10, output: [A 42 Z]}

  - id: board
    says: On the counted board the clock follows the statements.
    note: Go from F69Bh to F6BCh, so that the interrupt does not count; add a jiffy at every eighth statement.
    board: counted
    steps:
      - {enter: 'FORI=1TO80:NEXT:?"A"TI"Z"', output: [A 10 Z]}

  - id: tape
    says: The files are on the tape and on device 8, and a saved one joins them.
    tape: [{name: A, program: 10 ?"HI"}]
    steps:
      - {enter: [LOAD"A", SAVE"B", NEW, LOAD"B"], status: prompt}
      - {enter: RUN, output: [HI]}
      - {enter: [NEW, 'LOAD"A",8'], status: prompt}
      - {enter: RUN, output: [HI]}

  - id: seed
    says: RND(0) takes its bits from the seed.
    note: At E0BBh put the low 32 bits of the next output of SplitMix64 at 62h, the highest byte first.
    seed: 4
    steps:
      - {enter: '?"A"RND(0)"Z"', output: [A .883598971 Z]}

  - id: break
    says: The STOP key stops a program.
    note: At F6EDh put 7Fh into A, and go on at F6EFh.
    steps:
      - {enter: [10 GOTO 10, RUN], press: <break>, seconds: 5, status: prompt}

  - id: idle
    says: GET finds no key at an idle entry.
    note: At F142h take one entry, if C6h holds 0.
    steps:
      - {enter: ['10 GETA$,B$:?"<"A$"-"B$">"', RUN], press: <idle>A, output: ['<-A>']}

  - id: play
    says: The second queue serves a program, and never the prompt.
    steps:
      - {enter: ['10 GETA$:?A$', RUN], play: XY, output: [X]}
      - {enter: '?"B"', output: [B]}

  - id: hold
    says: A key of the matrix, or a contact of a joystick, is down when it is held.
    steps:
      - {hold: [cbm, fire2], enter: "FORI=1TO99:NEXT"}
      - {enter: '?"A"PEEK(653)PEEK(56320)"Z"', output: [A 2  111 Z]}

  - id: wait
    says: Time passes while the editor waits, and its cursor stays hidden.
    steps:
      - &blink {wait: 0.2, screen: {7: ''}}
      - *blink
      - *blink

  - id: poke
    says: Bytes are written into RAM.
    steps:
      - {poke: {0C000h: 2a 07}, enter: '?"A"PEEK(49152)PEEK(49153)"Z"', output: [A 42  7 Z]}

  - id: reset
    says: A reset ends a program, and keeps the RAM that BASIC does not use.
    steps:
      - {enter: ['20 POKE49152,9:GOTO 20', RUN], seconds: 1, status: running}
      - {reset: true, status: prompt}
      - {enter: '?"A"PEEK(49152)"Z"', output: [A 9 Z]}

  - id: printer
    says: Device 4 is always ready, and what it gets is reported.
    steps:
      - {enter: 'OPEN4,4:PRINT#4,"AB":CLOSE4', seconds: 3, printer: [AB]}

  - id: insert
    says: A real drive takes a disk.
    disk: {files: [{name: A, program: 10 ?"HI"}]}
    steps:
      - {enter: 'LOAD"A",8', status: prompt}
      - {enter: RUN, output: [HI]}
