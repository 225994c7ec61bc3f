-- What a script may use. It runs as a coroutine that is resumed once a frame.
local machine = manager.machine
local ram = emu.item(machine.devices[":ram"].items["0/m_pointer"])
local KEY_WAITS, KEY_CODE = 0x0BE5, 0x0BE9
local reported = {}

-- Emulated seconds since power-on.
local function now()
  return machine.time:as_double()
end

local function wait(seconds)
  local ends = now() + seconds
  while now() < ends do coroutine.yield() end
end

-- Goes through the ROM's one-key buffer, since MAME's own typing drops some characters.
local function type_codes(codes)
  for _, code in ipairs(codes) do
    ram:write(KEY_CODE, code)
    ram:write(KEY_WAITS, 0xFF)
    repeat coroutine.yield() until ram:read(KEY_WAITS) == 0
  end
end

-- A run of user RAM in hex.
local function peek(start, length)
  return (ram:read_block(start, length):gsub(".", function(byte)
    return string.format("%02x", byte:byte())
  end))
end

-- Adds a line to the answer.
local function report(line)
  reported[#reported + 1] = line
end

local function play(script)
  local player = coroutine.create(function()
    -- The logo wants a key, and one that comes before the logo is lost.
    wait(7)
    type_codes({ 0x20 })
    wait(1)
    script()
    local file = assert(io.open("report", "w"))
    file:write(table.concat(reported, "\n"))
    file:close()
    -- MAME's own way out often crashes.
    os.exit(0)
  end)
  emu.register_frame_done(function()
    local succeeded, problem = coroutine.resume(player)
    if not succeeded then
      io.stderr:write(tostring(problem), "\n")
      os.exit(1)
    end
  end)
end
