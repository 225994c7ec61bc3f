10 ! Whirls: each polygon has its corners on the sides of the one before
20 GRAPHICS 2:SET PALETTE 0,81
30 FOR K=1 TO 4:READ N,X,Y,L
40 A=0:B=2*PI/N:T=.09
50 ! How much each step shrinks the side, and turns it
60 U=1-T+T*COS(B):V=T*SIN(B):S=SQR(U*U+V*V):D=ATN(V/U)
70 FOR I=1 TO 36
80 PLOT X,Y;POLYGON(L,N,N,A)
90 X=X+T*L*COS(A):Y=Y+T*L*SIN(A)*76/64:L=L*S:A=A+D
100 NEXT:NEXT
110 DATA 3,40,500,430,4,590,500,370,5,140,20,240,6,670,20,210
120 GET
