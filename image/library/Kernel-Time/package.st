Package { #name : 'Kernel-Time' }
