package example.payara;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;

@Dependent
class Storage {
    /** By its global name: when Payara starts the beans, {@code java:comp} and so {@code @Resource} are not ready. */
    @Produces
    static DataSource dataSource() throws NamingException {
        return InitialContext.doLookup("jdbc/__default");
    }
}
