-- :LotusExplain, and the server's Explain code action.

local server = require('lotus.server')

local M = {}

local WIDEST = 80
local last_page

local function complain(problem)
  vim.notify('lotus-ls: ' .. problem, vim.log.levels.WARN)
end

local function open_window(markdown)
  if last_page and vim.api.nvim_buf_is_valid(last_page) then
    vim.api.nvim_buf_delete(last_page, { force = true })
  end
  local page = vim.api.nvim_create_buf(false, true)
  last_page = page
  vim.api.nvim_buf_set_lines(page, 0, -1, true, vim.split(markdown, '\n', { trimempty = true }))
  vim.bo[page].modifiable, vim.bo[page].bufhidden = false, 'wipe'

  local has_room = vim.o.columns >= 3 * WIDEST / 2
  local place = has_room and { split = 'right', width = math.min(WIDEST, math.floor(vim.o.columns / 2)) }
    or { split = 'below' }
  local options = vim.wo[vim.api.nvim_open_win(page, true, place)][0]
  vim.bo[page].filetype = 'markdown'
  options.wrap, options.linebreak, options.conceallevel, options.concealcursor = true, true, 2, 'nc'
  options.number, options.relativenumber, options.foldenable, options.spell = false, false, false, false
  options.statusline = ' lotus-ls explain%=q: close '
  -- Without Markdown's parser, the text is only less pretty.
  pcall(vim.treesitter.start, page)
  vim.keymap.set('n', 'q', '<Cmd>bwipeout<CR>', { buffer = page, nowait = true, desc = 'Close the explanation' })
end

--- The codes of the server's diagnostics in the buffer, or on one of its lines, without repeats.
function M.codes(buffer, line)
  local codes = {}
  for _, found in ipairs(vim.diagnostic.get(buffer, { lnum = line })) do
    if found.source == 'lotus-ls' and not vim.list_contains(codes, found.code) then
      table.insert(codes, found.code)
    end
  end
  return codes
end

--- Opens the explanation of `code`, in the language and the locale of the buffer.
function M.show(buffer, code)
  local client = server.client(buffer)
  if not client then
    return complain('the language server is not running for this buffer. See :checkhealth lotus')
  end
  local request = { command = 'lotus.explain', arguments = { vim.uri_from_bufnr(buffer), code, { show = false } } }
  client:request('workspace/executeCommand', request, function(problem, answer)
    if problem then
      return complain(problem.message)
    end
    open_window(answer.markdown)
  end, buffer)
end

--- Explains the diagnostic on the cursor's line, and asks which if there are several.
function M.show_at_cursor()
  local buffer = vim.api.nvim_get_current_buf()
  local codes = M.codes(buffer, vim.fn.line('.') - 1)
  if #codes == 0 then
    complain('there is no diagnostic on this line. Move to one, or name its code: :LotusExplain undefined-name')
  elseif #codes == 1 then
    M.show(buffer, codes[1])
  else
    vim.ui.select(codes, { prompt = 'Explain:' }, function(code)
      if code then
        M.show(buffer, code)
      end
    end)
  end
end

return M
