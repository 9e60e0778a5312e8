-- The Explain code action and :LotusExplain.

local t = require('support')

local PROGRAM = 'let total = 1: int;\nprintln($totl$);\nprintln($total / 0$ $nothing$);'

local function open_on_line(program, line)
  local buffer = t.open('a.lt', program)
  t.eventually('a diagnostic', function()
    return vim.diagnostic.get(buffer)[1]
  end)
  vim.api.nvim_win_set_cursor(0, { line, 0 })
  return buffer
end

local function explanation()
  return t.eventually('the explanation', function()
    return vim.bo.filetype == 'markdown' and t.text()
  end)
end

--- Runs `body` while `replacement` stands in for a function of Neovim's.
local function replacing(owner, name, replacement, body)
  local original = owner[name]
  owner[name] = replacement
  local ok, problem = pcall(body)
  owner[name] = original
  assert(ok, problem)
end

--- Takes the last of what `action` offers, and gives the labels of all.
local function choosing_the_last(action)
  local labels
  replacing(vim.ui, 'select', function(items, options, choose)
    labels = vim.tbl_map(options.format_item or tostring, items)
    choose(items[#items])
  end, function()
    action()
    explanation()
  end)
  return labels
end

local function complaint(command)
  local said
  replacing(vim, 'notify', function(text)
    said = text
  end, function()
    vim.cmd(command)
    t.eventually('a complaint', function()
      return said
    end)
  end)
  return said
end

return function(test)
  vim.lsp.enable('lotus_ls')

  test('the last code action opens the explanation, and q closes it', function()
    local buffer = open_on_line(PROGRAM, 2)
    t.equal(choosing_the_last(vim.lsp.buf.code_action), { 'Change to `total`', 'Explain `undefined-name`' })
    t.contains(explanation(), '# undefined-name: ')
    t.contains(explanation(), 'Wrong, in Lotus:\n\n```lotus\n')
    t.equal({ vim.bo.modifiable, #vim.api.nvim_list_wins() }, { false, 2 })
    local page = vim.api.nvim_get_current_buf()
    t.type('q')
    t.equal({ vim.api.nvim_get_current_buf(), #vim.api.nvim_list_wins(), t.text() }, { buffer, 1, PROGRAM })
    assert(not vim.api.nvim_buf_is_valid(page))
  end)

  test(":LotusExplain takes the line's diagnostic, in the file's locale", function()
    open_on_line('-- lotus-ls: locale=pl\n' .. PROGRAM, 3)
    vim.cmd.LotusExplain()
    t.contains(explanation(), 'w języku Lotus')
  end)

  test(':LotusExplain asks which of two, and a later explanation replaces the first', function()
    open_on_line(PROGRAM, 3)
    t.equal(choosing_the_last(vim.cmd.LotusExplain), { 'division-by-zero', 'undefined-name' })
    vim.cmd.wincmd('p')
    t.equal(vim.fn.getcompletion('LotusExplain di', 'cmdline'), { 'division-by-zero' })
    vim.cmd.LotusExplain('type-mismatch')
    t.contains(explanation(), '# type-mismatch: ')
    t.equal(#vim.api.nvim_list_wins(), 2)
  end)

  test(':LotusExplain says why it has nothing to show', function()
    t.contains(complaint('LotusExplain undefined-name'), 'not running')
    open_on_line(PROGRAM, 1)
    t.contains(complaint('LotusExplain'), 'no diagnostic on this line')
    t.contains(complaint('LotusExplain nonsense'), 'no diagnostic code `nonsense`')
  end)
end
