-- Compiles each tree-sitter parser on first use, and loads it with its queries.

local grammars = require('lotus.grammars')

local M = {}

local is_windows = vim.fn.has('win32') == 1
local loaded, waiting = {}, {}

---@type table<string, string> why a language has no parser
M.failures = {}

---@return string[]? command
function M.compiler()
  local chosen = vim.split(vim.env.CC or '', '%s+', { trimempty = true })
  for _, command in ipairs({ chosen, { 'cc' }, { 'gcc' }, { 'clang' }, { 'cl' }, { 'zig', 'cc' } }) do
    if command[1] and vim.fn.executable(command[1]) == 1 then
      return command
    end
  end
end

local function compile_command(compiler, folder, sources, output)
  local flags = { '-shared', '-Os', '-std=c11', '-I', folder, '-o', output, not is_windows and '-fPIC' or nil }
  if vim.fn.fnamemodify(compiler[1], ':t:r'):lower() == 'cl' then
    flags = { '/nologo', '/LD', '/O1', '/std:c11', '/utf-8', '/I' .. folder, '/Fe' .. output }
  end
  return vim.iter({ compiler, flags, sources }):flatten():totable()
end

--- The library is named after its sources, so an updated grammar is compiled again.
local function sources_and_library(id)
  local sources, texts = {}, {}
  for _, name in ipairs({ 'src/parser.c', 'src/scanner.c' }) do
    local text = grammars.read(id, name)
    if text then
      table.insert(sources, vim.fs.joinpath(grammars.root, id, name))
      table.insert(texts, text)
    end
  end
  local name = ('%s-%s.%s'):format(id, vim.fn.sha256(table.concat(texts)):sub(1, 16), is_windows and 'dll' or 'so')
  return sources, vim.fs.joinpath(vim.fn.stdpath('cache'), 'lotus-ls', name)
end

---@param done fun(problem: string?)
local function compile(sources, library, done)
  local compiler = M.compiler()
  if not compiler then
    return done('no C compiler was found (cc, gcc, clang, cl or zig)')
  end
  -- Built aside and then renamed, so that another Neovim never loads half a file.
  local scratch = ('%s.%d'):format(library, vim.uv.os_getpid())
  local output = vim.fs.joinpath(scratch, vim.fs.basename(library))
  local function finish(result)
    vim.uv.fs_rename(output, library)
    vim.fn.delete(scratch, 'rf')
    done(not vim.uv.fs_stat(library) and ('%s failed: %s'):format(compiler[1], result.stderr) or nil)
  end
  local started, problem = pcall(function()
    vim.fn.mkdir(scratch, 'p')
    local command = compile_command(compiler, vim.fs.dirname(sources[1]), sources, output)
    vim.system(command, { cwd = scratch, text = true }, vim.schedule_wrap(finish))
  end)
  if not started then
    done(problem)
  end
end

local function register(id, library)
  assert(vim.treesitter.language.add(id, { path = library }))
  for _, name in ipairs({ 'highlights', 'folds', 'indents' }) do
    vim.treesitter.query.set(id, name, assert(grammars.read(id, ('queries/%s.scm'):format(name))))
  end
end

function M.is_loaded(id)
  return loaded[id] == true
end

--- Calls `ready` once the parser is loaded: at once, unless it has to be compiled.
function M.load(id, ready)
  if loaded[id] then
    return ready()
  elseif waiting[id] then
    return table.insert(waiting[id], ready)
  end
  waiting[id] = { ready }
  local sources, library = sources_and_library(id)

  local function finish(problem)
    local callbacks = waiting[id]
    waiting[id] = nil
    if not problem then
      loaded[id], problem = pcall(register, id, library)
    end
    M.failures[id] = problem
    if problem then
      local title = grammars.languages[id].title
      return vim.notify_once(('lotus-ls: no %s highlighting: %s'):format(title, problem), vim.log.levels.WARN)
    end
    for _, callback in ipairs(callbacks) do
      callback()
    end
  end

  if vim.uv.fs_stat(library) then
    finish()
  else
    compile(sources, library, finish)
  end
end

return M
