//! Every public path of the three crates at 03d4736, listed from its rustdoc. It is only compiled.
//! A line that fails is a broken promise: mend the crate, not the line.

#![allow(warnings)]

macro_rules! paths {
    ($($module:ident)::+: $($name:ident)*) => {{ use $($module)::+::{$($name),*}; }};
}
/// Methods and associated constants. A generic method needs a call to settle its types.
macro_rules! items {
    ($type:ty: $($name:ident)*) => { $(let _ = <$type>::$name;)* };
}
macro_rules! fields {
    ($type:ty: $($name:tt)*) => { |value: &$type| { $(let _ = &value.$name;)* } };
}
macro_rules! variants {
    ($type:ty: $($name:ident $(($($field:ident)*))?)*) => {{
        type Enum<T> = T;
        |value: &$type| { $(if let Enum::<$type>::$name { $($($field: _,)*)? .. } = value {})* }
    }};
}

fn any<T>() -> T {
    unreachable!()
}

fn tvclab_emulator<B: tvclab_emulator::z80::Bus>() {
    paths!(tvclab_emulator: Bank Colour Coverage ImageError Key Location Machine Model Output Picture Rom Segment Slot
        StateError Stop Time TraceEntry UnknownKey z80);
    paths!(tvclab_emulator::z80: BlockCopy Bus Instruction InterruptMode Previous Z80 disassemble);

    variants!(tvclab_emulator::Bank: Zero One Two Three);
    items!(tvclab_emulator::Bank: ALL);
    items!(tvclab_emulator::Colour: number rgb);
    items!(tvclab_emulator::Coverage: EDGES clear merge executed has_executed read edges hit_edges);
    items!(tvclab_emulator::Key: RETURN SHIFT LOCK ALT ESC CTRL SPACE all name);
    items!(tvclab_emulator::Location: new segment offset address);
    items!(tvclab_emulator::Machine: press release release_all picture still_picture colours palette border record_sound
        take_sound insert_tape tape_pulses_left tape_motor record_tape take_tape stop_recording take_printed
        set_printer_online insert_cartridge insert_card_rom set_serial_card send_serial take_serial run_until run_for
        step save_state load_state new reset model footprint now cpu cpu_mut peek peek_word poke locate paging
        write_port read_port user_ram user_ram_mut video_ram video_ram_mut displayed_bank segment watch unwatch
        clear_watches set_coverage coverage coverage_mut set_trace trace);
    variants!(tvclab_emulator::Model: Tvc32k Tvc64k Tvc64kPlus);
    fields!(tvclab_emulator::Output: bytes dropped);
    items!(tvclab_emulator::Output: CAPACITY);
    items!(tvclab_emulator::Picture: WIDTH HEIGHT LEFT TOP dots to_rgb);
    items!(tvclab_emulator::Rom: new);
    variants!(tvclab_emulator::Segment: Sys Ext Cartridge Card User Video);
    items!(tvclab_emulator::Segment: size);
    variants!(tvclab_emulator::Slot: Zero One Two Three);
    items!(tvclab_emulator::Slot: ALL);
    variants!(tvclab_emulator::StateError: NotAState Version Damaged OtherRom(saved present) Invalid);
    variants!(tvclab_emulator::Stop: Deadline Watch);
    items!(tvclab_emulator::Time: T_STATES_PER_SECOND ZERO FRAME SECOND NEVER from_t_states from_seconds half_t_states
        t_states seconds);
    fields!(tvclab_emulator::TraceEntry: time location bytes cpu);
    items!(tvclab_emulator::TraceEntry: instruction);
    fields!(tvclab_emulator::z80::BlockCopy: pc opcode from to step turns);
    items!(B: fetch refresh read write input output idle peek fetch_next repeat_copy branch);
    fields!(tvclab_emulator::z80::Instruction: text length);
    variants!(tvclab_emulator::z80::InterruptMode: Zero One Two);
    variants!(tvclab_emulator::z80::Previous: Other Ei Prefix LoadIr);
    fields!(tvclab_emulator::z80::Z80: a f bc de hl ix iy sp pc af_alt bc_alt de_alt hl_alt i r iff1 iff2 im halted
        memptr q previous);
    items!(tvclab_emulator::z80::Z80: b c set_b set_c d e set_d set_e h l set_h set_l af set_af reset
        accepts_interrupt);
    let _ = || tvclab_emulator::z80::Z80::step(any(), any::<&mut B>());
    let _ = || tvclab_emulator::z80::Z80::run(any(), any::<&mut B>());
    let _ = || tvclab_emulator::z80::Z80::interrupt(any(), any::<&mut B>(), 0);
    let _ = || tvclab_emulator::z80::Z80::nmi(any(), any::<&mut B>());
}

