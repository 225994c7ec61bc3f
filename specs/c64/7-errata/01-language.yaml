machine: c64
title: 'Errata: the language'
section: Errata
intro: |
  Faults of the interpreter and the editor. Each scenario states what should happen, beside what the ROM does.
scenarios:
  - id: c64-erratum-prefix-after-string-plus-minus
    says: A negative number after the + of a string should be a TYPE MISMATCH, but the machine runs into a BRK.
    erratum: prefix-after-string-plus
    steps:
      - enter: 'PRINT ""+-0'
        error: TYPE MISMATCH
        record: [screen]
        recorded:
          rev3: {error: none, screen: {2: READY., 3: ''}}

  - id: c64-erratum-prefix-after-string-plus-not
    says: NOT after the + of a string should be a TYPE MISMATCH too, and ends in the same BRK.
    erratum: prefix-after-string-plus
    steps:
      - enter: 'PRINT "A"+NOT 1'
        error: TYPE MISMATCH
        record: [screen]
        recorded:
          rev3: {error: none, screen: {2: READY., 3: ''}}

  - id: c64-erratum-prefix-after-string-plus-hang
    says: With a number before the string, the prompt never comes back.
    erratum: prefix-after-string-plus
    steps:
      - enter: 'PRINT 5+"A"+-5'
        error: TYPE MISMATCH
        seconds: 1
        recorded:
          rev3: {status: running}

  - id: c64-erratum-line-number-crashes
    says: The line number 350800 should be a SYNTAX ERROR, but the machine runs into a BRK.
    erratum: line-number-crashes
    steps:
      - enter: '350800'
        error: SYNTAX
        record: [screen]
        recorded:
          rev3: {error: none, screen: {2: READY., 3: ''}}

  - id: c64-erratum-go-as-function
    says: GO in an expression should be a SYNTAX ERROR, but is called as a function at a stray address.
    erratum: go-as-function
    steps:
      - enter: 'PRINT GO("A",1)'
        error: SYNTAX
        seconds: 1
        recorded:
          rev3: {status: running}

  - id: c64-erratum-val-leaves-zero
    says: An overflow in VAL should leave the program alone, but cuts the line off after the string.
    erratum: val-leaves-zero
    program: |
      10 A=VAL("1E99"):PRINT 5
    steps:
      - enter: RUN
        error: {name: OVERFLOW, line: 10}
        memory: {2062: 22}
        recorded:
          rev3: {output: "\n?OVERFLOW  ERROR IN 10", memory: {2062: '00'}}
      - enter: LIST
        output: |-

          10 A=VAL("1E99"):PRINT 5
        recorded:
          rev3: {output: "\n10 A=VAL(\"1E99", variables: {A: '0'}}

  - id: c64-erratum-cont-loops
    says: CONT in a program should be refused, but goes on at itself for ever.
    erratum: cont-loops
    program: |
      10 CONT
    steps:
      - enter: RUN
        error: {name: CAN'T CONTINUE, line: 10}
        statements: 50
        recorded:
          rev3: {status: running, error: none}

  - id: c64-erratum-list-shifted-l
    says: A shifted L in a remark should be listed, but is an error.
    erratum: list-shifted-l
    steps:
      - enter: ['10 REM {sh l}', LIST]
        error: none
        recorded:
          rev3: {error: {name: SYNTAX, line: 65535}, output: "\n10 REM {$00}\n?SYNTAX  ERROR"}

  - id: c64-erratum-input-overwrites-command
    says: A command should go on after a subroutine with INPUT, but the answer is run in its place.
    erratum: input-overwrites-command
    program: |
      10 INPUT A$:RETURN
    steps:
      - enter: ['GOSUB 10:B=1', 'ABCDEFGHI:XYZ']
        error: none
        variables: {B: 1}
        recorded:
          rev3:
            error: {name: SYNTAX, line: 65535}
            output: "? ?EXTRA IGNORED\n\n?SYNTAX  ERROR"
            variables: {A$: ABCDEFGHI, B: null, XY: '0'}

  - id: c64-erratum-if-keeps-string
    says: IF on a string should work any number of times, but fails at the third.
    erratum: if-keeps-string
    program: |
      10 IF "A" THEN PRINT 1;:N=N+1:IF N<5 THEN 10
    steps:
      - enter: RUN
        error: none
        recorded:
          rev3:
            error: {name: FORMULA TOO COMPLEX, line: 10}
            output: " 1  1 \n?FORMULA TOO COMPLEX  ERROR IN 10"
            variables: {N: '2'}

  - id: c64-erratum-pos-keeps-string
    says: POS of a string should work any number of times, but fails at the third.
    erratum: pos-keeps-string
    steps:
      - enter: 'PRINT POS("A");POS("A");POS("A")'
        error: none
        recorded:
          rev3:
            error: {name: FORMULA TOO COMPLEX, line: 65535}
            output: " 0  3 \n?FORMULA TOO COMPLEX  ERROR"

  - id: c64-erratum-if-string-variable
    says: IF on a string variable should test that string, but tests the number that was computed last.
    erratum: if-string-variable
    steps:
      - enter: 'A$="X":B=0:IF A$ THEN PRINT 1'
        output: [' 1 ']
        record: [output]
        recorded:
          rev3: {output: ''}
      - enter: 'A$="":B=1:IF A$ THEN PRINT 2'
        output: "\nREADY.\n"
        recorded:
          rev3: {output: [' 2 '], variables: {A$: '', B: '1'}}

  - id: c64-erratum-chained-string-relation
    says: A comparison of strings is a number, but is taken for a string if another relation follows.
    erratum: chained-string-relation
    steps:
      - enter: 'PRINT ("A"="A")=-1'
        output: ['-1 ']
      - enter: 'PRINT "A"="A"=-1'
        error: none
        recorded:
          rev3: {error: {name: TYPE MISMATCH, line: 65535}, output: "\n?TYPE MISMATCH  ERROR"}

  - id: c64-erratum-type-check-missed
    says: A string in these places should be a TYPE MISMATCH, but is taken for a number.
    erratum: type-check-missed
    steps:
      - enter: 'PRINT 1+"A"="A"'
        error: TYPE MISMATCH
        recorded:
          rev3: {error: none, output: [' 0 ']}
      - enter: 'PRINT PEEK("A")'
        error: TYPE MISMATCH
        recorded:
          rev3: {error: none, output: [' 47 ']}

  - id: c64-erratum-fn-keeps-argument
    says: An error in a function should leave the parameter's variable as it was, but leaves the argument there.
    erratum: fn-keeps-argument
    program: |
      10 DEF FN A(X)=1/X
      20 X=5:PRINT FN A(0)
    steps:
      - enter: RUN
        error: {name: DIVISION BY ZERO, line: 20}
        variables: {X: 5}
        recorded:
          rev3: {output: "\n?DIVISION BY ZERO  ERROR IN 20", variables: {X: '0'}}

  - id: c64-erratum-refused-answer-stored
    says: An answer that INPUT refuses should change nothing, but its number is stored.
    erratum: refused-answer-stored
    program: |
      10 INPUT A
    steps:
      - enter: [RUN, '12X', '']
        variables: {A: 0}
        recorded:
          rev3: {output: "? ?REDO FROM START\n? ", variables: {A: '12'}}

  - id: c64-erratum-redo-repeats-if
    says: REDO FROM START should ask again, but repeats the IF as well, which is false by then.
    erratum: redo-repeats-if
    program: |
      10 IF N=0 THEN INPUT N,M
      20 PRINT N;M
    steps:
      - enter: [RUN, '1,X']
        status: waiting
        recorded:
          rev3:
            status: prompt
            output: ['? ?REDO FROM START', ' 1  0 ']
            variables: {M: '0', N: '1'}

  - id: c64-erratum-answer-overflows
    says: Too large an answer should be asked for again, but ends the program.
    erratum: answer-overflows
    program: |
      10 INPUT A
    steps:
      - enter: [RUN, '1E99']
        status: waiting
        recorded:
          rev3:
            status: prompt
            error: {name: OVERFLOW, line: 10}
            output: "? \n?OVERFLOW  ERROR IN 10"
            variables: {A: '0'}

  - id: c64-erratum-get-loses-line
    says: The error of a GET should name its line, but does not.
    erratum: get-loses-line
    program: |
      10 POKE 631,65:POKE 198,1:GET A
    steps:
      - enter: RUN
        error: {name: SYNTAX, line: 10}
        recorded:
          rev3:
            error: {name: SYNTAX, line: 65535}
            output: "\n?SYNTAX  ERROR"
            variables: {A: '0'}

  - id: c64-erratum-failed-read-rewinds
    says: The items that a READ has taken should stay taken when a later one fails, but are read again.
    erratum: failed-read-rewinds
    program: |
      10 DATA 1,2,X
      20 READ A,B,C
    steps:
      - enter: RUN
        error: {name: SYNTAX, line: 10}
        variables: {A: 1, B: 2}
        recorded:
          rev3: {output: "\n?SYNTAX  ERROR IN 10"}
      - enter: 'READ D$'
        variables: {D$: 'X'}
        recorded:
          rev3: {variables: {A: '1', B: '2', C: '0', D$: '1'}}

  - id: c64-erratum-slip-forbids-cont
    says: A mistyped command should not harm the stopped program, but forbids CONT.
    erratum: slip-forbids-cont
    program: |
      10 STOP
    steps:
      - enter: [RUN, PRNT]
        error: SYNTAX
        recorded:
          rev3: {output: "\nBREAK IN 10\nREADY.\n\n?SYNTAX  ERROR"}
      - enter: CONT
        error: none
        recorded:
          rev3:
            error: {name: 'CAN''T CONTINUE', line: 65535}
            output: "\n?CAN'T CONTINUE  ERROR"
            variables: {PR: '0'}

  - id: c64-erratum-list-zero-lists-all
    says: LIST 0 should show line 0, but shows all.
    erratum: list-zero-lists-all
    program: |
      0 A
      20 B
    steps:
      - enter: LIST 0
        output: "\n0 A\n"
        recorded:
          rev3: {output: "\n0 A\n20 B"}

  - id: c64-erratum-rem-lists-keywords
    says: Shifted letters in a remark should be listed as they are, but come out as keywords.
    erratum: rem-lists-keywords
    steps:
      - enter: ['10 REM {sh a}{sh m}', LIST]
        output: "\n10 REM ♠╲"
        recorded:
          rev3: {output: "\n10 REM ATNFOR"}

  - id: c64-erratum-shifted-last-letter
    says: GOTO with its last letter shifted should be GOTO, but becomes MID$ and a T.
    erratum: shifted-last-letter
    steps:
      - enter: ['10 GOT{sh o}', LIST]
        output: "\n10 GOTO"
        recorded:
          rev3: {output: "\n10 MID$T"}

  - id: c64-erratum-clock-unchecked
    says: TI$ should refuse what is no time of day, but takes letters and 99 hours.
    erratum: clock-unchecked
    board: counted
    steps:
      - enter: 'TI$="00000Z":PRINT TI$'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {error: none, output: ['000042']}
      - enter: 'TI$="990000":PRINT TI$'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {error: none, output: ['211939']}

  - id: c64-erratum-clr-keeps-selected-file
    says: CLR should undo all of CMD, but leaves the file's number at 19, so that INPUT shows no question mark.
    erratum: clr-keeps-selected-file
    steps:
      - enter: ['OPEN 1,3:CMD 1', 'CLR:A=PEEK(19)']
        variables: {A: 0}
        recorded:
          rev3: {output: ['', '', READY., '', READY.], variables: {A: '1'}}

  - id: c64-erratum-failed-open-stays
    says: An OPEN that fails should leave its number free, but keeps it.
    erratum: failed-open-stays
    steps:
      - enter: 'OPEN 1,9,2,"A"'
        error: DEVICE NOT PRESENT
        recorded:
          rev3: {output: "\n?DEVICE NOT PRESENT  ERROR"}
      - enter: 'OPEN 1,3'
        error: none
        recorded:
          rev3: {error: {name: FILE OPEN, line: 65535}, output: "\n?FILE OPEN  ERROR"}

  - id: c64-erratum-open-zero-message
    says: The file number 0 should be an ILLEGAL QUANTITY, but the message is NOT INPUT FILE.
    erratum: open-zero-message
    steps:
      - enter: 'OPEN 0,3'
        error: ILLEGAL QUANTITY
        recorded:
          rev3: {error: {name: NOT INPUT FILE, line: 65535}, output: "\n?NOT INPUT FILE  ERROR"}

  - id: c64-erratum-input-reads-prompt-moved
    says: INPUT should read only the answer, but takes its prompt too once the cursor has been down and up.
    erratum: input-reads-prompt
    program: |
      10 INPUT "N";A$
    steps:
      - enter: [RUN, 'X{down}{up}']
        variables: {A$: 'X'}
        recorded:
          rev3: {output: 'N? ', variables: {A$: 'N? X'}}

  - id: c64-erratum-input-reads-prompt-full
    says: An answer that fills the line should be read alone, but comes with the prompt too.
    erratum: input-reads-prompt
    program: |
      10 INPUT "N";A$:L=LEN(A$):A$=""
    steps:
      - enter: [RUN, '{77 x}{up}']
        variables: {L: 77}
        recorded:
          rev3: {output: 'N? ', variables: {A$: '', L: '80'}}

  - id: c64-erratum-quote-mode-shows-step
    says: A gap should follow a number, but after a quote it is a reversed bracket.
    erratum: quote-mode-shows-step
    steps:
      - enter: 'PRINT "{clr}"CHR$(34);1;2'
        screen: {1: '" 1  2'}
        recorded:
          rev3: {output: ['{clr}" 1  2 '], screen: {1: '" 1] 2]'}, picture: ba5ad1fa47ba61e5}
