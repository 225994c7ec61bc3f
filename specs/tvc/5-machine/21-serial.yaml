machine: tvc
title: The serial card
section: Devices
intro: |
  A serial card is device 6. In slot 0 its 8251A has its data at port 16, and its command and status at 17.
alike: {2.1: 2.2}
scenarios:
  - id: serial-sends-and-receives
    says: 'PRINT #6 sends to the serial line, and GET #6 and INPUT #6 read from it.'
    roms: [1.2, 2.2]
    cards: [serial]
    steps:
      - enter: 'PRINT #6:"out";12'
        serial: ['out 12 ']
      - receive: [xin]
        enter: 'GET #6:A$:INPUT #6:B$'
        variables: {A$: x, B$: in}

  - id: serial-needs-a-card
    says: Without a card, device 6 is error 254.
    steps:
      - enter: 'PRINT #6:"out"'
        error: 254
        recorded:
          2.2: {output: ['', '*** System error 254.', 'PRINT #6:"out"']}

  - id: serial-setup-enables-the-line
    says: System call 63h sets the line up and also enables it, so that a byte written to the port goes out. In 1.2 it stays in the chip.
    note: >-
      Only sending is shown. The call leaves RTS inactive, so the far end sends nothing, and the
      command that raises RTS sets the receiver anew.
    claims: [serial-init-enables]
    roms: [1.2, 2.2]
    undumped: 1.3
    cards: [serial]
    steps:
      - receive: x
        call: |
          XOR A
          OUT (17),A          ; disable both directions
          OS 63h
          LD A,'!'
          OUT (16),A
        stated:
          1.2: {serial: ''}
          2.2: {serial: '!'}

  - id: serial-stop-drops-rts
    says: CTRL+ESC during serial input makes RTS inactive, so the far end sends nothing more. In 1.2 a byte still arrives.
    claims: [serial-stop-drops-rts]
    roms: [1.2, 2.2]
    undumped: 1.3
    cards: [serial]
    steps:
      - enter: 'GET #6:A$'
        seconds: 0.3
        status: running
      - tap: [ctrl+esc]
        recorded:
          1.2: {error: {number: 245, line: 0}, output: ['', STOP]}
          2.2: {error: {number: 245, line: 0}, output: ['', STOP]}
      - receive: x
        enter: PRINT IN(17) AND 2
        stated:
          1.2: {output: [' 2 ']}
          2.2: {output: [' 0 ']}
      - enter: 'GET #6:A$'
        variables: {A$: x}
