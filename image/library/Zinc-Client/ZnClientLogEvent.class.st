"
Something that a ZnClient has done.
"
Class {
	#name : 'ZnClientLogEvent',
	#superclass : 'ZnLogEvent',
	#category : 'Zinc-Client',
	#package : 'Zinc-Client'
}

{ #category : 'accessing' }
ZnClientLogEvent >> clientId [
	^ source
]
