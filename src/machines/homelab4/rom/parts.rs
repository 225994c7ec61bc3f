//! What lies where in the ROM. It has been patched so often that many a routine has a few bytes elsewhere.

use lab::rom::{Area, Heading, code, table};

use super::SYSTEM as ROM;

const BASIC: Area = Area::BASIC;
const fn area(rank: u8, name: &'static str) -> Area {
    Area {
        rank,
        name,
        is_mutated: false,
    }
}
const DOUBLE: Area = Area {
    is_mutated: true,
    ..area(1, "double precision")
};
const SYSTEM: Area = area(2, "system");
const MONITOR: Area = area(3, "monitor");

#[rustfmt::skip]
pub const HOMELAB_4: &[Heading] = &[
    code(ROM.at(0x0000), SYSTEM, "start and restarts"),
    code(ROM.at(0x0085), SYSTEM, "keyboard and bell"),
    table(ROM.at(0x0134), SYSTEM, "key codes"),
    code(ROM.at(0x0160), SYSTEM, "printing words"),
    code(ROM.at(0x01A0), MONITOR, "reading and printing hex"),
    code(ROM.at(0x01FB), SYSTEM, "screen"),
    table(ROM.at(0x0369), SYSTEM, "first values of the vectors"),
    code(ROM.at(0x037C), MONITOR, "basic commands"),
    code(ROM.at(0x0404), SYSTEM, "printer"),
    code(ROM.at(0x048E), BASIC, "PRINT"),
    table(ROM.at(0x0516), SYSTEM, "banner"),
    code(ROM.at(0x052D), SYSTEM, "editor"),
    code(ROM.at(0x0616), SYSTEM, "finding a tape file"),
    code(ROM.at(0x063A), BASIC, "normalising numbers"),
    code(ROM.at(0x06AC), SYSTEM, "writing tape"),
    code(ROM.at(0x070B), BASIC, "entries of addition"),
    code(ROM.at(0x072E), SYSTEM, "tape names"),
    code(ROM.at(0x076A), BASIC, "addition"),
    code(ROM.at(0x07A3), SYSTEM, "tape blocks"),
    code(ROM.at(0x07ED), BASIC, "reading and printing numbers"),
    code(ROM.at(0x093F), BASIC, "integers, logic and RND"),
    table(ROM.at(0x0A4B), BASIC, "the author's name"),
    code(ROM.at(0x0A78), BASIC, "series and ATN"),
    table(ROM.at(0x0AD6), BASIC, "coefficients of ATN and SIN"),
    code(ROM.at(0x0B10), BASIC, "SIN, COS and TAN"),
    table(ROM.at(0x0B87), BASIC, "coefficients of EXP"),
    code(ROM.at(0x0BA4), BASIC, "EXP"),
    table(ROM.at(0x0BDD), BASIC, "coefficients of LOG"),
    code(ROM.at(0x0BEB), BASIC, "LOG, powers and relations"),
    code(ROM.at(0x0CA6), BASIC, "tokenizer"),
    code(ROM.at(0x0D3E), BASIC, "finding lines, and assignment"),
    code(ROM.at(0x0E18), BASIC, "listing a line"),
    code(ROM.at(0x0EA6), BASIC, "variables and memory"),
    table(ROM.at(0x109D), BASIC, "operators"),
    code(ROM.at(0x10CD), BASIC, "expressions"),
    table(ROM.at(0x115F), BASIC, "addresses of functions"),
    code(ROM.at(0x1193), BASIC, "operands"),
    code(ROM.at(0x12C0), BASIC, "strings"),
    code(ROM.at(0x1434), BASIC, "prompt, entering lines and errors"),
    table(ROM.at(0x1600), BASIC, "addresses of statements"),
    code(ROM.at(0x164E), BASIC, "running, jumps and LIST"),
    code(ROM.at(0x1800), BASIC, "compacting strings"),
    code(ROM.at(0x18D2), BASIC, "branches, CALL and POKE"),
    code(ROM.at(0x1A2D), BASIC, "loops, READ, INPUT and BEEP"),
    table(ROM.at(0x1C3C), BASIC, "keywords"),
    code(ROM.at(0x1D4D), BASIC, "warm start and NEW"),
    table(ROM.at(0x1DA0), BASIC, "banner"),
    code(ROM.at(0x1DD8), BASIC, "PLOT"),
    table(ROM.at(0x1DFD), BASIC, "rows of dots"),
    code(ROM.at(0x1E66), BASIC, "POINT, PEEK and LOAD"),
    code(ROM.at(0x1F13), BASIC, "division and multiplication"),
    code(ROM.at(0x2000), BASIC, "the extension's tokens and errors"),
    code(ROM.at(0x20A5), BASIC, "the extension's functions"),
    code(ROM.at(0x21D8), BASIC, "REPEAT, pages and DELETE"),
    code(ROM.at(0x234B), BASIC, "VAR, ROUND and FORM$"),
    table(ROM.at(0x2490), BASIC, "keywords of the function keys"),
    code(ROM.at(0x24D0), BASIC, "KEY, VERIFY and MERGE"),
    table(ROM.at(0x25E7), BASIC, "unused"),
    code(ROM.at(0x263D), BASIC, "the extension's start"),
    table(ROM.at(0x2655), BASIC, "the extension's keywords and messages"),
    code(ROM.at(0x2800), MONITOR, "further commands, assembler and disassembler"),
    code(ROM.at(0x3000), DOUBLE, "arithmetic"),
    code(ROM.at(0x339E), DOUBLE, "reading and printing numbers"),
    code(ROM.at(0x34FF), DOUBLE, "signs and relations"),
    code(ROM.at(0x35A4), DOUBLE, "variables"),
    code(ROM.at(0x3680), DOUBLE, "assignment"),
    table(ROM.at(0x371F), DOUBLE, "operators and addresses of functions"),
    code(ROM.at(0x3755), DOUBLE, "expressions"),
    code(ROM.at(0x3879), DOUBLE, "series"),
    table(ROM.at(0x3901), DOUBLE, "coefficients"),
    code(ROM.at(0x3A2C), DOUBLE, "functions"),
    table(ROM.at(0x3CA9), DOUBLE, "unused"),
    code(ROM.at(0x3CE9), DOUBLE, "PRINT, DIM, VAL and the start"),
    table(ROM.at(0x3DD3), DOUBLE, "Hungarian keywords, unused"),
];

pub const HOMELAB_3: &[Heading] = &[code(ROM.at(0), Area::UNMAPPED, "all")];
