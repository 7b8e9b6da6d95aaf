// What the tests of the glass, the analyser and the inspectors share.

/** Runs a script to its end, and goes to the Debug view. */
export async function debug(tab, script, rows) {
  await tab.dropFile({ name: "test.js", content: script });
  await tab.until(
    () => tab.state(),
    (state) => state.script === script && state.ended && state.playhead === state.end,
    "the end of the script",
  );
  if (rows) await tab.screen(rows);
  await tab.click("view/Debug");
}

/** Where a dot of the generic module lies in "glass/dots", as a share of it each way. */
export function dotAt(column, row, x, y) {
  return [(column * 3.55 + x * 0.605 + 0.27) / 56.2, (row * 5.95 + y * 0.704 + 0.31) / 11.5];
}

/** The colour of a dot. */
export async function dot(tab, ...place) {
  const image = await tab.pixels("glass/dots");
  const [across, down] = dotAt(...place);
  return image.at(across * image.width, down * image.height);
}

export const green = async (tab, ...place) => (await dot(tab, ...place))[1];
export const untilDark = (tab, ...place) =>
  tab.until(
    () => green(tab, ...place),
    (level) => level < 75,
    `dot ${place}`,
  );
export const untilClear = (tab, ...place) =>
  tab.until(
    () => green(tab, ...place),
    (level) => level > 170,
    `dot ${place}`,
  );

/** The waveform's range in nanoseconds, and the conversion to the screen. */
export async function view(tab) {
  const box = await tab.widget("waveform view");
  const [begin, end] = box.value.split(" ").map(Number);
  const length = end - begin;
  return {
    begin,
    length,
    x: (time) => box.x + ((time - begin) / length) * box.width,
    time: (x) => begin + ((x - box.x) / box.width) * length,
  };
}

export const playhead = async (tab) => (await tab.state()).playhead;
