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

print("one");
command(0x80 | 0x40);
print("two");
command(0x80 | 0x14);
print("three");
command(0x80 | 0x54);
print("four");

function loop() {
  delay(1000);
  command(0x18);
}
