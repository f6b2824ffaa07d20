import "./parts.css";
import { type ComponentChildren, Fragment } from "preact";

export type Fact = [term: string, value: ComponentChildren];

/** Terms and their values. A term with no value is left out. */
export function Facts({ facts }: { facts: Fact[] }) {
  return (
    <dl class="facts">
      {facts
        .filter(([, value]) => value !== undefined && value !== false)
        .map(([term, value]) => (
          <Fragment key={term}>
            <dt>{term}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
    </dl>
  );
}
