//! What a machine adds to the assembler.

use super::{Assembler, Scope};
use crate::scenario::{Action, Address, Span};

/// The instructions of a processor, and the names that a machine's manuals publish.
pub trait Dialect: Sync {
    /// Where code lies unless it says otherwise.
    fn origin(&self) -> Address;

    /// Where the ROM of a cartridge or a card begins, if the machine takes one.
    fn rom_origin(&self) -> Option<Address> {
        None
    }

    /// The bytes of one instruction. The `mnemonic` is in capitals.
    fn encode(&self, mnemonic: &str, operands: &[&str], scope: &Scope) -> Result<Vec<u8>, String>;

    /// Whether a name in capitals is that of a register or a condition.
    fn is_reserved(&self, name: &str) -> bool;

    /// The published address that has this name in capitals.
    fn address(&self, _name: &str) -> Option<u16> {
        None
    }

    /// How a spec calls code from BASIC, if it can.
    fn calls(&self) -> Option<&dyn Calls> {
        None
    }
}

/// Calls code inside a frame that leaves a report of the registers and of BASIC's stack in RAM.
pub trait Calls: Sync {
    /// The actions that put the bytes `pushed` on BASIC's stack, top first, and call `source`.
    fn actions(
        &self,
        assembler: &mut Assembler,
        source: &str,
        pushed: &[u8],
    ) -> Result<Vec<Action>, String>;

    /// Where the report lies.
    fn report(&self) -> Span;

    /// The registers that are recorded where none is named.
    fn main_registers(&self) -> &'static [&'static str];

    /// How many bits the register or flag of this name has.
    fn bits(&self, register: &str) -> Result<u32, String>;

    /// The values of a register before and after the call, if the code returned.
    fn register(&self, report: &[u8], name: &str) -> Option<[u16; 2]>;

    /// The bytes on BASIC's stack after the call, top first, or why they are not known.
    fn stack<'a>(&self, report: &'a [u8]) -> Result<&'a [u8], &'static str>;

    /// The bytes of an item of that stack.
    fn encode(&self, item: &str) -> Result<Vec<u8>, String>;

    /// The items in such bytes, bottom first.
    fn decode(&self, stack: &[u8]) -> Vec<String>;
}
