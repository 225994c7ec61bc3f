//! Chips that know no machine. Each opens with what it does and what it leaves out.

pub(crate) mod crtc;
pub(crate) mod usart;
pub mod pio;
pub mod z80;
