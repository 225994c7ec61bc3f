//! What makes any emulator of ours a subject.

/// Implements [`Subject`](crate::Subject) for a type that implements [`Emulator`](super::Emulator):
/// it is named after its ROM, and plays scenarios on the machines that it lends.
// A blanket implementation would keep users from writing their own for a generic type.
#[macro_export]
macro_rules! emulator_as_subject {
    ($emulator:ty) => {
        impl $crate::Subject for $emulator {
            fn name(&self) -> String {
                format!("emulator {}", $crate::emulation::Emulator::rom(self))
            }

            fn run(
                &self,
                scenario: &$crate::Scenario,
            ) -> Result<Vec<$crate::Observation>, $crate::subject::Breakdown> {
                $crate::Subject::run_until(self, scenario, &|_| false)
            }

            fn run_until(
                &self,
                scenario: &$crate::Scenario,
                enough: &dyn Fn(&[$crate::Observation]) -> bool,
            ) -> Result<Vec<$crate::Observation>, $crate::subject::Breakdown> {
                <dyn $crate::emulation::Emulator>::play(self, scenario, enough)
            }

            fn run_raw(
                &self,
                scenario: &$crate::Scenario,
            ) -> Result<
                Vec<($crate::Observation, $crate::subject::Raw)>,
                $crate::subject::Breakdown,
            > {
                <dyn $crate::emulation::Emulator>::play_raw(self, scenario)
            }
        }
    };
}
