Package { #name : 'Collections-Linked' }
