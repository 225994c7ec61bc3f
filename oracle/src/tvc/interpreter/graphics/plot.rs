//! PLOT: items and separators, each acted on as it is read.

use crate::tvc::Quirk;
use crate::tvc::interpreter::Basic;
use crate::tvc::interpreter::halt::Run;
use crate::tvc::screen::Point;
use crate::tvc::text::Token;

impl Basic {
    pub(in crate::tvc::interpreter) fn plot(&mut self) -> Run {
        let mut separated = self.separators()?;
        let mut last = None;
        while !self.at_statement_end() {
            last = self.token();
            self.plot_item()?;
            separated = self.separators()?;
            if !separated {
                break;
            }
        }
        if !separated {
            self.final_dot(last);
        }
        Ok(())
    }

    /// Switches the beam by any separators that come next, and says whether there were any.
    fn separators(&mut self) -> Run<bool> {
        let mut found = false;
        loop {
            match self.token() {
                Some(Token::SEMICOLON) => _ = self.video().beam_on(),
                Some(Token::COMMA) => self.video().beam_off(),
                _ => return Ok(found),
            }
            found = true;
            self.advance()?;
        }
    }

    fn plot_item(&mut self) -> Run {
        match self.token() {
            Some(Token::RECTANGLE) => self.rectangle(),
            Some(Token::POLYGON) => self.polygon(),
            Some(Token::ELLIPSE) => self.ellipse(),
            Some(Token::PAINT) => {
                self.video().paint();
                self.advance()
            }
            _ => self.coordinates(),
        }
    }

    fn coordinates(&mut self) -> Run {
        let is_relative = self.at_sign();
        let x = self.int()?;
        self.expect(Token::COMMA)?;
        self.touch_if(self.at_sign() && !is_relative, Quirk::SECOND_SIGN_IGNORED);
        let point = Point::new(x, self.int()?);
        if is_relative {
            Ok(self.video().move_by(point)?)
        } else {
            Ok(self.video().move_to(point)?)
        }
    }

    fn at_sign(&self) -> bool {
        self.at(Token::PLUS) || self.at(Token::MINUS)
    }

    /// What makes `PLOT x,y` set a point. It follows any `item` that no separator does.
    fn final_dot(&mut self, item: Option<Token>) {
        let mut video = self.video();
        let (changed, inverts) = (video.beam_on(), video.inverts());
        video.beam_off();
        match item {
            Some(Token::ELLIPSE) => self.touch_if(changed, Quirk::ELLIPSE_PLOTS_CENTRE),
            Some(Token::PAINT) => self.touch_if(changed && inverts, Quirk::XOR_PLOTS_TWICE),
            _ => {}
        }
    }
}
