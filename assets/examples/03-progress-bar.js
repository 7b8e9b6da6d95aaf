// Progress bar: five glyphs make 80 smooth steps

let lit = 0;

function setup() {
  lcd.begin(16, 2);
  for (let width = 1; width <= 5; width++) {
    const row = (0x1f << (5 - width)) & 0x1f;
    lcd.createChar(width, Array(8).fill(row));
  }
  lcd.print("Charging");
}

function loop() {
  lcd.setCursor(12, 0);
  lcd.print(`${Math.round(lit / 0.8)}%`.padStart(4));

  lcd.setCursor(0, 1);
  for (let column = 0; column < 16; column++) {
    const width = Math.min(lit - column * 5, 5);
    lcd.write(width > 0 ? width : 0x20);
  }
  delay(lit === 80 ? 1500 : 70);
  lit = (lit + 1) % 81;
}
