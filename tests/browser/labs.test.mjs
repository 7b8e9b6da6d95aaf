import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { assert, browserTest, phone } from "./harness.mjs";

const inTree = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const lcdlab = (args, input) => execFileSync(inTree("build/native/lcdlab"), args, { input, encoding: "utf8" });
const linkTo = (lab, input) =>
  lcdlab(["lab", "link", lab], input)
    .trim()
    .replace(/^[^#]*/, "");

const button = (tab, name) => tab.page.getByRole("button", { name });
const checks = (tab) => tab.page.getByRole("region", { name: "Checks" });
const shows = (place, text) => place.getByText(text).first().waitFor();

async function saved(tab, name) {
  const [download] = await Promise.all([tab.page.waitForEvent("download"), button(tab, name).click()]);
  return readFileSync(await download.path(), "utf8");
}

browserTest("the pin-bench lab is done by clicking, survives a reload, and is handed in", async (open) => {
  const tab = await open();
  await tab.click("view/Labs");
  await button(tab, /A first character/).click();
  await shows(checks(tab), "0 of 3 pass");
  for (const name of "DB5 DB4 DB3 E DB5 DB4 DB2 E DB3 DB2 DB6 DB0 E".split(" "))
    await tab.click(name === "E" ? "Pulse E" : name);
  await shows(checks(tab), "2 of 3 pass");
  await tab.click("Take back");
  await tab.click("RS");
  await tab.click("Pulse E");
  await tab.screen(["A"]);
  await shows(checks(tab), "Every check passes");

  await tab.reload();
  await tab.screen(["A"]);
  await button(tab, "Hand in").click();
  await tab.page.getByRole("dialog").getByLabel("Your name").pressSequentially("=Student 1");
  await button(tab, "Copy the link").click();
  await tab.toast("copied");
  const marks = lcdlab(["lab", "check", "first-character", await tab.clipboard(), "--csv"]);
  assert.match(marks, /"'=Student 1","first-character",bench,pass,3,3/);

  await button(tab, "All labs").click();
  await shows(tab.page, /^1 of \d+ passed/);
  const progress = await saved(tab, "Export progress");
  assert.match(lcdlab(["lab", "check", "first-character", "-"], progress), /1 of 1 passed/);
});

browserTest("a script lab is done by typing, with hints and a jump to the waveform", async (open) => {
  const tab = await open({ url: linkTo("ddram-map") });
  await shows(checks(tab), "2 of 4 pass");
  assert.deepEqual(await checks(tab).locator("pre").allTextContents(), [
    "Top left        \n    Bottom right",
    "Top leftBottom r\n                ",
  ]);
  const hints = tab.page.getByRole("list", { name: "Hints" }).getByRole("listitem");
  assert.equal(await hints.count(), 0);
  await button(tab, "Show hint 1 of 3").click();
  await button(tab, "Show hint 2 of 3").waitFor();
  assert.equal(await hints.count(), 1);

  await button(tab, /Show in the waveform/)
    .first()
    .click();
  await tab.screen(["Top leftB"]);
  assert.equal((await tab.state()).playing, false);

  await button(tab, "Go to the script").click();
  await tab.page.locator(".cm-focused").waitFor();
  await tab.page.keyboard.press("Control+End");
  await tab.page.keyboard.type("lcd.home();");
  await shows(checks(tab), "does not allow the lcd level");
  for (const key of ["ArrowUp", "Home", "Control+Shift+End", "Delete"]) await tab.page.keyboard.press(key);
  await tab.page.keyboard.type('command(0xc4); print("Bottom right"); command(0x90); print("secret");');
  await shows(checks(tab), "Every check passes");
  await tab.screen(["Top left", "    Bottom right"]);

  await tab.click("view/Code");
  await tab.until(async () => !(await tab.state()).script.includes("secret"));
  await tab.click("view/Labs");
  await button(tab, /Next: Custom glyphs/).click();
  await tab.screen(["I ? LCDs"]);

  // A capture is checked in the script's place, and the lab stays on screen.
  const capture = inTree("build/lab-capture.vcd");
  lcdlab(["run", "-", "--vcd", capture], 'lcd.begin(16, 2); lcd.print("From a bench");');
  await tab.dropFile(capture);
  await shows(checks(tab), "From a bench");
  assert.equal((await tab.state()).view, "Labs");
});

browserTest("the first two labs need only the keyboard", async (open) => {
  const tab = await open({ url: linkTo("power-and-contrast") });
  // Nothing while the keyboard is on its way from the canvas into one of the lab's elements.
  async function focused() {
    const inDom = await tab.page.evaluate(
      () => document.activeElement.closest(".labs") && document.activeElement.textContent,
    );
    const name = (await tab.widgets()).find((widget) => widget.focused)?.name;
    return inDom ?? (name?.startsWith("lab-") ? undefined : name);
  }
  async function tabTo(name) {
    for (let presses = 0, at = await focused(); !at?.startsWith(name); presses++) {
      assert.ok(presses < 40, `Tab never reaches ${name}`);
      await tab.press("Tab");
      at = await tab.until(focused, (now) => now !== undefined && now !== at, `the control after ${at}`);
    }
  }
  await shows(checks(tab), "0 of 2 pass");
  await tab.page.locator("#canvas").focus();
  await tabTo("Go to the settings");
  await tab.press("Enter");
  await tabTo("Supply");
  await tab.press(...Array(14).fill("ArrowRight"));
  await tabTo("Contrast");
  await tab.press(...Array(16).fill("ArrowLeft"));
  await shows(checks(tab), "Every check passes");
  await tabTo("Next: A first character");
  await tab.press("Enter");
  await shows(checks(tab), "0 of 3 pass");
  await tabTo("Go to the pin bench");
  await tab.press("Enter", ..."543e542e3260se");
  await shows(checks(tab), "Every check passes");
});

browserTest("a hostile lab is only text, and a broken one names its field", async (open) => {
  const markup = `<img src=x onerror="window.owned=1"><script>window.owned=1</script>[a](javascript:owned=1)`;
  const lab = {
    "lcdlab-lab": 1,
    id: "cursor",
    title: markup,
    summary: markup,
    text: [markup, "", `| ${markup} |`, `- \`${markup}\``, `    ${markup}`],
    task: `**${markup}**`,
    hints: [markup],
    start: `throw ${JSON.stringify(markup)}`,
    runs: [{ label: "<img src=x>" }, { label: "</select><img src=x>" }],
    checks: [{ says: markup, help: markup, screen: "<img src=x>" }],
  };
  const tab = await open({ ...phone, url: linkTo("-", JSON.stringify(lab)) });
  await button(tab, /Show hint/).tap();
  assert.equal(await tab.page.getByRole("heading", { level: 2 }).textContent(), markup);
  await tab.click("lab/Checks");
  await shows(checks(tab), /the script threw <img/);
  await tab.click("lab/Script");
  await tab.setScript("for (;;);");
  await tab.click("lab/Checks");
  await shows(checks(tab), "is this loop endless?");
  await tab.click("lab/Lab");
  await button(tab, "All labs").tap();
  await shows(tab.page.getByRole("region", { name: "Labs" }), markup);
  assert.equal(await tab.page.locator(".labs :is(img, script, a, [onerror])").count(), 0);
  assert.equal(await tab.page.evaluate(() => window.owned), undefined);

  await tab.dropFile({ name: "lab.json", content: JSON.stringify({ ...lab, checks: [{ screen: [7] }] }) });
  await tab.toast("checks[0].screen[0]");
});

browserTest("an instructor makes a lab from the glass, and a student passes it from the link", async (open) => {
  const instructor = await open();
  await instructor.click("view/Code");
  const script = 'lcd.begin(16, 2); lcd.createChar(2, [4, 14, 31]); lcd.print("Up "); lcd.write(2);';
  await instructor.setScript(script);
  await instructor.screen(/^Up /);
  await instructor.click("view/Labs");
  await instructor.page.getByLabel("Title").fill("An arrow");
  await button(instructor, "Make a lab from this scene").click();
  const file = await saved(instructor, "Save the lab's file");
  assert.equal(JSON.parse(file).id, "an-arrow");
  await button(instructor, "Share this lab").click();
  await instructor.click("Copy link");

  const student = await open({ url: await instructor.clipboard() });
  await shows(checks(student), "1 of 2 pass");
  await student.setScript(script.replaceAll("(2", "(5"));
  await shows(checks(student), "Every check passes");
  await button(student, "Hand in").click();
  await instructor.press("Escape");
  await instructor.dropFile({ name: "work.json", content: await saved(student, "Save a file") });
  await shows(instructor.page, "This is not your saved work");
  await shows(checks(instructor), "Every check passes");
});

test("no reference solution is in the site", () => {
  const read = (path) => readFileSync(inTree(path), "latin1");
  // So that it is found whether it is stored as a script or as lines of JSON.
  const bare = (text) => text.replace(/[\s",\\]+/g, "");
  const files = readdirSync(inTree("build/site/assets")).filter((name) => /\.(wasm|js|json|html)$/.test(name));
  const site = bare(files.map((name) => read(`build/site/assets/${name}`)).join(""));
  assert.ok(site.includes(bare(JSON.parse(lcdlab(["lab", "show", "driver"])).start.join(""))), "a start is found");
  for (const name of readdirSync(inTree("tests/labs")))
    assert.ok(!site.includes(bare(read(`tests/labs/${name}`))), name);
});
