//! Downloads a set from the first addresses that have its chips. The hashes decide.

use std::collections::HashMap;
use std::io::Read;
use std::path::Path;
use std::time::Duration;

use ureq::Agent;
use ureq::tls::TlsConfig;

use super::image::sha256;
use super::{Catalogue, Chip, Mirror, Rom, RomError, Set, text};

const PATIENCE: Duration = Duration::from_secs(30);

/// A file on the web, and the chips that it joins.
#[derive(Clone)]
struct Source<'a> {
    folder: &'a str,
    name: &'static str,
    chips: Vec<&'static Chip>,
}

/// Why a source gave nothing.
enum Miss {
    /// The server answered, but not with the chips.
    Reply(String),
    /// Its other files would fare no better.
    Server(String),
}

impl Catalogue {
    /// Downloads the genuine `set` from its mirrors and then its site; or, if there are any, from
    /// `folders`, under any name that those have for a chip. Each chip is held against its SHA-256,
    /// so the result is the same whether or not certificates are checked.
    pub fn fetch(
        &self,
        set: &'static Set,
        folders: &[String],
        check_certificate: bool,
    ) -> Result<Rom, RomError> {
        let tls = TlsConfig::builder().disable_verification(!check_certificate);
        let config = Agent::config_builder().timeout_global(Some(PATIENCE));
        let agent = Agent::from(config.tls_config(tls.build()).build());

        let sources = self.sources(set, folders);
        let has_source = |chip: &Chip| {
            let mut offered = sources.iter().flat_map(|source| &source.chips);
            offered.any(|offered| offered.sha256 == chip.sha256)
        };
        if !set.chips.iter().all(has_source) {
            return Err(RomError::NoAddress {
                version: set.version.to_owned(),
            });
        }
        let (mut found, mut misses) = (HashMap::new(), Vec::<(&Source, Miss)>::new());
        let is_wanted = |source: &Source, found: &HashMap<_, _>| {
            let mut chips = source.chips.iter();
            chips.any(|chip| !found.contains_key(chip.sha256))
        };
        for source in &sources {
            let is_down = |(tried, miss): &(&Source, Miss)| {
                tried.folder == source.folder && matches!(miss, Miss::Server(_))
            };
            if is_wanted(source, &found) && !misses.iter().any(is_down) {
                match source.download(&agent) {
                    Ok(chips) => found.extend(chips),
                    Err(miss) => misses.push((source, miss)),
                }
            }
        }
        let chips = set.chips.iter().map(|chip| found.get(chip.sha256).cloned());
        match chips.collect::<Option<Vec<_>>>() {
            Some(chips) => Ok(Rom::new(set, chips.concat(), Path::new(sources[0].folder))),
            None => {
                misses.retain(|(source, miss)| {
                    matches!(miss, Miss::Server(_)) || is_wanted(source, &found)
                });
                Err(failure(set, &misses))
            }
        }
    }

    /// In the order in which they are tried.
    fn sources<'a>(&self, set: &'static Set, folders: &'a [String]) -> Vec<Source<'a>> {
        let joined = set.chips.chunk_by(|a, b| a.site_name == b.site_name);
        let joined = joined.filter(|chips| chips[0].site_name != Chip::NOT_AT_SITE);
        let at_site = Vec::from_iter(joined.map(|chips| Source {
            folder: self.site,
            name: chips[0].site_name,
            chips: chips.iter().collect(),
        }));
        let chip = |name: &&str| set.chips.iter().find(|chip| chip.file_name == *name);
        let mirrored = self.mirrors.iter().flat_map(|&Mirror { folder, files }| {
            files.iter().filter_map(move |&(name, chips)| {
                Some(Source {
                    folder,
                    name,
                    chips: chips.iter().map(chip).collect::<Option<_>>()?,
                })
            })
        });
        if folders.is_empty() {
            return mirrored.chain(at_site).collect();
        }
        let all = Vec::from_iter(at_site.into_iter().chain(mirrored));
        let moved = |folder: &'a String| {
            let all = all.iter().cloned();
            all.map(move |source| Source { folder, ..source })
        };
        folders.iter().flat_map(moved).collect()
    }
}

