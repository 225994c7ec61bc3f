machine: tvc
title: AUTO
section: Language
intro: |2
      AUTO [STEP step] [, AT first]

  AUTO offers line numbers while a program is typed. Both values are literals from 1 to 9999. New in
  2.0.
alike: {2.1: 2.2}
scenarios:
  - id: auto-defaults
    says: AUTO offers 10, 20, 30 and so on, until a line without a number is entered, which is run.
    claims: [auto-defaults, auto-exit-unnumbered]
    steps:
      - enter: AUTO
        output: "ok\n  10 "
      - enter: CLS
        output: '  20 '
      - enter: END
        output: '  30 '
      - press: '<19h>LIST<return>'
        output: ['  10 CLS', '  20 END', ok]

  - id: auto-step-at
    says: >-
      STEP and AT, in either order, set the increment and the first number; each AUTO starts from
      the defaults again.
    claims: [auto-step-at]
    steps:
      - enter: ['AUTO STEP 300,AT 1000', REM]
        output: "ok\n1000 1300 "
      - press: '<19h>AUTO AT 7,STEP 1<return>REM<return>'
        output: "ok\n   7    8 "
      - press: '<19h>AUTO STEP 5<return>REM<return>'
        output: "ok\n  10   15 "
      - press: '<19h>AUTO ,AT 50,<return>REM<return>'
        output: "ok\n  50   60 "

  - id: auto-arguments
    says: A step or start outside 1 to 9999 is a Bad argument.
    steps:
      - enter: AUTO STEP 0
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', AUTO STEP 0]}
      - enter: AUTO AT 0
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', AUTO AT 0]}
      - enter: AUTO AT 10000
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', AUTO AT 10000]}
      - enter: AUTO STEP 10000
        error: 4
        recorded:
          2.2: {output: ['', '*** Bad argument.', AUTO STEP 10000]}
      - enter: AUTO AT N
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', AUTO AT N]}
      - enter: AUTO 100
        error: 1
        recorded:
          2.2: {output: ['', '*** Not understood.', AUTO 100], variables: {N: '0'}}

  - id: auto-existing-line
    says: A line that exists is offered whole, with the cursor at its end.
    claims: [auto-existing-line]
    program: |
      10 PRINT 1
      20 END
    steps:
      - enter: AUTO
        output: "ok\n  10 PRINT 1"
      - enter: '+2'
        output: '  20 END'
      - enter: ['', '']
        output: '  30   40 '
      - press: '<19h>LIST<return>'
        output: ['  10 PRINT 1+2', '  20 END', '  30 ']

  - id: auto-edited-number
    says: When the number is changed, AUTO goes on from the new one.
    claims: [auto-edited-number]
    steps:
      - enter: AUTO STEP 5
        recorded:
          2.2: {output: "ok\n  10 "}
      - press: '<del><del><del>200 END<return>'
        output: ' 205 '
        stored: 05 c800 f3 ff 00

  - id: auto-exit-9999
    says: AUTO ends, without a prompt, when the next number would pass 9999.
    claims: [auto-exit-9999]
    steps:
      - enter: ['AUTO AT 9998,STEP 1', CLS, END]
        output: "ok\n9998 9999 "
      - enter: LIST
        output: [9998 CLS, 9999 END, ok]

  - id: auto-exit-stop
    says: CTRL+ESC ends AUTO and drops the line being typed.
    claims: [auto-exit-stop]
    steps:
      - enter: AUTO
        recorded:
          2.2: {output: "ok\n  10 "}
      - press: CLS<break>
        output: ['', STOP, ok]
        recorded:
          2.2: {error: {number: 245, line: 0}}
      - enter: 50 END
        output: ''
        stored: 05 3200 f3 ff 00

  - id: auto-exit-error
    says: 'An error ends AUTO: here the memory is too full to store the line.'
    claims: [auto-exit-error]
    steps:
      - enter: LOMEM 48794-65536:AUTO
        output: "ok\n  10 "
      - enter: CLS
        output: '  20 '
      - enter: END
        error: 6
        recorded:
          2.2: {output: ['', '*** No memory.', '20 END']}
      - enter: '10'
        output: ''
        stored: '00'
