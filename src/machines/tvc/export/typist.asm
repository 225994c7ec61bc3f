; Replays a script of keys and checks on the machine itself.
;
; It hooks three jumps in RAM that every ROM version has: those of BASIC's errors, of system calls
; and of the interrupt. A script byte below KEY_OP is a key. KEY_OP and STEP_OP are followed by the
; address of a routine and its operands. A STEP_OP waits until the machine waits for a key.

KEY_OP     EQU 0FEh
STEP_OP    EQU 0FFh
TIMED_OUT  EQU 1

ERROR_JUMP EQU 0013h
CALL_JUMP  EQU 0031h
TICK_JUMP  EQU 003Eh
INT_DES    EQU 0B10h
KEY_WAITS  EQU 0BE5h
KEY_CODE   EQU 0BE9h
FKEY_LEFT  EQU 0EAFh
LINE       EQU 170Ch

; The system's RAM, and the function keys above BASIC's stack, are kept in U3, which BASIC never uses.
ALL_RAM    EQU 0B0h
LOW_SIZE   EQU 1A00h
HIGH_START EQU 0BF00h
HIGH_SIZE  EQU 100h
KEPT_LOW   EQU 0E000h
KEPT_HIGH  EQU KEPT_LOW+LOW_SIZE
SCRIPT_END EQU 8000h

install: DI
        LD HL,(ERROR_JUMP)
        LD (to_error+1),HL
        LD HL,on_error
        LD (ERROR_JUMP),HL
        LD HL,(CALL_JUMP)
        LD (to_call+1),HL
        LD HL,on_call
        LD (CALL_JUMP),HL
        LD HL,(TICK_JUMP)
        LD (to_tick+1),HL
        LD HL,on_tick
        LD (TICK_JUMP),HL
        EI
        RET

; --- The hooks

on_error: PUSH AF
        PUSH HL
        LD H,A
        LD L,1
        LD (raised),HL
        LD HL,(LINE)
        INC HL
        LD A,(HL)
        INC HL
        LD H,(HL)
        LD L,A
        LD (raised+2),HL
        POP HL
        POP AF
to_error: JP 0

; Keeps the cursor out of video RAM, and ends a step that takes too long.
on_tick: PUSH HL
        LD HL,INT_DES
        SET 2,(HL)
        LD HL,(ticks)
        DEC HL
        LD (ticks),HL
        LD A,H
        OR L
        JR Z,time_out
        POP HL
to_tick: JP 0
time_out: LD A,TIMED_OUT
        CALL fail
        LD HL,(next)
        LD (place),HL
        JP restore

on_call: PUSH AF
        PUSH BC
        PUSH DE
        PUSH HL
        LD HL,8
        ADD HL,SP
        LD A,(HL)
        INC HL
        LD H,(HL)
        LD L,A
        LD A,(HL)
        PUSH AF
        CALL serve
        POP AF
        POP HL
        POP DE
        POP BC
        SUB 41h
        CP 2
        JR C,no_printer
        POP AF
to_call: JP 0
; What goes to the printer ends here, so that none is needed.
no_printer: POP AF
        EX (SP),HL
        INC HL
        EX (SP),HL
        XOR A
        RET

serve:  CP 91h
        JR Z,key_wait
        CP 93h
        JR Z,key_poll
        CP 33h
        JR Z,note_tone
        LD HL,note_shown
        SUB 21h
        JR Z,one_code
        DEC A
        JR Z,each_code
        LD HL,note_sent
        SUB 41h-22h
        JR Z,one_code
        DEC A
        RET NZ
each_code: LD A,B
        OR C
        RET Z
        LD A,(DE)
        PUSH HL
        CALL jump
        POP HL
        INC DE
        DEC BC
        JR each_code
one_code: LD A,C
jump:   JP (HL)

key_wait: CALL has_key
        RET NZ
        DI
        CALL item
        LD A,(P_SAVE)
        OUT (2),A
        EI
        JR key_wait
key_poll: CALL has_key
        RET NZ
        LD HL,(place)
        LD A,(HL)
        CP STEP_OP
        RET Z
        JP item
has_key: LD A,(KEY_WAITS)
        LD HL,FKEY_LEFT
        OR (HL)
        RET

; --- What a step does is summed up as it happens

note_tone: LD HL,(tones)
        LD A,E
        CALL sum
        LD A,D
        CALL sum
        LD A,C
        CALL sum
        LD A,B
        CALL sum
        LD (tones),HL
        RET
note_sent: LD HL,(sent)
        CALL sum
        LD (sent),HL
        RET
; As in a spec, the code that erases to the end of the line is left out, and CR LF is LF.
note_shown: CP 0Bh
        RET Z
        PUSH BC
        LD HL,last_shown
        LD B,(HL)
        LD (HL),A
        LD C,A
        LD HL,0D0Ah
        OR A
        SBC HL,BC
        POP BC
        LD HL,(shown)
        JR NZ,add_shown
        LD HL,(shown_before)
