package org.covertour.api;

import org.jspecify.annotations.Nullable;

/** A refusal. The message goes to the client as the problem's detail. */
public final class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final @Nullable String faultCode;
    private final transient CharSequence detail;

    public ApiException(int status, CharSequence detail) {
        this(status, null, detail);
    }

    /** @param faultCode null where the status says all */
    public ApiException(int status, @Nullable String faultCode, CharSequence detail) {
        super(detail.toString(), null, false, false);
        this.status = status;
        this.faultCode = faultCode;
        this.detail = detail;
    }

    public static ApiException notFound(String what, String id) {
        return new ApiException(404, "There is no " + what + " " + id + ". It may have been deleted.");
    }

    ProblemDetails problem() {

        return faultCode == null ? ProblemDetails.of(status, detail) : ProblemDetails.of(status, faultCode, detail);
    }
}
