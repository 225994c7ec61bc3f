machine: tvc
title: INPUT, GET and INKEY$
section: Language
intro: |2
      INPUT [#device] [, PROMPT text$] [:] variable, …
      GET [#device:] [variable$]
      INKEY$

  INPUT reads a whole line through the screen editor; GET and INKEY$ take one key and show nothing.
alike: {2.1: 2.2}
scenarios:
  - id: input
    says: INPUT prints `? `, waits for a line and gives its items to the variables in turn.
    roms: [1.2, 2.2]
    steps:
      - enter: DIM C(1):INPUT A,B$,C(1)
        status: waiting
        output: '? '
      - enter: '-1.5e2,  two words ,+7'
        status: prompt
        variables: {A: '-150', B$: 'two words ', C(1): '7'}

  - id: input-prompt
    says: PROMPT replaces the question mark.
    roms: [1.2, 2.2]
    steps:
      - enter: 'N$="Age":INPUT PROMPT N$&": ":A'
        output: 'Age: '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - enter: '42'
        variables: {A: '42'}
        screen: {8: 'Age: 42'}
      - enter: ['INPUT #2,PROMPT "":B', '7']
        output: [ok]
        variables: {B: '7'}
      - enter: [INPUT PROMPT "Press RETURN", '']
        output: [Press RETURNok]
      - enter: INPUT PROMPT "A";B
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'INPUT PROMPT "A";B']}
          2.2: {output: ['', '*** Not understood.', 'INPUT PROMPT "A";B']}
      - enter: INPUT PROMPT 1:B
        error: 14
        recorded:
          1.2:
            output: ['', '*** Type mismatch.', 'INPUT PROMPT 1:B']
            variables: {A: '42', B: '7', N$: Age}
          2.2:
            output: ['', '*** Type mismatch.', 'INPUT PROMPT 1:B']
            variables: {A: '42', B: '7', N$: Age}

  - id: input-never-asks-again
    says: Junk reads as 0, missing items are 0 or empty, and extra ones are dropped.
    roms: [1.2, 2.2]
    steps:
      - enter: ['A=9:B=9:C=9:D$="X":INPUT A,B,C,D$', 'junk,12 monkeys']
        variables: {A: '0', B: '12', C: '0', D$: ''}
        recorded:
          1.2: {output: '? '}
          2.2: {output: '? '}
      - enter: [INPUT A, '1,2,3']
        error: none
        variables: {A: '1'}
        recorded:
          1.2: {output: '? '}
          2.2: {output: '? '}
      - enter: ['INPUT A,B', ',1E99']
        variables: {A: '0', B: '9.999999999E+62'}
        recorded:
          1.2: {output: '? ', variables: {C: '0', D$: ''}}
          2.2: {output: '? ', variables: {C: '0', D$: ''}}

  - id: input-strings
    says: >-
      Quotes protect commas and leading spaces; a colon is an ordinary character, and `!` ends an
      unquoted item.
    roms: [1.2, 2.2]
    steps:
      - enter: ['INPUT A$,B$,C$,D$', '" a,""b" junk,12:30,Hi! there,Tűz']
        variables: {A$: ' a,"b', B$: '12:30', C$: Hi, D$: Tűz}
        recorded:
          1.2: {output: '? '}
          2.2: {output: '? '}
      - enter: [INPUT A$, '1234567890123456789']
        error: 13
        recorded:
          1.2: {output: ['? ', '*** Overflow.', INPUT A$]}
          2.2: {output: ['? ', '*** Overflow.', INPUT A$]}
      - enter: [INPUT 5, '1']
        error: 1
        recorded:
          1.2:
            output: ['? ', '*** Not understood.', INPUT 5]
            variables: {A$: ' a,"b', B$: '12:30', C$: Hi, D$: Tűz}
          2.2:
            output: ['? ', '*** Not understood.', INPUT 5]
            variables: {A$: ' a,"b', B$: '12:30', C$: Hi, D$: Tűz}

  - id: input-254
    says: INPUT keeps 254 characters of a line; 1.2 keeps 251.
    claims: [input-254]
    roms: [1.2, 2.2]
    undumped: 1.3
    steps:
      - enter:
          - DIM A$*254:INPUT A$:PRINT LEN(A$)
          - xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
        stated:
          1.2: {output: ['?  251 ']}
          2.2: {output: ['?  254 ']}
        recorded:
          1.2:
            variables:
              A$: xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
          2.2:
            variables:
              A$: xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx

  - id: input-from-keyboard
    says: From device 1, INPUT shows neither prompt nor typing and drops control codes.
    roms: [1.2, 2.2]
    steps:
      - enter: 'INPUT #1,PROMPT "NEVER":A$'
        press: se<del>cret<return>
        output: [ok]
        variables: {A$: secret}
        screen: {8: ok}

  - id: get
    says: GET waits for one key and stores its character, if there is a variable for it.
    roms: [1.2, 2.2]
    steps:
      - enter: 'GET A$:GET:GET #1:B$:PRINT A$;ORD(B$)'
        status: waiting
        output: ''
      - press: qxá
        output: ['q 144 ']
      - enter: GET A
        press: x
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', GET A]}
          2.2: {output: ['', '*** Not understood.', GET A]}
      - enter: GET 5
        press: x
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', GET 5], variables: {A: '0', A$: q, B$: á}}
          2.2: {output: ['', '*** Not understood.', GET 5], variables: {A: '0', A$: q, B$: á}}

  - id: get-from-editor
    says: From device 2, GET delivers an edited line a character at a time, and then code 13.
    roms: [1.2, 2.2]
    steps:
      - enter: 'FOR I=1 TO 3:GET #2:A$:B$=B$&STR$(ORD(A$))&" ":NEXT'
        press: AX<del>B<return>
        variables: {B$: '65 66 13 '}
        recorded:
          1.2: {variables: {A$: "\r", I: '4'}}
          2.2: {variables: {A$: "\r", I: '4'}}

  - id: inkey
    says: INKEY$ gives the key that is waiting, or the empty string.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT LEN(INKEY$)
        output: [' 0 ']
      - enter: A$=INKEY$:B$=INKEY$:PRINT A$;LEN(B$)
        press: k
        output: ['k 0 ']
        recorded:
          1.2: {variables: {A$: k, B$: ''}}
          2.2: {variables: {A$: k, B$: ''}}
