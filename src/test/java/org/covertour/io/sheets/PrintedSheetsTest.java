package org.covertour.io.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.covertour.district.CandidateSite;
import org.covertour.district.District;
import org.covertour.io.export.Export;
import org.covertour.io.export.ExportFormat;
import org.covertour.io.export.Highlands;
import org.covertour.io.export.TripFilter;
import org.covertour.io.export.Valley;
import org.covertour.io.language.Language;
import org.covertour.io.pdf.Paper;
import org.covertour.model.settings.Study;
import org.covertour.travel.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Envelope;

/** Reads the sheets with PDFBox. */
class PrintedSheetsTest {
    @Test
    void thereIsASheetForTheDistrictEachTeamAndEachVillage() throws IOException {
        List<String> pages = pages(Highlands.export());
        assertThat(pages.get(0))
                .startsWith("Session plan")
                .contains("7,300 people in 6 villages", "Stops 4 Sessions 8 People expected 280");
        assertThat(String.join(" ", pages)).contains("It is beyond the distance, hours or days of every team.");
        assertThat(sheet(pages, "jeep – Centre"))
                .contains("Night at", "Back at Centre", "People seen", "Road", "km", "Bourg-Saint-Éloi");
        assertThat(pages).filteredOn(page -> page.contains("Where to go")).hasSize(6);
        assertThat(sheet(pages, "Town")).contains("Hospital", "Its own staff");
        assertThat(sheet(pages, "Last")).contains("no session for this village");
    }

