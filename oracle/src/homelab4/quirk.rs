//! The faults of the ROM that the model reproduces or stops at, each stated once.

crate::quirk::table! {
    LIST_RANGE_FROM_SCREEN = "list-range-from-screen", "a line number was missing, and BASIC took one from the screen or the ROM";
    LINE_END_CELL_HANGS = "line-end-cell-hangs", "the editor met the code that ends a line in a cell of the screen";
    ARRAY_SIZE_WRAPS = "array-size-wraps", "the test for room wrapped at 65536 and let too large an array through";
    INPUT_DEVICE_CRASHES = "input-device-crashes", "INPUT# jumps through a vector that is never set";
    TAPE_DEVICE_RESTARTS = "tape-device-restarts", "a tape command for a device other than 0 jumps through a vector that is never set";
    HM_PASSES_FOR_FRAME = "hm-passes-for-frame", "the low byte that HM= leaves on the stack was taken for the frame of a loop or a call";
    NEGATIVE_FRE_HANGS = "negative-fre-hangs", "FRE of a negative number shows the author's name for ever";

    DELETE_TAKES_NEXT_LINE = "delete-takes-next-line", "DELETE removed a line beyond its range";
    DELETE_LINE_96 = "delete-line-96", "DELETE took a byte of the line's number for the line's end";
    VAL_OVERWRITES_OUTPUT = "val-overwrites-output", "VAL wrote its argument over text that was waiting to be shown";
    VAL_OVERWRITES_STRINGS = "val-overwrites-strings", "VAL gave up the strings made earlier in the expression, which are then written over";
    VAL_ERROR_REFUSES_STRINGS = "val-error-refuses-strings", "an error within VAL in an answer left strings refused, as they are in VAL's text";
    CHR_OVERWRITTEN = "chr-overwritten", "a later argument of CHR$ wrote over the codes before it";
    COMPACTION_SPOILS_SUBSTRINGS = "compaction-spoils-substrings", "compacting the strings changed one that overlaps another";
    PAGE_MOVES_UNDER_STRING = "page-moves-under-string", "a command moved a later page from under a string that points into it";
    DOLLAR_AT_REFILL = "dollar-at-refill", "with 32 columns, a $ far into the line left the rest of it untokenized";
    ODD_QUOTE_IN_LISTING = "odd-quote-in-listing", "after an odd number of quotes, a listing shows its line ends as signs";
    CHARACTER_AFTER_FUNCTION_DROPPED = "character-after-function-dropped", "the character after a function's name was dropped, though it is no bracket";
    HEX_LEAVES_PRINTER = "hex-leaves-printer", "HEX$ switched the output from the printer back to the screen";
    RESTORE_FIRST_LINE = "restore-first-line", "RESTORE to the first line of a page left READ at a byte that is no line end";
    DATA_TAKES_WHOLE_LINE = "data-takes-whole-line", "DATA took the statements after it for data";
    POKE_LOSES_PAGE = "poke-loses-page", "the later values of a POKE to page 1 go to a page that depends on the screen";

    NEGATIVE_ZERO = "negative-zero", "a zero with a minus sign counted as less than zero";
    INT_NEAR_MINUS_ONE = "int-near-minus-one", "INT of a number between -1 and 0 gave a neighbour of -1";
    EXP_HALVED = "exp-halved", "EXP or a power gave half of a whole negative power of two";
    NEGATIVE_BASE = "negative-base", "a whole power of a negative number was refused";
    INEXACT_POWER = "inexact-power", "a power or a root missed its whole result";
    OVERFLOW_UNNOTICED = "overflow-unnoticed", "an overflow gave a tiny number, or the wrong error";
    TINY_POWER_OVERFLOWS = "tiny-power-overflows", "EXP or a power that is all but zero was refused as too large";
    RND_STUCK_AT_ZERO = "rnd-stuck-at-zero", "RND gives only 0, as its state is zero; RND(-PI) seeds it";
    POWER_ON_RAM = "power-on-ram", "RND, PLOT and FORM$ depend on what RAM held at power-on, until RND(-PI), CR= and POKE 16450 set them up";
    FIRST_BOUND_ZERO = "first-bound-zero", "all elements of an array whose first bound is 0 are one";
    SUBSCRIPT_WRAPS = "subscript-wraps", "a subscript was taken modulo 256";
    IF_TAKES_INTEGER = "if-takes-integer", "IF took a fraction for false, or refused a large number";
    FORM_TOO_SMALL = "form-too-small", "FORM$ showed a number that is too small as an overflow";
    LOOP_VARIABLE_MOVES = "loop-variable-moves", "a command of another length moved the variable from under its loop";

    DOUBLE_PI = "double-pi", "PI in double precision is wrong from the eighth digit";
    DOUBLE_ZERO_TENTH = "double-zero-tenth", "a zero with decimals became a huge number in double precision";
    DOUBLE_LOOSE_EQUALITY = "double-loose-equality", "two different numbers counted as equal in double precision";
    DOUBLE_INT_NEGATIVE = "double-int-negative", "INT of a negative whole number is one too low in double precision";
    DOUBLE_INT_HANGS = "double-int-hangs", "INT in double precision never returns from rounding down to -2^55";
    DOUBLE_WRONG_QUADRANT = "double-wrong-quadrant", "TAN or ATN in double precision answered for the wrong quadrant";
    DOUBLE_HALF_PI = "double-half-pi", "ATN in double precision is wrong from the eleventh digit";
    DOUBLE_OVERFLOW_UNNOTICED = "double-overflow-unnoticed", "an overflow in double precision gave a wrong number and no error";
    DOUBLE_ARRAY_255 = "double-array-255", "an array of doubles whose first bound is 255 took 2048 bytes too many";
    DOUBLE_MARK_CRASHES = "double-mark-crashes", "a ! in place of a variable ran a statement of double precision, which returns to nowhere";
    DOUBLE_BLANK_ERROR = "double-blank-error", "a function that double precision lacks gave an error without a message";
}
