#define DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN
#include <doctest/doctest.h>

#include <lcdlab/arduino/board.hpp>

#include "example/TinyLcd.h"

#include <Wire.h>

#include <cstdio>

using lcdlab::arduino::Board;
using lcdlab::arduino::Costs;

namespace own_i2c_sketch {
#include "../firmware/i2c.ino"
}

TEST_CASE("a good driver has no diagnosis at all, on a slow board and a fast one") {
    for (const Costs costs : {Costs::uno(), Costs::fast()}) {
        Board board("RS=40,E=41", "module=TS1620 fosc=190k", costs);
        TinyLcd lcd(40, 41, 5, 4, 3, 2);
        lcd.begin();
        lcd.print(F("Hi"));
        CHECK(board.screen().text[0] == "Hi              ");
        CHECK(board.diagnoses().empty());
    }
}

TEST_CASE("a wait that is too short fails, and leaves a waveform") {
    Board board("arduino", "fosc=190k");
    TinyLcd lcd(12, 11, 5, 4, 3, 2);
    lcd.clear_wait_us = 1600;
    lcd.begin();
    lcd.print("Hello, world");
    const lcdlab::TestResult result = board.verify({"Hello, world"}, "shim_tests.vcd");
    CHECK_FALSE(result);
    CHECK(result.report.find("error[write-while-busy]") != std::string::npos);
    CHECK(std::remove("shim_tests.vcd") == 0);
}

TEST_CASE("a sketch finds the backpack through Wire and reads the module back") {
    Board board("i2c", "i2c-address=0x3F");
    board.run(own_i2c_sketch::setup, own_i2c_sketch::loop, lcdlab::seconds(1));
    CHECK(board.verify({"I2C at 3f", "I2C at 3f"}).report == "");
    CHECK(board.bench().now() == lcdlab::seconds(1));
}

TEST_CASE("time is virtual, a loop that watches the clock ends, and run cuts off one that does not") {
    Board board;
    delay(3'600'000);
    CHECK(millis() == 3'600'000);
    for (const unsigned long began = micros(); micros() - began < 100;) {
    }
    CHECK(micros() % 4 == 0);
    const lcdlab::Time before = board.bench().now();
    board.run([] {},
              [] {
                  while (Serial.available() == 0) {
                  }
              },
              lcdlab::milliseconds(1));
    CHECK(board.bench().now() - before == lcdlab::milliseconds(1));
    CHECK_THROWS_AS(Board(), lcdlab::InputError);
}

TEST_CASE("pins set before there is a board keep their state") {
    pinMode(12, OUTPUT);
    digitalWrite(12, HIGH);
    Board board;
    CHECK((board.bench().host_pins().driven & board.bench().host_pins().level) == lcdlab::pin::rs);
}

TEST_CASE("Print writes numbers as Arduino's does") {
    Board board;
    Serial.print(-12);
    Serial.print(' ');
    Serial.print(-1, HEX);
    Serial.print(' ');
    Serial.print(byte{B101}, BIN);
    Serial.print(' ');
    Serial.print(2.5, 0);
    Serial.print(' ');
    Serial.print(3.14159F);
    Serial.println(" " + String(255, HEX) + '=' + 255);
    CHECK(board.serial_output == "-12 FFFFFFFF 101 3 3.14 ff=255\r\n");
}
