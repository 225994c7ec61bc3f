machine: tvc
title: 'RST 18h: functions'
section: Machine code
intro: |
  Each of these replaces the top number of BASIC's stack. A number after `~` is stated to its last digit,
  give or take one.
alike: {2.1: 2.2}
scenarios:
  - id: routine-sin
    says: SIN, routine 22, takes the sine of an angle in radians.
    claims: [routine-sin]
    steps:
      - push: [9, 1]
        call: CALC SIN
        stack: [9, ~0.8414709848]
        keeps: [IX, HL', DE', B']
        recorded:
          2.2: {stack: ['9', '0.84147098484']}
      - push: [-4]
        call: CALC SIN
        stack: [~0.7568024953]
        recorded:
          2.2: {stack: ['0.756802495313']}
      - push: [0]
        call: CALC SIN
        stack: [0]

  - id: routine-cos
    says: COS, routine 23, takes the cosine.
    claims: [routine-cos]
    steps:
      - push: [9, 1]
        call: CALC COS
        stack: [9, ~0.5403023059]
        keeps: [IX, HL', DE', B']
        recorded:
          2.2: {stack: ['9', '0.540302305889']}
      - push: [3]
        call: CALC COS
        stack: [~-0.9899924966]
        recorded:
          2.2: {stack: ['-0.98999249663']}

  - id: routine-atn
    says: ATN, routine 24, takes the arctangent.
    claims: [routine-atn]
    steps:
      - push: [9, 1]
        call: CALC ATN
        stack: [9, ~0.7853981634]
        keeps: [IX, HL', DE', B']
        recorded:
          2.2: {stack: ['9', '0.7853981634']}
      - push: [-10]
        call: CALC ATN
        stack: [~-1.471127674]
        recorded:
          2.2: {stack: ['-1.4711276743']}

  - id: routine-tan
    says: TAN, routine 25, takes the tangent.
    claims: [routine-tan]
    steps:
      - push: [9, 1]
        call: CALC TAN
        stack: [9, ~1.557407725]
        keeps: [IX, HL', DE', B']
        recorded:
          2.2: {stack: ['9', '1.55740772465']}
      - push: [2]
        call: CALC TAN
        stack: [~-2.185039863]
        recorded:
          2.2: {stack: ['-2.18503986331']}

  - id: routine-exp
    says: EXP, routine 26, raises e to the top number.
    claims: [routine-exp]
    steps:
      - push: [9, 2]
        call: CALC EXP
        stack: [9, ~7.389056099]
        keeps: [IX, HL', DE', B']
        recorded:
          2.2: {stack: ['9', '7.38905609893']}
      - push: [-1]
        call: CALC EXP
        stack: [~0.367879441]
        recorded:
          2.2: {stack: ['0.36787944117']}
      - push: [200]
        call: CALC EXP
        error: 13
        recorded:
          2.2: {output: ['', '*** Overflow.', EXT 0]}

  - id: routine-log
    says: LOG, routine 28, takes the natural logarithm.
    claims: [routine-log]
    steps:
      - push: [9, 2]
        call: CALC LOG
        stack: [9, ~0.6931471806]
        keeps: [IX, HL', DE', B']
        recorded:
          2.2: {stack: ['9', '0.693147180544']}
      - push: [0.001]
        call: CALC LOG
        stack: [~-6.907755279]
        recorded:
          2.2: {stack: ['-6.90775527897']}
      - push: [0]
        call: CALC LOG
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', EXT 0]}
      - push: [-1]
        call: CALC LOG
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', EXT 0]}

  - id: routine-sqr
    says: SQR, routine 29, takes the square root.
    claims: [routine-sqr]
    steps:
      - push: [9, 2]
        call: CALC SQR
        stack: [9, ~1.414213562]
        keeps: [IX, HL', DE', B']
        recorded:
          2.2: {stack: ['9', '1.41421356236']}
      - push: [0]
        call: CALC SQR
        stack: [0]
      - push: [-1]
        call: CALC SQR
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', EXT 0]}
