Package { #name : 'System-Stdio' }
