Package { #name : 'Text-Core-Tests' }
