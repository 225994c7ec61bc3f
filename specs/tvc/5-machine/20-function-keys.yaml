machine: tvc
title: Function keys
section: Devices
intro: |
  `FKEY n,text` gives a string to one of the digit keys. Holding LOCK and pressing that digit types it.
alike: {2.1: 2.2}
scenarios:
  - id: function-key-types-its-string
    says: LOCK with a digit types the string of that digit, and the digit alone stays a digit.
    claims: [fkey-types-string]
    steps:
      - enter: ['FOR K=0 TO 9:FKEY K,CHR$(65+K):NEXT', 'FKEY 3,"three"', INPUT A$]
        recorded:
          2.2: {status: waiting, output: "ok\nok\n? "}
      - tap: [lock+0, lock+1, lock+2, lock+3, '3', lock+4, lock+5, lock+6, lock+7, lock+8, lock+9, return]
        variables: {A$: ABCthree3EFGHIJ}
        recorded:
          2.2: {variables: {K: '10'}}

  - id: function-key-enters-a-command
    says: A string that ends in CHR$(13) is carried out by the one keystroke.
    claims: [fkey-return]
    steps:
      - enter: ['FKEY 1,"print 6*7"&CHR$(13)', 'FKEY 2,"print 1"']
      - tap: [lock+1]
        output: [' 42 ']
      - tap: [lock+2]
        output: ''

  - id: function-key-moves-the-cursor
    says: Control codes in the string act as their keys do.
    claims: [fkey-control-codes]
    steps:
      - enter: ['FKEY 5,"()"&CHR$(19)&CHR$(22)', INPUT A$]
        recorded:
          2.2: {status: waiting, output: "ok\n? "}
      - tap: [lock+5, x, return]
        variables: {A$: (x)}

  - id: empty-function-key-does-nothing
    says: All ten keys start empty, an empty one types nothing, and FKEY can empty one again.
    claims: [fkey-empty]
    steps:
      - enter: INPUT A$
        recorded:
          2.2: {status: waiting, output: '? '}
      - tap: [a, lock+0, lock+1, lock+2, lock+3, lock+4, lock+5, lock+6, lock+7, lock+8, lock+9, b, return]
        variables: {A$: ab}
      - enter: ['FKEY 1,"x":FKEY 1,""', INPUT A$]
        recorded:
          2.2: {status: waiting, output: "ok\n? "}
      - tap: [c, lock+1, d, return]
        variables: {A$: cd}

  - id: function-key-number
    says: The keys are 0 to 9, and a number from 10 to 255 is error 228.
    claims: [fkey-range]
    steps:
      - enter: FKEY 0,"a":FKEY 9,"b"
        error: none
      - enter: FKEY 10,"c"
        error: 228
        recorded:
          2.2: {output: ['', '*** System error 228.', 'FKEY 10,"c"']}
      - enter: FKEY 255,"c"
        error: 228
        recorded:
          2.2: {output: ['', '*** System error 228.', 'FKEY 255,"c"']}

  - id: function-key-arguments
    says: A key below 0 or above 255 is a Bad argument, and a string must follow the key.
    steps:
      - enter: FKEY -1,"c"
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', 'FKEY -1,"c"']}
      - enter: FKEY 256,"c"
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', 'FKEY 256,"c"']}
      - enter: FKEY 1,2
        recorded:
          2.2: {error: {number: 14, line: 0}, output: ['', '*** Type mismatch.', 'FKEY 1,2']}
      - enter: FKEY 1
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', FKEY 1]}

  - id: function-keys-share-100-bytes
    says: The strings and their ten length bytes share 100 bytes, which leaves 90 characters.
    claims: [fkey-space]
    steps:
      - enter: FKEY 0,STRING$(91,"x")
        error: 228
        recorded:
          2.2: {output: ['', '*** System error 228.', 'FKEY 0,STRING$(91,"x")']}
      - enter: FKEY 0,STRING$(90,"x")
        error: none
      - enter: FKEY 9,"y"
        error: 228
        recorded:
          2.2: {output: ['', '*** System error 228.', 'FKEY 9,"y"']}
      - enter: FKEY 0,STRING$(89,"x"):FKEY 9,"y"
        error: none

  - id: refused-function-key-stays
    says: A string that does not fit changes no key.
    claims: [fkey-space]
    steps:
      - enter: FKEY 1,"one":FKEY 2,"two":FKEY 1,STRING$(88,"x")
        error: 228
        recorded:
          2.2:
            output:
              - ''
              - '*** System error 228.'
              - 'FKEY 1,"one":FKEY 2,"two":FKEY 1,STRING$(88,"x")'
      - enter: INPUT A$
        recorded:
          2.2: {status: waiting, output: '? '}
      - tap: [lock+1, lock+2, return]
        variables: {A$: onetwo}

  - id: function-keys-lower-himem
    says: The 100 bytes are taken from the top of memory, so HI_MEM is BF9Bh where 1.2 has BFFFh.
    claims: [fkey-himem]
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT 49151-PEEK(2841)-256*PEEK(2842)
        stated:
          1.2: {output: [' 0 ']}
          2.2: {output: [' 100 ']}

  - id: lock-modes-beside-function-keys
    says: CTRL, SHIFT and ALT with LOCK still choose a lock mode and LOCK alone ends it, but a function key does not.
    claims: [fkey-lock-modes]
    steps:
      - enter: ['FKEY 1,"-"', INPUT A$]
        recorded:
          2.2: {status: waiting, output: "ok\n? "}
      - tap: [ctrl+lock, a, '2', lock+1, a, lock, a, shift+lock, a, '3', lock, '3', return]
        variables: {A$: A2-AaA+3}
      - enter: GET A$:A=ORD(A$)
        recorded:
          2.2: {status: waiting}
      - tap: [alt+lock, a]
        variables: {A: 177}
        recorded:
          2.2: {variables: {A$: "\uE0B1"}}

  - id: function-key-driver
    says: System call 14h gives key C the string at DE. It points DE at the key's string afterwards, the old one on an error.
    claims: [fkey-driver]
    steps:
      - code: |
          define: OS 14h
          EX DE,HL
          LD DE,copy
          LD BC,4
          LDIR
          RET
          copy: DS 4
          short: DB 3,"abc"
          long: DB 200
        call: |
          LD C,7
          LD DE,short
          CALL define
        registers: {A: 0, ZF: 1}
        memory: {copy: 03 "abc"}
      - poke: {copy: 00 00 00 00}
        call: |
          LD C,7
          LD DE,long
          CALL define
        registers: {A: 0E4h, ZF: 0}
        memory: {copy: 03 "abc"}
      - call: |
          LD C,10
          LD DE,short
          OS 14h
        registers: {A: 0E4h}
      - enter: INPUT A$
        recorded:
          2.2: {status: waiting, output: '? '}
      - tap: [lock+7, return]
        variables: {A$: abc}
