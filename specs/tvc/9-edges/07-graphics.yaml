machine: tvc
title: 'Edges: SET, SOUND and graphics'
section: Edges
alike: {2.1: 2.2}
scenarios:
  - id: set-with-a-string
    says: After a first number, a string of up to 127 characters gives the bytes of SET PALETTE.
    steps:
      - enter: 'SET PALETTE 0,"ADPQ";BORDER 5:PRINT FREE'
        recorded:
          2.2: {output: [' 42155 '], colours: {border: 5, mode: 4, palette: 65 68 80 81}}
      - enter: 'SET PALETTE 0,STRING$(127,65)'
        recorded:
          2.2: {colours: {border: 5, mode: 4, palette: 65 65 65 65}}
      - enter: 'SET PALETTE 0,STRING$(128,68)'
        recorded:
          2.2:
            error: {number: 13, line: 0}
            output: ['', '*** Overflow.', 'SET PALETTE 0,STRING$(128,68)']
      - enter: 'SET PALETTE "ADPQ"'
        recorded:
          2.2:
            error: {number: 14, line: 0}
            output: ['', '*** Type mismatch.', 'SET PALETTE "ADPQ"']
      - enter: 'SET PALETTE 1,4,16,64'
        recorded:
          2.2: {colours: {border: 5, mode: 4, palette: 1 4 16 64}}
      - enter: 'SET PALETTE 21'
        recorded:
          2.2: {colours: {border: 5, mode: 4, palette: 21 0 0 0}}

  - id: set-clears-its-buffer
    says: Numbers that are left out of SET CHARACTER are 0, whatever came before.
    steps:
      - enter: 'SET CHARACTER 128,1,2,3,4,5,6,7,8,9,10,11;CHARACTER 223,255;CHARACTER 128'
        memory: {GLYPHS: 00 00 00 00 00 00 00 00 00 00, 0AF6h: FF 00 00 00 00 00 00 00 00 00}
      - enter: 'SET CHARACTER 127,1'
        recorded:
          2.2:
            error: {number: 248, line: 0}
            output: ['', '*** System error 248.', 'SET CHARACTER 127,1']
      - enter: 'SET CHARACTER 224,1'
        recorded:
          2.2:
            error: {number: 248, line: 0}
            output: ['', '*** System error 248.', 'SET CHARACTER 224,1']
      - enter: 'SET CHARACTER 255,1'
        recorded:
          2.2:
            error: {number: 248, line: 0}
            output: ['', '*** System error 248.', 'SET CHARACTER 255,1']
      - enter: 'SET CHARACTER 0,1'
        recorded:
          2.2:
            error: {number: 248, line: 0}
            output: ['', '*** System error 248.', 'SET CHARACTER 0,1']
      - enter: 'SET CHARACTER 128,'
        recorded:
          2.2:
            error: {number: 3, line: 0}
            output: ['', '*** Argument missing.', 'SET CHARACTER 128,']
      - enter: 'SET CHARACTER 128,256'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'SET CHARACTER 128,256']

  - id: set-ends-like-a-statement
    says: The items of SET are parted by semicolons, and each stores its own byte alone.
    sweep: true
    steps:
      - enter: 'SET MODE 255;STYLE 254;INK 253;PAPER 252;BORDER 127;DELAY 251;RATE 250!remark'
        memory: {L_MODE: FF FE FD FC FE 00, 0B65h: FB 00 FA}
        recorded:
          2.2: {colours: {border: 85, mode: 4, palette: 0 80 68 65}}
      - enter: 'GRAPHICS 4:SET INK 2,PAPER 1'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'GRAPHICS 4:SET INK 2,PAPER 1']
      - enter: 'SET INK 1;'
        recorded:
          2.2: {error: {number: 3, line: 0}, output: ['', '*** Argument missing.', 'SET INK 1;']}
      - enter: 'SET'
        recorded:
          2.2: {error: {number: 3, line: 0}, output: ['', '*** Argument missing.', SET]}
      - enter: 'SET INK 1 REM'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', SET INK 1 REM]}
      - enter: 'SET PITCH 1'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', SET PITCH 1]}
      - enter: 'SET INK'
        recorded:
          2.2: {error: {number: 3, line: 0}, output: ['', '*** Argument missing.', SET INK]}
      - enter: 'SET 5;INK 3:PRINT "on"'
        recorded:
          2.2: {output: ['on']}
      - enter: 'SET 15'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', SET 15]}
      - enter: 'SET 16*7+5'
        recorded:
          2.2: {error: {number: 255, line: 0}, output: ['', '*** System error 255.', 'SET 16*7+5']}

  - id: sound-ends-like-a-statement
    says: SOUND may be followed by a colon or a remark, but not by another keyword.
    sweep: true
    steps:
      - enter: 'SOUND DURATION 1 REM'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', SOUND DURATION 1 REM]
            tones: [{pitch: 3349, volume: 7, duration: 1}]
      - enter: 'SOUND DURATION 1;REM'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'SOUND DURATION 1;REM']
            tones: [{pitch: 3349, volume: 7, duration: 1}, {pitch: 3349, volume: 7, duration: 1}]
      - enter: 'SOUND DURATION 1;!x'
        recorded:
          2.2: {tones: [{pitch: 3349, volume: 7, duration: 1}]}
      - enter: 'SOUND DURATION 1;:PRINT "on"'
        recorded:
          2.2: {output: ['on'], tones: [{pitch: 3349, volume: 7, duration: 1}]}
      - enter: 'SOUND DURATION 1!x'
        recorded:
          2.2: {tones: [{pitch: 3349, volume: 7, duration: 1}]}
      - enter: 'SOUND DURATION 1,:PRINT "on"'
        recorded:
          2.2: {output: ['on'], tones: [{pitch: 3349, volume: 7, duration: 1}]}
      - enter: 'SOUND ;;DURATION 2,,VOLUME 15;;PITCH 0;PITCH 4095,VOLUME 0'
        recorded:
          2.2:
            tones:
              - {pitch: 3349, volume: 15, duration: 2}
              - {pitch: 0, volume: 15, duration: 2}
              - {pitch: 4095, volume: 0, duration: 2}
      - enter: 'SOUND DURATION 1,INK 1'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'SOUND DURATION 1,INK 1']
            tones: [{pitch: 3349, volume: 7, duration: 1}]
      - enter: 'SOUND DURATION 1,PITCH 32767'
        recorded:
          2.2: {tones: [{pitch: 32767, volume: 7, duration: 1}]}
      - enter: 'SOUND PITCH -1'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', SOUND PITCH -1]}
      - enter: 'SOUND DURATION 1 1'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', SOUND DURATION 1 1]
            tones: [{pitch: 3349, volume: 7, duration: 1}]

  - id: sound-leaves-the-driver-waiting
    says: After SOUND, a tone that machine code asks for waits for the one that sounds.
    steps:
      - enter: 'SOUND DURATION 1'
        memory: {0B15h: '00'}
        recorded:
          2.2: {tones: [{pitch: 3349, volume: 7, duration: 1}]}
      - enter: 'SOUND ;'
        memory: {0B15h: '00'}
      - enter: 'SOUND DURATION 1;'
        memory: {0B15h: '00'}
        recorded:
          2.2: {tones: [{pitch: 3349, volume: 7, duration: 1}]}

  - id: ellipse-squares-must-fit
    says: The square of a half axis must fit 31 bits.
    sweep: true
    steps:
      - enter: 'PLOT 500,500,ELLIPSE(1,46341)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PLOT 500,500,ELLIPSE(1,46341)']
      - enter: 'PLOT 500,500,ELLIPSE(1,65535)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PLOT 500,500,ELLIPSE(1,65535)']
      - enter: 'PLOT 500,500,ELLIPSE(1,65536)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PLOT 500,500,ELLIPSE(1,65536)']
      - enter: 'PLOT 500,500,ELLIPSE(1,65537)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PLOT 500,500,ELLIPSE(1,65537)']
      - enter: 'PLOT 500,500,ELLIPSE(1,70000)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PLOT 500,500,ELLIPSE(1,70000)']
      - enter: 'PLOT 500,500,ELLIPSE(1,74000)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PLOT 500,500,ELLIPSE(1,74000)']
      - enter: 'PLOT 500,500,ELLIPSE(1,90000)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PLOT 500,500,ELLIPSE(1,90000)']
      - enter: 'PLOT 500,500,ELLIPSE(1,99999)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PLOT 500,500,ELLIPSE(1,99999)']
      - enter: 'PLOT 500,500,ELLIPSE(1,1E5)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PLOT 500,500,ELLIPSE(1,1E5)']
      - enter: 'PLOT 500,500,ELLIPSE(1,1E6)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PLOT 500,500,ELLIPSE(1,1E6)']
      - enter: 'PLOT 500,500,ELLIPSE(1,1E30)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PLOT 500,500,ELLIPSE(1,1E30)']
      - enter: 'PLOT 500,500,ELLIPSE(32768.1,1)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PLOT 500,500,ELLIPSE(32768.1,1)']
      - enter: 'PLOT 500,500,ELLIPSE(1,70000,0,0,PI/4)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PLOT 500,500,ELLIPSE(1,70000,0,0,PI/4)']
      - enter: 'PLOT 500,500,ELLIPSE(1E5,1,0,0,PI/4)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PLOT 500,500,ELLIPSE(1E5,1,0,0,PI/4)']
      - enter: 'PLOT 500,500,ELLIPSE(.5,.5),:PRINT FREE'
        recorded:
          2.2: {output: [' 42155 ']}

  - id: ellipse-with-round-shear
    says: A turned ellipse is right also where a term of its equation is a multiple of 256 or 65536.
    steps:
      - enter: 'CLS:FOR D=-1 TO 1 STEP 2:PLOT 500,480,ELLIPSE(SQR(141073),100,0,0,D*PI/4),ELLIPSE(SQR(10513),100,0,0,D*PI/4),:NEXT'
        recorded:
          2.2: {variables: {D: '3'}, picture: '1e196a3522331274'}

  - id: ellipse-with-small-shear
    says: A turned ellipse is right also where a term of its equation is just short of a multiple of 65536.
    steps:
      - enter: 'CLS:SET MODE 3:PLOT 500,480,ELLIPSE(SQR(141001),100,0,0,PI/4),ELLIPSE(SQR(170559),200,0,0,PI/4),ELLIPSE(SQR(220561),300,0,0,PI/4),'
        recorded:
          2.2: {picture: f85a7007762a4e31}

  - id: large-arcs
    says: The ends of a large arc lie where its angles say, in every quarter.
    steps:
      - enter: 'GRAPHICS 2:FOR I=0 TO 7:PLOT 500,480,ELLIPSE(390-I*9,390-I*9,I*.8+.1,I*.8+.45),:NEXT'
        recorded:
          2.2:
            variables: {I: '8'}
            picture: '765a2792a9c841bb'
            colours: {border: 0, mode: 2, palette: 0 80 68 65}

  - id: ellipses-are-clipped
    says: An ellipse is clipped at each edge, and writes neither below the last row nor above the first.
    program: |
      10 PLOT 500,20,ELLIPSE(60),500,940,ELLIPSE(60),20,400,ELLIPSE(60),1000,600,ELLIPSE(60),0,0,ELLIPSE(30),1023,959,ELLIPSE(30),
      20 FOR I=0 TO 127:S=S+PEEK(64512+I)+PEEK(32767-I):NEXT:PRINT S
    steps:
      - enter: 'GRAPHICS 2:RUN'
        record: [picture]
        recorded:
          2.2:
            output: [' 0 ']
            picture: '886c70d300daa8b4'
            colours: {border: 0, mode: 2, palette: 0 80 68 65}
      - enter: 'GRAPHICS 16:RUN'
        record: [picture]
        recorded:
          2.2:
            output: [' 0 ']
            variables: {I: '128', S: '0'}
            picture: '88ddc526eba8e5a6'
            colours: {border: 0, mode: 16, palette: 0 80 68 65}

  - id: beam-variables
    says: >-
      The driver keeps the mode and whether the beam is on at 0B73h, and GRAPHICS changes only the mode's bits of port
      6.
    steps:
      - enter: 'GRAPHICS 16:PLOT 5,5;'
        memory: {0B73h: 02 FF}
        recorded:
          2.2: {colours: {border: 0, mode: 16, palette: 0 80 68 65}}
      - enter: 'PLOT ,'
        memory: {0B73h: 02 00}
      - enter: 'POKE 2835,255:GRAPHICS 4:PRINT PEEK(2835):POKE 2835,130:GRAPHICS 2:PRINT PEEK(2835)'
        recorded:
          2.2: {output: [' 253 ', ' 128 '], colours: {border: 0, mode: 2, palette: 0 80 68 65}}

  - id: aspect-limits
    says: The aspect of a figure runs from 0 to below 2.
    sweep: true
    steps:
      - enter: 'CLS:PLOT 100,100;RECTANGLE(90,90,4,0,1.99),300,100;POLYGON(40,5,5,0,1.99),600,300,ELLIPSE(60,60,0,0,0,1.99),'
      - enter: 'PLOT RECTANGLE(9,9,4,0,2)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PLOT RECTANGLE(9,9,4,0,2)']
      - enter: 'PLOT POLYGON(9,3,3,0,-.1)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PLOT POLYGON(9,3,3,0,-.1)']
      - enter: 'PLOT ELLIPSE(9,9,0,0,0,4)'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', 'PLOT ELLIPSE(9,9,0,0,0,4)']
      - enter: 'PLOT RECTANGLE(9,9,4,0,1,1)'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'PLOT RECTANGLE(9,9,4,0,1,1)']
      - enter: 'PLOT RECTANGLE(9)'
        recorded:
          2.2:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'PLOT RECTANGLE(9)']
      - enter: 'PLOT POLYGON(9)'
        recorded:
          2.2: {error: {number: 1, line: 0}, output: ['', '*** Not understood.', 'PLOT POLYGON(9)']}
      - enter: 'PLOT ,800,800;RECTANGLE(90,90,4,0,0):PRINT FREE'
        recorded:
          2.2: {output: [' 42155 '], picture: ced64562f5bce99e}

  - id: rectangle-side-by-side
    says: RECTANGLE draws as many sides as it is told, and leaves the beam after the last.
    steps:
      - enter: 'CLS:SET MODE 3:FOR D=0 TO 5:PLOT ,100+D*150,100;RECTANGLE(64,96,D);+20,+20,100+D*150,400,RECTANGLE(-64,-128,D,.3);+20,+20:NEXT'
        record: [picture]
        recorded:
          2.2: {picture: '1c4a102c54b1f634'}
      - enter: 'PLOT ,600,600;RECTANGLE(256,256,255);RECTANGLE(-256,-256),:PRINT FREE'
        record: [picture]
        recorded:
          2.2: {output: [' 42144 '], picture: '13f15fcf8993b427'}
      - enter: 'PLOT ,900,100;RECTANGLE(200,50)'
        recorded:
          2.2:
            error: {number: 249, line: 0}
            output: ['', '*** System error 249.', 'PLOT ,900,100;RECTANGLE(200,50)']
      - enter: 'PLOT ,900,900;RECTANGLE(50,200)'
        recorded:
          2.2:
            error: {number: 249, line: 0}
            output: ['', '*** System error 249.', 'PLOT ,900,900;RECTANGLE(50,200)']
      - enter: 'PLOT +0,-50'
        recorded:
          2.2: {variables: {D: '6'}, picture: '89151b20b37315e3'}

  - id: polygon-side-by-side
    says: POLYGON draws as many sides as it is told, and closes the figure with the last.
    steps:
      - enter: 'CLS:SET MODE 3:FOR N=0 TO 4:FOR D=0 TO 5:PLOT ,100+D*150,100+N*150;POLYGON(60,N,D,.2);+20,-20,:NEXT:NEXT'
        record: [picture]
        recorded:
          2.2: {picture: '7fb9464d3114c68d'}
      - enter: 'CLS:PLOT ,500,100;POLYGON(64,20,255);POLYGON(40,20);POLYGON(0,5);POLYGON(1,7);POLYGON(256,3);POLYGON(128,4,4,PI/2)'
      - enter: 'PLOT POLYGON(9,21)'
        recorded:
          2.2:
            error: {number: 227, line: 0}
            output: ['', '*** System error 227.', 'PLOT POLYGON(9,21)']
            variables: {D: '6', N: '5'}
            picture: '96e9f34bb717eb1a'

  - id: graphics-starts-afresh
    says: GRAPHICS resets the settings, the palette and the beam, and clears exactly the 240 rows.
    steps:
      - enter: ['SET MODE 3;STYLE 5;INK 2;PAPER 1;PALETTE 1,2,3,4:POKE 2896,3:PLOT 300,300;:POKE 64511,7:POKE 64512,7:POKE 65000,7', 'GRAPHICS 2:PLOT +40,+40;+80,+0:PRINT PEEK(64511);PEEK(64512);PEEK(65000)']
        record: [picture, colours]
        recorded:
          2.2:
            output: [ok, ' 0  7  7 ']
            picture: '3bda2306060b7eec'
            colours: {border: 0, mode: 2, palette: 0 80 68 65}
            memory: {L_MODE: '00 01 01 00 00 00'}
      - enter: ['SET MODE 3;STYLE 5;INK 2;PAPER 1;PALETTE 1,2,3,4:POKE 2896,3:PLOT 300,300;:POKE 64511,7:POKE 64512,7:POKE 65000,7', 'GRAPHICS 4:PLOT +40,+40;+80,+0:PRINT PEEK(64511);PEEK(64512);PEEK(65000)']
        record: [picture, colours]
        recorded:
          2.2:
            output: [ok, ' 0  7  7 ']
            picture: '333ad5740172c2f8'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
            memory: {L_MODE: '00 01 01 00 00 00'}
      - enter: ['SET MODE 3;STYLE 5;INK 2;PAPER 1;PALETTE 1,2,3,4:POKE 2896,3:PLOT 300,300;:POKE 64511,7:POKE 64512,7:POKE 65000,7', 'GRAPHICS 16:PLOT +40,+40;+80,+0:PRINT PEEK(64511);PEEK(64512);PEEK(65000)']
        record: [picture, colours]
        recorded:
          2.2:
            output: [ok, ' 0  7  7 ']
            picture: '90f15ddb84afbd6d'
            colours: {border: 0, mode: 16, palette: 0 80 68 65}
            memory: {L_MODE: '00 01 0c 00 00 00'}
      - enter: 'GRAPHICS 3'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', GRAPHICS 3]}
      - enter: 'GRAPHICS 0'
        recorded:
          2.2: {error: {number: 4, line: 0}, output: ['', '*** Bad argument.', GRAPHICS 0]}
      - enter: 'GRAPHICS 18'
        recorded:
          2.2:
            error: {number: 4, line: 0}
            output: ['', '*** Bad argument.', GRAPHICS 18]
            picture: ed7321c3dbdf6d75

  - id: cls-sends-the-beam-home
    says: CLS switches the beam off and puts it at 0,0 exactly.
    steps:
      - enter: 'GRAPHICS 2:PLOT 771,515;:CLS:PLOT +1023,+959:PLOT -1023,-959'
        record: [picture]
        recorded:
          2.2: {picture: '10d12ce38818a2cd', colours: {border: 0, mode: 2, palette: 0 80 68 65}}
      - enter: 'CLS:PLOT +0,-1'
        recorded:
          2.2:
            error: {number: 249, line: 0}
            output: ['', '*** System error 249.', 'CLS:PLOT +0,-1']
      - enter: 'CLS:PLOT -1,+0'
        recorded:
          2.2:
            error: {number: 249, line: 0}
            output: ['', '*** System error 249.', 'CLS:PLOT -1,+0']
      - enter: 'GRAPHICS 16:PLOT 771,515;:CLS:PLOT +1023,+959:PLOT -1023,-959'
        record: [picture]
        recorded:
          2.2: {picture: '5adc620f74b1c7d0', colours: {border: 0, mode: 16, palette: 0 80 68 65}}
      - enter: 'CLS:PLOT +0,-1'
        recorded:
          2.2:
            error: {number: 249, line: 0}
            output: ['', '*** System error 249.', 'CLS:PLOT +0,-1']
      - enter: 'CLS:PLOT -1,+0'
        recorded:
          2.2:
            error: {number: 249, line: 0}
            output: ['', '*** System error 249.', 'CLS:PLOT -1,+0']

  - id: colours-are-reduced
    says: Ink and paper count modulo the number of colours.
    program: |
      10 FOR C=0 TO 255 STEP 7:SET INK C;PAPER 255-C;STYLE 13:PLOT ,C*3,100;C*3,200,:NEXT:SET INK 1;PAPER 0
    steps:
      - enter: 'GRAPHICS 2:RUN'
        record: [picture]
        recorded:
          2.2: {picture: '4832986b354f2e72', colours: {border: 0, mode: 2, palette: 0 80 68 65}}
      - enter: 'GRAPHICS 4:RUN'
        record: [picture]
        recorded:
          2.2: {picture: '325c77d1735702a8', colours: {border: 0, mode: 4, palette: 0 80 68 65}}
      - enter: 'GRAPHICS 16:RUN'
        record: [picture]
        recorded:
          2.2:
            variables: {C: '259'}
            picture: bd5c78396361d675
            colours: {border: 0, mode: 16, palette: 0 80 68 65}

  - id: paint-reads-every-colour
    says: PAINT takes the colour under the beam, whichever it is and wherever in its byte the pixel lies.
    program: |
      10 FOR C=0 TO N-1:FOR P=0 TO 1:X=C*64:Y=100+P*100:SET INK C:PLOT ,X,Y;X+40,Y,X,Y+4;X+40,Y+4,
      20 IF C=0 THEN SET INK 1:PLOT 0,Y-4;48,Y-4;48,Y+8;0,Y+8,
      30 SET INK C+1+P*2:PLOT X+16+P*S,Y,PAINT,:NEXT:NEXT:SET INK 1
    steps:
      - enter: 'GRAPHICS 16:N=16:S=8:GOTO 10'
        record: [picture]
        recorded:
          2.2: {picture: b31caf05774a6589, colours: {border: 0, mode: 16, palette: 0 80 68 65}}
      - enter: 'GRAPHICS 4:N=4:S=12:GOTO 10'
        record: [picture]
        recorded:
          2.2: {picture: f7ff8164a6550a2d, colours: {border: 0, mode: 4, palette: 0 80 68 65}}
      - enter: 'GRAPHICS 2:N=2:S=14:GOTO 10'
        record: [picture]
        recorded:
          2.2:
            variables: {C: '2', N: '2', P: '2', S: '14', X: '64', Y: '200'}
            picture: b1bc0e11054fb64d
            colours: {border: 0, mode: 2, palette: 0 80 68 65}

  - id: paint-does-not-wrap
    says: PAINT stops at each edge of the screen, and does not wrap into the next row.
    program: |
      10 PLOT 0,40;60,40;60,0,1023,40;960,40;960,0,0,920;60,920;60,959,1023,920;960,920;960,959,
      20 PLOT 0,0,PAINT,1023,959,PAINT,1023,20,PAINT,30,959,PAINT,
      30 PLOT 0,500;1023,500,0,508;1023,508,1023,504,PAINT,0,600;1023,600,0,608;1023,608,0,604,PAINT,:PRINT PEEK(64512);PEEK(32767)
    steps:
      - enter: 'GRAPHICS 2:RUN'
        record: [picture]
        recorded:
          2.2:
            output: [' 0  0 ']
            picture: '99c459eb2fb497d2'
            colours: {border: 0, mode: 2, palette: 0 80 68 65}
      - enter: 'GRAPHICS 4:RUN'
        record: [picture]
        recorded:
          2.2:
            output: [' 0  0 ']
            picture: '04d54fbdf4212306'
            colours: {border: 0, mode: 4, palette: 0 80 68 65}
      - enter: 'GRAPHICS 16:RUN'
        record: [picture]
        recorded:
          2.2:
            output: [' 0  0 ']
            picture: a5001ea94b20cb3b
            colours: {border: 0, mode: 16, palette: 0 80 68 65}

  - id: paint-with-a-small-stack
    says: When its stack is full, PAINT drops the spans that have nothing left beside them, and goes on.
    note: The word at 0B17h is the lowest address of the processor's stack. Here it leaves room for a few spans.
    program: |
      10 PLOT 0,Y;W,Y;W,Y+99;0,Y+99;0,Y,:FOR I=1 TO 45:PLOT RND(W),Y+RND(99):NEXT
      20 POKE 2839,L:POKE 2840,22:PLOT W/2,Y+50,PAINT,:POKE 2839,35:POKE 2840,15
    steps:
      - enter: 'GRAPHICS 2:Y=0:W=200:L=80:GOTO 10'
        record: [picture]
        recorded:
          2.2: {picture: cb37ef85ef3e6cfb, colours: {border: 0, mode: 2, palette: 0 80 68 65}}
      - enter: 'GRAPHICS 2:Y=860:W=1023:L=64:GOTO 10'
        record: [picture]
        recorded:
          2.2: {picture: '65d68b6bbdef38e4'}
      - enter: 'GRAPHICS 4:Y=400:W=300:L=72:GOTO 10'
        record: [picture]
        recorded:
          2.2: {picture: f406bee21b2140d6, colours: {border: 0, mode: 4, palette: 0 80 68 65}}
      - enter: 'GRAPHICS 4:Y=860:W=300:L=88:GOTO 10'
        record: [picture]
        recorded:
          2.2: {picture: '2a4c09e85fa14c47'}
      - enter: 'GRAPHICS 16:Y=0:W=600:L=80:GOTO 10'
        record: [picture]
        recorded:
          2.2: {picture: '08380eabb497c3ed', colours: {border: 0, mode: 16, palette: 0 80 68 65}}
      - enter: 'GRAPHICS 16:Y=200:W=1023:L=70:GOTO 10'
        record: [picture]
        recorded:
          2.2: {picture: cd7efad1e9cc06e5}
      - enter: 'GRAPHICS 4:Y=600:W=1023:L=90:GOTO 10'
        record: [picture]
        recorded:
          2.2:
            variables: {I: '46', L: '90', W: '1023', Y: '600'}
            picture: c1e011d3442a9533
            colours: {border: 0, mode: 4, palette: 0 80 68 65}

  - id: paint-strips-with-a-small-stack
    says: PAINT copes with a full stack between long strokes, whose spans are wider than 256 pixels.
    program: |
      10 PLOT X,Y;X+W,Y;X+W,Y+H;X,Y+H;X,Y,:FOR I=1 TO N:A=X+RND(W-D):B=Y+RND(H):PLOT A,B;+RND(D),+0,:NEXT
      20 POKE 2839,L:POKE 2840,22:PLOT X+W/2,Y+H/2,PAINT,:POKE 2839,35:POKE 2840,15
    steps:
      - enter: 'GRAPHICS 16:X=0:Y=899:W=700:H=60:N=35:D=1:L=92:GOTO 10'
        record: [picture]
        recorded:
          2.2:
            variables:
              A: '309'
              B: '933'
              D: '1'
              H: '60'
              I: '36'
              L: '92'
              N: '35'
              W: '700'
              X: '0'
              Y: '899'
            picture: '7a61fbe1b0509fe1'
            colours: {border: 0, mode: 16, palette: 0 80 68 65}

  - id: paint-reads-every-pixel
    says: PAINT reads the pixel under the beam at each place in a byte.
    steps:
      - enter: 'GRAPHICS 2:FOR I=0 TO 7:X=200+I*66:PLOT X,200;+0,+8,X-2,300;+4,+0;+0,+16;-4,+0;+0,-16,X,308,PAINT,:SET INK 0:PLOT X,200,PAINT,:SET INK 1:NEXT'
        recorded:
          2.2:
            variables: {I: '8', X: '662'}
            picture: '987c7a2aa2a960c5'
            colours: {border: 0, mode: 2, palette: 0 80 68 65}

  - id: every-style
    says: The sixteen styles repeat through all values of the byte.
    steps:
      - enter: 'CLS:FOR S=0 TO 35:SET STYLE S*7:PLOT 0,S*8;100,S*8,:SET STYLE S:PLOT 200,S*8;300,S*8,:NEXT'
        recorded:
          2.2: {variables: {S: '36'}, picture: '0f90d7c56e1783ac'}

  - id: arcs-between-all-quarters
    says: An arc may begin and end in any quarter, on an ellipse that is turned either way.
    steps:
      - enter: 'CLS:FOR B=0 TO 5:FOR E=0 TO 5:PLOT 90+B*160,90+E*150,ELLIPSE(60,35,B*1.1+.2,E*1.1+.5,(B+E-5)*.6),:NEXT:NEXT'
        recorded:
          2.2: {variables: {B: '6', E: '6'}, picture: a47ece9190a6af24}

  - id: text-at-the-edges
    says: Text on device 0 wraps at the right edge, and stays on the last row at the bottom.
    program: |
      10 PLOT 1023-W,500,:PRINT #0:"ab";:PLOT 1024-W,400,:PRINT #0:"cd";:PLOT 1023,300,:PRINT #0:"e";
      20 PLOT 0,36,:PRINT #0:"f";:PLOT 100,35,:PRINT #0:"g";:PLOT 200,76,:PRINT #0:"h":PRINT #0:"i":PLOT 300,75,:PRINT #0:"j":PRINT #0:"k"
      30 PLOT 400,959,:PRINT #0:CHR$(31);" ";CHR$(127);CHR$(128);CHR$(159);CHR$(223);CHR$(224);CHR$(255);CHR$(10);"l";CHR$(13);"m";
    steps:
      - enter: 'GRAPHICS 2:W=16:SET PAPER 2:GOTO 10'
        record: [picture]
        recorded:
          2.2: {picture: ac371a5853d49b18, colours: {border: 0, mode: 2, palette: 0 80 68 65}}
      - enter: 'GRAPHICS 4:W=32:SET PAPER 2:GOTO 10'
        record: [picture]
        recorded:
          2.2: {picture: ce42ac7399803ebd, colours: {border: 0, mode: 4, palette: 0 80 68 65}}
      - enter: 'GRAPHICS 16:W=64:SET PAPER 2:GOTO 10'
        record: [picture]
        recorded:
          2.2:
            variables: {W: '64'}
            picture: cad51181dbaccef7
            colours: {border: 0, mode: 16, palette: 0 80 68 65}

  - id: text-flags
    says: Bits 0 and 1 of the byte at 0B50h leave out the ink or the paper of text on device 0.
    steps:
      - enter: 'CLS:SET PAPER 2:FOR F=0 TO 11:POKE 2896,F*21:PLOT F*40,500,:PRINT #0:"A";:NEXT:SET PAPER 0'
        record: [picture]
        recorded:
          2.2: {variables: {F: '12'}, picture: b4ec83754e2bdced}

  - id: text-positions
    says: AT on device 0 reaches each corner, and 0 keeps a coordinate.
    sweep: true
    program: |
      10 PRINT #0,AT 24,1:"a";:PRINT #0,AT 2,N:"b";:PRINT #0,AT 12,0:"c";:PRINT #0,AT 0,5:"d";:PRINT #0,AT 0,0:"e";:PRINT #0,AT 1,9:"f";
    steps:
      - enter: 'GRAPHICS 2:N=64:GOTO 10'
        record: [picture]
        recorded:
          2.2: {picture: b38bf0ee0698de61, colours: {border: 0, mode: 2, palette: 0 80 68 65}}
      - enter: 'PRINT #0,AT 1,N+1:'
        recorded:
          2.2:
            error: {number: 249, line: 0}
            output: ['', '*** System error 249.', 'PRINT #0,AT 1,N+1:']
      - enter: 'GRAPHICS 4:N=32:GOTO 10'
        record: [picture]
        recorded:
          2.2: {picture: '8f74ba0d6e218b0d', colours: {border: 0, mode: 4, palette: 0 80 68 65}}
      - enter: 'PRINT #0,AT 1,N+1:'
        recorded:
          2.2:
            error: {number: 249, line: 0}
            output: ['', '*** System error 249.', 'PRINT #0,AT 1,N+1:']
      - enter: 'GRAPHICS 16:N=16:GOTO 10'
        record: [picture]
        recorded:
          2.2: {picture: f3bece8e7d2b56ac, colours: {border: 0, mode: 16, palette: 0 80 68 65}}
      - enter: 'PRINT #0,AT 1,N+1:'
        recorded:
          2.2:
            error: {number: 249, line: 0}
            output: ['', '*** System error 249.', 'PRINT #0,AT 1,N+1:']
      - enter: 'PRINT #0,AT 25,1:'
        recorded:
          2.2:
            error: {number: 249, line: 0}
            output: ['', '*** System error 249.', 'PRINT #0,AT 25,1:']
      - enter: 'PRINT #0,AT 128,1:'
        recorded:
          2.2:
            error: {number: 249, line: 0}
            output: ['', '*** System error 249.', 'PRINT #0,AT 128,1:']
      - enter: 'PRINT #0,AT 129,129:"g"'
        recorded:
          2.2: {variables: {N: '16'}}

  - id: video-calls-report-success
    says: A call of the video driver that succeeds returns 0 with Z set, and one that fails its number.
    sweep: true
    steps:
      - call: |
          LD C,0
          OS 04h
        registers: {A: 0, ZF: 1}
        recorded:
          2.2: {colours: {border: 0, mode: 2, palette: 0 80 68 65}}
      - call: |
          LD C,2
          OS 04h
        registers: {A: 0, ZF: 1}
        recorded:
          2.2: {colours: {border: 0, mode: 16, palette: 0 80 68 65}}
      - call: |
          LD C,3
          OS 04h
        registers: {A: 0F7h, ZF: 0}
      - call: |
          LD C,255
          OS 04h
        registers: {A: 0F7h, ZF: 0}
      - call: |
          OS 05h
        registers: {A: 0, ZF: 1}
      - call: |
          OS 08h
        registers: {A: 0, ZF: 1}
      - call: |
          OS 08h
        registers: {A: 0, ZF: 1}
      - call: |
          LD BC,1023
          LD DE,959
          OS 06h
        registers: {A: 0, ZF: 1}
      - call: |
          LD BC,1
          LD DE,0
          OS 07h
        registers: {A: 0F9h, ZF: 0}
      - call: |
          LD BC,0
          LD DE,1
          OS 07h
        registers: {A: 0F9h, ZF: 0}
      - call: |
          LD BC,-1
          LD DE,-1
          OS 07h
        registers: {A: 0, ZF: 1}
      - call: |
          OS 09h
        registers: {A: 0, ZF: 1}
      - call: |
          OS 0Ah
        registers: {A: 0, ZF: 1}
      - call: |
          LD C,7
          OS 01h
        registers: {A: 0, ZF: 1}
      - call: |
          LD C,0E0h
          OS 01h
        registers: {A: 0, ZF: 1}
      - call: |
          LD BC,0
          LD DE,0
          OS 06h
        registers: {A: 0, ZF: 1}
      - call: |
          LD C,65
          OS 01h
        registers: {A: 0, ZF: 1}
      - call: |
          LD C,10
          OS 01h
        registers: {A: 0, ZF: 1}
      - call: |
          LD C,13
          OS 01h
        registers: {A: 0, ZF: 1}
      - call: |
          LD BC,0101h
          OS 03h
        registers: {A: 0, ZF: 1}
      - call: |
          LD BC,0119h
          OS 03h
        registers: {A: 0F9h, ZF: 0}
      - call: |
          LD C,127
          OS 0Bh
        registers: {A: 0F8h, ZF: 0}
      - call: |
          LD C,223
          LD DE,3000h
          OS 0Bh
        registers: {A: 0, ZF: 1}
      - call: |
          LD C,224
          OS 0Bh
        registers: {A: 0F8h, ZF: 0}
      - call: |
          LD DE,3000h
          OS 0Ch
        registers: {A: 0, ZF: 1}
        recorded:
          2.2: {colours: {border: 0, mode: 16, palette: 0 0 0 0}}

  - id: driver-ignores-spare-bits
    says: The driver ignores B in call 0Bh, and bit 7 of a figure's aspect.
    steps:
      - code: |
          glyph: DB 1,2,3,4,5,6,7,8,9,10
          square: DB 0C0h,4,4
          DW 200,0
          circle: DW 100,0,10000,0,10000,0,0,0
          DB 127,0,127,0,0C0h
        call: |
          LD BC,0FF81h
          LD DE,glyph
          OS 0Bh
        memory: {GLYPHS+10: 01 02 03 04 05 06 07 08 09 0A}
      - call: |
          OS 05h
          LD BC,400
          LD DE,400
          OS 06h
          OS 08h
          LD DE,square
          OS 0Dh
          LD DE,circle
          OS 0Eh
        record: [picture]
        recorded:
          2.2: {picture: '86ab1a5d3388870c'}

  - id: video-block-of-text
    says: Call 02h prints BC characters from DE.
    steps:
      - code: 'text: DB "ab",13,10,"cd"'
        call: |
          OS 05h
          LD BC,0505h
          OS 03h
          LD BC,5
          LD DE,text
          OS 02h
        registers: {A: 0, ZF: 1}
        record: [picture]
        recorded:
          2.2: {picture: a4586a65be313fff}
