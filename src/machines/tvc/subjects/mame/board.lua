-- The hardware, as MAME's TVC driver lays it out.
local machine = manager.machine
local devices = machine.devices
local board = { cpu = devices[":maincpu"].state }

local function item(tag, name)
  return emu.item(devices[tag].items["0/" .. name])
end

local ram = item(":ram", "m_pointer")
local mode, palette, paging = item(":", "m_video_mode"), item(":", "m_col"), item(":", "m_vram_bank")
local window, top = devices[":bank3"].spaces.program, devices[":bank4"].spaces.program
local pages = machine.memory.banks[":vram_bank3"]
local PAGE_SIZE, VISIBLE = 0x4000, 15360
local BORDER = 0x0B4F
-- A tap lasts only as long as something refers to it.
board.taps = {}

function board.now()
  return machine.time:as_double()
end

function board.peek(address)
  return ram:read(address & 0xFFFF)
end

function board.word(address)
  return board.peek(address) | board.peek(address + 1) << 8
end

function board.poke(start, bytes)
  for offset = 0, #bytes - 1 do
    local address = start + offset & 0xFFFF
    if address < ram.count then ram:write(address, bytes:byte(offset + 1)) end
  end
end

function board.ram()
  return ram:read_block(0, ram.count)
end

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

function board.video()
  return read_page(paging:read(0) >> 4 & 3, VISIBLE)
end

-- The border is the one that the ROM sends at the next interrupt.
function board.colours(report)
  report.mode = ({ 2, 4, 16, 16 })[mode:read(0) + 1]
  report.border = board.peek(BORDER) >> 1 & 0x55
  report.palette = {}
  for entry = 0, 3 do
    local colour = palette:read(entry)
    report.palette[entry + 1] = colour & 1 | (colour & 2) << 1 | (colour & 4) << 2 | (colour & 8) << 3
  end
end

-- MAME's saved states leave video RAM out. Returns the function that puts it back.
function board.keep_video()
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

-- Calls `serve` as the processor fetches the instruction at `address` of a ROM. It may return
-- another opcode.
function board.watch(bank, address, serve)
  local at = bank == "Sys" and address - 0x8000 or address
  local fetched = board.cpu.CURPC
  table.insert(board.taps, top:install_read_tap(at, at, "landmark", function()
    if fetched.value == address then return serve() end
  end))
end

-- Calls `take` with each byte that is strobed into the printer port.
function board.watch_printer(take)
  local DATA, STROBE = 1, 6
  local byte, was_high = 0, true
  local ports = devices[":maincpu"].spaces.io
  table.insert(board.taps, ports:install_write_tap(DATA, STROBE, "printer", function(port, value)
    if port == DATA then
      byte = value
    elseif port == STROBE then
      if was_high and value < 0x80 then take(byte) end
      was_high = value >= 0x80
    end
  end))
end

local held = {}

-- Holds exactly the keys at these places of the matrix, each 8 * row + column.
function board.hold(places)
  for _, field in ipairs(held) do field:set_value(0) end
  held = {}
  for index, place in ipairs(places) do
    held[index] = machine.ioport.ports[":LINE." .. place // 8]:field(1 << place % 8)
    held[index]:set_value(1)
  end
end

return board
