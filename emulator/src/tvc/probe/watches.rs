//! The list of watch points, kept in step with the marks that the CPU's loop looks at.

use crate::tvc::location::Location;
use crate::tvc::memory::Memory;

#[derive(Default)]
pub(crate) struct Watches(Vec<Location>);

impl Watches {
    pub fn add(&mut self, memory: &mut Memory, location: Location) {
        if !std::mem::replace(&mut memory.watched[location.index()], true) {
            self.0.push(location);
        }
    }

    pub fn remove(&mut self, memory: &mut Memory, location: Location) {
        memory.watched[location.index()] = false;
        self.0.retain(|&watch| watch != location);
    }

    pub fn clear(&mut self, memory: &mut Memory) {
        for location in self.0.drain(..) {
            memory.watched[location.index()] = false;
        }
    }

    pub fn copy_from(&mut self, memory: &mut Memory, source: &Self) {
        if self.0 != source.0 {
            self.clear(memory);
            source
                .0
                .iter()
                .for_each(|&location| self.add(memory, location));
        }
    }

    pub fn heap_size(&self) -> usize {
        self.0.capacity() * size_of::<Location>()
    }
}
