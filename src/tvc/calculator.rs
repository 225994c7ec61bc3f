//! Asks the ROM's calculator through RST 18h.
