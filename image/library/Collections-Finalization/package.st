Package { #name : 'Collections-Finalization' }
