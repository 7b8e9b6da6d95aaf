// Four rows: a 20x4 is two long lines, folded
// Needs: --geometry 20x4

lcd.begin(20, 4);

const starts = ["0x00", "0x40", "0x14", "0x54"];
for (let row = 0; row < 4; row++) {
  lcd.setCursor(0, row);
  lcd.print(`Row ${row} starts at ${starts[row]}`);
}
