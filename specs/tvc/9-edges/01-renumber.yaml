machine: tvc
title: 'Edges: AUTO and RENUMBER'
section: Edges
alike: {2.1: 2.2}
scenarios:
  - id: auto-ends-like-a-statement
    says: AUTO may be followed by a colon or a remark, but not by another keyword.
    sweep: true
    steps:
      - enter: 'AUTO REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', AUTO REM]}
      - enter: 'AUTO STEP 5 REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', AUTO STEP 5 REM]}
      - enter: 'AUTO AT 5,DATA'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'AUTO AT 5,DATA']}
      - enter: 'AUTO ,, STOP'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'AUTO ,, STOP']}
      - enter: ['AUTO AT 7:PRINT "next"', 'REM']
        recorded:
          2.2: {output: "next\nok\n   7   17 "}
      - press: <break>
        recorded:
          2.2: {error: {number: 245, line: 0}, output: ['', STOP]}
      - enter: ['AUTO STEP 3!remark', 'REM']
        recorded:
          2.2: {output: "ok\n  10   13 "}
      - press: <break>
        recorded:
          2.2: {error: {number: 245, line: 0}, output: ['', STOP]}
      - enter: ['AUTO ,,STEP 256,,AT 512,', 'REM', 'REM']
        recorded:
          2.2: {output: "ok\n 512  768 1024 "}
      - press: <break>
        recorded:
          2.2: {error: {number: 245, line: 0}, output: ['', STOP]}

  - id: auto-refuses-numbers
    says: The numbers of AUTO are literals from 1 to 9999.
    sweep: true
    steps:
      - enter: 'AUTO AT 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', AUTO AT 0]}
      - enter: 'AUTO STEP 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', AUTO STEP 0]}
      - enter: 'AUTO AT 10000'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', AUTO AT 10000]}
      - enter: 'AUTO STEP 10000'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', AUTO STEP 10000]}
      - enter: 'AUTO AT 32767'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', AUTO AT 32767]}
      - enter: 'AUTO AT 40000'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', AUTO AT 40000]}
      - enter: 'AUTO AT A'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', AUTO AT A]}
      - enter: 'AUTO AT "1"'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'AUTO AT "1"']}
      - enter: 'AUTO STEP'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', AUTO STEP]}
      - enter: 'AUTO AT -1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', AUTO AT -1]}
      - enter: 'AUTO AT .5'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', AUTO AT .5]}
      - enter: 'AUTO 5'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', AUTO 5]}
      - enter: 'AUTO PITCH 5'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', AUTO PITCH 5]
            variables: {A: '0'}

  - id: auto-ends-above-9999
    says: AUTO offers 9999, and ends when the next number would be larger.
    steps:
      - enter: ['AUTO AT 9997,STEP 1', 'REM a', 'REM b', 'REM c', 'LIST']
        recorded:
          2.2: {output: [ok, '9997 9998 9999 9997 REM a', '9998 REM b', '9999 REM c']}
      - enter: ['AUTO AT 9000,STEP 9999', 'REM d', 'LIST']
        recorded:
          2.2: {output: [ok, '9000 9000 REM d', '9997 REM a', '9998 REM b', '9999 REM c']}

  - id: auto-offers-existing-lines
    says: AUTO offers a line that exists with its text, on either side of 256.
    program: |
      255 PRINT 1
      256 PRINT 2
    steps:
      - enter: ['AUTO AT 255,STEP 1', ':REM a', ':REM b', 'END']
        recorded:
          2.2: {output: "ok\n 255 PRINT 1 256 PRINT 2 257  258 "}
      - press: <break>
        recorded:
          2.2: {error: {number: 245, line: 0}, output: ['', STOP]}
      - enter: 'LIST'
        recorded:
          2.2: {output: [' 255 PRINT 1:REM a', ' 256 PRINT 2:REM b', ' 257 END']}

  - id: renumber-ends-like-a-statement
    says: RENUMBER may be followed by a colon or a remark, which it ignores, but not by another keyword.
    sweep: true
    program: |
      5 GOTO 7
      7 END
    steps:
      - enter: 'RENUMBER REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', RENUMBER REM]}
      - enter: 'RENUMBER 5 REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', RENUMBER 5 REM]}
      - enter: 'RENUMBER STEP 5 REM'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', RENUMBER STEP 5 REM]
      - enter: 'RENUMBER AT 5,DATA'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'RENUMBER AT 5,DATA']
      - enter: ['RENUMBER STEP 2:PRINT "never"', 'LIST']
        recorded:
          2.2: {output: [ok, '   5 GOTO 7', '   7 END']}
      - enter: ['RENUMBER:PRINT "never"', 'LIST']
        recorded:
          2.2: {output: [ok, '   5 GOTO 15', '  15 END']}
      - enter: ['RENUMBER AT 3!remark', 'LIST']
        recorded:
          2.2: {output: [ok, '   3 GOTO 13', '  13 END']}
      - enter: ['RENUMBER 13,:PRINT "never"', 'LIST']
        recorded:
          2.2: {output: [ok, '   3 GOTO 13', '  13 END']}
      - enter: ['RENUMBER !remark', 'LIST']
        recorded:
          2.2: {output: [ok, '   3 GOTO 13', '  13 END']}

  - id: renumber-numbers-round-256
    says: AT, STEP and the bounds of the range are whole words.
    sweep: true
    program: |
      300 GOTO 600
      600 GOTO 300
    steps:
      - enter: ['RENUMBER', 'LIST']
        recorded:
          2.2: {output: [ok, ' 300 GOTO 310', ' 310 GOTO 300']}
      - enter: ['RENUMBER AT 255,STEP 256', 'LIST']
        recorded:
          2.2: {output: [ok, ' 255 GOTO 511', ' 511 GOTO 255']}
      - enter: ['RENUMBER AT 511,STEP 1', 'LIST']
        recorded:
          2.2: {output: [ok, ' 511 GOTO 512', ' 512 GOTO 511']}
      - enter: ['RENUMBER 256-', 'LIST']
        recorded:
          2.2: {output: [ok, ' 256 GOTO 266', ' 266 GOTO 256']}
      - enter: ['RENUMBER AT 256,STEP 512', 'LIST']
        recorded:
          2.2: {output: [ok, ' 256 GOTO 768', ' 768 GOTO 256']}
      - enter: ['RENUMBER 512-1024', 'LIST']
        recorded:
          2.2: {output: [ok, ' 256 GOTO 512', ' 512 GOTO 256']}
      - enter: ['RENUMBER 255-,STEP 255', 'LIST']
        recorded:
          2.2: {output: [ok, ' 255 GOTO 510', ' 510 GOTO 255']}
      - enter: ['RENUMBER AT 9998,STEP 1', 'LIST']
        recorded:
          2.2: {output: [ok, '9998 GOTO 9999', '9999 GOTO 9998']}
      - enter: 'RENUMBER AT 9999,STEP 1'
        recorded:
          2.2:
            error: {number: 17, line: 0}
            output: ['', '*** Cannot RENUMBER.', 'RENUMBER AT 9999,STEP 1']
      - enter: ['RENUMBER AT 1,STEP 9998', 'LIST']
        recorded:
          2.2: {output: [ok, '   1 GOTO 9999', '9999 GOTO 1']}

  - id: renumber-open-ranges
    says: A range without a lower bound starts at the first line, and keeps that line's number.
    program: |
      1 GOTO 3
      3 GOTO 1
      900 GOTO 9999
      9999 GOTO 900
    steps:
      - enter: ['RENUMBER -3', 'LIST']
        recorded:
          2.2: {output: [ok, '   1 GOTO 11', '  11 GOTO 1', ' 900 GOTO 9999', '9999 GOTO 900']}
      - enter: ['RENUMBER 0-11,STEP 2', 'LIST']
        recorded:
          2.2: {output: [ok, '   1 GOTO 3', '   3 GOTO 1', ' 900 GOTO 9999', '9999 GOTO 900']}
      - enter: ['RENUMBER -,STEP 7', 'LIST']
        recorded:
          2.2: {output: [ok, '   1 GOTO 8', '   8 GOTO 1', '  15 GOTO 22', '  22 GOTO 15']}
      - enter: ['RENUMBER STEP 100,22', 'LIST']
        recorded:
          2.2: {output: [ok, '   1 GOTO 8', '   8 GOTO 1', '  15 GOTO 22', '  22 GOTO 15']}
      - enter: ['RENUMBER AT 40,22-,15-', 'LIST']
        recorded:
          2.2: {output: [ok, '   1 GOTO 8', '   8 GOTO 1', '  40 GOTO 50', '  50 GOTO 40']}
      - enter: ['RENUMBER 15-,-', 'LIST']
        recorded:
          2.2: {output: [ok, '   1 GOTO 11', '  11 GOTO 1', '  21 GOTO 31', '  31 GOTO 21']}

  - id: renumber-forgets-its-last-range
    says: Each RENUMBER starts from the whole program, a step of 10 and the first line's number.
    program: |
      2 GOTO 300
      300 GOTO 700
      700 GOTO 2
    steps:
      - enter: ['RENUMBER 300-300,AT 400,STEP 3', 'LIST']
        recorded:
          2.2: {output: [ok, '   2 GOTO 400', ' 400 GOTO 700', ' 700 GOTO 2']}
      - enter: ['RENUMBER', 'LIST']
        recorded:
          2.2: {output: [ok, '   2 GOTO 12', '  12 GOTO 22', '  22 GOTO 2']}
      - enter: ['RENUMBER 22-,AT 5000', 'RENUMBER STEP 1', 'LIST']
        recorded:
          2.2: {output: [ok, ok, '   2 GOTO 3', '   3 GOTO 4', '   4 GOTO 2']}

  - id: renumber-moved-program
    says: RENUMBER works on the program where LOMEM has put it.
    program: |
      700 GOTO 800
      800 GOTO 700
    steps:
      - enter: ['LOMEM 20000', '650 REM', 'RENUMBER STEP 1000', 'LIST:PRINT FREE']
        recorded:
          2.2: {output: [ok, ok, ' 650 REM', '1650 GOTO 2650', '2650 GOTO 1650', ' 28769 ']}

  - id: renumber-changes-of-width
    says: A reference grows and shrinks at 10, 100 and 1000.
    program: |
      1 GOTO 2:GOTO 1
      2 ON A GOTO 1,2 , 0001
    steps:
      - enter: ['RENUMBER AT 8,STEP 1', 'LIST']
        recorded:
          2.2: {output: [ok, '   8 GOTO 9:GOTO 8', '   9 ON A GOTO 8,9 , 8']}
      - enter: ['RENUMBER AT 9,STEP 1', 'LIST']
        recorded:
          2.2: {output: [ok, '   9 GOTO 10:GOTO 9', '  10 ON A GOTO 9,10 , 9']}
      - enter: ['RENUMBER AT 98,STEP 1', 'LIST']
        recorded:
          2.2: {output: [ok, '  98 GOTO 99:GOTO 98', '  99 ON A GOTO 98,99 , 98']}
      - enter: ['RENUMBER AT 99,STEP 1', 'LIST']
        recorded:
          2.2: {output: [ok, '  99 GOTO 100:GOTO 99', ' 100 ON A GOTO 99,100 , 99']}
      - enter: ['RENUMBER AT 998,STEP 1', 'LIST']
        recorded:
          2.2: {output: [ok, ' 998 GOTO 999:GOTO 998', ' 999 ON A GOTO 998,999 , 998']}
      - enter: ['RENUMBER AT 999,STEP 1', 'LIST']
        recorded:
          2.2: {output: [ok, ' 999 GOTO 1000:GOTO 999', '1000 ON A GOTO 999,1000 , 999']}
      - enter: ['RENUMBER AT 1,STEP 1', 'LIST:PRINT FREE']
        recorded:
          2.2: {output: [ok, '   1 GOTO 2:GOTO 1', '   2 ON A GOTO 1,2 , 1', ' 42127 ']}

  - id: renumber-at-the-last-byte
    says: RENUMBER needs more than four free bytes a line and one more, or it changes nothing.
    program: |
      10 REM
      20 REM
      30 REM
    steps:
      - enter: ['LOMEM 6639', 'LOMEM FREE-58908', 'RENUMBER AT 11', 'LIST']
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output:
              - ok
              - ok
              - ''
              - '*** No memory.'
              - RENUMBER AT 11
              - '  10 REM'
              - '  20 REM'
              - '  30 REM'
      - enter: ['LOMEM 6639', 'LOMEM FREE-58909', 'RENUMBER AT 12', 'LIST']
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output:
              - ok
              - ok
              - ''
              - '*** No memory.'
              - RENUMBER AT 12
              - '  10 REM'
              - '  20 REM'
              - '  30 REM'
      - enter: ['LOMEM 6639', 'LOMEM FREE-58910', 'RENUMBER AT 13', 'LIST']
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output:
              - ok
              - ok
              - ''
              - '*** No memory.'
              - RENUMBER AT 13
              - '  10 REM'
              - '  20 REM'
              - '  30 REM'
      - enter: ['LOMEM 6639', 'LOMEM FREE-58911', 'RENUMBER AT 14', 'LIST']
        recorded:
          2.2: {output: [ok, ok, ok, '  14 REM', '  24 REM', '  34 REM']}

  - id: renumber-growth-just-fits
    says: The growth of the references counts towards the memory that RENUMBER needs.
    program: |
      1 GOTO 2
      2 GOTO 1
    steps:
      - enter: ['LOMEM 6639', 'LOMEM FREE-58913', 'RENUMBER AT 1000', 'LIST']
        recorded:
          2.2: {output: [ok, ok, ok, '1000 GOTO 1010', '1010 GOTO 1000']}

  - id: renumber-growth-just-fails
    says: With one byte less than the references need to grow, RENUMBER is No memory, and the program stays.
    program: |
      1 GOTO 2
      2 GOTO 1
    steps:
      - enter: ['LOMEM 6639', 'LOMEM FREE-58912', 'RENUMBER AT 1000', 'LIST:PRINT FREE']
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output:
              - ok
              - ok
              - ''
              - '*** No memory.'
              - RENUMBER AT 1000
              - '   1 GOTO 2'
              - '   2 GOTO 1'
              - ' 15 '

  - id: renumber-shrinking-needs-room-too
    says: References that will shrink do not make up for the four bytes a line.
    program: |
      1000 GOTO 2000
      2000 GOTO 3000
      3000 GOTO 1000
    steps:
      - enter: ['LOMEM 6639', 'LOMEM FREE-58908', 'RENUMBER AT 1,STEP 1', 'LIST:PRINT FREE']
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output:
              - ok
              - ok
              - ''
              - '*** No memory.'
              - 'RENUMBER AT 1,STEP 1'
              - '1000 GOTO 2000'
              - '2000 GOTO 3000'
              - '3000 GOTO 1000'
              - ' 11 '
      - enter: ['LOMEM 6639', 'LOMEM FREE-58909', 'RENUMBER AT 1,STEP 1', 'LIST:PRINT FREE']
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output:
              - ok
              - ok
              - ''
              - '*** No memory.'
              - 'RENUMBER AT 1,STEP 1'
              - '1000 GOTO 2000'
              - '2000 GOTO 3000'
              - '3000 GOTO 1000'
              - ' 12 '
      - enter: ['LOMEM 6639', 'LOMEM FREE-58910', 'RENUMBER AT 1,STEP 1', 'LIST:PRINT FREE']
        recorded:
          2.2: {output: [ok, ok, ok, '   1 GOTO 2', '   2 GOTO 3', '   3 GOTO 1', ' 22 ']}

  - id: renumber-longest-line
    says: A line with a reference may grow to 251 bytes, and no further.
    program: |
      1 REM
      2 GOTO 1:REM xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
    steps:
      - enter: 'RENUMBER AT 100'
        recorded:
          2.2:
            error: {number: 17, line: 2}
            output:
              - ''
              - '*** Cannot RENUMBER.'
              - '2 GOTO 1:REM xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx'
      - enter: ['RENUMBER AT 10', 'PRINT FREE']
        recorded:
          2.2: {output: [ok, ' 41899 ']}
      - enter: ['RENUMBER AT 20', 'PRINT FREE']
        recorded:
          2.2: {output: [ok, ' 41899 ']}
      - enter: 'RENUMBER AT 100'
        recorded:
          2.2:
            error: {number: 17, line: 30}
            output:
              - ''
              - '*** Cannot RENUMBER.'
              - '30 GOTO 20:REM xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx'
      - enter: ['RENUMBER AT 1,STEP 1', 'PRINT FREE']
        recorded:
          2.2: {output: [ok, ' 41900 ']}

  - id: renumber-counts-growth-by-line
    says: Each line may grow to the limit, however much the lines before it have grown.
    program: |
      1 GOTO 1:GOTO 1:GOTO 1
      2 GOTO 1:REM xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
      3 GOTO 1
    steps:
      - enter: ['RENUMBER AT 1000', 'LIST 1000,1020:PRINT FREE']
        recorded:
          2.2: {output: [ok, '1000 GOTO 1000:GOTO 1000:GOTO 1000', '1020 GOTO 1000', ' 41870 ']}

  - id: renumber-refuses-whatever-lines-exist
    says: A statement that RENUMBER cannot mend is refused, whichever lines the program has.
    sweep: true
    program: |
      1 REM
      2 REM
      4 REM
      8 REM
      16 REM
      32 REM
      64 REM
      128 REM
      256 REM
      512 REM
      1024 REM
      2048 REM
      4096 REM
      8192 REM
    steps:
      - enter: ['3 AUTO', 'RENUMBER']
        recorded:
          2.2: {error: {number: 17, line: 3}, output: ['', '*** Cannot RENUMBER.', '3 AUTO']}
      - enter: ['3 LIST 4', 'RENUMBER']
        recorded:
          2.2: {error: {number: 17, line: 3}, output: ['', '*** Cannot RENUMBER.', '3 LIST 4']}
      - enter: ['3 GOTO 4 REM', 'RENUMBER']
        recorded:
          2.2: {error: {number: 17, line: 3}, output: ['', '*** Cannot RENUMBER.', '3 GOTO 4 REM']}
      - enter: ['3 GOTO', 'RENUMBER']
        recorded:
          2.2: {error: {number: 17, line: 3}, output: ['', '*** Cannot RENUMBER.', '3 GOTO']}
      - enter: ['3 GOTO 10000', 'RENUMBER']
        recorded:
          2.2: {error: {number: 17, line: 3}, output: ['', '*** Cannot RENUMBER.', '3 GOTO 10000']}
      - enter: ['3 GOTO 4,A', 'RENUMBER']
        recorded:
          2.2: {error: {number: 17, line: 3}, output: ['', '*** Cannot RENUMBER.', '3 GOTO 4,A']}
      - enter: ['3 GOTO 4 4', 'RENUMBER']
        recorded:
          2.2: {error: {number: 17, line: 3}, output: ['', '*** Cannot RENUMBER.', '3 GOTO 4 4']}
      - enter: ['3 GOTO 65540', 'RENUMBER STEP 2', 'LIST 5']
        recorded:
          2.2: {output: [ok, '   5 GOTO 7']}

  - id: renumber-after-a-reference
    says: A reference may be followed by spaces, and then by a comma, a colon, a remark or nothing.
    program: |
      1 GOTO 2   :GOSUB   1  !GOTO 2
      2 ON A GOSUB 1  ,  2,1:RESTORE:RUN:CONTINUE:RESTORE  2:RUN 1:CONTINUE 2
      3 IF A THEN  2 :ELSE  1:ELSE A=1:ON EXCEPTION GOTO 3
      4 IF A THEN B=1:GOTO 4:IF A THEN:GOTO 1:ON A:GOSUB 2:IF A!THEN 1
      256 GOTO 256:GOTO 9999
      9999 GOTO 256
    steps:
      - enter: ['RENUMBER AT 500', 'LIST']
        recorded:
          2.2:
            output:
              - ok
              - ' 500 GOTO 510   :GOSUB   500  !GOTO 2'
              - ' 510 ON A GOSUB 500  ,  510,500:RESTORE:RUN:CONTINUE:RESTORE  510:RUN 500:CONTINUE 510'
              - ' 520 IF A THEN  510 :ELSE  500:ELSE A=1:ON EXCEPTION GOTO 520'
              - ' 530 IF A THEN B=1:GOTO 530:IF A THEN:GOTO 500:ON A:GOSUB 510:IF A!THEN 1'
              - ' 540 GOTO 540:GOTO 550'
              - ' 550 GOTO 540'

  - id: renumber-reads-past-strings
    says: The search for THEN or GOTO passes strings, whatever sign is in them.
    program: |
      1 IF A$="#" THEN 1
      2 IF A$="&" THEN 2
      3 IF A$="*" THEN 3
      4 IF A$="b" THEN 4
      5 IF A$=" " THEN 5
      6 IF A$="!" THEN 6
      7 ON LEN("2")-1 GOTO 7
      8 IF A$="""" THEN 8
      9 IF A$="$"&"%" THEN 9
    steps:
      - enter: ['RENUMBER AT 100', 'LIST']
        recorded:
          2.2:
            output:
              - ok
              - ' 100 IF A$="#" THEN 100'
              - ' 110 IF A$="&" THEN 110'
              - ' 120 IF A$="*" THEN 120'
              - ' 130 IF A$="b" THEN 130'
              - ' 140 IF A$=" " THEN 140'
              - ' 150 IF A$="!" THEN 150'
              - ' 160 ON LEN("2")-1 GOTO 160'
              - ' 170 IF A$="""" THEN 170'
              - ' 180 IF A$="$"&"%" THEN 180'

  - id: renumber-empty-range
    says: A range that holds no line changes nothing.
    program: |
      1 GOTO 2
      2 GOTO 1
    steps:
      - enter: ['RENUMBER 0-0', 'LIST']
        recorded:
          2.2: {output: [ok, '   1 GOTO 2', '   2 GOTO 1']}
      - enter: ['RENUMBER 5-9', 'LIST']
        recorded:
          2.2: {output: [ok, '   1 GOTO 2', '   2 GOTO 1']}

  - id: renumber-adds-up-a-line
    says: Two references that each would fit are refused if together they make the line too long.
    program: |
      1 REM
      2 GOTO1:GOTO1:REMxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
    steps:
      - enter: 'RENUMBER AT 1000'
        recorded:
          2.2:
            error: {number: 17, line: 2}
            output:
              - ''
              - '*** Cannot RENUMBER.'
              - '2 GOTO1:GOTO1:REMxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx'
      - enter: ['RENUMBER AT 100', 'PRINT FREE']
        recorded:
          2.2: {output: [ok, ' 41900 ']}

  - id: renumber-moves-a-long-tail
    says: All that follows a reference moves with it, in either direction.
    program: |
      1000 GOTO 1030
      1010 REM xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
      1020 REM yyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyy
      1030 GOTO 1000:REM z
    steps:
      - enter: ['RENUMBER AT 1,STEP 1', 'LIST 1,4:PRINT FREE']
        recorded:
          2.2: {output: [ok, '   1 GOTO 4', '   4 GOTO 1:REM z', ' 41645 ']}
      - enter: ['RENUMBER AT 99,STEP 300', 'LIST 99,999:PRINT FREE']
        recorded:
          2.2: {output: [ok, '  99 GOTO 999', ' 999 GOTO 99:REM z', ' 41642 ']}

  - id: renumber-at-page-boundary
    says: A reference is mended wherever in memory it lies.
    program: |
      1 ON A GOTO 1,2:GOTO 2
      2 GOTO 1
    steps:
      - enter: ['LOMEM 8183:RENUMBER AT 3,STEP 1', 'LIST']
        recorded:
          2.2: {output: [ok, '   3 ON A GOTO 3,4:GOTO 4', '   4 GOTO 3']}
      - enter: ['LOMEM 8215:RENUMBER AT 5,STEP 1', 'LIST']
        recorded:
          2.2: {output: [ok, '   5 ON A GOTO 5,6:GOTO 6', '   6 GOTO 5']}

  - id: renumber-scans-past-any-statement
    says: The statements after DATA and any other keyword are scanned, and the text of a remark is not.
    program: |
      1 REM a:GOTO 1
      2 DATA 1:GOTO 2
      3 !a:GOTO 3
      4 A=1:!a:GOTO 4
      5 CLS:DIM A(1):DEF F=1:GOTO 5
      6 IF ADIM OR ACLS OR ADEF THEN 6
      7 ON ACLS GOTO 7
    steps:
      - enter: ['RENUMBER AT 100', 'LIST']
        recorded:
          2.2:
            output:
              - ok
              - ' 100 REM a:GOTO 1'
              - ' 110 DATA 1:GOTO 110'
              - ' 120 !a:GOTO 3'
              - ' 130 A=1:!a:GOTO 4'
              - ' 140 CLS:DIM A(1):DEF F=1:GOTO 140'
              - ' 150 IF ADIM OR ACLS OR ADEF THEN 150'
              - ' 160 ON ACLS GOTO 160'

  - id: renumber-ignores-tokens-in-strings
    says: A character in a string that has the code of THEN, GOTO or GOSUB is not taken for that word.
    program_bytes: 0e 0100 ed 22 b5 32 22 22 b5 22 b5 31 ff 0e 0200 e3 22 ef 31 20 f0 31 22 ef 32 ff 00
    steps:
      - enter: 'RENUMBER AT 100'
        record: [stored]
        recorded:
          2.2:
            stored: '10 64 00 ed 22 b5 32 22 22 b5 22 b5 31 30 30 ff 10 6e 00 e3 22 ef 31 20 f0 31 22 ef 31 31 30 ff 00'

  - id: auto-ends-at-a-command
    says: A line without a number ends AUTO, and is run.
    steps:
      - enter: 'AUTO'
        recorded:
          2.2: {output: "ok\n  10 "}
      - press: <del><del><del><del><del>PRINT "direct"<return>
        recorded:
          2.2: {output: [direct]}
      - enter: 'PRINT "again"'
        recorded:
          2.2: {output: [again]}

  - id: auto-erases-the-row
    says: AUTO erases what stood on the row after the number that it offers.
    steps:
      - enter: 'CLS:PRINT AT 2,1:STRING$(20,"x"):PRINT AT 1,1:;:AUTO'
        record: [screen]
        recorded:
          2.2: {output: "xxxxxxxxxxxxxxxxxxxx\nok\n  10 ", screen: {1: ok, 2: '  10', 3: ''}}

  - id: renumber-names-the-first-bad-line
    says: A refusal shows the line at fault, or the command if the numbers do not fit, and clears the variables.
    program: |
      10 GOTO 20
      20 GOTO 30
      30 REM
      300 REM
    steps:
      - enter: ['A=1:RENUMBER 20-30,AT 10', 'PRINT A;FREE']
        recorded:
          2.2:
            error: {number: 17, line: 0}
            output: ['', '*** Cannot RENUMBER.', 'A=1:RENUMBER 20-30,AT 10', ' 0  42118 ']
      - enter: ['RENUMBER 20-30,AT 290', 'PRINT FREE']
        recorded:
          2.2:
            error: {number: 17, line: 0}
            output: ['', '*** Cannot RENUMBER.', 'RENUMBER 20-30,AT 290', ' 42129 ']
      - enter: ['RENUMBER 20-30,AT 289', 'LIST']
        recorded:
          2.2: {output: [ok, '  10 GOTO 289', ' 289 GOTO 299', ' 299 REM', ' 300 REM']}
      - enter: ['RENUMBER 20-299,AT 11,STEP 1', 'LIST']
        recorded:
          2.2: {output: [ok, '  10 GOTO 11', '  11 GOTO 12', '  12 REM', ' 300 REM']}
      - enter: ['RENUMBER 400-500', 'LIST']
        recorded:
          2.2: {output: [ok, '  10 GOTO 11', '  11 GOTO 12', '  12 REM', ' 300 REM']}
      - enter: ['RENUMBER 100-200,AT 13', 'LIST']
        recorded:
          2.2: {output: [ok, '  10 GOTO 11', '  11 GOTO 12', '  12 REM', ' 300 REM']}
      - enter: ['12 GOTO 5', 'RENUMBER', 'PRINT ERRLIN;FREE']
        recorded:
          2.2:
            error: {number: 17, line: 12}
            output: ['', '*** Cannot RENUMBER.', '12 GOTO 5', ' 12  42127 ']
