Package { #name : 'Kernel-Control' }
