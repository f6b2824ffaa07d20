package org.covertour.io.read;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.covertour.geo.crs.Crs;
import org.jspecify.annotations.Nullable;

/**
 * One layer of any format, as its file has it: nothing is interpreted, filtered or reprojected.
 *
 * @param file how messages name it
 * @param crs the coordinate system that the file names, if any
 * @param semicolons whether semicolons separate the values, which hints at decimal commas
 */
public record FeatureTable(
        String file,
        Format format,
        List<String> columns,
        List<Row> rows,
        @Nullable CrsSource crs,
        boolean semicolons,
        Header header) {

    /**
     * What a sheet's header says besides the names.
     *
     * @param present false if the first row is data, and the columns are only numbered
     * @param aliases by column: its HXL hashtag, or the lowest of its headings
     */
    public record Header(boolean present, Map<Integer, String> aliases) {
        public static final Header PLAIN = new Header(true, Map.of());
    }

    /** Resolved late, so that {@code --crs} can stand in for a definition that cannot be read. */
    public interface CrsSource {
        /** Throws {@code IllegalArgumentException} if the system is not known. */
        Crs resolve();
    }

    public FeatureTable with(List<Row> others) {
        return new FeatureTable(file, format, columns, others, crs, semicolons, header);
    }

    /** The values of a column that are not blank. */
    public Stream<String> texts(int column) {
        return rows.stream().map(row -> row.text(column)).filter(Objects::nonNull);
    }

    public InputPlace place(Row row) {
        return format.isSheet()
                ? InputPlace.of(file).atRow(row.number())
                : InputPlace.of(file).atFeature(row.number());
    }

    public InputPlace place(Row row, int column) {
        return place(row).field(columns.get(column), row.text(column));
    }
}
