//! Work on all cores whose results still arrive in order.

use std::collections::BTreeMap;
use std::sync::mpsc;

use indicatif::ProgressBar;
use rayon::prelude::*;

/// Does `work` for each item and hands the results to `report` in the order of the items, as soon
/// as it can. On a terminal a progress bar shows meanwhile.
pub fn in_order<'a, T: Sync, R: Send>(
    items: &'a [T],
    work: impl Fn(&'a T) -> R + Sync,
    mut report: impl FnMut(&'a T, R) -> anyhow::Result<()>,
) -> anyhow::Result<()> {
    let bar = ProgressBar::new(items.len() as u64);
    let work = &work;
    let result = std::thread::scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        scope.spawn(move || {
            let queue = items.iter().enumerate().par_bridge();
            // Sending fails, and so ends the work, once `report` has failed.
            queue.try_for_each(|(index, item)| sender.send((index, work(item))).ok())
        });
        let (mut early, mut next) = (BTreeMap::new(), 0);
        for (index, result) in receiver {
            bar.inc(1);
            early.insert(index, result);
            while let Some(result) = early.remove(&next) {
                bar.suspend(|| report(&items[next], result))?;
                next += 1;
            }
        }
        Ok(())
    });
    bar.finish_and_clear();
    result
}
