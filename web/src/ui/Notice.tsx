import "./parts.css";
import { CircleAlert, Info, TriangleAlert } from "lucide-preact";
import type { ComponentChildren } from "preact";
import type { Problem, Warning } from "../api/types";
import { FaultView, RefusalView, Remedies } from "../faults/Remedies";
import { t } from "../language/language";
import { messageOf } from "../messages/messages";
import { count, number } from "./format";
import { LongList } from "./LongList";

const ICONS = { info: Info, caution: TriangleAlert, bad: CircleAlert };

export function Notice({ tone, children }: { tone: keyof typeof ICONS; children: ComponentChildren }) {
  const Icon = ICONS[tone];
  return (
    <div class={`notice ${tone}`} role={tone === "bad" ? "alert" : undefined}>
      <Icon />
      <div class="stack tight grow">{children}</div>
    </div>
  );
}

/** An error from the server, with every fault that it names. */
export function ProblemNotice(props: { title: string; problem: Problem; children?: ComponentChildren }) {
  const { detail, refusal, faults = [] } = props.problem;
  return (
    <Notice tone="bad">
      <strong>{props.title}</strong>
      {refusal && <RefusalView refusal={refusal} />}
      {faults.length > 0 && (
        <LongList
          class={faults.length > 1 ? "bullets" : undefined}
          items={faults}
          step={5}
          row={(fault) => <FaultView fault={fault} />}
        />
      )}
      {!refusal && faults.length === 0 && <p class="lines">{detail}</p>}
      {props.children}
    </Notice>
  );
}

interface WarningsProps {
  warnings: Warning[];
  about: string;
  open?: boolean;
  /** Gives a place its name, where a warning has only its id. */
  named?: (place: string) => string;
}

/** What was left out, guessed or mended. */
export function Warnings({ warnings, about, open, named = (place) => place }: WarningsProps) {
  if (warnings.length === 0) return null;
  return (
    <Notice tone="caution">
      <details class="warnings" open={open || undefined}>
        <summary>
          {count(warnings.length, "{n} thing to know about {about}", "{n} things to know about {about}", { about })}
        </summary>
        {warnings.map((warning) => (
          <div key={warning.code + warning.message}>
            <p lang={messageOf(warning).lang}>{messageOf(warning).text}</p>
            <Remedies of={warning} />
            {warning.where.length > 0 && (
              <details>
                <summary class="link">{t("Show which ({n})", { n: number(warning.count) })}</summary>
                <LongList class="bullets" items={warning.where} step={20} row={named} />
                {warning.count > warning.where.length && (
                  <p>{t("And {n} more.", { n: number(warning.count - warning.where.length) })}</p>
                )}
              </details>
            )}
          </div>
        ))}
      </details>
    </Notice>
  );
}

export function Loading({ children }: { children: ComponentChildren }) {
  return (
    <div class="centred hint" role="status">
      <span class="spinner" />
      {children}
    </div>
  );
}

/** In place of a view that could not be loaded. */
export function Failure(props: { title: string; problem: Problem; onRetry: () => void; children?: ComponentChildren }) {
  return (
    <div class="centred">
      <ProblemNotice title={props.title} problem={props.problem}>
        {props.problem.status !== 404 && (
          <button type="button" class="link" onClick={props.onRetry}>
            {t("Try again")}
          </button>
        )}
        {props.children}
      </ProblemNotice>
    </div>
  );
}
