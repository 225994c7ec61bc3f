# Gates a patched ROM on tvclab's specs. Copy this to .github/workflows/ in your repository, and
# set the repository variable TVCLAB_GIT to the address that you cloned tvclab from.
name: TVC specs

on: [push, pull_request]

permissions:
  contents: read

env:
  # The folder that your build leaves one ROM set in.
  ROM: build/rom
  # Made by: tvclab check --rom build/rom --on emulator --baseline known-failures.json --update-baseline
  BASELINE: known-failures.json

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - name: Install tvclab
        env:
          SOURCE: ${{ vars.TVCLAB_GIT }}
        run: cargo install --locked --git "${SOURCE:?set the variable TVCLAB_GIT}"
      - name: Build the ROM
        run: make
      # To gate BASIC programs instead, with no ROM at all: tvclab check specs/ --on oracle --max-incomparable 0 --github
      # The floppy-* scenarios need the ROMs of VT-DOS as well.
      - name: Check
        run: >-
          tvclab check --rom "$ROM" --on emulator --baseline "$BASELINE" --max-incomparable 0
          --skip 'floppy-*'
          --github --junit junit.xml --html report.html
      - if: failure()
        uses: actions/upload-artifact@v6
        with:
          name: reports
          path: |
            junit.xml
            report.html
