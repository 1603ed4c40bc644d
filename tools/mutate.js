// Drops one guard of CrowdFund at a time, and checks that a unit test then fails. It works on a copy of the sources.
// Usage: node tools/mutate.js [TEXT]   Only the guards whose place or line contains TEXT.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const root = path.join(__dirname, "..");
const forge = path.join(root, "node_modules", ".groundswell", "forge");
const SOURCES = ["CrowdFund.sol", "Stages.sol", "Tiers.sol"];
const GUARDS = [
  { pattern: /revert [\w.]+\([^;]*\);/g, without: "{}" },
  { pattern: /(?<!function )_require\w+\([^;]*\);/g, without: "" },
  { pattern: /\bnonReentrant\b/g, without: "" },
];
// Random sequences would catch many of these by luck. Each guard should have a test that names it.
const UNIT_TESTS = ["--match-path", "*/crowdfund/*", "--no-match-contract", "Invariants|Differential|Versions"];

function copyProject() {
  const copy = fs.mkdtempSync(path.join(os.tmpdir(), "groundswell-mutate-"));
  for (const part of ["foundry.toml", "tools", "contracts-abi/src"]) {
    fs.cpSync(path.join(root, part), path.join(copy, part), { recursive: true });
  }
  fs.symlinkSync(path.join(root, "node_modules"), path.join(copy, "node_modules"));
  return copy;
}

function* mutants(file) {
  const source = fs.readFileSync(file, "utf8");
  for (const { pattern, without } of GUARDS) {
    for (const { 0: guard, index } of source.matchAll(pattern)) {
      const before = source.slice(0, index);
      const line = before.split("\n").length;
      yield {
        name: `${path.basename(file)}:${line} ${source.split("\n")[line - 1].trim()} [${guard}]`,
        text: before + without + source.slice(index + guard.length),
      };
    }
  }
}

/** The name of a test that fails, if any does. A mutant that does not compile proves nothing, so that is an error. */
function failingTest(project) {
  const run = spawnSync(forge, ["test", "--fail-fast", ...UNIT_TESTS], { cwd: project, encoding: "utf8" });
  if (run.status === 0) return undefined;
  const failed = /\[FAIL[^]*?\] (\w+)\(/.exec(run.stdout);
  if (!failed) throw new Error(`Forge ran no test:\n${run.error ?? run.stdout + run.stderr}`);
  return failed[1];
}

const project = copyProject();
try {
  const broken = failingTest(project);
  if (broken) throw new Error(`${broken} fails with every guard in place.`);
  let [tried, missed] = [0, 0];
  for (const name of SOURCES) {
    const file = path.join(project, "contracts-abi", "src", "main", "solidity", name);
    const original = fs.readFileSync(file);
    for (const mutant of [...mutants(file)].filter((mutant) => mutant.name.includes(process.argv[2] ?? ""))) {
      fs.writeFileSync(file, mutant.text);
      const test = failingTest(project);
      console.log(test ? `caught ${mutant.name}: ${test}` : `MISSED ${mutant.name}`);
      tried++;
      if (!test) missed++;
    }
    fs.writeFileSync(file, original);
  }
  console.log(`${tried - missed} of ${tried} dropped guards were caught.`);
  process.exitCode = tried > 0 && missed === 0 ? 0 : 1;
} finally {
  fs.rmSync(project, { recursive: true });
}
