package example.clinic;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.covertour.spi.DistanceSource;

/** The host's routing engine: roads run north to south and east to west, and a degree is 100 km of them. */
@ApplicationScoped
public class GridRouting implements DistanceSource {
    @Override
    public double[][] travel(List<Location> sites) {
        return sites.stream().map(from -> access(from, sites)).toArray(double[][]::new);
    }

    @Override
    public double[] access(Location from, List<Location> sites) {
        return sites.stream()
                .mapToDouble(
                        to -> Math.abs(from.longitude() - to.longitude()) + Math.abs(from.latitude() - to.latitude()))
                .map(degrees -> Math.round(degrees * 100_000))
                .toArray();
    }
}
