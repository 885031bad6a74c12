"
An ExternalAddress or a ByteArray, which is a pointer with no star.
"
Class {
	#name : 'FFIOop',
	#superclass : 'FFIExternalType',
	#package : 'System-Foreign'
}

{ #category : 'accessing' }
FFIOop >> naturalPointerArity [
	^ 1
]
