machine: tvc
title: PRINT USING
section: Numbers
intro: |2
      PRINT USING format$: item ; item …

  Each item takes the next *field* of the format. Other text is copied, and the format starts again
  when it is used up.

  | In a field | Means |
  |---|---|
  | `#` | a digit, or a character of a string |
  | `*` `%` | the same; they fill the left with stars or zeros, and blank trailing zeros |
  | `.` `,` | the decimal point, and a comma between digits |
  | `+` `-` `$` | first in the field: a sign, a space for the sign, a dollar |
  | `^^^^` | an exponent |
  | `<` `>` | first in the field: a string goes left or right, not in the middle |
alike: {2.1: 2.2}
scenarios:
  - id: using-digits
    says: >-
      A number is aligned on its point and padded with spaces, with a 0 before the point if there is
      room.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT USING "[###.##]":1.5;-12;123.45;0;.25
        output: ['[  1.50][-12.00][123.45][  0.00][  0.25]']
      - enter: PRINT USING "[.###]":.125;.012;.001
        output: ['[.125][.012][.001]']
      - enter: PRINT USING "[####]":7;-7;0;1000
        output: ['[   7][  -7][   0][1000]']
      - enter: PRINT USING "###############.#":1.234567891E13
        output: [' 12345678910000.0']

  - id: using-rounds
    says: From 2.0 the number is rounded to the field; 1.2 cuts it off.
    claims: [using-rounds]
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT USING "##.## ":1.236;1.235;1.234;-1.236;.046;1.296
        stated:
          1.2: {output: [' 1.23  1.23  1.23 -1.23  0.04  1.29 ']}
          2.2: {output: [' 1.24  1.24  1.23 -1.24  0.05  1.30 ']}

  - id: using-too-large
    says: A number that does not fit its field, sign included, is a Bad argument.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT USING "##":100
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT USING "##":100']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT USING "##":100']}
      - enter: PRINT USING "##":-10
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT USING "##":-10']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT USING "##":-10']}
      - enter: PRINT USING ".##":1
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT USING ".##":1']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT USING ".##":1']}

  - id: using-text
    says: Text between fields is copied, and the format is used again for further items.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT USING "x=## y=##; ":1;2;3
        output: [x= 1 y= 2; x= 3 y=]
      - enter: PRINT USING "##":1,2;:PRINT 3
        output: [" 1\t 2 3 "]
      - enter: PRINT USING "NO FIELD"
        output: [NO FIELD]

  - id: using-sign
    says: >-
      `+` shows either sign, `-` keeps a space for it, and `$` comes before the sign; each floats up
      to the digits.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT USING "[+###]":5;-5;123
        output: ['[  +5][  -5][+123]']
      - enter: PRINT USING "[-###]":5;-5;123
        output: ['[   5][  -5][ 123]']
      - enter: PRINT USING "[$###]":5;-5;123
        output: ['[  $5][ $-5][$123]']

  - id: using-commas
    says: Commas in a field appear where digits surround them.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT USING "[$+#,###.##]":1234.56;-12.5
        output: ['[$+1,234.56][   $-12.50]']
      - enter: PRINT USING "[#,###,###]":1234567;1234;123
        output: ['[1,234,567][    1,234][      123]']
      - enter: PRINT USING "#.###,###":1.234567
        output: ['1.234,567']

  - id: using-fill
    says: Before the point, `*` fills with stars and `%` with zeros.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT USING "$***.## %%%% +%%% *** *%#":1.5;42;7;0;1
        output: ['$**1.50 0042 +007 **0 001']

  - id: using-trailing-zeros
    says: After the point, `*` and `%` print spaces for trailing zeros.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT USING "[#.%%%]":1.5;1.25;2;0
        output: ['[1.5  ][1.25 ][2.0  ][0.0  ]']
      - enter: PRINT USING "[#.#**]":1.5;.05
        output: ['[1.5  ][0.05 ]']

  - id: using-exponent
    says: Four or more `^` ask for an exponent; the digits then fill the whole field.
    steps:
      - enter: PRINT USING "##.##^^^^ ":12340;.001234;0
        output: ['12.34E+03 12.34E-04 00.00E+00 ']
      - enter: 'PRINT USING ".###^^^^^ +#.##^^^^ ###^^^^":12340;12.5;1E40'
        output: ['.123E+005 +1.25E+01 100E+38']
      - enter: PRINT USING "#.#^^^":1
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', 'PRINT USING "#.#^^^":1']}

  - id: using-strings
    says: >-
      A string is centred in its field, or set left by `<` or right by `>`, which count as places.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT USING "[#####][<####][>####][*%#]":"ab";"ab";"ab";"abc"
        output: ['[ ab  ][ab   ][   ab][abc]']
      - enter: PRINT USING "[<##>##]":"";"x"
        output: ['[     x]']
      - enter: PRINT USING "##":"ABC"
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT USING "##":"ABC"']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT USING "##":"ABC"']}

  - id: using-format-limits
    says: The format is a string of at most 127 characters.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT USING "#"&STRING$(126,32),#4:1
        error: none
        recorded:
          1.2:
            printer:
              - '1                                                                                                                              '
          2.2:
            printer:
              - '1                                                                                                                              '
      - enter: PRINT USING "#"&STRING$(127,32):1
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', 'PRINT USING "#"&STRING$(127,32):1']}
          2.2: {output: ['', '*** Overflow.', 'PRINT USING "#"&STRING$(127,32):1']}
      - enter: PRINT USING 5:1
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'PRINT USING 5:1']}
          2.2: {output: ['', '*** Type mismatch.', 'PRINT USING 5:1']}

  - id: sweep-using
    says: Twenty-four formats with ten numbers each; an error shows as its number.
    sweep: true
    program: |
      10 ON EXCEPTION GOTO 70:DIM V(9):FOR I=0 TO 9:READ V(I):NEXT
      20 FOR F=1 TO 24:READ F$:LPRINT F$;TAB(0);" ";
      30 FOR I=0 TO 9:LPRINT USING F$:V(I);
      40 LPRINT "|";:NEXT:LPRINT:NEXT:END
      50 DATA 0,1,-7.25,.5,.0304,.00049,20.06,305.4951,-4321,1.234567891
      60 DATA #,##.,.#,###.#,+##.###,-#.####,$$##.#,$-*##.*,"%,%%%.%%","*,***.*,**",<##.%%%%,>#.#%#,+$###.#-,##.#.#,#+#,"#,,#",#.#####%%%%%%,+,"#,#.#,",####.**#,##<#,.%%%,-%%.%,##$
      70 LPRINT "?";STR$(ERRNUM);:CONTINUE 40
    steps:
      - enter: RUN
        recorded:
          2.2:
            error: {number: 4, line: 30}
            variables:
              F: '25'
              F$: '##$'
              I: '10'
              'V(1)': '1'
              'V(2)': '-7.25'
              'V(3)': '.5'
              'V(4)': '.0304'
              'V(5)': '.00049'
              'V(6)': '20.06'
              'V(7)': '305.4951'
              'V(8)': '-4321'
              'V(9)': '1.234567891'
            printer:
              - '# 0|1|?4|1|0|0|?4|?4|?4|1|'
              - '##.  0.| 1.|-7.|10.| 0.| 0.|20.|?4|?4| 1.|'
              - '.# .0|?4|?4|.5|.0|.0|?4|?4|?4|?4|'
              - '###.#   0.0|  1.0| -7.2|  0.5|  0.0|  0.0| 20.1|305.5|?4|  1.2|'
              - '+##.###  0.000| +1.000| -7.250| 0.500| 0.030| 0.000|+20.060|?4|?4| +1.235|'
              - '-#.#### 0.0000| 1.0000|-7.2500|0.5000|0.0304|0.0005|?4|?4|?4| 1.2346|'
              - '$$##.#   0.0|  $1.0| $-7.2|  0.5|  0.0|  0.0| $20.1|$305.5|?4|  $1.2|'
              - '$-*##.* $ **0.0|$ **1. |  $-7. |$ **0.0|$ **0.0|$ **0.0|$ *20.0|$ 305. |?4|$ **1. |'
              - '%,%%%.%% 00000.0 |00001.0 |   -7.2 |00000.5 |00000.03|00000.0 |00020.0 |00305.5 |?4|00001.2 |'
              - '*,***.*,** ****0.0,  |****1.0,  |   -7.2,5 |****0.5,  |****0.0,3 |****0.0,  |***20.0,6 |**305.4,9 |?4|****1.2,3 |'
              - '<##.%%%%   0.0   |  1.0   | -7.25  |  0.5   |  0.0304|  0.0005| 20.06  |305.495 |?4|  1.234 |'
              - '>#.#%#  0.0 0| 1.0 0|-7.250| 0.5 0| 0.030| 0.0 0|20.060|?4|?4| 1.235|'
              - '+$###.#-   0.0|  $+1.0|  $-7.2|  0.5|  0.0|  0.0| $+20.1|$+305.5|?4|  $+1.2|'
              - '##.#.#  0.0| 1.0|-7.2| 0.5| 0.0| 0.0|20.1|?4|?4| 1.2|'
              - '#+# 0|1|?4|1|0|0|?4|?4|?4|1|'
              - '#,,#    0|   1|  -7|1,,0|   0|   0|2,,0|?4|?4|   1|'
              - '#.#####%%%%%% 0.00000      |1.00000      |?4|0.50000      |0.03040      |0.00049      |?4|?4|?4|1.234567891  |'
              - '+ +|?4|?4|+|+|+|?4|?4|?4|?4|'
              - '#,#.#,   0.0,|  1.0,| -7.2,|  0.5,|  0.0,|  0.0,|2,0.1,|?4|?4|  1.2,|'
              - '####.**#    0.0 0|   1.0 0|  -7.250|   0.5 0|   0.030|   0.0 0|  20.060| 305.495|?4|   1.235|'
              - '##<#  0| 1|-7|10| 0| 0|20|?4|?4| 1|'
              - '.%%% .0  |?4|?4|.5  |.03 |.0  |?4|?4|?4|?4|'
              - '-%%.%  00.0| 01. | -7. | 00.0| 00.0| 00.0| 20.0|?4|?4| 01. |'
              - '##$  0| 1|-7|10| 0| 0|20|?4|?4| 1|'

  - id: sweep-using-exponents
    says: Ten formats with an exponent, with seven numbers each.
    sweep: true
    program: |
      10 ON EXCEPTION GOTO 70:DIM V(6):FOR I=0 TO 6:READ V(I):NEXT
      20 FOR F=1 TO 10:READ F$:LPRINT F$;" ";
      30 FOR I=0 TO 6:LPRINT USING F$:V(I);
      40 LPRINT "|";:NEXT:LPRINT:NEXT:END
      50 DATA 0,1,.5,.00304,305.4951,1.5E-60,8.7654E61
      60 DATA #^^^^,.#^^^^,+##.#^^^^,-#.##^^^^^^,$+#.%%^^^^,"#,###.#,#^^^^",**.**^^^^x,#^^^^.#,$^^^^,#.#^
      70 LPRINT "?";STR$(ERRNUM);:CONTINUE 40
    steps:
      - enter: RUN
        recorded:
          2.2:
            error: {number: 4, line: 30}
            variables:
              F: '11'
              F$: '#.#^'
              I: '7'
              'V(1)': '1'
              'V(2)': '.5'
              'V(3)': '.00304'
              'V(4)': '305.4951'
              'V(5)': '1.5E-60'
              'V(6)': '8.7654E+61'
            printer:
              - '#^^^^ 0E+00|1E+00|5E-01|3E-03|3E+02|2E-60|9E+61|'
              - '.#^^^^ .0E+00|.1E+01|.5E+00|.3E-02|.3E+03|.2E-59|.9E+62|'
              - '+##.#^^^^ +00.0E+00|+10.0E-01|+50.0E-02|+30.4E-04|+30.5E+01|+15.0E-61|+87.7E+60|'
              - '-#.##^^^^^^  0.00E+0000|1.00E+0000| 5.00E-0001| 3.04E-0003| 3.05E+0002| 1.50E-0060| 8.77E+0061|'
              - '$+#.%%^^^^ $+0.00E+00|1.00E+00|$+5.00E-01|$+3.04E-03|$+3.05E+02|$+1.50E-60|$+8.77E+61|'
              - '#,###.#,#^^^^ 0,000.0,0E+00|1,000.0,0E-03|5,000.0,0E-04|3,040.0,0E-06|3,054.9,5E-01|1,500.0,0E-63|8,765.4,0E+58|'
              - '**.**^^^^x 00.00E+00x|10.00E-01x|50.00E-02x|30.40E-04x|30.55E+01x|15.00E-61x|87.65E+60x|'
              - '#^^^^.# 0E+00|1E+00|5E-01|3E-03|3E+02|2E-60|9E+61|'
              - '$^^^^ $E+00|$E+00|$E+000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001|$E+00|$E+00|$E+00|$E+000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000063|'
              - '#.#^ ?4|?4|?4|?4|?4|?4|?4|'
