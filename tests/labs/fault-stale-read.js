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

for (let column = 0; column < 4; column++) {
  command(0x80 | column);
  const code = bus.read();
  delayMicroseconds(60);
  command(0x80 | (0x40 + column));
  print([code]);
}
