/* stdiodemo uses an ATmega16's names for the serial port. An ATmega328P's have a 0 in them. */
#define UCSRA UCSR0A
#define UCSRB UCSR0B
#define UBRRL UBRR0L
#define UDR UDR0
#define U2X U2X0
#define TXEN TXEN0
#define RXEN RXEN0
#define UDRE UDRE0
#define RXC RXC0
#define FE FE0
#define DOR DOR0
