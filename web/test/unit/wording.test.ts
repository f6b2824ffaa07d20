import { expect, test } from "vitest";
import { KILOMETRES } from "../../src/ui/format";
import { inFormWords, withoutOptions } from "../../src/ui/wording";

test.each([
  ["- lower minCoverage to 0.408 (the least)", "• lower “Serve at least” to 40.8% (the least)"],
  ["these rules: teams.maxStops 2, maxStops 5.", "these rules: “Stops a team” 2, “Most stops” 5."],
  ["raise teams.maxLength to 28970.6", "raise “Drive a team” to 28.9706 km"],
  ["No route within a length of 5000 can serve Mill.", "No route within a length of 5 km can serve Mill."],
])("%s", (message, shown) => expect(inFormWords(message, KILOMETRES)).toBe(shown));

test.each([
  [
    "Name them with --field x=COLUMN --field y=COLUMN, or --field wkt=COLUMN.",
    "Name them under “Which column holds what”.",
  ],
  ["Choose one (--depot).", "Choose one."],
  ["Name its EPSG code (--crs EPSG:32630), or save it.", "Name its EPSG code (such as EPSG:32630), or save it."],
])("%s", (message, shown) => expect(withoutOptions(message)).toBe(shown));
