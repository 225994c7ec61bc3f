20 goto 10
10 PRINT "tûz"
