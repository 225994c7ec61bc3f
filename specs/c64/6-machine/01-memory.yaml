machine: c64
title: Memory, clock and ports
section: The machine
intro: |
  PEEK, POKE, WAIT and the clock.
scenarios:
  - id: c64-peek-poke-ranges
    says: An address has 16 bits, and a value 8.
    claims: [c64-peek-range, c64-poke-range, c64-example-poke-word]
    steps:
      - enter: 'Z1=49152:Z2=4660:POKE Z1,Z2-INT(Z2/256)*256:POKE Z1+1,Z2/256'
        memory: {49152: 34 12}
      - enter: 'POKE 65535,255:POKE 2,0:PRINT PEEK(0)'
        output: [' 47 ']
        memory: {65535: ff}
      - enter: 'PRINT PEEK(65536)'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'PRINT PEEK(-1)'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'POKE 65536,0'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'WAIT 65536,1'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'POKE 2,256'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'POKE 2,-1'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'WAIT 2,256'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'WAIT 2,1,256'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR", variables: {Z1: '49152', Z2: '4660'}}

  - id: c64-wait
    says: WAIT goes on once a chosen bit differs from what is given for it.
    claims: [c64-wait, c64-example-wait-bits]
    steps:
      - enter: 'POKE 2,1:WAIT 2,3:POKE 2,24:WAIT 2,24,16:POKE 2,0:WAIT 2,24,16'
        status: prompt
      - enter: 'POKE 2,247:WAIT 2,24,16'
        seconds: 0.5
        status: running

  - id: c64-wait-key
    says: WAIT 198,255 lasts until a key is pressed.
    claims: [c64-example-wait-key]
    program: |
      10 WAIT 198,255:GET A$:PRINT A$
    steps:
      - enter: RUN
        status: waiting
      - press: 'X'
        output: ['X']
        recorded:
          rev3: {variables: {A$: X}}

  - id: c64-wait-tape
    says: WAIT 1,32,32 lasts until a key of the recorder is down.
    note: 'The line that senses the keys is made an output, to stand in for them: low is down.'
    claims: [c64-example-wait-tape]
    steps:
      - enter: 'POKE 0,63:POKE 1,39:FOR I=1 TO 50:NEXT:WAIT 1,32,32'
        status: prompt
      - enter: 'POKE 1,55:FOR I=1 TO 50:NEXT:WAIT 1,32,32'
        seconds: 0.5
        status: running

  - id: c64-clock
    says: TI$ sets and shows the clock, and TI counts its sixtieths of a second.
    claims: [c64-ti-string, c64-ti-string-length, c64-ti-read-only]
    board: counted
    steps:
      - enter: 'TI$="081500":PRINT TI$;TI/60'
        output: ['081500 29700 ']
      - enter: 'TI$="12345"'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'TI$="1234567"'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {output: "\n?ILLEGAL QUANTITY  ERROR"}
      - enter: 'TI=0'
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}

  - id: c64-clock-runs
    says: The clock keeps real time.
    claims: [c64-ti, c64-example-ti-wait]
    program: |
      10 T=TI
      20 IF TI-T<120 THEN 20
      30 CLR
    steps:
      - enter: 'PRINT TI<300:T=TI'
        wait: 2
        output: ['-1 ']
      - enter: 'PRINT INT((TI-T)/60+.5)'
        output: [' 2 ']
      - enter: RUN
        seconds: 1.9
        status: running
      - seconds: 0.3
        status: prompt

  - id: c64-clock-needs-interrupts
    says: Without interrupts the clock stands still.
    claims: [c64-ti-needs-interrupts]
    steps:
      - enter: 'POKE 56333,127:T=TI:FOR I=1 TO 200:NEXT:A=TI-T:POKE 56333,129'
        wait: 0.5
      - enter: 'T=TI:FOR I=1 TO 200:NEXT:PRINT A;TI-T>10:CLR'
        output: [' 0 -1 ']
