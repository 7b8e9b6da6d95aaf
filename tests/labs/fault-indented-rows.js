function command(code) {
  bus.command(code);
  delayMicroseconds(60);
}

function print(text) {
  for (const character of text) {
    bus.data(character);
    delayMicroseconds(60);
  }
}

const ROWS = [0x00, 0x40, 0x10, 0x50];
const MENU = ["1 Start", "2 Stop", "3 Settings", "4 About"];

for (let row = 0; row < 4; row++) {
  command(0x80 | ROWS[row]);
  print(MENU[row]);
}
