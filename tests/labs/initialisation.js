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

delay(50);
bus.nibble(3);
delay(5);
bus.nibble(3);
delayMicroseconds(150);
bus.nibble(3);
delayMicroseconds(60);
command(0x38);
command(0x08);
command(0x01);
delay(3);
command(0x06);
command(0x0c);
print("Ready");
