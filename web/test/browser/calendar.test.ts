import type { Page } from "playwright-core";
import { expect } from "vitest";
import type { RunRequest } from "../../src/api/types";
import { COLOURS } from "../../src/map/palette";
import { downloadBy, expectAccessible, reads, test, withoutMap } from "../support/browser";
import { valley } from "../support/districts";
import {
  button,
  field,
  find,
  legend,
  mapShows,
  open,
  planPanel,
  region,
  solve,
  storedRun,
  unfold,
} from "../support/workspace";

test("a week is planned, read by day, and planned again round a market day", async ({ page }) => {
  await open(page, valley());
  await button(page, "Add teams").click();
  await field(page, "Kind of team").fill("jeep");
  await field(page, "Most teams").fill("1");
  await field(page, "Plan for").selectOption("dates");
  await field(page, "First day").fill("2027-01-04");
  await field(page, "Last day").fill("2027-01-08");
  await field(page, "Holidays").fill("2027-01-06");
  await button(page, "Add to Holidays").click();

  await field(page, "People who come (%)").fill("10");
  await unfold(page, "Prices");
  await field(page, "Price of a team's day").fill("1,000");
  await page.reload();
  await solve(page);

  const { request, result } = await storedRun(page);
  expect(request).toMatchObject({
    teams: [{ id: "jeep", count: 1 }],
    calendar: { start: "2027-01-04", end: "2027-01-08", holidays: ["2027-01-06"] },
    prices: { perDay: 1000 },
  });
  const days = result?.plans[0]?.routes.flatMap((route) => route.days ?? []) ?? [];
  await reads(planPanel(page), "1 team, 2 stops and 1 base for 2,100 people");
  await reads(region(page, "Days"), /Jan \d sessions?, \d+ people jeep 1 .*Cedar 50/);
  await region(page, "Days")
    .getByRole("button", { name: /Elm 90/ })
    .click();
  await reads(page.locator(".map-top"), /The trip of jeep 1 on \w+ \d Jan/);
  await unfold(page, "Legend");
  await reads(legend(page), "Stop, in order");
  await mapShows(page, COLOURS.route);
  await expectAccessible(page);
  await button(page, "Budget").click();
  await reads(region(page, "Budget"), new RegExp(`Sessions 2 People expected 140 .* prices ${days.length},000`));

  const atElm = days.find(({ sessions }) => sessions.some(({ site }) => site === "elm"));
  const [market, date] = atElm?.date === "2027-01-08" ? ["Thu", 7] : ["Fri", 8];
  await find(page, "Elm");
  await field(page, "In the next plan").selectOption("required");
  await button(page, "Edit").click();
  await page.getByRole("dialog").getByRole("button", { name: market }).click();
  await expectAccessible(page);
  await button(page, "Keep the change").click();
  await solve(page);
  await button(page, "Days").click();
  await reads(
    region(page, "Changes to sessions"),
    new RegExp(`^1 session changed Elm Moved from .* to ${market} ${date} Jan`),
  );
});

test("too few teams: the change that mends it, whom they reach, and how many it takes", async ({ page }) => {
  await withoutMap(page);
  const teams = [{ id: "bike", count: 1, maxStops: 1 }];
  await open(page, valley({ teams, calendar: { days: 1 }, targetShare: 0.1 }), {});
  await button(page, "Raise “Most teams” to 2 for bike").waitFor();

  await field(page, "Your question").selectOption("reach");
  await solve(page);
  await button(page, "Villages").click();
  await reads(region(page, "Left out"), /Quarry The days, the room or the money went to others 300 people/);

  await reads(planPanel(page), /Raise “Most teams” to 2 for bike That serves \d+ people more/);
  await button(page, "Runs (2)").waitFor();
  await solve(page, "Raise “Most teams” to 2 for bike");
  await reads(planPanel(page), /2 teams, .* for 2,100 people/);
  await button(page, "Undo").click();
  await reads(planPanel(page), "left out");

  await field(page, "Your question").selectOption("teams");
  await solve(page, "Count the teams");
  await reads(planPanel(page), "This plan needs 2 teams");
  await solve(page, "Plan with these teams");
  expect(await field(page, "Most teams").inputValue()).toBe("2");
  await reads(planPanel(page), /2 teams, .* for 2,100 people/);
});

const WEEK: RunRequest = {
  teams: [{ id: "jeep", count: 2 }],
  calendar: { start: "2027-01-04", end: "2027-01-08" },
  targetShare: 0.1,
  setupMinutes: 200,
  prices: { perDay: 50 },
  edits: { sites: { cedar: { required: true }, elm: { required: true } } },
};

