//! One of several equal shares of a job, for machines that work side by side.

use std::str::FromStr;

/// Share `I` of `N`, counted from 1. Items are dealt out in turn, so costly neighbours part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    index: u64,
    count: u64,
}

impl Shard {
    /// Which share it is.
    pub fn index(self) -> u64 {
        self.index
    }

    /// How many shares there are.
    pub fn count(self) -> u64 {
        self.count
    }

    /// Whether the item at `position`, counted from 0, is in this share.
    pub fn holds(self, position: u64) -> bool {
        position % self.count == self.index - 1
    }

    /// The items of this share, in order.
    pub fn pick<T>(self, items: impl IntoIterator<Item = T>) -> impl Iterator<Item = T> {
        let held = move |(position, item)| self.holds(position).then_some(item);
        (0..).zip(items).filter_map(held)
    }
}

/// The whole job.
impl Default for Shard {
    fn default() -> Self {
        Self { index: 1, count: 1 }
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let numbers = text.split_once('/').map(|(i, n)| (i.parse(), n.parse()));
        match numbers {
            Some((Ok(index @ 1..), Ok(count))) if index <= count => Ok(Self { index, count }),
            _ => Err("a shard is I/N with I from 1 to N, such as 2/4"),
        }
    }
}

impl std::fmt::Display for Shard {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shards_deal_out_every_item_once() {
        let share = |text: &str| Vec::from_iter(text.parse::<Shard>().unwrap().pick(0..7));
        assert_eq!(
            ["1/3", "2/3", "3/3"].map(share),
            [vec![0, 3, 6], vec![1, 4], vec![2, 5]]
        );
        for bad in ["0/3", "4/3", "0/0", "1", "1/", "a/b", "-1/2"] {
            assert!(bad.parse::<Shard>().is_err(), "{bad}");
        }
    }
}
