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

print([0x32, 0x31, 0xdf, 0x43]); // "21°C"
