-- The `lotus-ls` command and its settings, as the user's `lotus_ls` configuration has them.

local grammars = require('lotus.grammars')

local M = {}

local NAME = 'lotus_ls'
local ANSWER_MILLISECONDS = 20000

--- The server's command line, with `arguments` in place of `--stdio`.
function M.command(arguments)
  local configured = vim.lsp.config[NAME].cmd
  local command = vim.tbl_filter(function(word)
    return word ~= '--stdio'
  end, type(configured) == 'table' and configured or { 'lotus-ls' })
  return vim.list_extend(command, arguments)
end

function M.settings()
  return vim.tbl_get(vim.lsp.config[NAME], 'settings', 'lotus') or vim.empty_dict()
end

--- The language server's client, if it has the buffer.
function M.client(buffer)
  return vim.lsp.get_clients({ name = NAME, bufnr = buffer })[1]
end

--- Says what is wrong, if the buffer cannot be run.
function M.can_run(buffer)
  local executable, problem = M.command({})[1], nil
  if not grammars.languages[vim.bo[buffer].filetype] then
    problem = 'choose the language of this file first, with :set filetype=' .. table.concat(grammars.ids, '|')
  elseif vim.fn.executable(executable) == 0 then
    problem = ('cannot find the command %s. See :help lotus-install'):format(executable)
  end
  if problem then
    vim.notify('lotus-ls: ' .. problem, vim.log.levels.ERROR)
  end
  return not problem
end

--- Only the server knows how the editor's settings rank against the file's comment and lotus-ls.toml.
local function resolved(buffer)
  local function attached()
    return M.client(buffer)
  end
  local has_settings = M.settings().dialect or M.settings().severity
  if not (has_settings and vim.lsp.is_enabled(NAME) and vim.wait(ANSWER_MILLISECONDS, attached)) then
    return {}
  end
  local request = { command = 'lotus.debug', arguments = { vim.uri_from_bufnr(buffer) } }
  local answer = attached():request_sync('workspace/executeCommand', request, ANSWER_MILLISECONDS, buffer)
  return answer and type(answer.result) == 'table' and answer.result or {}
end

--- The buffer as launch arguments. `source` is there when the file does not hold the buffer's text.
---@return { program: string, language: string, dialect: string?, settings: table?, source: string? }
function M.program(buffer)
  local path = vim.api.nvim_buf_get_name(buffer)
  local is_saved = not vim.bo[buffer].modified and vim.fn.filereadable(path) == 1
  local chosen = resolved(buffer)
  return {
    program = path ~= '' and path or 'untitled',
    language = vim.bo[buffer].filetype,
    dialect = chosen.dialect,
    settings = chosen.settings,
    source = not is_saved and table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, true), '\n') .. '\n' or nil,
  }
end

return M
