//! VICE's text monitor. Its numbers are hex, but for the count of cycles.

use std::collections::BTreeMap;
use std::io::{Read, Write};
use std::process::{ChildStdin, ChildStdout};

use anyhow::{Context, ensure};

/// The registers by their names in the protocol and in the monitor.
const REGISTERS: [(&str, &str); 6] = [
    ("pc", "pc"),
    ("a", "a"),
    ("x", "x"),
    ("y", "y"),
    ("s", "sp"),
    ("p", "fl"),
];
/// How many bytes one command writes.
const ROW: usize = 16;

pub(super) type Registers = BTreeMap<String, u16>;

pub(super) struct Monitor {
    pub input: ChildStdin,
    pub output: ChildStdout,
}

impl Monitor {
    /// All that comes before the next prompt, which is like `(C:$e5cd) `.
    pub fn listen(&mut self) -> anyhow::Result<String> {
        let (mut text, mut buffer) = (Vec::new(), [0; 4096]);
        while !matches!(text[..], [.., b'(', _, b':', b'$', _, _, _, _, b')', b' ']) {
            let length = self.output.read(&mut buffer)?;
            if length == 0 {
                let text = String::from_utf8_lossy(&text);
                let last = text.trim_end().lines().last().unwrap_or_default();
                anyhow::bail!("VICE has ended, after saying: {last}");
            }
            text.extend(&buffer[..length]);
        }
        Ok(String::from_utf8_lossy(&text).into())
    }

    pub fn ask(&mut self, command: &str) -> anyhow::Result<String> {
        // If it no longer reads, that shows in its answer.
        let _ = self.input.write_all(format!("{command}\n").as_bytes());
        let answer = self.listen()?;
        ensure!(
            !answer.contains("ERROR -- "),
            "VICE refused `{command}`: {answer}"
        );
        Ok(answer)
    }

    /// The registers, and the cycles since the last reset.
    pub fn registers(&mut self) -> anyhow::Result<(Registers, u64)> {
        let answer = self.ask("r")?;
        let parse = || {
            let row = answer.lines().find_map(|line| line.strip_prefix(".;"))?;
            let [pc, a, x, y, s, .., flags, _, _, cycles] =
                Vec::from_iter(row.split_whitespace())[..]
            else {
                return None;
            };
            let values = [pc, a, x, y, s]
                .map(|it| (it, 16))
                .into_iter()
                .chain([(flags, 2)]);
            let named = REGISTERS
                .iter()
                .zip(values)
                .map(|((name, _), (digits, radix))| {
                    Some((name.to_string(), u16::from_str_radix(digits, radix).ok()?))
                });
            Option::from_iter(named).zip(cycles.parse().ok())
        };
        parse().with_context(|| format!("VICE showed its registers as: {answer}"))
    }

    pub fn set(&mut self, registers: &Registers) -> anyhow::Result<()> {
        let pair = |(ours, its): &(&str, _)| Some(format!("{its}=${:x}", registers.get(*ours)?));
        let pairs = Vec::from_iter(REGISTERS.iter().filter_map(pair));
        self.ask(&format!("r {}", pairs.join(", "))).map(drop)
    }

    /// Bytes of the current bank.
    pub fn peek(&mut self, at: u16, length: u16) -> anyhow::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        while bytes.len() < length.into() {
            let first = at.wrapping_add(bytes.len() as u16);
            let last = first.saturating_add(length - bytes.len() as u16 - 1);
            let answer = self.ask(&format!("m ${first:x} ${last:x}"))?;
            let rows = answer
                .lines()
                .filter_map(|line| line.strip_prefix(">C:")?.get(6..));
            // Three spaces part the numbers from the characters.
            let digits = String::from_iter(rows.filter_map(|row| row.split("   ").next()));
            let more = hex::decode(digits.replace(' ', "")).unwrap_or_default();
            ensure!(
                more.len() == usize::from(last - first) + 1,
                "VICE showed its memory as: {answer}"
            );
            bytes.extend(more);
        }
        Ok(bytes)
    }

    pub fn poke(&mut self, at: u16, bytes: &[u8]) -> anyhow::Result<()> {
        for (nth, row) in bytes.chunks(ROW).enumerate() {
            let at = at.wrapping_add((nth * ROW) as u16);
            let row = String::from_iter(row.iter().map(|byte| format!(" ${byte:x}")));
            self.ask(&format!("> ${at:x}{row}"))?;
        }
        Ok(())
    }
}

impl Drop for Monitor {
    fn drop(&mut self) {
        let _ = self.input.write_all(b"quit\n");
    }
}
