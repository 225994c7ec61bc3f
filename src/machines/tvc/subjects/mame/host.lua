-- What the lab does when the ROM comes to a landmark: the same as on its own emulator.
local board, settings = ...
local cpu = board.cpu
local host = {}

local KEY_WAITS, KEY_CODE, STOP_PRESSED, FUNCTION_KEY_LEFT = 0x0BE5, 0x0BE9, 0x0B16, 0x0EAF
local HI_MEM, TICKS, RANDOM_STATE = 0x0B19, 0x0B1D, 0x1709
local CURRENT_LINE, PROGRAM_START, FIRST_FREE = 0x170C, 0x1722, 0x1726
local BREAK_CODE, SPACE, STOP = 0x1B, 0x20, 245
-- The bytes of video RAM under one character, in 16 colours.
local LARGEST_CURSOR = 40

local function queue()
  return { next = 1 }
end

local function take(keys)
  local key = keys[keys.next]
  if key then keys.next = keys.next + 1 end
  return key
end

function host.begin(setup)
  host.typed, host.played = queue(), queue()
  host.program, host.seed, host.randomized = setup.program, setup.seed, 0
  host.forget()
  host.take_events()
end

-- Forgets what the ROM forgets at a reset.
function host.forget()
  host.at_prompt, host.cursor = false, nil
end

function host.take_events()
  local events = host.events
  host.events = { output = {}, printer = {}, tones = {}, statements = 0 }
  return events
end

function host.drop_played()
  host.played = queue()
end

local function hand_over(key)
  if key == "idle" then return end
  if key == "break" then board.poke(STOP_PRESSED, "\xFF") end
  board.poke(KEY_CODE, string.char(key == "break" and BREAK_CODE or key))
  board.poke(KEY_WAITS, "\xFF")
end

local function rom_has_key()
  return board.peek(KEY_WAITS) ~= 0 or settings.version ~= "1.2" and board.peek(FUNCTION_KEY_LEFT) ~= 0
end

local function next_key()
  return take(host.typed) or not host.at_prompt and take(host.played)
end

local function raise(number)
  local line = host.at_prompt and 0 or board.word(board.word(CURRENT_LINE) + 1)
  host.events.error = { number = number, line = line }
end

-- Leaves memory as LOAD would, unless LOAD would have no room.
local function place(program)
  if #program > board.word(HI_MEM) - board.word(FIRST_FREE) then return false end
  local start, length = board.word(PROGRAM_START), 0
  while (program:byte(length + 1) or 0) > 0 do length = length + program:byte(length + 1) end
  board.poke(start, program)
  board.poke(FIRST_FREE, string.pack("<I2", start + length + 1 & 0xFFFF))
  return true
end

-- SplitMix64, as the protocol has it.
local function entropy(nth)
  local bits = host.seed + nth * 0x9E3779B97F4A7C15
  bits = (bits ~ bits >> 30) * 0xBF58476D1CE4E5B9
  bits = (bits ~ bits >> 27) * 0x94D049BB133111EB
  return bits ~ bits >> 31
end

-- The displayed page without the cursor, or nil if that cannot be told.
function host.video()
  local page, cursor = board.video(), host.cursor
  if not cursor or cursor.since == board.word(TICKS) or cursor.page == page then return page end
  if not cursor.page then return nil end
  local changed = 0
  for at = 1, #page do
    if page:byte(at) ~= cursor.page:byte(at) then changed = changed + 1 end
  end
  return changed <= LARGEST_CURSOR and cursor.page or nil
end

-- Each returns the status of a step that can end here. It is then served again by the next step.
local serve = {}
host.serve = serve

function serve.Logo()
  host.forget()
  if host.has_booted and not host.typed[host.typed.next] then return "waiting" end
  hand_over(SPACE)
end

function serve.KeyWait()
  while not rom_has_key() do
    local key = next_key()
    if not key then return host.at_prompt and "prompt" or "waiting" end
    hand_over(key)
  end
end

function serve.KeyPoll()
  if not rom_has_key() then hand_over(next_key() or "idle") end
end

function serve.CommandRead()
  host.at_prompt, host.has_booted = true, true
  if host.program and place(host.program) then host.program = nil end
end

function serve.Statement()
  host.at_prompt = false
  if host.is_cut and host.is_cut(host.events.statements) then return "running" end
  host.events.statements = host.events.statements + 1
end

function serve.Error()
  raise(cpu.A.value)
end

function serve.Stop()
  raise(STOP)
end

function serve.Randomize()
  host.randomized = host.randomized + 1
  local bits = entropy(host.randomized)
  cpu.A.value, cpu.HL.value = bits >> 16 & 0xFF, bits & 0xFFFF
  board.poke(RANDOM_STATE, string.pack("<BI2", cpu.A.value, cpu.HL.value))
end

-- The page is kept only if the cursor will stay, since reading it takes longer than a key.
function serve.CursorOn()
  local stays = type(host.typed[host.typed.next]) ~= "number"
  host.cursor = { since = board.word(TICKS), page = stays and board.video() }
end

function serve.CursorOff()
  host.cursor = nil
end

function serve.Print()
  table.insert(host.events.output, string.char(cpu.C.value))
end

function serve.Tone()
  table.insert(host.events.tones, { pitch = cpu.DE.value, volume = cpu.C.value, duration = cpu.B.value })
end

function serve.OpenFile()
  host.obstacle = "the subject lacks `tape`"
  return "unsupported"
end

return host
