//! The emulator with the real 2.2 ROM, which is found as `tvclab` finds it.

#![allow(missing_docs, reason = "criterion's macro makes a public function")]

use std::time::Duration;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use tvclab::scenario::Budget;
use tvclab::tvc::subjects::Emulator;
use tvclab::tvc::{keys, rom};
use tvclab::{Scenario, Subject};

const T_STATES_PER_SECOND: u64 = 3_125_000;

fn emulator() -> Emulator {
    Emulator::new(rom::find("2.2", None).unwrap_or_else(|error| panic!("{error}")))
}

fn entering(line: &str) -> Scenario {
    Scenario::typing(keys::entered(line).expect("characters of the TVC"))
}

/// An element is a T-state, so 3.125 Melem/s is real time.
fn loops(criterion: &mut Criterion) {
    const SECONDS: u64 = 5;

    let emulator = emulator();
    let mut group = criterion.benchmark_group("loop");
    group.throughput(Throughput::Elements(SECONDS * T_STATES_PER_SECOND));
    for (name, line) in [
        ("arithmetic", "FOR I=1 TO 3000:A=A+SIN(I)*SQR(I):NEXT"),
        (
            "ellipses",
            "FOR I=1 TO 60:PLOT 500,480,ELLIPSE(5*I,3*I,0,0,I/10):NEXT",
        ),
        ("scrolling", "FOR I=1 TO 3000:PRINT I:NEXT"),
    ] {
        let mut scenario = entering(line);
        scenario.steps[0].budget = Budget::of(Duration::from_secs(SECONDS));
        group.bench_function(name, |bencher| bencher.iter(|| emulator.run(&scenario)));
    }
}

fn overheads(criterion: &mut Criterion) {
    let emulator = emulator();
    let booted = emulator.booted().expect("the ROM boots");
    let (mut session, scenario) = (booted.clone(), entering("PRINT 1/3"));
    criterion.bench_function("cold start", |bencher| {
        bencher.iter(|| Emulator::new(emulator.rom().clone()).booted().is_ok());
    });
    criterion.bench_function("restore", |bencher| {
        bencher.iter(|| std::hint::black_box(&mut session).clone_from(booted));
    });
    criterion.bench_function("one line", |bencher| {
        bencher.iter(|| emulator.run(&scenario))
    });
}

criterion_group!(benches, loops, overheads);
criterion_main!(benches);
