-- The Lua here runs inside MAME.
std = "lua53"
read_globals = { "emu", manager = { other_fields = true, read_only = false } }
globals = { "TVCLAB" }
-- Its functions serve a script that is appended to it.
files["src/machines/tvc/subjects/mame/prelude.lua"] = { ignore = { "211" } }
