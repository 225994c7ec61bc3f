machine: homelab4
title: The screen editor
section: The editor
intro: |
  Keys are printed, and all editing is done by control codes. RETURN reads the run of cells around the cursor
  that are not empty.
scenarios:
  - id: hl4-screen-size
    says: There are 32 rows, and a switch gives them 32 or 64 columns.
    claims: [hl4-screen-size]
    board: 64k-32col
    steps:
      - enter: '?CHR$(12);STRING$(33,65),"b";CUR 31,30;"c";CUR 0,5'
        screen: {1: AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA, 2: A       b, 31: '                               c'}
        colours: {columns: 32}
        recorded:
          4.1: {output: "\x0CAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA\x09bc"}
      - enter: '?1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+SIN(0)'
        output: [' 36']

  - id: hl4-line-length
    says: One line may fill all the screen but its last cell.
    claims: [hl4-line-length]
    steps:
      - press: '<clear>?CHR$(12)"?LEN(";CHR$(34);STRING$(250,65);CHR$(34);")";STRING$(255);STRING$(255);STRING$(255);STRING$(255);STRING$(255);"+1";<return>'
        recorded:
          4.1:
            output: "\x0C?LEN(\"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA\")                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                                           +1"
      - press: '<home><return>'
        output: [' 251']

  - id: hl4-cr-enters
    says: >-
      RETURN takes the whole line under the cursor, and until then a change is only on the screen. 8 moves down, 9
      up, 10 left and 11 right. 15, shift and space, goes to the top left. 12, shift and RETURN, empties the screen.
    claims: [hl4-cr-enters, hl4-cursor-codes, hl4-home, hl4-cls]
    steps:
      - press: '<clear>10 A=1<return><home><right><right><right><right><right><right><left>7<down><down><down><up><left><left><left><left><left><left>'
        screen: {1: 10 A=7, 3: '', 7: ''}
        stored: 000a 41 87 31 60 80
      - press: 'x<home><return>'
        screen: {3: x}
        stored: 000a 41 87 37 60 80

  - id: hl4-insert
    says: >-
      6, shift and right, opens a space at the cursor. 7, shift and left, takes out the character there. Past the
      last character, it takes out that one.
    claims: [hl4-insert, hl4-delete, hl4-delete-at-end]
    steps:
      - press: '<clear>abcd<left><left><ins>'
        screen: {1: ab cd}
      - press: '<right><del>'
        screen: {1: ab d}
      - press: '<right><del>'
        screen: {1: ab}

  - id: hl4-tab
    says: >-
      14, shift and up, blanks the way to the next zone.
    claims: [hl4-tab]
    steps:
      - press: '<clear>abcdefghijklmnopqrs<home>x<tab>y'
        screen: {1: x               yrs}

  - id: hl4-bell
    says: >-
      5, shift and down, is the bell, whether typed or printed.
    claims: [hl4-bell]
    steps:
      - press: '<clear>a<bell>b<home>?CHR$(5)<return>'
        output: ["\x05"]
        screen: {1: '?CHR$(5)', 2: ''}

  - id: hl4-string-controls
    says: >-
      A control code that is typed with F1 or F2 is a sign in a string, which LIST shows again. Codes 16 to 31 print
      the cells 0 to 15, and the appendix has the shape of every other.
    claims: [hl4-string-controls, hl4-charset]
    steps:
      - press: '10 ?"a<1Ch>b"<return>LIST 10<return>'
        screen: {11: ' 10  Print "a■b"'}
        recorded:
          4.1: {output: ['', ' 10  Print "a■b"']}
      - enter: RUN
        screen: {1: b}
        recorded:
          4.1: {output: ["a\x0Cb"]}
      - enter: '?CHR$(24,25,64,91,95,123,127,150,255)'
        output: ['↓↑ÁÉÓéá♥█']
        recorded:
          4.1: {picture: '9f83a824a25fdfc4'}

  - id: hl4-scrolling
    says: The screen scrolls at the first output after the cursor has left it.
    steps:
      - enter: 'FOR I=1 TO 40:?I:NEXT'
        screen: {1: ' 12', 29: ' 40', 31: Ok}
        recorded:
          4.1:
            output:
              - ' 1'
              - ' 2'
              - ' 3'
              - ' 4'
              - ' 5'
              - ' 6'
              - ' 7'
              - ' 8'
              - ' 9'
              - ' 10'
              - ' 11'
              - ' 12'
              - ' 13'
              - ' 14'
              - ' 15'
              - ' 16'
              - ' 17'
              - ' 18'
              - ' 19'
              - ' 20'
              - ' 21'
              - ' 22'
              - ' 23'
              - ' 24'
              - ' 25'
              - ' 26'
              - ' 27'
              - ' 28'
              - ' 29'
              - ' 30'
              - ' 31'
              - ' 32'
              - ' 33'
              - ' 34'
              - ' 35'
              - ' 36'
              - ' 37'
              - ' 38'
              - ' 39'
              - ' 40'
            variables: {I: '41'}

  - id: hl4-insert-makes-room
    says: An insert that would join two lines moves all above them up a row.
    steps:
      - press: '<clear><down>top<down><left><left><left>123456789012345678901234567890123456789012345678901234567890123<right>next<up><ins>'
        screen: {1: top, 4: next}
        record: [screen]
        recorded:
          4.1:
            screen: {2: '1234 56789012345678901234567890123456789012345678901234567890123', 5: ''}
