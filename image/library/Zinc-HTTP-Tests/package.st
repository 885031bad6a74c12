Package { #name : 'Zinc-HTTP-Tests' }
