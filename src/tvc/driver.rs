//! Calls the ROM's drivers through RST 30h.
