-- :checkhealth lotus

local grammars = require('lotus.grammars')
local parsers = require('lotus.parsers')
local server = require('lotus.server')

local M = {}

local health = vim.health

local function check_server()
  health.start('Language server')
  local command = server.command({ '--version' })
  local started, process = pcall(vim.system, command, { text = true })
  local result = started and process:wait(20000) or { stderr = process }
  if result.code == 0 then
    health.ok(vim.trim(result.stdout))
  else
    health.error(('%s does not run: %s'):format(command[1], result.stderr), 'See :help lotus-install')
  end
  if vim.lsp.is_enabled('lotus_ls') then
    health.ok('lotus_ls is enabled')
  else
    health.warn('lotus_ls is not enabled', "Add vim.lsp.enable('lotus_ls') to init.lua")
  end
end

local function check_parsers()
  health.start('Tree-sitter parsers')
  if #grammars.ids == 0 then
    health.error('no grammars in ' .. grammars.root, 'Keep neovim/ inside its clone of lotus-ls')
  end
  for _, id in ipairs(grammars.ids) do
    if parsers.is_loaded(id) then
      health.ok(id .. ' is loaded')
    elseif parsers.failures[id] then
      health.error(('%s: %s'):format(id, parsers.failures[id]))
    else
      health.info(id .. ' is loaded when you open such a file')
    end
  end
  if not parsers.compiler() then
    health.warn('no C compiler was found', 'Install cc, gcc, clang, cl or zig, or set $CC')
  end
end

function M.check()
  check_server()
  check_parsers()
  health.start('Debugger')
  if require('lotus.debug').register() then
    health.ok('registered with nvim-dap')
  else
    health.info('nvim-dap is not installed, and :LotusDebug needs it')
  end
end

return M
