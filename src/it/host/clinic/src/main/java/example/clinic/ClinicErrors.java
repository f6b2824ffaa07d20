package example.clinic;

import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/** The host's own error mapping, which Covertour leaves in force. */
@Provider
public class ClinicErrors implements ExceptionMapper<NotFoundException> {
    @Override
    public Response toResponse(NotFoundException e) {
        return Response.status(404)
                .type("text/plain")
                .entity("Ask at the front desk.")
                .build();
    }
}
