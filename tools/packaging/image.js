// Has jpackage put the runtime, the jars and anvil together as an app.
const fs = require("node:fs");
const path = require("node:path");
const { root, exe, run, write, copy } = require("./system");

const ICON = path.join(root, "resources/src/main/resources/groundswell/icon.png");
// tools/start.sh has the same, and says why.
const JAVA_OPTIONS = [
  ...["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmn48m", "-XX:MaxRAMPercentage=50", "-XX:-UsePerfData", "-Xlog:disable"],
  ...["-XX:+DisplayVMOutputToStderr", "--enable-native-access=ALL-UNNAMED"],
  ...["-Dfile.encoding=UTF-8", "-Dgroundswell.tools=$APPDIR"],
];

// Both formats can hold a PNG of 256 by 256 pixels as it is.
function ico(png) {
  const head = Buffer.from("00000100010000000000010020000000000016000000", "hex");
  head.writeUInt32LE(png.length, 14);
  return Buffer.concat([head, png]);
}

function icns(png) {
  const head = Buffer.from("icns....ic08....");
  head.writeUInt32BE(png.length + 16, 4);
  head.writeUInt32BE(png.length + 8, 12);
  return Buffer.concat([head, png]);
}

function forThisSystem(work, version) {
  const made = (name, content) => (write(path.join(work, name), content), path.join(work, name));
  const png = fs.readFileSync(ICON);
  switch (process.platform) {
    case "win32":
      // A Windows program has a console always or never, so the command line gets a program of its own.
      return [
        ...["--name", "Groundswell", "--app-version", version, "--icon", made("icon.ico", ico(png))],
        ...["--add-launcher", `groundswell-cli=${made("cli.properties", "win-console=true\n")}`],
      ];
    case "darwin":
      // jpackage refuses a version below 1 on macOS.
      return [
        ...["--name", "Groundswell", "--icon", made("icon.icns", icns(png))],
        ...(version.startsWith("0.") ? [] : ["--app-version", version]),
      ];
    default:
      return ["--name", "groundswell", "--app-version", version, "--icon", ICON];
  }
}

// Returns the app's folder.
function assemble({ jdk, work, input, runtime, version }) {
  const destination = path.join(work, "image");
  run(path.join(jdk, "bin", "jpackage" + exe), [
    ...["--type", "app-image", "--dest", destination, "--input", input, "--runtime-image", runtime],
    ...["--main-jar", "groundswell.jar", "--main-class", "groundswell.app.Main", "--vendor", "Groundswell"],
    ...JAVA_OPTIONS.flatMap((option) => ["--java-options", option]),
    ...forThisSystem(work, version.match(/^[\d.]*\d/)[0]),
  ]);
  const image = path.join(destination, fs.readdirSync(destination)[0]);
  if (process.platform === "linux") {
    // jpackage's own launcher can neither mend the locale nor keep an archive of classes.
    copy(path.join(__dirname, "linux", "groundswell"), path.join(image, "bin", "groundswell"), 0o755);
    for (const file of ["start.sh", "classes.txt"]) copy(path.join(root, "tools", file), path.join(image, "lib", file));
    for (const unused of ["libapplauncher.so", "app/groundswell.cfg", "app/.jpackage.xml"]) {
      fs.rmSync(path.join(image, "lib", unused), { force: true });
    }
    fs.symlinkSync("lib/app/licences", path.join(image, "licences"));
  }
  return image;
}

module.exports = { ICON, assemble };
