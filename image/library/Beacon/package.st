Package { #name : 'Beacon' }
