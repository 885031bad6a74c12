Package { #name : 'Network-Kernel' }
