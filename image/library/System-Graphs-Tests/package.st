Package { #name : 'System-Graphs-Tests' }
