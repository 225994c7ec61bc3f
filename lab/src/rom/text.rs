//! Dumps that are kept as text: pairs of hex digits between white space.

/// A pair, a space and a line end of DOS, with one to spare.
pub(super) const MOST_CHARACTERS_A_BYTE: u64 = 6;
/// Less is a note that happens to be made of such digits.
const LEAST_BYTES: usize = 256;

fn unmarked(file: &[u8]) -> &[u8] {
    file.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(file)
}

/// Whether a file that begins so may be such a dump.
pub(super) fn may_be_hex(start: &[u8]) -> bool {
    let fits = |byte: &u8| byte.is_ascii_hexdigit() || byte.is_ascii_whitespace();
    unmarked(start).iter().all(fits)
}

/// The bytes that `file` spells, if it is such a dump.
pub(super) fn from_hex(file: &[u8]) -> Option<Vec<u8>> {
    let words = unmarked(file).split(u8::is_ascii_whitespace);
    let bytes: Vec<_> = words.map(hex::decode).collect::<Result<_, _>>().ok()?;
    Some(bytes.concat()).filter(|bytes| bytes.len() >= LEAST_BYTES)
}
