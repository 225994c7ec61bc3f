//! Recognising, importing and downloading ROM sets.

use crate::support::{self, http, serve};
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use tempfile::{TempDir, tempdir};
use tvclab::tvc::rom::{self, Bank, Place, RomError, RomSet, Version};

fn genuine(version: &str) -> RomSet {
    rom::find(version, Some(&support::rom_dir())).unwrap()
}

fn chips(version: &str) -> Vec<Vec<u8>> {
    Vec::from_iter(genuine(version).chips().map(|(_, bytes)| bytes.to_vec()))
}

fn folder(files: &[(&str, &[u8])]) -> TempDir {
    let folder = tempdir().unwrap();
    for (name, bytes) in files {
        fs::write(folder.path().join(name), bytes).unwrap();
    }
    folder
}

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(*name, zip::write::SimpleFileOptions::default())
            .unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn find(place: impl AsRef<Path>) -> Result<RomSet, RomError> {
    rom::find(place.as_ref().to_str().unwrap(), None)
}

fn noise(length: usize) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(length as u64);
    (0..length).map(|_| random.u8(..)).collect()
}

/// A user who has no ROMs.
struct User(TempDir);

impl User {
    fn new() -> Self {
        Self(tempdir().unwrap())
    }

    /// The exit status of `tvclab roms …`, and all that it printed.
    fn roms(&self, arguments: &[&str]) -> (i32, String) {
        let mut command = support::tvclab();
        command
            .env("TVCLAB_DATA_DIR", self.0.path())
            .env("NO_PROXY", "*");
        let output = command.arg("roms").args(arguments).output().unwrap();
        let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        (output.status.code().unwrap(), printed)
    }

