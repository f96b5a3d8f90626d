local total = 0
for round = 0, 99 do
  local grid = {}
  for row = 0, 99 do
    local line = {}
    for column = 0, 99 do line[column + 1] = row * column + round end
    grid[row + 1] = line
  end
  local corners = {}
  for i, line in ipairs(grid) do corners[i] = {first = line[1], last = line[100]} end
  for _, corner in ipairs(corners) do total = total + corner.last - corner.first end
end
return total
