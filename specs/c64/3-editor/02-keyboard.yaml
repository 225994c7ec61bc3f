machine: c64
title: The keyboard
section: The editor
intro: |
  What the real keys do. These scenarios go through the keyboard matrix.
scenarios:
  - id: c64-cursor-blinks
    says: A blinking cursor waits under READY.
    note: A routine on the interrupt counts how often the cell below the prompt changes, and keeps all the bits that it has had.
    claims: [c64-cursor-blinks]
    steps:
      - code: |
          SEI
          LDA #<watch
          STA $0314
          LDA #>watch
          STA $0315
          CLI
          RTS
          watch: LDA 1024+3*40
          CMP 251
          BEQ same
          STA 251
          INC 252
          ORA 253
          STA 253
          same: JMP $EA31
        enter: '{clr}SYS 49152'
        wait: 2
        screen: {3: 'READY.'}
      - enter: '{down}PRINT PEEK(252)>5;PEEK(253)'
        output: ['-1  160 ']

  - id: c64-shift-keys
    says: With SHIFT a key gives its upper sign, % for 5, or its right graphic; with C= it gives its left graphic.
    claims: [c64-shift-keys]
    steps:
      - press: '<clear>'
      - tap: ['5', shift+5, a, shift+a, cbm+a]
        screen: {1: '5%A♠┌'}
        recorded:
          rev3: {picture: e1055b80667436b8}

  - id: c64-font-toggle
    says: SHIFT and C= together change the font, unless a code has forbidden it.
    claims: [c64-font-toggle, c64-codes-font-lock]
    steps:
      - tap: [shift+cbm]
        screen: {6: 'ready.'}
        recorded:
          rev3:
            colours:
              background: 6
              border: 14
              display: 27 8 22 0
              multicolours: 1 2 3 4 0
              sprite_colours: 1 2 3 4 5 6 7 12
              sprite_places: 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
              sprites: 0 0 0 0 0
      - enter: '{clr}?CHR$(8)'
        recorded:
          rev3: {output: ['{dish}']}
      - tap: [shift+cbm]
        screen: {4: 'ready.'}
      - enter: '{clr}?"A"CHR$(9):FOR I=0 TO 1 STEP 0:NEXT'
        seconds: 0.3
        status: running
        screen: {2: 'a'}
      - tap: [shift+cbm]
        seconds: 0.5
        status: running
        screen: {2: 'A'}

  - id: c64-colour-keys
    says: The keys 1 to 8, with CTRL or C=, choose the colour of the next characters.
    claims: [c64-colour-keys]
    steps:
      - press: '<clear>'
      - tap: [ctrl+1, x, ctrl+8, x, cbm+1, x, cbm+8, x, shift+return]
      - enter: 'FOR I=0 TO 3:PRINT PEEK(55296+I) AND 15;:NEXT:PRINT'
        output: [' 0  7  8  15 ']
        recorded:
          rev3: {variables: {I: '4'}}

  - id: c64-function-keys
    says: The odd function keys have the codes 133 to 136, and the even ones 137 to 140.
    claims: [c64-codes-function-keys]
    program: |
      10 FOR I=1 TO 8:WAIT 198,255:GET A$:PRINT ASC(A$);:NEXT:PRINT
    steps:
      - enter: RUN
        status: waiting
      - tap: [f1, f3, f5, f7, shift+f1, shift+f3, shift+f5, shift+f7]
        output: [' 133  134  135  136  137  138  139  140 ']
        recorded:
          rev3: {variables: {A$: '{f8}', I: '9'}}

  - id: c64-key-buffer-ten
    says: Of the keys typed ahead, those after the tenth are lost.
    claims: [c64-key-buffer-ten]
    program: |
      10 WAIT 653,4:PRINT PEEK(198):FOR I=1 TO 10:GET A$:PRINT A$;:NEXT:PRINT
    steps:
      - enter: RUN
        seconds: 0.2
        status: running
      - tap: [a, b, c, d, e, f, g, h, i, j, k, l, ctrl]
        output: [' 10 ', 'ABCDEFGHIJ']
        recorded:
          rev3: {variables: {A$: J, I: '11'}}

  - id: c64-idle-keys
    says: At the prompt, STOP and RESTORE do nothing alone.
    claims: [c64-stop-key-editor, c64-restore-alone]
    steps:
      - press: '<clear>A'
      - tap: [stop, restore, b]
        screen: {1: 'AB', 2: ''}
        output: ""

  - id: c64-stop-restore
    says: STOP with RESTORE ends any run, and keeps the program and its variables.
    claims: [c64-stop-restore, c64-input-stop-key]
    program: |
      10 A=5:INPUT B
      20 GOTO 20
    steps:
      - enter: RUN
        status: waiting
        recorded:
          rev3: {output: '? '}
      - tap: [stop]
        status: waiting
      - hold: [stop]
        wait: 0.1
        status: waiting
      - hold: [stop, restore]
        wait: 0.1
        screen: {1: '', 2: 'READY.', 4: ''}
        variables: {A: 5}
      - hold: []
        wait: 0.1
      - enter: GOTO 20
        seconds: 0.2
        status: running
      - hold: [stop, restore]
        wait: 0.1
        status: prompt
        screen: {2: 'READY.', 3: ''}
      - hold: []
        wait: 0.1
      - enter: CONT
        error: CAN'T CONTINUE
        recorded:
          rev3: {output: "\n?CAN'T CONTINUE  ERROR"}
      - enter: LIST
        output: "\n10 A=5:INPUT B\n20 GOTO 20"
        recorded:
          rev3: {variables: {A: '5'}}

  - id: c64-stop-restore-sound
    says: STOP with RESTORE ends any sound.
    note: The second note shows the volume that the keys have left.
    claims: [c64-stop-restore-sound]
    steps:
      - enter: 'POKE 54296,15:POKE 54273,16:POKE 54276,17'
        tones: [{pitch: 4096, volume: 15, duration: 0}]
      - hold: [stop, restore]
        wait: 0.1
      - hold: []
        wait: 0.1
      - enter: 'POKE 54276,16:POKE 54276,17'
        tones: [{pitch: 4096, volume: 0, duration: 0}]
