//! What all pages share: escaping, a style sheet, and the look of a dialogue.

use minijinja::value::Serde;
use minijinja::{Environment, Error, UndefinedBehavior};
use serde::Serialize;

/// Colours, type, badges, tables and dialogues.
pub const BASE_STYLE: &str = include_str!("templates/base.css");

/// A page's template. Every value in it is escaped, since its name ends in `.html`.
pub struct Templates {
    environment: Environment<'static>,
    page: &'static str,
}

impl Templates {
    pub fn with(page: &'static str, source: &'static str) -> Result<Self, Error> {
        let mut environment = Environment::new();
        environment.set_undefined_behavior(UndefinedBehavior::Strict);
        environment.add_template("base.css", BASE_STYLE)?;
        environment.add_template("dialogue.html", include_str!("templates/dialogue.html"))?;
        environment.add_template(page, source)?;
        Ok(Self { environment, page })
    }

    pub fn render(&self, values: &impl Serialize) -> Result<String, Error> {
        self.environment
            .get_template(self.page)?
            .render(Serde(values))
    }
}