    fn store(&self) -> PathBuf {
        self.0.path().join("roms")
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_set_is_known_by_content_in_every_form() {
    for version in ["2.2", "1.2"] {
        let [low, high, ext] = &chips(version)[..] else {
            panic!()
        };
        let (sys, all) = ([&low[..], high].concat(), chips(version).concat());
        let (stray, swelling) = (noise(8192), vec![0; 20 << 20]);
        let zipped = zip(&[("big", &swelling), ("d/1", ext), ("d/2", low), ("3", high)]);
        let mut forms = vec![
            folder(&[
                ("c", low),
                ("b", high),
                ("a", ext),
                ("stray", &stray),
                ("notes", b"hello"),
            ]),
            folder(&[
                ("tvc22_d4.64k", low),
                ("tvc22_d7.64k", high),
                ("tvc12_d4.64k", ext),
            ]),
            folder(&[("sys", &sys), ("ext", ext)]),
            folder(&[("all", &all)]),
            folder(&[("zipped", &zipped), ("broken.zip", &zipped[..100])]),
        ];
        if version == "1.2" {
            forms.push(folder(&[("sys", &sys), ("tvc12_ext.rom", &ext[4096..])]));
            forms.push(folder(&[("all", &[&sys, &ext[4096..]].concat())]));
        }
        for form in &forms {
            for set in [
                find(form).unwrap(),
                rom::find(version, Some(form.path())).unwrap(),
            ] {
                assert_eq!(
                    (set.to_string(), set.sha256()),
                    (version.to_owned(), genuine(version).sha256())
                );
            }
        }
        assert_eq!(
            find(forms[3].path().join("all")).unwrap().to_string(),
            version
        );
        assert_eq!(
            find(forms[4].path().join("zipped")).unwrap().to_string(),
            version
        );
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_patched_set_is_named_as_its_closest_version() {
    let mut random = fastrand::Rng::with_seed(1);
    for version in ["2.2", "1.2"] {
        for (changes, which) in [
            (1, 0..1),
            (1, 1..2),
            (1, 2..3),
            (1, 0..3),
            (80, 0..3),
            (8000, 1..2),
        ] {
            let mut chips = chips(version);
            for chip in &mut chips[which] {
                (0..changes).for_each(|_| chip[random.usize(..8192)] ^= random.u8(1..));
            }
            let set = find(folder(&[
                ("z", &chips[0]),
                ("x", &chips[1]),
                ("y", &chips[2]),
            ]))
            .unwrap();
            assert_eq!(set.to_string(), format!("{version} (patched)"));
            assert_eq!(
                [set.bytes(Bank::Sys), set.bytes(Bank::Ext)].concat(),
                chips.concat()
            );
        }
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_path_means_its_patch_and_a_version_the_genuine_set() {
    let (new, old) = (chips("2.2"), chips("1.2"));
    let mut patched = new[1].clone();
    patched[100] ^= 1;
    let files = |name| {
        folder(&[
            ("a", &new[0]),
            (name, &patched),
            ("backup", &new[1]),
            ("c", &new[2]),
            ("old", &old.concat()),
        ])
    };
    let place = files("TVC22_D4.64K");
    assert_eq!(find(&place).unwrap().to_string(), "2.2 (patched)");
    assert_eq!(
        rom::find("2.2", Some(place.path())).unwrap().to_string(),
        "2.2"
    );
    assert!(matches!(find(files("b")), Err(RomError::Ambiguous { .. })));
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn one_byte_can_be_changed_and_changed_back() {
    let (set, place) = (genuine("2.2"), Place::new(Bank::Ext, 0xFFFF).unwrap());
    let mutant = set.with_byte(place, !set.byte(place));
    assert_eq!(
        (mutant.version(), mutant.is_patched()),
        (Version::V2_2, true)
    );
    assert_eq!(mutant.bytes(Bank::Ext)[8191], !set.byte(place));
    assert_eq!(mutant.with_byte(place, set.byte(place)), set);
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_damaged_set_is_explained() {
    let chips = chips("2.2");
    let longer = [&chips[1][..], b"\n"].concat();
    let cases = [
        ("b", &chips[1][..8000]),
        ("b", &chips[1][..4096]),
        ("b", &longer),
        ("TVC22_D4.64K", &[][..]),
    ];
    for (name, bytes) in cases {
        let place = folder(&[("a", &chips[0]), (name, bytes), ("c", &chips[2])]);
        let expected = format!(
            "{name}: wrong size: {} bytes, where this ROM file should have 8192",
            bytes.len()
        );
        for error in [
            find(&place).unwrap_err(),
            rom::find("2.2", Some(place.path())).unwrap_err(),
        ] {
            assert!(
                error.to_string().ends_with(&expected) && !error.is_absent(),
                "{error}"
            );
        }
    }
    let error = find(folder(&[("a", &chips[0]), ("c", &chips[2])])).unwrap_err();
    assert!(
        error
            .to_string()
            .ends_with("ROM 2.2 is incomplete: it lacks tvc22_d4.64k"),
        "{error}"
    );
}

#[test]
fn what_is_no_set_is_bad_input() {
    let place = folder(&[("junk.bin", &noise(5000))]);
    let error = find(&place).unwrap_err();
    assert!(
        error.to_string().contains("junk.bin (5000 bytes)") && !error.is_absent(),
        "{error}"
    );
    assert!(!rom::find("3.0", None).unwrap_err().is_absent());
    assert!(
        !rom::find("2.2", Some(&place.path().join("typo")))
            .unwrap_err()
            .is_absent()
    );
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn an_imported_set_is_listed_and_a_patched_one_does_not_replace_it() {
    let user = User::new();
    let (status, listing) = user.roms(&[]);
    assert!(
        status == 0 && listing.contains(user.store().to_str().unwrap()),
        "{listing}"
    );
    assert!(listing.contains("roms fetch"), "{listing}");

    let mut image = chips("2.2").concat();
    for _ in 0..2 {
        let source = folder(&[("image", &image)]);
        assert_eq!(user.roms(&["import", source.path().to_str().unwrap()]).0, 0);
        image[5] ^= 1;
    }
    assert_eq!(
        rom::find("2.2", Some(&user.store())).unwrap().source(),
        user.store().join("2.2")
    );
    assert!(user.roms(&[]).1.contains("2.2 (patched)"));
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn fetch_writes_a_whole_genuine_set_or_nothing() {
    let fetch = |last: fn(&[u8]) -> Vec<u8>| {
        let (user, chips) = (User::new(), chips("2.2"));
        let url = serve(move |path| match path {
            "/roms/TVC22.D6" => http("200 OK", 8192, &chips[0]),
            "/roms/TVC22.D4" => http("200 OK", 8192, &chips[1]),
            "/roms/TVC22.D7" => last(&chips[2]),
            _ => http("400 Bad Request", 0, b""),
        });
        let (status, printed) = user.roms(&["fetch", "--base-url", &url]);
        (status, printed, user)
    };
    let (status, printed, user) = fetch(|ext| http("200 OK", 8192, ext));
    assert_eq!(status, 0, "{printed}");
    assert_eq!(find(user.store()).unwrap().to_string(), "2.2");

    let refused = |reply, cause: &str| {
        let (status, printed, user) = fetch(reply);
        assert!(
            status == 2 && printed.contains("TVC22.D7") && printed.contains(cause),
            "{printed}"
        );
        assert!(!user.store().exists());
    };
    refused(
        |ext| http("200 OK", 8192, &ext[..4000]),
        "the download failed",
    );
    refused(|ext| http("200 OK", 4000, &ext[..4000]), "has 4000 bytes");
    refused(|_| http("200 OK", 8192, &noise(8192)), "SHA-256");
    refused(|_| http("200 OK", 1 << 40, &noise(20000)), "longer");
    refused(|_| http("404 Not Found", 0, b""), "404");
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR and TVCLAB_TEST_DATA"]
fn fetch_takes_each_chip_from_the_first_address_that_has_it() {
    let holding = |name: &'static str, bytes: Vec<u8>| {
        serve(move |path| match path.ends_with(name) {
            true => http("200 OK", bytes.len(), &bytes),
            false => http("404 Not Found", 0, b""),
        })
    };
    let sys = fs::read(support::data("floppy/system/rom_2_1.bin")).unwrap();
    let ext = Vec::from_iter(chips("2.2")[2].iter().map(|byte| format!("{byte:02X}")));
    let urls = [
        serve(|_| Vec::new()),
        holding("rom_2_1.bin", noise(sys.len())),
        holding("rom_2_1.bin", sys),
        holding("TVC22_D7.64K", ext.join("\r\n").into()),
    ];
    let fetch = |urls: &[String]| {
        let (user, mut words) = (User::new(), vec!["fetch", "2.1"]);
        words.extend(urls.iter().flat_map(|url| ["--base-url", url]));
        (user.roms(&words), user)
    };
    let ((status, printed), user) = fetch(&urls);
    assert_eq!(status, 0, "{printed}");
    assert_eq!(find(user.store()).unwrap().to_string(), "2.1");

    let ((status, printed), user) = fetch(&urls[..2]);
    assert!(status == 2 && !user.store().exists(), "{printed}");
    support::assert_mentions(&printed, &[&urls[0], &urls[1], "SHA-256"]);
}

#[test]
#[ignore = "needs the ROMs"]
fn the_rarer_sets_are_known_by_name() {
    let system = crate::support::data("floppy/system");
    let rom_dir = crate::support::rom_dir();
    // The extension ROM of 2.1 is that of 2.2, and lies with it.
    for choice in ["2.1", system.join("rom_2_1.bin").to_str().unwrap()] {
        let set = tvclab::tvc::rom::find(choice, Some(&rom_dir)).unwrap();
        assert_eq!(set.to_string(), "2.1");
    }
    let russian = tvclab::tvc::rom::find("1.2ru", Some(&system)).unwrap();
    assert_eq!(russian.to_string(), "1.2ru");

    let mut command = crate::support::tvclab();
    command.args(["run", "-e", "CLS", "--rom", "2.1", "--rom-dir"]);
    let refusal = crate::support::said(command.arg(system), 2);
    crate::support::assert_mentions(&refusal, &["tvc22_d7.64k"]);
}
