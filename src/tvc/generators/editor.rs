//! Keys and codes for the screen editor.
