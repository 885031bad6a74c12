Package { #name : 'Graphics-Files' }
