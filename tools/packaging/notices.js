// Writes the licences of all that the package holds. A jar that third-party.json lacks stops the build.
const fs = require("node:fs");
const path = require("node:path");
const { root, fail, walk, write, copy, isFile } = require("./system");
const PARTS = require("./third-party.json");

const read = (file) => fs.readFileSync(file, "utf8").trim();
// Web3j and ZXing both call a jar "core", so their patterns look at its version too.
const jarsOf = (part, jars) => jars.filter((jar) => part.jars && new RegExp(`^(${part.jars})-\\d`).test(jar));

function requireKnown(jars) {
  const unknown = jars.filter((jar) => PARTS.every((part) => jarsOf(part, [jar]).length === 0));
  if (unknown.length > 0) fail(`Add ${unknown.join(" and ")} to tools/packaging/third-party.json.`);
}

// The licence files inside a jar, which Maven has unpacked.
function textsIn(jar, unpacked) {
  const folder = path.join(unpacked, jar.replace(/\.jar$/, "-jar"));
  return fs.existsSync(folder) ? walk(folder).filter(isFile).map(read) : [];
}

function section(part, jars, unpacked, texts) {
  const own = jarsOf(part, jars);
  const version = part.npm ? " " + require(path.join(root, "node_modules", part.npm, "package.json")).version : "";
  const brought = [...new Set(own.flatMap((jar) => textsIn(jar, unpacked)))];
  if (!texts[part.licence] && brought.length === 0) fail(`There is no text for the licence of ${part.name}.`);
  const head = [
    part.name + version,
    own.length > 0 && `Files: ${own.join(", ")}`,
    `Source: ${part.source}`,
    part.copyright && `Copyright (c) ${part.copyright}`,
    `Licence: ${part.licence}${texts[part.licence] ? `, in ${part.licence}.txt` : ""}`,
    part.note,
  ];
  return [head.filter(Boolean).join("\n"), ...brought].join("\n\n");
}

function writeAll({ folder, jars, unpacked, runtime, adopted }) {
  const texts = { "OFL-1.1": path.join(root, "resources/src/main/resources/groundswell/fonts/OFL.txt") };
  for (const file of walk(path.join(__dirname, "licences"))) texts[path.basename(file, ".txt")] = file;
  for (const [name, file] of Object.entries(texts)) copy(file, path.join(folder, `${name}.txt`));
  copy(path.join(root, "LICENSE"), path.join(folder, "Groundswell.txt"));

  const java = read(path.join(runtime, "release")).match(/JAVA_VERSION="(.*)"/)[1];
  const sections = [
    "Groundswell is under the MIT licence, in Groundswell.txt. It comes with the work of others, listed here.",
    `The Java runtime (OpenJDK ${java})\nSource: https://github.com/openjdk\n` +
      "Licence: GPL-2.0-with-classpath-exception\nIts own notices are in the runtime's folder named legal.",
    ...adopted.map((name) => `${name}, in the runtime\n\n${read(`/usr/share/doc/${name}/copyright`)}`),
    ...PARTS.map((part) => section(part, jars, unpacked, texts)),
  ];
  write(path.join(folder, "THIRD-PARTY.txt"), sections.join(`\n\n${"=".repeat(100)}\n`) + "\n");
}

module.exports = { requireKnown, writeAll };
