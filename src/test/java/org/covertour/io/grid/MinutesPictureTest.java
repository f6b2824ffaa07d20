package org.covertour.io.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.covertour.geo.grid.Grid;
import org.junit.jupiter.api.Test;

class MinutesPictureTest {
    /** Far north and tall, where rows of equal latitude would be well out of place on a web map. */
    @Test
    void eachPixelHasTheShadeOfTheGroundThatAWebMapPutsUnderIt() throws IOException {
        Grid minutes = Grids.of(
                10,
                70,
                0.1,
                3,
                200,
                (longitude, latitude) ->
                        longitude < 10.1 ? Double.NaN : longitude > 10.2 ? 481 : latitude > 60 ? 15 : 16);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        MinutesPicture.writePng(minutes, png);
        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
        assertThat(MinutesPicture.bounds(minutes).getMinY()).isEqualTo(50);
        // Web Mercator has 70, 60 and 50 degrees at 11,068.7, 8,399.7 and 6,446.3 km, so 60 is 115.5 rows down.
        assertThat(picture.getRGB(1, 114))
                .isEqualTo(0xff000000 | MinutesPicture.LEGEND.get(0).colour());
        assertThat(picture.getRGB(1, 116))
                .isEqualTo(0xff000000 | MinutesPicture.LEGEND.get(1).colour());
        assertThat(picture.getRGB(0, 50) >>> 24).isZero();
        assertThat(picture.getRGB(2, 50) >>> 24).isZero();
    }
}
