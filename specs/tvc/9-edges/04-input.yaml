machine: tvc
title: 'Edges: READ, INPUT, PRINT and files'
section: Edges
alike: {2.1: 2.2}
scenarios:
  - id: read-targets
    says: READ and INPUT take variables and elements, and nothing else.
    sweep: true
    program: |
      10 DATA 1,2,3,4,5,6,7,8,9
    steps:
      - enter: 'READ 1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', READ 1]}
      - enter: 'READ "a"'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'READ "a"']}
      - enter: 'READ +'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'READ +']}
      - enter: 'READ PRINT'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', READ PRINT]}
      - enter: 'READ REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', READ REM]}
      - enter: 'READ A REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', READ A REM]}
      - enter: 'READ A;B'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'READ A;B']}
      - enter: 'READ A,:PRINT A'
        recorded:
          2.2: {output: [' 3 ']}
      - enter: 'READ:PRINT "on"'
        recorded:
          2.2: {output: ['on']}
      - enter: 'READ !x'
      - enter: ['READ A!x', 'PRINT A']
        recorded:
          2.2: {output: [ok, ' 4 ']}
      - enter: 'DIM B(1),B$(1):READ B(1),B$(1):PRINT B(1);B$(1)'
        recorded:
          2.2: {output: [' 5 6'], variables: {A: '4', 'B$(1)': '6', 'B(1)': '5'}}

  - id: read-finds-data
    says: READ finds DATA after spaces, other statements and empty lines, but not in a remark.
    program: |
      10 PRINT "x":  DATA 1 , 2  ,a b :A=1:DATA   3!4:DATA 5
      20 REM :DATA 6
      30 !DATA 7
      40 DATA
      50 DATA 8,:DATA "9" ,"x""y" :DATA "z
      60 A=1!:DATA 10
      70 DATA 11   
      80 DATA !
      90 DATA ,12
    steps:
      - enter: 'FOR I=1 TO 20:READ A$:PRINT "[";A$;"]";:NEXT'
        recorded:
          2.2:
            error: {number: 7, line: 0}
            output:
              - '[1 ][2  ][a b ][3][8][9][x"y][z][11   ][][12]'
              - '*** No DATA.'
              - 'FOR I=1 TO 20:READ A$:PRINT "[";A$;"]";:NEXT'
            variables: {A$: '12', I: '12'}

  - id: read-finds-indented-data
    says: READ finds DATA in a line that a loaded program begins with spaces.
    program_bytes: 09 0a00 20 20 fb 20 31 ff 07 1400 20 fb 32 ff 00
    steps:
      - enter: 'READ A,B:PRINT A;B'
        recorded:
          2.2: {output: [' 1  2 '], variables: {A: '1', B: '2'}}

  - id: read-keeps-inner-quotes
    says: A quote inside an unquoted item is an ordinary character.
    program: |
      10 DATA a"b"c,d""e,f"""",""g
    steps:
      - enter: 'READ A$,B$,C$:PRINT A$;" ";B$;" ";C$'
        recorded:
          2.2: {output: ['a"b"c d""e f""""']}
      - enter: ['INPUT A$,B$:PRINT A$;" ";B$', 'a"b,"c""d']
        recorded:
          2.2: {output: ['? a"b c"d'], variables: {A$: 'a"b', B$: 'c"d', C$: 'f""""'}}

  - id: read-bad-items
    says: An item that is no number is Cannot READ, and is not consumed.
    sweep: true
    program: |
      10 DATA 1x
      20 DATA "1"
      30 DATA 1E70
      40 DATA ,
      50 DATA "a"b
      60 DATA 1 2
      70 DATA "a"é
      80 DATA -,+1,-.5e1,1E-70
      90 DATA 1;
      100 DATA 1#
      110 DATA 1a
    steps:
      - enter: ['RESTORE 10:READ A', 'READ A$:PRINT A;A$']
        recorded:
          2.2:
            error: {number: 12, line: 0}
            output: ['', '*** Cannot READ.', 'RESTORE 10:READ A', ' 1 1x']
      - enter: ['RESTORE 20:READ A', 'READ A$:PRINT A;A$']
        recorded:
          2.2:
            error: {number: 12, line: 0}
            output: ['', '*** Cannot READ.', 'RESTORE 20:READ A', ' 1 1']
      - enter: ['RESTORE 30:READ A', 'READ A$:PRINT A;A$']
        recorded:
          2.2:
            error: {number: 13, line: 0}
            output: ['', '*** Overflow.', 'RESTORE 30:READ A', ' 1 1E70']
      - enter: ['RESTORE 40:READ A', 'READ A$:PRINT A;A$']
        recorded:
          2.2:
            error: {number: 12, line: 0}
            output: ['', '*** Cannot READ.', 'RESTORE 40:READ A', ' 1 ']
      - enter: ['RESTORE 60:READ A', 'READ A$:PRINT A;A$']
        recorded:
          2.2:
            error: {number: 12, line: 0}
            output: ['', '*** Cannot READ.', 'RESTORE 60:READ A', ' 1 1 2']
      - enter: ['RESTORE 90:READ A', 'READ A$:PRINT A;A$']
        recorded:
          2.2:
            error: {number: 12, line: 0}
            output: ['', '*** Cannot READ.', 'RESTORE 90:READ A', ' 1 1;']
      - enter: ['RESTORE 100:READ A', 'READ A$:PRINT A;A$']
        recorded:
          2.2:
            error: {number: 12, line: 0}
            output: ['', '*** Cannot READ.', 'RESTORE 100:READ A', ' 1 1#']
      - enter: ['RESTORE 110:READ A', 'READ A$:PRINT A;A$']
        recorded:
          2.2:
            error: {number: 12, line: 0}
            output: ['', '*** Cannot READ.', 'RESTORE 110:READ A', ' 1 1a']
      - enter: ['RESTORE 50:READ A$', 'PRINT A$']
        recorded:
          2.2:
            error: {number: 12, line: 0}
            output: ['', '*** Cannot READ.', 'RESTORE 50:READ A$', a]
      - enter: 'RESTORE 70:READ A$'
        recorded:
          2.2:
            error: {number: 12, line: 0}
            output: ['', '*** Cannot READ.', 'RESTORE 70:READ A$']
      - enter: 'RESTORE 80:READ A$,A,B,C:PRINT A$;A;B;C;FREE'
        recorded:
          2.2: {output: ['- 1 -5  0  41987 ']}
      - enter: 'RESTORE 15'
        recorded:
          2.2: {error: {number: 2, line: 0}, output: ['', '*** Line missing.', RESTORE 15]}
      - enter: 'RESTORE A'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', RESTORE A]}
      - enter: 'RESTORE 10 REM'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', RESTORE 10 REM]
            variables: {A: '1', A$: '-', B: '-5', C: '0'}

  - id: data-is-skipped
    says: DATA is skipped as far as a colon outside quotes.
    program: |
      10 DATA a,"b:c",d!e:PRINT "a"
      20 DATA:PRINT "b":DATA
      30 DATA é,}~,print:PRINT "c"
    steps:
      - enter: 'RUN'
        recorded:
          2.2: {output: [a, b, c]}

  - id: input-headers
    says: The header of INPUT is a list of a device and a prompt, closed by a colon.
    sweep: true
    steps:
      - enter: ['INPUT #2,PROMPT "a":A', '1']
        recorded:
          2.2: {output: a}
      - enter: ['INPUT PROMPT "a",PROMPT "b":A', '2']
        recorded:
          2.2: {output: b}
      - enter: ['INPUT PROMPT "":A', '3']
      - enter: ['INPUT PROMPT "a"', '4']
        recorded:
          2.2: {output: a}
      - enter: ['INPUT #2', '5']
        recorded:
          2.2: {output: '? '}
      - enter: ['INPUT #2!x', '6']
        recorded:
          2.2: {output: '? '}
      - enter: 'INPUT #2,A'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'INPUT #2,A']}
      - enter: 'INPUT #2,:A'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'INPUT #2,:A']}
      - enter: 'INPUT PROMPT "a";A'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'INPUT PROMPT "a";A']
      - enter: 'INPUT PROMPT "a" REM'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'INPUT PROMPT "a" REM']
      - enter: 'INPUT PROMPT 1:A'
        recorded:
          2.2:
            error: {number: 14, line: 0}
            output: ['', '*** Type mismatch.', 'INPUT PROMPT 1:A']
      - enter: ['INPUT :PRINT', '7']
        recorded:
          2.2: {output: ['? ']}
      - enter: ['INPUT #1,PROMPT "a":A$:PRINT A$;FREE', 'key']
        recorded:
          2.2: {output: ['key 42118 ']}
      - enter: ['INPUT 1', '8']
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['? ', '*** Not understood.', INPUT 1]}
      - enter: ['INPUT A REM', '9']
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['? ', '*** Not understood.', INPUT A REM]}
      - enter: ['INPUT A,:PRINT A', '10']
        recorded:
          2.2: {output: ['?  10 '], variables: {A: '10', A$: key}}

  - id: input-items
    says: INPUT takes item after item from one line, and what is missing is 0 or empty.
    sweep: true
    program: |
      10 INPUT A,B$,C,D$:PRINT A;"[";B$;"]";C;"[";D$;"]";FREE
    steps:
      - enter: ['RUN', '1,a,2,b']
        recorded:
          2.2: {output: ['?  1 [a] 2 [b] 42033 ']}
      - enter: ['RUN', '1']
        recorded:
          2.2: {output: ['?  1 [] 0 [] 42033 ']}
      - enter: ['RUN', '1,a']
        recorded:
          2.2: {output: ['?  1 [a] 0 [] 42033 ']}
      - enter: ['RUN', ' 1 x , a b ,-2e1y,"c,d"e']
        recorded:
          2.2: {output: ['?  1 [a b ]-20 [c,d] 42033 ']}
      - enter: ['RUN', 'x,"a""b",,"c']
        recorded:
          2.2: {output: ['?  0 [a"b] 0 [c] 42033 ']}
      - enter: ['RUN', '1E70,a:b,-1E70,c!d,e']
        recorded:
          2.2: {output: ['?  9.999999999E+62 [a:b] 9.999999999E+62 [c] 42033 ']}
      - enter: ['RUN', ',,,']
        recorded:
          2.2: {output: ['?  0 [] 0 [] 42033 ']}
      - enter: ['RUN', '1,a!b,2,é']
        recorded:
          2.2: {output: ['?  1 [a] 2 [é] 42033 ']}
      - enter: ['RUN', '1,"",2,""""']
        recorded:
          2.2: {output: ['?  1 [] 2 ["] 42033 '], variables: {A: '1', B$: '', C: '2', D$: '"'}}

  - id: input-from-a-file
    says: A line from a file loses its control codes, and is cut after 254 characters.
    tape:
      - {name: A, bytes: 1f 20 7f 80 9f a0 df 0a 0d 0d "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxyzz" 0d "end", buffered: true}
    program: |
      10 DIM A$*254:OPEN "A":INPUT #5:A$:FOR I=1 TO LEN(A$):PRINT ORD(A$(I));:NEXT
      20 INPUT #5:A$:PRINT LEN(A$):INPUT #5:A$:PRINT LEN(A$);A$(253:):INPUT #5:A$
    steps:
      - enter: 'RUN'
        recorded:
          2.2:
            error: {number: 236, line: 20}
            output:
              - ' 127  128  159  160  223  0 '
              - ' 254 xy'
              - ''
              - '*** System error 236.'
              - '20 INPUT #5:A$:PRINT LEN(A$):INPUT #5:A$:PRINT LEN(A$);A$(253:):INPUT #5:A$'
      - enter: 'GET #5:A$:PRINT LEN(A$)'
        recorded:
          2.2: {output: [' 0 '], variables: {A$: '', I: '6'}}

  - id: input-keeps-high-codes
    says: An unquoted answer keeps the codes up to FCh, and ends at one from FDh up.
    tape: [{name: A, bytes: 61 fb fc 62 0d 61 fd 62 0d 61 fe 62 0d 22 61 fd fe 62 22 0d, buffered: true}]
    steps:
      - enter: 'OPEN "A":FOR I=1 TO 4:INPUT #5:A$:PRINT LEN(A$);:NEXT'
        recorded:
          2.2: {output: ' 4  1  1  4 ', variables: {A$: "a\uE0FD\uE0FEb", I: '5'}}

  - id: input-break-from-keyboard
    says: A break ends INPUT from the keyboard, and CONTINUE asks again.
    program: |
      10 INPUT #1:A$:PRINT A$
    steps:
      - enter: 'RUN'
        press: ab<break>
        recorded:
          2.2: {error: {number: 245, line: 10}, output: ['', 'STOP at line 10 ']}
      - enter: ['CONTINUE', 'cd']
        recorded:
          2.2: {output: [cd], variables: {A$: cd}}

  - id: get-targets
    says: GET takes a string variable or element, or nothing.
    sweep: true
    tape: [{name: A, bytes: '"abcdefghij"', buffered: true}]
    program: |
      10 DEF F$="f":DIM B$(1),C$*0:OPEN "A"
    steps:
      - enter: 'RUN'
      - enter: 'GET #5:B$(1):PRINT B$(1)'
        recorded:
          2.2: {output: [a]}
      - enter: 'GET #5'
      - enter: 'GET #5::PRINT "on"'
        recorded:
          2.2: {output: ['on']}
      - enter: 'GET #5:!x'
      - enter: 'GET #5:A'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'GET #5:A']}
      - enter: 'GET #5:F$'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'GET #5:F$']}
      - enter: 'GET #5:STR$:PRINT STR$'
        recorded:
          2.2: {output: [g]}
      - enter: 'GET #5:C$'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'GET #5:C$']}
      - enter: 'GET #5:REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'GET #5:REM']}
      - enter: 'GET #5:"a"'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'GET #5:"a"']}
      - enter: 'GET #5:A$:PRINT LEN(A$);FREE'
        recorded:
          2.2: {output: [' 0  41992 ']}
      - enter: 'GET #5,A$'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'GET #5,A$']}
      - enter: 'GET #5 REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'GET #5 REM']}
      - enter: 'GET #4:A$'
        recorded:
          2.2:
            error: {number: 254, line: 0}
            output: ['', '*** System error 254.', 'GET #4:A$']
            variables: {A: '0', A$: '', 'B$(1)': a, C$: '', STR$: g}

  - id: get-from-the-keyboard
    says: GET waits for a key, and a keyword after it is not understood.
    steps:
      - enter: 'GET A$:PRINT A$'
        press: a
        recorded:
          2.2: {output: [a]}
      - enter: 'GET:PRINT "on"'
        press: b
        recorded:
          2.2: {output: ['on']}
      - enter: 'GET REM'
        press: c
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', GET REM]}
      - enter: 'GET INKEY$:PRINT "on"'
        press: d
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'GET INKEY$:PRINT "on"']
            variables: {A$: a}

  - id: file-statement-devices
    says: The statements for files take devices 5 and 6, modulo 8, and no other.
    sweep: true
    steps:
      - enter: 'OPEN #0'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'OPEN #0']}
      - enter: 'OPEN #1'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'OPEN #1']}
      - enter: 'OPEN #2'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'OPEN #2']}
      - enter: 'OPEN #4'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'OPEN #4']}
      - enter: 'OPEN #7'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'OPEN #7']}
      - enter: 'CLOSE #0'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'CLOSE #0']}
      - enter: 'CLOSE #1'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'CLOSE #1']}
      - enter: 'CLOSE #2'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'CLOSE #2']}
      - enter: 'CLOSE #4'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'CLOSE #4']}
      - enter: 'CLOSE #7'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'CLOSE #7']}
      - enter: 'SAVE #0'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'SAVE #0']}
      - enter: 'SAVE #1'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'SAVE #1']}
      - enter: 'SAVE #2'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'SAVE #2']}
      - enter: 'SAVE #4'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'SAVE #4']}
      - enter: 'SAVE #7'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'SAVE #7']}
      - enter: 'LOAD #0'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'LOAD #0']}
      - enter: 'LOAD #1'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'LOAD #1']}
      - enter: 'LOAD #2'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'LOAD #2']}
      - enter: 'LOAD #4'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'LOAD #4']}
      - enter: 'LOAD #7'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'LOAD #7']}
      - enter: 'VERIFY #0'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'VERIFY #0']}
      - enter: 'VERIFY #1'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'VERIFY #1']}
      - enter: 'VERIFY #2'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'VERIFY #2']}
      - enter: 'VERIFY #4'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'VERIFY #4']}
      - enter: 'VERIFY #7'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'VERIFY #7']}
      - enter: 'OPEN #13:OUTPUT "A":PRINT #253:"a":CLOSE #21:OUTPUT'
        recorded:
          2.2: {saved: [{name: A, text: [a]}]}

  - id: file-statement-endings
    says: OPEN and CLOSE take INPUT or OUTPUT, and end like a statement.
    sweep: true
    steps:
      - enter: 'OPEN OUTPUT:PRINT #5:"a":CLOSE OUTPUT!x'
        recorded:
          2.2: {saved: [{name: '', text: [a]}]}
      - enter: 'OPEN INPUT:INPUT #5:A$:PRINT A$:CLOSE INPUT:GET #5'
        recorded:
          2.2:
            error: {number: 233, line: 0}
            output:
              - a
              - ''
              - '*** System error 233.'
              - 'OPEN INPUT:INPUT #5:A$:PRINT A$:CLOSE INPUT:GET #5'
      - enter: 'OPEN REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', OPEN REM]}
      - enter: 'OPEN 1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', OPEN 1]}
      - enter: 'OPEN A'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', OPEN A]}
      - enter: 'OPEN OUTPUT 1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', OPEN OUTPUT 1]}
      - enter: 'OPEN PRINT'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', OPEN PRINT]}
      - enter: 'CLOSE REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', CLOSE REM]}
      - enter: 'CLOSE "A"'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'CLOSE "A"']}
      - enter: 'CLOSE 1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', CLOSE 1]}
      - enter: 'CLOSE INPUT REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', CLOSE INPUT REM]}
      - enter: 'CLOSE:PRINT "on"'
        recorded:
          2.2: {output: ['on']}
      - enter: 'CLOSE !x'
      - enter: 'CLOSE OUTPUT:A$="n":OPEN OUTPUT A$&"2":PRINT #5:FREE:CLOSE OUTPUT'
        recorded:
          2.2: {saved: [{name: '', text: ''}, {name: N2, text: [' 42118 ']}]}
      - enter: 'OPEN A$&"2":INPUT #5:A:CLOSE:PRINT A;FREE'
        recorded:
          2.2: {output: [' 42118  42118 '], variables: {A: '42118', A$: 'n'}}

  - id: files-without-names
    says: A missing name is the empty name, whatever was named before.
    program: |
      10 REM
    steps:
      - enter: 'SAVE "LONGNAME":SAVE:SAVE #5:SAVE !x'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'SAVE "LONGNAME":SAVE:SAVE #5:SAVE !x']
            saved:
              - {name: LONGNAME, bytes: '00 01 06 00 00 00 00 00 00 00 00 00 00 00 00 00 05 0a 00 fc ff 00'}
              - {name: '', bytes: '00 01 06 00 00 00 00 00 00 00 00 00 00 00 00 00 05 0a 00 fc ff 00'}
              - {name: '', bytes: '00 01 06 00 00 00 00 00 00 00 00 00 00 00 00 00 05 0a 00 fc ff 00'}
      - enter: 'OPEN OUTPUT "OTHER":CLOSE OUTPUT:OPEN #5:OUTPUT:PRINT #5:"a":CLOSE OUTPUT'
        recorded:
          2.2: {saved: [{name: OTHER, text: ''}, {name: '', text: [a]}]}
      - enter: 'SAVE 1'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', SAVE 1]
            saved:
              - {name: '', bytes: '00 01 06 00 00 00 00 00 00 00 00 00 00 00 00 00 05 0a 00 fc ff 00'}
      - enter: 'SAVE A'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', SAVE A]
            saved:
              - {name: '', bytes: '00 01 06 00 00 00 00 00 00 00 00 00 00 00 00 00 05 0a 00 fc ff 00'}
      - enter: 'A$="v":SAVE A$:VERIFY A$:PRINT FREE'
        recorded:
          2.2:
            output: [' 42113 ']
            variables: {A: '0', A$: v}
            saved:
              - {name: V, bytes: '00 01 06 00 00 00 00 00 00 00 00 00 00 00 00 00 05 0a 00 fc ff 00'}

  - id: load-largest-program
    says: LOAD refuses a program by the length in its header, before it reads any of it.
    tape:
      - {name: A, bytes: 00 01 ab a5 00 00 00 00 00 00 00 00 00 00 00 00 00, buffered: false}
      - {name: B, bytes: 00 01 ac a5 00 00 00 00 00 00 00 00 00 00 00 00 00, buffered: false}
      - {name: C, bytes: 00 01 ff ff 00 00 00 00 00 00 00 00 00 00 00 00 00, buffered: false}
    steps:
      - enter: ['LOAD "A"', 'PRINT FREE']
        recorded:
          2.2:
            error: {number: 231, line: 0}
            output: ['', '*** System error 231.', 'LOAD "A"', ' 42155 ']
      - enter: 'LOAD "B"'
        recorded:
          2.2: {error: {number: 6, line: 0}, output: ['', '*** No memory.', 'LOAD "B"']}
      - enter: ['10 REM', 'LOMEM 9000', 'LOAD "A"', 'PRINT FREE']
        recorded:
          2.2:
            error: {number: 231, line: 0}
            output: [ok, '', '*** System error 231.', 'LOAD "A"', ' 42155 ']
      - enter: 'LOAD "C"'
        recorded:
          2.2: {error: {number: 6, line: 0}, output: ['', '*** No memory.', 'LOAD "C"']}

  - id: load-error-leaves-nothing
    says: A read error leaves no part of the program, and the file is closed.
    tape:
      - {name: CUT, bytes: 00 01 20 00 00 00 00 00 00 00 00 00 00 00 00 00 05 0a00 f3 ff 05 1400 f3 ff, buffered: false}
      - {name: SHORT, bytes: 00 01 06, buffered: false}
      - {name: GOOD, program: 10 PRINT "good"}
      - {name: TEXT, text: [one, two]}
    steps:
      - enter: ['LOAD "CUT"', 'LIST:PRINT FREE']
        recorded:
          2.2:
            error: {number: 231, line: 0}
            output: ['', '*** System error 231.', 'LOAD "CUT"', ' 42155 ']
      - enter: 'GET #5'
        recorded:
          2.2: {error: {number: 233, line: 0}, output: ['', '*** System error 233.', 'GET #5']}
      - enter: ['5 REM', 'LOAD "SHORT"', 'LIST']
        recorded:
          2.2:
            error: {number: 236, line: 0}
            output: ['', '*** System error 236.', 'LOAD "SHORT"', '   5 REM']
      - enter: ['LOAD "GOOD"', 'RUN']
        recorded:
          2.2: {output: [ok, good]}
      - enter: ['OPEN "TEXT"', 'PRINT 1/0', 'INPUT #5:A$:PRINT A$']
        recorded:
          2.2:
            error: {number: 11, line: 0}
            output: [ok, '', '*** Cannot divide by 0.', 'PRINT 1/0', one]
      - enter: ['CLOSE:SAVE "S":OPEN "TEXT"', 'PRINT 1/0', 'INPUT #5:A$:PRINT A$']
        recorded:
          2.2:
            error: {number: 11, line: 0}
            output: [ok, '', '*** Cannot divide by 0.', 'PRINT 1/0', one]
            variables: {A$: one}
            saved:
              - {name: S, bytes: '00 01 0d 00 00 00 00 00 00 00 00 00 00 00 00 00 0c 0a 00 dd 20 22 67 6f 6f 64 22 ff 00'}

  - id: failed-load-closes-files-once
    says: The error of a LOAD closes the files, and a later error does not.
    tape: [{name: SHORT, bytes: 00 01 06, buffered: false}, {name: TEXT, text: [one]}]
    steps:
      - enter: 'LOAD "SHORT"'
        recorded:
          2.2:
            error: {number: 236, line: 0}
            output: ['', '*** System error 236.', 'LOAD "SHORT"']
      - enter: ['OPEN "TEXT"', 'PRINT 1/0', 'INPUT #5:A$:PRINT A$']
        recorded:
          2.2:
            error: {number: 11, line: 0}
            output: [ok, '', '*** Cannot divide by 0.', 'PRINT 1/0', one]
            variables: {A$: one}

  - id: save-writes-a-clean-header
    says: The spare bytes of a header are zeros and a missing name is empty, whatever was loaded or computed before.
    tape: [{name: ODD, bytes: 00 01 01 00 00 01 02 03 04 05 06 07 08 09 0a 0b 00, buffered: false}]
    steps:
      - enter: ['LOAD "ODD"', 'SAVE "NEW"']
        recorded:
          2.2: {saved: [{name: NEW, bytes: '00 01 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00'}]}
      - enter: ['LOAD "ODD"', 'X=SQR(1/3)+EXP(1/3):OPEN OUTPUT:CLOSE OUTPUT']
        recorded:
          2.2: {saved: [{name: '', text: ''}]}
      - enter: ['LOAD "ODD"', 'X=SQR(1/3)+EXP(1/3):SAVE']
        recorded:
          2.2:
            variables: {X: '1.972962694'}
            saved: [{name: '', bytes: '00 01 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00'}]

  - id: input-leaves-data-alone
    says: INPUT does not disturb READ, TRACE or the rest of a long direct line.
    program: |
      10 DATA 1,2
      20 DATA 3
      30 PRINT
    steps:
      - enter: ['TRACE ON:READ A:INPUT B,C:READ D:INPUT E:READ F:PRINT "..........................................................................................";A;B;C;D;E;F:GOTO 30', '7,8', '9']
        recorded:
          2.2:
            output:
              - '? ? .......................................................................................... 1  7  8  2  9  3 '
              - '<30>'
            variables: {A: '1', B: '7', C: '8', D: '2', E: '9', F: '3'}

  - id: verify-compares
    says: VERIFY wants the same length and the same bytes, wherever the program lies.
    program: |
      10 REM a
    steps:
      - enter: 'SAVE "A":LOMEM 9000:VERIFY "A":PRINT "same"'
        recorded:
          2.2:
            output: [same]
            saved:
              - {name: A, bytes: '00 01 08 00 00 00 00 00 00 00 00 00 00 00 00 00 07 0a 00 fc 20 61 ff 00'}
      - enter: ['10 REM b', 'VERIFY "A"']
        recorded:
          2.2: {error: {number: 232, line: 0}, output: ['', '*** System error 232.', 'VERIFY "A"']}
      - enter: ['10 REM ab', 'VERIFY "A"']
        recorded:
          2.2: {error: {number: 16, line: 0}, output: ['', '*** Bad file.', 'VERIFY "A"']}
      - enter: ['10 REM', 'VERIFY "A"']
        recorded:
          2.2: {error: {number: 16, line: 0}, output: ['', '*** Bad file.', 'VERIFY "A"']}
      - enter: 'SAVE "B":VERIFY "B" REM'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'SAVE "B":VERIFY "B" REM']
            saved:
              - {name: B, bytes: '00 01 06 00 00 00 00 00 00 00 00 00 00 00 00 00 05 0a 00 fc ff 00'}

  - id: print-headers
    says: The header of PRINT is a list of a device, AT and USING, closed by a colon, a comma or the line's end.
    sweep: true
    steps:
      - enter: 'PRINT #4'
        recorded:
          2.2: {printer: ['']}
      - enter: 'PRINT #4!x'
        recorded:
          2.2: {printer: ['']}
      - enter: 'PRINT #4:'
        recorded:
          2.2: {printer: ['']}
      - enter: 'PRINT #4,1'
        recorded:
          2.2: {printer: [' 1 ']}
      - enter: 'PRINT #4;1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT #4;1']}
      - enter: 'PRINT #4 REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT #4 REM']}
      - enter: 'PRINT #2,#4,USING "##":1'
        recorded:
          2.2: {printer: [' 1']}
      - enter: 'PRINT USING "#",#4,USING "###":2'
        recorded:
          2.2: {printer: ['  2']}
      - enter: 'PRINT USING "a#"'
        recorded:
          2.2: {output: [a]}
      - enter: 'PRINT USING "a#"!x'
        recorded:
          2.2: {output: [a]}
      - enter: 'PRINT USING 1:1'
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'PRINT USING 1:1']}
      - enter: 'PRINT AT 1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', PRINT AT 1]}
      - enter: 'PRINT AT 1;2'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT AT 1;2']}
      - enter: 'LPRINT AT 30,99:"a";TAB(99);"b"'
        recorded:
          2.2: {printer: [ab]}
      - enter: 'PRINT #6,AT 1,1:'
        recorded:
          2.2:
            error: {number: 254, line: 0}
            output: ['', '*** System error 254.', 'PRINT #6,AT 1,1:']
      - enter: 'LPRINT ,1,;,"a",'
        recorded:
          2.2: {printer: "\x09 1 \x09\x09a\x09"}
      - enter: 'LPRINT TAB(1)'
        recorded:
          2.2: {printer: ['']}
      - enter: 'LPRINT 1;!x'
        recorded:
          2.2: {printer: ' 1 '}
      - enter: 'LPRINT REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', LPRINT REM]}
      - enter: 'LPRINT 1 DATA'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', LPRINT 1 DATA]
            printer: ' 1 '
      - enter: 'LPRINT TAB 1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', LPRINT TAB 1]}
      - enter: 'LPRINT TAB(1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'LPRINT TAB(1']}
      - enter: 'PRINT FREE'
        recorded:
          2.2: {output: [' 42155 ']}

  - id: longest-format
    says: A format may have 127 characters.
    steps:
      - enter: 'PRINT USING STRING$(126,45)&"#":1'
        recorded:
          2.2:
            output:
              - '                                                                                                                              1'
      - enter: 'LPRINT USING STRING$(126,97)&"#":1;2'
        recorded:
          2.2:
            printer:
              - aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa1aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa2
      - enter: 'LPRINT USING STRING$(127,97)&"#":1'
        recorded:
          2.2:
            error: {number: 13, line: 0}
            output: ['', '*** Overflow.', 'LPRINT USING STRING$(127,97)&"#":1']
      - enter: 'LPRINT USING "":1'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'LPRINT USING "":1']}
      - enter: 'LPRINT USING "abc":1'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'LPRINT USING "abc":1']
            printer: abcabc
