// Writes the extension's code and language files to dist/.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { contributes } from "../package.json";
import { languageConfiguration } from "./language-configuration";
import { textMateGrammar } from "./textmate";
import { EXTENSION, Grammar } from "./tree-sitter";

function write(name: string, text: string): void {
  const file = path.join(EXTENSION, "dist", name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

for (const { id } of contributes.languages) {
  const grammar = new Grammar(id);
  write(`languages/${id}.tmLanguage.json`, JSON.stringify(textMateGrammar(grammar), null, 2));
  write(`languages/${id}.configuration.json`, JSON.stringify(languageConfiguration(grammar), null, 2));
}

const { metafile } = buildSync({
  absWorkingDir: EXTENSION,
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});

// The bundled packages' licences have to travel with their code.
const packages = Object.keys(metafile.inputs).flatMap((file) => /.*node_modules\/[^/]+/.exec(file) ?? []);
const notices = [...new Set(packages)].flatMap((folder) =>
  readdirSync(path.join(EXTENSION, folder))
    .filter((name) => /^licen[sc]e/i.test(name))
    .map((name) => `${path.basename(folder)}\n\n${readFileSync(path.join(EXTENSION, folder, name), "utf8")}`),
);
write("third-party-licences.txt", notices.join("\n\n"));
