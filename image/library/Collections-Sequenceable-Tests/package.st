Package { #name : 'Collections-Sequenceable-Tests' }