fn tvclab_oracle() {
    paths!(tvclab_oracle: Address Basic ErrorNumber Key Limit Memory Quirk Quirks Raised Status TapeFile Tone Touched
        Transcript Unsupported number quirk screen text);
    paths!(tvclab_oracle::number: Calculator Damage Number Printed Random Scanned Using);
    paths!(tvclab_oracle::quirk: Quirk Quirks);
    paths!(tvclab_oracle::screen: Aspect Editor Ellipse Fault Font Glyph Mode PAGE_BYTES PICTURE_BYTES Point Polygon
        Rectangle Screen TEXT_ROWS Video address);
    paths!(tvclab_oracle::screen::address: BEAM_ON BEAM_X BEAM_Y BORDER CURSOR_COLUMN CURSOR_ROW GLYPHS INK PAPER
        PLOT_MODE PORT_6 ROW_LENGTHS STYLE TEXT TEXT_FLAGS VIDEO_MODE);
    paths!(tvclab_oracle::text: Entry Line LineNumber Program Refusal Renumber Renumbered Room Token charset lines list
        statements tokenize);
    paths!(tvclab_oracle::text::charset: decode encode from_char to_char);

    fields!(tvclab_oracle::Address: 0);
    items!(tvclab_oracle::Basic: peek poke new load enter add_file run take_transcript memory screen line);
    let _ = || tvclab_oracle::Basic::press(any(), []);
    let _ = || tvclab_oracle::Basic::play(any(), []);
    let _ = || tvclab_oracle::Basic::set_entropy(any(), |_| 0);
    fields!(tvclab_oracle::ErrorNumber: 0);
    items!(tvclab_oracle::ErrorNumber: NOT_UNDERSTOOD LINE_MISSING ARGUMENT_MISSING BAD_ARGUMENT BAD_SUBSCRIPT NO_MEMORY
        NO_DATA NO_FOR NO_GOSUB CANNOT_CONTINUE DIVISION_BY_ZERO CANNOT_READ OVERFLOW TYPE_MISMATCH DECLARED_TWICE
        BAD_FILE CANNOT_RENUMBER TOO_MANY_SIDES FUNCTION_KEY WRONG_LENGTH VERIFY_FAILED ALREADY_OPEN NOT_OPEN
        END_OF_FILE STOP BAD_CURSOR BAD_MODE BAD_GLYPH BAD_POSITION NOT_ASSIGNED NO_FUNCTION);
    variants!(tvclab_oracle::Key: Code Break Idle);
    variants!(tvclab_oracle::Limit: Time Statements);
    items!(tvclab_oracle::Memory: bytes word);
    fields!(tvclab_oracle::Quirk: id says);
    items!(tvclab_oracle::Quirk: LINE_OF_256_PIXELS LINE_OVERWRITES_RAM RUNAWAY_ELLIPSE FIGURE_SCRATCH
        POLYGON_ASPECT_OVERFLOW PAINT_GIVES_UP SHORT_ARC FLAT_ELLIPSE ELLIPSE_OVERFLOW ELLIPSE_LOSES_CURVE
        INEXACT_ASPECT DEFAULT_ASPECT RECTANGLE_LOWERS_BEAM HUGE_POLYGON XOR_PLOTS_TWICE BEAM_TEXT_WRAPS
        SECOND_SIGN_IGNORED ELLIPSE_PLOTS_CENTRE OPAQUE_GAPS PALETTE_ZEROES_REST BEAM_AT_WRAPS PROMPT_IN_ANSWER
        LAST_COLUMN_INSERTS_ROW OVERLONG_ROW STORE_INTO_DEF STORE_INTO_FUNCTION DELETE_READS_MOVED_TEXT HIDDEN_DATA
        FAILED_READ_SKIPS_LINE MISSED_ELSE SIGNED_VARPTR NAME_CREATED_TWICE STRAY_LITERAL PARAMETER_STAYS
        CONTINUE_AFTER_DEF NEXT_FORGETS_IF PROMPT_OVERWRITTEN SLICE_INDEX_WRAPS NAME_CLOSES_PARENTHESIS
        BREAK_LOSES_STACK FKEY_OVERRUN TRAP_LEAKS_STACK LEAKED_LITERAL XOR_HIGH_BYTE DIVISION_OVERFLOW CARRY_INTO_SIGN
        EARLY_UNDERFLOW INEXACT_SQUARE_ROOT EXP_LAST_DIGIT SINE_WRONG_SIGN SINE_ABOVE_ONE SMALL_NEGATIVE_ANGLE
        ZERO_TO_NEGATIVE_POWER NEGATIVE_POWER_FAILS LARGE_POWER_OF_NEGATIVE HUGE_POWER_OVERFLOWS ADDRESS_ROUNDS_UP
        MALFORMED_NUMBER EXPONENT_WRAPS LONG_LITERAL_WRAPS EXPONENT_DIGIT_LEFT_OVER ZERO_OVERFLOWS VAL_LOSES_SIGN
        USING_CARRY USING_LOSES_SIGN USING_TINY_NUMBER USING_DAMAGES_MEMORY USING_NEGATIVE_EXPONENT_FORM
        USING_LONG_EXPONENT USING_EXPONENT_ZERO_LOSES_SIGN USING_NEGATIVE_HALF USING_LOSES_FILL USING_BLANKS_DIGIT
        USING_LONG_STRING LISTING_TOO_LONG CHARACTER_BECOMES_QUOTE RELATION_RESPELLED RENUMBER_MISSES_GOTO
        RENUMBER_MISSES_AFTER_SLICE RENUMBER_MISSES_AFTER_COLON RENUMBER_MISSES_EXCEPTION RENUMBER_WRAPS_REFERENCE
        RENUMBER_BELOW_RANGE RENUMBER_REFUSES_GOTO_0 RENUMBER_EMPTY_PROGRAM RENUMBER_COUNTS_OLD_GROWTH
        RENUMBER_SPOILS_FRAMES RENUMBER_SPOILS_CONTINUE all);
    items!(tvclab_oracle::Quirks: touch as_slice take);
    fields!(tvclab_oracle::Raised: number line);
    variants!(tvclab_oracle::Status: Prompt Waiting Running Unsupported);
    fields!(tvclab_oracle::TapeFile: name buffered data);
    fields!(tvclab_oracle::Tone: pitch volume duration);
    fields!(tvclab_oracle::Touched: quirk line);
    fields!(tvclab_oracle::Transcript: output printer tones saved error quirks statements);
    items!(tvclab_oracle::Transcript: text);
    variants!(tvclab_oracle::Unsupported: MachineCode Port Timer Peek Poke Font SystemCall Corrupted EndlessStatement
        Hang Undefined);
    fields!(tvclab_oracle::number::Calculator: quirks scratch);
    items!(tvclab_oracle::number::Calculator: add sub mul div pow xor sqrt exp sin cos tan round10 address hex scan
        val);
    items!(tvclab_oracle::number::Damage: address apply);
    items!(tvclab_oracle::number::Number: checked_add checked_sub checked_mul checked_div round10 floor to_text sqrt exp
        ln pow to_i32 to_i16 to_u8 to_address to_hex from_hex from_variable to_variable from_register to_register
        from_stack to_stack is_well_formed scan val sin cos tan atan ZERO ONE TRUE PI MAX new mantissa exponent
        is_negative is_zero abs signum);
    fields!(tvclab_oracle::number::Printed: text damage error);
    items!(tvclab_oracle::number::Random: ADDRESS from_bytes to_bytes randomized fraction below);
    fields!(tvclab_oracle::number::Scanned: value length quirk);
    items!(tvclab_oracle::number::Using: new start restart number string);
    fields!(tvclab_oracle::screen::Aspect: 0);
    items!(tvclab_oracle::screen::Aspect: DEFAULT);
    items!(tvclab_oracle::screen::Editor: set_mark read key put write set_cursor);
    fields!(tvclab_oracle::screen::Ellipse: rightmost yy xx xy begin end aspect);
    items!(tvclab_oracle::screen::Ellipse: from_block to_block);
    variants!(tvclab_oracle::screen::Fault: Error Hang Unspecified Poked);
    items!(tvclab_oracle::screen::Font: CODES new stand_in is_stand_in glyph);
    variants!(tvclab_oracle::screen::Mode: Two Four Sixteen);
    items!(tvclab_oracle::screen::Mode: ALL colours width columns);
    fields!(tvclab_oracle::screen::Point: x y);
    items!(tvclab_oracle::screen::Point: new);
    fields!(tvclab_oracle::screen::Polygon: aspect corners drawn side);
    items!(tvclab_oracle::screen::Polygon: MAX_CORNERS from_block to_block);
    fields!(tvclab_oracle::screen::Rectangle: sides drawn aspect);
    items!(tvclab_oracle::screen::Screen: new video editor out mode shown_mode palette beam beam_is_on shown_page
        drawn_page drawn_page_mut shows_stand_in draws_on_stand_in text_rows);
    items!(tvclab_oracle::screen::Video: ellipse beam_on beam_off inverts move_to move_by paint rectangle polygon put
        set_cursor set_mode clear set_palette define_glyph);
    variants!(tvclab_oracle::text::Entry: Ignored Store Delete Direct);
    items!(tvclab_oracle::text::Entry: parse);
    fields!(tvclab_oracle::text::Line: offset length number text);
    items!(tvclab_oracle::text::Line: HEADER LONGEST_TEXT at encode end listed);
    fields!(tvclab_oracle::text::LineNumber: 0);
    items!(tvclab_oracle::text::LineNumber: FIRST LAST);
    items!(tvclab_oracle::text::Program: from_bytes as_bytes lines enter store delete renumber);
    variants!(tvclab_oracle::text::Refusal: BadArgument NumbersDoNotFit Line(number offset quirk) NoMemory(quirk)
        Undefined(line quirk));
    items!(tvclab_oracle::text::Refusal: error quirk);
    fields!(tvclab_oracle::text::Renumber: from to step at);
    items!(tvclab_oracle::text::Renumber: apply);
    fields!(tvclab_oracle::text::Renumbered: program quirks);
    fields!(tvclab_oracle::text::Room: free growth);
    items!(tvclab_oracle::text::Room: ample);
    fields!(tvclab_oracle::text::Token: 0);
    items!(tvclab_oracle::text::Token: BANG COLON REM DATA CLOSE CLS CONTINUE DEF DELETE DIM ELSE END FOR GET GOSUB GOTO
        GRAPHICS IF INPUT LET LIST LLIST LOAD LOMEM NEW NEXT OK ON OPEN OUTPUT OUT PLOT POKE PRINT RANDOMIZE READ
        RESTORE RETURN RUN SAVE SET SOUND STOP TRACE VERIFY EXT LPRINT AUTO FKEY RENUMBER EXCEPTION AND CHARACTER DELAY
        DURATION INKEY INK MODE NOT OFF ORD OR PAINT PALETTE PAPER PITCH PROMPT RATE STEP STYLE TAB THEN TO VOLUME XOR
        ATN AT USING BORDER ELLIPSE RECTANGLE POLYGON STAR HASH EQUAL_GREATER GREATER_LESS COMMA EQUAL_LESS MINUS SLASH
        SEMICOLON CARET GREATER_EQUAL NOT_EQUAL GREATER LESS_EQUAL EQUAL LESS PLUS AMPERSAND LEFT_PAREN RIGHT_PAREN ALL
        spelling LINE_END stored);
}

