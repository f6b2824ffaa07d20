package org.covertour.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Phrase;
import org.covertour.model.fault.Refusal;
import org.covertour.model.fault.Remedy;
import org.covertour.model.fault.Warning;
import org.jspecify.annotations.Nullable;

/** Faults and warnings as JSON, the same in every document. */
public final class NoticeJson {
    private NoticeJson() {}

    /** Writes the member {@code faults} into the object that is open. */
    public static void writeFaults(JsonGenerator json, List<Fault> faults) throws IOException {
        writeFaults(json, "faults", faults);
    }

    /** Writes the member {@code refusal} into the object that is open. */
    public static void writeRefusal(JsonGenerator json, Refusal refusal) throws IOException {
        json.writeObjectFieldStart("refusal");
        json.writeArrayFieldStart("conflict");
        for (Refusal.RuleValue rule : refusal.conflict()) {
            json.writeStartObject();
            json.writeStringField("key", rule.key());
            JsonOutput.optional(json, "value", rule.value());
            JsonOutput.optional(json, "words", rule.words());
            json.writeEndObject();
        }
        json.writeEndArray();
        writeFaults(json, "reasons", refusal.reasons());
        writeRemedies(json, refusal.remedies());
        json.writeBooleanField("together", refusal.together());
        json.writeEndObject();
    }

    private static void writeFaults(JsonGenerator json, String key, List<Fault> faults) throws IOException {
        json.writeArrayFieldStart(key);
        for (Fault fault : faults) {
            json.writeStartObject();
            json.writeStringField("code", fault.code());
            JsonOutput.optional(json, "file", fault.file());
            JsonOutput.optional(json, "place", fault.place());
            JsonOutput.optional(json, "field", fault.field());
            JsonOutput.optional(json, "value", fault.value());
            json.writeStringField("message", fault.message());
            json.writeStringField("description", fault.describe());
            writePhrase(json, "phrase", fault.phrase());
            writePhrase(json, "placePhrase", fault.placePhrase());
            writeRemedies(json, fault.remedies());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes the member {@code warnings} into the object that is open. */
    public static void writeWarnings(JsonGenerator json, List<Warning> warnings) throws IOException {
        json.writeArrayFieldStart("warnings");
        for (Warning warning : warnings) {
            json.writeStartObject();
            json.writeStringField("code", warning.code());
            json.writeStringField("message", warning.message());
            json.writeNumberField("count", warning.count());
            JsonOutput.texts(json, "where", warning.where());
            writePhrase(json, "phrase", warning.phrase());
            writeRemedies(json, warning.remedies());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static List<Warning> readWarnings(Members document) {
        return document.objects("warnings").stream()
                .map(warning -> new Warning(
                        warning.text("code", ""),
                        warning.text("message", ""),
                        (int) warning.number("count", 1),
                        warning.texts("where"),
                        readRemedies(warning),
                        warning.has("phrase") ? readPhrase(warning.object("phrase")) : null))
                .toList();
    }

    static void writePhrase(JsonGenerator json, String key, @Nullable Phrase phrase) throws IOException {
        if (phrase == null) {
            return;
        }
        json.writeObjectFieldStart(key);
        json.writeStringField("id", phrase.id());
        json.writeObjectFieldStart("values");
        for (Map.Entry<String, Object> value : phrase.values().entrySet()) {
            if (value.getValue() instanceof Phrase part) {
                writePhrase(json, value.getKey(), part);
            } else if (value.getValue() instanceof Double number) {
                json.writeNumberField(value.getKey(), number);
            } else {
                json.writeStringField(value.getKey(), value.getValue().toString());
            }
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private static Phrase readPhrase(Members phrase) {
        return new Phrase(phrase.text("id", ""), phrase.object("values").each(NoticeJson::readValue));
    }

    private static Object readValue(Members values, String name) {
        Object value = values.raw(name);
        if (value instanceof Map) {
            return readPhrase(values.object(name));
        }
        return value instanceof String text ? text : (Object) values.number(name, 0);
    }

    private static void writeRemedies(JsonGenerator json, List<Remedy> remedies) throws IOException {
        if (remedies.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("remedies");
        for (Remedy remedy : remedies) {
            json.writeStartObject();
            json.writeStringField("key", remedy.key());
            json.writeStringField("change", spelling(remedy.change()));
            JsonOutput.optional(json, "value", remedy.value());
            json.writeBooleanField("least", remedy.least());
            if (!remedy.byId().isEmpty()) {
                JsonOutput.texts(json, "byId", remedy.byId());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static List<Remedy> readRemedies(Members notice) {
        return notice.objects("remedies").stream()
                .map(remedy -> new Remedy(
                        remedy.text("key", ""),
                        Objects.requireNonNullElse(
                                remedy.choice("change", List.of(Remedy.Change.values()), NoticeJson::spelling),
                                Remedy.Change.SET),
                        remedy.text("value"),
                        remedy.flag("least"),
                        remedy.object("byId").each(Members::text),
                        Map.of()))
                .toList();
    }

    private static String spelling(Remedy.Change change) {
        return change.name().toLowerCase(Locale.ROOT);
    }
}
