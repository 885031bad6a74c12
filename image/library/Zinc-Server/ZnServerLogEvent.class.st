"
Something that a ZnServer has done.
"
Class {
	#name : 'ZnServerLogEvent',
	#superclass : 'ZnLogEvent',
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}

{ #category : 'accessing' }
ZnServerLogEvent >> serverId [
	^ source
]
