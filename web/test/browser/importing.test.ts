import { expect } from "vitest";
import { COLOURS } from "../../src/map/palette";
import { drop, eventually, expectAccessible, homeUrl, reads, test, withoutMap } from "../support/browser";
import { valleyLayers } from "../support/districts";
import { button, details, field, find, legend, mapShows, planPanel, region, solve } from "../support/workspace";

test("separate layers are previewed, corrected and filtered, and the plan follows their roads", async ({ page }) => {
  await page.goto(homeUrl);
  await button(page, "Choose files").waitFor();
  await drop(page, ...valleyLayers());
  const villages = region(page, "Villages");
  await reads(villages, /villages.csv .*9 rows/);
  await reads(region(page, "Possible stops"), "schools.csv 6 rows");
  await reads(region(page, "Rows of Villages"), /longitude Longitude or X .* Ford 25.02/);
  await reads(page.locator(".findings"), /to know about these files.*left out/);
  await mapShows(page, COLOURS.single, COLOURS.route);
  expect(await villages.getByLabel("Latitude or Y").inputValue()).toBe("latitude");

  await villages.getByLabel("Population").selectOption("souls");
  await field(page, "Filter by a column").selectOption("demand.county");
  await page.getByLabel("county in Villages is").selectOption("Valley");
  await reads(villages, /[78] of 9 rows/);
  await expectAccessible(page);
  await field(page, "Name of the district").fill("Imported");
  await button(page, "Create the district").click();
  await reads(
    page.locator(".district-title"),
    /Imported 7 villages · 6 possible stops · 3 roads .*to know about this district/,
  );
  await reads(legend(page), "Road not connected");

  await button(page, "Choose").click();
  await find(page, "Alder");
  await field(page, "Longest walk (km)").fill("4");
  await solve(page);
  await reads(planPanel(page), /for 2,100 people .* Driving 3[68] km along the roads/);
  await mapShows(page, COLOURS.route, COLOURS.cutOffRoad);
});

test("a stray point is kept, and the other pair of coordinates is chosen", async ({ page }) => {
  const text = [
    "Village,Clinic,,Village,,Population",
    ",Lat,Lon,Lat,Lon,",
    "Ford,1.50,30.50,1.51,30.51,100",
    "Alder,1.50,30.50,1.53,30.54,200",
    "Heath,1.50,30.50,1.56,30.52,300",
    "Brook,1.50,30.50,1.55,30.57,400",
    "Isle,1.50,30.50,-1.54,30.53,500",
    "Total,,,,,1500",
  ].join("\n");
  await withoutMap(page);
  await page.goto(homeUrl);
  await button(page, "Choose files").waitFor();
  await drop(page, { name: "villages.csv", text });
  const villages = region(page, "Villages");
  const findings = page.locator(".findings");
  await reads(page.locator(".preview-table"), "5 rows; 1,500 people, from the column Population");
  await reads(findings, /sum up other rows.*several pairs of coordinates.*coordinates look wrong/);
  expect(await villages.getByLabel("Latitude or Y").inputValue()).toBe("Village Lat");
  await expectAccessible(page);

  await villages.getByLabel(/row 7 \(Isle\).*minus sign/).check();
  await reads(findings, "2 things to know");
  await villages.getByLabel("Latitude or Y").selectOption("Clinic Lat");
  await reads(findings, "1 thing to know");
  expect(await villages.getByLabel("Longitude or X").inputValue()).toBe("Clinic Lon");

  await villages.getByLabel("Latitude or Y").selectOption("Village Lat");
  await button(page, "Create the district").click();
  await reads(page.locator(".district-title"), /5 villages · 5 possible stops/);
});

test("the layer, the coordinate system, the encoding and the unit of a distance table are chosen", async ({ page }) => {
  // Two villages 2 km apart, in UTM 35N and Windows' Cyrillic: "\xc1\xee\xf0" is Бор.
  const villages = "id,name,x,y,population\n1,\xc1\xee\xf0,500000,5000000,100\n2,\xcb\xf3\xe3,502000,5000000,200\n";
  const point = (id: string, lon: number) => ({ type: "Point", properties: { id }, coordinates: [lon, 45.1535] });
  const layer = (...geometries: object[]) => ({ type: "GeometryCollection", geometries });
  const objects = { wells: layer(point("well", 27.3)), schools: layer(point("west", 27), point("east", 27.0254)) };
  await withoutMap(page);
  await page.goto(homeUrl);
  await button(page, "Choose files").waitFor();
  await drop(
    page,
    { name: "villages.csv", text: villages, encoding: "latin1" },
    { name: "sites.json", text: JSON.stringify({ type: "Topology", arcs: [], objects }) },
    { name: "travel.csv", text: "from,to,distance\nwest,east,7\neast,west,7\n" },
  );
  const findings = page.locator(".findings");
  await reads(findings, "This needs mending first");
  await expectAccessible(page);

  await field(page, "Coordinate system").fill("UTM 35N");
  await field(page, "Coordinate system").press("Enter");
  await field(page, "Text encoding").selectOption("windows-1251");
  await reads(region(page, "Rows of Villages"), /Бор .* Луг/);
  await region(page, "Possible stops")
    .getByRole("button", { name: /sites.json/ })
    .click();
  await field(page, "Layer in the file").selectOption("schools");
  await reads(region(page, "Possible stops"), "2 rows");
  await field(page, "The tables are in").selectOption("km");
  await button(page, "Create the district").click();

  await field(page, "Longest walk (km)").fill("0.5");
  await solve(page);
  await reads(planPanel(page), /2 stops for 300 people .* Driving 14 km by your distance table/);
  await find(page, "Бор");
  await reads(details(page), /^Бор Stop \d · id west .* Who comes here Бор 100/);
});

test("each cure names a control that mends the fault, and a phone is shown why nothing was stored", async ({
  page,
}) => {
  const text = "name,a,b,souls\nFord,500000,5000000,100\nAlder,502000,5000000,200";
  const findings = page.locator(".findings");
  await page.setViewportSize({ width: 360, height: 740 });
  await withoutMap(page);
  await page.goto(homeUrl);
  await button(page, "Choose files").waitFor();
  await drop(page, { name: "villages.csv", text });
  await reads(findings, "Choose a column for “Longitude or X” under “Which column holds what”");
  await field(page, "Longitude or X").selectOption("a");
  await field(page, "Latitude or Y").selectOption("b");
  await reads(findings, "Set “Coordinate system”");

  await page.locator(".import").evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await button(page, "Create the district").click();
  await eventually(async () => ((await findings.boundingBox())?.y ?? -1) >= 0, "The fault is in view");
  await field(page, "Coordinate system").fill("UTM 35N");
  await field(page, "Coordinate system").press("Enter");
  await reads(findings, "Choose a column for “Population”");
  await field(page, "Population").selectOption("souls");
  await reads(page.locator(".preview-table"), "300 people, from the column souls");
});
