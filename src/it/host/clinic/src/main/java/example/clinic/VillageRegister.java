package example.clinic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.covertour.spi.LayerReader;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** The host's feature store: a table of villages, with one layer for each district. */
@ApplicationScoped
public class VillageRegister implements LayerReader {
    @Inject
    DataSource dataSource;

    void fill(@Observes Startup event) throws SQLException {
        try (Connection connection = dataSource.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("""
                    CREATE TABLE IF NOT EXISTS villages (district, id, longitude, latitude, population) AS VALUES
                        ('valley', 'clinic', 10.00, 5.00, 100),
                        ('valley', 'ford', 10.10, 5.10, 900),
                        ('valley', 'hill', 10.11, 5.11, 50)""");
        }
    }

    @Override
    public Optional<List<Feature>> read(String name) {
        List<Feature> villages = new ArrayList<>();
        try (Connection connection = dataSource.getConnection();
                PreparedStatement query = connection.prepareStatement("SELECT * FROM villages WHERE district = ?")) {
            query.setString(1, name);
            try (ResultSet row = query.executeQuery()) {
                while (row.next()) {
                    Coordinate at = new Coordinate(row.getDouble("longitude"), row.getDouble("latitude"));
                    villages.add(new Feature(
                            new GeometryFactory().createPoint(at),
                            Map.of("id", row.getString("id"), "population", row.getInt("population"))));
                }
            }
        } catch (SQLException e) {
            throw new IllegalStateException("The register cannot be read", e);
        }
        return villages.isEmpty() ? Optional.empty() : Optional.of(villages);
    }
}
