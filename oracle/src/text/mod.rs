//! Program text: tokens, stored lines, LIST and RENUMBER.
