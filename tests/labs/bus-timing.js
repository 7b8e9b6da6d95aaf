const DATA = [D0, D1, D2, D3, D4, D5, D6, D7];

function send(rs, value) {
  digitalWrite(RS, rs);
  delayNanoseconds(60);
  digitalWrite(E, HIGH);
  delayNanoseconds(255);
  for (let bit = 0; bit < 8; bit++) digitalWrite(DATA[bit], bitRead(value, bit));
  delayNanoseconds(195);
  digitalWrite(E, LOW);
  delayNanoseconds(20);
  digitalWrite(RS, LOW);
  delayMicroseconds(43); // the controller carries it out
}

for (const character of "3V3 & 5V") send(1, character.charCodeAt(0));
