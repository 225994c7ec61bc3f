//! The forms of statements. In each list the first is the simplest, and a repeated one is likelier.
//!
//! `{name}` stands for one of the forms of that [`rule`], or for a generated part: `{n}` a number,
//! `{s}` a string, `{i}` mostly a small integer, `{line}` a line of the program.

/// Statements that take no time and stay in their line, many of which can follow one another.
const PLAIN: &[&str] = &[
    "{v}={n}", "{v}={n}", "{v}={n}", "{v$}={s}", "{v$}={s}", "LET {v}={n}", "{v$}({i})={s}", "{v$}({i}:{i})={s}",
    "{v$}(:{i})={s}", "{print}", "{print}", "{print}", "{print}", "{print}", "{read}", "{read}", "{read}",
    "DIM {array}", "DIM {array},{array}", "{def}", "{input}", "{input}", "{machine}", "{screen}", "{file}",
    "{sound}", "", "RANDOMIZE",
];

const CONTROL: &[&str] = &[
    "GOTO {line}", "GOSUB {line}", "GOSUB {line}", "RETURN", "{if}", "{if}", "{if}", "{if}", "{on}", "{on}", "{loop}",
    "{loop}", "{loop}", "{for}", "{for}", "{next}", "{next}", "{trap}", "{trap}", "{ending}", "REM {plain}",
    "! {plain}", "ELSE {branch}", "TRACE {trace}",
];

const COMMAND: &[&str] = &[
    "LIST", "LIST {range}", "LIST {device}:{range},{range}", "LLIST {range}", "DELETE {range}",
    "DELETE {line},{range}", "RENUMBER", "RENUMBER {range},STEP {i},AT {line}", "RENUMBER AT 100", "NEW", "RUN {line}",
    "AUTO", "AUTO STEP {i},AT {line}", "LOMEM {lomem}", "LOMEM {lomem}", "SAVE {name}", "SAVE {name}:VERIFY {name}",
    "SAVE:LOAD", "POKE 5895,{i}:SAVE {name}:LOAD {name}", "FKEY {i},{s}",
];

/// What is typed after the run.
const DIRECT: &[&str] = &[
    "CONTINUE", "CONTINUE", "CONTINUE {line}", "GOTO {line}", "GOTO {line}", "GOTO {line}", "RUN {line}", "NEXT",
    "RETURN", "PRINT FREE;ERRNUM;ERRLIN", "{statement}", "{statement}", "{statement}:{statement}", "{command}",
    "{line} {statement}", "{line}",
];

/// What the keyboard gives to INPUT, GET and INKEY$.
const ANSWER: &[&str] = &["{item}", "{item},{item}", "{item},{item},{item}", "", "a:b"];

