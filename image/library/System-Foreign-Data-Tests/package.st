Package { #name : 'System-Foreign-Data-Tests' }
