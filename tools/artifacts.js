// Writes the compiled contracts that the app ships from Forge's output.
// It never writes one that a release lists. With --check it writes nothing at all.
// Either way it fails if a file is left that differs from what the sources give.
const fs = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..");
const module_ = path.join(root, "contracts-abi");
const forgeOut = path.join(module_, "target", "forge", "out");
const shipped = path.join(module_, "src", "main", "resources", "groundswell", "contracts");
// The version of each contract that today's sources are. Earlier ones stay in their folders.
const VERSIONS = { CrowdFund: 2, QuadraticFund: 2, RewardLocker: 1, TestToken: 1 };

const compiled = (name) => JSON.parse(fs.readFileSync(path.join(forgeOut, `${name}.sol`, `${name}.json`), "utf8"));

// For each immutable, the byte offsets at which the constructor writes it into the runtime code.
function immutables(references = {}) {
  return Object.values(references)
    .map((places) => places.map((place) => place.start).sort((a, b) => a - b))
    .sort((a, b) => a[0] - b[0]);
}

function render(name) {
  const { abi, bytecode, deployedBytecode } = compiled(name);
  return `{
"abi": [
${abi.map((entry) => JSON.stringify(entry)).join(",\n")}
],
"immutables": ${JSON.stringify(immutables(deployedBytecode.immutableReferences))},
"creationCode": "${bytecode.object}",
"runtimeCode": "${deployedBytecode.object}"
}
`;
}

function releaseOf(artifact) {
  const releases = path.join(root, "released");
  return fs.readdirSync(releases).find((release) => {
    const list = path.join(releases, release, "contracts.txt");
    return fs.existsSync(list) && fs.readFileSync(list, "utf8").split(/\r?\n/).includes(artifact);
  });
}

const isCurrent = (name, file) => fs.existsSync(file) && fs.readFileSync(file, "utf8") === render(name);

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

function update(name, file) {
  if (!process.argv.includes("--check")) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, render(name));
  } else if (!isCurrent(name, file)) {
    fail(`${path.relative(root, file)} is not what the sources compile to. Run: node tools/artifacts.js`);
  }
}

for (const [name, version] of Object.entries(VERSIONS)) {
  const artifact = `v${version}/${name}.json`;
  const file = path.join(shipped, artifact);
  const release = releaseOf(artifact);
  if (!release) {
    update(name, file);
  } else if (!fs.existsSync(file)) {
    fail(`${artifact} was released in ${release}, and is missing. Restore it from version control.`);
  } else if (!isCurrent(name, file)) {
    fail(`The sources no longer compile to ${artifact}, which was released in ${release} and is never rewritten:
its code fixes addresses where people keep money.
  If ${name} was not meant to change, undo the edit to that file, the sources, foundry.toml or package-lock.json.
  If it was, set ${name} to ${version + 1} in VERSIONS in tools/artifacts.js, and run this again.
See "A new version of a contract" in docs/develop/contributing.md.`);
  }
}

// For the Java tests, which run without Forge.
const fixtures = {
  "test-support/resources/groundswell/testing": ["OddToken"],
  "wallet/src/test/resources/groundswell/wallet/tx": ["PaymentReceiver"],
  "app/src/test/resources/groundswell/app/testing": ["LabelledToken", "PlainFund"],
};
for (const [folder, names] of Object.entries(fixtures)) {
  names.forEach((name) => update(name, path.join(root, folder, `${name}.json`)));
}
