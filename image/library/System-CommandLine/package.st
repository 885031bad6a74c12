Package { #name : 'System-CommandLine' }
