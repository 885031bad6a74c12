Package { #name : 'Text-Encodings' }
