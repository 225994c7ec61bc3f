machine: tvc
title: Error reports
scenarios:
  - id: error-11
    says: Dividing by zero is error 11.
    steps:
      - enter: PRINT 1/0
        output: ["", "*** Cannot divide by 0.", "PRINT 1/0"]
        error: 11
