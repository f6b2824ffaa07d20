import type { Editor } from "../scenario/useEditor";
import type { NumberKey } from "./draft";
import type { Errors } from "./errors";

export type Form = ReturnType<typeof formOf>;

/** Binds the form's fields to the draft. */
export function formOf(editor: Editor, errors: Errors) {
  return {
    ...editor,
    errors,
    numeric: (key: NumberKey) => ({
      numeric: true,
      value: editor.draft[key],
      error: errors[key],
      onChange: (value: string) => editor.set({ [key]: value }),
    }),
    /** A folded section says so when it holds a setting. */
    noteOn: (...keys: NumberKey[]) => keys.some((key) => editor.draft[key].trim() !== "") && "Set",
  };
}
