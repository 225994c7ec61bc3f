//! What a saved state holds beside the machine's own.

use serde::{Deserialize, Serialize};
use tvclab_emulator::tvc::{Segment, Slot};

use super::boot::insert_card;
use super::host::Host;
use super::{Emulator, Session};
use crate::machines::tvc::rom::{Landmark, is_floppy_rom};
use lab::emulation::saved::{self, ResumeError};
use lab::scenario::Setup;

#[derive(Serialize, Deserialize)]
struct Header {
    host: Host,
    pending: Option<Landmark>,
    cartridge: Image,
    cards: [Image; 4],
}

impl saved::Kept for Header {
    /// Version 2 has the whole ROM of the floppy card among the cards.
    fn version(&self) -> u32 {
        1 + u32::from(self.cards.iter().any(|card| is_floppy_rom(&card.0)))
    }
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

impl Emulator {
    /// The state of `session`, which must be one of this emulator's. It includes unread keys, the
    /// tape, the cartridge, the cards and the disks.
    pub fn save(&self, session: &Session) -> Vec<u8> {
        let header = Header {
            host: session.host.clone(),
            pending: session.host.pending,
            cartridge: Image::of(session, Segment::Cartridge),
            cards: Slot::ALL.map(|slot| Image::of(session, Segment::Card(slot))),
        };
        saved::save(self.rom.as_rom(), &header, &session.machine.save_state())
    }

    /// The session that [`Self::save`] was given. It goes on exactly as that one would have.
    pub fn resume(&self, state: &[u8]) -> Result<Session, ResumeError> {
        saved::resume(self.rom.as_rom(), state, |header: Header, machine| {
            let mut session = Session::power_on(&self.rom, &Setup::default())?;
            session.machine.insert_cartridge(&header.cartridge.0)?;
            for (slot, card) in Slot::ALL.into_iter().zip(&header.cards) {
                insert_card(&mut session.machine, slot, &card.0)?;
            }
            session.machine.load_state(machine)?;
            session.host = header.host;
            (session.host.landmarks, session.host.pending) = (self.rom.landmarks(), header.pending);
            Ok(session)
        })
    }
}
