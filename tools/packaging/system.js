// What the packaging steps share: paths, and running other programs.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..", "..");
const exe = process.platform === "win32" ? ".exe" : "";

function fail(message) {
  console.error(message);
  process.exit(1);
}

// Returns what the program printed.
function run(program, args, options = {}) {
  const result = spawnSync(program, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"], ...options });
  if (result.error) fail(`Packaging could not run ${program}: ${result.error.code}`);
  if (result.status !== 0) fail(`${result.stdout ?? ""}${path.basename(program)} failed.`);
  return result.stdout.trim();
}

function has(program) {
  return !spawnSync(program, ["--version"]).error;
}

// Every file and folder under a folder. Links are not followed.
function walk(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    return entry.isDirectory() ? [file, ...walk(file)] : [file];
  });
}

function write(file, content, mode = 0o644) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
  fs.chmodSync(file, mode);
}

const copy = (from, to, mode) => write(to, fs.readFileSync(from), mode);
const isFile = (file) => fs.lstatSync(file).isFile();

module.exports = { root, exe, fail, run, has, walk, write, copy, isFile };
