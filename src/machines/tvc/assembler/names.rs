//! The published addresses and routines, by the names that the manuals give them.

const ADDRESSES: &[(&str, u16)] = &[
    ("P_SAVE", 0x0003),
    ("USRTAB", 0x0021),
    ("ASCII_MAP", 0x0100),
    ("PRNDEF", 0x0725),
    ("SERDEF", 0x0728),
    ("RESET", 0x072B),
    ("STRCMP", 0x072E),
    ("BASEXT", 0x0731),
    ("GLYPHS", 0x0740),
    ("PORT03", 0x0B11),
    ("PORT05", 0x0B12),
    ("PORT06", 0x0B13),
    ("STOP_FLAG", 0x0B16),
    ("HI_MEM", 0x0B19),
    ("WARM_FLAG", 0x0B21),
    ("COLD_FLAG", 0x0B22),
    ("L_MODE", 0x0B4B),
    ("L_STYLE", 0x0B4C),
    ("INK", 0x0B4D),
    ("PAPER", 0x0B4E),
    ("BORDER", 0x0B4F),
    ("LOCK_KEY", 0x0B66),
    ("BAUD", 0x0B69),
    ("FORMAT", 0x0B6A),
    ("SER_OK", 0x0B71),
    ("PROGID", 0x0E98),
    ("BLINK", 0x0EB2),
    ("RESTART", 0x0EB3),
    ("MOPS_WARM", 0x0EB4),
    ("CENBLE", 0x0EB5),
    ("BASFLG", 0x0EB6),
    ("VERSION", 0x0EB7),
    ("VLOMEM", 0x1720),
    ("PROGRAM_AREA", 0x19EF),
];

/// The routines of `RST 18h`, from number 0.
const ROUTINES: &str = "FADD FDIV FMULT FSUB FNEG CPUSH XPUSH YPUSH XASSIGN YASSIGN XPOP YPOP FDUP \
    FPOP PNUM FDROP VPUSH WPUSH VASSIGN WASSIGN VPOP WPOP SIN COS ATN TAN EXP INT LOG SQR INVOL \
    FCMP FCPL GETDIG PUTDIG FNORM FZERO FOUT PUSH POP $PUSH $POP $CMP FEXPR $EXPR GET LIST";

pub(super) fn address(name: &str) -> Option<u16> {
    let row = ADDRESSES.iter().find(|(known, _)| *known == name);
    row.map(|&(_, address)| address)
}

pub(super) fn routine(name: &str) -> Option<u8> {
    let mut rows = (0..).zip(ROUTINES.split(' '));
    let row = rows.find(|(_, known)| known.eq_ignore_ascii_case(name));
    row.map(|(number, _)| number)
}
