/* An Uno for avr-libc's stdiodemo: RS on 8, R/W on 10, E on 9, and DB4 to DB7 on 4 to 7. */
#define F_CPU 16000000UL
#define UART_BAUD 9600
#define HD44780_RS B, 0
#define HD44780_RW B, 2
#define HD44780_E B, 1
#define HD44780_D4 D, 4
#define USE_BUSY_BIT 1
