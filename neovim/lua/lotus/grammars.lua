-- The languages, as the tree-sitter grammars beside this plugin describe them.

local M = {}

local this_file = vim.fn.resolve(vim.fs.abspath(debug.getinfo(1, 'S').source:sub(2)))
M.root = vim.fs.joinpath(vim.fn.fnamemodify(this_file, ':h:h:h:h'), 'tree_sitter_grammars')

---@return string? text nil where the grammar has no such file
function M.read(id, name)
  local file = io.open(vim.fs.joinpath(M.root, id, name), 'rb')
  if not file then
    return nil
  end
  local text = file:read('*a')
  file:close()
  return text
end

---@type table<string, { title: string, ['file-types']: string[] }>
M.languages = {}
for id in vim.fs.dir(M.root) do
  local description = M.read(id, 'tree-sitter.json')
  M.languages[id] = description and vim.json.decode(description).grammars[1]
end

M.ids = vim.tbl_keys(M.languages)
table.sort(M.ids)

local function spellings(rule)
  return vim.tbl_map(function(each)
    return each.value
  end, rule.members or { rule })
end

local known_words = {}

--- The comment marker, and every spelling of the tokens around a block.
---@return { comment: string, open: string[], close: string[] }
function M.words(id)
  if not known_words[id] then
    local rules = vim.json.decode(assert(M.read(id, 'src/grammar.json'))).rules
    local block = rules.block.members
    known_words[id] = {
      comment = rules.comment.content.members[1].value,
      open = spellings(block[1]),
      close = spellings(block[#block]),
    }
  end
  return known_words[id]
end

return M
