Package { #name : 'Collections-Streams-Tests' }
