-- Where MAME's TVC driver keeps what the lab's adapter needs.
local machine = manager.machine
local devices = machine.devices

local function item(tag, name)
  return emu.item(devices[tag].items["0/" .. name])
end

local ram = item(":ram", "m_pointer")
local mode, palette, paging = item(":", "m_video_mode"), item(":", "m_col"), item(":", "m_vram_bank")
local window, pages = devices[":bank3"].spaces.program, machine.memory.banks[":vram_bank3"]
local PAGE_SIZE, VISIBLE = 0x4000, 15360

local board = {
  can = { "board", "cartridge", "hold", "printer", "reset" },
  registers = { "af", "bc", "de", "hl", "sp", "pc" },
  nop = 0,
  read = {},
  write = {},
}

local function in_page(page, work)
  if not pages then return work() end
  local mapped = pages.entry
  pages.entry = page
  local result = work()
  pages.entry = mapped
  return result
end

local function read_page(page, size)
  return in_page(page, function() return window:read_range(0, size - 1, 8) end)
end

function board.read.ram() return ram:read_block(0, ram.count) end
function board.read.video() return read_page(paging:read(0) >> 4 & 3, VISIBLE) end

function board.read.colours()
  local colours = ({ 2, 4, 16, 16 })[mode:read(0) + 1]
  return string.char(colours, palette:read(0), palette:read(1), palette:read(2), palette:read(3))
end

function board.write.ram(address, byte)
  if address < ram.count then ram:write(address, byte) end
end

-- MAME's saved states leave video RAM out. Returns the function that puts it back.
function board.keep()
  local kept = {}
  for page = 0, pages and 3 or 0 do kept[page] = read_page(page, PAGE_SIZE) end
  return function()
    for page, bytes in pairs(kept) do
      if read_page(page, PAGE_SIZE) ~= bytes then
        in_page(page, function()
          for at = 0, PAGE_SIZE - 4, 4 do window:write_u32(at, (string.unpack("<I4", bytes, at + 1))) end
        end)
      end
    end
  end
end

-- Calls `take` with each byte that is strobed into the printer port.
function board.printer(take)
  local DATA, STROBE = 1, 6
  local byte, was_high = 0, true
  return devices[":maincpu"].spaces.io:install_write_tap(DATA, STROBE, "printer", function(port, value)
    if port == DATA then
      byte = value
    elseif port == STROBE then
      if was_high and value < 0x80 then take(byte) end
      was_high = value >= 0x80
    end
  end)
end

-- MAME has no second joystick.
function board.key(row, column)
  if row < 9 then return machine.ioport.ports[":LINE." .. row]:field(1 << column) end
end

return board
