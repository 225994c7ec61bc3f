machine: tvc
title: PRINT
scenarios:
  - id: sign-on
    says: A cold start shows the version and the free memory.
    claims: [boot-banner]
    steps:
      - screen: {1: TV COMPUTER BASIC 2.2, 4: '42155  bytes free', 6: ok}

  - id: print-comma
    says: A comma moves to the next of the columns 9, 17, 25.
    steps:
      - enter: CLS:PRINT "A","B";"C",1
        screen: {1: 'A       BC       1'}

  - id: print-wraps
    says: Text goes on in the next row after the last column.
    steps:
      - enter: CLS:FOR I=1 TO 4:PRINT "0123456789";:NEXT:PRINT
        screen: {1: '01234567890123456789012345678901', 2: '23456789'}

  - id: print-scrolls
    says: Printing below the last row scrolls the screen.
    steps:
      - enter: FOR I=1 TO 30:PRINT I:NEXT
        screen: {1: ' 9', 22: ' 30', 23: ok, 24: ''}
