-- :LotusRun, :LotusDebug and the code lenses.

local t = require('support')

local POWER = 'println(power $2 ^ -1$.);'

--- The current terminal's text, once its program has ended.
local function output()
  t.equal(vim.bo.buftype, 'terminal')
  return t.eventually('the end of the program', function()
    return t.text():find('[Process exited', 1, true) and t.text()
  end)
end

local function run()
  vim.cmd.LotusRun()
  return output()
end

local function with_settings(settings, body)
  local function restart(lotus)
    vim.lsp.enable('lotus_ls', false)
    -- An open program would start a server now, and the next restart misses one that is still starting.
    vim.cmd('silent %bwipeout!')
    vim.lsp.config.lotus_ls = { settings = { lotus = lotus } }
    vim.lsp.enable('lotus_ls')
  end
  restart(settings)
  local ok, problem = pcall(body)
  restart({})
  assert(ok, problem)
end

return function(test)
  vim.lsp.enable('lotus_ls')

  test('a program with an awkward name reads typed input', function()
    t.open([[ação $(x) 'a' %;&.lt]], 'let name: string;\nprint(Name? );\nscanln(name);\nprintln(Olá, $name$!);')
    vim.cmd.LotusRun()
    t.eventually('the prompt', function()
      return t.text():find('Name?', 1, true)
    end)
    vim.fn.chansend(vim.bo.channel, 'João\r')
    t.contains(output(), 'Olá, João!')
  end)

  test('an unsaved buffer runs, and stays unsaved', function()
    local buffer = t.open('a.lt', 'println(saved);')
    t.set_text('println(edited);')
    t.contains(run(), 'edited')
    assert(vim.bo[buffer].modified)
  end)

  test('a buffer with no name runs, and its runtime error stays in view', function()
    t.set_text('set zero;\ndspl 1 / zero;')
    vim.bo.filetype = 'yapl'
    t.contains(run(), 'division-by-zero')
  end)

  test("the editor's dialect counts, but yields to the file's comment", function()
    with_settings({ dialect = { lotus = 'original' } }, function()
      t.open('a.lt', POWER)
      t.contains(run(), 'power 0.')
      assert(not t.text():find('0.5', 1, true))
      t.open('b.lt', '-- lotus-ls: dialect=spec\n' .. POWER)
      t.contains(run(), 'power 0.5.')
    end)
  end)

  test("the editor's severities count, but yield to the file's comment", function()
    local lossy = 'let n = 2.5: int;\nprintln(ran $n$.);'
    with_settings({ severity = { ['lossy-coercion'] = 'error' } }, function()
      t.open('a.lt', lossy)
      t.contains(run(), 'error[lossy-coercion]')
      t.open('b.lt', '-- lotus-ls: lossy-coercion=off\n' .. lossy)
      t.contains(run(), 'ran 2.')
    end)
  end)

  test('warnings come before the output', function()
    t.open('a.lt', 'let n = 2.5: int;\nprintln(ran $n$.);')
    vim.cmd.LotusRun()
    local shown = output()
    t.contains(shown, 'warning[lossy-coercion]')
    assert(shown:find('lossy-coercion', 1, true) < shown:find('ran 2.', 1, true))
  end)

  test('the Run code lens opens a terminal', function()
    t.edit(t.examples .. '/isengard/hello.isg')
    local lenses = t.request('textDocument/codeLens', { textDocument = vim.lsp.util.make_text_document_params() })
    local lens = vim.iter(lenses):find(function(each)
      return each.command.command == 'lotus.run'
    end)
    t.client():exec_cmd(lens.command, { bufnr = 0 })
    t.contains(output(), '6 * 7 is 42')
  end)

  test(':LotusDebug hands the adapter and the buffer to a stand-in for nvim-dap', function()
    local dap, command, launched = { adapters = {}, configurations = {} }, nil, nil
    function dap.run(configuration)
      dap.adapters[configuration.type](function(adapter)
        command = vim.list_extend({ adapter.command }, adapter.args)
        adapter.enrich_config(configuration, function(enriched)
          launched = enriched
        end)
      end)
    end
    package.loaded.dap = dap
    local path = vim.api.nvim_buf_get_name(t.open('a.lt', ''))
    t.set_text(POWER)
    vim.cmd.LotusDebug()
    package.loaded.dap = nil
    t.equal(command, { 'lotus-ls', 'dap' })
    t.equal({ launched.program, launched.language, launched.source }, { path, 'lotus', POWER .. '\n' })
    t.equal(dap.configurations.yail[1].type, 'lotus')
  end)
end
