// Marquee: the display slides over 40 places a line
// Shorten the delay, and the slow liquid crystal smears.

function setup() {
  lcd.begin(16, 2);
  lcd.print("Each line holds forty characters, and");
  lcd.setCursor(0, 1);
  lcd.print("the glass is a window on sixteen of them");
}

function loop() {
  delay(400);
  lcd.scrollDisplayLeft();
}
