machine: homelab4
title: Expressions and variables
section: The language
intro: |
  There are numbers and strings, and arrays of either with one or two subscripts.
scenarios:
  - id: hl4-priority
    says: Operators bind as in mathematics, and equals go from the left.
    claims: [hl4-priority]
    steps:
      - enter: '?2+3*4;(2+3)*4;8-2-1;8/2/2;2*3^2;-2^2;2^3^2;2*-3;+-+1;1<2+3;NOT 0 AND 2;1 OR 2 AND 4;NOT 1=2'
        output: [' 14 20 5 2 18-4 64-6-1 1 2 1-1']

  - id: hl4-logic-bits
    says: AND, OR and NOT take integer parts as 16 bits each.
    claims: [hl4-logic-bits]
    steps:
      - enter: '?63 AND 16;4 OR 2;NOT 1;5.9 OR 0;-1 AND 4660;$1234 OR $4321;$1234 AND $4321;65535 OR 0;NOT -300'
        output: [' 16 6-2 5 4660 21301 544-1 299']

  - id: hl4-relation-value
    says: True is 1 and false is 0.
    claims: [hl4-relation-value]
    steps:
      - enter: 'FOR A=-1 TO 1:?A<0;A=0;A>0;A<=0;A>=0;A<>0;A=<0;A><0;A<=>0:NEXT'
        output: [' 1 0 0 1 0 1 1 1 1', ' 0 1 0 1 1 0 1 0 1', ' 0 0 1 0 1 1 0 1 1']
      - enter: '?-2<-1;-1<-2;3<5;5<3;257<258;65537<65536;-3=-3;1E9>-1E9;-3<-2.5'
        output: [' 1 0 1 0 1 0 1 1 1']
        recorded:
          4.1: {variables: {A: '2'}}

  - id: hl4-binary-literal
    says: Up to 16 binary digits may follow %. Hex digits follow $.
    claims: [hl4-binary-literal, hl4-hex-literal]
    steps:
      - enter: '?%10011;%111111111111111;$3F39;$A;$7FFF;$09'
        output: [' 19 32767 16185 10 32767 9']
      - enter: '?%102;$FFFF;$1G;%;$:?$9/3;%1/2'
        output: [' 2 2-1 1 0 0 0', ' 3 .5']

  - id: hl4-pi
    says: PI shows as 3.14159 and cannot be assigned.
    claims: [hl4-pi]
    steps:
      - enter: '?PI'
        output: [' 3.14159']
      - enter: 'A=PI:?PEEK(VAR(A)+2);PEEK(VAR(A)+3)'
        output: [' 219 15']
      - enter: PI=3
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!'], variables: {A: '3.14159'}}

  - id: hl4-name-two-letters
    says: Names that begin with the same two letters are one name. A keyword inside a name breaks it.
    claims: [hl4-name-two-letters, hl4-name-no-keyword]
    steps:
      - enter: 'ALMA=3:?ALFA;A'
        output: [' 3 0']
      - enter: ATOM=1
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!'], variables: {A: '0', AL: '3'}}

  - id: hl4-array-vector-matrix
    says: >-
      A missing second subscript is 0, so a vector is the first column of the matrix. One DIM makes several arrays,
      of numbers or strings, with one bound or two. Subscripts run from 0 to 255 at most.
    claims: [hl4-array-vector-matrix, hl4-dim, hl4-array-max-index]
    steps:
      - enter: 'DIM A(3,2),B$(255),C$(1,1):A(2)=7:A(3,2)=8:B$(255)="z":B$(0)="a":?A(2,0);A(3,2);B$(0);B$(255);A'
        output: [' 7 8az 0']
        recorded:
          4.1: {variables: {'A(2,0)': '7', 'A(3,2)': '8', 'B$(0)': a, 'B$(255)': z}}

  - id: hl4-dim-twice
    says: A second DIM of an array is DD. BS is the error of a subscript past its bound.
    claims: [hl4-dim-twice, hl4-error-bs]
    steps:
      - enter: 'DIM A(3,2):DIM A(3,2)'
        error: DD
        recorded:
          4.1: {output: ['', 'Ujra méretezett tömb!']}
      - enter: '?A(4)'
        error: BS
        recorded:
          4.1: {output: ['', 'Rossz tömbindex!']}
      - enter: 'A(0,3)=1'
        error: BS
        recorded:
          4.1: {output: ['', 'Rossz tömbindex!']}
      - enter: DIM A(4)
        error: BS
        recorded:
          4.1: {output: ['', 'Rossz tömbindex!']}
      - enter: 'DIM B:DIM B'
        error: DD
        recorded:
          4.1: {output: ['', 'Ujra méretezett tömb!'], variables: {B: '0'}}

  - id: hl4-dim-too-big
    says: An array that memory cannot hold is OM. OM is the error of memory that is used up.
    claims: [hl4-dim-too-big, hl4-error-om]
    steps:
      - enter: 'DIM A(255,49)'
        error: OM
        recorded:
          4.1: {output: ['', 'Tul kicsi a tár!']}
      - enter: 'DIM A(255,255)'
        error: OM
        recorded:
          4.1: {output: ['', 'Tul kicsi a tár!']}
      - enter: 'HM=$7000:DIM A(100,100)'
        error: OM
        recorded:
          4.1: {output: ['', 'Tul kicsi a tár!']}
      - enter: ['10 GOSUB 10', RUN]
        error: {name: OM, line: 10}
        recorded:
          4.1: {output: "\nTul kicsi a tár!\n\n 10  Gosub 10"}

  - id: hl4-arrays-keep-their-elements
    says: Every element has a place of its own, whatever is made after it.
    program: |
      10 DIM A(4,6),BC$(2,3),D(200,1):FOR I=0 TO 4:FOR J=0 TO 6:A(I,J)=I*10+J:NEXT,
      20 FOR I=0 TO 2:FOR J=0 TO 3:BC$(I,J)=CHR$(65+I,48+J):NEXT,:D(200,1)=9:D(199,0)=8:Z$="z"
      30 ?A(4,6);A(1,5);A(0,0);BC$(2,3);BC$(1,2);D(200,1);D(199);VAR(A(3,5))-VAR(A(0));VAR(D(7,1))-VAR(D(0))
    steps:
      - enter: RUN
        output: [' 46 15 0C3B2 9 8 112 832']
        recorded:
          4.1:
            variables:
              'A(0,1)': '1'
              'A(0,2)': '2'
              'A(0,3)': '3'
              'A(0,4)': '4'
              'A(0,5)': '5'
              'A(0,6)': '6'
              'A(1,0)': '10'
              'A(1,1)': '11'
              'A(1,2)': '12'
              I: '3'
              J: '4'
              Z$: z

  - id: hl4-var
    says: >-
      VAR tells where a value is kept, and is 0 for a variable that does not exist. For a string that place holds
      the length and then the address. Assigning a constant copies nothing: the variable points at the program. Each
      command shifts the variables.
    claims: [hl4-var, hl4-var-string, hl4-string-constants-in-place, hl4-var-moves]
    program: |
      10 A$="HELLO":V=VAR(A$):?VAR(Q);PEEK(V);PEEK(V+1)+256*PEEK(V+2)-$40A0
    steps:
      - enter: RUN
        output: [' 0 5 5']
      - enter: [V=VAR(A$), '?VAR(A$)-V+0+0']
        output: ['', Ok, ' 5']
        recorded:
          4.1: {variables: {A$: HELLO, V: '16606'}}

  - id: hl4-error-sn
    says: SN is the error of text that BASIC cannot read.
    claims: [hl4-error-sn]
    steps:
      - enter: '?(1'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?1+'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: 'A'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: 'A='
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: 'A=1:'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: A=1)
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '=1'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?1<<2'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?1==2'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?*2'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?,)'
        error: SN
        recorded:
          4.1: {output: ["\x09", 'Értelmetlen!']}
      - enter: TO
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: THEN
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: STEP
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: NOT
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: AND
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: CUR
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: SIN(1)
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?END'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?KEY'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?RETURN'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?INPUT'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: MIN(1)
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: FORM$(1)
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: 'Á=1'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?Á'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?:'
        error: SN
        recorded:
          4.1: {output: ['', '', 'Értelmetlen!']}
      - enter: '?/'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?;<'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: 'A(1;2)=1'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: 'A(1,2;=1'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: CR 1
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: HM 1
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: DIM 1
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: DIM
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: DIM PI
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: READ
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: INKEY
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?LEN("A"'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?MID$("A",1)'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?LFT$("A")'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?MOD(1)'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?FSW(1,2)'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?POINT(1)'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: PLOT 1
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: POKE 20000
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?FORM$(1,2)'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '?MIN(1'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: 'CALL "A"'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: IF 1 THEN 100
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!'], variables: {A: '1'}}

  - id: hl4-bytes-that-are-no-tokens
    says: A graphic character outside quotes is stored as it is, and is SN if no keyword has its code.
    steps:
      - enter: '?█'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!']}
      - enter: '█'
        error: SN
        recorded:
          4.1: {output: ['', 'Értelmetlen!'], picture: feab803c721d5475}

  - id: hl4-error-tm
    says: TM is the error of a string in place of a number, or the reverse.
    claims: [hl4-error-tm]
    steps:
      - enter: 'A="A"'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: A$=1
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?1+"A"'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?"A"+1'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?"A"-"B"'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?"A"*"B"'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?-"A"'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?NOT "A"'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?"A" AND "B"'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?"A" OR "B"'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?"A"^"B"'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?"A"/"B"'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?"A"<1'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?LEN(1)'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?ASC(1)'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?VAL(1)'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?SIN("A")'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?INT("A")'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?ABS("A")'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?STR$("A")'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?CHR$("A")'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?LFT$(1,1)'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?RGH$(1,1)'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?MID$(1,1,1)'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?MID$("A","A",1)'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?DEC(1)'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?HEX$("A")'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?MIN("A")'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?FRA("A")'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?A("A")'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: FOR A$=1 TO 2
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: 'IF "A" THEN END'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: 'GOTO "A"'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: 'POKE "A",1'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: 'CR="A"'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: 'REPEAT:UNTIL "A"'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?VAL("A$")'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?VAL(CHR$(34))'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!']}
      - enter: '?FRE("A")'
        error: TM
        recorded:
          4.1: {output: ['', 'Rossz adattipus!'], variables: {A: '0', A$: ''}}

  - id: hl4-error-iq
    says: IQ is the error of an argument that a function is not defined for.
    claims: [hl4-error-iq]
    steps:
      - enter: '?LOG(0)'
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!']}
      - enter: '?LOG(-1)'
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!']}
      - enter: '?ASC("")'
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!']}
      - enter: '?CHR$(256)'
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!']}
      - enter: '?65536 AND 1'
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!']}
      - enter: '?1E40'
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!']}
      - enter: 'PLOT 0,96'
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!']}
      - enter: '?FORM$(0,1,1)'
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!']}
      - enter: '?FORM$(1,64,1)'
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!']}
      - enter: GOTO 32760
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!']}
      - enter: 'A=32760:GOTO A'
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!']}
      - enter: '?PEEK(131072)'
        error: IQ
        recorded:
          4.1: {output: ['', 'Nem értelmezhetö szám!'], variables: {A: '32760'}}

  - id: hl4-error-div0
    says: Dividing by zero gives the error /0.
    claims: [hl4-error-div0]
    steps:
      - enter: '?1/0'
        error: '/0'
        recorded:
          4.1: {output: ['', '0-val való osztás!']}
      - enter: '?0/0'
        error: '/0'
        recorded:
          4.1: {output: ['', '0-val való osztás!']}
      - enter: '?MOD(1,0)'
        error: '/0'
        recorded:
          4.1: {output: ['', '0-val való osztás!']}

  - id: hl4-error-us
    says: US is the error of a line that is not there.
    claims: [hl4-error-us]
    steps:
      - enter: GOTO 5
        error: US
        recorded:
          4.1: {output: ['', 'Hivatkozás nemlétezö sorra!']}
      - enter: GOSUB 5
        error: US
        recorded:
          4.1: {output: ['', 'Hivatkozás nemlétezö sorra!']}
      - enter: RUN 5
        error: US
        recorded:
          4.1: {output: ['', 'Hivatkozás nemlétezö sorra!']}

  - id: hl4-errors-in-programs
    says: An error lists its line, keeps the variables and empties the stack.
    program: |
      10 A=4:GOSUB 20
      20 ?"a":B=A/0
    steps:
      - enter: RUN
        output: ['a', '', '0-val való osztás!', '', ' 20  Print "a":B=A/0', Ok]
        recorded:
          4.1: {error: {name: '/0', line: 20}}
      - enter: '?A:RETURN'
        error: PP
        recorded:
          4.1: {output: [' 4', '', 'Stack-hiba!'], variables: {A: '4', B: '0'}}

  - id: hl4-error-messages
    says: Each error has its own text, and lists its line with the filter for quotes on.
    sweep: true
    program: |
      10 ?"\x0A":DIM A:DIM A
      20 CONT
      30 READ A
      40 A=1E30*1E30
      50 A$=STRING$(255)+"x"
      32759 ?1/0
    steps:
      - enter: RUN 10
        recorded:
          4.1:
            error: {name: DD, line: 10}
            output: "\u240A\n\nUjra méretezett tömb!\n\n 10  Print \"\u2190\": Dim A: Dim A"
      - enter: RUN 20
        recorded:
          4.1: {error: {name: CN, line: 20}, output: "\nNem folytatható!\n\n 20  Cont "}
      - enter: RUN 30
        recorded:
          4.1: {error: {name: OD, line: 30}, output: "\nTöbb READ, mint DATA!\n\n 30  Read A"}
      - enter: RUN 40
        recorded:
          4.1: {error: {name: OV, line: 40}, output: "\nTul nagy szám!\n\n 40 A=1E30*1E30"}
      - enter: RUN 50
        recorded:
          4.1:
            error: {name: SL, line: 50}
            output: "\nTul hosszu szöveg!\n\n 50 A$=string$(255)+\"x\""
      - enter: 'A=32759:GOTO A'
        recorded:
          4.1:
            error: {name: '/0', line: 32759}
            output: "\n0-val való osztás!\n\n 32759  Print 1/0"
      - enter: 'A=32756:GOTO A'
        recorded:
          4.1: {error: {name: US, line: 32767}, output: ['', 'Hivatkozás nemlétezö sorra!']}
      - enter: LIST 10
        record: [screen]
        recorded:
          4.1:
            output: ['', " 10  Print \"\u2190\": Dim A: Dim A"]
            screen:
              2: ' 30  Read A'
              3: Ok
              4: RUN 40
              6: 'Tul nagy szám!'
              8: ' 40 A=1E30*1E30'
              9: Ok
              10: RUN 50
              12: 'Tul hosszu szöveg!'
              14: ' 50 A$=string$(255)+"x"'
              15: Ok
              16: 'A=32759:GOTO A'
              18: '0-val való osztás!'
              20: ' 32759  Print 1/0'
              21: Ok
              22: 'A=32756:GOTO A'
              24: 'Hivatkozás nemlétezö sorra!'
              26: Ok
              27: LIST 10
              29: " 10  Print \"\u2190\": Dim A: Dim A"
              31: Ok
              32: ''
            variables: {A: '32756', A$: ''}
