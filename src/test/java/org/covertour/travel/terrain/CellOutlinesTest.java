package org.covertour.travel.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;

class CellOutlinesTest {
    /** Random cells have holes, islands in those, and corners that touch. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.6, 0.85})
    void anOutlineIsValidAndHoldsJustItsCells(double share) {
        WalkFrame frame = new WalkFrame(new Envelope(30, 30.04, 0, 0.04), 100);
        Random random = new Random(1);
        int[] numbers = IntStream.range(0, frame.width * frame.height)
                .map(cell ->
                        !frame.holds(frame.centre(cell)) ? -1 : random.nextDouble() < share ? 1 : random.nextInt(-1, 1))
                .toArray();
        SortedMap<Integer, Geometry> outlines = CellOutlines.of(frame, cell -> numbers[cell]);
        assertThat(outlines).containsOnlyKeys(0, 1).allSatisfy((number, outline) -> {
            assertThat(new IsValidOp(outline).getValidationError()).isNull();
            assertThat(Orientation.isCCW(((Polygon) outline.getGeometryN(0))
                            .getExteriorRing()
                            .getCoordinates()))
                    .isTrue();
            IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(outline);
            for (int cell = 0; cell < numbers.length; cell++) {
                Coordinate centre = frame.centre(cell);
                assertThat(locator.locate(frame.degrees(centre.x, centre.y)) == Location.INTERIOR)
                        .isEqualTo(numbers[cell] == number);
            }
        });
    }
}
