machine: tvc
title: 'Sweeps: odd statements'
section: Sweeps
intro: |
  Each line from 100 up is a case. The handler in line 3 prints the line, the error and the free memory, and writes
  the next number into the CONTINUE of line 2.
alike: {2.1: 2.2}
scenarios:
  - id: sweep-odd-statements-1
    says: What each statement makes of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 A=2
      101 A=2 1
      102 A=2 A
      103 A=2,
      104 A=2;
      105 A=2)
      106 A=2!x
      107 A=2:LPRINT "+"
      108 A=2 STOP
      109 A=2 REM
      110 A=2 DATA
      111 H=2
      112 B=2
      113 PI=2
      114 B$=2
      115 A
      116 A 2
      117 A=
      118 A= A 
      119 A=-1
      120 A=256
      121 A="s"
      122 A=-.5
      123 A=-256
      124 A=65536
      125 LET A$="xyz"
      126 LET A$="xyz" A
      127 LET A$="xyz",
      128 LET A$="xyz";
      129 LET A$="xyz")
      130 LET A$="xyz"!x
      131 LET A$="xyz":LPRINT "+"
      132 LET A$="xyz" STOP
      133 LET A$="xyz" REM
      134 LET A$="xyz" DATA
      135 LET
      136 LET !="xyz"
      137 LET B$="xyz"
      138 LET M="xyz"
      139 LET B="xyz"
      140 LET 1="xyz"
      141 LET A$
      142 LET A$ "xyz"
      143 LET A$=
      144 LET A$=:
      145 LET A$=1
      146 LET A$=""
      147 A$(2:3)="pq"
      148 A$(2:3)="pq" A
      149 A$(2:3)="pq",
      150 A$(2:3)="pq";
      151 A$(2:3)="pq")
      152 A$(2:3)="pq"!x
      153 A$(2:3)="pq":LPRINT "+"
      154 A$(2:3)="pq" STOP
      155 A$(2:3)="pq" REM
      156 A$(2:3)="pq" DATA
      157 PI(2:3)="pq"
      158 B$(2:3)="pq"
      159 B(2:3)="pq"
      160 G$(2:3)="pq"
      161 A$
      162 A$!2:3)="pq"
      163 A$(
      164 A$(::3)="pq"
      165 A$(-1:3)="pq"
      166 A$(256:3)="pq"
      167 A$("s":3)="pq"
      168 A$(255:3)="pq"
      169 A$(-256:3)="pq"
      170 A$(9000:3)="pq"
      171 A$(2
      172 A$(2,3)="pq"
      173 A$(2:
      174 A$(2:,)="pq"
      175 A$(2:-1)="pq"
      176 A$(2:256)="pq"
      177 A$(2:"s")="pq"
      178 A$(2:A+1)="pq"
      179 A$(2:255)="pq"
      180 A$(2:70000)="pq"
      181 A$(2:3
      182 A$(2:3 ="pq"
      183 A$(2:3)
      184 A$(2:3) TO "pq"
      185 A$(2:3)=
      186 A$(2:3)= 
      187 A$(2:3)=1
      188 A$(2:3)=""
      189 M(1,2)=3
      190 M(1,2)=3 1
      191 M(1,2)=3 A
      192 M(1,2)=3,
      193 M(1,2)=3;
      194 M(1,2)=3)
      195 M(1,2)=3!x
      196 M(1,2)=3:LPRINT "+"
      197 M(1,2)=3 STOP
      198 M(1,2)=3 REM
      199 M(1,2)=3 DATA
      200 B(1,2)=3
      201 H(1,2)=3
      202 PI(1,2)=3
      203 M
      204 M TO 1,2)=3
      205 M(
      206 M(!,2)=3
      207 M(-1,2)=3
      208 M(256,2)=3
      209 M("s",2)=3
      210 M(-256,2)=3
      211 M(32768,2)=3
      212 M(-600,2)=3
      213 M(1
      214 M(1 2)=3
      215 M(1,
      216 M(1,!)=3
      217 M(1,-1)=3
      218 M(1,256)=3
      219 M(1,"s")=3
      220 M(1,A+1)=3
      221 M(1,600)=3
      222 M(1,65536)=3
      223 M(1,2
      224 M(1,2 =3
      225 M(1,2)
      226 M(1,2)!3
      227 M(1,2)=
      228 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 3, line: 227}
            screen: {1: ok, 2: ''}
            variables: {A: '65536', A$: p, B: '2', B$: xpq, 'M(1,2)': '3', PI: '2', Z$: '228'}
            picture: '0e97a1f7c14d509b'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 101  1  40115 '
              - ' 102  1  40089 '
              - ' 103  1  40089 '
              - ' 104  1  40089 '
              - ' 105  1  40089 '
              - '+'
              - ' 108  1  40089 '
              - ' 109  1  40089 '
              - ' 110  1  40089 '
              - ' 111  1  40089 '
              - ' 114  14  40040 '
              - ' 115  1  40040 '
              - ' 116  1  40040 '
              - ' 117  3  40040 '
              - ' 121  14  40040 '
              - ' 126  1  40040 '
              - ' 127  1  40040 '
              - ' 128  1  40040 '
              - ' 129  1  40040 '
              - '+'
              - ' 132  1  40040 '
              - ' 133  1  40040 '
              - ' 134  1  40040 '
              - ' 135  1  40040 '
              - ' 136  1  40040 '
              - ' 138  1  40040 '
              - ' 139  14  40040 '
              - ' 140  1  40040 '
              - ' 141  1  40040 '
              - ' 142  1  40040 '
              - ' 143  3  40040 '
              - ' 144  3  40040 '
              - ' 145  14  40040 '
              - ' 148  1  40040 '
              - ' 149  1  40040 '
              - ' 150  1  40040 '
              - ' 151  1  40040 '
              - '+'
              - ' 154  1  40040 '
              - ' 155  1  40040 '
              - ' 156  1  40040 '
              - ' 157  1  40040 '
              - ' 159  1  40040 '
              - ' 160  1  40040 '
              - ' 161  1  40040 '
              - ' 162  1  40040 '
              - ' 163  3  40040 '
              - ' 164  3  40040 '
              - ' 167  14  40040 '
              - ' 171  1  40040 '
              - ' 172  1  40040 '
              - ' 173  3  40040 '
              - ' 174  1  40040 '
              - ' 177  14  40040 '
              - ' 178  4  40040 '
              - ' 180  4  40040 '
              - ' 181  1  40040 '
              - ' 182  14  40040 '
              - ' 183  1  40040 '
              - ' 184  1  40040 '
              - ' 185  3  40040 '
              - ' 186  3  40040 '
              - ' 187  14  40040 '
              - ' 190  1  40040 '
              - ' 191  1  40040 '
              - ' 192  1  40040 '
              - ' 193  1  40040 '
              - ' 194  1  40040 '
              - '+'
              - ' 197  1  40040 '
              - ' 198  1  40040 '
              - ' 199  1  40040 '
              - ' 200  1  40040 '
              - ' 201  1  40040 '
              - ' 202  1  40040 '
              - ' 203  1  40040 '
              - ' 204  1  40040 '
              - ' 205  3  40040 '
              - ' 206  3  40040 '
              - ' 207  5  40040 '
              - ' 208  5  40040 '
              - ' 209  14  40040 '
              - ' 210  5  40040 '
              - ' 211  4  40040 '
              - ' 212  5  40040 '
              - ' 213  1  40040 '
              - ' 214  1  40040 '
              - ' 215  3  40040 '
              - ' 216  3  40040 '
              - ' 217  5  40040 '
              - ' 218  5  40040 '
              - ' 219  14  40040 '
              - ' 220  4  40040 '
              - ' 221  5  40040 '
              - ' 222  4  40040 '
              - ' 223  1  40040 '
              - ' 224  1  40040 '
              - ' 225  1  40040 '
              - ' 226  1  40040 '
              - ' 227  3  40040 '
              - 'end 40040 '

  - id: sweep-odd-statements-2
    says: What each statement makes of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 M(1,2)=,
      101 M(1,2)=-1
      102 M(1,2)=256
      103 M(1,2)="s"
      104 M(1,2)=-255
      105 M(1,2)=255
      106 M(1,2)=600
      107 M$(1)(2:)="q"
      108 M$(1)(2:)="q" A
      109 M$(1)(2:)="q",
      110 M$(1)(2:)="q";
      111 M$(1)(2:)="q")
      112 M$(1)(2:)="q"!x
      113 M$(1)(2:)="q":LPRINT "+"
      114 M$(1)(2:)="q" STOP
      115 M$(1)(2:)="q" REM
      116 M$(1)(2:)="q" DATA
      117 PI(1)(2:)="q"
      118 G$(1)(2:)="q"
      119 M(1)(2:)="q"
      120 1(1)(2:)="q"
      121 M$
      122 M$ A 1)(2:)="q"
      123 M$(
      124 M$(;)(2:)="q"
      125 M$(-1)(2:)="q"
      126 M$(256)(2:)="q"
      127 M$("s")(2:)="q"
      128 M$(1E10)(2:)="q"
      129 M$(A+1)(2:)="q"
      130 M$(65536)(2:)="q"
      131 M$(1
      132 M$(1;(2:)="q"
      133 M$(1)
      134 M$(1) TO 2:)="q"
      135 M$(1)(
      136 M$(1)( A :)="q"
      137 M$(1)(-1:)="q"
      138 M$(1)(256:)="q"
      139 M$(1)("s":)="q"
      140 M$(1)(-600:)="q"
      141 M$(1)(9000:)="q"
      142 M$(1)(-255:)="q"
      143 M$(1)(2
      144 M$(1)(2!)="q"
      145 M$(1)(2:
      146 M$(1)(2:;="q"
      147 M$(1)(2:)
      148 M$(1)(2:)!"q"
      149 M$(1)(2:)=
      150 M$(1)(2:)=:
      151 M$(1)(2:)=1
      152 M$(1)(2:)=""
      153 FOR I=1 TO 2 STEP 1:NEXT I
      154 FOR I=1 TO 2 STEP 1:NEXT I 1
      155 FOR I=1 TO 2 STEP 1:NEXT I A
      156 FOR I=1 TO 2 STEP 1:NEXT I,
      157 FOR I=1 TO 2 STEP 1:NEXT I;
      158 FOR I=1 TO 2 STEP 1:NEXT I)
      159 FOR I=1 TO 2 STEP 1:NEXT I!x
      160 FOR I=1 TO 2 STEP 1:NEXT I:LPRINT "+"
      161 FOR I=1 TO 2 STEP 1:NEXT I STOP
      162 FOR I=1 TO 2 STEP 1:NEXT I REM
      163 FOR I=1 TO 2 STEP 1:NEXT I DATA
      164 FOR ;=1 TO 2 STEP 1:NEXT I
      165 FOR G$=1 TO 2 STEP 1:NEXT I
      166 FOR PI=1 TO 2 STEP 1:NEXT I
      167 FOR B$=1 TO 2 STEP 1:NEXT I
      168 FOR I 1 TO 2 STEP 1:NEXT I
      169 FOR I=! TO 2 STEP 1:NEXT I
      170 FOR I=-1 TO 2 STEP 1:NEXT I
      171 FOR I=256 TO 2 STEP 1:NEXT I
      172 FOR I="s" TO 2 STEP 1:NEXT I
      173 FOR I=1E9 TO 2 STEP 1:NEXT I
      174 FOR I=1  TO  2 STEP 1:NEXT I
      175 FOR I=1 TO : STEP 1:NEXT I
      176 FOR I=1 TO -1 STEP 1:NEXT I
      177 FOR I=1 TO 256 STEP 1:NEXT I
      178 FOR I=1 TO "s" STEP 1:NEXT I
      179 FOR I=1 TO 255 STEP 1:NEXT I
      180 FOR I=1 TO -255 STEP 1:NEXT I
      181 FOR I=1 TO 2  A  1:NEXT I
      182 FOR I=1 TO 2 STEP !:NEXT I
      183 FOR I=1 TO 2 STEP -1:NEXT I
      184 FOR I=1 TO 2 STEP 256:NEXT I
      185 FOR I=1 TO 2 STEP "s":NEXT I
      186 FOR I=1 TO 2 STEP A+1:NEXT I
      187 FOR I=1 TO 2 STEP -32769:NEXT I
      188 FOR I=1 TO 2 STEP -.5:NEXT I
      189 FOR I=1 TO 2 STEP 1,NEXT I
      190 FOR I=1 TO 1:FOR J=1 TO 1:NEXT J,I
      191 FOR I=1 TO 1:FOR J=1 TO 1:NEXT J,I 1
      192 FOR I=1 TO 1:FOR J=1 TO 1:NEXT J,I A
      193 FOR I=1 TO 1:FOR J=1 TO 1:NEXT J,I,
      194 FOR I=1 TO 1:FOR J=1 TO 1:NEXT J,I;
      195 FOR I=1 TO 1:FOR J=1 TO 1:NEXT J,I)
      196 FOR I=1 TO 1:FOR J=1 TO 1:NEXT J,I!x
      197 FOR I=1 TO 1:FOR J=1 TO 1:NEXT J,I:LPRINT "+"
      198 FOR I=1 TO 1:FOR J=1 TO 1:NEXT J,I STOP
      199 FOR I=1 TO 1:FOR J=1 TO 1:NEXT J,I REM
      200 FOR I=1 TO 1:FOR J=1 TO 1:NEXT J,I DATA
      201 FOR  A =1 TO 1:FOR J=1 TO 1:NEXT J,I
      202 FOR B$=1 TO 1:FOR J=1 TO 1:NEXT J,I
      203 FOR PI=1 TO 1:FOR J=1 TO 1:NEXT J,I
      204 FOR 1=1 TO 1:FOR J=1 TO 1:NEXT J,I
      205 FOR I 1 TO 1:FOR J=1 TO 1:NEXT J,I
      206 FOR I=, TO 1:FOR J=1 TO 1:NEXT J,I
      207 FOR I=-1 TO 1:FOR J=1 TO 1:NEXT J,I
      208 FOR I=256 TO 1:FOR J=1 TO 1:NEXT J,I
      209 FOR I="s" TO 1:FOR J=1 TO 1:NEXT J,I
      210 FOR I=32768 TO 1:FOR J=1 TO 1:NEXT J,I
      211 FOR I=1E10 TO 1:FOR J=1 TO 1:NEXT J,I
      212 FOR I=A+1 TO 1:FOR J=1 TO 1:NEXT J,I
      213 FOR I=1 , 1:FOR J=1 TO 1:NEXT J,I
      214 FOR I=1 TO ::FOR J=1 TO 1:NEXT J,I
      215 FOR I=1 TO -1:FOR J=1 TO 1:NEXT J,I
      216 FOR I=1 TO "s":FOR J=1 TO 1:NEXT J,I
      217 FOR I=1 TO 0:FOR J=1 TO 1:NEXT J,I
      218 FOR I=1 TO 1;FOR J=1 TO 1:NEXT J,I
      219 FOR I=1 TO 1: TO  J=1 TO 1:NEXT J,I
      220 FOR I=1 TO 1:FOR !=1 TO 1:NEXT J,I
      221 FOR I=1 TO 1:FOR B$=1 TO 1:NEXT J,I
      222 FOR I=1 TO 1:FOR PI=1 TO 1:NEXT J,I
      223 FOR I=1 TO 1:FOR 1=1 TO 1:NEXT J,I
      224 FOR I=1 TO 1:FOR B=1 TO 1:NEXT J,I
      225 FOR I=1 TO 1:FOR J A 1 TO 1:NEXT J,I
      226 FOR I=1 TO 1:FOR J=; TO 1:NEXT J,I
      227 FOR I=1 TO 1:FOR J=-1 TO 1:NEXT J,I
      228 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 1, line: 226}
            screen: {1: ok, 2: ''}
            variables:
              A: '1'
              A$: abcdef
              B: '1'
              B$: ''
              I: '2'
              J: '2'
              'M$(1)': q
              'M(1,2)': '600'
              Z$: '227'
            picture: '0e97a1f7c14d509b'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 100  1  38909 '
              - ' 103  14  38883 '
              - ' 108  1  38883 '
              - ' 109  1  38883 '
              - ' 110  1  38883 '
              - ' 111  1  38883 '
              - '+'
              - ' 114  1  38883 '
              - ' 115  1  38883 '
              - ' 116  1  38883 '
              - ' 117  1  38871 '
              - ' 118  1  38871 '
              - ' 119  1  38871 '
              - ' 120  1  38871 '
              - ' 121  1  38871 '
              - ' 122  1  38871 '
              - ' 123  3  38871 '
              - ' 124  1  38871 '
              - ' 125  5  38871 '
              - ' 126  5  38871 '
              - ' 127  14  38871 '
              - ' 128  4  38871 '
              - ' 129  5  38871 '
              - ' 130  4  38871 '
              - ' 131  1  38871 '
              - ' 132  1  38871 '
              - ' 133  1  38871 '
              - ' 134  1  38871 '
              - ' 135  3  38871 '
              - ' 139  14  38871 '
              - ' 143  1  38871 '
              - ' 144  1  38871 '
              - ' 145  3  38871 '
              - ' 146  1  38871 '
              - ' 147  1  38871 '
              - ' 148  1  38871 '
              - ' 149  3  38871 '
              - ' 150  3  38871 '
              - ' 151  14  38871 '
              - ' 154  1  38817 '
              - ' 155  1  38774 '
              - ' 157  1  38774 '
              - ' 158  1  38731 '
              - '+'
              - ' 161  1  38688 '
              - ' 162  1  38645 '
              - ' 163  1  38602 '
              - ' 164  1  38602 '
              - ' 165  14  38602 '
              - ' 167  14  38619 '
              - ' 168  1  38619 '
              - ' 169  3  38619 '
              - ' 172  14  38619 '
              - ' 175  3  38619 '
              - ' 178  14  38619 '
              - ' 181  1  38619 '
              - ' 182  3  38619 '
              - ' 185  14  38619 '
              - ' 189  1  38619 '
              - ' 191  1  38522 '
              - ' 192  1  38436 '
              - ' 194  1  38393 '
              - ' 195  1  38307 '
              - '+'
              - ' 198  1  38221 '
              - ' 199  1  38135 '
              - ' 200  1  38049 '
              - ' 202  14  38135 '
              - ' 204  1  38221 '
              - ' 205  1  38221 '
              - ' 206  1  38221 '
              - ' 209  14  38221 '
              - ' 213  1  38221 '
              - ' 214  3  38221 '
              - ' 216  14  38221 '
              - ' 218  1  38221 '
              - ' 219  1  38178 '
              - ' 220  1  38135 '
              - ' 221  14  38092 '
              - ' 223  1  38264 '
              - ' 225  1  38339 '
              - ' 226  1  38296 '
              - 'end 38296 '

  - id: sweep-odd-statements-3
    says: What each statement makes of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 FOR I=1 TO 1:FOR J=256 TO 1:NEXT J,I
      101 FOR I=1 TO 1:FOR J="s" TO 1:NEXT J,I
      102 FOR I=1 TO 1:FOR J=-257 TO 1:NEXT J,I
      103 FOR I=1 TO 1:FOR J=9000 TO 1:NEXT J,I
      104 FOR I=1 TO 1:FOR J=70000 TO 1:NEXT J,I
      105 FOR I=1 TO 1:FOR J=1 : 1:NEXT J,I
      106 FOR I=1 TO 1:FOR J=1 TO  A :NEXT J,I
      107 FOR I=1 TO 1:FOR J=1 TO -1:NEXT J,I
      108 FOR I=1 TO 1:FOR J=1 TO 256:NEXT J,I
      109 FOR I=1 TO 1:FOR J=1 TO "s":NEXT J,I
      110 FOR I=1 TO 1:FOR J=1 TO -255:NEXT J,I
      111 FOR I=1 TO 1:FOR J=1 TO -600:NEXT J,I
      112 GOSUB 5
      113 GOSUB 5 1
      114 GOSUB 5 A
      115 GOSUB 5,
      116 GOSUB 5;
      117 GOSUB 5)
      118 GOSUB 5!x
      119 GOSUB 5:LPRINT "+"
      120 GOSUB 5 STOP
      121 GOSUB 5 REM
      122 GOSUB 5 DATA
      123 GOSUB
      124 GOSUB  TO 
      125 GOSUB -1
      126 GOSUB 256
      127 GOSUB "s"
      128 GOSUB -255
      129 GOSUB -600
      130 GOSUB -257
      131 ON 1 GOSUB 5,5
      132 ON 1 GOSUB 5,5 1
      133 ON 1 GOSUB 5,5 A
      134 ON 1 GOSUB 5,5,
      135 ON 1 GOSUB 5,5;
      136 ON 1 GOSUB 5,5)
      137 ON 1 GOSUB 5,5!x
      138 ON 1 GOSUB 5,5:LPRINT "+"
      139 ON 1 GOSUB 5,5 STOP
      140 ON 1 GOSUB 5,5 REM
      141 ON 1 GOSUB 5,5 DATA
      142 ON
      143 ON  TO  GOSUB 5,5
      144 ON -1 GOSUB 5,5
      145 ON 256 GOSUB 5,5
      146 ON "s" GOSUB 5,5
      147 ON 9000 GOSUB 5,5
      148 ON 0 GOSUB 5,5
      149 ON 1E33 GOSUB 5,5
      150 ON 1
      151 ON 1  A  5,5
      152 ON 1 GOSUB
      153 ON 1 GOSUB !,5
      154 ON 1 GOSUB -1,5
      155 ON 1 GOSUB 256,5
      156 ON 1 GOSUB "s",5
      157 ON 1 GOSUB -600,5
      158 ON 1 GOSUB 20000,5
      159 ON 1 GOSUB 32768,5
      160 ON 1 GOSUB 5
      161 ON 1 GOSUB 5 5
      162 ON 1 GOSUB 5,
      163 ON 1 GOSUB 5, TO 
      164 ON 1 GOSUB 5,-1
      165 ON 1 GOSUB 5,256
      166 ON 1 GOSUB 5,"s"
      167 ON 1 GOSUB 5,1E9
      168 ON 1 GOSUB 5,-.5
      169 ON 1 GOSUB 5,65536
      170 IF 1 THEN A=2
      171 IF 1 THEN A=2 1
      172 IF 1 THEN A=2 A
      173 IF 1 THEN A=2,
      174 IF 1 THEN A=2;
      175 IF 1 THEN A=2)
      176 IF 1 THEN A=2!x
      177 IF 1 THEN A=2:LPRINT "+"
      178 IF 1 THEN A=2 STOP
      179 IF 1 THEN A=2 REM
      180 IF 1 THEN A=2 DATA
      181 IF
      182 IF ! THEN A=2
      183 IF -1 THEN A=2
      184 IF 256 THEN A=2
      185 IF "s" THEN A=2
      186 IF A+1 THEN A=2
      187 IF -32769 THEN A=2
      188 IF -257 THEN A=2
      189 IF 1
      190 IF 1 , A=2
      191 IF 1 THEN
      192 IF 1 THEN  A =2
      193 IF 1 THEN M=2
      194 IF 1 THEN B$=2
      195 IF 1 THEN PI=2
      196 IF 1 THEN A
      197 IF 1 THEN A A 2
      198 IF 1 THEN A=
      199 IF 1 THEN A= A 
      200 IF 1 THEN A=-1
      201 IF 1 THEN A=256
      202 IF 1 THEN A="s"
      203 IF 1 THEN A=-.5
      204 IF 1 THEN A=70000
      205 IF 1 THEN A=A+1
      206 RESTORE 5:READ A,A$
      207 RESTORE 5:READ A,A$ 1
      208 RESTORE 5:READ A,A$ A
      209 RESTORE 5:READ A,A$,
      210 RESTORE 5:READ A,A$;
      211 RESTORE 5:READ A,A$)
      212 RESTORE 5:READ A,A$!x
      213 RESTORE 5:READ A,A$:LPRINT "+"
      214 RESTORE 5:READ A,A$ STOP
      215 RESTORE 5:READ A,A$ REM
      216 RESTORE 5:READ A,A$ DATA
      217 RESTORE
      218 RESTORE ::READ A,A$
      219 RESTORE -1:READ A,A$
      220 RESTORE 256:READ A,A$
      221 RESTORE "s":READ A,A$
      222 RESTORE 70000:READ A,A$
      223 RESTORE -256:READ A,A$
      224 RESTORE 1E33:READ A,A$
      225 RESTORE 5
      226 RESTORE 5,READ A,A$
      227 RESTORE 5:
      228 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 1, line: 226}
            screen: {1: ok, 2: ''}
            variables: {A: '1', A$: a, B$: '', I: '2', J: '2', PI: '2', Z$: '227'}
            picture: '0e97a1f7c14d509b'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 101  14  39781 '
              - ' 105  1  39712 '
              - ' 109  14  39669 '
              - ' 113  1  39669 '
              - ' 114  1  39669 '
              - ' 115  1  39669 '
              - ' 116  1  39669 '
              - ' 117  1  39669 '
              - '+'
              - ' 120  1  39669 '
              - ' 121  1  39669 '
              - ' 122  1  39669 '
              - ' 123  1  39669 '
              - ' 124  1  39669 '
              - ' 125  1  39669 '
              - ' 126  2  39669 '
              - ' 127  1  39669 '
              - ' 128  1  39669 '
              - ' 129  1  39669 '
              - ' 130  1  39669 '
              - '+'
              - ' 142  3  39669 '
              - ' 143  1  39669 '
              - ' 144  4  39669 '
              - ' 145  4  39669 '
              - ' 146  14  39669 '
              - ' 147  4  39669 '
              - ' 148  4  39669 '
              - ' 149  4  39669 '
              - ' 150  1  39669 '
              - ' 151  1  39669 '
              - ' 152  1  39669 '
              - ' 153  1  39669 '
              - ' 154  1  39669 '
              - ' 155  2  39669 '
              - ' 156  1  39669 '
              - ' 157  1  39669 '
              - ' 158  2  39669 '
              - ' 159  4  39669 '
              - ' 171  1  39669 '
              - ' 172  1  39669 '
              - ' 173  1  39669 '
              - ' 174  1  39669 '
              - ' 175  1  39669 '
              - '+'
              - ' 178  1  39669 '
              - ' 179  1  39669 '
              - ' 180  1  39669 '
              - ' 181  3  39669 '
              - ' 182  3  39669 '
              - ' 185  14  39669 '
              - ' 189  1  39669 '
              - ' 190  1  39669 '
              - ' 193  1  39669 '
              - ' 194  14  39643 '
              - ' 196  1  39631 '
              - ' 197  1  39631 '
              - ' 198  3  39631 '
              - ' 202  14  39631 '
              - ' 207  1  39631 '
              - ' 208  1  39631 '
              - ' 210  1  39631 '
              - ' 211  1  39631 '
              - '+'
              - ' 214  1  39631 '
              - ' 215  1  39631 '
              - ' 216  1  39631 '
              - ' 219  1  39631 '
              - ' 220  2  39631 '
              - ' 221  1  39631 '
              - ' 222  4  39631 '
              - ' 223  1  39631 '
              - ' 224  4  39631 '
              - ' 226  1  39631 '
              - 'end 39631 '

  - id: sweep-odd-statements-4
    says: What each statement makes of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 RESTORE 5:: A,A$
      101 RESTORE 5:READ
      102 RESTORE 5:READ  ,A$
      103 RESTORE 5:READ B,A$
      104 RESTORE 5:READ B$,A$
      105 RESTORE 5:READ 1,A$
      106 RESTORE 5:READ PI,A$
      107 RESTORE 5:READ A
      108 RESTORE 5:READ A TO A$
      109 RESTORE 5:READ A,
      110 RESTORE 5:READ A, 
      111 RESTORE 5:READ A,M
      112 RESTORE 5:READ A,B$
      113 DIM N13(1,1),N13$(1)*3
      114 DIM N14(1,1),N14$(1)*3 1
      115 DIM N15(1,1),N15$(1)*3 A
      116 DIM N16(1,1),N16$(1)*3,
      117 DIM N17(1,1),N17$(1)*3;
      118 DIM N18(1,1),N18$(1)*3)
      119 DIM N19(1,1),N19$(1)*3!x
      120 DIM N20(1,1),N20$(1)*3:LPRINT "+"
      121 DIM N21(1,1),N21$(1)*3 STOP
      122 DIM N22(1,1),N22$(1)*3 REM
      123 DIM N23(1,1),N23$(1)*3 DATA
      124 DIM
      125 DIM  (1,1),N25$(1)*3
      126 DIM M(1,1),N26$(1)*3
      127 DIM B(1,1),N27$(1)*3
      128 DIM 1(1,1),N28$(1)*3
      129 DIM B$(1,1),N29$(1)*3
      130 DIM N30
      131 DIM N;1,1),N31$(1)*3
      132 DIM N32(
      133 DIM N33(!,1),N33$(1)*3
      134 DIM N34(-1,1),N34$(1)*3
      135 DIM N35(256,1),N35$(1)*3
      136 DIM N36("s",1),N36$(1)*3
      137 DIM N37(0,1),N37$(1)*3
      138 DIM N38(-255,1),N38$(1)*3
      139 DIM N39(600,1),N39$(1)*3
      140 DIM N40(1
      141 DIM N41(1!1),N41$(1)*3
      142 DIM N42(1,
      143 DIM N43(1,:),N43$(1)*3
      144 DIM N44(1,-1),N44$(1)*3
      145 DIM N45(1,256),N45$(1)*3
      146 DIM N46(1,"s"),N46$(1)*3
      147 DIM N47(1,-257),N47$(1)*3
      148 DIM N48(1,65536),N48$(1)*3
      149 DIM N49(1,1
      150 DIM N50(1,1!,N50$(1)*3
      151 DIM N51(1,1)
      152 DIM N52(1,1);N52$(1)*3
      153 DIM N53(1,1),
      154 DIM N54(1,1),:(1)*3
      155 DIM N55(1,1),B$(1)*3
      156 DIM N56(1,1),1(1)*3
      157 DIM N57(1,1),PI(1)*3
      158 DIM N58(1,1),M(1)*3
      159 DIM N59(1,1),N59$
      160 DIM N60(1,1),N60$:1)*3
      161 DIM N61(1,1),N61$(
      162 DIM N62(1,1),N62$(:)*3
      163 DIM N63(1,1),N63$(-1)*3
      164 DIM N64(1,1),N64$(256)*3
      165 DIM N65(1,1),N65$("s")*3
      166 DIM N66(1,1),N66$(32768)*3
      167 DIM N67(1,1),N67$(-255)*3
      168 DIM N68(1,1),N68$(-257)*3
      169 DIM N69(1,1),N69$(1
      170 DIM N70(1,1),N70$(1 *3
      171 DIM N71(1,1),N71$(1)
      172 DIM N72(1,1),N72$(1),3
      173 DIM N73(1,1),N73$(1)*
      174 DIM N74(1,1),N74$(1)*;
      175 DIM N75(1,1),N75$(1)*-1
      176 DIM N76(1,1),N76$(1)*256
      177 DIM N77(1,1),N77$(1)*"s"
      178 DIM N78(1,1),N78$(1)*20000
      179 DIM N79(1,1),N79$(1)*1E33
      180 DIM N80(1,1),N80$(1)*-600
      181 DEF K81(Y)=Y
      182 DEF K82(Y)=Y 1
      183 DEF K83(Y)=Y A
      184 DEF K84(Y)=Y,
      185 DEF K85(Y)=Y;
      186 DEF K86(Y)=Y)
      187 DEF K87(Y)=Y!x
      188 DEF K88(Y)=Y:LPRINT "+"
      189 DEF K89(Y)=Y STOP
      190 DEF K90(Y)=Y REM
      191 DEF K91(Y)=Y DATA
      192 DEF
      193 DEF !(Y)=Y
      194 DEF B$(Y)=Y
      195 DEF B(Y)=Y
      196 DEF M(Y)=Y
      197 DEF H(Y)=Y
      198 DEF K98
      199 DEF K TO Y)=Y
      200 DEF K100(
      201 DEF K101(,)=Y
      202 DEF K102(M)=Y
      203 DEF K103(B$)=Y
      204 DEF K104(1)=Y
      205 DEF K105(H)=Y
      206 DEF K106(Y
      207 DEF K107(Y,=Y
      208 DEF K108(Y)
      209 DEF K109(Y) A Y
      210 DEF K110(Y)=
      211 DEF K111(Y)= 
      212 DEF K112(Y)=G$
      213 DEF K113(Y)=H
      214 DEF K114(Y)=M
      215 DEF K115(Y)=1
      216 DEF K116$(Y$)=Y$
      217 DEF K117$(Y$)=Y$ 1
      218 DEF K118$(Y$)=Y$ A
      219 DEF K119$(Y$)=Y$,
      220 DEF K120$(Y$)=Y$;
      221 DEF K121$(Y$)=Y$)
      222 DEF K122$(Y$)=Y$!x
      223 DEF K123$(Y$)=Y$:LPRINT "+"
      224 DEF K124$(Y$)=Y$ STOP
      225 DEF K125$(Y$)=Y$ REM
      226 DEF K126$(Y$)=Y$ DATA
      227 DEF  TO (Y$)=Y$
      228 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 1, line: 227}
            screen: {1: ok, 2: ''}
            variables: {A: '1', A$: a, B: '1', B$: a, Z$: '228'}
            picture: '0e97a1f7c14d509b'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 100  1  39301 '
              - ' 102  1  39275 '
              - ' 105  1  39238 '
              - ' 108  1  39238 '
              - ' 111  1  39238 '
              - ' 114  1  39125 '
              - ' 115  1  39068 '
              - ' 116  1  39011 '
              - ' 117  1  38954 '
              - ' 118  1  38897 '
              - '+'
              - ' 121  1  38726 '
              - ' 122  1  38669 '
              - ' 123  1  38612 '
              - ' 124  1  38612 '
              - ' 125  1  38612 '
              - ' 126  15  38612 '
              - ' 127  15  38612 '
              - ' 128  1  38612 '
              - ' 129  15  38612 '
              - ' 130  1  38604 '
              - ' 131  1  38598 '
              - ' 132  3  38590 '
              - ' 133  3  38582 '
              - ' 134  4  38574 '
              - ' 136  14  35449 '
              - ' 138  4  35396 '
              - ' 140  1  28141 '
              - ' 141  1  28131 '
              - ' 142  3  28121 '
              - ' 143  3  28111 '
              - ' 144  4  28101 '
              - ' 146  14  24974 '
              - ' 147  4  24964 '
              - ' 148  4  24954 '
              - ' 149  1  24942 '
              - ' 150  1  24930 '
              - ' 152  1  24858 '
              - ' 153  1  24822 '
              - ' 154  1  24786 '
              - ' 155  15  24750 '
              - ' 156  1  24714 '
              - ' 157  1  24657 '
              - ' 158  15  24621 '
              - ' 159  1  24576 '
              - ' 160  1  24531 '
              - ' 161  3  24486 '
              - ' 162  3  24441 '
              - ' 163  4  24396 '
              - ' 165  14  23019 '
              - ' 166  4  22974 '
              - ' 167  4  22929 '
              - ' 168  4  22884 '
              - ' 169  1  22837 '
              - ' 170  1  22790 '
              - ' 172  1  22616 '
              - ' 173  3  22569 '
              - ' 174  1  22522 '
              - ' 175  4  22475 '
              - ' 176  4  22428 '
              - ' 177  14  22381 '
              - ' 178  4  22334 '
              - ' 179  4  22287 '
              - ' 180  4  22240 '
              - '+'
              - ' 192  1  22119 '
              - ' 193  1  22119 '
              - ' 194  15  22119 '
              - ' 195  15  22119 '
              - ' 196  15  22119 '
              - ' 197  15  22119 '
              - '+'
              - ' 227  1  21764 '
              - 'end 21764 '

  - id: sweep-odd-statements-5
    says: What each statement makes of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 DEF H(Y$)=Y$
      101 DEF B(Y$)=Y$
      102 DEF M(Y$)=Y$
      103 DEF 1(Y$)=Y$
      104 DEF K4$
      105 DEF K5$,Y$)=Y$
      106 DEF K6$(
      107 DEF K7$( TO )=Y$
      108 DEF K8$(M)=Y$
      109 DEF K9$(B)=Y$
      110 DEF K10$(G$)=Y$
      111 DEF K11$(PI)=Y$
      112 DEF K12$(Y$
      113 DEF K13$(Y$,=Y$
      114 DEF K14$(Y$)
      115 DEF K15$(Y$) A Y$
      116 DEF K16$(Y$)=
      117 DEF K17$(Y$)= TO 
      118 DEF K18$(Y$)=B
      119 DEF K19$(Y$)=M
      120 DEF K20$(Y$)=PI
      121 DEF K21$(Y$)=H
      122 POKE 30000,1
      123 POKE 30000,1 1
      124 POKE 30000,1 A
      125 POKE 30000,1,
      126 POKE 30000,1;
      127 POKE 30000,1)
      128 POKE 30000,1!x
      129 POKE 30000,1:LPRINT "+"
      130 POKE 30000,1 STOP
      131 POKE 30000,1 REM
      132 POKE 30000,1 DATA
      133 POKE
      134 POKE ,,1
      135 POKE -1,1
      136 POKE 256,1
      137 POKE "s",1
      138 POKE 20000,1
      139 POKE 30000
      140 POKE 30000:1
      141 POKE 30000,
      142 POKE 30000,;
      143 POKE 30000,-1
      144 POKE 30000,256
      145 POKE 30000,"s"
      146 POKE 30000,600
      147 POKE 30000,65536
      148 POKE 30000,1E10
      149 POKE 65000,1
      150 POKE 65000,1 1
      151 POKE 65000,1 A
      152 POKE 65000,1,
      153 POKE 65000,1;
      154 POKE 65000,1)
      155 POKE 65000,1!x
      156 POKE 65000,1:LPRINT "+"
      157 POKE 65000,1 STOP
      158 POKE 65000,1 REM
      159 POKE 65000,1 DATA
      160 POKE 65536,1
      161 POKE -255,1
      162 POKE 65000
      163 POKE 65000 TO 1
      164 POKE 65000,
      165 POKE 65000, 
      166 POKE 65000,-1
      167 POKE 65000,256
      168 POKE 65000,"s"
      169 POKE 65000,9000
      170 POKE 65000,1E33
      171 POKE 65000,600
      172 OUT
      173 OUT ;,1
      174 OUT -1,1
      175 OUT 256,1
      176 OUT "s",1
      177 OUT 600,1
      178 OUT 1E33,1
      179 OUT 1
      180 OUT 1:1
      181 OUT 1,
      182 OUT 1,,
      183 OUT 1,-1
      184 OUT 1,256
      185 OUT 1,"s"
      186 OUT 1,65536
      187 OUT 1,-255
      188 OUT 1,-256
      189 EXT 1,2,3,4
      190 EXT 1,2,3,4 1
      191 EXT 1,2,3,4 A
      192 EXT 1,2,3,4,
      193 EXT 1,2,3,4;
      194 EXT 1,2,3,4)
      195 EXT 1,2,3,4!x
      196 EXT 1,2,3,4:LPRINT "+"
      197 EXT 1,2,3,4 STOP
      198 EXT 1,2,3,4 REM
      199 EXT 1,2,3,4 DATA
      200 EXT
      201 EXT :,2,3,4
      202 EXT -1,2,3,4
      203 EXT 256,2,3,4
      204 EXT "s",2,3,4
      205 EXT 600,2,3,4
      206 EXT 1E33,2,3,4
      207 EXT -600,2,3,4
      208 EXT 1
      209 EXT 1:2,3,4
      210 EXT 1,
      211 EXT 1, A ,3,4
      212 EXT 1,-1,3,4
      213 EXT 1,256,3,4
      214 EXT 1,"s",3,4
      215 EXT 1,-32769,3,4
      216 EXT 1,-255,3,4
      217 EXT 1,70000,3,4
      218 EXT 1,2
      219 EXT 1,2:3,4
      220 EXT 1,2,
      221 EXT 1,2,:,4
      222 EXT 1,2,-1,4
      223 EXT 1,2,256,4
      224 EXT 1,2,"s",4
      225 EXT 1,2,-255,4
      226 EXT 1,2,-600,4
      227 EXT 1,2,-.5,4
      228 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 14, line: 224}
            screen: {1: ok, 2: ''}
            variables: {A: '1', A$: abcdef, Z$: '225'}
            picture: '0e97a1f7c14d509b'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 100  15  40025 '
              - ' 102  15  39990 '
              - ' 103  1  39990 '
              - ' 123  1  39780 '
              - ' 124  1  39780 '
              - ' 125  1  39780 '
              - ' 126  1  39780 '
              - ' 127  1  39780 '
              - '+'
              - ' 130  1  39780 '
              - ' 131  1  39780 '
              - ' 132  1  39780 '
              - ' 133  3  39780 '
              - ' 134  1  39780 '
              - ' 135  4  39780 '
              - ' 137  14  39780 '
              - ' 139  1  39780 '
              - ' 140  1  39780 '
              - ' 141  3  39780 '
              - ' 142  1  39780 '
              - ' 143  4  39780 '
              - ' 144  4  39780 '
              - ' 145  14  39780 '
              - ' 146  4  39780 '
              - ' 147  4  39780 '
              - ' 148  4  39780 '
              - ' 150  1  39780 '
              - ' 151  1  39780 '
              - ' 152  1  39780 '
              - ' 153  1  39780 '
              - ' 154  1  39780 '
              - '+'
              - ' 157  1  39780 '
              - ' 158  1  39780 '
              - ' 159  1  39780 '
              - ' 160  4  39780 '
              - ' 161  4  39780 '
              - ' 162  1  39780 '
              - ' 163  1  39780 '
              - ' 164  3  39780 '
              - ' 165  3  39780 '
              - ' 166  4  39780 '
              - ' 167  4  39780 '
              - ' 168  14  39780 '
              - ' 169  4  39780 '
              - ' 170  4  39780 '
              - ' 171  4  39780 '
              - ' 172  3  39780 '
              - ' 173  1  39780 '
              - ' 174  4  39780 '
              - ' 175  4  39780 '
              - ' 176  14  39780 '
              - ' 177  4  39780 '
              - ' 178  4  39780 '
              - ' 179  1  39780 '
              - ' 180  1  39780 '
              - ' 181  3  39780 '
              - ' 182  1  39780 '
              - ' 183  4  39780 '
              - ' 184  4  39780 '
              - ' 185  14  39780 '
              - ' 186  4  39780 '
              - ' 187  4  39780 '
              - ' 188  4  39780 '
              - ' 190  1  39780 '
              - ' 191  1  39780 '
              - ' 192  1  39780 '
              - ' 193  1  39780 '
              - ' 194  1  39780 '
              - '+'
              - ' 197  1  39780 '
              - ' 198  1  39780 '
              - ' 199  1  39780 '
              - ' 200  3  39780 '
              - ' 201  3  39780 '
              - ' 202  4  39780 '
              - ' 203  4  39780 '
              - ' 204  14  39780 '
              - ' 205  4  39780 '
              - ' 206  4  39780 '
              - ' 207  4  39780 '
              - ' 209  1  39780 '
              - ' 210  3  39780 '
              - ' 214  14  39780 '
              - ' 215  4  39780 '
              - ' 217  4  39780 '
              - ' 219  1  39780 '
              - ' 220  3  39780 '
              - ' 221  3  39780 '
              - ' 224  14  39780 '
              - 'end 39780 '

  - id: sweep-odd-statements-6
    says: What each statement makes of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 EXT 1,2,3
      101 EXT 1,2,3 TO 4
      102 EXT 1,2,3,
      103 EXT 1,2,3, 
      104 EXT 1,2,3,-1
      105 EXT 1,2,3,256
      106 EXT 1,2,3,"s"
      107 EXT 1,2,3,-257
      108 EXT 1,2,3,1E10
      109 EXT 1,2,3,A+1
      110 EXCEPTION 0
      111 EXCEPTION 0 1
      112 EXCEPTION 0 A
      113 EXCEPTION 0,
      114 EXCEPTION 0;
      115 EXCEPTION 0)
      116 EXCEPTION 0!x
      117 EXCEPTION 0:LPRINT "+"
      118 EXCEPTION 0 STOP
      119 EXCEPTION 0 REM
      120 EXCEPTION 0 DATA
      121 EXCEPTION
      122 EXCEPTION !
      123 EXCEPTION -1
      124 EXCEPTION 256
      125 EXCEPTION "s"
      126 EXCEPTION 1E33
      127 EXCEPTION 65536
      128 EXCEPTION -257
      129 EXCEPTION 7,5 1
      130 EXCEPTION 7,5 A
      131 EXCEPTION 7,5,
      132 EXCEPTION 7,5;
      133 EXCEPTION 7,5)
      134 EXCEPTION 7,5 STOP
      135 EXCEPTION 7,5 REM
      136 EXCEPTION 7,5 DATA
      137 EXCEPTION !,5
      138 EXCEPTION -1,5
      139 EXCEPTION 256,5
      140 EXCEPTION "s",5
      141 EXCEPTION -.5,5
      142 EXCEPTION -257,5
      143 EXCEPTION 0,5
      144 EXCEPTION 7
      145 EXCEPTION 7 5
      146 EXCEPTION 7,
      147 EXCEPTION 7,-1
      148 EXCEPTION 7,256
      149 EXCEPTION 7,"s"
      150 EXCEPTION 7,-256
      151 EXCEPTION 7,.5
      152 EXCEPTION 7,-257
      153 RANDOMIZE
      154 RANDOMIZE 1
      155 RANDOMIZE A
      156 RANDOMIZE,
      157 RANDOMIZE;
      158 RANDOMIZE)
      159 RANDOMIZE!x
      160 RANDOMIZE:LPRINT "+"
      161 RANDOMIZE STOP
      162 RANDOMIZE REM
      163 RANDOMIZE DATA
      164 TRACE #4:OFF
      165 TRACE #4:OFF 1
      166 TRACE #4:OFF A
      167 TRACE #4:OFF,
      168 TRACE #4:OFF;
      169 TRACE #4:OFF)
      170 TRACE #4:OFF!x
      171 TRACE #4:OFF:LPRINT "+"
      172 TRACE #4:OFF STOP
      173 TRACE #4:OFF REM
      174 TRACE #4:OFF DATA
      175 TRACE
      176 TRACE :4:OFF
      177 TRACE #
      178 TRACE # A :OFF
      179 TRACE #-1:OFF
      180 TRACE #256:OFF
      181 TRACE #"s":OFF
      182 TRACE #600:OFF
      183 TRACE #A+1:OFF
      184 TRACE #0:OFF
      185 TRACE #4
      186 TRACE #4;OFF
      187 TRACE #4:
      188 TRACE #4: TO 
      189 FKEY 1,"a"
      190 FKEY 1,"a" A
      191 FKEY 1,"a",
      192 FKEY 1,"a";
      193 FKEY 1,"a")
      194 FKEY 1,"a"!x
      195 FKEY 1,"a":LPRINT "+"
      196 FKEY 1,"a" STOP
      197 FKEY 1,"a" REM
      198 FKEY 1,"a" DATA
      199 FKEY
      200 FKEY ;,"a"
      201 FKEY -1,"a"
      202 FKEY 256,"a"
      203 FKEY "s","a"
      204 FKEY .5,"a"
      205 FKEY 9000,"a"
      206 FKEY -32769,"a"
      207 FKEY 1
      208 FKEY 1;"a"
      209 FKEY 1,
      210 FKEY 1,!
      211 FKEY 1,1
      212 FKEY 1,""
      213 CLS
      214 CLS 1
      215 CLS A
      216 CLS,
      217 CLS;
      218 CLS)
      219 CLS!x
      220 CLS:LPRINT "+"
      221 CLS STOP
      222 CLS REM
      223 CLS DATA
      224 LPRINT 1;TAB(3),"a";
      225 LPRINT 1;TAB(3),"a"; 1
      226 LPRINT 1;TAB(3),"a"; A
      227 LPRINT 1;TAB(3),"a";,
      228 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 1, line: 223}
            screen: {1: ok, 2: ''}
            variables: {A: '1', A$: abcdef, Z$: '224'}
            picture: '0e97a1f7c14d509b'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 101  1  40437 '
              - ' 102  3  40411 '
              - ' 103  3  40411 '
              - ' 106  14  40411 '
              - ' 108  4  40411 '
              - ' 111  1  40411 '
              - ' 112  1  40411 '
              - ' 113  3  40411 '
              - ' 114  1  40411 '
              - ' 115  1  40411 '
              - '+'
              - ' 118  1  40411 '
              - ' 119  1  40411 '
              - ' 120  1  40411 '
              - ' 121  3  40411 '
              - ' 122  3  40411 '
              - ' 123  4  40411 '
              - ' 124  4  40411 '
              - ' 125  14  40411 '
              - ' 126  4  40411 '
              - ' 127  4  40411 '
              - ' 128  4  40411 '
              - ' 129  1  40411 '
              - ' 130  1  40411 '
              - ' 131  1  40411 '
              - ' 132  1  40411 '
              - ' 133  1  40411 '
              - ' 134  1  40411 '
              - ' 135  1  40411 '
              - ' 136  1  40411 '
              - ' 137  3  40411 '
              - ' 138  4  40411 '
              - ' 139  4  40411 '
              - ' 140  14  40411 '
              - ' 142  4  40411 '
              - ' 144  7  40411 '
              - ' 145  1  40411 '
              - ' 146  3  40411 '
              - ' 147  2  40411 '
              - ' 148  2  40411 '
              - ' 149  14  40411 '
              - ' 150  2  40411 '
              - ' 151  2  40411 '
              - ' 152  2  40411 '
              - ' 154  1  40411 '
              - ' 155  1  40411 '
              - ' 156  1  40411 '
              - ' 157  1  40411 '
              - ' 158  1  40411 '
              - '+'
              - ' 161  1  40411 '
              - ' 162  1  40411 '
              - ' 163  1  40411 '
              - ' 165  1  40411 '
              - ' 166  1  40411 '
              - ' 167  1  40411 '
              - ' 168  1  40411 '
              - ' 169  1  40411 '
              - '+'
              - ' 172  1  40411 '
              - ' 173  1  40411 '
              - ' 174  1  40411 '
              - ' 175  1  40411 '
              - ' 176  1  40411 '
              - ' 177  3  40411 '
              - ' 179  4  40411 '
              - ' 180  4  40411 '
              - ' 181  14  40411 '
              - ' 182  4  40411 '
              - ' 185  1  40411 '
              - ' 186  1  40411 '
              - ' 187  1  40411 '
              - ' 188  1  40411 '
              - ' 190  1  40411 '
              - ' 191  1  40411 '
              - ' 192  1  40411 '
              - ' 193  1  40411 '
              - '+'
              - ' 196  1  40411 '
              - ' 197  1  40411 '
              - ' 198  1  40411 '
              - ' 199  3  40411 '
              - ' 200  1  40411 '
              - ' 201  4  40411 '
              - ' 202  4  40411 '
              - ' 203  14  40411 '
              - ' 205  4  40411 '
              - ' 206  4  40411 '
              - ' 207  1  40411 '
              - ' 208  1  40411 '
              - ' 209  3  40411 '
              - ' 210  3  40411 '
              - ' 211  14  40411 '
              - ' 214  1  40411 '
              - ' 215  1  40411 '
              - ' 216  1  40411 '
              - ' 217  1  40411 '
              - ' 218  1  40411 '
              - '+'
              - ' 221  1  40411 '
              - ' 222  1  40411 '
              - ' 223  1  40411 '
              - " 1 \x09a 1 \x09a 1 "
              - " 1 \x09a 1 "
              - " 1 \x09a\x09end 40411 "

  - id: sweep-odd-statements-7
    says: What each statement makes of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 LPRINT 1;TAB(3),"a";;
      101 LPRINT 1;TAB(3),"a";)
      102 LPRINT 1;TAB(3),"a";!x
      103 LPRINT 1;TAB(3),"a";:LPRINT "+"
      104 LPRINT 1;TAB(3),"a"; STOP
      105 LPRINT 1;TAB(3),"a"; REM
      106 LPRINT 1;TAB(3),"a"; DATA
      107 LPRINT
      108 LPRINT :;TAB(3),"a";
      109 LPRINT -1;TAB(3),"a";
      110 LPRINT 256;TAB(3),"a";
      111 LPRINT "s";TAB(3),"a";
      112 LPRINT -257;TAB(3),"a";
      113 LPRINT 255;TAB(3),"a";
      114 LPRINT 65536;TAB(3),"a";
      115 LPRINT 1
      116 LPRINT 1:TAB(3),"a";
      117 LPRINT 1;
      118 LPRINT 1;,(3),"a";
      119 LPRINT 1;TAB
      120 LPRINT 1;TAB!3),"a";
      121 LPRINT 1;TAB(
      122 LPRINT 1;TAB( A ),"a";
      123 LPRINT 1;TAB(-1),"a";
      124 LPRINT 1;TAB(256),"a";
      125 LPRINT 1;TAB("s"),"a";
      126 LPRINT 1;TAB(.5),"a";
      127 LPRINT 1;TAB(1E9),"a";
      128 LPRINT 1;TAB(A+1),"a";
      129 LPRINT 1;TAB(3
      130 LPRINT 1;TAB(3 TO ,"a";
      131 LPRINT 1;TAB(3)
      132 LPRINT 1;TAB(3)!"a";
      133 LPRINT 1;TAB(3),
      134 LPRINT 1;TAB(3), TO ;
      135 LPRINT 1;TAB(3),1;
      136 LPRINT 1;TAB(3),"";
      137 LPRINT 1;TAB(3),"a"
      138 LPRINT 1;TAB(3),"a"!
      139 PRINT #4,USING "#.#":1
      140 PRINT #4,USING "#.#":1 1
      141 PRINT #4,USING "#.#":1 A
      142 PRINT #4,USING "#.#":1,
      143 PRINT #4,USING "#.#":1;
      144 PRINT #4,USING "#.#":1)
      145 PRINT #4,USING "#.#":1!x
      146 PRINT #4,USING "#.#":1:LPRINT "+"
      147 PRINT #4,USING "#.#":1 STOP
      148 PRINT #4,USING "#.#":1 REM
      149 PRINT #4,USING "#.#":1 DATA
      150 PRINT
      151 PRINT !4,USING "#.#":1
      152 PRINT #
      153 PRINT # ,USING "#.#":1
      154 PRINT #-1,USING "#.#":1
      155 PRINT #256,USING "#.#":1
      156 PRINT #"s",USING "#.#":1
      157 PRINT #1E10,USING "#.#":1
      158 PRINT #-600,USING "#.#":1
      159 PRINT #0,USING "#.#":1
      160 PRINT #4
      161 PRINT #4 A USING "#.#":1
      162 PRINT #4,
      163 PRINT #4, A  "#.#":1
      164 PRINT #4,USING
      165 PRINT #4,USING  TO :1
      166 PRINT #4,USING 1:1
      167 PRINT #4,USING "":1
      168 PRINT #4,USING "#.#"
      169 PRINT #4,USING "#.#" TO 1
      170 PRINT #4,USING "#.#":
      171 PRINT #4,USING "#.#": TO 
      172 PRINT #4,USING "#.#":-1
      173 PRINT #4,USING "#.#":256
      174 PRINT #4,USING "#.#":"s"
      175 PRINT #4,USING "#.#":1E33
      176 PRINT #4,USING "#.#":-256
      177 PRINT #4,USING "#.#":255
      178 PRINT AT 2,3:"a";
      179 PRINT AT 2,3:"a"; 1
      180 PRINT AT 2,3:"a"; A
      181 PRINT AT 2,3:"a";,
      182 PRINT AT 2,3:"a";;
      183 PRINT AT 2,3:"a";)
      184 PRINT AT 2,3:"a";!x
      185 PRINT AT 2,3:"a";:LPRINT "+"
      186 PRINT AT 2,3:"a"; STOP
      187 PRINT AT 2,3:"a"; REM
      188 PRINT AT 2,3:"a"; DATA
      189 PRINT ; 2,3:"a";
      190 PRINT AT
      191 PRINT AT ,,3:"a";
      192 PRINT AT -1,3:"a";
      193 PRINT AT 256,3:"a";
      194 PRINT AT "s",3:"a";
      195 PRINT AT .5,3:"a";
      196 PRINT AT A+1,3:"a";
      197 PRINT AT 1E33,3:"a";
      198 PRINT AT 2
      199 PRINT AT 2 A 3:"a";
      200 PRINT AT 2,
      201 PRINT AT 2, A :"a";
      202 PRINT AT 2,-1:"a";
      203 PRINT AT 2,256:"a";
      204 PRINT AT 2,"s":"a";
      205 PRINT AT 2,-256:"a";
      206 PRINT AT 2,-.5:"a";
      207 PRINT AT 2,255:"a";
      208 PRINT AT 2,3
      209 PRINT AT 2,3 TO "a";
      210 PRINT AT 2,3:
      211 PRINT AT 2,3: TO ;
      212 PRINT AT 2,3:1;
      213 PRINT AT 2,3:"";
      214 PRINT AT 2,3:"a"
      215 SOUND PITCH 9,VOLUME 2,DURATION 1;
      216 SOUND PITCH 9,VOLUME 2,DURATION 1; 1
      217 SOUND PITCH 9,VOLUME 2,DURATION 1; A
      218 SOUND PITCH 9,VOLUME 2,DURATION 1;,
      219 SOUND PITCH 9,VOLUME 2,DURATION 1;;
      220 SOUND PITCH 9,VOLUME 2,DURATION 1;)
      221 SOUND PITCH 9,VOLUME 2,DURATION 1;!x
      222 SOUND PITCH 9,VOLUME 2,DURATION 1;:LPRINT "+"
      223 SOUND PITCH 9,VOLUME 2,DURATION 1; STOP
      224 SOUND PITCH 9,VOLUME 2,DURATION 1; REM
      225 SOUND PITCH 9,VOLUME 2,DURATION 1; DATA
      226 SOUND
      227 SOUND : 9,VOLUME 2,DURATION 1;
      228 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 1, line: 227}
            output: ['', '', 'aa 1 ', 'a 1 ', "a\x09aaaaaaa 2 \x09 3 ", aaaa, '', ' 1 a']
            screen: {2: aaa1     3, 3: ok, 4: ''}
            variables: {A: '1', A$: abcdef, Z$: '228'}
            picture: '34aac9fc4a7e5e09'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - " 1 \x09a 1 \x09a 101  1  39584 "
              - " 1 \x09a 1 \x09a+"
              - " 1 \x09a 104  1  39558 "
              - " 1 \x09a 105  1  39558 "
              - " 1 \x09a 106  1  39558 "
              - ''
              - ''
              - ' 108  1  39558 '
              - "-1 \x09a 256 \x09as\x09a-257 \x09a 255 \x09a 65536 \x09a 1 "
              - ' 1 '
              - ' 116  1  39558 '
              - " 1  1 \x09 3 \x09a 1  119  1  39558 "
              - ' 1  120  1  39558 '
              - ' 1  121  3  39558 '
              - " 1 \x09a 1  123  4  39558 "
              - ' 1  124  4  39558 '
              - ' 1  125  14  39558 '
              - " 1 \x09a 1  127  4  39558 "
              - " 1 \x09a 1  129  1  39558 "
              - ' 1  130  1  39558 '
              - ' 1 '
              - ' 1 '
              - " 1 \x09 1 \x09 134  1  39558 "
              - " 1 \x09 1  1 \x09 1 \x09a"
              - " 1 \x09a"
              - '1.0'
              - ' 140  1  39558 '
              - ' 141  1  39558 '
              - "1.0\x091.01.0 144  1  39558 "
              - '1.0'
              - '1.0'
              - '+'
              - '1.0 147  1  39558 '
              - '1.0 148  1  39558 '
              - '1.0 149  1  39558 '
              - ' 152  3  39558 '
              - ' 153  1  39558 '
              - ' 154  4  39558 '
              - ' 155  4  39558 '
              - ' 156  14  39558 '
              - ' 157  4  39558 '
              - ' 158  4  39558 '
              - ''
              - ' 161  1  39558 '
              - ''
              - ' 163  1  39558 '
              - ' 164  3  39558 '
              - ' 165  1  39558 '
              - ' 166  14  39558 '
              - ' 167  4  39558 '
              - ''
              - ' 169  1  39558 '
              - ''
              - ' 171  1  39558 '
              - ' 172  4  39558 '
              - ' 173  4  39558 '
              - s
              - ' 175  4  39558 '
              - ' 176  4  39558 '
              - ' 177  4  39558 '
              - ' 183  1  39558 '
              - '+'
              - ' 186  1  39558 '
              - ' 187  1  39558 '
              - ' 188  1  39558 '
              - ' 189  1  39558 '
              - ' 190  3  39558 '
              - ' 191  1  39558 '
              - ' 192  4  39558 '
              - ' 193  4  39558 '
              - ' 194  14  39558 '
              - ' 197  4  39558 '
              - ' 198  1  39558 '
              - ' 199  1  39558 '
              - ' 200  3  39558 '
              - ' 202  4  39558 '
              - ' 203  4  39558 '
              - ' 204  14  39558 '
              - ' 205  4  39558 '
              - ' 207  246  39558 '
              - ' 209  1  39558 '
              - ' 211  1  39558 '
              - ' 216  1  39558 '
              - ' 217  1  39558 '
              - ' 220  1  39558 '
              - '+'
              - ' 223  1  39558 '
              - ' 224  1  39558 '
              - ' 225  1  39558 '
              - ' 227  1  39558 '
              - 'end 39558 '
            tones:
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 3349, volume: 7, duration: 50}
              - {pitch: 3349, volume: 7, duration: 50}

  - id: sweep-odd-statements-8
    says: What each statement makes of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 SOUND PITCH
      101 SOUND PITCH :,VOLUME 2,DURATION 1;
      102 SOUND PITCH -1,VOLUME 2,DURATION 1;
      103 SOUND PITCH 256,VOLUME 2,DURATION 1;
      104 SOUND PITCH "s",VOLUME 2,DURATION 1;
      105 SOUND PITCH -32769,VOLUME 2,DURATION 1;
      106 SOUND PITCH -255,VOLUME 2,DURATION 1;
      107 SOUND PITCH 9000,VOLUME 2,DURATION 1;
      108 SOUND PITCH 9
      109 SOUND PITCH 9:VOLUME 2,DURATION 1;
      110 SOUND PITCH 9,
      111 SOUND PITCH 9,  2,DURATION 1;
      112 SOUND PITCH 9,VOLUME
      113 SOUND PITCH 9,VOLUME  TO ,DURATION 1;
      114 SOUND PITCH 9,VOLUME -1,DURATION 1;
      115 SOUND PITCH 9,VOLUME 256,DURATION 1;
      116 SOUND PITCH 9,VOLUME "s",DURATION 1;
      117 SOUND PITCH 9,VOLUME 32768,DURATION 1;
      118 SOUND PITCH 9,VOLUME -256,DURATION 1;
      119 SOUND PITCH 9,VOLUME -257,DURATION 1;
      120 SOUND PITCH 9,VOLUME 2
      121 SOUND PITCH 9,VOLUME 2,
      122 SOUND PITCH 9,VOLUME 2,, 1;
      123 SOUND PITCH 9,VOLUME 2,DURATION
      124 SOUND PITCH 9,VOLUME 2,DURATION ,;
      125 SOUND PITCH 9,VOLUME 2,DURATION -1;
      126 SOUND PITCH 9,VOLUME 2,DURATION 256;
      127 SOUND PITCH 9,VOLUME 2,DURATION "s";
      128 SOUND PITCH 9,VOLUME 2,DURATION 65536;
      129 SOUND PITCH 9,VOLUME 2,DURATION -257;
      130 SOUND PITCH 9,VOLUME 2,DURATION 20000;
      131 SOUND PITCH 9,VOLUME 2,DURATION 1
      132 SOUND PITCH 9,VOLUME 2,DURATION 1 TO 
      133 OPEN #5:OUTPUT "F":CLOSE #5:OUTPUT
      134 OPEN #5:OUTPUT "F":CLOSE #5:OUTPUT 1
      135 OPEN #5:OUTPUT "F":CLOSE #5:OUTPUT A
      136 OPEN #5:OUTPUT "F":CLOSE #5:OUTPUT,
      137 OPEN #5:OUTPUT "F":CLOSE #5:OUTPUT;
      138 OPEN #5:OUTPUT "F":CLOSE #5:OUTPUT)
      139 OPEN #5:OUTPUT "F":CLOSE #5:OUTPUT!x
      140 OPEN #5:OUTPUT "F":CLOSE #5:OUTPUT:LPRINT "+"
      141 OPEN #5:OUTPUT "F":CLOSE #5:OUTPUT STOP
      142 OPEN #5:OUTPUT "F":CLOSE #5:OUTPUT REM
      143 OPEN #5:OUTPUT "F":CLOSE #5:OUTPUT DATA
      144 OPEN #
      145 OPEN # TO :OUTPUT "F":CLOSE #5:OUTPUT
      146 OPEN #-1:OUTPUT "F":CLOSE #5:OUTPUT
      147 OPEN #256:OUTPUT "F":CLOSE #5:OUTPUT
      148 OPEN #"s":OUTPUT "F":CLOSE #5:OUTPUT
      149 OPEN #-256:OUTPUT "F":CLOSE #5:OUTPUT
      150 OPEN #70000:OUTPUT "F":CLOSE #5:OUTPUT
      151 OPEN #1E33:OUTPUT "F":CLOSE #5:OUTPUT
      152 OPEN #5 TO OUTPUT "F":CLOSE #5:OUTPUT
      153 OPEN #5:, "F":CLOSE #5:OUTPUT
      154 OPEN #5:OUTPUT
      155 OPEN #5:OUTPUT  A :CLOSE #5:OUTPUT
      156 OPEN #5:OUTPUT 1:CLOSE #5:OUTPUT
      157 OPEN #5:OUTPUT "":CLOSE #5:OUTPUT
      158 OPEN #5:OUTPUT "F"
      159 OPEN #5:OUTPUT "F" TO CLOSE #5:OUTPUT
      160 OPEN #5:OUTPUT "F":
      161 OPEN #5:OUTPUT "F": TO  #5:OUTPUT
      162 OPEN #5:OUTPUT "F":CLOSE
      163 OPEN #5:OUTPUT "F":CLOSE ,5:OUTPUT
      164 OPEN #5:OUTPUT "F":CLOSE #
      165 OPEN #5:OUTPUT "F":CLOSE #::OUTPUT
      166 OPEN #5:OUTPUT "F":CLOSE #-1:OUTPUT
      167 OPEN #5:OUTPUT "F":CLOSE #256:OUTPUT
      168 OPEN #5:OUTPUT "F":CLOSE #"s":OUTPUT
      169 OPEN #5:OUTPUT "F":CLOSE #.5:OUTPUT
      170 OPEN #5:OUTPUT "F":CLOSE #70000:OUTPUT
      171 OPEN #5:OUTPUT "F":CLOSE #-32769:OUTPUT
      172 OPEN #5:OUTPUT "F":CLOSE #5
      173 OPEN #5:OUTPUT "F":CLOSE #5:
      174 OPEN #5:OUTPUT "F":CLOSE #5: TO 
      175 CLOSE INPUT
      176 CLOSE INPUT 1
      177 CLOSE INPUT A
      178 CLOSE INPUT,
      179 CLOSE INPUT;
      180 CLOSE INPUT)
      181 CLOSE INPUT!x
      182 CLOSE INPUT:LPRINT "+"
      183 CLOSE INPUT STOP
      184 CLOSE INPUT REM
      185 CLOSE INPUT DATA
      186 CLOSE
      187 CLOSE ;
      188 GET #3:A$
      189 GET #3:A$ 1
      190 GET #3:A$ A
      191 GET #3:A$,
      192 GET #3:A$;
      193 GET #3:A$)
      194 GET #3:A$!x
      195 GET #3:A$:LPRINT "+"
      196 GET #3:A$ STOP
      197 GET #3:A$ REM
      198 GET #3:A$ DATA
      199 GET #
      200 GET # :A$
      201 GET #-1:A$
      202 GET #256:A$
      203 GET #"s":A$
      204 GET #65536:A$
      205 GET #0:A$
      206 GET #-32769:A$
      207 GET #3
      208 GET #3!A$
      209 GET #3:
      210 GET #3::
      211 GET #3:PI
      212 GET #3:G$
      213 GET #3:B$
      214 GET #3:1
      215 INPUT #4,PROMPT "a":A
      216 INPUT #4,PROMPT "a":A 1
      217 INPUT #4,PROMPT "a":A A
      218 INPUT #4,PROMPT "a":A,
      219 INPUT #4,PROMPT "a":A;
      220 INPUT #4,PROMPT "a":A)
      221 INPUT #4,PROMPT "a":A!x
      222 INPUT #4,PROMPT "a":A:LPRINT "+"
      223 INPUT #4,PROMPT "a":A STOP
      224 INPUT #4,PROMPT "a":A REM
      225 INPUT #4,PROMPT "a":A DATA
      226 INPUT #
      227 INPUT #!,PROMPT "a":A
      228 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 3, line: 227}
            screen: {1: ok, 2: ''}
            variables: {A: '1', A$: abcdef, B$: '', Z$: '228'}
            picture: '0e97a1f7c14d509b'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 100  3  39627 '
              - ' 101  3  39601 '
              - ' 102  4  39601 '
              - ' 104  14  39601 '
              - ' 105  4  39601 '
              - ' 106  4  39601 '
              - ' 109  1  39601 '
              - ' 111  1  39601 '
              - ' 112  3  39601 '
              - ' 113  1  39601 '
              - ' 114  4  39601 '
              - ' 115  4  39601 '
              - ' 116  14  39601 '
              - ' 117  4  39601 '
              - ' 118  4  39601 '
              - ' 119  4  39601 '
              - ' 122  1  39601 '
              - ' 123  3  39601 '
              - ' 124  1  39601 '
              - ' 125  4  39601 '
              - ' 126  4  39601 '
              - ' 127  14  39601 '
              - ' 128  4  39601 '
              - ' 129  4  39601 '
              - ' 130  4  39601 '
              - ' 132  1  39601 '
              - ' 134  1  39601 '
              - ' 135  1  39601 '
              - ' 136  1  39601 '
              - ' 137  1  39601 '
              - ' 138  1  39601 '
              - '+'
              - ' 141  1  39601 '
              - ' 142  1  39601 '
              - ' 143  1  39601 '
              - ' 144  3  39601 '
              - ' 145  1  39601 '
              - ' 146  4  39601 '
              - ' 147  4  39601 '
              - ' 148  14  39601 '
              - ' 149  4  39601 '
              - ' 150  4  39601 '
              - ' 151  4  39601 '
              - ' 152  1  39601 '
              - ' 153  1  39601 '
              - ' 155  235  39601 '
              - ' 156  235  39601 '
              - ' 157  235  39601 '
              - ' 158  235  39601 '
              - ' 159  235  39601 '
              - ' 160  235  39601 '
              - ' 161  235  39601 '
              - ' 162  235  39601 '
              - ' 163  235  39601 '
              - ' 164  235  39601 '
              - ' 165  235  39601 '
              - ' 166  235  39601 '
              - ' 167  235  39601 '
              - ' 168  235  39601 '
              - ' 169  235  39601 '
              - ' 170  235  39601 '
              - ' 171  235  39601 '
              - ' 172  235  39601 '
              - ' 173  235  39601 '
              - ' 174  235  39601 '
              - ' 176  1  39601 '
              - ' 177  1  39601 '
              - ' 178  1  39601 '
              - ' 179  1  39601 '
              - ' 180  1  39601 '
              - '+'
              - ' 183  1  39601 '
              - ' 184  1  39601 '
              - ' 185  1  39601 '
              - ' 187  1  39601 '
              - ' 188  254  39601 '
              - ' 189  254  39601 '
              - ' 190  254  39601 '
              - ' 191  254  39601 '
              - ' 192  254  39601 '
              - ' 193  254  39601 '
              - ' 194  254  39601 '
              - ' 195  254  39601 '
              - ' 196  254  39601 '
              - ' 197  254  39601 '
              - ' 198  254  39601 '
              - ' 199  3  39601 '
              - ' 200  3  39601 '
              - ' 201  4  39601 '
              - ' 202  4  39601 '
              - ' 203  14  39601 '
              - ' 204  4  39601 '
              - ' 205  254  39601 '
              - ' 206  4  39601 '
              - ' 207  254  39601 '
              - ' 208  254  39601 '
              - ' 209  254  39601 '
              - ' 210  254  39601 '
              - ' 211  254  39601 '
              - ' 212  254  39601 '
              - ' 213  254  39575 '
              - ' 214  254  39575 '
              - ' 215  254  39575 '
              - ' 216  254  39575 '
              - ' 217  254  39575 '
              - ' 218  254  39575 '
              - ' 219  254  39575 '
              - ' 220  254  39575 '
              - ' 221  254  39575 '
              - ' 222  254  39575 '
              - ' 223  254  39575 '
              - ' 224  254  39575 '
              - ' 225  254  39575 '
              - ' 226  3  39575 '
              - ' 227  3  39575 '
              - 'end 39575 '
            tones:
              - {pitch: 256, volume: 2, duration: 1}
              - {pitch: 9000, volume: 2, duration: 1}
              - {pitch: 9, volume: 7, duration: 50}
              - {pitch: 9, volume: 7, duration: 50}
              - {pitch: 9, volume: 7, duration: 50}
              - {pitch: 9, volume: 7, duration: 50}
              - {pitch: 9, volume: 2, duration: 50}
              - {pitch: 9, volume: 2, duration: 50}
              - {pitch: 9, volume: 2, duration: 50}
              - {pitch: 9, volume: 2, duration: 1}
              - {pitch: 9, volume: 2, duration: 1}
            saved:
              - {name: F, text: ''}
              - {name: F, text: ''}
              - {name: F, text: ''}
              - {name: F, text: ''}
              - {name: F, text: ''}
              - {name: F, text: ''}
              - {name: F, text: ''}
              - {name: F, text: ''}
              - {name: F, text: ''}
              - {name: F, text: ''}
              - {name: F, text: ''}

  - id: sweep-odd-statements-9
    says: What each statement makes of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 INPUT #-1,PROMPT "a":A
      101 INPUT #256,PROMPT "a":A
      102 INPUT #"s",PROMPT "a":A
      103 INPUT #32768,PROMPT "a":A
      104 INPUT #.5,PROMPT "a":A
      105 INPUT #-255,PROMPT "a":A
      106 INPUT #4
      107 INPUT #4 PROMPT "a":A
      108 INPUT #4,
      109 INPUT #4, A  "a":A
      110 INPUT #4,PROMPT
      111 INPUT #4,PROMPT  TO :A
      112 INPUT #4,PROMPT 1:A
      113 INPUT #4,PROMPT "":A
      114 INPUT #4,PROMPT "a"
      115 INPUT #4,PROMPT "a" A
      116 INPUT #4,PROMPT "a":
      117 INPUT #4,PROMPT "a": 
      118 INPUT #4,PROMPT "a":H
      119 INPUT #4,PROMPT "a":1
      120 INPUT #4,PROMPT "a":B$
      121 INPUT #4,PROMPT "a":B
      122 SAVE #6:"F"
      123 SAVE #6:"F" A
      124 SAVE #6:"F",
      125 SAVE #6:"F";
      126 SAVE #6:"F")
      127 SAVE #6:"F"!x
      128 SAVE #6:"F":LPRINT "+"
      129 SAVE #6:"F" STOP
      130 SAVE #6:"F" REM
      131 SAVE #6:"F" DATA
      132 SAVE
      133 SAVE ;6:"F"
      134 SAVE #
      135 SAVE # A :"F"
      136 SAVE #-1:"F"
      137 SAVE #256:"F"
      138 SAVE #"s":"F"
      139 SAVE #-257:"F"
      140 SAVE #1E9:"F"
      141 SAVE #20000:"F"
      142 SAVE #6
      143 SAVE #6:
      144 SAVE #6: TO 
      145 SAVE #6:1
      146 SAVE #6:""
      147 LOAD #6:"F"
      148 LOAD #6:"F" A
      149 LOAD #6:"F",
      150 LOAD #6:"F";
      151 LOAD #6:"F")
      152 LOAD #6:"F"!x
      153 LOAD #6:"F":LPRINT "+"
      154 LOAD #6:"F" STOP
      155 LOAD #6:"F" REM
      156 LOAD #6:"F" DATA
      157 LOAD #
      158 LOAD #!:"F"
      159 LOAD #-1:"F"
      160 LOAD #256:"F"
      161 LOAD #"s":"F"
      162 LOAD #A+1:"F"
      163 LOAD #1E33:"F"
      164 LOAD #-32769:"F"
      165 LOAD #6
      166 LOAD #6 "F"
      167 LOAD #6:
      168 LOAD #6:;
      169 LOAD #6:1
      170 LOAD #6:""
      171 VERIFY #3:"F"
      172 VERIFY #3:"F" 1
      173 VERIFY #3:"F" A
      174 VERIFY #3:"F",
      175 VERIFY #3:"F";
      176 VERIFY #3:"F")
      177 VERIFY #3:"F"!x
      178 VERIFY #3:"F":LPRINT "+"
      179 VERIFY #3:"F" STOP
      180 VERIFY #3:"F" REM
      181 VERIFY #3:"F" DATA
      182 VERIFY #
      183 VERIFY # A :"F"
      184 VERIFY #-1:"F"
      185 VERIFY #256:"F"
      186 VERIFY #"s":"F"
      187 VERIFY #-600:"F"
      188 VERIFY #1E9:"F"
      189 VERIFY #-255:"F"
      190 VERIFY #3
      191 VERIFY #3;"F"
      192 VERIFY #3:
      193 VERIFY #3: 
      194 VERIFY #3:1
      195 VERIFY #3:""
      196 OPEN #6:INPUT "F"
      197 OPEN #6:INPUT "F" A
      198 OPEN #6:INPUT "F",
      199 OPEN #6:INPUT "F";
      200 OPEN #6:INPUT "F")
      201 OPEN #6:INPUT "F"!x
      202 OPEN #6:INPUT "F":LPRINT "+"
      203 OPEN #6:INPUT "F" STOP
      204 OPEN #6:INPUT "F" REM
      205 OPEN #6:INPUT "F" DATA
      206 OPEN ,6:INPUT "F"
      207 OPEN # :INPUT "F"
      208 OPEN #-1:INPUT "F"
      209 OPEN #256:INPUT "F"
      210 OPEN #"s":INPUT "F"
      211 OPEN #20000:INPUT "F"
      212 OPEN #-255:INPUT "F"
      213 OPEN #9000:INPUT "F"
      214 OPEN #6
      215 OPEN #6 INPUT "F"
      216 OPEN #6:
      217 OPEN #6:; "F"
      218 OPEN #6:INPUT
      219 OPEN #6:INPUT  A 
      220 OPEN #6:INPUT 1
      221 OPEN #6:INPUT ""
      222 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 254, line: 221}
            screen: {1: ok, 2: ''}
            variables: {A: '1', A$: abcdef, B: '0', B$: '', Z$: '222'}
            picture: '0e97a1f7c14d509b'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 100  4  40113 '
              - ' 101  4  40087 '
              - ' 102  14  40087 '
              - ' 103  4  40087 '
              - ' 104  254  40087 '
              - ' 105  4  40087 '
              - ' 106  254  40087 '
              - ' 107  1  40087 '
              - ' 108  1  40087 '
              - ' 109  1  40087 '
              - ' 110  3  40087 '
              - ' 111  1  40087 '
              - ' 112  14  40087 '
              - ' 113  254  40087 '
              - ' 114  254  40087 '
              - ' 115  1  40087 '
              - ' 116  254  40087 '
              - ' 117  254  40087 '
              - ' 118  254  40087 '
              - ' 119  254  40087 '
              - ' 120  254  40061 '
              - ' 121  254  40050 '
              - ' 122  254  40050 '
              - ' 123  254  40050 '
              - ' 124  254  40050 '
              - ' 125  254  40050 '
              - ' 126  254  40050 '
              - ' 127  254  40050 '
              - ' 128  254  40050 '
              - ' 129  254  40050 '
              - ' 130  254  40050 '
              - ' 131  254  40050 '
              - ' 133  1  40050 '
              - ' 134  3  40050 '
              - ' 135  255  40050 '
              - ' 136  4  40050 '
              - ' 137  4  40050 '
              - ' 138  14  40050 '
              - ' 139  4  40050 '
              - ' 140  4  40050 '
              - ' 141  4  40050 '
              - ' 142  254  40050 '
              - ' 143  254  40050 '
              - ' 144  254  40050 '
              - ' 145  254  40050 '
              - ' 146  254  40050 '
              - ' 147  254  40050 '
              - ' 148  254  40050 '
              - ' 149  254  40050 '
              - ' 150  254  40050 '
              - ' 151  254  40050 '
              - ' 152  254  40050 '
              - ' 153  254  40050 '
              - ' 154  254  40050 '
              - ' 155  254  40050 '
              - ' 156  254  40050 '
              - ' 157  3  40050 '
              - ' 158  3  40050 '
              - ' 159  4  40050 '
              - ' 160  4  40050 '
              - ' 161  14  40050 '
              - ' 162  255  40050 '
              - ' 163  4  40050 '
              - ' 164  4  40050 '
              - ' 165  254  40050 '
              - ' 166  14  40050 '
              - ' 167  254  40050 '
              - ' 168  254  40050 '
              - ' 169  254  40050 '
              - ' 170  254  40050 '
              - ' 171  255  40050 '
              - ' 172  255  40050 '
              - ' 173  255  40050 '
              - ' 174  255  40050 '
              - ' 175  255  40050 '
              - ' 176  255  40050 '
              - ' 177  255  40050 '
              - ' 178  255  40050 '
              - ' 179  255  40050 '
              - ' 180  255  40050 '
              - ' 181  255  40050 '
              - ' 182  3  40050 '
              - ' 183  255  40050 '
              - ' 184  4  40050 '
              - ' 185  4  40050 '
              - ' 186  14  40050 '
              - ' 187  4  40050 '
              - ' 188  4  40050 '
              - ' 189  4  40050 '
              - ' 190  255  40050 '
              - ' 191  1  40050 '
              - ' 192  255  40050 '
              - ' 193  255  40050 '
              - ' 194  255  40050 '
              - ' 195  255  40050 '
              - ' 196  254  40050 '
              - ' 197  254  40050 '
              - ' 198  254  40050 '
              - ' 199  254  40050 '
              - ' 200  254  40050 '
              - ' 201  254  40050 '
              - ' 202  254  40050 '
              - ' 203  254  40050 '
              - ' 204  254  40050 '
              - ' 205  254  40050 '
              - ' 206  1  40050 '
              - ' 207  3  40050 '
              - ' 208  4  40050 '
              - ' 209  4  40050 '
              - ' 210  14  40050 '
              - ' 211  4  40050 '
              - ' 212  4  40050 '
              - ' 213  4  40050 '
              - ' 214  254  40050 '
              - ' 215  1  40050 '
              - ' 216  254  40050 '
              - ' 217  1  40050 '
              - ' 218  254  40050 '
              - ' 219  254  40050 '
              - ' 220  254  40050 '
              - ' 221  254  40050 '
              - 'end 40050 '
            saved:
              - {name: '', bytes: '00 01 65 07 00 00 00 00 00 00 00 00 00 00 00 00 07 01 00 ef 20 34 ff 09 02 00 f8 20 31 33 32 ff 5b 03 00 d0 20 45 52 52 4c 49 4e a0 45 52 52 4e 55 4d a0 46 52 45 45 fd 5a 24 9a 53 54 52 24 96 45 52 52 4c 49 4e 98 31 95 fd de 20 36 36 35 31 a4 c0 96 5a 24 95 fd de 20 36 36 35 32 a4 c0 96 5a 24 96 32 95 95 fd de 20 36 36 35 33 a4 c0 96 5a 24 96 33 95 95 fd ef 20 32 ff 55 04 00 f5 20 4d 96 32 a4 32 95 a4 4d 24 96 31 95 a8 34 fd f7 20 46 96 58 95 9a 58 98 31 fd f7 20 47 24 96 58 24 95 9a 58 24 97 22 67 22 fd f7 20 48 9a 32 fd 41 9a 31 fd 41 24 9a 22 61 62 63 64 65 66 22 fd f9 fd e3 20 cc 20 ef 20 33 fd ef 20 31 30 30 ff 1a 05 00 d9 fd fb 20 31 2c 22 61 22 2c 62 20 2c 32 2c 63 2c 33 2c 34 2c 64 ff 11 64 00 ec 20 a7 a2 31 a4 ba 20 22 61 22 fd 41 ff 12 65 00 ec 20 a7 32 35 36 a4 ba 20 22 61 22 fd 41 ff 12 66 00 ec 20 a7 22 73 22 a4 ba 20 22 61 22 fd 41 ff 14 67 00 ec 20 a7 33 32 37 36 38 a4 ba 20 22 61 22 fd 41 ff 11 68 00 ec 20 a7 2e 35 a4 ba 20 22 61 22 fd 41 ff 13 69 00 ec 20 a7 a2 32 35 35 a4 ba 20 22 61 22 fd 41 ff 08 6a 00 ec 20 a7 34 ff 10 6b 00 ec 20 a7 34 20 ba 20 22 61 22 fd 41 ff 09 6c 00 ec 20 a7 34 a4 ff 12 6d 00 ec 20 a7 34 a4 20 41 20 20 22 61 22 fd 41 ff 0a 6e 00 ec 20 a7 34 a4 ba ff 10 6f 00 ec 20 a7 34 a4 ba 20 20 b4 20 fd 41 ff 0e 70 00 ec 20 a7 34 a4 ba 20 31 fd 41 ff 0f 71 00 ec 20 a7 34 a4 ba 20 22 22 fd 41 ff 0e 72 00 ec 20 a7 34 a4 ba 20 22 61 22 ff 10 73 00 ec 20 a7 34 a4 ba 20 22 61 22 20 41 ff 0f 74 00 ec 20 a7 34 a4 ba 20 22 61 22 fd ff 10 75 00 ec 20 a7 34 a4 ba 20 22 61 22 fd 20 ff 10 76 00 ec 20 a7 34 a4 ba 20 22 61 22 fd 48 ff 10 77 00 ec 20 a7 34 a4 ba 20 22 61 22 fd 31 ff 11 78 00 ec 20 a7 34 a4 ba 20 22 61 22 fd 42 24 ff 10 79 00 ec 20 a7 34 a4 ba 20 22 61 22 fd 42 ff 0c 7a 00 d7 20 a7 36 fd 22 46 22 ff 0e 7b 00 d7 20 a7 36 fd 22 46 22 20 41 ff 0d 7c 00 d7 20 a7 36 fd 22 46 22 a4 ff 0d 7d 00 d7 20 a7 36 fd 22 46 22 a0 ff 0d 7e 00 d7 20 a7 36 fd 22 46 22 95 ff 0e 7f 00 d7 20 a7 36 fd 22 46 22 fe 78 ff 12 80 00 d7 20 a7 36 fd 22 46 22 fd d0 20 22 2b 22 ff 0e 81 00 d7 20 a7 36 fd 22 46 22 20 d4 ff 0e 82 00 d7 20 a7 36 fd 22 46 22 20 fc ff 0e 83 00 d7 20 a7 36 fd 22 46 22 20 fb ff 05 84 00 d7 ff 0c 85 00 d7 20 a0 36 fd 22 46 22 ff 07 86 00 d7 20 a7 ff 0e 87 00 d7 20 a7 20 41 20 fd 22 46 22 ff 0d 88 00 d7 20 a7 a2 31 fd 22 46 22 ff 0e 89 00 d7 20 a7 32 35 36 fd 22 46 22 ff 0e 8a 00 d7 20 a7 22 73 22 fd 22 46 22 ff 0f 8b 00 d7 20 a7 a2 32 35 37 fd 22 46 22 ff 0e 8c 00 d7 20 a7 31 45 39 fd 22 46 22 ff 10 8d 00 d7 20 a7 32 30 30 30 30 fd 22 46 22 ff 08 8e 00 d7 20 a7 36 ff 09 8f 00 d7 20 a7 36 fd ff 0c 90 00 d7 20 a7 36 fd 20 b4 20 ff 0a 91 00 d7 20 a7 36 fd 31 ff 0b 92 00 d7 20 a7 36 fd 22 22 ff 0c 93 00 e8 20 a7 36 fd 22 46 22 ff 0e 94 00 e8 20 a7 36 fd 22 46 22 20 41 ff 0d 95 00 e8 20 a7 36 fd 22 46 22 a4 ff 0d 96 00 e8 20 a7 36 fd 22 46 22 a0 ff 0d 97 00 e8 20 a7 36 fd 22 46 22 95 ff 0e 98 00 e8 20 a7 36 fd 22 46 22 fe 78 ff 12 99 00 e8 20 a7 36 fd 22 46 22 fd d0 20 22 2b 22 ff 0e 9a 00 e8 20 a7 36 fd 22 46 22 20 d4 ff 0e 9b 00 e8 20 a7 36 fd 22 46 22 20 fc ff 0e 9c 00 e8 20 a7 36 fd 22 46 22 20 fb ff 07 9d 00 e8 20 a7 ff 0c 9e 00 e8 20 a7 fe 3a 22 46 22 ff 0d 9f 00 e8 20 a7 a2 31 fd 22 46 22 ff 0e a0 00 e8 20 a7 32 35 36 fd 22 46 22 ff 0e a1 00 e8 20 a7 22 73 22 fd 22 46 22 ff 0e a2 00 e8 20 a7 41 98 31 fd 22 46 22 ff 0f a3 00 e8 20 a7 31 45 33 33 fd 22 46 22 ff 11 a4 00 e8 20 a7 a2 33 32 37 36 39 fd 22 46 22 ff 08 a5 00 e8 20 a7 36 ff 0c a6 00 e8 20 a7 36 20 22 46 22 ff 09 a7 00 e8 20 a7 36 fd ff 0a a8 00 e8 20 a7 36 fd a0 ff 0a a9 00 e8 20 a7 36 fd 31 ff 0b aa 00 e8 20 a7 36 fd 22 22 ff 0c ab 00 d2 20 a7 33 fd 22 46 22 ff 0e ac 00 d2 20 a7 33 fd 22 46 22 20 31 ff 0e ad 00 d2 20 a7 33 fd 22 46 22 20 41 ff 0d ae 00 d2 20 a7 33 fd 22 46 22 a4 ff 0d af 00 d2 20 a7 33 fd 22 46 22 a0 ff 0d b0 00 d2 20 a7 33 fd 22 46 22 95 ff 0e b1 00 d2 20 a7 33 fd 22 46 22 fe 78 ff 12 b2 00 d2 20 a7 33 fd 22 46 22 fd d0 20 22 2b 22 ff 0e b3 00 d2 20 a7 33 fd 22 46 22 20 d4 ff 0e b4 00 d2 20 a7 33 fd 22 46 22 20 fc ff 0e b5 00 d2 20 a7 33 fd 22 46 22 20 fb ff 07 b6 00 d2 20 a7 ff 0e b7 00 d2 20 a7 20 41 20 fd 22 46 22 ff 0d b8 00 d2 20 a7 a2 31 fd 22 46 22 ff 0e b9 00 d2 20 a7 32 35 36 fd 22 46 22 ff 0e ba 00 d2 20 a7 22 73 22 fd 22 46 22 ff 0f bb 00 d2 20 a7 a2 36 30 30 fd 22 46 22 ff 0e bc 00 d2 20 a7 31 45 39 fd 22 46 22 ff 0f bd 00 d2 20 a7 a2 32 35 35 fd 22 46 22 ff 08 be 00 d2 20 a7 33 ff 0c bf 00 d2 20 a7 33 a0 22 46 22 ff 09 c0 00 d2 20 a7 33 fd ff 0a c1 00 d2 20 a7 33 fd 20 ff 0a c2 00 d2 20 a7 33 fd 31 ff 0b c3 00 d2 20 a7 33 fd 22 22 ff 0e c4 00 e2 20 a7 36 fd ec 20 22 46 22 ff 10 c5 00 e2 20 a7 36 fd ec 20 22 46 22 20 41 ff 0f c6 00 e2 20 a7 36 fd ec 20 22 46 22 a4 ff 0f c7 00 e2 20 a7 36 fd ec 20 22 46 22 a0 ff 0f c8 00 e2 20 a7 36 fd ec 20 22 46 22 95 ff 10 c9 00 e2 20 a7 36 fd ec 20 22 46 22 fe 78 ff 14 ca 00 e2 20 a7 36 fd ec 20 22 46 22 fd d0 20 22 2b 22 ff 10 cb 00 e2 20 a7 36 fd ec 20 22 46 22 20 d4 ff 10 cc 00 e2 20 a7 36 fd ec 20 22 46 22 20 fc ff 10 cd 00 e2 20 a7 36 fd ec 20 22 46 22 20 fb ff 0e ce 00 e2 20 a4 36 fd ec 20 22 46 22 ff 0e cf 00 e2 20 a7 20 fd ec 20 22 46 22 ff 0f d0 00 e2 20 a7 a2 31 fd ec 20 22 46 22 ff 10 d1 00 e2 20 a7 32 35 36 fd ec 20 22 46 22 ff 10 d2 00 e2 20 a7 22 73 22 fd ec 20 22 46 22 ff 12 d3 00 e2 20 a7 32 30 30 30 30 fd ec 20 22 46 22 ff 11 d4 00 e2 20 a7 a2 32 35 35 fd ec 20 22 46 22 ff 11 d5 00 e2 20 a7 39 30 30 30 fd ec 20 22 46 22 ff 08 d6 00 e2 20 a7 36 ff 0e d7 00 e2 20 a7 36 20 ec 20 22 46 22 ff 09 d8 00 e2 20 a7 36 fd ff 0e d9 00 e2 20 a7 36 fd a0 20 22 46 22 ff 0a da 00 e2 20 a7 36 fd ec ff 0e db 00 e2 20 a7 36 fd ec 20 20 41 20 ff 0c dc 00 e2 20 a7 36 fd ec 20 31 ff 0d dd 00 e2 20 a7 36 fd ec 20 22 22 ff 10 de 00 d0 20 22 65 6e 64 22 a0 46 52 45 45 ff 00'}
              - {name: '', bytes: '00 01 65 07 00 00 00 00 00 00 00 00 00 00 00 00 07 01 00 ef 20 34 ff 09 02 00 f8 20 31 33 32 ff 5b 03 00 d0 20 45 52 52 4c 49 4e a0 45 52 52 4e 55 4d a0 46 52 45 45 fd 5a 24 9a 53 54 52 24 96 45 52 52 4c 49 4e 98 31 95 fd de 20 36 36 35 31 a4 c0 96 5a 24 95 fd de 20 36 36 35 32 a4 c0 96 5a 24 96 32 95 95 fd de 20 36 36 35 33 a4 c0 96 5a 24 96 33 95 95 fd ef 20 32 ff 55 04 00 f5 20 4d 96 32 a4 32 95 a4 4d 24 96 31 95 a8 34 fd f7 20 46 96 58 95 9a 58 98 31 fd f7 20 47 24 96 58 24 95 9a 58 24 97 22 67 22 fd f7 20 48 9a 32 fd 41 9a 31 fd 41 24 9a 22 61 62 63 64 65 66 22 fd f9 fd e3 20 cc 20 ef 20 33 fd ef 20 31 30 30 ff 1a 05 00 d9 fd fb 20 31 2c 22 61 22 2c 62 20 2c 32 2c 63 2c 33 2c 34 2c 64 ff 11 64 00 ec 20 a7 a2 31 a4 ba 20 22 61 22 fd 41 ff 12 65 00 ec 20 a7 32 35 36 a4 ba 20 22 61 22 fd 41 ff 12 66 00 ec 20 a7 22 73 22 a4 ba 20 22 61 22 fd 41 ff 14 67 00 ec 20 a7 33 32 37 36 38 a4 ba 20 22 61 22 fd 41 ff 11 68 00 ec 20 a7 2e 35 a4 ba 20 22 61 22 fd 41 ff 13 69 00 ec 20 a7 a2 32 35 35 a4 ba 20 22 61 22 fd 41 ff 08 6a 00 ec 20 a7 34 ff 10 6b 00 ec 20 a7 34 20 ba 20 22 61 22 fd 41 ff 09 6c 00 ec 20 a7 34 a4 ff 12 6d 00 ec 20 a7 34 a4 20 41 20 20 22 61 22 fd 41 ff 0a 6e 00 ec 20 a7 34 a4 ba ff 10 6f 00 ec 20 a7 34 a4 ba 20 20 b4 20 fd 41 ff 0e 70 00 ec 20 a7 34 a4 ba 20 31 fd 41 ff 0f 71 00 ec 20 a7 34 a4 ba 20 22 22 fd 41 ff 0e 72 00 ec 20 a7 34 a4 ba 20 22 61 22 ff 10 73 00 ec 20 a7 34 a4 ba 20 22 61 22 20 41 ff 0f 74 00 ec 20 a7 34 a4 ba 20 22 61 22 fd ff 10 75 00 ec 20 a7 34 a4 ba 20 22 61 22 fd 20 ff 10 76 00 ec 20 a7 34 a4 ba 20 22 61 22 fd 48 ff 10 77 00 ec 20 a7 34 a4 ba 20 22 61 22 fd 31 ff 11 78 00 ec 20 a7 34 a4 ba 20 22 61 22 fd 42 24 ff 10 79 00 ec 20 a7 34 a4 ba 20 22 61 22 fd 42 ff 0c 7a 00 d7 20 a7 36 fd 22 46 22 ff 0e 7b 00 d7 20 a7 36 fd 22 46 22 20 41 ff 0d 7c 00 d7 20 a7 36 fd 22 46 22 a4 ff 0d 7d 00 d7 20 a7 36 fd 22 46 22 a0 ff 0d 7e 00 d7 20 a7 36 fd 22 46 22 95 ff 0e 7f 00 d7 20 a7 36 fd 22 46 22 fe 78 ff 12 80 00 d7 20 a7 36 fd 22 46 22 fd d0 20 22 2b 22 ff 0e 81 00 d7 20 a7 36 fd 22 46 22 20 d4 ff 0e 82 00 d7 20 a7 36 fd 22 46 22 20 fc ff 0e 83 00 d7 20 a7 36 fd 22 46 22 20 fb ff 05 84 00 d7 ff 0c 85 00 d7 20 a0 36 fd 22 46 22 ff 07 86 00 d7 20 a7 ff 0e 87 00 d7 20 a7 20 41 20 fd 22 46 22 ff 0d 88 00 d7 20 a7 a2 31 fd 22 46 22 ff 0e 89 00 d7 20 a7 32 35 36 fd 22 46 22 ff 0e 8a 00 d7 20 a7 22 73 22 fd 22 46 22 ff 0f 8b 00 d7 20 a7 a2 32 35 37 fd 22 46 22 ff 0e 8c 00 d7 20 a7 31 45 39 fd 22 46 22 ff 10 8d 00 d7 20 a7 32 30 30 30 30 fd 22 46 22 ff 08 8e 00 d7 20 a7 36 ff 09 8f 00 d7 20 a7 36 fd ff 0c 90 00 d7 20 a7 36 fd 20 b4 20 ff 0a 91 00 d7 20 a7 36 fd 31 ff 0b 92 00 d7 20 a7 36 fd 22 22 ff 0c 93 00 e8 20 a7 36 fd 22 46 22 ff 0e 94 00 e8 20 a7 36 fd 22 46 22 20 41 ff 0d 95 00 e8 20 a7 36 fd 22 46 22 a4 ff 0d 96 00 e8 20 a7 36 fd 22 46 22 a0 ff 0d 97 00 e8 20 a7 36 fd 22 46 22 95 ff 0e 98 00 e8 20 a7 36 fd 22 46 22 fe 78 ff 12 99 00 e8 20 a7 36 fd 22 46 22 fd d0 20 22 2b 22 ff 0e 9a 00 e8 20 a7 36 fd 22 46 22 20 d4 ff 0e 9b 00 e8 20 a7 36 fd 22 46 22 20 fc ff 0e 9c 00 e8 20 a7 36 fd 22 46 22 20 fb ff 07 9d 00 e8 20 a7 ff 0c 9e 00 e8 20 a7 fe 3a 22 46 22 ff 0d 9f 00 e8 20 a7 a2 31 fd 22 46 22 ff 0e a0 00 e8 20 a7 32 35 36 fd 22 46 22 ff 0e a1 00 e8 20 a7 22 73 22 fd 22 46 22 ff 0e a2 00 e8 20 a7 41 98 31 fd 22 46 22 ff 0f a3 00 e8 20 a7 31 45 33 33 fd 22 46 22 ff 11 a4 00 e8 20 a7 a2 33 32 37 36 39 fd 22 46 22 ff 08 a5 00 e8 20 a7 36 ff 0c a6 00 e8 20 a7 36 20 22 46 22 ff 09 a7 00 e8 20 a7 36 fd ff 0a a8 00 e8 20 a7 36 fd a0 ff 0a a9 00 e8 20 a7 36 fd 31 ff 0b aa 00 e8 20 a7 36 fd 22 22 ff 0c ab 00 d2 20 a7 33 fd 22 46 22 ff 0e ac 00 d2 20 a7 33 fd 22 46 22 20 31 ff 0e ad 00 d2 20 a7 33 fd 22 46 22 20 41 ff 0d ae 00 d2 20 a7 33 fd 22 46 22 a4 ff 0d af 00 d2 20 a7 33 fd 22 46 22 a0 ff 0d b0 00 d2 20 a7 33 fd 22 46 22 95 ff 0e b1 00 d2 20 a7 33 fd 22 46 22 fe 78 ff 12 b2 00 d2 20 a7 33 fd 22 46 22 fd d0 20 22 2b 22 ff 0e b3 00 d2 20 a7 33 fd 22 46 22 20 d4 ff 0e b4 00 d2 20 a7 33 fd 22 46 22 20 fc ff 0e b5 00 d2 20 a7 33 fd 22 46 22 20 fb ff 07 b6 00 d2 20 a7 ff 0e b7 00 d2 20 a7 20 41 20 fd 22 46 22 ff 0d b8 00 d2 20 a7 a2 31 fd 22 46 22 ff 0e b9 00 d2 20 a7 32 35 36 fd 22 46 22 ff 0e ba 00 d2 20 a7 22 73 22 fd 22 46 22 ff 0f bb 00 d2 20 a7 a2 36 30 30 fd 22 46 22 ff 0e bc 00 d2 20 a7 31 45 39 fd 22 46 22 ff 0f bd 00 d2 20 a7 a2 32 35 35 fd 22 46 22 ff 08 be 00 d2 20 a7 33 ff 0c bf 00 d2 20 a7 33 a0 22 46 22 ff 09 c0 00 d2 20 a7 33 fd ff 0a c1 00 d2 20 a7 33 fd 20 ff 0a c2 00 d2 20 a7 33 fd 31 ff 0b c3 00 d2 20 a7 33 fd 22 22 ff 0e c4 00 e2 20 a7 36 fd ec 20 22 46 22 ff 10 c5 00 e2 20 a7 36 fd ec 20 22 46 22 20 41 ff 0f c6 00 e2 20 a7 36 fd ec 20 22 46 22 a4 ff 0f c7 00 e2 20 a7 36 fd ec 20 22 46 22 a0 ff 0f c8 00 e2 20 a7 36 fd ec 20 22 46 22 95 ff 10 c9 00 e2 20 a7 36 fd ec 20 22 46 22 fe 78 ff 14 ca 00 e2 20 a7 36 fd ec 20 22 46 22 fd d0 20 22 2b 22 ff 10 cb 00 e2 20 a7 36 fd ec 20 22 46 22 20 d4 ff 10 cc 00 e2 20 a7 36 fd ec 20 22 46 22 20 fc ff 10 cd 00 e2 20 a7 36 fd ec 20 22 46 22 20 fb ff 0e ce 00 e2 20 a4 36 fd ec 20 22 46 22 ff 0e cf 00 e2 20 a7 20 fd ec 20 22 46 22 ff 0f d0 00 e2 20 a7 a2 31 fd ec 20 22 46 22 ff 10 d1 00 e2 20 a7 32 35 36 fd ec 20 22 46 22 ff 10 d2 00 e2 20 a7 22 73 22 fd ec 20 22 46 22 ff 12 d3 00 e2 20 a7 32 30 30 30 30 fd ec 20 22 46 22 ff 11 d4 00 e2 20 a7 a2 32 35 35 fd ec 20 22 46 22 ff 11 d5 00 e2 20 a7 39 30 30 30 fd ec 20 22 46 22 ff 08 d6 00 e2 20 a7 36 ff 0e d7 00 e2 20 a7 36 20 ec 20 22 46 22 ff 09 d8 00 e2 20 a7 36 fd ff 0e d9 00 e2 20 a7 36 fd a0 20 22 46 22 ff 0a da 00 e2 20 a7 36 fd ec ff 0e db 00 e2 20 a7 36 fd ec 20 20 41 20 ff 0c dc 00 e2 20 a7 36 fd ec 20 31 ff 0d dd 00 e2 20 a7 36 fd ec 20 22 22 ff 10 de 00 d0 20 22 65 6e 64 22 a0 46 52 45 45 ff 00'}
