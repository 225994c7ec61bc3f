machine: homelab4
title: Branches and loops
section: The language
intro: |
  An apostrophe separates the branches of IF and ON. Loops and calls share one stack.
scenarios:
  - id: hl4-if-then
    says: >-
      What follows THEN runs only if the condition is true. An apostrophe may replace THEN, and the next one begins
      what runs otherwise. A keyword that both branches of IF begin with may stand once, before them.
    claims: [hl4-if-then, hl4-if-else, hl4-if-factored]
    program: |
      10 FOR A=0 TO 1
      20 IF A THEN ?"a";:?"b";
      30 IF A'?"c";'?"d";
      40 IF A THEN ?"e";'?"f";
      50 IF A*256 GOTO'60'70
      60 ?"g";
      70 ?:NEXT
    steps:
      - enter: RUN
        output: [df, abceg]
        recorded:
          4.1: {variables: {A: '2'}}

  - id: hl4-apostrophe-in-string
    says: IF and ON take an apostrophe inside quotes for a branch, so none may stand there.
    claims: [hl4-apostrophe-in-string]
    steps:
      - enter: 'IF 0 THEN ?"it''s"'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!'], variables: {S$: ''}}

  - id: hl4-on-goto
    says: >-
      ON picks the branch whose number is the integer part of its value. Without such a branch the program goes on
      at the next line. A keyword that all branches of ON begin with may stand once, before them. A branch may have
      several statements, and then the next line follows.
    claims: [hl4-on-goto, hl4-on-out-of-range, hl4-on-factored, hl4-on-statements]
    program: |
      10 FOR A=0 TO 3
      20 ON A+.5 GOTO'30'40
      25 ?"-";:GOTO 50
      30 ?"a";:GOTO 50
      40 ?"b";
      50 ON A PRINT'"c";'"d";
      60 ON A'?"e";:?"f";'?"g";
      70 ?:NEXT
    steps:
      - enter: RUN
        output: ['-', acef, bdg, '-']
        recorded:
          4.1: {variables: {A: '4'}}

  - id: hl4-on-no-nesting
    says: >-
      Branches do not nest: the apostrophes of an inner ON or IF count for the outer one.
    claims: [hl4-on-no-nesting]
    steps:
      - enter: 'ON 2''ON 1''?"inner"''?"outer"'
        output: [inner]

  - id: hl4-goto-computed
    says: The line after GOTO or GOSUB may be computed, if no digit comes first.
    claims: [hl4-goto-computed]
    program: |
      10 A=10:GOSUB A*4:GOTO 20+10
      20 ?20:GOTO A+20
      30 ?30:END
      40 ?40:RETURN
    steps:
      - enter: RUN
        output: [' 40', ' 20', ' 30']
        recorded:
          4.1: {variables: {A: '10'}}

  - id: hl4-gosub-list
    says: GOSUB calls each line of a list. RETURN with no call open is PP.
    claims: [hl4-gosub-list, hl4-return-without-gosub]
    program: |
      10 GOSUB 300,20,300:?"end"
      20 ?"a";:RETURN
      300 ?"b";:RETURN
    steps:
      - enter: RUN
        error: {name: PP, line: 20}
        screen: {9: babend, 10: a}
        recorded:
          4.1: {output: "babend\na\nStack-hiba!\n\n 20  Print \"a\";: Return "}

  - id: hl4-for-step
    says: >-
      NEXT adds the step, which is 1 unless given. The loop is over when its variable has gone past the limit,
      upwards or downwards. Even a loop that begins past its limit runs once.
    claims: [hl4-for-step, hl4-for-limit, hl4-for-once]
    steps:
      - enter: 'FOR I=1 TO 3:?I;:NEXT:?I'
        output: [' 1 2 3 4']
      - enter: 'FOR I=1 TO -2 STEP -1.5:?I;:NEXT:?I'
        output: [' 1-.5-2-3.5']
      - enter: 'FOR I=5 TO 1:?I;:NEXT:?I'
        output: [' 5 6']
      - enter: 'FOR I=.1 TO 1000.3 STEP 333.37:?I;:NEXT:FOR J=7:?J'
        output: [' .1 333.47 666.84 1000.21 7']
        recorded:
          4.1: {variables: {I: '1333.58', J: '7'}}

  - id: hl4-for-variable
    says: >-
      An element of an array can count a loop. Loops may lie in loops, and NEXT belongs to the innermost. NEXT
      closes a further loop for each comma. NEXT with no loop open is PP.
    claims: [hl4-for-variable, hl4-for-nesting, hl4-next-commas, hl4-next-without-for]
    program: |
      10 DIM A(2):FOR A(0)=1 TO 2
      20 FOR A(1)=1 TO 2:FOR A(2)=1 TO 2
      30 ?A(0)*100+A(1)*10+A(2);
      40 NEXT,,:?
      50 NEXT
    steps:
      - enter: RUN
        error: {name: PP, line: 50}
        screen: {9: ' 111 112 121 122 211 212 221 222'}
        recorded:
          4.1:
            output: " 111 112 121 122 211 212 221 222\n\nStack-hiba!\n\n 50  Next "
            variables: {'A(0)': '3', 'A(1)': '3', 'A(2)': '3'}

  - id: hl4-repeat-until
    says: UNTIL goes back to its REPEAT until the condition is true.
    claims: [hl4-repeat-until]
    program: |
      10 REPEAT:I=I+1:J=0
      20 REPEAT:J=J+1:?J;
      30 UNTIL J=I:?
      40 UNTIL I=3:UNTIL 1
    steps:
      - enter: RUN
        error: {name: PP, line: 40}
        screen: {9: ' 1', 10: ' 1 2', 11: ' 1 2 3'}
        recorded:
          4.1:
            output: " 1\n 1 2\n 1 2 3\n\nStack-hiba!\n\n 40  Until I=3: Until 1"
            variables: {I: '3', J: '3'}

  - id: hl4-pop
    says: POP forgets the innermost loop or call. With neither open, POP is PP.
    claims: [hl4-pop, hl4-error-pp]
    program: |
      10 GOSUB 20:?"back":POP
      20 GOSUB 30:?"no"
      30 FOR I=1 TO 9:POP:POP:RETURN
    steps:
      - enter: RUN
        error: {name: PP, line: 10}
        screen: {9: back}
        recorded:
          4.1: {output: "back\n\nStack-hiba!\n\n 10  Gosub 20: Print \"back\": Pop "}
      - enter: 'REPEAT:POP'
        error: PP
        recorded:
          4.1: {output: ['', 'Stack-hiba!']}
      - enter: 'REPEAT:NEXT'
        error: PP
        recorded:
          4.1: {output: ['', 'Stack-hiba!']}
      - enter: 'FOR I=1 TO 2:RETURN'
        error: PP
        recorded:
          4.1: {output: ['', 'Stack-hiba!'], variables: {I: '1'}}

  - id: hl4-frames-know-their-lines
    says: After NEXT, UNTIL or RETURN, an error is reported in the line that they went back to.
    program: |
      10 FOR I=1 TO 0 STEP -1:A=1/I
      20 NEXT
      30 I=1:REPEAT:A=1/I
      40 I=0:UNTIL 0
      50 GOSUB 70:A=1/0
      60 GOSUB#0,70:A=1/0
      70 RETURN
    steps:
      - enter: RUN
        error: {name: '/0', line: 10}
        recorded:
          4.1: {output: "\n0-val való osztás!\n\n 10  For I=1 to 0 step -1:A=1/I"}
      - enter: RUN 30
        error: {name: '/0', line: 30}
        recorded:
          4.1: {output: "\n0-val való osztás!\n\n 30 I=1: Repeat :A=1/I"}
      - enter: RUN 50
        error: {name: '/0', line: 50}
        recorded:
          4.1: {output: "\n0-val való osztás!\n\n 50  Gosub 70:A=1/0"}
      - enter: RUN 60
        error: {name: '/0', line: 60}
        recorded:
          4.1: {output: "\n0-val való osztás!\n\n 60  Gosub# 0,70:A=1/0", variables: {A: '0'}}

  - id: hl4-cont
    says: After a break, CONT goes on where the program was. A new line or an error makes CONT fail with CN.
    claims: [hl4-cont, hl4-cont-refused]
    program: |
      10 A=INKEY
      20 ?"on":GOTO 40
      30 ?"no"
      40 A=1/0
    steps:
      - press: 'RUN<return>x<break>'
        output: ['', Break, ' 20  Print "on": Goto 40', Ok]
      - enter: CONT
        error: {name: '/0', line: 40}
        recorded:
          4.1: {output: "on\n\n0-val való osztás!\n\n 40 A=1/0"}
      - enter: CONT
        error: CN
        recorded:
          4.1: {output: ['', 'Nem folytatható!']}
      - press: 'RUN<return>x<break>50 END<return>CONT<return>'
        error: CN
        recorded:
          4.1: {output: ['', Break, ' 20  Print "on": Goto 40', Ok, '', 'Nem folytatható!']}

  - id: hl4-interrupt-flag
    says: >-
      With bit 7 of 404Bh set, line 32000 is called before the next statement. Its RETURN or a POP sets the byte to
      1.
    program: |
      10 POKE $404B,128:?"a";PEEK($404B)
      20 POKE $404B,128
      30 ?"b":POKE $404B,0:GOSUB 40
      40 POP:?PEEK($404B):END
      32000 ?"i";PEEK($404B);:RETURN
    steps:
      - enter: RUN
        output: [i 0a 1, i 0b, ' 1']

  - id: hl4-read
    says: >-
      READ works through the items of all DATA lines. An item is an expression, and DATA may stand in any line. When
      they are used up, the error is OD. RESTORE begins again with the first.
    claims: [hl4-read, hl4-data-expressions, hl4-read-out-of-data, hl4-restore]
    program: |
      10 DATA 1,2*X
      20 X=4:READ A,B,C$:?A;B;C$:RESTORE:READ A:?A:RESTORE 30:READ C$:RESTORE X*10:READ A:?C$;A
      30 X=0:DATA "a"+"b"
      40 DATA 9
      50 RESTORE
      60 READ A,A,C$,A,A
    steps:
      - enter: RUN
        error: {name: OD, line: 60}
        screen: {9: ' 1 8ab', 10: ' 1', 11: ab 9}
        recorded:
          4.1:
            output: " 1 8ab\n 1\nab 9\n\nTöbb READ, mint DATA!\n\n 60  Read A,A,C$,A,A"
            variables: {A: '9', B: '8', C$: ab, X: '0'}

  - id: hl4-read-error-line
    says: A bad item is blamed on the line of the READ.
    claims: [hl4-read-error-line]
    program: |
      10 DATA "a"
      20 READ A
    steps:
      - enter: RUN
        error: {name: TM, line: 20}
        recorded:
          4.1: {output: "\nRossz adattipus!\n\n 20  Read A", variables: {A: '0'}}

  - id: hl4-frames-leave-nothing-behind
    says: Loops and calls that have ended give all their stack back, and keep every bit of limit and step.
    program: |
      10 G=0:F=FRE(0):FOR I=1 TO 2:REPEAT:GOSUB 30,30:GOSUB#0,30:UNTIL 1:NEXT:G=FRE(0):?F-G
      20 FOR J=1.1 TO 1.100003 STEP 1.1E-6:N=N+1:NEXT:?N;FSW(1,2,3.3)=3.3;FSW(0,2.2,3)=2.2;RGH$("abc",3);RGH$("abc",0):END
      30 RETURN
    steps:
      - enter: RUN
        output: [' 6', ' 3 1 1abc']
      - enter: HM=PEEK(16412)+256*PEEK(16413)-1
        error: OM
        recorded:
          4.1:
            output: ['', 'Tul kicsi a tár!']
            variables: {F: '48717', G: '48711', I: '3', J: '1.1', N: '3'}

  - id: hl4-hm
    says: BASIC keeps below HM, and lowering it moves the stack down.
    claims: [hl4-hm]
    steps:
      - enter: '?HM:HM=$6000:POKE $6001,7:?HM;PEEK($6001)'
        output: [' 65535', ' 24576 7']
      - enter: 'A=0:A=FRE(0):HM=$5000:?A-FRE(0)'
        output: [' 4100']
      - enter: HM=$4000
        error: OM
        recorded:
          4.1: {output: ['', 'Tul kicsi a tár!'], variables: {A: '7881'}}

  - id: hl4-free-memory
    says: FRE counts the frames on the stack, and what the interpreter has put there for the expression.
    sweep: true
    program: |
      10 ?FRE(0);(FRE(0));1+FRE(0);-FRE(0):GOSUB 20:FOR I=1 TO 1:?FRE(0):NEXT:REPEAT:?FRE(0):UNTIL 1:GOSUB#0,20:?FRE(0):END
      20 ?FRE(0):RETURN
    steps:
      - enter: RUN
        error: none
        recorded:
          4.1:
            output: [' 48797 48789 48792-48795', ' 48791', ' 48775', ' 48783', ' 48781', ' 48791']
            variables: {I: '2'}

  - id: hl4-last-bytes
    says: Each kind of frame, variable and string runs out of memory at a point of its own.
    sweep: true
    program: |
      10 N=N+1:GOSUB 10
      20 N=N+1:FOR I=1 TO 2:GOTO 20
      30 N=N+1:REPEAT:GOTO 30
      40 N=N+1:GOSUB#0,40
      50 N=N+1:A$=A$+"x":GOTO 50
      60 N=N+1:HM=HM-1:A=((1)):GOTO 60
      70 N=N+1:HM=HM-1:A=VAL("1+2+3+4+5+6+7+8+9"):GOTO 70
    steps:
      - enter: 'HM=$4300:RUN 10'
        error: {name: OM, line: 10}
        record: [variables]
        recorded:
          4.1: {output: "\nTul kicsi a tár!\n\n 10 N=N+1: Gosub 10", variables: {N: '54'}}
      - enter: RUN 20
        error: {name: OM, line: 20}
        record: [variables]
        recorded:
          4.1:
            output: "\nTul kicsi a tár!\n\n 20 N=N+1: For I=1 to 2: Goto 20"
            variables: {I: '1', N: '21'}
      - enter: RUN 30
        error: {name: OM, line: 30}
        record: [variables]
        recorded:
          4.1: {output: "\nTul kicsi a tár!\n\n 30 N=N+1: Repeat : Goto 30", variables: {N: '42'}}
      - enter: RUN 40
        error: {name: OM, line: 40}
        record: [variables]
        recorded:
          4.1: {output: "\nTul kicsi a tár!\n\n 40 N=N+1: Gosub# 0,40", variables: {N: '34'}}
      - enter: RUN 50
        error: {name: OM, line: 50}
        record: [variables]
        recorded:
          4.1:
            output: "\nTul kicsi a tár!\n\n 50 N=N+1:A$=A$+\"x\": Goto 50"
            variables:
              A$: xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
              N: '165'
      - enter: RUN 70
        error: {name: OM, line: 70}
        record: [variables]
        recorded:
          4.1:
            output: "\nTul kicsi a tár!\n\n 70 N=N+1:Hm=Hm-1:A=val(\"1+2+3+4+5+6+7+8+9\"): Goto 70"
            variables: {A: '45', N: '310'}
      - enter: RUN 60
        error: {name: OM, line: 60}
        recorded:
          4.1:
            output: "\nTul kicsi a tár!\n\n 60 N=N+1:Hm=Hm-1:A=((1)): Goto 60"
            variables: {A: '1', N: '5'}
