Package { #name : 'System-Embedding' }
