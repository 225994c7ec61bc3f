machine: tvc
title: The four video pages
section: Hardware
intro: |
  The 64k+ has four pages of video RAM. Port 15 holds three page numbers: bits 5-4 the one that the
  monitor shows, bits 3-2 the one at 8000h, which BASIC draws on, and bits 1-0 the one at 4000h.
alike: {2.1: 2.2}
scenarios:
  - id: video-pages-are-drawn-and-shown-apart
    says: Bits 3-2 of port 15 choose the page that BASIC draws on, and bits 5-4 the page that is shown.
    claims: [video-page-shown, video-page-written]
    program: &lines |
      10 FOR P=0 TO 3:OUT 15,4*P:CLS
      20 SET INK 2:PLOT 400,100*P;800,100*P
      30 NEXT:SET INK 1:OUT 15,0
    steps:
      - enter: RUN
        extent: {2: 400 0 800 0}
      - enter: OUT 15,16
        extent: {1: none, 2: 400 100 800 100}
      - enter: OUT 15,32
        extent: {1: none, 2: 400 200 800 200}
      - enter: OUT 15,48
        extent: {1: none, 2: 400 300 800 300}
        recorded:
          2.2: {variables: {P: '4'}, picture: ded46bb85055d9de}

  - id: video-page-at-4000
    says: Bits 1-0 of port 15 choose the page that port 2 can put at 4000h.
    claims: [video-page-at-4000]
    steps:
      - call: |
          DI
          LD A,74h
          OUT (2),A
          LD BC,030Fh
          LD A,0F0h
          page: OUT (C),B     ; 4, 3 and 2 pixels on the pages 3, 2 and 1
          LD (7BC0h),A
          ADD A,A
          DJNZ page
          LD A,70h
          OUT (2),A
          EI
        pixels: {'0,0': '....'}
      - enter: OUT 15,16
        pixels: {'0,0': '11..'}
      - enter: OUT 15,32
        pixels: {'0,0': '111.'}
      - enter: OUT 15,48
        pixels: {'0,0': '1111'}
        recorded:
          2.2: {picture: a257f86278f904a5}

  - id: editor-has-one-text-for-all-pages
    says: The editor still holds text that a change of page hides, and forgets text that still shows.
    claims: [video-page-editor]
    steps:
      - enter: CLS:SET INK 2:PRINT "HERE":SET INK 1:OUT 15,20
        screen: {1: HERE}
        inked: {2: 0}
        recorded:
          2.2: {output: [HERE]}
      - enter: 'CLS:OUT 15,0:PRINT AT 10,1:'
        screen: {1: ''}
        recorded:
          2.2: {output: [''], picture: ced1a67043866575, inked: {2: 113}}

  - id: cold-start-clears-one-page
    says: A cold start clears the first page and leaves the other three as they are.
    claims: [video-page-boot]
    roms: [2.1, 2.2]
    program: *lines
    steps:
      - enter: RUN
      - poke: {COLD_FLAG: FF}
      - reset: true
        enter: LIST
        extent: {2: none}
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
          2.2:
            output:
              - TV COMPUTER BASIC 2.2
              - Copyright 1988 VIDEOTON
              - ''
              - '42155  bytes free'
              - ''
              - ok
              - ok
      - enter: OUT 15,16
        extent: {2: 400 100 800 100}
      - enter: OUT 15,32
        extent: {2: 400 200 800 200}
      - enter: OUT 15,48
        extent: {2: 400 300 800 300}
        recorded:
          2.1: {picture: ded46bb85055d9de}
          2.2: {picture: ded46bb85055d9de}
