machine: tvc
title: A dialogue
scenarios:
  - id: dialogue
    says: A program prints and draws.
    program: |
      10 INPUT A:PLOT 4,4:PRINT A
    tape: [{name: D, text: [one]}]
    steps:
      - enter: RUN
        play: 5<return>
        variables: {A: 5}
        pixels: {'4,4': '1'}
        recorded:
          2.2: {output: ['?  5 '], error: none, screen: {1: TV COMPUTER BASIC 2.2}}
