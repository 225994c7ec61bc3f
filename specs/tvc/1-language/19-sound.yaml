machine: tvc
title: SOUND
section: Language
intro: |2
      SOUND [;] [PITCH p] [, VOLUME v] [, DURATION d] [; …]

  A pitch p from 0 to 4094 sounds at 195312.5 / (4096 - p) Hz. The volume runs from 0 to 15, and the
  duration counts fiftieths of a second.
alike: {2.1: 2.2}
scenarios:
  - id: sound-defaults
    says: >-
      Every SOUND starts from middle C, pitch 3349, at volume 7 for 50 ticks; the clauses may come
      in any order.
    roms: [1.2, 2.2]
    steps:
      - enter: SOUND
        tones: [{pitch: 3349, volume: 7, duration: 50}]
      - enter: SOUND DURATION 2,PITCH 4000,VOLUME 15:SOUND VOLUME 1
        tones: [{pitch: 4000, volume: 15, duration: 2}, {pitch: 3349, volume: 1, duration: 50}]

  - id: sound-sequence
    says: Semicolons separate tones, each of which inherits from the one before.
    roms: [1.2, 2.2]
    steps:
      - enter: SOUND PITCH 3000,DURATION 2;VOLUME 3;;PITCH 3500;
        tones:
          - {pitch: 3000, volume: 7, duration: 2}
          - {pitch: 3000, volume: 3, duration: 2}
          - {pitch: 3500, volume: 3, duration: 2}
      - enter: SOUND ;
        tones: []

  - id: sound-waits
    says: A first tone cuts off the one that is playing; after a semicolon it waits for it.
    roms: [1.2, 2.2]
    program: |
      10 DEF TICKS=PEEK(2845)+256*PEEK(2846)
      20 T=TICKS:SOUND DURATION 250:SOUND DURATION 25:PRINT TICKS-T<5
      30 SOUND ;DURATION 1:PRINT INT((TICKS-T)/5)*5:T=0
    steps:
      - enter: RUN
        output: ['-1 ', ' 25 ']
        recorded:
          1.2:
            variables: {T: '0'}
            tones:
              - {pitch: 3349, volume: 7, duration: 250}
              - {pitch: 3349, volume: 7, duration: 25}
              - {pitch: 3349, volume: 7, duration: 1}
          2.2:
            variables: {T: '0'}
            tones:
              - {pitch: 3349, volume: 7, duration: 250}
              - {pitch: 3349, volume: 7, duration: 25}
              - {pitch: 3349, volume: 7, duration: 1}

  - id: sound-arguments
    says: A negative pitch, and a volume or duration above 255, are Bad arguments.
    roms: [1.2, 2.2]
    steps:
      - enter: SOUND PITCH -1
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', SOUND PITCH -1]}
          2.2: {output: ['', '*** Bad argument.', SOUND PITCH -1]}
      - enter: SOUND VOLUME 256
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', SOUND VOLUME 256]}
          2.2: {output: ['', '*** Bad argument.', SOUND VOLUME 256]}
      - enter: SOUND DURATION 256
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', SOUND DURATION 256]}
          2.2: {output: ['', '*** Bad argument.', SOUND DURATION 256]}
      - enter: SOUND 440
        error: 1
        recorded:
          1.2:
            output: ['', '*** Not understood.', SOUND 440]
            tones: [{pitch: 3349, volume: 7, duration: 50}]
          2.2:
            output: ['', '*** Not understood.', SOUND 440]
            tones: [{pitch: 3349, volume: 7, duration: 50}]
      - enter: SOUND PITCH 1 VOLUME 2
        error: 1
        recorded:
          1.2:
            output: ['', '*** Not understood.', SOUND PITCH 1 VOLUME 2]
            tones: [{pitch: 1, volume: 7, duration: 50}]
          2.2:
            output: ['', '*** Not understood.', SOUND PITCH 1 VOLUME 2]
            tones: [{pitch: 1, volume: 7, duration: 50}]

  - id: sound-reaches-the-ports
    says: >-
      The driver sets the tone and the volume, as its copies of ports 5 and 6 show, and silences
      them when the time is up.
    roms: [1.2, 2.2]
    steps:
      - enter: SOUND PITCH 2748,VOLUME 9,DURATION 5:PRINT PEEK(2834) AND 31;(PEEK(2835) AND 60)/4;PEEK(2836)
        output: [' 26  9  255 ']
        recorded:
          1.2: {tones: [{pitch: 2748, volume: 9, duration: 5}]}
          2.2: {tones: [{pitch: 2748, volume: 9, duration: 5}]}
      - wait: 0.2
      - enter: PRINT PEEK(2836)
        output: [' 0 ']
        recorded:
          1.2: {memory: {0B10h: f8 00 0a a5 00 00}}
          2.2: {memory: {0B10h: f8 00 0a a5 00 00}}
