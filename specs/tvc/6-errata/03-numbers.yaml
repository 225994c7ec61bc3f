machine: tvc
title: 'Errata: numbers'
section: Errata
intro: |
  Faults of the arithmetic, the functions and the reading of numbers.
alike: {2.1: 2.2}
scenarios:
  - id: erratum-xor-high-byte
    erratum: xor-high-byte
    says: A number XOR itself should be 0, but the high bytes are combined with OR.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 256 XOR 256;-1 XOR -1
        output: [' 0  0 ']
        recorded:
          1.2: {output: [' 256 -256 ']}
          2.2: {output: [' 256 -256 ']}

  - id: erratum-division-overflow
    erratum: division-overflow
    says: A quotient that is too large should be an Overflow, but is 1E+63 or 0.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 1E62/.01
        error: 13
        recorded:
          1.2: {error: none, output: [' 0 ']}
          2.2: {error: none, output: [' 0 ']}
      - enter: PRINT 1E62/.1
        error: 13
        recorded:
          1.2: {error: none, output: [' 1E+63 ']}
          2.2: {error: none, output: [' 1E+63 ']}

  - id: erratum-carry-into-sign
    erratum: carry-into-sign
    says: A sum of two such quotients should be an Overflow, but its exponent carries into the sign.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 9E62/.1+9E62/.1
        error: 13
        recorded:
          1.2: {error: none, output: ['-1.8E-64 ']}
          2.2: {error: none, output: ['-1.8E-64 ']}

  - id: erratum-early-underflow
    erratum: early-underflow
    says: A product of 2.5E-64 can be represented, but comes out as 0.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 5E-33*5E-32;2.5E-64
        output: [' 2.5E-64  2.5E-64 ']
        recorded:
          1.2: {output: [' 0  2.5E-64 ']}
          2.2: {output: [' 0  2.5E-64 ']}

  - id: erratum-inexact-square-root
    erratum: inexact-square-root
    says: >-
      The root of a perfect square should be whole, but is mostly a little less; store it in a
      variable to round it.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT INT(SQR(9));SQR(9);SQR(9)=3;SQR(1)=1
        output: [' 3  3 -1 -1 ']
        recorded:
          1.2: {output: [' 2  3  0  0 ']}
          2.2: {output: [' 2  3  0  0 ']}

  - id: erratum-exp-last-digit
    erratum: exp-last-digit
    says: EXP(1) should print as 2.718281828, but its last digit is one too high.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT EXP(1)
        output: [' 2.718281828 ']
        recorded:
          1.2: {output: [' 2.718281829 ']}
          2.2: {output: [' 2.718281829 ']}

  - id: erratum-sine-wrong-sign
    erratum: sine-wrong-sign
    says: SIN(-x) should be -SIN(x), but just beyond a negative multiple of 2π the sign is wrong.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT SGN(SIN(-169.6460033));SGN(SIN(169.6460033))
        output: ['-1  1 ']
        recorded:
          1.2: {output: [' 1  1 ']}
          2.2: {output: [' 1  1 ']}

  - id: erratum-small-negative-angle
    erratum: small-negative-angle
    says: The sine of a tiny angle should be that angle, but a negative one loses its digits.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT SIN(1E-12);SIN(-1E-12)
        output: [' 1E-12 -1E-12 ']
        recorded:
          1.2: {output: [' 1E-12  0 ']}
          2.2: {output: [' 1E-12  0 ']}

  - id: erratum-sine-above-one
    erratum: sine-above-one
    says: A sine should never exceed 1, but SIN(PI/2) is 1.00000000002.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT SQR(1-SIN(PI/2)^2)
        output: [' 0 ']
        recorded:
          1.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PRINT SQR(1-SIN(PI/2)^2)']
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PRINT SQR(1-SIN(PI/2)^2)']

  - id: erratum-zero-to-negative-power
    erratum: zero-to-negative-power
    says: Zero to a negative power should be a division by 0, but gives 0.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 0^(-1)
        error: 11
        recorded:
          1.2: {error: none, output: [' 0 ']}
          2.2: {error: none, output: [' 0 ']}

  - id: erratum-negative-power-fails
    erratum: negative-power-fails
    says: >-
      A negative power should be judged by its own size, but fails when its reciprocal is out of
      range.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 10^(-63)
        output: [' 1E-63 ']
        recorded:
          1.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT 10^(-63)']}
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'PRINT 10^(-63)']}
      - enter: PRINT .1^(-70)
        error: 13
        recorded:
          1.2:
            error: {number: 11, line: 0}
            output: ['', '*** Cannot divide by 0.', 'PRINT .1^(-70)']
          2.2:
            error: {number: 11, line: 0}
            output: ['', '*** Cannot divide by 0.', 'PRINT .1^(-70)']

  - id: erratum-large-power-of-negative
    erratum: large-power-of-negative
    says: A negative number should take any whole power, but from 1000 up it is a Bad argument.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT (-1)^1000
        output: [' 1 ']
        recorded:
          1.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT (-1)^1000']}
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'PRINT (-1)^1000']}

  - id: erratum-exponent-wraps
    erratum: exponent-wraps
    says: An exponent of 256 or more should overflow or give 0, but wraps round.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 1E256;1E300
        error: 13
        recorded:
          1.2: {error: none, output: [' 1  1E+44 ']}
          2.2: {error: none, output: [' 1  1E+44 ']}
      - enter: PRINT 1E-260
        output: [' 0 ']
        recorded:
          1.2: {output: [' .0001 ']}
          2.2: {output: [' .0001 ']}

  - id: erratum-exponent-digit-left-over
    erratum: exponent-digit-left-over
    says: A literal with an exponent below -127 should be 0, but its last digit is left unread.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 1E-128
        output: [' 0 ']
        recorded:
          1.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', PRINT 1E-128]}
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', PRINT 1E-128]}
      - enter: PRINT 1E-200
        output: [' 0 ']
        recorded:
          1.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', PRINT 1E-200]}
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', PRINT 1E-200]}

  - id: erratum-zero-overflows
    erratum: zero-overflows
    says: Zero with any exponent should be 0, but a large one is an Overflow.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 0E64
        output: [' 0 ']
        recorded:
          1.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', PRINT 0E64]}
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', PRINT 0E64]}

  - id: erratum-long-literal-wraps
    erratum: long-literal-wraps
    says: >-
      A number written out without E should be checked for range, but its exponent runs into the
      sign.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 10000000000000000000000000000000000000000000000000000000000000000000000
        error: 13
        recorded:
          1.2: {error: none, output: ['-1E-58 ']}
          2.2: {error: none, output: ['-1E-58 ']}
      - enter: PRINT .00000000000000000000000000000000000000000000000000000000000000000000001
        output: [' 0 ']
        recorded:
          1.2: {output: ['-1E+57 ']}
          2.2: {output: ['-1E+57 ']}
      - enter: PRINT VAL("1"&STRING$(64,"0"))
        output: [' 9.999999999E+62 ']
        recorded:
          1.2: {output: ['-1E-64 ']}
          2.2: {output: ['-1E-64 ']}

  - id: erratum-val-loses-sign
    erratum: val-loses-sign
    says: >-
      VAL and INPUT should keep the sign of a number that is too large, but give the largest
      positive one.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT VAL("-1E99")
        output: ['-9.999999999E+62 ']
        recorded:
          1.2: {output: [' 9.999999999E+62 ']}
          2.2: {output: [' 9.999999999E+62 ']}

  - id: erratum-address-rounds-up
    erratum: address-rounds-up
    says: The fraction of an address should be cut off, but below 32768 it rounds up.
    roms: [1.2, 2.2]
    steps:
      - enter: POKE 20000,1:POKE 20001,2:PRINT PEEK(20000.5)
        output: [' 1 ']
        recorded:
          1.2: {output: [' 2 ']}
          2.2: {output: [' 2 ']}

  - id: erratum-hex-rounds-up
    erratum: address-rounds-up
    says: HEX$ should cut a fraction off, but rounds up in the same way.
    steps:
      - enter: PRINT HEX$(1.5);" ";HEX$(10.5);" ";HEX$(40000.5)
        output: [0001 000A 9C40]
        recorded:
          2.2: {output: ['0002 000B 9C40']}
