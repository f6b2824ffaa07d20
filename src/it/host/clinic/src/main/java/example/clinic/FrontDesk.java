package example.clinic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.covertour.Covertour;
import org.covertour.Settings;
import org.covertour.plugin.PlanReady;

/** The host's own routes, the root among them. */
@Path("/")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class FrontDesk {
    private final Map<String, String> notices = new ConcurrentHashMap<>();

    @Inject
    Covertour covertour;

    @Inject
    DataSource dataSource;

    void post(@Observes PlanReady ready) {
        notices.put(
                ready.runId(),
                ready.owner() + " planned " + ready.result().plan().routes());
    }

    @GET
    public Map<String, String> notices() {
        return notices;
    }

    @GET
    @Path("valley-route")
    public List<String> planWithoutTheQueue() {
        Settings settings = Settings.defaults().radius(3_000).depot("clinic");
        return covertour
                .plan(covertour.readLayer("valley"), settings)
                .plan()
                .routes()
                .get(0);
    }

    @GET
    @Path("tables")
    public List<String> tables() throws SQLException {
        List<String> names = new ArrayList<>();
        try (Connection connection = dataSource.getConnection();
                ResultSet tables = connection.getMetaData().getTables(null, connection.getSchema(), "%", null)) {
            while (tables.next()) {
                names.add(tables.getString("TABLE_NAME"));
            }
        }
        return names;
    }
}
