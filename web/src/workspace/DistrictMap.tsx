import type { FeatureCollection } from "geojson";
import { useMemo, useState } from "preact/hooks";
import type { ItineraryRoute } from "../api/types";
import type { PlanRef } from "../app/route";
import { type PlaceRef, partsOf, placeOf } from "../districts/district";
import { PlaceSearch } from "../districts/PlaceSearch";
import { t } from "../language/language";
import { boundsOf, collection, type LonLat, NOTHING, positionsOf } from "../map/geometry";
import { MapView } from "../map/MapView";
import type { Plan } from "../plan/plan";
import type { Editor } from "../scenario/useEditor";
import { type DayChoice, dayTitle, hasDays } from "../schedule/days";
import { standingFacilities } from "../settings/kinds";
import type { Comparison } from "../tradeoffs/comparison";
import { count } from "../ui/format";
import { Notice, ProblemNotice } from "../ui/Notice";
import { AccessSwitches } from "./AccessSwitches";
import { Legend } from "./Legend";
import { districtLayers, PICK_LAYERS, roomyZoom, SITE_LAYERS } from "./layers";
import { PickingBar, picksSites } from "./PickingBar";
import { PlaceDetails } from "./PlaceDetails";
import * as draw from "./sources";
import { useAccessLayers } from "./useAccessLayers";
import { useCutOffRoads } from "./useCutOffRoads";

/** A chosen place. The map moves to it unless it was clicked there. */
export interface Choice extends PlaceRef {
  clicked?: boolean;
}

interface Props {
  districtId: string;
  editor: Editor;
  mayEdit: boolean;
  plan?: Plan;
  itinerary?: ItineraryRoute[];
  courses: draw.Courses;
  /** The plan shown, if people walk over terrain and its run has ended. */
  overTerrain?: PlanRef;
  comparison?: Comparison;
  chosen?: Choice;
  chosenDay?: DayChoice;
  onDay: (choice: undefined) => void;
  onChoose: (choice: Choice | undefined) => void;
}

