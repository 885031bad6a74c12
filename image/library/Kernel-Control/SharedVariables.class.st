"
The variables that an activation shares with its blocks, or the identity of an activation that a block may return from. Only the VM sees my instances.
"
Class {
	#name : 'SharedVariables',
	#superclass : 'Object',
	#type : 'variable',
	#package : 'Kernel-Control'
}
