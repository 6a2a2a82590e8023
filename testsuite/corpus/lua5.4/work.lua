-- Calls, tables, strings, closures, coroutines, metatables, and the compiler itself.
local function fib(n) if n < 2 then return n end return fib(n - 1) + fib(n - 2) end
local list, words = {}, {}
for i = 1, 5000 do list[i] = (i * 7919) % 1009 + (i % 3 == 0 and 0.5 or 0) end
table.sort(list)
for i, v in ipairs(list) do words[i] = string.format("%s:%g", tostring(i), v // 1) end
local count = 0
for word in table.concat(words, " "):gmatch("%d+:") do count = count + #word end

local function counter() local n = 0 return function() n = n + 1 return n end end
local next_number = counter()
local producer = coroutine.wrap(function(...)
  for i = 1, 2000 do coroutine.yield(i & 255, next_number() / 2, select("#", ...)) end
end)
local sum = 0
for _ = 1, 2000 do local a, b, c = producer(1, "two") sum = sum + a + b + c end

local meta = {__add = function(a, b) return a.x + b.x end, __index = function(_, k) return k end,
              __lt = function(a, b) return a.x < b.x end, __close = function() end}
for i = 1, 2000 do
  local a <close>, b = setmetatable({x = i, [1.5] = true}, meta), setmetatable({x = -i}, meta)
  sum = sum + (a + b) + (a < b and 1 or 0) + #a.missing
  for _, v in pairs(a) do sum = sum + (tonumber(v) or 0) end
end

local source = "local k <const> = 3; local t = {n = 1.5, 'a'}; t.n = -t.n * k + (2 << 3); " ..
               "if t[1] == 'a' and not (t.n > 4.5) or #t ~= 1 then goto out end ::out:: return t.n .. ''"
for _ = 1, 100 do assert(load(string.dump(load(source)), "again", "b")() == "11.5") end
collectgarbage()
print(fib(22), count, sum, pcall(error, "caught"), math.tointeger(3.0), ("x"):rep(50):upper())
