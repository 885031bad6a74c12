Package { #name : 'System-Subprocesses-Tests' }
