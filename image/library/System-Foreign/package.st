Package { #name : 'System-Foreign' }
