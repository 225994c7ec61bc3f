machine: homelab4
title: 'PRINT, INPUT and PLOT'
section: The language
intro: |
  Output goes through a buffer of one row. An answer to INPUT is read back from the screen.
scenarios:
  - id: hl4-print-semicolon
    says: >-
      Items with a semicolon between them touch. The row ends after the last item, or at once if there is none. A
      comma goes on to the next zone, of which a row has four.
    claims: [hl4-print-semicolon, hl4-print-newline, hl4-print-comma]
    steps:
      - enter: '?CHR$(12);"a";"b";:?"c":?:?1,2,3,:?4"x"''?5'
        screen: {1: abc, 2: '', 3: ' 1               2               3               4x'}
        recorded:
          4.1: {output: ["\x0Cabc", '', " 1\x09 2\x09 3\x09 4x"]}

  - id: hl4-cur
    says: CUR takes a column and a row, from 0 at the top left. With a column only, the row stays.
    claims: [hl4-cur, hl4-cur-column]
    steps:
      - enter: '?CUR 5,20;"a";CUR 40;"b";CUR 64+1,32+22:?"c"'
        screen: {21: '     a                                  b', 23: ' c'}
        recorded:
          4.1: {output: [abc]}

  - id: hl4-cur-column-keeps-the-row
    says: CUR with one argument forgets the old column, wherever that was.
    steps:
      - enter: '?CUR 63,20;CUR 0;"a";CUR 63;CUR 4;"b"'
        screen: {21: a   b}
        recorded:
          4.1: {output: [ab]}

  - id: hl4-print-device
    says: >-
      Device 0 of PRINT is the screen, and 1 the printer. On the printer, CUR still moves the cursor of the screen.
    claims: [hl4-print-device, hl4-print-cur-printer]
    steps:
      - enter: '?#0;"a":?#1;"b";CUR 3,20;1:?"c"'
        output: ['a', 'c']
        printer: ['b 1']
        screen: {21: '   c'}
      - enter: '?#2'
        error: US
        recorded:
          4.1: {output: ['', 'Hivatkozás nemlétezö sorra!']}

  - id: hl4-input-items
    says: >-
      INPUT shows its items as PRINT does, but asks for those that begin with a variable. The question mark comes
      only where nothing else was shown. Every value is answered in a line of its own. Device 0 of INPUT is the
      keyboard.
    claims: [hl4-input-items, hl4-input-question-mark, hl4-input-one-per-line, hl4-input-device]
    steps:
      - enter: 'INPUT#0 "n";1+1;A,B$:INPUT C;"!"'
        status: waiting
        recorded:
          4.1: {output: "n 2\x01"}
      - enter: ['5,6', 'x,y', '7']
        screen: {9: 'n 2 5,6', 10: '                 x,y', 11: '? 7', 12: '!'}
        variables: {A: '5', B$: 'x,y', C: '7'}
        recorded:
          4.1: {output: "\x09\x01?\x01!"}

  - id: hl4-input-empty
    says: RETURN alone is an empty string, but no number. An answer is computed, and asked for again if that fails.
    claims: [hl4-input-empty, hl4-input-expression]
    program: |
      10 X=4:INPUT A$,Z:?LEN(A$);Z:INPUT ZZ$(1),A:?1/0
    steps:
      - enter: [RUN, '', '']
        status: waiting
        recorded:
          4.1: {output: "?\x01\x09\x01\x05\x01"}
      - enter: '1/0'
        status: waiting
        error: none
        recorded:
          4.1: {output: "\x05\x01"}
      - enter: X*2+1
        variables: {A$: '', Z: '9'}
        recorded:
          4.1: {status: waiting, output: " 0 9\n?\x01"}
      - enter: ['a"+"b', MIN(1)]
        status: waiting
        recorded:
          4.1: {output: "\x09\x01\x05\x01"}
      - enter: '000003'
        error: {name: '/0', line: 10}
        variables: {'ZZ$(1)': ab, A: '3'}
        record: [screen]
        recorded:
          4.1:
            output: "\n0-val való osztás!\n\n 10 X=4: Input A$,Z: Print len(A$);Z: Input ZZ$(1),A: Print 1/0"
            screen:
              1: '         HomeLab 4'
              3: ' 48883 bájt szabad memória'
              4: '   HomeLab BASIC rev.4.1'
              7: Ok
              8: RUN
              9: '?'
              10: '                 X*2+1'
              11: ' 0 9'
              12: '? a"+"b'
              13: '                 000003'
              15: '0-val való osztás!'
              17: ' 10 X=4: Input A$,Z: Print len(A$);Z: Input ZZ$(1),A: Print 1/0'
              18: Ok
              19: ''
            variables: {A$: '', X: '4', Z: '9'}

  - id: hl4-input-trailing-text
    says: With CUR or cursor codes, text can stand to the right of an answer.
    claims: [hl4-input-trailing-text]
    steps:
      - enter: ['INPUT CUR 10,20;"kg";CUR 0,20;"m=";A', '75']
        screen: {21: m= 75     kg}
        variables: {A: '75'}
        recorded:
          4.1: {output: "kgm=\x01"}

  - id: hl4-inkey
    says: >-
      INKEY gives the code of a key that is down, and otherwise 0. INKEY$ gives its character, and otherwise the
      empty string.
    claims: [hl4-inkey, hl4-inkey-string]
    steps:
      - press: 'A=INKEY:B=INKEY:C$=INKEY$+"."+INKEY$+INKEY$+".":?A;B;C$<return>a<idle>b<idle>c'
        output: [' 97 0b.c.']
        recorded:
          4.1: {variables: {A: '97', B: '0', C$: b.c.}}

  - id: hl4-plot
    says: >-
      PLOT counts from the bottom left to 127 across (63 with 32 columns) and 95 up, and does not change CR. POINT
      tells whether such a dot is lit, by 1 or 0. CR makes PLOT clear with 0, set with 1 and invert with 2.
    claims: [hl4-plot, hl4-point, hl4-cr-colour]
    steps:
      - enter: 'CR=1:PLOT 0,0:PLOT 127,95:PLOT 5,40:PLOT 5,40:?POINT(0,0);POINT(127,95);POINT(1,0);POINT(5,40);CR'
        output: [' 1 1 0 1 1']
        screen: {32: 🬏, 19: '  🬇'}
      - enter: 'CR=0:PLOT 0,0:PLOT 1,0:CR=2:PLOT 127,95:PLOT 9,9:?POINT(0,0);POINT(1,0);POINT(127,95);POINT(9,9)'
        output: [' 0 0 0 1']
        recorded:
          4.1: {picture: '47f67a1690e501d6'}

  - id: hl4-plot-rows
    says: Every row of dots has its place, with either width.
    sweep: true
    board: 16k-32col
    steps:
      - enter: 'CR=1:FOR I=0 TO 95:PLOT I*3,I:S=S+POINT(I*3,I)+POINT(I*3+1,I):NEXT:?S'
        output: [' 96']
        recorded:
          4.1: {variables: {I: '96', S: '96'}, picture: '7b711ad048d00013', colours: {columns: 32}}

  - id: hl4-beep-end
    says: BEEP goes on to the first space, even past the end of its string. Codes below 32 are the lowest notes.
    claims: [hl4-beep-end, hl4-beep-low-codes]
    steps:
      - enter: 'A$="#de f":BEEP LFT$(A$,2)'
        tones: [{pitch: 68, volume: 1, duration: 8}, {pitch: 69, volume: 1, duration: 8}]
      - enter: 'BEEP CHR$(33,0,31,63,64,32):?1'
        tones: [{pitch: 224, volume: 1, duration: 2}, {pitch: 255, volume: 1, duration: 2}, {pitch: 32, volume: 1, duration: 120}]
        recorded:
          4.1: {output: [' 1'], variables: {A$: '#de f'}}

  - id: hl4-beep-notes
    says: In the table of notes, 164 and 98 are A, an octave apart.
    claims: [hl4-beep-notes]
    steps:
      - enter: 'BEEP CHR$(34,164,98,32)'
        tones: [{pitch: 132, volume: 1, duration: 4}, {pitch: 66, volume: 1, duration: 4}]

  - id: hl4-poke-list
    says: >-
      POKE stores the integer parts of a list at one address after another. PEEK reads a byte, which from 65536 on
      is one of page 1.
    claims: [hl4-poke-list, hl4-peek]
    steps:
      - enter: 'POKE $7000,1.9,2,258:POKE 65536+63488+63,65:POKE -256*64,9:?PEEK($7000);PEEK($7002);PEEK(129087);PEEK(49152);PEEK(129033)'
        output: [' 1 2 65 9 72']
        memory: {7000h: 01 02 02}

  - id: hl4-sample-greeting
    says: The first sample asks for a name, greets its owner, and plays notes by chance.
    claims: [hl4-sample-greeting]
    seed: 1
    program: |
      10 INPUT "NÉV?",N$:?"SZIA ";N$:FOR I=1 TO 3:BEEP CHR$(35,INT(RND(190)+64),32):NEXT
    steps:
      - enter: [RUN, ANNA]
        output: ["NÉV?\t\x01SZIA ANNA"]
        recorded:
          4.1:
            variables: {I: '4', N$: ANNA}
            tones:
              - {pitch: 219, volume: 1, duration: 8}
              - {pitch: 66, volume: 1, duration: 8}
              - {pitch: 199, volume: 1, duration: 8}

  - id: hl4-sample-plot
    says: The second sample draws the graph of a formula that is typed in.
    claims: [hl4-sample-plot]
    program: |
      10 CR=1:INPUT F$:?CHR$(12):FOR X=0 TO 127:Y=VAL(F$):PLOT X,Y:NEXT:?POINT(0,48);POINT(0,49)
    steps:
      - enter: [RUN, '48+SIN(X/9)*30']
        output: ["?\x01\f", ' 1 0']
        recorded:
          4.1:
            variables: {F$: '48+SIN(X/9)*30', X: '128', Y: '77.9898'}
            picture: '11cee2fc959a3d76'
