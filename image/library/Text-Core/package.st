Package { #name : 'Text-Core' }
