// One pulse of E, with four bits on DB7 to DB4.
function nibble(rs, bits) {
  digitalWrite(RS, rs);
  digitalWrite(D4, bits & 1);
  digitalWrite(D5, bits & 2);
  digitalWrite(D6, bits & 4);
  digitalWrite(D7, bits & 8);
  delayMicroseconds(1);
  digitalWrite(E, HIGH);
  delayMicroseconds(1);
  digitalWrite(E, LOW);
  delayMicroseconds(60);
}

function send(rs, value) {
  nibble(rs, value >> 4);
  nibble(rs, value & 15);
}

delay(50);
nibble(0, 3);
delay(5);
nibble(0, 3);
delayMicroseconds(100);
nibble(0, 3);
nibble(0, 2);
send(0, 0x28);

send(0, 0x0c);
for (const character of "Four wires") send(1, character.charCodeAt(0));
