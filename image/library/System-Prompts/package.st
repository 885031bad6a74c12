Package { #name : 'System-Prompts' }
