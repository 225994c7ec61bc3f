machine: c64
title: 'Errata: numbers'
section: Errata
intro: |
  Faults of the arithmetic. Each scenario states the right value, beside the ROM's.
scenarios:
  - id: c64-erratum-multiply-zero-bytes
    says: Multiplying by 1 should change nothing, but two zero bytes in the right factor halve what lies below them.
    erratum: multiply-zero-bytes
    steps:
      - enter: 'PRINT 16777217*1'
        output: [' 16777217 ']
      - enter: 'PRINT 1*16777217'
        output: [' 16777217 ']
        recorded:
          rev3: {output: [' 16777216.5 ']}

  - id: c64-erratum-integer-store-too-low
    says: An integer variable should get what INT gives, but gets one less.
    erratum: integer-store-too-low
    steps:
      - enter: 'A%=-.7*10:PRINT A%;INT(-.7*10)'
        output: ['-7 -7 ']
        recorded:
          rev3: {output: ['-8 -7 '], variables: {'A%': '-8'}}

  - id: c64-erratum-for-limit-sign
    says: A limit that rounds up to 1 should be 1, but becomes -.5.
    erratum: for-limit-sign
    steps:
      - enter: 'FOR I=0 TO 1/7*7:PRINT I;:NEXT:PRINT'
        output: [' 0  1 ']
        recorded:
          rev3: {output: [' 0 '], variables: {I: '1'}}

  - id: c64-erratum-comparison-carry-lost
    says: A value should equal its stored copy, but the comparison rounds only the lowest byte.
    erratum: comparison-carry-lost
    steps:
      - enter: 'A=SQR(327):PRINT A=SQR(327)'
        output: ['-1 ']
        recorded:
          rev3: {output: [' 0 '], variables: {A: '18.0831413'}}

  - id: c64-erratum-quotient-loses-sign
    says: Dividing by 1 should keep the sign, but loses it at the lowest exponent.
    erratum: quotient-loses-sign
    steps:
      - enter: 'PRINT SGN(-5E-39/1)'
        output: ['-1 ']
        recorded:
          rev3: {output: [' 1 ']}

  - id: c64-erratum-early-overflow
    says: 1E38 times 1 fits, but is refused.
    erratum: early-overflow
    steps:
      - enter: 'PRINT 1E38*1'
        error: none
        recorded:
          rev3: {error: {name: OVERFLOW, line: 65535}, output: "\n?OVERFLOW  ERROR"}

  - id: c64-erratum-decimal-exponent-wraps
    says: A tiny number should be 0, but its exponent wraps and it overflows.
    erratum: decimal-exponent-wraps
    steps:
      - enter: 'PRINT .000000000000000000000000000001E-99'
        output: [' 0 ']
        recorded:
          rev3: {error: {name: OVERFLOW, line: 65535}, output: "\n?OVERFLOW  ERROR"}

  - id: c64-erratum-zero-overflows
    says: Zero with any exponent should be 0, but three digits there overflow.
    erratum: zero-overflows
    steps:
      - enter: PRINT 0E100
        output: [' 0 ']
        recorded:
          rev3: {error: {name: OVERFLOW, line: 65535}, output: "\n?OVERFLOW  ERROR"}

  - id: c64-erratum-zero-to-negative-power
    says: A negative power of 0 should be a DIVISION BY ZERO, but is 0.
    erratum: zero-to-negative-power
    steps:
      - enter: 'PRINT 0↑-1'
        error: DIVISION BY ZERO
        recorded:
          rev3: {error: none, output: [' 0 ']}

  - id: c64-erratum-int-of-unrounded
    says: The order of two factors should not matter to INT, but only the left one is rounded.
    erratum: int-of-unrounded
    steps:
      - enter: 'PRINT INT(10*.1);INT(.1*10)'
        output: [' 1  1 ']
        recorded:
          rev3: {output: [' 0  1 ']}

  - id: c64-erratum-inexact-power
    says: Small powers and roots should be whole, but go through LOG and EXP.
    erratum: inexact-power
    steps:
      - enter: 'PRINT 7↑2;SQR(9)=3'
        output: [' 49 -1 ']
        recorded:
          rev3: {output: [' 49.0000001  0 ']}

  - id: c64-erratum-stray-last-digit
    says: 8.13 should be printed as it was written, but gains a ninth digit.
    erratum: stray-last-digit
    steps:
      - enter: 'PRINT 8.13'
        output: [' 8.13 ']
        recorded:
          rev3: {output: [' 8.13000001 ']}

  - id: c64-erratum-sine-loses-digits
    says: The squares of sine and cosine should add up to 1, and a tiny angle be its own sine, but all three values are 0.
    erratum: sine-loses-digits
    steps:
      - enter: 'PRINT SIN(2E10)↑2+COS(2E10)↑2>.9;SIN(1E-10)'
        output: ['-1  1E-10 ']
        recorded:
          rev3: {output: [' 0  0 ']}

  - id: c64-erratum-rnd-gives-one
    says: RND should stay below 1, but can round up to it.
    erratum: rnd-gives-one
    steps:
      - enter: 'X=RND(-4294967295):PRINT X<1'
        output: ['-1 ']
        recorded:
          rev3: {output: [' 0 '], variables: {X: '1'}}

  - id: c64-erratum-fre-negative
    says: FRE should give the free bytes, but from 32768 up it gives 65536 too few.
    claims: [c64-fre]
    erratum: fre-negative
    steps:
      - enter: 'PRINT FRE(0)'
        output: [' 38909 ']
        recorded:
          rev3: {output: ['-26627 ']}
      - enter: 'POKE 56,48:CLR:A$="ABC":A$="DE":PRINT FRE(0)'
        output: [' 10228 ']
        recorded:
          rev3: {variables: {A$: DE}}

  - id: c64-erratum-unset-zero-tail
    says: The 0 of a variable that was never set should be five zero bytes, but two come from a table nearby.
    erratum: unset-zero-tail
    steps:
      - enter: 'B=A:PRINT PEEK(2056);PEEK(2057)'
        output: [' 0  0 ']
        recorded:
          rev3: {output: [' 250  10 '], variables: {B: '0'}}
