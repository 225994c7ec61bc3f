//! The system variables that the model keeps, at their real addresses.

use crate::Address;

pub const RAM: Address = Address(0x4000);
pub const USR_VECTOR: Address = Address(0x4000);
/// Bit 0: whether letters are typed as capitals.
pub const CAPITALS: Address = Address(0x4008);
/// How many addresses a cell of the screen takes.
pub const STEP: Address = Address(0x400A);
pub const INPUT_VECTOR: Address = Address(0x400E);
pub const PRINT_VECTOR: Address = Address(0x4010);
pub const CURSOR: Address = Address(0x4014);
/// HM, the first byte that SAVE writes.
pub const TOP: Address = Address(0x4016);
/// The mark that closes the last page. The variable table follows it.
pub const PROGRAM_END: Address = Address(0x4018);
/// The mark that closes the variable table. The strings follow it.
pub const VARIABLES_END: Address = Address(0x401A);
/// The first byte after the strings.
pub const STRINGS_END: Address = Address(0x401C);
/// The first byte after the strings that the expression under way has made.
pub const TEMPORARY_END: Address = Address(0x402C);
pub const LINE: Address = Address(0x402E);
/// The first line of the current page.
pub const PAGE_START: Address = Address(0x4030);
pub const READ_POINTER: Address = Address(0x4037);
/// Four bytes: RND's high byte, the tokenizer's state, RND's low and middle bytes.
pub const RANDOM: Address = Address(0x403B);
pub const NAME_STATE: Address = Address(0x403C);
pub const PAGE: Address = Address(0x4041);
pub const FORM_STYLE: Address = Address(0x4042);
/// The first line of page 0.
pub const PROGRAM_START: Address = Address(0x4045);
/// The place on the screen that the line buffer was last filled from.
pub const FILLED_FROM: Address = Address(0x4047);
/// Bit 7 calls line 32000 before the next statement.
pub const INTERRUPT: Address = Address(0x404B);
/// 0 makes the prompt RUN.
pub const PROTECTION: Address = Address(0x404C);
/// CR.
pub const COLOUR: Address = Address(0x404F);
pub const DEVICE_VECTOR: Address = Address(0x4050);
/// 64 bytes that output, input and VAL share.
pub const BUFFER: Address = Address(0x4060);
pub const BUFFER_LAST: Address = Address(0x409F);
/// Where a program lies unless NEW names another place.
pub const PROGRAM: Address = Address(0x40A0);
