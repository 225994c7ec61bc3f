machine: tvc
title: Arithmetic
scenarios:
  - id: decimal-fractions-are-exact
    says: Numbers are decimal, so tenths add up exactly.
    steps:
      - enter: PRINT .1+.2;.1+.2=.3;1-.9
        output: [' .3 -1  .1 ']

  - id: print-rounds-to-ten-digits
    says: PRINT rounds to ten significant digits.
    steps:
      - enter: PRINT 1/3;2/3
        output: [' .3333333333  .6666666667 ']

  - id: operations-truncate
    says: Operations keep twelve digits and cut off the rest, so a third times three is below one.
    steps:
      - enter: PRINT 1/3*3;1/3*3=1;1-1/3*3
        output: [' 1  0  1E-11 ']

  - id: variables-keep-ten-digits
    says: Storing rounds to ten digits, while a comparison sees all twelve.
    steps:
      - enter: A=1/3:B=A*3:C=(A=1/3)
        variables: {A: '.3333333333', B: '.9999999999', C: '0'}

  - id: literals-are-cut
    says: Digits of a literal after the tenth are cut off, not rounded.
    steps:
      - enter: PRINT .99999999999
        output: [' .9999999999 ']

  - id: exponent-form
    says: A number that needs more than ten digits or ten decimals is printed with an exponent.
    steps:
      - enter: PRINT 9999999999;1E10
        output: [' 9999999999  1E+10 ']
      - enter: PRINT 1E-10;-1.5E-10
        output: [' .0000000001 -1.5E-10 ']

  - id: underflow-is-zero
    says: A result below the smallest number is zero, without an error.
    steps:
      - enter: A=1E-40*1E-40
        variables: {A: '0'}
        error: none

  - id: precedence
    says: Powers bind tightest, then products, then a sign and sums; equals group to the left.
    steps:
      - enter: PRINT 2+3*4;-2^2;2^3^2;8/4/2
        output: [' 14 -4  64  1 ']
