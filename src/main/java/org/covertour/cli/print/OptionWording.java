package org.covertour.cli.print;

import java.util.Map;
import org.covertour.model.fault.Wording;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.model.settings.Setting;

/** Calls each setting by the option that sets it. */
public final class OptionWording implements Wording {
    public static final Wording OPTIONS = new OptionWording();

    /** Of the keys that are no scenario's setting, those whose options do not follow from them. */
    private static final Map<String, String> OTHERS =
            Map.of("objective.p", "--p", "route", "--team", "format", "--out", "calendar", "the calendar");

    private OptionWording() {}

    @Override
    public String name(String key) {
        if (!key.matches("[a-z][\\w.]*")) {
            return key;
        }
        return ScenarioSettings.withKey(key)
                .map(Setting::option)
                .orElseGet(() -> OTHERS.getOrDefault(key, Text.optionFor(key)));
    }
}
