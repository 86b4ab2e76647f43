-- Drives Neovim's own LSP client through a session in Main.hs. The manual's snippet has been loaded.
local PATIENCE = 60000
local ROW = 5

local function await(what, condition)
  assert(vim.wait(PATIENCE, condition, 20), "gave up waiting for " .. what)
  io.stdout:write("ok: " .. what .. "\n")
end

local function line()
  return vim.api.nvim_buf_get_lines(0, ROW, ROW + 1, true)[1]
end

local function column_of(text)
  return assert(line():find(text, 1, true), text .. " is not in " .. line()) - 1
end

local function replace(old, new)
  local column = column_of(old)
  vim.api.nvim_buf_set_text(0, ROW, column, ROW, column + #old, { new })
end

local function go_to(text, offset)
  vim.api.nvim_win_set_cursor(0, { ROW + 1, column_of(text) + offset })
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

local function floating_window()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= "" then
      return window
    end
  end
end

local function session()
  vim.cmd("edit Main.hs")

  replace("cake)", "cakes)")
  await("an error appears", function()
    return #errors() == 1 and errors()[1].col == column_of("cakes")
  end)
  replace("cakes)", "cake)")
  await("the error clears", function()
    return #errors() == 0
  end)

  go_to("label", 1)
  vim.lsp.buf.hover()
  await("hover", function()
    local window = floating_window()
    local shown = window and vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, true)
    return shown and table.concat(shown, "\n"):find("label :: Item -> String", 1, true)
  end)
  vim.api.nvim_win_close(floating_window(), true)

  replace("label", "la")
  go_to("la cake", 2)
  local position = vim.lsp.util.make_position_params(0, "utf-16")
  local _, reply = next(vim.lsp.buf_request_sync(0, "textDocument/completion", position, PATIENCE))
  local offers = reply.result.items or reply.result
  table.sort(offers, function(first, second)
    return first.sortText < second.sortText
  end)
  replace("la cake", offers[1].label .. " cake")
  await("completion", function()
    return line():find("++ label cake)", 1, true)
  end)

  replace("cake)", "cakke)")
  await("a misspelling is found", function()
    return #errors() == 1 and errors()[1].message:find("cakke", 1, true)
  end)
  go_to("cakke", 1)
  vim.ui.select = function(actions, _, choose)
    choose(actions[1], 1)
  end
  vim.lsp.buf.code_action()
  await("quick fix", function()
    return line():find('🍰 " ++ label cake)', 1, true) and #errors() == 0
  end)

  go_to("label", 1)
  vim.lsp.buf.definition()
  await("definition", function()
    return vim.fn.expand("%:t") == "Menu.hs" and vim.fn.line(".") == 10
  end)
end

local passed, problem = xpcall(session, debug.traceback)
if not passed then
  io.stdout:write(problem .. "\n" .. vim.inspect(vim.diagnostic.get()) .. "\n")
end
vim.cmd(passed and "qall!" or "cquit!")
