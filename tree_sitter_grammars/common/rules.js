// Rules that several grammars share. A construct has the same node and field names in every
// language, so one reader, one formatter and one set of editor features serve all five.

const oneOf = (rules) => (rules.length === 1 ? rules[0] : choice(...rules));
const commaSeparated1 = (rule) => seq(rule, repeat(seq(',', rule)));
const commaSeparated = (rule) => optional(commaSeparated1(rule));

// Wider than any of the languages allows, so that analysis can name the offending character.
const identifier = (symbols) =>
  new RegExp(`[0-9]*[\\p{L}_][\\p{L}\\p{M}0-9_${symbols}]*`, 'u');

const lineComment = (marker) => token(seq(marker, /[^\r\n]*/));

const WHITESPACE = /[ \t\r\n\f]/;

// Each level is [precedence, operators] or [precedence, operators, prec.right].
const binary = ($, levels) =>
  oneOf(levels.map(([level, operators, associate = prec.left]) =>
    associate(level, seq(
      field('left', $._expression),
      field('operator', oneOf(operators)),
      field('right', $._expression),
    ))));

const unary = ($, levels) =>
  oneOf(levels.map(([level, operators]) =>
    prec(level, seq(field('operator', oneOf(operators)), field('operand', $._expression)))));

const condition = ($) => seq('(', field('condition', $._expression), ')');

const expressions = {
  parenthesized_expression: ($) => seq('(', $._expression, ')'),
  integer: (_) => /[0-9]+/,
};

// For the languages without arrays. `_assign` has no `;`, so that a loop's header can hold one.
const plainVariables = (assign) => ({
  declarator: ($) => seq(
    field('name', $.identifier),
    optional(seq(assign, field('value', $._expression))),
  ),
  assignment: ($) => seq($._assign, ';'),
  _assign: ($) => seq(
    field('target', $.identifier),
    field('operator', assign),
    field('value', $._expression),
  ),
});

const functionsAndArrays = {
  parameter_list: ($) => seq('(', commaSeparated($.parameter), ')'),
  parameter: ($) => seq(
    field('type', $._type),
    field('name', $.identifier),
    optional(field('dimension', $.dimension)),
  ),
  declaration: ($) => seq(field('type', $._type), commaSeparated1($.declarator), ';'),
  declarator: ($) => seq(
    field('name', $.identifier),
    optional(field('dimension', $.dimension)),
    optional(seq('=', field('value', choice($._expression, $.list_literal)))),
  ),
  dimension: ($) => seq('[', optional(field('size', $._expression)), ']'),
  call_statement: ($) => seq($.call_expression, ';'),
  call_expression: ($) => seq(field('function', $.identifier), field('arguments', $.argument_list)),
  argument_list: ($) => seq('(', commaSeparated($._expression), ')'),
  index_expression: ($) => seq(field('array', $._place), '[', field('index', $._expression), ']'),
  float: (_) => /[0-9]+\.[0-9]+/,
};

// `else if` parses everywhere, although no language has it, so that the error can offer a repair.
const branches = (words) => ({
  if_statement: ($) => seq(
    words.if,
    condition($),
    field('consequence', $.block),
    optional(field('alternative', $.else_clause)),
  ),
  else_clause: ($) => seq(words.else, field('body', choice($.block, $.if_statement))),
  while_statement: ($) => seq(words.while, condition($), field('body', $.block)),
});

module.exports = {
  WHITESPACE,
  binary,
  branches,
  commaSeparated,
  commaSeparated1,
  condition,
  expressions,
  functionsAndArrays,
  identifier,
  lineComment,
  oneOf,
  plainVariables,
  unary,
};
