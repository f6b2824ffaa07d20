import "./importing.css";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { outlineFiles, previewDistrict } from "../api/imports";
import type { LayerRole } from "../api/types";
import { HOME } from "../app/route";
import { t } from "../language/language";
import type { Bounds } from "../map/geometry";
import { Disclosure } from "../ui/Disclosure";
import { CheckField, CommitField, SelectField, TextField } from "../ui/Fields";
import { useAction, useTitle } from "../ui/hooks";
import { Notice, ProblemNotice, Warnings } from "../ui/Notice";
import { canClip, formOf, layersOf, OPEN_DATA, splitDraft, withLayer, withRolesSwapped } from "./draft";
import { Filters } from "./Filters";
import { LayerCard } from "./LayerCard";
import { PreviewMap } from "./PreviewMap";
import { PreviewTable } from "./PreviewTable";
import { RegionFields } from "./RegionFields";
import { boxText, keptBox } from "./region";
import type { Intake } from "./useIntake";
import { usePreview } from "./usePreview";

/** What the tables lack, a population grid gives. */
const WITHOUT_PEOPLE = ["no-population", "blank-population"];

/** The import step: shows how the server reads each layer, until the user is content to store it. */
export function ImportPage({ intake }: { intake: Intake }) {
  const { draft, setDraft } = intake;
  const [view, setView] = useState<Bounds>();
  const [opened, setOpened] = useState<LayerRole | null>();
  const creating = useAction();
  useTitle(t("New district"));

  const given = layersOf(draft);
  const [tables, openData] = splitDraft(draft);
  const preview = usePreview(tables, previewDistrict);
  const outline = usePreview(openData, outlineFiles);
  const hasOpenData = layersOf(openData).length > 0;
  const loading = preview.loading || outline.loading;
  const box = useMemo(() => keptBox(draft, outline.value), [draft.bbox, draft.area, outline.value]);
  useEffect(creating.dismiss, [draft]);
  const findings = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (creating.problem) findings.current?.scrollIntoView({ block: "nearest" });
  }, [creating.problem]);
  const layers = (preview.value?.layers ?? []).filter(({ role }) => draft.layers[role]);
  const answers = [preview.value, outline.value].filter((answer) => answer !== undefined);
  const faults = answers.flatMap((answer) => answer.faults);
  const warnings = answers
    .flatMap((answer) => answer.warnings)
    .filter(({ code }) => !draft.layers.population || !WITHOUT_PEOPLE.includes(code));
  const current = opened && draft.layers[opened] ? opened : layersOf(tables)[0]?.[0];
  const table = layers.find(({ role }) => role === current);
  const hasVillages = Boolean(
    draft.layers.demand ?? draft.layers.district ?? draft.layers.osm ?? draft.layers.population,
  );
  const problem =
    creating.problem ?? preview.problem ?? outline.problem ?? (faults.length > 0 ? { detail: "", faults } : undefined);

  const card = (role: LayerRole) => (
    <LayerCard
      key={role}
      role={role}
      layer={draft.layers[role]}
      preview={layers.find((layer) => layer.role === role)}
      open={role === current && opened !== null}
      onOpen={() => setOpened(role === current && opened !== null ? null : role)}
      onChange={(layer) => {
        setDraft(withLayer(draft, role, layer));
        setOpened(role);
      }}
      onMove={(other) => {
        setDraft(withRolesSwapped(draft, role, other));
        setOpened(other);
      }}
    />
  );

  const create = () => intake.store(formOf(draft, draft.name?.trim() || undefined));
  /** Those that have files come first, where they are seen. */
  const openRoles = (filled: boolean) => OPEN_DATA.filter((role) => Boolean(draft.layers[role]) === filled);

  return (
    <div class="import">
      <div class="panel">
        <section class="section">
          <h1>{t("New district")}</h1>
          {given.length === 0 && (
            <p class="hint">
              {t(
                "Add a file for each layer: GeoJSON, CSV, Excel, Shapefile, GeoPackage or KML, zipped or not. Only the villages are needed.",
              )}{" "}
              {t("With no list of villages, add an OpenStreetMap extract, a population grid and elevation.")}
            </p>
          )}
          {intake.leftOver.length > 0 && (
            <Notice tone="caution">
              {t("Not added, since every layer has a file: {name}", {
                name: intake.leftOver.map((file) => file.name).join(", "),
              })}
            </Notice>
          )}
        </section>
        {given.length > 0 && (
          <section class="section">
            <h2>{t("Keep only a part")}</h2>
            {hasOpenData && (
              <RegionFields
                draft={draft}
                areas={outline.value?.areas}
                onChange={setDraft}
                onKeepView={view && (() => setDraft({ ...draft, bbox: boxText(view) }))}
              />
            )}
            {layers.length > 0 && (
              <Filters
                filters={draft.filters}
                layers={layers}
                onChange={(filters) => setDraft({ ...draft, filters })}
              />
            )}
            {canClip(draft) && (
              <CheckField
                label={t("Keep only what is inside the boundary")}
                value={draft.clip}
                onChange={(clip) => setDraft({ ...draft, clip })}
              />
            )}
          </section>
        )}
        <section class="section">
          <div class="stack layers">
            {openRoles(true).map(card)}
            {(draft.layers.district ? (["district"] as const) : []).map(card)}
            {(["demand", "facilities", "sites"] as const)
              .filter((role) => draft.layers[role] || !draft.layers.district)
              .map(card)}
            {(["roads", "boundary"] as const).map(card)}
          </div>
        </section>
        <Disclosure title={t("Open data and terrain")}>
          <div class="stack layers">{openRoles(false).map(card)}</div>
          {draft.layers.population && (
            <>
              <CommitField
                label={t("A grid's people belong to a village within")}
                placeholder="2km"
                value={draft.settlementDistance}
                onChange={(settlementDistance) => setDraft({ ...draft, settlementDistance })}
              />
              <CommitField
                label={t("The others are gathered in squares of")}
                placeholder="500m"
                value={draft.cell}
                onChange={(cell) => setDraft({ ...draft, cell })}
              />
            </>
          )}
        </Disclosure>
        <Disclosure title={t("Distances from another tool")} open={Boolean(draft.layers.travel ?? draft.layers.access)}>
          <div class="stack layers">{(["travel", "access"] as const).map(card)}</div>
          <SelectField
            label={t("The tables are in")}
            value={draft.distanceUnit ?? "m"}
            options={[
              ["m", t("Metres")],
              ["km", t("Kilometres")],
              ["mi", t("Miles")],
            ]}
            onChange={(distanceUnit) => setDraft({ ...draft, distanceUnit })}
          />
        </Disclosure>
        <div class="panel-footer">
          <TextField
            label={t("Name of the district")}
            placeholder={preview.value?.name ?? t("From the file")}
            value={draft.name ?? ""}
            onChange={(name) => setDraft({ ...draft, name })}
          />
          {given.length > 0 && !hasVillages && <p class="hint">{t("Add the villages to go on.")}</p>}
          <div class="row">
            <a class="button large" href={HOME} onClick={intake.clear}>
              {t("Cancel")}
            </a>
            <button
              type="button"
              class="button primary large grow"
              disabled={!hasVillages || creating.busy}
              onClick={() => creating.perform(create)}
            >
              {t("Create the district")}
            </button>
          </div>
        </div>
      </div>
      <div class="preview" aria-busy={loading}>
        <PreviewMap layers={preview.value?.layers} extents={outline.value?.extents} box={box} onView={setView}>
          <div ref={findings} class="findings stack" role="status">
            {given.length === 0 && (
              <Notice tone="info">{t("Drop your files anywhere on this page to see them here.")}</Notice>
            )}
            {given.length > 0 && loading && (
              <p class="map-card row reading">
                <span class="spinner" /> {t("Reading the files…")}
              </p>
            )}
            {problem && !loading && <ProblemNotice title={t("This needs mending first")} problem={problem} />}
            {!loading && <Warnings warnings={warnings} about={t("these files")} open={!problem} />}
          </div>
        </PreviewMap>
        {table && <PreviewTable layer={table} />}
      </div>
    </div>
  );
}
