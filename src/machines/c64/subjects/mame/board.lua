-- Where MAME's C64 driver keeps what the lab's adapter needs.
local machine = manager.machine
local device = machine.devices[":u7"]

local function item(tag, name) return emu.item(machine.devices[tag].items["0/" .. name]) end
local function cpu(name) return item(":u7", name) end

local ram, colours, vic = item(":ram", "m_pointer"), item(":", ":color_ram"), item(":u19", "m_reg")

-- Setting a register through MAME's own interface would begin an instruction anew.
local function register(name, shown, fixed)
  local stored = cpu(name)
  return setmetatable({}, {
    __index = function() return stored:read(0) & shown end,
    __newindex = function(_, _, value) stored:write(0, value | fixed) end,
  })
end

local state = {
  A = register("A", 0xFF, 0), X = register("X", 0xFF, 0), Y = register("Y", 0xFF, 0),
  S = register("SP", 0xFF, 0x100), P = register("P", 0xFF, 0x30), PC = register("NPC", 0xFFFF, 0),
}
local pc, irq, nmi, taken = cpu("PC"), cpu("irq_state"), cpu("nmi_pending"), cpu("irq_taken")
local directions, port = cpu("dir"), cpu("port")

-- An opcode is fetched even if an interrupt then takes its place.
local function is_interrupted()
  return nmi:read(0) ~= 0 or irq:read(0) ~= 0 and state.P.value & 4 == 0
end

local processor = { program = device.spaces.program, state = state }

function processor.is_fetching(address)
  return state.PC.value == address and pc:read(0) == address and taken:read(0) == 0 and not is_interrupted()
end

function processor.send(_, to)
  local before = to - 1 & 0xFFFF
  state.PC.value = before
  pc:write(0, is_interrupted() and to or before)
end

-- The processor's own port is not in its address space. As inputs, bits 0 to 2 and 4 of it read 1.
function processor.peek(address)
  if address > 1 then return processor.program:read_u8(address) end
  local driven = directions:read(0)
  return address == 0 and driven or port:read(0) & driven | 0x17 & ~driven
end

local function key(row, column)
  local tag = row < 8 and ":ROW" .. row or ({ ":joy1:joy:JOY", ":joy2:joy:JOY", ":RESTORE" })[row - 7]
  local is_fire = row >= 8 and column == 4
  return machine.ioport.ports[tag]:field(is_fire and 0x20 or 1 << column)
end

-- A saved state leaves out whether a CIA holds its interrupt line, and one that thinks so never pulls it
-- again. A read of its flags, with one of them set, makes it let go; the flags are then put back.
local function release_interrupts()
  for tag, address in pairs { [":u1"] = 0xDC0D, [":u2"] = 0xDD0D } do
    local kept = {}
    for _, name in ipairs { "m_icr", "m_ir0", "m_ir1" } do kept[name] = item(tag, name):read(0) end
    item(tag, "m_icr"):write(0, 1)
    processor.program:read_u8(address)
    for name, value in pairs(kept) do item(tag, name):write(0, value) end
  end
end

return {
  -- The pilot is the printer, and makes the board that counts.
  can = { "board", "hold", "printer", "reset" },
  registers = { "a", "x", "y", "s", "p", "pc" },
  processor = processor,
  nop = 0xEA,
  read = {
    ram = function() return ram:read_block(0, 0x10000) end,
    colours = function() return colours:read_block(0, 0x400) end,
    bank = function() return string.char(item(":", "m_va15"):read(0) << 1 | item(":", "m_va14"):read(0)) end,
    vic = function() return vic:read_block(0, 0x2F) end,
  },
  write = {
    ram = function(address, byte) ram:write(address, byte) end,
  },
  key = key,
  keep = function() return release_interrupts end,
}
