// Writes the compiled contracts that the app ships from Forge's output.
// With --check it writes nothing, and fails if the committed files differ from what the sources give.
const fs = require("node:fs");
const path = require("node:path");

const module_ = path.join(__dirname, "..", "contracts-abi");
const forgeOut = path.join(module_, "target", "forge", "out");
const shipped = path.join(module_, "src", "main", "resources", "groundswell", "contracts");
const CONTRACTS = ["CrowdFund", "QuadraticFund", "RewardLocker", "TestToken"];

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

// For the Java tests, which run without Forge.
const fixtures = path.join(module_, "..", "app", "src", "test", "resources", "groundswell", "app", "testing");
const FIXTURES = ["OddToken", "LabelledToken", "PlainFund"];

for (const name of [...CONTRACTS, ...FIXTURES]) {
  const file = path.join(FIXTURES.includes(name) ? fixtures : shipped, `${name}.json`);
  if (!process.argv.includes("--check")) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, render(name));
  } else if (fs.readFileSync(file, "utf8") !== render(name)) {
    console.error(`${name}.json is not what the sources compile to. Run: node tools/artifacts.js`);
    process.exitCode = 1;
  }
}
