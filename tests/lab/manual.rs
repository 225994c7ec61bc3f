//! `docs`: the manual that specs make.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::{assert_mentions, data, file, said, tvclab, tvclab_with_roms};
use assert_cmd::Command;
use tempfile::tempdir;

const SPEC: &str = r#"machine: tvc
title: Showing
section: Things
intro: |
  `PRINT` shows *anything*.

      PRINT item
scenarios:
  - id: version
    says: VERNUM tells the version.
    claims: [error-1]
    roms: [1.2, 2.2]
    steps:
      - enter: PRINT VERNUM
        stated: {1.2: {output: [' 12 ']}, 2.2: {output: [' 22 ']}}
  - id: line
    says: PLOT draws a line.
    steps:
      - enter: 'SET INK 2:PLOT 0,0;36,0'
        pixels: {'0,0': '2222222222.'}
  - id: xor
    erratum: xor-high-byte
    says: A number XOR itself should be 0.
    steps:
      - enter: A=256 XOR 256
        variables: {A: 0}
        recorded: {2.2: {variables: {A: '256'}}}
"#;

fn docs(mut command: Command, spec: &Path, out: &Path) -> Command {
    command.arg("docs").arg(spec).arg("--out").arg(out);
    command
}

fn read(folder: &Path, name: &str) -> String {
    fs::read_to_string(folder.join(name)).unwrap()
}

fn files_below(folder: &Path) -> Vec<PathBuf> {
    let entries = walkdir::WalkDir::new(folder)
        .into_iter()
        .map(Result::unwrap);
    entries
        .map(|entry| entry.into_path())
        .filter(|path| path.is_file())
        .collect()
}

