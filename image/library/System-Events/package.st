Package { #name : 'System-Events' }
