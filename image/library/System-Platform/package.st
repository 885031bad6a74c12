Package { #name : 'System-Platform' }
