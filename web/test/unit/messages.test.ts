import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import es from "../../src/messages/es.json";
import fr from "../../src/messages/fr.json";
import { type Catalogue, translated } from "../../src/messages/messages";

const SERVER = join(import.meta.dirname, "../../../src/main/java");
const java = readdirSync(SERVER, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".java"))
  .map((name) => readFileSync(join(SERVER, name), "utf8"))
  .join("");
const templates = [...java.matchAll(/\bMessage\.of\(\s*"([^"]+)",\s*((?:"(?:\\.|[^"\\])*"[\s+]*)+)/g)].map(
  ([, id = "", literals = ""]) => [id, literals.replace(/"\s*\+\s*"/g, "").trim()] as const,
);
const english = new Map(templates);

/** Values in English, or in the server's own units, that the page says beside the message or does without. */
const UNSAID: Record<string, string> = {
  "backup-too-small": "radius",
  "grid-of-densities": "why",
  "no-features.places": "role",
  "range.unit": "unit",
  "read.grid": "role",
  "too-much-work.trips": "measure",
};

const blanks = (text = "", but?: string) =>
  [...text.matchAll(/\{(\w+)(?::\w+)?\}/g)]
    .map(([, name]) => name)
    .filter((name) => name !== but)
    .sort();

test("each of the server's messages has a literal id of its own", () => {
  expect(templates.length).toBe(java.match(/\bMessage\.of\(/g)?.length);
  expect(templates.filter(([id, template]) => english.get(id) !== template)).toEqual([]);
});

test.each<[string, Catalogue]>([
  ["fr", fr],
  ["es", es],
])("%s has each of the server's messages with its blanks, and no code that the server lacks", (_, catalogue) => {
  const ids = [...new Set([...english.keys(), ...Object.keys(fr), ...Object.keys(es)])];
  expect(ids.filter((id) => !catalogue[id])).toEqual([]);
  expect(ids.filter((id) => `${blanks(catalogue[id])}` !== `${blanks(english.get(id), UNSAID[id])}`)).toEqual([]);
  expect(ids.filter((id) => !java.includes(`"${id}"`))).toEqual([]);
});

test("numbers, dates and the parts of a sentence follow the language", () => {
  const room = { id: "too-little-room", values: { people: 12500.5, room: 900 } };
  expect(translated({ message: "", phrase: room }, es, "es-ES")).toBe(
    "Hay que atender a 12.500,5 personas, pero en los sitios de un plan caben 900 como máximo.",
  );
  const day = { id: "day.date", values: { date: "2027-01-06" } };
  const frozen = { id: "frozen-trip-gone", values: { team: "{day} $&", day } };
  expect(translated({ message: "", phrase: frozen }, fr, "fr")).toMatch(/^la sortie de \{day\} \$& du 6 janvier 2027 /);
});

test("a sentence with no values goes by its code", () => {
  expect(translated({ code: "total-skipped", message: "" }, fr, "fr")).toBe(fr["total-skipped"]);
});

test.each([
  ["an unknown code", { code: "constructor" }],
  ["a warning that was stored before it had values", { code: "wet-season-loss" }],
  ["an unknown part", { phrase: { id: "must-be", values: { range: { id: "new", values: {} } } } }],
])("%s is left to the server's English", (_, said) => {
  expect(translated({ message: "", ...said }, fr, "fr")).toBeUndefined();
});
