// avr8js's instruction loop, with the cycle counts and the waits put right where it departs from the datasheet's
// instruction set summary and its chapters on interrupts and sleep.
import { avrInstruction, type CPU } from "avr8js";

const [plain, twoCycles, defersInterrupt, sleeps, spins] = [0, 1, 2, 3, 4];
const SMCR = 0x53;
const WDTCSR = 0x60;
/** By sleep mode, the last vector that wakes from it: any, the ADC's, the watchdog's or timer 2's. */
const lastWakingVector = [0xff, 0x2a, 0x0c, 0x12, 0x0c, 0x0c, 0x0c, 0x12];

function quirkOf(opcode: number): number {
  if (opcode >> 8 === 0x98) return twoCycles; // CBI
  if (opcode === 0x9478 || opcode === 0x9518) return defersInterrupt; // SEI, RETI
  if (opcode === 0x9588) return sleeps;
  return opcode === 0xcfff ? spins : plain; // RJMP to itself
}

export interface CoreHooks {
  /** The instruction that has just ended changed a pin. */
  onPins(): void;
  onHalt(): void;
}

export class Core {
  /** Set by a peripheral during an instruction. */
  pinsChanged = false;
  /** Where run() stops; a peripheral may bring it forward. */
  limit = 0;
  private readonly quirks: Uint8Array;
  private asleep = false;
  private halted = false;

  constructor(
    private readonly cpu: CPU,
    private readonly hooks: CoreHooks,
  ) {
    this.quirks = Uint8Array.from(cpu.progMem, quirkOf);
  }

  run(): void {
    const { cpu, quirks } = this;
    if (this.asleep) this.sleep();
    while (cpu.cycles < this.limit) {
      const quirk = quirks[cpu.pc];
      avrInstruction(cpu);
      // A relative jump wraps round the flash.
      cpu.pc &= 0x3fff;
      if (quirk === plain && !this.pinsChanged) this.tick();
      else this.finishInstruction(quirk);
    }
  }

  private finishInstruction(quirk: number | undefined): void {
    const { cpu } = this;
    if (quirk === twoCycles) cpu.cycles++;
    this.reportPins();
    if (quirk === sleeps && (cpu.data[SMCR] ?? 0) & 1) {
      this.asleep = true;
      this.sleep();
      return;
    }
    if (quirk === spins) this.spin();
    if (quirk !== defersInterrupt) this.tick();
  }

  private reportPins(): void {
    if (this.pinsChanged) this.hooks.onPins();
    this.pinsChanged = false;
  }

  private tick(): void {
    const { cpu } = this;
    const { pc } = cpu;
    cpu.tick();
    // Entering an interrupt takes four cycles, and avr8js counts two.
    if (cpu.pc !== pc) cpu.cycles += 2;
  }

  private get nextEventCycle(): number {
    const { nextClockEvent } = this.cpu as unknown as { nextClockEvent: { cycles: number } | null };
    return Math.min(nextClockEvent?.cycles ?? this.limit, this.limit);
  }

  private spin(): void {
    const { cpu } = this;
    if (!cpu.interruptsEnabled && !this.halted && !((cpu.data[WDTCSR] ?? 0) & 0x08)) {
      this.halted = true;
      this.hooks.onHalt();
    }
    if (cpu.interruptsEnabled && cpu.nextInterrupt >= 0) return;
    cpu.cycles += 2 * Math.max(0, Math.ceil((this.nextEventCycle - cpu.cycles) / 2));
  }

  private sleep(): void {
    const { cpu } = this;
    const status = cpu.SREG;
    const lastVector = status & 0x80 ? (lastWakingVector[((cpu.data[SMCR] ?? 0) >> 1) & 7] ?? 0) : -1;
    const woken = (): boolean => cpu.nextInterrupt >= 0 && cpu.nextInterrupt <= lastVector;
    // With interrupts off, tick() runs the peripherals alone.
    cpu.data[0x5f] = status & 0x7f;
    while (!woken() && cpu.cycles < this.limit) {
      cpu.cycles = Math.max(cpu.cycles, this.nextEventCycle);
      cpu.tick();
      this.reportPins();
    }
    cpu.data[0x5f] = status;
    this.asleep = !woken();
    if (this.asleep) return;
    cpu.cycles += 4;
    this.tick();
  }
}
