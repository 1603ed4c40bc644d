import {
  connect,
  type Hex,
  inWords,
  keep,
  lastUsed,
  presentAccount,
  recall,
  type Wallet,
  watchWallets,
} from "../shared/wallet";
import { Problem } from "../shared/words";
import { config } from "./config";
import { type Nodes, throughWallet } from "./node";
import { exported, type Reading, read } from "./reading";
import { Reverted } from "./reverts";

const REFRESH_MILLIS = 4000;

export interface Message {
  readonly text: string;
  readonly kind: "working" | "done" | "problem" | "needsMoney" | "needsWallet";
}

/** The account lacks money, which a test network's faucets can mend. */
export class Shortage extends Problem {}

class NoWallet extends Error {}

/** All that changes during one visit: the figures, the wallet, and the one thing that is being done. */
export class Visit {
  reading: Reading = exported;
  isStale = false;
  wallets: readonly Wallet[] = [];
  wallet?: Wallet;
  account?: Hex;
  /** Set while the visitor has to pick one of several wallets. */
  choose?: (wallet: Wallet) => void;
  isBusy = false;
  message?: Message;
  /** Set while the visitor may stop waiting for a transaction. */
  stopWaiting?: () => void;
  typed = "";
  pickedTier = 0;

  constructor(
    readonly nodes: Nodes,
    private readonly paint: (visit: Visit) => void,
    private readonly accountChanged: (visit: Visit) => void,
  ) {}

  start(): void {
    this.paint(this);
    watchWallets((wallets) => {
      this.update({ wallets });
      const known = this.wallet ? undefined : lastUsed(wallets);
      if (known) void this.adopt(known);
    });
    const poll = () => !document.hidden && this.refresh().catch(() => undefined);
    const repeat = async () => {
      await poll();
      setTimeout(repeat, REFRESH_MILLIS);
    };
    document.addEventListener("visibilitychange", poll);
    void repeat();
  }

  update(changes: Partial<Visit>): void {
    Object.assign(this, changes);
    this.paint(this);
  }

  say(kind: Message["kind"], text: string): void {
    this.update({ message: { kind, text } });
  }

  async refresh(): Promise<Reading> {
    try {
      const reading = await read(this.nodes, this.account);
      // Behind a load balancer, a later answer can be an older one.
      const isOlder = reading.account === this.reading.account && reading.block < this.reading.block;
      this.update(reading.account === this.account && !isOlder ? { reading, isStale: false } : { isStale: false });
      return isOlder ? this.reading : reading;
    } catch (error) {
      this.update({ isStale: true });
      throw error;
    }
  }

  /** Does one thing at a time, and words however it ends. */
  async run(work: () => Promise<void>): Promise<void> {
    if (this.isBusy) return;
    this.update({ isBusy: true, message: undefined });
    try {
      await work();
    } catch (error) {
      if (error instanceof NoWallet) this.say("needsWallet", "");
      else if (error instanceof Shortage) this.say("needsMoney", error.message);
      else this.say("problem", error instanceof Reverted ? error.inWords() : inWords(error));
    }
    this.update({ isBusy: false, stopWaiting: undefined });
  }

  /** Asks for a wallet and an account, unless there is one. */
  async connected(): Promise<{ wallet: Wallet; account: Hex }> {
    if (this.wallet && this.account) return { wallet: this.wallet, account: this.account };
    const wallet = await this.pickWallet();
    const account = await connect(wallet);
    await this.adopt(wallet);
    return { wallet, account };
  }

  disconnect(): void {
    this.nodes.lastResort = undefined;
    this.update({ wallet: undefined, message: undefined });
    this.see(undefined);
  }

  /** What the account had under way here, which outlasts the tab. */
  get underWay(): string | undefined {
    return recall(this.storageKey(this.account));
  }

  noteUnderWay(account: Hex, note: string | undefined): void {
    keep(this.storageKey(account), note);
  }

  private storageKey(account: Hex | undefined): string {
    return `groundswell.${config.network.id}.${config.contract}.${config.number}.${account}`;
  }

  private async pickWallet(): Promise<Wallet> {
    const [only, another] = this.wallets;
    if (!only) throw new NoWallet();
    if (!another) return only;
    const chosen = await new Promise<Wallet>((choose) => this.update({ choose }));
    this.update({ choose: undefined });
    return chosen;
  }

  private async adopt(wallet: Wallet): Promise<void> {
    this.wallet = wallet;
    this.nodes.lastResort = throughWallet(wallet.provider);
    const follow = async () => {
      const account = await presentAccount(wallet).catch(() => undefined);
      if (this.wallet === wallet && account !== this.account) this.see(account);
    };
    wallet.provider.on?.("accountsChanged", follow);
    await follow();
  }

  /** Another account's pledge is never shown as this one's. */
  private see(account: Hex | undefined): void {
    const campaign = {
      ...this.reading.campaign,
      mine: 0n,
      refundable: 0n,
      onLeaving: 0n,
      myTier: undefined,
      hasLeft: false,
    };
    this.update({ account, reading: { ...this.reading, campaign, account: undefined, holdings: undefined } });
    this.refresh().catch(() => undefined);
    this.accountChanged(this);
  }
}
