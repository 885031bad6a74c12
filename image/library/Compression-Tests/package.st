Package { #name : 'Compression-Tests' }