#[test]
fn without_a_rom_the_manual_is_made_on_the_oracle_and_says_so() {
    let folder = tempdir().unwrap();
    let (spec, out) = (
        file(&folder, "showing.yaml", SPEC),
        folder.path().join("manual"),
    );
    assert_mentions(
        &said(&mut docs(tvclab(), &spec, &out), 0),
        &["There is no ROM 2.2"],
    );
    for form in ["README.md", "index.html"] {
        assert_mentions(&read(&out, form), &["No ROM was found", "Things"]);
    }
    let page = [
        "`PRINT` shows *anything*.",
        "> PRINT VERNUM\n   22\n  ok",
        "**2.2** holds on the oracle, **1.2** not run",
        "(pictures/line.1.png)",
        "= variables: A = 256\n! variables should be: A = 0",
    ];
    assert_mentions(&read(&out, "showing.md"), &page);
    assert_mentions(&read(&out, "errata.md"), &["(showing.md#xor)"]);
    assert_mentions(&read(&out, "search-index.js"), &["showing.html#version"]);
    said(docs(tvclab(), &spec, &out).arg("--require-rom"), 2);

    for page in files_below(&out)
        .iter()
        .filter(|path| path.extension().unwrap() == "html")
    {
        let html = fs::read_to_string(page)
            .unwrap()
            .replace("&#x2f;", "/")
            .replace("src=", "href=");
        for target in html
            .split("href=\"")
            .skip(1)
            .map(|rest| rest.split('"').next().unwrap())
        {
            let (name, anchor) = target.split_once('#').unwrap_or((target, ""));
            let path = if name.is_empty() {
                page.clone()
            } else {
                out.join(name)
            };
            let found = String::from_utf8_lossy(&fs::read(path).expect(target)).into_owned();
            assert!(
                anchor.is_empty() || found.contains(&format!("id=\"{anchor}\"")),
                "{target}"
            );
        }
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn with_the_roms_it_shows_what_changed_and_keeps_their_font_out_of_a_repository() {
    let folder = tempdir().unwrap();
    let spec = file(&folder, "showing.yaml", SPEC);
    let [site, copy, modelled] = ["site", "copy", "modelled"].map(|name| folder.path().join(name));
    said(&mut docs(tvclab_with_roms(), &spec, &site), 0);
    assert_mentions(
        &read(&site, "changes.md"),
        &["`RENUMBER`", "On 1.2:", "   12\n", "   22\n"],
    );
    assert_mentions(
        &read(&site, "showing.md"),
        &["**2.2** faulty, **2.1** the same, **1.2** the same"],
    );
    assert_mentions(
        &read(&site, "tokens.md"),
        &["| CDh | 205 | no |", "| DDh | 221 | yes |"],
    );

    said(
        docs(tvclab_with_roms(), &spec, &copy).arg("--for-repository"),
        0,
    );
    said(&mut docs(tvclab(), &spec, &modelled), 0);
    let picture = |folder: &Path| fs::read(folder.join("pictures/line.1.png")).unwrap();
    assert!(picture(&copy) == picture(&modelled) && picture(&copy) != picture(&site));
    assert!(!copy.join("index.html").exists());
}

#[test]
fn what_a_manual_states_is_told_from_what_was_expected_and_recorded() {
    const MORE: &str = "  - id: own-claim
    says: A claim that no manual makes.
    claims: [my-own]
    steps: [{enter: A=1, variables: {A: 1}}]
  - id: taken
    says: Only a ROM says so.
    steps: [{enter: A=2, recorded: {2.2: {variables: {A: '2'}}}}]
";

    let folder = tempdir().unwrap();
    let spec = file(&folder, "showing.yaml", &format!("{SPEC}{MORE}"));
    let out = folder.path().join("manual");
    said(&mut docs(tvclab(), &spec, &out), 0);
    let page = read(&out, "showing.md");
    assert_mentions(
        &page,
        &[
            "Checks [error-1](claims.md#error-1), stated in TV Computer BASIC 2.0",
            "hibaüzenetek. Values expected in `version`",
            "Cites no manual. Values expected in `line`",
            "Cites no manual. Values expected and recorded in `xor`",
            "Cites no manual. Values expected in `own-claim`",
            "Cites no manual. Values recorded in `taken`",
        ],
    );
    assert_eq!(page.matches("stated").count(), 1);
    assert_mentions(
        &read(&out, "README.md"),
        &[
            "| 1 | A claim that a manual *states*",
            "| 3 | Values that the author of the spec *expected*",
            "| 1 | Values *recorded*",
        ],
    );
}

#[test]
fn a_stale_copy_fails_and_renewing_it_removes_only_its_own_files() {
    let folder = tempdir().unwrap();
    let (spec, out) = (
        file(&folder, "showing.yaml", SPEC),
        folder.path().join("manual"),
    );
    let check = |spec: &Path, status| said(docs(tvclab(), spec, &out).arg("--check"), status);
    check(&spec, 1);
    assert!(!out.exists());
    said(&mut docs(tvclab(), &spec, &out), 0);
    check(&spec, 0);
    file(
        &folder,
        "showing.yaml",
        &SPEC.replace("draws a line", "draws"),
    );
    assert_mentions(&check(&spec, 1), &["stale", "showing.md"]);

    fs::write(out.join("mine.md"), "").unwrap();
    let manifest = read(&out, "manifest.json").replace("showing.html", "../showing.yaml");
    fs::write(out.join("manifest.json"), manifest).unwrap();
    let renamed = file(&folder, "other.yaml", &SPEC.replace("Showing", "Other"));
    said(&mut docs(tvclab(), &renamed, &out), 0);
    check(&renamed, 0);
    assert!(!out.join("showing.md").exists() && out.join("mine.md").exists() && spec.exists());
}

#[test]
fn a_behaviour_that_fails_is_shown_as_failing() {
    let folder = tempdir().unwrap();
    let spec = file(&folder, "showing.yaml", &SPEC.replace("' 22 '", "' 23 '"));
    let out = folder.path().join("manual");
    said(&mut docs(tvclab(), &spec, &out), 1);
    assert_mentions(
        &read(&out, "showing.md"),
        &["FAILS", "! expected output:  23"],
    );
}

#[test]
fn text_stays_text_and_names_stay_inside() {
    const ODD: &str = "</script><img src=x> [a](b) ../../up";

    let folder = tempdir().unwrap();
    let mut odd = SPEC
        .replace("id: line", "id: a..b")
        .replace("PLOT 0,0;36,0", "PLOT 0,0;36,0!```");
    for prose in ["Showing", "Things", "*anything*", "PLOT draws a line."] {
        odd = odd.replace(prose, ODD);
    }
    let (spec, out) = (
        file(&folder, "odd.yaml", &odd),
        folder.path().join("a/b/manual"),
    );
    said(&mut docs(tvclab(), &spec, &out), 0);
    for path in files_below(folder.path())
        .into_iter()
        .filter(|path| *path != spec)
    {
        assert!(path.starts_with(&out), "{path:?}");
        let text = String::from_utf8_lossy(&fs::read(&path).unwrap()).into_owned();
        assert!(!text.contains("<img src=x"), "{path:?}");
        assert!(
            path.extension().unwrap() != "md" || !text.contains("[a](b)"),
            "{path:?}"
        );
    }
    assert_mentions(
        &read(&out, "index.html"),
        &["Contents", "&lt;img src=x&gt;"],
    );
    assert_mentions(
        &read(&out, "script-img-src-x-a-b-up.md"),
        &["````text\n> SET INK"],
    );
}

/// The half of the claim `cas-headers` that no scenario can show, for want of a floppy card.
#[test]
#[ignore = "needs TVCLAB_ROM_DIR and TVCLAB_TEST_DATA"]
fn a_real_cas_file_has_128_bytes_before_what_the_rom_saves() {
    const FILES: usize = 10;

    let hex = |bytes: &[u8]| String::from_iter(bytes.iter().map(|byte| format!("{byte:02x} ")));
    let mut paths = files_below(&data("programs/basic"));
    paths.sort();
    let files = paths.iter().map(|path| fs::read(path).unwrap());
    // A plain SAVE leaves the autostart flag and the rest of its header zero.
    let plain = files.filter(|cas| cas[132..144] == [0; 12]);
    let mut spec = "machine: tvc\ntitle: Real files\nscenarios:\n".to_owned();
    for (index, cas) in plain.take(FILES).enumerate() {
        let end = 144 + usize::from(u16::from_le_bytes([cas[130], cas[131]]));
        spec += &format!(
            "  - id: file-{index}
    says: SAVE writes what the file holds from its 129th byte.
    program_bytes: {}
    steps:
      - enter: SAVE \"A\"
        saved: [{{name: A, bytes: {}, buffered: false}}]
",
            hex(&cas[144..end]),
            hex(&cas[128..end])
        );
    }
    let folder = tempdir().unwrap();
    let spec = file(&folder, "real.yaml", &spec);
    let mut check = tvclab_with_roms();
    check.arg("check").arg(spec).arg("--on=emulator");
    assert_mentions(&said(&mut check, 0), &[&format!("{FILES} passed")]);
}
