//! Saved states: one line of JSON for what the lab keeps, then the machine's own state.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::rom::Rom;

const FORMAT: &str = "tvclab state";
const VERSION: u32 = 1;

/// The part that every version of the format has.
#[derive(Serialize, Deserialize)]
struct Label {
    format: String,
    version: u32,
    /// The state holds nothing of the ROM, and works with no other.
    rom: String,
    rom_sha256: String,
}

#[derive(Serialize)]
struct Header<'a, T> {
    #[serde(flatten)]
    label: Label,
    #[serde(flatten)]
    kept: &'a T,
}

/// Why a saved state cannot be resumed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ResumeError {
    /// The bytes are something else.
    #[error("not a saved state of tvclab")]
    NotAState,
    /// The state is of another version of the format.
    #[error("the state has format version {0}, and this tvclab reads version {VERSION}")]
    Version(u32),
    /// The state belongs to another ROM set.
    #[error("the state was saved with another ROM, a {0}: name that one with --rom")]
    OtherRom(String),
    /// The state is cut short or spoilt.
    #[error("the state is damaged: {0}")]
    Damaged(String),
}

/// A saved state of a `machine` that runs `rom`, with a struct of what is `kept` beside it.
pub fn save(rom: &Rom, kept: &impl Serialize, machine: &[u8]) -> Vec<u8> {
    let label = Label {
        format: FORMAT.to_owned(),
        version: VERSION,
        rom: rom.to_string(),
        rom_sha256: rom.sha256(),
    };
    let header = serde_json::to_vec(&Header { label, kept }).expect("the header is a struct");
    [&header[..], b"\n", machine].concat()
}

/// What `restore` makes of the two parts that [`save`] was given.
pub fn resume<T: DeserializeOwned, S>(
    rom: &Rom,
    state: &[u8],
    restore: impl FnOnce(T, &[u8]) -> anyhow::Result<S>,
) -> Result<S, ResumeError> {
    let mut parts = state.splitn(2, |&byte| byte == b'\n');
    let [header, machine] = [(); 2].map(|()| parts.next().unwrap_or_default());
    let label = serde_json::from_slice::<Label>(header).ok();
    let label = label
        .filter(|label| label.format == FORMAT)
        .ok_or(ResumeError::NotAState)?;
    if label.version != VERSION {
        return Err(ResumeError::Version(label.version));
    }
    if label.rom_sha256 != rom.sha256() {
        return Err(ResumeError::OtherRom(label.rom));
    }
    let restored = (|| restore(serde_json::from_slice(header)?, machine))();
    restored.map_err(|cause| ResumeError::Damaged(cause.to_string()))
}
