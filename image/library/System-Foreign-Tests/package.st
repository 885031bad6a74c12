Package { #name : 'System-Foreign-Tests' }
