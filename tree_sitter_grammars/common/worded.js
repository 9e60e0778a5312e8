// The grammar that Isengard++ and FiatTipo share: C's statements, with words for braces.

const common = require('./rules');

module.exports = ({ name, words, symbols, literals, rules }) => grammar({
  name,
  word: ($) => $.identifier,
  extras: ($) => [common.WHITESPACE, $.comment],
  supertypes: ($) => [$._statement, $._expression],
  inline: ($) => [$._type, $._place],

  rules: {
    program: ($) => repeat(choice($.function_definition, $.declaration)),

    function_definition: ($) => seq(
      common.oneOf(words.function),
      field('result', $._type),
      field('name', $.identifier),
      field('parameters', $.parameter_list),
      field('body', $.block),
    ),
    block: ($) => seq(common.oneOf(words.begin), repeat($._statement), common.oneOf(words.end)),

    _statement: ($) => choice(
      $.declaration,
      $.assignment,
      $.call_statement,
      $.if_statement,
      $.while_statement,
      $.for_statement,
      $.return_statement,
    ),
    assignment: ($) => seq(
      field('target', $._place),
      field('operator', '='),
      field('value', choice($._expression, $.list_literal)),
      ';',
    ),
    counter: ($) => seq(
      optional(field('type', $._type)),
      field('name', $.identifier),
      optional(seq('=', field('value', $._expression))),
    ),
    return_statement: ($) => seq(words.return, optional(field('value', $._expression)), ';'),
    ...common.branches(words),

    _expression: ($) => choice(
      $._place,
      $.call_expression,
      $.unary_expression,
      $.binary_expression,
      $.parenthesized_expression,
      $.integer,
      $.float,
      $.boolean,
      $.null,
      ...literals($),
    ),
    _place: ($) => choice($.identifier, $.index_expression),
    list_literal: ($) => seq('[', common.commaSeparated($._expression), ']'),
    _type: ($) => $.primitive_type,
    primitive_type: (_) => common.oneOf(words.types),
    boolean: (_) => common.oneOf(words.booleans),
    null: (_) => words.null,
    ...common.expressions,
    ...common.functionsAndArrays,
    ...rules,

    identifier: (_) => common.identifier(symbols),
    comment: (_) => common.lineComment('#'),
  },
});
