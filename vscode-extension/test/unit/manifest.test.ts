// package.json and the translations, against the rest of the repository.

import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { contributes, version } from "../../package.json";
import { EXTENSION, GRAMMARS, Grammar, REPOSITORY } from "../../scripts/tree-sitter";

const read = (...parts: string[]) => readFileSync(path.resolve(EXTENSION, ...parts), "utf8");
const found = (pattern: RegExp, text: string) => [...text.matchAll(pattern)].map(([, group = ""]) => group);
const sorted = (names: string[]) => [...new Set(names)].sort();

test("the version is that of lotus-ls", () => {
  assert.ok(read(REPOSITORY, "server/lotus_ls/__init__.py").includes(`__version__ = "${version}"`));
});

test("every grammar is a language here, with its title and extensions", () => {
  const ids = readdirSync(GRAMMARS).filter((id) => existsSync(path.join(GRAMMARS, id, "grammar.js")));
  assert.deepEqual(sorted(contributes.languages.map(({ id }) => id)), sorted(ids));
  for (const list of [contributes.grammars, contributes.breakpoints]) {
    assert.deepEqual(sorted(list.map(({ language }) => language)), sorted(ids));
  }
  for (const { id, aliases, extensions } of contributes.languages) {
    const [described] = JSON.parse(new Grammar(id).read("tree-sitter.json")).grammars;
    const dotted = described["file-types"].map((each: string) => `.${each}`);
    assert.deepEqual([aliases[0], extensions], [described.title, dotted]);
  }
});

test("the dialect settings offer each language's dialects", () => {
  const settings: Record<string, { type: string; enum?: string[] }> = contributes.configuration.properties;
  for (const { id } of contributes.languages) {
    const source = read(REPOSITORY, "interpreter/lotus_lang/languages", id, "__init__.py");
    const dialects = found(/"(\w+)"/g, found(/dialects=\((.*)\)/g, source).join());
    assert.deepEqual(settings[`lotus.dialect.${id}`]?.enum?.slice(1) ?? [], dialects);
  }
});

for (const suffix of ["", ".pt-br", ".pl"]) {
  test(`package.nls${suffix}.json has exactly the manifest's strings`, () => {
    const strings: Record<string, string> = JSON.parse(read(`package.nls${suffix}.json`));
    assert.deepEqual(sorted(Object.keys(strings)), sorted(found(/"%([\w.]+)%"/g, read("package.json"))));
    assert.ok(Object.values(strings).every(Boolean));
  });
}

for (const locale of ["pt-br", "pl"]) {
  test(`the ${locale} bundle has exactly the code's strings, with their arguments`, () => {
    const code = readdirSync(path.join(EXTENSION, "src")).map((name) => read("src", name));
    const strings: Record<string, string> = JSON.parse(read(`l10n/bundle.l10n.${locale}.json`));
    assert.deepEqual(sorted(Object.keys(strings)), sorted(found(/l10n\.t\(\s*"([^"]+)"/g, code.join())));
    for (const [english, translated] of Object.entries(strings)) {
      assert.ok(translated);
      assert.deepEqual(sorted(found(/\{(\d)\}/g, translated)), sorted(found(/\{(\d)\}/g, english)), english);
    }
  });
}
