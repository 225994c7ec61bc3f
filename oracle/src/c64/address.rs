//! The places in memory that programs know. Words have their low byte first.

use crate::Address;

/// The file that CMD, PRINT#, INPUT# or GET# has selected, or 0.
pub const SELECTED_FILE: Address = Address(19);
/// Three descriptors of strings that belong to no variable.
pub const TEMPORARIES: Address = Address(25);

/// The pointers to the parts of BASIC's memory, from the bottom up. The heap grows down from the top.
pub const TEXT: Address = Address(43);
pub const VARIABLES: Address = Address(45);
pub const ARRAYS: Address = Address(47);
pub const FREE: Address = Address(49);
pub const HEAP: Address = Address(51);
pub const TOP: Address = Address(55);

/// The number of the line under way. Its high byte is 255 in a direct line.
pub const LINE: Address = Address(57);
pub const CONT_LINE: Address = Address(59);
pub const CONT_POSITION: Address = Address(61);
pub const DATA_LINE: Address = Address(63);
pub const DATA_POSITION: Address = Address(65);
pub const SEED: Address = Address(139);

/// ST.
pub const STATUS: Address = Address(144);
pub const OPEN_FILES: Address = Address(152);
pub const INPUT_DEVICE: Address = Address(153);
pub const OUTPUT_DEVICE: Address = Address(154);
/// Bit 7 lets the KERNAL say SEARCHING and the like.
pub const MESSAGES: Address = Address(157);
/// TI, with its high byte first.
pub const CLOCK: Address = Address(160);
pub const LAST_DEVICE: Address = Address(186);

pub const KEY_COUNT: Address = Address(198);
pub const REVERSE: Address = Address(199);
/// Where the cursor was when a line was asked for.
pub const MARK_ROW: Address = Address(201);
pub const MARK_COLUMN: Address = Address(202);
/// The address of the first cell of the cursor's logical line.
pub const LINE_START: Address = Address(209);
/// The cursor's position in that line, and the line's last position.
pub const COLUMN: Address = Address(211);
pub const LAST_COLUMN: Address = Address(213);
pub const QUOTE: Address = Address(212);
pub const ROW: Address = Address(214);
pub const INSERTS: Address = Address(216);
/// A byte a row: its page, and in bit 7 whether it begins a logical line.
pub const ROW_LINKS: Address = Address(217);

/// Where a typed line is read to, and a direct line is run.
pub const BUFFER: Address = Address(512);
/// Ten bytes each.
pub const FILE_NUMBERS: Address = Address(601);
pub const FILE_DEVICES: Address = Address(611);
pub const FILE_CHANNELS: Address = Address(621);
pub const KEYS: Address = Address(631);
pub const COLOUR: Address = Address(646);
pub const SCREEN_PAGE: Address = Address(648);
pub const FONT_LOCK: Address = Address(657);
pub const USR_JUMP: Address = Address(784);
pub const INTERRUPT_VECTOR: Address = Address(788);
pub const STOP_VECTOR: Address = Address(808);
pub const TAPE_BUFFER: Address = Address(828);

pub const PROGRAM: Address = Address(2049);
pub const BASIC_ROM: Address = Address(40960);
