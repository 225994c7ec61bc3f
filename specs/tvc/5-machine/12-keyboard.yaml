machine: tvc
title: Rollover and the blinking cursor
section: Hardware
alike: {2.1: 2.2}
scenarios:
  - id: third-key-is-ignored
    says: While SHIFT, CTRL or ALT is held with a key, a further key types nothing. In 1.2 it did.
    claims: [keyboard-modifier-rollover]
    roms: [1.2, 2.2]
    undumped: 1.3
    program: |
      10 GET A$:IF A$<>" " THEN PRINT ORD(A$);:GOTO 10
      20 PRINT
    steps:
      - enter: RUN
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [shift+a+k, ctrl+a+k, alt+a+k, space]
        stated:
          2.2: {output: [' 65  1  177 ']}
        recorded:
          1.2: {output: [' 65  75  1  11  177  187 ']}
      - enter: RUN
        recorded:
          1.2: {status: waiting}
          2.2: {status: waiting}
      - tap: [a+k, space]
        output: [' 97  107 ']
        recorded:
          1.2: {variables: {A$: ' '}}
          2.2: {variables: {A$: ' '}}

  - id: blink-shows-a-cursor
    says: While BLINK is not zero, a wait for a key shows a blinking cursor. GET keeps BLINK, and the editor clears it.
    claims: [blink]
    note: An interrupt routine watches the first character cell. It sets bit 0 of `seen` when the cell is empty, and bit 1 when it is not.
    roms: [2.1, 2.2]
    program: |
      10 CLS:POKE 3762,B:X=USR(12288):GET A$
      20 K=PEEK(3762):IF B THEN INPUT A$:L=PEEK(3762)
    steps:
      - code: |
          LD A,31h
          LD I,A
          IM 2
          XOR A
          LD (seen),A
          RET
          seen: DB 0
          ORG 31FFh
          DW watch
          watch: PUSH AF
          PUSH HL
          LD A,50h            ; video RAM at 8000h
          OUT (2),A
          LD HL,(8000h+5*64)
          LD A,H
          OR L
          LD A,1
          JR Z,note
          INC A
          note: LD HL,seen
          OR (HL)
          LD (HL),A
          LD A,(P_SAVE)
          OUT (2),A
          POP HL
          POP AF
          JP 38h
        enter: B=0:GOTO 10
        wait: 1.5
        memory: {seen: '01'}
        recorded:
          2.1: {status: waiting}
          2.2: {status: waiting}
      - press: x
      - enter: B=255:GOTO 10
        wait: 1.5
        memory: {seen: '03'}
        recorded:
          2.1: {status: waiting}
          2.2: {status: waiting}
      - poke: {seen: '00'}
        wait: 1.5
        memory: {seen: '03'}
        recorded:
          2.1: {status: waiting}
          2.2: {status: waiting}
      - press: xy<return>
        variables: {K: 255, L: 0}
        recorded:
          2.1: {output: '? ', variables: {A$: 'y', B: '255', X: '-5018'}}
          2.2: {output: '? ', variables: {A$: 'y', B: '255', X: '-5017'}}
