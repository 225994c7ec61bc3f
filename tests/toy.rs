//! A machine that the lab has never heard of, in one file, through the commands.
//!
//! Its BASIC knows `PRINT` of a sum of digits, numbered lines and `RUN`. Its "ROM" is a table of what
//! each digit is worth, which only the emulator uses.

use std::fs;
use std::sync::Arc;
use std::time::Duration;

use arbitrary::Arbitrary;
use tvclab::lab::emulation::{Emulator, Hardware, Session, Start, StartError};
use tvclab::lab::fuzz::{Case, CheckedCase, Checker, Conduct, TargetKind, shrink};
use tvclab::lab::machine::{Facts, Line, Machines};
use tvclab::lab::observation::{ErrorNumber, LineNumber, Raised, RawPage};
use tvclab::lab::rom::{Catalogue, Chip, Rom, Set};
use tvclab::lab::scenario::{Action, Step};
use tvclab::lab::subject::{Breakdown, VersionedSubject};
use tvclab::lab::text::{NoSuchKey, encode_each, entered_codes};
use tvclab::lab::{Machine, Observation, Scenario, Subject};

const WORTH: [u8; 10] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
const WHAT: ErrorNumber = ErrorNumber(1);

static FACTS: Facts = Facts {
    name: "toy",
    title: "Toy",
    prompt: "READY\n",
    error_names: &[(WHAT, "WHAT")],
    ..Facts::PLAIN
};

static CATALOGUE: Catalogue = Catalogue {
    sets: &[Set {
        version: "1",
        chips: &[Chip {
            file_name: "toy.rom",
            site_name: "toy.rom",
            size: WORTH.len(),
            sha256: "1f825aa2f0020ef7cf91dfa30da4668d791c5d4824fc8e41354b89ec05795ab3",
            blocks: "",
        }],
        images: &[],
        banks: &[],
        parts: &[],
    }],
    shape: "one chip of ten bytes",
    mirrors: &[],
    site: "",
    prefix: "toy-",
    is_foreign: |_| false,
};

struct Toy;

impl Machine for Toy {
    fn facts(&self) -> &'static Facts {
        &FACTS
    }

    fn encode(&self, text: &str) -> Result<Vec<u8>, NoSuchKey> {
        encode_each(text, |character| character.try_into().ok())
    }

    fn decode(&self, codes: &[u8]) -> String {
        codes.iter().copied().map(char::from).collect()
    }

    fn store(&self, listing: &str) -> anyhow::Result<Vec<u8>> {
        Ok(self.encode(listing)?)
    }

    fn lines(&self, program: &[u8]) -> Vec<Line> {
        let mut end = 0;
        let line = |bytes: &[u8]| {
            let listed = self.decode(bytes).trim_end().to_owned();
            let number = LineNumber(listed.split(' ').next()?.parse().ok()?);
            end += bytes.len();
            let bytes = end - bytes.len()..end;
            Some(Line {
                number,
                bytes,
                listed,
            })
        };
        program
            .split_inclusive(|&code| code == b'\n')
            .map_while(line)
            .collect()
    }

    fn oracle(&self, version: &str, _: Option<&dyn Emulator>) -> anyhow::Result<VersionedSubject> {
        Ok(VersionedSubject {
            subject: Arc::new(Oracle),
            version: version.into(),
        })
    }

    fn hardware(&self) -> Option<&dyn Hardware> {
        Some(self)
    }

    fn targets(&self) -> &'static [TargetKind] {
        const { &[TargetKind::of::<Sum>("sums", "Sums of digits")] }
    }
}

impl Hardware for Toy {
    fn catalogue(&self) -> &'static Catalogue {
        &CATALOGUE
    }

    fn emulator(&self, rom: Rom) -> Arc<dyn Emulator> {
        Arc::new(Board(rom))
    }
}

/// A toy that is switched on. A real oracle would share nothing with its emulator.
struct Running<'a> {
    worth: &'a [u8],
    program: Vec<u8>,
}

impl Running<'_> {
    fn obey(&self, line: &str, number: LineNumber, seen: &mut Observation) {
        let worth = |digit: &str| {
            self.worth
                .get(digit.parse::<usize>().ok()?)
                .map(|&it| u32::from(it))
        };
        match line
            .strip_prefix("PRINT ")
            .and_then(|sum| sum.split('+').map(worth).sum::<Option<u32>>())
        {
            Some(sum) => seen.output += &format!("{sum}\n"),
            None if line == "RUN" && number == FACTS.direct_line => {
                for Line { number, listed, .. } in Toy.lines(&self.program) {
                    self.obey(listed.split_once(' ').unwrap_or_default().1, number, seen);
                }
            }
            None => {
                seen.error = Some(Raised {
                    number: WHAT,
                    line: number,
                })
            }
        }
    }
}

impl Session for Running<'_> {
    fn step_within(&mut self, step: &Step, _: Duration) -> Observation {
        let [Action::Type(keys)] = &step.actions[..] else {
            return Observation::unsupported("a toy only takes typing");
        };
        let typed = Toy.decode(&Vec::from_iter(keys.iter().filter_map(|key| key.code())));
        let mut seen = Observation::default();
        for line in typed.split_terminator('\r') {
            self.obey(line, FACTS.direct_line, &mut seen);
            seen.output += FACTS.prompt;
        }
        seen.screen = seen.output.lines().map(String::from).collect();
        seen.program.clone_from(&self.program);
        let bytes = seen.output.clone().into();
        seen.showing(RawPage {
            bytes,
            ..RawPage::default()
        })
    }

    fn seconds(&self) -> f64 {
        0.0
    }
}

