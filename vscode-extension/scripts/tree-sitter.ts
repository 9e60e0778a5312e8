// What the tree-sitter grammars say about each language. The editor's own files are made from this.

import { readFileSync } from "node:fs";
import path from "node:path";

export const REPOSITORY = path.resolve(__dirname, "../..");
export const EXTENSION = path.resolve(__dirname, "..");
export const GRAMMARS = path.join(REPOSITORY, "tree_sitter_grammars");

export interface Rule {
  type: string;
  value?: string;
  content?: Rule;
  members?: Rule[];
}

export class Grammar {
  readonly rules: Record<string, Rule | undefined>;

  constructor(readonly id: string) {
    this.rules = JSON.parse(this.read("src/grammar.json")).rules;
  }

  read(name: string): string {
    return readFileSync(path.join(GRAMMARS, this.id, name), "utf8");
  }

  get comment(): string {
    return tokens(this.rules.comment).join("");
  }

  /** Every spelling of the tokens around a block. */
  get block(): { open: string[]; close: string[] } {
    const members = this.rules.block?.members ?? [];
    return { open: tokens(members[0]), close: tokens(members.at(-1)) };
  }

  /** The regular expression of a rule that is one. */
  pattern(name: string): string | undefined {
    return this.rules[name]?.value;
  }

  /** Each capture of the highlight query, with the fixed tokens and built-in names that get it. */
  captures(): [capture: string, words: string[]][] {
    const query = this.read("queries/highlights.scm");
    const quoted = (text: string) => [...text.matchAll(/"([^"]+)"/g)].map(([, word = ""]) => word);
    const matches = (pattern: RegExp) => [...query.matchAll(pattern)].map((match) => match.groups ?? {});
    return [
      ...matches(/^(?<words>"[^"]+"|\[(?:\s*"[^"]+")+\s*\]) @(?<capture>\S+)/gm),
      ...matches(/\(#(?:any-of|eq)\? @(?<capture>\S+)(?<words>(?:\s+"[^"]+")+)/g),
      ...matches(/^\((?<rule>primitive_type|boolean|null)\) @(?<capture>\S+)/gm),
    ].map(({ capture = "", words = "", rule }) => [capture, rule ? tokens(this.rules[rule]) : quoted(words)]);
  }
}

/** The fixed tokens in a rule. */
export function tokens(rule: Rule | undefined): string[] {
  if (!rule) return [];
  return rule.type === "STRING" ? [rule.value ?? ""] : (rule.members ?? [rule.content]).flatMap(tokens);
}

// `\w` is ASCII only in JavaScript, and names and block words have accents.
export const LETTER = "[A-Za-z0-9_À-ÖØ-öø-ɏ]";

/** A regular expression for any of these tokens, where a word is not part of a longer one. */
export function anyOf(words: string[]): string {
  const isLetter = (character = "") => new RegExp(LETTER).test(character);
  const alternatives = words
    .toSorted((a, b) => b.length - a.length)
    .map((word) => {
      const before = isLetter(word[0]) ? `(?<!${LETTER})` : "";
      const after = isLetter(word[0]) ? `(?!${LETTER})` : "";
      return before + word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&") + after;
    });
  return `(?:${alternatives.join("|")})`;
}
