-- Enters a line that runs for long, and reports the best speed of some rounds.
local codes, wait, measure = ...
local memory = manager.machine.devices[":u7"].spaces.program
local KEYS, KEY_COUNT, IS_CURSOR_OFF = 0x277, 0xC6, 0xCC

wait(3)
table.insert(codes, 13)
for _, code in ipairs(codes) do
  memory:write_u8(KEYS, code)
  memory:write_u8(KEY_COUNT, 1)
  repeat wait(0) until memory:read_u8(KEY_COUNT) == 0
end
local best = measure()
return memory:read_u8(IS_CURSOR_OFF) ~= 0 and best
