-- Indents by counting the tree's opening and closing tokens. Whole nodes will not do: while a block
-- is being typed it has no end, and so no node.

local grammars = require('lotus.grammars')

local M = {}

--- 1 for a token that opens, -1 for one that closes.
local function step(token, words)
  -- Error recovery may take a block word for a name. Strings, comments and print text never count.
  if token:named() and token:type() ~= 'identifier' then
    return 0
  end
  local text = vim.treesitter.get_node_text(token, 0)
  if text == '(' or text == '[' or vim.list_contains(words.open, text) then
    return 1
  end
  return (text == ')' or text == ']' or vim.list_contains(words.close, text)) and -1 or 0
end

local function steps_on_line(root, line, words)
  local steps, text = {}, vim.fn.getline(line)
  local column = text:find('%S')
  while column do
    local token = root:descendant_for_range(line - 1, column - 1, line - 1, column)
    local after = column
    if token:child_count() == 0 then
      table.insert(steps, step(token, words))
      local end_row, end_column = token:end_()
      after = end_row == line - 1 and math.max(end_column, column) or #text
    end
    column = text:find('%S', after + 1)
  end
  return steps
end

--- For 'indentexpr'.
function M.expr()
  local line = vim.v.lnum
  local previous = vim.fn.prevnonblank(line - 1)
  if previous == 0 then
    return 0
  end
  local root = vim.treesitter.get_parser(0):parse()[1]:root()
  local words = grammars.words(vim.bo.filetype)
  local levels = steps_on_line(root, line, words)[1] == -1 and -1 or 0
  for index, each in ipairs(steps_on_line(root, previous, words)) do
    -- A closing token that starts its line has moved that line already.
    levels = levels + (index == 1 and math.max(each, 0) or each)
  end
  return math.max(vim.fn.indent(previous) + levels * vim.fn.shiftwidth(), 0)
end

return M
