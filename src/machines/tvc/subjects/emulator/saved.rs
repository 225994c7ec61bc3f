//! Saved states: one line of JSON for what the lab keeps, then the machine's own state.

use serde::{Deserialize, Serialize};
use tvclab_emulator::tvc::{Segment, Slot};

use super::boot::insert_card;
use super::host::Host;
use super::{Emulator, Session};
use crate::machines::tvc::rom::{Landmark, is_floppy_rom};
use lab::scenario::Setup;

const FORMAT: &str = "tvclab state";
const VERSION: u32 = 1;
/// The version of a state with the floppy card, whose whole ROM is then among the cards.
const WITH_FLOPPY: u32 = 2;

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
        if let Some((slot, rom)) = session.machine.floppy_card()
            && socket == Segment::Card(slot)
        {
            return Self(rom.to_vec());
        }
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
    #[error(
        "the state has format version {0}, and this tvclab reads version {VERSION}, or {WITH_FLOPPY} with the floppy card"
    )]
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
    /// tape, the cartridge, the cards and the disks.
    pub fn save(&self, session: &Session) -> Vec<u8> {
        let label = Label {
            format: FORMAT.to_owned(),
            version: session
                .machine
                .floppy_card()
                .map_or(VERSION, |_| WITH_FLOPPY),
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
        let header = serde_json::from_slice::<Header>(header);
        let has_floppy = |header: &Header| header.cards.iter().any(|card| is_floppy_rom(&card.0));
        let expected = match header.as_ref().is_ok_and(has_floppy) {
            true => WITH_FLOPPY,
            false => VERSION,
        };
        if label.version != expected {
            return Err(ResumeError::Version(label.version));
        }
        if label.rom_sha256 != self.rom.sha256() {
            return Err(ResumeError::OtherRom(label.rom));
        }
        let restore = || {
            let header = header?;
            let mut session = Session::power_on(&self.rom, &Setup::default())?;
            session.machine.insert_cartridge(&header.cartridge.0)?;
            for (slot, card) in Slot::ALL.into_iter().zip(&header.cards) {
                insert_card(&mut session.machine, slot, &card.0)?;
            }
            session.machine.load_state(machine)?;
            session.host = header.host;
            (session.host.landmarks, session.host.pending) = (self.rom.landmarks(), header.pending);
            anyhow::Ok(session)
        };
        restore().map_err(|cause| ResumeError::Damaged(cause.to_string()))
    }
}
