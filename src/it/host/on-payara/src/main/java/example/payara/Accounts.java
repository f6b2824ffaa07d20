package example.payara;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.security.enterprise.authentication.mechanism.http.BasicAuthenticationMechanismDefinition;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStore;
import java.util.Map;
import java.util.Set;

/** Accounts for the checks. A real host has its own sign-in. */
@ApplicationScoped
@BasicAuthenticationMechanismDefinition(realmName = "clinic")
public class Accounts implements IdentityStore {
    private static final Map<String, String> ROLES = Map.of("nurse", "planner", "visitor", "viewer");

    public CredentialValidationResult validate(UsernamePasswordCredential given) {
        String name = given.getCaller();
        return ROLES.containsKey(name) && given.compareTo(name, name + "-password")
                ? new CredentialValidationResult(name, Set.of(ROLES.get(name)))
                : CredentialValidationResult.INVALID_RESULT;
    }
}
