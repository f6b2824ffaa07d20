package org.covertour.api.ogc;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.covertour.api.ApiException;
import org.covertour.api.HeavyWork;
import org.covertour.api.Recent;
import org.covertour.district.District;
import org.covertour.io.export.Export;
import org.covertour.io.export.ExportTable;
import org.covertour.model.result.Result;
import org.covertour.store.DistrictStore;
import org.covertour.store.DistrictSummary;
import org.covertour.store.RunStore;
import org.covertour.store.StoredRun;
import org.locationtech.jts.geom.Envelope;

/**
 * The layers that the store holds. Which exist is always asked of the store; what never changes is kept, since a client
 * reads a layer in many pages.
 */
@ApplicationScoped
class Catalog {
    private static final Pattern LAYER_ID = Pattern.compile("(district|run)-(.+)-[a-z]+");

    private final Recent<Map<LayerKind, Envelope>> extents = new Recent<>(10_000);
    private final Recent<Features> features = new Recent<>(16);

    @Inject
    DistrictStore districts;

    @Inject
    RunStore runs;

    @Inject
    HeavyWork heavyWork;

    List<FeatureCollection> layers() {
        Map<String, List<StoredRun>> byDistrict =
                runs.withResults().stream().collect(Collectors.groupingBy(StoredRun::districtId));
        List<FeatureCollection> layers = new ArrayList<>();
        districts
                .list()
                .forEach(
                        district -> layers.addAll(layers(district, byDistrict.getOrDefault(district.id(), List.of()))));
        return layers;
    }

    FeatureCollection layer(String id) {
        Matcher parts = LAYER_ID.matcher(id);
        if (!parts.matches()) {
            throw ApiException.notFound("collection", id);
        }
        Optional<StoredRun> run = parts.group(1).equals("run")
                ? runs.find(parts.group(2)).filter(found -> found.resultVersion() > 0)
                : Optional.empty();
        return districts.summary(run.map(StoredRun::districtId).orElse(parts.group(2))).stream()
                .flatMap(district -> layers(district, run.stream().toList()).stream())
                .filter(layer -> layer.id().equals(id))
                .findFirst()
                .orElseThrow(() -> ApiException.notFound("collection", id));
    }

    Features features(FeatureCollection layer) {
        String key = layer.id() + "/" + (layer.run() == null ? 0 : layer.run().resultVersion());
        return features.get(key, () -> heavyWork.inTurn(() -> read(layer)));
    }

    private Features read(FeatureCollection layer) {
        District district = districts
                .district(layer.district().id())
                .orElseThrow(() -> ApiException.notFound("collection", layer.id()));
        StoredRun run = layer.run();
        if (run == null) {
            return new Features(layer.kind().table(district), district.attribution());
        }
        Result result = runs.result(run.id()).orElseThrow(() -> ApiException.notFound("collection", layer.id()));
        return new Features(
                Export.of(district, result)
                        .table(ExportTable.ofKey(layer.kind().key()).orElseThrow())
                        .rows(),
                district.attribution());
    }

    private List<FeatureCollection> layers(DistrictSummary district, List<StoredRun> solved) {
        Map<LayerKind, Envelope> known = extents.get(
                district.id(),
                () -> heavyWork.inTurn(() -> districts
                        .district(district.id())
                        .filter(District::onEarth)
                        .map(Catalog::extents)
                        .orElse(Map.of())));
        List<FeatureCollection> layers = new ArrayList<>();
        known.forEach((kind, extent) -> {
            if (!kind.ofRun()) {
                layers.add(new FeatureCollection(district, null, kind, extent));
            }
        });
        for (StoredRun run : solved) {
            known.forEach((kind, extent) -> {
                if (kind.ofRun()) {
                    layers.add(new FeatureCollection(district, run, kind, extent));
                }
            });
        }
        return layers;
    }

    /** Of the layers that have something to show. A plan lies among the district's places, and on its roads. */
    private static Map<LayerKind, Envelope> extents(District district) {
        Map<LayerKind, Envelope> extents = new EnumMap<>(LayerKind.class);
        Envelope used = new Envelope();
        for (LayerKind kind : LayerKind.values()) {
            Envelope extent = kind.ofRun() ? used.copy() : new Features(kind.table(district), null).extent();
            if (kind != LayerKind.BOUNDARY) {
                used.expandToInclude(extent);
            }
            if (!extent.isNull()) {
                extents.put(kind, extent);
            }
        }
        return extents;
    }
}
