Package { #name : 'Zinc-Events' }
