//! Downloads sets, and keeps them in the user's data folder.

use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::Duration;

use ureq::Agent;
use ureq::tls::TlsConfig;

use super::image::sha256;
use super::{Catalogue, Chip, Rom, RomError, Set};
use crate::files;

const PATIENCE: Duration = Duration::from_secs(30);

/// Writes `set` into a folder of its own under `store`, and returns that folder.
/// A patched set never takes the place of another set.
pub fn install(
    catalogue: &Catalogue,
    set: &Rom,
    store: &Path,
) -> Result<PathBuf, files::FileError> {
    let name = match set.is_patched() {
        true => format!("{}-patched-{}", set.version(), &set.sha256()[..8]),
        false => set.version().to_string(),
    };
    let folder = store.join(format!("{}{name}", catalogue.prefix));
    files::create_folder(&folder)?;
    for (name, bytes) in set.chips() {
        files::Output::updating(&folder.join(name)).write(bytes)?;
    }
    Ok(folder)
}

impl Set {
    /// Downloads the genuine set from the folder at `site`. Each chip is held against its
    /// SHA-256, so the result is the same whether or not the site's certificate is checked.
    pub fn fetch(&'static self, site: &str, check_certificate: bool) -> Result<Rom, RomError> {
        let tls = TlsConfig::builder()
            .disable_verification(!check_certificate)
            .build();
        let config = Agent::config_builder()
            .timeout_global(Some(PATIENCE))
            .tls_config(tls);
        let agent = Agent::from(config.build());
        let chips = self.chips;
        let get = |chip: &Chip| {
            let url = format!("{}/{}", site.trim_end_matches('/'), chip.site_name);
            match download(&agent, &url, chip.size) {
                Ok(bytes) if sha256(&bytes) == chip.sha256 => Ok(bytes),
                Ok(bytes) => Err(RomError::Download {
                    url,
                    cause: mismatch(&bytes, chip),
                }),
                Err(error) if error.to_string().contains("certificate") => {
                    Err(RomError::Certificate {
                        url,
                        cause: error.to_string(),
                        files: Vec::from_iter(chips.iter().map(|chip| chip.site_name)).join(", "),
                    })
                }
                Err(error) => Err(RomError::Download {
                    url,
                    cause: format!("the download failed ({error})"),
                }),
            }
        };
        let image = chips.iter().map(get).collect::<Result<Vec<_>, _>>()?;
        Ok(Rom::new(self, image.concat(), Path::new(site)))
    }
}

/// Reads one byte more than a chip at most, however long the reply is.
fn download(agent: &Agent, url: &str, size: usize) -> Result<Vec<u8>, ureq::Error> {
    let body = agent.get(url).call()?.into_body().into_reader();
    let mut bytes = Vec::new();
    body.take(size as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn mismatch(bytes: &[u8], chip: &Chip) -> String {
    let whole = chip.size;
    match bytes.len() {
        size if size == whole => format!(
            "the reply has the SHA-256 {}, and the ROM has {}",
            sha256(bytes),
            chip.sha256
        ),
        size if size < whole => format!("the reply has {size} bytes, and the ROM has {whole}"),
        _ => format!("the reply is longer than the ROM's {whole} bytes"),
    }
}
