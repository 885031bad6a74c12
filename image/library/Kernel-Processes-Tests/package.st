Package { #name : 'Kernel-Processes-Tests' }
