package org.covertour.io.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.covertour.io.json.JsonOutput;
import org.covertour.travel.itinerary.Itinerary;
import org.jspecify.annotations.Nullable;

/** An itinerary as the page reads it. Times are null for a planar problem. */
public final class ItineraryJson {
    private ItineraryJson() {}

    public static void write(Itinerary itinerary, @Nullable String attribution, OutputStream out) throws IOException {
        try (JsonGenerator json = FeatureJson.generator(out)) {
            json.writeStartObject();
            JsonOutput.optional(json, "attribution", attribution);
            json.writeArrayFieldStart("routes");
            for (Itinerary.Route route : itinerary.routes()) {
                writeRoute(json, route);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static void writeRoute(JsonGenerator json, Itinerary.Route route) throws IOException {
        json.writeStartObject();
        json.writeNumberField("driveHours", route.driveHours());
        json.writeNumberField("stopHours", route.stopHours());
        boolean calendar = route.days().get(0).number() > 0;
        if (calendar) {
            json.writeNumberField("days", route.days().size());
        } else {
            writeDay(json, "days", route.back().arrive());
        }
        json.writeArrayFieldStart("stops");
        for (Itinerary.Stop stop : route.stops()) {
            writeStop(json, stop);
        }
        json.writeEndArray();
        json.writeFieldName("back");
        writeStop(json, route.back());
        FeatureJson.writeGeometry(json, route.geometry());
        if (calendar) {
            json.writeArrayFieldStart("schedule");
            for (Itinerary.Day day : route.days()) {
                writeSchedule(json, day);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static void writeSchedule(JsonGenerator json, Itinerary.Day day) throws IOException {
        json.writeStartObject();
        json.writeNumberField("day", day.number());
        json.writeStringField("date", Objects.toString(day.date(), null));
        json.writeStringField(
                "leave", day.leave() == null ? null : day.leave().time().toString());
        json.writeArrayFieldStart("stops");
        for (Itinerary.Stop stop : day.sessions()) {
            writeStop(json, stop);
        }
        json.writeEndArray();
        json.writeFieldName("end");
        writeStop(json, day.end());
        json.writeBooleanField("night", day.night());
        FeatureJson.writeGeometry(json, day.geometry());
        json.writeEndObject();
    }

    private static void writeStop(JsonGenerator json, Itinerary.Stop stop) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", stop.site().id());
        json.writeNumberField("legMetres", stop.legDistance());
        json.writeNumberField("driveMinutes", stop.driveMinutes());
        json.writeNumberField("stopMinutes", stop.stopMinutes());
        json.writeNumberField("people", stop.people());
        writeMoment(json, "arrive", stop.arrive());
        writeMoment(json, "leave", stop.leave());
        json.writeEndObject();
    }

    private static void writeMoment(JsonGenerator json, String key, Itinerary.@Nullable Moment moment)
            throws IOException {
        json.writeStringField(key, moment == null ? null : moment.time().toString());
        writeDay(json, key + "Day", moment);
    }

    private static void writeDay(JsonGenerator json, String key, Itinerary.@Nullable Moment moment) throws IOException {
        if (moment == null) {
            json.writeNullField(key);
        } else {
            json.writeNumberField(key, moment.day());
        }
    }
}
