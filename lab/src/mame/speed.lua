-- Times MAME for a machine's own script, which enters a line and checks that it still runs afterwards.
local script, codes, rounds, seconds = ...
local machine = manager.machine

-- Gives how many times as fast as real time that went.
local function wait(span)
  local began, cpu = machine.time:as_double(), os.clock()
  repeat coroutine.yield() until machine.time:as_double() >= began + span
  return (machine.time:as_double() - began) / (os.clock() - cpu)
end

local function measure()
  local best = 0
  for _ = 1, rounds do best = math.max(best, wait(seconds)) end
  return best
end

emu.register_frame_done(coroutine.wrap(function()
  local best = script(codes, wait, measure)
  assert(io.open("report", "w")):write(best or "ended"):close()
  os.exit(0)
end))