    @ParameterizedTest
    @CsvSource({
        "EN, EEEE d MMMM uuuu, '7,300', Where to go",
        "FR, EEEE d MMMM uuuu, 7 300, traduit par un modèle",
        "ES, 'EEEE, d ''de'' MMMM ''de'' uuuu', 7.300, traducido por un modelo"
    })
    void aVillageIsToldItsDatesInItsLanguage(Language language, String pattern, String served, String words)
            throws IOException {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language.key()));
        List<String> dates = Highlands.result().plans().get(0).routes().stream()
                .flatMap(route -> route.days().stream())
                .filter(day -> day.sessions().stream()
                        .anyMatch(session -> session.site().equals("s2")))
                .map(day -> format.format(day.date()))
                .toList();
        List<String> pages = pages(Highlands.export().language(language));
        assertThat(dates).hasSize(2);
        assertThat(sheet(pages, Highlands.RUSSIAN)).contains(dates).contains(words, "400 m");
        assertThat(pages.get(0)).contains(served);
    }

    @Test
    void namesStayTextAndAScriptThatCannotBeShownIsNoted() throws IOException {
        List<String> pages = pages(Highlands.export());
        assertThat(sheet(pages, Highlands.HINDI)).doesNotContain("lacks some letters");
        assertThat(sheet(pages, "Pass")).contains(Highlands.AWKWARD.replace('\n', ' '));
        assertThat(pages)
                .filteredOn(page -> page.contains("v-s3"))
                .isNotEmpty()
                .allMatch(page -> page.contains("names on this page (Arabic)"));
    }

    @Test
    void aBasesSheetHasTheDrivesAndNightsOfItsTeams() throws IOException {
        assertThat(sheet(pages(Highlands.withTwoTeamsAtTheCentre()), "Base: Centre"))
                .contains("jeep", "bike", "Night at", "Back at Centre", "People seen")
                .containsPattern("\\d min \\d+ ");
    }

    @Test
    void aCrowdedMapHasEveryStopsNumber() throws IOException {
        Sketch sketch = new Sketch();
        for (int at = 0; at < 30; at++) {
            double x = at == 0 ? 12_000 : at % 6 * 300;
            double y = Math.floorDiv(at, 6) * 300.0;
            sketch.add(new CandidateSite(
                    "s" + at,
                    "Government higher secondary school " + (char) ('A' + at),
                    sketch.at(x, y),
                    true,
                    null,
                    null,
                    false,
                    null));
        }
        District crowded = sketch.village("v", 0, 300, 10).district();
        String page = sheet(pages(Export.of(crowded, Valley.solve(crowded, Sketch.WIDE, Study.NONE))), "Team 1");
        String map = page.substring(page.indexOf("Drive"), page.indexOf("Stop, and villages"));
        assertThat(map.replaceAll("\\D", ""))
                .contains(IntStream.rangeClosed(2, 30).mapToObj(String::valueOf).collect(Collectors.joining()));
    }

    @Test
    void aTeamsFileHasOnlyItsOwnSheets() throws IOException {
        Export jeep = Highlands.export().only(new TripFilter(0, null, "jeep", 0, null));
        assertThat(String.join(" ", pages(jeep)))
                .startsWith("jeep – Centre")
                .contains("Where to go")
                .doesNotContain("Session plan", "bike");
        assertThat(String.join(" ", pages(jeep.print(new PrintOptions(Paper.A4, Set.of(SheetKind.TEAMS))))))
                .doesNotContain("Where to go");
    }

    @Test
    void aPlanWithNoDatesLeavesRoomForThem() throws IOException {
        assertThat(sheet(pages(Highlands.undated(10)), Highlands.RUSSIAN))
                .containsPattern("When Day \\d+, \\d\\d:")
                .contains("Date Time");
        assertThat(sheet(pages(Highlands.undated(0)), Highlands.RUSSIAN))
                .contains("The date is still to be set.", "Date Time");
        List<String> pages = pages(Valley.export());
        assertThat(pages.get(0)).contains("plan 1 of 2", "Stops 5");
        assertThat(sheet(pages, "Team 1")).contains("08:00–09:40 1. Hospital");
    }

    @ParameterizedTest
    @EnumSource(Paper.class)
    void longNamesAndListsStayOnThePaperAndLoseNothing(Paper paper) throws IOException {
        Sketch sketch = new Sketch();
        sketch.add(new CandidateSite("a", "W".repeat(300), sketch.at(0, 0), false, null, null, false, null));
        IntStream.range(0, 500).forEach(at -> sketch.village("hamlet" + at + "x", at, 50, 2));
        District crowded = sketch.district().withName("Long ".repeat(60));
        Export export = Export.of(crowded, Valley.solve(crowded, Sketch.WIDE, Study.NONE))
                .language(Language.FR)
                .print(new PrintOptions(paper, Set.of(SheetKind.SUMMARY, SheetKind.TEAMS)));
        assertThat(String.join(" ", pages(export, paper)))
                .contains(IntStream.range(0, 500)
                        .mapToObj(at -> "hamlet" + at + "x")
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"FR", "ES"})
    void eachTranslationHasEveryPhraseWithTheSameSlots(Language language) throws IOException {
        assertThat(slots(language)).isEqualTo(slots(Language.EN));
    }

    private static Map<Object, String> slots(Language language) throws IOException {
        Properties phrases = new Properties();
        try (InputStream in = Language.class.getResourceAsStream(language.key() + ".properties")) {
            phrases.load(in);
        }
        return phrases.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        phrase -> phrase.getValue().toString().replaceAll("\\{(\\d)}|(\\|)|(?s).", "$1$2")));
    }

    /** The pages whose footer has this name. */
    private static String sheet(List<String> pages, String title) {
        return pages.stream()
                .filter(page -> page.contains(" " + title + " · p"))
                .collect(Collectors.joining(" "));
    }

    private static List<String> pages(Export export) throws IOException {
        return pages(export, Paper.A4);
    }

    /** The text of each, which must lie within the margins. */
    private static List<String> pages(Export export, Paper paper) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        export.write(ExportFormat.PDF, out);
        Envelope inked = new Envelope();
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                inked.expandToInclude(letter.getX(), letter.getY());
                super.processTextPosition(letter);
            }
        };
        reader.setPageEnd("\0");
        try (PDDocument document = Loader.loadPDF(out.toByteArray())) {
            assertThat((double) document.getPage(0).getMediaBox().getHeight()).isCloseTo(paper.height(), within(0.01));
            String text = reader.getText(document);
            assertThat(new Envelope(30, paper.width() - 38, 38, paper.height() - 27).covers(inked))
                    .as("%s within the margins", inked)
                    .isTrue();
            return List.of(text.replaceAll("[\\s\\u00a0]+", " ").split("\0"));
        }
    }
}
