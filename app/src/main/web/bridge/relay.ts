import type { Post } from "../shared/loopback";
import {
  connect,
  type Hex,
  inWords,
  lastUsed,
  type Network,
  requireReady,
  send,
  sentNothing,
  signText,
  signTypedData,
  switchTo,
  type Transaction,
  type Wallet,
  wasDeclined,
} from "../shared/wallet";
import { Problem, t } from "../shared/words";

interface Signing {
  readonly account: Hex;
  readonly network: Network;
}

/** What the app asks for. It has shown its own review by then. */
export type Request = { readonly id: string; readonly title: string } & (
  | { readonly kind: "connect" }
  | ({ readonly kind: "send"; readonly transaction: Transaction } & Signing)
  | ({ readonly kind: "signText"; readonly text: Hex } & Signing)
  | ({ readonly kind: "signTypedData"; readonly json: string } & Signing)
);

/** Passes the app's requests to a wallet, one at a time. */
export class Relay {
  wallets: readonly Wallet[] = [];
  request?: Request;
  choose?: (wallet: Wallet) => void;
  outcome?: { readonly text: string; readonly isProblem: boolean };
  isOver = false;
  /** Set after a wallet could not do what was asked, since the account may be in another. */
  private mustChoose = false;

  constructor(private readonly paint: (relay: Relay) => void) {}

  update(changes: Partial<Relay>): void {
    Object.assign(this, changes);
    this.paint(this);
  }

  /** It goes on asking during a prompt, which tells the app that this tab is still there. */
  async serve(post: Post): Promise<void> {
    let known = "";
    for (;;) {
      const request = (await post("/next", { known })) as Request | null;
      if (request && request.id !== known) {
        this.update({ request, outcome: undefined });
        void this.answer(post, request);
      } else if (!request && this.request) {
        this.update({ request: undefined, choose: undefined });
      }
      known = request?.id ?? "";
    }
  }

  private async answer(post: Post, request: Request): Promise<void> {
    let hasBegun = false;
    const begin = async () => {
      // The app agrees once only, and not after it has given up. So no reload can prompt a second time.
      if (!(await post("/begin", { id: request.id }))) throw new Problem(t("web.bridge.withdrawn"));
      hasBegun = true;
    };
    let answer: object;
    try {
      answer = await this.carryOut(request, begin);
      this.update({ outcome: { text: t("web.bridge.done"), isProblem: false } });
    } catch (error) {
      const reason = wasDeclined(error) ? "declined" : !hasBegun || sentNothing(error) ? "unsent" : "unknown";
      answer = { reason, message: inWords(error) };
      this.mustChoose = reason === "unsent";
      this.update({ outcome: { text: inWords(error), isProblem: true } });
    }
    await post("/answer", { id: request.id, ...answer }).catch(() => undefined);
  }

  private async carryOut(request: Request, begin: () => Promise<void>): Promise<object> {
    const wallet = await this.pickWallet(request);
    const present = await connect(wallet);
    if (request.kind === "connect") {
      await begin();
      return { result: present, wallet: wallet.name };
    }
    const { account, network } = request;
    await switchTo(wallet, network);
    await requireReady(wallet, network, account);
    await begin();
    if (request.kind === "send") return { result: await send(wallet, network, account, request.transaction) };
    if (request.kind === "signText") return { result: await signText(wallet, account, request.text) };
    return { result: await signTypedData(wallet, account, request.json) };
  }

  private async pickWallet(request: Request): Promise<Wallet> {
    const only = this.wallets.length === 1 ? this.wallets[0] : undefined;
    const usual =
      request.kind === "connect" ? undefined : (only ?? (this.mustChoose ? undefined : lastUsed(this.wallets)));
    const wallet = usual ?? (await new Promise<Wallet>((choose) => this.update({ choose })));
    this.mustChoose = false;
    this.update({ choose: undefined });
    return wallet;
  }
}
