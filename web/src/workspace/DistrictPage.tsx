import { getDistrict } from "../api/districts";
import { type DistrictRoute, HOME } from "../app/route";
import { readDistrict } from "../districts/district";
import { nameAfterVillages } from "../districts/names";
import { t } from "../language/language";
import { TeamDayPage } from "../schedule/TeamDayPage";
import { useLoad, useTitle } from "../ui/hooks";
import { Failure, Loading } from "../ui/Notice";
import { nextTask } from "../ui/tasks";
import { Workspace } from "./Workspace";

export function DistrictPage({ route }: { route: DistrictRoute }) {
  const { value, problem, reload } = useLoad(
    async (signal) => {
      const [summary, file] = await getDistrict(route.districtId, signal);
      await nextTask();
      const uploaded = readDistrict(file, summary.warnings);
      await nextTask();
      if (uploaded.onEarth) nameAfterVillages(uploaded.sites, uploaded.villages);
      await nextTask();
      return { summary, uploaded };
    },
    [route.districtId],
  );
  useTitle(value?.summary.name);
  if (problem) {
    return (
      <Failure title={t("This district cannot be opened")} problem={problem} onRetry={reload}>
        <a class="link" href={HOME}>
          {t("See all districts")}
        </a>
      </Failure>
    );
  }
  if (value && route.shown && route.team)
    return <TeamDayPage uploaded={value.uploaded} route={route} wanted={route.team} />;
  return value ? <Workspace {...value} route={route} /> : <Loading>{t("Loading the district…")}</Loading>;
}
