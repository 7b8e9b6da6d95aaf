// Bare pins: a 4-bit driver from digitalWrite alone

const dataPins = [D4, D5, D6, D7];

function nibble(value) {
  for (let bit = 0; bit < 4; bit++) {
    digitalWrite(dataPins[bit], (value >> bit) & 1);
  }
  delayMicroseconds(1);
  digitalWrite(E, HIGH);
  delayMicroseconds(1);
  digitalWrite(E, LOW); // The controller takes it here.
  delayMicroseconds(1);
}

function send(rs, byte) {
  digitalWrite(RS, rs);
  nibble(byte >> 4);
  nibble(byte & 0x0f);
  delayMicroseconds(70);
}

// This reaches 4-bit mode from any state.
delay(50);
for (const value of [3, 3, 3, 2]) {
  nibble(value);
  delay(5);
}
send(LOW, 0x28); // 4 bits, two lines
send(LOW, 0x0c); // display on
send(LOW, 0x01); // clear
delay(3);

for (const letter of "Six wires") {
  send(HIGH, letter.charCodeAt(0));
}
