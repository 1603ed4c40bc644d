// Draws the Twemoji set into the app's classes, one picture for each emoji. Usage: node tools/emoji.js CLASSES
const fs = require("node:fs");
const path = require("node:path");
const { initWasm, Resvg } = require("@resvg/resvg-wasm");

// Enough for the largest title on a screen of twice the usual density.
const PIXELS = 64;

const { version } = require("@discordapp/twemoji/package.json");
const sources = path.join(path.dirname(require.resolve("@discordapp/twemoji/package.json")), "dist", "svg");
const out = path.join(process.argv[2], "groundswell", "emoji");
const stamp = path.join(out, `twemoji-${version}-${PIXELS}`);

async function draw() {
  await initWasm(fs.readFileSync(require.resolve("@resvg/resvg-wasm/index_bg.wasm")));
  fs.rmSync(out, { recursive: true, force: true });
  fs.mkdirSync(out, { recursive: true });
  for (const file of fs.readdirSync(sources)) {
    const drawing = new Resvg(fs.readFileSync(path.join(sources, file)), { fitTo: { mode: "width", value: PIXELS } });
    // People type an emoji with or without its variation selectors, so a name has none.
    const name = path.parse(file).name.replaceAll("-fe0f", "");
    fs.writeFileSync(path.join(out, `${name}.png`), drawing.render().asPng());
  }
  fs.writeFileSync(stamp, "");
}

if (!fs.existsSync(stamp)) draw();
