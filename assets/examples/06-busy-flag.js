// Busy flag: a driver that asks, instead of waiting

function command(byte) {
  bus.waitReady();
  delayMicroseconds(3); // Some chips want a moment more.
  bus.command(byte);
}

function print(text) {
  for (const letter of text) {
    bus.waitReady();
    delayMicroseconds(3);
    bus.data(letter.charCodeAt(0));
  }
}

// The flag cannot be read until the interface is set.
delay(50);
for (const wait of [5000, 200, 200]) {
  bus.command(0x30);
  delayMicroseconds(wait);
}
command(0x38); // 8 bits, two lines
command(0x0c); // display on

const before = micros();
command(0x01); // clear
bus.waitReady();
const took = Math.round(micros() - before);

print("Clear took");
command(0x80 | 0x40); // second row
print(`${took} us`);
console.log(`Clear took ${took} µs. Try another oscillator in Controls.`);
