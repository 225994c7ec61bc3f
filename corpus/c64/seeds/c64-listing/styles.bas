;demo.prg ==0801==
10 pO53280,0:?"{clear}{3 down}{cm a*2}Hi"~
20 data a,"b:c":rem {$cc}
;!end 0000a960
