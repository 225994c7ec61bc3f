//! Faults of the tokenizer, LIST and RENUMBER.

quirks! {
    LISTING_TOO_LONG = "listing-too-long", "a line was stored that lists longer than a line can be typed";
    CHARACTER_BECOMES_QUOTE = "character-becomes-quote", "a user-defined character was stored as a quote, which opens no string";
    RELATION_RESPELLED = "relation-respelled", "LIST will spell a relation so that it joins the sign before it";
    RENUMBER_MISSES_GOTO = "renumber-misses-goto", "RENUMBER left this GOTO unchanged";
    RENUMBER_MISSES_AFTER_SLICE = "renumber-misses-after-slice", "RENUMBER left a line number unchanged because a slice comes before it";
    RENUMBER_MISSES_AFTER_COLON = "renumber-misses-after-colon", "RENUMBER left a line number unchanged after an empty statement";
    RENUMBER_MISSES_EXCEPTION = "renumber-misses-exception", "RENUMBER left the line number of this EXCEPTION unchanged";
    RENUMBER_WRAPS_REFERENCE = "renumber-wraps-reference", "RENUMBER took a number above 65535 for a line, by dropping its high bits";
    RENUMBER_BELOW_RANGE = "renumber-below-range", "RENUMBER hangs or writes junk for a reference to the line just below its range";
    RENUMBER_REFUSES_GOTO_0 = "renumber-refuses-goto-0", "RENUMBER took ON EXCEPTION GOTO 0 for a reference to a missing line";
    RENUMBER_EMPTY_PROGRAM = "renumber-empty-program", "RENUMBER reads a line number beyond an empty program, so its answer is undefined";
    RENUMBER_COUNTS_OLD_GROWTH = "renumber-counts-old-growth", "RENUMBER ran out of memory because it still counts the growth of earlier ones";
    RENUMBER_SPOILS_FRAMES = "renumber-spoils-frames", "a refused RENUMBER kept the open GOSUBs and loops after writing over them";
    RENUMBER_SPOILS_CONTINUE = "renumber-spoils-continue", "a refused RENUMBER left a CONTINUE point inside the command buffer";
}
