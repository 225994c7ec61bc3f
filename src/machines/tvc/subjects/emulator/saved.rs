//! Saved states: one line of JSON for what the lab keeps, then the machine's own state.

use serde::{Deserialize, Serialize};
use tvclab_emulator::tvc::{Segment, Slot};

use super::host::Host;
use super::{Emulator, Session};
use crate::machines::tvc::rom::Landmark;
use lab::scenario::Setup;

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

#[derive(Serialize, Deserialize)]
struct Header {
    #[serde(flatten)]
    label: Label,
    host: Host,
    pending: Option<Landmark>,
    cartridge: Image,
    cards: [Image; 4],
}

/// What is in a socket, without the erased bytes at its end.
#[derive(Serialize, Deserialize)]
struct Image(#[serde(with = "hex")] Vec<u8>);

impl Image {
    fn of(session: &Session, socket: Segment) -> Self {
        let bytes = session.machine.segment(socket);
        let end = bytes
            .iter()
            .rposition(|&byte| byte != u8::MAX)
            .map_or(0, |last| last + 1);
        Self(bytes[..end].to_vec())
    }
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

impl Emulator {
    /// The state of `session`, which must be one of this emulator's. It includes unread keys, the
    /// tape, the cartridge and the cards.
    pub fn save(&self, session: &Session) -> Vec<u8> {
        let label = Label {
            format: FORMAT.to_owned(),
            version: VERSION,
            rom: self.rom.to_string(),
            rom_sha256: self.rom.sha256(),
        };
        let header = Header {
            label,
            host: session.host.clone(),
            pending: session.host.pending,
            cartridge: Image::of(session, Segment::Cartridge),
            cards: Slot::ALL.map(|slot| Image::of(session, Segment::Card(slot))),
        };
        let header = serde_json::to_vec(&header).expect("the header has no maps");
        [&header[..], b"\n", &session.machine.save_state()].concat()
    }

    /// The session that [`Self::save`] was given. It goes on exactly as that one would have.
    pub fn resume(&self, state: &[u8]) -> Result<Session, ResumeError> {
        let mut parts = state.splitn(2, |&byte| byte == b'\n');
        let (header, machine) = (
            parts.next().unwrap_or_default(),
            parts.next().unwrap_or_default(),
        );
        let label = serde_json::from_slice::<Label>(header).ok();
        let label = label
            .filter(|label| label.format == FORMAT)
            .ok_or(ResumeError::NotAState)?;
        if label.version != VERSION {
            return Err(ResumeError::Version(label.version));
        }
        if label.rom_sha256 != self.rom.sha256() {
            return Err(ResumeError::OtherRom(label.rom));
        }
        let restore = || {
            let header: Header = serde_json::from_slice(header)?;
            let mut session = Session::power_on(&self.rom, &Setup::default())?;
            session.machine.insert_cartridge(&header.cartridge.0)?;
            for (slot, card) in Slot::ALL.into_iter().zip(&header.cards) {
                session.machine.insert_card_rom(slot, &card.0)?;
            }
            session.machine.load_state(machine)?;
            session.host = header.host;
            (session.host.landmarks, session.host.pending) = (self.rom.landmarks(), header.pending);
            anyhow::Ok(session)
        };
        restore().map_err(|cause| ResumeError::Damaged(cause.to_string()))
    }
}
