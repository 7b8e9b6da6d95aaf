import { assert, browserTest } from "./harness.mjs";
import { debug, dot, dotAt, green, untilClear, untilDark } from "./instruments.mjs";

const letterL = 'lcd.begin(16, 2); lcd.print("L");';

function countFrames() {
  window.frames_drawn = 0;
  const clear = WebGL2RenderingContext.prototype.clear;
  WebGL2RenderingContext.prototype.clear = function (mask) {
    window.frames_drawn += 1;
    clear.call(this, mask);
  };
}

/** Resolves once twenty of the browser's frames in a row pass without the page drawing. */
function untilIdle(tab) {
  const drawn = () =>
    tab.page.evaluate(async () => {
      const before = window.frames_drawn;
      for (let frame = 0; frame < 20; frame += 1) await new Promise(requestAnimationFrame);
      return window.frames_drawn - before;
    });
  return tab.until(drawn, 0, "frames drawn while idle");
}

browserTest("the glass shows the dots, goes idle, and comes back after a lost context", async (open) => {
  const tab = await open({ init: countFrames });
  await debug(tab, letterL, ["L"]);
  await untilIdle(tab);
  const readL = async () => {
    const image = await tab.pixels("glass/dots");
    const lit = (x, y) => image.at(dotAt(0, 0, x, y)[0] * image.width, dotAt(0, 0, x, y)[1] * image.height)[1] < 110;
    return [0, 3, 6, 7].map((y) => [0, 1, 2, 3, 4].map((x) => (lit(x, y) ? "#" : ".")).join(""));
  };
  const shape = ["#....", "#....", "#####", "....."];
  assert.deepEqual(await readL(), shape);

  await tab.page.evaluate(async () => {
    const canvas = document.getElementById("canvas");
    const loser = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
    const event = (name) => new Promise((resolve) => canvas.addEventListener(name, () => setTimeout(resolve)));
    await Promise.all([event("webglcontextlost"), loser.loseContext()]);
    await Promise.all([event("webglcontextrestored"), loser.restoreContext()]);
  });
  await tab.until(readL, shape, "the letter");

  await tab.click("inspect/Registers");
  await tab.click("register/B");
  await untilDark(tab, 1, 0, 2, 3);
  await untilClear(tab, 1, 0, 2, 3);
  const before = await tab.page.evaluate(() => window.frames_drawn);
  await tab.until(
    () => tab.page.evaluate(() => window.frames_drawn),
    (count) => count > before + 10,
    "frames while the cursor blinks",
  );
});

browserTest("the controls reach the glass", async (open) => {
  const tab = await open();
  await debug(tab, letterL, ["L"]);
  await tab.click("inspect/Controls");
  await untilDark(tab, 0, 0, 0, 3);

  await tab.click("V0", { at: [0.9, 0.75] });
  await untilClear(tab, 0, 0, 0, 3);
  await tab.click("Crisp");
  assert.ok((await green(tab, 0, 0, 0, 3)) < 75, "crisp mode ignores the voltage");
  await tab.click("Crisp");
  await tab.click("V0", { at: [0.05, 0.75] });
  await untilDark(tab, 8, 1, 2, 3);
  assert.ok(JSON.stringify((await tab.state()).diagnoses).includes("contrast"));
  await tab.click("Reset controls");
  await untilClear(tab, 8, 1, 2, 3);

  await tab.click("Supply", { at: [0.2, 0.75] });
  await untilClear(tab, 0, 0, 0, 3);
  await tab.click("Oscillator", { at: [0.26, 0.75] });
  await tab.widget("Module", /3\.1 V, 190 kHz/);
  await tab.click("Reset controls");
  await untilDark(tab, 0, 0, 0, 3);
  await tab.click("View, across", { at: [0.98, 0.75] });
  await untilClear(tab, 0, 0, 0, 3);
  await tab.click("Reset controls");

  await tab.click("Colour/Blue");
  await tab.until(
    () => dot(tab, 8, 1, 2, 3),
    ([red, , blue]) => red < 80 && blue > 200,
    "blue glass",
  );
  await tab.until(
    () => dot(tab, 0, 0, 0, 3),
    ([red]) => red > 170,
    "a bright dot",
  );
  await tab.click("Colour/Grey");
  await tab.until(
    () => dot(tab, 8, 1, 2, 3),
    (colour) => Math.min(...colour) > 170,
    "grey glass",
  );
  await tab.click("Colour/Yellow-green");
  await tab.click("Backlight");
  await tab.until(
    () => green(tab, 8, 1, 2, 3),
    (level) => level < 145,
    "unlit glass",
  );
  await tab.click("Backlight");

  await tab.click("Power");
  await tab.widget("lane/Power", "0");
  await tab.click("Power");
  await untilClear(tab, 8, 1, 2, 3);
  await tab.until(
    () => green(tab, 8, 0, 2, 3),
    (level) => level < 130,
    "the row of blocks",
  );
});

browserTest("cold glass lags behind the controller", async (open) => {
  const tab = await open();
  await debug(tab, letterL, ["L"]);
  await tab.click("inspect/Controls");
  await tab.click("V0", { at: [0.225, 0.75] });
  await tab.click("Temperature", { at: [0.01, 0.75] });
  await tab.text(/Dots appear in [34]\.\d+ s/);
  await tab.click("Crisp");
  await tab.click("Crisp");
  await untilDark(tab, 0, 0, 0, 3);
  await tab.press("j", "j");
  const [fading, clear] = [await green(tab, 0, 0, 0, 3), await green(tab, 1, 0, 0, 3)];
  await tab.screen([""]);
  assert.ok(fading < clear - 15, `the letter is still there: ${fading} against ${clear}`);
});
