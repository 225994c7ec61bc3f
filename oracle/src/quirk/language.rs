//! Faults of the interpreter.

quirks! {
    HIDDEN_DATA = "hidden-data", "READ passed over a DATA that follows an empty statement";
}
