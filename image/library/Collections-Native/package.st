Package { #name : 'Collections-Native' }
