// Bundles the web pages into the app's classes. Usage: node tools/web.js CLASSES
// Each bundle carries the sentences of messages.properties that it names, and the licences of what it holds.
const fs = require("node:fs");
const path = require("node:path");
const esbuild = require("esbuild");

const root = path.join(__dirname, "..");
const sources = path.join(root, "app", "src", "main", "web");
const out = path.join(process.argv[2], "groundswell", "app", "web");

const wording = fs
  .readFileSync(path.join(root, "resources/src/main/resources/groundswell/messages.properties"), "utf8")
  .split(/\r?\n/)
  .map((line) => /^([\w.-]+)=(.*)$/.exec(line))
  .filter(Boolean)
  .map(([, key, pattern]) => [key, pattern.replaceAll("\\n", "\n")]);

function bundle(entry, options) {
  return esbuild.buildSync({
    entryPoints: [path.join(sources, entry)],
    absWorkingDir: root,
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    charset: "utf8",
    target: ["chrome103", "firefox103", "safari16"],
    loader: { ".txt": "text" },
    ...options,
  });
}

/** A key is named in quotes, or is an enum's constant in a group that a template names. */
function wordingOf(files) {
  const code = files.map((file) => fs.readFileSync(path.join(root, file), "utf8")).join("\n");
  const keys = new Set(wording.map(([key]) => key));
  const missing = [...code.matchAll(/"((?:web|error|propose)\.[\w.]+)"|\bt\("([\w.]+)"/g)]
    .map((match) => match[1] ?? match[2])
    .filter((key) => !keys.has(key));
  if (missing.length > 0) throw new Error(`messages.properties lacks ${[...new Set(missing)].join(", ")}`);
  const isNamed = (key) => code.includes(`"${key}"`) || code.includes(`t(\`${key.replace(/[A-Z_]+$/, "")}\${`);
  return Object.fromEntries(wording.filter(([key]) => isNamed(key)));
}

/** They are all under the MIT licence, whose text therefore stands once. */
function licencesOf(files) {
  const names = [...new Set(files.flatMap((file) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []))];
  const texts = names.map((name) => fs.readFileSync(path.join(root, "node_modules", name, "LICENSE"), "utf8"));
  const permission = /Permission is hereby granted, free of charge[\s\S]*/;
  if (!texts.every((text) => permission.test(text))) throw new Error(`Not all of ${names} are under the MIT licence`);
  const owners = names.map((name, place) => `${name}: ${/Copyright.*/.exec(texts[place])[0]}`);
  return `/* Groundswell, with\n${owners.join("\n")}\n\n${permission.exec(texts[0])[0].trim()} */`;
}

fs.mkdirSync(out, { recursive: true });
for (const entry of ["page.ts", "preview.ts", "bridge.tsx"]) {
  const { inputs } = Object.values(bundle(entry).metafile.outputs)[0];
  const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  const script = bundle(entry, {
    define: { WORDING: JSON.stringify(wordingOf(files.filter((file) => !file.includes("node_modules")))) },
    banner: { js: licencesOf(files) },
  }).outputFiles[0].text;
  // It stands inside a script element, which a comment's opening would change.
  if (script.includes("<!--")) throw new Error(`${entry} cannot be put inside a page`);
  fs.writeFileSync(path.join(out, `${path.parse(entry).name}.js`), script);
}
for (const entry of ["page.css", "bridge.css"]) {
  fs.writeFileSync(path.join(out, entry), bundle(entry).outputFiles[0].text);
}
