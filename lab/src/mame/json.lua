-- As much JSON as the protocol needs: its strings are hex digits and names, which have no
-- escapes but that of a backslash.
local json = { null = {} }

local function decode(text, at)
  local first = text:sub(at, at)
  if first == '"' then
    local ends = text:find('"', at + 1, true)
    return (text:sub(at + 1, ends - 1):gsub("\\\\", "\\")), ends + 1
  elseif first == "[" or first == "{" then
    local items = {}
    if text:find("^[%]}]", at + 1) then return items, at + 2 end
    repeat
      local key = #items + 1
      if first == "{" then key, at = decode(text, at + 1) end
      items[key], at = decode(text, at + 1)
    until text:sub(at, at) ~= ","
    return items, at + 1
  end
  local word = text:match("^[^,%]}]+", at)
  return tonumber(word), at + #word
end

-- Takes compact JSON. Null becomes nil.
function json.decode(text)
  return (decode(text, 1))
end

function json.encode(value)
  if value == json.null then return "null" end
  if type(value) == "string" then return '"' .. value .. '"' end
  if type(value) ~= "table" then return tostring(value) end
  local items, is_list = {}, next(value) == nil or value[1] ~= nil
  for key, item in (is_list and ipairs or pairs)(value) do
    items[#items + 1] = (is_list and "" or '"' .. key .. '":') .. json.encode(item)
  end
  return (is_list and "[" or "{") .. table.concat(items, ",") .. (is_list and "]" or "}")
end

local DIGITS, BYTES = {}, {}
for code = 0, 255 do
  local byte, digits = string.char(code), string.format("%02x", code)
  DIGITS[byte], BYTES[digits] = digits, byte
end

function json.hex(bytes)
  return (bytes:gsub(".", DIGITS))
end

function json.bytes(hex)
  return (hex:gsub("..", BYTES))
end

return json
