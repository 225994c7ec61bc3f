machine: tvc
title: Printing on the screen
section: Editor
intro: |
  The screen editor keeps 24 rows of text. Rows that a text has wrapped over form one *line*. These
  codes steer it, whether they are printed or typed:

  | Code | Key | Does | Code | Key | Does |
  |---|---|---|---|---|---|
  | 19, 4 | left, right | move | 22 | INS | insert a space |
  | 5, 24 | up, down | move | 8 | DEL | delete to the left |
  | 13 | | go to column 1 | 7 | SHIFT+DEL | delete at the cursor |
  | 10 | | go below the line | 11 | CTRL+K | erase to the end of the line |
  | 9 | CTRL+I | tab | 14, 25 | CTRL+N, CTRL+Y | insert a row, delete the line |
alike: {2.1: 2.2}
scenarios:
  - id: print-wraps
    says: Text goes on in the next row as soon as the last column is filled.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:FOR I=1 TO 4:PRINT "0123456789";:NEXT:PRINT:PRINT STRING$(32,"x"):PRINT "END"
        screen: {1: '01234567890123456789012345678901', 2: '23456789', 4: '', 5: END}
        recorded:
          1.2:
            output:
              - '0123456789012345678901234567890123456789'
              - xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
              - END
            variables: {I: '5'}
          2.2:
            output:
              - '0123456789012345678901234567890123456789'
              - xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
              - END
            variables: {I: '5'}

  - id: print-scrolls
    says: >-
      Going below the last row scrolls the screen, graphics and all, and the new row is filled with
      PAPER.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:FOR I=1 TO 25:PRINT I:NEXT
        screen: {1: ' 4', 22: ' 25', 23: ok, 24: ''}
        recorded:
          1.2:
            output:
              - ' 1 '
              - ' 2 '
              - ' 3 '
              - ' 4 '
              - ' 5 '
              - ' 6 '
              - ' 7 '
              - ' 8 '
              - ' 9 '
              - ' 10 '
              - ' 11 '
              - ' 12 '
              - ' 13 '
              - ' 14 '
              - ' 15 '
              - ' 16 '
              - ' 17 '
              - ' 18 '
              - ' 19 '
              - ' 20 '
              - ' 21 '
              - ' 22 '
              - ' 23 '
              - ' 24 '
              - ' 25 '
          2.2:
            output:
              - ' 1 '
              - ' 2 '
              - ' 3 '
              - ' 4 '
              - ' 5 '
              - ' 6 '
              - ' 7 '
              - ' 8 '
              - ' 9 '
              - ' 10 '
              - ' 11 '
              - ' 12 '
              - ' 13 '
              - ' 14 '
              - ' 15 '
              - ' 16 '
              - ' 17 '
              - ' 18 '
              - ' 19 '
              - ' 20 '
              - ' 21 '
              - ' 22 '
              - ' 23 '
              - ' 24 '
              - ' 25 '
      - enter: CLS:PLOT 400,400:SET PAPER 2:PRINT AT 24,1:"":OK
        extent: {1: 400 440 400 440, 2: 0 0 1020 36}
        recorded:
          1.2: {output: [''], variables: {I: '26'}, picture: a2e0ec4730afc38f}
          2.2: {output: [''], variables: {I: '26'}, picture: a2e0ec4730afc38f}

  - id: cursor-moves
    says: >-
      Left and right run over into the neighbouring row; no move leaves the screen or scrolls it.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT CHR$(19);CHR$(5);"A";CHR$(4);CHR$(24);"B";CHR$(5);"C";CHR$(13);CHR$(24);CHR$(24);CHR$(19);CHR$(19);"D";CHR$(4);"E":PRINT AT 9,1
        screen: {1: A  C, 2: '  B                           D', 3: 'E'}
        recorded:
          1.2: {output: ["\x13\x05A\x04\x18B\x05C\r\x18\x18\x13\x13D\x04E", '']}
          2.2: {output: ["\x13\x05A\x04\x18B\x05C\r\x18\x18\x13\x13D\x04E", '']}
      - enter: CLS:PRINT "TOP":PRINT AT 24,32:CHR$(4);CHR$(24);CHR$(19);"Z";:OK
        screen: {1: TOP, 24: '                              Z'}
        recorded:
          1.2: {output: "TOP\n\x04\x18\x13Z"}
          2.2: {output: "TOP\n\x04\x18\x13Z"}

  - id: line-feed
    says: Code 10 goes below the last row of the line and keeps the column.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT STRING$(40,"x");:PRINT AT 1,5:CHR$(10);"A"
        screen: {3: '    A'}
        recorded:
          1.2: {output: [xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx, A]}
          2.2: {output: [xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx, A]}

  - id: tab-erases-nothing
    says: Code 9 passes over text without erasing it.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT "abcdefghijkl";CHR$(13);"1";CHR$(9);"2"
        screen: {1: 1bcdefgh2jkl}
        recorded:
          1.2: {output: ["abcdefghijkl\r1\x092"]}
          2.2: {output: ["abcdefghijkl\r1\x092"]}

  - id: erase-to-end
    says: >-
      Code 11 erases from the cursor to the end of the line and removes the rows that continued it.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT STRING$(70,"x"):PRINT "NEXT":PRINT AT 1,4:CHR$(11);"!";:OK
        screen: {1: xxx!, 2: NEXT, 3: ''}
        recorded:
          1.2:
            output: "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\nNEXT\n!"
          2.2:
            output: "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\nNEXT\n!"

  - id: delete-line
    says: Code 25 removes all rows of the cursor's line.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT "A":PRINT STRING$(70,"x"):PRINT "NEXT":PRINT AT 3,9:CHR$(25);"n";:OK
        screen: {1: A, 2: nEXT, 3: ''}
        recorded:
          1.2:
            output: "A\nxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\nNEXT\n\x19n"
          2.2:
            output: "A\nxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\nNEXT\n\x19n"

  - id: insert-row
    says: Code 14 opens an empty row above the cursor's line, and the last row is lost.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT AT 24,1:"LOST";:PRINT AT 1,1:STRING$(40,"x");CHR$(14);"NEW";:OK
        screen: {1: NEW, 3: xxxxxxxx, 24: ''}
        recorded:
          1.2: {output: "LOSTxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\x0ENEW"}
          2.2: {output: "LOSTxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\x0ENEW"}

  - id: delete-character
    says: >-
      Codes 7 and 8 delete at and before the cursor, and the rest of the line closes up, across
      rows.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT "ABCDEF";TAB(2);CHR$(7);TAB(4);CHR$(8);TAB(1);CHR$(8);TAB(9);CHR$(7)
        screen: {1: ACEF}
        recorded:
          1.2: {output: ["ABCDEF\x07\x08\x08\x07"]}
          2.2: {output: ["ABCDEF\x07\x08\x08\x07"]}
      - enter: CLS:PRINT STRING$(31,"-");"123";:PRINT AT 2,1:CHR$(8):PRINT AT 9,1
        screen: {1: '-------------------------------2', 2: '3'}
        recorded:
          1.2: {output: ["-------------------------------123\x08", '']}
          2.2: {output: ["-------------------------------123\x08", '']}
      - enter: CLS:PRINT STRING$(33,"-"):PRINT "NEXT":PRINT AT 1,1:CHR$(7);CHR$(7);:OK
        screen: {2: NEXT}
        recorded:
          1.2: {output: "---------------------------------\nNEXT\n\x07\x07"}
          2.2: {output: "---------------------------------\nNEXT\n\x07\x07"}

  - id: insert-character
    says: Code 22 opens a space at the cursor, and the line takes another row when it needs one.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT "ABC";TAB(2);CHR$(22);TAB(9);CHR$(22)
        screen: {1: A BC}
        recorded:
          1.2: {output: ["ABC\x16\x16"]}
          2.2: {output: ["ABC\x16\x16"]}
      - enter: CLS:PRINT STRING$(30,"-");"Z":PRINT "NEXT":PRINT AT 1,1:CHR$(22);CHR$(22);:OK
        screen: {1: '  ------------------------------', 2: Z, 3: NEXT}
        recorded:
          1.2: {output: "------------------------------Z\nNEXT\n\x16\x16"}
          2.2: {output: "------------------------------Z\nNEXT\n\x16\x16"}

  - id: insert-at-the-bottom
    says: An insertion that fills the last row scrolls, and the cursor goes up with its text.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT AT 24,1:STRING$(31,"-");TAB(2);CHR$(22);"A";:OK
        screen: {23: '-A------------------------------', 24: ''}
        recorded:
          1.2: {output: "-------------------------------\x16A"}
          2.2: {output: "-------------------------------\x16A"}

  - id: insert-in-full-screen
    says: A line that fills the whole screen loses its last character instead.
    roms: [1.2, 2.2]
    steps:
      - enter: GRAPHICS 16:PRINT STRING$(191,"-");STRING$(191,"-");"Z";:PRINT AT 1,1:CHR$(22);"A";:OK
        screen: {1: A---------------, 24: '---------------'}
        recorded:
          1.2:
            output: "----------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------Z\x16A"
            colours: {border: 0, mode: 16, palette: 0 80 68 65}
          2.2:
            output: "----------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------------Z\x16A"
            colours: {border: 0, mode: 16, palette: 0 80 68 65}

  - id: other-codes-are-ignored
    says: All other codes below 32, and those from 224, do nothing.
    roms: [1.2, 2.2]
    program: |
      10 CLS:PRINT "A";
      20 FOR I=1 TO 21:READ C:PRINT CHR$(C);:NEXT
      30 FOR C=224 TO 255:PRINT CHR$(C);:NEXT:PRINT "B"
      40 DATA 0,1,2,3,6,12,15,16,17,18,20,21,23,26,27,28,29,30,31,0,0
    steps:
      - enter: RUN
        screen: {1: AB, 2: ok}
        recorded:
          1.2:
            output:
              - "A\x00\x01\x02\x03\x06\x0C\x0F\x10\x11\x12\x14\x15\x17\x1A\x1B\x1C\x1D\x1E\x1F\x00\x00\uE0E0\uE0E1\uE0E2\uE0E3\uE0E4\uE0E5\uE0E6\uE0E7\uE0E8\uE0E9\uE0EA\uE0EB\uE0EC\uE0ED\uE0EE\uE0EF\uE0F0\uE0F1\uE0F2\uE0F3\uE0F4\uE0F5\uE0F6\uE0F7\uE0F8\uE0F9\uE0FA\uE0FB\uE0FC\uE0FD\uE0FE\uE0FFB"
            variables: {C: '256', I: '22'}
          2.2:
            output:
              - "A\x00\x01\x02\x03\x06\x0C\x0F\x10\x11\x12\x14\x15\x17\x1A\x1B\x1C\x1D\x1E\x1F\x00\x00\uE0E0\uE0E1\uE0E2\uE0E3\uE0E4\uE0E5\uE0E6\uE0E7\uE0E8\uE0E9\uE0EA\uE0EB\uE0EC\uE0ED\uE0EE\uE0EF\uE0F0\uE0F1\uE0F2\uE0F3\uE0F4\uE0F5\uE0F6\uE0F7\uE0F8\uE0F9\uE0FA\uE0FB\uE0FC\uE0FD\uE0FE\uE0FFB"
            variables: {C: '256', I: '22'}

  - id: editor-ignores-plot-settings
    says: The editor overwrites whole cells, whatever the MODE.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:SET MODE 3:PLOT 0,940;28,940:PRINT " ";:OK
        inked: {1: 0}
        recorded:
          1.2: {output: ' '}
          2.2: {output: ' '}

  - id: sweep-editor
    says: Random text and control codes in changing colours, in the three graphics modes.
    sweep: true
    program: |
      10 GRAPHICS G:C$="":FOR I=1 TO 18:READ C:C$=C$&CHR$(C):NEXT:RESTORE
      20 FOR I=1 TO 45:SET INK I;PAPER INT(I/4)
      30 PRINT AT RND(24)+1,RND(128/SQR(G)/2-15)+1:STRING$(RND(40),65+I);
      40 FOR J=1 TO 4:PRINT STRING$(RND(2)+1,C$(RND(18)+1));:NEXT J,I:OK
      50 DATA 19,19,4,5,5,24,13,10,9,22,22,8,8,7,7,11,14,25
    steps:
      - enter: G=2:GOTO 10
        record: [picture, screen]
        recorded:
          2.2:
            output: "BBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBB\x18\x18\x16\x07\x07\x0ECCCCCCCCCC\x07\x07\x16\x16\x16\x18DDDDDDDDDDDDDDDDD\x08\x08\x0E\x0E\x05\x05\x07\x07EE\x05\x09\x09\x16FFFFFFFFFFFFFFFFFFFFFFFF\x13\x13\x19\x19\n\n\x13\x13GGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGG\x05\x08\x08\r\x13HHHHHHHHHHHHHHHHHHHHHHHHHHHHH\x19\x16\x16\x09\x09IIIIIIIIIIIIIIIIIIIIIIIIIIIIIII\x07\x07\x08JJJJJJJJJJJJJ\x19\x19\x05\x05\x16KKKKKKKKKKK\x16\r\r\x19\x19\x09LLLLLLLLLLLLLLLLLLLLLLLLL\x16\x16\x13\x09\x08MMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMMM\x05\x13\x13\x09\x09\x04NNNNNNNNNNNNNNN\x16\x16\x08\x08\x05\x05\x13\x13OOOOOOOOOOOOOOOOOOOOOO\x0E\x08PPPPPPPPPPPPPPPPP\x08\x08\x0E\x07\x07QQQQQQQQQQQQQQ\x07\x05\x05\x05\x08RRRRRRRRRRRRRRRRRRRRRRRRRR\x05\x05\x13\x07\x07\x19\x19SSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSS\x0E\x0E\x08\x08\x09\x09\x0E\x0ETT\x19\x19\x13\x05\x18UUUUUU\x16\x18\x08\rVV\r\r\x18\x18\x04WWWWWWWWWWWWWWWWWWWWWWWW\x07\r\r\r\rXXXXXXXXXXXXXXXXXXXXXXX\x13\x13\x09\r\r\x07YYYYYYYYYYYYYYYYYYYYYYYYYYYYYYYYYYYYYYY\x18\x18\x08\x08\x16\x16\x13ZZZZZZZZ\x19\x07\x08\x08\x05\x05[[[[[[[[[[[[[[[[[[[[[\x09\x18\x18\x08\x08\r\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\x19\x19\x19\x07\x09\x09]]]]]]]]]]]\x05\x08\x08\x04\x04\x04^^^^^^^^^^^^\r\x07\x16\x05\x05_\x16\x16\x13\x09\x09\r\r`````````````````````\x05\x13\x0E\x07aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\x13\x08bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb\x09\x09\x16\x16\x0Eccccccccccccccccccccccccccccccc\n\n\x16\x16\x05ddddddddddddddddddddddd\r\x13\x13\x16\x16\x04\x04eeeeeeeeeeeeeeeeeeeeeeeeee\x16\x16\x08\x18\x18fffffffffffffffffffffffff\x16\x16\x13\x13\x05\x0Egggggggggggg\n\x05\x05hhhhhhhhhhhhhhhhhhhhhhhhh\x16\x09\x09\x05\x05\r\riiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiii\x07\x05\n\n\x13jjjjjjjjjjjjjjjjjjjjjjjjjjj\x19\x19\x13\x13\x05\x05\x19\x19kkkkkkkkkkkkkkkk\x05\x05\x07\x13\x13lllllllllllllllllllllllll\x13\x19\n\n\x16\x16mmmmmmmmmmmmmmmmmmmmmmm\x05\x05\x16\x04nnnnnnnnnnnnnnnnnn\x16\n\n\r\r"
            screen:
              3: '                             nnnnnnnnnnnnnnnnnn'
              4: '                      eeeeeeiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiii'
              5: '     WWWWWWWWWWWWWWWWWWWWWW`````````````````````'
              6: '                            YYYYYY'
              7: '         [[[[[[[[[kkkkkkkkkkkkkkkk'
              11: ' fffffffffffffffffffffffff'
              12: '    mmmmmmmmmmmmmmmmmmmmmmmXXXXXXX'
              13: ddddddddddddddddddddddd
              14: '                    LLLLLLLLLLLLLLLLLLLLLLLLL'
              15: '              aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa'
              16: '             _'
              17: ''
            picture: cda202d78ad93f82
            colours: {border: 0, mode: 2, palette: 0 80 68 65}
      - enter: G=4:GOTO 10
        record: [picture, screen]
        recorded:
          2.2:
            output: "\r\r\x19\x19\r\x16\x16CCCCCCCCCCCCCCCCCCCCCCCC\x0E\x0E\x09\x09\x09\x04\x04DDDDDDDDDDDDDDDDDDDDDDDDD\x09\x08\x19\x19EEEEEEEEEEEEEEE\x07\x07\n\n\n\x05FFFFFFFFFFFFFFFFFFFFFFFFFFFFFF\x08\x08\n\n\x09\x09GGGGGGGGGG\r\r\x13\x13\x0EHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHHH\x18\x08\x08\x13\x05\x05IIIIIIIIIIIIIIIIIIIIIIIII\x0E\x0E\x18\n\n\x07\x07JJJJJJJJJJJJJJJJJJJJJJJJJJJJJJJJJJJ\x18\n\n\x07\x13KKKKKKKKKKKKKKKKKKKKKKKKKK\x05\x05\x05\x05\r\x18LLLLLL\x0E\x0E\x16\x09\x09\x13MMMMMMMMMMMMMMMMMMMMMMMMMMMMM\x04\x04\x05\x05\n\n\x16NNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNN\x08\x08\x05\x05\x13\x16OOOOOOOOOOOOOOOOOOOOOOOOOOOOOOOOO\x0E\x0E\n\x16\x07\x07PPPPPPPPPPPPPPPPPP\x04\x04\x16\x16\x08\x08\x07QQQQQQQQQQQQQQQQQQQQQQQQQ\x05\x05\x04\x04\x04\x05RRRRR\n\n\x16\x16\n\r\rSSSSSSSSSSSS\x13\x13\x07\x07\x18\x0E\x0ETTTTTTTTTTTTTTTTTTTTTTTTTTTTT\r\x13\x13\x05UUUUUUUUUUUUUUUUUUUUUUUUUUUUUU\x08\r\rVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVV\x05\x13\x16WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW\x16\x08\x08\x05\x05\x13XXXX\x19\x19\x18\x08\x08\x07YYYYYYYYYYYYYYYYYYYYYYYYYY\x08\x08\x08\x08\x05\x05\x05ZZ\x05\x05\x05\x04\x04\x08\x08[[[[[[[[\x13\x0E\x0E\x13\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\x18\x0E\x0E\x07\x09]]]]]]]]]]]]]]\x05\x08\r\x07^^^^^^^^^^^^^^^^^^^^^^^^^^^\n\x16\x16\x18\x18\x13\x13__________________________________\x18\x19\x19\x07\n```````````````````````````````\x05\x05\r\x13\x08aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\x08\x08\x0E\x18\x18\x16bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb\x07\x07\x08\x08\x08\x08ccccccccccccccccccccccccccccc\x07\x13\x05\x05\x16ddddddd\x19\x08\x05\x04\x04eeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee\r\r\x05\x05\r\rfffffffffffffffffff\x07\x16\x07\x07\x05\x05gggggggggg\x0E\x0E\x16\x07\x07\n\nhh\x05\n\x08\x08\x07\x07iiiiiiiiiiiiiiiiiiiiiiii\x07\x08\x08\x08\x08\x13\x13jjjjjjjjjjjjjjjjjj\x16\x07\x0E\n\nkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk\x04\x04\n\x07\x19\x19llllllllllllllllllllllll\x07\x13\x04\x05\x05\x13\x13\x13\x13\x13nnnnnnnnnnnnnnnnnnnnnnnn\x07\x07\x16\x16\x16\x16\x07"
            screen:
              1: '     ^^^^^^^^^^^^^^^^^^^^^^^^^^^'
              5: '        [[]]]]]]]]]]]]]]TTTTTTTT'
              6: '          gggggggggg'
              7: '   GGGGGGGbbbbbbbbbbbbbbbbbbbbbb'
              8: bbbbbbbbbbb
              9: '               lllllllllllllllll'
              10: llllll
              11: '        WWkkkkkkkkkkkkkkkkkkkkkk'
              12: kkkkkkkkkkkkk  aaaaaaaaaaaaaaaaa
              14: '               nnnnnnnnnnnnnnnnn'
              15: nnnnnnn
              16: ccccccccccccccccjjjjjjjjjjjjjjjj
              17: jjNSSSSSSSSSSQQQQQQQQQQQQQQ
              19: '             iiiiiiiiiiiiiiiiiii'
              20: i
              21: '           RRRRRKKKKKKKKKKKKKKKK'
              22: 'KKKKKKKKhh _____________________'
              23: ''
            picture: '24e5930220300e21'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
      - enter: G=16:GOTO 10
        record: [picture, screen]
        recorded:
          2.2:
            output: "BBBBBBBBBBBBBBBBBBBBBBBBBBBB\x05\x07\x07\x05\x05CCCCCCCCCCCCC\x09\x07\x18\nDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDD\x08\x05\n\nEEEEEEEEEEEEEEEEEEEEEEEEE\x08\x08\x16\x16\x08\x08\x08\x08FFFFFFFFFFFFFFFFFF\r\x16\x16\x05\x0EGGGGGGGGGGGGGGGGGGGGGGGGGGGGGGG\x09\x05\x05\x07\x13\x13HH\x18\x18\x13\x16IIIIIIIIIIIIIIIIIIIIII\x13\x07\x09\x09JJJJJJJJJJJJJJJJJJJJJJJJJ\x05\x05\x05KKKKKKKKKK\x18\x18\x04\x04\x19\x07LLLLLLLLLLLLLLLLLLLLLLLLLLLLLLL\x08\x08\x08\x16\x16\x07\x07MMMMMMMMMMMMMMMMMMMMMM\x16\x16\x05\r\x13\x13NNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNN\x07\x13\x13\x08\n\nOO\x0E\x0E\x09\x09\x08\x08\x07\x07PPPPPPPPPPPPPPPPPPPPPPPPPPPPPP\x08\x0E\x0E\x18\x18\x16QQQQQ\x05\x07\x07\x08\x08RRRRRRRRRRRRRRRRRRRRRRR\x09\x05\x05\x08\rSSSSSSS\x05\x05\x04\x04\x18\x18TTTTTTTTTTTT\x05\x07\x07UUUUUUUUUUUUUUUUUUUUUUUUUUUUUUUUUUUUUUU\x05\r\n\x16VVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVVV\x09\x05\x07\x16WWWWWWWWWWWWWWWWWWWWWW\x0E\x09\x09\x09\x09XXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXX\x19\x19\x18\x13\x08YYYYYYYYYYYYYYYYYY\x05\x16\x16\x18\x18\x18ZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZ\x07\x16\x08\x08\n\n[[[[[[[[[[[[[[[[[[[[[[[[\x07\r\x05\x05\x05\\\\\\\x13\x13\x18\x18\x07\x07\x18]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]\x04\x04\n\x05\x16\x16^^^\x08\x13\x04_____________________________\x05\x05\x18\x18\x16\x16\x05````````````````````````\x07\x07\x19\x19\x16aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\x18\x18\n\x08\x08\x0E\x0Ebbbbbbbbbbbbbbbbbbbbbbbbb\x13\x07\x07\x04\x16ccccccc\n\x13\x13\x08\x08\x08ddddddddddddddddddddd\x05\x05\x16\x16\x07\x07\reeeeeeeeeeeeeeee\x09\x16\x16\x08\x08\r\rfffffffff\x19\x19\x04\x04\x07\x07\x13\x13gggggggggggggggggggggggggggggggggggggg\x08\x16\x16\x05\x08hhhhhhhhhhhhhh\x13\x13\x0E\x0E\x13\x13\x18\x18iiiiiiiiiiiiiiiiiiiiiiiii\x08\x08\x16\x08\x16\x16jjjjjjjjjjjjj\x0E\x0E\x04\x04\x08\x09kkkkkkkkkkkkkkkkkkkkk\n\n\n\x08\x08lllllllllll\x04\x08\x08\x07\x07\x0Emmmmmmmmmmmmmmmmmmmmmmmm\n\n\x07\x07\x19\x19nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn\x18\x18\x07\x19\x19\x05\x05"
            screen:
              1: '     kkkkkkkkkkkkkkkkkkkkk'
              2: '          \\\   HH'
              5: '  llllllllllZZZZZZZZZZZ'
              6: '    ^^'
              8: '          iiiiiiiiiiiiiiiiiiiiii'
              10: '     FFFFF]]]]]]]]]]]]]]]]]]]]]]'
              11: ']]]]]]]bbbbbbbbcccccccbbbbbbbbba'
              12: ' aaaaaaaaaaaaaaa'
              13: ' Knnnnnnnnnnnnnnnnnnnnnnnnnnnnnn'
              14: nnnnn
              15: ''
            variables:
              C: '25'
              C$: "\x13\x13\x04\x05\x05\x18\r\n\x09\x16\x16\x08\x08\x07\x07\x0B\x0E\x19"
              G: '4'
              I: '46'
              J: '5'
              NNNNNNNNNNNNNNNNNNNNNNNNG: '16'
            picture: '40809073812c3155'
