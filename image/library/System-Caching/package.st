Package { #name : 'System-Caching' }
