import { assert, browserTest, phone } from "./harness.mjs";
import { debug, playhead, untilClear, untilDark, view } from "./instruments.mjs";

const hello = 'lcd.begin(16, 2); lcd.print("Hello");';
const near = (actual, wanted, slack) => assert.ok(Math.abs(actual - wanted) <= slack, `${actual} is not ${wanted}`);

/** The pixel columns of a lane whose middle is drawn in, which only edges and glitches are. */
async function edgesIn(tab, lane) {
  const box = await tab.widget(`lane/${lane}`);
  const image = await tab.pixels(box);
  const columns = Array.from({ length: image.width }, (_, x) => x);
  const drawn = ([red, , blue]) => blue > 150 && red < 130;
  return columns.filter((x) => drawn(image.at(x, image.height / 2))).map((x) => box.x + x);
}

browserTest("a 3 ns glitch shows in five minutes, and can be zoomed into and measured", async (open) => {
  const tab = await open();
  const script = "delay(100); digitalWrite(RS, HIGH); delayNanoseconds(3); digitalWrite(RS, LOW); delay(300000);";
  await tab.dropFile({ name: "glitch.js", content: script });
  await tab.until(async () => (await tab.state()).script, script);
  await tab.click("view/Debug");
  await tab.until(
    async () => {
      await tab.press("End");
      return (await tab.state()).end;
    },
    (end) => end > 300e9,
  );
  await tab.press("f");
  const glitch = 100e6;
  let range = await view(tab);
  assert.ok(range.length > 300e9);

  const lane = await tab.widget("lane/RS");
  const y = lane.y + lane.height / 2;
  while (range.length > 300) {
    const edges = await edgesIn(tab, "RS");
    assert.ok(edges.length > 0, `the glitch shows across ${range.length} ns`);
    near(edges[0], range.x(glitch), 4);
    const [x, before] = [edges[0], range];
    await tab.wheel({ x, y }, range.length > 20_000 ? -1500 : -300);
    range = await view(tab);
    assert.ok(range.length < before.length);
    near(range.time(x), before.time(x), before.length / 700 + 1);
  }

  await tab.page.keyboard.down("Shift");
  await tab.drag({ x: range.x(glitch) - 4, y }, { x: range.x(glitch + 3) + 4, y });
  await tab.page.keyboard.up("Shift");
  await tab.widget("cursor/A", String(glitch));
  await tab.widget("cursor/B", String(glitch + 3));
  await tab.widget("waveform status", /B - A = 3 ns/);
  await tab.drag("cursor/B", { x: range.x(glitch) + 2, y });
  await tab.widget("waveform status", /B - A = 0 ns/);
  await tab.click("Measure");
  assert.equal(await tab.has("cursor/A"), false);

  await tab.drag({ x: 900, y }, { x: 950, y }, { x: 1000, y });
  near((await view(tab)).time(1000), range.time(900), 2);
  await tab.wheel({ x: 900, y }, 0, 200);
  assert.ok((await view(tab)).time(1000) > range.time(900) + range.length / 20, "a sideways wheel pans");
});

browserTest("steps move the glass and the inspectors, and a transfer shows its timing", async (open) => {
  const tab = await open();
  await debug(tab, hello, ["Hello"]);
  await tab.click(await tab.point(await tab.widget("waveform view"), [0.5, 0.9]));
  assert.equal((await tab.state()).playing, false);

  const mark = await tab.widget("mark/Transfers", "'e'");
  await tab.page.mouse.dblclick(mark.x + mark.width / 2, mark.y + mark.height / 2);
  await tab.screen(["He"]);
  await tab.widget("waveform status", /write 'e' \(0x65\) to DDRAM 0x01/);
  await tab.widget("ddram/0x02", "0x20 visible counter");
  await untilClear(tab, 2, 0, 2, 3);
  await tab.press("z");
  await tab.widget("arrow/PWEH", /^PWEH \d+ ns ≥ 230 ns$/);
  await tab.widget("arrow/before", /≥ 37 µs$/);
  await tab.widget("mark/Nibbles", "high 6");
  await tab.widget("lane/Bus", "5");
  await tab.widget("lane/Busy", "1");

  const fall = await playhead(tab);
  await tab.press(",");
  await tab.widget("lane/E", "1");
  await tab.screen(["H"]);
  await tab.click("Next edge");
  assert.equal(await playhead(tab), fall);
  await tab.click("Next instruction");
  await tab.screen(["Hel"]);
  await untilDark(tab, 2, 0, 2, 3);
  await tab.press("j", "j");
  await tab.screen(["H"]);

  await tab.press("-", "-", "-", "-", "-", "-", "-");
  const ruler = await tab.point("playhead");
  await tab.drag(ruler, { x: (await view(tab)).x(fall) + 10, y: ruler.y });
  await tab.screen(["He"]);

  await tab.choose("Speed", "10,000× slower");
  const [start, began] = [await playhead(tab), Date.now()];
  await tab.click("Play");
  await tab.screen(/^Hel/);
  await tab.press("k");
  assert.ok((await playhead(tab)) - start <= (Date.now() - began + 50) * 100, "slow motion");

  const { name, bytes } = await tab.download("Export VCD");
  assert.equal(name, "lcdlab.vcd");
  await tab.dropFile({ name, content: bytes });
  await tab.text(name);
  await tab.choose("Speed", "Real time");
  await tab.screen(["Hello"]);
});

