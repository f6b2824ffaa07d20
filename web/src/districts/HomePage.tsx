import "./districts.css";
import { Layers, Play, Upload } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { listDistricts } from "../api/districts";
import { go, IMPORT } from "../app/route";
import { t } from "../language/language";
import { mayAdd, useSession } from "../session/session";
import { FileButton } from "../ui/FileButton";
import { useAction, useLoad, useTitle } from "../ui/hooks";
import { Loading, ProblemNotice } from "../ui/Notice";
import { DistrictList } from "./DistrictList";
import { exampleLink, monthExample } from "./example";
import illustration from "./how-it-works.svg";

export function HomePage({ onFiles }: { onFiles: (files: File[]) => void }) {
  const session = useSession();
  const districts = useLoad(listDistricts, []);
  const trying = useAction();
  const example = monthExample(districts.value ?? []);
  const openExample = (how: "push" | "replace") =>
    example && trying.perform(async () => go(await exampleLink(session, example), how));
  // A server that has only its examples opens on a month's plan. The logo leads here.
  useEffect(() => {
    if (location.hash === "" && districts.value?.every((district) => district.example)) openExample("replace");
  }, [districts.value]);
  useTitle(undefined);

  return (
    <div class="home">
      <section class="welcome">
        <div class="stack">
          <h1>{t("Plan a month of outreach")}</h1>
          <p>
            {t(
              "Covertour chooses where each team stops and on which day, so that nobody has to walk too far, and prints a sheet for each team.",
            )}
          </p>
          {example && (
            <div class="row wrap">
              <button
                type="button"
                class="button primary large"
                disabled={trying.busy}
                onClick={() => openExample("push")}
              >
                {trying.busy ? <span class="spinner" /> : <Play />}
                {t("See an example month")}
              </button>
              <span class="hint">{example.name}</span>
            </div>
          )}
          {trying.problem && <ProblemNotice title={t("The example could not be planned")} problem={trying.problem} />}
        </div>
        <img src={illustration} alt="" width="400" height="270" />
      </section>
      {mayAdd(session) && (
        <section class="add-district" aria-labelledby="add-district">
          <Upload />
          <div class="grow">
            <h2 id="add-district">{t("Drop your district's files here")}</h2>
            <p class="hint">
              {t(
                "Villages, and if you have them health centres and roads: Excel, ODS, CSV, GeoJSON, Shapefile, GeoPackage, KML, GPX and more.",
              )}{" "}
              {t("With no list of villages, add an OpenStreetMap extract, a population grid and elevation.")}
            </p>
          </div>
          <div class="row wrap">
            <FileButton class="button" label={t("District files")} onFiles={onFiles}>
              {t("Choose files")}
            </FileButton>
            <a class="button" href={IMPORT}>
              <Layers />
              {t("Add layer by layer")}
            </a>
          </div>
        </section>
      )}
      <section class="stack" aria-labelledby="districts">
        <h2 id="districts">{t("Districts")}</h2>
        {districts.problem && (
          <ProblemNotice title={t("The districts could not be listed")} problem={districts.problem}>
            <button type="button" class="link" onClick={districts.reload}>
              {t("Try again")}
            </button>
          </ProblemNotice>
        )}
        {districts.value && <DistrictList districts={districts.value} onDeleted={districts.reload} />}
        {districts.loading && !districts.value && <Loading>{t("Loading the districts…")}</Loading>}
      </section>
    </div>
  );
}
