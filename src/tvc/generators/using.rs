//! Formats and items for PRINT USING.