browserTest("problems, the log and a step across a long delay", async (open) => {
  const tab = await open();
  await debug(tab, `${hello} bus.command(1); bus.data(33); delay(5); lcd.print("Bye");`, ["Bye"]);
  await tab.press("f");
  await tab.click(await tab.point({ ...(await tab.widget("mark/Problems", /write-while-busy/)), name: undefined }));
  await tab.widget("arrow/before", /< 1\.52 ms$/);
  await tab.widget("mark/Transfers", "lost '!'");

  await tab.click("debug/Log");
  await tab.page.getByLabel("Search the log").pressSequentially("ell");
  await tab.widget("log count", "3");
  await tab.click("log row");
  await tab.screen(["Hell"]);
  await tab.press("ArrowUp");
  await tab.screen(["Hel"]);
  await tab.page.getByLabel("Search the log").fill("no such thing");
  await tab.text("No transfer matches");

  const script = 'lcd.begin(16, 2); function loop() { lcd.print("x"); delay(4000); }';
  await tab.dropFile({ name: "slow.js", content: script });
  await tab.until(async () => (await tab.state()).script, script);
  await tab.click("view/Debug");
  await tab.press("Home");
  await tab.widget("playhead", "0");
  await tab.until(async () => {
    await tab.press("l");
    return (await tab.widget("waveform status")).value;
  }, /^write 'x' .* 0x00/);
  for (const address of [1, 2, 3]) {
    await tab.press("l");
    await tab.widget("waveform status", (text) => text.includes(`to DDRAM 0x0${address}`));
  }
  await tab.screen(["xxxx"]);
});

browserTest("a backpack's bytes and a second E get lanes", async (open) => {
  const tab = await open();
  await debug(tab, hello, ["Hello"]);
  await tab.click("Module");
  await tab.choose("geometry", "40x4");
  await tab.widget("lane/E2");
  await tab.widget("lane/Busy 2");
  await tab.choose("geometry", "16x2");
  await tab.choose("backpack", "pcf8574");
  await tab.press("Escape");
  await tab.screen(["Hello"]);
  await tab.press("j", "z");
  await tab.widget("mark/I2C", "0x27 W");
});

browserTest("fingers pan, pinch and select on a phone", async (open) => {
  const tab = await open({ ...phone, colorScheme: "light" });
  await debug(tab, hello, ["Hello"]);
  const before = await view(tab);
  const { x, y } = await tab.point("lane/E");
  const apart = (half) => [-half, half].map((offset) => ({ x: x + offset, y }));
  await tab.fingers(apart(30), apart(45), apart(60));
  const zoomed = await view(tab);
  near(before.length / zoomed.length, 2, 0.1);
  near(zoomed.time(x), before.time(x), before.length / 50);

  await tab.drag({ x, y }, { x: x + 20, y }, { x: x + 50, y });
  near((await view(tab)).time(x + 50), zoomed.time(x), zoomed.length / 50);
  await tab.click("mark/Transfers");
  await tab.widget("waveform status", /^write '[Helo]'/);
  await tab.click("Waveform tools");
  await tab.click("Zoom to the selection");
  await tab.widget("arrow/PWEH");
});
