Package { #name : 'System' }
