Package { #name : 'Collections-Weak-Tests' }
