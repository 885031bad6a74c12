Package { #name : 'System-FileIn' }
