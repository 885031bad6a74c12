Package { #name : 'System-Foreign-Data' }
