name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  CARGO_TERM_COLOR: always

jobs:
  # Each release of clippy brings new lints, so its toolchain changes only by a commit.
  lints:
    name: Lints and the released API
    runs-on: ubuntu-latest
    env:
      RUSTUP_TOOLCHAIN: 1.95.0
    steps:
      - uses: actions/checkout@v6
        with:
          # .ci/released reads the last release out of the history.
          fetch-depth: 0
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --component clippy,rustfmt
      - uses: Swatinem/rust-cache@v2
      - run: cargo fmt --all --check
      - run: cargo clippy --locked --workspace --all-targets -- -D warnings
      - run: .ci/released

  # The ROMs are not in the repository. This job says nothing about the emulator on a real ROM:
  # the tests that need one are reported as ignored, and the specs run on the oracle alone.
  without-roms:
    name: Tests and the oracle (no ROM)
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - run: rustup toolchain install stable --profile minimal
      - uses: Swatinem/rust-cache@v2
      - run: cargo test --locked
      - run: cargo run --locked -- check --on oracle --max-incomparable 423 --github
      - run: cargo run --locked -- check --machine homelab4 --on oracle --max-incomparable 72 --github
      - run: cargo run --locked -- check --machine c64 --on oracle --max-incomparable 61 --github
      - run: cargo run --locked -- coverage --machine all --all-claims

  # Skipped, and shown as skipped, until the repository variable TVCLAB_FETCH_ROMS is `true`.
  # Set it only if you may download the ROMs. The ignored tests need outside programs and Z80
  # suites too, so only .ci/run runs them.
  with-roms:
    name: Specs and the manual on the real ROMs
    if: vars.TVCLAB_FETCH_ROMS == 'true'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - run: rustup toolchain install stable --profile minimal
      - uses: Swatinem/rust-cache@v2
      - run: cargo build --locked --release && echo "$PWD/target/release" >> "$GITHUB_PATH"
      - run: tvclab roms fetch 2.2 && tvclab roms fetch 2.1 && tvclab roms fetch 1.2 && tvclab roms fetch vt-dos-1.2
      - run: tvclab check --require-rom --max-incomparable 335 --github --junit junit.xml --html report.html
      - run: tvclab check --rom 2.1 --max-incomparable 320 --github
      # VT-DOS 1.1 cannot be fetched. Its one scenario, and the page of the manual that shows it,
      # are checked by .ci/run alone.
      - run: tvclab check --on emulator --skip floppy-vt-dos-1.1 --max-incomparable 0 --github
      - run: tvclab check --rom 1.2 --on emulator --skip floppy-vt-dos-1.1 --max-incomparable 0 --github
      - run: |
          tvclab docs --out docs/tvc/manual --for-repository --require-rom
          git add --intent-to-add docs/tvc/manual
          git diff --exit-code -- docs/tvc/manual ':!docs/tvc/manual/the-floppy-card-and-vt-dos.md'
      - run: tvclab roms fetch --machine homelab4
      - run: tvclab check --machine homelab4 --on emulator --max-incomparable 0 --github
      - run: tvclab docs --machine homelab4 --out docs/homelab4/manual --for-repository --require-rom --check
      - run: tvclab mutate --machine homelab4 --count 2000 --threshold 90
      - run: tvclab roms fetch --machine c64 && tvclab roms fetch --machine c64 1541
      - run: tvclab doctor --machine c64 --on emulator
      - run: tvclab check --machine c64 --on emulator --max-incomparable 0 --github
      - run: tvclab check --machine c64 --on oracle --require-rom --max-incomparable 61 --github
      - run: tvclab docs --machine c64 --out docs/c64/manual --for-repository --require-rom --check
      - run: tvclab mutate --machine c64 --skip 'c64-disk-*' --count 2000 --threshold 90
      - run: tvclab mutate --threshold 85
      - if: failure()
        uses: actions/upload-artifact@v6
        with:
          name: reports
          path: |
            junit.xml
            report.html
