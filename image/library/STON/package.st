Package { #name : 'STON' }
