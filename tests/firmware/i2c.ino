// Finds a PCF8574 backpack, writes a row, and copies it to the next by reading it back.
#include <Wire.h>

const uint8_t rs = 0x01, rw = 0x02, e = 0x04, backlight = 0x08;
uint8_t address = 0x20;

void put(uint8_t port) {
    Wire.beginTransmission(address);
    Wire.write(port | backlight);
    Wire.endTransmission();
}

uint8_t strobe(uint8_t port) {
    put(port);
    put(port | e);
    const uint8_t seen = (port & rw) && Wire.requestFrom(address, uint8_t(1)) ? Wire.read() : 0;
    put(port);
    return seen & 0xF0;
}

uint8_t receive(uint8_t mode) {
    const uint8_t high = strobe(0xF0 | rw | mode);
    return high | strobe(0xF0 | rw | mode) >> 4;
}

void send(uint8_t value, uint8_t mode) {
    strobe((value & 0xF0) | mode);
    strobe(value << 4 | mode);
    while (receive(0) & 0x80) {
    }
}

void setup() {
    Wire.begin();
    do {
        Wire.beginTransmission(address);
    } while (Wire.endTransmission() != 0 && ++address < 0x40);
    delay(50);
    const uint8_t wake_up[] = {0x30, 0x30, 0x30, 0x20};
    for (const uint8_t nibble : wake_up) {
        strobe(nibble);
        delay(5);
    }
    const uint8_t settings[] = {0x28, 0x0C, 0x06, 0x01};
    for (const uint8_t command : settings)
        send(command, 0);

    char text[] = "I2C at ..";
    utoa(address, text + 7, 16);
    for (uint8_t column = 0; text[column] != '\0'; ++column) {
        send(0x80 + column, 0);
        send(text[column], rs);
        send(0x80 + column, 0);
        const uint8_t code = receive(rs);
        send(0xC0 + column, 0);
        send(code, rs);
    }
}

void loop() {}
