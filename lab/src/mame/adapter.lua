-- Makes MAME a low-level adapter, for any machine. `board.lua` says where a driver keeps its memories.
--
-- The dialogue is a coroutine. It is resumed from inside the memory tap or timer at which a run ends,
-- so the next run begins at the very same instruction.

-- MAME runs this script again after every reset.
if TVCLAB then return end
-- A tap or a notifier lasts only as long as something refers to it.
TVCLAB = {}

local folder = debug.getinfo(1, "S").source:match("^@(.*[/\\])")
local machine = manager.machine
local json, board, cpu, program, state, dialogue

-- What the dialogue waits for: a `deadline`, a `reset`, the next `frame`, or the processor at `home`.
local awaited = {}
local watched, tapped, timers, printed, held = {}, {}, {}, {}, {}
-- The address that the processor stands at, that at which it is to go on, and that at which it is kept.
local stop, target, parked
local saved

-- MAME would go on after an error, and bury its message.
local function guard(succeeded, problem)
  if succeeded then return end
  io.stderr:write(tostring(problem), "\n")
  os.exit(1)
end

-- MAME calls a callback on the thread that gave it, and so that must be one that is never suspended.
local function for_good(install)
  local thread = coroutine.create(function() table.insert(TVCLAB, install() or true) end)
  table.insert(TVCLAB, thread)
  guard(coroutine.resume(thread))
end

local function resume() guard(coroutine.resume(dialogue)) end
local function now() return machine.time:as_double() end

-- MAME saves and loads no state while a timer is set, so one is set only for the last frame.
local function arm()
  local deadline = awaited.deadline
  if not deadline or timers[deadline] then return end
  if deadline - now() > machine.screens[":screen"].frame_period then return end
  timers[deadline] = true
  coroutine.wrap(function()
    emu.wait(math.max(deadline - now(), 0))
    timers[deadline] = nil
    if awaited.deadline == deadline then resume() end
  end)()
end

local function await(what)
  awaited = what
  arm()
  coroutine.yield()
  awaited = {}
end

local function frames(count)
  for _ = 1, count do await { frame = true } end
end

local function usual_processor()
  local device = machine.devices[":maincpu"]
  return {
    program = device.spaces.program,
    state = device.state,
    peek = function(address) return program:read_u8(address) end,
    is_fetching = function(address) return state.CURPC.value == address end,
    send = function(from, to) state.PC.value = state.PC.value + to - from - 1 & 0xFFFF end,
  }
end

-- The processor is fetching an opcode. It is sent elsewhere by a NOP with a changed program counter.
local function fetch(address)
  if not cpu.is_fetching(address) then return end
  target = nil
  if awaited.deadline and watched[address] or awaited.home == address then
    stop = address
    resume()
    stop = nil
  end
  if parked == address then target = address end
  if not target then return end
  cpu.send(address, target)
  return board.nop
end

local function tap(address)
  tapped[address] = true
  return program:install_read_tap(address, address, "stop", function()
    if coroutine.status(dialogue) == "suspended" then return fetch(address) end
  end)
end

local function peek(at, length)
  local bytes = {}
  for nth = 1, length do bytes[nth] = cpu.peek(at + nth - 1 & 0xFFFF) end
  return json.hex(string.char(table.unpack(bytes)))
end

local function register(name)
  return name == "pc" and stop or state[name:upper()].value
end

local obey = {}

-- MAME was started with the ROM and the hardware, and has not run yet.
function obey.power() end

function obey.watch(command)
  watched = {}
  for _, address in ipairs(command.addresses) do
    watched[address] = true
    if not tapped[address] then for_good(function() return tap(address) end) end
  end
end

function obey.run(command)
  local runs, registers = command["until"] > now(), {}
  if runs then await { deadline = command["until"] } end
  for _, name in ipairs(board.registers) do registers[name] = register(name) end
  local printer = json.hex(table.concat(printed))
  printed = {}
  local stopped = runs and stop ~= nil
  return { seconds = now(), stopped = stopped, registers = registers, code = peek(registers.pc, 8), printer = printer }
end

function obey.set(command)
  for name, value in pairs(command.registers) do
    if value ~= register(name) then
      if name == "pc" then target = value else state[name:upper()].value = value end
    end
  end
end

function obey.peek(command) return peek(command.at, command.length) end

function obey.poke(command)
  local bytes = json.bytes(command.bytes)
  for nth = 1, #bytes do program:write_u8(command.at + nth - 1, bytes:byte(nth)) end
end

function obey.read(command)
  local read = board.read[command.memory]
  return read and json.hex(read())
end

function obey.write(command)
  local bytes, write = json.bytes(command.bytes), board.write[command.memory]
  for nth = 1, #bytes do write(command.at + nth - 1, bytes:byte(nth)) end
end

function obey.reset()
  if board.reset then return board.reset() end
  machine:soft_reset()
  await { reset = true }
end

function obey.hold(command)
  for _, field in ipairs(held) do field:set_value(0) end
  held = {}
  for nth, key in ipairs(command.keys) do
    held[nth] = board.key(key.row, key.column)
    if not held[nth] then return { unsupported = "MAME lacks some of the keys" } end
    held[nth]:set_value(1)
  end
end

-- MAME saves and loads only between frames, and the processor is kept at its stop meanwhile.
function obey.save()
  saved = { file = folder .. emu.pid() .. ".sta", stop = stop }
  parked = stop
  while next(timers) do frames(1) end
  machine:save(saved.file)
  frames(2)
  assert(io.open(saved.file), "MAME saved no state"):close()
  saved.time, saved.put_back = now(), board.keep and board.keep()
end

function obey.restore()
  -- Two frames let go of the keys and outlast any timer.
  obey.hold { keys = {} }
  frames(2)
  parked = saved.stop
  machine:load(saved.file)
  repeat frames(1) until now() <= saved.time
  if saved.put_back then saved.put_back() end
  await { home = parked }
  parked = nil
end

local function say(message)
  io.stdout:write(json.encode(message), "\n")
  io.stdout:flush()
end

-- MAME's own way out often crashes.
local function listen()
  return json.decode(io.stdin:read("l") or os.exit(0))
end

dialogue = coroutine.create(function()
  listen()
  say { protocol = 1, kind = "low-level", name = emu.app_version(), can = { "snapshot", table.unpack(board.can) } }
  while true do
    local answers = {}
    for nth, command in ipairs(listen()) do answers[nth] = obey[command["do"]](command) or json.null end
    say(answers)
  end
end)

for_good(function()
  json, board = assert(loadfile(folder .. "json.lua"))(), assert(loadfile(folder .. "board.lua"))()
  cpu = board.processor or usual_processor()
  program, state = cpu.program, cpu.state
  TVCLAB.printer = board.printer and board.printer(function(byte) table.insert(printed, string.char(byte)) end)
  emu.register_frame_done(function()
    if awaited.frame then resume() else arm() end
  end)
  local on_reset = emu.add_machine_reset_notifier or emu.register_start
  return on_reset(function() if awaited.reset then resume() end end)
end)
resume()
