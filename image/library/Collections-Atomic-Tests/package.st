Package { #name : 'Collections-Atomic-Tests' }
