"
I am signalled when an operation on numbers has no result, or none that fits in memory.
"
Class {
	#name : 'ArithmeticError',
	#superclass : 'Error',
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}
