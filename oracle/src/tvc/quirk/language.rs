//! Faults of the interpreter.

quirks! {
    STORE_INTO_DEF = "store-into-def", "FOR, READ or INPUT wrote over a DEF and the symbol after it";
    STORE_INTO_FUNCTION = "store-into-function", "FOR, READ or INPUT lost a value by storing it in a built-in function";
    DELETE_READS_MOVED_TEXT = "delete-reads-moved-text", "DELETE read its next range from text that it had moved";
    HIDDEN_DATA = "hidden-data", "READ passed over a DATA that follows an empty statement";
    FAILED_READ_SKIPS_LINE = "failed-read-skips-line", "READ passed over a line because its first item had failed to be read";
    MISSED_ELSE = "missed-else", "IF passed over an ELSE that follows an empty THEN";
    SIGNED_VARPTR = "signed-varptr", "PEEK refused a negative address, such as VARPTR gives from 8000h up";
    NAME_CREATED_TWICE = "name-created-twice", "a stray character after a name made a second variable that hides the first";
    STRAY_LITERAL = "stray-literal", "a stray literal took the place of the value before it";
    PARAMETER_STAYS = "parameter-stays", "after an error in a DEF its parameter goes on hiding the variable of that name";
    CONTINUE_AFTER_DEF = "continue-after-def", "CONTINUE after an error in a DEF goes on with the line after the DEF";
    NEXT_FORGETS_IF = "next-forgets-if", "ELSE was not understood because NEXT had forgotten the IF";
    PROMPT_OVERWRITTEN = "prompt-overwritten", "a device number after PROMPT overwrote the end of the prompt";
    SLICE_INDEX_WRAPS = "slice-index-wraps", "a slice index below -256 counted as 255";
    NAME_CLOSES_PARENTHESIS = "name-closes-parenthesis", "a name in the place of a closing parenthesis replaced the value, without an error";
    BREAK_LOSES_STACK = "break-loses-stack", "the break key before the very first statement lost the stack, so there is no memory";
    FKEY_OVERRUN = "fkey-overrun", "FKEY counted its room in eight bits and wrote past the end of it";
    TRAP_LEAKS_STACK = "trap-leaks-stack", "assignments that fail into a handler one after another use up the processor's stack";
    LEAKED_LITERAL = "leaked-literal", "an ignored literal stays on the stack";
}
