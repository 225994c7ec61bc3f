machine: homelab4
title: What `doctor` tries
intro: Each holds on both versions, which share the addresses in the notes.
scenarios:
  - id: typing
    says: Typed keys reach BASIC, which comes back to its prompt.
    note: At 0556h, put C back at (HL), the next code into E, 19h into D and 05ADh into PC; or end the step.
    steps:
      - {enter: B=2, status: prompt}

  - id: waiting
    says: INPUT waits, and takes its answer in the next step.
    note: The status is `prompt` from 1434h on, and `waiting` from 166Ch on.
    steps:
      - {enter: INPUT B, status: waiting}
      - {enter: '2', status: prompt}

  - id: running
    says: An endless loop is running when its time is up.
    note: End the step when the emulated `seconds` of its budget are used up.
    steps:
      - {enter: 'REPEAT:UNTIL 0', seconds: 3, status: running}

  - id: output
    says: Each printed code is reported once, and no typed one.
    note: Add A to `output_codes` at 0284h, but not from 0556h to 05C6h, nor a 0Dh that comes first after that.
    steps:
      - {enter: '?"AB":?3', output: [AB, ' 3']}

  - id: error
    says: An error is reported with its line.
    note: At 2090h the number is in A, and the line in the word at 402Eh.
    steps:
      - {enter: [30 B=1/0, RUN], error: {name: /0, line: 30}}

  - id: ram
    says: The variables can be read.
    note: Report page 0 from address 0 as `ram`.
    steps:
      - {enter: B=6*7, variables: {B: '42'}}

  - id: video
    says: The screen can be read, and the cursor is not on it.
    note: Report the 2048 bytes of screen RAM as `video`, with C at (HL) as they last were at 0556h.
    steps:
      - {enter: '?CHR$(12);"HELLO"', screen: {1: HELLO, 4: ''}}

  - id: tones
    says: A note of BEEP is reported as it begins.
    note: At 18E1h the pitch is in A and the duration in C; the volume is 1.
    steps:
      - {enter: 'BEEP "!d "', tones: [{pitch: 68, volume: 1, duration: 2}]}

  - id: statements
    says: A run is cut at a given statement.
    note: Count statements at 166Ch, and honour `cut` there.
    steps:
      - {enter: ['10 ?"B";:GOTO 10', RUN], statements: 6, status: running, output: BBB}

  - id: program
    says: A stored program is put into memory.
    note: Write it and 60h from 40A0h on. 4018h points to its last byte, 401Ah to the 60h, 401Ch and 402Ch past that.
    program: 10 B=6:C=7:?B*C
    steps:
      - {enter: GOTO 10, output: [' 42']}

  - id: board
    says: The smallest board has less memory, and fewer columns.
    board: 16k-32col
    steps:
      - {enter: '?HM;PEEK(16394)', output: [' 32767 2']}

  - id: tape
    says: A file on the tape is loaded, and a saved one joins it.
    tape: [{name: A, program: 10 ?42}]
    steps:
      - {enter: [LOAD"A", SAVE"B", NEW, LOAD"B"], seconds: 20, status: prompt}
      - {enter: RUN, output: [' 42']}

  - id: seed
    says: RAM starts as the noise of the seed.
    note: The four bytes from address 4n on are the low bits of the nth output of SplitMix64, low byte first.
    seed: 4
    steps:
      - {enter: '?RND(1)', output: [' .457009']}

  - id: break
    says: The break keys stop a program.
    steps:
      - {enter: [10 GOTO 10, RUN], press: <break>, seconds: 5, status: prompt}

  - id: idle
    says: INKEY finds no key at an idle entry.
    steps:
      - {enter: '?INKEY;INKEY', press: <idle>A, output: [' 0 65']}

  - id: play
    says: The second queue serves a program, and never the prompt.
    steps:
      - {enter: '?INKEY$', play: xy, output: [x]}
      - {enter: '?2', output: [' 2']}

  - id: hold
    says: A key of the matrix is down when it is held.
    steps:
      - {hold: [q], enter: '?INKEY$', output: [Q]}

  - id: wait
    says: Time passes while the editor waits, and its cursor stays hidden.
    steps:
      - &blink {wait: 0.1, screen: {8: ''}}
      - *blink
      - *blink

  - id: poke
    says: Bytes are written into RAM.
    steps:
      - {poke: {7000h: 2a 07}, enter: '?PEEK($7000);PEEK($7001)', output: [' 42 7']}

  - id: reset
    says: The reset button ends a program, and keeps it.
    steps:
      - {enter: [20 GOTO 20, RUN], seconds: 3, status: running}
      - {reset: true, status: prompt}
      - {enter: LIST 20, output: ['', ' 20  Goto 20']}

  - id: printer
    says: A printer is always ready, and what it gets is reported.
    steps:
      - {enter: '?#1"AB"', seconds: 3, printer: [AB]}
