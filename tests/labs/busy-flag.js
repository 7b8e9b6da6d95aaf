const DATA = [D0, D1, D2, D3, D4, D5, D6, D7];

function waitReady() {
  for (const pin of DATA) pinMode(pin, INPUT);
  digitalWrite(RS, LOW);
  digitalWrite(RW, HIGH);
  let busy;
  do {
    delayMicroseconds(1);
    digitalWrite(E, HIGH);
    delayMicroseconds(1);
    busy = digitalRead(D7);
    digitalWrite(E, LOW);
  } while (busy);
  delayMicroseconds(1);
  digitalWrite(RW, LOW);
  for (const pin of DATA) pinMode(pin, OUTPUT);
}

function send(rs, value) {
  waitReady();
  digitalWrite(RS, rs);
  for (let bit = 0; bit < 8; bit++) digitalWrite(DATA[bit], bitRead(value, bit));
  delayMicroseconds(1);
  digitalWrite(E, HIGH);
  delayMicroseconds(1);
  digitalWrite(E, LOW);
  delayMicroseconds(1);
}

for (const character of "Never_too_early,") send(1, character.charCodeAt(0));
send(0, 0x80 | 0x40);
for (const character of "never_too_late!!") send(1, character.charCodeAt(0));
