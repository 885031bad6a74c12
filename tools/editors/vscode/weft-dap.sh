#!/bin/sh
# VS Code looks for an adapter only inside the extension's folder.
exec weft dap
