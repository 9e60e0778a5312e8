local grammars = require('lotus.grammars')

local M = {}

M.examples = vim.fs.joinpath(vim.fs.dirname(grammars.root), 'examples')

function M.equal(found, wanted)
  if not vim.deep_equal(found, wanted) then
    error(('found %s\nwanted %s'):format(vim.inspect(found), vim.inspect(wanted)), 2)
  end
end

function M.contains(text, part)
  assert(text:find(part, 1, true), ('%q is not in %q'):format(part, text))
end

--- Gives what `condition` gives, once that is something.
function M.eventually(what, condition)
  local found
  local function is_met()
    found = condition()
    return found and true or false
  end
  assert(vim.wait(90000, is_met, 20), 'gave up waiting for ' .. what)
  return found
end

function M.edit(path)
  vim.cmd('silent edit ' .. vim.fn.fnameescape(path))
  return vim.api.nvim_get_current_buf()
end

--- Saves `text` in a new folder and opens it.
function M.open(name, text)
  local path = vim.fs.joinpath(vim.fn.tempname(), name)
  vim.fn.mkdir(vim.fs.dirname(path))
  vim.fn.writefile(vim.split(text, '\n'), path)
  return M.edit(path)
end

function M.text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer or 0, 0, -1, true), '\n')
end

function M.set_text(text)
  vim.api.nvim_buf_set_lines(0, 0, -1, true, vim.split(text, '\n'))
end

function M.type(keys)
  vim.api.nvim_feedkeys(vim.keycode(keys), 'tx', false)
end

--- The language server, once it has the current buffer.
function M.client()
  return M.eventually('the language server', function()
    return vim.lsp.get_clients({ name = 'lotus_ls', bufnr = 0 })[1]
  end)
end

function M.request(method, parameters)
  local answer = assert(M.client():request_sync(method, parameters, 90000, 0))
  assert(not answer.err, vim.inspect(answer.err))
  return answer.result
end

return M
