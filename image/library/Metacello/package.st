Package { #name : 'Metacello' }
