//! How values that JSON has no type for are written in it.

/// Bytes as a string of hex digits, or null.
pub(crate) mod optional_hex {
    use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};

    pub fn serialize<S: Serializer>(bytes: &Option<Vec<u8>>, to: S) -> Result<S::Ok, S::Error> {
        bytes.as_ref().map(hex::encode).serialize(to)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Vec<u8>>, D::Error> {
        let digits = Option::<String>::deserialize(from)?;
        digits
            .map(hex::decode)
            .transpose()
            .map_err(D::Error::custom)
    }
}

/// A time as a number of seconds.
pub(crate) mod seconds {
    use std::time::Duration;

    use serde::{Deserialize, Deserializer, Serializer, de::Error};

    pub fn checked(seconds: f64) -> Result<Duration, String> {
        const WEEK: f64 = 7.0 * 24.0 * 3600.0;
        if seconds > 0.0 && seconds <= WEEK {
            Ok(Duration::from_secs_f64(seconds))
        } else {
            Err(format!("seconds must be above 0 and at most {WEEK}"))
        }
    }

    pub fn serialize<S: Serializer>(time: &Duration, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_f64(time.as_secs_f64())
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Duration, D::Error> {
        match f64::deserialize(from)? {
            0.0 => Ok(Duration::ZERO),
            seconds => checked(seconds).map_err(D::Error::custom),
        }
    }
}
