Package { #name : 'Text-Regex' }
