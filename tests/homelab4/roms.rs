//! The forms in which the ROMs come.

use std::fs;

use tempfile::tempdir;

use crate::support::{assert_mentions, data, http, said, serve, tvclab};

fn dump(name: &str) -> Vec<u8> {
    fs::read(data("homelab4/roms").join(name)).unwrap()
}

fn as_text(bytes: &[u8], gap: &str) -> Vec<u8> {
    String::from_iter(bytes.iter().map(|byte| format!("{byte:02X}{gap}"))).into()
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn a_set_is_known_as_an_image_as_chips_and_as_text() {
    let (rom, font) = (dump("homelab4.rom"), dump("chargen.rom"));
    let chips = Vec::from_iter(rom.chunks(4096).rev().chain([&font[..]]).map(Vec::from));
    let mut patched = rom.clone();
    patched[0x3FF0] ^= 1;
    for (files, version) in [
        (vec![rom.clone(), font.clone()], "4.1 "),
        (chips, "4.1 "),
        (vec![as_text(&rom, " \r\n"), as_text(&font, " ")], "4.1 "),
        (vec![rom.clone()], "4.1 "),
        (vec![patched, font], "4.1 (patched)"),
        (vec![dump("homelab3.rom")], "3.1 "),
    ] {
        let folder = tempdir().unwrap();
        for (nth, bytes) in files.iter().enumerate() {
            fs::write(folder.path().join(nth.to_string()), bytes).unwrap();
        }
        let listed = said(
            tvclab()
                .args(["roms", "--machine", "homelab4", "--rom-dir"])
                .arg(folder.path()),
            0,
        );
        assert_mentions(&listed, &[version]);
        assert_eq!(listed.contains("patched"), version.contains("patched"));
        let run = ["run", "--machine", "homelab4", "-e", "?6*7", "--rom"];
        assert_mentions(&said(tvclab().args(run).arg(folder.path()), 0), &[" 42\n"]);
    }
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn fetch_takes_hex_text_and_refuses_a_wrong_chip() {
    for (flipped, status, says) in [(0, 0, "ROM 4.1 is now in"), (1, 2, "SHA-256")] {
        let site = serve(move |path| {
            let mut bytes = dump(if path.ends_with("char.hex") {
                "chargen.rom"
            } else {
                "homelab4.rom"
            });
            *bytes.last_mut().unwrap() ^= flipped;
            let text = as_text(&bytes, "\n");
            http("200 OK", text.len(), &text)
        });
        let store = tempdir().unwrap();
        let mut fetch = tvclab();
        fetch
            .env("TVCLAB_DATA_DIR", store.path())
            .env("NO_PROXY", "*");
        fetch.args([
            "roms",
            "fetch",
            "--machine",
            "homelab4",
            "--base-url",
            &site,
        ]);
        assert_mentions(&said(&mut fetch, status), &[says]);
        assert_eq!(
            store.path().join("roms/homelab-4.1/hl4.ic21").exists(),
            status == 0
        );
    }
}

#[test]
fn fetch_asks_no_server_for_a_set_that_has_no_known_address() {
    let site = serve(|path| panic!("{path} was asked for"));
    let mut fetch = tvclab();
    fetch.args(["roms", "fetch", "3.1", "--machine", "homelab4"]);
    let refusal = said(fetch.args(["--base-url", &site]), 2);
    assert_mentions(&refusal, &["no address is known", "ROM 3.1", "roms import"]);
}
