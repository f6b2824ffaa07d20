// Drags the map of a plan at three zooms and prints what a frame costs: node bench/pan.mjs LINK_TO_THE_PLAN
import { chromium } from "playwright-core";

const FRAMES = 20;
const ZOOM_STEPS = [0, 2, 2];

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: ["--enable-unsafe-swiftshader"],
});
const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: "reduce" });
const tools = await page.context().newCDPSession(page);
await tools.send("Performance.enable", { timeDomain: "threadTicks" });
const drawn = () => page.locator('.map[data-drawing="false"]').waitFor({ timeout: 120_000 });

/** Processor time on the page's own thread, which leaves out drawing: a graphics card does that. */
async function pageMilliseconds() {
  const { metrics } = await tools.send("Performance.getMetrics");
  return metrics.find(({ name }) => name === "TaskDuration").value * 1000;
}

/** Gives the median time between frames. */
async function drag(frames) {
  const canvas = document.querySelector(".map canvas");
  const { x, y, width, height } = canvas.getBoundingClientRect();
  const mouse = (type, offset) =>
    canvas.dispatchEvent(
      new MouseEvent(type, { bubbles: true, buttons: 1, clientX: x + width / 2 + offset, clientY: y + height / 2 }),
    );
  const times = [await new Promise(requestAnimationFrame)];
  mouse("mousedown", 0);
  for (let frame = 1; frame <= frames; frame++) {
    mouse("mousemove", 200 * Math.sin((2 * Math.PI * frame) / frames));
    times.push(await new Promise(requestAnimationFrame));
  }
  mouse("mouseup", 0);
  return times
    .slice(1)
    .map((time, index) => time - times[index])
    .sort((a, b) => a - b)[frames / 2];
}

await page.goto(process.argv[2]);
await page.locator(".headline").waitFor();
let zoom = 0;
for (const steps of ZOOM_STEPS) {
  for (let step = 0; step < steps; step++) await page.getByRole("button", { name: "Zoom in" }).click();
  zoom += steps;
  await drawn();
  const before = await pageMilliseconds();
  const between = await page.evaluate(drag, FRAMES);
  const work = ((await pageMilliseconds()) - before) / FRAMES;
  console.log(
    `Zoomed in ${zoom} steps: ${work.toFixed(1)} ms of the page's work a frame, ${between.toFixed(0)} ms between frames`,
  );
}
await browser.close();
