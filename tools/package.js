// Builds the self-contained app for this system into target/dist, and prints the files that it made.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const deb = require("./packaging/deb");
const { assemble } = require("./packaging/image");
const notices = require("./packaging/notices");
const { link } = require("./packaging/runtime");
const { root, exe, fail, run, has, walk, copy } = require("./packaging/system");

const OWN_JAR = /^(contracts-abi|wallet|resources)-\d/;
const windows = process.platform === "win32";
const built = path.join(root, "app", "target", "quick");
const work = path.join(root, "target", "packaging");
const dist = path.join(root, "target", "dist");

function findJdk() {
  const java = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, "bin", "java") : "java";
  const settings = spawnSync(java, ["-XshowSettings:properties", "-version"], { encoding: "utf8" }).stderr ?? "";
  const jdk = settings.match(/java\.home = (.*)/)?.[1];
  if (!jdk || !["jdeps", "jlink", "jpackage"].every((tool) => fs.existsSync(path.join(jdk, "bin", tool + exe)))) {
    fail("Packaging needs a JDK, version 17 or later, with jlink and jpackage. Set JAVA_HOME to one.");
  }
  return jdk;
}

// The launcher builds the jars if they are out of date.
function groundswell(...args) {
  return windows
    ? run("cmd", ["/c", ".\\groundswell.cmd", ...args], { cwd: root })
    : run(path.join(root, "groundswell"), args);
}

function archive(image, version) {
  const system = { win32: "windows", darwin: "macos" }[process.platform] ?? process.platform;
  const file = path.join(dist, `groundswell-${version}-${system}-${process.arch}.${windows ? "zip" : "tar.gz"}`);
  const format = windows ? ["-a"] : ["-z", "--numeric-owner", ...(system === "linux" ? ["--owner=0", "--group=0"] : [])];
  run(tar, ["-c", ...format, "-f", file, "-C", path.dirname(image), path.basename(image)]);
  return file;
}

const options = process.argv.slice(2);
if (options.some((option) => option !== "--archive-only")) fail("Usage: node tools/package.js [--archive-only]");
const jdk = findJdk();
// Git's tar, which may come first on the path, writes no zip.
const tar = windows ? path.join(process.env.SystemRoot, "System32", "tar.exe") : "tar";
if (!has(tar)) fail("Packaging needs tar.");
let wantsDeb = process.platform === "linux" && options.length === 0;
if (wantsDeb && !has("dpkg-deb")) {
  console.error("There will be no .deb, because dpkg-deb is not installed.");
  wantsDeb = false;
}

const { version } = JSON.parse(groundswell("--version", "--json"));
// JavaFX comes as an empty jar beside each one for this system.
const libraries = fs.readdirSync(path.join(built, "lib")).filter((file) => !/^javafx-[a-z]+-[\d.]+jar$/.test(file));
const jars = libraries.filter((file) => file.endsWith(".jar"));
notices.requireKnown(jars.filter((jar) => !OWN_JAR.test(jar)));

// Everybody must be able to read what is installed.
process.umask(0o022);
for (const folder of [work, dist]) {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
}
const input = path.join(work, "input");
const runtime = path.join(work, "runtime");
copy(path.join(built, "groundswell.jar"), path.join(input, "groundswell.jar"));
for (const file of libraries) copy(path.join(built, "lib", file), path.join(input, "lib", file));
copy(path.join(root, "node_modules", ".groundswell", "anvil" + exe), path.join(input, "anvil" + exe), 0o755);

console.error("Linking the runtime");
const ownJars = walk(input).filter((file) => OWN_JAR.test(path.basename(file)) || file.endsWith("groundswell.jar"));
const adopted = link(jdk, ownJars, runtime);
const unpacked = path.join(built, "licences");
notices.writeAll({ folder: path.join(input, "licences"), jars, unpacked, runtime, adopted });

console.error("Making the archive");
const image = assemble({ jdk, work, input, runtime, version });
console.log(archive(image, version));
if (wantsDeb) {
  console.error("Making the .deb");
  const completions = (shell) => groundswell("completion", shell) + "\n";
  console.log(deb.build({ image, work, dist, version, completions }));
}
fs.rmSync(work, { recursive: true });
