-- Enters a line that runs for ever, and gives the best speed of some rounds.
local codes, wait, measure = ...
local machine = manager.machine
local memory = machine.devices[":maincpu"].spaces.program
local CURSOR, LINE, DIRECT = 0x4014, 0x402E, 0x7FFF

wait(2)
-- The editor takes what is on the screen, so only RETURN need be typed. The line ends at the cursor.
for nth, code in ipairs(codes) do memory:write_u8(memory:read_u16(CURSOR) - #codes + nth - 1, code) end
memory:write_u8(memory:read_u16(CURSOR) - #codes - 1, 0)
machine.natkeyboard:post("\n")
wait(2)
local best = measure()
return memory:read_u16(LINE) == DIRECT and best
