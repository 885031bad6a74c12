Package { #name : 'System-Jobs' }
