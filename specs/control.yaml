machine: tvc
title: Control flow
scenarios:
  - id: for-counts
    says: FOR counts by its step, and the variable keeps the first value past the limit.
    steps:
      - enter: FOR I=3 TO 1 STEP -1:PRINT I;:NEXT:PRINT
        output: [' 3  2  1 ']
        variables: {I: '0'}

  - id: for-runs-once
    says: The body of a loop runs once even when the start is past the limit.
    steps:
      - enter: FOR I=5 TO 1:N=N+1:NEXT
        variables: {I: '6', N: '1'}

  - id: if-else
    says: A false IF goes on after the first ELSE that begins a statement.
    steps:
      - enter: IF 1>2 THEN PRINT "YES":ELSE PRINT "NO"
        output: ['NO']
      - enter: IF 1<2 THEN PRINT "YES":ELSE PRINT "NO"
        output: ['YES']

  - id: goto
    says: GOTO and THEN with a line number go to that line.
    program: |
      10 GOTO 30
      20 PRINT "SKIPPED"
      30 N=N+1:IF N<3 THEN 30
    steps:
      - enter: RUN
        output: [ok]
        variables: {N: '3'}

  - id: endless-loop
    says: A line that goes to itself never ends.
    program: |
      10 GOTO 10
    steps:
      - enter: RUN
        seconds: 1
        status: running
