// Missing letters: the start of the text never shows
// Look under Problems for the cause and the fix.

lcd.begin(16, 2);

bus.command(0x01); // clear
delayMicroseconds(1200);

for (const letter of "Hello, world!") {
  bus.data(letter.charCodeAt(0));
  delayMicroseconds(100);
}
