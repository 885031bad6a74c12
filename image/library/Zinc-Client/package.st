Package { #name : 'Zinc-Client' }