/** Cedar on Monday and Elm on Tuesday, both by the first jeep. One day has no room for both. */
async function openWeek(page: Page) {
  await withoutMap(page);
  const locked = ["cedar", "elm"].map((site, index) => ({
    site,
    team: "jeep",
    member: 1,
    day: index + 1,
    date: `2027-01-0${index + 4}`,
  }));
  await open(page, valley(), { ...WEEK, locked });
}

const session = (page: Page, name: RegExp) => region(page, "Calendar").getByRole("button", { name });
const cell = (page: Page, team: number, day: number) =>
  page.locator(`.calendar tbody tr:nth-child(${team}) td:nth-of-type(${day})`);

test("a session is dragged, judged at once, planned round, compared and undone", async ({ page }) => {
  await openWeek(page);
  const first = await storedRun(page);
  const verdict = page.locator(".move-verdict");
  await session(page, /^Elm/).dragTo(cell(page, 1, 1));
  await reads(
    verdict,
    /Elm moves to Mon 4 Jan\. Driving −.* Team-days −1\. Cost at your prices −50\..* a team's day is too long/,
  );
  await expectAccessible(page);
  await button(page, "Undo").click();
  await session(page, /^Elm.*Tue 5 Jan/).dragTo(cell(page, 2, 4));
  await reads(verdict, "Elm moves to Thu 7 Jan. It costs no more. It breaks no rule.");

  await solve(page, "Plan the rest round it");
  await session(page, /^Elm.*Thu 7 Jan, jeep 2, locked/).waitFor();
  await session(page, /^Cedar.*Mon 4 Jan, jeep 1/).waitFor();
  await button(page, "Compare").click();
  await field(page, "Compare with").selectOption(`${first.id}/1`);
  await reads(
    region(page, "Changes to sessions"),
    "1 session changed Elm Moved from Tue 5 Jan (jeep 1) to Thu 7 Jan (jeep 2)",
  );

  await page.reload();
  await button(page, "Undo").click();
  await reads(verdict, "Elm moves to Thu 7 Jan");
  await button(page, "Undo").click();
  await session(page, /^Elm.*Tue 5 Jan, jeep 1/).waitFor();
  expect((await storedRun(page)).id).toBe(first.id);
});

test("the calendar works by keyboard, in the dark", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await openWeek(page);
  const focused = () => page.evaluate(() => document.activeElement?.ariaLabel);
  async function press(...keys: string[]) {
    for (const key of keys) await page.keyboard.press(key);
  }
  await region(page, "Calendar").getByRole("button", { name: "Hide" }).focus();
  await press("Tab", "ArrowDown", "ArrowRight", "l");
  await expect.poll(focused).toBe("Elm, 90 people, Tue 5 Jan, jeep 1");
  await press("Enter");
  await reads(region(page, "The chosen session"), /Elm Lock .* Why this day\?/);
  await expectAccessible(page);
  await press("Shift+ArrowRight", "Escape", "Shift+ArrowRight", "Shift+ArrowRight", "Shift+ArrowDown", "Enter");
  await reads(page.locator(".move-verdict"), "It breaks no rule.");
  await expect.poll(focused).toBe("Elm, 90 people, Thu 7 Jan, jeep 2, locked");
  await press("Control+z");
  await session(page, /^Elm.*Tue 5 Jan, jeep 1$/).waitFor();
  expect(await page.locator(".calendar").evaluate((element) => getComputedStyle(element).backgroundColor)).toBe(
    "rgb(23, 29, 36)",
  );
});

test("a phone moves a session with no dragging, and shows a team's day in French and Spanish", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openWeek(page);
  await session(page, /^Elm/).click();
  await field(page, "To the day").selectOption("5");
  await button(page, "Move it").click();
  await session(page, /^Elm.*Fri 8 Jan/).waitFor();
  expect(await page.locator(".workspace").evaluate((element) => element.scrollWidth)).toBe(360);
  await button(page, "Undo").click();

  await page.getByRole("link", { name: "jeep 1" }).click();
  await field(page, "Language").selectOption("fr");
  await reads(
    page.locator("#app"),
    /Traduit par un modèle.* lun\. 4 janv\. .*08:00 Départ de Alder .* Cedar Prévoir 50 personnes De Mill, Quarry/,
  );
  await expectAccessible(page);
  await field(page, "Langue").selectOption("es");
  await button(page, "El día siguiente").click();
  await reads(page.locator(".team-page"), /mar 5 ene .* 8,5 km.* Elm /);
  const { text } = await downloadBy(button(page, "La ruta de este día (GPX)"));
  expect([text.includes("Elm"), text.includes("Cedar")]).toEqual([true, false]);
  expect((await downloadBy(button(page, "Añadir sus días a mi calendario"))).text.match(/BEGIN:VEVENT/g)).toHaveLength(
    2,
  );
});
