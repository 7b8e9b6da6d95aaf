const DATA = [D4, D5, D6, D7];

// Returns DB7 if the module is being read.
function pulse() {
  delayMicroseconds(1);
  digitalWrite(E, HIGH);
  delayMicroseconds(1);
  const level = digitalRead(D7);
  digitalWrite(E, LOW);
  delayMicroseconds(1);
  return level;
}

function waitReady() {
  for (const pin of DATA) pinMode(pin, INPUT);
  digitalWrite(RS, LOW);
  digitalWrite(RW, HIGH);
  let busy;
  do {
    busy = pulse();
    pulse();
  } while (busy);
  digitalWrite(RW, LOW);
  for (const pin of DATA) pinMode(pin, OUTPUT);
}

function write(code) {
  waitReady();
  digitalWrite(RS, HIGH);
  for (const half of [code >> 4, code & 15]) {
    for (let bit = 0; bit < 4; bit++) digitalWrite(DATA[bit], bitRead(half, bit));
    pulse();
  }
}

for (const character of "In step") write(character.charCodeAt(0));
