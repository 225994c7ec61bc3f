machine: tvc
title: Error reports
scenarios:
  - id: error-1
    says: A statement that breaks the syntax is error 1, Not understood.
    claims: [error-1]
    steps:
      - enter: PRINT 2*-1
        output: ['', '*** Not understood.', 'PRINT 2*-1']
        error: 1

  - id: error-2
    says: A jump to a line that does not exist is error 2, Line missing.
    claims: [error-2]
    steps:
      - enter: GOTO 10
        output: ['', '*** Line missing.', 'GOTO 10']
        error: 2

  - id: error-3
    says: An operator without its operand is error 3, Argument missing.
    claims: [error-3]
    steps:
      - enter: A=1+
        output: ['', '*** Argument missing.', 'A=1+']
        error: 3

  - id: error-4
    says: The root of a negative number is error 4, Bad argument.
    claims: [error-4]
    steps:
      - enter: A=SQR(-1)
        output: ['', '*** Bad argument.', 'A=SQR(-1)']
        error: 4

  - id: error-5
    says: A subscript above its bound is error 5, Bad subscript.
    claims: [error-5]
    steps:
      - enter: DIM A(3):A(3)=1:A(4)=1
        output: ['', '*** Bad subscript.', 'DIM A(3):A(3)=1:A(4)=1']
        error: 5

  - id: error-6
    says: An array larger than the memory is error 6, No memory.
    claims: [error-6]
    steps:
      - enter: DIM A(8000)
        output: ['', '*** No memory.', 'DIM A(8000)']
        error: 6

  - id: error-7
    says: READ with nothing to read is error 7, No DATA.
    claims: [error-7]
    steps:
      - enter: READ A
        output: ['', '*** No DATA.', 'READ A']
        error: 7

  - id: error-8
    says: NEXT outside a loop is error 8, No FOR.
    claims: [error-8]
    steps:
      - enter: NEXT
        output: ['', '*** No FOR.', 'NEXT']
        error: 8

  - id: error-9
    says: RETURN outside a subroutine is error 9, No GOSUB.
    claims: [error-9]
    steps:
      - enter: RETURN
        output: ['', '*** No GOSUB.', 'RETURN']
        error: 9

  - id: error-10
    says: CONTINUE with no stopped program is error 10, Cannot CONTINUE.
    claims: [error-10]
    steps:
      - enter: CONTINUE
        output: ['', '*** Cannot CONTINUE.', 'CONTINUE']
        error: 10

  - id: error-11
    says: Dividing by zero is error 11, Cannot divide by 0.
    claims: [error-11]
    steps:
      - enter: PRINT 1/0
        output: ['', '*** Cannot divide by 0.', 'PRINT 1/0']
        error: 11

  - id: error-12
    says: Reading a word into a number is error 12, Cannot READ.
    claims: [error-12]
    program: |
      10 DATA APPLE
    steps:
      - enter: READ A
        output: ['', '*** Cannot READ.', 'READ A']
        error: 12

  - id: error-13
    says: A product beyond the largest number is error 13, Overflow.
    claims: [error-13]
    steps:
      - enter: A=1E40*1E40
        output: ['', '*** Overflow.', 'A=1E40*1E40']
        error: 13

  - id: error-14
    says: Storing a string in a number is error 14, Type mismatch.
    claims: [error-14]
    steps:
      - enter: A="ONE"
        output: ['', '*** Type mismatch.', 'A="ONE"']
        error: 14

  - id: error-15
    says: A second DIM of one name is error 15, Variable declared twice.
    claims: [error-15]
    steps:
      - enter: DIM A(1):DIM A(1)
        output: ['', '*** Variable declared twice.', 'DIM A(1):DIM A(1)']
        error: 15

  - id: error-17
    says: Renumbering past 9999 is error 17, Cannot RENUMBER.
    claims: [error-17]
    program: |
      10 END
      20 END
    steps:
      - enter: RENUMBER AT 9999
        output: ['', '*** Cannot RENUMBER.', 'RENUMBER AT 9999']
        error: 17

  - id: error-shows-its-line
    says: An error in a program lists the failing line, and no prompt follows.
    program: |
      10 PRINT "BEFORE"
      20 print 1/0
      30 PRINT "AFTER"
    steps:
      - enter: RUN
        output: [BEFORE, '', '*** Cannot divide by 0.', '20 PRINT 1/0']
        error: {number: 11, line: 20}
