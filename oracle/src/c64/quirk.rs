//! The faults of the ROM that the model reproduces or stops at, each stated once.

crate::quirk::table! {
    PREFIX_AFTER_STRING_PLUS = "prefix-after-string-plus", "a minus or NOT after the + of a string crashes the machine";
    LINE_NUMBER_CRASHES = "line-number-crashes", "a line number of six digits that begins with 35072 to 35327 crashes the machine";
    GO_AS_FUNCTION = "go-as-function", "GO or a byte that is no token was taken for a function, which crashes the machine";
    VAL_LEAVES_ZERO = "val-leaves-zero", "an overflow in VAL left a zero in the byte after the string";
    CONT_LOOPS = "cont-loops", "CONT in a program continues at itself for ever";
    LIST_SHIFTED_L = "list-shifted-l", "LIST stopped with an error at a shifted L";
    INPUT_OVERWRITES_COMMAND = "input-overwrites-command", "an answer overwrote the direct line, and was run as its rest";

    MULTIPLY_ZERO_BYTES = "multiply-zero-bytes", "two zero bytes in the right factor halved the share of the bytes below them";
    INTEGER_STORE_TOO_LOW = "integer-store-too-low", "a negative whole number was stored one too low in an integer variable";
    FOR_LIMIT_SIGN = "for-limit-sign", "rounding the limit of a FOR carried into its sign";
    COMPARISON_CARRY_LOST = "comparison-carry-lost", "a comparison rounded only within the lowest byte";
    QUOTIENT_LOSES_SIGN = "quotient-loses-sign", "a quotient with the lowest exponent lost its sign";
    EARLY_OVERFLOW = "early-overflow", "a result that fits was refused as an overflow";
    DECIMAL_EXPONENT_WRAPS = "decimal-exponent-wraps", "the decimal exponent of a tiny number wrapped and made it huge";
    ZERO_OVERFLOWS = "zero-overflows", "a zero with an exponent of three digits was refused as an overflow";
    ZERO_TO_NEGATIVE_POWER = "zero-to-negative-power", "a negative power of zero gave 0 and no error";
    INT_OF_UNROUNDED = "int-of-unrounded", "INT took a result that rounds to a whole number for its neighbour";
    INEXACT_POWER = "inexact-power", "a power or a root missed its whole result";
    STRAY_LAST_DIGIT = "stray-last-digit", "a short decimal number was printed with a stray ninth digit";
    SINE_LOSES_DIGITS = "sine-loses-digits", "SIN, COS or TAN lost half of its digits or more in reducing its argument";
    RND_GIVES_ONE = "rnd-gives-one", "RND rounded up to 1";
    FRE_NEGATIVE = "fre-negative", "FRE gave 65536 too little";
    UNSET_ZERO_TAIL = "unset-zero-tail", "the zero of a variable that was never set has stray bytes, which PEEK saw";

    IF_KEEPS_STRING = "if-keeps-string", "IF did not release its string, which uses up one of three places";
    POS_KEEPS_STRING = "pos-keeps-string", "POS did not release its string, which uses up one of three places";
    IF_STRING_VARIABLE = "if-string-variable", "IF on a string variable tests whatever was evaluated before";
    CHAINED_STRING_RELATION = "chained-string-relation", "a second relation spoiled the type of a comparison of strings";
    TYPE_CHECK_MISSED = "type-check-missed", "a string was taken for a number without an error";
    FN_KEEPS_ARGUMENT = "fn-keeps-argument", "an error in a function left the argument in the parameter's variable";
    REFUSED_ANSWER_STORED = "refused-answer-stored", "INPUT stored a number before it refused the answer";
    REDO_REPEATS_IF = "redo-repeats-if", "REDO FROM START repeated the IF in front of the INPUT too";
    ANSWER_OVERFLOWS = "answer-overflows", "too large an answer to INPUT ended the program";
    GET_LOSES_LINE = "get-loses-line", "GET of a number reported its error without the line";
    FAILED_READ_REWINDS = "failed-read-rewinds", "a READ that failed did not pass the items that it had read";
    SLIP_FORBIDS_CONT = "slip-forbids-cont", "an error in a direct line made CONT impossible";
    LIST_ZERO_LISTS_ALL = "list-zero-lists-all", "LIST took line 0 as its end for no limit";
    REM_LISTS_KEYWORDS = "rem-lists-keywords", "LIST showed shifted characters of a remark as keywords";
    SHIFTED_LAST_LETTER = "shifted-last-letter", "a keyword with its last letter shifted was stored as another";
    CLOCK_UNCHECKED = "clock-unchecked", "TI$ took a value that is no time of day";
    CLR_KEEPS_SELECTED_FILE = "clr-keeps-selected-file", "CLR or RUN forgot the files but left one selected";
    FAILED_OPEN_STAYS = "failed-open-stays", "an OPEN that failed left its file open";
    OPEN_ZERO_MESSAGE = "open-zero-message", "OPEN with the file number 0 was refused as NOT INPUT FILE";

    INPUT_READS_PROMPT = "input-reads-prompt", "INPUT read its own prompt as part of the answer";
    QUOTE_MODE_SHOWS_STEP = "quote-mode-shows-step", "after an odd number of quotes, PRINT showed its own cursor-right as a sign";
}
