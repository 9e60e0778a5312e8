// Lotus, a language by Acácia dos Campos da Terra, Gabriel Batista Galli and Vladimir Belinski.

const common = require('../common/rules');

const PREC = { logic: 1, comparison: 2, sum: 3, product: 4, unary: 5, power: 6 };

// Print text ends differently in the step of a `for`, so the closing token tells the scanner which.
const print = ($, close) => seq(
  field('function', choice('print', 'println')),
  '(',
  repeat(choice($.print_text, $.escape_sequence, $.interpolation)),
  alias(close, ')'),
);

const simpleStatement = ($, printing) => choice(
  alias($._let, $.declaration),
  alias($._assign, $.assignment),
  alias($._scan, $.scan_statement),
  alias(printing, $.print_statement),
);

module.exports = grammar({
  name: 'lotus',
  word: ($) => $.identifier,
  extras: ($) => [common.WHITESPACE, $.comment],
  supertypes: ($) => [$._statement, $._expression],
  // In the order of `enum Token` in src/scanner.c.
  externals: ($) => [
    $.print_text,
    $.escape_sequence,
    $._interpolation_open,
    $._interpolation_close,
    $._print_close,
    $._step_print_close,
    '-',
    '^',
    $._error_recovery,
  ],

  rules: {
    program: ($) => repeat($._statement),
    block: ($) => seq('{', repeat($._statement), '}'),

    _statement: ($) => choice(
      $.declaration,
      $.assignment,
      $.print_statement,
      $.scan_statement,
      $.if_statement,
      $.while_statement,
      $.for_statement,
      $.break_statement,
      $.continue_statement,
    ),
    declaration: ($) => seq($._let, ';'),
    _let: ($) => seq('let', common.commaSeparated1($.declarator), ':', field('type', $.primitive_type)),
    ...common.plainVariables('='),
    scan_statement: ($) => seq($._scan, ';'),
    _scan: ($) => seq(
      field('function', choice('scan', 'scanln')),
      field('arguments', $.argument_list),
    ),
    argument_list: ($) => seq('(', common.commaSeparated1($.identifier), ')'),
    print_statement: ($) => seq($._print, ';'),
    _print: ($) => print($, $._print_close),
    _step_print: ($) => print($, $._step_print_close),
    interpolation: ($) => seq(
      alias($._interpolation_open, '$'),
      field('value', $._expression),
      alias($._interpolation_close, '$'),
    ),

    ...common.branches({ if: 'if', else: 'else', while: 'while' }),
    if_statement: ($) => seq(
      'if',
      common.condition($),
      field('consequence', $.block),
      repeat(field('alternative', $.elsif_clause)),
      optional(field('alternative', $.else_clause)),
    ),
    elsif_clause: ($) => seq('elsif', common.condition($), field('consequence', $.block)),
    for_statement: ($) => seq(
      'for', '(',
      optional(field('start', simpleStatement($, $._print))), ';',
      field('condition', $._expression), ';',
      optional(field('step', simpleStatement($, $._step_print))),
      ')',
      field('body', $.block),
    ),
    break_statement: (_) => seq('break', ';'),
    continue_statement: (_) => seq('continue', ';'),

    _expression: ($) => choice(
      $.identifier,
      $.unary_expression,
      $.binary_expression,
      $.parenthesized_expression,
      $.integer,
      $.float,
      $.boolean,
      $.string,
    ),
    unary_expression: ($) => common.unary($, [[PREC.unary, ['+', '-', '!']]]),
    binary_expression: ($) => common.binary($, [
      [PREC.power, ['^'], prec.right],
      [PREC.product, ['*', '/', '%']],
      [PREC.sum, ['+', '-']],
      [PREC.comparison, ['<', '<=', '>', '>=', '==', '!=']],
      [PREC.logic, ['&&', '||']],
    ]),
    primitive_type: (_) => choice('int', 'double', 'string', 'bool'),
    boolean: (_) => choice('true', 'false'),
    float: (_) => /[0-9]+\.[0-9]*|\.[0-9]+/,
    // A quote after a backslash never closes the string; any other backslash is itself.
    string: (_) => /"([^"\\\r\n]|\\+[^\\\r\n])*"/,
    ...common.expressions,

    identifier: (_) => common.identifier('@#?'),
    comment: (_) => common.lineComment('--'),
  },
});
