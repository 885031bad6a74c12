Package { #name : 'Compression' }
