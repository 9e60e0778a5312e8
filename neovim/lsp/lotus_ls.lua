---@type vim.lsp.Config
return {
  cmd = { 'lotus-ls', '--stdio' },
  filetypes = require('lotus.grammars').ids,
  root_markers = { 'lotus-ls.toml', '.git' },
  settings = { lotus = { locale = 'auto' } },
}
