for (const character of "Batch number two") {
  bus.data(character);
  delayMicroseconds(55);
}
