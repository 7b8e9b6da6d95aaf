// Only on some modules: timed for a typical oscillator
// Needs: --fosc 190k
// It works at 270 kHz. Margins shows where else it fails.

lcd.begin(16, 2);

for (const letter of "Every character") {
  bus.data(letter.charCodeAt(0));
  delayMicroseconds(45);
}
