machine: homelab4
title: Strings
section: The language
intro: |
  Strings lie above the variables, which are compacted after every assignment.
scenarios:
  - id: hl4-string-length
    says: >-
      A string has at most 255 characters, each of any code. SL is the error of a string that would be longer. LEN
      counts characters.
    claims: [hl4-string-length, hl4-error-sl, hl4-len]
    steps:
      - enter: 'A$=STRING$(254,0)+CHR$(255):?LEN(A$);ASC(A$);ASC(RGH$(A$,1));LEN("")'
        output: [' 255 0 255 0']
      - enter: 'A$=A$+"x"'
        error: SL
        recorded:
          4.1:
            output: ['', 'Tul hosszu szöveg!']
            variables:
              A$: "\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00█"

  - id: hl4-string-concat
    says: >-
      + puts one string after another.
    claims: [hl4-string-concat]
    steps:
      - enter: 'A$="ab":B$=A$+"cd"+A$:?B$;""+A$;A$+"";LEN(""+"")'
        output: [abcdababab 0]
        recorded:
          4.1: {variables: {A$: ab, B$: abcdab}}

  - id: hl4-string-order
    says: Strings are ordered by their codes, and the beginning of a string comes before it.
    claims: [hl4-string-order]
    steps:
      - enter: '?"A"<"B";"B"<"A";"AB">"A";"A">"AB";"a">"Z";""<"A";"AB"="AB";"AB"="AC";""="";"AB"<>"AB";"B">="AZ";"A"<="A";"A">""'
        output: [' 1 0 1 0 1 1 1 0 1 0 1 1 1']

  - id: hl4-asc
    says: ASC is the code that a string begins with. CHR$ takes one code or several.
    claims: [hl4-asc, hl4-chr]
    steps:
      - enter: '?ASC("AB");ASC("é");CHR$(72,73,256+33);LEN(CHR$(0));CHR$(65)+CHR$(66,67)'
        output: [' 65 123HI! 1ABC']

  - id: hl4-lft
    says: >-
      LFT$ takes so many characters from the left. RGH$ takes them from the right. MID$ takes so many from a
      position, counted from 1.
    claims: [hl4-lft, hl4-rgh, hl4-mid]
    steps:
      - enter: 'A$="abcde":FOR I=0 TO 6:?LFT$(A$,I);"/";RGH$(A$,I);"/";MID$(A$,I,2);"/";MID$(A$,2,I):NEXT'
        output:
          - '///'
          - a/e/ab/b
          - ab/de/bc/bc
          - abc/cde/cd/bcd
          - abcd/bcde/de/bcde
          - abcde/abcde/e/bcde
          - abcde/abcde//bcde
        recorded:
          4.1: {variables: {A$: abcde, I: '7'}}

  - id: hl4-str
    says: STR$ is the text that PRINT would show.
    claims: [hl4-str]
    steps:
      - enter: 'A$=STR$(1.5)+STR$(-2E9):?A$;LEN(A$)'
        output: [' 1.5-2E+9 9']
        recorded:
          4.1: {variables: {A$: ' 1.5-2E+9'}}

  - id: hl4-string
    says: STRING$ repeats a code, or a space if none is given.
    claims: [hl4-string]
    steps:
      - enter: '?STRING$(3,65)+STRING$(2)+"."+STRING$(0,66)'
        output: ['AAA  .']

  - id: hl4-val
    says: VAL computes a string as an expression, which may name variables.
    claims: [hl4-val]
    steps:
      - enter: 'X=3:A=VAL("2*X+SQR(16)"):B=VAL(""):C=VAL("12:x"):D=VAL(STRING$(48)+"7"):?A;B;C;D;"ok"'
        output: [' 10 0 12 7ok']
      - enter: '?VAL(STRING$(50,49))'
        error: SL
        recorded:
          4.1:
            output: ['', 'Tul hosszu szöveg!']
            variables: {A: '10', B: '0', C: '12', D: '7', X: '3'}

  - id: hl4-hex
    says: >-
      HEX$ writes any number between -32768 and 65536 as four hex digits. DEC reads hex digits as a signed number.
      Spaces before the digits do not matter to DEC, and only the last four count.
    claims: [hl4-hex, hl4-dec, hl4-dec-spaces]
    steps:
      - enter: '?HEX$(255)+HEX$(-32767)+HEX$(65535);DEC("EFE5");DEC("  12345");DEC("");DEC("G");DEC("9:");DEC("AÁ");DEC("0/")'
        output: ['00FF8001FFFF-4123 9029 0 0 9 10 0']

  - id: hl4-form
    says: >-
      FORM$ takes the places before and after the point, and adds two characters for sign and point. FORM$ cuts
      digits off unrounded. A number that is too large for FORM$ becomes a row of its sign. FORM$ blanks trailing
      zeros unless bit 2 of 4042h is set.
    claims: [hl4-form, hl4-form-truncates, hl4-form-overflow, hl4-form-zeros]
    steps:
      - enter: '?FORM$(3,2,12.349)+"/"+FORM$(2,3,-1.5)+"/"+FORM$(1,1,10)+"/"+FORM$(1,1,-10)'
        output: ['  12.34/- 1.5  /++++/----']
      - enter: 'POKE $4042,4:?FORM$(2,3,-1.5)'
        output: ['- 1.500']

  - id: hl4-form-plus
    says: >-
      With bit 0 of 4042h set, FORM$ writes +. With bit 1, its point is a comma. With bit 3, a whole number keeps
      its point and a zero. With bit 4, a fraction has a zero before its point. With bit 5, the sign moves up to the
      first digit.
    claims: [hl4-form-plus, hl4-form-comma, hl4-form-zero-fraction, hl4-form-zero-whole, hl4-form-sign-place]
    steps:
      - enter: 'POKE $4042,1:?FORM$(2,1,1.5)'
        output: ['+ 1.5']
      - enter: 'POKE $4042,2:?FORM$(2,1,1.5)'
        output: ['  1,5']
      - enter: 'POKE $4042,8:?FORM$(2,2,7);"/"'
        output: ['  7.0 /']
      - enter: 'POKE $4042,16:?FORM$(2,1,.5)'
        output: ['  0.5']
      - enter: 'POKE $4042,32:?FORM$(3,1,-1.5)'
        output: ['  -1.5']

  - id: hl4-form-styles
    says: The flags of FORM$ combine.
    sweep: true
    program: |
      10 FOR F=0 TO 63 STEP 3:POKE $4042,F:?FORM$(3,2,0)+FORM$(3,3,-.0195)+FORM$(4,1,900)+FORM$(7,2,1234567)+FORM$(65,66,.5):NEXT
    steps:
      - enter: RUN
        error: none
        recorded:
          4.1:
            output:
              - '   0   -   .019  900   1234570     .5 '
              - '+  0   -   ,019+ 900  +1234570   + ,5 '
              - '    ,00-   ,019  900,0 1234570,00  ,50'
              - '+   .0 -   .019+ 900.0+1234570.0 + .5 '
              - '    .00-   .019  900.0 1234570.00  .50'
              - '+   ,00-   ,019+ 900,0+1234570,00+ ,50'
              - '   0   -  0,019  900   1234570    0,5 '
              - '+  0.00-  0.019+ 900.0+1234570.00+0.50'
              - '   0.0 -  0.019  900.0 1234570.0  0.5 '
              - '+  0,0 -  0,019+ 900,0+1234570,0 +0,5 '
              - '   0,00-  0,019  900,0 1234570,00 0,50'
              - '  +0      -.019 +900  +1234570    +.5 '
              - '    .00   -.019  900.0 1234570.00  .50'
              - '   +,00   -,019 +900,0+1234570,00 +,50'
              - '    ,0    -,019  900,0 1234570,0   ,5 '
              - '   +.00   -.019 +900.0+1234570.00 +.50'
              - '   0     -0.019  900   1234570    0.5 '
              - '  +0     -0,019 +900  +1234570   +0,5 '
              - '   0,00  -0,019  900,0 1234570,00 0,50'
              - '  +0.0   -0.019 +900.0+1234570.0 +0.5 '
              - '   0.00  -0.019  900.0 1234570.00 0.50'
              - '  +0,00  -0,019 +900,0+1234570,00+0,50'
            variables: {F: '66'}

  - id: hl4-string-space
    says: Strings that are given up leave no gap, whatever the order.
    sweep: true
    program: |
      10 DIM A$(5),N(2),B$(1,1):R=RND(-7):FOR I=1 TO 70:J=INT(RND(6)):K=INT(RND(6)):T=INT(RND(6))+1
      20 ON T'A$(J)=STRING$(K*9+1,65+J)'A$(J)=RGH$(A$(K)+"xy",40)'C$=A$(K)'A$(J)="lit"'B$(J AND 1,K AND 1)=STR$(I)+C$'A$(J)=""
      30 S=MOD(S*3+FRE(0),9973):NEXT:?S:FOR J=0 TO 5:?A$(J):NEXT:?B$(0,0);B$(1,0);B$(0,1);B$(1,1);C$
    steps:
      - enter: RUN
        error: none
        recorded:
          4.1: {output: [' 4287', A, '', '', '', '', '', '']}
      - enter: 'A$=STRING$(200,65):B$=MID$(A$,2,3):DIM Z(9):A$="":?B$;FRE(0)'
        recorded:
          4.1:
            output: [AAA 48459]
            variables:
              A$: ''
              'A$(0)': A
              B$: AAA
              I: '71'
              J: '6'
              K: '0'
              R: '-7'
              S: '4287'
              T: '1'

  - id: hl4-shared-strings
    says: Parts of a string share its characters, which stay when the whole is gone.
    program: |
      10 A$="0123456789"+"abcdefghij":B$=LFT$(A$,3):C$=RGH$(A$,4):D$=MID$(A$,8,4):E$=MID$(A$,4,2):F$=A$
      20 ?FRE(0):A$="":?FRE(0):F$="":?FRE(0):G$="x"+"y":?B$;C$;D$;E$;G$
    steps:
      - enter: RUN
        error: none
        variables: {B$: '012', C$: ghij, D$: 789a, E$: '34'}
        recorded:
          4.1:
            output: [' 48702', ' 48703', ' 48710', '012ghij789a34xy']
            variables: {A$: '', F$: '', G$: xy}
