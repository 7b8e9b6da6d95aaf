// Clock: setup() and loop(), as on an Arduino

const twoDigits = (value) => String(value).padStart(2, "0");

function setup() {
  lcd.begin(16, 2);
  lcd.print("Up for");
}

function loop() {
  const seconds = Math.floor(millis() / 1000);
  const minutes = Math.floor(seconds / 60);
  lcd.setCursor(11, 1);
  lcd.print(`${twoDigits(minutes)}:${twoDigits(seconds % 60)}`);
  delay(1000 - (millis() % 1000));
}
