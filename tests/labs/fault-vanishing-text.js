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

command(0x40); // glyph 0
print([0x04, 0x0e, 0x0e, 0x0e, 0x1f, 0x00, 0x04, 0x00]);

command(0x80);
print([0]);
print(" Wake up");
