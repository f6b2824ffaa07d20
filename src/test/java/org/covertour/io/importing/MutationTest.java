package org.covertour.io.importing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.covertour.model.settings.ScenarioSettings.BACKUP_RADIUS;
import static org.covertour.model.settings.ScenarioSettings.RADIUS;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.covertour.district.District;
import org.covertour.io.columns.FileRole;
import org.covertour.io.json.DistrictJson;
import org.covertour.io.read.ReadLimits;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.InfeasibleException;
import org.covertour.travel.Problems;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Damages valid files at random. Each must give a district that can be stored and measured, or a message. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest extends ReaderFixture {
    private static final int ROUNDS = Integer.getInteger("covertour.mutations", 60);
    private static final ReadLimits LIMITS = new ReadLimits(1 << 20, 1 << 20, 1000, 16 << 20);
    private static final List<String> PIECES = List.of(
            "null",
            "[]",
            "{}",
            "\"\"",
            "\"",
            "-1",
            "0",
            "1e999",
            "NaN",
            "1e308",
            "-1e308",
            "99999999999999999999",
            "true",
            ",",
            ";",
            "\n",
            "<a>",
            "\0\0\0\0",
            "\u00ff\u00ff\u00ff\u00ff",
            "\u007f\u00ff\u00ff\u00ff",
            "\u00ff\u00ff\u00ff\u007f");

    private static final String DISTRICT = """
            {'type':'FeatureCollection','scenario':{'radius':'5km','teams':{'count':2},'edits':{'sites':{'a':{'fixedCost':3}}}},'features':[
            {'type':'Feature','properties':{'role':'depot','id':'a','capacity':90},'geometry':{'type':'Point','coordinates':[30,1]}},
            {'type':'Feature','properties':{'role':'both','population':5},'geometry':{'type':'Polygon','coordinates':[[[30,1],[30.1,1],[30,1.1],[30,1]]]}},
            {'type':'Feature','properties':{'role':'road','oneway':'no','speed':40},'geometry':{'type':'MultiLineString','coordinates':[[[30,1],[30.02,1.04]]]}},
            {'type':'Feature','properties':{'role':'boundary'},'geometry':{'type':'MultiPolygon','coordinates':[[[[29,0],[32,0],[29,3],[29,0]]]]}}]}""";
    private static final String PROBLEM = """
            {'format':'covertour-problem/1','metric':'planar','sites':[{'id':'a','x':0,'y':0},{'id':'b','x':3,'y':4,'fixedCost':90}],
            'demand':[{'id':'p','x':3,'y':5,'importance':4},{'x':null,'y':null},{'id':'q','access':{'a':1.5,'b':2.5}}],'travel':[[0,5],[6,0]],
            'radius':2,'depot':'a','budget':100,'objective':{'method':'global-criterion','p':1,'weights':[{'tourLength':0.5}]}}""";

    @ParameterizedTest
    @MethodSource("org.covertour.io.importing.SampleFiles#names")
    void aLayerInAnyFormat(String name) throws IOException {
        survives(SampleFiles.write(folder, name), DistrictFiles::of);
    }

    @ParameterizedTest
    @ValueSource(strings = {DISTRICT, PROBLEM})
    void aDistrictOrProblemFile(String text) throws IOException {
        survives(file("a.json", json(text)), DistrictFiles::of);
    }

    @ParameterizedTest
    @ValueSource(strings = {"from,to,km\n007,07,1.5\n007,7,2\n07,7,3\n", "id,007,07,7\n007,0,1,2\n07,1,0,3\n7,2,3,0\n"})
    void aDistanceTable(String text) throws IOException {
        DistrictFiles villages = DistrictFiles.of(SampleFiles.write(folder, "v.csv"));
        survives(
                file("a.csv", text),
                table -> villages.with(FileRole.TRAVEL, table).with(FileRole.ACCESS, table));
    }

    private void survives(Path file, Function<Path, DistrictFiles> files) throws IOException {
        byte[] valid = Files.readAllBytes(file);
        assertThat(isAccepted(files.apply(file))).isTrue();
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Files.write(file, mutated(valid, new Random(seed * 7919L)));
            try {
                refused += isAccepted(files.apply(file)) ? 0 : 1;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(file.getFileName() + ", seed " + seed, e);
            }
        }
        assertThat(refused).as("the mutations bite").isPositive();
    }

    private static boolean isAccepted(DistrictFiles files) throws IOException {
        District district;
        try {
            Previews.write(files, ImportOptions.NONE, LIMITS, ImportProgress.NONE, OutputStream.nullOutputStream());
            district = DistrictReader.read(files, ImportOptions.NONE, LIMITS);
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).isNotBlank().doesNotContain("Exception");
            return false;
        }
        String stored = stored(district);
        assertThat(stored(DistrictJson.read(new ByteArrayInputStream(stored.getBytes(UTF_8)))))
                .isEqualTo(stored);
        try {
            assertThat(Problems.build(
                                    district,
                                    district.scenario().with(RADIUS, 5000.0).without(BACKUP_RADIUS))
                            .sites())
                    .isNotEmpty();
        } catch (BadInputException | InfeasibleException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
        return true;
    }

    private static String stored(District district) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DistrictJson.write(district, bytes);
        return bytes.toString(UTF_8);
    }

    /** Mostly an archive is damaged inside and packed again, since otherwise its checksums stop everything. */
    private static byte[] mutated(byte[] bytes, Random random) throws IOException {
        if (bytes[0] == 'P' && bytes[1] == 'K' && random.nextInt(5) > 0) {
            Map<String, byte[]> entries = SampleFiles.unzip(bytes);
            String name = List.copyOf(entries.keySet()).get(random.nextInt(entries.size()));
            entries.put(name, mutated(entries.get(name), random));
            return SampleFiles.zip(entries);
        }
        StringBuilder text = new StringBuilder(new String(bytes, ISO_8859_1));
        for (int changes = 1 + random.nextInt(2); changes > 0 && !text.isEmpty(); changes--) {
            change(text, random);
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    private static void change(StringBuilder text, Random random) {
        int at = random.nextInt(text.length());
        int end = Math.min(text.length(), at + 1 + random.nextInt(40));
        String piece = PIECES.get(random.nextInt(PIECES.size()));
        switch (random.nextInt(9)) {
            case 0 -> text.setCharAt(at, (char) random.nextInt(256));
            case 1 -> text.setCharAt(at, (char) (text.charAt(at) ^ (1 << random.nextInt(8))));
            case 2 -> text.setLength(at);
            case 3 -> text.delete(at, end);
            case 4 -> text.insert(at, text.substring(at, end));
            case 5 -> text.replace(at, at + piece.length(), piece);
            default -> {
                // A whole number gives way, which leaves the syntax sound and the meaning wrong.
                String rest = text.substring(at).replaceFirst("\\d[\\d.]*", piece);
                text.replace(at, text.length(), rest);
            }
        }
    }
}
