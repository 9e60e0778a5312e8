-- :LotusDebug, and the registration with nvim-dap.

local grammars = require('lotus.grammars')
local server = require('lotus.server')

local M = {}

local function this_file()
  return { type = 'lotus', request = 'launch', name = 'Debug this file', console = 'integratedTerminal' }
end

--- Runs after nvim-dap has expanded `${…}`, which must not touch a program's name or text.
local function enrich(configuration, done)
  local program = configuration.program and {} or server.program(vim.api.nvim_get_current_buf())
  done(vim.tbl_extend('keep', configuration, { settings = server.settings() }, program))
end

local function adapter(done)
  local command = server.command({ 'dap' })
  done({ type = 'executable', command = command[1], args = vim.list_slice(command, 2), enrich_config = enrich })
end

--- Leaves alone whatever the user has registered.
---@return table? dap nil without nvim-dap
function M.register()
  local is_installed, dap = pcall(require, 'dap')
  if not is_installed then
    return nil
  end
  dap.adapters.lotus = dap.adapters.lotus or adapter
  for _, id in ipairs(grammars.ids) do
    dap.configurations[id] = dap.configurations[id] or { this_file() }
  end
  return dap
end

function M.start(buffer)
  local dap = M.register()
  if not dap then
    vim.notify('lotus-ls: debugging needs the nvim-dap plugin', vim.log.levels.ERROR)
  elseif server.can_run(buffer) then
    dap.run(this_file())
  end
end

return M