add_shown: LD (shown_before),HL
        CALL sum
        LD (shown),HL
        RET

; Adds A to the CRC-16 (polynomial 1021h) in HL.
sum:    PUSH BC
        XOR H
        LD B,A
        RRCA
        RRCA
        RRCA
        RRCA
        AND 0Fh
        XOR B
        LD B,A
        RRCA
        RRCA
        RRCA
        LD C,A
        RRCA
        AND 0F0h
        XOR L
        LD H,A
        LD A,C
        AND 1Fh
        XOR H
        LD H,A
        LD A,C
        AND 0E0h
        XOR B
        LD L,A
        POP BC
        RET

; --- The script

byte:   LD HL,(place)
        LD A,(HL)
        INC HL
        LD (place),HL
        RET
word:   CALL byte
        LD E,A
        CALL byte
        LD D,A
        RET
; An address in DE and a length in BC.
span:   CALL word
        LD B,D
        LD C,E
        JR word

item:   CALL byte
        CP KEY_OP
        JR C,give
        CALL word
        EX DE,HL
        JP (HL)

; The last key. Takes the hooks out.
op_finish: LD HL,(to_error+1)
        LD (ERROR_JUMP),HL
        LD HL,(to_call+1)
        LD (CALL_JUMP),HL
        LD HL,(to_tick+1)
        LD (TICK_JUMP),HL
op_key: CALL byte
give:   LD (KEY_CODE),A
        LD A,0FFh
        LD (KEY_WAITS),A
op_idle: RET
op_break: LD A,0FFh
        LD (STOP_FLAG),A
        LD A,1Bh
        JR give

; Length, address, bytes.
op_poke: CALL span
        LD A,ALL_RAM
        OUT (2),A
        LDIR
        LD (place),HL
        RET

; Number, ticks allowed.
op_step: CALL byte
        LD (step),A
        CALL word
        LD (ticks),DE
        LD HL,no_events
        LD DE,shown
        LD BC,no_events-shown
        LDIR
        RET

; Paging, length, address, CRC, and the number of what is checked.
op_check: CALL byte
        OUT (2),A
        CALL span
        LD HL,0FFFFh
check_byte: LD A,(DE)
        CALL sum
        INC DE
        DEC BC
        LD A,B
        OR C
        JR NZ,check_byte
        PUSH HL
        CALL word
        POP HL
        OR A
        SBC HL,DE
        CALL byte
        RET Z
; Notes the fault in A, if it is the scenario's first.
fail:   LD HL,(result)
        INC (HL)
        DEC (HL)
        RET NZ
        LD (HL),A
        INC HL
        LD A,(step)
        LD (HL),A
        RET

op_keep: PUSH IX
        PUSH IY
        EXX
        PUSH BC
        PUSH DE
        PUSH HL
        EXX
        LD (kept_stack),SP
        LD A,ALL_RAM
        OUT (2),A
        LD HL,0
        LD DE,KEPT_LOW
        LD BC,LOW_SIZE
        LDIR
        LD HL,HIGH_START
        LD BC,HIGH_SIZE
        LDIR
        JR go_on

; The place of the next scenario. Goes back to the moment of op_keep, with BASIC's memory cleared.
op_begin: CALL word
        LD (next),DE
        LD HL,(result)
        INC HL
        INC HL
        LD (result),HL
restore: LD A,ALL_RAM
        OUT (2),A
        LD HL,KEPT_LOW
        LD DE,0
        LD BC,LOW_SIZE
        LDIR
        LD DE,HIGH_START
        LD BC,HIGH_SIZE
        LDIR
        LD SP,(kept_stack)
        LD HL,LOW_SIZE
        LD BC,install-LOW_SIZE-1
        CALL clear
        LD HL,SCRIPT_END
        LD BC,HIGH_START-SCRIPT_END-1
        CALL clear
        XOR A
        OUT (0Fh),A
        LD A,(PORT05)
        OUT (5),A
        LD A,(PORT06)
        OUT (6),A
        IM 1
go_on:  EXX
        POP HL
        POP DE
        POP BC
        EXX
        POP IY
        POP IX
        RET
clear:  LD (HL),0
        LD D,H
        LD E,L
        INC DE
        LDIR
        RET

shown:  DW 0
sent:   DW 0
tones:  DW 0
raised: DS 4                    ; whether, which, and in what line
shown_before: DW 0
last_shown: DB 0
no_events: DW 0FFFFh,0FFFFh,0FFFFh
        DS 7

ticks:  DW 0
step:   DB 0
kept_stack: DW 0
next:   DW 0
place:  DW script
result: DW results-2
results: DS 2*128               ; for each scenario, its first fault and the step of that
script:
