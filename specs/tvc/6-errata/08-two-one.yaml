machine: tvc
title: 'Errata: mended since 2.1'
section: Errata
intro: |
  Two faults in the search for an ELSE that only 2.1 has.
scenarios:
  - id: erratum-remark-is-else
    erratum: remark-is-else
    says: A false IF should pass over a remark after `!`, but 2.1 takes the `!` for an ELSE.
    note: The text of a remark has no tokens, so it is Not understood unless it is empty or a line number. ON does the same.
    roms: [1.2, 2.1, 2.2]
    faulty: [2.1]
    program: |
      10 IF 0 THEN PRINT "never" !30
      20 PRINT "next":END
      30 PRINT "remark"
    steps:
      - enter: RUN
        output: [next]
        recorded:
          2.1: {output: [remark]}
      - enter: IF 0 THEN PRINT "never" ! a remark
        error: none
        recorded:
          2.1:
            error: {number: 1, line: 0}
            output: ['', '*** Not understood.', 'IF 0 THEN PRINT "never" ! a remark']

  - id: erratum-on-falls-through
    erratum: on-falls-through
    says: >-
      An ON that chooses nothing and has no ELSE should be a Bad argument, but in 2.1 it goes on with the
      next line if a later statement of its own begins with a keyword.
    roms: [1.2, 2.1, 2.2]
    faulty: [2.1]
    program: |
      10 ON 0 GOTO 20:A=1:PRINT "never"
      20 PRINT "next"
    steps:
      - enter: RUN
        error: {number: 4, line: 10}
        recorded:
          1.2: {output: ['', '*** Bad argument.', '10 ON 0 GOTO 20:A=1:PRINT "never"']}
          2.1: {error: none, output: [next]}
          2.2: {output: ['', '*** Bad argument.', '10 ON 0 GOTO 20:A=1:PRINT "never"']}
      - enter: ON 0 GOTO 20:A=1
        error: 4
        recorded:
          1.2: {output: ['', '*** Bad argument.', 'ON 0 GOTO 20:A=1']}
          2.1: {output: ['', '*** Bad argument.', 'ON 0 GOTO 20:A=1']}
          2.2: {output: ['', '*** Bad argument.', 'ON 0 GOTO 20:A=1']}
