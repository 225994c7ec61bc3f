//! The real ROM on our emulator.
#![allow(missing_docs)]
pub struct Emulator;
impl Emulator {
    pub fn new(_: crate::tvc::rom::RomSet) -> Self {
        Self
    }
    pub fn font(&self) -> Result<tvclab_oracle::screen::Font, crate::subject::Breakdown> {
        Err(crate::subject::Breakdown("not built yet".into()))
    }
}
impl crate::Subject for Emulator {
    fn name(&self) -> String {
        "emulator".into()
    }
    fn run(
        &self,
        _: &crate::Scenario,
    ) -> Result<Vec<crate::Observation>, crate::subject::Breakdown> {
        Ok(vec![crate::Observation::unsupported("not built yet")])
    }
}
