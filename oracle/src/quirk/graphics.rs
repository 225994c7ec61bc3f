//! Faults of the video driver and the screen editor.

quirks! {
    LINE_OF_256_PIXELS = "line-of-256-pixels", "a line exactly 256 pixels wide was drawn 512 long";
}
