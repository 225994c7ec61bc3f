machine: tvc
title: Machine code
scenarios:
  - id: machine-code
    says: Code is assembled and called.
    steps:
      - poke: {4000h: 01 "A"}
        code: |
          start: LD A,(IX+2*3)
                 JR NZ,start
                 DB 1,"x"
        memory: {start+1: 7e}
      - push: [7, 2]
        call: CALC FSUB
        stack: [5]
        keeps: [IX]
