"
The layout of methods and of the code of blocks, which keep their operations and literals in named variables.
"
Class {
	#name : 'CompiledMethodLayout',
	#superclass : 'PointerLayout',
	#category : 'Kernel-Layouts',
	#package : 'Kernel-Layouts'
}
