Package { #name : 'Collections-Unordered-Tests' }