#[rustfmt::skip]
pub fn rule(name: &str) -> Option<&'static [&'static str]> {
    Some(match name {
        "statement" => &["{plain}", "{plain}", "{plain}", "{plain}", "{plain}", "{plain}", "{plain}", "{plain}",
            "{plain}", "{plain}", "{control}", "{control}", "{control}", "{control}", "{control}", "{control}",
            "{data}", "{data}", "{rare}"],
        "rare" => &["{plain}", "{command}"],
        "plain" => PLAIN,
        "control" => CONTROL,
        "command" => COMMAND,
        "direct" => DIRECT,
        "answer" => ANSWER,

        "v" => &["A", "B", "I", "J", "X", "SCORE", "V({i})", "M({i},{i})", "A", "B", "I", "{odd}"],
        "odd" => &["C", "N.1", "W({i})", "PI", "LEN", "H", "V", "A$"],
        "v$" => &["A$", "B$", "C$", "X$", "L$", "T$({i})", "L$", "{odd$}"],
        "odd$" => &["C$", "U$({i})", "U$", "STR$", "G$", "A"],
        "any" => &["{v}", "{v$}"],
        "array" => &["W({i})", "W({i},{i},{i})", "U$({i})", "U$({i})*{i}", "U$*{i}", "Y$*255", "Y({big})", "Y$({big})*4",
            "Z$", "Z", "A({i})", "SIN({i})"],
        "big" => &["100", "6500", "6900", "7024", "32766", "32767", "200,200"],
        "def" => &["DEF D={n}:X=D", "DEF D(X)={n}:PRINT D({n})", "DEF D$(X$)={s}:PRINT D$({s})", "DEF E(A)=A/X:A=E({i})",
            "DEF R(X)=R(X)+1:X=R(1)", "DEF F(X)=X", "DEF D$={s}:PRINT D$;D$(2)", "DEF Q(X$)={n}:PRINT Q({n})"],

        "print" => &["PRINT {items}", "PRINT {items}", "PRINT {items}", "PRINT", "LPRINT {items}", "OUTPUT {items}",
            "PRINT {clause}:{items}", "PRINT {clause},{items}", "PRINT {clause},{clause}:{items}", "PRINT {clause}"],
        "items" => &["{value}", "{value}{gap}", "{value}{gap}{items}", "{gap}{value}", "{value}{gap}{value}",
            "TAB({i}){value}", "{value};TAB({i})"],
        "value" => &["{n}", "{s}"],
        "gap" => &[";", ",", ";", ";;"],
        "clause" => &["AT {i},{i}", "AT {i},{i}", "{device}", "USING {format}"],
        "format" => &["\"###.##\"", "\"x=+#,###.# y=<####\"", "\"#.##^^^^\"", "{s}"],
        "device" => &["#2", "#4", "#0", "#5", "#{i}", "#1", "#6", "#7", "#10"],

        "data" => &["DATA {item}", "DATA {item},{item},{item}", "DATA {item},{item},{item},{item},", "DATA"],
        "item" => &["1", "-2.5", " 30 ", "1e3", "7", "12", "+.5", "abc", " two words ", "\"a,b\"", "\"q\"\"\" ", "\"x\"y", "",
            "1E99", "5x", "- 1", "é", "a!b", "more than eighteen letters"],
        "read" => &["READ {v}", "READ {v$}", "READ {any},{any}", "READ {v$},", "RESTORE", "RESTORE {line}"],
        "input" => &["INPUT {any}", "INPUT {any},{any}", "INPUT PROMPT {s}:{any}", "INPUT {device}:{any}",
            "INPUT {device},PROMPT {s}:{any}", "INPUT", "GET", "GET {v$}", "GET {device}:{v$}"],
        "file" => &["CLOSE", "OPEN OUTPUT {name}", "CLOSE OUTPUT", "PRINT #5:{items}", "INPUT #5:{any}", "GET #5:{v$}",
            "OPEN OUTPUT \"d\":PRINT #5:{items}:PRINT #5:{items}:CLOSE OUTPUT:OPEN \"D\":INPUT #5:{any},{any}",
            "OPEN OUTPUT:PRINT #5:{items}:CLOSE #5:OUTPUT:OPEN INPUT:GET #5:{v$}", "OPEN {device}:OUTPUT {name}",
            "CLOSE {device}:INPUT"],
        "name" => &["", "\"p\"", "\"p\"", "{s}"],
        "sound" => &["SOUND", "SOUND {tone}", "SOUND ;{tone}", "SOUND {tone};{tone};", "SOUND ;"],
        "tone" => &["DURATION {i}", "PITCH {n},DURATION 1", "DURATION 0,VOLUME {i},{tone}"],
        "screen" => &["CLS", "GRAPHICS {mode}", "SET INK {i}", "SET PAPER {i};BORDER {i}", "SET DELAY {i};RATE {i}",
            "PLOT {i},{i};{n},500", "SET MODE {i};STYLE {i}", "SET PALETTE {i},80;CHARACTER 200,{i}",
            "PLOT 500,500;{figure}"],
        "figure" => &["RECTANGLE(40,{i})", "POLYGON(30,{i})", "ELLIPSE(20),PAINT"],
        "mode" => &["2", "4", "16", "{i}"],
        "machine" => &["POKE {address},{i}", "POKE {address},{n}", "POKE VARPTR({v$})+2,65", "POKE VARPTR(A)+5,66",
            "EXT {i}", "EXT {i},{n},{n}", "OUT 15,{i}*4", "OUT 15,{i}*20"],
        "address" => &["30000", "300", "2893", "2894", "2838", "5897", "50000.5", "1900"],

        "if" => &["IF {test} THEN {branch}", "IF {test} THEN {branch}:ELSE {branch}", "IF {test} THEN {branch}:{plain}:ELSE {branch}",
            "IF {test} THEN {branch} ELSE {branch}"],
        "test" => &["{i}", "{n}", "{n}<{n}", "{s}={s}", "0"],
        "branch" => &["{plain}", "{line}", "{statement}"],
        "on" => &["ON {i} {jump} {line},{line},{line}", "ON {i} {jump} {line},{line}:ELSE {branch}", "ON {n} {jump} {line}"],
        "jump" => &["GOTO", "GOSUB"],
        "loop" => &["{for}:{plain}:NEXT", "FOR I=1 TO 2:FOR J=2 TO 1 STEP -.5:{plain}:NEXT J,I", "{for}:{statement}:{next}"],
        "for" => &["FOR I={i} TO {i}", "FOR {v}={i} TO {i}", "FOR J={i} TO {i} STEP {n}", "FOR {v}={n} TO {i} STEP -1"],
        "next" => &["NEXT", "NEXT I", "NEXT {v}", "NEXT J,I", "NEXT ,"],
        "trap" => &["ON EXCEPTION GOTO {line}", "ON EXCEPTION GOTO {line}", "ON EXCEPTION GOTO 0", "EXCEPTION {i}",
            "EXCEPTION {error}", "EXCEPTION {error},{line}", "CONTINUE {line}", "CONTINUE", "PRINT ERRNUM;ERRLIN"],
        "error" => &["0", "6", "17", "18", "128", "245", "255"],
        "ending" => &["END", "STOP", "STOP", "OK"],
        "trace" => &["ON", "OFF", "{device}:ON"],
        "range" => &["{line}", "{line}-", "-{line}", "{line}-{line}", "-", ""],
        "lomem" => &["7000", "6639", "6000", "-30000", "-17500", "-16900"],
        _ => return None,
    })
}
