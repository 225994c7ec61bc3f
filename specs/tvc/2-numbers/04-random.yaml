machine: tvc
title: Random numbers
section: Numbers
intro: |2
      RND    RND(n)    RANDOMIZE

  The generator is a shift register of 23 bits. It starts from the same seed whenever the variables
  are cleared.
alike: {2.1: 2.2}
scenarios:
  - id: rnd
    says: RND gives a multiple of 1/65536 from 0 to below 1, and the same ones after every RUN.
    roms: [1.2, 2.2]
    program: |
      10 PRINT RND;RND:PRINT RND;RND
    steps:
      - enter: RUN
        output: [' .8434448242  .7786254883 ', ' .2865447998  .1084594727 ']
      - enter: RUN
        output: [' .8434448242  .7786254883 ', ' .2865447998  .1084594727 ']

  - id: rnd-whole
    says: RND(n) gives a whole number from 0 to n-1, for n from 1 to 32767.
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT RND(32767);RND(256);RND(1)
        output: [' 11254  142  0 ']
      - enter: DIM N(6):FOR I=1 TO 60:R=RND(6):N(R)=N(R)+1:NEXT:PRINT N(0)>0;N(5)>0;N(6)
        output: ['-1 -1  0 ']
      - enter: PRINT RND(0)
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT RND(0)']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT RND(0)']}
      - enter: PRINT RND(-1)
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'PRINT RND(-1)']}
          2.2: {output: ['', '*** Bad argument.', 'PRINT RND(-1)']}
      - enter: PRINT RND(32768)
        error: 4
        recorded:
          1.2:
            output: ['', '*** Bad argument.', 'PRINT RND(32768)']
            variables:
              I: '61'
              'N(0)': '5'
              'N(1)': '10'
              'N(2)': '11'
              'N(3)': '15'
              'N(4)': '9'
              'N(5)': '10'
              R: '3'
          2.2:
            output: ['', '*** Bad argument.', 'PRINT RND(32768)']
            variables:
              I: '61'
              'N(0)': '5'
              'N(1)': '10'
              'N(2)': '11'
              'N(3)': '15'
              'N(4)': '9'
              'N(5)': '10'
              R: '3'

  - id: rnd-seed
    says: Editing the program or NEW resets the seed; GOTO and errors do not.
    roms: [1.2, 2.2]
    steps:
      - enter: [A=RND, 10 PRINT RND, GOTO 10]
        output: [ok, ' .8434448242 ']
      - enter: OOPS
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', OOPS]}
          2.2: {output: ['', '*** Not understood.', OOPS]}
      - enter: GOTO 10
        output: [' .7786254883 ']
      - enter: [NEW, PRINT RND]
        output: [ok, ' .8434448242 ']

  - id: randomize
    says: >-
      RANDOMIZE takes a new seed from the clock and the processor's refresh counter; it has no
      argument.
    roms: [1.2, 2.2]
    steps:
      - enter: RANDOMIZE:A=RND:PRINT ABS(A-.8434448242)>1E-6
        output: ['-1 ']
      - enter: RANDOMIZE 5
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', RANDOMIZE 5], variables: {A: '4.951477051E-02'}}
          2.2: {output: ['', '*** Not understood.', RANDOMIZE 5], variables: {A: '4.951477051E-02'}}

  - id: sweep-rnd
    says: RND(n) for limits of every bit length.
    sweep: true
    steps:
      - enter: N=1:FOR I=1 TO 15:LPRINT RND(N);RND(N+1);RND(2*N-1);RND:N=N*2:NEXT
        recorded:
          2.2:
            variables: {I: '16', N: '32768'}
            printer:
              - ' 0  1  0  .1125793457 '
              - ' 0  0  1  .9798736572 '
              - ' 3  0  6  .4310913086 '
              - ' 7  1  2  .1808624268 '
              - ' 8  13  28  .2897338867 '
              - ' 10  20  58  .8489379883 '
              - ' 42  16  20  .4541168213 '
              - ' 114  70  197  .2374420166 '
              - ' 232  200  219  .1003265381 '
              - ' 458  152  399  .3992462158 '
              - ' 882  394  1649  .1643066406 '
              - ' 157  550  2701  .6460876465 '
              - ' 3620  2211  633  .2219848633 '
              - ' 4873  5696  7740  .3468780518 '
              - ' 10689  12663  8511  .5550994873 '
