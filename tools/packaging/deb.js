// Makes a Debian package of the app's folder. jpackage's own would need fakeroot, and would put the command and the
// menu entry in place by scripts. Here they are plain files, which dpkg installs and removes itself.
const fs = require("node:fs");
const path = require("node:path");
const { ICON } = require("./image");
const { root, run, walk, write, copy, isFile } = require("./system");

// The oldest C library that has every symbol which these files name.
function glibcFor(files) {
  const minors = files
    .filter((file) => /(\.so[.\d]*|\/anvil|\/java)$/.test(file))
    .flatMap((file) => [...fs.readFileSync(file, "latin1").matchAll(/\0GLIBC_2\.(\d+)/g)])
    .map((match) => Number(match[1]));
  return `2.${Math.max(...minors)}`;
}

// Moves the image into the package. Returns the package's file.
function build({ image, work, dist, version, completions }) {
  const stage = path.join(work, "deb");
  const at = (file) => (fs.mkdirSync(path.dirname(path.join(stage, file)), { recursive: true }), path.join(stage, file));
  fs.renameSync(image, at("opt/groundswell"));
  fs.symlinkSync("/opt/groundswell/bin/groundswell", at("usr/bin/groundswell"));
  fs.symlinkSync("/opt/groundswell/licences", at("usr/share/doc/groundswell/licences"));
  copy(path.join(root, "LICENSE"), at("usr/share/doc/groundswell/copyright"));
  copy(path.join(__dirname, "linux", "groundswell.desktop"), at("usr/share/applications/groundswell.desktop"));
  copy(ICON, at("usr/share/icons/hicolor/256x256/apps/groundswell.png"));
  copy(path.join(root, "resources/src/art/icon.svg"), at("usr/share/icons/hicolor/scalable/apps/groundswell.svg"));
  write(at("usr/share/bash-completion/completions/groundswell"), completions("bash"));
  write(at("usr/share/zsh/vendor-completions/_groundswell"), completions("zsh"));

  const files = walk(stage).filter(isFile);
  const fields = {
    VERSION: version.replace("-", "~"),
    ARCHITECTURE: run("dpkg", ["--print-architecture"]),
    SIZE: files.reduce((sum, file) => sum + Math.ceil(fs.statSync(file).size / 1024), 0),
    GLIBC: glibcFor(files),
  };
  const control = fs.readFileSync(path.join(__dirname, "linux", "control"), "utf8");
  write(at("DEBIAN/control"), control.replace(/@([A-Z]+)@/g, (_, name) => fields[name]));

  const deb = path.join(dist, `groundswell_${fields.VERSION}_${fields.ARCHITECTURE}.deb`);
  run("dpkg-deb", ["--root-owner-group", "-Zxz", "-z1", "--build", stage, deb]);
  return deb;
}

module.exports = { build };
