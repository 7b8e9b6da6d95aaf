// Counts its starts, shows the seconds and the keypad shield's reading, and prints what comes in on the serial port.
#include <TinyLcd.h>
#include <avr/eeprom.h>

TinyLcd lcd(PINS);
uint8_t column = 0;

void setup() {
    const uint8_t starts = eeprom_read_byte(0) + 1;
    eeprom_write_byte(0, starts);
    Serial.begin(115200);
    Serial.println(F("ready"));
#ifdef CLEAR_WAIT
    lcd.clear_wait_us = CLEAR_WAIT;
#endif
    lcd.begin();
    lcd.print(F("Hello, Uno #"));
    lcd.print(starts + 1);
}

void loop() {
    lcd.setCursor(0, 1);
    lcd.print(millis() / 1000);
    lcd.print("s ");
    lcd.print(analogRead(A0));
    lcd.print("   ");
    while (Serial.available() > 0) {
        const char letter = Serial.read();
        Serial.write(letter);
        if (letter == '\n') continue;
        lcd.setCursor(11 + column++ % 5, 1);
        lcd.write(letter);
    }
    delay(20);
}
