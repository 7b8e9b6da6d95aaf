// Garbled text: one stray pulse, and all is nonsense
// Look under Problems for the cause and the fix.

lcd.begin(16, 2);
lcd.print("Pump ");

// A relay switches, and noise puts a pulse on E.
delay(10);
digitalWrite(E, HIGH);
delayMicroseconds(1);
digitalWrite(E, LOW);
delay(10);

lcd.print("is running");
