Package { #name : 'Collections-Linked-Tests' }
