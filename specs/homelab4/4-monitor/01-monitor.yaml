machine: homelab4
title: The monitor
section: The monitor
intro: |
  The monitor has no prompt. A command is a letter and hex numbers.
scenarios:
  - id: hl4-monitor-enter
    says: >-
      CALL 892 starts the monitor, which takes single letters and hex. A colon stores bytes at an address and offers
      the next, until a line has none. The bytes may touch, and end at anything that is no digit. Any other letter
      is answered with Err.
    claims: [hl4-monitor-enter, hl4-monitor-store, hl4-monitor-store-format, hl4-monitor-err]
    steps:
      - enter: [CALL 892, ':7000 01 0203X04']
        output: "\n:7003  "
        status: waiting
        memory: {7000h: 01 02 03 00}
      - enter: [AB, '', 'Q']
        output: ":7004  Err\n\x01\n"
        memory: {7003h: ab}
        recorded:
          4.1: {status: waiting}
      - enter: 'R'
        status: prompt
        recorded:
          4.1: {output: [Ok]}

  - id: hl4-monitor-dump
    says: >-
      D shows memory from one address to another, in rows that begin with a colon and their address. With no end, it
      shows 16 rows. With no start, or 0, it goes on from the last time. Such a row can be typed over and entered.
    claims: [hl4-monitor-dump, hl4-monitor-dump-default, hl4-monitor-dump-continue, hl4-monitor-dump-editable]
    steps:
      - press: 'POKE $7000,1,2:POKE $7110,9:CALL 892<return><clear>D7000<return>'
        screen: {2: ':7000   01 02 00 00 00 00 00 00 00 00 00 00 00 00 00 00', 17: ':70F0   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00', 18: ''}
        recorded:
          4.1:
            status: waiting
            output:
              - ''
              - ':7000   01 02 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7010   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7020   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7030   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7040   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7050   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7060   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7070   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7080   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7090   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':70A0   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':70B0   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':70C0   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':70D0   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':70E0   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':70F0   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
      - press: '<clear>D0 7200<return>'
        screen: {3: ':7110   09 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00', 18: ':7200   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'}
        recorded:
          4.1:
            status: waiting
            output:
              - ':7100   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7110   09 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7120   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7130   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7140   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7150   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7160   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7170   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7180   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7190   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':71A0   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':71B0   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':71C0   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':71D0   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':71E0   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':71F0   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
              - ':7200   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00'
      - press: '<home><down><right><right><right><right><right><right><right><right>5A<return>'
        memory: {7100h: 5a 00}
        recorded:
          4.1: {status: waiting, output: ':7110  '}

  - id: hl4-monitor-go
    says: G calls an address, and RET comes back to the monitor.
    claims: [hl4-monitor-go]
    steps:
      - code: |
          LD A,7
          LD (7100h),A
          RET
        enter: [CALL 892, G7000]
        status: waiting
        memory: {7100h: '07'}
        recorded:
          4.1: {output: ['']}

  - id: hl4-ext
    says: >-
      EXT goes to the assembler at 2800h. The monitor's commands work there too. F fills a range, both ends
      included, with the low byte of a number. M copies such a range, which may overlap its target.
    claims: [hl4-ext, hl4-monitor-ext, hl4-monitor-fill, hl4-monitor-move]
    steps:
      - enter: [EXT, F7000 7005 1234, ':7001 01 02', '', M7000 7002 7001]
        memory: {7000h: 34 34 01 02 34 34 00}
        recorded:
          4.1: {status: waiting, output: "\n:7003  "}
      - enter: M7002 7004 7001
        memory: {7000h: 34 01 02 34 34 34 00}
        recorded:
          4.1: {status: waiting}

  - id: hl4-mon
    says: MON gives one command to the monitor or the assembler, and BASIC goes on.
    claims: [hl4-mon]
    steps:
      - enter: 'MON "F7000 7001 5 ":?PEEK($7001)'
        output: [' 5']

  - id: hl4-monitor-printer
    says: >-
      After #, what D, C and T show is printed.
    claims: [hl4-monitor-printer]
    steps:
      - enter: 'POKE $7000,1:MON "#C7000 7001 7100 "'
        printer: ['                7000 01-00', Ok]

  - id: hl4-monitor-compare-stop
    says: Holding X ends a comparison.
    claims: [hl4-monitor-compare-stop]
    steps:
      - hold: [x]
        enter: MON "C4000 5000 1 "
        seconds: 2
        status: prompt
        recorded:
          4.1: {output: "\x094000 7C-6A"}

  - id: hl4-disassemble
    says: >-
      T lists instructions behind a semicolon and their address, and takes its range as D does. LD is called MV
      where it has a word or an address. A is not written after ADD, ADC and SBC, nor HL after the last two. A
      condition, a bit's number or a mode is part of the mnemonic. IN and OUT name only the port, or only the
      register. OUTIR, OUTDR and RETR stand for OTIR, OTDR and RETN.
    claims:
      - hl4-disassemble
      - hl4-mnemonic-mv
      - hl4-mnemonic-arithmetic
      - hl4-mnemonic-joined
      - hl4-mnemonic-io
      - hl4-mnemonic-renamed
    steps:
      - code: |
          LD BC,1234h
          LD A,(1234h)
          ADD A,B
          SBC HL,SP
          JR NZ,7000h
          BIT 0,B
          IM 1
          IN A,(34h)
          OUT (C),B
          OTIR
          OTDR
          RETN
          LD D,(IX+5)
        press: 'EXT<return><clear>T7000<return>'
        screen:
          2: ';7000   MV      BC,$1234'
          3: ';7003   MV      A,($1234)'
          4: ';7006   ADD     B'
          5: ';7007   SBC     SP'
          6: ';7009   JRNZ    $7000'
          7: ';700B   BIT0    B'
          8: ';700D   IM1'
          9: ';700F   IN      (34)'
          10: ';7011   OUT     B'
          11: ';7013   OUTIR'
          12: ';7015   OUTDR'
          13: ';7017   RETR'
          14: ';7019   LD      D,(IX+$05)'
        recorded:
          4.1:
            status: waiting
            output:
              - ''
              - ";7000   MV\x09BC,$1234"
              - ";7003   MV\x09A,($1234)"
              - ";7006   ADD\x09B"
              - ";7007   SBC\x09SP"
              - ";7009   JRNZ\x09$7000"
              - ";700B   BIT0\x09B"
              - ';700D   IM1'
              - ";700F   IN\x09(34)"
              - ";7011   OUT\x09B"
              - ';7013   OUTIR'
              - ';7015   OUTDR'
              - ';7017   RETR'
              - ";7019   LD\x09D,(IX+$05)"
              - ';701C   NOP'
              - ';701D   NOP'
              - ';701E   NOP'
              - ';701F   NOP'
              - ';7020   NOP'
              - ';7021   NOP'
              - ';7022   NOP'

  - id: hl4-assemble
    says: >-
      A semicolon and an address assemble one instruction, which is then shown tidily, with the next address below.
      Where no register could stand, a number needs no $. What follows an instruction is passed over. A relative
      jump takes a small number as its distance, and a large one as its target. A space will do for a closing
      bracket, and the opening one is needed only where it decides.
    claims: [hl4-assemble, hl4-assemble-dollar, hl4-assemble-trailing, hl4-assemble-relative, hl4-assemble-brackets]
    steps:
      - press: 'EXT<return><clear>;7000 JP 1234<return>'
        screen: {1: ';7000   JP      $1234', 2: ;7003}
        recorded:
          4.1: {status: waiting, output: "\n\x09\x09\x09\n;7000   JP\x09$1234\n;7003  "}
      - enter: [RET NZ, JR 5, JR 7000, 'MV A,(1234 ', OUT 34]
        memory: {7000h: c3 34 12 c9 18 05 18 f8 3a 34 12 d3 34}
        recorded:
          4.1:
            status: waiting
            output: "\x09\x09\x09\n;7003   RET\n;7004  \x09\x09\x09\n;7004   JR\x09$700B\n;7006  \x09\x09\x09\n;7006   JR\x09$7000\n;7008  \x09\x09\x09\n;7008   MV\x09A,($1234)\n;700B  \x09\x09\x09\n;700B   OUT\x09(34)\n;700D  "

  - id: hl4-assemble-editable
    says: A row of T can be typed over and entered.
    claims: [hl4-assemble-editable]
    steps:
      - press: 'EXT<return><clear>T7000<return><home><down><right><right><right><right><right><right><right><right>RET<return>'
        memory: {7000h: c9}
        recorded:
          4.1:
            status: waiting
            output: "\n;7000   NOP\n;7001   NOP\n;7002   NOP\n;7003   NOP\n;7004   NOP\n;7005   NOP\n;7006   NOP\n;7007   NOP\n;7008   NOP\n;7009   NOP\n;700A   NOP\n;700B   NOP\n;700C   NOP\n;700D   NOP\n;700E   NOP\n;700F   NOP\n;7010   NOP\n;7011   NOP\n;7012   NOP\n;7013   NOP\n\x09\x09\x09\n;7000   RET\n;7001  "

  - id: hl4-assemble-refused
    says: A line that is no instruction stays as typed, and the cursor with it.
    claims: [hl4-assemble-refused]
    board: 16k
    steps:
      - press: 'EXT<return><clear>;7000 FOO<return>x'
        screen: {1: ;7000 FOOx}
        memory: {7000h: '00'}
        recorded:
          4.1: {status: waiting, output: ['']}
