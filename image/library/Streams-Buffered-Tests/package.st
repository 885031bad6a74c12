Package { #name : 'Streams-Buffered-Tests' }
