Package { #name : 'Text-Formatting' }
