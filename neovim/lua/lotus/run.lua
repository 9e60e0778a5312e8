-- :LotusRun

local server = require('lotus.server')

local M = {}

local last_terminal

local function open_window()
  if last_terminal and vim.api.nvim_buf_is_valid(last_terminal) then
    vim.api.nvim_buf_delete(last_terminal, { force = true })
  end
  last_terminal = vim.api.nvim_create_buf(false, true)
  local height = math.max(math.floor(vim.o.lines / 3), 3)
  vim.api.nvim_open_win(last_terminal, true, { split = 'below', win = -1, height = height })
  return last_terminal
end

function M.start(buffer)
  if not server.can_run(buffer) then
    return
  end
  local program = server.program(buffer)
  local arguments = { 'run', '--language', program.language }
  if program.dialect then
    vim.list_extend(arguments, { '--dialect', program.dialect })
  end
  for code, level in pairs(vim.tbl_get(program, 'settings', 'severity') or {}) do
    table.insert(arguments, ('--severity=%s=%s'):format(code, level))
  end
  local copy = program.source and vim.fn.tempname()
  if copy then
    vim.fn.writefile(vim.split(program.source, '\n'), copy, 'b')
    vim.list_extend(arguments, { '--source', copy })
  end
  table.insert(arguments, program.program)

  local locale, terminal = server.settings().locale, open_window()
  -- A list goes to no shell, so the file's name may hold any character.
  vim.fn.jobstart(server.command(arguments), {
    term = true,
    -- Unlike --locale, this yields to the file's comment and lotus-ls.toml.
    env = locale and locale ~= 'auto' and { LANGUAGE = locale } or nil,
    on_exit = function()
      if copy then
        vim.fn.delete(copy)
      end
      -- In Terminal mode the next key would close the output.
      if vim.api.nvim_get_current_buf() == terminal then
        vim.cmd.stopinsert()
      end
    end,
  })
  vim.cmd.startinsert()
end

return M
