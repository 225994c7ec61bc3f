machine: tvc
title: 'RST 18h: arithmetic'
section: Machine code
intro: |
  The routines work on BASIC's stack, whose numbers have twelve digits. Stacks are written bottom first.
  Unless it says otherwise, a routine keeps IX, HL', DE' and B'.
alike: {2.1: 2.2}
scenarios:
  - id: routine-fadd
    says: FADD, routine 0, replaces the top two numbers by their sum.
    claims: [routine-fadd]
    steps:
      - push: [9, 1.5, 2.25]
        call: CALC FADD
        stack: [9, 3.75]
        keeps: [A, IX, HL', DE', B']
      - push: [1, 1E-11]
        call: CALC FADD
        stack: [1.00000000001]
      - push: [5, -5]
        call: CALC FADD
        stack: [0]
      - push: [9E62, 9E62]
        call: CALC FADD
        error: 13
        recorded:
          2.2: {output: ['', '*** Overflow.', EXT 0]}

  - id: routine-fdiv
    says: FDIV, routine 1, divides the second number by the top one.
    claims: [routine-fdiv]
    steps:
      - push: [9, 1, 8]
        call: CALC FDIV
        stack: [9, 0.125]
        keeps: [A, IX, HL', DE', B']
      - push: [-2, 3]
        call: CALC FDIV
        stack: [~-0.6666666667]
        recorded:
          2.2: {stack: ['-0.66666666666']}
      - push: [1, 0]
        call: CALC FDIV
        error: 11
        recorded:
          2.2: {output: ['', '*** Cannot divide by 0.', EXT 0]}

  - id: routine-fmult
    says: FMULT, routine 2, replaces the top two numbers by their product.
    claims: [routine-fmult]
    steps:
      - push: [9, -1.5, 4]
        call: CALC FMULT
        stack: [9, -6]
        keeps: [A, IX, HL', DE', B']
      - push: [111111, 111111]
        call: CALC FMULT
        stack: [12345654321]
      - push: [1E40, 1E40]
        call: CALC FMULT
        error: 13
        recorded:
          2.2: {output: ['', '*** Overflow.', EXT 0]}

  - id: routine-fsub
    says: FSUB, routine 3, takes the top number from the second.
    claims: [routine-fsub]
    steps:
      - push: [9, 7, 2]
        call: CALC FSUB
        stack: [9, 5]
        keeps: [A, IX, HL', DE', B']
      - push: [2, 7]
        call: CALC FSUB
        stack: [-5]
      - push: [-9E62, 9E62]
        call: CALC FSUB
        error: 13
        recorded:
          2.2: {output: ['', '*** Overflow.', EXT 0]}

  - id: routine-fneg
    says: FNEG, routine 4, changes the sign of the top number. Zero stays zero.
    claims: [routine-fneg]
    steps:
      - push: [9, 1.5]
        call: CALC FNEG
        stack: [9, -1.5]
        keeps: [BC, DE, HL, IX, HL', DE', B']
      - push: [-2]
        call: CALC FNEG
        stack: [2]
      - push: [0]
        call: CALC FNEG
        stack: [0]

  - id: routine-int
    says: INT, routine 27, rounds down.
    claims: [routine-int]
    steps:
      - push: [9, 2.7]
        call: CALC INT
        stack: [9, 2]
        keeps: [IX, HL', DE', B']
      - push: [-2.1]
        call: CALC INT
        stack: [-3]
      - push: [-2]
        call: CALC INT
        stack: [-2]
      - push: [0.5]
        call: CALC INT
        stack: [0]

  - id: routine-invol
    says: INVOL, routine 30, raises the second number to the power of the top one.
    claims: [routine-invol]
    steps:
      - push: [9, 2, 10]
        call: CALC INVOL
        stack: [9, ~1024.000000]
        keeps: [IX, HL', DE', B']
        recorded:
          2.2: {stack: ['9', '1024']}
      - push: [2, 0.5]
        call: CALC INVOL
        stack: [~1.414213562]
        recorded:
          2.2: {stack: ['1.41421356236']}
      - push: [-2, 0.5]
        call: CALC INVOL
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', EXT 0]}

  - id: routine-fcmp
    says: FCMP, routine 31, takes two numbers off the stack. A is negative, zero or positive as the top one was greater, equal or less.
    claims: [routine-fcmp]
    steps:
      - push: [9, 1, 2]
        call: |
          CALC FCMP
          OR A
        stack: [9]
        registers: {SF: 1, ZF: 0}
        keeps: [IX, HL', DE', B']
      - push: [2, 2]
        call: |
          CALC FCMP
          OR A
        stack: []
        registers: {SF: 0, ZF: 1}
      - push: [1.00000000001, 1]
        call: |
          CALC FCMP
          OR A
        stack: []
        registers: {SF: 0, ZF: 0}
      - push: [-1, -2]
        call: |
          CALC FCMP
          OR A
        stack: []
        registers: {SF: 0, ZF: 0}
