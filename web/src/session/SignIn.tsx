import { useState } from "preact/hooks";
import { providerLink, signInWithToken } from "../api/session";
import type { Config } from "../api/types";
import { TextField } from "../ui/Fields";
import { useAction, useTitle } from "../ui/hooks";
import { ProblemNotice } from "../ui/Notice";

export function SignIn({ config, onSignedIn }: { config: Config; onSignedIn: () => void }) {
  const [token, setToken] = useState("");
  const signing = useAction();
  useTitle("Sign in");

  function submit(event: Event) {
    event.preventDefault();
    signing.perform(() => signInWithToken(token.trim()).then(onSignedIn));
  }

  return (
    <div class="centred">
      <form class="sign-in stack" onSubmit={submit}>
        <h1>Sign in</h1>
        {config.signIn === "oidc" && (
          <a class="button primary large" href={providerLink()}>
            Sign in with your organisation
          </a>
        )}
        {config.signIn === "token" && (
          <>
            <TextField
              label="Access token"
              type="password"
              hint="Whoever runs this server can give you one."
              value={token}
              onChange={setToken}
            />
            {signing.problem && <ProblemNotice title="You are not signed in" problem={signing.problem} />}
            <button type="submit" class="button primary large" disabled={signing.busy || token.trim() === ""}>
              Sign in
            </button>
          </>
        )}
        {config.signIn === "none" && <p>Sign in to the site that hosts this page, then reload it.</p>}
      </form>
    </div>
  );
}
