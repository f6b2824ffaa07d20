import type { Phrase } from "../api/types";
import { type Language, language, locale } from "../language/language";

/** Templates, by a phrase's id or else by the code of a fault or a warning. A model made them. */
export type Catalogue = Record<string, string>;

/** What the server says: a fault, a warning or a step of its work. */
export interface Said {
  code?: string;
  message: string;
  phrase?: Phrase;
}

const CATALOGUES: Record<Language, () => Promise<{ default: Catalogue }>> = {
  en: async () => ({ default: {} }),
  fr: () => import("./fr.json"),
  es: () => import("./es.json"),
};

const catalogue = (await CATALOGUES[language]()).default;

/** In the page's language, or in the server's English where any part has no translation. */
export function messageOf(said: Said): { text: string; lang: Language } {
  const text = translated(said, catalogue, locale);
  return text === undefined ? { text: said.message, lang: "en" } : { text, lang: language };
}

export function translated({ code = "", phrase }: Said, templates: Catalogue, tag: string): string | undefined {
  function fill({ id, values }: Phrase): string | undefined {
    const template = Object.hasOwn(templates, id) ? templates[id] : undefined;
    let whole = true;
    const text = template?.replace(/\{(\w+)(:date)?\}/g, (_, name: string, date?: string) => {
      const words = spell(values[name], date !== undefined);
      whole &&= words !== undefined;
      return words ?? "";
    });
    return whole ? text : undefined;
  }
  function spell(value: Phrase["values"][string] | undefined, isDate: boolean): string | undefined {
    if (typeof value === "object") return fill(value);
    if (typeof value === "number") return value.toLocaleString(tag, { maximumSignificantDigits: 10 });
    if (value === undefined || !isDate) return value;
    return new Date(`${value}T00:00Z`).toLocaleDateString(tag, { dateStyle: "long", timeZone: "UTC" });
  }
  return fill(phrase ?? { id: code, values: {} });
}
