Package { #name : 'Debugger-Terminal' }
