a = 0
b = 1
i = 0
while i < 2000000 do
  next = (a + b) % 1000003
  a = b
  b = next
  i = i + 1
end
return a
