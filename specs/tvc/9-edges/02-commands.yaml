machine: tvc
title: 'Edges: commands and typed lines'
section: Edges
alike: {2.1: 2.2}
scenarios:
  - id: continue-ends-like-a-statement
    says: CONTINUE takes a line or nothing; what follows a colon or a remark is ignored.
    sweep: true
    program: |
      10 STOP:PRINT "a":GOTO 10
      20 PRINT "b":GOTO 10
    steps:
      - enter: 'RUN'
        recorded:
          2.2: {error: {number: 245, line: 10}, output: ['', 'STOP at line 10 ']}
      - enter: 'CONTINUE:PRINT "never"'
        recorded:
          2.2: {error: {number: 245, line: 10}, output: [a, '', 'STOP at line 10 ']}
      - enter: 'CONTINUE !remark'
        recorded:
          2.2: {error: {number: 245, line: 10}, output: [a, '', 'STOP at line 10 ']}
      - enter: 'CONTINUE REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', CONTINUE REM]}
      - enter: 'CONTINUE DATA'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', CONTINUE DATA]}
      - enter: 'CONTINUE A'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', CONTINUE A]}
      - enter: 'CONTINUE 15'
        recorded:
          2.2: {error: {number: 2, line: 0}, output: ['', '*** Line missing.', CONTINUE 15]}
      - enter: 'CONTINUE 20'
        recorded:
          2.2: {error: {number: 245, line: 10}, output: [b, '', 'STOP at line 10 ']}
      - enter: 'CONTINUE'
        recorded:
          2.2:
            error: {number: 245, line: 10}
            output: [a, '', 'STOP at line 10 ']
            variables: {A: '0'}

  - id: continue-at-page-boundary
    says: CONTINUE finds a line whose address is a multiple of 256, or has two equal bytes.
    program: |
      10 STOP:PRINT "on"
    steps:
      - enter: ['LOMEM 8192', 'RUN', 'CONTINUE']
        recorded:
          2.2: {error: {number: 245, line: 10}, output: [ok, '', 'STOP at line 10 ', ok, 'on']}
      - enter: ['LOMEM 8224', 'RUN', 'CONTINUE']
        recorded:
          2.2: {error: {number: 245, line: 10}, output: [ok, '', 'STOP at line 10 ', ok, 'on']}
      - enter: 'CONTINUE'
        recorded:
          2.2: {error: {number: 10, line: 0}, output: ['', '*** Cannot CONTINUE.', CONTINUE]}

  - id: continue-restores-the-if
    says: After CONTINUE, an ELSE is passed only if the stopped line had run its IF.
    program: |
      10 IF 1 THEN STOP:PRINT "a":ELSE PRINT "b"
      20 STOP:PRINT "c":ELSE PRINT "d"
    steps:
      - enter: 'RUN'
        recorded:
          2.2: {error: {number: 245, line: 10}, output: ['', 'STOP at line 10 ']}
      - enter: 'CONTINUE'
        recorded:
          2.2: {error: {number: 245, line: 20}, output: [a, '', 'STOP at line 20 ']}
      - enter: 'IF 1 THEN CONTINUE'
        recorded:
          2.2:
            error: {number: 1, line: 20}
            output: [c, '', '*** Not understood.', '20 STOP:PRINT "c":ELSE PRINT "d"']

  - id: continue-restores-the-stack
    says: CONTINUE drops the frames made since the error, even if the statement fails again.
    program: |
      10 FOR I=1 TO 2:PRINT 1/0
    steps:
      - enter: ['RUN', 'PRINT FREE']
        recorded:
          2.2:
            error: {number: 11, line: 10}
            output: ['', '*** Cannot divide by 0.', '10 FOR I=1 TO 2:PRINT 1/0', ' 42082 ']
      - enter: ['FOR K=1 TO 2:CONTINUE', 'PRINT FREE']
        recorded:
          2.2:
            error: {number: 11, line: 10}
            output: ['', '*** Cannot divide by 0.', '10 FOR I=1 TO 2:PRINT 1/0', ' 42071 ']
            variables: {I: '1', K: '1'}

  - id: break-at-the-prompt-is-no-error-of-the-program
    says: A break at the prompt names no line, and neither makes nor moves the place to continue.
    program: |
      10 END
      20 STOP:PRINT "on":END
    steps:
      - enter: 'RUN'
      - press: <break>
        recorded:
          2.2: {error: {number: 245, line: 0}, output: ['', STOP]}
      - enter: 'CONTINUE'
        recorded:
          2.2: {error: {number: 10, line: 0}, output: ['', '*** Cannot CONTINUE.', CONTINUE]}
      - enter: 'RUN 20'
        recorded:
          2.2: {error: {number: 245, line: 20}, output: ['', 'STOP at line 20 ']}
      - press: <break>
        recorded:
          2.2: {error: {number: 245, line: 0}, output: ['', STOP]}
      - enter: 'CONTINUE'
        recorded:
          2.2: {output: ['on']}

  - id: trap-lines-round-256
    says: ON EXCEPTION GOTO takes any line that exists, and 0.
    program: |
      256 PRINT "a":END
      257 PRINT "b":END
      512 PRINT 1/0
    steps:
      - enter: 'ON EXCEPTION GOTO 256:GOTO 512'
        recorded:
          2.2: {error: {number: 11, line: 512}, output: [a]}
      - enter: 'ON EXCEPTION GOTO 257:GOTO 512'
        recorded:
          2.2: {error: {number: 11, line: 512}, output: [b]}
      - enter: 'ON EXCEPTION GOTO 768'
        recorded:
          2.2:
            error: {number: 2, line: 0}
            output: ['', '*** Line missing.', ON EXCEPTION GOTO 768]
      - enter: 'ON EXCEPTION GOTO 771'
        recorded:
          2.2:
            error: {number: 2, line: 0}
            output: ['', '*** Line missing.', ON EXCEPTION GOTO 771]
      - enter: 'ON EXCEPTION GOTO A'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', ON EXCEPTION GOTO A]
      - enter: 'ON EXCEPTION GOSUB 256'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', ON EXCEPTION GOSUB 256]
      - enter: 'ON EXCEPTION GOTO 256:ON EXCEPTION GOTO 0:GOTO 512'
        recorded:
          2.2:
            error: {number: 11, line: 512}
            output: ['', '*** Cannot divide by 0.', '512 PRINT 1/0']
            variables: {A: '0'}

  - id: new-at-the-next-prompt
    says: A byte other than 0 at 1703h makes the next prompt do a NEW, once.
    program: |
      10 POKE 5891,1:PRINT FREE
    steps:
      - enter: 'RUN'
        recorded:
          2.2: {output: [' 42136 ']}
      - enter: 'LIST:PRINT FREE;PEEK(5891)'
        recorded:
          2.2: {output: [' 42155  0 ']}
      - enter: ['10 REM', 'PRINT', 'LIST']
        recorded:
          2.2: {output: ['', ok, '  10 REM']}

  - id: logo-after-a-restart
    says: A new start of BASIC draws the same logo as the cold start.
    steps:
      - enter: 'POKE 3763,0:X=USR(1835)'
        status: waiting
        record: [picture]
        recorded:
          2.2: {picture: '104a988df020ac0a', colours: {border: 1, mode: 4, palette: 1 68 84 81}}

  - id: end-forgets-trap-and-stop
    says: END forgets the trap, the suspended trap and the place to continue.
    program: |
      10 ON EXCEPTION GOTO 50:END
      20 PRINT 1/0
      30 ON EXCEPTION GOTO 60:PRINT 1/0
      50 PRINT "trapped":END
      60 PRINT "handler":END
    steps:
      - enter: ['RUN', 'GOTO 20']
        recorded:
          2.2:
            error: {number: 11, line: 20}
            output: [ok, '', '*** Cannot divide by 0.', '20 PRINT 1/0']
      - enter: ['RUN 30', 'CONTINUE']
        recorded:
          2.2:
            error: {number: 10, line: 0}
            output: [handler, ok, '', '*** Cannot CONTINUE.', CONTINUE]
      - enter: 'GOTO 20'
        recorded:
          2.2:
            error: {number: 11, line: 20}
            output: ['', '*** Cannot divide by 0.', '20 PRINT 1/0']
      - enter: 'CONTINUE'
        recorded:
          2.2:
            error: {number: 11, line: 20}
            output: ['', '*** Cannot divide by 0.', '20 PRINT 1/0']
      - enter: ['RUN 30', 'ON EXCEPTION GOTO 50:GOTO 20']
        recorded:
          2.2: {error: {number: 11, line: 20}, output: [handler, ok, trapped]}

  - id: editing-forgets-the-trap
    says: Storing a line forgets the trap, and that a handler was running.
    program: |
      10 ON EXCEPTION GOTO 50:PRINT 1/0
      20 PRINT 1/0:PRINT "on"
      50 PRINT "trapped":STOP
    steps:
      - enter: 'RUN'
        recorded:
          2.2: {error: {number: 245, line: 50}, output: [trapped, '', 'STOP at line 50 ']}
      - enter: ['60 REM', 'GOTO 20']
        recorded:
          2.2:
            error: {number: 11, line: 20}
            output: ['', '*** Cannot divide by 0.', '20 PRINT 1/0:PRINT "on"']
      - enter: 'CONTINUE'
        recorded:
          2.2:
            error: {number: 11, line: 20}
            output: ['', '*** Cannot divide by 0.', '20 PRINT 1/0:PRINT "on"']
      - enter: ['ON EXCEPTION GOTO 50', '70 REM', 'GOTO 20']
        recorded:
          2.2:
            error: {number: 11, line: 20}
            output: [ok, '', '*** Cannot divide by 0.', '20 PRINT 1/0:PRINT "on"']

  - id: list-ends-like-a-statement
    says: LIST and DELETE may be followed by a colon or a remark, but not by another keyword.
    sweep: true
    program: |
      1 REM a
      256 REM b
      9999 REM c
    steps:
      - enter: 'LIST REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', LIST REM]}
      - enter: 'LIST DATA'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', LIST DATA]}
      - enter: 'LIST !remark'
        recorded:
          2.2: {output: ['   1 REM a', ' 256 REM b', '9999 REM c']}
      - enter: 'LIST 1 REM'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['   1 REM a', '', '*** Not understood.', LIST 1 REM]
      - enter: 'LIST 1,:PRINT "x"'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['   1 REM a', '', '*** Not understood.', 'LIST 1,:PRINT "x"']
      - enter: 'LIST 256-,1,-256'
        recorded:
          2.2: {output: [' 256 REM b', '9999 REM c', '   1 REM a', '   1 REM a', ' 256 REM b']}
      - enter: 'LIST #4:256'
        recorded:
          2.2: {printer: [' 256 REM b']}
      - enter: 'LIST #2:PRINT'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'LIST #2:PRINT']}
      - enter: 'LLIST #2:1'
        recorded:
          2.2: {output: ['   1 REM a']}
      - enter: 'LLIST #2'
        recorded:
          2.2: {output: ['   1 REM a', ' 256 REM b', '9999 REM c']}
      - enter: 'LIST #4'
        recorded:
          2.2: {printer: ['   1 REM a', ' 256 REM b', '9999 REM c']}
      - enter: ['DELETE REM', 'LIST']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output:
              - ''
              - '*** Not understood.'
              - DELETE REM
              - '   1 REM a'
              - ' 256 REM b'
              - '9999 REM c'
      - enter: ['DELETE 1 REM', 'LIST']
        recorded:
          2.2: {output: [ok, ' 256 REM b', '9999 REM c']}
      - enter: ['DELETE 257-9998,9999', 'LIST']
        recorded:
          2.2: {output: [ok, ' 256 REM b']}
      - enter: ['DELETE:PRINT "never"', 'LIST']
        recorded:
          2.2: {output: [ok, ok]}

  - id: list-reaches-any-line
    says: A range without an upper bound takes lines above 9999 too, as only a loaded program has them.
    program_bytes: 05 0100 fc ff 05 0f27 fc ff 05 ff7f fc ff 05 00f0 fc ff 05 feff fc ff 00
    steps:
      - enter: ['RUN', 'A=1:PRINT FREE']
        recorded:
          2.2: {output: [ok, ' 42119 ']}
      - enter: 'LLIST'
        recorded:
          2.2: {printer: ['   1 REM', '9999 REM', P767 REM, m440 REM, q534 REM]}
      - enter: 'LLIST 2-'
        recorded:
          2.2: {printer: ['9999 REM', P767 REM, m440 REM, q534 REM]}
      - enter: 'LLIST -'
        recorded:
          2.2: {printer: ['   1 REM', '9999 REM', P767 REM, m440 REM, q534 REM]}
      - enter: 'LLIST -32767'
        recorded:
          2.2: {printer: ['   1 REM', '9999 REM', P767 REM]}
      - enter: ['DELETE 9999-', 'LIST']
        recorded:
          2.2: {output: [ok, '   1 REM']}

  - id: list-erases-only-on-the-screen
    says: LIST sends the code that erases the rest of the row to the editor, and to no other device.
    program: |
      1 REM a
    steps:
      - enter: 'CLS:PRINT STRING$(30,"x"):PRINT AT 1,1:;:LIST'
        record: [screen]
        recorded:
          2.2:
            output: [xxxxxxxxxxxxxxxxxxxxxxxxxxxxxx, '   1 REM a']
            screen: {1: '   1 REM a', 2: ok, 3: ''}
      - enter: 'CLS:PRINT STRING$(30,"x"):PRINT AT 1,1:;:LLIST #2:'
        record: [screen]
        recorded:
          2.2:
            output: [xxxxxxxxxxxxxxxxxxxxxxxxxxxxxx, '   1 REM a']
            screen: {1: '   1 REM axxxxxxxxxxxxxxxxxxxx', 2: ok, 3: ''}
      - enter: 'LIST #4:'
        recorded:
          2.2: {printer: ['   1 REM a']}
      - enter: 'OPEN OUTPUT "L":LIST #5::CLOSE OUTPUT'
        recorded:
          2.2: {saved: [{name: L, text: ['   1 REM a']}]}

  - id: run-from-a-line
    says: RUN takes a line that exists, and ignores any other text.
    sweep: true
    program: |
      10 PRINT "ten";A
      256 PRINT "on";A
    steps:
      - enter: 'A=1:RUN 256'
        recorded:
          2.2: {output: ['on 0 ']}
      - enter: 'RUN 10.9'
        recorded:
          2.2: {output: ['ten 0 ', 'on 0 ']}
      - enter: 'RUN 11'
        recorded:
          2.2: {error: {number: 2, line: 0}, output: ['', '*** Line missing.', RUN 11]}
      - enter: 'RUN 0'
        recorded:
          2.2: {error: {number: 2, line: 0}, output: ['', '*** Line missing.', RUN 0]}
      - enter: 'RUN A'
        recorded:
          2.2: {output: ['ten 0 ', 'on 0 ']}
      - enter: 'RUN "X"'
        recorded:
          2.2: {output: ['ten 0 ', 'on 0 ']}
      - enter: 'RUN -1'
        recorded:
          2.2: {output: ['ten 0 ', 'on 0 ']}
      - enter: 'RUN 40000'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', RUN 40000]}
      - enter: ['A=1:RUN 20', 'PRINT A']
        recorded:
          2.2: {error: {number: 2, line: 0}, output: ['', '*** Line missing.', 'A=1:RUN 20', ' 1 ']}
      - enter: ['LOMEM 9000', 'RUN']
        recorded:
          2.2: {output: [ok, 'ten 0 ', 'on 0 ']}
      - enter: 'RUN 256:PRINT "never"'
        recorded:
          2.2: {output: ['on 0 '], variables: {A: '0'}}

  - id: run-closes-files
    says: RUN closes the files of the tape, which END and NEW leave open.
    tape: [{name: IN, text: [one, two]}]
    program: |
      10 PRINT #5:"b"
      20 INPUT #5:A$:PRINT A$
    steps:
      - enter: ['OPEN OUTPUT "A":PRINT #5:"a":END', 'GOTO 10']
        recorded:
          2.2:
            error: {number: 233, line: 20}
            output: [ok, '', '*** System error 233.', '20 INPUT #5:A$:PRINT A$']
      - enter: 'RUN'
        recorded:
          2.2:
            error: {number: 233, line: 10}
            output: ['', '*** System error 233.', '10 PRINT #5:"b"']
            saved: [{name: A, text: [a, b]}]
      - enter: 'OPEN "IN":GOTO 20'
        recorded:
          2.2: {output: [one]}
      - enter: 'RUN 20'
        recorded:
          2.2:
            error: {number: 233, line: 20}
            output: ['', '*** System error 233.', '20 INPUT #5:A$:PRINT A$']
            variables: {A$: ''}

  - id: trace-numbers
    says: TRACE prints numbers of any length without spaces, and none for a direct line.
    sweep: true
    program: |
      1 REM
      10 REM
      255 REM
      256 REM
      257 REM
      512 REM
      9999 PRINT
    steps:
      - enter: 'TRACE ON:RUN'
        recorded:
          2.2: {output: ['<1><10><255><256><257><512><9999>']}
      - enter: 'PRINT 1'
        recorded:
          2.2: {output: [' 1 ']}
      - enter: 'TRACE #4:ON:GOTO 256'
        recorded:
          2.2: {output: [''], printer: '<256><257><512><9999>'}
      - enter: 'TRACE ON REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', TRACE ON REM]}
      - enter: 'TRACE'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', TRACE]}
      - enter: 'TRACE 1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', TRACE 1]}
      - enter: 'TRACE OFF:RUN'
        recorded:
          2.2: {output: ['']}
      - enter: ['TRACE ON:NEW', '1 PRINT', 'RUN']
        recorded:
          2.2: {output: [ok, '']}

  - id: odd-line-numbers
    says: A number from 1 to below 10000 begins a program line; with any other the line is run.
    sweep: true
    steps:
      - enter: '.5 PRINT'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', '.5 PRINT']}
      - enter: '.99 PRINT'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', '.99 PRINT']}
      - enter: '0 PRINT'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', '0 PRINT']}
      - enter: '00'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', '00']}
      - enter: '0E1 PRINT'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', '0E1 PRINT']}
      - enter: '0E3'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', '0E3']}
      - enter: '1E4 PRINT'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', '1E4 PRINT']}
      - enter: '1E70 PRINT'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', '1E70 PRINT']}
      - enter: '1E63'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', '1E63']}
      - enter: '1E-62 PRINT'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', '1E-62 PRINT']}
      - enter: '1E-70 PRINT'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', '1E-70 PRINT']}
      - enter: '-1 PRINT'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', '-1 PRINT']}
      - enter: '+1 PRINT'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', '+1 PRINT']}
      - enter: '. PRINT'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', '. PRINT']}
      - enter: 'E1 PRINT'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', E1 PRINT]}
      - enter: 'LIST:PRINT FREE'
        recorded:
          2.2: {output: [' 42143 ']}
      - enter: ['1.9 REM a', '9999.9 REM b', '1E3 REM c', '.02E2   REM d', '256 REM e', 'LIST:PRINT FREE']
        recorded:
          2.2:
            output:
              - '   1 REM a'
              - '   2 REM d'
              - ' 256 REM e'
              - '1000 REM c'
              - '9999 REM b'
              - ' 42120 '

  - id: ignored-lines-leave-nothing
    says: Empty lines and those that begin with a star leave nothing on the stack, and give no prompt.
    steps:
      - enter: ['*', '', '*** x', '  ', 'PRINT FREE']
        recorded:
          2.2: {output: [' 42155 ']}
      - enter: '?1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', '?1']}
      - enter: ':PRINT 2'
        recorded:
          2.2: {output: [' 2 ']}
      - enter: '!x'
        recorded:
          2.2: {output: ''}

  - id: longest-typed-line
    says: A typed line is cut after 252 characters.
    steps:
      - enter: ['1 REMxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxy', 'PRINT FREE;PEEK(6639);PEEK(6637+PEEK(6639))']
        recorded:
          2.2: {output: [' 41904  251  121 ']}
      - enter: ['1 REMxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxy', 'PRINT FREE;PEEK(6639);PEEK(6637+PEEK(6639))']
        recorded:
          2.2: {output: [' 41903  252  121 ']}
      - enter: ['1 REMxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxy', 'PRINT FREE;PEEK(6639);PEEK(6637+PEEK(6639))']
        recorded:
          2.2: {output: [' 41903  252  120 ']}
      - enter: ['1 REMxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxy', 'PRINT FREE;PEEK(6639);PEEK(6637+PEEK(6639))']
        recorded:
          2.2: {output: [' 41903  252  120 ']}

  - id: only-direct-frames-are-dropped
    says: The frames that a direct line leaves go when it ends; those of the program stay.
    program: |
      10 FOR I=1 TO 2:STOP:NEXT:PRINT "out":END
      20 GOSUB 30:PRINT "back":END
      30 STOP
      40 REM
    steps:
      - enter: ['FOR K=1 TO 2:FOR L=1 TO 2', 'PRINT FREE']
        recorded:
          2.2: {output: [ok, ' 42077 ']}
      - enter: ['GOSUB 40', 'PRINT FREE']
        recorded:
          2.2: {output: [ok, ' 42077 ']}
      - enter: ['RUN', 'FOR K=1 TO 2:GOSUB 40', 'PRINT FREE', 'NEXT']
        recorded:
          2.2:
            error: {number: 245, line: 10}
            output: ['', 'STOP at line 10 ', ok, ok, ' 42034 ', ok, '', 'STOP at line 10 ']
      - enter: ['RUN 20', 'FOR K=1 TO 2', 'PRINT FREE', 'RETURN']
        recorded:
          2.2:
            error: {number: 245, line: 30}
            output: ['', 'STOP at line 30 ', ok, ok, ' 42082 ', ok, back]
      - enter: ['FOR K=1 TO 2:FOR L=1 TO 2', 'PRINT 1/0', 'PRINT FREE']
        recorded:
          2.2:
            error: {number: 11, line: 0}
            output: [ok, '', '*** Cannot divide by 0.', 'PRINT 1/0', ' 42077 ']
            variables: {K: '1', L: '1'}

  - id: direct-frames-are-dropped-before-an-error
    says: An error in the next line does not bring a dropped frame back.
    program: |
      10 PRINT FREE
    steps:
      - enter: ['FOR K=1 TO 2:K=1', '1E70', 'PRINT FREE']
        recorded:
          2.2: {error: {number: 13, line: 0}, output: [ok, '', '*** Overflow.', '1E70', ' 42134 ']}
      - enter: 'FOR K=1 TO 2:K=1'
      - press: <break>
        recorded:
          2.2: {error: {number: 245, line: 0}, output: ['', STOP]}
      - enter: 'PRINT FREE'
        recorded:
          2.2: {output: [' 42134 '], variables: {K: '1'}}

  - id: prompt-mends-invisible-ink
    says: The prompt and a report change an ink that equals the paper.
    steps:
      - enter: 'GRAPHICS 2:SET INK 0;PAPER 0'
        recorded:
          2.2: {colours: {border: 0, mode: 2, palette: 0 80 68 65}, memory: {INK: '01 00'}}
      - enter: 'GRAPHICS 2:SET INK 1;PAPER 1:STOP'
        recorded:
          2.2: {error: {number: 245, line: 0}, output: ['', STOP], memory: {INK: '02 01'}}
      - enter: 'GRAPHICS 4:SET INK 3;PAPER 3'
        recorded:
          2.2: {colours: {border: 0, mode: 4, palette: 0 80 68 65}, memory: {INK: '04 03'}}
      - enter: 'GRAPHICS 4:SET INK 2;PAPER 2:NEXT'
        recorded:
          2.2:
            error: {number: 8, line: 0}
            output: ['', '*** No FOR.', 'GRAPHICS 4:SET INK 2;PAPER 2:NEXT']
            memory: {INK: '03 02'}
      - enter: 'GRAPHICS 16:SET INK 0;PAPER 0'
        recorded:
          2.2: {colours: {border: 0, mode: 16, palette: 0 80 68 65}, memory: {INK: ff 00}}
      - enter: 'GRAPHICS 16:SET INK 5;PAPER 5:NEXT'
        recorded:
          2.2:
            error: {number: 8, line: 0}
            output: ['', '*** No FOR.', 'GRAPHICS 16:SET INK 5;PAPER 5:NEXT']
            memory: {INK: fa 05}
      - enter: 'GRAPHICS 16:SET INK 15;PAPER 15'
        recorded:
          2.2: {picture: eff0d520f4396749, memory: {INK: f0 0f}}

  - id: restart-clears-the-error
    says: A new start of BASIC clears ERRNUM, ERRLIN and BASFLG.
    program: |
      300 PRINT 1/0
    steps:
      - enter: 'RUN'
        recorded:
          2.2:
            error: {number: 11, line: 300}
            output: ['', '*** Cannot divide by 0.', '300 PRINT 1/0']
      - enter: 'POKE 3763,0:POKE 3766,7:X=USR(1835)'
      - enter: 'PRINT ERRNUM;ERRLIN;PEEK(3766)'
        recorded:
          2.2: {output: [' 0  0  0 ']}
      - enter: ['10 REM', 'LIST']
        recorded:
          2.2: {output: ['  10 REM', ' 300 PRINT 1/0']}

  - id: warm-reset-ends-auto
    says: A warm reset ends AUTO, and leaves TRACE on.
    program: |
      10 PRINT "ten"
    steps:
      - enter: 'TRACE ON:AUTO AT 20'
        recorded:
          2.2: {output: "ok\n  20 "}
      - reset: true
      - enter: 'RUN'
        recorded:
          2.2: {output: ['<10>ten']}

  - id: tokenizer-states
    says: A quote, REM, DATA and the remark sign switch the tokenizer off, each as far as it should.
    steps:
      - enter: ['1 data a"b:c"d:print', '2 data "a":data b,"c:d",e!f:print', '3 rem a:"b:print', '4 print"a""b":print"c', '5 a=1!b:"c":print', '6 if a><b or a=>b or a=<b or a<>b then print', '7 data"":rem""', '8 `{|}~ az@[', '9 print "é":é=á:data é', 'LIST']
        record: [stored]
        recorded:
          2.2:
            output:
              - '   1 DATA a"b:c"d:PRINT'
              - '   2 DATA "a":DATA b,"c:d",e!f:PRINT'
              - '   3 REM a:"b:print'
              - '   4 PRINT"a""b":PRINT"c'
              - '   5 A=1!b:"c":print'
              - '   6 IF A<>B OR A>=B OR A<=B OR A<>B THEN PRINT'
              - '   7 DATA"":REM""'
              - '   8 `{|}~ AZ@['
              - '   9 PRINT "é":É=Á:DATA é'
            stored: '0f 01 00 fb 20 61 22 62 3a 63 22 64 fd dd ff 19 02 00 fb 20 22 61 22 fd fb 20 62 2c 22 63 3a 64 22 2c 65 21 66 fd dd ff 10 03 00 fc 20 61 3a 22 62 3a 70 72 69 6e 74 ff 0f 04 00 dd 22 61 22 22 62 22 fd dd 22 63 ff 13 05 00 41 9a 31 fe 62 3a 22 63 22 3a 70 72 69 6e 74 ff 1f 06 00 ed 20 41 9d 42 20 bf 20 41 9e 42 20 bf 20 41 9b 42 20 bf 20 41 9d 42 20 b5 20 dd ff 0b 07 00 fb 22 22 fd fc 22 22 ff 0e 08 00 60 7b 7c 7d 7e 20 41 5a 40 5b ff 11 09 00 dd 20 22 11 22 fd 01 9a 00 fd fb 20 11 ff 00'

  - id: tokenizer-folds-every-letter
    says: Outside quotes every small letter becomes a capital, the accented ones too.
    steps:
      - enter: ['1 a b c d e f g h i j k l m n o p q r s t u v w x y z á é í ó ö ő ú ü ű Á Ű 0 9 ` {', 'LIST']
        record: [stored]
        recorded:
          2.2:
            output:
              - '   1 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z Á É Í Ó Ö Ő Ú Ü Ű Á Ű 0 9 ` {'
            stored: '55 01 00 41 20 42 20 43 20 44 20 45 20 46 20 47 20 48 20 49 20 4a 20 4b 20 4c 20 4d 20 4e 20 4f 20 50 20 51 20 52 20 53 20 54 20 55 20 56 20 57 20 58 20 59 20 5a 20 00 20 01 20 02 20 03 20 04 20 05 20 06 20 07 20 08 20 00 20 08 20 30 20 39 20 60 20 7b ff 00'

  - id: list-spells-only-outside-text
    says: LIST spells a token as its word, but sends it as it is in a string, in DATA and in a remark.
    program_bytes: >-
      0c 0100 bb b4 eb b4 f9 b4 fa b4 ff 0f 0200 22 b4 32 b4 02 b4 22 b4 22 22 b4 ff 0c 0300 fb b4 22 b4 22 b4 fd b4 ff 0a 0400 fc b4 22 b4 22 b4 ff 08 0500 fe b4 22 b4 ff 10 0600 00 1f 20 7f 78 22 78 b4 22 b4 32 b4 ff 00
    steps:
      - enter: 'LLIST'
        recorded:
          2.2:
            printer:
              - '   1 PITCHTOLETTOCLSTOCLOSETO'
              - "   2 \"\uE0B42\uE0B4Í\uE0B4\"TO\"\"TO"
              - "   3 DATA\uE0B4\"\uE0B4\"\uE0B4:TO"
              - "   4 REM\uE0B4\"\uE0B4\"\uE0B4"
              - "   5 !\uE0B4\"\uE0B4"
              - "   6 Á\U0001F182 ■x\"x\uE0B4\"TO2TO"

  - id: clear-starts-afresh
    says: RUN marks the bottom of the stack, rewinds DATA and starts RND again, from any state.
    program: |
      10 READ A:PRINT A;RND;PEEK(49051):FOR I=1 TO 300:X=RND:NEXT:END
      20 DATA 1,2
      30 DATA 3
    steps:
      - enter: 'POKE 49051,6:RUN'
        recorded:
          2.2: {output: [' 1  .8434448242  0 ']}
      - enter: 'READ A,A:POKE 49051,43:RUN'
        recorded:
          2.2: {output: [' 1  .8434448242  0 ']}
      - enter: 'RETURN'
        recorded:
          2.2:
            error: {number: 9, line: 0}
            output: ['', '*** No GOSUB.', RETURN]
            variables: {A: '1', I: '301', X: '.8307495117'}

  - id: only-no-memory-clears
    says: Of all errors, only No memory drops the variables.
    program: |
      10 A=5:ON EXCEPTION GOTO 40:FOR E=1 TO 255:IF E<>6 THEN EXCEPTION E
      20 NEXT:PRINT A;N:EXCEPTION 6
      40 N=N-(ERRNUM=E):CONTINUE 20
    steps:
      - enter: 'RUN'
        recorded:
          2.2:
            error: {number: 6, line: 20}
            output: [' 5  254 ', '', '*** No memory.', '20 NEXT:PRINT A;N:EXCEPTION 6']
      - enter: 'PRINT A'
        recorded:
          2.2: {output: [' 0 '], variables: {A: '0'}}

  - id: stack-limit-bounds-nesting
    says: The word at 0B17h limits how deep brackets may nest.
    steps:
      - enter: 'PRINT ((((((((((((((((((((((((((((((1))))))))))))))))))))))))))))))'
        recorded:
          2.2: {output: [' 1 ']}
      - enter: 'POKE 2839,0:POKE 2840,22:PRINT (1):PRINT ((((((((((((((((((((((((((((((1))))))))))))))))))))))))))))))'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output:
              - ' 1 '
              - ''
              - '*** No memory.'
              - 'POKE 2839,0:POKE 2840,22:PRINT (1):PRINT ((((((((((((((((((((((((((((((1))))))))))))))))))))))))))))))'

  - id: lines-in-any-order
    says: Lines find their place, and are replaced and deleted, on either side of every multiple of 256.
    steps:
      - enter: ['512 REM e', '256 REM c', '9999 REM f', '255 REM b', '1 REM a', '257 REM d', '256 REM longer', '512', '511', '9999 !', '1', 'LIST:PRINT FREE']
        record: [stored]
        recorded:
          2.2:
            output: [' 255 REM b', ' 256 REM longer', ' 257 REM d', '9999 !', ' 42124 ']
            stored: '07 ff 00 fc 20 62 ff 0c 00 01 fc 20 6c 6f 6e 67 65 72 ff 07 01 01 fc 20 64 ff 05 0f 27 fe ff 00'

  - id: errors-by-number
    says: Every error number has its report, in a direct line and in a program.
    sweep: true
    program: |
      1000 EXCEPTION E
    steps:
      - enter: 'E=17:GOTO 1000'
        recorded:
          2.2:
            error: {number: 17, line: 1000}
            output: ['', '*** Cannot RENUMBER.', '1000 EXCEPTION E']
      - enter: 'E=18:GOTO 1000'
        recorded:
          2.2:
            error: {number: 18, line: 1000}
            output: ['', '*** BASIC error 18.', '1000 EXCEPTION E']
      - enter: 'E=99:GOTO 1000'
        recorded:
          2.2:
            error: {number: 99, line: 1000}
            output: ['', '*** BASIC error 99.', '1000 EXCEPTION E']
      - enter: 'E=100:GOTO 1000'
        recorded:
          2.2:
            error: {number: 100, line: 1000}
            output: ['', '*** BASIC error 100.', '1000 EXCEPTION E']
      - enter: 'E=127:GOTO 1000'
        recorded:
          2.2:
            error: {number: 127, line: 1000}
            output: ['', '*** BASIC error 127.', '1000 EXCEPTION E']
      - enter: 'E=128:GOTO 1000'
        recorded:
          2.2:
            error: {number: 128, line: 1000}
            output: ['', '*** System error 128.', '1000 EXCEPTION E']
      - enter: 'E=244:GOTO 1000'
        recorded:
          2.2:
            error: {number: 244, line: 1000}
            output: ['', '*** System error 244.', '1000 EXCEPTION E']
      - enter: 'E=245:GOTO 1000'
        recorded:
          2.2: {error: {number: 245, line: 1000}, output: ['', 'STOP at line 1000 ']}
      - enter: 'E=246:GOTO 1000'
        recorded:
          2.2:
            error: {number: 246, line: 1000}
            output: ['', '*** System error 246.', '1000 EXCEPTION E']
      - enter: 'E=255:GOTO 1000'
        recorded:
          2.2:
            error: {number: 255, line: 1000}
            output: ['', '*** System error 255.', '1000 EXCEPTION E']
      - enter: 'EXCEPTION 245'
        recorded:
          2.2: {error: {number: 245, line: 0}, output: ['', STOP]}
      - enter: 'EXCEPTION 245,1000'
        recorded:
          2.2: {error: {number: 245, line: 1000}, output: ['', 'STOP at line 1000 ']}
      - enter: 'PRINT ERRLIN;ERRNUM'
        recorded:
          2.2: {output: [' 1000  245 '], variables: {E: '255'}}

  - id: stop-ends-like-a-statement
    says: STOP may be followed by a colon or a remark, but not by another keyword.
    program: |
      256 STOP REM
      257 STOP!remark
      9999 STOP:PRINT "on"
    steps:
      - enter: 'RUN'
        recorded:
          2.2: {error: {number: 1, line: 256}, output: ['', '*** Not understood.', '256 STOP REM']}
      - enter: 'RUN 257'
        recorded:
          2.2: {error: {number: 245, line: 257}, output: ['', 'STOP at line 257 ']}
      - enter: 'CONTINUE'
        recorded:
          2.2: {error: {number: 245, line: 9999}, output: ['', 'STOP at line 9999 ']}
      - enter: 'CONTINUE'
        recorded:
          2.2: {output: ['on']}
      - enter: 'STOP DATA'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', STOP DATA]}
