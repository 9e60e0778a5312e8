// YAIL, Yet Another Invented Language.

const common = require('../common/rules');

const PREC = { or: 1, and: 2, not: 3, comparison: 4, sum: 5, product: 6, negate: 7 };

const section = (word, entry) => seq(word, '{', repeat(entry), '}');

module.exports = grammar({
  name: 'yail',
  word: ($) => $.identifier,
  extras: ($) => [common.WHITESPACE, $.comment],
  supertypes: ($) => [$._statement, $._expression],
  inline: ($) => [$._type, $._place],

  rules: {
    // Sections parse in any order, and `local` anywhere: analysis says where they belong.
    program: ($) => repeat(choice(
      $.structs_section,
      $.const_section,
      $.global_section,
      $.function_definition,
    )),

    structs_section: ($) => section('structs', $.struct_definition),
    const_section: ($) => section('const', $.declaration),
    global_section: ($) => section('global', $.declaration),
    local_section: ($) => section('local', $.declaration),
    struct_definition: ($) => seq(field('name', $.identifier), field('body', $.field_list), ';'),
    field_list: ($) => seq('{', repeat($.declaration), '}'),

    function_definition: ($) => seq(
      field('name', $.identifier),
      field('parameters', $.parameter_list),
      field('result', $._type),
      field('body', $.block),
    ),
    block: ($) => seq('{', repeat($._statement), '}'),

    _statement: ($) => choice(
      $.local_section,
      $.assignment,
      $.update_statement,
      $.call_statement,
      $.if_statement,
      $.while_statement,
      $.for_statement,
    ),
    assignment: ($) => seq(
      field('target', $._place),
      field('operator', choice('=', '+=', '-=', '*=', '/=', '%=')),
      field('value', choice($._expression, $.list_literal)),
      ';',
    ),
    update_statement: ($) => seq(
      field('target', $._place),
      field('operator', choice('++', '--')),
      ';',
    ),
    for_statement: ($) => seq(
      'for', '(',
      field('counter', $._place), ',',
      field('start', $._expression), ',',
      field('limit', $._expression), ',',
      field('step', $._expression),
      ')',
      field('body', $.block),
    ),
    ...common.branches({ if: 'if', else: 'else', while: 'while' }),

    _expression: ($) => choice(
      $._place,
      $.call_expression,
      $.unary_expression,
      $.binary_expression,
      $.parenthesized_expression,
      $.integer,
      $.float,
      $.boolean,
      $.string,
    ),
    _place: ($) => choice($.identifier, $.index_expression, $.field_expression),
    field_expression: ($) => seq(field('record', $._place), '.', field('field', $.identifier)),
    unary_expression: ($) => common.unary($, [[PREC.negate, ['-']], [PREC.not, ['not']]]),
    binary_expression: ($) => common.binary($, [
      [PREC.product, ['*', '/', '%']],
      [PREC.sum, ['+', '-']],
      [PREC.comparison, ['<', '<=', '>', '>=', '==', '!=']],
      [PREC.and, ['and']],
      [PREC.or, ['or']],
    ]),
    list_literal: ($) => seq('{', common.commaSeparated($._expression), '}'),
    _type: ($) => choice($.primitive_type, alias($.identifier, $.type_identifier)),
    primitive_type: (_) => choice('int', 'float', 'bool'),
    boolean: (_) => choice('true', 'false'),
    string: (_) => /"([^"\r\n]|"")*"/,
    ...common.expressions,
    ...common.functionsAndArrays,

    identifier: (_) => common.identifier('$?@'),
    comment: (_) => common.lineComment('#'),
  },
});
