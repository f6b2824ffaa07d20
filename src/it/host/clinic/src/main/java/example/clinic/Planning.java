package example.clinic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Path;
import org.covertour.plugin.CovertourResource;

/** Covertour's page and API, under a path of the host's choice. */
@Path("planning")
@ApplicationScoped
public class Planning extends CovertourResource {}
