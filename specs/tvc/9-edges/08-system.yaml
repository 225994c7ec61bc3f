machine: tvc
title: 'Edges: BASIC and the system'
section: Edges
alike: {2.1: 2.2}
scenarios:
  - id: statements-make-system-calls
    says: >-
      Statements reach the screen, the keyboard and the sound through system calls, where machine code can meet them.
    sweep: true
    note: >-
      A routine on RST 30h counts and notes each call but those for single characters of the editor and the keyboard. It
      can fail the nth call of one kind, and it stands in for the driver of device 6, which reads from `file`.
    steps:
      - code: &spy |
          spy: EX (SP),HL
          LD A,(HL)             ; the call's code
          EX (SP),HL
          LD (code),A
          PUSH HL
          AND 7Fh
          CP 21h
          JR Z,noted
          CP 11h
          JR Z,noted
          LD HL,log
          INC (HL)
          LD L,(HL)
          LD A,(code)
          LD (HL),A
          CP 0E1h               ; device 6 reads a byte
          LD HL,(next)
          JR NZ,block
          LD C,(HL)
          INC HL
          block: CP 0E2h        ; or a block
          JR NZ,read
          LDIR
          read: LD (next),HL
          noted: LD HL,fail     ; a code, which call of it, and the error
          LD A,(code)
          CP (HL)
          JR NZ,sound
          INC HL
          DEC (HL)
          INC HL
          JR NZ,sound
          LD A,(HL)
          JR answer
          sound: AND 70h
          SUB 60h
          JR Z,answer
          POP HL
          JP old
          answer: POP HL
          EX (SP),HL
          INC HL
          EX (SP),HL
          OR A
          RET
          attach: LD HL,30h
          LD DE,old
          LD BC,3
          LDIR
          LD HL,spy
          LD (31h),HL
          RET
          old: DS 3
          code: DB 0
          next: DW file
          ORG 30F0h
          fail: DB 0,0,0
          ORG 3100h
          log: DS 256
          file: DB 0,1,6,0,0,0,0,0,0,0,0,0,0,0,0,0, 5,10,0,0FCh,0FFh,0
        call: CALL attach
      - poke: {log: 00}
        enter: 'CLS:GRAPHICS 4:SET PALETTE 0,80;CHARACTER 128'
        memory: {log: 04 05 04 0C 0B}
        recorded:
          2.2: {colours: {border: 0, mode: 4, palette: 0 80 0 0}}
      - poke: {log: 00}
        enter: 'PLOT 9,9;+9,+9,PAINT'
        memory: {log: 07 06 08 07 09 0A 08 09}
      - poke: {log: 00}
        enter: 'PLOT RECTANGLE(9,9),POLYGON(9,3),ELLIPSE(9),'
        memory: {log: 0B 07 07 07 07 09 08 09 0D 09 0E 09}
      - poke: {log: 00}
        enter: 'PRINT #0,AT 1,1:"a";:PRINT TAB(2);:LPRINT "a";'
        memory: {log: 04 03 01 23 41}
        recorded:
          2.2: {printer: a}
      - poke: {log: 00}
        enter: 'SOUND DURATION 1:FKEY 0,"a":A$=INKEY$'
        memory: {log: 03 33 14 93}
        recorded:
          2.2: {tones: [{pitch: 3349, volume: 7, duration: 1}]}
      - poke: {log: 00}
        enter: ['INPUT A', '1']
        memory: {log: 01 24}
        recorded:
          2.2: {output: '? '}
      - poke: {log: 00}
        enter: 'RUN'
        memory: {log: 02 54 D4}
        recorded:
          2.2: {picture: '7a1b325d6fe40167'}

  - id: statements-report-driver-errors
    says: An error of any of those calls ends the statement with that error.
    sweep: true
    steps:
      - code: *spy
        call: CALL attach
      - poke: {log: '00', fail: 05 01 C8}
        enter: 'CLS'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', CLS]}
      - poke: {log: '00', fail: 04 01 C8}
        enter: 'GRAPHICS 4'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', GRAPHICS 4]}
      - poke: {log: '00', fail: 0C 01 C8}
        enter: 'SET PALETTE 0'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', SET PALETTE 0]}
      - poke: {log: '00', fail: 08 01 C8}
        enter: 'PLOT 9,9;:PLOT ,'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'PLOT 9,9;:PLOT ,']}
      - poke: {log: '00', fail: 09 01 C8}
        enter: 'PLOT ,'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'PLOT ,']}
      - poke: {log: '00', fail: 0A 01 C8}
        enter: 'PLOT PAINT,'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'PLOT PAINT,']}
      - poke: {log: '00', fail: 08 01 C8}
        enter: 'PLOT 9,9'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'PLOT 9,9']}
      - poke: {log: '00', fail: 09 01 C8}
        enter: 'PLOT 9,9'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'PLOT 9,9']}
      - poke: {log: '00', fail: 09 01 C8}
        enter: 'PLOT RECTANGLE(9,9);'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'PLOT RECTANGLE(9,9);']}
      - poke: {log: '00', fail: 08 01 C8}
        enter: 'PLOT RECTANGLE(9,9),'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'PLOT RECTANGLE(9,9),']}
      - poke: {log: '00', fail: 0E 01 C8}
        enter: 'PLOT ELLIPSE(9),'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'PLOT ELLIPSE(9),']}
      - poke: {log: '00', fail: 0D 01 C8}
        enter: 'PLOT POLYGON(9,3),'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'PLOT POLYGON(9,3),']}
      - poke: {log: '00', fail: 93 01 C8}
        enter: 'A$=INKEY$'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'A$=INKEY$']}
      - poke: {log: '00', fail: 14 01 C8}
        enter: 'FKEY 0,"a"'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'FKEY 0,"a"']}
      - poke: {log: '00', fail: 23 01 C8}
        enter: 'PRINT TAB(2)'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'PRINT TAB(2)']}
      - poke: {log: '00', fail: 41 02 C8}
        enter: 'LPRINT "ab"'
        error: 200
        recorded:
          2.2:
            output: ['', '*** System error 200.', 'LPRINT "ab"']
            variables: {A$: ''}
            printer: a

  - id: end-of-file-at-the-prompt
    says: If the editor reports the end of a file, BASIC prompts again. Another error is reported.
    steps:
      - code: *spy
        call: CALL attach
      - poke: {fail: 00 01 EC}
        enter: POKE 12528,161
        output: [ok, ok]
      - poke: {fail: 00 01 C8}
        enter: POKE 12528,161
        recorded:
          2.2:
            error: {number: 200, line: 0}
            output: [ok, '', '*** System error 200.', 'POKE 12528,161']

  - id: files-on-a-card
    says: The statements for files call the driver of device 6 to open, to pass bytes and blocks, and to close.
    program: |
      10 REM
    steps:
      - code: *spy
        call: CALL attach
      - poke: {log: 00}
        enter: 'OPEN #6:"A":GET #6::CLOSE #6'
        memory: {log: 03 E3 E1 E4}
      - poke: {log: 00}
        enter: 'OPEN #6:OUTPUT:PRINT #6:"a";:CLOSE #6:OUTPUT'
        memory: {log: 03 63 61 64}
      - poke: {log: 00}
        enter: 'SAVE #6'
        memory: {log: 13 63 61 61 61 61 61 61 61 61 61 61 61 61 61 61 61 61 62 64}
      - poke: {log: 00, next: 00 32}
        enter: 'VERIFY #6'
        memory: {log: 13 E3 E1 E1 E1 E1 E1 E1 E1 E1 E1 E1 E1 E1 E1 E1 E1 E1 E5 E4}
      - poke: {log: 00, next: 00 32}
        enter: 'LOAD #6'
        memory: {log: 13 E3 E1 E1 E1 E1 E1 E1 E1 E1 E1 E1 E1 E1 E1 E1 E1 E1 E2 E4}
      - enter: 'LIST'
        recorded:
          2.2: {output: ['  10 REM']}

  - id: errors-of-files-on-a-card
    says: An error of any call ends SAVE, VERIFY or LOAD. What LOAD had read by then is dropped.
    sweep: true
    program: |
      10 REM
    steps:
      - code: *spy
        call: CALL attach
      - poke: {log: '00', fail: E3 01 C8, next: 00 32}
        enter: 'OPEN #6'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'OPEN #6']}
      - poke: {log: '00', fail: E4 01 C8, next: 00 32}
        enter: 'CLOSE #6'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'CLOSE #6']}
      - poke: {log: '00', fail: 63 01 C8, next: 00 32}
        enter: 'SAVE #6'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'SAVE #6']}
      - poke: {log: '00', fail: 61 10 C8, next: 00 32}
        enter: 'SAVE #6'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'SAVE #6']}
      - poke: {log: '00', fail: 62 01 C8, next: 00 32}
        enter: 'SAVE #6'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'SAVE #6']}
      - poke: {log: '00', fail: 64 01 C8, next: 00 32}
        enter: 'SAVE #6'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'SAVE #6']}
      - poke: {log: '00', fail: E1 01 C8, next: 00 32}
        enter: 'VERIFY #6'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'VERIFY #6']}
      - poke: {log: '00', fail: E5 01 C8, next: 00 32}
        enter: 'VERIFY #6'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'VERIFY #6']}
      - poke: {log: '00', fail: E4 01 C8, next: 00 32}
        enter: 'LOAD #6'
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'LOAD #6']}
      - poke: {log: '00', fail: E2 01 C8, next: 00 32}
        enter: ['LOAD #6', 'LIST:PRINT FREE']
        error: 200
        recorded:
          2.2: {output: ['', '*** System error 200.', 'LOAD #6', ' 42155 ']}

  - id: wrong-file-statements-make-no-call
    says: OPEN and CLOSE that are not understood leave the device alone.
    sweep: true
    steps:
      - code: *spy
        call: CALL attach
      - poke: {log: 00}
        enter: 'OPEN REM'
        memory: {log: '00'}
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', OPEN REM]}
      - poke: {log: 00}
        enter: 'OPEN 1'
        memory: {log: '00'}
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', OPEN 1]}
      - poke: {log: 00}
        enter: 'CLOSE REM'
        memory: {log: '00'}
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', CLOSE REM]}
      - poke: {log: 00}
        enter: 'CLOSE "A"'
        memory: {log: '00'}
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'CLOSE "A"']}
      - poke: {log: 00}
        enter: 'CLOSE #4'
        memory: {log: '00'}
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'CLOSE #4']}
      - poke: {log: 00}
        enter: 'OPEN #7'
        memory: {log: '00'}
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'OPEN #7']}
      - poke: {log: 00}
        enter: 'CLOSE #7'
        memory: {log: '00'}
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'CLOSE #7']}

  - id: break-during-output
    says: A break that comes during output ends the line after that statement, and a listing after that line.
    program: |
      10 REM
      20 REM
    steps:
      - code: |
          stop: LD A,0FFh
          LD (STOP_FLAG),A
          RET
          ORG PRNDEF
          JP stop
        enter: LPRINT "a";:PRINT "never"
        recorded:
          2.2: {error: {number: 245, line: 0}, output: ['', STOP]}
      - enter: 'LLIST'
        recorded:
          2.2: {error: {number: 245, line: 0}, output: ['', STOP]}

  - id: statements-keep-to-their-memory
    says: No statement writes to free memory, the definable characters or the depths of the stack.
    note: The areas are filled first, so that nothing can rely on their zeros either. `check` counts the changed bytes in BC.
    program: |
      10 CLS:DEF F(X)=X+1:DEF G$(X$)=X$&"g":DIM A(2),B$(1)*4,C$*9:RESTORE 90:READ A(1),B$(1):C$=G$("abc")(2:):C$(1:1)="xy"
      20 FOR I=1 TO 2:GOSUB 80:ON I GOTO 30,30
      30 NEXT:INPUT PROMPT "":A(0),C$:IF A(0) THEN LPRINT USING "+#.## <## #.#^^^^":F(1);"a";1E9:ELSE STOP
      40 X=SIN(1)+COS(1)+TAN(1)+ATN(2)+EXP(2)+LOG(2)+SQR(2)+2^.5+2^3+RND+RND(9)+VAL(STR$(INT(1.5)))+DEC(HEX$(9))+(1 AND NOT 2)
      50 PLOT 500,20;RECTANGLE(90,90),700,100;POLYGON(50,5),510,30,PAINT,500,940,ELLIPSE(90,60,1,6,1),300,300,:PRINT #0:"a"
      60 SET STYLE 2;BORDER 1;PALETTE 0,STRING$(127,65):SOUND DURATION 1:RANDOMIZE:ON EXCEPTION GOTO 70:EXCEPTION 5
      70 CONTINUE 100
      80 RETURN
      90 DATA 1,"a"
      100 OPEN OUTPUT:PRINT #5:1:CLOSE OUTPUT:TRACE #4:ON:GOTO 110
      110 TRACE OFF
    steps:
      - code: |
          ORG 2000h
          areas: DW 0740h,03C0h, 0F23h,0400h, 1D00h,0300h, 2080h,1780h, 3900h,0300h, 4000h,7B00h, 0
          fill: LD HL,put
          JR walk
          check: LD HL,count
          walk: LD (visit+1),HL
          LD IX,areas
          LD BC,0
          area: LD L,(IX+0)
          LD H,(IX+1)
          LD E,(IX+2)
          LD D,(IX+3)
          LD A,H
          OR A
          RET Z
          visit: CALL 0
          INC HL
          DEC DE
          LD A,D
          OR E
          JR NZ,visit
          LD DE,4
          ADD IX,DE
          JR area
          put: LD (HL),5
          count: LD A,(HL)
          CP 5
          RET Z
          INC BC
          RET
        call: CALL fill
      - enter: ['RUN', '1,a']
        record: [picture]
        recorded:
          2.2:
            error: {number: 5, line: 60}
            picture: a7d88689868e5692
            colours: {border: 1, mode: 4, palette: 65 65 65 65}
            printer: "+2.00 a   1.0E+09\r\n<110>"
            tones: [{pitch: 3349, volume: 7, duration: 1}]
            saved: [{name: '', text: [' 1 ']}]
      - enter: ['RENUMBER AT 1000', 'RENUMBER AT 1,STEP 1', '20 REM', 'DELETE 1-11', 'LOMEM 6700', 'SAVE:VERIFY', 'LOAD', 'LLIST']
        recorded:
          2.2:
            printer: ['  20 REM']
            saved:
              - {name: '', bytes: '00 01 06 00 00 00 00 00 00 00 00 00 00 00 00 00 05 14 00 fc ff 00'}
      - enter: ['AUTO', 'REM']
        recorded:
          2.2: {output: "ok\n  10   20 REM"}
      - press: <break>
        recorded:
          2.2: {error: {number: 245, line: 0}, output: ['', STOP]}
      - call: CALL check
        registers: {BC: 0}
        recorded:
          2.2: {picture: '8cabb3da6009c56e'}
