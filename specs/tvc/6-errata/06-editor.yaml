machine: tvc
title: 'Errata: the editor'
section: Errata
intro: |
  Faults of the screen editor and the keyboard.
alike: {2.1: 2.2}
scenarios:
  - id: erratum-prompt-in-answer
    erratum: prompt-in-answer
    says: >-
      INPUT should deliver only what was typed, but after ESC, or a move left of the start, the
      prompt is part of the answer.
    roms: [1.2, 2.2]
    steps:
      - enter: INPUT A$
        recorded:
          1.2: {status: waiting, output: '? '}
          2.2: {status: waiting, output: '? '}
      - press: ABC<esc>D<return>
        variables: {A$: ABCD}
        recorded:
          1.2: {variables: {A$: '? ABCD'}}
          2.2: {variables: {A$: '? ABCD'}}
      - enter: INPUT B$
        recorded:
          1.2: {status: waiting, output: '? '}
          2.2: {status: waiting, output: '? '}
      - press: '<left><right>X<return>'
        variables: {B$: X}
        recorded:
          1.2: {variables: {A$: '? ABCD', B$: '? X'}}
          2.2: {variables: {A$: '? ABCD', B$: '? X'}}

  - id: erratum-input-ignores-cursor-row
    erratum: input-ignores-cursor-row
    says: RETURN should enter the row that the cursor is in, but INPUT reads the row of its prompt.
    roms: [1.2, 2.2]
    steps:
      - enter: INPUT A$
        recorded:
          1.2: {status: waiting, output: '? '}
          2.2: {status: waiting, output: '? '}
      - press: one<down><0Bh>two<return>
        variables: {A$: two}
        recorded:
          1.2: {variables: {A$: one}}
          2.2: {variables: {A$: one}}

  - id: erratum-rate-limited-by-delay
    erratum: rate-limited-by-delay
    says: A held key should repeat every RATE ticks, but repeats every DELAY ticks if that is less.
    roms: [1.2, 2.2]
    program: |
      10 GET A$:LPRINT A$;:GOTO 10
    steps:
      - enter: SET DELAY 5;RATE 20:RUN
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - hold: [y]
        wait: 0.4
        printer: yy
        recorded:
          1.2: {status: waiting, variables: {A$: 'y'}, printer: yyyy}
          2.2: {status: waiting, variables: {A$: 'y'}, printer: yyyy}

  - id: erratum-last-column-inserts-row
    erratum: last-column-inserts-row
    says: A character in the last column should disturb nothing, but pushes the rows below it down.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT AT 2,1:"B";:PRINT AT 1,32:"A";:OK
        screen: {2: B, 3: ''}
        recorded:
          1.2: {output: BA, screen: {2: '', 3: B}}
          2.2: {output: BA, screen: {2: '', 3: B}}

  - id: erratum-overlong-row
    erratum: overlong-row
    says: >-
      No row should be longer than the screen, but inserting into a last row whose continuation was
      pushed off makes it 33.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT AT 23,1:STRING$(40,65);:PRINT AT 1,1:CHR$(14);:PRINT AT 24,5:CHR$(22);:OK
        memory: {3687: '20'}
        recorded:
          1.2: {output: "AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA\x0E\x16", memory: {3687: '21'}}
          2.2: {output: "AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA\x0E\x16", memory: {3687: '21'}}
