Package { #name : 'System-Subprocesses' }
