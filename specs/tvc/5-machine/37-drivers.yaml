machine: tvc
title: System calls
section: Machine code
intro: |
  A system call is RST 30h and one byte: bit 7 for input, the device in bits 6-4 and the function in bits
  3-0. It returns with 0 in A and Z set, or with an error number. `OS n` stands for the two bytes.
alike: {2.1: 2.2}
scenarios:
  - id: polygon-driver
    says: Call 0Dh draws a polygon. DE points at the aspect, the number of sides, how many to draw, and the first side's x and y.
    claims: [polygon-driver]
    steps:
      - code: |
          polygon: PUSH DE
          OS 05h              ; clear the screen
          LD A,2
          LD (INK),A
          LD BC,400
          LD DE,400
          OS 06h              ; move the beam
          OS 08h              ; and switch it on
          POP DE
          OS 0Dh
          LD HL,INK
          LD (HL),1
          RET
          square: DB 40h,4,4
          DW 200,0
          half: DB 20h,4,2
          DW 0,-200
          many: DB 40h,21,21
          DW 20,0
          large: DB 40h,3,3
          DW 700,0
        call: |
          LD DE,square
          CALL polygon
        registers: {A: 0, ZF: 1}
        extent: {2: 400 400 600 600}
        inked: {2: 200}
      - call: |
          LD DE,half
          CALL polygon
        extent: {2: 400 300 600 400}
        inked: {2: 76}
      - call: |
          LD DE,many
          CALL polygon
        registers: {A: 0E3h, ZF: 0}
        inked: {2: 1}
      - call: |
          LD DE,large
          CALL polygon
        registers: {A: 0F9h}
        recorded:
          2.2: {picture: '4c49fe701f8c7bc6'}

  - id: ellipse-driver
    says: Call 0Eh draws an arc round the beam from 21 bytes at DE, with the beam off too.
    claims: [ellipse-driver]
    note: For upright half axes h and v the block is the words h and 0, the long words h², v² and 0, 127 times the cosine and sine of the start and of the end, and the aspect.
    steps:
      - code: |
          ellipse: OS 05h     ; clear the screen
          LD A,2
          LD (INK),A
          LD BC,500
          LD DE,500
          OS 06h              ; move the beam
          LD DE,block
          OS 0Eh
          LD HL,INK
          LD (HL),1
          RET
          block: DW 200,0
          DW 200*200,0, 100*100,0, 0,0
          arc: DB 127,0, 127,0
          aspect: DB 40h
        call: CALL ellipse
        registers: {A: 0, ZF: 1}
        extent: {2: 300 400 700 600}
        pixels: {'500,500': '.'}
        record: [picture]
        recorded:
          2.2: {picture: '58ae46a47a629552'}
      - poke: {aspect: '20'}
        call: CALL ellipse
        extent: {2: 300 448 700 552}
      - poke: {arc: 7F 00 00 7F 40}
        call: CALL ellipse
        pixels: {'700,500': '2', '504,600': '2', '300,500': '.', '500,400': '.'}
        recorded:
          2.2: {picture: fb50cba46b3ac666}

  - id: ellipse-driver-turned
    says: >-
      The block's second word and third long word turn the ellipse, here half axes of 200 and 100
      by 45 degrees. The beam stays where it is, and on or off as it was.
    claims: [ellipse-driver, ellipse-beam]
    steps:
      - code: |
          ellipse: LD A,2
          LD (INK),A
          LD DE,block
          OS 0Eh
          LD A,3
          LD (INK),A
          LD BC,508
          LD DE,500
          OS 06h              ; move the beam two pixels on
          LD A,1
          LD (INK),A
          RET
          centre: OS 05h      ; clear the screen
          LD BC,500
          LD DE,500
          OS 06h
          RET
          block: DW 158,95
          DW 25000,0, 25000,0, -15000,-1
          DB 127,0, 127,0, 40h
        call: |
          CALL centre
          CALL ellipse
        extent: {2: 340 340 660 660}
        pixels: {'644,640': '2', '644,360': '.', '500,500': '...'}
      - call: |
          CALL centre
          OS 08h              ; switch the beam on
          CALL ellipse
        pixels: {'644,640': '2', '500,500': '133.'}
        recorded:
          2.2: {picture: '612d181dceb01f99'}

  - id: block-output-above-himem
    says: A block may be written from memory above HI_MEM. 1.2 takes only one below it.
    claims: [block-io-above-himem]
    roms: [1.2, 2.2]
    undumped: 1.3
    steps:
      - poke: {6800h: '"low "', 7800h: '"high"'}
        code: &transfer |
          transfer: LD HL,(HI_MEM)
          PUSH HL
          LD HL,7000h
          LD (HI_MEM),HL
          LD BC,4
          RST 30h
          function: DB 42h    ; a block to the printer
          POP HL
          LD (HI_MEM),HL
          RET
        call: |
          LD DE,6800h
          CALL transfer
        printer: 'low '
      - call: |
          LD DE,7800h
          CALL transfer
        seconds: 2
        stated:
          1.2: {printer: ''}
          2.2: {printer: high, registers: {A: 0}}
        recorded:
          1.2: {error: {number: 58, line: 0}, output: ['', '*** BASIC corrupted.', EXT 0]}

  - id: block-input-above-himem
    says: The same holds for reading a block, here with call A2h from the editor.
    claims: [block-io-above-himem]
    roms: [1.2, 2.2]
    undumped: 1.3
    steps:
      - code: *transfer
      - poke: {function: A2, 7800h: '"...."'}
        call: |
          LD DE,7800h
          CALL transfer
        press: keys<return>
        seconds: 2
        stated:
          1.2: {memory: {7800h: '"...."'}}
          2.2: {memory: {7800h: '"keys"'}, registers: {A: 0}}
        recorded:
          1.2:
            error: {number: 1, line: 0}
            output: ['', '*** BASIC corrupted.', EXT 0, '', '*** Not understood.', KEYS]
            variables: {KEYS: '0'}

  - id: block-across-himem
    says: A block that begins below HI_MEM and ends above it is written and read whole.
    claims: [block-io-above-himem]
    undumped: 1.3
    steps:
      - code: *transfer
        poke: {6FFEh: '"both"'}
        call: |
          LD DE,6FFEh
          CALL transfer
        printer: both
        registers: {A: 0}
      - poke: {function: A2}
        call: |
          LD DE,6FFEh
          CALL transfer
        press: keys<return>
        memory: {6FFEh: '"keys"'}
        registers: {A: 0}

  - id: block-transfer-misses-u3
    says: The part of a block that lies from C000h up is not U3, because the driver's ROM is there meanwhile.
    claims: [block-io-not-in-u3]
    steps:
      - poke: {0BFFEh: '"UUUU"'}
        code: |
          mask: LD A,'U'      ; print any other byte as ?
          CP C
          RET Z
          LD C,'?'
          RET
          ORG PRNDEF
          JP mask
        call: |
          LD DE,0BFFEh
          LD BC,4
          OS 42h
        printer: UU??

  - id: system-call-errors
    says: A call that cannot be done returns its error in A, and keeps HL, IX and IY.
    roms: [1.2, 2.2]
    steps:
      - call: OS 0Fh
        registers: {A: 0FFh, ZF: 0}
        keeps: [HL, IX, IY]
      - call: OS 61h
        registers: {A: 0FEh}
      - call: |
          LD BC,1024
          LD DE,0
          OS 06h
        registers: {A: 0F9h}
      - call: |
          LD C,127            ; only the glyphs from 128 can be defined
          OS 0Bh
        registers: {A: 0F8h}
      - call: |
          LD BC,0119h         ; row 25
          OS 23h
        registers: {A: 0F6h}

  - id: video-driver-moves-and-fills
    says: Calls 06h and 07h move the beam to a place and by a distance, 08h and 09h switch it on and off, and 0Ah fills.
    steps:
      - call: |
          LD C,1              ; four colours
          OS 04h
          LD A,2
          LD (INK),A
          LD BC,400
          LD DE,400
          OS 06h
          OS 08h
          LD BC,16
          LD DE,0
          OS 07h
          LD BC,-16
          LD DE,16
          OS 07h
          LD BC,400
          LD DE,400
          OS 06h
          OS 09h
          LD BC,4
          LD DE,4
          OS 07h
          LD HL,INK
          INC (HL)
          OS 0Ah
          LD (HL),1
        pixels: {'400,416': ['2....', '22...', '232..', '2332.', '22222']}
        recorded:
          2.2: {picture: a8db4be53f587dbc}

  - id: text-calls
    says: Calls 21h and 22h print through the editor, from the cursor that 23h sets. Call 02h draws text that the editor does not know.
    steps:
      - call: |
          OS 05h
          LD BC,0305h         ; column 3 of row 5
          OS 23h
          LD C,'>'
          OS 21h
          LD DE,text
          LD BC,6
          OS 22h
          LD BC,010Ah
          OS 03h
          LD DE,text
          LD BC,4
          OS 02h
          RET
          text: DB "text",13,10
        screen: {5: '  >text', 10: ''}
        recorded:
          2.2: {output: ['>text'], picture: a3541bcd5a574dbc}
