import assert from "node:assert/strict";
import { test } from "node:test";
import { languageConfiguration } from "../../scripts/language-configuration";
import { Grammar } from "../../scripts/tree-sitter";

const LINES: Record<string, { opens: string[]; closes: string[]; neither: string[] }> = {
  lotus: { opens: ["if (a) {", "while (a) { -- why"], closes: ["  }"], neither: ["-- {", 'a = "{";'] },
  yail: { opens: ["main() bool {"], closes: ["};"], neither: ["a = 1; # {", "int v[] = {1, 2};"] },
  isengard: {
    opens: ['If (a == "#") Begin', "Else Begin # why"],
    closes: ["    End"],
    neither: ["end = begin", "Ending", "# Begin", "If (a) Begin f(); End"],
  },
  fiattipo: { opens: ["Se (a) Inicio", "Porem Início"], closes: ["Fim", "FIM"], neither: ["Fimção = 1;"] },
  yapl: { opens: ["@b", "loop a: @b"], closes: ["  @e"], neither: ['dspl "@b"'] },
};

for (const [id, { opens, closes, neither }] of Object.entries(LINES)) {
  test(`${id}: block words indent`, () => {
    const rules = languageConfiguration(new Grammar(id)).indentationRules;
    const matching = (rule: string) => [...opens, ...closes, ...neither].filter((line) => line.match(rule));
    assert.deepEqual(matching(rules.increaseIndentPattern), opens);
    assert.deepEqual(matching(rules.decreaseIndentPattern), closes);
  });
}

test("comments, brackets and quotes are the language's own", () => {
  const summary = (id: string) => {
    const { comments, surroundingPairs } = languageConfiguration(new Grammar(id));
    return `${comments.lineComment} ${surroundingPairs.flat().join("")}`;
  };
  assert.deepEqual(Object.keys(LINES).map(summary), [
    '-- (){}""',
    '# ()[]{}""',
    "# ()[]\"\"''",
    "# ()[]\"\"''",
    '# ()""',
  ]);
});
