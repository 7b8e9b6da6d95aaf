// Two odd characters: a degree sign sent as UTF-8
// Look under Problems for the cause and the fix.

lcd.begin(16, 2);
lcd.print("Outside 21");

// What a C compiler makes of "°C".
for (const byte of [0xc2, 0xb0, 0x43]) {
  lcd.write(byte);
}
