package example.clinic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import javax.sql.DataSource;
import org.covertour.plugin.Host;

/** Lets Covertour keep its tables in the clinic's database. */
@ApplicationScoped
public class ClinicHost implements Host {
    @Inject
    DataSource dataSource;

    @Override
    public DataSource dataSource() {
        return dataSource;
    }
}
