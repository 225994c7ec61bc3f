//! Turns `--machine` and `--rom` into a machine and its subjects.

use std::path::PathBuf;

use anyhow::{anyhow, ensure};
use lab::Machine;
use lab::files::Guard;
use lab::machine::Machines;
use lab::spec::Spec;
use lab::subjects::{SubjectName, Subjects};

const ALL: &str = "all";

/// What every command is given beside its own arguments.
pub(super) struct Context {
    pub machines: Machines,
    /// The value of `--machine`.
    pub named: Option<String>,
}

impl Context {
    /// The one machine that is named, or else that of `files`.
    pub fn machine(&self, files: &[PathBuf]) -> anyhow::Result<&'static dyn Machine> {
        ensure!(
            !self.is_all(),
            "this command takes one machine, not `{ALL}`"
        );
        match &self.named {
            Some(name) => self.machines.named(name).map_err(|cause| anyhow!(cause)),
            None => Ok(self.machines.of_files(files)),
        }
    }

    pub fn is_all(&self) -> bool {
        self.named.as_deref() == Some(ALL)
    }

    /// The machines that are named, or else the default one.
    pub fn several(&self) -> anyhow::Result<Vec<&'static dyn Machine>> {
        Ok(if self.is_all() {
            self.machines.all().to_vec()
        } else {
            vec![self.machine(&[])?]
        })
    }

    /// `specs` by machine, in the order of the table.
    pub fn by_machine<'a>(&self, specs: &[&'a Spec]) -> Vec<(&'static dyn Machine, Vec<&'a Spec>)> {
        let own = |&machine: &&'static dyn Machine| {
            let own = Vec::from_iter(
                specs
                    .iter()
                    .copied()
                    .filter(|spec| spec.machine() == machine),
            );
            (!own.is_empty()).then_some((machine, own))
        };
        self.machines.all().iter().filter_map(own).collect()
    }

    /// The machine of `specs`, for a command that takes one.
    pub fn machine_of(&self, specs: &[&Spec]) -> anyhow::Result<&'static dyn Machine> {
        match self.by_machine(specs)[..] {
            [(machine, _)] if !self.is_all() => Ok(machine),
            _ => Err(anyhow!(
                "this command takes the specs of one machine: name it with --machine"
            )),
        }
    }

    /// A guard that knows the files of the ROM and of the `named` subjects.
    pub fn guard(&self, subjects: &Subjects, named: &[SubjectName]) -> Guard {
        self.machines
            .guard(subjects.machine)
            .reading(subjects.files(named))
    }
}

#[derive(clap::Args)]
pub(super) struct RomDir {
    /// A folder to look for ROM versions in, before TVCLAB_ROM_DIR and the data folder
    #[arg(long, value_name = "DIR")]
    pub rom_dir: Option<PathBuf>,
}

impl RomDir {
    pub fn subjects(
        &self,
        machine: &'static dyn Machine,
        choice: Option<&str>,
    ) -> anyhow::Result<Subjects> {
        Subjects::find(machine, choice, self.rom_dir.as_deref())
    }
}

#[derive(clap::Args)]
pub(super) struct RomArgs {
    /// A version, such as 1.2, or a folder or zip that holds one set
    #[arg(long)]
    pub rom: Option<String>,
    #[command(flatten)]
    pub dir: RomDir,
}

impl RomArgs {
    pub fn subjects(&self, machine: &'static dyn Machine) -> anyhow::Result<Subjects> {
        self.dir.subjects(machine, self.rom.as_deref())
    }
}
