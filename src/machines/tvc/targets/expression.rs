//! An expression of whole numbers has the value that mathematics gives it.

use tvclab_oracle::tvc::Quirk;

use crate::machines::tvc::PROMPT;
use crate::machines::tvc::generators::Case;
use crate::machines::tvc::generators::expression::{Expression, Tree};
use lab::fuzz::CheckedCase;
use lab::fuzz::shrink::shorter_text;
use lab::fuzz::{Check, Checker, Conduct, Evidence, Reach};

const INTEGER: Check = Check {
    name: "wrong-integer",
    errata: &[Quirk::XOR_HIGH_BYTE.id],
};

impl CheckedCase for Expression {
    const BATCH: u64 = 256;

    fn check(&self, checker: &mut Checker) {
        let scenario = self.scenario();
        let seen = checker
            .play(&scenario, Conduct::Brief, |_| "expression")
            .and_then(|mut seen| seen.pop());
        let (Some(seen), Some(value)) = (seen, self.true_integer()) else {
            return;
        };
        checker.reach = Reach::Judged;
        let output = format!("{}{value} \n{PROMPT}", if value < 0 { "" } else { " " });
        if seen.output != output {
            let says = format!("{} should be {value}.", self.tree);
            let should = seen.clone().with(|should| {
                should.output = output;
                should.error = None;
            });
            checker.refuted(
                INTEGER,
                Evidence {
                    says,
                    scenario,
                    should,
                    seen,
                },
            );
        }
    }

    fn simpler(&self) -> Vec<Self> {
        let printing = |tree: Tree| Self {
            statement: format!("PRINT {tree}"),
            tree,
        };
        let cut = |statement| Self {
            statement,
            tree: self.tree.clone(),
        };
        let forms = simpler(&self.tree).into_iter().map(printing);
        let forms = forms.chain(shorter_text(&self.statement).into_iter().map(cut));
        forms
            .filter(|form| form.statement.len() < self.statement.len())
            .collect()
    }
}

/// The branches of `tree`, and the tree with a simpler branch.
fn simpler(tree: &Tree) -> Vec<Tree> {
    let mut forms = Vec::new();
    let mut branch = |branch: &Tree, graft: &dyn Fn(Box<Tree>) -> Tree| {
        forms.insert(0, branch.clone());
        forms.extend(simpler(branch).into_iter().map(|form| graft(form.into())));
    };
    match tree {
        Tree::Infix(left, operator, right) => {
            branch(left, &|left| Tree::Infix(left, operator, right.clone()));
            branch(right, &|right| Tree::Infix(left.clone(), operator, right));
        }
        Tree::Prefix(operator, inner) => branch(inner, &|inner| Tree::Prefix(operator, inner)),
        Tree::Group(inner) => branch(inner, &Tree::Group),
        Tree::Slice(string, indices) => {
            branch(string, &|string| Tree::Slice(string, indices.clone()))
        }
        Tree::Call(_, arguments) => forms.extend(arguments.iter().cloned()),
        Tree::Integer(_) | Tree::Atom(_) => {}
    }
    forms
}
