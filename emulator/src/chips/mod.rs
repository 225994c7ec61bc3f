//! Chips that know no machine. Each opens with what it does and what it leaves out.

pub(crate) mod cia;
pub(crate) mod crtc;
pub mod m6502;
pub mod pio;
pub(crate) mod sid;
pub(crate) mod usart;
pub(crate) mod via;
pub(crate) mod vic;
pub(crate) mod wd1793;
pub mod z80;
