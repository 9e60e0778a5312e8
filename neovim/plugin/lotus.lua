if vim.g.loaded_lotus then
  return
end
vim.g.loaded_lotus = true

if vim.fn.has('nvim-0.11.2') == 0 then
  vim.notify('lotus-ls needs Neovim 0.11.2 or newer.', vim.log.levels.WARN)
  return
end

local grammars = require('lotus.grammars')

local extensions = {}
for id, language in pairs(grammars.languages) do
  for _, extension in ipairs(language['file-types']) do
    extensions[extension] = id
    extensions[extension:upper()] = id
  end
end
vim.filetype.add({ extension = extensions })

vim.api.nvim_create_autocmd('FileType', {
  group = vim.api.nvim_create_augroup('lotus', {}),
  pattern = grammars.ids,
  callback = function(event)
    require('lotus.buffer').prepare(event.buf, event.match)
  end,
})

-- The server's own commands have no terminal and no debugger, so its code lenses end up here.
for name, module in pairs({ Run = 'lotus.run', Debug = 'lotus.debug' }) do
  vim.api.nvim_create_user_command('Lotus' .. name, function()
    require(module).start(vim.api.nvim_get_current_buf())
  end, { desc = name .. ' the program in this buffer' })
  vim.lsp.commands[module] = function(_, context)
    require(module).start(context.bufnr)
  end
end

vim.api.nvim_create_user_command('LotusExplain', function(given)
  if given.args == '' then
    require('lotus.explain').show_at_cursor()
  else
    require('lotus.explain').show(vim.api.nvim_get_current_buf(), vim.trim(given.args))
  end
end, {
  nargs = '?',
  desc = 'Explain the diagnostic on this line, or the one with this code',
  complete = function(typed)
    return vim.tbl_filter(function(code)
      return vim.startswith(code, typed)
    end, require('lotus.explain').codes(0))
  end,
})
vim.lsp.commands['lotus.explain'] = function(command, context)
  require('lotus.explain').show(context.bufnr, command.arguments[2])
end
