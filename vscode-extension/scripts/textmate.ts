// A TextMate grammar from a tree-sitter one, so that the two cannot drift apart.

import { anyOf, type Grammar, LETTER } from "./tree-sitter";

const SCOPES: Record<string, string> = {
  keyword: "keyword.control",
  "keyword.conditional": "keyword.control.conditional",
  "keyword.repeat": "keyword.control.loop",
  "keyword.return": "keyword.control.return",
  "keyword.function": "storage.type.function",
  "keyword.type": "storage.type.struct",
  "keyword.modifier": "storage.modifier",
  // Themes colour this kind of operator as a word, and the others as punctuation.
  "keyword.operator": "keyword.operator.expression",
  operator: "keyword.operator",
  "type.builtin": "storage.type.primitive",
  boolean: "constant.language.boolean",
  "constant.builtin": "constant.language",
  "function.builtin": "support.function",
  "punctuation.bracket": "punctuation.bracket",
  "punctuation.delimiter": "punctuation.separator",
  "punctuation.special": "punctuation.definition.template-expression",
};

const NAME = `[0-9]*(?![0-9])${LETTER}+`;

export function textMateGrammar(grammar: Grammar) {
  const scoped = (scope: string, match: string | undefined) => (match ? [{ name: scope, match }] : []);
  // One pattern a token, longest first, or `<` and `!` would win over `<-` and `!=`.
  const fixedTokens = grammar
    .captures()
    .flatMap(([capture, words]) => words.map((word) => ({ word, scope: scopeOf(capture) })))
    .sort((a, b) => b.word.length - a.word.length)
    .flatMap(({ word, scope }) => scoped(scope, anyOf([word])));
  const expression = [
    ...scoped("string.quoted", grammar.pattern("string")),
    ...scoped("string.quoted.single", grammar.pattern("character")),
    ...scoped("constant.numeric.float", grammar.pattern("float")),
    ...fixedTokens,
    ...scoped("entity.name.function", `${NAME}(?=\\s*\\()`),
    ...scoped("variable.other", NAME),
    ...scoped("constant.numeric.integer", grammar.pattern("integer")),
    // A string that is still being typed.
    ...scoped("string.quoted", '".*'),
  ];
  return {
    scopeName: `source.${grammar.id}`,
    patterns: [
      ...(grammar.rules.print_statement && grammar.rules.interpolation ? printText() : []),
      ...scoped("comment.line", `${anyOf([grammar.comment])}.*`),
      { include: "#expression" },
    ],
    repository: { expression: { patterns: expression } },
  };
}

function scopeOf(capture: string): string {
  const scope = SCOPES[capture];
  if (!scope) throw new Error(`The capture @${capture} has no TextMate scope`);
  return scope;
}

/** What Lotus's external scanner reads: raw print text, and the `--` of `3--4`. */
function printText() {
  const close = String.raw`\)(?=\s*;|\s*\)\s*(?:\{|--)|[^)]*$)`;
  const dollar = { 0: { name: scopeOf("punctuation.special") } };
  return [
    { name: scopeOf("operator"), match: `(?<=${LETTER}|[)".])--(?=${LETTER}|[(".])` },
    {
      begin: String.raw`(${anyOf(["print", "println"])})\s*\(`,
      beginCaptures: { 1: { name: scopeOf("function.builtin") } },
      end: `${close}|$`,
      patterns: [
        { name: "constant.character.escape", match: String.raw`\\(?!${close}).` },
        {
          // `meta.embedded` makes VS Code offer completions here, as it does not in a string.
          name: "meta.embedded.line",
          begin: String.raw`\$`,
          end: String.raw`\$|$`,
          captures: dollar,
          patterns: [{ include: "#expression" }],
        },
        { name: "string.unquoted", match: String.raw`[^\\$)]+|.` },
      ],
    },
  ];
}
