machine: c64
title: INPUT, GET and READ
section: The language
intro: |
  The three statements that take items from text.
scenarios:
  - id: c64-input
    says: INPUT asks, and takes items that commas or colons part.
    claims:
      - c64-input-prompt
      - c64-example-input
      - c64-example-input-extra
      - c64-example-input-more
      - c64-input-separators
    program: |
      10 INPUT "DOG";A$,B,C%:D=1
    steps:
      - enter: '{clr}RUN'
        screen: {2: 'DOG?'}
        status: waiting
        recorded:
          rev3: {output: 'DOG? '}
      - enter: 'KUTYA, 56.83, 7.1'
        variables: {A$: 'KUTYA', B: '56.83', 'C%': 7}
      - enter: ['{clr}RUN', 'KUTYA, 18, 56.83, 7.1']
        screen: {3: '?EXTRA IGNORED'}
        variables: {B: 18, 'C%': 56, D: 1}
        recorded:
          rev3: {output: ['DOG? ?EXTRA IGNORED']}
      - enter: ['{clr}RUN', '"A,B:C"']
        screen: {3: '??'}
        status: waiting
        recorded:
          rev3: {output: 'DOG? ?? '}
      - enter: '1:2'
        screen: {4: '??'}
        status: waiting
        variables: {A$: 'A,B:C', B: 1}
        recorded:
          rev3: {output: '?? '}
      - enter: '3'
        variables: {'C%': 3}
        recorded:
          rev3: {variables: {A$: 'A,B:C', B: '1', D: '1'}}

  - id: c64-input-redo
    says: '?REDO FROM START answers an item of the wrong type, and all the items are asked for again.'
    claims: [c64-input-redo]
    program: |
      10 INPUT "N";A,B
    steps:
      - enter: ['{clr}RUN', '1,X', '2,3']
        screen: {3: '?REDO FROM START', 4: 'N? 2,3'}
        variables: {A: 2, B: 3}
        recorded:
          rev3: {output: "N? ?REDO FROM START\nN? "}

  - id: c64-input-empty
    says: An empty answer ends INPUT, and the variable keeps its value.
    claims: [c64-input-empty]
    program: |
      10 A=5:B$="OLD":INPUT A,B$
    steps:
      - enter: [RUN, '']
        variables: {A: 5, B$: 'OLD'}
        recorded:
          rev3: {output: '? '}

  - id: c64-input-two-rows
    says: INPUT reads no more than 80 characters.
    claims: [c64-input-80]
    program: |
      10 FOR I=1 TO 100:PRINT "X";:NEXT:PRINT "{home}";:OPEN 1,0:INPUT#1,A$:L=LEN(A$)
    steps:
      - enter: ['{clr}5 PRINT "{clr}";', RUN, '']
        variables: {L: 80}
        recorded:
          rev3:
            output: '{clr}XXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXX{home}'
            variables:
              A$: XXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXX
              I: '101'

  - id: c64-input-quote
    says: As commands, INPUT and INPUT# are an ILLEGAL DIRECT. GET and GET# cannot be commands.
    claims: [c64-input-program-only, c64-get-program-only]
    steps:
      - enter: INPUT A
        error: ILLEGAL DIRECT
        recorded:
          rev3: {output: "\n?ILLEGAL DIRECT  ERROR"}
      - enter: 'OPEN 1,0:INPUT#1,A'
        error: ILLEGAL DIRECT
        recorded:
          rev3: {output: "\n?ILLEGAL DIRECT  ERROR"}
      - enter: 'GET A$'
        error: ILLEGAL DIRECT
        recorded:
          rev3: {output: "\n?ILLEGAL DIRECT  ERROR"}
      - enter: 'GET#1,A$'
        error: ILLEGAL DIRECT
        recorded:
          rev3: {output: "\n?ILLEGAL DIRECT  ERROR"}

  - id: c64-input-prompt-codes
    says: Control codes in the prompt act, which lets it offer an answer.
    claims: [c64-example-input-clr, c64-example-input-shifted-space, c64-example-input-default]
    program: |
      10 INPUT "{clr}ALFA  2{3 left}";A
      20 INPUT "NAME  {160}{3 left}";X$:L=LEN(X$):C=ASC(X$)
    steps:
      - enter: RUN
        status: waiting
        screen: {1: 'ALFA? 2', 2: '', 4: ''}
        memory: {211: 06}
        recorded:
          rev3: {output: '{clr}ALFA  2{left}{left}{left}? '}
      - enter: ['', '']
        variables: {A: 2, L: 1, C: 160}
        recorded:
          rev3:
            output: "NAME  \xA0{left}{left}{left}? "
            variables: {X$: "\xA0"}
            picture: e14e4055dd3634c4

  - id: c64-input-whole-line
    says: After the codes 34, 34 and 20 in the keyboard buffer, INPUT takes commas and colons as text.
    claims: [c64-example-input-line]
    program: |
      10 POKE 198,3:POKE 631,34:POKE 632,34:POKE 633,20:INPUT X$
    steps:
      - enter: [RUN, 'A,B:C']
        variables: {X$: 'A,B:C'}
        recorded:
          rev3: {output: '? '}

  - id: c64-get
    says: GET takes a key if there is one.
    claims: [c64-get, c64-get-list]
    program: |
      10 C$="OLD":GET A$,B$,C$
    steps:
      - enter: RUN
        play: XY<idle>
        variables: {A$: 'X', B$: 'Y', C$: ''}

  - id: c64-get-number
    says: GET into a number takes a digit.
    claims: [c64-get-number, c64-get-number-separator]
    program: |
      10 A=9:GET A
    steps:
      - enter: RUN
        play: '7'
        variables: {A: 7}
      - enter: RUN
        play: X
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: RUN
        play: ','
        output: ['?EXTRA IGNORED']
        variables: {A: 0}
      - enter: RUN
        play: ':'
        output: ['?EXTRA IGNORED']
        variables: {A: 0}

  - id: c64-key-buffer
    says: Keys wait at 631, and 198 counts them.
    claims: [c64-key-buffer, c64-example-peek-198]
    program: |
      10 FOR I=0 TO 9:POKE 631+I,65+I:NEXT:POKE 198,10
      20 FOR I=0 TO 9:GET K$:A$=A$+K$:NEXT
      30 POKE 631,65:POKE 198,1:POKE 198,0:GET B$
    steps:
      - enter: RUN
        play: <idle>
        variables: {A$: 'ABCDEFGHIJ', B$: ''}
      - enter: 'PRINT PEEK(198)'
        output: [' 0 ']
        recorded:
          rev3: {variables: {A$: ABCDEFGHIJ, B$: '', I: '10', K$: J}}

  - id: c64-data
    says: READ takes the items of all DATA statements in turn.
    claims:
      - c64-data-order
      - c64-data-quotes-needed
      - c64-data-leading-spaces
      - c64-data-trailing-comma
      - c64-read-out-of-data
      - c64-read-direct
    steps:
      - enter: ['20 DATA 1,2,3,', '10 DATA "A,B:♠",C,D♠E,   F G', 'READ A$,B$(1),C$,D$']
        variables: {A$: 'A,B:♠', 'B$(1)': 'C', C$: 'DE', D$: 'F G'}
      - enter: 'E$="OLD":READ A,B%,C(2),E$'
        variables: {A: 1, 'B%': 2, 'C(2)': 3, E$: ''}
      - enter: READ A
        error: OUT OF DATA
        recorded:
          rev3:
            output: "\n?OUT OF DATA  ERROR"
            variables:
              A: '1'
              A$: "A,B:\u2660"
              'B$(1)': C
              'B%': '2'
              C$: DE
              'C(2)': '3'
              D$: F G
              E$: ''

  - id: c64-data-skipped
    says: DATA does nothing where it is run.
    claims: [c64-example-data-skipped, c64-data-program-only]
    steps:
      - enter: 'DATA 1:READ A'
        error: OUT OF DATA
        recorded:
          rev3: {output: "\n?OUT OF DATA  ERROR"}
      - enter: ['10 X=2', '20 DATA 3: X=5', '30 PRINT X', RUN]
        output: [' 5 ']
        recorded:
          rev3: {variables: {X: '5'}}

  - id: c64-data-type
    says: Any item can be read as a string, but text read as a number is a SYNTAX ERROR in the line of the DATA.
    claims: [c64-data-syntax-error]
    program: |
      10 READ A$,B$,C
      20 DATA 1E99,X,X
    steps:
      - enter: RUN
        error: {name: SYNTAX, line: 20}
        variables: {A$: '1E99', B$: 'X'}
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR IN 20", variables: {C: '0'}}

  - id: c64-restore
    says: RESTORE goes back to the first item.
    claims: [c64-restore, c64-restore-no-line]
    program: |
      10 READ A:PRINT A:DATA 1,2
      20 DATA 3
    steps:
      - enter: 'READ A,A:RESTORE:READ A:PRINT A'
        output: [' 1 ']
      - enter: RUN
        output: [' 1 ']
      - enter: 'CLR:READ A:PRINT A'
        output: [' 1 ']
      - enter: RESTORE 20
        error: SYNTAX
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR"}
      - enter: READ A
        memory: {65: 10 08}
      - enter: NEW
        memory: {65: 00 08}
