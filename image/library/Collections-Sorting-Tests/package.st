Package { #name : 'Collections-Sorting-Tests' }
