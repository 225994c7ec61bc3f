machine: tvc
title: Error reports
section: Language
intro: |
  An error prints its message and the failing line, and waits for a command without a prompt.

  | Numbers | Report |
  |---|---|
  | 1 to 17 | a message of its own |
  | 18 to 127 | `BASIC error n`: free for programs to raise |
  | 128 to 255 | `System error n`, from the operating system; 245 is STOP |
alike: {2.1: 2.2}
scenarios:
  - id: error-shows-its-line
    says: An error in a program lists the failing line, and no prompt follows.
    roms: [1.2, 2.2]
    program: |
      10 PRINT "BEFORE"
      20 print 1/0
      30 PRINT "AFTER"
    steps:
      - enter: RUN
        output: [BEFORE, '', '*** Cannot divide by 0.', 20 PRINT 1/0]
        error: {number: 11, line: 20}

  - id: error-1
    says: A statement that breaks the syntax is error 1, Not understood.
    claims: [error-1]
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 2*-1
        output: ['', '*** Not understood.', PRINT 2*-1]
        error: 1

  - id: error-2
    says: A jump to a line that does not exist is error 2, Line missing.
    claims: [error-2]
    roms: [1.2, 2.2]
    steps:
      - enter: GOTO 10
        output: ['', '*** Line missing.', GOTO 10]
        error: 2

  - id: error-3
    says: An operator without its operand is error 3, Argument missing.
    claims: [error-3]
    roms: [1.2, 2.2]
    steps:
      - enter: A=1+
        output: ['', '*** Argument missing.', A=1+]
        error: 3
        recorded:
          1.2: {variables: {A: '0'}}
          2.2: {variables: {A: '0'}}

  - id: error-4
    says: A value outside what a function or statement takes is error 4, Bad argument.
    claims: [error-4]
    roms: [1.2, 2.2]
    steps:
      - enter: A=SQR(-1)
        output: ['', '*** Bad argument.', A=SQR(-1)]
        error: 4
        recorded:
          1.2: {variables: {A: '0'}}
          2.2: {variables: {A: '0'}}

  - id: error-5
    says: A subscript above its bound is error 5, Bad subscript.
    claims: [error-5]
    roms: [1.2, 2.2]
    steps:
      - enter: DIM A(3):A(3)=1:A(4)=1
        output: ['', '*** Bad subscript.', 'DIM A(3):A(3)=1:A(4)=1']
        error: 5
        recorded:
          1.2: {variables: {'A(3)': '1'}}
          2.2: {variables: {'A(3)': '1'}}

  - id: error-6
    says: An array larger than the memory is error 6, No memory, which clears the variables.
    claims: [error-6]
    roms: [1.2, 2.2]
    steps:
      - enter: B=1:DIM A(8000)
        output: ['', '*** No memory.', 'B=1:DIM A(8000)']
        error: 6
        variables: {B: null}

  - id: error-7
    says: READ with nothing left to read is error 7, No DATA.
    claims: [error-7]
    roms: [1.2, 2.2]
    steps:
      - enter: READ A
        output: ['', '*** No DATA.', READ A]
        error: 7
        recorded:
          1.2: {variables: {A: '0'}}
          2.2: {variables: {A: '0'}}

  - id: error-8
    says: NEXT outside a loop is error 8, No FOR.
    claims: [error-8]
    roms: [1.2, 2.2]
    steps:
      - enter: NEXT
        output: ['', '*** No FOR.', NEXT]
        error: 8

  - id: error-9
    says: RETURN outside a subroutine is error 9, No GOSUB.
    claims: [error-9]
    roms: [1.2, 2.2]
    steps:
      - enter: RETURN
        output: ['', '*** No GOSUB.', RETURN]
        error: 9

  - id: error-10
    says: CONTINUE with no stopped program is error 10, Cannot CONTINUE.
    claims: [error-10]
    roms: [1.2, 2.2]
    steps:
      - enter: CONTINUE
        output: ['', '*** Cannot CONTINUE.', CONTINUE]
        error: 10

  - id: error-11
    says: Dividing by zero is error 11, Cannot divide by 0.
    claims: [error-11]
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 1/0
        output: ['', '*** Cannot divide by 0.', PRINT 1/0]
        error: 11

  - id: error-12
    says: Reading a word into a number is error 12, Cannot READ.
    claims: [error-12]
    roms: [1.2, 2.2]
    program: |
      10 DATA APPLE
    steps:
      - enter: READ A
        output: ['', '*** Cannot READ.', READ A]
        error: 12
        recorded:
          1.2: {variables: {A: '0'}}
          2.2: {variables: {A: '0'}}

  - id: error-13
    says: A product beyond the largest number is error 13, Overflow.
    claims: [error-13]
    roms: [1.2, 2.2]
    steps:
      - enter: A=1E40*1E40
        output: ['', '*** Overflow.', A=1E40*1E40]
        error: 13
        recorded:
          1.2: {variables: {A: '0'}}
          2.2: {variables: {A: '0'}}

  - id: error-14
    says: Storing a string in a number, or a number in a string, is error 14, Type mismatch.
    claims: [error-14]
    roms: [1.2, 2.2]
    steps:
      - enter: A="ONE"
        output: ['', '*** Type mismatch.', A="ONE"]
        error: 14
        recorded:
          1.2: {variables: {A: '0'}}
          2.2: {variables: {A: '0'}}
      - enter: A$=1
        output: ['', '*** Type mismatch.', A$=1]
        error: 14
        recorded:
          1.2: {variables: {A: '0', A$: ''}}
          2.2: {variables: {A: '0', A$: ''}}

  - id: error-15
    says: A second DIM of one name is error 15, Variable declared twice.
    claims: [error-15]
    roms: [1.2, 2.2]
    steps:
      - enter: DIM A(1):DIM A(1)
        output: ['', '*** Variable declared twice.', 'DIM A(1):DIM A(1)']
        error: 15

  - id: error-16
    says: Loading a file that is no program is error 16, Bad file, and the old program stays.
    claims: [error-16]
    roms: [1.2, 2.2]
    tape: [{name: NOTES, text: [This is no BASIC program.]}]
    program: |
      10 END
    steps:
      - enter: LOAD "NOTES"
        output: ['', '*** Bad file.', LOAD "NOTES"]
        error: 16
        stored: 05 0a00 f3 ff 00

  - id: error-17
    says: Renumbering past 9999 is error 17, Cannot RENUMBER.
    claims: [error-17]
    program: |
      10 END
      20 END
    steps:
      - enter: RENUMBER AT 9999
        output: ['', '*** Cannot RENUMBER.', RENUMBER AT 9999]
        error: 17

  - id: error-basic
    says: The errors from 18 to 127 are reported by number.
    claims: [error-basic]
    steps:
      - enter: EXCEPTION 18
        output: ['', '*** BASIC error 18.', EXCEPTION 18]
        error: 18
      - enter: EXCEPTION 127
        output: ['', '*** BASIC error 127.', EXCEPTION 127]
        error: 127

  - id: error-system
    says: The errors from 128 up are reported as system errors.
    note: The one exception is 245, which is STOP.
    claims: [error-system]
    steps:
      - enter: PRINT AT 25,1:"X"
        output: ['', '*** System error 246.', 'PRINT AT 25,1:"X"']
        error: 246
      - enter: EXCEPTION 128
        output: ['', '*** System error 128.', EXCEPTION 128]
        error: 128
      - enter: EXCEPTION 255
        output: ['', '*** System error 255.', EXCEPTION 255]
        error: 255

  - id: error-245-is-stop
    says: Error 245 is reported as STOP, and not as a system error.
    steps:
      - enter: EXCEPTION 245
        output: ['', STOP, ok]
        recorded:
          2.2: {error: {number: 245, line: 0}}

  - id: error-corrupted-1x
    says: Before 2.0, an error below 128 that has no message is reported as `BASIC corrupted`.
    claims: [error-corrupted-1x]
    roms: [1.2, 2.2]
    steps:
      - code: |
          RST 8
          DB 100
        enter: A=USR(12288)
        stated:
          1.2: {output: ['', '*** BASIC corrupted.', A=USR(12288)]}
          2.2: {output: ['', '*** BASIC error 100.', A=USR(12288)]}
        recorded:
          1.2: {error: {number: 100, line: 0}, variables: {A: '0'}}
          2.2: {error: {number: 100, line: 0}, variables: {A: '0'}}

  - id: reports-stay-visible
    says: If ink and paper are the same when a prompt or report is due, BASIC changes the ink.
    roms: [1.2, 2.2]
    steps:
      - enter: [SET INK 2;PAPER 2, PRINT PEEK(2893)]
        output: [ok, ' 3 ']
      - enter: SET INK 2:X
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'SET INK 2:X']}
          2.2: {output: ['', '*** Not understood.', 'SET INK 2:X']}
      - enter: PRINT PEEK(2893)
        output: [' 3 ']
      - enter: ['GRAPHICS 16:SET INK 5;PAPER 5', PRINT PEEK(2893)]
        output: [ok, ' 250 ']
        recorded:
          1.2: {colours: {border: 0, mode: 16, palette: 0 80 68 65}}
          2.2: {colours: {border: 0, mode: 16, palette: 0 80 68 65}}
      - enter: ['GRAPHICS 2:SET INK 0', PRINT PEEK(2893)]
        output: [ok, ' 1 ']
        recorded:
          1.2: {variables: {X: '0'}, colours: {border: 0, mode: 2, palette: 0 80 68 65}}
          2.2: {variables: {X: '0'}, colours: {border: 0, mode: 2, palette: 0 80 68 65}}
