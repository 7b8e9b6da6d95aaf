#include "TinyLcd.h"

#include <lcdlab/arduino/board.hpp>

int main() {
    lcdlab::arduino::Board board("arduino", "fosc=190k");
    TinyLcd lcd(12, 11, 5, 4, 3, 2);
    lcd.begin();
    lcd.print("Hello, ");
    lcd.print(42);

    const lcdlab::TestResult result = board.verify({"Hello, 42"}, "hello.vcd");
    fputs(result.report.c_str(), stderr);
    return result ? 0 : 1;
}
