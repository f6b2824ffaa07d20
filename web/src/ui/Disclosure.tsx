import "./parts.css";
import { ChevronRight } from "lucide-preact";
import type { ComponentChildren } from "preact";

interface Props {
  title: ComponentChildren;
  /** Shown beside the title, folded or not. */
  note?: string | false;
  children: ComponentChildren;
  /** Opens it; the user can still close it. */
  open?: boolean;
}

/** A section of a panel that folds away. */
export function Disclosure({ title, note, children, open }: Props) {
  return (
    <details class="section disclosure" open={open || undefined}>
      <summary>
        <ChevronRight />
        <span class="grow">{title}</span>
        {note && <span class="badge">{note}</span>}
      </summary>
      <div class="stack">{children}</div>
    </details>
  );
}
