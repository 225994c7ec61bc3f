-- Where MAME's Homelab driver keeps what the lab's adapter needs.
local machine = manager.machine
local memory = machine.devices[":maincpu"].spaces.program
local video = emu.item(machine.devices[":"].items["0/m_vram"])
local RAM_START, RAM_END, SCREEN_SIZE = 0x4000, 0xCFFF, 0x800

return {
  can = { "hold", "reset" },
  registers = { "af", "bc", "de", "hl", "pc" },
  nop = 0,
  read = {
    ram = function() return string.rep("\0", RAM_START) .. memory:read_range(RAM_START, RAM_END, 8) end,
    video = function() return video:read_block(0, SCREEN_SIZE) end,
  },
  write = {
    ram = function(address, byte)
      if address >= RAM_START and address <= RAM_END then memory:write_u8(address, byte) end
    end,
  },
  key = function(row, column) return machine.ioport.ports[":X" .. row]:field(1 << column) end,
}
