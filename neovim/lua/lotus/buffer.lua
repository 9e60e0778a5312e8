-- What a buffer gets when its file type is one of the languages.

local grammars = require('lotus.grammars')

local M = {}

local UNDO = 'setlocal commentstring< comments< expandtab< shiftwidth< softtabstop< autoindent<'
  .. ' indentexpr< indentkeys< foldmethod< foldexpr< foldlevel< | call v:lua.vim.treesitter.stop()'

local function use_parser(buffer, id)
  vim.treesitter.start(buffer, id)
  vim.bo[buffer].indentexpr = "v:lua.require'lotus.indent'.expr()"
  local windows = vim.fn.win_findbuf(buffer)
  for _, window in ipairs(windows) do
    local options = vim.wo[window][0]
    -- Whoever has not asked for folds gets them open.
    if options.foldmethod == 'manual' then
      options.foldlevel = 99
      options.foldmethod = 'expr'
    end
    options.foldexpr = 'v:lua.vim.treesitter.foldexpr()'
  end
end

function M.prepare(buffer, id)
  local words, options = grammars.words(id), vim.bo[buffer]
  options.commentstring = words.comment .. ' %s'
  options.comments = ':' .. words.comment
  options.expandtab, options.shiftwidth, options.softtabstop, options.autoindent = true, 4, -1, true
  options.indentkeys = '!^F,o,O,0),0],0=' .. table.concat(words.close, ',0=')
  vim.b[buffer].undo_ftplugin = UNDO

  require('lotus.parsers').load(id, function()
    if vim.api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].filetype == id then
      use_parser(buffer, id)
    end
  end)
  require('lotus.debug').register()
end

return M
