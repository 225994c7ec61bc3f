//! Finds that a drive which is left alone has come back to a state that it was in.
//!
//! From then on it can only go round, so whole rounds are passed over, and it need not run at all
//! to say what it pulls. This is Brent's search for a cycle, and knows nothing of the ROM.

use super::RAM_SIZE;
use super::board::Board;
use crate::chips::m6502::M6502;
use crate::chips::via::Via;

/// For how many cycles the first mark is kept. Each later one is kept twice as long.
const FIRST_SPAN: u64 = 1 << 14;

#[derive(Clone, Debug, Default)]
pub struct Idle {
    /// After how many cycles the drive repeats itself, once that is known.
    pub period: Option<u64>,
    mark: Option<Box<Mark>>,
    /// The program counter at the mark.
    pc: u16,
    span: u64,
    renewal: u64,
}

#[derive(Clone, Debug)]
struct Mark {
    clock: u64,
    cpu: M6502,
    overflow: bool,
    vias: [Via; 2],
    ram: [u8; RAM_SIZE],
}

impl Idle {
    /// A search that begins a while after `clock`.
    pub fn from(clock: u64) -> Self {
        Self {
            renewal: clock + FIRST_SPAN,
            ..Self::default()
        }
    }

    /// Is shown the drive after each instruction, and tells whether that ended the search.
    #[inline(always)]
    pub fn finds_period(&mut self, cpu: &M6502, board: &mut Board) -> bool {
        (cpu.pc == self.pc || board.clock >= self.renewal)
            && self.period.is_none()
            && self.look(*cpu, board)
    }

    #[inline(never)]
    fn look(&mut self, cpu: M6502, board: &mut Board) -> bool {
        let is_left_alone = !board.is_stirred && !board.is_turning() && board.changes.is_empty();
        if let Some(mark) = self
            .mark
            .as_ref()
            .filter(|it| is_left_alone && it.cpu == cpu)
        {
            board.settle();
            let mut vias = board.vias.iter().zip(&mark.vias);
            if vias.all(|(now, then)| now.repeats(then))
                && (board.overflow, &*board.ram) == (mark.overflow, &mark.ram)
            {
                (self.period, self.renewal) = (Some(board.clock - mark.clock), u64::MAX);
                return true;
            }
        }
        if board.clock >= self.renewal {
            self.span = FIRST_SPAN.max(if is_left_alone { 2 * self.span } else { 0 });
            (self.pc, self.renewal) = (cpu.pc, board.clock + self.span);
            board.settle();
            board.is_stirred = false;
            self.mark = Some(Box::new(Mark {
                clock: board.clock,
                cpu,
                overflow: board.overflow,
                vias: board.vias.each_mut().map(Via::mark),
                ram: *board.ram,
            }));
        }
        false
    }
}
