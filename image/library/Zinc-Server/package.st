Package { #name : 'Zinc-Server' }
