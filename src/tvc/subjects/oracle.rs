//! The clean-room model.
#![allow(missing_docs)]
pub struct Oracle;
impl Oracle {
    pub fn new(_: Option<tvclab_oracle::screen::Font>) -> Self {
        Self
    }
}
impl crate::Subject for Oracle {
    fn name(&self) -> String {
        "oracle".into()
    }
    fn run(
        &self,
        _: &crate::Scenario,
    ) -> Result<Vec<crate::Observation>, crate::subject::Breakdown> {
        Ok(vec![crate::Observation::unsupported("not built yet")])
    }
}
