package org.covertour.app;

import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import org.covertour.api.Routes;

/** The stand-alone server has the root to itself. */
@Path("/")
@Singleton
public class RootRoutes extends Routes {}
