Package { #name : 'Kernel-Classes-Tests' }
