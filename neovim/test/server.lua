-- The language server through Neovim's own client, in each language.

local t = require('support')

-- Each program declares `total`, uses it, and then misspells it.
local PROGRAMS = {
  ['a.lt'] = 'let total = 1: int;\ntotal = 2;\nprintln(ação 😋 $totl$);',
  ['a.yail'] = 'main() bool { local { int total; }\ntotal = 2;\nwrite("ação 😋", totl); main = true; }',
  ['a.isg'] = 'Funct Int Main() Begin Int total;\ntotal = 2;\nOutput("ação 😋", totl); Return 0; End',
  ['a.fiat'] = 'Funcao Vazio Principal() Inicio Inteiro total;\ntotal = 2;\nImprimir("ação 😋", totl); Fim',
  ['a.ypl'] = 'set total <- 1;\ntotal <- 2;\ndspl "żółć 😋"; dspl totl;',
}

local function position(line, column)
  vim.api.nvim_win_set_cursor(0, { line, column })
  return vim.lsp.util.make_position_params(0, t.client().offset_encoding)
end

return function(test)
  vim.lsp.enable('lotus_ls')

  for name, program in vim.spairs(PROGRAMS) do
    test(name .. ' has a diagnostic, hover, completion and rename', function()
      t.open(name, program)
      local found = t.eventually('a diagnostic', function()
        return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })[1]
      end)
      t.equal(found.code, 'undefined-name')
      t.equal(vim.api.nvim_buf_get_text(0, found.lnum, found.col, found.end_lnum, found.end_col, {}), { 'totl' })

      t.contains(t.request('textDocument/hover', position(2, 1)).contents.value, 'total')

      local offered = t.request('textDocument/completion', position(3, found.col + 3))
      assert(vim.iter(offered.items or offered):any(function(item)
        return item.label == 'total'
      end))

      position(2, 1)
      vim.lsp.buf.rename('soma')
      t.eventually('the new name', function()
        return t.text() == program:gsub('total', 'soma')
      end)
    end)
  end

  test(':checkhealth finds the server', function()
    vim.cmd('silent checkhealth lotus')
    t.contains(t.text(), 'OK lotus-ls ')
    assert(not t.text():find('ERROR'), t.text())
  end)
end
