//! Downloads sets, and keeps them in the user's data folder.

use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::Duration;

use ureq::Agent;
use ureq::tls::TlsConfig;

use super::catalog::Chip;
use super::set::sha256;
use super::{CHIP_SIZE, RomError, RomSet, Version};
use crate::files;

/// Where the TVC community keeps the dumps.
pub(crate) const DEFAULT_SITE: &str = "https://tvc.homeserver.hu/cas/odor/";

const PATIENCE: Duration = Duration::from_secs(30);

/// Writes `set` into a folder of its own under `store`, and returns that folder.
/// A patched set never takes the place of another set.
pub(crate) fn install(set: &RomSet, store: &Path) -> Result<PathBuf, files::FileError> {
    let folder = store.join(match set.is_patched() {
        true => format!("{}-patched-{}", set.version(), &set.sha256()[..8]),
        false => set.version().to_string(),
    });
    files::create_folder(&folder)?;
    for (name, bytes) in set.chips() {
        files::Output::updating(&folder.join(name)).write(bytes)?;
    }
    Ok(folder)
}

/// Downloads the genuine set of `version` from the folder at `site`. Each chip is held against its
/// SHA-256, so the result is the same whether or not the site's certificate is checked.
pub(crate) fn fetch(
    version: Version,
    site: &str,
    check_certificate: bool,
) -> Result<RomSet, RomError> {
    let tls = TlsConfig::builder()
        .disable_verification(!check_certificate)
        .build();
    let config = Agent::config_builder()
        .timeout_global(Some(PATIENCE))
        .tls_config(tls);
    let agent = Agent::from(config.build());
    let chips = &version.row().chips;
    let get = |chip: &Chip| {
        let url = format!("{}/{}", site.trim_end_matches('/'), chip.site_name);
        match download(&agent, &url) {
            Ok(bytes) if sha256(&bytes) == chip.sha256 => Ok(bytes),
            Ok(bytes) => Err(RomError::Download {
                url,
                cause: mismatch(&bytes, chip),
            }),
            Err(error) if error.to_string().contains("certificate") => Err(RomError::Certificate {
                url,
                cause: error.to_string(),
                files: chips.each_ref().map(|chip| chip.site_name).join(", "),
            }),
            Err(error) => Err(RomError::Download {
                url,
                cause: format!("the download failed ({error})"),
            }),
        }
    };
    let [low, high, ext] = [get(&chips[0])?, get(&chips[1])?, get(&chips[2])?];
    Ok(RomSet::new(version, [&low, &high, &ext], Path::new(site)))
}

/// Reads one byte more than a chip at most, however long the reply is.
fn download(agent: &Agent, url: &str) -> Result<Vec<u8>, ureq::Error> {
    let body = agent.get(url).call()?.into_body().into_reader();
    let mut bytes = Vec::new();
    body.take(CHIP_SIZE as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn mismatch(bytes: &[u8], chip: &Chip) -> String {
    match bytes.len() {
        CHIP_SIZE => format!(
            "the reply has the SHA-256 {}, and the ROM has {}",
            sha256(bytes),
            chip.sha256
        ),
        size @ ..CHIP_SIZE => format!("the reply has {size} bytes, and the ROM has {CHIP_SIZE}"),
        _ => format!("the reply is longer than the ROM's {CHIP_SIZE} bytes"),
    }
}
