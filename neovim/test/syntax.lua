-- What works without the server: file types, comments, highlights, folds and indentation.

local grammars = require('lotus.grammars')
local t = require('support')

local function wait_for_parser()
  t.eventually('the parser', function()
    assert(not require('lotus.parsers').failures[vim.bo.filetype])
    return vim.treesitter.highlighter.active[vim.api.nvim_get_current_buf()]
  end)
  vim.treesitter.get_parser():parse(true)
end

local function capture_at(word)
  vim.fn.cursor(1, 1)
  local line, column = unpack(vim.fn.searchpos('\\C\\V' .. word, 'c'))
  local captures = vim.treesitter.get_captures_at_pos(0, line - 1, column - 1)
  return captures[#captures].capture
end

local CASES = {
  lotus = { 'a.lt', '--', 'while', 'while (a) {\n    if (b) {\n        print({ :( );\n    } else {\n    }\n}' },
  yail = { 'a.yail', '#', 'while', 'main() bool {\n    while (a) {\n        write("{"); # {\n    }\n}' },
  isengard = {
    'A.ISG',
    '#',
    'While',
    'Funct Int Main() Begin\n    While (a) Begin\n        end = f(1,\n            2);\n    End\nEnd',
  },
  fiattipo = {
    'a.fiat',
    '#',
    'Enquanto',
    'Funcao Vazio f() Início\n    Enquanto (a) Inicio\n        g("Fim");\n    Fim\nFIM',
  },
  yapl = { 'a.yapl', '#', 'loop', 'def f:\n@b\n    loop a:\n    @b\n        dspl 1;\n    @e\n@e' },
}

return function(test)
  test('every grammar has a case', function()
    t.equal(#grammars.ids, vim.tbl_count(CASES))
  end)

  for id, case in vim.spairs(CASES) do
    local name, comment, loop, program = unpack(case)

    test(id .. ' is detected, highlighted, folded and commented', function()
      t.open(name, program)
      t.equal(vim.bo.filetype, id)
      wait_for_parser()
      t.equal(capture_at(loop), 'keyword.repeat')
      t.eventually('a fold', function()
        return vim.fn.foldlevel(vim.fn.line('$') - 2) >= 2
      end)
      t.equal(vim.fn.foldclosed(3), -1)
      t.type('gggcc')
      t.equal(vim.fn.getline(1), comment .. ' ' .. vim.split(program, '\n')[1])
    end)

    test(id .. ' is indented as it is typed', function()
      t.open(name, '')
      wait_for_parser()
      t.type('i' .. program:gsub('\n *', '<CR>') .. '<Esc>')
      t.equal(t.text(), program)
    end)

    test(id .. ' is indented again by =', function()
      t.open(name, (program:gsub('\n *', '\n ')))
      wait_for_parser()
      t.type('gg=G')
      t.equal(t.text(), program)
    end)
  end

  test('a .txt file takes the language it is given, and gives it up', function()
    local buffer = t.open('hand-in.txt', 'println(Olá $1 + 2$);')
    vim.cmd('set filetype=lotus')
    wait_for_parser()
    t.equal({ capture_at('Olá'), capture_at('2') }, { 'string', 'number' })
    vim.cmd('set filetype=text')
    t.equal({ vim.bo.indentexpr, vim.treesitter.highlighter.active[buffer] }, { '' })
  end)

  test('the help page has its tags', function()
    vim.cmd.help(':LotusRun')
    t.equal(vim.fn.expand('%:t'), 'lotus.txt')
  end)
end
