machine: tvc
title: 'Sweeps: odd commands and answers'
section: Sweeps
alike: {2.1: 2.2}
scenarios:
  - id: sweep-lomem-arguments
    says: What LOMEM makes of each form of its argument.
    sweep: true
    program: |
      10 REM
    steps:
      - enter: ['CLS:LOMEM', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 3, line: 0}
            output: ['', '*** Argument missing.', 'CLS:LOMEM']
            printer: [' 42150 ', '  10 REM']
      - enter: ['CLS:LOMEM 6639', 'LPRINT FREE:LLIST']
        recorded:
          2.2: {printer: [' 42150 ', '  10 REM']}
      - enter: ['CLS:LOMEM 6639 1', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'CLS:LOMEM 6639 1']
            printer: [' 42150 ', '  10 REM']
      - enter: ['CLS:LOMEM 6639,', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'CLS:LOMEM 6639,']
            printer: [' 42150 ', '  10 REM']
      - enter: ['CLS:LOMEM 6639:LPRINT 1', 'LPRINT FREE:LLIST']
        recorded:
          2.2: {printer: [' 1 ', ' 42150 ', '  10 REM']}
      - enter: ['CLS:LOMEM 6639!x', 'LPRINT FREE:LLIST']
        recorded:
          2.2: {printer: [' 42150 ', '  10 REM']}
      - enter: ['CLS:LOMEM 6638', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'CLS:LOMEM 6638']
            printer: [' 42150 ', '  10 REM']
      - enter: ['CLS:LOMEM 7000 A', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'CLS:LOMEM 7000 A']
            printer: [' 41789 ', '  10 REM']
      - enter: ['CLS:LOMEM 6700', 'LPRINT FREE:LLIST']
        recorded:
          2.2: {printer: [' 42089 ', '  10 REM']}
      - enter: ['CLS:LOMEM -1', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'CLS:LOMEM -1']
            printer: [' 42089 ', '  10 REM']
      - enter: ['CLS:LOMEM -200', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'CLS:LOMEM -200']
            printer: [' 42089 ', '  10 REM']
      - enter: ['CLS:LOMEM -256', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'CLS:LOMEM -256']
            printer: [' 42089 ', '  10 REM']
      - enter: ['CLS:LOMEM -16384', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'CLS:LOMEM -16384']
            printer: [' 42089 ', '  10 REM']
      - enter: ['CLS:LOMEM 32767', 'LPRINT FREE:LLIST']
        recorded:
          2.2: {printer: [' 16022 ', '  10 REM']}
      - enter: ['CLS:LOMEM 65500', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'CLS:LOMEM 65500']
            printer: [' 16022 ', '  10 REM']
      - enter: ['CLS:LOMEM "a"', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 14, line: 0}
            output: ['', '*** Type mismatch.', 'CLS:LOMEM "a"']
            printer: [' 16022 ', '  10 REM']
      - enter: ['CLS:LOMEM 0', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'CLS:LOMEM 0']
            printer: [' 16022 ', '  10 REM']
      - enter: ['CLS:LOMEM 6639', 'LPRINT FREE:LLIST']
        recorded:
          2.2: {printer: [' 42150 ', '  10 REM']}

  - id: sweep-renumber-arguments
    says: What RENUMBER makes of each form of its arguments.
    sweep: true
    program: &listing |
      10 GOTO 20
      20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10
      30 IF A$="&:""" THEN 512:ELSE 10
      512 PRINT "a:";A&B:RESTORE 30:RUN 20
      9999 CONTINUE 10:RETURN
    steps:
      - enter: ['SAVE "P"']
        recorded:
          2.2:
            saved:
              - {name: P, bytes: '00 01 66 00 00 00 00 00 00 00 00 00 00 00 00 00 08 0a 00 ef 20 32 30 ff 21 14 00 e3 20 41 20 ef 20 31 30 20 a4 20 33 30 a4 35 31 32 fd f0 20 39 39 39 39 20 fe 20 31 30 ff 1a 1e 00 ed 20 41 24 9a 22 26 3a 22 22 22 20 b5 20 35 31 32 fd f4 20 31 30 ff 18 00 02 dd 20 22 61 3a 22 a0 41 97 42 fd da 20 33 30 fd d8 20 32 30 ff 0a 0f 27 f8 20 31 30 fd d9 ff 00'}
      - enter: ['CLS:LOAD "P"', 'RENUMBER', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42058 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,40:GOSUB 50 ! 10'
              - '  30 IF A$="&:""" THEN 40:ELSE 10'
              - '  40 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '  50 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER 20', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER 20-', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42058 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,40:GOSUB 50 ! 10'
              - '  30 IF A$="&:""" THEN 40:ELSE 10'
              - '  40 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '  50 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER -20', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER 20-30', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER -', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42058 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,40:GOSUB 50 ! 10'
              - '  30 IF A$="&:""" THEN 40:ELSE 10'
              - '  40 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '  50 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER 0', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER 0-20', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER 256-', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42055 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,256:GOSUB 266 ! 10'
              - '  30 IF A$="&:""" THEN 256:ELSE 10'
              - ' 256 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - ' 266 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER 512-600', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER AT 256', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42048 '
              - ' 256 GOTO 266'
              - ' 266 ON A GOTO 256 , 276,286:GOSUB 296 ! 10'
              - ' 276 IF A$="&:""" THEN 286:ELSE 256'
              - ' 286 PRINT "a:";A&B:RESTORE 276:RUN 266'
              - ' 296 CONTINUE 256:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER AT 0', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: [ok, '', '*** Bad argument.', RENUMBER AT 0]
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER STEP 0', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: [ok, '', '*** Bad argument.', RENUMBER STEP 0]
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER STEP 256', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42050 '
              - '  10 GOTO 266'
              - ' 266 ON A GOTO 10 , 522,778:GOSUB 1034 ! 10'
              - ' 522 IF A$="&:""" THEN 778:ELSE 10'
              - ' 778 PRINT "a:";A&B:RESTORE 522:RUN 266'
              - '1034 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER STEP 9999', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 17, line: 0}
            output: [ok, '', '*** Cannot RENUMBER.', RENUMBER STEP 9999]
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER AT 9999', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 17, line: 0}
            output: [ok, '', '*** Cannot RENUMBER.', RENUMBER AT 9999]
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER AT 9990,STEP 1', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42038 '
              - '9990 GOTO 9991'
              - '9991 ON A GOTO 9990 , 9992,9993:GOSUB 9994 ! 10'
              - '9992 IF A$="&:""" THEN 9993:ELSE 9990'
              - '9993 PRINT "a:";A&B:RESTORE 9992:RUN 9991'
              - '9994 CONTINUE 9990:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER AT 10000', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: [ok, '', '*** Bad argument.', RENUMBER AT 10000]
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER 20,', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER 20,AT 25', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42054 '
              - '  10 GOTO 25'
              - '  25 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 25'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER 20 !x', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER 20:LPRINT 1', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER 20 REM', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: [ok, '', '*** Not understood.', RENUMBER 20 REM]
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER AT', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: [ok, '', '*** Not understood.', RENUMBER AT]
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER AT A', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: [ok, '', '*** Not understood.', RENUMBER AT A]
            printer:
              - ' 42043 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER ,', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: [ok, '', '*** Not understood.', 'RENUMBER ,']
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER 20-,AT 512,STEP 2', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42051 '
              - '  10 GOTO 512'
              - ' 512 ON A GOTO 10 , 514,516:GOSUB 518 ! 10'
              - ' 514 IF A$="&:""" THEN 516:ELSE 10'
              - ' 516 PRINT "a:";A&B:RESTORE 514:RUN 512'
              - ' 518 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER AT 1,STEP 1', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42068 '
              - '   1 GOTO 2'
              - '   2 ON A GOTO 1 , 3,4:GOSUB 5 ! 10'
              - '   3 IF A$="&:""" THEN 4:ELSE 1'
              - '   4 PRINT "a:";A&B:RESTORE 3:RUN 2'
              - '   5 CONTINUE 1:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER AT 9,STEP 1', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42061 '
              - '   9 GOTO 10'
              - '  10 ON A GOTO 9 , 11,12:GOSUB 13 ! 10'
              - '  11 IF A$="&:""" THEN 12:ELSE 9'
              - '  12 PRINT "a:";A&B:RESTORE 11:RUN 10'
              - '  13 CONTINUE 9:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER AT 99,STEP 1', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42051 '
              - '  99 GOTO 100'
              - ' 100 ON A GOTO 99 , 101,102:GOSUB 103 ! 10'
              - ' 101 IF A$="&:""" THEN 102:ELSE 99'
              - ' 102 PRINT "a:";A&B:RESTORE 101:RUN 100'
              - ' 103 CONTINUE 99:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER AT 999,STEP 1', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42041 '
              - ' 999 GOTO 1000'
              - '1000 ON A GOTO 999 , 1001,1002:GOSUB 1003 ! 10'
              - '1001 IF A$="&:""" THEN 1002:ELSE 999'
              - '1002 PRINT "a:";A&B:RESTORE 1001:RUN 1000'
              - '1003 CONTINUE 999:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER 20 30', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: [ok, '', '*** Not understood.', RENUMBER 20 30]
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER "a"', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: [ok, '', '*** Not understood.', 'RENUMBER "a"']
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'RENUMBER AT 256,STEP 512,', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42043 '
              - ' 256 GOTO 768'
              - ' 768 ON A GOTO 256 , 1280,1792:GOSUB 2304 ! 10'
              - '1280 IF A$="&:""" THEN 1792:ELSE 256'
              - '1792 PRINT "a:";A&B:RESTORE 1280:RUN 768'
              - '2304 CONTINUE 256:RETURN'

  - id: sweep-delete-arguments
    says: What DELETE makes of each form of its arguments.
    sweep: true
    program: *listing
    steps:
      - enter: ['SAVE "P"']
        recorded:
          2.2:
            saved:
              - {name: P, bytes: '00 01 66 00 00 00 00 00 00 00 00 00 00 00 00 00 08 0a 00 ef 20 32 30 ff 21 14 00 e3 20 41 20 ef 20 31 30 20 a4 20 33 30 a4 35 31 32 fd f0 20 39 39 39 39 20 fe 20 31 30 ff 1a 1e 00 ed 20 41 24 9a 22 26 3a 22 22 22 20 b5 20 35 31 32 fd f4 20 31 30 ff 18 00 02 dd 20 22 61 3a 22 a0 41 97 42 fd da 20 33 30 fd d8 20 32 30 ff 0a 0f 27 f8 20 31 30 fd d9 ff 00'}
      - enter: ['CLS:LOAD "P"', 'DELETE', 'LPRINT FREE:LLIST']
        recorded:
          2.2: {printer: [' 42155 ']}
      - enter: ['CLS:LOAD "P"', 'DELETE 20', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42087 '
              - '  10 GOTO 20'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'DELETE 20-', 'LPRINT FREE:LLIST']
        recorded:
          2.2: {printer: [' 42147 ', '  10 GOTO 20']}
      - enter: ['CLS:LOAD "P"', 'DELETE -20', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42095 '
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'DELETE 20-30', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42113 '
              - '  10 GOTO 20'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'DELETE -', 'LPRINT FREE:LLIST']
        recorded:
          2.2: {printer: [' 42155 ']}
      - enter: ['CLS:LOAD "P"', 'DELETE 30-20', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'DELETE 20,512', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42111 '
              - '  10 GOTO 20'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'DELETE 20,', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: [ok, '', '*** Not understood.', 'DELETE 20,']
            printer:
              - ' 42087 '
              - '  10 GOTO 20'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'DELETE 20 30', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42087 '
              - '  10 GOTO 20'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'DELETE A', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: [ok, '', '*** Not understood.', DELETE A]
            printer:
              - ' 42043 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'DELETE 9999', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            printer:
              - ' 42064 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
      - enter: ['CLS:LOAD "P"', 'DELETE !x', 'LPRINT FREE:LLIST']
        recorded:
          2.2: {printer: [' 42155 ']}
      - enter: ['CLS:LOAD "P"', 'DELETE :LPRINT 1', 'LPRINT FREE:LLIST']
        recorded:
          2.2: {printer: [' 42155 ']}
      - enter: ['CLS:LOAD "P"', 'DELETE REM', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: [ok, '', '*** Not understood.', DELETE REM]
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'DELETE "a"', 'LPRINT FREE:LLIST']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: [ok, '', '*** Not understood.', 'DELETE "a"']
            printer:
              - ' 42054 '
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LOAD "P"', 'DELETE 20-A', 'LPRINT FREE:LLIST']
        recorded:
          2.2: {printer: [' 42147 ', '  10 GOTO 20']}

  - id: sweep-llist-arguments
    says: What LLIST makes of each form of its arguments.
    sweep: true
    program: *listing
    steps:
      - enter: ['SAVE "P"']
        recorded:
          2.2:
            saved:
              - {name: P, bytes: '00 01 66 00 00 00 00 00 00 00 00 00 00 00 00 00 08 0a 00 ef 20 32 30 ff 21 14 00 e3 20 41 20 ef 20 31 30 20 a4 20 33 30 a4 35 31 32 fd f0 20 39 39 39 39 20 fe 20 31 30 ff 1a 1e 00 ed 20 41 24 9a 22 26 3a 22 22 22 20 b5 20 35 31 32 fd f4 20 31 30 ff 18 00 02 dd 20 22 61 3a 22 a0 41 97 42 fd da 20 33 30 fd d8 20 32 30 ff 0a 0f 27 f8 20 31 30 fd d9 ff 00'}
      - enter: ['CLS:LLIST REM']
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'CLS:LLIST REM']}
      - enter: ['CLS:LLIST -:LPRINT 1']
        recorded:
          2.2:
            printer:
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
              - ' 1 '
      - enter: ['CLS:LLIST 20-,-20']
        recorded:
          2.2:
            printer:
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
      - enter: ['CLS:LLIST 0']
      - enter: ['CLS:LLIST 20.5']
        recorded:
          2.2: {printer: ['  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10']}
      - enter: ['CLS:LLIST 9999-']
        recorded:
          2.2: {printer: ['9999 CONTINUE 10:RETURN']}
      - enter: ['CLS:LLIST 20 30']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'CLS:LLIST 20 30']
            printer: ['  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10']
      - enter: ['CLS:LLIST A']
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'CLS:LLIST A']}
      - enter: ['CLS:LLIST !x']
        recorded:
          2.2:
            printer:
              - '  10 GOTO 20'
              - '  20 ON A GOTO 10 , 30,512:GOSUB 9999 ! 10'
              - '  30 IF A$="&:""" THEN 512:ELSE 10'
              - ' 512 PRINT "a:";A&B:RESTORE 30:RUN 20'
              - '9999 CONTINUE 10:RETURN'
      - enter: ['CLS:LLIST "a"']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'CLS:LLIST "a"']
            variables: {A: '0'}

  - id: sweep-renumber-odd-references
    says: What RENUMBER makes of references that are nearly right.
    sweep: true
    steps:
      - enter: ['CLS:NEW', '10 REM', '64 GOTO 10000', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2:
            error: {number: 17, line: 64}
            output: [ok, '', '*** Cannot RENUMBER.', '64 GOTO 10000']
            printer: ['  10 REM', '  64 GOTO 10000']
      - enter: ['CLS:NEW', '10 REM', '64 GOTO 10100', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2:
            error: {number: 17, line: 64}
            output: [ok, '', '*** Cannot RENUMBER.', '64 GOTO 10100']
            printer: ['  10 REM', '  64 GOTO 10100']
      - enter: ['CLS:NEW', '10 REM', '64 GOTO 65546', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2: {printer: ['   7 REM', ' 100 GOTO 7']}
      - enter: ['CLS:NEW', '10 REM', '64 GOTO 64', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2: {printer: ['   7 REM', ' 100 GOTO 100']}
      - enter: ['CLS:NEW', '10 REM', '64 GOTO 10 REM', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2:
            error: {number: 17, line: 64}
            output: [ok, '', '*** Cannot RENUMBER.', '64 GOTO 10 REM']
            printer: ['  10 REM', '  64 GOTO 10 REM']
      - enter: ['CLS:NEW', '10 REM', '64 GOTO 10DATA', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2:
            error: {number: 17, line: 64}
            output: [ok, '', '*** Cannot RENUMBER.', '64 GOTO 10DATA']
            printer: ['  10 REM', '  64 GOTO 10DATA']
      - enter: ['CLS:NEW', '10 REM', '64 GOTO 10 DIM', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2:
            error: {number: 17, line: 64}
            output: [ok, '', '*** Cannot RENUMBER.', '64 GOTO 10 DIM']
            printer: ['  10 REM', '  64 GOTO 10 DIM']
      - enter: ['CLS:NEW', '10 REM', '64 GOTO 10,', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2:
            error: {number: 17, line: 64}
            output: [ok, '', '*** Cannot RENUMBER.', '64 GOTO 10,']
            printer: ['  10 REM', '  64 GOTO 10,']
      - enter: ['CLS:NEW', '10 REM', '64 GOTO ,10', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2:
            error: {number: 17, line: 64}
            output: [ok, '', '*** Cannot RENUMBER.', '64 GOTO ,10']
            printer: ['  10 REM', '  64 GOTO ,10']
      - enter: ['CLS:NEW', '10 REM', '64 GOTO', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2:
            error: {number: 17, line: 64}
            output: [ok, '', '*** Cannot RENUMBER.', '64 GOTO']
            printer: ['  10 REM', '  64 GOTO']
      - enter: ['CLS:NEW', '10 REM', '64 GOTO 10;', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2:
            error: {number: 17, line: 64}
            output: [ok, '', '*** Cannot RENUMBER.', '64 GOTO 10;']
            printer: ['  10 REM', '  64 GOTO 10;']
      - enter: ['CLS:NEW', '10 REM', '64 ON A GOTO 10,,10', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2:
            error: {number: 17, line: 64}
            output: [ok, '', '*** Cannot RENUMBER.', '64 ON A GOTO 10,,10']
            printer: ['  10 REM', '  64 ON A GOTO 10,,10']
      - enter: ['CLS:NEW', '10 REM', '64 ON A GOTO 10,A', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2:
            error: {number: 17, line: 64}
            output: [ok, '', '*** Cannot RENUMBER.', '64 ON A GOTO 10,A']
            printer: ['  10 REM', '  64 ON A GOTO 10,A']
      - enter: ['CLS:NEW', '10 REM', '64 RESTORE', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2: {printer: ['   7 REM', ' 100 RESTORE']}
      - enter: ['CLS:NEW', '10 REM', '64 RUN:GOTO 10', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2: {printer: ['   7 REM', ' 100 RUN:GOTO 7']}
      - enter: ['CLS:NEW', '10 REM', '64 IF A THEN 10!', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2: {printer: ['   7 REM', ' 100 IF A THEN 7!']}
      - enter: ['CLS:NEW', '10 REM', '64 IF A&B THEN 10', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2: {printer: ['   7 REM', ' 100 IF A&B THEN 7']}
      - enter: ['CLS:NEW', '10 REM', '64 PRINT "&":GOTO 10', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2: {printer: ['   7 REM', ' 100 PRINT "&":GOTO 7']}
      - enter: ['CLS:NEW', '10 REM', '64 PRINT A&B:GOTO 10', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2: {printer: ['   7 REM', ' 100 PRINT A&B:GOTO 7']}
      - enter: ['CLS:NEW', '10 REM', '64 GOTO 0010', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2: {printer: ['   7 REM', ' 100 GOTO 7']}
      - enter: ['CLS:NEW', '10 REM', '64 ELSE 10,10', 'RENUMBER AT 7,STEP 93', 'LLIST']
        recorded:
          2.2: {printer: ['   7 REM', ' 100 ELSE 7,7']}

  - id: sweep-line-entry
    says: What becomes of lines with odd numbers, lengths and quotes.
    sweep: true
    steps:
      - enter: ['CLS:NEW', '.5 A=1', 'LPRINT FREE:LLIST']
        record: [stored]
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: [ok, '', '*** Not understood.', '.5 A=1']
            stored: '00'
            printer: [' 42155 ']
      - enter: ['CLS:NEW', '0 A=1', 'LPRINT FREE:LLIST']
        record: [stored]
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: [ok, '', '*** Not understood.', '0 A=1']
            stored: '00'
            printer: [' 42155 ']
      - enter: ['CLS:NEW', '1E4 A=1', 'LPRINT FREE:LLIST']
        record: [stored]
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: [ok, '', '*** Not understood.', '1E4 A=1']
            stored: '00'
            printer: [' 42155 ']
      - enter: ['CLS:NEW', '9999.9 A=1', 'LPRINT FREE:LLIST']
        record: [stored]
        recorded:
          2.2: {stored: '07 0f 27 41 9a 31 ff 00', printer: [' 42148 ', '9999 A=1']}
      - enter: ['CLS:NEW', '1 A=1', 'LPRINT FREE:LLIST']
        record: [stored]
        recorded:
          2.2: {stored: '07 01 00 41 9a 31 ff 00', printer: [' 42148 ', '   1 A=1']}
      - enter: ['CLS:NEW', '1E3A=1', 'LPRINT FREE:LLIST']
        record: [stored]
        recorded:
          2.2: {stored: '07 e8 03 41 9a 31 ff 00', printer: [' 42148 ', '1000 A=1']}
      - enter: ['CLS:NEW', '999.5', 'LPRINT FREE:LLIST']
        record: [stored]
        recorded:
          2.2: {stored: '00', printer: [' 42155 ']}
      - enter: ['CLS:NEW', '10 AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA', 'LPRINT FREE:LLIST']
        record: [stored]
        recorded:
          2.2:
            stored: fb 0a 00 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 ff 00
            printer:
              - ' 41904 '
              - '  10 AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA'
      - enter: ['CLS:NEW', '10 AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA', 'LPRINT FREE:LLIST']
        record: [stored]
        recorded:
          2.2:
            stored: fd 0a 00 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 ff 00
            printer:
              - ' 41902 '
              - '  10 AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA'
      - enter: ['CLS:NEW', '10 REMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA', 'LPRINT FREE:LLIST']
        record: [stored]
        recorded:
          2.2:
            stored: fb 0a 00 fc 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 ff 00
            printer:
              - ' 41904 '
              - '  10 REMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA'
      - enter: ['CLS:NEW', '"10" A=1', 'LPRINT FREE:LLIST']
        record: [stored]
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: [ok, '', '*** Not understood.', '"10" A=1']
            stored: '00'
            printer: [' 42155 ']
      - enter: ['CLS:NEW', '1E-5 A', 'LPRINT FREE:LLIST']
        record: [stored]
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: [ok, '', '*** Not understood.', '1E-5 A']
            stored: '00'
            printer: [' 42155 ']
      - enter: ['CLS:NEW', '20   ', 'LPRINT FREE:LLIST']
        record: [stored]
        recorded:
          2.2: {stored: '04 14 00 ff 00', printer: [' 42151 ', '  20 ']}
      - enter: ['CLS:NEW', '10 DATA "a:b",c:PRINT a', 'LPRINT FREE:LLIST']
        record: [stored]
        recorded:
          2.2:
            stored: '11 0a 00 fb 20 22 61 3a 62 22 2c 63 fd dd 20 41 ff 00'
            printer: [' 42138 ', '  10 DATA "a:b",c:PRINT A']
      - enter: ['CLS:NEW', '10 PRINT "a""b":rem "c', 'LPRINT FREE:LLIST']
        record: [stored]
        recorded:
          2.2:
            stored: '11 0a 00 dd 20 22 61 22 22 62 22 fd fc 20 22 63 ff 00'
            printer: [' 42138 ', '  10 PRINT "a""b":REM "c']
      - enter: ['CLS:NEW', '10 DATA a"b:c!d', 'LPRINT FREE:LLIST']
        record: [stored]
        recorded:
          2.2:
            stored: '0d 0a 00 fb 20 61 22 62 3a 63 21 64 ff 00'
            printer: [' 42142 ', '  10 DATA a"b:c!d']
      - enter: ['CLS:NEW', '10 ! "a":print', 'LPRINT FREE:LLIST']
        record: [stored]
        recorded:
          2.2:
            stored: '0f 0a 00 fe 20 22 61 22 3a 70 72 69 6e 74 ff 00'
            printer: [' 42140 ', '  10 ! "a":print']

  - id: sweep-continue-forms
    says: CONTINUE goes on in the same way whatever follows it, and wherever the program stopped.
    sweep: true
    program: |
      10 IF 1 THEN LPRINT 1:STOP:LPRINT 2:ELSE LPRINT 3
      20 LPRINT 4
      30 LPRINT 5:END
      40 FOR I=1 TO 2:STOP:NEXT:ELSE
      60 STOP:RETURN
    steps:
      - enter: ['CLS:RUN', 'CONTINUE', 'LPRINT FREE']
        recorded:
          2.2:
            error: {number: 245, line: 10}
            output: ['', 'STOP at line 10 ', ok, ok, ok]
            printer: [' 1 ', ' 2 ', ' 4 ', ' 5 ', ' 42088 ']
      - enter: ['CLS:RUN', 'CONTINUE !x', 'LPRINT FREE']
        recorded:
          2.2:
            error: {number: 245, line: 10}
            output: ['', 'STOP at line 10 ', ok, ok, ok]
            printer: [' 1 ', ' 2 ', ' 4 ', ' 5 ', ' 42088 ']
      - enter: ['CLS:RUN', 'CONTINUE:LPRINT 9', 'LPRINT FREE']
        recorded:
          2.2:
            error: {number: 245, line: 10}
            output: ['', 'STOP at line 10 ', ok, ok, ok]
            printer: [' 1 ', ' 2 ', ' 4 ', ' 5 ', ' 42088 ']
      - enter: ['CLS:RUN', 'CONTINUE 30', 'LPRINT FREE']
        recorded:
          2.2:
            error: {number: 245, line: 10}
            output: ['', 'STOP at line 10 ', ok, ok, ok]
            printer: [' 1 ', ' 5 ', ' 42088 ']
      - enter: ['CLS:RUN', 'CONTINUE 30,', 'LPRINT FREE']
        recorded:
          2.2:
            error: {number: 245, line: 10}
            output: ['', 'STOP at line 10 ', ok, ok, ok]
            printer: [' 1 ', ' 5 ', ' 42088 ']
      - enter: ['CLS:RUN', 'CONTINUE A', 'LPRINT FREE']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', 'STOP at line 10 ', ok, '', '*** Not understood.', CONTINUE A]
            printer: [' 1 ', ' 42077 ']
      - enter: ['CLS:RUN', 'CONTINUE REM', 'LPRINT FREE']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', 'STOP at line 10 ', ok, '', '*** Not understood.', CONTINUE REM]
            printer: [' 1 ', ' 42088 ']
      - enter: ['CLS:RUN 40', 'CONTINUE', 'CONTINUE', 'LPRINT FREE']
        recorded:
          2.2:
            error: {number: 1, line: 40}
            output:
              - ''
              - 'STOP at line 40 '
              - ok
              - ''
              - 'STOP at line 40 '
              - ok
              - ''
              - '*** Not understood.'
              - '40 FOR I=1 TO 2:STOP:NEXT:ELSE'
            printer: [' 42077 ']
      - enter: ['CLS:FOR I=1 TO 2:FOR J=1 TO 2:GOSUB 60', 'LPRINT FREE', 'FOR K=1 TO 2:LPRINT FREE', 'LPRINT FREE', 'CONTINUE', 'LPRINT FREE']
        recorded:
          2.2:
            error: {number: 245, line: 60}
            output: ['', 'STOP at line 60 ', ok, ok, ok, ok, ok, ok]
            variables: {I: '1', J: '1', K: '1'}
            printer: [' 41974 ', ' 42012 ', ' 42055 ', ' 42055 ']

  - id: sweep-input-forms
    says: What INPUT makes of its devices, prompts and answers.
    sweep: true
    steps:
      - enter: ['CLS:INPUT #2:A', '1', 'LPRINT A;B;A$;FREE']
        recorded:
          2.2: {output: ['? ok', ok], printer: [' 1  0  42107 ']}
      - enter: ['CLS:INPUT #2,PROMPT "p":A,B', '1,2', 'LPRINT A;B;A$;FREE']
        recorded:
          2.2: {output: [pok, ok], printer: [' 1  2  42107 ']}
      - enter: ['CLS:INPUT PROMPT "p",#2:A', '3', 'LPRINT A;B;A$;FREE']
        recorded:
          2.2: {printer: [' 3  2  42107 ']}
      - enter: ['CLS:INPUT PROMPT "p",PROMPT "q":A$', 'x', 'LPRINT A;B;A$;FREE']
        recorded:
          2.2: {output: [qok, ok], printer: [' 3  2 x 42107 ']}
      - enter: ['CLS:INPUT #2,#2:A', '4', 'LPRINT A;B;A$;FREE']
        recorded:
          2.2: {output: ['? ok', ok], printer: [' 4  2 x 42107 ']}
      - enter: ['CLS:INPUT A$,A', '"a,b" , 5', 'LPRINT A;B;A$;FREE']
        recorded:
          2.2: {output: ['? ok', ok], printer: [' 5  2 a,b 42107 ']}
      - enter: ['CLS:INPUT A$,B', 'a!b,6', 'LPRINT A;B;A$;FREE']
        recorded:
          2.2: {output: ['? ok', ok], printer: [' 5  6 a 42107 ']}
      - enter: ['CLS:INPUT A$,B', 'a:b,7', 'LPRINT A;B;A$;FREE']
        recorded:
          2.2: {output: ['? ok', ok], printer: [' 5  7 a:b 42107 ']}
      - enter: ['CLS:INPUT A,B', '8', 'LPRINT A;B;A$;FREE']
        recorded:
          2.2: {output: ['? ok', ok], printer: [' 8  0 a:b 42107 ']}
      - enter: ['CLS:INPUT A$', '"a""b"', 'LPRINT A;B;A$;FREE']
        recorded:
          2.2: {output: ['? ok', ok], printer: [' 8  0 a"b 42107 ']}
      - enter: ['CLS:INPUT A$', '  a  ', 'LPRINT A;B;A$;FREE']
        recorded:
          2.2: {output: ['? ok', ok], printer: [' 8  0 a   42107 ']}
      - enter: ['CLS:INPUT A$,A$', ',', 'LPRINT A;B;A$;FREE']
        recorded:
          2.2: {output: ['? ok', ok], printer: [' 8  0  42107 ']}
      - enter: ['CLS:INPUT A,B', '1 2,3', 'LPRINT A;B;A$;FREE']
        recorded:
          2.2: {output: ['? ok', ok], printer: [' 1  3  42107 ']}
      - enter: ['CLS:INPUT A$', 'a"b"c', 'LPRINT A;B;A$;FREE']
        recorded:
          2.2: {output: ['? ok', ok], printer: [' 1  3 a"b"c 42107 ']}
      - enter: ['CLS:INPUT A$(2:3)', 'xyz', 'LPRINT A;B;A$;FREE']
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['? ', '*** Not understood.', 'CLS:INPUT A$(2:3)']
            variables: {A: '1', A$: xyz, B: '3'}
            printer: [' 1  3 xyz 42107 ']
