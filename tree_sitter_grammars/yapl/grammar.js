// YAPL, Yet Another Programming Language, by Paweł Piecyk. Both dialects parse; the reader reports
// a form that belongs to the other one.

const common = require('../common/rules');

const PREC = { equality: 1, order: 2, sum: 3, product: 4, negate: 5 };

module.exports = grammar({
  name: 'yapl',
  word: ($) => $.identifier,
  extras: ($) => [common.WHITESPACE, $.comment],
  supertypes: ($) => [$._statement, $._expression],

  rules: {
    program: ($) => repeat(choice($.function_definition, $._statement)),

    function_definition: ($) => seq(
      'def',
      field('name', $.identifier),
      ':',
      optional(field('parameters', $.parameter_list)),
      field('body', $.block),
    ),
    parameter_list: ($) => common.commaSeparated1($.parameter),
    parameter: ($) => field('name', $.identifier),
    block: ($) => seq('@b', repeat($._statement), '@e'),

    _statement: ($) => choice(
      $.declaration,
      $.assignment,
      $.print_statement,
      $.call_statement,
      $.if_statement,
      $.while_statement,
    ),
    declaration: ($) => seq($._set, ';'),
    _set: ($) => seq('set', $.declarator),
    ...common.plainVariables('<-'),
    print_statement: ($) => seq($._print, ';'),
    _print: ($) => seq('dspl', field('value', $._expression)),
    call_statement: ($) => seq($._call, ';'),
    _call: ($) => seq(
      choice('!', 'exec'),
      field('function', $.identifier),
      optional(seq('<-', field('arguments', $.argument_list))),
    ),
    argument_list: ($) => common.commaSeparated1($._expression),

    if_statement: ($) => seq(
      choice('check', 'if'),
      field('condition', $._expression),
      choice(':', '~'),
      field('consequence', $.block),
      optional(field('alternative', $.else_clause)),
    ),
    else_clause: ($) => seq(
      choice(seq('nottrue', ':'), seq('else', optional(':'))),
      field('body', $.block),
    ),
    while_statement: ($) => seq(
      'loop',
      field('condition', $._expression),
      optional(seq('^', field('step', $._step), optional(';'))),
      ':',
      field('body', $.block),
    ),
    _step: ($) => choice(
      alias($._set, $.declaration),
      alias($._assign, $.assignment),
      alias($._print, $.print_statement),
      alias($._call, $.call_statement),
    ),

    _expression: ($) => choice(
      $.identifier,
      $.unary_expression,
      $.binary_expression,
      $.parenthesized_expression,
      $.integer,
      $.float,
      $.string,
    ),
    unary_expression: ($) => common.unary($, [[PREC.negate, ['-']]]),
    binary_expression: ($) => common.binary($, [
      [PREC.product, ['*', '/', '%']],
      [PREC.sum, ['+', '-']],
      [PREC.order, ['<', '<=', '>', '>=']],
      [PREC.equality, ['==', '!=', '<>']],
    ]),
    float: (_) => /[0-9]+\.[0-9]*|\.[0-9]+/,
    string: (_) => /"[^"\r\n]*"/,
    ...common.expressions,

    identifier: (_) => common.identifier('$?'),
    comment: (_) => common.lineComment('#'),
  },
});
