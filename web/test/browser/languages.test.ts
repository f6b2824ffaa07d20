import { homeUrl, reads, test, withoutMap } from "../support/browser";
import { field } from "../support/workspace";

test("the server's faults and warnings are in the page's language", async ({ page }) => {
  const rows = ["name,lat,lon,population", "Ford,1.51,30.51,100", "Alder,1.53,30.54,many", "Heath,1.56,30.52,"];
  await withoutMap(page);
  await page.goto(homeUrl);
  await field(page, "Language").selectOption("fr");
  await field(page, "Langue").waitFor();
  await page
    .locator("input[type=file]")
    .first()
    .setInputFiles({
      name: "villages.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(rows.join("\n")),
    });
  await reads(page.locator("main"), 'villages.csv, ligne 3, population, "many" : ce n’est pas un nombre.');
  await page.getByText("Les lieux sans population comptent pour 1 personne.").waitFor({ state: "attached" });
});
