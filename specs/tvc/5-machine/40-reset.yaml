machine: tvc
title: Cold and warm reset
section: System
intro: |
  The system, MOPS, makes a warm reset when the button is pressed once, and a cold one at power-on or when
  COLD_FLAG is FFh. Since 2.0 the application, BASIC or a cartridge, can start cold after a warm reset of the system.
alike: {2.1: 2.2}
scenarios:
  - id: warm-reset-keeps-the-program
    says: A warm reset clears the screen and sets the drivers up again, and keeps the program.
    claims: [reset-warm]
    roms: [1.2, 2.2]
    program: 10 PRINT "kept"
    steps:
      - enter: GRAPHICS 2
        recorded:
          1.2: {colours: {border: 0, mode: 2, palette: 0 80 68 65}}
          2.2: {colours: {border: 0, mode: 2, palette: 0 80 68 65}}
      - reset: true
        screen: {1: ok, 2: ''}
        colours: {mode: 4}
        recorded:
          1.2: {colours: {border: 0, palette: 0 80 68 65}}
          2.2: {colours: {border: 0, palette: 0 80 68 65}}
      - enter: RUN
        output: [kept]

  - id: cold-reset-starts-afresh
    says: A cold reset clears all memory and starts BASIC at its logo. MOPS_WARM is then zero.
    claims: [reset-cold, mops-warm]
    roms: [2.1, 2.2]
    program: 10 PRINT "lost"
    steps:
      - reset: true
        enter: W=PEEK(3764)<>0
        variables: {W: -1}
      - poke: {COLD_FLAG: FF, 5000h: '55'}
      - reset: true
        status: waiting
        recorded:
          2.1: {colours: {border: 1, mode: 4, palette: 1 68 84 81}}
          2.2: {colours: {border: 1, mode: 4, palette: 1 68 84 81}}
      - enter: LIST
        stored: '00'
        stated:
          2.1: {screen: {1: TV COMPUTER BASIC 2.1}}
          2.2: {screen: {1: TV COMPUTER BASIC 2.2}}
        memory: {5000h: '00', MOPS_WARM: '00'}
        recorded:
          2.1:
            output:
              - TV COMPUTER BASIC 2.1
              - Copyright 1987 VIDEOTON
              - ''
              - '42155  bytes free'
              - ''
              - ok
              - ok
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
          2.2:
            output:
              - TV COMPUTER BASIC 2.2
              - Copyright 1988 VIDEOTON
              - ''
              - '42155  bytes free'
              - ''
              - ok
              - ok
            colours: {border: 0, mode: 4, palette: 0 80 68 65}

  - id: restart-makes-basic-cold
    says: With RESTART at zero, BASIC starts cold after a warm reset. Other memory stays, and MOPS_WARM tells that the system's reset was warm.
    claims: [restart, mops-warm]
    roms: [2.1, 2.2]
    program: 10 PRINT "lost"
    steps:
      - enter: R=PEEK(3763)<>0
        variables: {R: -1}
      - poke: {RESTART: '00', 5000h: '55'}
      - reset: true
        status: waiting
        recorded:
          2.1: {colours: {border: 1, mode: 4, palette: 1 68 84 81}}
          2.2: {colours: {border: 1, mode: 4, palette: 1 68 84 81}}
      - enter: W=PEEK(3764)<>0:R=PEEK(3763)<>0
        stored: '00'
        variables: {W: -1, R: -1}
        memory: {5000h: '55'}
        recorded:
          2.1:
            output:
              - TV COMPUTER BASIC 2.1
              - Copyright 1987 VIDEOTON
              - ''
              - '42155  bytes free'
              - ''
              - ok
              - ok
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
          2.2:
            output:
              - TV COMPUTER BASIC 2.2
              - Copyright 1988 VIDEOTON
              - ''
              - '42155  bytes free'
              - ''
              - ok
              - ok
            colours: {border: 0, mode: 4, palette: 0 80 68 65}

  - id: reset-entry
    says: A program makes a warm reset by jumping to 72Bh.
    note: The manuals say that the jump clears RESTART as well. In 2.2 the program must do that itself.
    claims: [reset-entry]
    roms: [2.1, 2.2]
    program: 10 POKE 3763,0:X=USR(1835)
    steps:
      - poke: {5000h: '55'}
        enter: RUN
        status: waiting
        recorded:
          2.1: {colours: {border: 1, mode: 4, palette: 1 68 84 81}}
          2.2: {colours: {border: 1, mode: 4, palette: 1 68 84 81}}
      - enter: W=PEEK(3764)<>0
        stored: '00'
        variables: {W: -1}
        memory: {5000h: '55'}
        recorded:
          2.1:
            output:
              - TV COMPUTER BASIC 2.1
              - Copyright 1987 VIDEOTON
              - ''
              - '42155  bytes free'
              - ''
              - ok
              - ok
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
          2.2:
            output:
              - TV COMPUTER BASIC 2.2
              - Copyright 1988 VIDEOTON
              - ''
              - '42155  bytes free'
              - ''
              - ok
              - ok
            colours: {border: 0, mode: 4, palette: 0 80 68 65}

  - id: function-keys-and-reset
    says: Function keys survive a warm reset, but not a cold start of BASIC. Neither takes their memory again.
    claims: [reset-fkeys, fkey-himem]
    roms: [2.1, 2.2]
    steps:
      - enter: FKEY 1,"one"
      - reset: true
      - enter: INPUT A$
        recorded:
          2.1: {status: waiting, output: '? '}
          2.2: {status: waiting, output: '? '}
      - tap: [lock+1, x, return]
        variables: {A$: onex}
      - poke: {RESTART: '00'}
      - reset: true
        enter: INPUT A$
        recorded:
          2.1:
            status: waiting
            output: "TV COMPUTER BASIC 2.1\nCopyright 1987 VIDEOTON\n\n42155  bytes free\n\nok\n? "
          2.2:
            status: waiting
            output: "TV COMPUTER BASIC 2.2\nCopyright 1988 VIDEOTON\n\n42155  bytes free\n\nok\n? "
      - tap: [lock+1, x, return]
        variables: {A$: x}
        memory: {HI_MEM: 9B BF}

  - id: progid
    says: >-
      Every reset clears the 20 bytes of PROGID, and BASIC writes its name there. 1.2 has no name
      there, and a warm reset leaves the bytes alone.
    note: A space follows the name, and then the closing zero.
    claims: [progid]
    roms: [1.2, 2.1, 2.2]
    undumped: 1.3
    steps:
      - stated:
          1.2: {memory: {3736: 00 00 00 00}}
          2.2: {memory: {3736: '"TV COMPUTER BASIC"', 3754: 00 00}}
      - poke: {3736: '"SOME OTHER PROGRAM.."'}
      - reset: true
        stated:
          1.2: {memory: {3736: '"SOME OTHER PROGRAM.."'}}
          2.2: {memory: {3736: '"TV COMPUTER BASIC"', 3754: 00 00}}
      - recorded:
          2.2: {memory: {3753: '20 00 00'}}
      - poke: {3736: '"SOME OTHER PROGRAM.."', COLD_FLAG: FF}
      - reset: true
        press: ' '
        stated:
          1.2: {memory: {3736: 00 00 00 00}}
          2.2: {memory: {3736: '"TV COMPUTER BASIC"', 3754: 00 00}}
        recorded:
          1.2:
            output: [TV COMPUTER BASIC 1.2, Copyright 1985 VIDEOTON, '', '42255  bytes free', '']
          2.1:
            output: [TV COMPUTER BASIC 2.1, Copyright 1987 VIDEOTON, '', '42155  bytes free', '']
          2.2:
            output: [TV COMPUTER BASIC 2.2, Copyright 1988 VIDEOTON, '', '42155  bytes free', '']
