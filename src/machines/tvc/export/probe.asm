; Asks a machine what no description settles. Each routine is called by USR, and answers in HL.

VIDEO_PAGED EQU 50h
BASIC_PAGED EQU 70h

idle_port: IN A,(80h)
        JR byte
crtc_number: IN A,(70h)
        JR byte
restart_port: IN A,(5Bh)
byte:   LD L,A
        LD H,0
        RET

row_15: CALL alone
        LD A,15
        OUT (3),A
        IN A,(58h)
        JR byte

start_address: CALL alone
        LD DE,0D5Ah
        CALL set
        IN A,(71h)
        JR byte

; The cursor address takes the byte, and gives it back.
out_zero: CALL alone
        LD DE,0F5Ah
        CALL set
        LD C,71h
        DB 0EDh,71h
        IN A,(71h)
        JR byte

scf_flags: LD BC,0028h
        PUSH BC
        POP AF
        SCF
        PUSH AF
        POP HL
        LD A,L
        AND 28h
        JR byte

; An interrupt in mode 2 reads its address at 3200h plus the byte on the bus. The table there holds
; 33h, and is filled with 34h from the top until the handler at 3434h is reached.
bus:    CALL alone
        LD A,32h
        LD I,A
        IM 2
        LD HL,3200h
        LD DE,3201h
        LD BC,256
        LD (HL),33h
        LDIR
        LD A,0C9h
        LD (3333h),A
        LD (3433h),A
        LD HL,0C905h            ; DEC B, RET
        LD (3434h),HL
        CALL await
        LD HL,3300h
        LD B,0
        LD (HL),34h
fill_down: DEC HL
        LD (HL),34h
        EI
        NOP
        NOP
        LD A,B
        OR A
        JR NZ,bus_found
        OR L
        JR NZ,fill_down
bus_found: LD A,L
        JP byte

page_0: CALL alone
        LD HL,in_u1
        LD DE,5000h
        LD BC,u1_end-in_u1
        LDIR
        JP 5000h
in_u1:  LD A,78h
        OUT (2),A
        LD HL,(mark)
        LD A,BASIC_PAGED
        OUT (2),A
        LD H,0
        RET
u1_end:
mark:   DB 1

sound_period: CALL alone
        LD DE,4096-250
        CALL tone
        JP period

last_pitch: CALL alone
        LD DE,0FFFh
        CALL tone
        CALL await
        CALL await
        LD A,H
        OR L
        RET Z
        LD HL,1
        RET

; The tone bit is high from line 164 to line 328, and the cursor comes at line 314.
hidden_cursor: CALL alone
        CALL slowest
        JP time

tone_cut: CALL alone
        CALL slowest
        LD BC,1600              ; into the high half
stay:   DEC BC
        LD A,B
        OR C
        JR NZ,stay
        OUT (7),A
        OUT (5),A
        NOP
        IN A,(59h)
        LD HL,0
        AND 10h
        RET NZ
        INC L
        RET

split_cursor: CALL alone
        LD DE,0B00h
        CALL set
        JP period

blink:  CALL alone
        LD DE,0A43h
        CALL set
        CALL await
        LD B,40
gap:    CALL await
        LD A,H
        CP 8
        JR NC,round
        DJNZ gap
        JR round

; With I at 80h, every refresh address lies in video RAM.
refresh: CALL alone
        LD A,80h
        LD I,A
        LD HL,nothing
        JR cost

port_cycle: CALL alone
        LD HL,port_read
; The T-states of the routine at HL: it is called 200 times from the start of a frame.
cost:   LD (timed+1),HL
        LD A,VIDEO_PAGED
        OUT (2),A
        CALL await
        LD A,200
again:  PUSH AF
timed:  CALL 0
        POP AF
        DEC A
        JR NZ,again
        CALL time
        EX DE,HL
        LD HL,314-64
        SBC HL,DE
nothing: RET
port_read: LD A,80h
        IN A,(5Ah)
        RET

; The lines of 200 T from request to request, or until the next; 0 if none comes in a second.
period: CALL await
time:   CALL await
round:  INC HL
        INC HL
        SRL H
        RR L
        SRL H
        RR L
        XOR A
        RET
await:  OUT (7),A
        LD HL,0
poll:   INC HL
        LD A,H
        OR L
        RET Z
        IN A,(59h)
        BIT 4,A
        JR NZ,poll
        RET

slowest: XOR A
        OUT (4),A
        OUT (5),A
        IN A,(5Bh)
        LD A,20h
        OUT (5),A
        RET
; Makes the divider, with the pitch DE, the only source of requests.
tone:   LD A,E
        OUT (4),A
        LD A,D
        OR 20h
        OUT (5),A
        LD DE,0A23h
; Writes E to register D of the 6845.
set:    LD A,D
        OUT (70h),A
        LD A,E
        OUT (71h),A
        RET

; Runs the code after its call with interrupts off, from the start of a frame, and tidies up.
alone:  DI
        CALL await
        POP HL
        CALL jump
        DI
        IM 1
        LD DE,0A03h
        CALL set
        LD DE,0B03h
        CALL set
        LD DE,0D00h
        CALL set
        LD DE,0FFFh
        CALL set
        XOR A
        LD I,A
        LD A,(PORT05)
        OUT (5),A
        LD A,BASIC_PAGED
        OUT (2),A
        EI
        RET
jump:   JP (HL)
