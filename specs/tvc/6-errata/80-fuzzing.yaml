machine: tvc
title: Faults found by fuzzing
section: Errata
intro: |
  Faults that the checks of truth in `tvclab fuzz` came upon.
alike: {2.1: 2.2}
scenarios:
  - id: erratum-huge-power-overflows
    erratum: huge-power-overflows
    says: A power that is too small to hold should be 0, but it is an Overflow if its logarithm is one.
    steps:
      - enter: PRINT .1^1E62
        output: [' 0 ']
      - enter: PRINT .1^9E62
        output: [' 0 ']
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT .1^9E62']}

  - id: erratum-early-underflow-of-exp
    erratum: early-underflow
    says: EXP and `^` should reach down to 1E-64, but give 0 below 1E-63.
    steps:
      - enter: PRINT EXP(-146)>0
        output: ['-1 ']
        recorded:
          2.2: {output: [' 0 ']}
      - enter: PRINT .1^63.5>0
        output: ['-1 ']
        recorded:
          2.2: {output: [' 0 ']}

  - id: erratum-division-overflow-of-power
    erratum: division-overflow
    says: A negative power that is too large should be an Overflow, but 1E+64 is 0.
    steps:
      - enter: PRINT .1^(-64)
        error: 13
        recorded:
          2.2: {error: none, output: [' 0 ']}

  - id: erratum-exponent-of-128
    erratum: exponent-wraps
    says: Leading zeros should make up for a large exponent, but one of 128 or more is always too large.
    steps:
      - enter: PRINT VAL("."&STRING$(69,"0")&"1E130")
        output: [' 1E+60 ']
        recorded:
          2.2: {output: [' 9.999999999E+62 ']}

  - id: erratum-listing-too-long
    erratum: listing-too-long
    says: >-
      A listed line should re-enter unchanged, but LIST pads the number to four places, and only 252
      characters of a line are read.
    steps:
      - enter: 1AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB
      - enter: '   1 AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB'
      - enter: PRINT PEEK(6639)
        output: [' 252 ']
        recorded:
          2.2: {output: [' 251 ']}

  - id: erratum-character-becomes-quote
    erratum: character-becomes-quote
    says: >-
      The user-defined character A2h should not be a quote, but outside a string it is stored as one,
      and what follows it as tokens.
    steps:
      - press: 1<A2h>END<return>
        stored: 06 0100 a2 f3 ff 00
        recorded:
          2.2: {stored: '06 01 00 22 f3 ff 00'}

  - id: erratum-relation-respelled
    erratum: relation-respelled
    says: >-
      A listed line should re-enter unchanged, but `><` is listed as `<>`, which joins a `>` before it.
    steps:
      - enter: 1 >><
      - enter: LIST
        output: ['   1 >><']
        recorded:
          2.2: {output: ['   1 ><>']}

  - id: erratum-renumber-wraps-reference
    erratum: renumber-wraps-reference
    says: RENUMBER should refuse a reference above 65535, but takes it for the line that its low 16 bits name.
    program: 10 GOTO 65546
    steps:
      - enter: RENUMBER AT 100
        error: 17
        recorded:
          2.2: {error: none}
      - enter: LIST
        recorded:
          2.2: {output: [' 100 GOTO 100']}

  - id: erratum-ellipse-overflow
    erratum: ellipse-overflow
    says: The top of a huge ellipse should cross the screen almost level, but the driver's 32-bit sums overflow.
    steps:
      - enter: GRAPHICS 2:PLOT 0,0,ELLIPSE(8192,552),:GET
        pixels: {'0,656': '1'}
        recorded:
          2.2:
            status: waiting
            pixels: {'0,656': ['.']}
            colours: {border: 0, mode: 2, palette: 0 80 68 65}

  - id: erratum-rectangle-aspect-overflow
    erratum: polygon-aspect-overflow
    says: A side far higher than the screen should be refused, but a large aspect wraps it round to a short one.
    roms: [2.1, 2.2]
    steps:
      - enter: PLOT 500,500;RECTANGLE(0,32700,2,0,1.99)
        error: 249
        recorded:
          2.1: {error: none, picture: d4f0876a151d26ce}
          2.2: {error: none, picture: '4338715df5bfa505'}

  - id: erratum-ellipse-loses-curve
    erratum: ellipse-loses-curve
    says: A thin ellipse should close, but at its lower tip it goes straight up to the height where it began.
    steps:
      - enter: GRAPHICS 2:PLOT 500,500,ELLIPSE(290,12,0,0,.518),:GET
        pixels: {'242,600': '....'}
        recorded:
          2.2:
            status: waiting
            picture: '704fd868f8749b76'
            pixels: {'242,600': ['.1..']}
            colours: {border: 0, mode: 2, palette: 0 80 68 65}

  - id: erratum-using-blanks-inner-zero
    erratum: using-blanks-digit
    says: Only trailing zeros should be blanked, but one before the last decimal is too.
    steps:
      - enter: 'PRINT USING "#.#%#":1.205'
        output: ['1.205']
        recorded:
          2.2: {output: ['1.2 5']}

  - id: erratum-renumber-spoils-frames
    erratum: renumber-spoils-frames
    says: A refused RENUMBER should change nothing, but it writes over an open GOSUB, so RETURN goes astray.
    note: The word at 49048 is the address of the line that the GOSUB returns to; a direct line lies at 1733h.
    program: |
      10 RENUMBER
    steps:
      - enter: GOSUB 10
        error: 17
        recorded:
          2.2: {output: ['', '*** Cannot RENUMBER.', '10 RENUMBER']}
      - enter: PRINT HEX$(PEEK(49048)+256*PEEK(49049))
        output: ['1733']
        recorded:
          2.2: {output: ['0A00']}

  - id: erratum-trap-leaks-stack
    erratum: trap-leaks-stack
    says: >-
      A handler should get its error any number of times, but if only assignments without LET run
      in between, the errors end in No memory.
    program: |
      10 ON EXCEPTION GOTO 20
      20 N=N+1:J=1/INT(N/200)
    steps:
      - enter: RUN
        error: 11
        recorded:
          2.2: {output: ['', '*** Cannot divide by 0.', '20 N=N+1:J=1/INT(N/200)']}
      - enter: GOTO 10
        variables: {N: '200'}
        recorded:
          2.2:
            error: {number: 6, line: 20}
            output: ['', '*** No memory.', '20 N=N+1:J=1/INT(N/200)']
            variables: {N: null}
