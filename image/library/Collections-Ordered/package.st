Package { #name : 'Collections-Ordered' }