fn tvclab<S: tvclab::Subject, C: tvclab::tvc::generators::Case>() {
    paths!(tvclab: Observation Scenario Subject Verdict cli compare observation picture scenario spec subject tvc);
    paths!(tvclab::cli: main);
    paths!(tvclab::compare: Comparison Culprit Difference Obstacle PixelDifference Verdict compare differences locate);
    paths!(tvclab::observation: ErrorNumber Facet LineNumber Observation QuirkNote Raised Status Tone Value Variable);
    paths!(tvclab::picture: Colour Picture);
    paths!(tvclab::scenario: Action Address Budget Card Cut Key Scenario Setup Span Step TapeFile);
    paths!(tvclab::spec: Draft Failure Input Key Outcome Spec SpecError Suite Turn Value check claims judge schema);
    paths!(tvclab::spec::claims: Claim Source VERSION all find);
    paths!(tvclab::subject: Breakdown Subject);
    paths!(tvclab::tvc: DEFAULT_VERSION Mode Video calculator driver formats generators keys rom subjects targets);
    paths!(tvclab::tvc::calculator: Answer Binary Calculator Prediction Question Unary spelled);
    paths!(tvclab::tvc::driver: Driver Failure Function);
    paths!(tvclab::tvc::formats: cas disk listing tape wav);
    paths!(tvclab::tvc::formats::cas: CasError Program read);
    paths!(tvclab::tvc::formats::disk: Disk DiskError Entry);
    paths!(tvclab::tvc::formats::listing: Encoding Listing ListingError read stored write);
    paths!(tvclab::tvc::formats::tape: Signal TapeError decode encode from_cas);
    paths!(tvclab::tvc::formats::wav: SAMPLE_RATE WavError read_signal write_signal write_sound);
    paths!(tvclab::tvc::generators: Case editor expression graphics math program renumber seeded tokenizer using);
    paths!(tvclab::tvc::generators::editor: Burst Edit Session);
    paths!(tvclab::tvc::generators::expression: Expression Tree);
    paths!(tvclab::tvc::generators::graphics: Argument Block Command Drawing DriverCall Figure Move Separator Setting
        Shape);
    paths!(tvclab::tvc::generators::math: Math);
    paths!(tvclab::tvc::generators::program: Line Program);
    paths!(tvclab::tvc::generators::renumber: Renumbering);
    paths!(tvclab::tvc::generators::tokenizer: TypedLine);
    paths!(tvclab::tvc::generators::using: Item Using);
    paths!(tvclab::tvc::keys: NoSuchKey RETURN codes entered entered_codes monkey typed);
    paths!(tvclab::tvc::rom: Bank Place RomError RomSet Version find);
    paths!(tvclab::tvc::subjects: Emulator Exec Mame Oracle emulator);
    paths!(tvclab::tvc::subjects::emulator: Called Emulator Ending ResumeError Session StartError);
    paths!(tvclab::tvc::targets: Harness);

    fields!(tvclab::Observation: status line output screen video program variables error printer serial tones saved
        memory statements quirks photograph unknown);
    items!(tvclab::Observation: knows picture);
    let _ = || tvclab::Observation::unsupported("");
    fields!(tvclab::Scenario: setup steps);
    items!(tvclab::Scenario: typing);
    items!(S: name run run_until keeps_time notes_quirks);
    variants!(tvclab::Verdict: Agree Diverge Incomparable);
    items!(tvclab::Verdict: word);
    fields!(tvclab::compare::Comparison: verdict step observations);
    items!(tvclab::compare::Comparison: evidence unchecked);
    fields!(tvclab::compare::Culprit: statement line text);
    fields!(tvclab::compare::Difference: facet name left right pixels);
    fields!(tvclab::compare::Obstacle: reason line);
    fields!(tvclab::compare::PixelDifference: count columns rows);
    items!(tvclab::compare::PixelDifference: between picture);
    fields!(tvclab::observation::ErrorNumber: 0);
    variants!(tvclab::observation::Facet: Status Error Output Screen Video Colours Program Variables Printer Serial
        Tones Saved Memory);
    items!(tvclab::observation::Facet: ALL);
    fields!(tvclab::observation::LineNumber: 0);
    fields!(tvclab::observation::QuirkNote: id says line);
    fields!(tvclab::observation::Raised: number line);
    variants!(tvclab::observation::Status: Prompt Waiting Running Unsupported);
    items!(tvclab::observation::Status: word);
    fields!(tvclab::observation::Tone: pitch volume duration);
    variants!(tvclab::observation::Value: Scalar Array);
    fields!(tvclab::observation::Variable: value bytes bounds);
    items!(tvclab::observation::Variable: elements);
    items!(tvclab::picture::Picture: width height get to_png);
    let _ = || tvclab::picture::Picture::from_fn(0, 0, |_, _| any());
    variants!(tvclab::scenario::Action: Type Play Hold Wait Poke Receive Reset);
    fields!(tvclab::scenario::Address: 0);
    fields!(tvclab::scenario::Budget: time cut);
    items!(tvclab::scenario::Budget: DEFAULT_TIME GRACE of);
    variants!(tvclab::scenario::Card: Serial Rom);
    variants!(tvclab::scenario::Cut: Anywhere NextStatement AfterStatements);
    variants!(tvclab::scenario::Key: Break Idle Code);
    fields!(tvclab::scenario::Setup: board program cartridge cards tape seed);
    items!(tvclab::scenario::Setup: entropy);
    fields!(tvclab::scenario::Span: start length);
    fields!(tvclab::scenario::Step: actions budget probes photograph);
    items!(tvclab::scenario::Step: typing);
    fields!(tvclab::scenario::TapeFile: name buffered data);
    items!(tvclab::spec::Draft: new recorded stating recording to_yaml);
    fields!(tvclab::spec::Failure: step line differences mended);
    fields!(tvclab::spec::Input: key text);
    variants!(tvclab::spec::Key: Status Error Output Screen Variables Stored Picture Pixels Inked Extent Colours Printer
        Serial Tones Saved Memory Registers Keeps Stack Quirks);
    variants!(tvclab::spec::Outcome: Passed Erratum Incomparable Failed);
    items!(tvclab::spec::Spec: id says note topic section intro claims roms is_for undumped erratum is_faulty_in
        is_sweep file setup turns scenario);
    items!(tvclab::spec::Suite: built_in load specs covering);
    let _ = || tvclab::spec::Suite::parse([(any(), "")]);
    items!(tvclab::spec::Turn: inputs stated recorded);
    fields!(tvclab::spec::Value: key name text line);
    items!(tvclab::spec::Value: facet);
    fields!(tvclab::spec::claims::Claim: id says sources);
    fields!(tvclab::spec::claims::Source: manual section);
    fields!(tvclab::subject::Breakdown: 0);
    variants!(tvclab::tvc::Mode: Two Four Sixteen);
    items!(tvclab::tvc::Mode: from_port with_colours colours width);
    fields!(tvclab::tvc::Video: bytes mode palette border);
    items!(tvclab::tvc::Video: HEIGHT SIZE new sha256 colours pixel picture);
    variants!(tvclab::tvc::calculator::Answer: Number Text Error Broken);
    variants!(tvclab::tvc::calculator::Binary: Add Subtract Multiply Divide Power Compare And Or Xor);
    items!(tvclab::tvc::calculator::Binary: ALL);
    items!(tvclab::tvc::calculator::Calculator: new session ask scratch);
    fields!(tvclab::tvc::calculator::Prediction: answer quirks scratch);
    variants!(tvclab::tvc::calculator::Question: Binary Unary FromInteger Literal Val Dec Rnd);
    items!(tvclab::tvc::calculator::Question: operation predict expression lines);
    variants!(tvclab::tvc::calculator::Unary: Sqr Exp Log Sin Cos Tan Atn Int Abs Sgn Negate Not Store ToInteger Str
        Hex);
    items!(tvclab::tvc::calculator::Unary: ALL);
    fields!(tvclab::tvc::driver::Driver: session patience);
    items!(tvclab::tvc::driver::Driver: new call call_with_block);
    variants!(tvclab::tvc::driver::Failure: Refused Hung);
    fields!(tvclab::tvc::driver::Function: 0);
    items!(tvclab::tvc::driver::Function: VIDEO_MODE BEAM_TO BEAM_ON POLYGON ELLIPSE);
    variants!(tvclab::tvc::formats::cas::CasError: TooShort UnknownType NotAProgram Truncated(promised found));
    fields!(tvclab::tvc::formats::cas::Program: payload autostart);
    items!(tvclab::tvc::formats::cas::Program: LARGEST to_cas);
    items!(tvclab::tvc::formats::disk::Disk: new entries read);
    fields!(tvclab::tvc::formats::disk::Entry: path size);
    variants!(tvclab::tvc::formats::listing::Encoding: Utf8 Utf16Le Utf16Be Windows1250 Latin2 Cp852);
    fields!(tvclab::tvc::formats::listing::Listing: program warnings);
    fields!(tvclab::tvc::formats::tape::Signal: pulses);
    items!(tvclab::tvc::formats::tape::Signal: RATE duration);
    variants!(tvclab::tvc::formats::tape::TapeError: TooLong NoFiles Damaged(seconds fault));
    items!(C: BYTES scenario);
    variants!(tvclab::tvc::generators::editor::Burst: Codes Repeat);
    items!(tvclab::tvc::generators::editor::Burst: codes);
    variants!(tvclab::tvc::generators::editor::Edit: Print Input Get Set Line Clear);
    items!(tvclab::tvc::generators::editor::Edit: keys);
    fields!(tvclab::tvc::generators::editor::Session: mode edits);
    fields!(tvclab::tvc::generators::expression::Expression: tree statement);
    items!(tvclab::tvc::generators::expression::Expression: true_integer);
    variants!(tvclab::tvc::generators::expression::Tree: Integer Atom Call Prefix Infix Slice Group);
    items!(tvclab::tvc::generators::expression::Tree: true_integer);
    fields!(tvclab::tvc::generators::graphics::Argument: value aside);
    variants!(tvclab::tvc::generators::graphics::Block: Polygon Ellipse);
    variants!(tvclab::tvc::generators::graphics::Command: Plot Set Text(start cell flags codes) Nest(start side corners
        angle) Hatch(gap style) Pages Clear Graphics);
    fields!(tvclab::tvc::generators::graphics::Drawing: mode commands);
    items!(tvclab::tvc::generators::graphics::Drawing: figures);
    fields!(tvclab::tvc::generators::graphics::DriverCall: mode settings start beam_on block);
    items!(tvclab::tvc::generators::graphics::DriverCall: BYTES);
    fields!(tvclab::tvc::generators::graphics::Figure: start lead shape end);
    variants!(tvclab::tvc::generators::graphics::Move: To By);
    variants!(tvclab::tvc::generators::graphics::Separator: On Off);
    variants!(tvclab::tvc::generators::graphics::Setting: Ink Paper Style Mode Border Palette Character);
    variants!(tvclab::tvc::generators::graphics::Shape: Path Rectangle Polygon Ellipse Paint);
    fields!(tvclab::tvc::generators::math::Math: 0);
    items!(tvclab::tvc::generators::math::Math: binary unary other);
    fields!(tvclab::tvc::generators::program::Line: number statements);
    fields!(tvclab::tvc::generators::program::Program: lines commands answers);
    items!(tvclab::tvc::generators::program::Program: sees_its_layout);
    fields!(tvclab::tvc::generators::renumber::Renumbering: lines free commands);
    items!(tvclab::tvc::generators::renumber::Renumbering: program);
    fields!(tvclab::tvc::generators::tokenizer::TypedLine: codes);
    variants!(tvclab::tvc::generators::using::Item: Number Letters);
    fields!(tvclab::tvc::generators::using::Using: format items loops);
    items!(tvclab::tvc::generators::using::Using: line);
    fields!(tvclab::tvc::keys::NoSuchKey: character column);
    variants!(tvclab::tvc::rom::Bank: Sys Ext);
    items!(tvclab::tvc::rom::Bank: origin);
    items!(tvclab::tvc::rom::Place: new bank address offset);
    variants!(tvclab::tvc::rom::RomError: Absent(version) UnknownVersion NoSuchChoice Io(path cause) WrongSize(file size
        expected) Incomplete(place version missing) Ambiguous(first second) NoSet(place seen) NoDataFolder Download(url
        cause) Certificate(url cause files));
    items!(tvclab::tvc::rom::RomError: is_absent);
    items!(tvclab::tvc::rom::RomSet: version is_patched source bytes byte with_byte sha256 chips);
    variants!(tvclab::tvc::rom::Version: V1_2 V2_1 V2_2);
    items!(tvclab::tvc::rom::Version: name);
    items!(tvclab::tvc::subjects::Emulator: font save resume new rom booted session);
    let _ = || tvclab::tvc::subjects::Emulator::with_session(any(), any(), |_| ());
    items!(tvclab::tvc::subjects::Exec: start rom);
    items!(tvclab::tvc::subjects::Mame: start);
    items!(tvclab::tvc::subjects::Oracle: new);
    fields!(tvclab::tvc::subjects::emulator::Called: ending output);
    variants!(tvclab::tvc::subjects::emulator::Ending: Returned Raised Waiting Running);
    variants!(tvclab::tvc::subjects::emulator::ResumeError: NotAState Version OtherRom Damaged);
    items!(tvclab::tvc::subjects::emulator::Session: power_on SCRATCH call_code call write add_files insert_tape
        record_tape take_tape record_sound take_sound machine machine_mut play step video);
    let _ = || tvclab::tvc::subjects::emulator::Session::queue_keys(any(), []);
    variants!(tvclab::tvc::subjects::emulator::StartError: Refused Broken);
    items!(tvclab::tvc::targets::Harness: new check);
}
