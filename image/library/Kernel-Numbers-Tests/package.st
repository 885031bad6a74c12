Package { #name : 'Kernel-Numbers-Tests' }
