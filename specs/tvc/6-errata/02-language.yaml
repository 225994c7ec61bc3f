machine: tvc
title: 'Errata: the language'
section: Errata
intro: |
  Faults of the interpreter. Each scenario states what should happen, beside what the ROM does.
alike: {2.1: 2.2}
scenarios:
  - id: erratum-store-into-def
    erratum: store-into-def
    says: >-
      READ or FOR on the name of a DEF should be refused, but writes over the next symbol, and the
      older names and built-in functions vanish.
    roms: [1.2, 2.2]
    program: |
      10 DEF F(X)=X:A=7:READ F:PRINT PI:DATA 5
    steps:
      - enter: RUN
        error: {number: 1, line: 10}
        recorded:
          1.2: {error: none, output: [' 0 '], variables: {A: '7', PI: '0'}}
          2.2: {error: none, output: [' 0 '], variables: {A: '7', PI: '0'}}

  - id: erratum-store-into-function
    erratum: store-into-function
    says: >-
      FOR, READ and INPUT should hide a built-in name as LET does, but their value is lost, so this
      loop never ends.
    steps:
      - enter: FOR PI=1 TO 2:NEXT
        seconds: 0.3
        status: prompt
        recorded:
          2.2: {status: running}

  - id: erratum-read-into-function
    erratum: store-into-function
    says: READ PI should store its item or be refused, but drops it silently.
    roms: [1.2, 2.2]
    program: |
      10 DATA 5
    steps:
      - enter: READ PI:PRINT PI
        output: [' 5 ']
        recorded:
          1.2: {output: [' 3.141592654 ']}
          2.2: {output: [' 3.141592654 ']}

  - id: erratum-delete-reads-moved-text
    erratum: delete-reads-moved-text
    says: >-
      A program that deletes its own line should still delete the other ranges, but reads them from
      the text that has moved there.
    roms: [1.2, 2.2]
    program: |
      10 DELETE 10,20
      20 PRINT 3
      30 REM
    steps:
      - enter: RUN
        error: none
        stored: 05 1e00 fc ff 00
        recorded:
          1.2:
            error: {number: 1, line: 20}
            output: ['', '*** Not understood.', '20 PRINT 3']
            stored: '07 14 00 dd 20 33 ff 05 1e 00 fc ff 00'
          2.2:
            error: {number: 1, line: 20}
            output: ['', '*** Not understood.', '20 PRINT 3']
            stored: '07 14 00 dd 20 33 ff 05 1e 00 fc ff 00'

  - id: erratum-hidden-data
    erratum: hidden-data
    says: READ should find every DATA, but misses one after a leading or doubled colon.
    roms: [1.2, 2.2]
    program: |
      10 :DATA 1
    steps:
      - enter: READ A
        error: none
        variables: {A: '1'}
        recorded:
          1.2:
            error: {number: 7, line: 0}
            output: ['', '*** No DATA.', READ A]
            variables: {A: '0'}
          2.2:
            error: {number: 7, line: 0}
            output: ['', '*** No DATA.', READ A]
            variables: {A: '0'}

  - id: erratum-failed-read-skips-line
    erratum: failed-read-skips-line
    says: >-
      An item that READ refuses should stay the next one, but if it is the first of a later line,
      that whole line is skipped.
    roms: [1.2, 2.2]
    program: |
      10 DATA 1
      20 DATA X,Y
      30 DATA Z
    steps:
      - enter: READ A,B
        error: 12
        recorded:
          1.2: {output: ['', '*** Cannot READ.', 'READ A,B']}
          2.2: {output: ['', '*** Cannot READ.', 'READ A,B']}
      - enter: READ A$:PRINT A$
        output: [X]
        recorded:
          1.2: {output: [Z], variables: {A: '1', A$: Z, B: '0'}}
          2.2: {output: [Z], variables: {A: '1', A$: Z, B: '0'}}

  - id: erratum-missed-else
    erratum: missed-else
    says: A false IF should find the ELSE after an empty THEN, but does so only after two colons.
    roms: [1.2, 2.2]
    steps:
      - enter: IF 0 THEN :ELSE PRINT 2
        output: [' 2 ']
        recorded:
          1.2: {output: ''}
          2.2: {output: ''}
      - enter: IF 0 THEN ::ELSE PRINT 2
        output: [' 2 ']

  - id: erratum-next-forgets-if
    erratum: next-forgets-if
    says: >-
      ELSE should be skipped on every pass of a loop that began after THEN, but on the second it is
      not understood.
    roms: [1.2, 2.2]
    program: |
      10 IF 1 THEN FOR I=1 TO 2:PRINT I:ELSE PRINT "e"
      20 NEXT
    steps:
      - enter: RUN
        output: [' 1 ', ' 2 ']
        recorded:
          1.2:
            error: {number: 1, line: 10}
            output:
              - ' 1 '
              - ' 2 '
              - ''
              - '*** Not understood.'
              - '10 IF 1 THEN FOR I=1 TO 2:PRINT I:ELSE PRINT "e"'
            variables: {I: '2'}
          2.2:
            error: {number: 1, line: 10}
            output:
              - ' 1 '
              - ' 2 '
              - ''
              - '*** Not understood.'
              - '10 IF 1 THEN FOR I=1 TO 2:PRINT I:ELSE PRINT "e"'
            variables: {I: '2'}

  - id: erratum-signed-varptr
    erratum: signed-varptr
    says: PEEK should accept what VARPTR gives, but from 32768 up that is negative; add 65536 to it.
    roms: [1.2, 2.2]
    steps:
      - enter: DIM B(5000),C(1):PRINT PEEK(VARPTR(C(0)))
        output: [' 0 ']
        recorded:
          1.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'DIM B(5000),C(1):PRINT PEEK(VARPTR(C(0)))']
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'DIM B(5000),C(1):PRINT PEEK(VARPTR(C(0)))']
      - enter: PRINT VARPTR(C(0))
        output: [' 36662 ']
        recorded:
          1.2: {output: ['-28874 ']}
          2.2: {output: ['-28874 ']}

  - id: erratum-name-created-twice
    erratum: name-created-twice
    says: >-
      A syntax error should leave the variables alone, but a name followed by one of `" % ' ~ { | }`
      or a back quote is created anew and hides the old one.
    roms: [1.2, 2.2]
    steps:
      - enter: [A=5, PRINT A%]
        error: 1
        recorded:
          1.2: {output: [ok, '', '*** Not understood.', 'PRINT A%']}
          2.2: {output: [ok, '', '*** Not understood.', 'PRINT A%']}
      - enter: PRINT A
        output: [' 5 ']
        recorded:
          1.2: {output: [' 0 '], variables: {A: '0'}}
          2.2: {output: [' 0 '], variables: {A: '0'}}

  - id: erratum-stray-literal
    erratum: stray-literal
    says: A stray literal should only be an error, but first takes the place of the value before it.
    roms: [1.2, 2.2]
    steps:
      - enter: [A=1, A=1 2]
        error: 1
        recorded:
          1.2: {output: [ok, '', '*** Not understood.', 'A=1 2']}
          2.2: {output: [ok, '', '*** Not understood.', 'A=1 2']}
      - enter: PRINT A
        output: [' 1 ']
        recorded:
          1.2: {output: [' 2 '], variables: {A: '2'}}
          2.2: {output: [' 2 '], variables: {A: '2'}}

  - id: erratum-leaked-literal
    erratum: leaked-literal
    says: >-
      A literal that is ignored after END should cost nothing, but stays on the stack until the
      variables are cleared.
    roms: [1.2, 2.2]
    steps:
      - enter: ['F=0:F=FREE', END 5, 'F=-FREE+F:PRINT F']
        output: [ok, ok, ' 0 ']
        recorded:
          1.2: {output: [ok, ok, ' 9 '], variables: {F: '9'}}
          2.2: {output: [ok, ok, ' 9 '], variables: {F: '9'}}

  - id: erratum-parameter-stays
    erratum: parameter-stays
    says: >-
      After an error in a user function its parameter should vanish, but it goes on hiding the
      variable of that name.
    roms: [1.2, 2.2]
    program: |
      10 DEF F(X)=1/X
      20 X=5:PRINT F(0)
    steps:
      - enter: RUN
        error: {number: 11, line: 10}
        recorded:
          1.2: {output: ['', '*** Cannot divide by 0.', '10 DEF F(X)=1/X']}
          2.2: {output: ['', '*** Cannot divide by 0.', '10 DEF F(X)=1/X']}
      - enter: PRINT X
        output: [' 5 ']
        recorded:
          1.2: {output: [' 0 '], variables: {X: '0'}}
          2.2: {output: [' 0 '], variables: {X: '0'}}

  - id: erratum-continue-after-def
    erratum: continue-after-def
    says: >-
      After an error in a user function, CONTINUE should finish the calling line and go on to the
      next, but goes to the line after the DEF.
    program: |
      10 DEF F(X)=X/B
      20 N=N+1:PRINT "20":IF N>1 THEN END
      30 PRINT F(1)
      40 PRINT "40"
    steps:
      - enter: RUN
        error: {number: 11, line: 10}
        recorded:
          2.2: {output: ['20', '', '*** Cannot divide by 0.', '10 DEF F(X)=X/B']}
      - enter: [B=1, CONTINUE]
        output: [ok, ' 1 ', '40']
        recorded:
          2.2: {output: [ok, ' 1 ', '20'], variables: {B: '1', N: '2', X: '1'}}

  - id: erratum-prompt-overwritten
    erratum: prompt-overwritten
    says: >-
      The clauses of INPUT should work in either order, but a device number after PROMPT overwrites
      the prompt's last nine characters.
    roms: [1.2, 2.2]
    steps:
      - enter: INPUT PROMPT "abcdefghijklmnop",#2:A
        output: abcdefghijklmnop
        recorded:
          1.2:
            status: waiting
            output: "abcdefg\x09\x00\x00\x00\x00\x00 \x00@"
            variables: {A: '0'}
          2.2:
            status: waiting
            output: "abcdefg\x09\x00\x00\x00\x00\x00 \x00@"
            variables: {A: '0'}

  - id: erratum-slice-index-wraps
    erratum: slice-index-wraps
    says: >-
      A slice that ends at a negative position should be empty, but a position below -256 counts as
      255.
    roms: [1.2, 2.2]
    steps:
      - enter: A$="ABCDE":PRINT "[";A$(2:-257);"]"
        output: ['[]']
        recorded:
          1.2: {output: ['[BCDE]'], variables: {A$: ABCDE}}
          2.2: {output: ['[BCDE]'], variables: {A$: ABCDE}}

  - id: erratum-name-closes-parenthesis
    erratum: name-closes-parenthesis
    says: >-
      A name where a closing parenthesis belongs should be an error, but is accepted and replaces
      the value.
    roms: [1.2, 2.2]
    steps:
      - enter: B=7:PRINT (1 B
        error: 1
        recorded:
          1.2: {error: none, output: [' 7 '], variables: {B: '7'}}
          2.2: {error: none, output: [' 7 '], variables: {B: '7'}}

  - id: erratum-name-contains-rem
    erratum: name-contains-rem
    says: >-
      By the manuals a name may contain any keyword, but after REM or DATA the rest of the statement
      is not tokenized.
    claims: [name-contains-keyword]
    roms: [1.2, 2.2]
    steps:
      - enter: PREMIUM=1
        error: none
        recorded:
          1.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PREMIUM=1']}
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PREMIUM=1']}
      - enter: XDATA=1
        error: none
        recorded:
          1.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'XDATA=1']
            variables: {PREMIUM: '0', XDATA: '0'}
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'XDATA=1']
            variables: {PREMIUM: '0', XDATA: '0'}

  - id: erratum-break-loses-stack
    erratum: break-loses-stack
    says: >-
      CTRL+ESC at the very first prompt should do no harm, but loses the BASIC stack, and the next
      line is No memory.
    roms: [1.2, 2.1, 2.2]
    faulty: [2.1, 2.2]
    steps:
      - press: '<break>'
        recorded:
          1.2: {error: {number: 245, line: 0}, output: ['', STOP]}
          2.1: {error: {number: 245, line: 0}, output: ['', STOP]}
          2.2: {error: {number: 245, line: 0}, output: ['', STOP]}
      - enter: PRINT 1
        output: [' 1 ']
        recorded:
          2.1:
            output:
              - "\x03\x00\uE0D3\x02\uE0F1\uE0E9\uE0F5\x00\x00\x00p\x00\x00\x00\x00\uE0E1~\uE0B7\uE0E5\x00\x00\x00\x00\uE0C8\uE0E1\uE0C3\uE0D5\uE0F9\uE0C3\x00\x00\uE0C3\uE0DA\uE0F72\x1F\x00\uE0F7!\uE0C9\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00"
          2.2:
            output:
              - "\x03\x00\uE0D3\x02\uE0F1\uE0E9A\x00\x00\x00p\x00\x00\x00\x00\uE0E1~\uE0B7\uE0E5\x00\x00\x00\x00\uE0C8\uE0E1\uE0C3\uE0D6\uE0F9\uE0C3\x00\x00\uE0C3\uE0DB\uE0F72\x1F\x00\uE0F7!\uE0C9\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00"

  - id: erratum-fkey-overrun
    erratum: fkey-overrun
    says: >-
      A string too long for the 100 bytes of the function keys should be error 228, but one of 246
      characters or more is written past their end.
    claims: [fkey-space]
    steps:
      - enter: FKEY 1,STRING$(250,65)
        error: 228
        recorded:
          2.2: {error: none}

  - id: erratum-ok-reads-last-device
    erratum: ok-reads-last-device
    says: >-
      After OK the next command should come from the editor, but is read from the device that was
      last named.
    roms: [1.2, 2.2]
    steps:
      - enter: LPRINT "A":OK
        error: none
        recorded:
          1.2:
            error: {number: 254, line: 0}
            output: ['', '*** System error 254.', 'LPRINT "A":OK']
            printer: [A]
          2.2:
            error: {number: 254, line: 0}
            output: ['', '*** System error 254.', 'LPRINT "A":OK']
            printer: [A]

  - id: erratum-device-7-takes-memory
    erratum: device-7-takes-memory
    says: >-
      Output to device 7 should be refused, but each character calls the kernel's routine that
      reserves memory, and HI_MEM falls.
    roms: [1.2, 2.2]
    steps:
      - enter: 'PRINT #7:"A"'
        error: 254
        recorded:
          1.2: {error: none}
          2.2: {error: none}
      - enter: PRINT PEEK(2842)
        output: [' 191 ']
        recorded:
          1.2: {output: [' 190 ']}
          2.2: {output: [' 190 ']}

  - id: erratum-no-memory-is-not-trapped
    erratum: no-memory-is-not-trapped
    says: >-
      By the manuals any error in a program goes to the handler, but No memory removes the trap
      first.
    claims: [trap-goto]
    program: |
      10 ON EXCEPTION GOTO 100
      20 DIM A(8000)
      100 PRINT "TRAPPED"
    steps:
      - enter: RUN
        output: [TRAPPED]
        recorded:
          2.2: {error: {number: 6, line: 20}, output: ['', '*** No memory.', '20 DIM A(8000)']}

  - id: erratum-exception-zero
    erratum: exception-zero
    says: >-
      By the Hungarian manual EXCEPTION takes 0 too, and ERRNUM then gives that number, but
      EXCEPTION 0 does nothing.
    note: The same manual's table of errors has 0 for the absence of an error.
    claims: [exception-raises]
    steps:
      - enter: EXCEPTION 5
        error: 5
        recorded:
          2.2: {output: ['', '*** Bad subscript.', EXCEPTION 5]}
      - enter: [EXCEPTION 0, PRINT ERRNUM]
        output: [ok, ' 0 ']
        recorded:
          2.2: {output: [ok, ' 5 ']}

  - id: erratum-exception-command-is-trapped
    erratum: exception-command-is-trapped
    says: >-
      By the Hungarian manual BASIC itself reports an EXCEPTION typed as a command, but one that
      names a line goes to the handler.
    claims: [exception-as-command]
    program: |
      10 REM
      100 PRINT "TRAPPED"
    steps:
      - enter: [ON EXCEPTION GOTO 100, 'EXCEPTION 4,10']
        output: [ok, '', '*** Bad argument.', 10 REM]
        recorded:
          2.2: {error: {number: 4, line: 10}, output: [ok, TRAPPED]}

  - id: erratum-end-cancels-continue
    erratum: end-cancels-continue
    says: By the manuals only a change to the program prevents CONTINUE, but END does too.
    claims: [continue-after-edit]
    roms: [1.2, 2.2]
    program: |
      10 STOP:PRINT "ON"
    steps:
      - enter: [RUN, END]
        recorded:
          1.2: {error: {number: 245, line: 10}, output: ['', 'STOP at line 10 ', ok, ok]}
          2.2: {error: {number: 245, line: 10}, output: ['', 'STOP at line 10 ', ok, ok]}
      - enter: CONTINUE
        output: [ON]
        recorded:
          1.2: {error: {number: 10, line: 0}, output: ['', '*** Cannot CONTINUE.', CONTINUE]}
          2.2: {error: {number: 10, line: 0}, output: ['', '*** Cannot CONTINUE.', CONTINUE]}
