//! What the generated manual says of a BASIC, apart from its specs.

use crate::observation::ErrorNumber;

/// The words of a manual's first page, and its tables. An empty table gets no page.
#[derive(Clone, Debug, Default)]
pub struct Glossary {
    /// The short name of the BASIC, if it is not the machine's name followed by "BASIC".
    pub name: Option<&'static str>,
    /// The version that the default one is compared with.
    pub earlier_version: Option<&'static str>,
    /// Versions that differ little from the default one. Each gets a page of the scenarios that name it.
    pub near_versions: &'static [&'static str],
    /// The opening of the page of keywords.
    pub about_keywords: &'static str,
    /// In the order of the alphabet.
    pub keywords: Vec<Keyword>,
    /// The opening of the page of tokens.
    pub about_tokens: &'static str,
    /// The code and spelling of each token, by code.
    pub tokens: Vec<(u16, &'static str)>,
    /// Whether a stored line that should hold this token alone does so. The earlier version is asked.
    pub is_stored_as: Option<fn(program: &[u8], token: u16) -> bool>,
    /// The opening of the page of errors.
    pub about_errors: &'static str,
    /// By number.
    pub errors: Vec<ErrorEntry>,
    /// The opening of the page of claims.
    pub about_claims: &'static str,
}

/// A statement, a function or a part of one.
#[derive(Clone, Copy, Debug)]
pub struct Keyword {
    /// The word.
    pub name: &'static str,
    /// Its syntax.
    pub form: &'static str,
    /// What it does.
    pub meaning: &'static str,
}

impl Keyword {
    /// The keywords of a table with these three columns between tabs.
    ///
    /// # Panics
    /// If a row has fewer.
    pub fn table(rows: &'static str) -> Vec<Self> {
        let keyword = |row: &'static str| {
            let mut cells = row.split('\t');
            let [name, form, meaning] =
                [(); 3].map(|()| cells.next().expect("a row has three cells"));
            Self {
                name,
                form,
                meaning,
            }
        };
        rows.lines().map(keyword).collect()
    }
}

/// An error that BASIC can meet.
#[derive(Clone, Debug)]
pub struct ErrorEntry {
    /// Its number.
    pub number: ErrorNumber,
    /// What BASIC prints.
    pub message: String,
    /// When it does so.
    pub cause: &'static str,
}
