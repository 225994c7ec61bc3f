//! `tvclab record`, as a user runs it.

use std::fs;
use std::path::Path;

use assert_cmd::cargo::cargo_bin_cmd;

use super::file;

/// The exit status, and all that was printed.
fn tvclab(folder: &Path, arguments: &[&str]) -> (i32, String) {
    let output = cargo_bin_cmd!("tvclab")
        .current_dir(folder)
        .args(arguments)
        .output()
        .unwrap();
    let printed = [output.stdout, output.stderr].concat();
    (
        output.status.code().unwrap(),
        String::from_utf8(printed).unwrap(),
    )
}

/// Records a file twice. The second time must change nothing.
fn recorded(bytes: impl AsRef<[u8]>) -> (i32, String, Vec<u8>) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.yaml");
    fs::write(&path, &bytes).unwrap();
    tvclab(folder.path(), &["record", "--check", "a.yaml"]);
    assert_eq!(
        fs::read(&path).unwrap(),
        bytes.as_ref(),
        "--check writes nothing"
    );
    let (status, printed) = tvclab(folder.path(), &["record", "a.yaml"]);
    let once = fs::read(&path).unwrap();
    assert_eq!(tvclab(folder.path(), &["record", "a.yaml"]).0, status);
    assert_eq!(fs::read(&path).unwrap(), once);
    (status, printed, once)
}

const BEFORE: &str = "roms: [1.2, 2.2]   # mindkettő
steps:
- enter: 'PRINT \"é\"'  # why
- {enter: 'LPRINT \"p\"' }
- recorded:  # stale
    2.2: {output: [old]} # was new
  enter: PRINT \"new\"
- output: ''
  enter: |+
    A=2

# the end";

const AFTER: &str = "roms: [1.2, 2.2]   # mindkettő
steps:
- enter: 'PRINT \"é\"'  # why
  recorded:
    1.2: {output: [é]}
    2.2: {output: [é]}
- {enter: 'LPRINT \"p\"', recorded: {1.2: {printer: [p]}, 2.2: {printer: [p]}} }
- # stale
  recorded:
    1.2: {output: [new]}
    2.2: {output: [new]} # was new
  enter: PRINT \"new\"
- output: ''
  enter: |+
    A=2

  recorded:
    1.2: {variables: {A: '2'}}
    2.2: {variables: {A: '2'}}
# the end";

#[test]
#[ignore = "needs the ROMs"]
fn only_the_recorded_keys_change() {
    let plain = |text: String| text.into_bytes();
    let windows = |text: String| {
        let text = format!("\u{FEFF}{}", text.trim_end().replace('\n', "\r\n"));
        Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes))
    };
    for encode in [plain, windows] {
        let (status, printed, bytes) = recorded(encode(file(BEFORE)));
        assert_eq!(status, 0, "{printed}");
        assert_eq!(
            String::from_utf8_lossy(&bytes),
            String::from_utf8_lossy(&encode(file(AFTER)))
        );
    }
}

#[test]
#[ignore = "needs the ROMs"]
fn a_stated_value_is_never_overwritten() {
    let step = "steps:\n- enter: A=256 XOR 256\n  variables: {A: 0}";
    let (status, printed, bytes) = recorded(file(step));
    assert!(
        status == 1 && printed.contains("a.yaml:8") && printed.contains("256"),
        "{printed}"
    );
    assert_eq!(bytes, file(step).as_bytes());

    let erratum = format!("erratum: xor-high-byte\n{step}");
    let (status, _, bytes) = recorded(file(&erratum));
    let after = file(&format!(
        "{erratum}\n  recorded:\n    2.2: {{variables: {{A: '256'}}}}"
    ));
    assert_eq!((status, bytes), (0, after.into_bytes()));

    let hang = file("steps:\n- {enter: [1 GOTO 1, RUN], seconds: 0.1}");
    let (status, _, bytes) = recorded(&hang);
    assert_eq!(
        (status, bytes),
        (1, hang.into_bytes()),
        "a hang is not blessed"
    );
}

#[test]
#[ignore = "needs the ROMs"]
fn a_program_becomes_a_regression_test() {
    let folder = tempfile::tempdir().unwrap();
    let run = |arguments: &str| tvclab(folder.path(), &Vec::from_iter(arguments.split(' ')));
    fs::write(
        folder.path().join("my+1.bas"),
        "10 N=N+1:PRINT N; ! count\n20 GOTO 10\n",
    )
    .unwrap();
    assert_eq!(run("record my+1.bas --seconds 0.2 -o a.yaml").0, 0);
    assert_eq!(run("record -e PRINT#0:1/3 -o b.yaml").0, 0);
    let (status, printed) = run("check a.yaml b.yaml --on oracle --on emulator");
    assert!(
        status == 0 && printed.matches("2 passed").count() == 2,
        "{printed}"
    );
    assert_eq!(run("record --check a.yaml b.yaml").0, 0);
    assert_eq!(run("record my+1.bas -o a.yaml").0, 2, "it exists");

    let path = folder.path().join("a.yaml");
    fs::write(
        &path,
        fs::read_to_string(&path).unwrap().replace("N+1", "N+2"),
    )
    .unwrap();
    assert_eq!(run("check a.yaml").0, 1);
}

#[test]
fn nothing_is_recorded_without_the_rom() {
    let folder = tempfile::tempdir().unwrap();
    let text = file("roms: [2.1]\nsteps: [{enter: CLS}]");
    fs::write(folder.path().join("a.yaml"), &text).unwrap();
    let mut command = crate::support::tvclab();
    command.current_dir(folder.path());
    let printed = crate::support::said(command.args(["record", "a.yaml"]), 2);
    assert!(
        printed.contains("a.yaml:4: cannot record `test`"),
        "{printed}"
    );
    assert_eq!(
        fs::read_to_string(folder.path().join("a.yaml")).unwrap(),
        text
    );
}