struct Oracle;

impl Subject for Oracle {
    fn name(&self) -> String {
        "oracle".into()
    }

    fn run(&self, Scenario { setup, steps }: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        let program = setup.program.clone().unwrap_or_default();
        Ok(Running {
            worth: &WORTH,
            program,
        }
        .play(steps))
    }
}

struct Board(Rom);

tvclab::lab::emulator_as_subject!(Board);

impl Emulator for Board {
    fn rom(&self) -> &Rom {
        &self.0
    }

    fn lend(&self, start: Start, work: &mut dyn FnMut(&mut dyn Session)) -> Result<(), StartError> {
        let Start::Prompt(setup) = start else {
            return Err(StartError::Refused("a toy is always at its prompt".into()));
        };
        let program = setup.program.clone().unwrap_or_default();
        work(&mut Running {
            worth: self.0.image(),
            program,
        });
        Ok(())
    }
}

#[derive(Clone, Debug)]
struct Sum(Vec<u8>);

impl Arbitrary<'_> for Sum {
    fn arbitrary(bytes: &mut arbitrary::Unstructured) -> arbitrary::Result<Self> {
        Ok(Self(
            <[u8; Self::BYTES]>::arbitrary(bytes)?
                .map(|byte| byte % 10)
                .into(),
        ))
    }
}

impl Case for Sum {
    const BYTES: usize = 8;

    fn scenario(&self) -> Scenario {
        let sum = Vec::from_iter(self.0.iter().map(u8::to_string)).join("+");
        Scenario::typing(entered_codes([format!("PRINT {sum}")]))
    }
}

impl CheckedCase for Sum {
    const BATCH: u64 = 16;

    fn check(&self, checker: &mut Checker) {
        checker.play(&self.scenario(), Conduct::Brief, |_| "sum");
    }

    fn simpler(&self) -> Vec<Self> {
        shrink::shorter(&self.0).into_iter().map(Self).collect()
    }
}

#[test]
fn a_toy_goes_through_the_commands() {
    static MACHINES: Machines = Machines::new(&[tvclab::tvc::TVC, &Toy]);

    std::env::set_current_dir(
        tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))
            .unwrap()
            .keep(),
    )
    .unwrap();
    let lab = |line: &str, status: u8, expected: &[&str]| {
        let mut out = Vec::new();
        let ended = tvclab::cli::run(
            MACHINES,
            ["tvclab"].into_iter().chain(line.split(' ')),
            &mut out,
        );
        let said = anstream::adapter::strip_str(str::from_utf8(&out).unwrap()).to_string();
        assert_eq!(ended, status, "{line}: {said}");
        assert!(
            expected.iter().all(|part| said.contains(part)),
            "{line}: {said}"
        );
    };
    let mut wrong = WORTH;
    wrong[7] = 1;
    for (folder, rom) in [("good", WORTH), ("bad", wrong)] {
        fs::create_dir(folder).unwrap();
        fs::write(format!("{folder}/toy.rom"), rom).unwrap();
    }
    fs::write("sum.bas", "10 PRINT 7+2\n20 HUH\n").unwrap();

    lab(
        "run --machine toy sum.bas --json",
        0,
        &[r#""output":"9\nREADY\n""#, r#""name":"WHAT""#],
    );
    lab("diff --machine toy sum.bas --rom good", 0, &["1 agree"]);
    lab(
        "diff --machine toy sum.bas --rom bad",
        1,
        &["1 diverge", "- 3", "+ 9"],
    );

    // From here on the spec tells its machine.
    lab(
        "record --machine toy sum.bas --rom-dir good -o sum.yaml",
        0,
        &[],
    );
    assert!(
        fs::read_to_string("sum.yaml")
            .unwrap()
            .contains("error: {name: WHAT, line: 20}")
    );
    lab("record sum.yaml --check --rom-dir good", 0, &["0 stale"]);
    lab(
        "check sum.yaml --rom good",
        0,
        &["toy oracle: 1 passed", "toy emulator 1: 1 passed"],
    );
    lab(
        "check sum.yaml --rom bad",
        1,
        &["FAILED sum on toy emulator 1 (patched)"],
    );
    lab("check sum.yaml --machine tvc", 2, &[]);
    lab(
        "docs sum.yaml --rom-dir good --require-rom --out manual",
        0,
        &["1 behaviours"],
    );
    assert!(
        fs::read_to_string("manual/README.md")
            .unwrap()
            .starts_with("# Toy BASIC reference")
    );
    assert!(
        fs::read_to_string("manual/sum.md")
            .unwrap()
            .contains("| 10 PRINT 7+2")
    );

    lab(
        "fuzz sums --machine toy --rom good --cases 200",
        0,
        &["200 cases"],
    );
    lab(
        "fuzz sums --machine toy --rom bad --cases 200 --out found",
        1,
        &["PRINT 7\n"],
    );
    lab("check found --rom bad --on emulator", 1, &["1 failed"]);
    lab("check found --rom good --on emulator", 0, &["1 passed"]);

    // What a machine lacks is bad usage, and no panic.
    for line in [
        "export sum.yaml --out x",
        "coverage sum.yaml",
        "check sum.yaml --on mame",
        "fuzz math --machine toy",
        "doctor --machine toy",
    ] {
        lab(&format!("{line} --rom good"), 2, &[]);
    }
}
