//! Saved states: one line of JSON for what the lab keeps, then the machine's own state.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::rom::Rom;

const FORMAT: &str = "tvclab state";
const FIRST_VERSION: u32 = 1;

/// A struct of what the lab keeps beside a machine.
pub trait Kept: Serialize + DeserializeOwned {
    /// The version of the format that it takes to hold this state.
    fn version(&self) -> u32 {
        FIRST_VERSION
    }
}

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
    #[error("the state has format version {0}, which this tvclab does not read for such a machine")]
    Version(u32),
    /// The state belongs to another ROM set.
    #[error("the state was saved with another ROM, a {0}: name that one with --rom")]
    OtherRom(String),
    /// The state is cut short or spoilt.
    #[error("the state is damaged: {0}")]
    Damaged(String),
}

/// A saved state of a `machine` that runs `rom`, with what is `kept` beside it.
pub fn save(rom: &Rom, kept: &impl Kept, machine: &[u8]) -> Vec<u8> {
    let label = Label {
        format: FORMAT.to_owned(),
        version: kept.version(),
        rom: rom.to_string(),
        rom_sha256: rom.sha256(),
    };
    let header = serde_json::to_vec(&Header { label, kept }).expect("the header is a struct");
    [&header[..], b"\n", machine].concat()
}

/// What `restore` makes of the two parts that [`save`] was given.
pub fn resume<T: Kept, S>(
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
    let kept = serde_json::from_slice::<T>(header);
    if label.version != kept.as_ref().map_or(FIRST_VERSION, T::version) {
        return Err(ResumeError::Version(label.version));
    }
    if label.rom_sha256 != rom.sha256() {
        return Err(ResumeError::OtherRom(label.rom));
    }
    let restored = kept
        .map_err(Into::into)
        .and_then(|kept| restore(kept, machine));
    restored.map_err(|cause| ResumeError::Damaged(cause.to_string()))
}
