Package { #name : 'Files-Visitors' }
