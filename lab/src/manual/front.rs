//! The first page: what the manual rests on, its contents, and how to read it.

use super::behaviour::Ground;
use super::block::Block;
use super::page::Page;
use super::text::{Link, joined, linked, plain};
use super::{Topic, Witnesses, markup};

pub(super) const SLUG: &str = "index";

const KEY: &str = "\
| In a dialogue | Is |
|---|---|
| `\\|` | A line of the program, which is in memory from the start |
| `>` | A line that is typed, followed by RETURN |
| `*` | Anything else that is done to the machine |
| no sign | What BASIC prints |
| `=` | Anything else that the machine shows: variables, memory, the printer |
| `!` | In an erratum, what should have shown instead |

| Beside a version | Means |
|---|---|
| holds | The dialogue was played on that ROM, and every value of its spec came out |
| faulty | The ROM has the fault that the erratum describes |
| the same | The dialogue was written for another version, and comes out the same on this one |
| not the same | Something in it comes out otherwise, if only the sign-on in the picture |
| not run, not checked | It could not be played to its end here; the rest is as its spec has it |
| FAILS | The run contradicts the spec |

| Among the values | Is |
|---|---|
| pixels | Colour numbers from that point rightwards, a row a line, with a dot for 0 |
| extent | The leftmost, lowest, rightmost and highest point of a colour |
| inked | How many pixels have a colour |
| stored | The bytes of the program |
| stack, keeps | After a call of machine code: BASIC's stack, bottom first, and the registers that are unchanged |

| Below a dialogue | Means |
|---|---|
| stated | A manual states the claim that is linked. The dialogue's examples and further details are the spec's own |
| Cites no manual | Nothing in the dialogue is put down to a manual |
| expected | The author of the spec wrote the value down, working from the claim if there is one |
| recorded | The value was taken from a ROM |

Every dialogue starts at the first prompt after a cold start, and `tvclab check --filter ID` plays it.";

pub(super) fn page<'a>(
    pages: &[Page],
    topics: &[Topic],
    witnesses: &Witnesses,
    basic: &str,
) -> Page<'a> {
    let link = |page: &Page| {
        linked(
            &plain(&page.title),
            Link {
                page: page.slug.clone(),
                anchor: None,
            },
        )
    };
    let sections = pages.chunk_by(|a, b| a.section == b.section);
    let contents = sections.map(|pages| {
        (
            pages[0].section.clone(),
            joined(pages.iter().map(link), " · "),
        )
    });

    let mut blocks = markup::blocks(&grounds(topics, witnesses));
    blocks.push(Block::Heading("Contents".into()));
    blocks.push(Block::Contents(contents.collect()));
    blocks.push(Block::Heading("How to read it".into()));
    blocks.extend(markup::blocks(KEY));
    Page::new(SLUG, &format!("{basic} reference"), "", blocks)
}

fn grounds(topics: &[Topic], witnesses: &Witnesses) -> String {
    let behaviours = || topics.iter().flat_map(|topic| &topic.behaviours);
    let roms = witnesses.all.iter().filter(|witness| witness.has_rom);
    let roms = Vec::from_iter(roms.map(|witness| witness.subject.name())).join(" and ");
    let mut text = format!(
        "The BASIC of the {}, in {} behaviours. Each is a dialogue with the \
         machine that was played to make these pages. `tvclab docs` wrote them from its specs.\n\n",
        witnesses.machine.facts().title,
        behaviours().count()
    );
    let [stated, expected, recorded] = [Ground::Stated, Ground::Expected, Ground::Recorded]
        .map(|ground| behaviours().filter(|b| b.ground() == ground).count());
    text += &format!(
        "| Behaviours | Rest on |\n|---|---|\n\
         | {stated} | A claim that a manual *states* |\n\
         | {expected} | Values that the author of the spec *expected*, with no manual cited |\n\
         | {recorded} | Values *recorded* from a ROM alone |\n\n"
    );
    if !roms.is_empty() {
        text += &format!("The dialogues come from the real ROM, run on {roms}. ");
    }
    for model in witnesses.all.iter().filter(|witness| !witness.has_rom) {
        text += &format!(
            "*No ROM was found* for version {}, so its dialogues were played on the oracle, a \
             model of that BASIC, and text in the pictures is in a font of the oracle's own. ",
            model.version
        );
    }
    if witnesses.illustrator.is_some() {
        text += "This copy has few pictures, drawn by the oracle with a font of its own; \
                 `tvclab docs --out DIR` makes a site with all of them, and with search. ";
    }
    if let failing @ 1.. = behaviours().filter(|behaviour| behaviour.fails()).count() {
        text += &format!("\n\n*The run contradicts the specs* in {failing} of the behaviours.");
    }
    text
}
