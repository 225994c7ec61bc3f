machine: tvc
title: 'Sweeps: odd graphics statements'
section: Sweeps
intro: |
  Each line from 100 up is a case. The handler in line 3 prints the line, the error and the free memory, and writes
  the next number into the CONTINUE of line 2.
alike: {2.1: 2.2}
scenarios:
  - id: sweep-odd-graphics-1
    says: What PLOT and SET make of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 PLOT 10,20;+30,+40,
      101 PLOT 10,20;+30,+40, 1
      102 PLOT 10,20;+30,+40, A
      103 PLOT 10,20;+30,+40,,
      104 PLOT 10,20;+30,+40,;
      105 PLOT 10,20;+30,+40,)
      106 PLOT 10,20;+30,+40,!x
      107 PLOT 10,20;+30,+40,:LPRINT "+"
      108 PLOT 10,20;+30,+40, STOP
      109 PLOT 10,20;+30,+40, REM
      110 PLOT 10,20;+30,+40, DATA
      111 PLOT
      112 PLOT !,20;+30,+40,
      113 PLOT -1,20;+30,+40,
      114 PLOT 256,20;+30,+40,
      115 PLOT "s",20;+30,+40,
      116 PLOT 1E9,20;+30,+40,
      117 PLOT 20000,20;+30,+40,
      118 PLOT -257,20;+30,+40,
      119 PLOT 255,20;+30,+40,
      120 PLOT -.5,20;+30,+40,
      121 PLOT 65536,20;+30,+40,
      122 PLOT -256,20;+30,+40,
      123 PLOT 10
      124 PLOT 10 20;+30,+40,
      125 PLOT 10,
      126 PLOT 10, TO ;+30,+40,
      127 PLOT 10,-1;+30,+40,
      128 PLOT 10,256;+30,+40,
      129 PLOT 10,"s";+30,+40,
      130 PLOT 10,20000;+30,+40,
      131 PLOT 10,255;+30,+40,
      132 PLOT 10,-600;+30,+40,
      133 PLOT 10,600;+30,+40,
      134 PLOT 10,1E10;+30,+40,
      135 PLOT 10,-257;+30,+40,
      136 PLOT 10,-32769;+30,+40,
      137 PLOT 10,20
      138 PLOT 10,20;
      139 PLOT 10,20;!30,+40,
      140 PLOT 10,20;+
      141 PLOT 10,20;+ A ,+40,
      142 PLOT 10,20;+-1,+40,
      143 PLOT 10,20;+256,+40,
      144 PLOT 10,20;+"s",+40,
      145 PLOT 10,20;+600,+40,
      146 PLOT 10,20;+32768,+40,
      147 PLOT 10,20;+1E10,+40,
      148 PLOT 10,20;+-600,+40,
      149 PLOT 10,20;+-257,+40,
      150 PLOT 10,20;+1E33,+40,
      151 PLOT 10,20;+70000,+40,
      152 PLOT 10,20;+30
      153 PLOT 10,20;+30 +40,
      154 PLOT 10,20;+30,
      155 PLOT 10,20;+30,;40,
      156 PLOT 10,20;+30,+
      157 PLOT 10,20;+30,+ ,
      158 PLOT 10,20;+30,+-1,
      159 PLOT 10,20;+30,+256,
      160 PLOT 10,20;+30,+"s",
      161 PLOT 10,20;+30,+0,
      162 PLOT 10,20;+30,+A+1,
      163 PLOT 10,20;+30,+.5,
      164 PLOT 10,20;+30,+600,
      165 PLOT 10,20;+30,+20000,
      166 PLOT 10,20;+30,+9000,
      167 PLOT 10,20;+30,+-256,
      168 PLOT 10,20;+30,+40
      169 PLOT 10,20;+30,+40:
      170 PLOT ,500,500,RECTANGLE(40,30,1,2,3)
      171 PLOT ,500,500,RECTANGLE(40,30,1,2,3) 1
      172 PLOT ,500,500,RECTANGLE(40,30,1,2,3) A
      173 PLOT ,500,500,RECTANGLE(40,30,1,2,3),
      174 PLOT ,500,500,RECTANGLE(40,30,1,2,3);
      175 PLOT ,500,500,RECTANGLE(40,30,1,2,3))
      176 PLOT ,500,500,RECTANGLE(40,30,1,2,3)!x
      177 PLOT ,500,500,RECTANGLE(40,30,1,2,3):LPRINT "+"
      178 PLOT ,500,500,RECTANGLE(40,30,1,2,3) STOP
      179 PLOT ,500,500,RECTANGLE(40,30,1,2,3) REM
      180 PLOT ,500,500,RECTANGLE(40,30,1,2,3) DATA
      181 PLOT  500,500,RECTANGLE(40,30,1,2,3)
      182 PLOT ,
      183 PLOT ,,,500,RECTANGLE(40,30,1,2,3)
      184 PLOT ,-1,500,RECTANGLE(40,30,1,2,3)
      185 PLOT ,256,500,RECTANGLE(40,30,1,2,3)
      186 PLOT ,"s",500,RECTANGLE(40,30,1,2,3)
      187 PLOT ,1E9,500,RECTANGLE(40,30,1,2,3)
      188 PLOT ,1E33,500,RECTANGLE(40,30,1,2,3)
      189 PLOT ,70000,500,RECTANGLE(40,30,1,2,3)
      190 PLOT ,32768,500,RECTANGLE(40,30,1,2,3)
      191 PLOT ,65536,500,RECTANGLE(40,30,1,2,3)
      192 PLOT ,-256,500,RECTANGLE(40,30,1,2,3)
      193 PLOT ,A+1,500,RECTANGLE(40,30,1,2,3)
      194 PLOT ,500
      195 PLOT ,500;500,RECTANGLE(40,30,1,2,3)
      196 PLOT ,500,
      197 PLOT ,500, TO ,RECTANGLE(40,30,1,2,3)
      198 PLOT ,500,-1,RECTANGLE(40,30,1,2,3)
      199 PLOT ,500,256,RECTANGLE(40,30,1,2,3)
      200 PLOT ,500,"s",RECTANGLE(40,30,1,2,3)
      201 PLOT ,500,-257,RECTANGLE(40,30,1,2,3)
      202 PLOT ,500,70000,RECTANGLE(40,30,1,2,3)
      203 PLOT ,500,65536,RECTANGLE(40,30,1,2,3)
      204 PLOT ,500,255,RECTANGLE(40,30,1,2,3)
      205 PLOT ,500,1E9,RECTANGLE(40,30,1,2,3)
      206 PLOT ,500,-255,RECTANGLE(40,30,1,2,3)
      207 PLOT ,500,0,RECTANGLE(40,30,1,2,3)
      208 PLOT ,500,500
      209 PLOT ,500,500 RECTANGLE(40,30,1,2,3)
      210 PLOT ,500,500,
      211 PLOT ,500,500,,(40,30,1,2,3)
      212 PLOT ,500,500,RECTANGLE
      213 PLOT ,500,500,RECTANGLE,40,30,1,2,3)
      214 PLOT ,500,500,RECTANGLE(
      215 PLOT ,500,500,RECTANGLE(;,30,1,2,3)
      216 PLOT ,500,500,RECTANGLE(-1,30,1,2,3)
      217 PLOT ,500,500,RECTANGLE(256,30,1,2,3)
      218 PLOT ,500,500,RECTANGLE("s",30,1,2,3)
      219 PLOT ,500,500,RECTANGLE(1E9,30,1,2,3)
      220 PLOT ,500,500,RECTANGLE(-600,30,1,2,3)
      221 PLOT ,500,500,RECTANGLE(255,30,1,2,3)
      222 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 4, line: 221}
            screen: {1: ok, 2: ''}
            variables: {A: '1', A$: abcdef, Z$: '222'}
            picture: '6e1638aa154c9c9d'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 101  1  38937 '
              - ' 102  1  38911 '
              - ' 105  1  38911 '
              - '+'
              - ' 108  1  38911 '
              - ' 109  1  38911 '
              - ' 110  1  38911 '
              - ' 115  14  38911 '
              - ' 116  4  38911 '
              - ' 117  249  38911 '
              - ' 121  4  38911 '
              - ' 123  1  38911 '
              - ' 124  1  38911 '
              - ' 125  3  38911 '
              - ' 126  1  38911 '
              - ' 127  249  38911 '
              - ' 129  14  38911 '
              - ' 130  249  38911 '
              - ' 132  249  38911 '
              - ' 134  4  38911 '
              - ' 135  249  38911 '
              - ' 136  4  38911 '
              - ' 140  3  38911 '
              - ' 142  1  38911 '
              - ' 144  14  38911 '
              - ' 146  4  38911 '
              - ' 147  4  38911 '
              - ' 148  1  38911 '
              - ' 149  1  38911 '
              - ' 150  4  38911 '
              - ' 151  4  38911 '
              - ' 152  1  38911 '
              - ' 153  3  38911 '
              - ' 154  3  38911 '
              - ' 155  1  38911 '
              - ' 156  3  38911 '
              - ' 157  1  38911 '
              - ' 158  1  38911 '
              - ' 160  14  38911 '
              - ' 165  249  38911 '
              - ' 166  249  38911 '
              - ' 167  1  38911 '
              - ' 170  4  38911 '
              - ' 171  4  38911 '
              - ' 172  4  38911 '
              - ' 173  4  38911 '
              - ' 174  4  38911 '
              - ' 175  4  38911 '
              - ' 176  4  38911 '
              - ' 177  4  38911 '
              - ' 178  4  38911 '
              - ' 179  4  38911 '
              - ' 180  4  38911 '
              - ' 181  4  38911 '
              - ' 183  1  38911 '
              - ' 184  249  38911 '
              - ' 185  4  38911 '
              - ' 186  14  38911 '
              - ' 187  4  38911 '
              - ' 188  4  38911 '
              - ' 189  4  38911 '
              - ' 190  4  38911 '
              - ' 191  4  38911 '
              - ' 192  249  38911 '
              - ' 193  4  38911 '
              - ' 194  1  38911 '
              - ' 195  1  38911 '
              - ' 196  3  38911 '
              - ' 197  1  38911 '
              - ' 198  249  38911 '
              - ' 199  4  38911 '
              - ' 200  14  38911 '
              - ' 201  249  38911 '
              - ' 202  4  38911 '
              - ' 203  4  38911 '
              - ' 204  4  38911 '
              - ' 205  4  38911 '
              - ' 206  249  38911 '
              - ' 207  4  38911 '
              - ' 209  1  38911 '
              - ' 211  1  38911 '
              - ' 212  1  38911 '
              - ' 213  1  38911 '
              - ' 214  3  38911 '
              - ' 215  1  38911 '
              - ' 216  4  38911 '
              - ' 217  4  38911 '
              - ' 218  14  38911 '
              - ' 219  4  38911 '
              - ' 220  4  38911 '
              - ' 221  4  38911 '
              - 'end 38911 '

  - id: sweep-odd-graphics-2
    says: What PLOT and SET make of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 PLOT ,500,500,RECTANGLE(-255,30,1,2,3)
      101 PLOT ,500,500,RECTANGLE(-32769,30,1,2,3)
      102 PLOT ,500,500,RECTANGLE(A+1,30,1,2,3)
      103 PLOT ,500,500,RECTANGLE(600,30,1,2,3)
      104 PLOT ,500,500,RECTANGLE(40
      105 PLOT ,500,500,RECTANGLE(40 A 30,1,2,3)
      106 PLOT ,500,500,RECTANGLE(40,
      107 PLOT ,500,500,RECTANGLE(40,!,1,2,3)
      108 PLOT ,500,500,RECTANGLE(40,-1,1,2,3)
      109 PLOT ,500,500,RECTANGLE(40,256,1,2,3)
      110 PLOT ,500,500,RECTANGLE(40,"s",1,2,3)
      111 PLOT ,500,500,RECTANGLE(40,32768,1,2,3)
      112 PLOT ,500,500,RECTANGLE(40,9000,1,2,3)
      113 PLOT ,500,500,RECTANGLE(40,A+1,1,2,3)
      114 PLOT ,500,500,RECTANGLE(40,255,1,2,3)
      115 PLOT ,500,500,RECTANGLE(40,-.5,1,2,3)
      116 PLOT ,500,500,RECTANGLE(40,-255,1,2,3)
      117 PLOT ,500,500,RECTANGLE(40,1E9,1,2,3)
      118 PLOT ,500,500,RECTANGLE(40,30
      119 PLOT ,500,500,RECTANGLE(40,30;1,2,3)
      120 PLOT ,500,500,RECTANGLE(40,30,
      121 PLOT ,500,500,RECTANGLE(40,30,:,2,3)
      122 PLOT ,500,500,RECTANGLE(40,30,-1,2,3)
      123 PLOT ,500,500,RECTANGLE(40,30,256,2,3)
      124 PLOT ,500,500,RECTANGLE(40,30,"s",2,3)
      125 PLOT ,500,500,RECTANGLE(40,30,0,2,3)
      126 PLOT ,500,500,RECTANGLE(40,30,20000,2,3)
      127 PLOT ,500,500,RECTANGLE(40,30,65536,2,3)
      128 PLOT ,500,500,RECTANGLE(40,30,-32769,2,3)
      129 PLOT ,500,500,RECTANGLE(40,30,-.5,2,3)
      130 PLOT ,500,500,RECTANGLE(40,30,-600,2,3)
      131 PLOT ,500,500,RECTANGLE(40,30,-256,2,3)
      132 PLOT ,500,500,RECTANGLE(40,30,1
      133 PLOT ,500,500,RECTANGLE(40,30,1 2,3)
      134 PLOT ,500,500,RECTANGLE(40,30,1,
      135 PLOT ,500,500,RECTANGLE(40,30,1,;,3)
      136 PLOT ,500,500,RECTANGLE(40,30,1,-1,3)
      137 PLOT ,500,500,RECTANGLE(40,30,1,256,3)
      138 PLOT ,500,500,RECTANGLE(40,30,1,"s",3)
      139 PLOT ,500,500,RECTANGLE(40,30,1,600,3)
      140 PLOT ,500,500,RECTANGLE(40,30,1,65536,3)
      141 PLOT ,500,500,RECTANGLE(40,30,1,-600,3)
      142 PLOT ,500,500,RECTANGLE(40,30,1,0,3)
      143 PLOT ,500,500,RECTANGLE(40,30,1,.5,3)
      144 PLOT ,500,500,RECTANGLE(40,30,1,A+1,3)
      145 PLOT ,500,500,RECTANGLE(40,30,1,255,3)
      146 PLOT ,500,500,RECTANGLE(40,30,1,2
      147 PLOT ,500,500,RECTANGLE(40,30,1,2:3)
      148 PLOT ,500,500,RECTANGLE(40,30,1,2,
      149 PLOT ,500,500,RECTANGLE(40,30,1,2,;)
      150 PLOT ,500,500,RECTANGLE(40,30,1,2,-1)
      151 PLOT ,500,500,RECTANGLE(40,30,1,2,256)
      152 PLOT ,500,500,RECTANGLE(40,30,1,2,"s")
      153 PLOT ,500,500,RECTANGLE(40,30,1,2,.5)
      154 PLOT ,500,500,RECTANGLE(40,30,1,2,600)
      155 PLOT ,500,500,RECTANGLE(40,30,1,2,9000)
      156 PLOT ,500,500,RECTANGLE(40,30,1,2,0)
      157 PLOT ,500,500,RECTANGLE(40,30,1,2,255)
      158 PLOT ,500,500,RECTANGLE(40,30,1,2,-257)
      159 PLOT ,500,500,RECTANGLE(40,30,1,2,1E10)
      160 PLOT ,500,500,RECTANGLE(40,30,1,2,3
      161 PLOT ,500,500,RECTANGLE(40,30,1,2,3 TO 
      162 PLOT ,300,300,POLYGON(40,5,3,1,2)
      163 PLOT ,300,300,POLYGON(40,5,3,1,2) 1
      164 PLOT ,300,300,POLYGON(40,5,3,1,2) A
      165 PLOT ,300,300,POLYGON(40,5,3,1,2),
      166 PLOT ,300,300,POLYGON(40,5,3,1,2);
      167 PLOT ,300,300,POLYGON(40,5,3,1,2))
      168 PLOT ,300,300,POLYGON(40,5,3,1,2)!x
      169 PLOT ,300,300,POLYGON(40,5,3,1,2):LPRINT "+"
      170 PLOT ,300,300,POLYGON(40,5,3,1,2) STOP
      171 PLOT ,300,300,POLYGON(40,5,3,1,2) REM
      172 PLOT ,300,300,POLYGON(40,5,3,1,2) DATA
      173 PLOT :300,300,POLYGON(40,5,3,1,2)
      174 PLOT ,!,300,POLYGON(40,5,3,1,2)
      175 PLOT ,-1,300,POLYGON(40,5,3,1,2)
      176 PLOT ,256,300,POLYGON(40,5,3,1,2)
      177 PLOT ,"s",300,POLYGON(40,5,3,1,2)
      178 PLOT ,255,300,POLYGON(40,5,3,1,2)
      179 PLOT ,70000,300,POLYGON(40,5,3,1,2)
      180 PLOT ,0,300,POLYGON(40,5,3,1,2)
      181 PLOT ,32768,300,POLYGON(40,5,3,1,2)
      182 PLOT ,-257,300,POLYGON(40,5,3,1,2)
      183 PLOT ,-32769,300,POLYGON(40,5,3,1,2)
      184 PLOT ,-256,300,POLYGON(40,5,3,1,2)
      185 PLOT ,300
      186 PLOT ,300 300,POLYGON(40,5,3,1,2)
      187 PLOT ,300,
      188 PLOT ,300,!,POLYGON(40,5,3,1,2)
      189 PLOT ,300,-1,POLYGON(40,5,3,1,2)
      190 PLOT ,300,256,POLYGON(40,5,3,1,2)
      191 PLOT ,300,"s",POLYGON(40,5,3,1,2)
      192 PLOT ,300,.5,POLYGON(40,5,3,1,2)
      193 PLOT ,300,-257,POLYGON(40,5,3,1,2)
      194 PLOT ,300,70000,POLYGON(40,5,3,1,2)
      195 PLOT ,300,-32769,POLYGON(40,5,3,1,2)
      196 PLOT ,300,65536,POLYGON(40,5,3,1,2)
      197 PLOT ,300,9000,POLYGON(40,5,3,1,2)
      198 PLOT ,300,-255,POLYGON(40,5,3,1,2)
      199 PLOT ,300,300
      200 PLOT ,300,300;POLYGON(40,5,3,1,2)
      201 PLOT ,300,300,
      202 PLOT ,300,300,,(40,5,3,1,2)
      203 PLOT ,300,300,POLYGON
      204 PLOT ,300,300,POLYGON!40,5,3,1,2)
      205 PLOT ,300,300,POLYGON(
      206 PLOT ,300,300,POLYGON(,,5,3,1,2)
      207 PLOT ,300,300,POLYGON(-1,5,3,1,2)
      208 PLOT ,300,300,POLYGON(256,5,3,1,2)
      209 PLOT ,300,300,POLYGON("s",5,3,1,2)
      210 PLOT ,300,300,POLYGON(-257,5,3,1,2)
      211 PLOT ,300,300,POLYGON(255,5,3,1,2)
      212 PLOT ,300,300,POLYGON(.5,5,3,1,2)
      213 PLOT ,300,300,POLYGON(1E9,5,3,1,2)
      214 PLOT ,300,300,POLYGON(65536,5,3,1,2)
      215 PLOT ,300,300,POLYGON(1E10,5,3,1,2)
      216 PLOT ,300,300,POLYGON(70000,5,3,1,2)
      217 PLOT ,300,300,POLYGON(40
      218 PLOT ,300,300,POLYGON(40!5,3,1,2)
      219 PLOT ,300,300,POLYGON(40,
      220 PLOT ,300,300,POLYGON(40, TO ,3,1,2)
      221 PLOT ,300,300,POLYGON(40,-1,3,1,2)
      222 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 4, line: 221}
            screen: {1: ok, 2: ''}
            variables: {A: '1', A$: abcdef, Z$: '222'}
            picture: '1984175f28e65de7'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 100  4  38295 '
              - ' 101  4  38269 '
              - ' 102  4  38269 '
              - ' 103  4  38269 '
              - ' 104  1  38269 '
              - ' 105  1  38269 '
              - ' 106  3  38269 '
              - ' 107  3  38269 '
              - ' 108  4  38269 '
              - ' 109  4  38269 '
              - ' 110  14  38269 '
              - ' 111  4  38269 '
              - ' 112  4  38269 '
              - ' 113  4  38269 '
              - ' 114  4  38269 '
              - ' 115  4  38269 '
              - ' 116  4  38269 '
              - ' 117  4  38269 '
              - ' 118  1  38269 '
              - ' 119  1  38269 '
              - ' 120  3  38269 '
              - ' 121  3  38269 '
              - ' 122  4  38269 '
              - ' 123  4  38269 '
              - ' 124  14  38269 '
              - ' 125  4  38269 '
              - ' 126  4  38269 '
              - ' 127  4  38269 '
              - ' 128  4  38269 '
              - ' 129  4  38269 '
              - ' 130  4  38269 '
              - ' 131  4  38269 '
              - ' 132  1  38269 '
              - ' 133  1  38269 '
              - ' 134  3  38269 '
              - ' 135  1  38269 '
              - ' 136  4  38269 '
              - ' 137  4  38269 '
              - ' 138  14  38269 '
              - ' 139  4  38269 '
              - ' 140  4  38269 '
              - ' 141  4  38269 '
              - ' 142  4  38269 '
              - ' 143  4  38269 '
              - ' 144  4  38269 '
              - ' 145  4  38269 '
              - ' 146  1  38269 '
              - ' 147  1  38269 '
              - ' 148  3  38269 '
              - ' 149  1  38269 '
              - ' 150  4  38269 '
              - ' 151  4  38269 '
              - ' 152  14  38269 '
              - ' 154  4  38269 '
              - ' 155  4  38269 '
              - ' 157  4  38269 '
              - ' 158  4  38269 '
              - ' 159  4  38269 '
              - ' 160  4  38269 '
              - ' 161  4  38269 '
              - ' 162  4  38269 '
              - ' 163  4  38269 '
              - ' 164  4  38269 '
              - ' 165  4  38269 '
              - ' 166  4  38269 '
              - ' 167  4  38269 '
              - ' 168  4  38269 '
              - ' 169  4  38269 '
              - ' 170  4  38269 '
              - ' 171  4  38269 '
              - ' 172  4  38269 '
              - ' 173  1  38269 '
              - ' 175  4  38269 '
              - ' 176  4  38269 '
              - ' 177  14  38269 '
              - ' 178  4  38269 '
              - ' 179  4  38269 '
              - ' 180  4  38269 '
              - ' 181  4  38269 '
              - ' 182  249  38269 '
              - ' 183  4  38269 '
              - ' 184  249  38269 '
              - ' 185  1  38269 '
              - ' 186  1  38269 '
              - ' 187  3  38269 '
              - ' 188  3  38269 '
              - ' 189  249  38269 '
              - ' 190  4  38269 '
              - ' 191  14  38269 '
              - ' 192  4  38269 '
              - ' 193  249  38269 '
              - ' 194  4  38269 '
              - ' 195  4  38269 '
              - ' 196  4  38269 '
              - ' 197  249  38269 '
              - ' 198  249  38269 '
              - ' 200  4  38269 '
              - ' 202  1  38269 '
              - ' 203  1  38269 '
              - ' 204  1  38269 '
              - ' 205  3  38269 '
              - ' 206  1  38269 '
              - ' 207  4  38269 '
              - ' 208  4  38269 '
              - ' 209  14  38269 '
              - ' 210  4  38269 '
              - ' 211  4  38269 '
              - ' 212  4  38269 '
              - ' 213  4  38269 '
              - ' 214  4  38269 '
              - ' 215  4  38269 '
              - ' 216  4  38269 '
              - ' 217  1  38269 '
              - ' 218  1  38269 '
              - ' 219  3  38269 '
              - ' 220  1  38269 '
              - ' 221  4  38269 '
              - 'end 38269 '

  - id: sweep-odd-graphics-3
    says: What PLOT and SET make of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 PLOT ,300,300,POLYGON(40,256,3,1,2)
      101 PLOT ,300,300,POLYGON(40,"s",3,1,2)
      102 PLOT ,300,300,POLYGON(40,.5,3,1,2)
      103 PLOT ,300,300,POLYGON(40,A+1,3,1,2)
      104 PLOT ,300,300,POLYGON(40,0,3,1,2)
      105 PLOT ,300,300,POLYGON(40,9000,3,1,2)
      106 PLOT ,300,300,POLYGON(40,255,3,1,2)
      107 PLOT ,300,300,POLYGON(40,-.5,3,1,2)
      108 PLOT ,300,300,POLYGON(40,1E9,3,1,2)
      109 PLOT ,300,300,POLYGON(40,5
      110 PLOT ,300,300,POLYGON(40,5 TO 3,1,2)
      111 PLOT ,300,300,POLYGON(40,5,
      112 PLOT ,300,300,POLYGON(40,5,,,1,2)
      113 PLOT ,300,300,POLYGON(40,5,-1,1,2)
      114 PLOT ,300,300,POLYGON(40,5,256,1,2)
      115 PLOT ,300,300,POLYGON(40,5,"s",1,2)
      116 PLOT ,300,300,POLYGON(40,5,65536,1,2)
      117 PLOT ,300,300,POLYGON(40,5,-256,1,2)
      118 PLOT ,300,300,POLYGON(40,5,70000,1,2)
      119 PLOT ,300,300,POLYGON(40,5,1E10,1,2)
      120 PLOT ,300,300,POLYGON(40,5,20000,1,2)
      121 PLOT ,300,300,POLYGON(40,5,0,1,2)
      122 PLOT ,300,300,POLYGON(40,5,-32769,1,2)
      123 PLOT ,300,300,POLYGON(40,5,3
      124 PLOT ,300,300,POLYGON(40,5,3 1,2)
      125 PLOT ,300,300,POLYGON(40,5,3,
      126 PLOT ,300,300,POLYGON(40,5,3,,,2)
      127 PLOT ,300,300,POLYGON(40,5,3,-1,2)
      128 PLOT ,300,300,POLYGON(40,5,3,256,2)
      129 PLOT ,300,300,POLYGON(40,5,3,"s",2)
      130 PLOT ,300,300,POLYGON(40,5,3,-.5,2)
      131 PLOT ,300,300,POLYGON(40,5,3,9000,2)
      132 PLOT ,300,300,POLYGON(40,5,3,1E33,2)
      133 PLOT ,300,300,POLYGON(40,5,3,20000,2)
      134 PLOT ,300,300,POLYGON(40,5,3,0,2)
      135 PLOT ,300,300,POLYGON(40,5,3,A+1,2)
      136 PLOT ,300,300,POLYGON(40,5,3,70000,2)
      137 PLOT ,300,300,POLYGON(40,5,3,1
      138 PLOT ,300,300,POLYGON(40,5,3,1 2)
      139 PLOT ,300,300,POLYGON(40,5,3,1,
      140 PLOT ,300,300,POLYGON(40,5,3,1,,)
      141 PLOT ,300,300,POLYGON(40,5,3,1,-1)
      142 PLOT ,300,300,POLYGON(40,5,3,1,256)
      143 PLOT ,300,300,POLYGON(40,5,3,1,"s")
      144 PLOT ,300,300,POLYGON(40,5,3,1,.5)
      145 PLOT ,300,300,POLYGON(40,5,3,1,-.5)
      146 PLOT ,300,300,POLYGON(40,5,3,1,-255)
      147 PLOT ,300,300,POLYGON(40,5,3,1,A+1)
      148 PLOT ,300,300,POLYGON(40,5,3,1,65536)
      149 PLOT ,300,300,POLYGON(40,5,3,1,1E10)
      150 PLOT ,300,300,POLYGON(40,5,3,1,9000)
      151 PLOT ,300,300,POLYGON(40,5,3,1,2
      152 PLOT ,300,300,POLYGON(40,5,3,1,2;
      153 PLOT ,700,300,ELLIPSE(30,20,1,2,3,1)
      154 PLOT ,700,300,ELLIPSE(30,20,1,2,3,1),
      155 PLOT ,700,300,ELLIPSE(30,20,1,2,3,1);
      156 PLOT ,700,300,ELLIPSE(30,20,1,2,3,1)!x
      157 PLOT ,700,300,ELLIPSE(30,20,1,2,3,1):LPRINT "+"
      158 PLOT  A 700,300,ELLIPSE(30,20,1,2,3,1)
      159 PLOT , ,300,ELLIPSE(30,20,1,2,3,1)
      160 PLOT ,-1,300,ELLIPSE(30,20,1,2,3,1)
      161 PLOT ,256,300,ELLIPSE(30,20,1,2,3,1)
      162 PLOT ,"s",300,ELLIPSE(30,20,1,2,3,1)
      163 PLOT ,20000,300,ELLIPSE(30,20,1,2,3,1)
      164 PLOT ,9000,300,ELLIPSE(30,20,1,2,3,1)
      165 PLOT ,600,300,ELLIPSE(30,20,1,2,3,1)
      166 PLOT ,-.5,300,ELLIPSE(30,20,1,2,3,1)
      167 PLOT ,65536,300,ELLIPSE(30,20,1,2,3,1)
      168 PLOT ,-32769,300,ELLIPSE(30,20,1,2,3,1)
      169 PLOT ,1E33,300,ELLIPSE(30,20,1,2,3,1)
      170 PLOT ,700
      171 PLOT ,700:300,ELLIPSE(30,20,1,2,3,1)
      172 PLOT ,700,
      173 PLOT ,700, A ,ELLIPSE(30,20,1,2,3,1)
      174 PLOT ,700,-1,ELLIPSE(30,20,1,2,3,1)
      175 PLOT ,700,256,ELLIPSE(30,20,1,2,3,1)
      176 PLOT ,700,"s",ELLIPSE(30,20,1,2,3,1)
      177 PLOT ,700,70000,ELLIPSE(30,20,1,2,3,1)
      178 PLOT ,700,-255,ELLIPSE(30,20,1,2,3,1)
      179 PLOT ,700,1E33,ELLIPSE(30,20,1,2,3,1)
      180 PLOT ,700,32768,ELLIPSE(30,20,1,2,3,1)
      181 PLOT ,700,A+1,ELLIPSE(30,20,1,2,3,1)
      182 PLOT ,700,0,ELLIPSE(30,20,1,2,3,1)
      183 PLOT ,700,.5,ELLIPSE(30,20,1,2,3,1)
      184 PLOT ,700,300
      185 PLOT ,700,300,
      186 PLOT ,700,300,,(30,20,1,2,3,1)
      187 PLOT ,700,300,ELLIPSE
      188 PLOT ,700,300,ELLIPSE TO 30,20,1,2,3,1)
      189 PLOT ,700,300,ELLIPSE(
      190 PLOT ,700,300,ELLIPSE( ,20,1,2,3,1)
      191 PLOT ,700,300,ELLIPSE(-1,20,1,2,3,1)
      192 PLOT ,700,300,ELLIPSE("s",20,1,2,3,1)
      193 PLOT ,700,300,ELLIPSE(1E33,20,1,2,3,1)
      194 PLOT ,700,300,ELLIPSE(1E10,20,1,2,3,1)
      195 PLOT ,700,300,ELLIPSE(30
      196 PLOT ,700,300,ELLIPSE(30 20,1,2,3,1)
      197 PLOT ,700,300,ELLIPSE(30,
      198 PLOT ,700,300,ELLIPSE(30,:,1,2,3,1)
      199 PLOT ,700,300,ELLIPSE(30,-1,1,2,3,1)
      200 PLOT ,700,300,ELLIPSE(30,"s",1,2,3,1)
      201 PLOT ,700,300,ELLIPSE(30,1E33,1,2,3,1)
      202 PLOT ,700,300,ELLIPSE(30,65536,1,2,3,1)
      203 PLOT ,700,300,ELLIPSE(30,-.5,1,2,3,1)
      204 PLOT ,700,300,ELLIPSE(30,20
      205 PLOT ,700,300,ELLIPSE(30,20:1,2,3,1)
      206 PLOT ,700,300,ELLIPSE(30,20,
      207 PLOT ,700,300,ELLIPSE(30,20,;,2,3,1)
      208 PLOT ,700,300,ELLIPSE(30,20,-1,2,3,1)
      209 PLOT ,700,300,ELLIPSE(30,20,"s",2,3,1)
      210 PLOT ,700,300,ELLIPSE(30,20,.5,2,3,1)
      211 PLOT ,700,300,ELLIPSE(30,20,32768,2,3,1)
      212 PLOT ,700,300,ELLIPSE(30,20,1E10,2,3,1)
      213 PLOT ,700,300,ELLIPSE(30,20,A+1,2,3,1)
      214 PLOT ,700,300,ELLIPSE(30,20,70000,2,3,1)
      215 PLOT ,700,300,ELLIPSE(30,20,255,2,3,1)
      216 PLOT ,700,300,ELLIPSE(30,20,1
      217 PLOT ,700,300,ELLIPSE(30,20,1!2,3,1)
      218 PLOT ,700,300,ELLIPSE(30,20,1,
      219 PLOT ,700,300,ELLIPSE(30,20,1, TO ,3,1)
      220 PLOT ,700,300,ELLIPSE(30,20,1,-1,3,1)
      221 PLOT ,700,300,ELLIPSE(30,20,1,256,3,1)
      222 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 1, line: 219}
            screen: {1: ok, 2: ''}
            variables: {A: '1', A$: abcdef, Z$: '220'}
            picture: '8e2c9152490350d1'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 100  4  38184 '
              - ' 101  14  38158 '
              - ' 102  4  38158 '
              - ' 103  4  38158 '
              - ' 104  4  38158 '
              - ' 105  4  38158 '
              - ' 106  4  38158 '
              - ' 107  4  38158 '
              - ' 108  4  38158 '
              - ' 109  1  38158 '
              - ' 110  1  38158 '
              - ' 111  3  38158 '
              - ' 112  1  38158 '
              - ' 113  4  38158 '
              - ' 114  4  38158 '
              - ' 115  14  38158 '
              - ' 116  4  38158 '
              - ' 117  4  38158 '
              - ' 118  4  38158 '
              - ' 119  4  38158 '
              - ' 120  4  38158 '
              - ' 121  4  38158 '
              - ' 122  4  38158 '
              - ' 123  1  38158 '
              - ' 124  1  38158 '
              - ' 125  3  38158 '
              - ' 126  1  38158 '
              - ' 127  4  38158 '
              - ' 128  4  38158 '
              - ' 129  14  38158 '
              - ' 130  4  38158 '
              - ' 131  4  38158 '
              - ' 132  4  38158 '
              - ' 133  4  38158 '
              - ' 134  4  38158 '
              - ' 135  4  38158 '
              - ' 136  4  38158 '
              - ' 137  1  38158 '
              - ' 138  1  38158 '
              - ' 139  3  38158 '
              - ' 140  1  38158 '
              - ' 141  4  38158 '
              - ' 142  4  38158 '
              - ' 143  14  38158 '
              - ' 145  4  38158 '
              - ' 146  4  38158 '
              - ' 147  4  38158 '
              - ' 148  4  38158 '
              - ' 149  4  38158 '
              - ' 150  4  38158 '
              - ' 151  4  38158 '
              - ' 152  4  38158 '
              - '+'
              - ' 158  1  38158 '
              - ' 159  1  38158 '
              - ' 162  14  38158 '
              - ' 163  249  38158 '
              - ' 164  249  38158 '
              - ' 167  4  38158 '
              - ' 168  4  38158 '
              - ' 169  4  38158 '
              - ' 170  1  38158 '
              - ' 171  1  38158 '
              - ' 172  3  38158 '
              - ' 174  249  38158 '
              - ' 176  14  38158 '
              - ' 177  4  38158 '
              - ' 178  249  38158 '
              - ' 179  4  38158 '
              - ' 180  4  38158 '
              - ' 186  1  38158 '
              - ' 187  1  38158 '
              - ' 188  1  38158 '
              - ' 189  3  38158 '
              - ' 190  1  38158 '
              - ' 192  14  38158 '
              - ' 193  13  38158 '
              - ' 194  4  38158 '
              - ' 195  1  38158 '
              - ' 196  1  38158 '
              - ' 197  3  38158 '
              - ' 198  3  38158 '
              - ' 200  14  38158 '
              - ' 201  13  38158 '
              - ' 202  4  38158 '
              - ' 204  1  38158 '
              - ' 205  1  38158 '
              - ' 206  3  38158 '
              - ' 207  1  38158 '
              - ' 209  14  38158 '
              - ' 216  1  38158 '
              - ' 217  1  38158 '
              - ' 218  3  38158 '
              - ' 219  1  38158 '
              - 'end 38158 '

  - id: sweep-odd-graphics-4
    says: What PLOT and SET make of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 PLOT ,700,300,ELLIPSE(30,20,1,"s",3,1)
      101 PLOT ,700,300,ELLIPSE(30,20,1,32768,3,1)
      102 PLOT ,700,300,ELLIPSE(30,20,1,-255,3,1)
      103 PLOT ,700,300,ELLIPSE(30,20,1,1E33,3,1)
      104 PLOT ,700,300,ELLIPSE(30,20,1,0,3,1)
      105 PLOT ,700,300,ELLIPSE(30,20,1,-257,3,1)
      106 PLOT ,700,300,ELLIPSE(30,20,1,9000,3,1)
      107 PLOT ,700,300,ELLIPSE(30,20,1,255,3,1)
      108 PLOT ,700,300,ELLIPSE(30,20,1,2
      109 PLOT ,700,300,ELLIPSE(30,20,1,2 A 3,1)
      110 PLOT ,700,300,ELLIPSE(30,20,1,2,
      111 PLOT ,700,300,ELLIPSE(30,20,1,2,!,1)
      112 PLOT ,700,300,ELLIPSE(30,20,1,2,-1,1)
      113 PLOT ,700,300,ELLIPSE(30,20,1,2,256,1)
      114 PLOT ,700,300,ELLIPSE(30,20,1,2,"s",1)
      115 PLOT ,700,300,ELLIPSE(30,20,1,2,1E10,1)
      116 PLOT ,700,300,ELLIPSE(30,20,1,2,20000,1)
      117 PLOT ,700,300,ELLIPSE(30,20,1,2,70000,1)
      118 PLOT ,700,300,ELLIPSE(30,20,1,2,A+1,1)
      119 PLOT ,700,300,ELLIPSE(30,20,1,2,-256,1)
      120 PLOT ,700,300,ELLIPSE(30,20,1,2,255,1)
      121 PLOT ,700,300,ELLIPSE(30,20,1,2,3
      122 PLOT ,700,300,ELLIPSE(30,20,1,2,3!1)
      123 PLOT ,700,300,ELLIPSE(30,20,1,2,3,
      124 PLOT ,700,300,ELLIPSE(30,20,1,2,3, )
      125 PLOT ,700,300,ELLIPSE(30,20,1,2,3,-1)
      126 PLOT ,700,300,ELLIPSE(30,20,1,2,3,256)
      127 PLOT ,700,300,ELLIPSE(30,20,1,2,3,"s")
      128 PLOT ,700,300,ELLIPSE(30,20,1,2,3,-257)
      129 PLOT ,700,300,ELLIPSE(30,20,1,2,3,.5)
      130 PLOT ,700,300,ELLIPSE(30,20,1,2,3,20000)
      131 PLOT ,700,300,ELLIPSE(30,20,1,2,3,65536)
      132 PLOT ,700,300,ELLIPSE(30,20,1,2,3,-255)
      133 PLOT ,700,300,ELLIPSE(30,20,1,2,3,32768)
      134 PLOT ,700,300,ELLIPSE(30,20,1,2,3,-32769)
      135 PLOT ,700,300,ELLIPSE(30,20,1,2,3,1
      136 PLOT ,700,300,ELLIPSE(30,20,1,2,3,1!
      137 SET INK 1;PAPER 0
      138 SET INK 1;PAPER 0 1
      139 SET INK 1;PAPER 0 A
      140 SET INK 1;PAPER 0,
      141 SET INK 1;PAPER 0;
      142 SET INK 1;PAPER 0)
      143 SET INK 1;PAPER 0!x
      144 SET INK 1;PAPER 0:LPRINT "+"
      145 SET INK 1;PAPER 0 STOP
      146 SET INK 1;PAPER 0 REM
      147 SET INK 1;PAPER 0 DATA
      148 SET
      149 SET ; 1;PAPER 0
      150 SET INK
      151 SET INK  ;PAPER 0
      152 SET INK -1;PAPER 0
      153 SET INK 256;PAPER 0
      154 SET INK "s";PAPER 0
      155 SET INK 65536;PAPER 0
      156 SET INK 9000;PAPER 0
      157 SET INK 1E33;PAPER 0
      158 SET INK .5;PAPER 0
      159 SET INK 600;PAPER 0
      160 SET INK 0;PAPER 0
      161 SET INK -255;PAPER 0
      162 SET INK 1
      163 SET INK 1 PAPER 0
      164 SET INK 1;
      165 SET INK 1;: 0
      166 SET INK 1;PAPER
      167 SET INK 1;PAPER ,
      168 SET INK 1;PAPER -1
      169 SET INK 1;PAPER 256
      170 SET INK 1;PAPER "s"
      171 SET INK 1;PAPER 1E10
      172 SET INK 1;PAPER 70000
      173 SET INK 1;PAPER 32768
      174 SET INK 1;PAPER -257
      175 SET INK 1;PAPER 600
      176 SET INK 1;PAPER -600
      177 SET INK 1;PAPER A+1
      178 SET MODE 0;STYLE 1
      179 SET MODE 0;STYLE 1 1
      180 SET MODE 0;STYLE 1 A
      181 SET MODE 0;STYLE 1,
      182 SET MODE 0;STYLE 1;
      183 SET MODE 0;STYLE 1)
      184 SET MODE 0;STYLE 1!x
      185 SET MODE 0;STYLE 1:LPRINT "+"
      186 SET MODE 0;STYLE 1 STOP
      187 SET MODE 0;STYLE 1 REM
      188 SET MODE 0;STYLE 1 DATA
      189 SET ; 0;STYLE 1
      190 SET MODE
      191 SET MODE  ;STYLE 1
      192 SET MODE -1;STYLE 1
      193 SET MODE 256;STYLE 1
      194 SET MODE "s";STYLE 1
      195 SET MODE -32769;STYLE 1
      196 SET MODE A+1;STYLE 1
      197 SET MODE .5;STYLE 1
      198 SET MODE 1E9;STYLE 1
      199 SET MODE 600;STYLE 1
      200 SET MODE 255;STYLE 1
      201 SET MODE 0
      202 SET MODE 0 TO STYLE 1
      203 SET MODE 0;
      204 SET MODE 0;, 1
      205 SET MODE 0;STYLE
      206 SET MODE 0;STYLE  
      207 SET MODE 0;STYLE -1
      208 SET MODE 0;STYLE 256
      209 SET MODE 0;STYLE "s"
      210 SET MODE 0;STYLE 32768
      211 SET MODE 0;STYLE 20000
      212 SET MODE 0;STYLE 65536
      213 SET MODE 0;STYLE -255
      214 SET MODE 0;STYLE 600
      215 SET MODE 0;STYLE 1E10
      216 SET MODE 0;STYLE A+1
      217 SET PALETTE 0,80,68,65;BORDER 1
      218 SET PALETTE 0,80,68,65;BORDER 1 1
      219 SET PALETTE 0,80,68,65;BORDER 1 A
      220 SET PALETTE 0,80,68,65;BORDER 1,
      221 SET PALETTE 0,80,68,65;BORDER 1;
      222 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 3, line: 221}
            screen: {1: ok, 2: ''}
            variables: {A: '1', A$: abcdef, Z$: '222'}
            picture: a451dbbcbdeb1747
            colours: {border: 1, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 100  14  39310 '
              - ' 108  1  39284 '
              - ' 109  1  39284 '
              - ' 110  3  39284 '
              - ' 111  3  39284 '
              - ' 114  14  39284 '
              - ' 121  1  39284 '
              - ' 122  1  39284 '
              - ' 123  3  39284 '
              - ' 124  1  39284 '
              - ' 125  4  39284 '
              - ' 126  4  39284 '
              - ' 127  14  39284 '
              - ' 128  4  39284 '
              - ' 130  4  39284 '
              - ' 131  4  39284 '
              - ' 132  4  39284 '
              - ' 133  4  39284 '
              - ' 134  4  39284 '
              - ' 135  1  39284 '
              - ' 136  1  39284 '
              - ' 138  1  39284 '
              - ' 139  1  39284 '
              - ' 140  1  39284 '
              - ' 141  3  39284 '
              - ' 142  1  39284 '
              - '+'
              - ' 145  1  39284 '
              - ' 146  1  39284 '
              - ' 147  1  39284 '
              - ' 148  3  39284 '
              - ' 149  1  39284 '
              - ' 150  3  39284 '
              - ' 151  1  39284 '
              - ' 152  4  39284 '
              - ' 153  4  39284 '
              - ' 154  14  39284 '
              - ' 155  4  39284 '
              - ' 156  4  39284 '
              - ' 157  4  39284 '
              - ' 159  4  39284 '
              - ' 161  4  39284 '
              - ' 163  1  39284 '
              - ' 164  3  39284 '
              - ' 165  3  39284 '
              - ' 166  3  39284 '
              - ' 167  1  39284 '
              - ' 168  4  39284 '
              - ' 169  4  39284 '
              - ' 170  14  39284 '
              - ' 171  4  39284 '
              - ' 172  4  39284 '
              - ' 173  4  39284 '
              - ' 174  4  39284 '
              - ' 175  4  39284 '
              - ' 176  4  39284 '
              - ' 179  1  39284 '
              - ' 180  1  39284 '
              - ' 181  1  39284 '
              - ' 182  3  39284 '
              - ' 183  1  39284 '
              - '+'
              - ' 186  1  39284 '
              - ' 187  1  39284 '
              - ' 188  1  39284 '
              - ' 189  1  39284 '
              - ' 190  3  39284 '
              - ' 191  1  39284 '
              - ' 192  4  39284 '
              - ' 193  4  39284 '
              - ' 194  14  39284 '
              - ' 195  4  39284 '
              - ' 198  4  39284 '
              - ' 199  4  39284 '
              - ' 202  1  39284 '
              - ' 203  3  39284 '
              - ' 204  1  39284 '
              - ' 205  3  39284 '
              - ' 206  3  39284 '
              - ' 207  4  39284 '
              - ' 208  4  39284 '
              - ' 209  14  39284 '
              - ' 210  4  39284 '
              - ' 211  4  39284 '
              - ' 212  4  39284 '
              - ' 213  4  39284 '
              - ' 214  4  39284 '
              - ' 215  4  39284 '
              - ' 218  1  39284 '
              - ' 219  1  39284 '
              - ' 220  1  39284 '
              - ' 221  3  39284 '
              - 'end 39284 '

  - id: sweep-odd-graphics-5
    says: What PLOT and SET make of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 SET PALETTE 0,80,68,65;BORDER 1)
      101 SET PALETTE 0,80,68,65;BORDER 1!x
      102 SET PALETTE 0,80,68,65;BORDER 1:LPRINT "+"
      103 SET PALETTE 0,80,68,65;BORDER 1 STOP
      104 SET PALETTE 0,80,68,65;BORDER 1 REM
      105 SET PALETTE 0,80,68,65;BORDER 1 DATA
      106 SET   0,80,68,65;BORDER 1
      107 SET PALETTE
      108 SET PALETTE ;,80,68,65;BORDER 1
      109 SET PALETTE -1,80,68,65;BORDER 1
      110 SET PALETTE 256,80,68,65;BORDER 1
      111 SET PALETTE "s",80,68,65;BORDER 1
      112 SET PALETTE 1E9,80,68,65;BORDER 1
      113 SET PALETTE 20000,80,68,65;BORDER 1
      114 SET PALETTE 255,80,68,65;BORDER 1
      115 SET PALETTE -.5,80,68,65;BORDER 1
      116 SET PALETTE .5,80,68,65;BORDER 1
      117 SET PALETTE -32769,80,68,65;BORDER 1
      118 SET PALETTE 0
      119 SET PALETTE 0,
      120 SET PALETTE 0,,,68,65;BORDER 1
      121 SET PALETTE 0,-1,68,65;BORDER 1
      122 SET PALETTE 0,256,68,65;BORDER 1
      123 SET PALETTE 0,"s",68,65;BORDER 1
      124 SET PALETTE 0,-257,68,65;BORDER 1
      125 SET PALETTE 0,9000,68,65;BORDER 1
      126 SET PALETTE 0,20000,68,65;BORDER 1
      127 SET PALETTE 0,1E9,68,65;BORDER 1
      128 SET PALETTE 0,.5,68,65;BORDER 1
      129 SET PALETTE 0,-600,68,65;BORDER 1
      130 SET PALETTE 0,-256,68,65;BORDER 1
      131 SET PALETTE 0,80
      132 SET PALETTE 0,80 A 68,65;BORDER 1
      133 SET PALETTE 0,80,
      134 SET PALETTE 0,80,;,65;BORDER 1
      135 SET PALETTE 0,80,-1,65;BORDER 1
      136 SET PALETTE 0,80,256,65;BORDER 1
      137 SET PALETTE 0,80,"s",65;BORDER 1
      138 SET PALETTE 0,80,1E9,65;BORDER 1
      139 SET PALETTE 0,80,0,65;BORDER 1
      140 SET PALETTE 0,80,70000,65;BORDER 1
      141 SET PALETTE 0,80,600,65;BORDER 1
      142 SET PALETTE 0,80,65536,65;BORDER 1
      143 SET PALETTE 0,80,255,65;BORDER 1
      144 SET PALETTE 0,80,-.5,65;BORDER 1
      145 SET PALETTE 0,80,68
      146 SET PALETTE 0,80,68,
      147 SET PALETTE 0,80,68,:;BORDER 1
      148 SET PALETTE 0,80,68,-1;BORDER 1
      149 SET PALETTE 0,80,68,256;BORDER 1
      150 SET PALETTE 0,80,68,"s";BORDER 1
      151 SET PALETTE 0,80,68,1E10;BORDER 1
      152 SET PALETTE 0,80,68,-257;BORDER 1
      153 SET PALETTE 0,80,68,32768;BORDER 1
      154 SET PALETTE 0,80,68,1E33;BORDER 1
      155 SET PALETTE 0,80,68,0;BORDER 1
      156 SET PALETTE 0,80,68,20000;BORDER 1
      157 SET PALETTE 0,80,68,-255;BORDER 1
      158 SET PALETTE 0,80,68,65
      159 SET PALETTE 0,80,68,65 TO BORDER 1
      160 SET PALETTE 0,80,68,65;
      161 SET PALETTE 0,80,68,65;: 1
      162 SET PALETTE 0,80,68,65;BORDER
      163 SET PALETTE 0,80,68,65;BORDER :
      164 SET PALETTE 0,80,68,65;BORDER -1
      165 SET PALETTE 0,80,68,65;BORDER 256
      166 SET PALETTE 0,80,68,65;BORDER "s"
      167 SET PALETTE 0,80,68,65;BORDER -32769
      168 SET PALETTE 0,80,68,65;BORDER 32768
      169 SET PALETTE 0,80,68,65;BORDER -.5
      170 SET PALETTE 0,80,68,65;BORDER 20000
      171 SET PALETTE 0,80,68,65;BORDER 65536
      172 SET PALETTE 0,80,68,65;BORDER 1E10
      173 SET PALETTE 0,80,68,65;BORDER A+1
      174 SET CHARACTER 160,1,2;RATE 3;DELAY 30
      175 SET CHARACTER 160,1,2;RATE 3;DELAY 30 1
      176 SET CHARACTER 160,1,2;RATE 3;DELAY 30 A
      177 SET CHARACTER 160,1,2;RATE 3;DELAY 30,
      178 SET CHARACTER 160,1,2;RATE 3;DELAY 30;
      179 SET CHARACTER 160,1,2;RATE 3;DELAY 30)
      180 SET CHARACTER 160,1,2;RATE 3;DELAY 30!x
      181 SET CHARACTER 160,1,2;RATE 3;DELAY 30:LPRINT "+"
      182 SET CHARACTER 160,1,2;RATE 3;DELAY 30 STOP
      183 SET CHARACTER 160,1,2;RATE 3;DELAY 30 REM
      184 SET CHARACTER 160,1,2;RATE 3;DELAY 30 DATA
      185 SET ; 160,1,2;RATE 3;DELAY 30
      186 SET CHARACTER
      187 SET CHARACTER :,1,2;RATE 3;DELAY 30
      188 SET CHARACTER -1,1,2;RATE 3;DELAY 30
      189 SET CHARACTER 256,1,2;RATE 3;DELAY 30
      190 SET CHARACTER "s",1,2;RATE 3;DELAY 30
      191 SET CHARACTER 9000,1,2;RATE 3;DELAY 30
      192 SET CHARACTER 32768,1,2;RATE 3;DELAY 30
      193 SET CHARACTER 1E33,1,2;RATE 3;DELAY 30
      194 SET CHARACTER 70000,1,2;RATE 3;DELAY 30
      195 SET CHARACTER 255,1,2;RATE 3;DELAY 30
      196 SET CHARACTER -255,1,2;RATE 3;DELAY 30
      197 SET CHARACTER -32769,1,2;RATE 3;DELAY 30
      198 SET CHARACTER 160
      199 SET CHARACTER 160 TO 1,2;RATE 3;DELAY 30
      200 SET CHARACTER 160,
      201 SET CHARACTER 160, ,2;RATE 3;DELAY 30
      202 SET CHARACTER 160,-1,2;RATE 3;DELAY 30
      203 SET CHARACTER 160,256,2;RATE 3;DELAY 30
      204 SET CHARACTER 160,"s",2;RATE 3;DELAY 30
      205 SET CHARACTER 160,600,2;RATE 3;DELAY 30
      206 SET CHARACTER 160,.5,2;RATE 3;DELAY 30
      207 SET CHARACTER 160,1E33,2;RATE 3;DELAY 30
      208 SET CHARACTER 160,9000,2;RATE 3;DELAY 30
      209 SET CHARACTER 160,-.5,2;RATE 3;DELAY 30
      210 SET CHARACTER 160,-600,2;RATE 3;DELAY 30
      211 SET CHARACTER 160,70000,2;RATE 3;DELAY 30
      212 SET CHARACTER 160,1
      213 SET CHARACTER 160,1:2;RATE 3;DELAY 30
      214 SET CHARACTER 160,1,
      215 SET CHARACTER 160,1,:;RATE 3;DELAY 30
      216 SET CHARACTER 160,1,-1;RATE 3;DELAY 30
      217 SET CHARACTER 160,1,256;RATE 3;DELAY 30
      218 SET CHARACTER 160,1,"s";RATE 3;DELAY 30
      219 SET CHARACTER 160,1,-257;RATE 3;DELAY 30
      220 SET CHARACTER 160,1,-.5;RATE 3;DELAY 30
      221 SET CHARACTER 160,1,600;RATE 3;DELAY 30
      222 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 4, line: 221}
            screen: {1: ok, 2: ''}
            variables: {A: '1', A$: abcdef, Z$: '222'}
            picture: '0e97a1f7c14d509b'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 100  1  38964 '
              - '+'
              - ' 103  1  38938 '
              - ' 104  1  38938 '
              - ' 105  1  38938 '
              - ' 107  3  38938 '
              - ' 108  1  38938 '
              - ' 109  4  38938 '
              - ' 110  4  38938 '
              - ' 111  14  38938 '
              - ' 112  4  38938 '
              - ' 113  4  38938 '
              - ' 117  4  38938 '
              - ' 119  3  38938 '
              - ' 120  1  38938 '
              - ' 121  4  38938 '
              - ' 122  4  38938 '
              - ' 123  1  38938 '
              - ' 124  4  38938 '
              - ' 125  4  38938 '
              - ' 126  4  38938 '
              - ' 127  4  38938 '
              - ' 129  4  38938 '
              - ' 130  4  38938 '
              - ' 132  1  38938 '
              - ' 133  3  38938 '
              - ' 134  1  38938 '
              - ' 135  4  38938 '
              - ' 136  4  38938 '
              - ' 137  1  38938 '
              - ' 138  4  38938 '
              - ' 140  4  38938 '
              - ' 141  4  38938 '
              - ' 142  4  38938 '
              - ' 146  3  38938 '
              - ' 147  3  38938 '
              - ' 148  4  38938 '
              - ' 149  4  38938 '
              - ' 151  4  38938 '
              - ' 152  4  38938 '
              - ' 153  4  38938 '
              - ' 154  4  38938 '
              - ' 156  4  38938 '
              - ' 157  4  38938 '
              - ' 159  1  38938 '
              - ' 160  3  38938 '
              - ' 161  3  38938 '
              - ' 162  3  38938 '
              - ' 163  3  38938 '
              - ' 164  4  38938 '
              - ' 165  4  38938 '
              - ' 166  14  38938 '
              - ' 167  4  38938 '
              - ' 168  4  38938 '
              - ' 170  4  38938 '
              - ' 171  4  38938 '
              - ' 172  4  38938 '
              - ' 175  1  38938 '
              - ' 176  1  38938 '
              - ' 177  1  38938 '
              - ' 178  3  38938 '
              - ' 179  1  38938 '
              - '+'
              - ' 182  1  38938 '
              - ' 183  1  38938 '
              - ' 184  1  38938 '
              - ' 185  1  38938 '
              - ' 186  3  38938 '
              - ' 187  3  38938 '
              - ' 188  4  38938 '
              - ' 189  4  38938 '
              - ' 190  14  38938 '
              - ' 191  4  38938 '
              - ' 192  4  38938 '
              - ' 193  4  38938 '
              - ' 194  4  38938 '
              - ' 195  248  38938 '
              - ' 196  4  38938 '
              - ' 197  4  38938 '
              - ' 199  1  38938 '
              - ' 200  3  38938 '
              - ' 201  1  38938 '
              - ' 202  4  38938 '
              - ' 203  4  38938 '
              - ' 204  248  38938 '
              - ' 205  4  38938 '
              - ' 207  4  38938 '
              - ' 208  4  38938 '
              - ' 210  4  38938 '
              - ' 211  4  38938 '
              - ' 213  1  38938 '
              - ' 214  3  38938 '
              - ' 215  3  38938 '
              - ' 216  4  38938 '
              - ' 217  4  38938 '
              - ' 218  248  38938 '
              - ' 219  4  38938 '
              - ' 221  4  38938 '
              - 'end 38938 '

  - id: sweep-odd-graphics-6
    says: What PLOT and SET make of missing, extra and extreme arguments.
    sweep: true
    program: |
      1 GOTO 4
      2 CONTINUE 100
      3 LPRINT ERRLIN;ERRNUM;FREE:Z$=STR$(ERRLIN+1):POKE 6651,ORD(Z$):POKE 6652,ORD(Z$(2)):POKE 6653,ORD(Z$(3)):GOTO 2
      4 DIM M(2,2),M$(1)*4:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DEF H=2:A=1:A$="abcdef":CLS:ON EXCEPTION GOTO 3:GOTO 100
      5 RETURN:DATA 1,"a",b ,2,c,3,4,d
      100 SET CHARACTER 160,1,9000;RATE 3;DELAY 30
      101 SET CHARACTER 160,1,255;RATE 3;DELAY 30
      102 SET CHARACTER 160,1,-255;RATE 3;DELAY 30
      103 SET CHARACTER 160,1,-600;RATE 3;DELAY 30
      104 SET CHARACTER 160,1,2
      105 SET CHARACTER 160,1,2!RATE 3;DELAY 30
      106 SET CHARACTER 160,1,2;
      107 SET CHARACTER 160,1,2;RATE
      108 SET CHARACTER 160,1,2;RATE ;;DELAY 30
      109 SET CHARACTER 160,1,2;RATE -1;DELAY 30
      110 SET CHARACTER 160,1,2;RATE 256;DELAY 30
      111 SET CHARACTER 160,1,2;RATE "s";DELAY 30
      112 SET CHARACTER 160,1,2;RATE 9000;DELAY 30
      113 SET CHARACTER 160,1,2;RATE 65536;DELAY 30
      114 SET CHARACTER 160,1,2;RATE 20000;DELAY 30
      115 SET CHARACTER 160,1,2;RATE 600;DELAY 30
      116 SET CHARACTER 160,1,2;RATE 1E10;DELAY 30
      117 SET CHARACTER 160,1,2;RATE 0;DELAY 30
      118 SET CHARACTER 160,1,2;RATE -.5;DELAY 30
      119 SET CHARACTER 160,1,2;RATE 3
      120 SET CHARACTER 160,1,2;RATE 3 A DELAY 30
      121 SET CHARACTER 160,1,2;RATE 3;
      122 SET CHARACTER 160,1,2;RATE 3;: 30
      123 SET CHARACTER 160,1,2;RATE 3;DELAY
      124 SET CHARACTER 160,1,2;RATE 3;DELAY :
      125 SET CHARACTER 160,1,2;RATE 3;DELAY -1
      126 SET CHARACTER 160,1,2;RATE 3;DELAY 256
      127 SET CHARACTER 160,1,2;RATE 3;DELAY "s"
      128 SET CHARACTER 160,1,2;RATE 3;DELAY 1E9
      129 SET CHARACTER 160,1,2;RATE 3;DELAY .5
      130 SET CHARACTER 160,1,2;RATE 3;DELAY 600
      131 SET CHARACTER 160,1,2;RATE 3;DELAY 70000
      132 SET CHARACTER 160,1,2;RATE 3;DELAY -257
      133 SET CHARACTER 160,1,2;RATE 3;DELAY -600
      134 SET CHARACTER 160,1,2;RATE 3;DELAY 1E33
      135 SET 3,1,
      136 SET  ,1
      137 SET -1,1
      138 SET 256,1
      139 SET "s",1
      140 SET 1E33,1
      141 SET 20000,1
      142 SET 65536,1
      143 SET -257,1
      144 SET -32769,1
      145 SET -.5,1
      146 SET 1E9,1
      147 SET 3,
      148 SET 3,-1
      149 SET 3,256
      150 SET 3,600
      151 SET 3,-255
      152 SET 3,20000
      153 SET 3,9000
      154 SET 3,1E10
      155 SET 3,-32769
      156 PRINT #0,AT 3,4:"a";
      157 PRINT #0,AT 3,4:"a"; 1
      158 PRINT #0,AT 3,4:"a"; A
      159 PRINT #0,AT 3,4:"a";,
      160 PRINT #0,AT 3,4:"a";;
      161 PRINT #0,AT 3,4:"a";)
      162 PRINT #0,AT 3,4:"a";!x
      163 PRINT #0,AT 3,4:"a";:LPRINT "+"
      164 PRINT #0,AT 3,4:"a"; STOP
      165 PRINT #0,AT 3,4:"a"; REM
      166 PRINT #0,AT 3,4:"a"; DATA
      167 PRINT
      168 PRINT :0,AT 3,4:"a";
      169 PRINT #
      170 PRINT #:,AT 3,4:"a";
      171 PRINT #-1,AT 3,4:"a";
      172 PRINT #256,AT 3,4:"a";
      173 PRINT #"s",AT 3,4:"a";
      174 PRINT #32768,AT 3,4:"a";
      175 PRINT #-257,AT 3,4:"a";
      176 PRINT #600,AT 3,4:"a";
      177 PRINT #65536,AT 3,4:"a";
      178 PRINT #70000,AT 3,4:"a";
      179 PRINT #0
      180 PRINT #0 A AT 3,4:"a";
      181 PRINT #0,
      182 PRINT #0,: 3,4:"a";
      183 PRINT #0,AT
      184 PRINT #0,AT !,4:"a";
      185 PRINT #0,AT -1,4:"a";
      186 PRINT #0,AT 256,4:"a";
      187 PRINT #0,AT "s",4:"a";
      188 PRINT #0,AT 1E33,4:"a";
      189 PRINT #0,AT 0,4:"a";
      190 PRINT #0,AT -255,4:"a";
      191 PRINT #0,AT 70000,4:"a";
      192 PRINT #0,AT 1E10,4:"a";
      193 PRINT #0,AT 1E9,4:"a";
      194 PRINT #0,AT 20000,4:"a";
      195 PRINT #0,AT 3
      196 PRINT #0,AT 3 A 4:"a";
      197 PRINT #0,AT 3,
      198 PRINT #0,AT 3,::"a";
      199 PRINT #0,AT 3,-1:"a";
      200 PRINT #0,AT 3,256:"a";
      201 PRINT #0,AT 3,"s":"a";
      202 PRINT #0,AT 3,1E10:"a";
      203 PRINT #0,AT 3,9000:"a";
      204 PRINT #0,AT 3,-256:"a";
      205 PRINT #0,AT 3,-.5:"a";
      206 PRINT #0,AT 3,-255:"a";
      207 PRINT #0,AT 3,A+1:"a";
      208 PRINT #0,AT 3,20000:"a";
      209 PRINT #0,AT 3,4
      210 PRINT #0,AT 3,4,"a";
      211 PRINT #0,AT 3,4:
      212 PRINT #0,AT 3,4: ;
      213 PRINT #0,AT 3,4:1;
      214 PRINT #0,AT 3,4:"";
      215 PRINT #0,AT 3,4:"a"
      216 PRINT #0,AT 3,4:"a" A 
      217 LPRINT "end";FREE
    steps:
      - enter: RUN
        seconds: 90
        record: [picture, screen, colours]
        recorded:
          2.2:
            error: {number: 1, line: 216}
            output: ['', '']
            screen: {3: ok, 4: ''}
            variables: {A: '1', A$: abcdef, Z$: '217'}
            picture: '9f7e8dbec4f1572e'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            printer:
              - ' 100  4  39499 '
              - ' 102  4  39473 '
              - ' 103  4  39473 '
              - ' 106  3  39473 '
              - ' 107  3  39473 '
              - ' 108  1  39473 '
              - ' 109  4  39473 '
              - ' 110  4  39473 '
              - ' 111  14  39473 '
              - ' 112  4  39473 '
              - ' 113  4  39473 '
              - ' 114  4  39473 '
              - ' 115  4  39473 '
              - ' 116  4  39473 '
              - ' 120  1  39473 '
              - ' 121  3  39473 '
              - ' 122  3  39473 '
              - ' 123  3  39473 '
              - ' 124  3  39473 '
              - ' 125  4  39473 '
              - ' 126  4  39473 '
              - ' 127  14  39473 '
              - ' 128  4  39473 '
              - ' 130  4  39473 '
              - ' 131  4  39473 '
              - ' 132  4  39473 '
              - ' 133  4  39473 '
              - ' 134  4  39473 '
              - ' 135  3  39473 '
              - ' 136  1  39473 '
              - ' 137  4  39473 '
              - ' 138  4  39473 '
              - ' 139  14  39473 '
              - ' 140  4  39473 '
              - ' 141  4  39473 '
              - ' 142  4  39473 '
              - ' 143  4  39473 '
              - ' 144  4  39473 '
              - ' 146  4  39473 '
              - ' 147  3  39473 '
              - ' 148  4  39473 '
              - ' 149  4  39473 '
              - ' 150  4  39473 '
              - ' 151  4  39473 '
              - ' 152  4  39473 '
              - ' 153  4  39473 '
              - ' 154  4  39473 '
              - ' 155  4  39473 '
              - ' 161  1  39473 '
              - '+'
              - ' 164  1  39473 '
              - ' 165  1  39473 '
              - ' 166  1  39473 '
              - ' 168  1  39473 '
              - ' 169  3  39473 '
              - ' 170  3  39473 '
              - ' 171  4  39473 '
              - ' 172  4  39473 '
              - ' 173  14  39473 '
              - ' 174  4  39473 '
              - ' 175  4  39473 '
              - ' 176  4  39473 '
              - ' 177  4  39473 '
              - ' 178  4  39473 '
              - ' 180  1  39473 '
              - ' 182  1  39473 '
              - ' 183  3  39473 '
              - ' 184  3  39473 '
              - ' 185  4  39473 '
              - ' 186  4  39473 '
              - ' 187  14  39473 '
              - ' 188  4  39473 '
              - ' 190  4  39473 '
              - ' 191  4  39473 '
              - ' 192  4  39473 '
              - ' 193  4  39473 '
              - ' 194  4  39473 '
              - ' 195  1  39473 '
              - ' 196  1  39473 '
              - ' 197  3  39473 '
              - ' 198  3  39473 '
              - ' 199  4  39473 '
              - ' 200  4  39473 '
              - ' 201  14  39473 '
              - ' 202  4  39473 '
              - ' 203  4  39473 '
              - ' 204  4  39473 '
              - ' 206  4  39473 '
              - ' 208  4  39473 '
              - ' 216  1  39473 '
              - 'end 39473 '
