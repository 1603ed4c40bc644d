// Installs the npm tools pinned in package-lock.json, unless that very set is installed already,
// and puts each native one at a fixed path: node_modules/.groundswell/<name>. With a folder, it installs that folder's set.
const { spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..", process.argv[2] ?? "");
const bin = path.join(root, "node_modules", ".groundswell");
const stamp = path.join(bin, "installed");
const windows = process.platform === "win32";
const platform = `${process.platform}-${process.arch === "x64" ? "amd64" : process.arch}`;
const lock = fs.readFileSync(path.join(root, "package-lock.json"));
const wanted = `${platform} ${createHash("sha256").update(lock).digest("hex")}`;

function fail(message) {
  console.error(message);
  process.exit(1);
}

if (!fs.existsSync(stamp) || fs.readFileSync(stamp, "utf8") !== wanted) {
  const npm = spawnSync("npm", ["ci", "--include=dev", "--include=optional"], {
    cwd: root,
    stdio: "inherit",
    shell: windows,
  });
  if (npm.error) fail("Groundswell needs npm. Install Node.js 18 or later, with npm.");
  if (npm.status !== 0) fail("npm could not install the pinned tools.");

  fs.mkdirSync(bin, { recursive: true });
  for (const tool of process.argv[2] ? [] : ["anvil", "cast", "forge"]) {
    const file = windows ? `${tool}.exe` : tool;
    const source = path.join(root, "node_modules", "@foundry-rs", `${tool}-${platform}`, "bin", file);
    if (!fs.existsSync(source)) fail(`Foundry has no ${tool} for ${platform}.`);
    fs.linkSync(source, path.join(bin, file));
  }
  fs.writeFileSync(stamp, wanted);
}
