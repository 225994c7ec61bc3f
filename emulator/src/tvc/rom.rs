//! ROM images: the system's, a cartridge's and those of cards.

use crate::tvc::location::{PAGE, ROM_END, Segment};
use std::fmt;
use std::sync::Arc;

/// An image that does not fit the socket it is meant for.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the {segment} image has {size} bytes, but must have {expected}")]
pub struct ImageError {
    segment: Segment,
    size: usize,
    expected: &'static str,
}

impl ImageError {
    pub(crate) fn new(segment: Segment, size: usize, expected: &'static str) -> Self {
        Self {
            segment,
            size,
            expected,
        }
    }
}

/// A set of system ROMs. Clones share the bytes.
#[derive(Clone, PartialEq, Eq)]
pub struct Rom(Arc<[u8]>);

impl Rom {
    /// Takes SYS (16 KiB) and EXT (8 KiB, or its upper 4 KiB alone).
    pub fn new(sys: &[u8], ext: &[u8]) -> Result<Self, ImageError> {
        let refuse = |segment, size, expected| Err(ImageError::new(segment, size, expected));
        if sys.len() != Segment::Sys.size() {
            return refuse(Segment::Sys, sys.len(), "16384");
        }
        if ![PAGE, PAGE / 2].contains(&ext.len()) {
            return refuse(Segment::Ext, ext.len(), "8192 or 4096");
        }
        let mut bytes = vec![0xFF; ROM_END];
        bytes[Segment::Sys.range()].copy_from_slice(sys);
        bytes[Segment::Ext.range()][PAGE - ext.len()..].copy_from_slice(ext);
        Ok(Self(bytes.into()))
    }

    /// This set with `image` in the cartridge's or a card's socket, padded with FF.
    pub(crate) fn with(&self, segment: Segment, image: &[u8]) -> Result<Self, ImageError> {
        if image.len() > segment.size() {
            let expected = if segment.size() == PAGE {
                "at most 8192"
            } else {
                "at most 16384"
            };
            return Err(ImageError {
                segment,
                size: image.len(),
                expected,
            });
        }
        let mut bytes = self.0.to_vec();
        let socket = &mut bytes[segment.range()];
        socket.fill(0xFF);
        socket[..image.len()].copy_from_slice(image);
        Ok(Self(bytes.into()))
    }

    /// The ROM part of the arena.
    pub(crate) fn bytes(&self) -> &[u8] {
        &self.0
    }

    pub(crate) fn is_shared_with(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for Rom {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Rom").finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn images_are_padded_or_refused_with_their_size() {
        let rom = Rom::new(&[0; 0x4000], &[7; 0x1000]).unwrap();
        assert_eq!(rom.bytes()[Segment::Ext.range()][0xFFF..][..2], [0xFF, 7]);
        let with_cartridge = rom.with(Segment::Cartridge, b"M").unwrap();
        assert_eq!(
            with_cartridge.bytes()[Segment::Cartridge.range()][..2],
            [b'M', 0xFF]
        );

        let message = |result: Result<Rom, ImageError>| result.unwrap_err().to_string();
        assert_eq!(
            message(Rom::new(&[0; 5], &[])),
            "the SYS image has 5 bytes, but must have 16384"
        );
        assert!(message(Rom::new(&[0; 0x4000], &[])).starts_with("the EXT image has 0 bytes"));
        assert!(message(rom.with(Segment::Cartridge, &[0; 0x4001])).ends_with("at most 16384"));
    }
}
