package org.covertour.io.importing;

import java.util.List;
import java.util.Map;
import org.covertour.io.columns.FileRole;
import org.covertour.io.read.Faults;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Layer;
import org.covertour.io.read.Warnings;
import org.covertour.io.text.Names;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;

/** Picks the layer to read from a file that may have several. It never guesses between two that fit equally. */
final class LayerChoice {
    private static final Map<FileRole, String> USUAL_NAMES = Map.of(
            FileRole.SITES,
            "sites?|facilit(y|ies)|clinics?|candidates?",
            FileRole.FACILITIES,
            "facilit(y|ies)|clinics?|hospitals?|health",
            FileRole.DEMAND,
            "demand|villages?|settlements?|habitations?|households?",
            FileRole.ROADS,
            "roads?|streets?|edges|highways?",
            FileRole.BOUNDARY,
            "boundar(y|ies)|districts?");

    private LayerChoice() {}

    static Layer choose(List<Layer> layers, FileRole role, ImportOptions options, Warnings warnings) {
        List<String> names = layers.stream().map(Layer::name).toList();
        String file = layers.get(0).file().name();
        String wanted = ImportOptions.forRole(options.layer(), role);
        if (wanted != null && (layers.size() > 1 || options.layer().containsKey(role.key()))) {
            return layers.get(names.indexOf(Names.alike(wanted, names)
                    .orElseThrow(() -> Faults.refusal(
                            InputPlace.of(file).field("layer", wanted),
                            "no-such-layer",
                            Message.of(
                                    "no-such-layer",
                                    "there is no such layer. Choose {layers}.",
                                    Names.listed(names, "or"))))));
        }
        if (layers.size() == 1) {
            return layers.get(0);
        }
        List<Layer> fitting =
                layers.stream().filter(layer -> fits(layer.dimension(), role)).toList();
        if (fitting.size() > 1) {
            String usual = ".*\\b(" + USUAL_NAMES.getOrDefault(role, role.key()) + ")\\b.*";
            List<Layer> named = fitting.stream()
                    .filter(layer -> Names.words(layer.name()).matches(usual))
                    .toList();
            fitting = !named.isEmpty() || role.isDistanceTable()
                    ? named
                    : fitting.stream()
                            .filter(layer -> layer.dimension() != Layer.NO_COORDINATES)
                            .toList();
        }
        if (fitting.size() != 1) {
            throw Faults.refusal(
                    InputPlace.of(file),
                    "several-layers",
                    Message.of(
                            "several-layers",
                            "there are several layers: {layers}.{hint}",
                            Names.listed(names, "and"),
                            role == FileRole.DISTRICT
                                    ? Message.of(
                                            "several-layers.hint",
                                            " If sites and demand are among them, give the file once as each.")
                                    : ""),
                    Remedy.example(
                            "layer",
                            role.key() + "="
                                    + (fitting.isEmpty() ? layers : fitting)
                                            .get(0)
                                            .name()));
        }
        warnings.add(
                "layer-guessed",
                "Of several layers, the one that fits best was read.",
                file + ": " + fitting.get(0).name() + " as " + role.key(),
                Remedy.example("layer", role.key() + "=NAME"));
        return fitting.get(0);
    }

    private static boolean fits(int dimension, FileRole role) {
        return dimension == Layer.ANY_DIMENSION
                || switch (role) {
                    case ROADS -> dimension == 1;
                    case BOUNDARY -> dimension == 2;
                    default -> dimension != 1;
                };
    }
}
