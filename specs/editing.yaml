machine: tvc
title: Entering and listing lines
scenarios:
  - id: line-is-stored-as-tokens
    says: A line is stored with its length, its number, a token for each keyword and FFh.
    steps:
      - enter: 10 print a$;"x"
        output: ''
        stored: 0c 0a00 dd 20 4124 a0 227822 ff 00

  - id: lines-are-sorted
    says: Lines are kept in the order of their numbers, which LIST aligns in four columns.
    steps:
      - enter: [200 END, 5 CLS, LIST]
        output: ['   5 CLS', ' 200 END']

  - id: line-is-replaced-and-deleted
    says: A line replaces one with its number, and a number alone deletes it.
    steps:
      - enter: [10 CLS, 20 END, 10 STOP, '20', LIST]
        output: ['  10 STOP']

  - id: list-keeps-case-of-text
    says: Keywords and names become capitals; strings and remarks keep their case.
    steps:
      - enter: ['10 let név$="Béla":rem Hi', LIST]
        output: ['  10 LET NÉV$="Béla":REM Hi']

  - id: reversed-relations
    says: The relations =<, => and >< are stored as <=, >= and <>.
    steps:
      - enter: ['10 A=(1=<2)+(1=>2)+(1><2)', LIST]
        output: ['  10 A=(1<=2)+(1>=2)+(1<>2)']