export function DistrictMap(props: Props) {
  const { editor, itinerary, comparison, chosen, onChoose } = props;
  const { uploaded, district, draft, picking } = editor;
  const [hiddenLayers, setHiddenLayers] = useState<string[]>([]);
  const layers = useMemo(() => districtLayers(uploaded), [uploaded]);
  const cutOff = useCutOffRoads(props.districtId, editor);
  // While the user picks their own stops, those are drawn in place of the plan.
  const handRoutes = picking?.purpose === "hand" ? draft.handRoutes : undefined;
  const plan = handRoutes ? undefined : props.plan;
  const day = plan && props.chosenDay;
  const planned = plan?.district ?? district;
  const chosenSite = chosen && partsOf(district, chosen).site;
  const outage = chosenSite && plan?.served.get(chosenSite.id)?.outage;
  const access = useAccessLayers(uploaded, props.overTerrain);
  const catchments = plan ? access.catchments : NOTHING;
  const sources = {
    boundaries: district.boundaries,
    areas: district.areas,
    roads: district.roads,
    cutOffRoads: cutOff.value ?? NOTHING,
    sites: useMemo(() => () => draw.sitesSource(district), [district]),
    villages: useMemo(() => () => draw.villagesSource(uploaded, plan), [uploaded, plan?.allocation]),
    stops: useMemo(
      () => (handRoutes ? draw.handSource(district, handRoutes) : draw.stopsSource(district, plan, draft.depot, day)),
      [district, plan, draft.depot, handRoutes, day],
    ),
    route: useMemo(() => draw.routeSource(plan, props.courses, day), [plan, props.courses, day]),
    catchments,
    chosenCatchment: useMemo(
      () => collection(catchments.features.filter(({ properties }) => properties?.id === chosenSite?.id)),
      [catchments, chosenSite],
    ),
    wetLoss: useMemo(() => draw.wetLossSource(plan), [plan?.wetLoss]),
    nights: useMemo(() => draw.nightsSource(plan, day), [plan, day]),
    reach: useMemo(() => () => draw.reachSource(plan), [plan?.allocation]),
    walks: useMemo(() => () => draw.walksSource(planned, plan?.allocation), [plan?.allocation]),
    edits: useMemo(() => draw.editsSource(district, draft.edits), [district]),
    differences: useMemo(() => draw.differencesSource(comparison), [comparison]),
    ...useMemo(() => draw.chosenSources(district, plan, chosen), [district, plan, chosen]),
    ...useMemo(() => draw.outageSources(planned, outage), [outage]),
  };
  const focus = useMemo(() => {
    const at = chosen && !chosen.clicked ? placeOf(district, chosen)?.at : undefined;
    return at && { at, zoom: roomyZoom(uploaded) + 2.2 };
  }, [chosen]);
  const bounds = useMemo(
    () => (day && boundsOf(positionsOf(sources.route.features))) ?? district.bounds,
    [day && sources.route],
  );
  const dayShown = day && plan?.source.routes.flatMap(({ days = [] }) => days).find((each) => each.day === day.day);
  const undrawn = useMemo(
    () => [...district.sites.values(), ...district.villages.values()].filter(({ at }) => !at).length,
    [district],
  );
  const hasFacilities = useMemo(() => standingFacilities(district).length > 0, [district]);
  const circles = draw.hasCircles(plan);
  const straight = plan?.result.distance.access === "straight";
  const has = ({ features }: FeatureCollection, symbol?: string) =>
    features.some(({ properties }) => symbol === undefined || properties?.symbol === symbol);

  function pick(place: PlaceRef | undefined, at: LonLat | undefined) {
    if (!picking) onChoose(place && { ...place, clicked: true });
    else if (!picksSites(picking)) onChoose(at && { kind: "site", id: editor.pickPosition(at), clicked: true });
    else if (place) editor.pickSite(place.id);
  }

  return (
    <div class="district-map">
      {picking && (
        <PickingBar
          key={picking.purpose}
          editor={editor}
          picking={picking}
          onPick={(place) => pick(place, placeOf(district, place)?.at)}
        />
      )}
      <MapView
        layers={layers}
        onEarth={district.onEarth}
        credit={district.attribution}
        sources={sources}
        bounds={bounds}
        focus={focus}
        picture={access.picture}
        hiddenLayers={[...hiddenLayers, ...access.hiddenLayers, ...(picking && picksSites(picking) ? [] : ["targets"])]}
        pickLayers={picking ? SITE_LAYERS : PICK_LAYERS}
        onPick={(picked, at) => pick(picked ? { kind: picked.kind, id: picked.id } : undefined, at)}
      >
        <div class="map-top stack">
          {!picking && <PlaceSearch district={district} label={t("Find a place")} onChoose={onChoose} />}
          {dayShown && (
            <Notice tone="info">
              <p>
                {day.routeIndex === undefined
                  ? t("The trips on {day}.", { day: dayTitle(dayShown) })
                  : t("The trip of {team} on {day}.", {
                      team: plan?.routeTeams[day.routeIndex]?.title,
                      day: dayTitle(dayShown),
                    })}
              </p>
              <button type="button" class="link" onClick={() => props.onDay(undefined)}>
                {t("Show all days")}
              </button>
            </Notice>
          )}
          {undrawn > 0 && !chosen && (
            <Notice tone="info">
              {t("Not drawn: {places} with no coordinates.", { places: count(undrawn, "{n} place", "{n} places") })}
            </Notice>
          )}
          {cutOff.problem && !chosen && (
            <ProblemNotice title={t("The roads could not be checked")} problem={cutOff.problem} />
          )}
          {chosen && !picking && (
            <PlaceDetails
              editor={editor}
              mayEdit={props.mayEdit}
              plan={plan}
              itinerary={itinerary}
              chosen={chosen}
              onShow={onChoose}
              onClose={() => onChoose(undefined)}
            />
          )}
        </div>
        {props.overTerrain && !picking && <AccessSwitches layers={access} />}
      </MapView>
      <Legend
        teams={plan?.teams ?? []}
        folded={hasDays(plan)}
        hiddenLayers={hiddenLayers}
        onHide={setHiddenLayers}
        shown={{
          start: !handRoutes && has(sources.stops),
          stop: Boolean(plan ?? handRoutes) && (!hasDays(plan) || Boolean(day)),
          visited: hasDays(plan) && !day,
          night: has(sources.nights),
          village: !plan,
          backup: Boolean(plan) && !access.picture,
          single: Boolean(plan) && !access.picture,
          leftOut: Boolean(plan?.leftOut.size),
          outOfReach: Boolean(plan?.outOfReach.size),
          wetLoss: has(sources.wetLoss),
          facility: hasFacilities,
          banned: has(sources.edits, "banned"),
          edited: has(sources.edits, "edited"),
          added: has(sources.differences, "added"),
          dropped: has(sources.differences, "dropped"),
          fallback: has(sources.fallbacks),
          stranded: has(sources.stranded),
          boundary: has(district.boundaries),
          route: has(sources.route),
          walk: Boolean(plan?.allocation.size) && !access.picture,
          reach: circles && straight,
          reachAtMost: circles && !straight,
          site: !access.picture,
          road: has(district.roads),
          cutOff: has(sources.cutOffRoads),
        }}
      />
    </div>
  );
}
