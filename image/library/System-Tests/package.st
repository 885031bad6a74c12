Package { #name : 'System-Tests' }
