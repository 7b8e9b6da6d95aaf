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

command(0x01); // clear
delay(3);
print("Temperature OK");
