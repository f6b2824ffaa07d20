import { expect } from "vitest";
import { COLOURS } from "../../src/map/palette";
import { downloadBy, drop, expectAccessible, homeUrl, reads, serverUrl, test, withoutMap } from "../support/browser";
import { extract, grid, peopleGrid } from "../support/open-data";
import { button, drawn, field, mapShows, planPanel, region, solve, storedRun, unfold } from "../support/workspace";

test("an extract and grids give a month in minutes, with catchments, times and the wet season's losses", async ({
  page,
}) => {
  await page.goto(homeUrl);
  await button(page, "Choose files").waitFor();
  await drop(
    page,
    extract(),
    peopleGrid(),
    grid("dem.tif", () => 100),
    grid("landcover.tif", (_, north) => (north > 3 ? 2 : 1)),
  );
  await field(page, "Name of the area").selectOption({ label: "Valley (level 6)" });
  await mapShows(page, COLOURS.added);
  await expectAccessible(page);
  await button(page, "Create the district").click();
  await reads(page.locator(".district-title"), /^Valley 3 villages · .* · 600 people/);
  await unfold(page, "What was read and assumed");
  await reads(page.locator(".district-title"), "country.osm");

  await button(page, "Routine immunisation").click();
  await reads(page.locator(".assumed"), "Longest walk 60 min");
  await field(page, "Way to drive").selectOption("Fastest");
  await field(page, "Season").selectOption("Wet");
  await field(page, "Class 1 (km/h)").fill("4,5");
  await button(page, "Make a plan").click();
  await page.locator('[aria-invalid="true"]:focus').fill("0");
  await solve(page);
  expect((await storedRun(page)).request).toMatchObject({
    radius: 60,
    accessUnit: "minutes",
    travelUnit: "minutes",
    season: "wet",
    landSpeeds: "1=4.5,2=0",
  });
  await reads(page.locator(".within"), "30 min 100 17% 300 50% 1 h 100 17% 300 50% 2 h 300 50% 600 100%");
  await reads(planPanel(page), "1 village (300 people) loses access in the wet season");
  await button(page, "Show which (1)").click();
  await reads(region(page, "Cut off in the wet season"), "Cedar 300 people");
  await mapShows(page, COLOURS.wet, COLOURS.route);

  const [picture] = await Promise.all([
    page.waitForResponse(/access-map\.png/),
    button(page, "Time to a stop").click(),
  ]);
  expect(picture.headers()["content-type"]).toBe("image/png");
  await reads(region(page, "Walking over the ground"), /≤ 30 min .*≤ 2 h/);
  await drawn(page);
  const canvas = page.locator(".map canvas");
  const withCatchments = await canvas.screenshot({ mask: [page.locator(".access-switches")] });
  await button(page, "Catchments").click();
  await expect
    .poll(async () => withCatchments.equals(await canvas.screenshot({ mask: [page.locator(".access-switches")] })), {
      timeout: 60_000,
    })
    .toBe(false);
  await expectAccessible(page);
  await button(page, "Download").click();
  const { name, text } = await downloadBy(page.getByRole("button", { name: /Time to a stop \(GeoTIFF\)/ }));
  expect([name.slice(-4), text.slice(0, 2)]).toEqual([".tif", expect.stringMatching(/II|MM/)]);
});

test("an import is cancelled with its files kept, and a grid that was refused is taken in one click", async ({
  page,
}) => {
  const names = async () =>
    ((await (await fetch(`${serverUrl}api/districts`)).json()) as { name: string }[]).map(({ name }) => name);
  await withoutMap(page);
  await page.goto(homeUrl);
  await button(page, "Choose files").waitFor();
  await drop(page, peopleGrid("population density.tif"));
  await field(page, "Box to keep").fill("24.9, -0.1, 25.08, 0.1");
  await field(page, "Name of the district").fill("Squares");

  // Held back, as over a slow line.
  await page.route(/api\/imports$/, () => {}, { times: 1 });
  await button(page, "Create the district").click();
  await reads(page.getByRole("dialog"), "Creating the district Sending the files…");
  await expectAccessible(page);
  await Promise.all([
    page.waitForEvent("requestfailed"),
    page.getByRole("dialog").getByRole("button", { name: "Cancel" }).click(),
  ]);
  expect(await names()).not.toContain("Squares");

  await button(page, "Create the district").click();
  await button(page, "Take it as people a cell all the same").click();
  await button(page, "Create the district").click();
  await reads(page.locator(".district-title"), /^Squares 2 villages .* 300 people/);
});
