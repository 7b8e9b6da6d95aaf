// I2C backpack: the same pins, behind a PCF8574
// Needs: --backpack pcf8574

// The expander's port: RS, R/W, E, backlight, then DB4 to DB7.
const [rsBit, enableBit, backlightBit] = [0x01, 0x04, 0x08];

function nibble(value, rs) {
  const port = (value << 4) | backlightBit | rs;
  Wire.beginTransmission(0x27);
  Wire.write(port);
  Wire.write(port | enableBit);
  Wire.write(port);
  Wire.endTransmission();
}

function send(byte, rs) {
  nibble(byte >> 4, rs);
  nibble(byte & 0x0f, rs);
}

Wire.begin();
delay(50);
for (const value of [3, 3, 3, 2]) {
  nibble(value, 0);
  delay(5);
}
for (const command of [0x28, 0x0c, 0x01]) {
  send(command, 0);
  delay(3);
}
for (const letter of "Just two wires") {
  send(letter.charCodeAt(0), rsBit);
}
