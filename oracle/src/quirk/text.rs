//! Faults of the tokenizer, LIST and RENUMBER.

quirks! {
    RENUMBER_MISSES_GOTO = "renumber-misses-goto", "RENUMBER left this GOTO unchanged";
}
