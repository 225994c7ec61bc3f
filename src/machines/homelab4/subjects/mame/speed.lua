-- Enters a line that runs for ever, and reports the best speed of some rounds.
local codes, rounds, seconds = ...
local machine = manager.machine
local memory = machine.devices[":maincpu"].spaces.program
local CURSOR, LINE, DIRECT = 0x4014, 0x402E, 0x7FFF

-- Gives how many times as fast as real time that went.
local function wait(span)
  local began, cpu = machine.time:as_double(), os.clock()
  repeat coroutine.yield() until machine.time:as_double() >= began + span
  return (machine.time:as_double() - began) / (os.clock() - cpu)
end

emu.register_frame_done(coroutine.wrap(function()
  wait(2)
  -- The editor takes what is on the screen, so only RETURN need be typed. The line ends at the cursor.
  for nth, code in ipairs(codes) do memory:write_u8(memory:read_u16(CURSOR) - #codes + nth - 1, code) end
  memory:write_u8(memory:read_u16(CURSOR) - #codes - 1, 0)
  machine.natkeyboard:post("\n")
  wait(2)
  local best = 0
  for _ = 1, rounds do best = math.max(best, wait(seconds)) end
  local report = assert(io.open("report", "w"))
  report:write(memory:read_u16(LINE) == DIRECT and best or "ended"):close()
  os.exit(0)
end))
