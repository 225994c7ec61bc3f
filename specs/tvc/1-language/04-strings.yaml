machine: tvc
title: Strings
section: Language
intro: |
  A string holds up to 254 characters. `&` joins strings, and a *slice* picks characters, counted
  from 1.

      s$(position)    s$([first]:[last])
      LEN(s$)  ORD(s$)  CHR$(code)  STRING$(count, code)  STRING$(count, s$)
alike: {2.1: 2.2}
scenarios:
  - id: string-literals
    says: >-
      Two quotes in a literal stand for one, and the closing quote may be left out at the end of the
      line.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT "say ""hi""";"";""""
        output: [say "hi""]
      - enter: 'PRINT "open : ! end'
        output: ['open : ! end']

  - id: concatenation
    says: '`&` joins strings; `+` does not.'
    roms: [1.2, 2.2]
    steps:
      - enter: A$="TV":PRINT A$&" "&""&"Computer"&A$
        output: [TV ComputerTV]
      - enter: B$=""&A$:A$=A$+"C"
        error: 1
        recorded:
          1.2:
            output: ['', '*** Not understood.', 'B$=""&A$:A$=A$+"C"']
            variables: {A$: TV, B$: TV}
          2.2:
            output: ['', '*** Not understood.', 'B$=""&A$:A$=A$+"C"']
            variables: {A$: TV, B$: TV}

  - id: string-length-limit
    says: A string value of more than 254 characters is an Overflow.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT LEN(STRING$(200,65)&STRING$(54,66))
        output: [' 254 ']
      - enter: PRINT LEN(STRING$(200,65)&STRING$(55,66))
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', 'PRINT LEN(STRING$(200,65)&STRING$(55,66))']}
          2.2: {output: ['', '*** Overflow.', 'PRINT LEN(STRING$(200,65)&STRING$(55,66))']}
      - enter: PRINT LEN(STRING$(200,65)&STRING$(200,66))
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', 'PRINT LEN(STRING$(200,65)&STRING$(200,66))']}
          2.2: {output: ['', '*** Overflow.', 'PRINT LEN(STRING$(200,65)&STRING$(200,66))']}

  - id: string-relations
    says: >-
      Strings compare by the codes of their characters, and a prefix comes before the longer string.
    roms: [1.2, 2.2]
    program: |
      10 FOR I=1 TO 7:READ A$,B$
      20 PRINT (A$<B$);(A$<=B$);(A$=B$);(A$<>B$);(A$>=B$);(A$>B$)
      30 NEXT
      40 DATA ABC,ABD, ABC,ABC, a,Z, AB,ABC, A,"", "","", z,á
    steps:
      - enter: RUN
        output:
          - '-1 -1  0 -1  0  0 '
          - ' 0 -1 -1  0 -1  0 '
          - ' 0  0  0 -1 -1 -1 '
          - '-1 -1  0 -1  0  0 '
          - ' 0  0  0 -1 -1 -1 '
          - ' 0 -1 -1  0 -1  0 '
          - '-1 -1  0 -1  0  0 '
      - enter: PRINT (""<"A");(STRING$(200,65)>"A");("A"<STRING$(200,65));(" "<CHR$(200))
        output: ['-1 -1 -1 -1 ']
        recorded:
          1.2: {variables: {A$: z, B$: á, I: '8'}}
          2.2: {variables: {A$: z, B$: á, I: '8'}}

  - id: slices
    says: A slice gives the characters from its first to its last position; either may be left out.
    roms: [1.2, 2.2]
    steps:
      - enter: A$="ABCDE":PRINT A$(2:4);" ";A$(3);" ";A$(:2);" ";A$(4:);" ";A$(:)
        output: [BCD C AB DE ABCDE]
        recorded:
          1.2: {variables: {A$: ABCDE}}
          2.2: {variables: {A$: ABCDE}}

  - id: slices-have-no-range-error
    says: A slice gives those of its characters that exist, perhaps none.
    roms: [1.2, 2.2]
    steps:
      - enter: A$="ABCDE":PRINT A$(4:9);"/";A$(6);"/";A$(3:2);"/";A$(0:1);"/";A$(0);"/";A$(-5:2);"/";A$(5:300);"/";A$(300:);"/";A$(2:-1)
        output: [DE///A//AB/E//]
      - enter: PRINT A$(40000)
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT A$(40000)']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT A$(40000)']}
      - enter: PRINT A$(1,2)
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'PRINT A$(1,2)']}
          2.2: {output: ['', '*** Not understood.', 'PRINT A$(1,2)']}
      - enter: PRINT A$(1:2
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'PRINT A$(1:2']}
          2.2: {output: ['', '*** Not understood.', 'PRINT A$(1:2']}
      - enter: PRINT A$()
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'PRINT A$()'], variables: {A$: ABCDE}}
          2.2: {output: ['', '*** Not understood.', 'PRINT A$()'], variables: {A$: ABCDE}}

  - id: slices-follow-any-string
    says: Slices may follow a literal, a function, an array element and each other.
    roms: [1.2, 2.2]
    steps:
      - enter: DIM A$(3):A$(3)="HELLO":PRINT "XYZ"(2:)(2);STR$(1234)(2:3);A$(3)(1:2);LEN(STRING$(254,65)(2:))
        output: ['Z23HE 253 ']
        recorded:
          1.2: {variables: {'A$(3)': HELLO}}
          2.2: {variables: {'A$(3)': HELLO}}

  - id: slice-assignment
    says: Assigning to a slice replaces it, and the string grows or shrinks to suit.
    roms: [1.2, 2.2]
    steps:
      - enter: A$="abc":A$(2)="XY":PRINT A$
        output: [aXYc]
      - enter: A$="abcde":A$(2:4)="":PRINT A$
        output: [ae]
      - enter: A$="abc":A$(:1)="<<":A$(4:)=">>":PRINT A$
        output: ['<<b>>']
      - enter: A$="abc":A$(3:1)="-":A$(9)="!":A$(0)="^":PRINT A$
        output: ['^ab-c!']
      - enter: DIM B$(1)*4:B$(1)="abcd":B$(1)(2:3)="XY":PRINT B$(1)
        output: [aXYd]
      - enter: B$(1)(2)="12"
        error: 13
        variables: {B$(1): aXYd}
        recorded:
          1.2: {output: ['', '*** Overflow.', 'B$(1)(2)="12"']}
          2.2: {output: ['', '*** Overflow.', 'B$(1)(2)="12"']}
      - enter: A$(1)(1)="x"
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'A$(1)(1)="x"']}
          2.2: {output: ['', '*** Not understood.', 'A$(1)(1)="x"']}
      - enter: A$(1)=1
        error: 14
        recorded:
          1.2:
            output: ['', '*** Type mismatch.', 'A$(1)=1']
            variables: {A$: '^ab-c!', 'B$(1)': aXYd}
          2.2:
            output: ['', '*** Type mismatch.', 'A$(1)=1']
            variables: {A$: '^ab-c!', 'B$(1)': aXYd}

  - id: slice-assignment-of-long-strings
    says: A slice can be replaced anywhere in a string of up to 254 characters.
    roms: [1.2, 2.2]
    steps:
      - enter: DIM A$*254:A$=STRING$(250,"-"):A$(130:131)="abcdef":PRINT LEN(A$);A$(129:136)
        output: [' 254 -abcdef-']
      - enter: A$(254)="xy"
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', 'A$(254)="xy"']}
          2.2: {output: ['', '*** Overflow.', 'A$(254)="xy"']}
      - enter: A$(254)="z":A$(2:250)="":PRINT A$
        output: ['----z']
      - enter: A$(1)=STRING$(254,65)
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', 'A$(1)=STRING$(254,65)']}
          2.2: {output: ['', '*** Overflow.', 'A$(1)=STRING$(254,65)']}
      - enter: A$(:)=STRING$(254,65):A$(255)="":PRINT LEN(A$)
        output: [' 254 ']
      - enter: B$(1:1)="new":B$(4:)="er":PRINT B$
        output: [newer]
        recorded:
          1.2:
            variables:
              A$: AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
              B$: newer
          2.2:
            variables:
              A$: AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
              B$: newer

  - id: len-ord-chr
    says: >-
      LEN counts characters, ORD gives the first one's code, and CHR$ the character of a code from 0
      to 255.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT LEN("");LEN("tűz");ORD("AB");ORD(CHR$(255));ORD(CHR$(0));CHR$(66.9)
        output: [' 0  3  65  255  0 B']
      - enter: PRINT ORD("")
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT ORD("")']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT ORD("")']}
      - enter: PRINT CHR$(256)
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT CHR$(256)']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT CHR$(256)']}
      - enter: PRINT CHR$(-1)
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT CHR$(-1)']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT CHR$(-1)']}
      - enter: PRINT LEN(1)
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'PRINT LEN(1)']}
          2.2: {output: ['', '*** Type mismatch.', 'PRINT LEN(1)']}
      - enter: PRINT ORD(1)
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'PRINT ORD(1)']}
          2.2: {output: ['', '*** Type mismatch.', 'PRINT ORD(1)']}
      - enter: PRINT CHR$("A")
        error: 14
        recorded:
          1.2: {output: ['', '*** Type mismatch.', 'PRINT CHR$("A")']}
          2.2: {output: ['', '*** Type mismatch.', 'PRINT CHR$("A")']}
      - enter: PRINT LEN "A"
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'PRINT LEN "A"']}
          2.2: {output: ['', '*** Not understood.', 'PRINT LEN "A"']}
      - enter: PRINT LEN("A"
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'PRINT LEN("A"']}
          2.2: {output: ['', '*** Not understood.', 'PRINT LEN("A"']}

  - id: string-repeat
    says: STRING$ repeats a code, or the first character of a string, up to 254 times.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT STRING$(3,42);STRING$(2,"xy");STRING$(0,65);STRING$(5,"");STRING$(1,"!")
        output: ['***xx!']
      - enter: A$="-":N=61:PRINT STRING$(2,A$);STRING$(2,N);STRING$(2,(N))
        output: ['--====']
      - enter: PRINT STRING$(255,65)
        error: 13
        recorded:
          1.2: {output: ['', '*** Overflow.', 'PRINT STRING$(255,65)']}
          2.2: {output: ['', '*** Overflow.', 'PRINT STRING$(255,65)']}
      - enter: PRINT STRING$(256,65)
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT STRING$(256,65)']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT STRING$(256,65)']}
      - enter: PRINT STRING$(1,256)
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT STRING$(1,256)']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT STRING$(1,256)']}
      - enter: PRINT STRING$(1)
        error: 1
        recorded:
          1.2:
            output: ['', '*** Not understood.', 'PRINT STRING$(1)']
            variables: {A$: '-', N: '61'}
          2.2:
            output: ['', '*** Not understood.', 'PRINT STRING$(1)']
            variables: {A$: '-', N: '61'}
