//! What BASIC text takes from outside the machine.

use lab::machine::Needs;
use tvclab_oracle::c64::text::{Token, tokenize};

/// A stored line begins with its link and its number.
const HEAD: usize = 4;

pub fn of(line: &[u8], is_stored: bool) -> Needs {
    let text = match is_stored {
        true => line.get(HEAD..).unwrap_or_default().to_vec(),
        false => tokenize(line),
    };
    let unquoted = text.split(|&byte| byte == b'"').step_by(2).flatten();
    let code = Vec::from_iter(unquoted.copied().filter(|&byte| byte != b' '));
    let mut needs = Needs {
        seed: code
            .windows(4)
            .any(|it| matches!(*it, [rnd, b'(', b'0' | b'.', b')'] if rnd == Token::RND.0)),
        ..Needs::default()
    };
    for statement in code.split(|&byte| byte == b':' || byte == 0) {
        let has = |token: Token| statement.contains(&token.0);
        // A device that is worked out may be either.
        let (tape, printer) = match statement.split(|&byte| byte == b',').nth(1) {
            _ if !has(Token::OPEN) => (
                [Token::LOAD, Token::SAVE, Token::VERIFY]
                    .into_iter()
                    .any(has),
                false,
            ),
            Some(b"0" | b"3") => (false, false),
            Some(b"4") => (false, true),
            None | Some(b"1" | b"8") => (true, false),
            Some(_) => (true, true),
        };
        needs.tape |= tape;
        needs.printer |= printer;
    }
    needs
}
