//! A figure lies near its true curve, and drawing it twice in XOR mode restores the screen.

mod curve;

use tvclab_oracle::tvc::Quirk;
use tvclab_oracle::tvc::text::Program;

use self::curve::Curve;
use crate::machines::tvc::generators::Case;
use crate::machines::tvc::generators::graphics::{
    Argument, Command, Drawing, Figure, Separator, Setting, Shape,
};
use crate::machines::tvc::keys;
use lab::fuzz::CheckedCase;
use lab::fuzz::shrink::{plainer, shorter};
use lab::fuzz::{Check, Checker, Conduct, Evidence, Reach};
use lab::observation::Status;
use lab::scenario::{Key, Setup, Step};
use lab::{Observation, Scenario};

const NEAR_ITS_CURVE: Check = Check {
    name: "figure-off-its-curve",
    errata: &[
        Quirk::LINE_OF_256_PIXELS.id,
        Quirk::FIGURE_SCRATCH.id,
        Quirk::POLYGON_ASPECT_OVERFLOW.id,
        Quirk::HUGE_POLYGON.id,
        Quirk::FLAT_ELLIPSE.id,
        Quirk::ELLIPSE_OVERFLOW.id,
        Quirk::ELLIPSE_LOSES_CURVE.id,
    ],
};
const XOR_RESTORES: Check = Check {
    name: "xor-leaves-a-trace",
    errata: &[],
};

impl CheckedCase for Drawing {
    const BATCH: u64 = 32;

    fn check(&self, checker: &mut Checker) {
        // The first step only sets the mode.
        let topic = |step: usize| match step.checked_sub(1).map(|command| &self.commands[command]) {
            Some(Command::Plot(figure)) => figure.shape.name(),
            Some(Command::Nest { .. }) => "polygon",
            Some(Command::Text { .. }) => "text",
            _ => "graphics",
        };
        let is_outline = |figure: &&Figure| figure.start.is_some() && figure.shape != Shape::Paint;
        if let (Some(_), Some(figure)) = (
            checker.play(&self.scenario(), Conduct::Slow, topic),
            self.figures().find(is_outline),
        ) {
            self.check_alone(figure, checker);
        }
    }

    fn simpler(&self) -> Vec<Self> {
        let alone = self
            .commands
            .iter()
            .filter(|_| self.commands.len() > 1)
            .map(|command| vec![command.clone()]);
        alone
            .chain(plainer(&self.commands, simpler_command))
            .map(|commands| Self { commands, ..*self })
            .collect()
    }

    fn describe(&self, _: &dyn lab::Machine) -> String {
        let figure = self
            .figures()
            .find(|figure| figure.start.is_some() && figure.shape != Shape::Paint);
        format!(
            "{}:{}",
            Command::Graphics(self.mode),
            figure
                .map(outline)
                .map(|figure| figure.to_string())
                .unwrap_or_default()
        )
    }
}

impl Drawing {
    /// Draws `figure` on an empty screen, then twice more in XOR mode with the drawing's pens.
    fn check_alone(&self, figure: &Figure, checker: &mut Checker) {
        let outline = outline(figure);
        let settings = self.commands.iter().flat_map(|command| {
            if let Command::Set(settings) = command {
                &settings[..]
            } else {
                &[]
            }
        });
        let pens = settings.filter(|setting| {
            matches!(
                setting,
                Setting::Ink(_) | Setting::Paper(_) | Setting::Style(_)
            )
        });
        let pens = Command::Set(pens.take(6).cloned().chain([Setting::Mode(3)]).collect());
        let lines = [
            format!("1 {}:{outline}:GET", Command::Graphics(self.mode)),
            format!("2 {pens}"),
            format!("3 FOR I=1 TO 2:PLOT ,:{figure}:NEXT:GET"),
        ];
        let seen = checker.try_out(&running(&lines));
        // A figure that was refused or ran away is the concern of other checks.
        let is_drawn = |seen: &&Observation| seen.status == Status::Waiting && seen.error.is_none();
        let Some(first) = seen.first().filter(is_drawn) else {
            checker.reach = Reach::Missed("the ROM did not draw the figure");
            return;
        };
        checker.reach = Reach::Judged;
        if let Some(curve) = Curve::of(&outline, self.mode) {
            match curve.error_of(&first.video) {
                Ok(error) => checker.measure(figure.shape.name(), error, curve.bound),
                Err(miss) => {
                    let mut scenario = running(&lines[..1]);
                    scenario.steps.truncate(1);
                    let should = first.clone().with(|should| {
                        should.video = miss.mended;
                    });
                    checker.refuted(
                        NEAR_ITS_CURVE,
                        Evidence {
                            says: miss.says,
                            scenario,
                            should,
                            seen: first.clone(),
                        },
                    );
                }
            }
        }
        if let Some(seen) = seen
            .get(1)
            .filter(is_drawn)
            .filter(|second| second.video != first.video)
        {
            let says =
                "Drawing a figure twice in MODE 3 should leave the screen as it was.".to_owned();
            let should = seen.clone().with(|should| {
                should.video = first.video.clone();
            });
            checker.refuted(
                XOR_RESTORES,
                Evidence {
                    says,
                    scenario: running(&lines),
                    should,
                    seen: seen.clone(),
                },
            );
        }
    }
}

