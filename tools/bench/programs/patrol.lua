local function patrol()
  local x, step = 0, 3
  for frame = 0, 199 do
    x = x + step
    if x > 50 or x < 0 then step = -step end
    coroutine.yield()
  end
  return x
end

local guards, last = {}, nil
for i = 1, 2000 do guards[i] = coroutine.wrap(patrol) end
for tick = 0, 200 do
  for i = 1, 2000 do last = guards[i]() end
end
return last
