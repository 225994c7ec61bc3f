//! The built-in suite is complete, and so are the tables of the manual.

use tvclab::lab::spec::Suite;
use tvclab::machines::c64::C64;
use tvclab_oracle::c64::{ErrorCode, quirk};

#[test]
fn every_claim_has_a_scenario_and_every_quirk_an_erratum() {
    let suite = Suite::parse(&[C64], C64.specs()).unwrap();
    assert_eq!(C64.claims().len(), 528);
    let is_unchecked = |id: &&str| suite.covering(id).next().is_none();
    let claims = C64.claims().iter().map(|claim| claim.id);
    assert_eq!(Vec::from_iter(claims.filter(is_unchecked)), [""; 0]);

    let errata = Vec::from_iter(suite.specs().iter().filter_map(|spec| spec.erratum()));
    let quirks = quirk::ALL.iter().map(|quirk| quirk.id);
    let unshown = Vec::from_iter(quirks.filter(|id| !errata.contains(id)));
    assert_eq!(unshown, [""; 0]);
}

#[test]
fn the_glossary_has_every_keyword_and_error() {
    let glossary = C64.glossary();
    let names = Vec::from_iter(glossary.keywords.iter().map(|keyword| keyword.name));
    assert!(names.is_sorted());
    assert_eq!(glossary.tokens.len(), 76);
    let words = glossary.tokens.iter().map(|it| it.1.trim_end_matches('('));
    for word in words.filter(|word| word.chars().count() > 1) {
        assert!(names.contains(&word), "{word}");
    }
    assert_eq!(glossary.errors.len(), ErrorCode::ALL.len());
}
