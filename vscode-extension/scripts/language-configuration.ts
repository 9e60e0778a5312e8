// Comments, brackets and indentation, from a tree-sitter grammar.

import { anyOf, type Grammar, LETTER, tokens } from "./tree-sitter";

export function languageConfiguration(grammar: Grammar) {
  const used = Object.values(grammar.rules).flatMap(tokens);
  // Block words are not listed: VS Code matches brackets in any case, and `end` is a legal name.
  const brackets = ["()", "[]", "{}"].map((pair) => [...pair]).filter(([open = ""]) => used.includes(open));
  const literals = `${grammar.pattern("string")}${grammar.pattern("character")}`;
  const quotes = ['"', "'"].filter((quote) => literals.includes(quote)).map((quote) => [quote, quote]);
  const { open, close } = grammar.block;
  const comment = anyOf([grammar.comment]);
  return {
    comments: { lineComment: grammar.comment },
    brackets,
    autoClosingPairs: [...brackets, ...quotes].map(([open, close]) => ({
      open,
      close,
      notIn: ["string", "comment"],
    })),
    surroundingPairs: [...brackets, ...quotes],
    wordPattern: `[0-9]*\\.[0-9]+|${grammar.block.open.some((word) => word[0] === "@") ? "@?" : ""}${LETTER}+`,
    indentationRules: {
      increaseIndentPattern: `^(?:"[^"]*"|(?!${comment})[^"])*${anyOf(open)}\\s*(?:${comment}.*)?$`,
      decreaseIndentPattern: `^\\s*${anyOf(close)}`,
    },
  };
}
