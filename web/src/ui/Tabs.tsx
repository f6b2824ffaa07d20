import "./parts.css";

interface Props<K> {
  label: string;
  tabs: readonly (readonly [key: K, title: string])[];
  current: K;
  onChange: (key: K) => void;
}

export function Tabs<K extends string>({ label, tabs, current, onChange }: Props<K>) {
  return (
    <nav class="tabs" aria-label={label}>
      {tabs.map(([key, title]) => (
        <button key={key} type="button" aria-pressed={key === current} onClick={() => onChange(key)}>
          {title}
        </button>
      ))}
    </nav>
  );
}
