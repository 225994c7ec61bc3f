machine: tvc
title: Editing a line
section: Editor
intro: |
  While BASIC waits for a line, the cursor can go anywhere on the screen. RETURN enters the line
  that it stands in, as the screen shows it, whoever put it there.
alike: {2.1: 2.2}
scenarios:
  - id: edit-while-typing
    says: A line can be corrected before RETURN, which takes all of it wherever the cursor is.
    roms: [1.2, 2.2]
    steps:
      - press: PRNT 1x<del>3<left><ins>2<left><left><left><left><left><ins>I<return>
        output: [' 123 ']

  - id: edit-a-listing
    says: A listed line can be changed and entered again, and a changed number copies it.
    roms: [1.2, 2.2]
    program: |
      10 PRINT 1
    steps:
      - enter: CLS:LIST
        recorded:
          1.2: {output: ['  10 PRINT 1']}
          2.2: {output: ['  10 PRINT 1']}
      - press: '<up><up><right><right>2<return><19h>LIST<return>'
        output: ['  10 PRINT 1', '  20 PRINT 1']

  - id: enter-long-line
    says: RETURN in any row of a line enters the whole of it, and the cursor goes below it.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS
      - press: PRINT 1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1<up><return>
        output: [' 20 ']
        screen: {4: ' 20'}

  - id: gaps-are-spaces
    says: Cells that were passed over before a later character are entered as spaces.
    roms: [1.2, 2.2]
    steps:
      - press: PRINT LEN("A<right><right>B")<right><right><return>
        output: [' 4 ']
      - press: PRINT LEN("<09h><return>
        error: 1
        recorded:
          1.2: {output: ['', '*** Not understood.', 'PRINT LEN("     ']}
          2.2: {output: ['', '*** Not understood.', 'PRINT LEN("     ']}

  - id: escape-and-line-feed
    says: At the prompt, ESC and code 10 are ignored.
    roms: [1.2, 2.2]
    steps:
      - press: PRINT 1<esc>2<0Ah>3<return>
        output: [' 123 ']

  - id: input-starts-after-prompt
    says: INPUT reads from where its prompt ended, so other text in the row stays out of the answer.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT "Name";:INPUT A$
        recorded:
          1.2: {status: waiting, output: 'Name? '}
          2.2: {status: waiting, output: 'Name? '}
      - press: Bélx<del>a<return>
        variables: {A$: Béla}
        screen: {1: 'Name? Béla'}

  - id: input-takes-a-default
    says: Text that is already on the screen after the prompt is part of the answer.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT "  1000";CHR$(13);:INPUT A
        recorded:
          1.2: {status: waiting, output: "  1000\r? "}
          2.2: {status: waiting, output: "  1000\r? "}
      - press: 2<return>
        variables: {A: '2000'}

  - id: input-scrolls
    says: The start of the answer moves with the text when the screen scrolls.
    roms: [1.2, 2.2]
    steps:
      - enter: ['CLS:DIM A$*50:PRINT AT 24,20:;:INPUT A$', abcdefghijklmnopqrstuvwxyz]
        variables: {A$: abcdefghijklmnopqrstuvwxyz}
        recorded:
          1.2: {output: '? '}
          2.2: {output: '? '}

  - id: input-follows-rows
    says: It also moves when rows are inserted above it, and is forgotten when its row is deleted.
    roms: [1.2, 2.2]
    steps:
      - enter: CLS:PRINT AT 5,1:;:INPUT A$
        recorded:
          1.2: {status: waiting, output: '? '}
          2.2: {status: waiting, output: '? '}
      - press: one<0Eh><down><right><right><right><return>
        record: [variables]
        recorded:
          1.2: {variables: {A$: '? one'}}
          2.2: {variables: {A$: '? one'}}
      - enter: CLS:INPUT A$
        recorded:
          1.2: {status: waiting, output: '? '}
          2.2: {status: waiting, output: '? '}
      - press: one<19h>two<return>
        variables: {A$: two}
