machine: tvc
title: 'RST 18h: the stack and its registers'
section: Machine code
intro: |
  Beside the stack there are four registers of twelve digits: X, Y, V and W. The functions use them too.
alike: {2.1: 2.2}
scenarios:
  - id: routine-register-x
    says: XPUSH (6) pushes register X. XASSIGN (8) copies the top number into it, and XPOP (10) moves it there.
    claims: [routine-xpush, routine-xassign, routine-xpop]
    steps:
      - push: [9, -1.23456789012]
        call: CALC XASSIGN,FNEG,XPUSH
        stack: [9, 1.23456789012, -1.23456789012]
        keeps: [IX, HL', DE', B']
      - push: [9, 1, 2, 3, 4]
        call: CALC XPOP,YPOP,VPOP,WPOP,XPUSH,XPUSH
        stack: [9, 4, 4]
        keeps: [IX, HL', DE', B']

  - id: routine-register-y
    says: YPUSH (7) pushes register Y. YASSIGN (9) copies the top number into it, and YPOP (11) moves it there.
    claims: [routine-ypush, routine-yassign, routine-ypop]
    steps:
      - push: [9, -1.23456789012]
        call: CALC YASSIGN,FNEG,YPUSH
        stack: [9, 1.23456789012, -1.23456789012]
        keeps: [IX, HL', DE', B']
      - push: [9, 1, 2, 3, 4]
        call: CALC YPOP,XPOP,VPOP,WPOP,YPUSH,YPUSH
        stack: [9, 4, 4]
        keeps: [IX, HL', DE', B']

  - id: routine-register-v
    says: VPUSH (16) pushes register V. VASSIGN (18) copies the top number into it, and VPOP (20) moves it there.
    claims: [routine-vpush, routine-vassign, routine-vpop]
    steps:
      - push: [9, -1.23456789012]
        call: CALC VASSIGN,FNEG,VPUSH
        stack: [9, 1.23456789012, -1.23456789012]
        keeps: [IX, HL', DE', B']
      - push: [9, 1, 2, 3, 4]
        call: CALC VPOP,XPOP,YPOP,WPOP,VPUSH,VPUSH
        stack: [9, 4, 4]
        keeps: [IX, HL', DE', B']

  - id: routine-register-w
    says: WPUSH (17) pushes register W. WASSIGN (19) copies the top number into it, and WPOP (21) moves it there.
    claims: [routine-wpush, routine-wassign, routine-wpop]
    steps:
      - push: [9, -1.23456789012]
        call: CALC WASSIGN,FNEG,WPUSH
        stack: [9, 1.23456789012, -1.23456789012]
        keeps: [IX, HL', DE', B']
      - push: [9, 1, 2, 3, 4]
        call: CALC WPOP,XPOP,YPOP,VPOP,WPUSH,WPUSH
        stack: [9, 4, 4]
        keeps: [IX, HL', DE', B']

  - id: routine-fdup
    says: FDUP, routine 12, pushes a copy of the top number.
    claims: [routine-fdup]
    steps:
      - push: [9, -1.23456789012]
        call: CALC FDUP
        stack: [9, -1.23456789012, -1.23456789012]
        keeps: [IX, HL', DE', B']

  - id: routine-fdrop
    says: FDROP, routine 15, throws the top number away.
    claims: [routine-fdrop]
    steps:
      - push: [9, 1]
        call: CALC FDROP
        stack: [9]
        keeps: [IX, HL', DE', B']

  - id: routine-fpop
    says: FPOP, routine 13, moves the top number into the six bytes at HL, rounded to ten digits.
    claims: [routine-fpop, number-layout]
    steps:
      - push: [9, -123.456789062]
        call: |
          LD HL,variable
          CALC FPOP
          RET
          variable: DS 7,0EEh
        stack: [9]
        memory: {variable: 91 78 56 34 12 C2 EE}
        keeps: [IX, HL', DE', B']

  - id: routine-push
    says: PUSH, routine 38, pushes HL as a signed number.
    claims: [routine-push]
    steps:
      - push: [9]
        call: |
          LD HL,32767
          CALC PUSH
          LD HL,8000h
          CALC PUSH
          LD HL,0FFFFh
          CALC PUSH
          LD HL,0
          CALC PUSH
        stack: [9, 32767, -32768, -1, 0]
        keeps: [IX, HL', DE', B']

  - id: routine-pop
    says: POP, routine 39, moves the top number into HL as a signed integer.
    claims: [routine-pop]
    steps:
      - push: [9, 32767]
        call: CALC POP
        stack: [9]
        registers: {HL: 7FFFh}
        keeps: [IX, HL', DE', B']
      - push: [-32767]
        call: CALC POP
        registers: {HL: 8001h}
      - push: [2.9]
        call: CALC POP
        registers: {HL: 2}
      - push: [32768]
        call: CALC POP
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', EXT 0]}

  - id: routine-cpush
    says: CPUSH, routine 5, pushes the constant that the next byte numbers, from 0 to 39. Number 34 is PI.
    claims: [routine-cpush]
    steps:
      - call: CALC CPUSH,0,CPUSH,1,CPUSH,2,CPUSH,3
        stack: [0.5, 1, 0.267949192431, 1.73205080757]
        keeps: [IX, HL', DE', B']
      - call: CALC CPUSH,4,CPUSH,5,CPUSH,6,CPUSH,7
        stack: [0.732050807569, -1.44008344874, -0.720026848898, 4.32025038919]
      - call: CALC CPUSH,8,CPUSH,9,CPUSH,10,CPUSH,11
        stack: [4.75222584599, 0.868588963807, 1.151, 2.92546497023E-4]
      - call: CALC CPUSH,12,CPUSH,13,CPUSH,14,CPUSH,15
        stack: [504.464889506, 14.0082997563, 0.0332873646516, 1008.92977901]
      - call: CALC CPUSH,16,CPUSH,17,CPUSH,18,CPUSH,19
        stack: [112.094081097, 2.30258509299, -2.9156814379, 3.16303491557]
      - call: CALC CPUSH,20,CPUSH,21,CPUSH,22,CPUSH,23
        stack: [-0.673581601478, -10.0704069542, 16.9669814021, -8.19080045467]
      - call: CALC CPUSH,24,CPUSH,25,CPUSH,26,CPUSH,27
        stack: [0.868588963807, -0.166666666088, 8.33333072056E-3, -1.98408328231E-4]
      - call: CALC CPUSH,28,CPUSH,29,CPUSH,30,CPUSH,31
        stack: [2.75239710678E-6, -2.3868346406E-8, 0.223607, 0.894427]
      - call: CALC CPUSH,32,CPUSH,33,CPUSH,34,CPUSH,35
        stack: [0.316227766017, 57.2957795131, 3.14159265359, 1.57079632679]
      - call: CALC CPUSH,36,CPUSH,37,CPUSH,38,CPUSH,39
        stack: [1.0471975512, 0.523598775598, 32768, 9.999999999E62]
