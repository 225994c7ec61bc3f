machine: tvc
title: 'Sweeps: odd expressions'
section: Sweeps
intro: |
  Each line from 100 up is a case. The handler in line 3 prints the line, the error and the free memory, and writes
  the next number into the CONTINUE of line 2.
alike: {2.1: 2.2}
scenarios:
  - id: sweep-odd-functions-1
    says: What functions and operators make of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 LPRINT CHR$(65)
      101 LPRINT CHR$(65))
      102 LPRINT CHR$(65)!x
      103 LPRINT CHR$(65) TO
      104 LPRINT CHR$
      105 LPRINT CHR$,65)
      106 LPRINT CHR$(
      107 LPRINT CHR$(,)
      108 LPRINT CHR$(-1)
      109 LPRINT CHR$(256)
      110 LPRINT CHR$("s")
      111 LPRINT CHR$(1E10)
      112 LPRINT CHR$(-255)
      113 LPRINT CHR$(255)
      114 LPRINT CHR$(0)
      115 LPRINT CHR$(70000)
      116 LPRINT CHR$(-.5)
      117 LPRINT CHR$(-256)
      118 LPRINT CHR$(65
      119 LPRINT CHR$(65!
      120 LPRINT STRING$(2,66)
      121 LPRINT STRING$(2,66))
      122 LPRINT STRING$(2,66)!x
      123 LPRINT STRING$(2,66) TO
      124 LPRINT STRING$
      125 LPRINT STRING$ 2,66)
      126 LPRINT STRING$(
      127 LPRINT STRING$(,,66)
      128 LPRINT STRING$(-1,66)
      129 LPRINT STRING$(256,66)
      130 LPRINT STRING$("s",66)
      131 LPRINT STRING$(32768,66)
      132 LPRINT STRING$(-257,66)
      133 LPRINT STRING$(20000,66)
      134 LPRINT STRING$(1E9,66)
      135 LPRINT STRING$(65536,66)
      136 LPRINT STRING$(70000,66)
      137 LPRINT STRING$(255,66)
      138 LPRINT STRING$(2
      139 LPRINT STRING$(2 66)
      140 LPRINT STRING$(2,
      141 LPRINT STRING$(2, )
      142 LPRINT STRING$(2,-1)
      143 LPRINT STRING$(2,256)
      144 LPRINT STRING$(2,"s")
      145 LPRINT STRING$(2,32768)
      146 LPRINT STRING$(2,.5)
      147 LPRINT STRING$(2,600)
      148 LPRINT STRING$(2,70000)
      149 LPRINT STRING$(2,-257)
      150 LPRINT STRING$(2,-256)
      151 LPRINT STRING$(2,1E33)
      152 LPRINT STRING$(2,66
      153 LPRINT STRING$(2,66!
      154 LPRINT STRING$(2,"a")
      155 LPRINT STRING$(2,"a"))
      156 LPRINT STRING$(2,"a")!x
      157 LPRINT STRING$(2,"a") TO
      158 LPRINT STRING$ 2,"a")
      159 LPRINT STRING$( ,"a")
      160 LPRINT STRING$(-1,"a")
      161 LPRINT STRING$(256,"a")
      162 LPRINT STRING$("s","a")
      163 LPRINT STRING$(-.5,"a")
      164 LPRINT STRING$(32768,"a")
      165 LPRINT STRING$(1E10,"a")
      166 LPRINT STRING$(20000,"a")
      167 LPRINT STRING$(-600,"a")
      168 LPRINT STRING$(-32769,"a")
      169 LPRINT STRING$(-256,"a")
      170 LPRINT STRING$(2:"a")
      171 LPRINT STRING$(2,!)
      172 LPRINT STRING$(2,1)
      173 LPRINT STRING$(2,"")
      174 LPRINT STRING$(2,"a"
      175 LPRINT STRING$(2,"a" TO 
      176 LPRINT HEX$(26)
      177 LPRINT HEX$(26))
      178 LPRINT HEX$(26)!x
      179 LPRINT HEX$(26) TO
      180 LPRINT HEX$
      181 LPRINT HEX$!26)
      182 LPRINT HEX$(
      183 LPRINT HEX$( TO )
      184 LPRINT HEX$(-1)
      185 LPRINT HEX$(256)
      186 LPRINT HEX$("s")
      187 LPRINT HEX$(0)
      188 LPRINT HEX$(1E9)
      189 LPRINT HEX$(32768)
      190 LPRINT HEX$(255)
      191 LPRINT HEX$(A+1)
      192 LPRINT HEX$(-256)
      193 LPRINT HEX$(9000)
      194 LPRINT HEX$(26
      195 LPRINT HEX$(26,
      196 LPRINT DEC("1A")
      197 LPRINT DEC("1A"))
      198 LPRINT DEC("1A")!x
      199 LPRINT DEC("1A") TO
      200 LPRINT DEC
      201 LPRINT DEC,"1A")
      202 LPRINT DEC(
      203 LPRINT DEC(:)
      204 LPRINT DEC(1)
      205 LPRINT DEC("")
      206 LPRINT DEC("1A"
      207 LPRINT DEC("1A" 
      208 LPRINT RND(9)
      209 LPRINT RND(9))
      210 LPRINT RND(9)!x
      211 LPRINT RND(9) TO
      212 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 1, line: 211}
            screen: {1: ok, 2: ''}
            variables: {A: '1', A$: abcdef, Z$: '212'}
            picture: '0e97a1f7c14d509b'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - A
              - 'A 101  1  39832 '
              - A
              - 'A 103  1  39806 '
              - ' 104  1  39806 '
              - ' 105  1  39806 '
              - ' 106  3  39806 '
              - ' 107  1  39806 '
              - ' 108  4  39806 '
              - ' 109  4  39806 '
              - ' 110  14  39806 '
              - ' 111  4  39806 '
              - ' 112  4  39806 '
              - "\uE0FF"
              - "\x00"
              - ' 115  4  39806 '
              - "\x00"
              - ' 117  4  39806 '
              - ' 118  1  39806 '
              - ' 119  1  39806 '
              - BB
              - 'BB 121  1  39806 '
              - BB
              - 'BB 123  1  39806 '
              - ' 124  1  39806 '
              - ' 125  1  39806 '
              - ' 126  3  39806 '
              - ' 127  1  39806 '
              - ' 128  4  39806 '
              - ' 129  4  39806 '
              - ' 130  14  39806 '
              - ' 131  4  39806 '
              - ' 132  4  39806 '
              - ' 133  4  39806 '
              - ' 134  4  39806 '
              - ' 135  4  39806 '
              - ' 136  4  39806 '
              - ' 137  13  39806 '
              - ' 138  1  39806 '
              - ' 139  1  39806 '
              - ' 140  3  39806 '
              - ' 141  1  39806 '
              - ' 142  4  39806 '
              - ' 143  4  39806 '
              - ss
              - ' 145  4  39806 '
              - "\x00\x00"
              - ' 147  4  39806 '
              - ' 148  4  39806 '
              - ' 149  4  39806 '
              - ' 150  4  39806 '
              - ' 151  4  39806 '
              - ' 152  1  39806 '
              - ' 153  1  39806 '
              - aa
              - 'aa 155  1  39806 '
              - aa
              - 'aa 157  1  39806 '
              - ' 158  1  39806 '
              - ' 159  1  39806 '
              - ' 160  4  39806 '
              - ' 161  4  39806 '
              - ' 162  14  39806 '
              - ''
              - ' 164  4  39806 '
              - ' 165  4  39806 '
              - ' 166  4  39806 '
              - ' 167  4  39806 '
              - ' 168  4  39806 '
              - ' 169  4  39806 '
              - ' 170  1  39806 '
              - ' 171  3  39806 '
              - "\x01\x01"
              - ''
              - ' 174  1  39806 '
              - ' 175  1  39806 '
              - '001A'
              - '001A 177  1  39806 '
              - '001A'
              - '001A 179  1  39806 '
              - ' 180  1  39806 '
              - ' 181  1  39806 '
              - ' 182  3  39806 '
              - ' 183  1  39806 '
              - ' 184  4  39806 '
              - '0100'
              - ' 186  14  39806 '
              - '0000'
              - ' 188  4  39806 '
              - '8000'
              - '00FF'
              - '0002'
              - ' 192  4  39806 '
              - '2328'
              - ' 194  1  39806 '
              - ' 195  1  39806 '
              - ' 26 '
              - ' 26  197  1  39806 '
              - ' 26 '
              - ' 26  199  1  39806 '
              - ' 200  1  39806 '
              - ' 201  1  39806 '
              - ' 202  3  39806 '
              - ' 203  3  39806 '
              - ' 204  14  39806 '
              - ' 205  4  39806 '
              - ' 206  1  39806 '
              - ' 207  1  39806 '
              - ' 5 '
              - ' 4  209  1  39806 '
              - ' 5 '
              - ' 2  211  1  39806 '
              - 'end 39806 '

  - id: sweep-odd-functions-2
    says: What functions and operators make of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 LPRINT RND
      101 LPRINT RND;9)
      102 LPRINT RND(
      103 LPRINT RND( TO )
      104 LPRINT RND(-1)
      105 LPRINT RND(256)
      106 LPRINT RND("s")
      107 LPRINT RND(1E9)
      108 LPRINT RND(65536)
      109 LPRINT RND(9000)
      110 LPRINT RND(1E33)
      111 LPRINT RND(0)
      112 LPRINT RND(-.5)
      113 LPRINT RND(-600)
      114 LPRINT RND(9
      115 LPRINT RND(9,
      116 LPRINT PEEK(6639)
      117 LPRINT PEEK(6639))
      118 LPRINT PEEK(6639)!x
      119 LPRINT PEEK(6639) TO
      120 LPRINT PEEK
      121 LPRINT PEEK:6639)
      122 LPRINT PEEK(
      123 LPRINT PEEK(;)
      124 LPRINT PEEK(-1)
      125 LPRINT PEEK(256)
      126 LPRINT PEEK("s")
      127 LPRINT PEEK(70000)
      128 LPRINT PEEK(600)
      129 LPRINT PEEK(0)
      130 LPRINT PEEK(32768)
      131 LPRINT PEEK(65536)
      132 LPRINT PEEK(1E9)
      133 LPRINT PEEK(20000)
      134 LPRINT PEEK(6639
      135 LPRINT PEEK(6639 
      136 LPRINT IO(1)
      137 LPRINT IO(1))
      138 LPRINT IO(1)!x
      139 LPRINT IO(1) TO
      140 LPRINT IO
      141 LPRINT IO TO 1)
      142 LPRINT IO(
      143 LPRINT IO(:)
      144 LPRINT IO(-1)
      145 LPRINT IO(256)
      146 LPRINT IO("s")
      147 LPRINT IO(600)
      148 LPRINT IO(32768)
      149 LPRINT IO(A+1)
      150 LPRINT IO(9000)
      151 LPRINT IO(1E33)
      152 LPRINT IO(-256)
      153 LPRINT IO(-257)
      154 LPRINT IO(1
      155 LPRINT IO(1 A 
      156 LPRINT ORD("a")
      157 LPRINT ORD("a"))
      158 LPRINT ORD("a")!x
      159 LPRINT ORD("a") TO
      160 LPRINT ORD
      161 LPRINT ORD;"a")
      162 LPRINT ORD(
      163 LPRINT ORD( )
      164 LPRINT ORD(1)
      165 LPRINT ORD("")
      166 LPRINT ORD("a"
      167 LPRINT ORD("a"!
      168 LPRINT LEN("a")
      169 LPRINT LEN("a"))
      170 LPRINT LEN("a")!x
      171 LPRINT LEN("a") TO
      172 LPRINT LEN
      173 LPRINT LEN:"a")
      174 LPRINT LEN(
      175 LPRINT LEN(!)
      176 LPRINT LEN(1)
      177 LPRINT LEN("")
      178 LPRINT LEN("a"
      179 LPRINT LEN("a" TO 
      180 LPRINT VAL("1")
      181 LPRINT VAL("1"))
      182 LPRINT VAL("1")!x
      183 LPRINT VAL("1") TO
      184 LPRINT VAL
      185 LPRINT VAL TO "1")
      186 LPRINT VAL(
      187 LPRINT VAL(:)
      188 LPRINT VAL(1)
      189 LPRINT VAL("")
      190 LPRINT VAL("1"
      191 LPRINT VAL("1":
      192 LPRINT STR$(1)
      193 LPRINT STR$(1))
      194 LPRINT STR$(1)!x
      195 LPRINT STR$(1) TO
      196 LPRINT STR$
      197 LPRINT STR$,1)
      198 LPRINT STR$(
      199 LPRINT STR$( )
      200 LPRINT STR$(-1)
      201 LPRINT STR$(256)
      202 LPRINT STR$("s")
      203 LPRINT STR$(-257)
      204 LPRINT STR$(70000)
      205 LPRINT STR$(255)
      206 LPRINT STR$(600)
      207 LPRINT STR$(0)
      208 LPRINT STR$(32768)
      209 LPRINT STR$(-255)
      210 LPRINT STR$(1
      211 LPRINT STR$(1:
      212 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 1, line: 211}
            screen: {1: ok, 2: ''}
            variables: {A: '1', A$: abcdef, Z$: '212'}
            picture: '0e97a1f7c14d509b'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' .8434448242 '
              - ' .7786254883  9  101  1  40272 '
              - ' 102  3  40246 '
              - ' 103  1  40246 '
              - ' 104  4  40246 '
              - ' 163 '
              - ' 106  14  40246 '
              - ' 107  4  40246 '
              - ' 108  4  40246 '
              - ' 2691 '
              - ' 110  4  40246 '
              - ' 111  4  40246 '
              - ' 112  4  40246 '
              - ' 113  4  40246 '
              - ' 114  1  40246 '
              - ' 115  1  40246 '
              - ' 7 '
              - ' 7  117  1  40246 '
              - ' 7 '
              - ' 7  119  1  40246 '
              - ' 120  1  40246 '
              - ' 121  1  40246 '
              - ' 122  3  40246 '
              - ' 123  1  40246 '
              - ' 124  4  40246 '
              - ' 32 '
              - ' 126  14  40246 '
              - ' 127  4  40246 '
              - ' 32 '
              - ' 0 '
              - ' 0 '
              - ' 131  4  40246 '
              - ' 132  4  40246 '
              - ' 0 '
              - ' 134  1  40246 '
              - ' 135  1  40246 '
              - ' 0 '
              - ' 0  137  1  40246 '
              - ' 0 '
              - ' 0  139  1  40246 '
              - ' 140  1  40246 '
              - ' 141  1  40246 '
              - ' 142  3  40246 '
              - ' 143  3  40246 '
              - ' 144  4  40246 '
              - ' 145  4  40246 '
              - ' 146  14  40246 '
              - ' 147  4  40246 '
              - ' 148  4  40246 '
              - ' 0 '
              - ' 150  4  40246 '
              - ' 151  4  40246 '
              - ' 152  4  40246 '
              - ' 153  4  40246 '
              - ' 154  1  40246 '
              - ' 155  1  40246 '
              - ' 97 '
              - ' 97  157  1  40246 '
              - ' 97 '
              - ' 97  159  1  40246 '
              - ' 160  1  40246 '
              - ' 161  1  40246 '
              - ' 162  3  40246 '
              - ' 163  1  40246 '
              - ' 164  14  40246 '
              - ' 165  4  40246 '
              - ' 166  1  40246 '
              - ' 167  1  40246 '
              - ' 1 '
              - ' 1  169  1  40246 '
              - ' 1 '
              - ' 1  171  1  40246 '
              - ' 172  1  40246 '
              - ' 173  1  40246 '
              - ' 174  3  40246 '
              - ' 175  3  40246 '
              - ' 176  14  40246 '
              - ' 0 '
              - ' 178  1  40246 '
              - ' 179  1  40246 '
              - ' 1 '
              - ' 1  181  1  40246 '
              - ' 1 '
              - ' 1  183  1  40246 '
              - ' 184  1  40246 '
              - ' 185  1  40246 '
              - ' 186  3  40246 '
              - ' 187  3  40246 '
              - ' 188  14  40246 '
              - ' 0 '
              - ' 190  1  40246 '
              - ' 191  1  40246 '
              - '1'
              - '1 193  1  40246 '
              - '1'
              - '1 195  1  40246 '
              - ' 196  1  40246 '
              - ' 197  1  40246 '
              - ' 198  3  40246 '
              - ' 199  1  40246 '
              - '-1'
              - '256'
              - ' 202  14  40246 '
              - '-257'
              - '70000'
              - '255'
              - '600'
              - '0'
              - '32768'
              - '-255'
              - ' 210  1  40246 '
              - ' 211  1  40246 '
              - 'end 40246 '

  - id: sweep-odd-functions-3
    says: What functions and operators make of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 LPRINT SGN(2)
      101 LPRINT SGN(2))
      102 LPRINT SGN(2)!x
      103 LPRINT SGN(2) TO
      104 LPRINT SGN
      105 LPRINT SGN 2)
      106 LPRINT SGN(
      107 LPRINT SGN(,)
      108 LPRINT SGN(-1)
      109 LPRINT SGN(256)
      110 LPRINT SGN("s")
      111 LPRINT SGN(255)
      112 LPRINT SGN(-600)
      113 LPRINT SGN(70000)
      114 LPRINT SGN(1E10)
      115 LPRINT SGN(1E33)
      116 LPRINT SGN(65536)
      117 LPRINT SGN(-.5)
      118 LPRINT SGN(2
      119 LPRINT SGN(2,
      120 LPRINT COS(2)
      121 LPRINT COS(2))
      122 LPRINT COS(2)!x
      123 LPRINT COS(2) TO
      124 LPRINT COS
      125 LPRINT COS 2)
      126 LPRINT COS(
      127 LPRINT COS( )
      128 LPRINT COS(-1)
      129 LPRINT COS(256)
      130 LPRINT COS("s")
      131 LPRINT COS(-600)
      132 LPRINT COS(-32769)
      133 LPRINT COS(600)
      134 LPRINT COS(A+1)
      135 LPRINT COS(-.5)
      136 LPRINT COS(20000)
      137 LPRINT COS(65536)
      138 LPRINT COS(2
      139 LPRINT COS(2:
      140 LPRINT A$(2:4)
      141 LPRINT A$(2:4))
      142 LPRINT A$(2:4)!x
      143 LPRINT A$(2:4) TO
      144 LPRINT B$(2:4)
      145 LPRINT H(2:4)
      146 LPRINT PI(2:4)
      147 LPRINT G$(2:4)
      148 LPRINT A$
      149 LPRINT A$;2:4)
      150 LPRINT A$(
      151 LPRINT A$(::4)
      152 LPRINT A$(-1:4)
      153 LPRINT A$(256:4)
      154 LPRINT A$("s":4)
      155 LPRINT A$(-600:4)
      156 LPRINT A$(-256:4)
      157 LPRINT A$(0:4)
      158 LPRINT A$(-255:4)
      159 LPRINT A$(-257:4)
      160 LPRINT A$(255:4)
      161 LPRINT A$(A+1:4)
      162 LPRINT A$(2
      163 LPRINT A$(2:
      164 LPRINT A$(2: )
      165 LPRINT A$(2:-1)
      166 LPRINT A$(2:256)
      167 LPRINT A$(2:"s")
      168 LPRINT A$(2:-.5)
      169 LPRINT A$(2:600)
      170 LPRINT A$(2:70000)
      171 LPRINT A$(2:65536)
      172 LPRINT A$(2:.5)
      173 LPRINT A$(2:1E9)
      174 LPRINT A$(2:-257)
      175 LPRINT A$(2:4
      176 LPRINT A$(2:4 A 
      177 LPRINT "abc"(2)
      178 LPRINT "abc"(2))
      179 LPRINT "abc"(2)!x
      180 LPRINT "abc"(2) TO
      181 LPRINT 1(2)
      182 LPRINT ""(2)
      183 LPRINT "abc"
      184 LPRINT "abc" A 2)
      185 LPRINT "abc"(
      186 LPRINT "abc"(:)
      187 LPRINT "abc"(-1)
      188 LPRINT "abc"(256)
      189 LPRINT "abc"("s")
      190 LPRINT "abc"(-255)
      191 LPRINT "abc"(255)
      192 LPRINT "abc"(1E33)
      193 LPRINT "abc"(600)
      194 LPRINT "abc"(-600)
      195 LPRINT "abc"(20000)
      196 LPRINT "abc"(9000)
      197 LPRINT "abc"(2
      198 LPRINT "abc"(2 TO 
      199 LPRINT M(1,2)
      200 LPRINT M(1,2))
      201 LPRINT M(1,2)!x
      202 LPRINT M(1,2) TO
      203 LPRINT H(1,2)
      204 LPRINT 1(1,2)
      205 LPRINT PI(1,2)
      206 LPRINT B$(1,2)
      207 LPRINT M
      208 LPRINT M,1,2)
      209 LPRINT M(
      210 LPRINT M(:,2)
      211 LPRINT M(-1,2)
      212 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 5, line: 211}
            screen: {1: ok, 2: ''}
            variables: {A: '1', A$: abcdef, B$: '', Z$: '212'}
            picture: '0e97a1f7c14d509b'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 1 '
              - ' 1  101  1  40240 '
              - ' 1 '
              - ' 1  103  1  40214 '
              - ' 104  1  40214 '
              - ' 105  1  40214 '
              - ' 106  3  40214 '
              - ' 107  1  40214 '
              - '-1 '
              - ' 1 '
              - ' 110  14  40214 '
              - ' 1 '
              - '-1 '
              - ' 1 '
              - ' 1 '
              - ' 1 '
              - ' 1 '
              - '-1 '
              - ' 118  1  40214 '
              - ' 119  1  40214 '
              - '-.4161468366 '
              - '-.4161468366  121  1  40214 '
              - '-.4161468366 '
              - '-.4161468366  123  1  40214 '
              - ' 124  1  40214 '
              - ' 125  1  40214 '
              - ' 126  3  40214 '
              - ' 127  1  40214 '
              - ' .5403023059 '
              - '-3.979076054E-02 '
              - ' 130  14  40214 '
              - '-.9990234789 '
              - '-.5792650751 '
              - '-.9990234789 '
              - '-.4161468366 '
              - ' .8775825619 '
              - ' .8131996756 '
              - '-.7218347899 '
              - ' 138  1  40214 '
              - ' 139  1  40214 '
              - bcd
              - 'bcd 141  1  40214 '
              - bcd
              - 'bcd 143  1  40214 '
              - ''
              - ' 145  1  40188 '
              - ' 3.141592654  146  1  40188 '
              - ' 147  1  40188 '
              - abcdef
              - 'abcdef 2 '
              - ' 149  1  40188 '
              - ' 150  3  40188 '
              - ' 151  3  40188 '
              - abcd
              - ''
              - ' 154  14  40188 '
              - ''
              - abcd
              - abcd
              - abcd
              - ''
              - ''
              - bcd
              - ' 162  1  40188 '
              - ' 163  3  40188 '
              - bcdef
              - ''
              - bcdef
              - ' 167  14  40188 '
              - ''
              - bcdef
              - ' 170  4  40188 '
              - ' 171  4  40188 '
              - ''
              - ' 173  4  40188 '
              - bcdef
              - ' 175  1  40188 '
              - ' 176  1  40188 '
              - b
              - 'b 178  1  40188 '
              - b
              - 'b 180  1  40188 '
              - ' 1  2 '
              - ''
              - abc
              - ' 184  1  40188 '
              - ' 185  3  40188 '
              - abc
              - ''
              - ''
              - ' 189  14  40188 '
              - ''
              - ''
              - ' 192  4  40188 '
              - ''
              - ''
              - ''
              - ''
              - ' 197  1  40188 '
              - ' 198  1  40188 '
              - ' 0 '
              - ' 0  200  1  40188 '
              - ' 0 '
              - ' 0  202  1  40188 '
              - ' 203  1  40188 '
              - ' 1  204  1  40188 '
              - ' 3.141592654  205  1  40188 '
              - ' 206  1  40188 '
              - ' 207  1  40188 '
              - ' 208  1  40188 '
              - ' 209  3  40188 '
              - ' 210  3  40188 '
              - ' 211  5  40188 '
              - 'end 40188 '

  - id: sweep-odd-functions-4
    says: What functions and operators make of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 LPRINT M(256,2)
      101 LPRINT M("s",2)
      102 LPRINT M(9000,2)
      103 LPRINT M(70000,2)
      104 LPRINT M(255,2)
      105 LPRINT M(-.5,2)
      106 LPRINT M(0,2)
      107 LPRINT M(A+1,2)
      108 LPRINT M(.5,2)
      109 LPRINT M(1
      110 LPRINT M(1 A 2)
      111 LPRINT M(1,
      112 LPRINT M(1, )
      113 LPRINT M(1,-1)
      114 LPRINT M(1,256)
      115 LPRINT M(1,"s")
      116 LPRINT M(1,20000)
      117 LPRINT M(1,600)
      118 LPRINT M(1,-255)
      119 LPRINT M(1,-32769)
      120 LPRINT M(1,-600)
      121 LPRINT M(1,-257)
      122 LPRINT M(1,1E10)
      123 LPRINT M(1,2
      124 LPRINT M(1,2!
      125 LPRINT F(2)
      126 LPRINT F(2))
      127 LPRINT F(2)!x
      128 LPRINT F(2) TO
      129 LPRINT B$(2)
      130 LPRINT M(2)
      131 LPRINT F(
      132 LPRINT F( )
      133 LPRINT F(-1)
      134 LPRINT F(256)
      135 LPRINT F(-255)
      136 LPRINT F(0)
      137 LPRINT F(9000)
      138 LPRINT F(-256)
      139 LPRINT F(.5)
      140 LPRINT F(65536)
      141 LPRINT F(1E10)
      142 LPRINT F(2
      143 LPRINT F(2 A 
      144 LPRINT G$("a")
      145 LPRINT G$("a"))
      146 LPRINT G$("a")!x
      147 LPRINT G$("a") TO
      148 LPRINT PI("a")
      149 LPRINT 1("a")
      150 LPRINT M("a")
      151 LPRINT G$(
      152 LPRINT G$(:)
      153 LPRINT G$("")
      154 LPRINT G$("a"
      155 LPRINT G$("a" TO 
      156 LPRINT H
      157 LPRINT H)
      158 LPRINT H!x
      159 LPRINT H TO
      160 LPRINT B$
      161 LPRINT B
      162 LPRINT VARPTR(A)
      163 LPRINT VARPTR(A))
      164 LPRINT VARPTR(A)!x
      165 LPRINT VARPTR(A) TO
      166 LPRINT VARPTR
      167 LPRINT VARPTR!A)
      168 LPRINT VARPTR(
      169 LPRINT VARPTR( TO )
      170 LPRINT VARPTR(H)
      171 LPRINT VARPTR(1)
      172 LPRINT VARPTR(PI)
      173 LPRINT VARPTR(G$)
      174 LPRINT VARPTR(A
      175 LPRINT VARPTR(A A 
      176 LPRINT 5 AND 3
      177 LPRINT 5 AND 3)
      178 LPRINT 5 AND 3!x
      179 LPRINT 5 AND 3 TO
      180 LPRINT -1 AND 3
      181 LPRINT 256 AND 3
      182 LPRINT "s" AND 3
      183 LPRINT -255 AND 3
      184 LPRINT .5 AND 3
      185 LPRINT 600 AND 3
      186 LPRINT 70000 AND 3
      187 LPRINT 1E33 AND 3
      188 LPRINT A+1 AND 3
      189 LPRINT -256 AND 3
      190 LPRINT 5
      191 LPRINT 5 : 3
      192 LPRINT 5 AND
      193 LPRINT 5 AND  
      194 LPRINT 5 AND -1
      195 LPRINT 5 AND 256
      196 LPRINT 5 AND "s"
      197 LPRINT 5 AND 255
      198 LPRINT 5 AND 1E33
      199 LPRINT 5 AND -32769
      200 LPRINT 5 AND -600
      201 LPRINT 5 AND 600
      202 LPRINT 5 AND A+1
      203 LPRINT 5 AND 1E9
      204 LPRINT 5 OR NOT 3
      205 LPRINT 5 OR NOT 3)
      206 LPRINT 5 OR NOT 3!x
      207 LPRINT 5 OR NOT 3 TO
      208 LPRINT -1 OR NOT 3
      209 LPRINT 256 OR NOT 3
      210 LPRINT "s" OR NOT 3
      211 LPRINT 20000 OR NOT 3
      212 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 14, line: 210}
            screen: {1: ok, 2: ''}
            variables: {A: '1', A$: abcdef, B: '0', B$: '', Z$: '211'}
            picture: '0e97a1f7c14d509b'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 100  5  40326 '
              - ' 101  14  40300 '
              - ' 102  5  40300 '
              - ' 103  4  40300 '
              - ' 104  5  40300 '
              - ' 0 '
              - ' 0 '
              - ' 0 '
              - ' 0 '
              - ' 109  1  40300 '
              - ' 110  1  40300 '
              - ' 111  3  40300 '
              - ' 112  1  40300 '
              - ' 113  5  40300 '
              - ' 114  5  40300 '
              - ' 115  14  40300 '
              - ' 116  5  40300 '
              - ' 117  5  40300 '
              - ' 118  5  40300 '
              - ' 119  4  40300 '
              - ' 120  5  40300 '
              - ' 121  5  40300 '
              - ' 122  4  40300 '
              - ' 123  1  40300 '
              - ' 124  1  40300 '
              - ' 3 '
              - ' 3  126  1  40300 '
              - ' 3 '
              - ' 3  128  1  40300 '
              - ''
              - ' 130  1  40274 '
              - ' 131  3  40274 '
              - ' 132  1  40274 '
              - ' 0 '
              - ' 257 '
              - '-254 '
              - ' 1 '
              - ' 9001 '
              - '-255 '
              - ' 1.5 '
              - ' 65537 '
              - ' 1E+10 '
              - ' 142  1  40274 '
              - ' 143  1  40274 '
              - ag
              - 'ag 145  1  40274 '
              - ag
              - 'ag 147  1  40274 '
              - ' 3.141592654  148  14  40274 '
              - ' 1  149  14  40274 '
              - ' 150  14  40274 '
              - ' 151  3  40274 '
              - ' 152  3  40274 '
              - g
              - ' 154  1  40274 '
              - ' 155  1  40274 '
              - ' 2 '
              - ' 2  157  1  40274 '
              - ' 2 '
              - ' 2  159  1  40274 '
              - ''
              - ' 0 '
              - ' 8437 '
              - ' 8437  163  1  40263 '
              - ' 8437 '
              - ' 8437  165  1  40263 '
              - ' 166  1  40263 '
              - ' 167  1  40263 '
              - ' 168  4  40263 '
              - ' 169  4  40263 '
              - ' 170  4  40263 '
              - ' 171  4  40263 '
              - ' 172  4  40263 '
              - ' 173  4  40263 '
              - ' 174  1  40263 '
              - ' 175  1  40263 '
              - ' 1 '
              - ' 1  177  1  40263 '
              - ' 1 '
              - ' 1  179  1  40263 '
              - ' 3 '
              - ' 0 '
              - ' 182  14  40263 '
              - ' 1 '
              - ' 0 '
              - ' 0 '
              - ' 186  4  40263 '
              - ' 187  4  40263 '
              - ' 2 '
              - ' 0 '
              - ' 5 '
              - ' 5 '
              - ' 191  1  40263 '
              - ' 192  3  40263 '
              - ' 193  3  40263 '
              - ' 5 '
              - ' 0 '
              - ' 196  14  40263 '
              - ' 5 '
              - ' 198  4  40263 '
              - ' 199  4  40263 '
              - ' 0 '
              - ' 0 '
              - ' 0 '
              - ' 203  4  40263 '
              - '-3 '
              - '-3  205  1  40263 '
              - '-3 '
              - '-3  207  1  40263 '
              - '-1 '
              - '-4 '
              - ' 210  14  40263 '
              - '-4 '
              - 'end 40263 '

  - id: sweep-odd-functions-5
    says: What functions and operators make of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 LPRINT -255 OR NOT 3
      101 LPRINT 600 OR NOT 3
      102 LPRINT -256 OR NOT 3
      103 LPRINT .5 OR NOT 3
      104 LPRINT 9000 OR NOT 3
      105 LPRINT 65536 OR NOT 3
      106 LPRINT 5 : NOT 3
      107 LPRINT 5 OR
      108 LPRINT 5 OR  TO  3
      109 LPRINT 5 OR NOT
      110 LPRINT 5 OR NOT  TO 
      111 LPRINT 5 OR NOT -1
      112 LPRINT 5 OR NOT 256
      113 LPRINT 5 OR NOT "s"
      114 LPRINT 5 OR NOT -257
      115 LPRINT 5 OR NOT 1E9
      116 LPRINT 5 OR NOT 1E10
      117 LPRINT 5 OR NOT 9000
      118 LPRINT 5 OR NOT 65536
      119 LPRINT 5 OR NOT 20000
      120 LPRINT 5 OR NOT 70000
      121 LPRINT 5 XOR 3
      122 LPRINT 5 XOR 3)
      123 LPRINT 5 XOR 3!x
      124 LPRINT 5 XOR 3 TO
      125 LPRINT -1 XOR 3
      126 LPRINT 256 XOR 3
      127 LPRINT "s" XOR 3
      128 LPRINT -256 XOR 3
      129 LPRINT 32768 XOR 3
      130 LPRINT -.5 XOR 3
      131 LPRINT 20000 XOR 3
      132 LPRINT .5 XOR 3
      133 LPRINT -257 XOR 3
      134 LPRINT -600 XOR 3
      135 LPRINT 5 ; 3
      136 LPRINT 5 XOR
      137 LPRINT 5 XOR ,
      138 LPRINT 5 XOR -1
      139 LPRINT 5 XOR 256
      140 LPRINT 5 XOR "s"
      141 LPRINT 5 XOR 20000
      142 LPRINT 5 XOR 600
      143 LPRINT 5 XOR 1E10
      144 LPRINT 5 XOR 9000
      145 LPRINT 5 XOR -255
      146 LPRINT 5 XOR -256
      147 LPRINT 5 XOR 1E9
      148 LPRINT 2^3^2
      149 LPRINT 2^3^2)
      150 LPRINT 2^3^2!x
      151 LPRINT 2^3^2 TO
      152 LPRINT -1^3^2
      153 LPRINT 256^3^2
      154 LPRINT "s"^3^2
      155 LPRINT -257^3^2
      156 LPRINT 32768^3^2
      157 LPRINT 600^3^2
      158 LPRINT -32769^3^2
      159 LPRINT 255^3^2
      160 LPRINT .5^3^2
      161 LPRINT A+1^3^2
      162 LPRINT 2
      163 LPRINT 2 TO 3^2
      164 LPRINT 2^
      165 LPRINT 2^!^2
      166 LPRINT 2^-1^2
      167 LPRINT 2^256^2
      168 LPRINT 2^"s"^2
      169 LPRINT 2^.5^2
      170 LPRINT 2^9000^2
      171 LPRINT 2^-256^2
      172 LPRINT 2^1E10^2
      173 LPRINT 2^0^2
      174 LPRINT 2^255^2
      175 LPRINT 2^1E33^2
      176 LPRINT 2^3
      177 LPRINT 2^3:2
      178 LPRINT 2^3^
      179 LPRINT 2^3^ A 
      180 LPRINT 2^3^-1
      181 LPRINT 2^3^256
      182 LPRINT 2^3^"s"
      183 LPRINT 2^3^9000
      184 LPRINT 2^3^1E10
      185 LPRINT 2^3^65536
      186 LPRINT 2^3^255
      187 LPRINT 2^3^-.5
      188 LPRINT 2^3^-257
      189 LPRINT 2^3^-256
      190 LPRINT "a"<"b"
      191 LPRINT "a"<"b")
      192 LPRINT "a"<"b"!x
      193 LPRINT "a"<"b" TO
      194 LPRINT 1<"b"
      195 LPRINT ""<"b"
      196 LPRINT "a"
      197 LPRINT "a" "b"
      198 LPRINT "a"<
      199 LPRINT "a"< 
      200 LPRINT "a"<1
      201 LPRINT "a"<""
      202 LPRINT -(1+2)*3
      203 LPRINT -(1+2)*3)
      204 LPRINT -(1+2)*3!x
      205 LPRINT -(1+2)*3 TO
      206 LPRINT -
      207 LPRINT - TO 1+2)*3
      208 LPRINT -(
      209 LPRINT -(!+2)*3
      210 LPRINT -(-1+2)*3
      211 LPRINT -(256+2)*3
      212 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 3, line: 209}
            screen: {1: ok, 2: ''}
            variables: {A: '1', A$: abcdef, Z$: '210'}
            picture: '0e97a1f7c14d509b'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - '-3 '
              - '-4 '
              - '-4 '
              - '-4 '
              - '-4 '
              - ' 105  4  40293 '
              - ' 5 '
              - ' 106  1  40267 '
              - ' 107  3  40267 '
              - ' 108  1  40267 '
              - ' 109  3  40267 '
              - ' 110  1  40267 '
              - ' 5 '
              - '-257 '
              - ' 113  14  40267 '
              - ' 261 '
              - ' 115  4  40267 '
              - ' 116  4  40267 '
              - '-9001 '
              - ' 118  4  40267 '
              - '-20001 '
              - ' 120  4  40267 '
              - ' 6 '
              - ' 6  122  1  40267 '
              - ' 6 '
              - ' 6  124  1  40267 '
              - '-4 '
              - ' 259 '
              - ' 127  14  40267 '
              - '-253 '
              - ' 129  4  40267 '
              - ' 3 '
              - ' 20003 '
              - ' 3 '
              - '-260 '
              - '-597 '
              - ' 5  3 '
              - ' 136  3  40267 '
              - ' 137  1  40267 '
              - '-6 '
              - ' 261 '
              - ' 140  14  40267 '
              - ' 20005 '
              - ' 605 '
              - ' 143  4  40267 '
              - ' 9005 '
              - '-252 '
              - '-251 '
              - ' 147  4  40267 '
              - ' 64 '
              - ' 64  149  1  40267 '
              - ' 64 '
              - ' 64  151  1  40267 '
              - '-1 '
              - ' 2.814749767E+14 '
              - 's 154  1  40267 '
              - '-2.881368075E+14 '
              - ' 1.237940039E+27 '
              - ' 4.6656E+16 '
              - '-1.23816673E+27 '
              - ' 2.749419969E+14 '
              - ' .015625 '
              - ' 2 '
              - ' 2 '
              - ' 2  163  1  40267 '
              - ' 164  3  40267 '
              - ' 165  3  40267 '
              - ' 166  1  40267 '
              - ' 167  13  40267 '
              - ' 168  14  40267 '
              - ' 2 '
              - ' 170  13  40267 '
              - ' 171  1  40267 '
              - ' 172  13  40267 '
              - ' 1 '
              - ' 174  13  40267 '
              - ' 175  13  40267 '
              - ' 8 '
              - ' 8 '
              - ' 177  1  40267 '
              - ' 178  3  40267 '
              - ' 8 '
              - ' 180  1  40267 '
              - ' 181  13  40267 '
              - ' 182  14  40267 '
              - ' 183  13  40267 '
              - ' 184  13  40267 '
              - ' 185  13  40267 '
              - ' 186  13  40267 '
              - ' 187  1  40267 '
              - ' 188  1  40267 '
              - ' 189  1  40267 '
              - '-1 '
              - '-1  191  1  40267 '
              - '-1 '
              - '-1  193  1  40267 '
              - ' 194  14  40267 '
              - '-1 '
              - a
              - ' 197  1  40267 '
              - ' 198  3  40267 '
              - ' 199  3  40267 '
              - ' 200  14  40267 '
              - ' 0 '
              - '-9 '
              - '-9  203  1  40267 '
              - '-9 '
              - '-9  205  1  40267 '
              - ' 206  3  40267 '
              - ' 207  1  40267 '
              - ' 208  3  40267 '
              - ' 209  3  40267 '
              - '-3 '
              - '-774 '
              - 'end 40267 '

  - id: sweep-odd-functions-6
    says: What functions and operators make of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 LPRINT -("s"+2)*3
      101 LPRINT -(A+1+2)*3
      102 LPRINT -(600+2)*3
      103 LPRINT -(-255+2)*3
      104 LPRINT -(65536+2)*3
      105 LPRINT -(20000+2)*3
      106 LPRINT -(1E9+2)*3
      107 LPRINT -(.5+2)*3
      108 LPRINT -(1
      109 LPRINT -(1:2)*3
      110 LPRINT -(1+
      111 LPRINT -(1+!)*3
      112 LPRINT -(1+-1)*3
      113 LPRINT -(1+256)*3
      114 LPRINT -(1+"s")*3
      115 LPRINT -(1+20000)*3
      116 LPRINT -(1+0)*3
      117 LPRINT -(1+-256)*3
      118 LPRINT -(1+65536)*3
      119 LPRINT -(1+.5)*3
      120 LPRINT -(1+-.5)*3
      121 LPRINT -(1+-600)*3
      122 LPRINT -(1+2
      123 LPRINT -(1+2;*3
      124 LPRINT -(1+2)
      125 LPRINT -(1+2) TO 3
      126 LPRINT -(1+2)*
      127 LPRINT -(1+2)* 
      128 LPRINT -(1+2)*-1
      129 LPRINT -(1+2)*256
      130 LPRINT -(1+2)*"s"
      131 LPRINT -(1+2)*600
      132 LPRINT -(1+2)*20000
      133 LPRINT -(1+2)*255
      134 LPRINT -(1+2)*A+1
      135 LPRINT -(1+2)*1E9
      136 LPRINT -(1+2)*0
      137 LPRINT -(1+2)*-600
      138 LPRINT "a"&"b"
      139 LPRINT "a"&"b")
      140 LPRINT "a"&"b"!x
      141 LPRINT "a"&"b" TO
      142 LPRINT 1&"b"
      143 LPRINT ""&"b"
      144 LPRINT "a":"b"
      145 LPRINT "a"&
      146 LPRINT "a"&,
      147 LPRINT "a"&1
      148 LPRINT "a"&""
      149 LPRINT DEC("/")
      150 LPRINT DEC("0")
      151 LPRINT DEC("9")
      152 LPRINT DEC(":")
      153 LPRINT DEC("@")
      154 LPRINT DEC("A")
      155 LPRINT DEC("F")
      156 LPRINT DEC("G")
      157 LPRINT DEC("`")
      158 LPRINT DEC("a")
      159 LPRINT DEC("f")
      160 LPRINT DEC("g")
      161 LPRINT A$(-300:-300)
      162 LPRINT A$(-300:-256)
      163 LPRINT A$(-300:-1)
      164 LPRINT A$(-300:0)
      165 LPRINT A$(-300:4)
      166 LPRINT A$(-300:254)
      167 LPRINT A$(-300:256)
      168 LPRINT A$(-300:600)
      169 LPRINT A$(-1:-300)
      170 LPRINT A$(-1:-256)
      171 LPRINT A$(-1:-1)
      172 LPRINT A$(-1:0)
      173 LPRINT A$(-1:4)
      174 LPRINT A$(-1:254)
      175 LPRINT A$(-1:256)
      176 LPRINT A$(-1:600)
      177 LPRINT A$(0:-300)
      178 LPRINT A$(0:-256)
      179 LPRINT A$(0:-1)
      180 LPRINT A$(0:0)
      181 LPRINT A$(0:4)
      182 LPRINT A$(0:254)
      183 LPRINT A$(0:256)
      184 LPRINT A$(0:600)
      185 LPRINT A$(3:-300)
      186 LPRINT A$(3:-256)
      187 LPRINT A$(3:-1)
      188 LPRINT A$(3:0)
      189 LPRINT A$(3:4)
      190 LPRINT A$(3:254)
      191 LPRINT A$(3:256)
      192 LPRINT A$(3:600)
      193 LPRINT A$(255:-300)
      194 LPRINT A$(255:-256)
      195 LPRINT A$(255:-1)
      196 LPRINT A$(255:0)
      197 LPRINT A$(255:4)
      198 LPRINT A$(255:254)
      199 LPRINT A$(255:256)
      200 LPRINT A$(255:600)
      201 LPRINT A$(256:-300)
      202 LPRINT A$(256:-256)
      203 LPRINT A$(256:-1)
      204 LPRINT A$(256:0)
      205 LPRINT A$(256:4)
      206 LPRINT A$(256:254)
      207 LPRINT A$(256:256)
      208 LPRINT A$(256:600)
      209 LPRINT VAL("1E127")
      210 LPRINT VAL("1E128")
      211 LPRINT VAL("1E-128")
      212 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 4, line: 160}
            screen: {1: ok, 2: ''}
            variables: {A: '1', A$: abcdef, Z$: '161'}
            picture: '0e97a1f7c14d509b'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 100  14  40064 '
              - '-12 '
              - '-1806 '
              - ' 759 '
              - '-196614 '
              - '-60006 '
              - '-3000000006 '
              - '-7.5 '
              - ' 108  1  40038 '
              - ' 109  1  40038 '
              - ' 110  3  40038 '
              - ' 111  3  40038 '
              - ' 112  1  40038 '
              - '-771 '
              - ' 114  14  40038 '
              - '-60003 '
              - '-3 '
              - ' 117  1  40038 '
              - '-196611 '
              - '-4.5 '
              - ' 120  1  40038 '
              - ' 121  1  40038 '
              - ' 122  1  40038 '
              - ' 123  1  40038 '
              - '-3 '
              - '-3  125  1  40038 '
              - ' 126  3  40038 '
              - ' 127  3  40038 '
              - ' 128  1  40038 '
              - '-768 '
              - ' 130  14  40038 '
              - '-1800 '
              - '-60000 '
              - '-765 '
              - '-2 '
              - '-3000000000 '
              - ' 0 '
              - ' 137  1  40038 '
              - ab
              - 'ab 139  1  40038 '
              - ab
              - 'ab 141  1  40038 '
              - ' 1  142  1  40038 '
              - b
              - a
              - ' 144  1  40038 '
              - ' 145  3  40038 '
              - ' 146  1  40038 '
              - ' 147  14  40038 '
              - a
              - ' 149  4  40038 '
              - ' 0 '
              - ' 9 '
              - ' 152  4  40038 '
              - ' 153  4  40038 '
              - ' 10 '
              - ' 15 '
              - ' 156  4  40038 '
              - ' 157  4  40038 '
              - ' 10 '
              - ' 15 '
              - ' 160  4  40038 '
              - ''
              - ''
              - ''
              - ''
              - ''
              - ''
              - ''
              - ''
              - abcdef
              - ''
              - ''
              - ''
              - abcd
              - abcdef
              - abcdef
              - abcdef
              - abcdef
              - ''
              - ''
              - ''
              - abcd
              - abcdef
              - abcdef
              - abcdef
              - cdef
              - ''
              - ''
              - ''
              - cd
              - cdef
              - cdef
              - cdef
              - ''
              - ''
              - ''
              - ''
              - ''
              - ''
              - ''
              - ''
              - ''
              - ''
              - ''
              - ''
              - ''
              - ''
              - ''
              - ''
              - ' 9.999999999E+62 '
              - ' 9.999999999E+62 '
              - ' 0 '
              - 'end 40038 '

  - id: sweep-odd-functions-7
    says: What functions and operators make of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 LPRINT VAL("1E260")
      101 LPRINT VAL("1E1000")
      102 LPRINT VAL("1E-1000")
      103 LPRINT VAL("0E99")
      104 LPRINT VAL(" 1 2")
      105 LPRINT VAL("+.E")
      106 LPRINT VAL("-1e2")
      107 LPRINT VAL("1/")
      108 LPRINT VAL("1:")
      109 LPRINT EXP(145)
      110 LPRINT EXP(145.1)
      111 LPRINT EXP(146)
      112 LPRINT EXP(-147)
      113 LPRINT EXP(-148)
      114 LPRINT EXP(99.9)
      115 LPRINT EXP(-99.9)
      116 LPRINT EXP(100)
      117 LPRINT EXP(-100)
      118 LPRINT EXP(1E3)
      119 LPRINT EXP(-1E3)
      120 LPRINT EXP(1E9)
      121 LPRINT EXP(.001)
      122 LPRINT EXP(-.001)
      123 LPRINT EXP(2.302585093)
      124 LPRINT EXP(-2.302585093)
      125 LPRINT EXP(1.151292546)
      126 LPRINT EXP(-1.151292546)
      127 LPRINT SIN(PI);COS(PI);TAN(PI)
      128 LPRINT SIN(-PI);COS(-PI);TAN(-PI)
      129 LPRINT SIN(PI/2);COS(PI/2);TAN(PI/2)
      130 LPRINT SIN(-PI/2);COS(-PI/2);TAN(-PI/2)
      131 LPRINT SIN(2*PI);COS(2*PI);TAN(2*PI)
      132 LPRINT SIN(3*PI/2);COS(3*PI/2);TAN(3*PI/2)
      133 LPRINT SIN(-3*PI);COS(-3*PI);TAN(-3*PI)
      134 LPRINT SIN(1E5);COS(1E5);TAN(1E5)
      135 LPRINT SIN(-1E5);COS(-1E5);TAN(-1E5)
      136 LPRINT SIN(1E9);COS(1E9);TAN(1E9)
      137 LPRINT SIN(1E-9);COS(1E-9);TAN(1E-9)
      138 A=VARPTR(ABS):LPRINT PEEK(5896)
      139 A=VARPTR(CHR$):LPRINT PEEK(5896)
      140 A=VARPTR(COS):LPRINT PEEK(5896)
      141 A=VARPTR(DEC):LPRINT PEEK(5896)
      142 A=VARPTR(ERRLIN):LPRINT PEEK(5896)
      143 A=VARPTR(ERRNUM):LPRINT PEEK(5896)
      144 A=VARPTR(EXP):LPRINT PEEK(5896)
      145 A=VARPTR(FREE):LPRINT PEEK(5896)
      146 A=VARPTR(HEX$):LPRINT PEEK(5896)
      147 A=VARPTR(IN):LPRINT PEEK(5896)
      148 A=VARPTR(INT):LPRINT PEEK(5896)
      149 A=VARPTR(IO):LPRINT PEEK(5896)
      150 A=VARPTR(LEN):LPRINT PEEK(5896)
      151 A=VARPTR(LOG):LPRINT PEEK(5896)
      152 A=VARPTR(PEEK):LPRINT PEEK(5896)
      153 A=VARPTR(PI):LPRINT PEEK(5896)
      154 A=VARPTR(RND):LPRINT PEEK(5896)
      155 A=VARPTR(SGN):LPRINT PEEK(5896)
      156 A=VARPTR(SIN):LPRINT PEEK(5896)
      157 A=VARPTR(SQR):LPRINT PEEK(5896)
      158 A=VARPTR(STR$):LPRINT PEEK(5896)
      159 A=VARPTR(STRING$):LPRINT PEEK(5896)
      160 A=VARPTR(TAN):LPRINT PEEK(5896)
      161 A=VARPTR(USR):LPRINT PEEK(5896)
      162 A=VARPTR(VAL):LPRINT PEEK(5896)
      163 A=VARPTR(VARPTR):LPRINT PEEK(5896)
      164 A=VARPTR(VERNUM):LPRINT PEEK(5896)
      165 A=VARPTR(F):LPRINT PEEK(5896)
      166 A=VARPTR(G$):LPRINT PEEK(5896)
      167 A=VARPTR(H):LPRINT PEEK(5896)
      168 A=VARPTR(M(1,1)):LPRINT PEEK(5896)
      169 A=VARPTR(M$(1)):LPRINT PEEK(5896)
      170 A=VARPTR(A$):LPRINT PEEK(5896)
      171 A.=7:LPRINT A.;A;PI
      172 A?=7:LPRINT A?;A;PI
      173 A@=7:LPRINT A@;A;PI
      174 A[=7:LPRINT A[;A;PI
      175 A_=7:LPRINT A_;A;PI
      176 A9=7:LPRINT A9;A;PI
      177 ATO=7:LPRINT ATO;A;PI
      178 AREM=7:LPRINT AREM;A;PI
      179 APRINT=7:LPRINT APRINT;A;PI
      180 AAND=7:LPRINT AAND;A;PI
      181 PITO=7:LPRINT PITO;A;PI
      182 PI2=7:LPRINT PI2;A;PI
      183 SINE=7:LPRINT SINE;A;PI
      184 SI=7:LPRINT SI;A;PI
      185 AELSE=7:LPRINT AELSE;A;PI
      186 A\=7:LPRINT A\;A;PI
      187 A]=7:LPRINT A];A;PI
      188 A`=7:LPRINT A`;A;PI
      189 A^=7:LPRINT A^;A;PI
      190 AOR=7:LPRINT AOR;A;PI
      191 ADATA=7:LPRINT ADATA;A;PI
      192 A$=STRING$(18,65):A$(1:1)="":LPRINT A$
      193 A$=STRING$(18,65):A$(1:1)="x":LPRINT A$
      194 A$=STRING$(18,65):A$(1:1)="xyz":LPRINT A$
      195 A$=STRING$(18,65):A$(18:)="":LPRINT A$
      196 A$=STRING$(18,65):A$(18:)="x":LPRINT A$
      197 A$=STRING$(18,65):A$(18:)="xyz":LPRINT A$
      198 A$=STRING$(18,65):A$(19:)="":LPRINT A$
      199 A$=STRING$(18,65):A$(19:)="x":LPRINT A$
      200 A$=STRING$(18,65):A$(19:)="xyz":LPRINT A$
      201 A$=STRING$(18,65):A$(5:4)="":LPRINT A$
      202 A$=STRING$(18,65):A$(5:4)="x":LPRINT A$
      203 A$=STRING$(18,65):A$(5:4)="xyz":LPRINT A$
      204 A$=STRING$(18,65):A$(:)="":LPRINT A$
      205 A$=STRING$(18,65):A$(:)="x":LPRINT A$
      206 A$=STRING$(18,65):A$(:)="xyz":LPRINT A$
      207 A$=STRING$(18,65):A$(0)="":LPRINT A$
      208 A$=STRING$(18,65):A$(0)="x":LPRINT A$
      209 A$=STRING$(18,65):A$(0)="xyz":LPRINT A$
      210 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 13, line: 209}
            screen: {1: ok, 2: ''}
            variables:
              A: '0'
              A$: AAAAAAAAAAAAAAAAAA
              A.: '7'
              A9: '7'
              'A?': '7'
              'A@': '7'
              AAND: '7'
              ADATA: '0'
              AELSE: '7'
              AOR: '7'
              APRINT: '7'
              AREM: '0'
            picture: '0e97a1f7c14d509b'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 10000 '
              - ' 9.999999999E+62 '
              - ' 0 '
              - ' 9.999999999E+62 '
              - ' 1 '
              - ' 0 '
              - '-100 '
              - ' 1 '
              - ' 1 '
              - ' 9.390741288E+62 '
              - ' 110  13  38859 '
              - ' 111  13  38833 '
              - ' 0 '
              - ' 0 '
              - ' 2.432308974E+43 '
              - ' 4.111319782E-44 '
              - ' 2.688117142E+43 '
              - ' 3.720075976E-44 '
              - ' 118  13  38833 '
              - ' 0 '
              - ' 120  13  38833 '
              - ' 1.0010005 '
              - ' .9990005 '
              - ' 10 '
              - ' .1 '
              - ' 3.162277659 '
              - ' .3162277662 '
              - ' 0 -1  0 '
              - ' 0 -1  0 '
              - ' 1  1E-11  1E+11 '
              - '-1  0  130  11  38833 '
              - ' 0  1  0 '
              - '-1 -1E-11  1E+11 '
              - '-1E-11 -1  1E-11 '
              - ' 3.574803534E-02 -.9993608231 -3.577089927E-02 '
              - '-3.574872772E-02 -.9993608217  3.577159214E-02 '
              - ' .5480239368  .8368987908  .6548270147 '
              - ' .000000001  1  .000000001 '
              - ' 138  4  38833 '
              - ' 139  4  38833 '
              - ' 140  4  38833 '
              - ' 141  4  38833 '
              - ' 142  4  38833 '
              - ' 143  4  38833 '
              - ' 144  4  38833 '
              - ' 145  4  38833 '
              - ' 146  4  38833 '
              - ' 147  4  38833 '
              - ' 148  4  38833 '
              - ' 149  4  38833 '
              - ' 150  4  38833 '
              - ' 151  4  38833 '
              - ' 152  4  38833 '
              - ' 153  4  38833 '
              - ' 154  4  38833 '
              - ' 155  4  38833 '
              - ' 156  4  38833 '
              - ' 157  4  38833 '
              - ' 158  4  38833 '
              - ' 159  4  38833 '
              - ' 160  4  38833 '
              - ' 161  4  38833 '
              - ' 162  4  38833 '
              - ' 163  4  38833 '
              - ' 164  4  38833 '
              - ' 165  4  38833 '
              - ' 166  4  38833 '
              - ' 167  4  38833 '
              - ' 3 '
              - ' 1 '
              - ' 0 '
              - ' 7  9916  3.141592654 '
              - ' 7  9916  3.141592654 '
              - ' 7  9916  3.141592654 '
              - ' 7  9916  3.141592654 '
              - ' 7  9916  3.141592654 '
              - ' 7  9916  3.141592654 '
              - ' 177  1  38761 '
              - ' 178  1  38749 '
              - ' 7  9916  3.141592654 '
              - ' 7  9916  3.141592654 '
              - ' 7  9916  3.141592654 '
              - ' 7  9916  3.141592654 '
              - ' 7  9916  3.141592654 '
              - ' 7  9916  3.141592654 '
              - ' 7  9916  3.141592654 '
              - ' 7  9916  3.141592654 '
              - ' 7  9916  3.141592654 '
              - ' 188  1  38626 '
              - ' 189  1  38626 '
              - ' 7  0  3.141592654 '
              - ' 191  1  38602 '
              - AAAAAAAAAAAAAAAAA
              - xAAAAAAAAAAAAAAAAA
              - ' 194  13  38602 '
              - AAAAAAAAAAAAAAAAA
              - AAAAAAAAAAAAAAAAAx
              - ' 197  13  38602 '
              - AAAAAAAAAAAAAAAAAA
              - ' 199  13  38602 '
              - ' 200  13  38602 '
              - AAAAAAAAAAAAAAAAAA
              - ' 202  13  38602 '
              - ' 203  13  38602 '
              - ''
              - x
              - xyz
              - AAAAAAAAAAAAAAAAAA
              - ' 208  13  38602 '
              - ' 209  13  38602 '
              - 'end 38602 '

  - id: sweep-random-functions
    says: Sums of the functions over arguments of every size and sign.
    sweep: true
    program: |
      10 FOR I=1 TO 8:S=0:T=0:U=0:FOR J=1 TO 4:X=(RND-.5)*10^(RND(7)-2):Y=RND*280-140
      20 S=S+SIN(X)+COS(X)+ATN(X):T=T+LOG(EXP(Y))-Y:U=U+SQR(ABS(X))*X/(RND+.1)-INT(X):NEXT:LPRINT S;T;U:NEXT
    steps:
      - enter: ['RUN']
        seconds: 40
        recorded:
          2.2:
            variables:
              I: '9'
              J: '5'
              S: '5.463936881'
              T: '0'
              U: '5294.481874'
              X: '5.603027343'
              Y: '-117.2491455'
            printer:
              - ' 5.736880572  .0000000002  213.8848278 '
              - ' 2.201733772 -.0000000019  303190.7512 '
              - '-2.36243998  .000000001 -126777.8919 '
              - ' 2.177176317 -.0000000017 -612.9609907 '
              - '-1.473751308  .0000000001 -30729.75165 '
              - ' 4.15740123 -.0000000012  185604.1807 '
              - '-4.404876259E-02  .0000000011 -308.4930073 '
              - ' 5.463936881  0  5294.481874 '
