Package { #name : 'SUnit-Tests' }
