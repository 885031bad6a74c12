Package { #name : 'Zinc-HTTP' }
