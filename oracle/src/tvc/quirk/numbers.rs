//! Faults of the arithmetic and of PRINT USING.

quirks! {
    XOR_HIGH_BYTE = "xor-high-byte", "XOR combined the high bytes with OR";
    DIVISION_OVERFLOW = "division-overflow", "a quotient was too large but gave no Overflow";
    CARRY_INTO_SIGN = "carry-into-sign", "a result of 1E+64 or more became tiny and changed its sign";
    EARLY_UNDERFLOW = "early-underflow", "a result became 0 although it is not below 1E-64";
    INEXACT_SQUARE_ROOT = "inexact-square-root", "SQR missed the exact root of a perfect square";
    EXP_LAST_DIGIT = "exp-last-digit", "EXP got its tenth digit wrong";
    SINE_WRONG_SIGN = "sine-wrong-sign", "SIN, COS or TAN of a negative angle came out with the wrong sign";
    SINE_ABOVE_ONE = "sine-above-one", "SIN or COS gave a magnitude above 1";
    SMALL_NEGATIVE_ANGLE = "small-negative-angle", "SIN or TAN lost digits of a small negative angle";
    ZERO_TO_NEGATIVE_POWER = "zero-to-negative-power", "0 to a negative power gave 0 and no error";
    NEGATIVE_POWER_FAILS = "negative-power-fails", "a negative power failed because its reciprocal is out of range";
    LARGE_POWER_OF_NEGATIVE = "large-power-of-negative", "a negative number was refused a whole power of 1000 or more";
    HUGE_POWER_OVERFLOWS = "huge-power-overflows", "a power that is far too small to hold gave Overflow and not 0";
    ADDRESS_ROUNDS_UP = "address-rounds-up", "a fractional address was rounded up";
    MALFORMED_NUMBER = "malformed-number", "a number holds bytes that BASIC never stores, so the result is undefined";

    EXPONENT_WRAPS = "exponent-wraps", "a written exponent wrapped round at 256";
    LONG_LITERAL_WRAPS = "long-literal-wraps", "a number written without E was not checked for range";
    EXPONENT_DIGIT_LEFT_OVER = "exponent-digit-left-over", "the last digit of an exponent below -127 was left unread";
    ZERO_OVERFLOWS = "zero-overflows", "0 with a large exponent counted as too large";
    VAL_LOSES_SIGN = "val-loses-sign", "a negative number that is too large was read as positive";

    USING_CARRY = "using-carry", "PRINT USING misplaced the digits of a number that rounded up to a power of ten";
    USING_LOSES_SIGN = "using-loses-sign", "PRINT USING dropped the sign or $ before a leading 0";
    USING_TINY_NUMBER = "using-tiny-number", "PRINT USING showed the digits of a tiny number without its leading zeros";
    USING_DAMAGES_MEMORY = "using-damages-memory", "PRINT USING changed memory above the number on the stack";
    USING_NEGATIVE_EXPONENT_FORM = "using-negative-exponent-form", "PRINT USING cannot show a negative number with an exponent";
    USING_LONG_EXPONENT = "using-long-exponent", "PRINT USING padded the exponent with a long run of zeros after rounding up";
    USING_EXPONENT_ZERO_LOSES_SIGN = "using-exponent-zero-loses-sign", "PRINT USING dropped the sign or $ because the exponent is 0";
    USING_NEGATIVE_HALF = "using-negative-half", "PRINT USING rounded a negative half towards zero";
    USING_LOSES_FILL = "using-loses-fill", "PRINT USING forgot the fill character for a negative number";
    USING_BLANKS_DIGIT = "using-blanks-digit", "PRINT USING blanked a decimal that is not a trailing 0";
    USING_LONG_STRING = "using-long-string", "PRINT USING accepted a string far longer than its field";
}
