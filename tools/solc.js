#!/usr/bin/env node
// Lets Forge use the npm build of the Solidity compiler as if it were the native one.
const fs = require("node:fs");

if (process.argv.includes("--version")) {
  const version = require("solc").version().replace(".Emscripten.clang", "");
  console.log(`solc, the solidity compiler commandline interface\nVersion: ${version}`);
} else {
  process.stdout.write(require("solc").compile(fs.readFileSync(0, "utf8")));
}
