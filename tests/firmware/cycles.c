/* Pulses of E (pin 11) whose lengths the datasheet's cycle counts fix, then sleep, then a reset by the watchdog. */
#include <avr/interrupt.h>
#include <avr/sleep.h>
#include <avr/wdt.h>

ISR(TIMER0_OVF_vect, ISR_NAKED) {
    __asm__ volatile("cbi 5, 3 \n reti");
}

EMPTY_INTERRUPT(WDT_vect)

int main(void) {
    DDRB = _BV(PB3);
    if (MCUSR & _BV(WDRF)) {
        __asm__ volatile("sbi 5, 3 \n cbi 5, 3");
        return 0;
    }
    /* 1, 2, 4 and 8 cycles. */
    __asm__ volatile("out 5, %0 \n out 5, r1" : : "r"((uint8_t)_BV(PB3)));
    __asm__ volatile("sbi 5, 3 \n cbi 5, 3");
    __asm__ volatile("sbi 5, 3 \n cbi 5, 0 \n cbi 5, 3");
    __asm__ volatile("sbi 5, 3 \n lpm \n sts 0x100, r1 \n nop \n sts 0x25, r1");

    /* 11 cycles: sei, the instruction after it, 4 into the interrupt, 3 for the vector's jump, and cbi. */
    TIMSK0 = _BV(TOIE0);
    TCCR0B = _BV(CS00);
    loop_until_bit_is_set(TIFR0, TOV0);
    TCCR0B = 0;
    __asm__ volatile("sbi 5, 3 \n sei \n nop \n cli");

    /* The watchdog's 16 ms. */
    WDTCSR = _BV(WDCE) | _BV(WDE);
    WDTCSR = _BV(WDIE);
    set_sleep_mode(SLEEP_MODE_PWR_DOWN);
    PORTB = _BV(PB3);
    sei();
    sleep_mode();
    PORTB = 0;

    wdt_enable(WDTO_15MS);
    for (;;) {
    }
}
