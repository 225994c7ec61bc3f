//! The video driver and the screen editor.
