Package { #name : 'Kernel-Slots' }
