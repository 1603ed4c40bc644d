import { Problem, t } from "./words";

/** Posts to the app that served this page. */
export type Post = (path: string, body: unknown, leaving?: boolean) => Promise<unknown>;

const TOKEN = "groundswell.token";

/** Trades the one-use secret in the address for a token, which lasts as long as this tab. */
export async function logIn(): Promise<Post> {
  const secret = /^#([\da-f]{64})$/.exec(location.hash)?.[1];
  history.replaceState(null, "", location.pathname);
  if (secret) sessionStorage.setItem(TOKEN, String(await post("/open", secret, {})));
  const token = sessionStorage.getItem(TOKEN) ?? "";
  return (path, body, leaving) => post(path, token, body, leaving);
}

async function post(path: string, token: string, body: unknown, keepalive = false): Promise<unknown> {
  const headers = { "Content-Type": "application/json", "X-Groundswell": token };
  const reply = await fetch(path, { method: "POST", headers, body: JSON.stringify(body), keepalive }).catch(
    () => undefined,
  );
  if (!reply?.ok) throw new Problem(t("web.loopback.over"));
  return reply.json();
}
