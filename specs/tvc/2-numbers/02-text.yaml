machine: tvc
title: Reading and printing numbers
section: Numbers
intro: |2
      [digits] [. digits] [E [+ | -] digits]
      STR$(x)    VAL(s$)    HEX$(x)    DEC(s$)

  Literals, VAL, READ and INPUT share one way of reading a number, and PRINT and STR$ one way of
  writing it.
alike: {2.1: 2.2}
scenarios:
  - id: literals
    says: Every part of a literal may be empty, and leading zeros do not count.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 12.5;.5;5.;.;1E3;1e-3;1.5E+2;1E;2E+;000000000000012;.000000000000012;100E-2;0.0
        output: [' 12.5  .5  5  0  1000  .001  150  1  2  12  1.2E-14  1  0 ']
      - enter: PRINT 1.2.3
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', PRINT 1.2.3]}
          2.2: {output: ['', '*** Not understood.', PRINT 1.2.3]}

  - id: literals-are-cut
    says: Digits after the tenth are cut off, not rounded.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT .99999999999;12345678919;1234567891999.9
        output: [' .9999999999  1.234567891E+10  1.234567891E+12 ']

  - id: literal-range
    says: A literal from 1E63 up is an Overflow, and one below 1E-64 is zero.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 9.999999999E62;.01E64;1E-64;1E-65;1E-99;1E-127
        output: [' 9.999999999E+62  1E+62  1E-64  0  0  0 ']
      - enter: PRINT 1E63
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', PRINT 1E63]}
          2.2: {output: ['', '*** Overflow.', PRINT 1E63]}
      - enter: PRINT 10E62
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', PRINT 10E62]}
          2.2: {output: ['', '*** Overflow.', PRINT 10E62]}
      - enter: PRINT 1E128
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', PRINT 1E128]}
          2.2: {output: ['', '*** Overflow.', PRINT 1E128]}

  - id: exponent-form
    says: >-
      A number that needs more than ten digits or ten decimals is printed with an exponent of two
      digits.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 100;9999999999;1E10;-1234567.891;10.01
        output: [' 100  9999999999  1E+10 -1234567.891  10.01 ']
      - enter: PRINT .05;1E-10;-1.5E-10;1.5E-9;1E-11;1/30
        output: [' .05  .0000000001 -1.5E-10  .0000000015  1E-11  3.333333333E-02 ']

  - id: str
    says: STR$ gives what PRINT shows, without the spaces.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT "[";STR$(1.5);"][";STR$(-2/3);"][";STR$(0);"][";STR$(1E20);"][";STR$(-1/3E20);"]"
        output: ['[1.5][-.6666666667][0][1E+20][-3.333333333E-21]']
      - enter: PRINT STR$("1")
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'PRINT STR$("1")']}
          2.2: {output: ['', '*** Type mismatch.', 'PRINT STR$("1")']}

  - id: val
    says: VAL reads a signed number after any spaces and ignores the rest; with none it gives 0.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT VAL("12");VAL("  -1.5e2x");VAL("+7");VAL("1 2");VAL("1E-2");VAL("1E+2");VAL("2*3")
        output: [' 12 -150  7  1  .01  100  2 ']
      - enter: PRINT VAL("");VAL("x1");VAL("- 1");VAL("E5");VAL("-0");VAL("1:");VAL("1/");VAL("1E99")
        output: [' 0  0  0  0  0  1  1  9.999999999E+62 ']
      - enter: A$="1234":PRINT VAL(A$(1:2));VAL(STRING$(253,32)&"5")
        output: [' 12  5 ']
      - enter: PRINT VAL(1)
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'PRINT VAL(1)'], variables: {A$: '1234'}}
          2.2: {output: ['', '*** Type mismatch.', 'PRINT VAL(1)'], variables: {A$: '1234'}}

  - id: hex
    says: HEX$ gives four capital hexadecimal digits for a number from 0 to 65535. New in 2.0.
    claims: [hex]
    steps:
      - enter: PRINT HEX$(0);" ";HEX$(291);" ";HEX$(17767);" ";HEX$(35243);" ";HEX$(52719);" ";HEX$(65535)
        output: [0000 0123 4567 89AB CDEF FFFF]
      - enter: PRINT HEX$(65536)
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', 'PRINT HEX$(65536)']}
      - enter: PRINT HEX$(-1)
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', 'PRINT HEX$(-1)']}

  - id: dec
    says: DEC reads hexadecimal digits of either case as a number from 0 to 65535. New in 2.0.
    claims: [dec]
    steps:
      - enter: PRINT DEC("0");DEC("123");DEC("4567");DEC("89AB");DEC("CDEF");DEC("abcd");DEC("eF");DEC("8000");DEC("00000FFFF")
        output: [' 0  291  17767  35243  52719  43981  239  32768  65535 ']
      - enter: PRINT DEC("10000")
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', 'PRINT DEC("10000")']}
      - enter: PRINT DEC("80000")
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', 'PRINT DEC("80000")']}
      - enter: PRINT DEC("")
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', 'PRINT DEC("")']}
      - enter: PRINT DEC(" 1")
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', 'PRINT DEC(" 1")']}
      - enter: PRINT DEC(1)
        error: 14
        recorded:
          2.2: {output: ['', '*** Type mismatch.', 'PRINT DEC(1)']}

  - id: dec-digits
    says: DEC refuses every character that is no hexadecimal digit.
    claims: [dec]
    program: |
      10 ON EXCEPTION GOTO 40
      20 FOR C=0 TO 255:A=DEC(CHR$(C)):PRINT CHR$(C);
      30 NEXT:PRINT:END
      40 CONTINUE 30
    steps:
      - enter: RUN
        output: [0123456789ABCDEFabcdef]
        recorded:
          2.2: {error: {number: 4, line: 20}, variables: {A: '15', C: '256'}}

  - id: sweep-number-forms
    says: One, three and ten digits are printed at each exponent near the limits of the plain form.
    sweep: true
    steps:
      - enter: FOR E=-12 TO 11:P=VAL("1E"&STR$(E)):LPRINT P;-2.05*P;9.876543219*P:NEXT
        recorded:
          2.2:
            variables: {E: '12', P: '1E+11'}
            printer:
              - ' 1E-12 -2.05E-12  9.876543219E-12 '
              - ' 1E-11 -2.05E-11  9.876543219E-11 '
              - ' .0000000001 -2.05E-10  9.876543219E-10 '
              - ' .000000001 -2.05E-09  9.876543219E-09 '
              - ' .00000001 -.0000000205  9.876543219E-08 '
              - ' .0000001 -.000000205  9.876543219E-07 '
              - ' .000001 -.00000205  9.876543219E-06 '
              - ' .00001 -.0000205  9.876543219E-05 '
              - ' .0001 -.000205  9.876543219E-04 '
              - ' .001 -.00205  9.876543219E-03 '
              - ' .01 -.0205  9.876543219E-02 '
              - ' .1 -.205  .9876543219 '
              - ' 1 -2.05  9.876543219 '
              - ' 10 -20.5  98.76543219 '
              - ' 100 -205  987.6543219 '
              - ' 1000 -2050  9876.543219 '
              - ' 10000 -20500  98765.43219 '
              - ' 100000 -205000  987654.3219 '
              - ' 1000000 -2050000  9876543.219 '
              - ' 10000000 -20500000  98765432.19 '
              - ' 100000000 -205000000  987654321.9 '
              - ' 1000000000 -2050000000  9876543219 '
              - ' 1E+10 -2.05E+10  9.876543219E+10 '
              - ' 1E+11 -2.05E+11  9.876543219E+11 '

  - id: sweep-integers
    says: Integers of every length survive the conversion to 16 bits and back.
    sweep: true
    steps:
      - enter: N=1:FOR I=1 TO 15:LPRINT N OR 0;-N OR 0;NOT N*2-1;N*1.37 OR 0:N=N*2:NEXT
        recorded:
          2.2:
            variables: {I: '16', N: '32768'}
            printer:
              - ' 1 -1 -2  1 '
              - ' 2 -2 -4  2 '
              - ' 4 -4 -8  5 '
              - ' 8 -8 -16  10 '
              - ' 16 -16 -32  21 '
              - ' 32 -32 -64  43 '
              - ' 64 -64 -128  87 '
              - ' 128 -128 -256  175 '
              - ' 256 -256 -512  350 '
              - ' 512 -512 -1024  701 '
              - ' 1024 -1024 -2048  1402 '
              - ' 2048 -2048 -4096  2805 '
              - ' 4096 -4096 -8192  5611 '
              - ' 8192 -8192 -16384  11223 '
              - ' 16384 -16384 -32768  22446 '
