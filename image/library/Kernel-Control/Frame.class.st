"
An activation that has moved to the heap. My variables are the VM's own; a Context is the way to look at me.
"
Class {
	#name : 'Frame',
	#superclass : 'Object',
	#type : 'variable',
	#instVars : [ 'sender', 'context', 'code', 'threadedPC', 'nativePC', 'stamp' ],
	#package : 'Kernel-Control'
}
