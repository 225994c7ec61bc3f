machine: tvc
title: System variables
section: System
alike: {2.1: 2.2}
scenarios:
  - id: variables-stay-where-they-were
    says: >-
      The text of the screen, the settings of the drivers and the start of the program have the same
      addresses in 1.2 and 2.2.
    claims: [addresses-unchanged]
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT "AB":SET MODE 1;STYLE 5;INK 2;PAPER 3;DELAY 20;RATE 7
        memory:
          ASCII_MAP: '"AB "'
          L_MODE: 01 05 02 03
          0B65h: 14 00 07
          VLOMEM: EF 19 EF 19
        recorded:
          1.2: {output: [AB], picture: '66e1f5435f158038'}
          2.2: {output: [AB], picture: '66e1f5435f158038'}

  - id: more-variables-stay-where-they-were
    says: >-
      So have the copy of port 2, the glyphs, the tables of devices, the border, and the settings of
      the tape and the serial line.
    claims: [addresses-unchanged]
    roms: [1.2, 2.2]
    steps:
      - enter: SET BORDER 4;CHARACTER 128,1,2,3,4,5,6,7,8,9,10
        memory:
          P_SAVE: '70'
          GLYPHS: 01 02 03 04 05 06 07 08 09 0A
          0B00h: FF 01 02 FF FF 05 06 FF 00 FF 02 FF 04 05 06 FF
          BORDER: '08'
          BAUD: 04 EE
          0B6Ch: '80'
        recorded:
          1.2: {colours: {border: 4, mode: 4, palette: 0 80 68 65}}
          2.2: {colours: {border: 4, mode: 4, palette: 0 80 68 65}}

  - id: sound-patch
    says: Three bytes of 17h in the 1.x ROM stop SOUND from spoiling the addresses of EXT 5 and EXT 6.
    claims: [sound-patch]
    roms: [1.2]
    undumped: 1.3
    note: The bytes lie at 2825h, 2845h and 2876h in 1.3, and 19h later in 1.2. Here BASIC runs from a copy of the ROM in U3, first as it is and then patched.
    steps:
      - call: |
          ORG 5000h
          DI
          LD A,78h            ; U3 at 0000h
          OUT (2),A
          LD HL,0C000h
          LD DE,0
          LD BC,4000h
          LDIR
          LD A,0B0h           ; U3 at C000h
          OUT (2),A
          LD (P_SAVE),A
          EI
        recorded:
          1.2: {status: waiting}
      - poke: &vectors {USRTAB+10: EE EE EE EE}
        enter: &sound SOUND PITCH 1,VOLUME 3,DURATION 4
        memory: {USRTAB+11: 03 04}
        recorded:
          1.2: {status: waiting, tones: [{pitch: 1, volume: 3, duration: 4}]}
      - poke: {0E83Eh: '17', 0E85Eh: '17', 0E88Fh: '17'}
        recorded:
          1.2: {status: waiting}
      - poke: *vectors
        enter: *sound
        memory: *vectors
        tones: [{pitch: 1, volume: 3, duration: 4}]
        recorded:
          1.2: {status: waiting}