/// A program, as typing would disturb the picture: a step up to its first GET, and one up to the next.
fn running(lines: &[String]) -> Scenario {
    let mut program = Program::default();
    lines
        .iter()
        .for_each(|line| drop(program.enter(line.as_bytes())));
    Scenario {
        setup: Setup {
            program: Some(program.as_bytes().to_vec()),
            ..Setup::default()
        },
        steps: vec![
            Step::typing(keys::entered_codes(["RUN"])),
            Step::typing(vec![Key::Code(b' ')]),
        ],
    }
}

/// The figure with the beam switched so that it draws its curve and no dot besides.
fn outline(figure: &Figure) -> Figure {
    let lead = if matches!(figure.shape, Shape::Ellipse(_)) {
        Separator::Off
    } else {
        Separator::On
    };
    Figure {
        lead,
        end: Some(Separator::Off),
        ..figure.clone()
    }
}

impl Shape {
    fn name(&self) -> &'static str {
        match self {
            Self::Path(..) => "line",
            Self::Rectangle(_) => "rectangle",
            Self::Polygon(_) => "polygon",
            Self::Ellipse(_) => "ellipse",
            Self::Paint => "paint",
        }
    }
}

fn simpler_command(command: &Command) -> Vec<Command> {
    match command {
        Command::Plot(figure) => simpler_shape(&figure.shape)
            .into_iter()
            .map(|shape| Command::Plot(Figure { shape, ..*figure }))
            .collect(),
        Command::Set(settings) => shorter(settings)
            .into_iter()
            .filter(|it| !it.is_empty())
            .map(Command::Set)
            .collect(),
        &Command::Text {
            start,
            cell,
            flags,
            ref codes,
        } => shorter(codes)
            .into_iter()
            .map(|codes| Command::Text {
                start,
                cell,
                flags,
                codes,
            })
            .collect(),
        _ => Vec::new(),
    }
}

fn simpler_shape(shape: &Shape) -> Vec<Shape> {
    let (arguments, needed, make): (_, _, fn(_) -> _) = match shape {
        Shape::Path(first, rest) => {
            let later = rest
                .split_first()
                .map(|((_, first), rest)| Shape::Path(*first, rest.to_vec()));
            return shorter(rest)
                .into_iter()
                .map(|rest| Shape::Path(*first, rest))
                .chain(later)
                .collect();
        }
        Shape::Rectangle(arguments) => (arguments, 2, Shape::Rectangle),
        Shape::Polygon(arguments) => (arguments, 2, Shape::Polygon),
        Shape::Ellipse(arguments) => (arguments, 1, Shape::Ellipse),
        Shape::Paint => return Vec::new(),
    };
    let mut forms =
        Vec::from_iter((needed..arguments.len()).map(|count| arguments[..count].to_vec()));
    for (at, &argument) in arguments.iter().enumerate() {
        let rounded = [f64::INFINITY, 100.0, 10.0, 1.0]
            .map(|unit| Argument::from(argument.value - argument.value % unit));
        for plain in rounded
            .into_iter()
            .chain([argument.value.into()])
            .filter(|&plain| plain != argument)
        {
            forms.push([&arguments[..at], &[plain], &arguments[at + 1..]].concat());
        }
    }
    forms.dedup();
    forms.into_iter().map(make).collect()
}
