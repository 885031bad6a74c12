Package { #name : 'SUnit-Runner' }
