// The TextMate grammars, run by VS Code's own tokenizer and held against the tree-sitter grammars.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import * as oniguruma from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";
import { contributes } from "../../package.json";
import { textMateGrammar } from "../../scripts/textmate";
import { GRAMMARS, Grammar, tokens } from "../../scripts/tree-sitter";

const registry = new Registry({
  onigLib: oniguruma
    .loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")))
    .then(() => oniguruma),
  loadGrammar: async (scope) =>
    parseRawGrammar(
      JSON.stringify(textMateGrammar(new Grammar(scope.replace("source.", "")))),
      "grammar.json",
    ),
});

/** The innermost scope of each character of each line. */
async function scopes(id: string, text: string): Promise<string[][]> {
  const grammar = await registry.loadGrammar(`source.${id}`);
  assert.ok(grammar);
  let state = INITIAL;
  return text.split("\n").map((line) => {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    const each = result.tokens.flatMap((token) =>
      Array(token.endIndex - token.startIndex).fill(token.scopes.at(-1)),
    );
    return each.slice(0, line.length);
  });
}

// What a tree-sitter capture may look like to TextMate, which cannot tell one kind of name from another.
const FAMILIES: [capture: RegExp, scope: RegExp][] = [
  [/^keyword/, /^(keyword\.control|keyword\.operator\.expression|storage)/],
  [/^function\.builtin/, /^support\.function/],
  [/^type\.builtin/, /^storage\.type/],
  [/^(boolean|constant\.builtin)/, /^constant\.language/],
  [/^number/, /^constant\.numeric/],
  [/^string\.escape/, /^constant\.character\.escape/],
  [/^(string|character)/, /^string/],
  [/^comment/, /^comment/],
  [/^operator/, /^keyword\.operator$/],
  [/^punctuation/, /^punctuation/],
  [/^(variable|function|type|constant)/, /^(variable|entity\.name)/],
];

for (const { id } of contributes.languages) {
  const grammar = new Grammar(id);

  test(`${id}: every keyword is coloured, and not inside a longer name`, async () => {
    const words = Object.values(grammar.rules)
      .flatMap(tokens)
      .filter((token) => /\p{L}/u.test(token));
    assert.ok(words.length > 5);
    for (const word of words) {
      const [alone = [], longer = []] = await scopes(id, `${word}\n${word}ção`);
      assert.equal(new Set(alone).size, 1, word);
      assert.match(alone[0] ?? "", /^(keyword|storage|support|constant\.language)/, word);
      if (!word.startsWith("@")) assert.deepEqual([...new Set(longer)], ["variable.other"], word);
    }
  });

  test(`${id}: the tree-sitter highlight test holds`, async () => {
    const [file] = readdirSync(path.join(GRAMMARS, id, "test/highlight"));
    const text = grammar.read(`test/highlight/${file}`);
    const found = await scopes(id, text);
    let [subject, checked] = [0, 0];
    for (const [row, line] of text.split("\n").entries()) {
      const [, before = "", arrow, capture = ""] = /^(\s*(?:--|#)\s*)(<-|\^+) ([\w.]+)$/.exec(line) ?? [];
      if (!arrow) {
        subject = row;
        continue;
      }
      const column = arrow === "<-" ? line.search(/\S/) : before.length;
      const wanted = FAMILIES.find(([family]) => family.test(capture))?.[1] ?? /no family/;
      assert.match(found[subject]?.[column] ?? "", wanted, `${file}:${row + 1}`);
      checked += 1;
    }
    assert.ok(checked > 5);
  });
}

const CASES: [id: string, text: string, part: string, scope: string][] = [
  ["lotus", "x = 3--4;", "4", "constant.numeric.integer"],
  ["lotus", "x = 3 --4;", "4", "comment.line"],
  ["lotus", "print(a :) if); x = 1;", "if", "string.unquoted"],
  ["lotus", "print(a :) if); x = 1;", "x", "variable.other"],
  ["lotus", "print(a\\); x = 1;", "x", "variable.other"],
  ["lotus", "print(no semicolon)\nx = 1;", "x", "variable.other"],
  ["lotus", "print($a + \nlet x", "let", "keyword.control"],
  ["lotus", "for (; a; print(b)) { break; }", "break", "keyword.control.loop"],
  ["lotus", 'x = "a\\"if";', "if", "string.quoted"],
  ["yail", 'write("# not a comment");', "not", "string.quoted"],
  ["yail", 'write("unfinished\nwhile', "while", "keyword.control.loop"],
  ["isengard", "end = 1;", "end", "variable.other"],
  ["isengard", "c = '#'; If", "If", "keyword.control.conditional"],
  ["yapl", "check a != 2:", "!", "keyword.operator"],
  ["yapl", "loop a:@b dspl 1;@e", "@e", "keyword.control"],
];

for (const [id, text, part, scope] of CASES) {
  test(`${id}: ${part} in ${JSON.stringify(text)} is ${scope}`, async () => {
    const found = (await scopes(id, text)).flat();
    assert.equal(found[text.replaceAll("\n", "").indexOf(part)], scope);
  });
}
