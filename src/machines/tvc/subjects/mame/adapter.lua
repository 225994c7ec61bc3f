-- Speaks the lab's protocol from inside MAME.
--
-- The dialogue is a coroutine. It is resumed from inside the memory tap or timer at which a step
-- ends, so the next step begins at the very same instruction.

-- MAME runs this script again after every reset.
if TVCLAB then return end

local folder = debug.getinfo(1, "S").source:match("^@(.*[/\\])")
local function module(name, ...)
  return assert(loadfile(folder .. name .. ".lua"))(...)
end

local machine = manager.machine
local json, board = module("json"), module("board")
local settings = json.decode(assert(io.open(folder .. "settings.json")):read("a"))
local host = module("host", board, settings)
TVCLAB = board

local BOOT_SECONDS, GRACE_SECONDS = 20, 300
local NOP = 0
local CAN = { "program", "board", "cartridge", "seed", "break", "idle", "play", "hold", "wait", "poke", "reset" }

local function fail(problem)
  io.stderr:write(tostring(problem), "\n")
  os.exit(1)
end

local dialogue
-- What the dialogue waits for: a `deadline`, the end of a `step`, a `command`, a `reset`
-- or the next `frame`.
local awaited = {}
-- Whether the processor is kept just before the first command, while a state is saved or loaded.
local parked

local function resume(...)
  local succeeded, problem = coroutine.resume(dialogue, ...)
  if not succeeded then fail(problem) end
end

-- MAME saves and loads no state while a timer is set, so one is set only for the last frame.
local function watch_deadline()
  local this = awaited
  if not this.deadline or this.has_timer then return end
  local left = this.deadline - board.now()
  if left > machine.screens[":screen"].frame_period then return end
  this.has_timer = true
  coroutine.wrap(function()
    emu.wait(math.max(left, 0))
    if awaited == this then resume("running") end
  end)()
end

local function await(what)
  awaited = what
  watch_deadline()
  return coroutine.yield()
end

local function reach(landmark)
  if landmark == "CommandRead" and (parked or awaited.command) then
    parked = true
    if awaited.command then resume("prompt") end
    board.cpu.PC.value = board.cpu.PC.value - 1
    return NOP
  end
  while not (awaited.frame or awaited.reset) do
    local status = host.serve[landmark]()
    if not (status and awaited.step) then return end
    resume(status)
  end
end

local act = {}

local function append(keys, queue)
  table.move(keys, 1, #keys, #queue + 1, queue)
end

function act.type(keys) append(keys, host.typed) end
function act.play(keys) append(keys, host.played) end
function act.poke(poke) board.poke(poke[1], json.bytes(poke[2])) end
function act.wait(seconds) await { deadline = board.now() + seconds } end

function act.hold(names)
  local places = {}
  for index, name in ipairs(names) do places[index] = settings.keys[name] end
  board.hold(places)
end

function act.reset()
  machine:soft_reset()
  await { reset = true }
  host.forget()
end

local function run(budget)
  local ends, cut = board.now() + budget.seconds, budget.cut
  if cut == "next_statement" then
    host.is_cut = function() return board.now() >= ends end
  elseif cut ~= "anywhere" then
    host.is_cut = function(begun) return begun >= cut.after_statements end
  end
  local status = await { step = true, deadline = ends + (host.is_cut and GRACE_SECONDS or 0) }
  host.is_cut = nil
  return status
end

local function observe(status)
  local events, video = host.take_events(), host.video()
  local report = {
    status = status,
    ram = json.hex(board.ram()),
    video = video and json.hex(video),
    output_codes = json.hex(table.concat(events.output)),
    printer = json.hex(table.concat(events.printer)),
    error = events.error or json.null,
    tones = events.tones,
    statements = events.statements,
    -- There is no serial card, and a step that opens a file is unsupported.
    serial = "",
    saved = {},
  }
  board.colours(report)
  return report
end

local function play_step(step)
  for _, action in ipairs(step.actions) do
    if action == "reset" then action = { reset = true } end
    local name, argument = next(action)
    act[name](argument)
  end
  local status = run(step.budget)
  host.drop_played()
  if status == "prompt" and host.program then
    host.obstacle = "the program does not fit into BASIC's memory"
  end
  return host.obstacle and { status = "unsupported", reason = host.obstacle } or observe(status)
end

local function say(message)
  io.stdout:write(json.encode(message), "\n")
  io.stdout:flush()
end

-- MAME's own way out often crashes.
local function listen()
  return json.decode(io.stdin:read("l") or os.exit(0))
end

local function play(scenario)
  local setup, observations = scenario.setup, {}
  host.begin { program = setup.program and json.bytes(setup.program), seed = setup.seed }
  for index, step in ipairs(scenario.steps) do
    observations[index] = play_step(step)
    if host.obstacle then break end
  end
  host.obstacle = nil
  say { observations = observations }
end

local function frames(count)
  for _ = 1, count do await { frame = true } end
end

-- Runs a cold start up to the first command, and returns the function that goes back there.
local function boot()
  host.begin {}
  if await { command = true, deadline = BOOT_SECONDS } ~= "prompt" then
    fail("the ROM did not reach the prompt in " .. BOOT_SECONDS .. " emulated seconds")
  end
  local state = folder .. emu.pid() .. ".sta"
  machine:save(state)
  frames(2)
  assert(io.open(state), "MAME saved no state"):close()
  local saved = board.now()
  local restore_video = board.keep_video()
  return function()
    -- Two frames let go of the keys and outlast any timer.
    board.hold {}
    frames(2)
    parked = true
    machine:load(state)
    repeat frames(1) until board.now() <= saved
    restore_video()
    parked = false
  end
end

dialogue = coroutine.create(function()
  listen()
  local go_back = not settings.cartridge and boot()
  say { protocol = 1, name = emu.app_version(), can = CAN }
  while true do
    if go_back then go_back() end
    play(listen())
  end
end)

for _, place in ipairs(settings.landmarks) do
  board.watch(place.bank, place.address, function() return reach(place.landmark) end)
end
board.watch_printer(function(byte) table.insert(host.events.printer, string.char(byte)) end)
emu.register_start(function() if awaited.reset then resume() end end)
emu.register_frame_done(function()
  if awaited.frame then resume() else watch_deadline() end
end)
resume()
