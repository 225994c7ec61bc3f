machine: c64
title: Machine code
section: The machine
intro: |
  SYS, USR, the vectors, and the routines of the ROM that the manual names.
scenarios:
  - id: c64-sys
    says: SYS runs machine code, and BASIC goes on after its RTS.
    claims: [c64-sys]
    steps:
      - code: |
          STA 251
          STX 252
          STY 253
          PHP
          PLA
          AND #1
          STA 254
          LDA #4
          LDX #5
          LDY #6
          CLC
          RTS
        enter: 'POKE 780,1:POKE 781,2:POKE 782,3:POKE 783,1:SYS 49152:PRINT "BACK"'
        output: ['BACK']
        memory: {251: 01 02 03 01, 780: 04 05 06 30}

  - id: c64-usr
    says: USR jumps through the JMP at 784, whose address is at 785, with its argument in the accumulator for numbers, and gives what that then holds.
    claims: [c64-usr]
    steps:
      - code: |
          INC 97
          RTS
        enter: 'POKE 785,0:POKE 786,192:PRINT PEEK(784);USR(-1.5)'
        output: [' 76 -3 ']

  - id: c64-cold-start
    says: SYS 64738 starts the machine as power-on does.
    claims: [c64-sys-64738]
    program: |
      10 REM
    steps:
      - enter: 'POKE 53280,0:A=1:SYS 64738'
        screen: {2: '    **** COMMODORE 64 BASIC V2 ****', 4: ' 64K RAM SYSTEM  38911 BASIC BYTES FREE', 7: ''}
        colours: {border: 14}
        stored: 00 00
        variables: {A: null}
        recorded:
          rev3:
            output:
              - '{clr}'
              - '    **** COMMODORE 64 BASIC V2 ****'
              - ''
              - ' 64K RAM SYSTEM  38911 BASIC BYTES FREE'

  - id: c64-command-buffer
    says: A command runs in the buffer at 512.
    claims: [c64-input-buffer, c64-direct-flag]
    program: |
      10 PRINT PEEK(58)
    steps:
      - enter: 'A=PEEK(58):REM HI'
        variables: {A: 255}
        memory: {512: '"A" b2 c2 "(58):" 8f " HI" 00'}
      - enter: RUN
        output: [' 0 ']

  - id: c64-parameter-word
    says: GOTO, GOSUB, RUN and SYS leave their number in the word at 20.
    note: The code copies the word, since PEEK would put its own address there.
    claims: [c64-parameter-word]
    program: |
      300 SYS 49152:END
      400 END
      500 END
      600 END
    steps:
      - code: |
          LDA 20
          STA 251
          LDA 21
          STA 252
          RTS
        enter: GOTO 300
        memory: {251: 00 c0}
      - enter: GOTO 400
        memory: {20: 90 01}
      - enter: GOSUB 500
        memory: {20: f4 01}
      - enter: RUN 600
        memory: {20: 58 02}

  - id: c64-chrget
    says: The routine from 73h to 8Ah steps the pointer at 7Ah and fetches the byte there, passing over spaces; from 79h it does not step.
    claims: [c64-chrget]
    steps:
      - code: |
          JSR $79
          STA 251
          JSR $73
          STA 252
          LDA $7A
          STA 253
          JMP $73
        enter: 'SYS 49152,  X:PRINT "ON"'
        output: ['ON']
        memory: {251: '",X" 0a', 8Ah: 60}

  - id: c64-for-frame
    says: A FOR takes 18 bytes of the stack, and pushes its token, 129, last.
    claims: [c64-for-18-bytes]
    steps:
      - code: |
          TSX
          STX 251
          LDA $0105,X
          STA 252
          RTS
        enter: 'CLR:SYS 49152:A=PEEK(251):FOR I=1 TO 1:SYS 49152:PRINT A-PEEK(251);PEEK(252)'
        output: [' 18  129 ']
        recorded:
          rev3: {variables: {A: '246', I: '1'}}

  - id: c64-entry-points
    says: A function's routine is at the address that the table gives, and a statement's one byte further.
    note: The ROM has that table at A00Ch and A052h. The program enters GOTO by SYS, and SQR by USR.
    claims: [c64-entry-points]
    program: |
      10 A=40972+2*9:POKE 780,ASC("2"):SYS(PEEK(A)+256*PEEK(A+1)+1)20:END
      20 POKE 785,PEEK(41042+2*6):POKE 786,PEEK(41043+2*6):PRINT USR(16)
    steps:
      - enter: RUN
        output: [' 4 ']
        recorded:
          rev3: {variables: {A: '40990'}}

  - id: c64-vectors-basic
    says: BASIC goes through 0300h to report an error, through 0302h for its warm start, and through 0304h to make tokens.
    note: Each vector is led through a counter.
    claims: [c64-vectors-basic]
    steps:
      - code: |
          LDX #5
          copy: LDA $0300,X
          STA old,X
          LDA new,X
          STA $0300,X
          DEX
          BPL copy
          RTS
          new: DW error,warm,tokens
          error: STX 251
          JMP (old)
          warm: INC 252
          JMP (old+2)
          tokens: INC 253
          JMP (old+4)
          old: DS 6
        enter: SYS 49152
        memory: {251: 80 01 00}
      - enter: 'PRINT 1/0'
        memory: {251: 14 02 01}
        recorded:
          rev3: {error: {name: DIVISION BY ZERO, line: 65535}, output: "\n?DIVISION BY ZERO  ERROR"}
      - enter: ''
        memory: {251: 14 03 01}

  - id: c64-vectors-interrupts
    says: The three interrupts go through vectors, and the usual one does the chores.
    claims: [c64-vectors-interrupts]
    steps:
      - code: |
          SEI
          LDX #5
          copy: LDA new,X
          STA $0314,X
          DEX
          BPL copy
          CLI
          BRK
          NOP
          RTS
          new: DW irq,break,nmi
          irq: LDA #1
          STA 251
          JMP $EA31
          break: INC 252
          JMP $EA81
          nmi: INC 253
          RTI
        enter: 'SYS 49152:WAIT 251,1'
        memory: {251: 01 01 00}
      - tap: [restore]
        memory: {251: 01 01 01}

  - id: c64-interrupt-work
    says: It is the interrupt that counts the clock, notes STOP, scans the keys and blinks the cursor.
    note: The program samples the clock, the STOP row, the key and the cursor's countdown, first without interrupts and then with them.
    claims: [c64-interrupt-work]
    program: |
      10 POKE 56333,127:POKE 204,0:POKE 205,200:T=TI:FOR I=1 TO 300:NEXT:GOSUB 30
      20 POKE 808,239:POKE 56333,129:FOR I=1 TO 30:NEXT:GOSUB 30:POKE 198,0:CLR:END
      30 B=PEEK(205)<200:PRINT TI>T;PEEK(145);PEEK(203);B:POKE 205,200:RETURN
    steps:
      - enter: RUN
        seconds: 0.2
        status: running
      - hold: [stop]
        output: [' 0  255  64  0 ', '-1  127  63 -1 ']

  - id: c64-run-a-string
    says: Machine code can have a string made into tokens and run, and so define a function that was typed at INPUT, to be printed for 0 to 21.
    note: The code is our own. It uses the two entries that the manual's does, A57Ch and A7EDh.
    claims: [c64-example-run-a-string]
    program: |
      10 INPUT F$:F$="DEF FN F(X)="+F$+CHR$(0)
      20 FOR I=1 TO LEN(F$):POKE 511+I,ASC(MID$(F$,I)):NEXT:SYS 49152
      30 FOR X=0 TO 21:PRINT FN F(X);:NEXT:PRINT
    steps:
      - code: |
          LDA $7A
          PHA
          LDA $7B
          PHA
          LDA #0
          STA $7A
          LDA #2
          STA $7B
          JSR $A57C
          LDX #80
          keep: LDA $0200,X
          STA $C100,X
          DEX
          BPL keep
          LDA #$C0
          STA $7B
          JSR $73
          JSR $A7ED
          PLA
          STA $7B
          PLA
          STA $7A
          RTS
        enter: RUN
        status: waiting
        recorded:
          rev3: {output: '? '}
      - enter: 'X*X+1'
        output: [' 1  2  5  10  17  26  37  50  65  82  101  122  145  170  197  226  257  290  325  362  401  442 ']
        recorded:
          rev3: {variables: {F$: 'DEF FN F(X)=X*X+1{$00}', I: '19', X: '22'}}
