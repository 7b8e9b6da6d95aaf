/* The Arduino shim from C. */
#include <Arduino.h>
#include <lcdlab/lcdlab.h>

enum { rs_pin = 8, e_pin = 9 };

static void send(uint8_t rs, uint8_t value) {
    digitalWrite(rs_pin, rs);
    for (uint8_t line = 0; line < 8; ++line)
        digitalWrite(line, bitRead(value, line));
    digitalWrite(e_pin, HIGH);
    digitalWrite(e_pin, LOW);
    delayMicroseconds(50);
}

int main(void) {
    lcdlab_bench* lcd = lcdlab_create(NULL);
    bool passed = lcdlab_arduino_attach(lcd, "keypad,DB0=0,DB1=1,DB2=2,DB3=3");
    for (uint8_t pin = 0; pin <= e_pin; ++pin)
        pinMode(pin, OUTPUT);
    delay(50);
    send(LOW, B111000);
    send(LOW, B00001100);
    send(HIGH, 'C');

    passed = passed && lcdlab_verify(lcd, "C", NULL);
    if (!passed) fputs(lcdlab_error(), stderr);
    lcdlab_arduino_attach(NULL, NULL);
    lcdlab_destroy(lcd);
    return passed ? 0 : 1;
}
