// FiatTipo, a language by Matheus Gomes de Oliveira.

const { binary, unary } = require('../common/rules');
const worded = require('../common/worded');

const PREC = {
  join: 1, logic: 2, equality: 3, order: 4, not: 5, sum: 6, remainder: 7, product: 8, negate: 9,
};

module.exports = worded({
  name: 'fiattipo',
  symbols: '$?@',
  words: {
    function: ['Funcao'],
    begin: ['Inicio', 'INICIO', 'Início'],
    end: ['Fim', 'FIM'],
    if: 'Se',
    else: 'Porem',
    while: 'Enquanto',
    return: 'Devolve',
    types: [
      'Inteiro', 'Flutuante', 'Booleano', 'Caracter', 'ConjuntoDePalavras', 'ConjuntosDePalavras',
      'Vazio',
    ],
    booleans: ['Verdade', 'Mentira'],
    null: 'Nada',
  },
  literals: ($) => [$.string],
  rules: {
    for_statement: ($) => seq(
      'Repita', '(',
      field('counter', $.counter), ',',
      field('step', $._expression), ',',
      field('limit', $._expression),
      ')',
      field('body', $.block),
    ),
    unary_expression: ($) => unary($, [[PREC.negate, ['~', '-']], [PREC.not, ['!']]]),
    binary_expression: ($) => binary($, [
      [PREC.product, ['*', '/']],
      [PREC.remainder, ['%']],
      [PREC.sum, ['+', '-']],
      [PREC.order, ['<', '<=', '>', '>=']],
      [PREC.equality, ['==', '!=']],
      [PREC.logic, ['E', 'Ou', '&&', '||']],
      [PREC.join, ['&']],
    ]),
    string: (_) => /"[^"\r\n]*"|'[^'\r\n]*'/,
  },
});
