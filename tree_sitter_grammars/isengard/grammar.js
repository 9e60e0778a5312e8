// Isengard++, a language by Márcio Henrique Vieira de Oliveira and Michael Miller Rodrigues Cardoso.

const { binary, unary } = require('../common/rules');
const worded = require('../common/worded');

const PREC = { join: 1, logic: 2, equality: 3, order: 4, sum: 5, product: 6, unary: 7 };

module.exports = worded({
  name: 'isengard',
  symbols: '$?',
  words: {
    function: ['Funct', 'Func'],
    begin: ['Begin'],
    end: ['End'],
    if: 'If',
    else: 'Else',
    while: 'While',
    return: 'Return',
    types: ['Int', 'Float', 'Bool', 'Char', 'Str', 'Void'],
    booleans: ['True', 'False'],
    null: 'Null',
  },
  literals: ($) => [$.string, $.character],
  rules: {
    for_statement: ($) => seq(
      'For', '(',
      field('counter', $.counter), ',',
      field('limit', $._expression),
      optional(seq(',', field('step', $._expression))),
      ')',
      field('body', $.block),
    ),
    // A unary `-` and chained comparisons parse, and are reported by the reader.
    unary_expression: ($) => unary($, [[PREC.unary, ['@', '~', 'Not', '-']]]),
    binary_expression: ($) => binary($, [
      [PREC.product, ['*', '/', '%']],
      [PREC.sum, ['+', '-']],
      [PREC.order, ['<', '<=', '>', '>=']],
      [PREC.equality, ['==', '!=']],
      [PREC.logic, ['And', 'Or']],
      [PREC.join, ['&']],
    ]),
    string: (_) => /"[^"\r\n]*"/,
    character: (_) => /'([^'\r\n]*|')'/,
  },
});
