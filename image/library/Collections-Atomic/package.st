Package { #name : 'Collections-Atomic' }
