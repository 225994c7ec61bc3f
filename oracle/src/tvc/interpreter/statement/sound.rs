//! SOUND.

use crate::tvc::ErrorNumber;
use crate::tvc::interpreter::halt::Run;
use crate::tvc::interpreter::{Basic, Tone};
use crate::tvc::text::Token;

const DEFAULT_TONE: Tone = Tone {
    pitch: 3349,
    volume: 7,
    duration: 50,
};

impl Basic {
    pub(super) fn sound(&mut self) -> Run {
        let mut tone = DEFAULT_TONE;
        let mut waits = false;
        loop {
            if self.accept(Token::SEMICOLON)? {
                waits = true;
                if self.at_statement_end() {
                    return Ok(());
                }
                continue;
            }
            self.adjust(&mut tone)?;
            if self.accept(Token::COMMA)? {
                continue;
            }
            self.begin_tone(tone.duration, waits);
            self.transcript.tones.push(tone);
            if !self.at(Token::SEMICOLON) {
                return Ok(());
            }
        }
    }

    fn adjust(&mut self, tone: &mut Tone) -> Run {
        if self.accept(Token::PITCH)? {
            tone.pitch = self.int()?.try_into().or(Err(ErrorNumber::BAD_ARGUMENT))?;
        } else if self.accept(Token::VOLUME)? {
            tone.volume = self.byte()?;
        } else if self.accept(Token::DURATION)? {
            tone.duration = self.byte()?;
        }
        Ok(())
    }
}
