machine: tvc
title: The keyboard
section: Editor
intro: |2
      SET DELAY ticks ; RATE ticks

  Letters are small unless SHIFT is down. CTRL gives control codes and frame pieces, and ALT the
  user's characters. CTRL+LOCK locks capitals, SHIFT+LOCK locks SHIFT, ALT+LOCK locks ALT, and LOCK
  alone ends any of them.
alike: {2.1: 2.2}
scenarios:
  - id: keys-alone
    says: >-
      Alone, a key gives the small letter, digit or symbol on it; the joysticks give the cursor
      codes, the second with E0h added.
    roms: [1.2, 2.2]
    program: |
      10 GET A$:LPRINT ORD(A$);:GOTO 10
    steps:
      - enter: RUN
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [a, b, c, d, 'e', f, g, h, i, j, k, l, m]
        printer: ' 97  98  99  100  101  102  103  104  105  106  107  108  109 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [n, o, p, q, r, s, t, u, v, w, x, y, z]
        printer: ' 110  111  112  113  114  115  116  117  118  119  120  121  122 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [á, é, í, ó, ö, ő, ú, ü, ű]
        printer: ' 144  145  146  147  148  149  150  151  152 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9']
        printer: ' 48  49  50  51  52  53  54  55  56  57 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: ['@', '[', '\', ']', '^', '*', ';', '<', '-', '.', ',']
        printer: ' 64  91  92  93  94  42  59  60  45  46  44 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [space, return, esc, del, ins, up, down, fire, button, right, left]
        printer: ' 32  13  27  8  22  5  24  6  1  4  19 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [up2, down2, fire2, button2, right2, left2]
        printer: ' 229  248  230  225  228  243 '
        recorded:
          1.2: {status: waiting, variables: {A$: "\uE0F3"}}
          2.2: {status: waiting, variables: {A$: "\uE0F3"}}

  - id: keys-with-shift
    says: With SHIFT a key gives its capital or its upper symbol, and DEL gives 7.
    roms: [1.2, 2.2]
    program: |
      10 GET A$:LPRINT ORD(A$);:GOTO 10
    steps:
      - enter: RUN
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [shift+a, shift+b, shift+c, shift+d, shift+e, shift+f, shift+g, shift+h, shift+i, shift+j, shift+k, shift+l, shift+m]
        printer: ' 65  66  67  68  69  70  71  72  73  74  75  76  77 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [shift+n, shift+o, shift+p, shift+q, shift+r, shift+s, shift+t, shift+u, shift+v, shift+w, shift+x, shift+y, shift+z]
        printer: ' 78  79  80  81  82  83  84  85  86  87  88  89  90 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [shift+á, shift+é, shift+í, shift+ó, shift+ö, shift+ő, shift+ú, shift+ü, shift+ű]
        printer: ' 128  129  130  131  132  133  134  135  136 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [shift+0, shift+1, shift+2, shift+3, shift+4, shift+5, shift+6, shift+7, shift+8, shift+9]
        printer: ' 38  39  34  43  33  37  47  61  40  41 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [shift+@, 'shift+[', shift+\, 'shift+]', shift+^, shift+*, shift+;, shift+<, shift+-, shift+., 'shift+,']
        printer: ' 96  123  124  125  126  35  36  62  95  58  63 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [shift+space, shift+return, shift+esc, shift+del, shift+ins, shift+up, shift+down, shift+fire, shift+button, shift+right, shift+left]
        printer: ' 32  13  27  7  22  5  24  6  1  4  19 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [shift+up2, shift+down2, shift+fire2, shift+button2, shift+right2, shift+left2]
        printer: ' 229  248  230  225  228  243 '
        recorded:
          1.2: {status: waiting, variables: {A$: "\uE0F3"}}
          2.2: {status: waiting, variables: {A$: "\uE0F3"}}

  - id: keys-with-ctrl
    says: >-
      With CTRL the letters give control codes, the digits frame pieces, and the accented letters
      the last user characters.
    roms: [1.2, 2.2]
    program: |
      10 GET A$:LPRINT ORD(A$);:GOTO 10
    steps:
      - enter: RUN
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [ctrl+a, ctrl+b, ctrl+c, ctrl+d, ctrl+e, ctrl+f, ctrl+g, ctrl+h, ctrl+i, ctrl+j, ctrl+k, ctrl+l, ctrl+m]
        printer: ' 1  2  3  4  5  6  7  8  9  10  11  12  13 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [ctrl+n, ctrl+o, ctrl+q, ctrl+r, ctrl+s, ctrl+t, ctrl+u, ctrl+v, ctrl+w, ctrl+x, ctrl+y, ctrl+z]
        printer: ' 14  15  17  18  19  20  21  22  23  24  25  26 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [ctrl+á, ctrl+é, ctrl+í, ctrl+ó, ctrl+ö, ctrl+ő, ctrl+ú, ctrl+ü, ctrl+ű]
        printer: ' 207  217  218  219  220  221  222  223  152 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [ctrl+0, ctrl+1, ctrl+2, ctrl+3, ctrl+4, ctrl+5, ctrl+6, ctrl+7, ctrl+8, ctrl+9]
        printer: ' 137  153  138  154  139  155  140  156  141  157 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [ctrl+@, 'ctrl+[', ctrl+\, 'ctrl+]', ctrl+^, ctrl+*, ctrl+;, ctrl+<, ctrl+-, ctrl+., 'ctrl+,']
        printer: ' 0  27  28  29  30  142  59  60  31  46  44 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [ctrl+space, ctrl+return, ctrl+del, ctrl+ins, ctrl+up, ctrl+down, ctrl+fire, ctrl+button, ctrl+right, ctrl+left]
        printer: ' 32  13  8  22  5  24  6  1  4  19 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [ctrl+up2, ctrl+down2, ctrl+fire2, ctrl+button2, ctrl+right2, ctrl+left2]
        printer: ' 229  248  230  225  228  243 '
        recorded:
          1.2: {status: waiting, variables: {A$: "\uE0F3"}}
          2.2: {status: waiting, variables: {A$: "\uE0F3"}}

  - id: keys-with-alt
    says: With ALT the digits, symbols and letters give the user characters from 160 to 216.
    roms: [1.2, 2.2]
    program: |
      10 GET A$:LPRINT ORD(A$);:GOTO 10
    steps:
      - enter: RUN
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [alt+a, alt+b, alt+c, alt+d, alt+e, alt+f, alt+g, alt+h, alt+i, alt+j, alt+k, alt+l, alt+m]
        printer: ' 177  178  179  180  181  182  183  184  185  186  187  188  189 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [alt+n, alt+o, alt+p, alt+q, alt+r, alt+s, alt+t, alt+u, alt+v, alt+w, alt+x, alt+y, alt+z]
        printer: ' 190  191  192  193  194  195  196  197  198  199  200  201  202 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [alt+á, alt+é, alt+í, alt+ó, alt+ö, alt+ő, alt+ú, alt+ü, alt+ű]
        printer: ' 208  209  210  211  212  213  214  215  216 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [alt+0, alt+1, alt+2, alt+3, alt+4, alt+5, alt+6, alt+7, alt+8, alt+9]
        printer: ' 160  161  162  163  164  165  166  167  168  169 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [alt+@, 'alt+[', alt+\, 'alt+]', alt+^, alt+*, alt+;, alt+<, alt+-, alt+., 'alt+,']
        printer: ' 176  203  204  205  206  170  171  172  173  174  175 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [alt+space, alt+return, alt+esc, alt+del, alt+ins, alt+up, alt+down, alt+fire, alt+button, alt+right, alt+left]
        printer: ' 32  13  27  8  22  5  24  6  1  4  19 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [alt+up2, alt+down2, alt+fire2, alt+button2, alt+right2, alt+left2]
        printer: ' 229  248  230  225  228  243 '
        recorded:
          1.2: {status: waiting, variables: {A$: "\uE0F3"}}
          2.2: {status: waiting, variables: {A$: "\uE0F3"}}

  - id: lock-modes
    says: >-
      Each lock holds until LOCK is pressed alone; caps lock touches only letters, and SHIFT undoes
      a lock for one key.
    roms: [1.2, 2.2]
    program: |
      10 GET A$:LPRINT ORD(A$);:GOTO 10
    steps:
      - enter: RUN
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [ctrl+lock, a, z, á, ű, '1', '[', '@']
        printer: ' 65  90  128  136  49  91  64 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [shift+a, shift+é, shift+1, ctrl+a, alt+a]
        recorded:
          1.2: {status: waiting, printer: ' 97  145  39  1  65 '}
          2.2: {status: waiting, printer: ' 97  145  39  1  65 '}
      - tap: [shift+lock, a, '1']
        printer: ' 65  39 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [shift+a, shift+1, ctrl+a, alt+a]
        recorded:
          1.2: {status: waiting, printer: ' 97  49  1  65 '}
          2.2: {status: waiting, printer: ' 97  49  1  65 '}
      - tap: [alt+lock, a, '1']
        printer: ' 177  161 '
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [shift+a, ctrl+a, alt+a]
        recorded:
          1.2: {status: waiting, printer: ' 65  1  97 '}
          2.2: {status: waiting, printer: ' 65  1  97 '}
      - tap: [lock, a, '1']
        printer: ' 97  49 '
        recorded:
          1.2: {status: waiting, variables: {A$: '1'}}
          2.2: {status: waiting, variables: {A$: '1'}}

  - id: modifier-order
    says: CTRL beats SHIFT, and SHIFT beats ALT.
    roms: [1.2, 2.2]
    program: |
      10 GET A$:LPRINT ORD(A$);:GOTO 10
    steps:
      - enter: RUN
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [ctrl+shift+q, shift+alt+q, ctrl+alt+q]
        printer: ' 17  81  17 '
        recorded:
          1.2: {status: waiting, variables: {A$: "\x11"}}
          2.2: {status: waiting, variables: {A$: "\x11"}}

  - id: key-repeat
    says: >-
      A key that is held repeats after 30 ticks and then every 3; SET DELAY and RATE change that.
    roms: [1.2, 2.2]
    program: |
      10 GET A$:LPRINT A$;:GOTO 10
    steps:
      - enter: PRINT PEEK(2917);PEEK(2919):RUN
        output: [' 30  3 ']
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - hold: [x]
        wait: 0.5
        printer: x
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - wait: 0.5
        recorded:
          1.2: {status: waiting, printer: xxxxxxx}
          2.2: {status: waiting, printer: xxxxxxx}
      - hold: []
        press: '<break>'
        wait: 0.1
        recorded:
          1.2: {error: {number: 245, line: 10}, output: ['', 'STOP at line 10 ']}
          2.2: {error: {number: 245, line: 10}, output: ['', 'STOP at line 10 ']}
      - enter: SET DELAY 15;RATE 10:PRINT PEEK(2917);PEEK(2919):RUN
        output: [' 15  10 ']
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - hold: [y]
        wait: 0.4
        printer: yy
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - wait: 0.4
        printer: yy
        recorded:
          1.2: {status: waiting, variables: {A$: 'y'}}
          2.2: {status: waiting, variables: {A$: 'y'}}

  - id: pause-key
    says: CTRL+P holds a running program until the next key.
    roms: [1.2, 2.2]
    program: |
      10 FOR I=1 TO 100:NEXT:PRINT "DONE"
    steps:
      - enter: RUN
        status: running
        statements: 5
      - tap: [ctrl+p]
        seconds: 2
        status: running
      - tap: [space]
        output: [DONE]
        recorded:
          1.2: {variables: {I: '101'}}
          2.2: {variables: {I: '101'}}
