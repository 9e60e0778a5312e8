-- Runs the plugin's tests in the Neovim that runs this file, with `lotus-ls` on PATH:
--
--     nvim --clean --headless -l neovim/test/run.lua [SUITE...]

local here = vim.fs.dirname(vim.fs.abspath(arg[0]))
package.path = here .. '/?.lua;' .. package.path
-- An empty cache, so that the parsers really are compiled.
vim.env.XDG_CACHE_HOME = vim.fn.tempname()
vim.env.LANGUAGE = 'en'
vim.o.swapfile, vim.o.report, vim.o.showmode = false, 9999, false
vim.opt.shortmess:append('F')

vim.opt.runtimepath:append(vim.fs.dirname(here))
vim.cmd.runtime('plugin/lotus.lua')

io.stdout:setvbuf('no')
local passed, failed = 0, 0
for _, suite in ipairs(#arg > 0 and arg or { 'syntax', 'server', 'commands', 'explaining' }) do
  require(suite)(function(name, body)
    local ok, problem = xpcall(body, debug.traceback)
    io.write(('%s %s: %s\n'):format(ok and 'ok' or 'FAILED', suite, name), ok and '' or problem .. '\n')
    passed, failed = passed + (ok and 1 or 0), failed + (ok and 0 or 1)
    vim.cmd('silent %bwipeout!')
  end)
end
io.write(('neovim: %d passed, %d failed\n'):format(passed, failed))
vim.cmd.cquit({ count = failed > 0 and 1 or 0, bang = true })
