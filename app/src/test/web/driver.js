// Drives Chromium for the tests in Java. Usage: node driver.js CHROMIUM
// Each line of input is {"tab", "action", "values"}, and is answered by one line: {"result"} or {"error"}.
const readline = require("node:readline");
const { injectHeadlessWeb3Provider } = require("headless-web3-provider");
const { chromium } = require("playwright-core");

const PATIENCE_MILLIS = 40_000;
const PROMPTS = /^(eth_requestAccounts|eth_sendTransaction|eth_signTypedData_v4|personal_sign|wallet_.*)$/;

const browser = chromium.launch({
  executablePath: process.argv[2],
  args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
});
const tabs = [];

/** The person behind the wallet. They approve each prompt, but for those of the methods that they are told to hold. */
async function addWallet(tab, { key, chainId, rpcUrl }) {
  const provider = await injectHeadlessWeb3Provider(tab.page, [key], chainId, rpcUrl);
  const ask = provider.request.bind(provider);
  const approve = ({ method, params }) => {
    // Unlike a real wallet, this one would sign the hexadecimal digits themselves.
    const plain = method === "personal_sign" ? [Buffer.from(params[0].slice(2), "hex"), params[1]] : params;
    const answer = ask({ method, params: plain });
    provider.authorize(method).catch(() => undefined);
    return answer;
  };
  provider.request = async (call) => {
    if (tab.actsFor && /^eth_(requestA|a)ccounts$/.test(call.method)) return [tab.actsFor];
    if (!PROMPTS.test(call.method)) return ask(call);
    tab.prompts.push(call);
    if (!tab.held.has(call.method)) return approve(call);
    return new Promise((resolve, reject) => {
      tab.waiting.push({ call, resolve, reject, approve: () => approve(call) });
      tab.onPrompt?.();
    });
  };
  tab.provider = provider;
}

async function heldPrompt(tab) {
  if (tab.waiting.length === 0) {
    await new Promise((resolve, reject) => {
      tab.onPrompt = resolve;
      setTimeout(() => reject(new Error("The wallet was not asked")), PATIENCE_MILLIS).unref();
    });
  }
  return tab.waiting[0];
}

async function settle(tab, answer) {
  const prompt = await heldPrompt(tab);
  tab.waiting.shift();
  return answer(prompt);
}

const actions = {
  async open(_, { url, wallet, width, isDark, locale, hasScript }) {
    const context = await (await browser).newContext({
      viewport: { width, height: 900 },
      colorScheme: isDark ? "dark" : "light",
      javaScriptEnabled: hasScript,
      locale,
    });
    context.setDefaultTimeout(PATIENCE_MILLIS);
    const tab = { page: await context.newPage(), held: new Set(), prompts: [], waiting: [], requests: [], faults: [] };
    tab.page.on("request", (request) => tab.requests.push(`${request.method()} ${request.url().slice(0, 200)}`));
    tab.page.on("pageerror", (error) => tab.faults.push(error.message));
    tab.page.on("console", (line) => /Content Security Policy/.test(line.text()) && tab.faults.push(line.text()));
    if (wallet) await addWallet(tab, wallet);
    await tab.page.goto(url);
    return tabs.push(tab) - 1;
  },
  // As a person closes it, so that the page hears of it.
  close: ({ page }) => page.goto("about:blank").then(() => page.context().close()),
  reload: ({ page }) => page.reload().then(() => null),
  click: ({ page }, name) => page.getByRole("button", { name }).and(page.locator(":not([aria-disabled=true])")).click(),
  fill: ({ page }, label, text) => page.getByLabel(label).and(page.locator("input, textarea")).fill(text),
  press: ({ page }, key) => page.keyboard.press(key),
  type: ({ page }, text) => page.keyboard.type(text),
  sees: ({ page }, selector, hasText) => page.locator(selector, { hasText }).first().waitFor(),
  text: ({ page }, selector) => page.locator(selector).innerText(),
  evaluate: ({ page }, code) => page.evaluate(code),
  requests: (tab) => tab.requests,
  takeFaults: (tab) => tab.faults.splice(0),
  async look({ page }, width, isDark) {
    await page.setViewportSize({ width, height: 900 });
    await page.emulateMedia({ colorScheme: isDark ? "dark" : "light" });
  },
  screenshot: ({ page }, path, fullPage) => page.screenshot({ path, fullPage }).then(() => null),
  async audit({ page }) {
    await page.evaluate(require("axe-core").source);
    const { violations } = await page.evaluate("axe.run({ preload: false })");
    return violations.map(({ id, impact, nodes }) => `${impact} ${id}: ${nodes.map(({ html }) => html)}`);
  },
  prompts: (tab) => tab.prompts,
  hold: (tab, method) => void tab.held.add(method),
  heldPrompt: async (tab) => (await heldPrompt(tab)).call,
  approve: (tab) => settle(tab, (prompt) => prompt.approve().then(prompt.resolve, prompt.reject)),
  approveSilently: (tab) => settle(tab, (prompt) => prompt.approve()),
  answer: (tab, result) => settle(tab, (prompt) => prompt.resolve(result)),
  fail: (tab, code, message) => settle(tab, (prompt) => prompt.reject({ code, message })),
  changeAccount: ({ provider }, key) => provider.changeAccounts([key]),
  actFor: (tab, account) => void Object.assign(tab, { actsFor: account }),
  changeChain({ provider }, chainId) {
    provider.addNetwork(chainId, provider.getNetwork().rpcUrl);
    provider.switchNetwork(chainId);
  },
};

async function serve() {
  for await (const line of readline.createInterface({ input: process.stdin })) {
    const { tab, action, values } = JSON.parse(line);
    try {
      console.log(JSON.stringify({ result: (await actions[action](tabs[tab], ...values)) ?? null }));
    } catch (error) {
      const shown = await tabs[tab]?.page.innerText("body", { timeout: 2000 }).catch(() => "");
      console.log(JSON.stringify({ error: `${error.message}\n${tabs[tab]?.faults}\nThe page says: ${shown}` }));
    }
  }
  await (await browser).close();
  process.exit(0);
}

void serve();
