// Uses the page, and prints the longest tasks of each step.
//   node bench/tasks.mjs LINK_TO_A_PLAN
//   node bench/tasks.mjs LINK_TO_THE_SERVER FILE...    which stores the files as a district
import { chromium } from "playwright-core";

const [link, ...files] = process.argv.slice(2);
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: ["--enable-unsafe-swiftshader"],
});
const page = await browser.newPage({
  viewport: { width: 1440, height: 900 },
  reducedMotion: "reduce",
  locale: "en-GB",
});
page.setDefaultTimeout(120_000);
const click = (name) => page.getByRole("button", { name, exact: true }).first().click();

/** In processor time on the page's own thread, which other programs on the machine hardly change. */
async function step(title, work) {
  await browser.startTracing(page, { categories: ["toplevel"] });
  await work();
  await page.waitForTimeout(500);
  await page.locator('.map[data-drawing="false"]').waitFor();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threads = traceEvents
    .filter(({ args }) => args?.name === "CrRendererMain")
    .map(({ pid, tid }) => `${pid}/${tid}`);
  const tasks = traceEvents.filter(
    ({ name, pid, tid }) => name === "ThreadControllerImpl::RunTask" && threads.includes(`${pid}/${tid}`),
  );
  const longest = tasks.map(({ tdur = 0 }) => Math.round(tdur / 1000)).sort((a, b) => b - a);
  console.log(`${title}: ${longest.slice(0, 5).join(", ")} ms`);
}

async function usePlan() {
  await step("Open the plan", async () => {
    await page.goto(link);
    await page.locator(".headline").waitFor();
  });
  await step("Type a setting and find a place", async () => {
    await page.getByLabel("Longest walk").first().pressSequentially("0");
    await page.getByRole("combobox", { name: "Find a place" }).pressSequentially("ra");
    await page.keyboard.press("Enter");
    await click("Close");
  });
  await step("Open each tab", async () => {
    for (const tab of await page.locator(".plan > .tabs button").all()) await tab.click();
  });
  if ((await page.locator(".session").count()) > 0) {
    await step("Choose a session", () => page.locator(".session").first().click());
    await step("Move it, and undo", async () => {
      for (const key of ["Shift+ArrowDown", "Enter"]) await page.keyboard.press(key);
      await page.locator(".move-verdict .primary:enabled").waitFor();
      await click("Undo");
    });
  }
}

async function importFiles() {
  const previewed = () => page.locator('.preview[aria-busy="false"] .preview-table').waitFor();
  await page.goto(`${link}#/`);
  await step("Preview the files", async () => {
    await page.getByLabel("District files").setInputFiles(files);
    await previewed();
  });
  await step("Open each layer", async () => {
    for (const card of await page.locator(".layer [aria-expanded]").all()) await card.click();
  });
  await step("Create the district", async () => {
    await click("Create the district");
    await page.locator(".district-title").waitFor();
  });
}

await (files.length > 0 ? importFiles() : usePlan());
await browser.close();
