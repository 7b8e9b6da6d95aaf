// An answer to the 4-bit lab.
#include <TinyLcd.h>

void setup() {
    TinyLcd lcd(12, 11, 5, 4, 3, 2);
    lcd.begin();
    lcd.print("Four wires");
}

void loop() {}
