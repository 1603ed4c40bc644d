// Links the Java runtime that the package carries.
const fs = require("node:fs");
const path = require("node:path");
const { exe, run, has, copy } = require("./system");

// jdeps finds what Groundswell's own code uses. These are needed by a library, or are found only as a service.
const MODULES = [
  "java.desktop", // ImageIO, and JavaFX's beans
  "java.naming", // Bouncy Castle's provider
  "java.sql", // SQLite
  "java.xml", // the metadata of pictures
  "jdk.accessibility", // without it AWT fails where a screen reader is set up
  "jdk.charsets", // CSV files and terminals in other encodings
  "jdk.crypto.ec", // TLS
  "jdk.localedata", // amounts and dates in other languages than English
  "jdk.unsupported", // JavaFX's renderer
];

function link(jdk, ownJars, runtime) {
  const tool = (name) => path.join(jdk, "bin", name + exe);
  const used = run(tool("jdeps"), ["--print-module-deps", "--ignore-missing-deps", ...ownJars]);
  run(tool("jlink"), [
    ...["--add-modules", [used, ...MODULES].join(",")],
    ...["--no-header-files", "--no-man-pages", "--output", runtime],
  ]);
  // The archive of the JDK's own classes, which serves until the app has made its own.
  run(path.join(runtime, "bin", "java" + exe), ["-Xshare:dump", "-XX:+UseSerialGC"]);
  return process.platform === "linux" && has("dpkg-query") ? adoptImageLibraries(runtime) : [];
}

// Debian's JDK borrows these from the system, and other systems have other versions. Returns their Debian packages.
function adoptImageLibraries(runtime) {
  const lib = path.join(runtime, "lib");
  const linked = run("ldd", [path.join(lib, "libjavajpeg.so"), path.join(lib, "liblcms.so")]);
  return [...linked.matchAll(/(lib(?:jpeg|lcms2)\.so\.\d+) => (\/\S+)/g)].map(([, name, file]) => {
    copy(file, path.join(lib, name));
    return run("dpkg-query", ["--search", `*/${path.basename(fs.realpathSync(file))}`]).split(":")[0];
  });
}

module.exports = { link };
