machine: tvc
title: 'Edges: statements'
section: Edges
alike: {2.1: 2.2}
scenarios:
  - id: def-names
    says: DEF takes a new name, of a number or a string, and nothing else.
    sweep: true
    program: |
      10 DEF F=1:DEF G$="g":PRINT F;G$:END
      20 DEF 1=1
      30 DEF "a"=1
      40 DEF PRINT=1
      50 DEF SIN(X)=1
      60 A=1:DEF A=2
      70 DIM B(1):DEF B=2
      80 DEF F=1:DEF F=2
      90 DEF
      100 DEF +=1
      110 DEF INKEY$="a"
    steps:
      - enter: 'RUN 10'
        recorded:
          2.2: {output: [' 1 g']}
      - enter: 'RUN 20'
        recorded:
          2.2: {error: {number: 1, line: 20}, output: ['', '*** Not understood.', '20 DEF 1=1']}
      - enter: 'RUN 30'
        recorded:
          2.2: {error: {number: 1, line: 30}, output: ['', '*** Not understood.', '30 DEF "a"=1']}
      - enter: 'RUN 40'
        recorded:
          2.2: {error: {number: 1, line: 40}, output: ['', '*** Not understood.', '40 DEF PRINT=1']}
      - enter: 'RUN 50'
        recorded:
          2.2:
            error: {number: 15, line: 50}
            output: ['', '*** Variable declared twice.', '50 DEF SIN(X)=1']
      - enter: 'RUN 60'
        recorded:
          2.2:
            error: {number: 15, line: 60}
            output: ['', '*** Variable declared twice.', '60 A=1:DEF A=2']
      - enter: 'RUN 70'
        recorded:
          2.2:
            error: {number: 15, line: 70}
            output: ['', '*** Variable declared twice.', '70 DIM B(1):DEF B=2']
      - enter: 'RUN 80'
        recorded:
          2.2:
            error: {number: 15, line: 80}
            output: ['', '*** Variable declared twice.', '80 DEF F=1:DEF F=2']
      - enter: 'RUN 90'
        recorded:
          2.2: {error: {number: 1, line: 90}, output: ['', '*** Not understood.', '90 DEF']}
      - enter: 'RUN 100'
        recorded:
          2.2: {error: {number: 1, line: 100}, output: ['', '*** Not understood.', '100 DEF +=1']}
      - enter: 'RUN 110'
        recorded:
          2.2:
            error: {number: 15, line: 110}
            output: ['', '*** Variable declared twice.', '110 DEF INKEY$="a"']
      - enter: 'DEF F=1:PRINT F'
        recorded:
          2.2: {output: [' 0 ']}
      - enter: 'DEF F(X)=X(1:2):PRINT "on"'
        recorded:
          2.2: {output: ['on'], variables: {F: '0'}}

  - id: def-is-skipped-to-its-end
    says: DEF is skipped as far as a colon outside brackets, a remark or the line's end.
    program: |
      10 DEF A$(X$)=X$(2:3)(1:1):PRINT "a"
      20 DEF B(X)=((X)+(1)):PRINT "b"!remark
      30 DEF C=1!remark:PRINT "never"
      40 DEF D$(X$)=X$(LEN(X$(2:)):):DEF E=2
      50 PRINT A$("wxyz");B(1);C;D$("wxyz");E:PRINT FREE
    steps:
      - enter: 'RUN'
        recorded:
          2.2: {output: [a, b, 'x 2  1 yz 2 ', ' 41936 ']}

  - id: def-parameters
    says: A parameter hides a variable only during the call, and must have the argument's type.
    sweep: true
    program: |
      10 DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H(X$)=LEN(X$):DEF I$(X)=STR$(X):DEF J=3:DEF K(1)=1:DEF L(PI)=PI:DEF M(X,Y)=1
      20 DEF N(F)=F:DEF O("a")=1:DEF P(+)=1:DEF Q(X)X:DEF R(X)="a":DEF S$(X)=1:DEF T(NEW)=1:DEF U(V)=V:DIM V(1):X=7:X$="x"
    steps:
      - enter: 'RUN'
      - enter: 'PRINT F(F(1));G$(G$("a"));H("abc");I$(H(I$(12)));X;X$;FREE'
        recorded:
          2.2: {output: [' 3 agg 3 2 7 x 41755 ']}
      - enter: 'A$=I$(F(1)):A=H(A$):PRINT A$;A'
        recorded:
          2.2: {output: ['2 1 ']}
      - enter: 'PRINT F("a")'
        recorded:
          2.2:
            error: {number: 14, line: 10}
            output:
              - ''
              - '*** Type mismatch.'
              - '10 DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H(X$)=LEN(X$):DEF I$(X)=STR$(X):DEF J=3:DEF K(1)=1:DEF L(PI)=PI:DEF M(X,Y)=1'
      - enter: 'PRINT G$(1)'
        recorded:
          2.2:
            error: {number: 14, line: 10}
            output:
              - ''
              - '*** Type mismatch.'
              - '10 DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H(X$)=LEN(X$):DEF I$(X)=STR$(X):DEF J=3:DEF K(1)=1:DEF L(PI)=PI:DEF M(X,Y)=1'
      - enter: 'PRINT J(1)'
        recorded:
          2.2:
            error: {number: 1, line: 10}
            output:
              - ''
              - '*** Not understood.'
              - '10 DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H(X$)=LEN(X$):DEF I$(X)=STR$(X):DEF J=3:DEF K(1)=1:DEF L(PI)=PI:DEF M(X,Y)=1'
      - enter: 'PRINT F'
        recorded:
          2.2:
            error: {number: 1, line: 10}
            output:
              - ''
              - '*** Not understood.'
              - '10 DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H(X$)=LEN(X$):DEF I$(X)=STR$(X):DEF J=3:DEF K(1)=1:DEF L(PI)=PI:DEF M(X,Y)=1'
      - enter: 'PRINT K(1)'
        recorded:
          2.2:
            error: {number: 1, line: 10}
            output:
              - ''
              - '*** Not understood.'
              - '10 DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H(X$)=LEN(X$):DEF I$(X)=STR$(X):DEF J=3:DEF K(1)=1:DEF L(PI)=PI:DEF M(X,Y)=1'
      - enter: 'PRINT L(2);PI'
        recorded:
          2.2: {output: [' 2  3.141592654 ']}
      - enter: 'PRINT M(1)'
        recorded:
          2.2:
            error: {number: 1, line: 10}
            output:
              - ''
              - '*** Not understood.'
              - '10 DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H(X$)=LEN(X$):DEF I$(X)=STR$(X):DEF J=3:DEF K(1)=1:DEF L(PI)=PI:DEF M(X,Y)=1'
      - enter: 'PRINT N(2)'
        recorded:
          2.2: {output: [' 2 ']}
      - enter: 'PRINT O("a")'
        recorded:
          2.2:
            error: {number: 1, line: 20}
            output:
              - ''
              - '*** Not understood.'
              - '20 DEF N(F)=F:DEF O("a")=1:DEF P(+)=1:DEF Q(X)X:DEF R(X)="a":DEF S$(X)=1:DEF T(NEW)=1:DEF U(V)=V:DIM V(1):X=7:X$="x"'
      - enter: 'PRINT P(1)'
        recorded:
          2.2:
            error: {number: 1, line: 20}
            output:
              - ''
              - '*** Not understood.'
              - '20 DEF N(F)=F:DEF O("a")=1:DEF P(+)=1:DEF Q(X)X:DEF R(X)="a":DEF S$(X)=1:DEF T(NEW)=1:DEF U(V)=V:DIM V(1):X=7:X$="x"'
      - enter: 'PRINT Q(1)'
        recorded:
          2.2:
            error: {number: 1, line: 20}
            output:
              - ''
              - '*** Not understood.'
              - '20 DEF N(F)=F:DEF O("a")=1:DEF P(+)=1:DEF Q(X)X:DEF R(X)="a":DEF S$(X)=1:DEF T(NEW)=1:DEF U(V)=V:DIM V(1):X=7:X$="x"'
      - enter: 'PRINT R(1)'
        recorded:
          2.2:
            error: {number: 14, line: 20}
            output:
              - ''
              - '*** Type mismatch.'
              - '20 DEF N(F)=F:DEF O("a")=1:DEF P(+)=1:DEF Q(X)X:DEF R(X)="a":DEF S$(X)=1:DEF T(NEW)=1:DEF U(V)=V:DIM V(1):X=7:X$="x"'
      - enter: 'PRINT S$(1)'
        recorded:
          2.2:
            error: {number: 14, line: 20}
            output:
              - ''
              - '*** Type mismatch.'
              - '20 DEF N(F)=F:DEF O("a")=1:DEF P(+)=1:DEF Q(X)X:DEF R(X)="a":DEF S$(X)=1:DEF T(NEW)=1:DEF U(V)=V:DIM V(1):X=7:X$="x"'
      - enter: 'PRINT T(1)'
        recorded:
          2.2:
            error: {number: 1, line: 20}
            output:
              - ''
              - '*** Not understood.'
              - '20 DEF N(F)=F:DEF O("a")=1:DEF P(+)=1:DEF Q(X)X:DEF R(X)="a":DEF S$(X)=1:DEF T(NEW)=1:DEF U(V)=V:DIM V(1):X=7:X$="x"'
      - enter: 'PRINT U(1)'
        recorded:
          2.2: {output: [' 1 ']}
      - enter: 'PRINT VARPTR(F)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PRINT VARPTR(F)']
            variables: {A: '1', A$: '2', X: '1', X$: ''}

  - id: def-in-assignments
    says: A function of the other type on the right does not change how the left side is stored.
    program: |
      10 DEF N(X$)=LEN(X$):DEF S$(X)=STR$(X):DIM A(2),A$(2)
      20 A(N("a"))=N(S$(123)):A$(N("ab"))=S$(N("abcd")):A$(2)(N("a"):N("a"))=S$(77):PRINT A(1);A$(2);FREE
    steps:
      - enter: 'RUN'
        recorded:
          2.2: {output: [' 3 77 41897 '], variables: {'A$(2)': '77', 'A(1)': '3'}}

  - id: built-in-names-are-taken
    says: DEF refuses the name of every built-in function.
    program: |
      10 DEF ABS=1
      11 DEF CHR$=1
      12 DEF COS=1
      13 DEF DEC=1
      14 DEF ERRLIN=1
      15 DEF ERRNUM=1
      16 DEF EXP=1
      17 DEF FREE=1
      18 DEF HEX$=1
      19 DEF IN=1
      20 DEF INT=1
      21 DEF IO=1
      22 DEF LEN=1
      23 DEF LOG=1
      24 DEF PEEK=1
      25 DEF PI=1
      26 DEF RND=1
      27 DEF SGN=1
      28 DEF SIN=1
      29 DEF SQR=1
      30 DEF STR$=1
      31 DEF STRING$=1
      32 DEF TAN=1
      33 DEF USR=1
      34 DEF VAL=1
      35 DEF VARPTR=1
      36 DEF VERNUM=1
    steps:
      - enter: ['RUN 10', 'RUN 11', 'RUN 12', 'RUN 13', 'RUN 14', 'RUN 15', 'RUN 16']
        recorded:
          2.2:
            error: {number: 15, line: 16}
            output:
              - ''
              - '*** Variable declared twice.'
              - '10 DEF ABS=1'
              - ''
              - '*** Variable declared twice.'
              - '11 DEF CHR$=1'
              - ''
              - '*** Variable declared twice.'
              - '12 DEF COS=1'
              - ''
              - '*** Variable declared twice.'
              - '13 DEF DEC=1'
              - ''
              - '*** Variable declared twice.'
              - '14 DEF ERRLIN=1'
              - ''
              - '*** Variable declared twice.'
              - '15 DEF ERRNUM=1'
              - ''
              - '*** Variable declared twice.'
              - '16 DEF EXP=1'
      - enter: ['RUN 17', 'RUN 18', 'RUN 19', 'RUN 20', 'RUN 21', 'RUN 22', 'RUN 23']
        recorded:
          2.2:
            error: {number: 15, line: 23}
            output:
              - ''
              - '*** Variable declared twice.'
              - '17 DEF FREE=1'
              - ''
              - '*** Variable declared twice.'
              - '18 DEF HEX$=1'
              - ''
              - '*** Variable declared twice.'
              - '19 DEF IN=1'
              - ''
              - '*** Variable declared twice.'
              - '20 DEF INT=1'
              - ''
              - '*** Variable declared twice.'
              - '21 DEF IO=1'
              - ''
              - '*** Variable declared twice.'
              - '22 DEF LEN=1'
              - ''
              - '*** Variable declared twice.'
              - '23 DEF LOG=1'
      - enter: ['RUN 24', 'RUN 25', 'RUN 26', 'RUN 27', 'RUN 28', 'RUN 29', 'RUN 30']
        recorded:
          2.2:
            error: {number: 15, line: 30}
            output:
              - ''
              - '*** Variable declared twice.'
              - '24 DEF PEEK=1'
              - ''
              - '*** Variable declared twice.'
              - '25 DEF PI=1'
              - ''
              - '*** Variable declared twice.'
              - '26 DEF RND=1'
              - ''
              - '*** Variable declared twice.'
              - '27 DEF SGN=1'
              - ''
              - '*** Variable declared twice.'
              - '28 DEF SIN=1'
              - ''
              - '*** Variable declared twice.'
              - '29 DEF SQR=1'
              - ''
              - '*** Variable declared twice.'
              - '30 DEF STR$=1'
      - enter: ['RUN 31', 'RUN 32', 'RUN 33', 'RUN 34', 'RUN 35', 'RUN 36']
        recorded:
          2.2:
            error: {number: 15, line: 36}
            output:
              - ''
              - '*** Variable declared twice.'
              - '31 DEF STRING$=1'
              - ''
              - '*** Variable declared twice.'
              - '32 DEF TAN=1'
              - ''
              - '*** Variable declared twice.'
              - '33 DEF USR=1'
              - ''
              - '*** Variable declared twice.'
              - '34 DEF VAL=1'
              - ''
              - '*** Variable declared twice.'
              - '35 DEF VARPTR=1'
              - ''
              - '*** Variable declared twice.'
              - '36 DEF VERNUM=1'

  - id: varptr-of-a-function
    says: VARPTR refuses a function, but first tells at 1708h that it is built in, and whether it is numeric.
    steps:
      - enter: ['X=VARPTR(ABS)', 'LPRINT "ABS";PEEK(5896)', 'X=VARPTR(CHR$)', 'LPRINT "CHR$";PEEK(5896)', 'X=VARPTR(COS)', 'LPRINT "COS";PEEK(5896)', 'X=VARPTR(DEC)', 'LPRINT "DEC";PEEK(5896)']
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output:
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(ABS)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(CHR$)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(COS)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(DEC)'
            printer: ['ABS 10 ', 'CHR$ 8 ', 'COS 10 ', 'DEC 10 ']
      - enter: ['X=VARPTR(ERRLIN)', 'LPRINT "ERRLIN";PEEK(5896)', 'X=VARPTR(ERRNUM)', 'LPRINT "ERRNUM";PEEK(5896)', 'X=VARPTR(EXP)', 'LPRINT "EXP";PEEK(5896)', 'X=VARPTR(FREE)', 'LPRINT "FREE";PEEK(5896)']
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output:
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(ERRLIN)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(ERRNUM)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(EXP)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(FREE)'
            printer: ['ERRLIN 10 ', 'ERRNUM 10 ', 'EXP 10 ', 'FREE 10 ']
      - enter: ['X=VARPTR(HEX$)', 'LPRINT "HEX$";PEEK(5896)', 'X=VARPTR(IN)', 'LPRINT "IN";PEEK(5896)', 'X=VARPTR(INT)', 'LPRINT "INT";PEEK(5896)', 'X=VARPTR(IO)', 'LPRINT "IO";PEEK(5896)']
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output:
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(HEX$)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(IN)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(INT)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(IO)'
            printer: ['HEX$ 8 ', 'IN 10 ', 'INT 10 ', 'IO 10 ']
      - enter: ['X=VARPTR(LEN)', 'LPRINT "LEN";PEEK(5896)', 'X=VARPTR(LOG)', 'LPRINT "LOG";PEEK(5896)', 'X=VARPTR(PEEK)', 'LPRINT "PEEK";PEEK(5896)', 'X=VARPTR(PI)', 'LPRINT "PI";PEEK(5896)']
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output:
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(LEN)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(LOG)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(PEEK)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(PI)'
            printer: ['LEN 10 ', 'LOG 10 ', 'PEEK 10 ', 'PI 10 ']
      - enter: ['X=VARPTR(RND)', 'LPRINT "RND";PEEK(5896)', 'X=VARPTR(SGN)', 'LPRINT "SGN";PEEK(5896)', 'X=VARPTR(SIN)', 'LPRINT "SIN";PEEK(5896)', 'X=VARPTR(SQR)', 'LPRINT "SQR";PEEK(5896)']
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output:
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(RND)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(SGN)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(SIN)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(SQR)'
            printer: ['RND 10 ', 'SGN 10 ', 'SIN 10 ', 'SQR 10 ']
      - enter: ['X=VARPTR(STR$)', 'LPRINT "STR$";PEEK(5896)', 'X=VARPTR(STRING$)', 'LPRINT "STRING$";PEEK(5896)', 'X=VARPTR(TAN)', 'LPRINT "TAN";PEEK(5896)', 'X=VARPTR(USR)', 'LPRINT "USR";PEEK(5896)']
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output:
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(STR$)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(STRING$)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(TAN)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(USR)'
            printer: ['STR$ 8 ', 'STRING$ 8 ', 'TAN 10 ', 'USR 10 ']
      - enter: ['X=VARPTR(VAL)', 'LPRINT "VAL";PEEK(5896)', 'X=VARPTR(VARPTR)', 'LPRINT "VARPTR";PEEK(5896)', 'X=VARPTR(VERNUM)', 'LPRINT "VERNUM";PEEK(5896)']
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output:
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(VAL)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(VARPTR)'
              - ok
              - ''
              - '*** Bad argument.'
              - 'X=VARPTR(VERNUM)'
            variables: {X: '0'}
            printer: ['VAL 10 ', 'VARPTR 10 ', 'VERNUM 10 ']

  - id: assignment-to-a-function
    says: An assignment hides a built-in function, and is refused for one of DEF.
    program: |
      10 DEF F=1:DEF G$="g"
    steps:
      - enter: ['RUN', 'F=2']
        recorded:
          2.2: {error: {number: 1, line: 0}, output: [ok, '', '*** Not understood.', 'F=2']}
      - enter: 'G$="x"'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'G$="x"']}
      - enter: 'PI=PI+1:STR$=STR$(1)&"x":PRINT PI;STR$;F;G$;FREE'
        recorded:
          2.2: {output: [' 4.141592654 1x 1 g 42078 ']}
      - enter: 'A=1:A$="a":B$="a":IF A$=B$THEN PRINT A$'
        recorded:
          2.2: {output: [a], variables: {A: '1', A$: a, B$: a, PI: '4.141592654', STR$: '1x'}}

  - id: entries-of-the-symbol-table
    says: Each kind of name has its entry in the symbol table, with its link, type and data.
    program: |
      10 DEF F(X)=X:DEF G$="g":DIM A(1),B$(0)*2,C$*1:D=1
    steps:
      - enter: 'RUN'
        recorded:
          2.2:
            variables: {C$: '', D: '1'}
            memory:
              1724h: '5a 1a 65 1a'
              1A24h: f5 19 1d 1a 02 47 24 04 ef 19 ff 19 26 1a 01 41 03 01 02 00 00 00 00 00 00 00 00 00 00 00 00 00 30 1a 02 42 24 01 01 01 00 02 00 00 00 44 1a 02 43 24 00 01 00 00 51 1a 01 44 82 00 00 00 00 10 40 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00

  - id: long-dimensions
    says: A dimension may have more than 256 elements, in any place.
    steps:
      - enter: 'DIM A(1,300),B$(256,1)*1:A(1,300)=1:A(0,256)=2:B$(256,1)="b":PRINT A(1,300);A(0,256);A(1,0);B$(256,1);B$(0,1);FREE'
        recorded:
          2.2: {output: [' 1  2  0 b 36980 ']}
      - enter: 'PRINT A(0,301)'
        recorded:
          2.2: {error: {number: 5, line: 0}, output: ['', '*** Bad subscript.', 'PRINT A(0,301)']}
      - enter: 'PRINT B$(257,0)'
        recorded:
          2.2:
            error: {number: 5, line: 0}
            output: ['', '*** Bad subscript.', 'PRINT B$(257,0)']
            variables: {'A(0,256)': '2', 'A(1,300)': '1', 'B$(256,1)': b}

  - id: peek-and-poke-restore-the-machine
    says: After PEEK or POKE of the video RAM, user RAM is back in place and interrupts go on.
    steps:
      - enter: 'POKE 16384,5:X=PEEK(50000):PRINT PEEK(16384):POKE 50000,0:PRINT PEEK(16384)'
        recorded:
          2.2: {output: [' 5 ', ' 5 ']}
      - enter: 'T=PEEK(2845):POKE 50000,0:FOR I=1 TO 100:NEXT:PRINT PEEK(2845)<>T'
        recorded:
          2.2: {output: ['-1 ']}
      - enter: 'T=PEEK(2845):X=PEEK(50000):FOR I=1 TO 100:NEXT:PRINT PEEK(2845)<>T:T=0'
        recorded:
          2.2: {output: ['-1 '], variables: {I: '101', T: '0', X: '0'}}

  - id: dim-names
    says: DIM takes new names only.
    sweep: true
    steps:
      - enter: 'DIM 1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', DIM 1]}
      - enter: 'DIM "a"'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'DIM "a"']}
      - enter: 'DIM PRINT'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', DIM PRINT]}
      - enter: 'DIM +'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'DIM +']}
      - enter: 'DIM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', DIM]}
      - enter: 'DIM A(1),'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'DIM A(1),']}
      - enter: 'DIM A(1)'
        recorded:
          2.2:
            error: {number: 15, line: 0}
            output: ['', '*** Variable declared twice.', 'DIM A(1)']
      - enter: 'B=1:DIM B(1)'
        recorded:
          2.2:
            error: {number: 15, line: 0}
            output: ['', '*** Variable declared twice.', 'B=1:DIM B(1)']
      - enter: 'DIM C'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', DIM C]}
      - enter: 'DIM D$'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', DIM D$]}
      - enter: 'DIM E(1)*2'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'DIM E(1)*2']}
      - enter: 'DIM F*2'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'DIM F*2']}
      - enter: 'DIM G(1) REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'DIM G(1) REM']}
      - enter: 'DIM H(H)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'DIM H(H)']}
      - enter: 'DIM I(Z9)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'DIM I(Z9)']}
      - enter: 'DIM LEN(2),STR$*3:LEN(2)=5:STR$="abc":PRINT LEN(2);STR$;FREE'
        recorded:
          2.2: {output: [' 5 abc 42012 ']}
      - enter: ['DIM J(1)!remark', 'PRINT J(1);FREE']
        recorded:
          2.2: {output: [ok, ' 0  41992 '], variables: {B: '1', 'LEN(2)': '5', STR$: abc}}

  - id: dim-bounds
    says: A bound runs from 0 to 32767 and a length from 0 to 254; the elements must fit the memory.
    sweep: true
    steps:
      - enter: 'DIM A(-1)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'DIM A(-1)']}
      - enter: 'DIM B(1,-32768)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'DIM B(1,-32768)']}
      - enter: 'DIM C(-.5):PRINT C(0)'
        recorded:
          2.2: {output: [' 0 ']}
      - enter: 'DIM D(32768)'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'DIM D(32768)']}
      - enter: 'DIM E(32767)'
        recorded:
          2.2: {error: {number: 6, line: 0}, output: ['', '*** No memory.', 'DIM E(32767)']}
      - enter: 'DIM F(255,255)'
        recorded:
          2.2: {error: {number: 6, line: 0}, output: ['', '*** No memory.', 'DIM F(255,255)']}
      - enter: 'DIM G(181,180)'
        recorded:
          2.2: {error: {number: 6, line: 0}, output: ['', '*** No memory.', 'DIM G(181,180)']}
      - enter: 'DIM H(32767,32767)'
        recorded:
          2.2: {error: {number: 6, line: 0}, output: ['', '*** No memory.', 'DIM H(32767,32767)']}
      - enter: 'DIM I$(32766)*0'
        recorded:
          2.2: {error: {number: 6, line: 0}, output: ['', '*** No memory.', 'DIM I$(32766)*0']}
      - enter: 'DIM J$(1)*255'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'DIM J$(1)*255']}
      - enter: 'DIM K$*255'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'DIM K$*255']}
      - enter: 'DIM L$*254,M$(1)*254,N$*0,O$(1)*0:PRINT FREE'
        recorded:
          2.2: {output: [' 41335 ']}
      - enter: 'DIM P$*-1'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'DIM P$*-1']}
      - enter: 'DIM Q$(1)*256'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'DIM Q$(1)*256']}
      - enter: 'DIM R(255),S$(256)*1,T(0,0,0,0):PRINT FREE'
        recorded:
          2.2: {output: [' 38975 ']}
      - enter: 'DIM U(1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'DIM U(1']}
      - enter: 'DIM V(1;2)'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'DIM V(1;2)']}
      - enter: 'DIM W()'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'DIM W()']}
      - enter: 'DIM X("a")'
        recorded:
          2.2:
            error: {number: 14, line: 0}
            output: ['', '*** Type mismatch.', 'DIM X("a")']
            variables: {L$: '', N$: ''}

  - id: dim-too-many-elements
    says: Too many elements are No memory, also where their count passes 16 bits.
    steps:
      - enter: ['DIM A(32767),B', 'PRINT ERRNUM']
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'DIM A(32767),B', ' 6 ']
      - enter: ['DIM A(255,255)', 'PRINT FREE']
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'DIM A(255,255)', ' 42155 ']
      - enter: ['DIM A(255,127)', 'PRINT FREE']
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'DIM A(255,127)', ' 42155 ']
      - enter: ['DIM A(99,99,99,99)', 'PRINT FREE']
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'DIM A(99,99,99,99)', ' 42155 ']

  - id: dim-sets-the-type-byte
    says: VARPTR leaves the type of what DIM has made at 1708h.
    steps:
      - enter: 'DIM A(1),B$(1),C$*3'
      - enter: 'X=VARPTR(A(1)):PRINT PEEK(5896);X'
        recorded:
          2.2: {output: [' 3  6654 ']}
      - enter: 'X=VARPTR(B$(1)):PRINT PEEK(5896);X'
        recorded:
          2.2: {output: [' 1  6689 ']}
      - enter: 'X=VARPTR(C$):PRINT PEEK(5896);X'
        recorded:
          2.2: {output: [' 0  6715 ']}
      - enter: 'X=VARPTR(D):PRINT PEEK(5896);X'
        recorded:
          2.2: {output: [' 2  6736 ']}
      - enter: 'X=VARPTR(E$):PRINT PEEK(5896);X'
        recorded:
          2.2: {output: [' 0  6748 '], variables: {C$: '', D: '0', E$: '', X: '6748'}}

  - id: subscripts-in-three-dimensions
    says: Each element has a place of its own, and each subscript its bound.
    sweep: true
    program: |
      10 DIM A(2,16,17),B$(3,1,2)*5
      20 PRINT VARPTR(A(0,0,1))-VARPTR(A(0,0,0));VARPTR(A(2,16,17))-VARPTR(A(0,0,0));VARPTR(B$(3,1,2))-VARPTR(B$(0,0,0))
    steps:
      - enter: 'RUN'
        recorded:
          2.2: {output: [' 6  5502  161 ']}
      - enter: 'PRINT A(3,0,0)'
        recorded:
          2.2: {error: {number: 5, line: 0}, output: ['', '*** Bad subscript.', 'PRINT A(3,0,0)']}
      - enter: 'PRINT A(0,17,0)'
        recorded:
          2.2: {error: {number: 5, line: 0}, output: ['', '*** Bad subscript.', 'PRINT A(0,17,0)']}
      - enter: 'PRINT A(0,0,18)'
        recorded:
          2.2: {error: {number: 5, line: 0}, output: ['', '*** Bad subscript.', 'PRINT A(0,0,18)']}
      - enter: 'PRINT A(0,0,-1)'
        recorded:
          2.2: {error: {number: 5, line: 0}, output: ['', '*** Bad subscript.', 'PRINT A(0,0,-1)']}
      - enter: 'PRINT A(256,0,0)'
        recorded:
          2.2: {error: {number: 5, line: 0}, output: ['', '*** Bad subscript.', 'PRINT A(256,0,0)']}
      - enter: 'PRINT A(0,0)'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT A(0,0)']}
      - enter: 'PRINT A(0,0,0,0)'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'PRINT A(0,0,0,0)']
      - enter: 'PRINT A'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', PRINT A]}
      - enter: 'PRINT B$(0,2,0)'
        recorded:
          2.2: {error: {number: 5, line: 0}, output: ['', '*** Bad subscript.', 'PRINT B$(0,2,0)']}

  - id: characters-of-names
    says: A name goes on through digits, points, some signs, accented letters and keywords.
    sweep: true
    steps:
      - enter: ['A.=1:A?=2:A@=3:A[=4:A\=5:A]=6:A_=7:A0=8:A9=9:AZ=10:Aé=11:AÁ=12:AON=13:AXOR=14:A=15', 'PRINT A.;A?;A@;A[;A\;A];A_;A0;A9;AZ;Aé;AÁ;AON;AXOR;A;FREE']
        recorded:
          2.2: {output: [ok, ' 1  2  3  4  5  6  7  8  9  10  11  12  13  14  15  41976 ']}
      - enter: 'B=1:BSTOP=2:BEND=3:BCLS=4:BDEF=5:BAND=6:BELLIPSE=7:PRINT B;BSTOP;BEND;BCLS;BDEF;BAND;BELLIPSE'
        recorded:
          2.2: {output: [' 1  2  3  4  5  6  7 ']}
      - enter: 'C$="a":C=1:PRINT C$;C;C$C'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['a 1 ', '*** Not understood.', 'C$="a":C=1:PRINT C$;C;C$C']
      - enter: 'D=1:PRINT D:PRINT D!x'
        recorded:
          2.2: {output: [' 1 ', ' 1 ']}
      - enter: 'E=1:EREM=2'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'E=1:EREM=2']}
      - enter: 'PRINT E/2;E*2;E+2;E-2;E^2;E<2;E>2;E=2'
        recorded:
          2.2: {output: [' .5  2  3 -1  1 -1  0  0 ']}
      - enter: 'PRINT E`'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT E`']}
      - enter: 'PRINT E{'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT E{']}
      - enter: 'PRINT E~'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT E~']}
      - enter: 'PRINT E%'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT E%']}
      - enter: 'F.$="x":PRINT F.$;F.;F$'
        recorded:
          2.2:
            output: ['x 0 ']
            variables:
              A: '15'
              A.: '1'
              A0: '8'
              A9: '9'
              'A?': '2'
              'A@': '3'
              AON: '13'
              AXOR: '14'
              AZ: '10'
              'A[': '4'
              'A\': '5'
              'A]': '6'

  - id: names-that-begin-alike
    says: A name is not taken for an older or a newer one that it begins with.
    steps:
      - enter: ['A=1:AB=2:ABC=3:Z9Z=4:Z9=5:Z=6:AON=7:AON1=8:A1=9:A$="a":AB$="b"', 'PRINT A;AB;ABC;Z9Z;Z9;Z;AON;AON1;A1;A$;AB$;ABSX;PIE;FREE']
        recorded:
          2.2:
            output: [ok, ' 1  2  3  4  5  6  7  8  9 ab 0  0  41966 ']
            variables:
              A: '1'
              A$: a
              A1: '9'
              AB: '2'
              AB$: b
              ABC: '3'
              ABSX: '0'
              AON: '7'
              AON1: '8'
              PIE: '0'
              Z: '6'
              Z9: '5'

  - id: exception-ends-like-a-statement
    says: EXCEPTION takes a byte and perhaps a line, and with 0 it goes on.
    sweep: true
    program: |
      10 PRINT "ten"
      256 PRINT "on"
    steps:
      - enter: 'EXCEPTION 0:PRINT "a"'
        recorded:
          2.2: {output: [a]}
      - enter: 'EXCEPTION 0,10:PRINT "b"'
        recorded:
          2.2: {output: [b]}
      - enter: 'EXCEPTION 0!x'
      - enter: 'EXCEPTION 0,10!x'
      - enter: 'EXCEPTION 5 REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', EXCEPTION 5 REM]}
      - enter: 'EXCEPTION 5,10 REM'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'EXCEPTION 5,10 REM']
      - enter: 'EXCEPTION 5,10:PRINT'
        recorded:
          2.2: {error: {number: 5, line: 10}, output: ['', '*** Bad subscript.', '10 PRINT "ten"']}
      - enter: 'CONTINUE'
        recorded:
          2.2: {output: [ten, 'on']}
      - enter: ['EXCEPTION 5,256!x', 'PRINT ERRLIN']
        recorded:
          2.2:
            error: {number: 5, line: 256}
            output: ['', '*** Bad subscript.', '256 PRINT "on"', ' 256 ']
      - enter: 'CONTINUE'
        recorded:
          2.2: {output: ['on']}
      - enter: 'EXCEPTION 5,11'
        recorded:
          2.2: {error: {number: 2, line: 0}, output: ['', '*** Line missing.', 'EXCEPTION 5,11']}
      - enter: 'EXCEPTION 0,11'
        recorded:
          2.2: {error: {number: 2, line: 0}, output: ['', '*** Line missing.', 'EXCEPTION 0,11']}
      - enter: 'EXCEPTION 5;10'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'EXCEPTION 5;10']}
      - enter: 'EXCEPTION 5:PRINT'
        recorded:
          2.2:
            error: {number: 5, line: 0}
            output: ['', '*** Bad subscript.', 'EXCEPTION 5:PRINT']
      - enter: 'EXCEPTION 5,250+6'
        recorded:
          2.2: {error: {number: 5, line: 256}, output: ['', '*** Bad subscript.', '256 PRINT "on"']}

  - id: ext-passes-registers
    says: EXT hands over HL, DE and BC, for each of its seven entries, whatever the routine's address.
    sweep: true
    steps:
      - code: |
          ORG 302Fh
          RET
          LD (3100h),HL
          LD (3102h),DE
          LD (3104h),BC
          RET
          ORG 4000h
          JP 3030h
        poke: {USRTAB: 30 30 00 40 30 30 30 30 30 30 30 30 00 40}
        enter: EXT 0,1,2,3
        memory: {3100h: 01 00 02 00 03 00}
      - enter: 'EXT 1,-1,256,-32768:PRINT "on"'
        memory: {3100h: FF FF 00 01 00 80}
        recorded:
          2.2: {output: ['on']}
      - enter: 'EXT 6,4,5'
        memory: {3100h: 04 00 05 00}
      - enter: 'EXT 5,6!remark'
        memory: {3100h: 06 00}
      - enter: 'EXT 7'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', EXT 7]}
      - enter: 'EXT 2,1,2,3,4'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'EXT 2,1,2,3,4']}
      - enter: 'EXT 3,'
        recorded:
          2.2: {error: {number: 3, line: 0}, output: ['', '*** Argument missing.', 'EXT 3,']}
      - enter: 'EXT 4,1,'
        recorded:
          2.2: {error: {number: 3, line: 0}, output: ['', '*** Argument missing.', 'EXT 4,1,']}
      - enter: 'EXT 4,1,2,'
        recorded:
          2.2: {error: {number: 3, line: 0}, output: ['', '*** Argument missing.', 'EXT 4,1,2,']}
      - enter: 'EXT 4;1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'EXT 4;1']}
      - enter: 'EXT 4,1;2'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'EXT 4,1;2']}
      - enter: 'EXT 4,1,2;3'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'EXT 4,1,2;3']}

  - id: for-variables
    says: FOR takes a numeric variable or element, and ends like a statement.
    sweep: true
    steps:
      - enter: 'FOR A$=1 TO 2'
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'FOR A$=1 TO 2']}
      - enter: 'FOR 1=1 TO 2'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'FOR 1=1 TO 2']}
      - enter: 'FOR "a"=1 TO 2'
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'FOR "a"=1 TO 2']}
      - enter: 'FOR TO'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', FOR TO]}
      - enter: 'FOR +=1 TO 2'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'FOR +=1 TO 2']}
      - enter: 'FOR'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', FOR]}
      - enter: 'FOR I=1 TO 2 REM'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'FOR I=1 TO 2 REM']
      - enter: 'FOR I=1 TO 2 STEP 1 REM'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'FOR I=1 TO 2 STEP 1 REM']
      - enter: 'FOR I=1 TO 2 DATA'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'FOR I=1 TO 2 DATA']
      - enter: 'FOR I=1 TO 2,3'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'FOR I=1 TO 2,3']}
      - enter: ['FOR I=1 TO 2!x', 'PRINT I;FREE']
        recorded:
          2.2: {output: [ok, ' 1  42118 ']}
      - enter: 'DIM B(2):FOR B(1)=3 TO 1 STEP -1:PRINT B(1);:NEXT B(1):PRINT B(1)'
        recorded:
          2.2: {output: [' 3  2  1  0 '], variables: {A$: '', I: '1'}}

  - id: next-variables
    says: NEXT takes numeric variables of open loops.
    sweep: true
    steps:
      - enter: 'FOR I=1 TO 2:NEXT A$'
        recorded:
          2.2:
            error: {number: 14, line: 0}
            output: ['', '*** Type mismatch.', 'FOR I=1 TO 2:NEXT A$']
      - enter: 'FOR I=1 TO 2:NEXT 1'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'FOR I=1 TO 2:NEXT 1']
      - enter: 'FOR I=1 TO 2:NEXT "a"'
        recorded:
          2.2:
            error: {number: 14, line: 0}
            output: ['', '*** Type mismatch.', 'FOR I=1 TO 2:NEXT "a"']
      - enter: 'FOR I=1 TO 2:NEXT TO'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'FOR I=1 TO 2:NEXT TO']
      - enter: 'FOR I=1 TO 2:NEXT +'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'FOR I=1 TO 2:NEXT +']
      - enter: 'FOR I=1 TO 2:NEXT J'
        recorded:
          2.2: {error: {number: 8, line: 0}, output: ['', '*** No FOR.', 'FOR I=1 TO 2:NEXT J']}
      - enter: 'NEXT I'
        recorded:
          2.2: {error: {number: 8, line: 0}, output: ['', '*** No FOR.', NEXT I]}
      - enter: 'NEXT'
      - enter: 'FOR I=1 TO 1:NEXT I,'
        recorded:
          2.2: {error: {number: 8, line: 0}, output: ['', '*** No FOR.', 'FOR I=1 TO 1:NEXT I,']}
      - enter: 'FOR I=1 TO 1:NEXT I REM'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'FOR I=1 TO 1:NEXT I REM']
      - enter: 'FOR I=1 TO 2:FOR J=1 TO 2:PRINT I;J;:NEXT J,I!x'
        recorded:
          2.2: {output: ' 1  1  1  2  2  1  2  2 ', variables: {A$: '', I: '3', J: '3'}}

  - id: next-tells-far-variables-apart
    says: NEXT tells apart two variables whose addresses differ only in the high byte.
    steps:
      - enter: 'DIM A(128):FOR A(0)=1 TO 2:FOR A(128)=1 TO 9:PRINT A(0);A(128);:NEXT A(0):PRINT FREE'
        recorded:
          2.2: {output: [' 1  1  2  1  41373 '], variables: {'A(0)': '3', 'A(128)': '1'}}

  - id: loop-limits
    says: A loop ends just past its limit, for each sign of the step and the limit.
    sweep: true
    steps:
      - enter: 'FOR I=-2 TO 0:PRINT I;:NEXT:PRINT I'
        recorded:
          2.2: {output: ['-2 -1  0  1 ']}
      - enter: 'FOR I=2 TO 0 STEP -1:PRINT I;:NEXT:PRINT I'
        recorded:
          2.2: {output: [' 2  1  0 -1 ']}
      - enter: 'FOR I=-1 TO -3 STEP -1:PRINT I;:NEXT:PRINT I'
        recorded:
          2.2: {output: ['-1 -2 -3 -4 ']}
      - enter: 'FOR I=-3 TO -1:PRINT I;:NEXT:PRINT I'
        recorded:
          2.2: {output: ['-3 -2 -1  0 ']}
      - enter: 'FOR I=1 TO 0 STEP 0:PRINT I;:NEXT:PRINT I'
        recorded:
          2.2: {output: [' 1  1 ']}
      - enter: 'FOR I=0 TO 1 STEP 1/3:PRINT I;:NEXT:PRINT I'
        recorded:
          2.2: {output: [' 0  .3333333333  .6666666666  .9999999999  1.333333333 ']}
      - enter: 'FOR I=1 TO 2 STEP -1:PRINT I;:NEXT:PRINT I'
        recorded:
          2.2: {output: [' 1  0 ']}
      - enter: 'FOR I=1E62 TO 3E62 STEP 1E62:PRINT I;:NEXT:PRINT I'
        recorded:
          2.2: {output: [' 1E+62  2E+62  3E+62  4E+62 '], variables: {I: '4E+62'}}

  - id: on-chooses
    says: ON takes the nth line; out of range it goes to ELSE or the next line.
    roms: [2.1, 2.2]
    sweep: true
    program: |
      10 ON A GOTO 30,40:ELSE PRINT "else":END
      15 ON A GOSUB 50,50:PRINT "back":ELSE 40
      20 PRINT "next":END
      30 PRINT 30:END
      40 PRINT 40:END
      50 RETURN
      60 ON A GOTO 30;40
      70 ON A GOTO 30,40!remark:ELSE 30
      80 ON A GOSUB 50 REM
      90 ON A PRINT
    steps:
      - enter: 'A=0:GOTO 10'
        recorded:
          2.1: {output: [else]}
          2.2: {output: [else]}
      - enter: 'A=1:GOTO 10'
        recorded:
          2.1: {output: [' 30 ']}
          2.2: {output: [' 30 ']}
      - enter: 'A=2:GOTO 10'
        recorded:
          2.1: {output: [' 40 ']}
          2.2: {output: [' 40 ']}
      - enter: 'A=3:GOTO 10'
        recorded:
          2.1: {output: [else]}
          2.2: {output: [else]}
      - enter: 'A=255:GOTO 10'
        recorded:
          2.1: {output: [else]}
          2.2: {output: [else]}
      - enter: 'A=256:GOTO 10'
        recorded:
          2.1:
            error: {number: 4, line: 10}
            output: ['', '*** Bad argument.', '10 ON A GOTO 30,40:ELSE PRINT "else":END']
          2.2:
            error: {number: 4, line: 10}
            output: ['', '*** Bad argument.', '10 ON A GOTO 30,40:ELSE PRINT "else":END']
      - enter: 'A=1:GOTO 15'
        recorded:
          2.1: {output: [back, next]}
          2.2: {output: [back, next]}
      - enter: 'A=2:GOTO 15'
        recorded:
          2.1: {output: [back, next]}
          2.2: {output: [back, next]}
      - enter: 'A=3:GOTO 15'
        recorded:
          2.1: {output: [' 40 ']}
          2.2: {output: [' 40 ']}
      - enter: 'A=2:GOTO 60'
        recorded:
          2.1:
            error: {number: 1, line: 60}
            output: ['', '*** Not understood.', '60 ON A GOTO 30;40']
          2.2:
            error: {number: 1, line: 60}
            output: ['', '*** Not understood.', '60 ON A GOTO 30;40']
      - enter: 'A=3:GOTO 70'
        recorded:
          2.1:
            error: {number: 1, line: 70}
            output: ['', '*** Not understood.', '70 ON A GOTO 30,40!remark:ELSE 30']
          2.2:
            error: {number: 4, line: 70}
            output: ['', '*** Bad argument.', '70 ON A GOTO 30,40!remark:ELSE 30']
      - enter: 'A=1:GOTO 80'
        recorded:
          2.1: {error: {number: 1, line: 90}, output: ['', '*** Not understood.', '90 ON A PRINT']}
          2.2: {error: {number: 1, line: 90}, output: ['', '*** Not understood.', '90 ON A PRINT']}
      - enter: 'A=1:GOTO 90'
        recorded:
          2.1: {error: {number: 1, line: 90}, output: ['', '*** Not understood.', '90 ON A PRINT']}
          2.2: {error: {number: 1, line: 90}, output: ['', '*** Not understood.', '90 ON A PRINT']}
      - enter: 'PRINT FREE'
        recorded:
          2.1: {output: [' 41980 '], variables: {A: '1'}}
          2.2: {output: [' 41980 '], variables: {A: '1'}}

  - id: else-search-passes-every-keyword
    says: A false IF looks for ELSE past statements of every kind, and stops at a remark.
    roms: [2.1, 2.2]
    program: |
      10 IF 0 THEN A=1:PRINT:DATA 1:  CLS:LET A=1:  ELSE PRINT "a"
      20 IF 0 THEN A=1:A=2:TO:A$="x":!:ELSE PRINT "never"
      30 IF 0 THEN A=1:STOP:END:REM:ELSE PRINT "b"
      40 IF 0 THEN A=1:1:"x":(:  ELSE  50
      45 PRINT "never"
      50 IF 0 THEN A=1!:ELSE PRINT "never"
      60 PRINT FREE
    steps:
      - enter: 'RUN'
        recorded:
          2.1:
            error: {number: 1, line: 20}
            output:
              - a
              - ''
              - '*** Not understood.'
              - '20 IF 0 THEN A=1:A=2:TO:A$="x":!:ELSE PRINT "never"'
            variables: {A: '0'}
          2.2: {output: [a, ' 41939 '], variables: {A: '0'}}

  - id: gosub-restores-the-if
    says: After RETURN, an ELSE is passed only if the calling line had run its IF.
    program: |
      10 IF 1 THEN GOSUB 50:PRINT "a":ELSE PRINT "never"
      20 GOSUB 60:PRINT "b":ELSE PRINT "never"
      50 RETURN
      60 IF 1 THEN RETURN
    steps:
      - enter: 'RUN'
        recorded:
          2.2:
            error: {number: 1, line: 20}
            output: [a, b, '', '*** Not understood.', '20 GOSUB 60:PRINT "b":ELSE PRINT "never"']
      - enter: 'LOMEM 9000:RUN'
        recorded:
          2.2:
            error: {number: 1, line: 20}
            output: [a, b, '', '*** Not understood.', '20 GOSUB 60:PRINT "b":ELSE PRINT "never"']
      - enter: 'RETURN'
        recorded:
          2.2: {error: {number: 9, line: 0}, output: ['', '*** No GOSUB.', RETURN]}
      - enter: 'GOSUB 50 REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', GOSUB 50 REM]}
      - enter: 'FOR I=1 TO 2:RETURN'
        recorded:
          2.2:
            error: {number: 9, line: 0}
            output: ['', '*** No GOSUB.', 'FOR I=1 TO 2:RETURN']
            variables: {I: '1'}

  - id: slice-assignments
    says: A slice on the left is replaced by a string of any length, as far as the capacity allows.
    program: |
      10 DIM A$*8
      20 READ F,T,B$:IF F=999 THEN END
      30 A$="abcde":A$(F:T)=B$:PRINT A$:GOTO 20
      40 DATA 0,0,x,0,2,x,1,1,,1,5,,1,9,x,2,1,x,3,1,x,5,5,xyzw,6,6,x,7,9,x,255,255,x,256,300,x,-1,2,x,2,-1,x,4,256,x,999,0,x
    steps:
      - enter: 'RUN'
        recorded:
          2.2:
            output:
              - xabcde
              - xcde
              - bcde
              - ''
              - x
              - axbcde
              - abxcde
              - abcdxyzw
              - abcdex
              - abcdex
              - abcdex
              - abcdex
              - xcde
              - axbcde
              - abcx
      - enter: 'A$="abcde":A$(5:5)="vwxyz"'
        recorded:
          2.2:
            error: {number: 13, line: 0}
            output: ['', '*** Overflow.', 'A$="abcde":A$(5:5)="vwxyz"']
      - enter: 'A$="":A$(:)="ab":A$(2)="xyz":A$(:1)="":A$(3:)="q":PRINT A$;FREE'
        recorded:
          2.2: {output: ['xyq 41906 ']}
      - enter: 'DIM C$*254:C$=STRING$(254,65):C$(1:1)="xy"'
        recorded:
          2.2:
            error: {number: 13, line: 0}
            output: ['', '*** Overflow.', 'DIM C$*254:C$=STRING$(254,65):C$(1:1)="xy"']
      - enter: 'C$(1:0)=C$'
        recorded:
          2.2: {error: {number: 13, line: 0}, output: ['', '*** Overflow.', 'C$(1:0)=C$']}
      - enter: 'C$(254)="z":C$(2:253)="":PRINT C$'
        recorded:
          2.2: {output: [Az]}
      - enter: 'A(1)=2'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'A(1)=2']
            variables: {A: '0', A$: xyq, B$: x, C$: Az, F: '999', T: '0'}

  - id: slices-at-the-bounds
    says: A slice of a value is cut to the string, and a bound may be left out.
    sweep: true
    steps:
      - enter: 'A$="abcde"'
      - enter: 'PRINT A$(0);"|";A$(1);"|";A$(5);"|";A$(6);"|";A$(-1);"|";A$(256)'
        recorded:
          2.2: {output: ['|a|e|||']}
      - enter: 'PRINT A$(0:0);"|";A$(0:1);"|";A$(1:0);"|";A$(5:5);"|";A$(5:6);"|";A$(6:6)'
        recorded:
          2.2: {output: ['|a||e|e|']}
      - enter: 'PRINT A$(3:2);"|";A$(:2);"|";A$(4:);"|";A$(:);"|";A$(-1:2);"|";A$(2:-1)'
        recorded:
          2.2: {output: ['|ab|de|abcde|ab|']}
      - enter: 'PRINT A$(255:);"|";A$(256:);"|";A$(:255);"|";A$(:256);"|";A$(2:300);"|";A$(2.9:3.9)'
        recorded:
          2.2: {output: ['||abcde|abcde|bcde|bc']}
      - enter: 'DIM B$*254:B$=STRING$(253,65)&"z":PRINT B$(253:);B$(254);LEN(B$(:));LEN(B$(255:))'
        recorded:
          2.2: {output: ['Azz 254  0 ']}
      - enter: 'PRINT A$(1;2)'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT A$(1;2)']}
      - enter: 'PRINT A$(1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT A$(1']}
      - enter: 'PRINT A$(1!2)'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT A$(1!2)']}
      - enter: 'PRINT A$(REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT A$(REM']}
      - enter: 'PRINT A$()'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'PRINT A$()']
            variables:
              A$: abcde
              B$: AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAz

  - id: longest-concatenation
    says: Two strings may be joined up to 254 characters.
    sweep: true
    steps:
      - enter: 'PRINT LEN(STRING$(254,65)&STRING$(0,66))'
        recorded:
          2.2: {output: [' 254 ']}
      - enter: 'PRINT LEN(STRING$(0,65)&STRING$(254,66))'
        recorded:
          2.2: {output: [' 254 ']}
      - enter: 'PRINT LEN(STRING$(127,65)&STRING$(127,66))'
        recorded:
          2.2: {output: [' 254 ']}
      - enter: 'PRINT LEN(STRING$(127,65)&STRING$(128,66))'
        recorded:
          2.2:
            error: {number: 13, line: 0}
            output: ['', '*** Overflow.', 'PRINT LEN(STRING$(127,65)&STRING$(128,66))']
      - enter: 'PRINT LEN(STRING$(128,65)&STRING$(128,66))'
        recorded:
          2.2:
            error: {number: 13, line: 0}
            output: ['', '*** Overflow.', 'PRINT LEN(STRING$(128,65)&STRING$(128,66))']
      - enter: 'PRINT LEN(STRING$(254,65)&STRING$(254,66))'
        recorded:
          2.2:
            error: {number: 13, line: 0}
            output: ['', '*** Overflow.', 'PRINT LEN(STRING$(254,65)&STRING$(254,66))']
      - enter: 'PRINT LEN(STRING$(0,65)&STRING$(0,66))'
        recorded:
          2.2: {output: [' 0 ']}
      - enter: 'PRINT "a"&'
        recorded:
          2.2: {error: {number: 3, line: 0}, output: ['', '*** Argument missing.', 'PRINT "a"&']}
      - enter: 'PRINT "a"&1'
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'PRINT "a"&1']}
      - enter: 'PRINT "a"&+'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT "a"&+']}
      - enter: 'PRINT "a"&REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PRINT "a"&REM']}
      - enter: 'PRINT "a"&A'
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'PRINT "a"&A']}
      - enter: 'PRINT "a"&:'
        recorded:
          2.2:
            error: {number: 3, line: 0}
            output: ['', '*** Argument missing.', 'PRINT "a"&:']
            variables: {A: '0'}

  - id: lomem-moves-a-running-program
    says: LOMEM goes on with the next statement after moving up, moving down or staying.
    sweep: true
    program: |
      10 LOMEM 8000:PRINT "a";:LOMEM 8000:PRINT "b";:LOMEM 7999:PRINT "c";:LOMEM 8001:PRINT "d";:LOMEM -20000:PRINT "e";
      20 LOMEM 6639:PRINT "f";FREE
    steps:
      - enter: 'RUN'
        recorded:
          2.2: {output: ['abcdef 42059 ']}
      - enter: 'LOMEM 6639 REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', LOMEM 6639 REM]}
      - enter: 'LOMEM 6638'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', LOMEM 6638]}
      - enter: 'LOMEM 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', LOMEM 0]}
      - enter: 'LOMEM -1'
        recorded:
          2.2: {error: {number: 6, line: 0}, output: ['', '*** No memory.', LOMEM -1]}
      - enter: 'LOMEM -256'
        recorded:
          2.2: {error: {number: 6, line: 0}, output: ['', '*** No memory.', LOMEM -256]}
      - enter: 'LOMEM -257'
        recorded:
          2.2: {error: {number: 6, line: 0}, output: ['', '*** No memory.', LOMEM -257]}
      - enter: 'LOMEM -16000'
        recorded:
          2.2: {error: {number: 6, line: 0}, output: ['', '*** No memory.', LOMEM -16000]}
      - enter: 'LOMEM 32767:LOMEM -32768:PRINT FREE'
        recorded:
          2.2: {output: [' 15930 ']}
      - enter: 'LOMEM -2'
        recorded:
          2.2: {error: {number: 6, line: 0}, output: ['', '*** No memory.', LOMEM -2]}
      - enter: 'LOMEM -100:PRINT FREE'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'LOMEM -100:PRINT FREE']

  - id: video-memory-under-interrupts
    says: POKE and PEEK reach the video RAM every time, wherever an interrupt falls.
    program: |
      10 FOR I=1 TO 1500:POKE 64600,I AND 255:IF PEEK(64600)<>(I AND 255) THEN PRINT I
      20 NEXT:POKE 49151,7:POKE 49152,9:PRINT PEEK(49151);PEEK(49152);PEEK(32768)
    steps:
      - enter: 'RUN'
        recorded:
          2.2: {output: [' 7  9  0 '], variables: {I: '1501'}}

  - id: last-byte-of-memory
    says: Each kind of operand and statement works with just enough memory, and is No memory with a byte less.
    sweep: true
    program: |
      10 RETURN
      20 DATA 1,abc
      30 END
    steps:
      - enter: 'LOMEM FREE-59097'
      - enter: 'A=1:A$="abc":DIM Z$*146:A=2:RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*147:A=2'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*147:A=2']
      - enter: 'A=1:A$="abc":DIM Z$*155:A=A:RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*156:A=A'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*156:A=A']
      - enter: 'A=1:A$="abc":DIM Z$*137:A=A+A*A:RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*138:A=A+A*A'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*138:A=A+A*A']
      - enter: 'A=1:A$="abc":DIM Z$*151:A$="xy":RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*152:A$="xy"'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*152:A$="xy"']
      - enter: 'A=1:A$="abc":DIM Z$*150:A$=A$&A$:RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*151:A$=A$&A$'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*151:A$=A$&A$']
      - enter: 'A=1:A$="abc":DIM Z$*141:A$=A$(2):RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*142:A$=A$(2)'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*142:A$=A$(2)']
      - enter: 'A=1:A$="abc":DIM Z$*155:A=PI:RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*156:A=PI'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*156:A=PI']
      - enter: 'A=1:A$="abc":DIM Z$*155:A=LEN(A$):RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*156:A=LEN(A$)'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*156:A=LEN(A$)']
      - enter: 'A=1:A$="abc":DIM Z$*155:A=INT(A):RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*156:A=INT(A)'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*156:A=INT(A)']
      - enter: 'A=1:A$="abc":DIM Z$*119:A=COS(A):RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*120:A=COS(A)'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*120:A=COS(A)']
      - enter: 'A=1:A$="abc":DIM Z$*119:A=SIN(A):RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*120:A=SIN(A)'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*120:A=SIN(A)']
      - enter: 'A=1:A$="abc":DIM Z$*135:B=1:RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*136:B=1'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*136:B=1']
      - enter: 'A=1:A$="abc":DIM Z$*127:B$="":RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*128:B$=""'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*128:B$=""']
      - enter: 'A=1:A$="abc":DIM Z$*155:GOSUB 10:RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*156:GOSUB 10'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*156:GOSUB 10']
      - enter: 'A=1:A$="abc":DIM Z$*128:FOR A=1 TO 1:NEXT:RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*129:FOR A=1 TO 1:NEXT'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*129:FOR A=1 TO 1:NEXT']
      - enter: 'A=1:A$="abc":DIM Z$*155:READ A:RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*156:READ A'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*156:READ A']
      - enter: 'A=1:A$="abc":DIM Z$*155:READ A$,A$:RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*156:READ A$,A$'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*156:READ A$,A$']
      - enter: 'A=1:A$="abc":DIM Z$*155:A=NOT A:RUN 30'
      - enter: 'A=1:A$="abc":DIM Z$*156:A=NOT A'
        recorded:
          2.2:
            error: {number: 6, line: 0}
            output: ['', '*** No memory.', 'A=1:A$="abc":DIM Z$*156:A=NOT A']

  - id: out-of-memory-by-depth
    says: A function that calls itself ends in No memory, which frees all that it took.
    program: |
      10 DEF F(X)=F(X)+1:DEF G$(X$)=G$(X$)
    steps:
      - enter: ['RUN', 'PRINT F(1)']
        recorded:
          2.2:
            error: {number: 6, line: 10}
            output: [ok, '', '*** No memory.', '10 DEF F(X)=F(X)+1:DEF G$(X$)=G$(X$)']
      - enter: ['RUN', 'PRINT G$("a")']
        recorded:
          2.2:
            error: {number: 6, line: 10}
            output: [ok, '', '*** No memory.', '10 DEF F(X)=F(X)+1:DEF G$(X$)=G$(X$)']
      - enter: 'PRINT FREE'
        recorded:
          2.2: {output: [' 42122 ']}
