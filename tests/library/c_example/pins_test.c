#include <lcdlab/lcdlab.h>

#include <stdio.h>

static void send(lcdlab_bench* lcd, unsigned rs, unsigned byte) {
    lcdlab_write(lcd, LCDLAB_RS | LCDLAB_DATA, rs | byte);
    lcdlab_wait(lcd, 100);
    lcdlab_write(lcd, LCDLAB_E, LCDLAB_E);
    lcdlab_wait(lcd, 500);
    lcdlab_write(lcd, LCDLAB_E, 0);
    lcdlab_wait(lcd, 50000);
}

int main(void) {
    lcdlab_bench* lcd = lcdlab_create("geometry=20x4");
    lcdlab_wait(lcd, 50000000);
    send(lcd, 0, 0x38);
    send(lcd, 0, 0x0C);
    send(lcd, LCDLAB_RS, 'C');

    const bool passed = lcdlab_verify(lcd, "C", "pins.vcd");
    if (!passed) fputs(lcdlab_error(), stderr);
    lcdlab_destroy(lcd);
    return passed ? 0 : 1;
}
