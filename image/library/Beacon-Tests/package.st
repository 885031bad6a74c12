Package { #name : 'Beacon-Tests' }
