-- Lets nvim-dap debug the Smalltalk script in the current buffer. `weft` must be on the PATH.
local dap = require("dap")

dap.adapters.weft = { type = "executable", command = "weft", args = { "dap" } }

dap.configurations.st = {
  { type = "weft", request = "launch", name = "This script", program = "${file}", cwd = "${workspaceFolder}" },
}
