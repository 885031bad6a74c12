Package { #name : 'SUnit-MockObjects' }