impl Source<'_> {
    fn url(&self) -> String {
        format!("{}/{}", self.folder.trim_end_matches('/'), self.name)
    }

    /// Its chips, each by its hash. However long the reply is, no more is read than they take as text.
    fn download(&self, agent: &Agent) -> Result<Vec<(&'static str, Vec<u8>)>, Miss> {
        let whole: usize = self.chips.iter().map(|chip| chip.size).sum();
        let reply = agent.get(self.url()).call().map_err(|error| {
            let cause = format!("the download failed ({error})");
            match error {
                ureq::Error::StatusCode(_) => Miss::Reply(cause),
                _ => Miss::Server(cause),
            }
        })?;
        let (body, mut bytes) = (reply.into_body().into_reader(), Vec::new());
        let most = whole as u64 * text::MOST_CHARACTERS_A_BYTE;
        let ending = body.take(most).read_to_end(&mut bytes);
        let bytes = text::from_hex(&bytes).unwrap_or(bytes);
        let cause = match (bytes.len(), ending) {
            (size, _) if size > whole => {
                format!("the reply is longer than the ROM's {whole} bytes")
            }
            (_, Err(error)) => format!("the download failed ({error})"),
            (size, _) if size < whole => {
                format!("the reply has {size} bytes, and the ROM has {whole}")
            }
            _ => return self.split(&bytes).map_err(Miss::Reply),
        };
        Err(Miss::Reply(cause))
    }

    fn split(&self, mut bytes: &[u8]) -> Result<Vec<(&'static str, Vec<u8>)>, String> {
        let chip = |chip: &&'static Chip| {
            let own = bytes.split_off(..chip.size).unwrap_or_default();
            match (sha256(own), chip.sha256) {
                (found, known) if found == known => Ok((known, own.to_vec())),
                (found, known) => Err(format!(
                    "the reply has the SHA-256 {found}, and the ROM has {known}"
                )),
            }
        };
        self.chips.iter().map(chip).collect()
    }
}

/// One error, with a line for each address.
fn failure(set: &Set, misses: &[(&Source, Miss)]) -> RomError {
    let (mut url, mut cause) = (String::new(), String::new());
    let mut is_untrusted = false;
    for (source, Miss::Reply(why) | Miss::Server(why)) in misses {
        is_untrusted |= why.contains("certificate");
        match url.is_empty() {
            true => (url, cause) = (source.url(), why.clone()),
            false => cause += &format!("\n{}: {why}", source.url()),
        }
    }
    if !is_untrusted {
        return RomError::Download { url, cause };
    }
    let mut files = Vec::from_iter(set.chips.iter().map(|chip| chip.site_name));
    files.dedup();
    let files = files.join(", ");
    RomError::Certificate { url, cause, files }
}

#[cfg(test)]
mod tests {
    use super::*;

    const fn chip(name: &'static str) -> Chip {
        Chip {
            file_name: name,
            site_name: name,
            size: 1,
            sha256: "",
            blocks: "",
        }
    }

    #[test]
    fn the_mirrors_come_before_the_site() {
        static CATALOGUE: Catalogue = Catalogue {
            sets: &[Set {
                version: "1",
                chips: &[chip("a"), chip("b")],
                images: &[],
                banks: &[],
                parts: &[],
            }],
            shape: "",
            mirrors: &[Mirror {
                folder: "mirror/",
                files: &[("both", &["a", "b"]), ("of-another-set", &["c"])],
            }],
            site: "site",
            prefix: "",
            is_foreign: |_| false,
        };
        let sources = CATALOGUE.sources(&CATALOGUE.sets[0], &[]);
        let urls = Vec::from_iter(sources.iter().map(Source::url));
        assert_eq!(urls, ["mirror/both", "site/a", "site/b"]);
    }
}
