machine: tvc
title: PRINT
section: Language
intro: |2
      PRINT [#device] [, AT row, column] [, USING format$] [:] item ; item , TAB(column) …

  The clauses before the colon may come in any order. OUTPUT is another name for PRINT, and LPRINT
  is PRINT to the printer.

  | Device | Is | Device | Is |
  |---|---|---|---|
  | 0 | text at the graphics beam | 4 | printer |
  | 1 | keyboard | 5 | tape or disk |
  | 2 | screen editor, the default | 6 | expansion card |
  | 3 | sound | 7 | the kernel: not for use |
alike: {2.1: 2.2}
scenarios:
  - id: print-items
    says: >-
      A number is printed with its sign or a space before it and a space after it; a string as it
      is.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 1;-2;"A";"B";;0
        output: [' 1 -2 AB 0 ']
      - enter: OUTPUT "SAME"
        output: [SAME]

  - id: print-line-end
    says: PRINT ends the line unless its last item is a separator.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT "A";:PRINT "B",:PRINT "C":PRINT:PRINT "D";
        output: ["AB\tC", '', Dok]

  - id: print-comma
    says: >-
      A comma moves to the next of the columns 9, 17, 25 and so on, or to the next row after the
      last.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT "A","B";"C",1,"12345678","D":PRINT ,,"E"
        screen: {1: A       BC       1      12345678, 2: '        D', 3: '                E'}
        recorded:
          1.2: {output: ["A\x09BC\x09 1 \x0912345678\x09D", "\x09\x09E"]}
          2.2: {output: ["A\x09BC\x09 1 \x0912345678\x09D", "\x09\x09E"]}

  - id: print-tab
    says: TAB moves to a column, also to the left, and prints no spaces.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT "ABCDEF";TAB(3);"x";TAB(0);"y"TAB(10)"z";TAB(32)
        screen: {1: ABxyEF   z}
        recorded:
          1.2: {output: [ABCDEFxyz]}
          2.2: {output: [ABCDEFxyz]}
      - enter: PRINT TAB(33)
        error: 246
        recorded:
          1.2: {output: ['', '*** System error 246.', 'PRINT TAB(33)']}
          2.2: {output: ['', '*** System error 246.', 'PRINT TAB(33)']}
      - enter: PRINT TAB(256)
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT TAB(256)']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT TAB(256)']}
      - enter: PRINT TAB(3
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'PRINT TAB(3']}
          2.2: {output: ['', '*** Not understood.', 'PRINT TAB(3']}

  - id: print-at
    says: AT moves to a row and a column, counted from 1; a 0 keeps that coordinate.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT AT 24,31:"Z";:PRINT AT 3,5:"A";:PRINT AT 5,0,"B";:PRINT AT 0,1:"C"
        screen: {3: '    A', 5: C    B, 24: '                              Z'}
        recorded:
          1.2: {output: [ZABC]}
          2.2: {output: [ZABC]}
      - enter: PRINT AT 25,1:"X"
        error: 246
        recorded:
          1.2: {output: ['', '*** System error 246.', 'PRINT AT 25,1:"X"']}
          2.2: {output: ['', '*** System error 246.', 'PRINT AT 25,1:"X"']}
      - enter: PRINT AT 1,33:"X"
        error: 246
        recorded:
          1.2: {output: ['', '*** System error 246.', 'PRINT AT 1,33:"X"']}
          2.2: {output: ['', '*** System error 246.', 'PRINT AT 1,33:"X"']}
      - enter: PRINT AT 200,1:"X"
        error: 246
        recorded:
          1.2: {output: ['', '*** System error 246.', 'PRINT AT 200,1:"X"']}
          2.2: {output: ['', '*** System error 246.', 'PRINT AT 200,1:"X"']}
      - enter: PRINT AT 1,-1:"X"
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT AT 1,-1:"X"']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT AT 1,-1:"X"']}
      - enter: PRINT AT 1:"X"
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'PRINT AT 1:"X"']}
          2.2: {output: ['', '*** Not understood.', 'PRINT AT 1:"X"']}
      - enter: PRINT AT 0,0;"X"
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'PRINT AT 0,0;"X"']}
          2.2: {output: ['', '*** Not understood.', 'PRINT AT 0,0;"X"']}

  - id: print-needs-separators
    says: >-
      A name or literal straight after an expression is an error, and the colon after the clauses
      does not end the statement.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 1 A
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', PRINT 1 A]}
          2.2: {output: ['', '*** Not understood.', PRINT 1 A]}
      - enter: PRINT "A" 1
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'PRINT "A" 1']}
          2.2: {output: ['', '*** Not understood.', 'PRINT "A" 1']}
      - enter: 'PRINT #2:PRINT'
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'PRINT #2:PRINT']}
          2.2: {output: ['', '*** Not understood.', 'PRINT #2:PRINT']}
      - enter: PRINT "A"(1)ORD("A")
        output: ['A 65 ']
      - enter: 'PRINT #2'
        output: ['', ok]
        recorded:
          1.2: {variables: {A: '0'}}
          2.2: {variables: {A: '0'}}

  - id: lprint
    says: LPRINT and device 4 write to the printer, which ignores AT and TAB.
    roms: [1.2, 2.2]
    steps:
      - enter: 'LPRINT "A";1,TAB(9);"é":PRINT #4,AT 2,2:"B":LPRINT #2:"C"'
        output: [C]
        printer: ["A 1 \té", B]

  - id: device-numbers
    says: A device number is a byte taken modulo 8 and lasts for one statement.
    roms: [1.2, 2.2]
    steps:
      - enter: 'PRINT #12:"P":PRINT "A":PRINT #10:"B"'
        output: [A, B]
        recorded:
          1.2: {printer: [P]}
          2.2: {printer: [P]}
      - enter: 'PRINT #256:"A"'
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT #256:"A"']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT #256:"A"']}

  - id: device-cannot
    says: A device that cannot do what is asked gives System error 254.
    roms: [1.2, 2.2]
    steps:
      - enter: 'PRINT #1:"A"'
        error: 254
        recorded:
          1.2: {output: ['', '*** System error 254.', 'PRINT #1:"A"']}
          2.2: {output: ['', '*** System error 254.', 'PRINT #1:"A"']}
      - enter: 'PRINT #3:"A"'
        error: 254
        recorded:
          1.2: {output: ['', '*** System error 254.', 'PRINT #3:"A"']}
          2.2: {output: ['', '*** System error 254.', 'PRINT #3:"A"']}
      - enter: 'PRINT #6:"A"'
        error: 254
        recorded:
          1.2: {output: ['', '*** System error 254.', 'PRINT #6:"A"']}
          2.2: {output: ['', '*** System error 254.', 'PRINT #6:"A"']}
      - enter: 'GET #0:A$'
        error: 254
        recorded:
          1.2: {output: ['', '*** System error 254.', 'GET #0:A$']}
          2.2: {output: ['', '*** System error 254.', 'GET #0:A$']}
      - enter: 'INPUT #4:A$'
        error: 254
        recorded:
          1.2: {output: ['', '*** System error 254.', 'INPUT #4:A$'], variables: {A$: ''}}
          2.2: {output: ['', '*** System error 254.', 'INPUT #4:A$'], variables: {A$: ''}}
