package org.covertour.io.export;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.covertour.district.District;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;

/** The kinds of file that a plan can be exported as. */
public enum ExportFormat {
    GEOJSON("geojson", "application/geo+json"),
    GEOPACKAGE("gpkg", "application/geopackage+sqlite3"),
    CSV("csv", "text/csv;charset=utf-8"),
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    GPX("gpx", "application/gpx+xml"),
    KML("kml", "application/vnd.google-earth.kml+xml"),
    HTML("html", "text/html;charset=utf-8"),
    ICS("ics", "text/calendar;charset=utf-8"),
    PDF("pdf", "application/pdf"),
    GEOTIFF("tif", "image/tiff");

    private final String extension;
    private final String mediaType;

    ExportFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    public static Optional<ExportFormat> ofFileName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> lower.endsWith("." + format.extension))
                .findFirst();
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    /** People in the field follow one plan, and a grid shows one. */
    boolean holdsOnePlan() {
        return this == GPX || this == HTML || this == ICS || this == PDF || this == GEOTIFF;
    }

    /** Throws a {@link BadInputException} if no plan under these settings can be written in this format. */
    public void check(Scenario scenario) {
        if (this == ICS && !scenario.has(ScenarioSettings.CALENDAR_START)) {
            throw new BadInputException(
                    Fault.inSetting(
                            "format",
                            extension,
                            Message.of(
                                    "export-needs-dates",
                                    "it needs dates, which this plan does not have. Give the calendar a start and an end, or choose pdf or xlsx.")));
        }
    }

    /** Throws a {@link BadInputException} if no plan of this district can be written in this format. */
    public void check(District district) {
        if (this == GEOTIFF && district.terrain() == null) {
            throw new BadInputException(
                    Fault.inSetting(
                            "format",
                            extension,
                            "it holds walking times over terrain. Give elevation, land cover, friction or barriers, and a radius in minutes."));
        }
        boolean located = district.onEarth() && district.sites().stream().allMatch(district.metric()::places);
        if ((this == GPX || this == KML) && !located) {
            throw new BadInputException(Fault.inSetting(
                    "format",
                    extension,
                    "it needs the longitude and latitude of every site, which this problem does not have."
                            + " Choose geojson, gpkg, csv, xlsx, pdf or html."));
        }
    }
}
