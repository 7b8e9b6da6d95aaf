// Text goes missing: printing straight after a glyph
// Look under Problems for the cause and the fix.

lcd.begin(16, 2);
lcd.print("Battery ");
lcd.write(0);

lcd.command(0x40); // CGRAM, glyph 0
for (const row of [0x0e, 0x1b, 0x11, 0x11, 0x1f, 0x1f, 0x1f, 0x1f]) {
  lcd.write(row);
}

lcd.print(" 50%");
