package example.payara;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import javax.sql.DataSource;

@Dependent
class Storage {
    @Produces
    @Resource(lookup = "java:comp/DefaultDataSource")
    DataSource dataSource;
}
