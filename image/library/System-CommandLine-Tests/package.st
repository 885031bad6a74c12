Package { #name : 'System-CommandLine-Tests' }
