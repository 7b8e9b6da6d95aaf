// A small Arduino LCD library that knows nothing of lcdlab. The tests also build it for a real Uno.
#pragma once

#include <Arduino.h>

class TinyLcd : public Print {
public:
    TinyLcd(uint8_t rs, uint8_t e, uint8_t db4, uint8_t db5, uint8_t db6, uint8_t db7)
        : pins_{db4, db5, db6, db7, rs, e} {}

    /// Enough for a clear at 190 kHz.
    unsigned clear_wait_us = 2300;

    void begin() {
        for (const uint8_t pin : pins_)
            pinMode(pin, OUTPUT);
        delay(50);
        const uint8_t wake_up[] = {3, 3, 3, 2};
        for (const uint8_t nibble : wake_up) {
            strobe(nibble, LOW);
            delay(5);
        }
        send(0x28, LOW);
        send(0x0C, LOW);
        send(0x06, LOW);
        clear();
    }

    void clear() {
        send(0x01, LOW);
        delayMicroseconds(clear_wait_us);
    }

    void setCursor(uint8_t column, uint8_t row) { send(0x80 + 0x40 * row + column, LOW); }

    size_t write(uint8_t code) override {
        send(code, HIGH);
        return 1;
    }

private:
    void send(uint8_t value, uint8_t rs) {
        strobe(value >> 4, rs);
        strobe(value, rs);
        delayMicroseconds(70);
    }

    void strobe(uint8_t nibble, uint8_t rs) {
        for (uint8_t line = 0; line < 4; ++line)
            digitalWrite(pins_[line], bitRead(nibble, line));
        digitalWrite(pins_[4], rs);
        digitalWrite(pins_[5], HIGH);
        delayMicroseconds(1);
        digitalWrite(pins_[5], LOW);
    }

    uint8_t pins_[6];
};
