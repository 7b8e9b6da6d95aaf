function command(code) {
  bus.command(code);
  delayMicroseconds(60);
}

function print(text) {
  for (const character of text) {
    bus.data(character);
    delayMicroseconds(60);
  }
}

for (let step = 0; step < 4; step++) command(0x10);
print("e");
for (let step = 0; step < 3; step++) command(0x14);
command(0x0f);
