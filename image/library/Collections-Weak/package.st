Package { #name : 'Collections-Weak' }
