//! The line numbers in a line's text: those that RENUMBER finds, and those that it overlooks.

use std::ops::Range;

use super::{LineNumber, QUOTE, Token, skip_spaces, statements, token_at};
use crate::tvc::Quirk;

/// A run of digits that names a line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Reference {
    pub digits: Range<usize>,
    pub target: LineNumber,
    /// Whether the digits stand for more than sixteen bits hold.
    pub wraps: bool,
}

impl Reference {
    fn at(text: &[u8], at: usize) -> Option<Self> {
        let start = skip_spaces(text, at);
        let digits = text
            .iter()
            .skip(start)
            .take_while(|byte| byte.is_ascii_digit());
        let (count, value) = digits.fold((0, 0_u16), |(count, value), digit| {
            (
                count + 1,
                value.wrapping_mul(10).wrapping_add((digit - b'0').into()),
            )
        });
        (count > 0).then(|| Self {
            wraps: String::from_utf8_lossy(&text[start..start + count])
                .parse::<u16>()
                .is_err(),
            digits: start..start + count,
            target: LineNumber(value),
        })
    }

    fn follower(&self, text: &[u8]) -> (Token, usize) {
        let at = skip_spaces(text, self.digits.end);
        (token_at(text, at), at + 1)
    }
}

/// What RENUMBER finds in a line, in text order.
#[derive(Default)]
pub(super) struct LineReferences {
    pub references: Vec<Reference>,
    /// After those references comes something that RENUMBER refuses.
    pub faulty: bool,
}

/// RENUMBER's own search, which goes by the first token of each statement.
pub(super) fn found(text: &[u8]) -> LineReferences {
    let mut references = Vec::new();
    let sound = statements(text).all(|start| {
        let after = start + 1;
        let optional = match token_at(text, start) {
            Token::GOTO | Token::GOSUB => return read_list(text, after, &mut references),
            Token::AUTO | Token::DELETE | Token::LIST | Token::LLIST | Token::RENUMBER => {
                return false;
            }
            Token::RESTORE | Token::RUN | Token::CONTINUE | Token::ELSE => Some(after),
            Token::IF => search(text, after, &[Token::THEN]),
            Token::ON => search(text, after, &[Token::GOTO, Token::GOSUB]),
            _ => None,
        };
        optional
            .filter(|&at| Reference::at(text, at).is_some())
            .is_none_or(|at| read_list(text, at, &mut references))
    });
    LineReferences {
        references,
        faulty: !sound,
    }
}

/// Whether a list of numbers starts at `at` and ends the statement.
fn read_list(text: &[u8], mut at: usize, references: &mut Vec<Reference>) -> bool {
    while let Some(reference) = Reference::at(text, at) {
        let (follower, next) = reference.follower(text);
        if follower != Token::COMMA && !ends_statement(follower) {
            break;
        }
        references.push(reference);
        if follower != Token::COMMA {
            return true;
        }
        at = next;
    }
    false
}

/// The offset after the first of `wanted` that is outside quotes and before any colon.
fn search(text: &[u8], from: usize, wanted: &[Token]) -> Option<usize> {
    let mut quoted = false;
    (from..text.len())
        .filter(|&at| {
            quoted ^= text[at] == QUOTE;
            !quoted
        })
        .take_while(|&at| !ends_statement(Token(text[at])))
        .find(|&at| wanted.contains(&Token(text[at])))
        .map(|at| at + 1)
}

fn ends_statement(token: Token) -> bool {
    matches!(token, Token::COLON | Token::BANG | Token::LINE_END)
}

/// The references that a run would follow but [`found`] lacks, each with the fault that hides it.
pub(super) fn overlooked(text: &[u8], found: &[Reference]) -> Vec<(Reference, Quirk)> {
    let seen: Vec<usize> = statements(text).collect();
    let mut overlooked = Vec::new();
    for statement in true_statements(text) {
        let code = || code_tokens(text, statement.clone());
        let hidden = !seen.contains(&statement.start);
        let first_colon = code()
            .find(|&(_, token)| token == Token::COLON)
            .map(|(at, _)| at);
        let mut leading = true;
        for (at, token) in code() {
            let quirk = match token {
                Token::EXCEPTION => Quirk::RENUMBER_MISSES_EXCEPTION,
                _ if hidden => Quirk::RENUMBER_MISSES_AFTER_COLON,
                _ if leading && first_colon.is_some_and(|colon| colon < at) => {
                    Quirk::RENUMBER_MISSES_AFTER_SLICE
                }
                _ => Quirk::RENUMBER_MISSES_GOTO,
            };
            let missed = named_after(text, at..statement.end).filter(|it| !found.contains(it));
            overlooked.extend(missed.map(|reference| (reference, quirk)));
            leading &= !matches!(token, Token::THEN | Token::ELSE);
        }
    }
    overlooked
}

/// The lines named by the keyword that `rest` of a statement starts with.
fn named_after(text: &[u8], rest: Range<usize>) -> impl Iterator<Item = Reference> {
    let start = match Token(text[rest.start]) {
        Token::GOTO | Token::GOSUB | Token::THEN | Token::ELSE => Some(rest.start),
        Token::RESTORE | Token::RUN | Token::CONTINUE => Some(rest.start),
        Token::EXCEPTION => code_tokens(text, rest)
            .take_while(|&(_, token)| token != Token::GOTO)
            .filter(|&(_, token)| token == Token::COMMA)
            .map(|(at, _)| at)
            .last(),
        _ => None,
    };
    let first = start.and_then(|at| Reference::at(text, at + 1));
    std::iter::successors(first, |previous| match previous.follower(text) {
        (Token::COMMA, next) => Reference::at(text, next),
        _ => None,
    })
    .filter(|reference| reference.follower(text).0 != Token::RIGHT_PAREN)
}

/// The statements as a run sees them: split at colons outside parentheses.
fn true_statements(text: &[u8]) -> Vec<Range<usize>> {
    let mut statements = Vec::new();
    let (mut start, mut depth) = (skip_spaces(text, 0), 0_usize);
    for (at, token) in code_tokens(text, 0..text.len()) {
        match token {
            Token::LEFT_PAREN => depth += 1,
            Token::RIGHT_PAREN => depth = depth.saturating_sub(1),
            Token::COLON if depth == 0 => {
                statements.push(start..at);
                start = skip_spaces(text, at + 1);
            }
            _ => {}
        }
    }
    statements.push(start..text.len());
    statements
}

/// The tokens that are outside strings, names, `DATA` items and remarks, with their offsets.
fn code_tokens(text: &[u8], part: Range<usize>) -> impl Iterator<Item = (usize, Token)> {
    let (mut quoted, mut in_name, mut in_data) = (false, false, false);
    part.map(|at| (at, Token(text[at])))
        .filter(move |&(_, token)| {
            quoted ^= token.0 == QUOTE;
            in_data &= token != Token::COLON;
            in_name = token.0.is_ascii_uppercase() || in_name && continues_name(token.0);
            let code = !quoted && !in_name && !in_data && token.spelling().is_some();
            in_data |= code && token == Token::DATA;
            code
        })
        .take_while(|&(_, token)| !matches!(token, Token::REM | Token::BANG))
}

fn continues_name(byte: u8) -> bool {
    let keyword = (Token::STAR.0 + 1..Token::COLON.0).contains(&byte);
    keyword || matches!(byte, ..b' ' | b'0'..=b'9' | b'.' | b'?'..=b']' | b'_')
}
