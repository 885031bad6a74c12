Package { #name : 'Kernel-Layouts' }
