package example.payara;

import jakarta.annotation.security.DeclareRoles;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

@ApplicationPath("/")
@DeclareRoles({"viewer", "planner", "admin"})
public class ClinicApplication extends Application {}
