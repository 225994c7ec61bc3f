machine: tvc
title: Expressions
section: Language
intro: |
  An expression is a number or a string. From the tightest binding to the loosest:

  | Operators | Meaning |
  |---|---|
  | `^` | power |
  | `*` `/` | product, quotient |
  | `+` `-` | a leading sign, then sum and difference; `&` joins strings |
  | `=` `<>` `<` `<=` `>` `>=` | one relation, giving -1 or 0 |
  | `NOT` | bitwise complement |
  | `AND` | bitwise and |
  | `OR` `XOR` | bitwise or, exclusive or |
alike: {2.1: 2.2}
scenarios:
  - id: precedence
    says: >-
      Powers bind tightest, then products, then a sign and sums; equals group to the left, and
      parentheses override.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 2+3*4;(2+3)*4;2*3^2;-2^2;(-2)^2
        output: [' 14  20  18 -4  4 ']
      - enter: PRINT 2^3^2;8/4/2;8/4*2;9-3-2;-1+3;+4
        output: [' 64  1  4  4  2  4 ']

  - id: sign-opens-a-sum
    says: A sign may only open a sum, so after an arithmetic operator it needs parentheses.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 2*(-3);1<-2;1 AND -1
        output: ['-6  0  1 ']
      - enter: PRINT 2*-3
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'PRINT 2*-3']}
          2.2: {output: ['', '*** Not understood.', 'PRINT 2*-3']}
      - enter: PRINT 2^-1
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'PRINT 2^-1']}
          2.2: {output: ['', '*** Not understood.', 'PRINT 2^-1']}
      - enter: PRINT --1
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', PRINT --1]}
          2.2: {output: ['', '*** Not understood.', PRINT --1]}
      - enter: PRINT 1++1
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'PRINT 1++1']}
          2.2: {output: ['', '*** Not understood.', 'PRINT 1++1']}

  - id: relations
    says: A relation gives -1 for true and 0 for false.
    roms: [1.2, 2.2]
    program: |
      10 FOR A=1 TO 3
      20 PRINT A<2;A<=2;A=2;A<>2;A>=2;A>2
      30 NEXT
    steps:
      - enter: RUN
        output: ['-1 -1  0 -1  0  0 ', ' 0 -1 -1  0 -1  0 ', ' 0  0  0 -1 -1 -1 ']
        recorded:
          1.2: {variables: {A: '4'}}
          2.2: {variables: {A: '4'}}

  - id: relations-order-all-numbers
    says: Numbers are ordered by sign, then by size, down to the twelfth digit.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT -2<-1;-1<-2;-10<-9;-9<-10;-1<0;0<-1;-1<1;1<-1;-3=-3
        output: ['-1  0 -1  0 -1  0 -1  0 -1 ']
      - enter: PRINT 0<1E-64;9<10;10<9;1+1E-11>1;1>1+1E-11;-1-1E-11<-1;0=-0;1.9<9.1
        output: ['-1 -1  0 -1  0 -1 -1 -1 ']

  - id: relations-do-not-chain
    says: Relations do not chain; the error comes only after the statement has acted.
    roms: [1.2, 2.2]
    steps:
      - enter: A=1<2<3
        error: 1
        variables: {A: '-1'}
        recorded:
          1.2: {output: ['', '*** Not understood.', 'A=1<2<3']}
          2.2: {output: ['', '*** Not understood.', 'A=1<2<3']}
      - enter: PRINT (1<2)<3
        output: ['-1 ']
        recorded:
          1.2: {variables: {A: '-1'}}
          2.2: {variables: {A: '-1'}}

  - id: logic
    says: NOT, AND, OR and XOR work on the bits of 16-bit signed integers.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 12 AND 10;12 OR 10;12 XOR 10;NOT 12
        output: [' 8  14  6 -13 ']
      - enter: PRINT 3855 AND 13107;3855 OR 13107;3855 XOR 12339;NOT -32768;-2 AND -255
        output: [' 771  16191  16188  32767 -256 ']

  - id: logic-precedence
    says: >-
      NOT binds looser than a relation, AND looser than NOT, and OR and XOR loosest, from left to
      right.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT NOT 1=2;NOT 0 AND 5;NOT NOT 7;1 OR 2 AND 4;1 OR 1 XOR 1;1 XOR 1 OR 1;7 AND 6 AND 3
        output: ['-1  5  7  1  0  1  2 ']

  - id: logic-range
    says: The operands of logic lose their fraction and must then lie from -32768 to 32767.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 2.9 OR 0;-2.9 OR 0;.9 OR 0;32767.9 OR 0;-32768.9 OR 0;2/3*3 OR 0
        output: [' 2 -2  0  32767 -32768  1 ']
      - enter: PRINT 32768 OR 0
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', PRINT 32768 OR 0]}
          2.2: {output: ['', '*** Bad argument.', PRINT 32768 OR 0]}
      - enter: PRINT 0 AND -32769
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', PRINT 0 AND -32769]}
          2.2: {output: ['', '*** Bad argument.', PRINT 0 AND -32769]}
      - enter: PRINT NOT 65536
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', PRINT NOT 65536]}
          2.2: {output: ['', '*** Bad argument.', PRINT NOT 65536]}
      - enter: PRINT NOT 99999
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', PRINT NOT 99999]}
          2.2: {output: ['', '*** Bad argument.', PRINT NOT 99999]}
      - enter: PRINT 1 XOR 1E5
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', PRINT 1 XOR 1E5]}
          2.2: {output: ['', '*** Bad argument.', PRINT 1 XOR 1E5]}

  - id: string-relation-as-number
    says: >-
      From 2.0 a comparison of strings is a number wherever it stands; in 1.2 PRINT stops at the
      first string.
    claims: [string-relation-as-number]
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT "A"="A"
        stated:
          1.2: {error: 1}
          2.2: {output: ['-1 ']}
        recorded:
          1.2: {output: [A, '*** Not understood.', 'PRINT "A"="A"']}
      - enter: A=("A"<"B")+1:B="A"<"B" AND 6
        variables: {A: '0', B: '6'}

  - id: types-do-not-mix
    says: An operand of the wrong type is a Type mismatch; parentheses hold only numbers.
    roms: [1.2, 2.2]
    steps:
      - enter: A=1+"B"
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'A=1+"B"']}
          2.2: {output: ['', '*** Type mismatch.', 'A=1+"B"']}
      - enter: A=2*B$
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'A=2*B$']}
          2.2: {output: ['', '*** Type mismatch.', 'A=2*B$']}
      - enter: A$="A"&1
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'A$="A"&1']}
          2.2: {output: ['', '*** Type mismatch.', 'A$="A"&1']}
      - enter: A$=B
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'A$=B']}
          2.2: {output: ['', '*** Type mismatch.', 'A$=B']}
      - enter: A=1="1"
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'A=1="1"']}
          2.2: {output: ['', '*** Type mismatch.', 'A=1="1"']}
      - enter: A="1"=1
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'A="1"=1']}
          2.2: {output: ['', '*** Type mismatch.', 'A="1"=1']}
      - enter: A=("A")
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'A=("A")']}
          2.2: {output: ['', '*** Type mismatch.', 'A=("A")']}
      - enter: A=NOT "A"
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'A=NOT "A"']}
          2.2: {output: ['', '*** Type mismatch.', 'A=NOT "A"']}
      - enter: A="A" OR 1
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'A="A" OR 1']}
          2.2: {output: ['', '*** Type mismatch.', 'A="A" OR 1']}
      - enter: A=1 OR "A"
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'A=1 OR "A"']}
          2.2: {output: ['', '*** Type mismatch.', 'A=1 OR "A"']}
      - enter: A="A" AND 1
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'A="A" AND 1']}
          2.2: {output: ['', '*** Type mismatch.', 'A="A" AND 1']}
      - enter: A=1 AND "A"
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'A=1 AND "A"']}
          2.2: {output: ['', '*** Type mismatch.', 'A=1 AND "A"']}
      - enter: A$="A"&("B")
        error: 1
        recorded:
          1.2:
            output: ['', '*** Not understood.', 'A$="A"&("B")']
            variables: {A: '0', A$: '', B: '0', B$: ''}
          2.2:
            output: ['', '*** Not understood.', 'A$="A"&("B")']
            variables: {A: '0', A$: '', B: '0', B$: ''}

  - id: operand-missing
    says: >-
      An operand missing at the end of a statement is error 3; anything else in its place is error
      1.
    roms: [1.2, 2.2]
    steps:
      - enter: A=2*
        error: 3
        recorded:
          1.2: {output: ['', '*** Argument missing.', 'A=2*']}
          2.2: {output: ['', '*** Argument missing.', 'A=2*']}
      - enter: A=:B=1
        error: 3
        recorded:
          1.2: {output: ['', '*** Argument missing.', 'A=:B=1']}
          2.2: {output: ['', '*** Argument missing.', 'A=:B=1']}
      - enter: A$="A"&
        error: 3
        recorded:
          1.2: {output: ['', '*** Argument missing.', 'A$="A"&']}
          2.2: {output: ['', '*** Argument missing.', 'A$="A"&']}
      - enter: A$=!x
        error: 3
        recorded:
          1.2: {output: ['', '*** Argument missing.', 'A$=!x']}
          2.2: {output: ['', '*** Argument missing.', 'A$=!x']}
      - enter: A=1 AND
        error: 3
        recorded:
          1.2: {output: ['', '*** Argument missing.', 'A=1 AND']}
          2.2: {output: ['', '*** Argument missing.', 'A=1 AND']}
      - enter: A=()
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'A=()']}
          2.2: {output: ['', '*** Not understood.', 'A=()']}
      - enter: A=(1
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'A=(1']}
          2.2: {output: ['', '*** Not understood.', 'A=(1']}
      - enter: A=TO
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'A=TO']}
          2.2: {output: ['', '*** Not understood.', 'A=TO']}
      - enter: A$=TO
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'A$=TO'], variables: {A: '0', A$: ''}}
          2.2: {output: ['', '*** Not understood.', 'A$=TO'], variables: {A: '0', A$: ''}}

  - id: nesting-depth
    says: Parentheses nest until the processor's stack is used up, 95 deep, which is No memory.
    note: >-
      An interrupt at the very bottom can overwrite the variables below that stack, and AUTO then
      starts by itself.
    steps:
      - enter: A=(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((1)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))
        error: 6
        recorded:
          2.2:
            output:
              - ''
              - '*** No memory.'
              - 'A=(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((1)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))'
      - enter: A=(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((1)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))
        error: none
        variables: {A: '1'}
