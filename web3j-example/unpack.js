// Writes a committed contract's .abi and .bin files, which are what Web3j's generator reads.
// Usage: node unpack.js ARTIFACT.json FOLDER
const fs = require("node:fs");
const path = require("node:path");

const [artifact, folder] = process.argv.slice(2);
const { abi, creationCode } = JSON.parse(fs.readFileSync(artifact, "utf8"));
const stem = path.join(folder, path.basename(artifact, ".json"));
fs.mkdirSync(folder, { recursive: true });
fs.writeFileSync(stem + ".abi", JSON.stringify(abi));
fs.writeFileSync(stem + ".bin", creationCode);
