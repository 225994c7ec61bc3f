10 PRINT "árvíztűrő"
20 FOR I=1 TO 3:PRINT I;:NEXT
30 DATA a,"b":REM end
