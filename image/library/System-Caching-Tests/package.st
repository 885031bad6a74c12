Package { #name : 'System-Caching-Tests' }
