Package { #name : 'Kernel-Objects-Tests' }
