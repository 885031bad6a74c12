Package { #name : 'Debugger' }
