Package { #name : 'Kernel-Time-Tests' }
