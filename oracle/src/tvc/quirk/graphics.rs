//! Faults of the video driver and the screen editor.

quirks! {
    LINE_OF_256_PIXELS = "line-of-256-pixels", "a line exactly 256 pixels wide was drawn 512 long";
    LINE_OVERWRITES_RAM = "line-overwrites-ram", "a line ran off the top of the screen and changed user RAM";
    RUNAWAY_ELLIPSE = "runaway-ellipse", "ELLIPSE drifted off along a line and never returned";
    FIGURE_SCRATCH = "figure-scratch", "SQR, TAN, EXP or a power replaced the first argument of the figure";
    POLYGON_ASPECT_OVERFLOW = "polygon-aspect-overflow", "a large aspect turned a side of the figure upside down";
    PAINT_GIVES_UP = "paint-gives-up", "PAINT ran out of stack and left part of the area unpainted";
    SHORT_ARC = "short-arc", "a very short arc ran on round the ellipse";
    FLAT_ELLIPSE = "flat-ellipse", "an ellipse was too flat or too small to be drawn at all";
    ELLIPSE_OVERFLOW = "ellipse-overflow", "the sums for a huge ellipse overflowed, and another curve was drawn";
    ELLIPSE_LOSES_CURVE = "ellipse-loses-curve", "a thin ellipse left its curve at a tip";
    INEXACT_ASPECT = "inexact-aspect", "scaling by the aspect was off by a whole unit";
    DEFAULT_ASPECT = "default-aspect", "the default aspect of 76/64 made the figure lower than 6/5 would";
    RECTANGLE_LOWERS_BEAM = "rectangle-lowers-beam", "RECTANGLE plotted its corner although the beam was off";
    HUGE_POLYGON = "huge-polygon", "a polygon far larger than the screen shrank to a dot without an error";
    XOR_PLOTS_TWICE = "xor-plots-twice", "a pixel was plotted twice in MODE 3, which left a hole";
    BEAM_TEXT_WRAPS = "beam-text-wraps", "the last column of a character at the beam landed at the left edge";
    SECOND_SIGN_IGNORED = "second-sign-ignored", "the sign of the second coordinate did not make it relative";
    ELLIPSE_PLOTS_CENTRE = "ellipse-plots-centre", "the centre of the ellipse was plotted because no comma follows";
    OPAQUE_GAPS = "opaque-gaps", "the gaps of a dashed line were plotted in PAPER";
    PALETTE_ZEROES_REST = "palette-zeroes-rest", "SET PALETTE zeroed the entries that it was not given";
    BEAM_AT_WRAPS = "beam-at-wraps", "PRINT #0, AT took a coordinate above 128 for 1";
    PROMPT_IN_ANSWER = "prompt-in-answer", "INPUT lost the start of the answer and read the whole line, prompt and all";
    LAST_COLUMN_INSERTS_ROW = "last-column-inserts-row", "reaching the last column pushed the rows below it down";
    OVERLONG_ROW = "overlong-row", "an insertion made the last row longer than the screen";
}
