// A row of blocks: set up before the module is awake
// Look under Problems for the cause and the fix.

for (const command of [0x38, 0x0c, 0x01]) {
  bus.command(command);
  delay(3);
}

delay(50);
for (const letter of "Hello") {
  bus.data(letter.charCodeAt(0));
  delayMicroseconds(100);
}
