//! Faults of the arithmetic and of PRINT USING.

quirks! {
    XOR_HIGH_BYTE = "xor-high-byte", "XOR combined the high bytes with OR";
}
