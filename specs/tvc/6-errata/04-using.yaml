machine: tvc
title: 'Errata: PRINT USING'
section: Errata
intro: |
  Most of these faults came with the rounding that 2.0 added. To be safe, round the number first and
  avoid negative numbers above -1.
alike: {2.1: 2.2}
scenarios:
  - id: erratum-using-carry
    erratum: using-carry
    says: >-
      A number that rounds up to a power of ten should keep its value, but its digits move to the
      left of the field.
    claims: [using-rounds]
    steps:
      - enter: PRINT USING "###.##":9.999
        output: [' 10.00']
        recorded:
          2.2: {output: ['100.00']}
      - enter: PRINT USING "####.##":.999
        output: ['   1.00']
        recorded:
          2.2: {output: ['1000.00']}
      - enter: PRINT USING "##.##":.005
        output: [' 0.01']
        recorded:
          2.2: {output: ['10.00']}
      - enter: PRINT USING "###.##":-9.999
        output: ['-10.00']
        recorded:
          2.2: {output: ['10.00']}

  - id: erratum-using-loses-sign
    erratum: using-loses-sign
    says: >-
      A negative number above -1 should keep its sign, as in 1.2, but loses it to the leading 0; so
      do `+` and `$`.
    roms: [1.2, 2.2]
    faulty: [2.2]
    steps:
      - enter: PRINT USING "###.##":-.5
        output: [' -0.50']
        recorded:
          2.2: {output: [' 0.50']}

  - id: erratum-using-tiny-number
    erratum: using-tiny-number
    says: >-
      A number far too small for its field should print as zero, as in 1.2, but shows its leading
      digits.
    roms: [1.2, 2.2]
    faulty: [2.2]
    steps:
      - enter: PRINT USING "##.##":1E-9
        output: [' 0.00']
        recorded:
          2.2: {output: [' 0.10']}

  - id: erratum-using-damages-memory
    erratum: using-damages-memory
    says: >-
      Printing a tiny number should change nothing, but clears a digit higher up the stack: here, in
      the outer loop's limit.
    roms: [1.2, 2.2]
    faulty: [2.2]
    steps:
      - enter: FOR I=1 TO 3:FOR J=1 TO 1:FOR K=1 TO 1:PRINT USING "#.## ":1E-9;:NEXT:NEXT:NEXT:PRINT I
        output: ['0.00 0.00 0.00  4 ']
        recorded:
          1.2: {variables: {I: '4', J: '2', K: '2'}}
          2.2: {output: ['0.10  2 '], variables: {I: '2', J: '2', K: '2'}}

  - id: erratum-using-negative-exponent-form
    erratum: using-negative-exponent-form
    says: >-
      A negative number should print with an exponent like any other, but gets 253 extra zeros or an
      error.
    steps:
      - enter: PRINT USING "+#.##^^^^":-1.25
        output: ['-1.25E+00']
        recorded:
          2.2:
            output:
              - '-1.25E+00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001'
      - enter: PRINT USING "##.##^^^^":-12340
        output: ['-1.23E+04']
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PRINT USING "##.##^^^^":-12340']

  - id: erratum-using-long-exponent
    erratum: using-long-exponent
    says: >-
      A number that rounds up to a power of ten should get an exponent of two digits, but gets about
      190.
    steps:
      - enter: PRINT USING "#.##^^^^":9.999
        output: ['1.00E+01']
        recorded:
          2.2:
            output:
              - '1.00E+000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001'

  - id: erratum-using-exponent-zero-loses-sign
    erratum: using-exponent-zero-loses-sign
    says: The sign should be printed whatever the exponent, but is dropped when that is 0.
    steps:
      - enter: PRINT USING "+#.##^^^^":1.25
        output: ['+1.25E+00']
        recorded:
          2.2: {output: ['1.25E+00']}

  - id: erratum-using-negative-half
    erratum: using-negative-half
    says: Halves should round away from zero, as in PRINT, but negative ones round towards it.
    steps:
      - enter: PRINT USING "## ":2.5;-2.5
        output: [' 3 -3 ']
        recorded:
          2.2: {output: [' 3 -2 ']}

  - id: erratum-using-loses-fill
    erratum: using-loses-fill
    says: A negative number should be filled like a positive one, but gets spaces.
    roms: [1.2, 2.2]
    faulty: [2.2]
    steps:
      - enter: PRINT USING "***.##":-1.5
        output: ['-*1.50']
        recorded:
          2.2: {output: [' -1.50']}

  - id: erratum-using-blanks-digit
    erratum: using-blanks-digit
    says: '`%` and `*` should blank only trailing zeros, but blank the last decimal whatever it is.'
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT USING "#.%%":1.25
        output: ['1.25']
        recorded:
          1.2: {output: ['1.2 ']}
          2.2: {output: ['1.2 ']}
      - enter: PRINT USING "#.%":.5
        output: ['0.5']
        recorded:
          1.2: {output: ['0.0']}
          2.2: {output: ['0.0']}

  - id: erratum-using-long-string
    erratum: using-long-string
    says: >-
      A string too long for its field should be a Bad argument, but one over 128 characters too long
      is padded instead.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT USING "#":STRING$(200,"x")
        error: 4
        recorded:
          1.2:
            error: none
            output:
              - '                            xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx                             '
          2.2:
            error: none
            output:
              - '                            xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx                             '
