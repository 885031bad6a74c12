Package { #name : 'Streams-Buffered' }
