package org.covertour.api;

/** A refusal. The message goes to the client as the problem's detail. */
public final class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    public ApiException(int status, String detail) {
        super(detail, null, false, false);
        this.status = status;
    }

    public static ApiException notFound(String what, String id) {
        return new ApiException(404, "There is no " + what + " " + id + ". It may have been deleted.");
    }

    int status() {
        return status;
    }
}
