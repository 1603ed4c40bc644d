// The same page as the app serves it on this computer. It reads through the app, which on the devnet also lends it a wallet.
import { announceProvider } from "mipd";
import { config } from "./page/config";
import { show } from "./page/show";
import { logIn } from "./shared/loopback";
import { quantity } from "./shared/wallet";
import { t } from "./shared/words";

const session = logIn();
const post = async (path: string, body: unknown) => (await session)(path, body);

async function request(call: { method: string }): Promise<unknown> {
  if (call.method === "eth_chainId") return quantity(config.network.id);
  const { result, error } = (await post("/sample", call)) as { result?: unknown; error?: unknown };
  if (error) throw error;
  return result;
}

if (config.isDevnet) {
  const info = { uuid: crypto.randomUUID(), rdns: "groundswell.sample", name: t("web.wallet.sample"), icon: "" };
  announceProvider({ info, provider: { request } } as unknown as Parameters<typeof announceProvider>[0]);
}
show([(message) => post("/rpc", message)]);
