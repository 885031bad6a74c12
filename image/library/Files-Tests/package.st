Package { #name : 'Files-Tests' }
