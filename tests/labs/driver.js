const DATA = [D0, D1, D2, D3, D4, D5, D6, D7];

function pulse(rs, value) {
  digitalWrite(RS, rs);
  for (let bit = 0; bit < 8; bit++) digitalWrite(DATA[bit], bitRead(value, bit));
  delayNanoseconds(100);
  digitalWrite(E, HIGH);
  delayNanoseconds(500);
  digitalWrite(E, LOW);
  delayNanoseconds(700);
}

function waitReady() {
  for (const pin of DATA) pinMode(pin, INPUT);
  digitalWrite(RS, LOW);
  digitalWrite(RW, HIGH);
  for (let busy = 1; busy; ) {
    delayNanoseconds(700);
    digitalWrite(E, HIGH);
    delayNanoseconds(500);
    busy = digitalRead(D7);
    digitalWrite(E, LOW);
  }
  delayNanoseconds(1700);
  digitalWrite(RW, LOW);
  for (const pin of DATA) pinMode(pin, OUTPUT);
}

function send(rs, value) {
  waitReady();
  pulse(rs, value);
}

function begin() {
  delay(50);
  for (const wait of [4500, 150, 62]) {
    pulse(0, 0x30);
    delayMicroseconds(wait);
  }
  for (const code of [0x38, 0x08, 0x01, 0x06, 0x0c]) send(0, code);
}

function print(text) {
  for (const character of text) send(1, character.charCodeAt(0));
}

begin();
print("Any-LCD,any-chip");
send(0, 0x80 | 0x40);
print("any-clock:ready!");
