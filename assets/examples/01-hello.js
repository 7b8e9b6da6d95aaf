// Hello: text, and a glyph of your own
// Change anything. Every call goes through the module's pins.

const heart = [0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04, 0x00, 0x00];

lcd.begin(16, 2);
lcd.createChar(0, heart);

lcd.print("Hello, world! ");
lcd.write(0);

lcd.setCursor(0, 1);
for (const letter of "21.5°C, all fine") {
  lcd.print(letter);
  delay(60);
}
