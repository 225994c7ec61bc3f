//! Lines to enter and list.
