Package { #name : 'System-Graphs' }
