import { assert, browserTest } from "./harness.mjs";
import { debug, dotAt, untilClear, untilDark } from "./instruments.mjs";

const script = `lcd.begin(16, 2);
lcd.createChar(0, [16, 0, 0, 0, 0, 0, 0, 0]);
lcd.print(" ab");
lcd.write(0);
lcd.scrollDisplayLeft();`;

browserTest("DDRAM is linked to the glass and to the writes that set it", async (open) => {
  const tab = await open();
  await debug(tab, script, /^ab/);
  await tab.widget("ddram/0x00", "0x20 recent");
  await tab.widget("ddram/0x01", "0x61 visible recent");
  await tab.widget("ddram/0x04", "0x20 visible counter");
  await tab.widget("ddram/0x11", "0x20");
  const tile = async (name) => {
    const image = await tab.pixels(name);
    return image.at(1, image.height * 0.4)[1];
  };
  assert.ok((await tile("ddram/0x10")) > 180 && (await tile("ddram/0x11")) < 60, "the window is drawn as glass");

  await tab.hover("ddram/0x42");
  await tab.widget("glass/linked", "1,1");
  await tab.hover("glass/dots", dotAt(1, 0, 2, 3));
  await tab.widget("ddram/linked", "0x02");
  await tab.widget("byte details", /holds 0x62 · row 1, column 2 · written at .* by line 3/);
  await tab.click("glass/dots", { at: dotAt(1, 0, 2, 3) });
  await tab.widget("waveform status", /write 'b'/);
  await tab.click("ddram/0x01");
  await tab.widget("waveform status", /write 'a'/);
  await tab.screen([" a"]);
  await tab.press("ArrowDown", "Enter");
  await tab.widget("waveform status", /^clear display/);
});

browserTest("edits go through the bus and leave the address counter alone", async (open) => {
  const tab = await open();
  await debug(tab, script, /^ab/);
  await tab.click("ddram/0x41");
  const field = tab.page.getByLabel("New value");
  await field.fill("0x5G");
  await field.press("Enter");
  await tab.toast("neither a byte nor a character");
  await field.fill("Z");
  await field.press("Enter");
  await tab.screen(/^ab.\nZ$/);
  await tab.widget("ddram/0x04", /counter/);

  await tab.click("inspect/ROM");
  await tab.click("ROM", { at: [1.5 / 32, 2.5 / 8] });
  await tab.widget("code details", "0x41 (65): A in ROM A00");
  await tab.press("ArrowRight");
  await tab.click("Write the character");
  await tab.screen(/\nZB$/);
  await tab.click("Copy the code");
  await tab.until(() => tab.clipboard(), "0x42");

  await tab.click("inspect/CGRAM");
  await untilClear(tab, 2, 0, 4, 2);
  await tab.click("cgram/0x02", { at: [0.9, 0.5] });
  await tab.widget("cgram/0x02", "0x01");
  await untilDark(tab, 2, 0, 4, 2);
  await tab.click("debug/Log");
  await tab.widget("log row", "write 0x01 to CGRAM 0x02");

  await tab.click("inspect/Registers");
  await tab.widget("register/AC", "0x04: in DDRAM");
  await tab.click("register/D");
  await tab.widget("register/D", "0: display off");
  await untilClear(tab, 2, 0, 4, 2);
  await tab.press("j", ",", ",");
  await tab.widget("register/nibble", "low: half way through 0x0_");
  assert.doesNotMatch(JSON.stringify((await tab.state()).diagnoses), /error|warning/);
});
