machine: tvc
title: Arithmetic
section: Numbers
intro: |
  There is one kind of number: decimal floating point, from 1E-64 to 9.99999999999E+62. Operations
  carry twelve digits and cut off the rest. A number is rounded to ten digits when it is stored or
  printed.

      INT(x)    ABS(x)    SGN(x)
alike: {2.1: 2.2}
scenarios:
  - id: decimal-fractions-are-exact
    says: Numbers are decimal, so tenths add up exactly.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT .1+.2;.1+.2=.3;1-.9
        output: [' .3 -1  .1 ']

  - id: four-operations
    says: The four operations follow the rules of signs.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 7+5;7+(-5);-7+5;-7+(-5);5-7;7-7;0-7;7+0;-0
        output: [' 12  2 -2 -12 -2  0 -7  7  0 ']
      - enter: PRINT 7*5;7*(-5);(-7)*5;(-7)*(-5);0*7;7*0;99999*99999
        output: [' 35 -35 -35  35  0  0  9999800001 ']
      - enter: PRINT 7/5;7/(-5);(-5)/8;(-7)/(-5);0/7
        output: [' 1.4 -1.4 -.625  1.4  0 ']
      - enter: PRINT 0/0
        error: 11
        recorded:
          1.2: {output: ['', '*** Cannot divide by 0.', 'PRINT 0/0']}
          2.2: {output: ['', '*** Cannot divide by 0.', 'PRINT 0/0']}

  - id: print-rounds-to-ten-digits
    says: PRINT rounds to ten significant digits, halves away from zero.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 1/3;2/3;1+5E-10;1+4.9E-10;-1-5E-10;10-1E-10
        output: [' .3333333333  .6666666667  1.000000001  1 -1.000000001  10 ']

  - id: operations-truncate
    says: Operations keep twelve digits and cut off the rest, so a third times three is below one.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 1/3*3;1/3*3=1;1-1/3*3;INT(1/3*3)
        output: [' 1  0  1E-11  0 ']
      - enter: PRINT 1+1E-11-1;1+1E-12-1;1-9.9E-12-1;1E20+1-1E20
        output: [' 1E-11  0  0  0 ']

  - id: division-of-smaller-mantissa
    says: When the dividend's digits are less than the divisor's, a quotient has only eleven.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 2/3-.6666666666;7/3-2.333333333
        output: [' 6E-11  3.3E-10 ']

  - id: variables-keep-ten-digits
    says: Storing rounds to ten digits, while a comparison sees all twelve.
    roms: [1.2, 2.2]
    steps:
      - enter: A=1/3:B=A*3:C=(A=1/3):D=1/3*3:E=(D=1)
        variables: {A: '.3333333333', B: '.9999999999', C: '0', E: '-1'}
        recorded:
          1.2: {variables: {D: '1'}}
          2.2: {variables: {D: '1'}}

  - id: overflow
    says: A sum, a product or a rounding that reaches 1E+63 is an Overflow.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 9E62+9E61;1E31*9E31
        output: [' 9.9E+62  9E+62 ']
      - enter: A=9E62+1E62
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', 'A=9E62+1E62']}
          2.2: {output: ['', '*** Overflow.', 'A=9E62+1E62']}
      - enter: A=-9E62-1E62
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', 'A=-9E62-1E62']}
          2.2: {output: ['', '*** Overflow.', 'A=-9E62-1E62']}
      - enter: A=1E31*1E32
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', 'A=1E31*1E32']}
          2.2: {output: ['', '*** Overflow.', 'A=1E31*1E32']}
      - enter: A=4E31*3E31
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', 'A=4E31*3E31']}
          2.2: {output: ['', '*** Overflow.', 'A=4E31*3E31']}
      - enter: A=9.999999999E62+9E52
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', 'A=9.999999999E62+9E52'], variables: {A: '0'}}
          2.2: {output: ['', '*** Overflow.', 'A=9.999999999E62+9E52'], variables: {A: '0'}}

  - id: underflow-is-zero
    says: A result below the smallest number is zero, without an error.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 1E-32*1E-32;1E-40*1E-40;1E-60/1E4;1E-60/1E5;1E-64/2;1.1E-64-1E-64;1E-60/1E60
        output: [' 1E-64  0  1E-64  0  0  0  0 ']

  - id: int
    says: INT rounds down, also for negative numbers.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT INT(2.9);INT(-2.1);INT(-2);INT(.5);INT(-.5);INT(0);INT(-1E-60);INT(-99.5)
        output: [' 2 -3 -2  0 -1  0 -1 -100 ']
      - enter: PRINT INT(123456789.5);INT(-12345678.25);INT(1E10+.5)-1E10;INT(-1E10-.5)+1E10;INT(1E11+1)-1E11;INT(-1.5E40)
        output: [' 123456789 -12345679  0 -1  1 -1.5E+40 ']

  - id: abs-sgn
    says: ABS drops the sign, and SGN gives -1, 0 or 1.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT ABS(-2.5);ABS(2.5);ABS(0);SGN(-1E-60);SGN(0);SGN(123.456)
        output: [' 2.5  2.5  0 -1  0  1 ']
      - enter: PRINT ABS("A")
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'PRINT ABS("A")']}
          2.2: {output: ['', '*** Type mismatch.', 'PRINT ABS("A")']}
      - enter: PRINT ABS 1
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', PRINT ABS 1]}
          2.2: {output: ['', '*** Not understood.', PRINT ABS 1]}
      - enter: PRINT ABS(1,2)
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'PRINT ABS(1,2)']}
          2.2: {output: ['', '*** Not understood.', 'PRINT ABS(1,2)']}

  - id: sweep-arithmetic
    says: >-
      Sums, differences, products and quotients of numbers with all digits in use, shown to the
      twelfth.
    sweep: true
    program: |
      10 F$=" #.###########^^^^":A=1.234567891:B=-9.876543219
      20 FOR I=1 TO 12
      30 LPRINT USING F$:ABS(A/7+B/3);ABS(A/7-B/3);ABS((A/7)*(B/3));ABS((A/7)/(B/3))
      40 A=A*B/1.7:B=B*(-.61)-.013
      50 NEXT
    steps:
      - enter: RUN
        recorded:
          2.2:
            variables: {A: '1.059532709E-05', B: '-.0342688939', F$: ' #.###########^^^^', I: '13'}
            printer:
              - ' 3.11581423143E+00 3.46854791457E+00 5.80631577721E-01 5.35714280770E-02'
              - ' 9.79253160620E-01 3.02854108204E+00 2.05328108325E+00 5.11325631340E-01'
              - ' 4.85014778303E+00 2.39672662837E+00 4.44490874652E+00 2.95378329058E+00'
              - ' 8.58791673040E+00 7.09999649240E+00 5.83559089404E+00 1.05435176040E+01'
              - ' 9.83995257110E+00 1.07562505831E+01 4.71806500123E+00 2.24776250560E+01'
              - ' 8.05085950107E+00 8.60113462173E+00 2.29079451881E+00 3.02612157036E+01'
              - ' 4.21474580793E+00 3.87041131767E+00 6.95999614390E-01 2.34805323142E+01'
              - ' 1.32892329991E+00 1.12754592751E+00 1.23669329599E-01 1.21983378675E+01'
              - ' 1.52486561520E-01 2.83993425320E-01 1.43500285451E-02 3.31906620100E+00'
              - ' 1.04526803480E-02 6.10998399180E-02 9.05982977886E-04 7.07831944720E-01'
              - ' 2.77556455033E-02 2.45580585233E-02 4.18194047177E-05 6.11233144250E-02'
              - ' 1.16961453428E-02 1.15485474438E-02 8.57716954550E-07 6.34974617023E-03'

  - id: sweep-alignment
    says: One number is added to and taken from another at every distance between their exponents.
    sweep: true
    program: |
      10 F$=" #.###########^^^^":B=8.765432198
      20 FOR I=0 TO 13:LPRINT USING F$:10/9+B;ABS(B-10/9);ABS(INT(-1/B*9.87)):B=B/10:NEXT
    steps:
      - enter: RUN
        recorded:
          2.2:
            variables: {B: '8.765432198E-14', F$: ' #.###########^^^^', I: '14'}
            printer:
              - ' 9.87654330910E+00 7.65432108690E+00 2.00000000000E+00'
              - ' 1.98765433090E+00 2.34567891300E-01 1.20000000000E+01'
              - ' 1.19876543308E+00 1.02345678912E+00 1.13000000000E+02'
              - ' 1.11987654329E+00 1.10234567891E+00 1.12700000000E+03'
              - ' 1.11198765431E+00 1.11023456789E+00 1.12610000000E+04'
              - ' 1.11119876542E+00 1.11102345678E+00 1.12602000000E+05'
              - ' 1.11111987653E+00 1.11110234567E+00 1.12601500000E+06'
              - ' 1.11111198764E+00 1.11111023456E+00 1.12601410000E+07'
              - ' 1.11111119875E+00 1.11111102345E+00 1.12601408000E+08'
              - ' 1.11111111986E+00 1.11111110234E+00 1.12601407200E+09'
              - ' 1.11111111197E+00 1.11111111023E+00 1.12601407180E+10'
              - ' 1.11111111118E+00 1.11111111102E+00 1.12601407175E+11'
              - ' 1.11111111110E+00 1.11111111110E+00 1.12601407175E+12'
              - ' 1.11111111110E+00 1.11111111110E+00 1.12601407175E+13'
