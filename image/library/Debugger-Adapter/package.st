Package { #name : 'Debugger-Adapter' }
