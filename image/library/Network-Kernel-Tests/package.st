Package { #name : 'Network-Kernel-Tests' }
