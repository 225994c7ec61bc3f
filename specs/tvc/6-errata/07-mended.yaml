machine: tvc
title: 'Errata: mended since 1.2'
section: Errata
intro: |
  Faults of 1.2 that 2.2 no longer has. The manual dates some of the cures to 1.3 and 2.0, of which
  no dump is known.
alike: {2.1: 2.2}
scenarios:
  - id: erratum-string-order
    erratum: string-order
    says: Strings should compare by their characters, but in 1.2 the shorter one is always less.
    claims: [string-order]
    roms: [1.2, 2.2]
    faulty: [1.2]
    undumped: 1.3
    steps:
      - enter: IF "ABC"<"BC" THEN PRINT 1:ELSE PRINT 0
        output: [' 1 ']
        recorded:
          1.2: {output: [' 0 ']}
      - enter: IF "B">"AA" THEN PRINT 1:ELSE PRINT 0
        output: [' 1 ']
        recorded:
          1.2: {output: [' 0 ']}
      - enter: IF "AB"<"AC" AND "AB"<"ABC" THEN PRINT 1:ELSE PRINT 0
        output: [' 1 ']

  - id: erratum-def-spoils-next-item
    erratum: def-spoils-next-item
    says: >-
      A user function in PRINT should not affect the next item, but in 1.2 it can make it a Bad
      argument.
    roms: [1.2, 2.2]
    faulty: [1.2]
    program: |
      10 DEF G(A)=A:PRINT G(1);"b"
    steps:
      - enter: RUN
        output: [' 1 b']
        recorded:
          1.2:
            error: {number: 4, line: 10}
            output: [' 1 ', '*** Bad argument.', '10 DEF G(A)=A:PRINT G(1);"b"']

  - id: erratum-using-with-def
    erratum: using-with-def
    says: >-
      User functions should work among the items of PRINT USING, but in 1.2 the format is dropped
      after one.
    claims: [using-with-def]
    roms: [1.2, 2.2]
    faulty: [1.2]
    undumped: 1.3
    program: |
      10 DEF F(X)=X*2
      20 PRINT USING "### ###":F(1);F(2)
    steps:
      - enter: RUN
        output: ['  2   4']
        recorded:
          1.2: {output: ['  2 4 ']}

  - id: erratum-else-line-stack
    erratum: else-line-stack
    says: >-
      An ELSE that is skipped should cost nothing, but in 1.2 its line number stays on the stack,
      nine bytes each time.
    claims: [else-line-stack]
    roms: [1.2, 2.2]
    faulty: [1.2]
    undumped: 1.3
    program: |
      10 F=0:N=0:F=FREE
      20 IF 1 THEN N=N+1:ELSE 10
      30 IF N<3 THEN 20
      40 F=-FREE+F:PRINT F
    steps:
      - enter: RUN
        output: [' 0 ']
        recorded:
          1.2: {output: [' 27 '], variables: {F: '27', N: '3'}}
          2.2: {variables: {F: '0', N: '3'}}

  - id: erratum-sound-keeps-ext
    erratum: sound-keeps-ext
    says: >-
      SOUND should leave the addresses of EXT 5 and EXT 6 alone, but 1.2 keeps its volume and
      duration there.
    claims: [sound-keeps-ext]
    roms: [1.2, 2.2]
    faulty: [1.2]
    undumped: 2.0
    steps:
      - enter: SOUND VOLUME 3,DURATION 4:PRINT PEEK(44);PEEK(45)
        output: [' 0  0 ']
        recorded:
          1.2: {output: [' 3  4 '], tones: [{pitch: 3349, volume: 3, duration: 4}]}
          2.2: {tones: [{pitch: 3349, volume: 3, duration: 4}]}
      - poke: {USRTAB+10: 11 22 33 44}
        enter: SOUND PITCH 1,VOLUME 5,DURATION 6
        memory: {USRTAB+10: 11 22 33 44}
        recorded:
          1.2: {tones: [{pitch: 1, volume: 5, duration: 6}], memory: {'USRTAB+10': '11 05 06 44'}}
          2.2: {tones: [{pitch: 1, volume: 5, duration: 6}]}
