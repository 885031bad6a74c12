"
The condition given to Object>>#assert: was false.
"
Class {
	#name : 'AssertionFailure',
	#superclass : 'Error',
	#category : 'Kernel-Objects',
	#package : 'Kernel-Objects'
}
