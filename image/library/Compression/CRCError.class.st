"
The checksum of compressed data is wrong or missing. Resuming takes the data as it is.
"
Class {
	#name : 'CRCError',
	#superclass : 'InflateError',
	#category : 'Compression',
	#package : 'Compression'
}

{ #category : 'testing' }
CRCError >> isResumable [
	^ true
]
