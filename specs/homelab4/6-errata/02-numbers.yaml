machine: homelab4
title: 'Errata: numbers'
section: Errata
intro: |
  Faults of the arithmetic. Those of PI, of half of it and of overflow in double precision each come down to one
  byte, and may be flaws of the one known dump.
scenarios:
  - id: hl4-erratum-negative-zero
    says: Minus zero should be zero, but is less.
    erratum: negative-zero
    steps:
      - enter: '?-0;-0=0;INT(-0);FRA(-0)'
        output: [' 0 1 0 0']
        recorded:
          4.1: {output: ['-0 0-1 1']}

  - id: hl4-erratum-int-near-minus-one
    says: INT(-.2) should be -1, but is a neighbour that only prints so.
    erratum: int-near-minus-one
    steps:
      - enter: '?INT(-.2);INT(-.2)=-1;INT(-.2) AND 255'
        output: ['-1 1 255']
        recorded:
          4.1: {output: ['-1 0 0']}

  - id: hl4-erratum-exp-halved
    says: >-
      8^-3 should be 1/512, but a power that is exactly a negative power of 2 comes out halved.
    erratum: exp-halved
    steps:
      - enter: '?8^-3'
        output: [' 1.95313E-3']
        recorded:
          4.1: {output: [' 9.76563E-4']}

  - id: hl4-erratum-negative-base
    says: A negative number should have whole powers, but is refused.
    erratum: negative-base
    steps:
      - enter: '?(-2)^2'
        output: [' 4']
        recorded:
          4.1: {error: {name: IQ, line: 32767}, output: ['', 'Nem értelmezhetö szám!']}

  - id: hl4-erratum-inexact-power
    says: >-
      0^0 should be 1 and 2^2 exactly 4, but powers go through the logarithm.
    erratum: inexact-power
    steps:
      - enter: '?0^0;2^2=4'
        output: [' 1 1']
        recorded:
          4.1: {output: [' 0 0']}
      - enter: '?0^-1'
        error: '/0'
        recorded:
          4.1: {error: none, output: [' 0']}

  - id: hl4-erratum-overflow-unnoticed
    says: A result just past the range should be OV, but may be 0, and that of a sum is IQ.
    erratum: overflow-unnoticed
    steps:
      - enter: '?1E38/.5'
        error: OV
        recorded:
          4.1: {error: none, output: [' 0']}
      - enter: '?EXP(88.5)'
        error: OV
        recorded:
          4.1: {error: none, output: [' 0']}
      - enter: '?1E38+1E38'
        error: OV
        recorded:
          4.1: {error: {name: IQ, line: 32767}, output: ['', 'Nem értelmezhetö szám!']}

  - id: hl4-erratum-rnd-stuck-at-zero
    says: RND should vary, but nothing seeds it, and from RAM of zeros it gives only 0.
    erratum: rnd-stuck-at-zero
    steps:
      - enter: '?RND(1)=RND(1)'
        output: [' 0']
        recorded:
          4.1: {output: [' 1']}

  - id: hl4-erratum-power-on-ram
    says: PLOT should draw after power-on, but nothing sets CR, so it does what the RAM happens to say.
    erratum: power-on-ram
    steps:
      - enter: 'PLOT 5,5:?POINT(5,5)'
        output: [' 1']
        recorded:
          4.1: {output: [' 0']}

  - id: hl4-erratum-form-too-small
    says: FORM$ should show a tiny number as zero, but takes it for too large.
    erratum: form-too-small
    steps:
      - enter: '?FORM$(3,2,.0001)'
        output: ['   0   ']
        recorded:
          4.1: {output: ['+++++++']}

  - id: hl4-erratum-double-pi
    says: PI should be right in all 14 digits, but is wrong from the eighth.
    claims: [hl4-double-pi]
    erratum: double-pi
    steps:
      - enter: CALL 12288
      - enter: '!?PI'
        output: [' 3.1415926535898']
        recorded:
          4.1: {output: [' 3.1415925195376']}

  - id: hl4-erratum-double-zero-tenth
    says: >-
      0.0 should be zero, but a tenth of zero is huge.
    erratum: double-zero-tenth
    steps:
      - enter: CALL 12288
      - enter: '!?0.0'
        output: [' 0']
        recorded:
          4.1: {output: [' 1.7014118346047E+37']}

  - id: hl4-erratum-double-loose-equality
    says: Doubles that differ should be unequal, but only their first byte must agree if the right one is larger.
    erratum: double-loose-equality
    steps:
      - enter: CALL 12288
      - enter: '!?1=1.001'
        output: [' 0']
        recorded:
          4.1: {output: [' 1']}

  - id: hl4-erratum-double-int-negative
    says: INT should leave a negative whole number alone, but takes 1 off.
    erratum: double-int-negative
    steps:
      - enter: CALL 12288
      - enter: '!?INT(-2)'
        output: ['-2']
        recorded:
          4.1: {output: ['-3']}

  - id: hl4-erratum-double-int-hangs
    says: INT should end, but hangs just above minus 2 to the 55th.
    erratum: double-int-hangs
    steps:
      - enter: CALL 12288
      - enter: '!?INT(-36028797018963967)'
        seconds: 4
        status: prompt
        recorded:
          4.1: {status: running}

  - id: hl4-erratum-double-wrong-quadrant
    says: >-
      TAN and ATN should be right everywhere, but TAN loses the sign of the cosine, and ATN is too high by pi from
      -1 down.
    claims: [hl4-double-functions-error]
    erratum: double-wrong-quadrant
    steps:
      - enter: CALL 12288
      - enter: '!?TAN(2);ATN(-2)'
        output: ['-2.1850398632615-1.1071487177941']
        recorded:
          4.1: {output: [' 2.1850398632615 2.0344439358248']}

  - id: hl4-erratum-double-half-pi
    says: ATN(1)*4 should be pi, but is wrong from the eleventh digit.
    erratum: double-half-pi
    steps:
      - enter: CALL 12288
      - enter: '!?ATN(1)*4'
        output: [' 3.1415926535898']
        recorded:
          4.1: {output: [' 3.1415926537062']}

  - id: hl4-erratum-double-overflow-unnoticed
    says: A double that is too large should be OV, but becomes some other number.
    erratum: double-overflow-unnoticed
    steps:
      - enter: CALL 12288
      - enter: '!?1E38*1E38'
        error: OV
        recorded:
          4.1: {error: none, output: [' 4.3845309271349E+37']}
      - enter: '!?1E39'
        error: OV
        recorded:
          4.1: {error: none, output: ['-1.25E+38']}
      - enter: '!?1E38/1E-38'
        error: OV
        recorded:
          4.1: {error: none, output: [' 6.3820092518398E+37']}

  - id: hl4-erratum-double-array-255
    says: An array of doubles with 256 elements should take 2054 bytes, but a first bound of 255 costs 2048 more.
    erratum: double-array-255
    program: |
      10 G=0:F=FRE(0):!DIM A!(255):G=FRE(0):?F-G
    steps:
      - enter: CALL 12288
      - enter: RUN
        output: [' 2054']
        recorded:
          4.1: {output: [' 4102'], variables: {F: '48824', G: '44722'}}

  - id: hl4-erratum-double-blank-error
    says: A function that doubles lack should be reported in words, but the message is blank.
    erratum: double-blank-error
    steps:
      - enter: CALL 12288
      - enter: '!?RND(1)'
        output: ['', 'Értelmetlen!', '', Ok]
        recorded:
          4.1: {error: {name: UF, line: 32767}, output: ['', ' !']}

  - id: hl4-erratum-tiny-power-overflows
    says: EXP of a hugely negative number should be 0, but a product on the way overflows.
    erratum: tiny-power-overflows
    steps:
      - enter: '?EXP(-8E37-5E37)'
        output: [' 0']
        recorded:
          4.1: {error: {name: OV, line: 32767}, output: ['', 'Tul nagy szám!']}

  - id: hl4-erratum-double-mark-crashes
    says: A second ! should be SN, but it runs as a statement within the first, and the machine starts over.
    erratum: double-mark-crashes
    steps:
      - enter: ['CALL 12288', '!!A=1']
        error: SN
        seconds: 3
        recorded:
          4.1: {error: none, output: ['', Ok, "\x0C         HomeLab 4", ''], variables: {A: '1'}}
