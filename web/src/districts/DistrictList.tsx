import { Map as MapIcon, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { deleteDistrict } from "../api/districts";
import type { DistrictSummary } from "../api/types";
import { districtLink } from "../app/route";
import { t } from "../language/language";
import { mayDelete, ownerOf, useSession } from "../session/session";
import { ConfirmDelete } from "../ui/ConfirmDelete";
import { TextField } from "../ui/Fields";
import { count, dateTime } from "../ui/format";
import { LongList } from "../ui/LongList";

const TOO_MANY_TO_SCAN = 10;

export function DistrictList({ districts, onDeleted }: { districts: DistrictSummary[]; onDeleted: () => void }) {
  const session = useSession();
  const [doomed, setDoomed] = useState<DistrictSummary>();
  const [query, setQuery] = useState("");
  const matching = districts.filter(({ name }) => name.toLowerCase().includes(query.trim().toLowerCase()));
  if (districts.length === 0) return <p class="hint">{t("There are no districts yet.")}</p>;
  return (
    <>
      {(districts.length > TOO_MANY_TO_SCAN || query) && (
        <TextField label={t("Find a district")} value={query} onChange={setQuery} />
      )}
      <LongList
        class="district-list"
        items={matching}
        step={50}
        row={(district) => (
          <>
            <MapIcon />
            <div class="grow">
              <div class="row wrap">
                {" "}
                <a class="clipped" href={districtLink(district.id)}>
                  {district.name}
                </a>
                {district.example && <span class="badge">{t("Example")}</span>}
              </div>
              <p class="hint">{contentsOf(district)}</p>
            </div>
            {!district.example && (
              <span class="hint added">
                {[ownerOf(session, district), dateTime(district.createdAt)].filter(Boolean).join(" · ")}
              </span>
            )}
            {mayDelete(session, district) && (
              <button
                type="button"
                class="icon-button"
                aria-label={t("Delete {name}", { name: district.name })}
                title={t("Delete")}
                onClick={() => setDoomed(district)}
              >
                <Trash2 />
              </button>
            )}
          </>
        )}
      />
      {matching.length === 0 && <p class="hint">{t("No district has that name.")}</p>}
      {doomed && (
        <ConfirmDelete
          name={doomed.name}
          onDelete={() => deleteDistrict(doomed.id).then(onDeleted)}
          onClose={() => setDoomed(undefined)}
        >
          {t("The district and all of its plans will be deleted.")}
        </ConfirmDelete>
      )}
    </>
  );
}

export function contentsOf({ demand, sites, roads }: DistrictSummary): string {
  return [
    count(demand, "{n} village", "{n} villages"),
    count(sites, "{n} possible stop", "{n} possible stops"),
    roads ? count(roads, "{n} road", "{n} roads") : "",
  ]
    .filter(Boolean)
    .join(" · ");
}
