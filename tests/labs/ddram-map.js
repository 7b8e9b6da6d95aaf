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

print("Top left");
command(0x80 | 0x44);
print("Bottom right");
command(0x80 | 0x10);
print("secret");
